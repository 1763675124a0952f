(* Cutting a polynomial's coefficients at a level, and turning what is left into noise. *)

module Ulpine_polynomial_trim = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_polynomial

let weight_in x = x.degree * x.base.weight

(* The size of the leader, and its powers from the lowest symbol up. *)
let leader p =
  let rec search weight powers best = function
      Literal c ->
        let size = Ulpine_rounding.ceiling_log c + weight in
        if c.sign <> 0 && size > fst best then size,powers else best
    | Sum(_,e,x,a) ->
        let inside best = search (weight + weight_in x) (x::powers) best a in
        if x.degree > 0 then search weight powers (inside best) e
        else inside(search weight powers best e) in
  search 0 [] (min_int,[]) p

(* Parts(cuts,rests,|- cuts + rests = p) where neither is 0. *)
type cutting = Kept | Dropped | Parts of polynomial * polynomial * thm

let parts p = function
    Kept -> p,nothing,plus_nothing [term_of p] []
  | Dropped -> nothing,p,nothing_plus [term_of p] []
  | Parts(cuts,rests,th) -> cuts,rests,th

let rec cut =
  let divided = clause POLYNOMIAL_CUT 1 and kept = clause POLYNOMIAL_CUT 2
  and dropped = clause POLYNOMIAL_CUT 3 in
  fun level -> function
    Literal c when c.sign = 0 || c.exponent >= level -> Kept
  | Literal c when c.top <= level -> Dropped
  | Literal c ->
      let high = to_grid (if c.sign > 0 then Lower else Upper) level c in
      let low = plus c (opposite high) in
      Parts(Literal high,Literal low,snd(exact_sum high low))
  | Sum(_,e,x,a) ->
      match cut level e,cut (level - weight_in x) a with
        Kept,Kept -> Kept
      | Dropped,Dropped -> Dropped
      | _,Dropped when is_nothing e -> Dropped
      | others,own ->
          let f,g,th = parts e others in
          let terms = [term_of e; x.raised; term_of a; term_of f; term_of g] in
          match own with
            Kept -> Parts(sum f x a,g,kept terms [th])
          | Dropped -> Parts(f,sum g x a,dropped terms [th])
          | Parts(b,c,inner) ->
              Parts(sum f x b,sum g x c,divided (terms @ [term_of b; term_of c]) [th; inner])

let addition = `(+):real->real->real` and multiplication = `( * ):real->real->real`

(* From |- e = f and |- a = b: r with |- e + x * a = r. *)
let rebuild (f,first) x (b,second) =
  extend f x b (MK_COMB(AP_TERM addition first,AP_TERM (mk_comb(multiplication,x.raised)) second))

(* r with |- p = r *)
let polynomial_trim symbols bits p =
  let rec by_scale level p =
    match p with
      Sum(_,e,x,a) when x.base.sort <> Noise_symbol ->
        (* The earlier scales get their noise first. *)
        let inside = lazy(by_scale (level - weight_in x) a) in
        if x.degree > 0 then ignore(Lazy.force inside);
        let others = by_scale level e in rebuild others x (Lazy.force inside)
    | _ ->
        match cut level p with
          Kept -> p,REFL(term_of p)
        | cutting ->
            let cuts,rests,th = parts p cutting in
            let range = Ulpine_polynomial_bound.polynomial_bound symbols.interval_bits rests in
            let noise,named = new_symbol symbols Noise_symbol None range in
            let r,joined = polynomial_sum cuts noise in
            r,TRANS (TRANS (SYM th) (AP_TERM (mk_comb(addition,term_of cuts)) named)) joined in
  if is_nothing p then p,REFL(term_of p) else by_scale (fst(leader p) - bits) p

end;;
