(* Exact arithmetic on rationals, as theorems. HOL Light's own writes out each power of two and
   cancels after multiplying. Here exponents stay symbolic, and common factors go first. *)

module Ulpine_rational = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_constant

(* A rational is a pair of numbers a, b with b positive, and stands for the term a / b. Each
   operation returns one in lowest terms, where b is an odd integer, with |- ... = a / b. *)
let mk_rational (a,b) = mk_div a.literal b.literal

let common_factor a b = number (gcd_num (abs_num a.mantissa) b.mantissa) b.exponent

let cofactor a g = number (quo_num a.mantissa g.mantissa) (a.exponent - g.exponent)

(* a g and b g, with |- (a g) / (b g) = a / b *)
let expanded =
  let lemma = rule(prove(`!a b g c d. a * g = c ==> b * g = d ==> &0 < g ==> c / d = a / b`,
    REPEAT GEN_TAC THEN REPLICATE_TAC 2 (DISCH_THEN(SUBST1_TAC o SYM)) THEN
    REWRITE_TAC[real_div; REAL_INV_MUL] THEN SPEC_TAC(`inv b`,`i:real`) THEN
    CONV_TAC REAL_FIELD)) in
  fun (a,b) g ->
    if g.key = (power 0).key then (a,b),REFL(mk_rational(a,b)) else
    let c,above = exact_product a g and d,under = exact_product b g in
    (c,d),lemma [] [above; under; below zero g]

let reduced (a,b) =
  let g = common_factor a b in
  let lowest = cofactor a g,cofactor b g in lowest,snd(expanded lowest g)

let rational_sum =
  let lemma = rule(prove(`!x y p q l s r. p / l = x ==> q / l = y ==> p + q = s ==> s / l = r
                                          ==> x + y = r`,
                         MESON_TAC[real_div; REAL_ADD_RDISTRIB])) in
  fun (a,b) (c,d) ->
    let g = common_factor b d in
    let (p,l),first = expanded (a,b) (cofactor d g)
    and (q,_),second = expanded (c,d) (cofactor b g) in
    let s,sum = exact_sum p q in
    let r,lowest = reduced(s,l) in r,lemma [] [first; second; sum; lowest]

let rational_product =
  let lemma = rule(prove
   (`!a b c d p q r s e f. a / d = p / q ==> c / b = r / s ==> p * r = e ==> q * s = f
                           ==> (a / b) * (c / d) = e / f`,
    REPEAT GEN_TAC THEN SUBST1_TAC(REAL_ARITH `(a / b) * (c / d) = (a / d) * (c / b)`) THEN
    REPLICATE_TAC 2 (DISCH_THEN SUBST1_TAC) THEN REPEAT(DISCH_THEN(SUBST1_TAC o SYM)) THEN
    REWRITE_TAC[real_div; REAL_INV_MUL; REAL_MUL_AC])) in
  fun (a,b) (c,d) ->
    let (p,q),first = reduced(a,d) and (r,s),second = reduced(c,b) in
    let e,above = exact_product p r and f,under = exact_product q s in
    (e,f),lemma [] [first; second; above; under]

let rational_difference =
  let lemma = rule(prove(`!x b c d r. --c = b ==> x + b / d = r ==> x - c / d = r`,
                         MESON_TAC[real_sub; real_div; REAL_MUL_LNEG])) in
  fun x (c,d) ->
    let b,negation = exact_negation c in
    let r,sum = rational_sum x (b,d) in r,lemma [] [negation; sum]

(* The value of a small expression: sums, differences and products of constants and rationals. *)
let rec rational_value tm =
  let of_operands operation =
    let x,left = rational_value(lhand tm) and y,right = rational_value(rand tm) in
    let r,th = operation x y in r,TRANS (MK_COMB(AP_TERM (rator(rator tm)) left,right)) th in
  match head tm with
    "real_add" -> of_operands rational_sum
  | "real_sub" -> of_operands rational_difference
  | "real_mul" when head(rand tm) <> "real_pow" -> of_operands rational_product
  | "real_div" when head(rand tm) = "dyadic" ->
      (number_of_literal(lhand tm),number_of_literal(rand tm)),REFL tm
  | _ -> let a,b,th = fraction tm in let r,lowest = reduced(a,b) in r,TRANS th lowest

(* |- x <= y, for such expressions. *)
let value_at_most =
  let chain = linear `!x y d. y - x = d ==> &0 <= d ==> x <= y` and quotient = rule REAL_LE_DIV in
  fun x y ->
    let (a,b),th = rational_value(mk_sub y x) in
    chain [] [th; quotient [] [CONJ (at_most zero a) (at_most zero b)]]

end;;
