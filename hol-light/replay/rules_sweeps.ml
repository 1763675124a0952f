(* The sweep rules: what each kind of leaf gives. *)

module Ulpine_rules_sweeps = struct

open Ulpine_inference
open Ulpine_enclosure
open Ulpine_proof
open Ulpine_sweep_backward
open Ulpine_sweep_forward

let absolute_total box values =
  total_deviation box.bits_kept (Array.init (Array.length values) (absolute_local box values))

(* An enclosure of the root's relative deviation x, with |- computed = ideal * (&1 + x). *)
let relative_total box values =
  let nodes = tabulate (Array.length values) (relative_node box values) in
  let root = nodes.(Array.length nodes - 1) in
  intersect root.error (total_deviation box.bits_kept (Array.map relative_local nodes)),root.scaling

let leaf_fact =
  let of_quotient = rule RULE_RELATIVE_OF_QUOTIENT in
  fun claim kind box inputs ->
    let values = all_values box (kind = Centred) inputs and precision = box.bits_kept in
    let last = Array.length values - 1 in
    let u = values.(last).computed and w = values.(last).ideal in
    match kind,claim with
      Centred,_ ->
        let sum = add precision w (absolute_total box values) in
        Enclosed(intersect u (transfer (recentred [u.term; w.term] []) sum))
    | Absolute,Interval(_,_) -> Enclosed(absolute_total box values)
    | Absolute,Proposition goal ->
        conclude_relative goal (of_quotient [u.term; w.term] [nonzero w])
                          (divide precision (absolute_total box values) w)
    | Relative,Proposition goal ->
        let error,scaling = relative_total box values in conclude_relative goal scaling error
    | Relative,_ -> failwith "a relative leaf in a sweep of a range"

(* The last two premises are the range of the exact value, and the method error. *)
let ulps_fact claim kind box inputs =
  let values = all_values box false inputs and count = Array.length box.givens in
  let ulps = match claim with Interval(tm,_) -> tm | _ -> failwith "the claim is no range" in
  let leaf = Ulpine_sweep_ulps.measured box.bits_kept ulps values.(Array.length values - 1)
                                        box.givens.(count - 2).range box.givens.(count - 1) in
  Enclosed(match kind with
             Absolute -> Ulpine_sweep_ulps.of_absolute leaf (absolute_total box values)
           | Relative -> Ulpine_sweep_ulps.of_relative leaf (relative_total box values)
           | Centred -> failwith "a centred leaf in a sweep of ulps")

let given_of = function
    Enclosed x -> { range = x; relation = None }
  | Holds th -> let error,equation = witness th in { range = error; relation = Some equation }

(* Sums are not always formed in the checker's order, which can cost a last bit; more precision
   makes up for it. *)
let leaf fact claim program givens inputs kind precision =
  let attempt precision =
    let trimmed =
      Array.map (fun given -> { given with range = trim precision given.range }) givens in
    let box = { bits_kept = precision; program = program; givens = trimmed } in
    conform claim (fact claim kind box inputs) in
  try attempt precision with Failure _ ->
  try attempt(precision + 12) with Failure _ -> attempt(2 * precision + 64)

let sweep fact step =
  let program,boxes =
    match step.details with
      Sweep sweep -> sweep.nodes,sweep.boxes
    | _ -> failwith "the step lacks its sweep" in
  let givens = Array.of_list(map given_of step.facts) in
  let whole i =
    match program.(i) with
      Input k,_,_ -> givens.(k).range
    | _ -> failwith "only an input can be split" in
  Ulpine_boxes.cover step.goal whole (leaf fact step.goal program givens) boxes

let rules =
 ["sweep_error",sweep leaf_fact;
  "sweep_relative",sweep leaf_fact;
  "sweep_range",sweep leaf_fact;
  "sweep_ulps",sweep ulps_fact]

end;;
