(* The rules on equalities. *)

module Ulpine_rules_equalities = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_proof

let rewrite =
  let relative = clause RULE_REWRITE 3 and other = directly RULE_REWRITE
  and absolute_value = `abs:real->real` in
  fun step ->
    let equation = theorem_at step 0 in
    match el 1 step.facts with
      Enclosed x when aconv x.term (rand(concl equation)) -> Enclosed(transfer (SYM equation) x)
    | Enclosed x -> Enclosed(transfer (AP_TERM absolute_value (SYM equation)) x)
    | Holds th -> if is_relative(concl th) then Holds(relative [] [equation; th]) else other step

let difference_of_equal =
  let lemma = rule RULE_DIFFERENCE_OF_EQUAL in
  fun step -> Enclosed(transfer (lemma [] [theorem_at step 0]) (point zero))

let equal_of_difference =
  let lemma = rule RULE_EQUAL_OF_DIFFERENCE in
  fun step -> Holds(lemma [] [pinned(range_at step 0)])

let abs_sign =
  let apply = deduce RULE_ABS_SIGN in
  fun step ->
    let x = range_at step 0 and goal = proposition step in
    Holds(apply [if aconv (rand goal) x.term then nonnegative x else nonpositive x] goal)

let root_squared =
  let lemma = rule RULE_ROOT_SQUARED in
  fun step -> Holds(lemma [] [nonnegative(range_at step 0)])

(* The operand of pi is no part of its term. *)
let congruence =
  let apply = directly RULE_CONGRUENCE in
  fun step -> let left = lhand(proposition step) in
              if is_const left then Holds(REFL left) else apply step

let rules =
 ["identity",Ulpine_identity.identity;
  "symmetry",directly RULE_SYMMETRY;
  "congruence",congruence;
  "rewrite",rewrite;
  "difference_of_equal",difference_of_equal;
  "equal_of_difference",equal_of_difference;
  "abs_sign",abs_sign;
  "root_squared",root_squared;
  "root_of_square",directly RULE_ROOT_OF_SQUARE]

end;;
