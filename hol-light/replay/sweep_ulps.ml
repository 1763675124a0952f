(* From the error of a sweep's root on one box to the claim (s - t) / ulp f t. The root has the
   computed value u and the ideal value w, and s is u or its rounding. *)

module Ulpine_sweep_ulps = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_rounding
open Ulpine_sweep_forward

(* `method_error` encloses w - t, and `spacing` ulp f t. If the method error is relative, `ratio`
   encloses i, with |- w = t * (&1 + i). *)
type leaf =
  { ulps_bits: int; ulps: term; root: values; spacing: enclosure; method_error: enclosure Lazy.t;
    ratio: (enclosure * thm) option }

let forms = Array.init 3 (fun i -> clause SWEEP_ULPS_FORMS (i + 1))

let relative_forms = Array.init 3 (fun i -> clause SWEEP_ULPS_RELATIVE (i + 1))

let measured =
  let scale_error = rule RULE_RELATIVE_ERROR in
  fun precision ulps root known given ->
    let w = root.ideal and t = known.term and i = given.range in
    let target,method_error =
      match given.relation with
        None -> transfer (forms.(0) [w.term; t] []) (subtract precision w i),lazy i
      | Some equation ->
          let factor = add precision (unit ()) i in
          let target = transfer (relative_forms.(0) [w.term; t] [equation; nonzero factor])
                                (divide precision w factor) in
          target,lazy(transfer (scale_error [] [equation]) (multiply precision target i)) in
    let size = magnitude target in
    let size = intersect size { (magnitude known) with upper = None } in
    let least = fst(finite size.lower) and most = finite size.upper in
    let size = { size with upper = Some(weaken Upper (greatest least (fst most)) most) } in
    let r = Ulpine_selection.rounding_of_ulp(rand ulps) in
    { ulps_bits = precision; ulps = ulps; root = root; method_error = method_error;
      spacing = Ulpine_selection.ulp_range r t size;
      ratio = Option.map (fun equation -> i,equation) given.relation }

(* 2^p with |- abs t <= 2^p * ulp f t, if the format has a precision. *)
let ulps_in_target =
  let bounded = clause ULP_RELATIVE 1 and unlimited = clause ULP_RELATIVE 2 in
  fun leaf ->
    let r = Ulpine_selection.rounding_of_ulp leaf.spacing.term in
    let lemma = if r.least_exponent = None then unlimited else bounded in
    Option.map (fun p -> power p,lemma (rand leaf.spacing.term::snd(strip_comb r.format)) [])
               r.precision

(* Encloses x, from |- abs x <= k * abs e. *)
let within_multiple leaf k e th =
  let c,bound = finite (multiply leaf.ulps_bits (point k) (magnitude e)).upper in
  symmetric (rand(lhand(concl th))) (c,transitive [] [th; bound])

(* From an enclosure of (u - t) / ulp f t. *)
let with_last_rounding =
  let to_nearest = clause SWEEP_ULPS_ROUNDING 1 and directed = clause SWEEP_ULPS_ROUNDING 2 in
  fun leaf before ->
    let u = leaf.root.computed and s = lhand(lhand leaf.ulps) and t = rand leaf.spacing.term in
    if aconv s u.term then before else
    let r = rounding_of s and positive = strictly_above zero leaf.spacing in
    let share = divide leaf.ulps_bits (round_error r u) leaf.spacing
    and terms = [r.format; r.direction; u.term; t] in
    let limit =
      if is_nearest r then
        let size = finite (magnitude before).upper and half = power(-1) in
        let g,bound = weaken Upper (greatest half (fst size)) size in
        symmetric share.term (g,to_nearest terms [valid r; nearest r; positive;
                                                  Ulpine_arithmetic.at_most half g; bound])
      else if is_zero before
      then symmetric share.term (power 0,directed terms [positive; pinned before])
      else share in
    transfer (forms.(2) [s; u.term; t; leaf.spacing.term] [])
             (add leaf.ulps_bits before (intersect share limit))

let terms_of leaf = [leaf.root.ideal.term; rand leaf.spacing.term; leaf.spacing.term]

(* From an enclosure of u - w. *)
let of_absolute leaf error =
  let precision = leaf.ulps_bits in
  let share = divide precision (Lazy.force leaf.method_error) leaf.spacing in
  let share =
    match leaf.ratio,ulps_in_target leaf with
      Some(i,equation),Some(k,size) ->
        intersect share (within_multiple leaf k i
          (relative_forms.(2) (terms_of leaf) [equation; size; strictly_above zero leaf.spacing]))
    | _ -> share in
  with_last_rounding leaf (transfer (forms.(1) (leaf.root.computed.term::terms_of leaf) [])
                                    (add precision (divide precision error leaf.spacing) share))

(* From an enclosure of l, with |- u = w * (&1 + l). *)
let of_relative leaf (l,scaling) =
  let precision = leaf.ulps_bits in
  match leaf.ratio,ulps_in_target leaf with
    Some(i,equation),Some(k,size) ->
      with_last_rounding leaf
        (within_multiple leaf k (add precision (add precision l i) (multiply precision l i))
           (relative_forms.(1) (leaf.root.computed.term::terms_of leaf @ [l.term; i.term])
                               [scaling; equation; size; strictly_above zero leaf.spacing]))
  | _ -> failwith "a relative leaf needs a relative method error, and a precision"

end;;
