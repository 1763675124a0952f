(* The rules on functions and selections. *)

module Ulpine_rules_functions = struct

open Ulpine_inference
open Ulpine_enclosure
open Ulpine_selection
open Ulpine_proof
open Ulpine_spelling
open Ulpine_functions

let function_range step =
  let tm = subject step in
  match head tm,step.facts with
    "COND",[Enclosed x; Enclosed y] -> Enclosed(choice tm x y)
  | "ulp",[Enclosed x] -> Enclosed(ulp_range (rounding_of_ulp tm) x.term (magnitude x))
  | _,[Enclosed _; Holds _] -> (loaded ()).logarithm_near_zero step
  | _,operands -> Enclosed(operate step.bits tm (map enclosure_of operands))

(* A condition is spelt as in the statement, and its premise is plain. *)
let select =
  let apply = deduce RULE_SELECT in
  fun step ->
    let goal = proposition step in
    let ways =
      match step.facts with
        [Enclosed x] -> [(fun () -> nonpositive x); (fun () -> nonnegative x)]
      | _ -> let condition = lhand(rator(lhand goal)) in
             map (fun literal () -> one_of common_spelling [theorem_at step 0] literal)
                 [condition; mk_neg condition] in
    try Holds(tryfind (fun premise -> apply [premise ()] goal) ways)
    with Failure _ -> failwith "the rule does not apply"

let rules =
 ["function_range",function_range;
  "select",select;
  "law",(fun step -> (loaded ()).law step);
  "taylor",(fun step -> (loaded ()).taylor step)]

end;;
