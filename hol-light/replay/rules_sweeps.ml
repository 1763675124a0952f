(* The three sweep rules: the tree of boxes, and what each kind of leaf gives. *)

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

(* Every inference handles its theorems' hypotheses, and a box has many. So a leaf is proved from
   their conjunction alone. Returns that conjunction, and the enclosures that assume it. *)
let gather enclosures =
  let conjunction = itlist CONJ (flat(map bounds enclosures)) TRUTH in
  let rest = ref(ASSUME(concl conjunction)) in
  let next (c,_) = let first,others = CONJ_PAIR !rest in rest := others; c,first in
  let assumed x =
    let lower =
      Option.map next x.lower in { x with lower = lower; upper = Option.map next x.upper } in
  conjunction,rev(List.rev_map assumed enclosures)

let discharge th = function
    Holds result -> Holds(PROVE_HYP th result)
  | Enclosed x ->
      let free (c,result) = c,PROVE_HYP th result in
      Enclosed { x with lower = Option.map free x.lower; upper = Option.map free x.upper }

let given_of = function
    Enclosed x -> { range = x; relation = None }
  | Holds th -> let error,equation = witness th in { range = error; relation = Some equation }

(* Sums are not always formed in the checker's order, which can cost a last bit; more precision
   makes up for it. *)
let leaf claim program givens inputs kind precision =
  let conjunction,assumed = gather(map snd inputs) in
  let inputs = zip (map fst inputs) assumed in
  let attempt precision =
    let trimmed =
      Array.map (fun given -> { given with range = trim precision given.range }) givens in
    let box = { bits_kept = precision; program = program; givens = trimmed } in
    let input i =
      match program.(i) with
        Input k,_,_ when not(List.mem_assq i inputs) -> givens.(k).range
      | _ -> List.assq i inputs in
    discharge conjunction (conform claim (leaf_fact claim kind box input)) in
  try attempt precision with Failure _ ->
  try attempt(precision + 12) with Failure _ -> attempt(2 * precision + 64)

let sweep step =
  let program,boxes =
    match step.details with
      Sweep sweep -> sweep.nodes,sweep.boxes
    | _ -> failwith "the step lacks its sweep" in
  let givens = Array.of_list(map given_of step.facts) in
  (* `inputs` holds the input nodes that have been split. *)
  let rec cover inputs = function
      Leaf(kind,precision) -> leaf step.goal program givens inputs kind precision
    | Split(i,middle,first,second) ->
        let whole =
          match List.assq_opt i inputs,program.(i) with
            Some x,_ -> x
          | None,(Input k,_,_) -> givens.(k).range
          | _ -> failwith "only an input can be split" in
        let alternatives,lower,upper = Ulpine_rounding.halves middle whole in
        let within half = cover ((i,half)::List.remove_assq i inputs) in
        let below = within lower first in
        by_cases step.goal alternatives below (within upper second) in
  cover [] boxes

let rules = ["sweep_error",sweep; "sweep_relative",sweep; "sweep_range",sweep]

end;;
