(* The rules on ranges, magnitudes and nonzero terms. *)

module Ulpine_rules_ranges = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_constant
open Ulpine_enclosure
open Ulpine_proof

let anything step =
  let tm = subject step in
  Enclosed(if head tm = "real_abs" then magnitude(unbounded(rand tm)) else unbounded tm)

let constant step = Enclosed(enclose (subject step) (claimed_ends step) (ordered false))

let operation step =
  match step.facts with
    [Enclosed x; Enclosed y; Holds distinct] -> Enclosed(divide_nonzero step.bits distinct x y)
  | operands -> Enclosed(operate step.bits (subject step) (map enclosure_of operands))

let intersection =
  let lemma = rule RULE_INTERSECT in
  let either (a,b) (c,d) =
    if compare_numbers a b <= 0 then DISJ1 (at_most a b) (mk_le c.literal d.literal)
    else DISJ2 (mk_le a.literal b.literal) (at_most c d) in
  fun step ->
    match step.facts with
      [Holds first; Holds second] ->
        let l,h = relative_ends(proposition step)
        and lo,hi = relative_ends(concl first) and lo',hi' = relative_ends(concl second) in
        Holds(lemma [] [first; second; either (l,lo) (l,lo'); either (hi,h) (hi',h); at_most l h])
    | _ -> Enclosed(intersect (range_at step 0) (range_at step 1))

let empty =
  let lemma = rule RULE_EMPTY in
  fun step ->
    let x = range_at step 0 in
    Holds(lemma [] (bounds x @ [below (fst(finite x.upper)) (fst(finite x.lower))]))

let nonzero_clash =
  let lemma = rule RULE_NONZERO_CLASH in
  fun step -> Holds(lemma [] [theorem_at step 0; pinned(range_at step 1)])

(* Encloses tm from |- below <= tm and |- tm <= above. *)
let between tm (under,low) (over,high) =
  { term = tm; lower = Option.map (fun (c,th) -> c,transitive [] [th; under]) low.lower;
    upper = Option.map (fun (c,th) -> c,transitive [] [over; th]) high.upper }

let range_of_magnitude =
  let positive = clause RULE_RANGE_OF_MAGNITUDE 1 and negative = clause RULE_RANGE_OF_MAGNITUDE 2
  and under = clause RULE_RANGE_OF_MAGNITUDE 3 and over = clause RULE_RANGE_OF_MAGNITUDE 4
  and negated = linear `!m c l. --m = c ==> c < l ==> --m < l` in
  fun step ->
    let x = range_at step 0 and size = range_at step 1 in
    let signed =
      match x.lower,x.upper,size.lower with
        Some(l,above),_,Some(m,far) when compare_numbers (opposite m) l < 0 ->
          let c,exact = exact_negation m in
          transfer (positive [x.term] [above; far; negated [] [exact; below c l]]) size
      | _,Some(h,beneath),Some(m,far) when compare_numbers h m < 0 ->
          transfer (negative [x.term] [beneath; far; below h m]) (negate size)
      | _ -> between x.term (under [x.term] [],negate size) (over [x.term] [],size) in
    Enclosed(intersect x signed)

let magnitude_operation =
  let lemmas = Array.init 6 (fun i -> clause RULE_MAGNITUDE_OPERATION (i + 1)) in
  fun step ->
    let tm = subject step and x = range_at step 0 in
    let lemma n premises = lemmas.(n - 1) (snd(strip_comb(rand tm))) premises in
    let of_sum n y =
      let under,over = CONJ_PAIR(lemma n []) in
      between tm (under,magnitude(subtract step.bits x y)) (over,add step.bits x y) in
    Enclosed(match head(rand tm),map enclosure_of (tl step.facts) with
               "real_neg",[] -> transfer (lemma 1 []) x
             | "real_abs",[] -> transfer (lemma 2 []) x
             | "real_mul",[y] -> transfer (lemma 3 []) (multiply step.bits x y)
             | "real_div",[y] -> transfer (lemma 4 [strictly_above zero y]) (divide step.bits x y)
             | "real_add",[y] -> of_sum 5 y
             | "real_sub",[y] -> of_sum 6 y
             | _ -> failwith "the rule does not apply")

let nonzero_of_magnitude =
  let unsigned = clause RULE_NONZERO_OF_MAGNITUDE 1 in
  fun step ->
    let th = nonzero(range_at step 0) in
    Holds(if aconv (concl th) (proposition step) then th else unsigned [] [th])

let rules =
 ["unbounded",anything;
  "constant",constant;
  "operation",operation;
  "intersect",intersection;
  "empty",empty;
  "nonzero_clash",nonzero_clash;
  "magnitude_of_range",(fun step -> Enclosed(magnitude(range_at step 0)));
  "range_of_magnitude",range_of_magnitude;
  "magnitude_unfold",by_weakening;
  "magnitude_fold",by_weakening;
  "magnitude_operation",magnitude_operation;
  "nonzero_of_magnitude",nonzero_of_magnitude;
  "nonzero_operation",directly RULE_NONZERO_OPERATION;
  "nonzero_factor",directly RULE_NONZERO_FACTOR]

end;;
