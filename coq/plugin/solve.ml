open Gallina
open Proofview.Notations

type context = { env : Environ.env; sigma : Evd.evar_map; reading : Reading.t }

let fail message = CErrors.user_err (Pp.hov 0 message)
let falsity () = make "Coq.Init.Logic.False" []

let in_context tactic =
  Proofview.Goal.enter @@ fun goal ->
  let sigma = Proofview.Goal.sigma goal in
  let env = Evarutil.nf_env_evar sigma (Proofview.Goal.env goal) in
  let conclusion = plain sigma (Proofview.Goal.concl goal) in
  tactic { env; sigma; reading = Reading.create env sigma } conclusion

(* The program's answer, and what to say if it is not a proof. *)
let ask c ~asking (problem : Problem.t) =
  let normal =
    Vnorm.cbv_vm c.env c.sigma
      (EConstr.of_constr (make "Normal.normal" [ problem.statement ]))
      (EConstr.of_constr (make "Statement.statement" []))
  in
  let script = Script.write ~asking (EConstr.Unsafe.to_constr normal) in
  let answer = Prover.ask script.text in
  (answer, fun () -> Report.explain c.env c.sigma c.reading problem script answer.result)

(* The kernel checks the certificate now, as a lemma with no context, and not again at [Qed]. *)
let conclude (problem : Problem.t) certificate =
  Proofview.tclEVARMAP >>= fun sigma ->
  (Proofview.tclProofInfo [@alert "-deprecated"]) >>= fun (name, poly) ->
  let accepted = is_true (make "Reflection.certifies" [ certificate; problem.statement ]) in
  let evidence = Constr.mkCast (evidently_true (), VMcast, accepted) in
  let proof = make "Reflection.certified_goal" [ problem.statement; certificate; evidence ] in
  let declare () =
    !Abstract.declare_abstract
      ~name:(Namegen.next_global_ident_away (Nameops.add_suffix name "_ulpine") Names.Id.Set.empty)
      ~poly ~kind:(IsProof Lemma) ~sign:[] ~secsign:(Global.named_context_val ()) ~opaque:true
      ~solve_tac:(Tactics.exact_no_check (EConstr.of_constr proof))
      sigma
      (EConstr.of_constr (make "Reflection.always" [ problem.statement ]))
  in
  match declare () with
  | effects, sigma, lemma, _, _ ->
    Proofview.Unsafe.tclEVARS sigma <*> Proofview.tclEFFECTS effects
    <*> Tactics.exact_no_check (EConstr.of_constr (problem.conclude (plain sigma lemma)))
  | exception Type_errors.TypeError _ ->
    Tacticals.tclZEROMSG (Pp.strbrk "Coq rejects the certificate that the program ulpine gave.")

(* Hypotheses that say nothing of the goal may still contradict each other. *)
let by_contradiction c hypotheses ~otherwise =
  let goal = Option.get (Reading.proposition c.reading ~is_goal:true (falsity ())) in
  let problem = Problem.create c.reading hypotheses goal in
  match if hypotheses = [] then None else (fst (ask c ~asking:false problem)).certificate with
  | Some certificate ->
    Tactics.elim_type (EConstr.of_constr (falsity ())) <*> conclude problem certificate
  | None -> fail (otherwise ())

let prove c goal =
  let near, far = Problem.relevant c.reading goal (Problem.hypotheses c.reading c.env) in
  let problem = Problem.create c.reading near goal in
  match ask c ~asking:false problem with
  | { certificate = Some certificate; _ }, _ -> conclude problem certificate
  | _, explain -> by_contradiction c far ~otherwise:explain

let rec close () =
  in_context @@ fun c conclusion ->
  let exposed = Reading.exposed c.reading conclusion in
  let refute opening =
    by_contradiction c (Problem.hypotheses c.reading c.env) ~otherwise:(fun () ->
        Pp.strbrk (opening ^ " found no contradiction in the hypotheses."))
  in
  if Constr.isLetIn conclusion || Constr.isProd conclusion then Tactics.intros >>= close
  else if Constr.isProd exposed then
    Tactics.convert_concl ~cast:false ~check:false (EConstr.of_constr exposed) DEFAULTcast >>= close
  else if Constr.equal exposed (falsity ()) then refute "Ulpine"
  else
    match Reading.proposition c.reading ~is_goal:true conclusion with
    | Some goal -> prove c goal
    | None when is "Coq.Init.Logic.and" (fst (Constr.decompose_app exposed)) ->
      Tactics.split NoBindings >>= close
    | None -> refute "Ulpine cannot read this goal, and"

let range term lower upper =
  let at_most a b = make "Coq.Reals.Rdefinitions.Rle" [ a; b ] in
  match (lower, upper) with
  | Some l, Some h -> Some (make "Coq.Init.Logic.and" [ at_most l term; at_most term h ])
  | Some l, None -> Some (at_most l term)
  | None, Some h -> Some (at_most term h)
  | None, None -> None

(* The certificate of a question proves its answer. *)
let enclose term pattern =
  in_context @@ fun c _ ->
  let sigma = Typing.check c.env c.sigma term (EConstr.of_constr (reals ())) in
  let term = plain sigma term in
  let read claim = Option.get (Reading.proposition c.reading ~is_goal:true claim) in
  let zero = Some (Number.read "0") in
  let question = Option.get (range term zero zero) in
  let asked = read question in
  let near, _ = Problem.relevant c.reading asked (Problem.hypotheses c.reading c.env) in
  let answer, explain = ask c ~asking:true (Problem.create c.reading near asked) in
  let assert_by claim tactic =
    Tacticals.tclTHENFIRST (Tactics.assert_as true None pattern (EConstr.of_constr claim)) tactic
  in
  match (answer.certificate, Json.elements (Json.member "goals" answer.result)) with
  | Some _, [ goal ] when Json.member "vacuous" goal = Atom "true" -> assert_by question (close ())
  | Some certificate, [ goal ] -> (
    let bound side = Option.map Number.read (Json.string (Json.member side goal)) in
    match range term (bound "lower") (bound "upper") with
    | Some claim ->
      let problem = Problem.create c.reading near (read claim) in
      assert_by claim (conclude problem certificate)
    | None | (exception Failure _) ->
      let shown = Printer.pr_lconstr_env c.env c.sigma term in
      fail Pp.(strbrk "Ulpine found no bound for " ++ shown ++ str "."))
  | _ -> fail (explain ())
