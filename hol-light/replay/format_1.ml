(* Reads the proof text of `Ulpine.certify_1`. Stored certificates depend on this format: a change
   to it is a new format, with a new entry point. The text is a list of words:

     terms N, then N terms       variable V | unnamed | constant C | apply F N T...
                                 | round ROUNDING T | neg T | abs T | sqrt T
                                 | add T T | sub T T | mul T T | div T T
     formulas N, then N of       in T C C | relative T T C C | equal T T | fix T K | flt T K
                                 | not P | and P P | or P P | implies P P
     definitions N T...          the statement's real `let`s, in order
     premises N N                how many contracts and assumptions the statement has
     steps N, then N steps       RULE N STEP... CLAIM, and for `identity` its opaque terms N T...,
                                 and for a sweep its nodes N NODE... and its boxes in preorder

   T, P and STEP count from 0 in their tables, and V and F among the quantified variables. A
   constant C is n, n/d or nbk; an end D is m or mbe; `_` is an absent end, size or premise.
   ROUNDING is a precision, a least exponent and a direction.

     CLAIM   BND T D D | ABS T D D | REL T T D D | FIX T K | FLT T K | NZR T | EQL T T | TRUE P
             | FALSE P | ABSURD
     NODE    the computed and the ideal term, then: input PREMISE | operation N NODE...
             | round NODE PREMISE | offset NODE PREMISE | scale NODE PREMISE
     box     split NODE D | absolute BITS | relative BITS | centred BITS *)

module Ulpine_format_1 = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_proof

type reader = { text: string; mutable position: int }

let malformed () = failwith "Ulpine: the proof text is malformed"

let word reader =
  let skip blank =
    while reader.position < String.length reader.text &&
          (reader.text.[reader.position] <= ' ') = blank
    do reader.position <- reader.position + 1 done in
  skip true;
  let start = reader.position in
  skip false;
  if reader.position = start then malformed ()
  else String.sub reader.text start (reader.position - start)

let expect keyword reader = if word reader <> keyword then malformed ()

let count reader = int_of_string(word reader)

let optional parse reader = match word reader with "_" -> None | text -> Some(parse text)

let two item reader = let first = item reader in first,item reader

let several item reader = Array.to_list(Array.init (count reader) (fun _ -> item reader))

let table keyword item reader =
  expect keyword reader; Ulpine_sweep_forward.tabulate (count reader) item

let dyadic_of text =
  match String.split_on_char 'b' text with
    [m] -> number (Num.num_of_string m) 0
  | [m; e] -> number (Num.num_of_string m) (int_of_string e)
  | _ -> malformed ()

let constant_of =
  let power_of_two = curry mk_comb `(pow) (&2):num->real` o mk_small_numeral
  and whole = mk_realintconst o Num.num_of_string in
  fun text ->
    match String.split_on_char '/' text,String.split_on_char 'b' text with
      [n; d],_ -> mk_div (whole n) (whole d)
    | _,[n; k] -> let k = int_of_string k in
                  (if k < 0 then mk_div else mk_mul) (whole n) (power_of_two(Stdlib.abs k))
    | _ -> whole text

let rounding reader =
  let precision,least_exponent = two (optional (integer o int_of_string)) reader in
  let format =
    match precision,least_exponent with
      None,Some e -> mk_comb(mk_const("Format_fixed",[]),e)
    | Some p,Some e -> binary (mk_const("Format_float",[])) p e
    | Some p,None -> mk_comb(mk_const("Format_floatx",[]),p)
    | None,None -> malformed () in
  binary (mk_const("rounded",[])) format (mk_const("Round_" ^ word reader,[]))

(* `later` reads the kinds of term that another format adds, and gives their operands too. *)
let read_term later reader variables applications earlier place =
  let operand reader = earlier(count reader) in
  let entry value operands =
    { place = place; value = value; operands = operands; is_constant = false } in
  let of_one make = let a = operand reader in entry (make a.value) [a]
  and of_two make = let a,b = two operand reader in entry (make a.value b.value) [a; b] in
  match word reader with
    "variable" -> entry variables.(count reader) []
  | "unnamed" -> entry (genvar real_type) []
  | "constant" -> { (entry (constant_of(word reader)) []) with is_constant = true }
  | "apply" ->
      let f = count reader in
      let arguments = several (fun reader -> (operand reader).value) reader in
      applications := (f,arguments)::!applications;
      entry (list_mk_comb(variables.(f),arguments)) []
  | "round" -> let operator = rounding reader in of_one (curry mk_comb operator)
  | "neg" -> of_one mk_negation
  | "abs" -> of_one mk_magnitude
  | "sqrt" -> of_one mk_root
  | "add" -> of_two mk_add
  | "sub" -> of_two mk_sub
  | "mul" -> of_two mk_mul
  | "div" -> of_two mk_div
  | kind -> let value,operands = later kind operand reader in entry value operands

let relative term reader bound =
  let a,b = two term reader in
  let low,high = two (bound o word) reader in
  list_mk_comb(mk_const("relative_within",[]),[a; b; low; high])

let grid predicate term reader =
  let a = term reader in binary (mk_const(predicate,[])) (integer(count reader)) a

let read_formula_of kind term operand reader =
  match kind with
    "in" ->
      let a = term reader in
      (match two (optional constant_of) reader with
         Some low,Some high -> mk_conj(mk_le low a,mk_le a high)
       | Some low,None -> mk_le low a
       | None,Some high -> mk_le a high
       | None,None -> concl TRUTH)
  | "relative" -> relative term reader constant_of
  | "equal" -> mk_eq(two term reader)
  | "fix" -> grid "is_fix" term reader
  | "flt" -> grid "is_flt" term reader
  | "not" -> mk_neg(operand reader)
  | "and" -> mk_conj(two operand reader)
  | "or" -> mk_disj(two operand reader)
  | "implies" -> mk_imp(two operand reader)
  | _ -> malformed ()

let read_formula reader term earlier _ =
  read_formula_of (word reader) term (fun reader -> earlier(count reader)) reader

let read_claim reader term formula =
  let interval make = let a = make(term reader) in Interval(a,two (optional dyadic_of) reader) in
  match word reader with
    "BND" -> interval I
  | "ABS" -> interval mk_magnitude
  | "REL" -> Proposition(relative term reader (fun text -> (dyadic_of text).literal))
  | "FIX" -> Proposition(grid "is_fix" term reader)
  | "FLT" -> Proposition(grid "is_flt" term reader)
  | "NZR" -> Proposition(mk_neg(mk_eq(term reader,real_zero)))
  | "EQL" -> Proposition(mk_eq(two term reader))
  | "TRUE" -> Proposition(formula reader)
  | "FALSE" -> Proposition(mk_neg(formula reader))
  | "ABSURD" -> Proposition(mk_const("F",[]))
  | _ -> malformed ()

(* `later` reads the kinds of node that another format adds. *)
let read_node later term reader =
  let computed,ideal = two term reader in
  let node =
    match word reader with
      "input" -> Input(count reader)
    | "operation" -> Operation(several count reader)
    | "round" -> let operand = count reader in Round(operand,optional int_of_string reader)
    | "offset" -> let operand,premise = two count reader in Offset(operand,premise)
    | "scale" -> let operand,premise = two count reader in Scale(operand,premise)
    | kind -> later kind reader in
  node,computed,ideal

(* `kinds` pairs each kind of leaf with its word. *)
let rec read_boxes kinds reader =
  match word reader with
    "split" ->
      let input = count reader in
      let middle = dyadic_of(word reader) in
      let lower,upper = two (read_boxes kinds) reader in Split(input,middle,lower,upper)
  | kind when List.mem_assoc kind kinds -> Leaf(assoc kind kinds,count reader)
  | _ -> malformed ()

let read_sweep later term reader =
  let nodes = Array.of_list(several (read_node later term) reader)
  and kinds = ["absolute",Absolute; "relative",Relative; "centred",Centred] in
  Sweep { nodes = nodes; boxes = read_boxes kinds reader }

(* What follows the claim of a step. *)
let read_detail name term reader =
  match name with
    "sweep_error" | "sweep_relative" | "sweep_range" ->
      read_sweep (fun _ _ -> malformed ()) term reader
  | _ -> No_detail

let read_step read_detail reader entry formula _ _ =
  let term reader = (entry reader).value and name = word reader in
  let premises = several count reader in
  let claim,detail =
    match name with
      "identity" ->
        expect "EQL" reader;
        let left,right = two entry reader in
        Proposition(mk_eq(left.value,right.value)),Identity(left,right,several entry reader)
    | _ -> let claim = read_claim reader term formula in claim,read_detail name term reader in
  { rule_name = name; premises = premises; claim = claim; detail = detail }

let certify_with later_term read_detail spelling statement text =
  let reader = { text = text; position = 0 } and applications = ref [] in
  let variables = Array.of_list(fst(strip_forall statement)) in
  let entries = table "terms" (read_term later_term reader variables applications) reader in
  let entry reader = entries.(count reader) in
  let term reader = (entry reader).value in
  let formulas = table "formulas" (read_formula reader term) reader in
  let definitions = expect "definitions" reader; several term reader in
  let premises = expect "premises" reader; two count reader in
  let formula reader = formulas.(count reader) in
  let steps = table "steps" (read_step read_detail reader entry formula) reader in
  Ulpine_statement.certify spelling statement definitions premises !applications steps

let certify = certify_with (fun _ _ _ -> malformed ()) read_detail REFL

end;;
