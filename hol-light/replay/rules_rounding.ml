(* The rules on rounding. *)

module Ulpine_rules_rounding = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_rounding
open Ulpine_proof

let range_of_rounded step =
  let tm = subject step and x = range_at step 0 in
  Enclosed(if head tm = "rounded" then round_range (rounding_of tm) x
           else round_magnitude (rounding_of(rand tm)) (rand(rand tm)) x)

(* The claim's ends, rounded inward to the format, lie strictly outside those of the result. The
   exception is an end 0 in a format without underflow, which has no next number. *)
let round_source =
  let lemmas = Array.init 7 (fun i -> clause RULE_ROUND_SOURCE (i + 1)) in
  fun step ->
    let result = range_at step 0 and low,high = claimed_ends step in
    let signed = head result.term = "rounded" in
    let rounded = if signed then result.term else rand result.term in
    let r = rounding_of rounded and a = rand rounded in
    let past n strictly c =
      c,lemmas.(if signed then n else n + 2) [a; r.format; r.direction]
          [valid r; literal_representable r c; strictly c result] in
    let stops_at_zero c = c.sign = 0 && r.least_exponent = None in
    let lower c =
      if not signed && c.sign <= 0 then finite (magnitude(unbounded a)).lower
      else if stops_at_zero c then c,settle(lemmas.(4) [] [nonnegative result])
      else past 0 strictly_above (to_format Upper r c)
    and upper c =
      if stops_at_zero c then c,settle(lemmas.(if signed then 5 else 6) [] [nonpositive result])
      else past 1 strictly_below (to_format Lower r c) in
    Enclosed { term = subject step; lower = Option.map lower low; upper = Option.map upper high }

(* The operator and the operand of the claim's rounded f d a - a. *)
let error_parts step = rounding_of(lhand(subject step)),rand(subject step)

let error_of_range step = Enclosed(round_error (fst(error_parts step)) (range_at step 0))

let round_error_fix =
  let lemma = rule RULE_ROUND_ERROR_FIX in
  fun step ->
    let r,a = error_parts step and fix = theorem_at step 0 in
    let th = settle(lemma [a; rand r.format; r.direction] [fix]) in
    let step_of size = point(power(dest_integer size)) in
    let c,gap =
      finite (subtract step.bits (step_of(rand r.format)) (step_of(lhand(concl fix)))).upper in
    Enclosed(symmetric (subject step) (c,transitive [] [th; gap]))

let round_error_flt =
  let lemma = rule RULE_ROUND_ERROR_FLT in
  fun step ->
    let r,a = error_parts step in
    let spacing = settle(lemma [a; lhand r.format; rand r.format] [theorem_at step 0]) in
    Enclosed(symmetric (subject step) (error_of_spacing r a (dest_integer(rand r.format)) spacing))

(* |- rounds_normally f a p for this rounded f d a, from any premise that avoids underflow. *)
let normal_by_premise =
  let on_grid = clause ROUND_RELATIVE_NORMAL 3 in
  fun rounded facts ->
    let r = rounding_of rounded and a = rand rounded in
    match facts with
      [Holds fix] -> settle(on_grid [a; lhand r.format; rand r.format] [fix])
    | [Enclosed size] -> normal_by_size r a size
    | _ -> normal_by_size r a (unbounded(mk_magnitude a))

let relative_error step =
  let rounded = hd(snd(strip_comb(proposition step))) in
  Holds(round_relative (rounding_of rounded) (rand rounded) (normal_by_premise rounded step.facts))

let rules =
 ["round_range",range_of_rounded;
  "round_source",round_source;
  "round_error",error_of_range;
  "round_error_fix",round_error_fix;
  "round_error_flt",round_error_flt;
  "round_relative",relative_error;
  "round_exact",directly RULE_ROUND_EXACT;
  "round_format",directly RULE_ROUND_FORMAT;
  "round_keeps_grid",directly RULE_ROUND_KEEPS_GRID]

end;;
