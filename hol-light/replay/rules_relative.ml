(* The rules on relative errors. A rule's theorem gives the claim's error as an expression in the
   errors of the premises, which is then enclosed. *)

module Ulpine_rules_relative = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_proof

let witness_at step n = witness(theorem_at step n)

let conclude step known equation =
  conclude_relative (proposition step) equation (evaluate step.bits known (error_in equation))

(* Encloses the right side of an equation by evaluating the left one. *)
let conclude_range step known equation =
  Enclosed(transfer equation (evaluate step.bits known (lhand(concl equation))))

let one_plus step error = add step.bits (unit ()) error

let relative_of_equal =
  let lemma = rule RULE_RELATIVE_OF_EQUAL in
  fun step -> conclude step [] (lemma [] [theorem_at step 0])

let relative_compose =
  let lemma = rule RULE_RELATIVE_COMPOSE in
  fun step ->
    let e,first = witness_at step 0 and f,second = witness_at step 1 in
    conclude step [e; f] (lemma [] [first; second])

let relative_inverse =
  let lemma = rule RULE_RELATIVE_INVERSE in
  fun step ->
    let e,equation = witness_at step 0 in
    conclude step [e] (lemma [] [equation; nonzero(one_plus step e)])

let relative_operation =
  let lemmas = Array.init 5 (fun i -> clause RULE_RELATIVE_OPERATION (i + 1)) in
  fun step ->
    let e,first = witness_at step 0 in
    let by n others premises = conclude step (e::others) (lemmas.(n - 1) [] (first::premises)) in
    match head(hd(snd(strip_comb(proposition step)))) with
      "real_neg" -> by 1 [] []
    | "real_abs" -> by 2 [] [nonnegative(one_plus step e)]
    | "sqrt" -> by 3 [] [nonnegative(one_plus step e); nonnegative(range_at step 1)]
    | operator ->
        let f,second = witness_at step 1 in
        if operator = "real_mul" then by 4 [f] [second]
        else by 5 [f] [second; theorem_at step 2; nonzero(one_plus step f)]

let relative_sum =
  let lemmas = Array.init 4 (fun i -> clause RULE_RELATIVE_SUM (i + 1)) in
  fun step ->
    let e,first = witness_at step 0 and f,second = witness_at step 1 and share = range_at step 2 in
    let goal = proposition step and distinct = theorem_at step 3 in
    let equation =
      lemmas.(if head(rand share.term) = "real_add" then 0 else 1) [] [first; second; distinct] in
    let low,high = relative_ends goal in
    let mean (t,_) =
      let rest = subtract step.bits (unit ()) (point t) in
      widen (Some low,Some high)
            (add step.bits (multiply step.bits (point t) e) (multiply step.bits rest f)) in
    let means = map (mean o finite) [share.lower; share.upper] in
    let bound n side = lemmas.(n) [] (bounds share @ map (snd o finite o side) means) in
    conclude_relative goal equation
      { term = error_in equation; lower = Some(low,bound 2 (fun x -> x.lower));
        upper = Some(high,bound 3 (fun x -> x.upper)) }

let relative_same_sign =
  let apply = deduce RULE_RELATIVE_SAME_SIGN in
  fun step ->
    let goal = proposition step in
    let widened n =
      let th = theorem_at step n in
      theorem_of(conform (Proposition(binary (rator(rator(concl th))) (lhand goal) (rand goal)))
                         (Holds th))
    and signs n = mapfilter (fun sign -> sign(range_at step n)) [nonnegative; nonpositive] in
    let errors = [widened 0; widened 1] in
    Holds(tryfind (fun signs -> apply (errors @ signs) goal)
                  (allpairs (fun c d -> [c; d]) (signs 2) (signs 3)))

let relative_of_quotient =
  let lemma = rule RULE_RELATIVE_OF_QUOTIENT in
  fun step ->
    let quotient = range_at step 0 in
    conclude step [quotient] (lemma [lhand(lhand quotient.term)] [theorem_at step 1])

let quotient_of_relative =
  let lemma = rule RULE_QUOTIENT_OF_RELATIVE in
  fun step ->
    let e,equation = witness_at step 0 in
    Enclosed(transfer (lemma [] [equation; theorem_at step 1]) e)

let relative_error =
  let lemma = rule RULE_RELATIVE_ERROR in
  fun step ->
    let e,equation = witness_at step 0 in
    conclude_range step [e; range_at step 1] (lemma [] [equation])

let relative_scale =
  let range = clause RULE_RELATIVE_SCALE 1 and size = clause RULE_RELATIVE_SCALE 2
  and distinct = clause RULE_RELATIVE_SCALE 3 in
  fun step ->
    let e,equation = witness_at step 0 in
    match el 1 step.facts with
      Holds th -> Holds(distinct [] [equation; th; nonzero(one_plus step e)])
    | Enclosed x ->
        let lemma = if aconv (subject step) (lhand(concl equation)) then range else size in
        conclude_range step [e; x] (lemma [] [equation])

let relative_disjoint =
  let lemma = rule RULE_RELATIVE_DISJOINT in
  fun step ->
    let e,first = witness_at step 0 and f,second = witness_at step 1 in
    conclude_range step [] (lemma [] [first; second; nonzero(subtract step.bits e f)])

let rules =
 ["relative_of_equal",relative_of_equal;
  "relative_compose",relative_compose;
  "relative_inverse",relative_inverse;
  "relative_operation",relative_operation;
  "relative_sum",relative_sum;
  "relative_same_sign",relative_same_sign;
  "relative_of_quotient",relative_of_quotient;
  "quotient_of_relative",quotient_of_relative;
  "relative_error",relative_error;
  "relative_scale",relative_scale;
  "relative_disjoint",relative_disjoint]

end;;
