(* The value and the range of each kind of node of a model. *)

module Ulpine_model_node = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure
open Ulpine_rounding
open Ulpine_proof
open Ulpine_polynomial
open Ulpine_model_value

(* A node on its way to a value. `given` is its premise, or an input's range in the box. *)
type making =
  { symbols: symbols; node: model_node; earlier: (value * enclosure) list; given: fact Lazy.t }

let malformed () = failwith "a malformed node"

let operand m = match m.earlier with [a] -> a | _ -> malformed ()

let bits_of m = match m.node.parameters with [bits] -> bits | _ -> malformed ()

let effort_of m = match m.node.parameters with [bits; rounds] -> bits,rounds | _ -> malformed ()

let precision_of m = m.symbols.interval_bits

let given_range m = trim (precision_of m) (enclosure_of(Lazy.force m.given))

let input m = let x = given_range m in new_symbol m.symbols Input_symbol None x,x

let centred m = let x = given_range m in around m.symbols (centre (precision_of m) x) x,x

let constant m =
  let x = enclosure_of(Lazy.force m.given) in
  let low = fst(finite x.lower) in
  (if compare_numbers low (fst(finite x.upper)) = 0 then Literal low,pinned x
   else around m.symbols low x),
  given_range m

let operation =
  let same = clause RULE_ABS_SIGN 1 and mirrored = clause RULE_ABS_SIGN 2
  and quotient = clause MODEL_SERIES 5 in
  fun m ->
    let tm = m.node.node_term and ranges = map snd m.earlier in
    let is_square = head tm = "real_mul" && length(uniq m.node.sources) = 1 in
    let range =
      Ulpine_functions.operate (precision_of m) tm (if is_square then [hd ranges] else ranges) in
    (match head tm,m.earlier with
       "real_neg",[a,_] -> value_negation a
     | "real_abs",[a,x] when is_nonnegative x -> through (same [x.term] [nonnegative x]) a
     | "real_abs",[a,x] when is_nonpositive x ->
         through (mirrored [x.term] [nonpositive x]) (value_negation a)
     | "real_abs",[_] -> noise m.symbols range
     | "sqrt",[a,x] -> Ulpine_model_series.square_root m.symbols (effort_of m) a x
     | "real_add",[a,_; b,_] -> value_sum a b
     | "real_sub",[a,_; b,_] -> value_difference a b
     | "real_mul",[a,_; b,_] -> value_product a b
     | "real_div",[a,x; b,y] ->
         through (quotient [x.term; y.term] [])
                 (value_product a (Ulpine_model_series.reciprocal m.symbols (effort_of m) b y))
     | name,[a,x] when Ulpine_functions.is_name name ->
         (Ulpine_functions.loaded ()).model_value m.symbols (effort_of m) a x range
     | _ -> malformed ()),
    range

let round m =
  let a,x = operand m and tm = m.node.node_term in
  let r = rounding_of tm in with_offset m.symbols tm a (round_error r x),round_range r x

(* The relative error of a rounding of the normal x, as `with_ratio` takes it. *)
let normal_ratio =
  let of_quotient = rule RULE_RELATIVE_OF_QUOTIENT
  and to_quotient = rule RULE_QUOTIENT_OF_RELATIVE in
  fun precision r x size ->
    let usual,equation = witness(round_relative r x.term (normal_by_size r x.term size)) in
    if not(excludes_zero x) then usual,equation else
    intersect (divide precision (round_error r x) x)
              (transfer (to_quotient [] [equation; nonzero x]) usual),
    of_quotient [mk_rounded r x.term; x.term] [nonzero x]

(* A value of tm, a rounding that may underflow, from one of its operand. *)
let underflowing =
  let relative = clause MODEL_UNDERFLOW 1 and absolute = clause MODEL_UNDERFLOW 2
  and normal = `rounds_normally` and spaced = `spaced_within` in
  fun symbols r tm a ->
    let x = rand tm and p = lhand r.format and e = rand r.format in
    let supposing predicate k = ASSUME(list_mk_comb(predicate,[r.format; x; k])) in
    let is_normal = supposing normal p and is_small = supposing spaced e in
    let usual = round_relative r x is_normal and terms = [x; p; e; r.direction] in
    let low,high = relative_ends(concl usual)
    and s,small = error_of_spacing r x (dest_integer e) is_small in
    let ratio = relative terms [DISCH (concl is_normal) usual; at_most low zero; at_most zero high]
    and error = absolute terms [DISCH (concl is_small) small; at_most zero s] in
    let part = with_ratio symbols a (witness ratio) in
    with_offset symbols tm part (symmetric (mk_sub tm (valued part)) (s,error))

let round_relative m =
  let a,x = operand m and tm = m.node.node_term in
  let r = rounding_of tm and size = magnitude x in
  (if is_normal r size then with_ratio m.symbols a (normal_ratio (precision_of m) r x size)
   else underflowing m.symbols r tm a),
  round_range r x

(* Encloses the node's term t, from enclosures of a and of t - a. *)
let displaced =
  let lemma = rule SWEEP_CENTRED in
  fun m x error -> transfer (lemma [m.node.node_term; x.term] []) (add (precision_of m) x error)

let offset m =
  let a,x = operand m and error = given_range m in
  with_offset m.symbols m.node.node_term a error,displaced m x error

let scale =
  let lemma = rule RULE_RELATIVE_ERROR in
  fun m ->
    let a,x = operand m and error,equation = witness(theorem_of(Lazy.force m.given)) in
    let error = trim (precision_of m) error in
    with_ratio m.symbols a (error,equation),
    displaced m x (transfer (lemma [] [equation]) (multiply (precision_of m) x error))

let equal m =
  let a,x = operand m and equation = theorem_of(Lazy.force m.given) in
  through equation a,transfer (SYM equation) x

let restrict m =
  let a,x = operand m and y = given_range m in
  if aconv x.term y.term then a,intersect x y else malformed ()

let tighten m =
  let a,x = operand m in a,intersect x (value_bound m.symbols (unfolded (bits_of m) a))

let trim m = let a,x = operand m in trimmed m.symbols (bits_of m) a,x

let name m = let a,x = operand m in new_symbol m.symbols Name_symbol (Some a) x,x

let kinds =
 ["input",input; "centred",centred; "constant",constant; "operation",operation; "round",round;
  "round_relative",round_relative; "offset",offset; "scale",scale; "equal",equal;
  "restrict",restrict; "tighten",tighten; "trim",trim; "name",name]

let is_input node = node.kind = "input" || node.kind = "centred"

(* The results speak of the node's very term: a copy would be copied in turn by its users. *)
let make m =
  let tm = m.node.node_term in
  let value,range = (try assoc m.node.kind kinds with Failure _ -> malformed ()) m in
  if aconv tm (valued value) then through (REFL tm) value,{ range with term = tm } else malformed ()

end;;
