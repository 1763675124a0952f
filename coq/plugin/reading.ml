open Gallina
module Terms = Hashtbl.Make (Constr)

type definition = { tree : Constr.t; spelling : Constr.t; equality : Constr.t }
type name = { term : Constr.t; definition : definition option }
type proposition = { formula : Constr.t; shown : Constr.t; link : Constr.t option }

type t = {
  env : Environ.env;
  sigma : Evd.evar_map;
  unfolding : Unfolding.t;
  indices : int Terms.t;
  names : (int, name) Hashtbl.t;
  mutable facts : (Constr.t * Constr.t) list;
  roundings : Constr.t option Terms.t;  (* by the first three arguments of [round] *)
}

(* Nodes of unfolded terms. A hypothesis gets fewer, since it may be of no use. *)
let goal_budget = 5_000_000
let hypothesis_budget = 200_000

let create env sigma =
  let unfolding = Unfolding.create env sigma in
  let indices = Terms.create 97 and names = Hashtbl.create 97 and roundings = Terms.create 7 in
  { env; sigma; unfolding; indices; names; roundings; facts = [] }

let name r = Hashtbl.find r.names
let find_name r = Hashtbl.find_opt r.names

let take_facts r =
  let facts = List.rev r.facts in
  r.facts <- [];
  facts

let ( let* ) = Option.bind
let statement constructor = make ("Statement." ^ constructor)
let lemma name = make ("Spellings." ^ name)

let literal form values =
  statement "Literal" [ make ("Rational." ^ form) (List.map integer values) ]

let rewrite r = Spelling.rewrite r.env (Unfolding.reducer r.unfolding)

let remembered table term find =
  match Terms.find_opt table term with
  | Some found -> found
  | None ->
    let found = find () in
    Terms.add table term found;
    found

let operation term =
  let head, arguments = Constr.decompose_app term in
  (Operator.find head, arguments)

let format r radix exponents =
  if Rounding.is_binary r.unfolding radix then Rounding.format r.unfolding exponents else None

let round r radix exponents rounding =
  remembered r.roundings (Term.applist (radix, [ exponents; rounding ])) @@ fun () ->
  let* f = format r radix exponents in
  let* d = Rounding.direction r.unfolding rounding in
  Some (make "Terms.Round" [ f; d ])

let other_spelling r is_goal proposition =
  match operation proposition with
  | Some Format, [ radix; exponents; a ] -> (
    match Option.map shape (format r radix exponents) with
    | Some ("Floating", [ p; e ]) ->
      let name = if is_goal then "format_wanted" else "format_assumed" in
      let equivalence = lemma name [ p; e; a ] in
      let stated = Retyping.get_type_of r.env r.sigma (EConstr.of_constr equivalence) in
      Some (List.nth (snd (shape (EConstr.Unsafe.to_constr stated))) 1, equivalence)
    | _ -> None)
  | _ -> rewrite r proposition

(* The reals *)

let integer_literal r n =
  let n = Unfolding.expose_argument r.unfolding n in
  if Unfolding.is_known n then None else Unfolding.integer r.unfolding n

(* So that [f m] and [f n] are one variable, if [m := n]. *)
let with_plain_arguments r term =
  let opened a = if Constr.isVar a then Unfolding.expose_argument r.unfolding a else a in
  let head, arguments = Constr.decompose_app term in
  Term.applist (head, List.map opened arguments)

let rec real r term =
  match operator r term with Some tree -> tree | None -> statement "Name" [ id (index r term) ]

and operator r term =
  let unary o a = Some (statement "UnaryOf" [ o; real r a ]) in
  match operation term with
  | Some (Unary o), [ a ] -> unary o a
  | Some (Pi o), [] -> Some (statement "UnaryOf" [ o; literal "Integer" [ Z.zero ] ])
  | Some (Binary o), [ a; b ] ->
    let a = real r a in
    Some (statement "BinaryOf" [ o; a; real r b ])
  | Some Integer, [ n ] -> Option.map (fun n -> literal "Integer" [ n ]) (integer_literal r n)
  | Some Power, [ radix; e ] when Rounding.is_binary r.unfolding radix ->
    Option.map (fun e -> literal "Scaled" [ Z.one; e ]) (Rounding.exponent r.unfolding e)
  | Some Round, [ radix; exponents; rounding; a ] ->
    let* o = round r radix exponents rounding in
    unary o a
  | Some Ulp, [ radix; exponents; a ] ->
    let* f = format r radix exponents in
    unary (make "Terms.Ulp" [ f ]) a
  | Some Choice, [ condition; a; b ] -> (
    match part r false condition with
    | Some { formula; link = None; _ } ->
      Some (statement "ChoiceOf" [ formula; real r a; real r b ])
    | _ -> None)
  | _ -> None

and index r term =
  let add definition =
    let i = Hashtbl.length r.names + 1 in
    Hashtbl.add r.names i { term; definition };
    i
  in
  remembered r.indices term @@ fun () ->
  let exposed = Unfolding.expose r.unfolding term in
  remembered r.indices (with_plain_arguments r exposed) @@ fun () ->
  match operator r exposed with
  | Some tree -> add (Some { tree; spelling = exposed; equality = reflexivity (reals ()) exposed })
  | None -> (
    match rewrite r exposed with
    | Some (spelling, equality) -> add (Some { tree = real r spelling; spelling; equality })
    | None ->
      r.facts <- Spelling.facts r.env (Unfolding.reducer r.unfolding) exposed @ r.facts;
      add None)

(* Propositions *)

and atom r term =
  let atom_of constructor arguments =
    Some (statement "AtomOf" [ make constructor (statement "expression" [] :: arguments) ])
  in
  let both a b =
    let a = real r a in
    [ a; real r b ]
  in
  match operation term with
  | Some (Comparison { upward; strict }), [ a; b ] ->
    Some (statement "ComparisonOf" (boolean upward :: boolean strict :: both a b))
  | Some Equality, [ sort; a; b ]
    when Constr.equal (Unfolding.expose r.unfolding sort) (reals ()) ->
    atom_of "Terms.Equal" (both a b)
  | Some Format, [ radix; exponents; a ] -> (
    match Option.map shape (format r radix exponents) with
    | Some ("Fixed", [ e ]) -> atom_of "Terms.Multiple" [ real r a; e ]
    | Some ("Unlimited", [ p ]) -> atom_of "Terms.Narrow" [ real r a; p ]
    | _ -> None)
  | _ -> None

and link_of is_goal term = function
  | { link = Some link; _ } -> link
  | { link = None; _ } -> lemma "read_same" [ boolean is_goal; term ]

(* An operand that cannot be read is taken as false in a goal, and as true in a hypothesis. *)
and connective r is_goal term o a b =
  let is_left_goal = is_goal <> is "Terms.Implies" o in
  let nothing is_goal term =
    let shown = Operator.unfolded "Spellings.nothing" [ boolean is_goal ] in
    let link = Some (lemma "read_nothing" [ boolean is_goal; term ]) in
    { formula = Option.get (atom r shown); shown; link }
  in
  let left = part r is_left_goal a in
  let* p, q =
    match (left, part r is_goal b) with
    | Some p, Some q -> Some (p, q)
    | _ when is_goal = is "Terms.And" o -> None
    | None, Some q -> Some (nothing is_left_goal a, q)
    | Some p, None -> Some (p, nothing is_goal b)
    | None, None -> None
  in
  let formula = statement "ConnectOf" [ o; p.formula; q.formula ] in
  if Option.is_empty p.link && Option.is_empty q.link then
    Some { formula; shown = term; link = None }
  else
    let left = link_of is_left_goal a p and right = link_of is_goal b q in
    let link =
      lemma "read_connective" [ boolean is_goal; o; a; b; p.shown; q.shown; left; right ]
    in
    let shown = Operator.unfolded "Terms.connect" [ o; p.shown; q.shown ] in
    Some { formula; shown; link = Some link }

and part r is_goal original =
  let term = Unfolding.expose r.unfolding original in
  let is_proposition p = Retyping.get_sort_family_of r.env r.sigma (EConstr.of_constr p) = InProp in
  match (Constr.kind term, operation term) with
  | Prod (_, a, b), _ when Vars.noccurn 1 b && is_proposition term && is_proposition a ->
    connective r is_goal term (make "Terms.Implies" []) a (Vars.lift (-1) b)
  | _, (Some (Connective o), [ a; b ]) -> connective r is_goal term o a b
  | _, (Some Negation, [ a ]) ->
    let* p = part r (not is_goal) a in
    let negated link = lemma "read_negation" [ boolean is_goal; a; p.shown; link ] in
    let shown = make "Coq.Init.Logic.not" [ p.shown ] in
    Some { formula = statement "NotOf" [ p.formula ]; shown; link = Option.map negated p.link }
  | _ -> (
    match atom r term with
    | Some formula -> Some { formula; shown = term; link = None }
    | None ->
      let* other, equivalence = other_spelling r is_goal term in
      let* p = part r is_goal other in
      let rest = link_of is_goal other p in
      let link =
        lemma "read_equivalent" [ boolean is_goal; term; other; p.shown; equivalence; rest ]
      in
      Some { p with link = Some link })

let proposition r ~is_goal term =
  Unfolding.allow r.unfolding (if is_goal then goal_budget else hypothesis_budget);
  part r is_goal term

let exposed r goal =
  Unfolding.allow r.unfolding goal_budget;
  Unfolding.expose r.unfolding goal
