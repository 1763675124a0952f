open Why3

type t = { id : int; head : head; operands : t list; ty : Ty.ty option }

and head =
  | Known of Symbol.t
  | Other of Term.lsymbol
  | Fresh of string
  | Number of Formula.term
  | Constructor of Term.lsymbol
  | Field of Term.lsymbol * int
  | Built_by of Term.lsymbol
  | Lambda of (t -> t)
  | Apply
  | Valued
  | Equal | If | Not
  | And
  | Forall of t list * (t list -> t)

let is_same_head (a : head) (b : head) : bool =
  match (a, b) with
  | Known a, Known b -> a = b
  | Other a, Other b | Constructor a, Constructor b | Built_by a, Built_by b -> Term.ls_equal a b
  | Field (a, i), Field (b, j) -> Term.ls_equal a b && i = j
  | Number a, Number b -> a == b
  | Apply, Apply | Valued, Valued | Equal, Equal | If, If | Not, Not | And, And -> true
  | _ -> false

let is_uninterpreted (node : t) : bool =
  match node.head with
  | Other _ | Fresh _ | Field _ | Apply | Known (Value _) -> true
  | _ -> false

let shared : (int * int list, t) Hashtbl.t = Hashtbl.create 256

let share (head : head) (operands : t list) (ty : Ty.ty option) : t =
  let count = Hashtbl.length shared in
  let hash =
    match head with
    | Other symbol -> Term.ls_hash symbol
    | Number number -> number.id
    | Fresh _ | Lambda _ | Forall _ -> count
    | _ -> 0
  in
  let key = (hash, List.map (fun each -> each.id) operands) in
  let is_it node = is_same_head node.head head && Ty.oty_equal node.ty ty in
  match List.find_opt is_it (Hashtbl.find_all shared key) with
  | Some node -> node
  | None ->
      let node = { id = count; head; operands; ty } in
      Hashtbl.add shared key node;
      node

let rec make (head : head) (operands : t list) (ty : Ty.ty option) : t =
  let decided holds = if holds then conjoin [] else negate (conjoin []) in
  match (head, operands) with
  | Not, [ { head = Not; operands = [ a ]; _ } ] | And, [ a ] -> a
  | If, [ { head = And; operands = []; _ }; a; _ ] -> a
  | If, [ { head = Not; operands = [ { head = And; operands = []; _ } ]; _ }; _; b ] -> b
  | Equal, [ a; b ] when a == b -> decided true
  | Apply, [ { head = Lambda body; _ }; argument ] -> body argument
  | Field (a, i), [ { head = Constructor b; operands; _ } ] when Term.ls_equal a b ->
      List.nth operands i
  | Built_by a, [ { head = Constructor b; _ } ] -> decided (Term.ls_equal a b)
  | _ -> share head operands ty

and negate (a : t) : t = make Not [ a ] None
and conjoin (parts : t list) : t = make And parts None

let disjoin (parts : t list) : t = negate (conjoin (List.map negate parts))

let parts ?(enter : t -> bool = fun _ -> true) (roots : t list) : t list =
  let seen = Hashtbl.create 64 and found = ref [] in
  let rec visit node =
    if not (Hashtbl.mem seen node.id) then (
      Hashtbl.add seen node.id ();
      if enter node then List.iter visit node.operands;
      found := node :: !found)
  in
  List.iter visit roots;
  List.rev !found

let replace (old : t) (by : t) : t -> t =
  let results = Hashtbl.create 64 in
  Hashtbl.add results old.id by;
  let rec visit node =
    match Hashtbl.find_opt results node.id with
    | Some result -> result
    | None when node.id < old.id -> node
    | None ->
        let operands = List.map visit node.operands in
        let result =
          if List.for_all2 ( == ) operands node.operands then node
          else make node.head operands node.ty
        in
        Hashtbl.add results node.id result;
        result
  in
  visit
