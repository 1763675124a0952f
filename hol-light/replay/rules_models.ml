(* The rule `model`: its nodes on each box, and what a leaf must give. *)

module Ulpine_rules_models = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure
open Ulpine_proof
open Ulpine_polynomial
open Ulpine_model_value
open Ulpine_model_node

(* |- F, on a box that holds no point. *)
exception Empty of thm

let check_inhabited =
  let lemma = rule RULE_EMPTY in
  fun x ->
    let low,lower = finite x.lower and high,upper = finite x.upper in
    if compare_numbers low high > 0 then raise(Empty(lemma [x.term] [lower; upper; below high low]))

(* |- relative_within u w lo hi, as u - w lies between lo * w and hi * w. *)
let ratio_within =
  let rising = clause MODEL_RATIO 1 and falling = clause MODEL_RATIO 2 in
  fun symbols ratio u w ->
    let low,high = ratio.ratio_ends and error = unfolded ratio.ratio_bits (value_difference u w)
    and reference = unfolded ratio.ratio_bits w in
    let excess c =
      value_bound symbols (value_difference error (value_product (exactly c) reference)) in
    let first = excess low and second = excess high
    and terms = [valued u; valued w; low.literal; high.literal] in
    if is_nonnegative first && is_nonpositive second
    then rising terms [nonnegative first; nonpositive second; at_most low high]
    else falling terms [nonpositive first; nonnegative second; at_most low high]

let leaf claim model premise inputs () precision =
  let symbols = { interval_bits = precision; made = 0 } and nodes = model.model_nodes in
  let result earlier i =
    let node = nodes.(i) in
    let value,range =
      make { symbols = symbols; node = node; earlier = map earlier node.sources;
             given = lazy(if is_input node then Enclosed(inputs i) else premise node) } in
    check_inhabited range; value,range in
  let fact () =
    let results = Ulpine_sweep_forward.tabulate (Array.length nodes) result in
    let root,range = results.(Array.length nodes - 1) in
    match model.ratio with
      None -> Enclosed range
    | Some ratio -> Holds(ratio_within symbols ratio root (fst results.(ratio.reference))) in
  conform claim (try fact () with Empty absurd -> Holds absurd)

let model step =
  let model =
    match step.details with Model model -> model | _ -> failwith "the step lacks its model"
  and facts = Array.of_list step.facts in
  let premise node = facts.(Option.get node.premise) in
  let whole i =
    let node = model.model_nodes.(i) in
    if is_input node then enclosure_of(premise node) else failwith "only an input can be split" in
  Ulpine_boxes.cover step.goal whole (leaf step.goal model premise) model.model_boxes

let rules = ["model",model]

end;;
