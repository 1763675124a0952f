(* Finite intervals, and operations on them that prove facts about all their members. The ends are
   those that the same operations on enclosures give. *)

module Ulpine_interval = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure

type interval = { low: number; high: number }

let interval_term =
  let pair = binary `(,):real->real->real#real` in fun a -> pair a.low.literal a.high.literal

let only c = { low = c; high = c }

let is_only_zero a = a.low.sign = 0 && a.high.sign = 0

let with_zero a = { low = least a.low zero; high = greatest a.high zero }

let interval_of x = { low = fst(finite x.lower); high = fst(finite x.upper) }

(* |- in_interval x a, for an a that contains the enclosure. *)
let member =
  let lemma = clause IN_INTERVAL 1 in
  fun a x -> lemma [x.term] (bounds(widen (Some a.low,Some a.high) x))

(* From |- in_interval tm a. *)
let enclosure_in =
  let lower = clause IN_INTERVAL 2 and upper = clause IN_INTERVAL 3 in
  fun tm a th ->
    { term = tm; lower = Some(a.low,lower [tm] [th]); upper = Some(a.high,upper [tm] [th]) }

(* A variable that is assumed to be in a: that assumption, and its enclosure. *)
let any_member =
  let predicate = binary `in_interval` in
  fun variable a ->
    let assumption = predicate variable (interval_term a) in
    assumption,enclosure_in variable a (ASSUME assumption)

(* |- !variable. assumption ==> ... *)
let for_all (assumption,x) th = GEN x.term (DISCH assumption th)

let kept_operation operation =
  let table = new_table () in
  fun precision a b -> memoised table (precision,a.low.key,a.high.key,b.low.key,b.high.key)
                                (fun () -> operation precision a b)

let literals intervals = flat(map (fun a -> [a.low.literal; a.high.literal]) intervals)

(* c with |- c <= a + b, or |- a + b <= c. *)
let sum_toward =
  let lower = linear `!p q c. p = q ==> c <= q ==> c <= p`
  and upper = linear `!p q c. p = q ==> q <= c ==> p <= c` in
  fun side precision a b ->
    if a.sign <> 0 && b.sign <> 0 && Stdlib.abs(a.top - b.top) > precision + 8 then
      let sum = add precision (point a) (point b) in
      finite(if side = Lower then sum.lower else sum.upper) else
    let exact,th = exact_sum a b in
    let c = to_precision side precision exact in
    c,(if side = Lower then lower [] [th; at_most c exact] else upper [] [th; at_most exact c])

(* The next three return c with |- interval_sum a b c, and so on. *)

let interval_sum =
  let lemma = rule INTERVAL_SUM in
  kept_operation(fun precision a b ->
    let low,under = sum_toward Lower precision a.low b.low
    and high,over = sum_toward Upper precision a.high b.high in
    let c = { low = low; high = high } in c,lemma (literals [a; b; c]) [under; over])

let interval_product =
  let lemmas = Array.init 6 (fun i -> clause INTERVAL_PRODUCT (i + 1))
  and swapped = rule INTERVAL_PRODUCT_SYM in
  let rec product precision a b =
    let by n signs lows highs =
      let extreme side choose corners =
        to_precision side precision
                     (end_itlist choose (map (fun (x,y) -> fst(exact_product x y)) corners)) in
      let c = { low = extreme Lower least lows; high = extreme Upper greatest highs } in
      c,lemmas.(n) (literals [a; b; c])
                   (signs @ map (fun (x,y) -> product_at_least x y c.low) lows @
                    map (fun (x,y) -> product_at_most x y c.high) highs)
    and plus x = at_most zero x.low and minus x = at_most x.high zero
    and mixed x = [at_most x.low zero; at_most zero x.high]
    and sign x = if x.low.sign >= 0 then 1 else if x.high.sign <= 0 then -1 else 0 in
    match sign a,sign b with
      1,1 -> by 0 [plus a; plus b] [a.low,b.low] [a.high,b.high]
    | 1,-1 -> by 1 [plus a; minus b] [a.high,b.low] [a.low,b.high]
    | -1,-1 -> by 2 [minus a; minus b] [a.high,b.high] [a.low,b.low]
    | 1,0 -> by 3 (plus a::mixed b) [a.high,b.low] [a.high,b.high]
    | -1,0 -> by 4 (minus a::mixed b) [a.low,b.high] [a.low,b.low]
    | 0,0 -> by 5 (mixed b) [a.low,b.high; a.high,b.low] [a.low,b.low; a.high,b.high]
    | _ -> let c,th = product precision b a in c,swapped [] [th] in
  kept_operation product

let interval_quotient =
  let lemma = rule INTERVAL_QUOTIENT and mirrored = rule INTERVAL_QUOTIENT_NEGATIVE in
  let by_positive precision a b =
    let above x = if x.sign = 0 then x
                  else quotient_above precision x (if x.sign > 0 then b.low else b.high) in
    let c = { low = opposite(above(opposite a.low)); high = above a.high } in
    c,lemma (literals [a; b; c])
            [below zero b.low;
             product_at_most c.low b.low a.low; product_at_most c.low b.high a.low;
             product_at_least c.high b.low a.high; product_at_least c.high b.high a.high] in
  let minus a = { low = opposite a.high; high = opposite a.low } in
  kept_operation(fun precision a b ->
    if b.low.sign > 0 then by_positive precision a b
    else if b.high.sign >= 0 then failwith "a divisor may be zero" else
    let c,th = by_positive precision (minus a) (minus b) in
    c,mirrored [] (map (snd o exact_negation) [a.low; a.high; b.low; b.high] @ [th]))

(* b with |- interval_subset a b *)
let interval_rounded =
  let table = new_table () and lemma = clause INTERVAL_SUBSET 1 in
  fun precision a -> memoised table (precision,a.low.key,a.high.key) (fun () ->
    let b = { low = to_precision Lower precision a.low;
              high = to_precision Upper precision a.high } in
    b,lemma (literals [a; b]) [at_most b.low a.low; at_most a.high b.high])

(* A product whose operands are rounded first. *)
let coarse_product =
  let lemma = clause INTERVAL_SUBSET 2 in
  fun precision a b ->
    let a,first = interval_rounded precision a and b,second = interval_rounded precision b in
    let c,th = interval_product precision a b in c,lemma [] [first; second; th]

end;;
