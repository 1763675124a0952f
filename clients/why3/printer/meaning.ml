open Formula

(* A term with more cases is an unknown, and so is a higher power: fidelity against length. *)
let most_cases : int = 64
let highest_power : int = 1024

(* Conditions, of which one at least holds, each with the term's value then. *)
type 'a cases = (Bracket.t * 'a) list

(* The term is the right one where the guard holds. *)
type real = { term : term; guard : Formula.t }

type t = {
  unknowns : Unknowns.t;
  formulas : (int, Bracket.t) Hashtbl.t;
  reals : (int, real cases) Hashtbl.t;
  floats : (int, Ieee.t cases) Hashtbl.t;
}

let create (unknowns : Unknowns.t) : t =
  { unknowns; formulas = Hashtbl.create 64; reals = Hashtbl.create 64; floats = Hashtbl.create 64 }

exception Opaque

let only (value : 'a) : 'a cases = [ (Bracket.exactly truth, value) ]

let under (condition : Bracket.t) (cases : 'a cases) : 'a cases =
  List.map (fun (case, value) -> (Bracket.all [ condition; case ], value)) cases
  |> List.filter (fun ((case : Bracket.t), _) -> not (is_absurd case.maybe))

let ( let* ) (cases : 'a cases) (next : 'a -> 'b cases) : 'b cases =
  let results = List.concat_map (fun (case, value) -> under case (next value)) cases in
  if List.length results > most_cases then raise Opaque else results

let remember (table : (int, 'a) Hashtbl.t) (node : Node.t) ~(otherwise : unit -> 'a)
    (compute : unit -> 'a) : 'a =
  match Hashtbl.find_opt table node.id with
  | Some result -> result
  | None ->
      let result = try compute () with Opaque -> otherwise () in
      Hashtbl.add table node.id result;
      result

let direction (node : Node.t) : string =
  match node.head with Known (Direction direction) -> direction | _ -> raise Opaque

let rec small_integer (node : Node.t) : int =
  match (node.head, node.operands) with
  | Number { shape = Constant text; _ }, _
    when String.length text < 6 && int_of_string_opt text <> None ->
      int_of_string text
  | Known Negate, [ operand ] -> -small_integer operand
  | _ -> raise Opaque

let binary (operator : char) (a : term) (b : term) : term = make (Binary (operator, a, b))

let rec power (base : term) (exponent : int) : term =
  if exponent < 0 || exponent > highest_power then raise Opaque
  else if exponent <= 1 then if exponent = 0 then integer 1 else base
  else
    let half = power base (exponent / 2) in
    if exponent mod 2 = 0 then binary '*' half half else binary '*' (binary '*' half half) base

(* Euclid's quotient is rounded so that the remainder is not negative. *)
let quotient ~(is_euclidean : bool) (a : real) (b : real) : real cases =
  let guard = all [ a.guard; b.guard; negate (atom (Equal (b.term, integer 0))) ] in
  let toward direction =
    only { term = make (Round (Fixed 0, direction, binary '/' a.term b.term)); guard }
  in
  let is_positive = Bracket.exactly (at_most (integer 0) b.term) in
  match b.term.shape with
  | _ when not is_euclidean -> toward "zr"
  | Constant text -> toward (if text.[0] = '-' then "up" else "dn")
  | _ -> under is_positive (toward "dn") @ under (Bracket.negate is_positive) (toward "up")

let format_of (node : Node.t) : format option = Option.bind node.ty Symbol.format_of

(* Two members of a type of floats or of a range may have one value, as the two zeros do. *)
let kind_of (node : Node.t) : Why3.Ty.ty Why3.Ty.type_def =
  match node.ty with Some { ty_node = Tyapp (symbol, _); _ } -> symbol.ts_def | _ -> NoDef

let is_float (node : Node.t) : bool = match kind_of node with Float _ -> true | _ -> false
let is_range (node : Node.t) : bool = match kind_of node with Range _ -> true | _ -> false

let rec real (meaning : t) (node : Node.t) : real cases =
  let plain term = only { term; guard = truth } in
  let otherwise () = plain (Unknowns.real meaning.unknowns node) in
  let unary a shape =
    let* a = real meaning a in
    only { a with term = shape a.term }
  in
  remember meaning.reals node ~otherwise @@ fun () ->
  match (node.head, node.operands) with
  | Number term, [] when not (is_float node) -> plain term
  | If, [ condition; a; b ] -> choose meaning condition (real meaning a) (real meaning b)
  | Constructor symbol, [] -> (
      match Unknowns.rank meaning.unknowns symbol with
      | Some rank -> plain (integer rank)
      | None -> raise Opaque)
  | Known (Direction toward), [] -> plain (integer (Symbol.rank toward))
  | Known Identity, [ a ] -> real meaning a
  | Known Negate, [ a ] -> unary a (fun a -> make (Negate a))
  | Known Inverse, [ a ] -> unary a (binary '/' (integer 1))
  | Known Abs, [ a ] -> unary a (fun a -> make (Abs a))
  | Known Sqrt, [ a ] -> unary a (fun a -> make (Call ("sqrt", a)))
  | Other symbol, [] when Symbol.elementary symbol = Some "pi" -> plain (make Pi)
  | Other symbol, [ a ] -> (
      match Symbol.elementary symbol with
      | Some name -> unary a (fun a -> make (Call (name, a)))
      | None -> raise Opaque)
  | Known (To_integer toward), [ a ] -> unary a (fun a -> make (Round (Fixed 0, toward, a)))
  | Known Truncate_at, [ a; k ] ->
      unary a (fun a -> make (Round (Fixed (small_integer k), "dn", a)))
  | Known (Round format), [ mode; a ] ->
      unary a (fun a -> make (Round (Floating format, direction mode, a)))
  | Known Power, [ a; n ] -> unary a (fun a -> power a (small_integer n))
  | Known Real_power, [ a; n ] ->
      let* a = real meaning a in
      let guard = all [ a.guard; less (integer 0) a.term ] in
      only { term = power a.term (small_integer n); guard }
  | Known (Arithmetic operator), [ a; b ] ->
      let* a = real meaning a in
      let* b = real meaning b in
      only { term = binary operator a.term b.term; guard = all [ a.guard; b.guard ] }
  | Known (Quotient { is_euclidean }), [ a; b ] ->
      let* a = real meaning a in
      let* b = real meaning b in
      quotient ~is_euclidean a b
  | Known (Remainder { is_euclidean }), [ a; b ] ->
      let* a = real meaning a in
      let* b = real meaning b in
      let* q = quotient ~is_euclidean a b in
      only { q with term = binary '-' a.term (binary '*' b.term q.term) }
  | Known To_real, [ a ] ->
      let* a = floating meaning a in
      only { term = a.value; guard = a.finite }
  | Known To_int, [ mode; a ] ->
      let* a = floating meaning a in
      only { term = make (Round (Fixed 0, direction mode, a.value)); guard = a.finite }
  | _ -> raise Opaque

and choose : 'a. t -> Node.t -> 'a cases -> 'a cases -> 'a cases =
 fun meaning condition a b ->
  let condition = formula meaning condition in
  let* taken = [ (condition, a); (Bracket.negate condition, b) ] in
  taken

and floating (meaning : t) (node : Node.t) : Ieee.t cases =
  let format = Option.get (format_of node) in
  let otherwise () = only (Unknowns.floating meaning.unknowns format node) in
  let unary a operation =
    let* a = floating meaning a in
    only (operation a)
  in
  let binary a b operation =
    let* a = floating meaning a in
    unary b (operation a)
  in
  remember meaning.floats node ~otherwise @@ fun () ->
  match (node.head, node.operands) with
  | Number term, [] -> only (Ieee.literal format term)
  | If, [ condition; a; b ] -> choose meaning condition (floating meaning a) (floating meaning b)
  | Valued, [ _; value ] ->
      let* value = real meaning value in
      only (Ieee.valued format value.term ~guard:value.guard)
  | Known (Operation (_, operation)), operands -> (
      match (operation, operands) with
      | Plus_zero, [] -> only (Ieee.literal format (integer 0))
      | Opposite, [ a ] -> unary a Ieee.negate
      | Magnitude, [ a ] -> unary a Ieee.abs
      | Root, [ mode; a ] -> unary a (Ieee.sqrt (direction mode))
      | To_integral, [ mode; a ] -> unary a (Ieee.to_integral (direction mode))
      | Convert, [ mode; a ] ->
          unary a (fun a -> Ieee.rounded format (direction mode) a.value ~guard:a.finite)
      | Add, [ mode; a; b ] -> binary a b (Ieee.add (direction mode))
      | Sub, [ mode; a; b ] -> binary a b (fun a b -> Ieee.add (direction mode) a (Ieee.negate b))
      | Mul, [ mode; a; b ] -> binary a b (Ieee.multiply (direction mode))
      | Div, [ mode; a; b ] -> binary a b (Ieee.divide (direction mode))
      | Fma, [ mode; a; b; c ] ->
          let* a = floating meaning a in
          binary b c (Ieee.fma (direction mode) a)
      | Of_int, [ mode; n ] ->
          let* n = real meaning n in
          only (Ieee.rounded format (direction mode) n.term ~guard:n.guard)
      | (Min | Max), [ a; b ] ->
          let* a = floating meaning a in
          let* b = floating meaning b in
          let rising = Ieee.compare At_most a b and falling = Ieee.compare At_most b a in
          let unordered = Bracket.all [ Bracket.negate rising; Bracket.negate falling ] in
          let first, second = if operation = Min then (a, b) else (b, a) in
          (rising, first) :: (falling, second) :: under unordered (otherwise ())
      | _ -> raise Opaque)
  | _ -> raise Opaque

and formula (meaning : t) (node : Node.t) : Bracket.t =
  let otherwise () = Bracket.exactly (Unknowns.flag node) in
  let on_reals a b relate =
    Bracket.cases
      (let* a = real meaning a in
       let* b = real meaning b in
       only (Bracket.guarded (all [ a.guard; b.guard ]) (relate a.term b.term)))
  in
  let on_floats a b relate =
    Bracket.cases
      (let* a = floating meaning a in
       let* b = floating meaning b in
       only (relate a b))
  in
  remember meaning.formulas node ~otherwise @@ fun () ->
  match (node.head, node.operands) with
  | And, parts -> Bracket.all (List.map (formula meaning) parts)
  | Not, [ a ] -> Bracket.negate (formula meaning a)
  | If, [ condition; a; b ] ->
      Bracket.cases (choose meaning condition (only (formula meaning a)) (only (formula meaning b)))
  | Forall _, [ body ] -> { (formula meaning body) with maybe = truth }
  | Equal, [ a; b ] when format_of a <> None -> on_floats a b Ieee.identical
  | Equal, [ a; b ] when is_range a -> Bracket.all [ otherwise (); on_reals a b (Ieee.relate Same) ]
  | Equal, [ a; b ] -> on_reals a b (Ieee.relate Same)
  | Known (Compare relation), [ a; b ] -> on_reals a b (Ieee.relate relation)
  | Known (Compare_floats relation), [ a; b ] -> on_floats a b (Ieee.compare relation)
  | Known (Test test), [ a ] ->
      Bracket.cases
        (let* a = floating meaning a in
         only (Ieee.test test a ~itself:(Unknowns.flag node)))
  | _ -> raise Opaque

let assume (meaning : t) (node : Node.t) : Formula.t =
  let consequence = (formula meaning node).maybe in
  Hashtbl.replace meaning.formulas node.id (Bracket.exactly truth);
  Hashtbl.replace meaning.formulas (Node.negate node).id (Bracket.exactly falsity);
  consequence
