(* The operations of docs/rules.md on polynomials, which are lists of intervals. Each returns its
   result, with the theorem that relates it to the operands. *)

module Ulpine_coefficients = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_interval
open Ulpine_budget

(* `offset` is the range H of the variable. A sparing ring gives some products fewer bits. *)
type ring = { ring_bits: int; offset: interval; is_sparing: bool }

let lemmas th = Array.of_list(map rule (CONJUNCTS th))

let cuts = lemmas POLYNOMIAL_CUT_RULES and sums = lemmas POLYNOMIAL_SUM_RULES
and products = lemmas POLYNOMIAL_PRODUCT_RULES and quotients = lemmas POLYNOMIAL_QUOTIENT_RULES
and cancels = lemmas POLYNOMIAL_CANCEL_RULES and composes = lemmas POLYNOMIAL_COMPOSE_RULES
and shifts = lemmas POLYNOMIAL_SHIFT_RULES and integrals = lemmas POLYNOMIAL_INTEGRAL_RULES

let list_term =
  let cons = binary `CONS:real#real->(real#real)list->(real#real)list`
  and nil = `[]:(real#real)list` in
  fun p -> List.fold_right (fun a -> cons(interval_term a)) p nil

let offset_term ring = interval_term ring.offset

let minus_one () = only(opposite(power 0))

let unchanged ring p = p,cuts.(0) [offset_term ring; list_term p] []

let rec cut ring n p =
  match p with
    _ when List.compare_length_with p (n + 1) <= 0 -> unchanged ring p
  | a::rest when n > 0 -> let r,th = cut ring (n - 1) rest in a::r,cuts.(1) [interval_term a] [th]
  | _ ->
      let b,th = bound ring (tl p) in
      let c,product = interval_product ring.ring_bits ring.offset b in
      let d,sum = interval_sum ring.ring_bits (hd p) c in [d],cuts.(2) [] [th; product; sum]

and bound ring p = let r,th = cut ring 0 p in hd r,th

let rec rounded_outward ring = function
    [] -> unchanged ring []
  | a::p ->
      let b,first = interval_rounded ring.ring_bits a and r,others = rounded_outward ring p in
      b::r,cuts.(3) [] [first; others]

let rec sum precision p q =
  match p,q with
    [],_ -> q,sums.(0) [list_term q] []
  | _,[] -> p,sums.(1) [list_term p] []
  | a::p,b::q ->
      let c,first = interval_sum precision a b and r,others = sum precision p q in
      c::r,sums.(2) [] [first; others]

let rec scale budget precision a = function
    [] -> [],products.(0) [interval_term a] []
  | b::q ->
      let c,first = product_within budget precision a b
      and r,others = scale (later budget) precision a q in
      c::r,products.(1) [] [first; others]

let rec product_by budget ring n p q =
  let c,shortened = cut ring n q in
  match p with
    a::(_::_ as rest) when n > 0 ->
      let s,scaled = scale budget ring.ring_bits a c
      and u,others = product_by (later budget) ring (n - 1) rest c in
      let r,added = sum ring.ring_bits s (only zero::u) in
      r,products.(3) [] [shortened; scaled; others; added]
  | _ ->
      let a,bounded = bound ring p in
      let r,scaled = scale budget ring.ring_bits a c in
      r,products.(2) [] [bounded; shortened; scaled]

let product ring n p q =
  product_by (if ring.is_sparing then of_product ring.ring_bits ring.offset p q else Full)
             ring n p q

let rec divided ring p b =
  let c,first = interval_quotient ring.ring_bits (hd p) b in
  if tl p == [] then [c],quotients.(0) [offset_term ring] [first] else
  let r,others = divided ring (tl p) b in c::r,quotients.(1) [] [first; others]

let rec quotient_by budget ring n p q =
  let precision = ring.ring_bits in
  match p,q with
    a::p,b::(_::_ as rest) when n > 0 ->
      let c,first = interval_quotient precision a b in
      let minus_c,negated = interval_product precision (minus_one ()) c in
      let s,scaled = scale (later budget) precision minus_c rest in
      let d,added = sum precision p s in
      let r,others = quotient_by (later budget) ring (n - 1) d q in
      c::r,quotients.(3) [] [first; negated; scaled; added; others]
  | _ ->
      let p,shortened = cut ring n p and b,bounded = bound ring q in
      let r,th = divided ring p b in r,quotients.(2) [] [shortened; bounded; th]

let quotient ring n p =
  quotient_by (if ring.is_sparing then of_quotient ring.ring_bits ring.offset p else Full) ring n p

(* Divides after taking off common zeros; `restore` puts one back. *)
let rec cancelling divide restore p q =
  match p,q with
    a::(_::_ as p),b::(_::_ as q) when is_only_zero a && is_only_zero b ->
      let r,th = cancelling divide restore p q in r,restore th
  | _ -> divide p q

let cancelled_quotient ring n p q =
  let h = ring.offset in
  if h.low.sign <= 0 && h.high.sign >= 0 then quotient ring n p q else
  let distinct =
    if h.low.sign > 0 then DISJ1 (below zero h.low) (mk_lt h.high.literal real_zero)
    else DISJ2 (mk_lt real_zero h.low.literal) (below h.high zero) in
  cancelling (quotient ring n) (fun th -> cancels.(0) [] [distinct; th]) p q

let ratio ring n =
  cancelling (fun p q -> let r,th = quotient ring n p q in r,cancels.(1) [] [th])
             (fun th -> cancels.(2) [] [th])

let rec compose ring n f p =
  let is_one c = compare_numbers c (power 0) = 0 in
  match f,p with
    _,[a] when is_one a.low && is_one a.high -> f,composes.(1) [offset_term ring; list_term f] []
  | [b],_ -> f,composes.(0) [offset_term ring; interval_term b; list_term p] []
  | _ ->
      let s,inner = compose ring (n - 1) (tl f) p in
      let r,th = product ring (n - 1) p s in hd f::r,composes.(2) [interval_term(hd f)] [inner; th]

let rec shift precision m = function
    [a] -> [a],shifts.(0) [interval_term m; interval_term a] []
  | p ->
      let s,inner = shift precision m (tl p) in
      let u,scaled = scale Full precision m s in
      let r,added = sum precision (hd p::s) u in r,shifts.(1) [] [inner; scaled; added]

(* Divides the coefficients by k + 1, k + 2 and so on. *)
let rec integral precision k = function
    [] -> [],integrals.(0) [mk_small_numeral k] []
  | a::g ->
      let divisor,value = Ulpine_constant.dyadic_value(Ulpine_power_series.of_natural(k + 1)) in
      let c,first = interval_quotient precision a (only divisor)
      and r,others = integral precision (k + 1) g in
      c::r,integrals.(1) [] [Ulpine_power_series.successor k; value; first; others]

end;;
