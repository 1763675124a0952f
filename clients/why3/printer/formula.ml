open Why3

type format = { name : string; largest : string; beyond : string }

type grid = Floating of format | Fixed of int

type term = { id : int; shape : shape }

and shape =
  | Constant of string
  | Variable of int * string
  | Negate of term
  | Abs of term
  | Call of string * term
  | Pi
  | Round of grid * string * term
  | Binary of char * term * term

let map_shape (f : term -> term) : shape -> shape = function
  | (Constant _ | Variable _ | Pi) as leaf -> leaf
  | Negate a -> Negate (f a)
  | Abs a -> Abs (f a)
  | Call (name, a) -> Call (name, f a)
  | Round (grid, direction, a) -> Round (grid, direction, f a)
  | Binary (operator, a, b) -> Binary (operator, f a, f b)

let operands (term : term) : term list =
  match term.shape with
  | Constant _ | Variable _ | Pi -> []
  | Negate a | Abs a | Call (_, a) | Round (_, _, a) -> [ a ]
  | Binary (_, a, b) -> [ a; b ]

(* A term without its depth, to compare and to hash. *)
let stub (term : term) : term = { term with shape = Constant "" }

let shared : (shape, term) Hashtbl.t = Hashtbl.create 256

let rec make (shape : shape) : term =
  match shape with
  | Negate { shape = Constant "0"; _ } -> make (Constant "0")
  | Negate { shape = Constant text; _ } when text.[0] <> '-' -> make (Constant ("-" ^ text))
  | Negate { shape = Constant text; _ } ->
      make (Constant (String.sub text 1 (String.length text - 1)))
  | _ -> (
      let key = map_shape stub shape in
      match Hashtbl.find_opt shared key with
      | Some term -> term
      | None ->
          let term = { id = Hashtbl.length shared; shape } in
          Hashtbl.add shared key term;
          term)

(* Why3 gives s * 2^a * 5^b, with s prime to 10. *)
let number ({ rv_sig; rv_pow2; rv_pow5 } : Number.real_value) : term =
  let open BigInt in
  let times base exponent n = to_string (mul n (pow_int_pos_bigint base exponent)) in
  let fives = mul rv_sig (pow_int_pos_bigint 5 (max rv_pow5 zero)) in
  make
    (Constant
       (if eq rv_sig zero then "0"
        else if lt rv_pow5 zero && ge rv_pow2 rv_pow5 then
          times 2 (sub rv_pow2 rv_pow5) rv_sig ^ "e" ^ to_string rv_pow5
        else if lt rv_pow5 zero then times 5 (sub rv_pow5 rv_pow2) rv_sig ^ "e" ^ to_string rv_pow2
        else if ge rv_pow2 zero && le rv_pow2 (of_int 32) then times 2 rv_pow2 fives
        else to_string fives ^ "b" ^ to_string rv_pow2))

let integer (n : int) : term = number (Number.real_value (BigInt.of_int n))

type atom = At_most of term * term | Equal of term * term | Integer of term

type t = Literal of bool * atom | All of t list | Any of t list

let truth : t = All []
let falsity : t = Any []

let atom : atom -> t = function
  | (At_most (a, b) | Equal (a, b)) when a == b -> truth
  | Equal ({ shape = Constant _; _ }, { shape = Constant _; _ }) -> falsity
  | atom -> Literal (true, atom)

let rec negate : t -> t = function
  | Literal (holds, atom) -> Literal (not holds, atom)
  | All parts -> Any (List.map negate parts)
  | Any parts -> All (List.map negate parts)

let at_most (a : term) (b : term) : t = atom (At_most (a, b))
let less (a : term) (b : term) : t = negate (at_most b a)

let rec key : t -> t = function
  | Literal (holds, At_most (a, b)) -> Literal (holds, At_most (stub a, stub b))
  | Literal (holds, Equal (a, b)) ->
      Literal (holds, Equal (min (stub a) (stub b), max (stub a) (stub b)))
  | Literal (holds, Integer a) -> Literal (holds, Integer (stub a))
  | All parts -> All (List.map key parts)
  | Any parts -> Any (List.map key parts)

module Keys = Set.Make (struct
  type nonrec t = t

  let compare = compare
end)

let distinct (parts : t list) : t list =
  let keep (seen, kept) part =
    let key = key part in
    if Keys.mem key seen then (seen, kept) else (Keys.add key seen, part :: kept)
  in
  List.rev (snd (List.fold_left keep (Keys.empty, []) parts))

let conjuncts : t -> t list = function All parts -> parts | other -> [ other ]
let disjuncts : t -> t list = function Any parts -> parts | other -> [ other ]

let all (parts : t list) : t =
  if List.exists (function Any [] -> true | _ -> false) parts then falsity
  else match distinct (List.concat_map conjuncts parts) with [ one ] -> one | parts -> All parts

let any (parts : t list) : t =
  if List.exists (function All [] -> true | _ -> false) parts then truth
  else match distinct (List.concat_map disjuncts parts) with [ one ] -> one | parts -> Any parts

let implies (premise : t) (conclusion : t) : t = any [ negate premise; conclusion ]

let terms (formula : t) : term list =
  let seen = Hashtbl.create 16 and found = ref [] in
  let rec visit term =
    if not (Hashtbl.mem seen term.id) then (
      Hashtbl.add seen term.id ();
      List.iter visit (operands term);
      found := term :: !found)
  in
  let rec walk = function
    | Literal (_, (At_most (a, b) | Equal (a, b))) -> List.iter visit [ a; b ]
    | Literal (_, Integer a) -> visit a
    | All parts | Any parts -> List.iter walk parts
  in
  walk formula;
  List.rev !found

let variables (formula : t) : term list =
  List.filter (function { shape = Variable _; _ } -> true | _ -> false) (terms formula)

let learn (known : Keys.t) (formula : t) : Keys.t =
  List.fold_left
    (fun known -> function Literal _ as part -> Keys.add (key part) known | _ -> known)
    known (conjuncts formula)

(* Each part is simplified where those before it leave the connective undecided. *)
let rec simplify (known : Keys.t) (formula : t) : t =
  let in_turn undecided parts =
    let step known part =
      let part = simplify known part in
      (learn known (undecided part), part)
    in
    snd (List.fold_left_map step known parts)
  in
  match formula with
  | Literal _ when Keys.mem (key formula) known -> truth
  | Literal _ when Keys.mem (key (negate formula)) known -> falsity
  | Literal _ -> formula
  | All parts -> all (in_turn Fun.id parts)
  | Any parts -> any (in_turn negate parts)

let rec sequent (hypotheses : t list) (conclusion : t) : t list * t =
  let literals, others =
    List.partition (function Literal _ -> true | _ -> false) (conjuncts (all hypotheses))
  in
  let simplified = simplify Keys.empty (all (literals @ others)) in
  if key simplified <> key (all (literals @ others)) then sequent [ simplified ] conclusion
  else (conjuncts simplified, simplify (learn Keys.empty simplified) conclusion)

let is_absurd (formula : t) : bool = simplify Keys.empty formula = falsity
