(* Terms that are equal to polynomials, and their arithmetic. *)

module Ulpine_model_value = struct

open Ulpine_inference
open Ulpine_enclosure
open Ulpine_polynomial
open Ulpine_polynomial_trim

(* A value of t is a polynomial p with |- t = p. *)
type value = polynomial * thm

let valued (v : value) = lhand(concl(snd v))

(* From |- t = u and a value of u. *)
let through equation ((p,th) : value) : value = p,TRANS equation th

let rewritten rewrite ((p,th) : value) : value = through th (rewrite p)

let exactly c : value = Literal c,REFL(term_of(Literal c))

let combined operator operation ((p,left) : value) ((q,right) : value) =
  through (MK_COMB(AP_TERM operator left,right)) (operation p q)

let value_sum = combined addition polynomial_sum

let value_product = combined multiplication polynomial_product

let value_negation =
  let minus = `(--):real->real` in
  fun ((p,th) : value) -> through (AP_TERM minus th) (polynomial_negation p)

let value_difference =
  let lemma = rule real_sub in
  fun u v -> through (lemma [valued u; valued v] []) (value_sum u (value_negation v))

let value_bound symbols ((p,th) : value) =
  transfer (SYM th) (Ulpine_polynomial_bound.polynomial_bound symbols.interval_bits p)

let unfolded bits = rewritten (Ulpine_polynomial_unfold.polynomial_unfold bits)

let trimmed symbols bits = rewritten (polynomial_trim symbols bits)

let noise symbols x : value = new_symbol symbols Noise_symbol None x

(* A value of t, from one of a and an enclosure of t - a. *)
let with_offset =
  let lemma = linear `!t a. t = a + (t - a)` in
  fun symbols t a error -> through (lemma [t; valued a] []) (value_sum a (noise symbols error))

(* A value of t, from one of a, an enclosure of e, and |- t = a * (&1 + e). *)
let with_ratio symbols a (error,equation) =
  let one = through Ulpine_constant.one_is_literal (exactly(Ulpine_number.power 0)) in
  through equation (value_product a (value_sum one (noise symbols error)))

(* c + [X - c] *)
let around symbols c x =
  with_offset symbols x.term (exactly c) (subtract symbols.interval_bits x (point c))

end;;
