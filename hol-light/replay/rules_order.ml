(* The rules on order and majorants. *)

module Ulpine_rules_order = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_constant
open Ulpine_rational
open Ulpine_enclosure
open Ulpine_rounding
open Ulpine_proof

(* The claim pos(t), from |- &0 <= t. *)
let positive th = Enclosed { term = rand(concl th); lower = Some(zero,th); upper = None }

(* A premise as one theorem: |- &0 <= t for pos(t). *)
let premise_of = function Enclosed x -> nonnegative x | Holds th -> th

(* The rule whose theorem says it all. *)
let positively theorem =
  let apply = deduce theorem in
  fun step -> positive(apply (map premise_of step.facts) (mk_le real_zero (subject step)))

let slack =
  let wide = clause RULE_SLACK 1 and strict = clause RULE_SLACK 2 in
  fun step ->
    let known = Ulpine_rules_logic.known_bounds step.facts in
    let order strictly gap = entailed known strictly (rand gap) (lhand gap) in
    match step.goal with
      Interval(gap,_) -> positive(wide [] [order false gap])
    | Proposition goal -> Holds(strict [] [order true (lhand(rand goal))])

(* The value and the bound of bound - abs value. *)
let dest_majorant tm = rand(rand tm),lhand tm

(* |- error_factor f d p k *)
let factor_suffices =
  let to_nearest = clause ERROR_FACTOR 1 and directed = clause ERROR_FACTOR 2 in
  fun r k ->
    let p = Option.get r.precision in
    let terms = [r.format; r.direction; exponent_term p] in
    settle(if is_nearest r
           then to_nearest terms
                  [value_at_most real_one (mk_mul k (mk_add (power p).literal real_one))]
           else directed terms [ordered false (power(1 - p)).literal k])

let round_majorant =
  let normal = clause RULE_ROUND_MAJORANT 1 and anywhere = clause RULE_ROUND_MAJORANT 2
  and spaced = `spaced_within` in
  fun step ->
    let error,bound = dest_majorant(subject step) in
    let r = rounding_of(lhand error) and a = rand error and rest = rand bound in
    let common = [factor_suffices r (lhand(lhand bound)); ordered false real_zero rest] in
    positive(match r.least_exponent,step.facts with
               Some e,[] ->
                 let subnormal = list_mk_comb(spaced,[r.format; a; exponent_term e]) in
                 let s,th = error_of_spacing r a e (ASSUME subnormal) in
                 anywhere [] (common @ [ordered false s.literal rest; DISCH subnormal th])
             | _ -> normal [] (common @
                               [Ulpine_rules_rounding.normal_by_premise (lhand error) step.facts]))

let root_majorant =
  let apply = deduce RULE_ROOT_MAJORANT and two = `&2` in
  fun step ->
    let factor tm = lhand(lhand(snd(dest_majorant tm))) in
    let k = factor(subject step) and j = factor (range_at step 3).term in
    positive(apply (map premise_of step.facts @
                    [ordered false real_zero k; value_at_most j (mk_mul k (mk_sub two k))])
                   (mk_le real_zero (subject step)))

(* For |a - m b| <= r |b|: |- &0 <= r, and the ends m - r - 1 and m + r - 1. *)
let relative_range majorant =
  let value,bound = dest_majorant majorant in
  let m = lhand(rand value) and r = lhand bound in
  ordered false real_zero r,mk_sub (mk_sub m r) real_one,mk_add m (mk_sub r real_one)

let majorant_of_relative =
  let apply = deduce RULE_MAJORANT_OF_RELATIVE in
  fun step ->
    let th = theorem_at step 0 and radius,low,high = relative_range(subject step) in
    positive(apply [th; radius; value_at_most low (lhand(concl th));
                    value_at_most (rand(concl th)) high]
                   (mk_le real_zero (subject step)))

let relative_of_majorant =
  let apply = deduce RULE_RELATIVE_OF_MAJORANT in
  fun step ->
    let goal = proposition step and x = range_at step 0 in
    let radius,low,high = relative_range x.term in
    Holds(apply [nonnegative x; radius; value_at_most (lhand goal) low;
                 value_at_most high (rand goal)] goal)

let rules =
 ["slack",slack;
  "round_monotone",positively RULE_ROUND_MONOTONE;
  "round_nearest",positively RULE_ROUND_NEAREST;
  "round_majorant",round_majorant;
  "abs_product",directly RULE_ABS_PRODUCT;
  "majorant_operation",positively RULE_MAJORANT_OPERATION;
  "root_majorant",root_majorant;
  "majorant_of_relative",majorant_of_relative;
  "relative_of_majorant",relative_of_majorant]

end;;
