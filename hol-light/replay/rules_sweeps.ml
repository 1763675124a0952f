(* The three sweep rules: what each kind of leaf gives. *)

module Ulpine_rules_sweeps = struct

open Ulpine_inference
open Ulpine_enclosure
open Ulpine_proof
open Ulpine_sweep_backward
open Ulpine_sweep_forward

let absolute_total box values =
  total_deviation box.bits_kept (Array.init (Array.length values) (absolute_local box values))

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
        let nodes = tabulate (last + 1) (relative_node box values) in
        let total = total_deviation precision (Array.map relative_local nodes) in
        conclude_relative goal nodes.(last).scaling (intersect nodes.(last).error total)
    | Relative,_ -> failwith "a relative leaf in a sweep of a range"

let given_of = function
    Enclosed x -> { range = x; relation = None }
  | Holds th -> let error,equation = witness th in { range = error; relation = Some equation }

(* Sums are not always formed in the checker's order, which can cost a last bit; more precision
   makes up for it. *)
let leaf claim program givens inputs kind precision =
  let attempt precision =
    let trimmed =
      Array.map (fun given -> { given with range = trim precision given.range }) givens in
    let box = { bits_kept = precision; program = program; givens = trimmed } in
    conform claim (leaf_fact claim kind box inputs) in
  try attempt precision with Failure _ ->
  try attempt(precision + 12) with Failure _ -> attempt(2 * precision + 64)

let sweep step =
  let program,boxes =
    match step.details with
      Sweep sweep -> sweep.nodes,sweep.boxes
    | _ -> failwith "the step lacks its sweep" in
  let givens = Array.of_list(map given_of step.facts) in
  let whole i =
    match program.(i) with
      Input k,_,_ -> givens.(k).range
    | _ -> failwith "only an input can be split" in
  Ulpine_boxes.cover step.goal whole (leaf step.goal program givens) boxes

let rules = ["sweep_error",sweep; "sweep_relative",sweep; "sweep_range",sweep]

end;;
