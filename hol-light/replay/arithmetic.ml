(* Exact sums, products and comparisons of literals, as theorems. The boxes of a sweep share many of
   their numbers, so each theorem is kept until `forget`. *)

module Ulpine_arithmetic = struct

open Ulpine_inference
open Ulpine_number

let resets = ref [forget_numbers]

let forget () = do_list (fun reset -> reset ()) !resets

let new_table () =
  let table = Hashtbl.create 4096 in
  resets := (fun () -> Hashtbl.reset table)::!resets; table

let pair a b = a.key * 1000000007 + b.key

let numeral x = lhand x.literal

let numeral_sum = binary `(+):num->num->num`

let numeral_product = binary `( * ):num->num->num`

let numeral_le = binary `(<=):num->num->bool`

let numeral_lt = binary `(<):num->num->bool`

(* |- x = dyadic n e, for a positive x whose exponent is at least e. *)
let aligned =
  let none,more = CONJ_PAIR DYADIC_ZEROS and shift = rule DYADIC_SHIFT in
  let bits = `m:num` and successor = `SUC` and append_zero = rule more in
  let by_count = Hashtbl.create 64 and by_exponents = new_table () in
  let rec zeros k = memoised by_count k (fun () ->
    if k = 0 then SPEC bits none
    else append_zero [] [zeros(k - 1); NUM_SUC_CONV(mk_comb(successor,mk_small_numeral(k - 1)))]) in
  fun e x ->
    if x.exponent = e then REFL x.literal else
    INST [rand(numeral x),bits] (memoised by_exponents (x.exponent,e) (fun () ->
      settle(shift [exponent_term x.exponent; exponent_term e] [zeros(x.exponent - e)])))

let aligned_numeral th = lhand(rand(concl th))

(* Compares positive numbers digit by digit. *)
let compare_digits lemma relation conversion a b =
  let e = min a.exponent b.exponent in
  let first = aligned e a and second = aligned e b in
  lemma [] [first; second; conversion(relation (aligned_numeral first) (aligned_numeral second))]

(* |- a < b *)
let below =
  let table = new_table () and positive = rule DYADIC_POS and far = rule DYADIC_FAR
  and near = compare_digits (clause DYADIC_ORDER 2) numeral_lt NUM_LT_CONV
  and mirrored = linear `!a b. b < a ==> --a < --b` and negative = linear `!a. &0 < a ==> --a < &0`
  and through_zero = linear `!a b. a < &0 ==> &0 < b ==> a < b` in
  let rec below a b = memoised table (pair a b) (fun () ->
    if compare_numbers a b >= 0 then failwith "a bound is too tight"
    else if a.sign = 0 then positive [rand(rand(numeral b)); rand b.literal] []
    else if b.sign = 0 then negative [] [below zero (opposite a)]
    else if b.sign < 0 then mirrored [] [below (opposite b) (opposite a)]
    else if a.sign < 0 then through_zero [] [below a zero; below zero b]
    else if b.exponent <= a.top + 16 then near a b
    else settle(far [rand(rand(numeral b)); rand b.literal] [below a (power a.top)])) in
  below

(* |- a <= b *)
let at_most =
  let table = new_table () and same = rule RULE_CONSTANT and strict = rule REAL_LT_IMP_LE
  and near = compare_digits (clause DYADIC_ORDER 1) numeral_le NUM_LE_CONV
  and mirrored = linear `!a b. b <= a ==> --a <= --b` in
  let rec at_most a b = memoised table (pair a b) (fun () ->
    let order = compare_numbers a b in
    if order = 0 then same [a.literal] []
    else if order < 0 && b.sign < 0 then mirrored [] [at_most (opposite b) (opposite a)]
    else if order < 0 && a.sign > 0 && b.exponent <= a.top + 16 then near a b
    else strict [] [below a b]) in
  at_most

(* The next three return c with |- --a = c, |- a + b = c and |- a * b = c. *)

let exact_negation =
  let twice = rule REAL_NEG_NEG in
  fun a ->
    let c = opposite a in
    c,(if a.sign > 0 then REFL c.literal
       else if a.sign = 0 then REAL_NEG_0 else twice [c.literal] [])

let exact_sum =
  let table = new_table () and digits = rule DYADIC_ADD
  and left_zero = rule REAL_ADD_LID and right_zero = rule REAL_ADD_RID
  and cancelled = rule REAL_ADD_RINV and swapped = linear `!a b c. b + a = c ==> a + b = c`
  and mirrored = linear `!a b c. a + b = c ==> --a + --b = --c`
  and reduced = linear `!a b c. c + b = a ==> a + --b = c`
  and reversed = linear `!a b c. a + c = b ==> a + --b = --c` in
  let of_positives a b c =
    let e = min a.exponent b.exponent in
    let first = aligned e a and second = aligned e b in
    digits [] [first; second; aligned e c;
               NUM_ADD_CONV(numeral_sum (aligned_numeral first) (aligned_numeral second))] in
  let rec sum a b = memoised table (pair a b) (fun () ->
    let c = plus a b in
    c,(if a.sign = 0 then left_zero [b.literal] []
       else if b.sign = 0 then right_zero [a.literal] []
       else if a.sign < 0 && b.sign < 0 then mirrored [] [snd(sum (opposite a) (opposite b))]
       else if a.sign < 0 then swapped [] [snd(sum b a)]
       else if b.sign > 0 then of_positives a b c
       else if c.sign = 0 then cancelled [a.literal] []
       else if c.sign > 0 then reduced [] [of_positives c (opposite b) a]
       else reversed [] [of_positives a (opposite c) (opposite b)])) in
  sum

let exact_product =
  let table = new_table () and exponents = Hashtbl.create 1024 and digits = rule DYADIC_MUL
  and left_zero = rule REAL_MUL_LZERO and right_zero = rule REAL_MUL_RZERO
  and swapped = linear `!a b c. b * a = c ==> a * b = c`
  and left_negative = linear `!a b c. a * b = c ==> --a * b = --c`
  and right_negative = linear `!a b c. a * b = c ==> a * --b = --c`
  and both_negative = linear `!a b c. a * b = c ==> --a * --b = c`
  and integer_sum = binary `(+):int->int->int` in
  let of_positives a b =
    digits [] [NUM_MULT_CONV(numeral_product (numeral a) (numeral b));
               memoised exponents (a.exponent,b.exponent) (fun () ->
                 INT_ADD_CONV(integer_sum (rand a.literal) (rand b.literal)))] in
  let rec product a b = memoised table (pair a b) (fun () ->
    number (a.mantissa */ b.mantissa) (a.exponent + b.exponent),
    (if a.sign = 0 then left_zero [b.literal] []
     else if b.sign = 0 then right_zero [a.literal] []
     else if a.sign < 0 || b.sign < 0 then
       (if a.sign > 0 then right_negative else if b.sign > 0 then left_negative else both_negative)
         [] [snd(product (absolute a) (absolute b))]
     else if a.key > b.key then swapped [] [snd(product b a)]
     else of_positives a b)) in
  product

(* |- a * b <= c *)
let product_at_most =
  let chain = linear `!p q c. p = q ==> q <= c ==> p <= c` in
  fun a b c -> let q,th = exact_product a b in chain [] [th; at_most q c]

(* |- c <= a * b *)
let product_at_least =
  let chain = linear `!p q c. p = q ==> c <= q ==> c <= p` in
  fun a b c -> let q,th = exact_product a b in chain [] [th; at_most c q]

end;;
