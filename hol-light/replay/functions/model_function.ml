(* A function in a model: its series, with noise for the width of each coefficient. *)

module Ulpine_model_function = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_polynomial
open Ulpine_model_value
open Ulpine_interval

let coefficient symbols x = around symbols (fst(finite x.lower)) x

(* Zero if the range comes near it, so that the function keeps its scale. *)
let centre_for precision f x =
  let size = interval_of(magnitude x) in
  if compare_numbers (number size.low.mantissa (size.low.exponent + 2)) size.high <= 0 &&
     not(mem (head f) ["ln"; "log2"; "log10"; "cbrt"])
  then zero else centre precision x

(* A value of tm, from |- in_polynomial h tm coefficients and a value of h. *)
let rec horner =
  let parts = rule FIRST_PART and last = clause TAYLOR_VALUES 2 in
  fun symbols bits move tm coefficients th ->
    let a = hd coefficients in
    if tl coefficients == [] then coefficient symbols (enclosure_in tm a (last [tm] [th])) else
    let first,others = CONJ_PAIR(parts [tm] [th]) in
    let rest,equation = CONJ_PAIR others in
    let inner = horner symbols bits move (lhand(concl rest)) (tl coefficients) rest in
    let own = coefficient symbols (enclosure_in (lhand(concl first)) a first) in
    trimmed symbols bits (through equation (value_sum own (value_product move inner)))

let model_value =
  let at = rule(prove
   (`!x f c D R. function_series f (c,c) D R ==> in_interval (x - c) D
                 ==> in_polynomial (x - c) (f x) R`,
    REWRITE_TAC[function_series; IN_POINT] THEN MESON_TAC[REAL_SUB_ADD2])) in
  fun symbols (bits,rounds) a x range ->
    let precision = symbols.interval_bits in
    if rounds = 0 then coefficient symbols range else
    if is_const range.term then trimmed symbols bits (coefficient symbols range) else
    let f = rator range.term in
    let c = centre_for precision f x in
    let offset = subtract precision x (point c) in
    let steps = with_zero(interval_of offset) in
    match Ulpine_expansion.function_series false precision rounds f (only c) steps with
      exception Failure _ -> coefficient symbols range
    | coefficients,series ->
        horner symbols bits (value_difference a (exactly c)) range.term coefficients
               (at [x.term] [series; member steps offset])

end;;
