(* The rule `taylor`: its nodes at the first expansion, and the walk over its pieces. *)

module Ulpine_rules_taylor = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_proof
open Ulpine_interval
open Ulpine_expansion

(* An expansion about a centre, and how an enclosure of its term gives the claim. *)
type form = { result: expansion; about: number; form_bits: int; conclude: enclosure -> fact }

let frame_at precision x c = frame_of false precision (subtract precision x (point c))

let expand_node =
  let recentred = rule SWEEP_CENTRED in
  fun facts frame n c earlier node ->
    let precision = frame.ring.ring_bits and tm = node.node_term in
    let premise () = facts.(Option.get node.premise) in
    let v =
      match node.kind,map earlier node.sources with
        "input",[] ->
          renamed tm (recentred [tm; c.literal] []) (argument frame n (trim precision (point c)))
      | "constant",[] -> constant frame (trim precision (enclosure_of(premise ())))
      | "equal",[a] -> renamed tm (SYM(theorem_of(premise ()))) a
      | "operation",operands -> operation frame n (fst(strip_comb tm)) operands
      | _ -> failwith "a malformed node" in
    if aconv tm v.expanded then { v with expanded = tm } else failwith "a malformed node"

(* The root's expansion, or that of its relative error. *)
let first_form =
  let of_ratio = rule TAYLOR_RATIO in
  fun is_sparing step taylor x c n precision ->
    let frame = frame_of is_sparing precision (subtract precision x (point c))
    and nodes = taylor.taylor_nodes and facts = Array.of_list step.facts in
    let values = Ulpine_sweep_forward.tabulate (Array.length nodes) (fun earlier i ->
      expand_node facts frame n c earlier nodes.(i)) in
    let u = values.(Array.length nodes - 1) in
    let form result conclude =
      { result = result; about = c; form_bits = precision; conclude = conclude } in
    match taylor.taylor_reference with
      None -> form u (fun y -> Enclosed y)
    | Some i ->
        let w = values.(i) in
        let error = subtracted frame u w in
        let r,th = Ulpine_coefficients.ratio frame.ring n error.coefficients w.coefficients in
        let equation,holds =
          CONJ_PAIR(of_ratio [u.expanded; w.expanded] [frame.inside; error.holds; w.holds; th]) in
        form (expansion (lhand(concl holds)) r holds)
             (conclude_relative (proposition step) equation)

let shifted_form form x c n precision =
  let move = subtract precision (point c) (point form.about) in
  let v = weakened (frame_at precision x form.about) Ulpine_coefficients.rounded_outward form.result
  and m = interval_of move in
  let r,th = Ulpine_coefficients.shift precision m v.coefficients in
  let moved =
    expansion v.expanded r (forms.(9) [v.expanded; x.term] [member m move; v.holds; th]) in
  { form with result = shortened (frame_at precision x c) n moved; about = c;
              form_bits = precision }

(* A first expansion is tried with sparing products, for which these further bits in its shifts
   nearly always make up. Failing that, it is computed just as the checker does. *)
let spare_bits = 3

let taylor step =
  let taylor =
    match step.details with Taylor taylor -> taylor | _ -> failwith "the step lacks its pieces" in
  let input = find (fun node -> node.kind = "input") (Array.to_list taylor.taylor_nodes) in
  let halved walk x middle first second =
    let alternatives,lower,upper = Ulpine_rounding.halves middle x in
    let below = walk lower first in by_cases step.goal alternatives below (walk upper second) in
  let rec within more form x = function
      Halves(middle,first,second) -> halved (within more form) x middle first second
    | Expand(c,n,precision,rest) -> within more (shifted_form form x c n (precision + more)) x rest
    | Piece ->
        let frame = frame_at form.form_bits x form.about in
        conform step.goal (form.conclude(range frame form.result)) in
  let rec cover x = function
      Halves(middle,first,second) -> halved cover x middle first second
    | Expand(c,n,precision,rest) ->
        let attempt is_sparing more =
          within more (first_form is_sparing step taylor x c n precision) x rest in
        (try attempt true spare_bits with Failure _ -> attempt false 0)
    | Piece -> failwith "a piece has no polynomial" in
  cover (range_at step (Option.get input.premise)) taylor.pieces

end;;
