open Gallina

type hypothesis = { claim : Reading.proposition; proof : Constr.t }
type t = { statement : Constr.t; values : Constr.t; conclude : Constr.t -> Constr.t }

let through (p : Reading.proposition) proof =
  match p.link with Some link -> Term.applist (link, [ proof ]) | None -> proof

let hypotheses reading env =
  let read (proposition, proof) =
    Reading.proposition reading ~is_goal:false proposition
    |> Option.map (fun claim -> { claim; proof = through claim proof })
  in
  let rec with_facts found =
    match Reading.take_facts reading with
    | [] -> found
    | facts -> with_facts (found @ List.filter_map read facts)
  in
  let stated d = Context.Named.Declaration.(get_type d, Constr.mkVar (get_id d)) in
  with_facts (List.filter_map read (List.rev_map stated (Environ.named_context env)))

(* Adds the names of a tree, and of their definitions. *)
let rec gather reading found tree =
  match shape tree with
  | "Name", [ index ] -> (
    let i = Z.to_int (Option.get (numeral index)) in
    if Int.Set.mem i found then found
    else
      match (Reading.name reading i).definition with
      | Some { tree; _ } -> gather reading (Int.Set.add i found) tree
      | None -> Int.Set.add i found)
  | "Literal", _ -> found
  | _, arguments -> List.fold_left (gather reading) found arguments

let is_variable reading i = Option.is_empty (Reading.name reading i).definition

let relevant reading goal hypotheses =
  let variables (p : Reading.proposition) =
    Int.Set.filter (is_variable reading) (gather reading Int.Set.empty p.formula)
  in
  let all = List.map (fun h -> (h, variables h.claim)) hypotheses in
  let touches reached (_, own) =
    Int.Set.is_empty own || Int.Set.exists (Fun.flip Int.Set.mem reached) own
  in
  let rec spread reached pending =
    match List.partition (touches reached) pending with
    | [], _ -> reached
    | near, far -> spread (List.fold_left (fun s (_, own) -> Int.Set.union s own) reached near) far
  in
  let near, far = List.partition (touches (spread (variables goal) all)) all in
  (List.map fst near, List.map fst far)

let statement_of variables defined conclusion =
  let index = make "Coq.Numbers.BinNums.positive" [] in
  let sorts = [ index; make "Statement.expression" [] ] in
  let entry (i, _, (d : Reading.definition)) =
    make "Coq.Init.Datatypes.pair" (sorts @ [ id i; d.tree ])
  in
  make "Statement.Statement"
    [
      list index (List.map id variables);
      list (make "Coq.Init.Datatypes.prod" sorts) (List.map entry defined);
      list (make "Statement.contract" []) [];
      conclusion;
    ]

let create reading hypotheses (goal : Reading.proposition) =
  let implies h rest =
    make "Statement.ConnectOf" [ make "Terms.Implies" []; h.claim.formula; rest ]
  in
  let conclusion = List.fold_right implies hypotheses goal.formula in
  let names = Int.Set.elements (gather reading Int.Set.empty conclusion) in
  let term i = (Reading.name reading i).term in
  let definition i = Option.map (fun d -> (i, term i, d)) (Reading.name reading i).definition in
  let defined = List.filter_map definition names in
  let values = table (reals ()) (List.map (fun i -> (i, term i)) names) in
  let premises =
    List.map (fun (_, t, d) -> Reading.(equation (reals ()) t d.spelling, d.equality)) defined
    @ List.map (fun h -> (h.claim.shown, h.proof)) hypotheses
  in
  (* One cast has Coq evaluate the statement once, and not at each argument. *)
  let conclude lemma =
    let spelt = List.fold_right (fun (p, _) -> Term.mkArrowR p) premises goal.shown in
    let instance = Constr.mkCast (Term.applist (lemma, [ values ]), DEFAULTcast, spelt) in
    through goal (Term.applist (instance, List.map snd premises))
  in
  let statement = statement_of (List.filter (is_variable reading) names) defined conclusion in
  { statement; values; conclude }
