(* The rules on scaling by a power of two. *)

module Ulpine_rules_scale = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_rounding
open Ulpine_proof

let round_scale =
  let apply = deduce RULE_ROUND_SCALE
  and always = clause FLOATS_FREELY 1 and large = clause FLOATS_FREELY 2 in
  fun step ->
    let goal = proposition step in
    let left = lhand goal in
    let r = if head left = "ulp" then Ulpine_selection.rounding_of_ulp left else rounding_of left in
    let floats position x =
      let parameters = x::snd(strip_comb r.format) in
      match r.precision,r.least_exponent with
        None,_ -> failwith "the format is fixed point"
      | _,None -> always parameters []
      | _ -> let m,th = finite (range_at step position).lower in
             settle(large parameters [snd(weaken Lower (power(m.top - 1)) (m,th))]) in
    Holds(apply [theorem_at step 0; strictly_above zero (range_at step 1);
                 floats 2 (lhand(rand left)); floats 3 (rand left)] goal)

let rules =
 ["power_of_two",(fun step -> (Ulpine_functions.loaded ()).Ulpine_functions.power_of_two step);
  "round_scale",round_scale]

end;;
