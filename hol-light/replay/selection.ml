(* Enclosures of min, max, if and ulp. *)

module Ulpine_selection = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure
open Ulpine_rounding

let ranges = Array.init 7 (fun i -> clause SELECTION_RANGE (i + 1))

(* Encloses tm, from |- x = tm \/ y = tm. *)
let either alternatives x y =
  let first,second = dest_disj(concl alternatives) in
  join alternatives (transfer (ASSUME first) x) (transfer (ASSUME second) y)

let choice tm x y =
  { (either (ranges.(2) [lhand(rator tm); x.term; y.term] []) x y) with term = tm }

let extremum tm x y =
  let terms = [x.term; y.term] and none = unbounded tm in
  let by n = Option.map (fun (c,th) -> c,ranges.(n) terms [th]) in
  let one,first,second =
    if head tm = "real_min"
    then 0,{ none with upper = by 3 x.upper },{ none with upper = by 4 y.upper }
    else 1,{ none with lower = by 5 x.lower },{ none with lower = by 6 y.lower } in
  intersect (intersect first second) (either (ranges.(one) terms []) x y)

(* If the extremum tm is always one of its operands: whether it is the left one, and the proof. *)
let taken =
  let lemmas = Array.init 4 (fun i -> clause SELECTION_TAKEN (i + 1)) in
  let order x y =
    let high = finite x.upper and low,above = finite y.lower in
    if compare_numbers (fst high) low > 0 then None
    else Some(transitive [] [snd(weaken Upper low high); above]) in
  fun tm x y ->
    let by n th = Some(n land 1 = 0,lemmas.(n) [x.term; y.term] [th])
    and is_min = head tm = "real_min" in
    match order x y,order y x with
      Some th,_ -> by (if is_min then 0 else 3) th
    | _,Some th -> by (if is_min then 1 else 2) th
    | None,None -> None

(* From |- min x y <= z /\ z <= max x y: s in [0, 1], with |- z = s * x + (&1 - s) * y. *)
let mean =
  let lemma = rule MEAN_WEIGHT in
  fun between ->
    let lower,rest = CONJ_PAIR(lemma [] [between]) in
    let upper,equation = CONJ_PAIR rest in
    { term = rand(concl lower); lower = Some(zero,lower);
      upper = Some(power 0,transitive [] [upper; snd(finite (unit ()).upper)]) },equation

(* Encloses ulp f a, from an enclosure of abs a. *)
let ulp_range =
  let lemmas = Array.init 5 (fun i -> clause ULP_RANGE (i + 1)) and mk_ulp = binary `ulp`
  and spacing = curry mk_comb `least_spacing`
  and evaluated = REWRITE_CONV[least_spacing; DYADIC_POWER2] in
  fun r a size ->
    let terms = [a; r.format] in
    let at_zero lemma premises =
      let value = evaluated(spacing r.format) in
      number_of_literal(rand(concl value)),lemma terms (value::premises)
    and in_binade lemma n binade th =
      let k = last_place_at r binade in
      power k,settle(lemma (terms @ [exponent_term n; exponent_term k]) [th]) in
    let lower =
      match size.lower with
        Some(m,th) when m.sign > 0 ->
          in_binade lemmas.(1) (m.top - 1) m.top (snd(weaken Lower (power(m.top - 1)) (m,th)))
      | _ -> at_zero lemmas.(0) []
    and upper =
      match r.precision,size.upper with
        None,_ -> Some(power(last_place_at r 0),lemmas.(4) [a; rand r.format] [])
      | _,None -> None
      | _,Some(m,_) when m.sign <= 0 -> Some(at_zero lemmas.(3) [nonpositive size])
      | _,Some(m,_) -> Some(in_binade lemmas.(2) m.top m.top (strictly_below (power m.top) size)) in
    { term = mk_ulp r.format a; lower = Some lower; upper = upper }

(* A rounding to the format of ulp f a. *)
let rounding_of_ulp tm = rounding_to (lhand tm) `Round_ne`

end;;
