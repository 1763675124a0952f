open Constr

type reducer = { expose : Environ.env -> t -> t; compute : t -> t }

(* The sides are under the lemma's binders, and each premise under those before it. *)
type rule = { lemma : t; arity : int; premises : t list; is_fact : bool; left : t; right : t }

let head term = fst (decompose_app term)

let rule_of lemma statement =
  let binders, conclusion = Term.decompose_prod statement in
  let premises, variables =
    List.partition (fun (_, sort) -> Gallina.is "Coq.Init.Logic.eq" (head sort)) binders
  in
  let relation, arguments = decompose_app (Vars.lift (-List.length premises) conclusion) in
  let tested i (_, premise) = Vars.lift (-i) (snd (destApp premise)).(1) in
  let side n = List.nth (List.rev arguments) n in
  {
    lemma;
    arity = List.length variables;
    premises = List.mapi tested (List.rev premises);
    is_fact = Gallina.is "Spellings.about" relation;
    left = side 1;
    right = side 0;
  }

let rules =
  lazy
    (let path = Nametab.locate_module (Libnames.qualid_of_string "Ulpine.Spellings.Rules") in
     List.filter_map
       (function
         | label, Declarations.SFBconst body ->
           Some (rule_of (mkConst (Names.Constant.make2 path label)) body.const_type)
         | _ -> None)
       (Modops.destr_nofunctor path (Global.lookup_module path).mod_type))

let heads =
  let rec gather found term =
    match kind term with
    | Const _ -> term :: found
    | Lambda (_, _, body) -> gather found body
    | Case (_, _, _, _, _, tested, _) -> gather found tested
    | _ -> Constr.fold gather found term
  in
  lazy (List.fold_left (fun found rule -> gather found rule.left) [] (Lazy.force rules))

(* Fills [values], by de Bruijn index. Nothing is unfolded to find a constructor, since that may
   start a long computation. *)
let rec matches env reducer values depth pattern term =
  let within = matches env reducer values in
  let exposed () =
    if isConstruct (head pattern) || equal (head pattern) (head term) then term
    else reducer.expose env term
  in
  match kind pattern with
  | Rel i when i > depth -> (
    Vars.noccur_between 1 depth term
    &&
    let term = Vars.lift (-depth) term in
    match values.(i - depth - 1) with
    | Some other -> equal other term
    | None ->
      values.(i - depth - 1) <- Some term;
      true)
  | _ -> (
    let term = exposed () in
    match (kind pattern, kind term) with
    | App (f, patterns), App (g, terms) -> equal f g && CArray.equal (within depth) patterns terms
    | Lambda (_, _, p), Lambda (name, sort, body) ->
      let env = Environ.push_rel (LocalAssum (name, sort)) env in
      matches env reducer values (depth + 1) p body
    | Case (_, _, _, _, _, p, patterns), Case (_, _, _, _, _, tested, branches) ->
      within depth p tested
      && CArray.equal
           (fun (names, p) (_, branch) -> within (depth + Array.length names) p branch)
           patterns branches
    | _ -> equal pattern term)

let apply env reducer term rule =
  let values = Array.make rule.arity None in
  let fits = if isCase rule.left then isCase term else equal (head rule.left) (head term) in
  if fits && matches env reducer values 0 rule.left term then
    let values = List.map Option.get (Array.to_list values) in
    let holds test = equal (Gallina.boolean true) (reducer.compute (Vars.substl values test)) in
    let evident _ = Gallina.evidently_true () in
    if List.for_all holds rule.premises then
      let arguments = List.rev_append values (List.map evident rule.premises) in
      Some (Vars.substl values rule.right, Term.applist (rule.lemma, arguments))
    else None
  else None

let rewrite env reducer term =
  List.find_map
    (fun rule -> if rule.is_fact then None else apply env reducer term rule)
    (Lazy.force rules)

let facts env reducer term =
  List.filter_map
    (fun rule -> if rule.is_fact then apply env reducer term rule else None)
    (Lazy.force rules)
