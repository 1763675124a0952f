(* Sums a power series by Horner's rule. A later term counts for less, and gets fewer bits. *)

module Ulpine_power_series = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure
open Ulpine_expression

let successor =
  let table = Hashtbl.create 64 and operator = `SUC` in
  fun n -> memoised table n (fun () -> NUM_SUC_CONV(mk_comb(operator,mk_small_numeral n)))

let of_natural = let operator = `real_of_num` in fun n -> mk_comb(operator,mk_small_numeral n)

let inverse_factorial =
  let table = new_table () and next = clause INVERSE_FACTORIAL 2 in
  let rec enclose precision n = memoised table (precision,n) (fun () ->
    if n = 0 then transfer (CONJUNCT1 INVERSE_FACTORIAL) (unit ())
    else transfer (next [] [successor(n - 1)])
                  (divide precision (enclose precision (n - 1)) (whole_number(of_natural n)))) in
  enclose

let no_function _ = failwith "a series has no function"

(* Encloses c n. Near precisions share their coefficients. *)
let coefficient =
  let table = new_table () and evaluated = BETA_CONV THENC NUM_REDUCE_CONV in
  fun precision c ->
    let precision = (precision + 15) / 16 * 16 in
    let values = memoised table (precision,c) (fun () -> Hashtbl.create 16) in
    fun n -> memoised values n (fun () ->
      let th = evaluated(mk_comb(c,mk_small_numeral n)) in
      let value = rand(concl th) in
      transfer (SYM th)
        (if head value = "inverse_factorial"
         then inverse_factorial precision (dest_small_numeral(rand value))
         else enclose_expression no_function precision [] value))

(* An n with abs x < 2^n. *)
let top_of x =
  match ends x with
    Some a,Some b -> itlist (fun c -> if c.sign = 0 then I else max c.top) [a; b] (-(1 lsl 40))
  | _ -> failwith "a bound is infinite"

(* Encloses y, from !x. ... is_series c b y m z. Two terms at least are summed, so that a tiny y is
   known to lie on one side of the first. *)
let sum_series =
  let start = clause SERIES_HORNER 1 and step = clause SERIES_HORNER 2
  and finish = clause SERIES_HORNER 3 and two = `&2` in
  fun theorem precision x ->
    let known = [variable_x,x] in
    let series,pattern = instantiate no_function precision known theorem [] in
    let argument n = el n (snd(strip_comb pattern)) in
    let c = coefficient precision (argument 0) and b = coefficient precision (argument 1)
    and m = enclose_expression no_function precision known (argument 3)
    and z = enclose_expression no_function precision known (argument 4) in
    let needed n = precision + top_of(b n) + n * top_of z in
    let bits n = max 4 (min precision (needed n + 2)) in
    let rec count n = if needed n < 0 then n else count(n + 1) in
    let last = count 2 in
    let bound,equation = CONJ_PAIR(start [mk_small_numeral last] [series]) in
    let size,above = finite (multiply 4 (whole_number two) (b last)).upper in
    let rec descend n t th =
      if n = 0 then transfer (finish [t.term] [th]) (multiply precision m t) else
      let next = add (bits(n - 1)) (c(n - 1)) (multiply (bits n) (trim (bits n) z) t) in
      descend (n - 1) next (step [t.term] [th; successor(n - 1)]) in
    descend last (symmetric (rand(lhand(concl bound))) (size,transitive [] [bound; above])) equation

end;;
