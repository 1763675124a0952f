(* The rules on exactness. *)

module Ulpine_rules_exact = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure
open Ulpine_rounding
open Ulpine_proof

(* The rule whose theorem takes its one premise that is a range in the form that `read` gives. *)
let with_range theorem read =
  let apply = deduce theorem in
  fun step ->
    let premise = function Holds th -> th | Enclosed x -> read step x in
    Holds(apply (map premise step.facts) (proposition step))

let fast_two_sum = with_range RULE_FAST_TWO_SUM (fun step x ->
  if length step.facts = 4 then nonnegative x else
  let p = Option.get (rounding_of(rand(concl(theorem_at step 0)))).precision in
  strictly_below (power(dest_integer(lhand(concl(theorem_at step 3))) + p)) (magnitude x))

let veltkamp = with_range RULE_VELTKAMP (fun _ c ->
  let s = (fst(finite c.lower)).top - 1 in
  TRANS (pinned c) (SYM(snd(exact_sum (power s) (power 0)))))

let rules =
 ["short_error",directly RULE_SHORT_ERROR;
  "sum_error",directly RULE_SUM_ERROR;
  "fast_two_sum",fast_two_sum;
  "two_sum",directly RULE_TWO_SUM;
  "quotient_remainder",directly RULE_QUOTIENT_REMAINDER;
  "root_remainder",with_range RULE_ROOT_REMAINDER (fun _ -> nonnegative);
  "veltkamp",veltkamp;
  "dekker",directly RULE_DEKKER]

end;;
