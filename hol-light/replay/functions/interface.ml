(* The remaining rules on functions, and what the rest of the library calls. *)

module Ulpine_function_interface = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_proof
open Ulpine_expression

(* An operand in [0, h] that is not 0. *)
let logarithm_near_zero =
  let positive = linear `!x. &0 <= x ==> ~(x = &0) ==> &0 < x` in
  fun step ->
    let x = range_at step 0 and tm = subject step in
    let sign = positive [x.term] [nonnegative x; theorem_at step 1] in
    let bound (c,th) =
      let order,_ = instantiate Ulpine_image.image step.bits [variable_x,x; variable_y,point c]
                                (hd(Ulpine_image.monotone tm)) [th; sign] in
      Ulpine_image.carried step.bits (rator tm) Upper c order in
    Enclosed { term = tm; lower = None; upper = Option.map bound x.upper }

let law =
  let apply = deduce RULE_LAW and minus_one = `-- &1`
  and chain = linear `!x c d. c = d ==> d < x ==> c < x` in
  fun step ->
    let goal = proposition step in
    let premise = function
        Holds th -> th
      | Enclosed x when head(lhand goal) = "log1p" ->
          let c,value = Ulpine_constant.dyadic_value minus_one in
          chain [x.term] [value; strictly_above c x]
      | Enclosed x -> strictly_above zero x in
    Holds(apply (map premise step.facts) goal)

let power_of_two =
  let lemma = rule RULE_POWER_OF_TWO in fun step -> Holds(settle(lemma [] [theorem_at step 0]))

let () =
  Ulpine_functions.installed := Some
    { Ulpine_functions.image =
        (fun precision tm -> Ulpine_image.image precision (fst(strip_comb tm)));
      chord = Ulpine_slope.chord;
      condition_number = Ulpine_slope.condition_number;
      model_value = Ulpine_model_function.model_value;
      logarithm_near_zero = logarithm_near_zero;
      law = law;
      power_of_two = power_of_two;
      taylor = Ulpine_rules_taylor.taylor }

end;;
