(* The rules that turn one rounding into another. *)

module Ulpine_rules_transfer = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_rounding
open Ulpine_proof

(* Proves that a relation holds of two directions. *)
let directions =
  let table = Hashtbl.create 64
  and evaluate = REWRITE_CONV[mirrored_directions; shifted_directions; to_nearest; prefers_upper;
                              FORALL_BOOL_THM] in
  fun relation arguments ->
    let condition = list_mk_comb(mk_const(relation,[]),arguments) in
    memoised table condition (fun () ->
      try EQT_ELIM(evaluate condition) with Failure _ -> failwith "the directions do not match")

let round_unbounded =
  let apply = deduce RULE_ROUND_UNBOUNDED in
  fun step ->
    let goal = proposition step in
    Holds(apply [Ulpine_rules_rounding.normal_by_premise (lhand goal) step.facts] goal)

let round_negate =
  let apply = deduce RULE_ROUND_NEGATE in
  fun step ->
    let goal = proposition step and direction tm = (rounding_of tm).direction in
    let both_directions = [direction(lhand goal); direction(rand(rand goal))] in
    Holds(apply [directions "mirrored_directions" both_directions] goal)

let round_shift =
  let apply = deduce RULE_ROUND_SHIFT and unsigned = linear `!x. &0 <= x ==> (x < &0 <=> F)`
  and truth value = mk_const((if value then "T" else "F"),[]) in
  fun step ->
    let goal = proposition step and x = range_at step 0 and fix = theorem_at step 1 in
    let r = rounding_of(lhand goal) and fixed = rounding_of(lhand(rand goal)) in
    let size = magnitude x in
    let low = finite size.lower and high = finite size.upper in
    let binade = (fst low).top
    and is_even = dest_integer(lhand(concl fix)) > last_place_at fixed 0 in
    Holds(apply [snd(weaken Lower (power(binade - 1)) low);
                 snd(weaken Upper (power(max binade (ceiling_log(fst high)))) high); fix;
                 (if is_negative x then EQT_INTRO(strictly_below zero x)
                  else unsigned [x.term] [nonnegative x]);
                 directions "shifted_directions"
                   [truth(is_negative x); truth is_even; r.direction; fixed.direction]]
                goal)

let rules =
 ["round_unbounded",round_unbounded;
  "round_negate",round_negate;
  "round_shift",round_shift]

end;;
