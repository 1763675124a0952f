(* The rules on connectives and atoms. Those that open and close branches are in steps.ml. *)

module Ulpine_rules_logic = struct

open Ulpine_inference
open Ulpine_constant
open Ulpine_enclosure
open Ulpine_proof

let known_bounds facts = flat(map inequalities (flat(map theorems_of facts)))

(* Proves that a term is in a range, or that it is not, from inequalities. *)
let rec decide_range =
  let refuted = linear `!x y. y < x ==> ~(x <= y)` and combine = deduce RULE_COMBINE in
  fun known goal ->
    match head goal with
      "T" -> TRUTH
    | "real_le" -> entailed known false (lhand goal) (rand goal)
    | "/\\" -> CONJ (decide_range known (lhand goal)) (decide_range known (rand goal))
    | "~" when is_conj(rand goal) ->
        tryfind (fun part -> combine [decide_range known (mk_neg part)] goal)
                [lhand(rand goal); rand(rand goal)]
    | "~" -> refuted [] [entailed known true (rand(rand goal)) (lhand(rand goal))]
    | _ -> failwith "not a range"

let enclose_from known step =
  Enclosed(enclose (subject step) (claimed_ends step) (entailed known false))

let hypothesis =
  let unequal = clause RULE_HYPOTHESIS 2 in
  fun step ->
    let th = theorem_at step 0 in
    match step.goal with
      Interval(_,_) -> enclose_from (inequalities th) step
    | Proposition _ when not(is_neg(concl th)) -> Holds th
    | Proposition _ when is_eq(rand(concl th)) -> Holds(unequal [] [th])
    | Proposition goal ->
        let inside = decide_range (inequalities(ASSUME(rand goal))) (rand(concl th)) in
        Holds(NOT_INTRO(DISCH (rand goal) (MP (NOT_ELIM th) inside)))

let exclude =
  let above = clause RULE_EXCLUDE 1 and under = clause RULE_EXCLUDE 2 in
  fun step ->
    let outside = theorem_at step 0 and known = bounds(range_at step 1) in
    let atom = rand(concl outside) in
    if not(is_conj atom) then enclose_from (inequalities outside) step else
    tryfind (fun (lemma,met) -> enclose_from [lemma [] [outside; decide_range known met]] step)
            [above,lhand atom; under,rand atom]

let decide_atom =
  let unequal = clause RULE_DECIDE 5 in
  fun step ->
    let goal = proposition step in
    match head(if is_neg goal then rand goal else goal) with
      "T" | "real_le" | "/\\" -> Holds(decide_range (known_bounds step.facts) goal)
    | _ -> if is_neg goal then Holds(unequal [] [theorem_at step 0]) else by_weakening step

let rules =
 ["absurd",by_weakening;
  "clash",directly RULE_CLASH;
  "component",directly RULE_COMPONENT;
  "resolve",directly RULE_RESOLVE;
  "combine",directly RULE_COMBINE;
  "hypothesis",hypothesis;
  "exclude",exclude;
  "decide",decide_atom]

end;;
