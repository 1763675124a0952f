(* Reads the proof text of `Ulpine.certify_2`. It is that of format 1, with the rules from
   `round_unbounded` on. The statement may spell its formulas; the text has them plain.
   After its claim, a model has

     N NODE... RATIO, then its boxes in preorder

     NODE    T KIND N SOURCE... PREMISE N PARAMETER...
     KIND    input | centred | constant | operation | round | round_relative | offset | scale
             | equal | restrict | tighten | trim | name
     RATIO   _ for a BND; for a REL, the reference's node, the bits, and the two ends D of K
     box     split NODE D | leaf BITS

   A SOURCE is an earlier node. The parameters of tighten and trim are the bits; of a quotient, a
   root or a function, the bits and the rounds. BITS stands for the model's precision on that box.
   After its claim, `taylor` has such nodes, the reference's node or _, and its pieces in preorder:

     piece   split D | expand D DEGREE BITS | leaf

   `sweep_ulps` is written as the other sweeps, and each may have the node close_round NODE. The
   further terms are those of `Ulpine.certify_2_using`. A condition is spelt as in the statement.

     term        min T T | max T T | ulp ROUNDING T | COND CONDITION T T | FUNCTION T
     FUNCTION    its name in HOL Light
     CONDITION   a formula with conditions in place of P; or scaled T T C C;
                 or one of <=, <, >= and >, then twice: term T | constant C *)

module Ulpine_format_2 = struct

open Ulpine_inference
open Ulpine_proof
open Ulpine_format_1

let read_model_node term reader =
  let node_term = term reader in
  let kind = word reader in
  let sources = several count reader in
  let premise = optional int_of_string reader in
  { kind = kind; node_term = node_term; sources = sources; premise = premise;
    parameters = several count reader }

let read_ratio reader reference =
  let bits = count reader in
  { reference = int_of_string reference; ratio_bits = bits;
    ratio_ends = two (dyadic_of o word) reader }

let rec read_pieces reader =
  match word reader with
    "split" ->
      let middle = dyadic_of(word reader) in
      let lower,upper = two read_pieces reader in Halves(middle,lower,upper)
  | "expand" ->
      let centre = dyadic_of(word reader) in
      let degree,bits = two count reader in Expand(centre,degree,bits,read_pieces reader)
  | "leaf" -> Piece
  | _ -> malformed ()

let read_sweep_node kind reader =
  if kind = "close_round" then Close_round(count reader) else malformed ()

let read_detail name term reader =
  let nodes () = Array.of_list(several (read_model_node term) reader) in
  match name with
    "sweep_error" | "sweep_relative" | "sweep_range" | "sweep_ulps" ->
      read_sweep read_sweep_node term reader
  | "model" ->
      let nodes = nodes () in
      let ratio = optional (read_ratio reader) reader in
      Model { model_nodes = nodes; ratio = ratio; model_boxes = read_boxes ["leaf",()] reader }
  | "taylor" ->
      let nodes = nodes () in
      let reference = optional int_of_string reader in
      Taylor { taylor_nodes = nodes; taylor_reference = reference; pieces = read_pieces reader }
  | _ -> No_detail

let comparisons =
 ["<=",mk_le; "<",mk_lt; ">=",binary `(>=):real->real->bool`; ">",binary `(>):real->real->bool`]

let rec read_condition term reader =
  let side reader =
    match word reader with
      "term" -> term reader
    | "constant" -> constant_of(word reader)
    | _ -> malformed () in
  match word reader with
    "scaled" ->
      list_mk_comb(mk_const("scaled_within",[]),snd(strip_comb(relative term reader constant_of)))
  | kind when List.mem_assoc kind comparisons -> uncurry (assoc kind comparisons) (two side reader)
  | kind -> read_formula_of kind term (read_condition term) reader

let read_later_term kind operand reader =
  let applied f operands = list_mk_comb(f,map (fun a -> a.value) operands),operands in
  let of_one f = applied f [operand reader]
  and of_two f = let a,b = two operand reader in applied f [a; b] in
  match kind with
    "min" | "max" -> of_two(mk_const("real_" ^ kind,[]))
  | "COND" ->
      let condition = read_condition (fun reader -> (operand reader).value) reader in
      let grouped = rand(concl(Ulpine_spelling.regroup REFL condition)) in
      of_two(mk_comb(mk_const("COND",[real_type,aty]),grouped))
  | "ulp" -> of_one(mk_comb(mk_const("ulp",[]),lhand(rounding reader)))
  | "pi" -> let zero = operand reader in mk_const(kind,[]),[zero]
  | _ when Ulpine_functions.is_name kind -> of_one(mk_const(kind,[]))
  | _ -> malformed ()

let certify = certify_with read_later_term read_detail Ulpine_spelling.common_spelling

end;;
