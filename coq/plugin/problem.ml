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
  let touches reached (_, own) = Int.Set.is_empty own || not (Int.Set.is_empty (Int.Set.inter own reached)) in
  let rec spread reached pending =
    match List.partition (touches reached) pending with
    | [], _ -> reached
    | near, far -> spread (List.fold_left (fun s (_, own) -> Int.Set.union s own) reached near) far
  in
  let near, far = List.partition (touches (spread (variables goal) all)) all in
  (List.map fst near, List.map fst far)

let make reading hypotheses original (goal : Reading.proposition) =
  let implies h rest = make "Statement.ConnectOf" [ make "Terms.Implies" []; h.claim.formula; rest ] in
  let conclusion = List.fold_right implies hypotheses goal.formula in
  let names =
    List.map (fun i -> (i, Reading.name reading i)) (Int.Set.elements (gather reading Int.Set.empty conclusion))
  in
  let defined =
    List.filter_map (fun (i, (n : Reading.name)) -> Option.map (fun d -> (i, n.term, d)) n.definition) names
  in
  let pair = [ make "Coq.Numbers.BinNums.positive" []; make "Statement.expression" [] ] in
  let entry (i, _, (d : Reading.definition)) = make "Coq.Init.Datatypes.pair" (pair @ [ id i; d.tree ]) in
  let variables = List.filter (is_variable reading) (List.map fst names) in
  let statement =
    make "Statement.Statement"
      [
        list (List.hd pair) (List.map id variables);
        list (make "Coq.Init.Datatypes.prod" pair) (List.map entry defined);
        list (make "Statement.contract" []) [];
        conclusion;
      ]
  in
  let values = table (reals ()) (List.map (fun (i, (n : Reading.name)) -> (i, n.term)) names) in
  let equation (_, term, (d : Reading.definition)) =
    (make "Coq.Init.Logic.eq" [ reals (); term; d.spelling ], d.equality)
  in
  let premises = List.map equation defined @ List.map (fun h -> (h.claim.shown, h.proof)) hypotheses in
  (* One cast has Coq evaluate the statement once, and not at each argument. *)
  let conclude lemma =
    let plain = List.fold_right (fun (p, _) -> Term.mkArrowR p) premises goal.shown in
    let instance = Constr.mkCast (Term.applist (lemma, [ values ]), DEFAULTcast, plain) in
    Constr.mkCast (through goal (Term.applist (instance, List.map snd premises)), DEFAULTcast, original)
  in
  { statement; values; conclude }
