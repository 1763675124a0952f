(* How many bits the products of coefficients deserve. A long product is dear in the kernel, and the
   kth coefficient counts only after its multiplication by h^k. So each product may be rounded as
   coarsely, in absolute terms, as the checker rounds the largest. All sizes here are logarithms. *)

module Ulpine_budget = struct

open Ulpine_number
open Ulpine_interval

(* `level` is the error allowed in the first coefficient, and `step` the size of h. *)
type budget = Full | Sparing of { level: float; step: float }

let guard_bits = 8.0 and least_bits = 12

let size_of c =
  if c.sign = 0 then neg_infinity
  else float_of_int c.top +. Float.log2(Ulpine_approximation.leading_digits(absolute c))

let size a = max (size_of a.low) (size_of a.high)

let greatest_term step measure p =
  itlist (fun a rest -> max (measure a) (rest +. step)) p neg_infinity

let sparing offset level =
  let step = size offset in
  if step = neg_infinity then Full else Sparing { level = level step -. guard_bits; step = step }

let of_product precision offset p q =
  sparing offset (fun step ->
    greatest_term step size p +. greatest_term step size q -. float_of_int precision)

(* A dividend may be a difference, which has lost its leading bits. *)
let of_quotient precision offset p =
  let spread a =
    if Stdlib.abs(a.low.top - a.high.top) > precision then size a
    else size_of(plus a.high (opposite a.low)) in
  sparing offset (fun step ->
    max (greatest_term step size p -. float_of_int precision)
        (greatest_term step spread (butlast p)))

(* The budget of the next coefficient. *)
let later = function
    Full -> Full
  | Sparing b -> Sparing { b with level = b.level -. b.step }

(* Few precisions are used, so that an operand is seldom rounded anew. *)
let product_within budget precision a b =
  match budget with
    Sparing { level = level } when not(is_only_zero a || is_only_zero b) ->
      let wanted = min (float_of_int precision) (max 0.0 (size a +. size b -. level)) in
      let bits = max least_bits ((int_of_float wanted + 4) / 4 * 4) in
      if bits < precision && max (width a.low) (width a.high) > least_bits
      then coarse_product bits a b else interval_product precision a b
  | _ -> interval_product precision a b

end;;
