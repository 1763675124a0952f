(* The tightest enclosure of a function on an interval, at a precision: what MPFR gives. *)

module Ulpine_image = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure
open Ulpine_expression
open Ulpine_approximation

let guard_bits = 10

let bounded_side tm = if is_comb(rand tm) && is_var(rand(rand tm)) then Lower else Upper

let bounded_function tm = head(if bounded_side tm = Lower then rand tm else lhand tm)

let everywhere = clauses_on bounded_function FUNCTION_BOUNDS
and near_zero = clauses_on bounded_function TANGENT_BOUNDS
and monotone = clauses_on (head o rand) MONOTONE_FUNCTIONS

(* Narrows an enclosure y of f x by a bound on f, where that holds. *)
let clamp image precision x theorem y =
  let known = [variable_x,x] in
  match instantiate image precision known theorem [] with
    exception Failure _ -> y
  | th,pattern ->
      let limit side = enclose_expression image precision known (side pattern) in
      intersect y
        (if bounded_side pattern = Lower
         then let c,under = finite (limit lhand).lower in
              { y with lower = Some(c,transitive [] [under; th]) }
         else let c,over = finite (limit rand).upper in
              { y with upper = Some(c,transitive [] [th; over]) })

(* Whether no number of that precision lies strictly between the ends, which have it. An inexact
   value is no such number, so these are then its roundings. *)
let is_settled precision y =
  let low = fst(finite y.lower) and high = fst(finite y.upper) in
  compare_numbers low high = 0 ||
  low.sign = high.sign && Stdlib.abs(low.top - high.top) <= 1 &&
  let sum = plus low high in
  let middle = number sum.mantissa (sum.exponent - 1) in
  compare_numbers (to_precision Lower precision middle) low = 0 &&
  compare_numbers (to_precision Upper precision middle) high = 0

(* c is in the domain. *)
let at_point =
  let table = new_table () in
  let rec at_point precision f c = memoised table (head f,c.key,precision) (fun () ->
    let x = point c and most = 4 * (precision + width c) + 256 in
    let rec attempt bits =
      match trim precision (approximate bits f x) with
        exception Failure _ when bits < most -> attempt(2 * bits)
      | y when is_settled precision y -> y
      | y ->
          let known_bounds = near_zero f @ everywhere f in
          let y = trim precision (itlist (clamp approximate bits x) known_bounds y) in
          if is_settled precision y || bits >= most then y else attempt(2 * bits) in
    let mirrored _ f x = transfer (AP_TERM f (SYM(pinned x))) (at_point precision f (opposite c)) in
    match odd f with
      [symmetry] when c.sign < 0 -> by_equation mirrored precision symmetry [variable_x,x]
    | _ -> attempt(precision + guard_bits)) in
  at_point

(* The end of f x on that side, from |- f c <= f x or |- f x <= f c. *)
let carried precision f side c th =
  let y = at_point precision f c in
  if side = Lower then let d,under = finite y.lower in d,transitive [] [under; th]
  else let d,over = finite y.upper in d,transitive [] [th; over]

(* From a proof that f is monotone, which takes two enclosures and their order. *)
let by_monotony precision f order x =
  let rises = head f <> "acs" in
  let from_lower side = Option.map (fun (c,th) -> carried precision f side c (order (point c) x th))
  and from_upper side = Option.map (fun (c,th) -> carried precision f side c (order x (point c) th))
  in { term = mk_comb(f,x.term);
       lower = (if rises then from_lower Lower x.lower else from_upper Lower x.upper);
       upper = (if rises then from_upper Upper x.upper else from_lower Upper x.lower) }

(* An end beyond 2^15 moves outward. *)
let within_limits x =
  let limited side outward = function
      Some(c,th) when compare_numbers (absolute c) (power 15) > 0 ->
        if c.sign = outward then None else Some(weaken side (number (Int c.sign) 15) (c,th))
    | bound -> bound in
  { x with lower = limited Lower (-1) x.lower; upper = limited Upper 1 x.upper }

let is_reducible x =
  let fits = function Some c -> compare_numbers (absolute c) (power 1100) <= 0 | None -> false in
  fits(fst(ends x)) && fits(snd(ends x))

(* A side of sin or cos, unless the function may reach its extreme there. *)
let wave_end =
  let lemmas = clauses WAVE_RANGE and variables = [`f:real->real`; `p:real`; `l:real`; `h:real`] in
  fun precision f side x ->
    let low,above = finite x.lower and high,under = finite x.upper in
    let pair = [at_point precision f low; at_point precision f high] in
    let operator = if side = Lower then `real_min` else `real_max` in
    let y = Ulpine_selection.extremum (list_mk_comb(operator,map (fun y -> y.term) pair))
                                      (el 0 pair) (el 1 pair) in
    let d,bound = finite(if side = Lower then y.lower else y.upper) in
    if compare_numbers d (number (Int(if side = Lower then -1 else 1)) 0) = 0 then None else
    let bits = precision + 16 + max 0 (Ulpine_power_series.top_of x)
    and crest = if head f = "sin" then 1 else 0 in
    let phase = number (Int(if side = Lower then crest else crest + 2)) 0 in
    let offset c = plus (in_quarters (precision + 16) c) (opposite phase) in
    let sum = plus (offset low) (offset high) in
    let turns = integer_near(number sum.mantissa (sum.exponent - 3)) in
    let shape = quarter_turns f (plus (number turns.mantissa (turns.exponent + 2)) phase) in
    let extreme = rand(find_term (fun tm -> head tm = "real_sub") (concl shape)) in
    let lemma = MP (INST (zip [f; extreme; low.literal; high.literal] variables)
                         lemmas.(if side = Lower then 0 else 1)) shape in
    match instantiate approximate bits [variable_x,x] lemma [above; under] with
      th,_ -> Some(d,transitive [] (if side = Lower then [bound; th] else [th; bound]))
    | exception Failure _ -> None

let rec image precision f x =
  let rising x =
    let order a b th =
      fst(instantiate image precision [variable_x,a; variable_y,b] (hd(monotone f)) [th]) in
    by_monotony precision f order x in
  let clamped y =
    if Option.is_some y.lower && Option.is_some y.upper then y
    else itlist (clamp image precision x) (everywhere f) y in
  match head f with
    "pi" -> at_point precision f zero
  | "exp" | "exp2" | "expm1" | "sinh" | "tanh" -> clamped(rising(within_limits x))
  | "cosh" -> transfer (INST [x.term,variable_x] (SPEC_ALL COSH_ABS))
                       (rising(magnitude(within_limits x)))
  | "sin" | "cos" when not(is_reducible x) -> clamped(unbounded(mk_comb(f,x.term)))
  | "sin" | "cos" when is_point x ->
      transfer (AP_TERM f (SYM(pinned x))) (at_point precision f (low_end x))
  | "sin" | "cos" ->
      clamped { term = mk_comb(f,x.term); lower = wave_end precision f Lower x;
                upper = wave_end precision f Upper x }
  | "tan" -> by_monotony precision f (between_poles precision x) x
  | _ -> clamped(rising x)

(* That tan rises on the interval of x. *)
and between_poles precision x =
  let low = low_end x and high = fst(finite x.upper) and t = `t:real` in
  let inside = mk_conj(mk_le low.literal t,mk_le t high.literal) in
  let above,under = CONJ_PAIR(ASSUME inside) in
  let cosine =
    image precision `cos` { term = t; lower = Some(low,above); upper = Some(high,under) } in
  let lemma = MP (SPECL [low.literal; high.literal; variable_x; variable_y] TAN_RISES)
                 (GEN t (DISCH inside (strictly_above zero (magnitude cosine)))) in
  fun a b th ->
    fst(instantiate image precision [variable_x,a; variable_y,b] lemma
                    [snd(weaken Lower low (finite a.lower)); th;
                     snd(weaken Upper high (finite b.upper))])

end;;
