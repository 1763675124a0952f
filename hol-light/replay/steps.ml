(* Replays the steps of a proof, keeping track of its branches. *)

module Ulpine_steps = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_proof

let rules =
  Ulpine_rules_logic.rules @ Ulpine_rules_ranges.rules @ Ulpine_rules_equalities.rules @
  Ulpine_rules_relative.rules @ Ulpine_rules_grids.rules @ Ulpine_rules_rounding.rules @
  Ulpine_rules_sweeps.rules @ Ulpine_rules_transfer.rules @ Ulpine_rules_exact.rules @
  Ulpine_rules_models.rules @ Ulpine_rules_order.rules @ Ulpine_rules_functions.rules @
  Ulpine_rules_scale.rules

let numbers_of = function
    Interval(_,(low,high)) -> Option.to_list low @ Option.to_list high
  | Proposition tm ->
      if is_relative tm then mapfilter number_of_literal [lhand tm; rand tm] else []

(* How many bits hold all these numbers, and 1, in fixed point. *)
let spread numbers =
  itlist (fun x -> max x.top) numbers 1 - itlist (fun x -> min x.exponent) numbers 0

(* The claim's own precision is enough for one operation. A rule on relative errors chains several,
   and may need more; its last attempt is exact but for quotients and roots. *)
let apply_rule steps step facts =
  let rule = try assoc step.rule_name rules with Failure _ -> failwith "there is no such rule" in
  let attempt bits =
    conform step.claim
            (rule { facts = facts; goal = step.claim; details = step.detail; bits = bits })
  and own = numbers_of step.claim in
  let bits = match step.claim with
               Interval(_,_) -> itlist (max o width) own 0 + 8
             | Proposition _ -> spread own + 8 in
  if not(List.mem_assoc step.rule_name Ulpine_rules_relative.rules) then attempt bits else
  try attempt bits with Failure _ ->
  try attempt(2 * bits + 32) with Failure _ ->
  attempt(2 * spread(own @ flat(map (fun i -> numbers_of steps.(i).claim) step.premises)) + 64)

let assume = function
    Proposition tm -> Holds(ASSUME tm)
  | Interval(tm,ends) -> Enclosed(enclose tm ends (fun x y -> ASSUME(mk_le x y)))

(* |- p \/ q for the claims of a `suppose` and of its `otherwise`. *)
let alternatives =
  let apply = deduce RULE_OTHERWISE in
  fun first second ->
    apply [] (mk_disj(concl(hd(theorems_of first)),concl(hd(theorems_of second))))

(* Returns the theorem of the last step. `given` proves a hypothesis of the proof from `assumed`. *)
let replay assumed given steps =
  let facts = Array.make (Array.length steps) (Holds TRUTH) and branches = ref [] in
  let open_branch claim =
    let fact = assume claim in branches := map concl (theorems_of fact) @ !branches; fact in
  let close_branch () = branches := tl !branches in
  let prove_step step =
    match step.rule_name,step.premises,step.claim with
      "given",[],Proposition tm -> Holds(given tm)
    | "suppose",[],_ -> open_branch step.claim
    | "otherwise",[_; _],_ -> close_branch (); open_branch step.claim
    | "cases",[other; second],_ ->
        let opened = steps.(other).premises in
        close_branch ();
        by_cases step.claim (alternatives facts.(el 0 opened) facts.(other))
                 facts.(el 1 opened) facts.(second)
    | _ -> apply_rule steps step (map (Array.get facts) step.premises) in
  let in_scope tm = exists (aconv tm) !branches || exists (aconv tm) assumed in
  let record i step =
    try facts.(i) <- prove_step step;
        if not(forall (forall in_scope o hyp) (theorems_of facts.(i)))
        then failwith "a premise does not fit"
    with Failure reason | Invalid_argument reason ->
      failwith(Printf.sprintf "Ulpine: step %d (%s): %s" i step.rule_name reason) in
  Array.iteri record steps;
  theorem_of facts.(Array.length steps - 1)

end;;
