(* The rules on @FIX and @FLT. *)

module Ulpine_rules_grids = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_constant
open Ulpine_enclosure
open Ulpine_rounding
open Ulpine_proof

let is_fix_claim tm = head tm = "is_fix"

let size_of tm = dest_integer(lhand tm)

let grid_of_point =
  let apply = deduce RULE_GRID_OF_POINT in
  fun step ->
    let x = range_at step 0 and goal = proposition step in
    let on_grid = if is_fix_claim goal then literal_fix else literal_flt in
    Holds(apply [pinned x; on_grid (lhand goal) (fst(finite x.lower))] goal)

let grid_range =
  let lemmas = Array.init 4 (fun i -> clause RULE_GRID_RANGE (i + 1))
  and up = `Round_up` and down = `Round_dn` in
  fun step ->
    let x = range_at step 0 and grid = theorem_at step 1 in
    let member = lemmas.(if is_fix_claim(concl grid) then 2 else 3) [] [grid] in
    let inward n direction (a,th) =
      let r = rounding_to (lhand(concl member)) direction in
      let c,value = rounded_literal r a in c,lemmas.(n) [x.term] [member; th; value; valid r] in
    Enclosed { x with lower = Option.map (inward 0 up) x.lower;
                      upper = Option.map (inward 1 down) x.upper }

let fix_of_flt =
  let apply = deduce RULE_FIX_OF_FLT in
  fun step ->
    let m,th = finite (range_at step 1).lower in
    Holds(apply [theorem_at step 0; snd(weaken Lower (power(m.top - 1)) (m,th))] (proposition step))

let flt_of_fix =
  let apply = deduce RULE_FLT_OF_FIX in
  fun step ->
    let fix = theorem_at step 0 and goal = proposition step in
    let limit = power(size_of goal + size_of(concl fix)) in
    Holds(apply [fix; snd(weaken Upper limit (finite (magnitude(range_at step 1)).upper))] goal)

let magnitude_of_fix =
  let lemma = rule RULE_MAGNITUDE_OF_FIX in
  fun step ->
    let fix = theorem_at step 0 in
    Enclosed { (unbounded(subject step))
               with lower = Some(power(size_of(concl fix)),lemma [] [fix; theorem_at step 1]) }

let sterbenz =
  let apply = deduce RULE_STERBENZ in
  fun step ->
    let e,equation = witness(theorem_at step 2) in
    let e = widen (Some(opposite(power(-1))),Some(power 0)) e in
    let size = magnitude e in
    Holds(apply [theorem_at step 0; theorem_at step 1; equation;
                 entailed (bounds size) false size.term real_one;
                 nonnegative(add step.bits (add step.bits (unit ()) e) e)]
                (proposition step))

let rules =
 ["grid_of_point",grid_of_point;
  "grid_range",grid_range;
  "fix_operation",directly RULE_FIX_OPERATION;
  "flt_operation",directly RULE_FLT_OPERATION;
  "fix_of_flt",fix_of_flt;
  "flt_of_fix",flt_of_fix;
  "magnitude_of_fix",magnitude_of_fix;
  "sterbenz",sterbenz]

end;;
