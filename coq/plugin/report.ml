open Pp
open Gallina

(* The functions by which a tree denotes a term. *)
let denoting =
  [
    "Statement.evaluate"; "Statement.asserts"; "Statement.lookup"; "Statement.compares";
    "Terms.find"; "Terms.atom_truth"; "Terms.connect"; "Terms.unary_value"; "Terms.binary_value";
    "Rational.constant_value"; "Elementary.elementary_value"; "Rounding.exponent_function";
    "Rounding.integer_rounding";
  ]

let denoted env sigma (problem : Problem.t) meaning tree =
  let open CClosure.RedFlags in
  let unfolding flags path = red_add flags (fCONST (fst (Constr.destConst (make path [])))) in
  let nothing = red_add_transparent CClosure.all TransparentState.empty in
  let flags = List.fold_left unfolding nothing denoting in
  let no_operators = make "Terms.Leaf" [ reals () ] in
  let term = EConstr.of_constr (make meaning [ no_operators; problem.values; tree ]) in
  Printer.pr_leconstr_env env sigma (Reductionops.clos_norm_flags flags env sigma term)

let number env sigma value =
  match Option.map Number.read (Json.string value) with
  | Some real -> Some (Printer.pr_lconstr_env env sigma real)
  | None | (exception Failure _) -> None

let counterexample env sigma reading point =
  let value (name, exact) =
    match (Option.bind (Script.index name) (Reading.find_name reading), number env sigma exact) with
    | Some { term; _ }, Some real ->
      Some (hov 2 (Printer.pr_lconstr_env env sigma term ++ str " =" ++ spc () ++ real))
    | _ -> None
  in
  match List.filter_map value (Json.members point) with
  | [] -> str "is false."
  | values -> str "is false where" ++ spc () ++ prlist_with_sep pr_comma Fun.id values ++ str "."

let best_range env sigma subject goal =
  let pair ends =
    let sides = List.map2 Option.default [ str "-oo"; str "+oo" ] ends in
    hov 1 (str "[" ++ prlist_with_sep pr_comma Fun.id sides ++ str "]")
  in
  let rough = function
    | Json.Atom text -> Option.map (fun x -> str (Printf.sprintf "%g" x)) (float_of_string_opt text)
    | _ -> None
  in
  let ends = List.map (fun side -> number env sigma (Json.member side goal)) [ "lower"; "upper" ] in
  if List.for_all Option.is_empty ends then strbrk "No bound was found for " ++ subject ++ str "."
  else
    strbrk "The best range of " ++ subject ++ strbrk " is " ++ pair ends
    ++ (match Json.elements (Json.member "approx" goal) with
       | [ _; _ ] as approximate -> strbrk ", about " ++ pair (List.map rough approximate)
       | _ -> mt ())
    ++ str "."

let open_goal env sigma reading problem (script : Script.t) goal =
  let value = denoted env sigma problem "Statement.evaluate" in
  let atom =
    match List.fold_left (Fun.flip Json.member) goal [ "range"; "end"; "line" ] with
    | Atom line -> Option.bind (int_of_string_opt line) (Fun.flip List.assoc_opt script.atoms)
    | _ -> None
  in
  let subject =
    match atom with
    | Some { subject = Some (Value e); _ } -> Some (value e)
    | Some { subject = Some (Relative_error (a, b)); _ } ->
      Some (strbrk "the relative error of " ++ value a ++ strbrk " against " ++ value b)
    | _ -> None
  in
  let verdict =
    if Json.member "status" goal = String "refuted" then
      [ str "The goal " ++ counterexample env sigma reading (Json.member "counterexample" goal) ]
    else []
  in
  match (subject, atom) with
  | Some subject, _ -> verdict @ [ best_range env sigma subject goal ]
  | None, Some { tree; _ } when verdict == [] ->
    [ strbrk "Not decided: " ++ denoted env sigma problem "Statement.asserts" tree ++ str "." ]
  | None, _ -> verdict

let explain env sigma reading problem script result =
  let list name = Json.elements (Json.member name result) in
  let error diagnostic =
    if Json.member "severity" diagnostic <> String "error" then None
    else Option.map strbrk (Json.string (Json.member "message" diagnostic))
  in
  let opening =
    match Json.member "status" result with
    | String "timeout" -> Printf.sprintf "Ulpine found no proof within %d s." (Prover.timeout ())
    | String "proved" -> "Ulpine gave no certificate."
    | String "refuted" -> "The goal does not follow from the hypotheses that Ulpine reads."
    | _ -> "Ulpine found no proof."
  in
  let is_open goal = Json.member "status" goal <> String "proved" in
  let unproved = List.filter is_open (list "goals") in
  let details = List.concat_map (open_goal env sigma reading problem script) unproved in
  let lines = (strbrk opening :: List.filter_map error (list "diagnostics")) @ details in
  v 0 (prlist_with_sep cut (hov 2) lines)
