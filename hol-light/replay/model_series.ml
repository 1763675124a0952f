(* Reciprocals and roots of a value. Each starts as a symbol of its own; a round adds a multiple of
   a polynomial that is zero, and makes that symbol count for less. *)

module Ulpine_model_series = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_enclosure
open Ulpine_polynomial
open Ulpine_model_value

let lemmas = Array.init 4 (fun i -> clause MODEL_SERIES (i + 1))

(* The powers of the leader's scale, from the lowest symbol up. *)
let leading_scale (p,_) =
  filter (fun x -> x.base.sort <> Noise_symbol) (snd(Ulpine_polynomial_trim.leader p))

(* The scale to the power halves / 2. *)
let scale_power scale halves : value =
  let factor p x = sum nothing (power_of x.base (x.degree * halves / 2)) p in
  let p = List.fold_left factor (Literal(power 0)) scale in p,REFL(term_of p)

(* The inverse i of the scale, x * i and its enclosure, if the scale and that enclosure are fit. *)
let normalised symbols x scale fit_power fit_range =
  if List.length scale = 0 || not(forall fit_power scale) then None else
  let inverse = scale_power scale (-2) in
  let b = value_product x inverse in
  let range = value_bound symbols b in
  if fit_range range then Some(inverse,b,range) else None

(* The lower end of 1 / c. *)
let reciprocal_below precision c =
  opposite(quotient_above precision (number (Int(-c.sign)) 0) (absolute c))

(* `correction` gives the polynomial that is zero, and `unchanged` is |- t = t + gain * that. *)
let refined symbols (bits,rounds) gain correction unchanged start =
  let round t = through unchanged (value_sum t (value_product (exactly gain) (correction t))) in
  funpow rounds (trimmed symbols bits o round) start

(* A value of &1 / x, from one of x and its enclosure. *)
let reciprocal symbols effort x range =
  let precision = symbols.interval_bits in
  let series b range =
    let c = reciprocal_below precision (centre precision range) in
    refined symbols effort c (fun t -> value_difference (exactly(power 0)) (value_product b t))
            (lemmas.(0) [range.term; c.literal] [nonzero range])
            (around symbols c (divide precision (unit ()) range)) in
  match normalised symbols x (leading_scale x) (fun y -> excludes_zero y.base.domain) excludes_zero
  with None -> series x range
     | Some(inverse,b,scaled) ->
         through (lemmas.(2) [range.term; valued inverse] [nonzero scaled])
                 (value_product (series b scaled) inverse)

(* A value of sqrt x. *)
let square_root symbols effort x range =
  let precision = symbols.interval_bits and scale = leading_scale x in
  let series b range =
    let c = root_toward Lower precision (centre precision range) in
    let gain = if c.sign = 0 then c else reciprocal_below precision (plus c c) in
    refined symbols effort gain (fun t -> value_difference b (value_product t t))
            (lemmas.(1) [range.term; gain.literal] [nonnegative range])
            (around symbols c (root precision range)) in
  let is_square y = y.degree land 1 = 0 && is_positive y.base.domain in
  match normalised symbols x scale is_square is_nonnegative with
    None -> series x range
  | Some(inverse,b,scaled) ->
      let half = scale_power scale 1 in
      let _,cancels = value_product (value_product half half) inverse in
      through (lemmas.(3) [range.term; valued inverse; valued half]
                          [nonnegative(value_bound symbols half); cancels])
              (value_product (series b scaled) half)

end;;
