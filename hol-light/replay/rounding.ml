(* Rounded values and rounding errors of enclosures. *)

module Ulpine_rounding = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure

type rounding = { format: term; direction: term; precision: int option; least_exponent: int option }

let rounding_to format direction =
  let precision,least_exponent =
    match head format,map dest_integer (snd(strip_comb format)) with
      "Format_fixed",[e] -> None,Some e
    | "Format_float",[p; e] -> Some p,Some e
    | "Format_floatx",[p] -> Some p,None
    | _ -> failwith "not a format" in
  { format = format; direction = direction; precision = precision; least_exponent = least_exponent }

(* The operator of rounded f d a. *)
let rounding_of = function
    Comb(Comb(Comb(Const("rounded",_),format),direction),_) -> rounding_to format direction
  | _ -> failwith "not a rounded term"

let mk_rounded =
  let operator = binary `rounded` in fun r a -> mk_comb(operator r.format r.direction,a)

let is_nearest r = (head r.direction).[String.length "Round_"] = 'n'

let valid = let predicate = `valid_format` in fun r -> decide(mk_comb(predicate,r.format))

let nearest = let predicate = `to_nearest` in fun r -> decide(mk_comb(predicate,r.direction))

let last_place_at r n =
  match r.precision with
    None -> Option.get r.least_exponent
  | Some p -> max (n - p) (match r.least_exponent with Some e -> e | None -> min_int)

let to_format side r x = to_grid side (last_place_at r x.top) x

(* Proves a predicate that holds of 0 and ignores signs. *)
let of_either_sign at_zero negated =
  let at_zero = rule at_zero and negated = rule negated in
  fun parameter of_positive x ->
    if x.sign = 0 then at_zero [parameter] []
    else if x.sign > 0 then of_positive x
    else EQ_MP (SYM(negated [parameter; rand x.literal] [])) (of_positive(opposite x))

let literal_fix =
  let lemma = rule DYADIC_FIX and signed = of_either_sign IS_FIX_0 IS_FIX_NEG in
  fun k -> signed k (fun x -> settle(lemma [numeral x; rand x.literal; k] []))

let literal_flt =
  let lemma = rule DYADIC_FLT and signed = of_either_sign IS_FLT_0 IS_FLT_NEG in
  fun p -> signed p (fun x -> settle(lemma [p] [at_most x (power x.top)]))

let literal_representable =
  let table = new_table () and lemma = rule DYADIC_REPRESENTABLE
  and signed = of_either_sign REPRESENTABLE_0 REPRESENTABLE_NEG in
  fun r x -> memoised table (x.key,r.precision,r.least_exponent) (fun () ->
    signed r.format (fun x -> settle(lemma [r.format] [at_most x (power x.top)])) x)

(* |- (a < b) = T or |- (a < b) = F, from the values of both sides. *)
let comparison =
  let less = `(<):real->real->bool` and refuted = linear `!a b. b <= a ==> ~(a < b)` in
  fun (a,left) (b,right) ->
    TRANS (MK_COMB(AP_TERM less left,right))
          (if compare_numbers a b < 0 then EQT_INTRO(below a b)
           else EQF_INTRO(refuted [] [at_most b a]))

(* c with |- rounded f d x = c *)
let rounded_literal =
  let exact = rule ROUNDED_EXACT and between = rule ROUNDED_LITERAL
  and odd = rule(prove(`!k lo hi. is_fix k lo ==> lo + dyadic 1 k = hi ==> is_fix (k + &1) hi
                                  ==> ~is_fix (k + &1) lo`,
                       REWRITE_TAC[GSYM DYADIC_POWER2] THEN MESON_TAC[GRID_PARITY]))
  and successor = let plus = binary `(+):int->int->int` and one = `&1:int` in fun k -> plus k one
  and by_direction = REWRITE_CONV[to_nearest; prefers_upper] and table = new_table () in
  fun r x -> memoised table (x.key,r.precision,r.least_exponent,head r.direction) (fun () ->
    let lo = to_format Lower r x and hi = to_format Upper r x and k = last_place_at r x.top in
    if lo.key = hi.key then x,exact [r.format; r.direction] [literal_representable r x] else
    let size = magnitude(point x) and on_grid = literal_fix (integer k) lo
    and step = snd(exact_sum lo (power k)) in
    let choice =
      settle(between [r.format; r.direction; x.literal]
               [snd(weaken Lower (power(x.top - 1)) (finite size.lower));
                strictly_below (power x.top) size; on_grid; step; below lo x; below x hi]) in
    let parity =
      if lo.sign = 0 || lo.exponent > k then EQT_INTRO(literal_fix (successor(integer k)) lo)
      else EQF_INTRO(odd [] [on_grid; step; literal_fix (successor(integer k)) hi]) in
    let twice = exact_sum x x and middle = exact_sum lo hi in
    let facts = [comparison twice middle; comparison middle twice; parity;
                 comparison (x,REFL x.literal) (zero,REFL real_zero)] in
    let th = CONV_RULE (RAND_CONV(SUBS_CONV facts THENC by_direction)) choice in
    number_of_literal(rand(concl th)),th)

(* [rnd lo, rnd hi] *)
let round_range =
  let lower = clause RULE_ROUND_RANGE 1 and upper = clause RULE_ROUND_RANGE 2 in
  fun r x ->
    let rounded lemma (a,th) =
      let c,value = rounded_literal r a in c,lemma [x.term] [valid r; th; value] in
    { term = mk_rounded r x.term; lower = Option.map (rounded lower) x.lower;
      upper = Option.map (rounded upper) x.upper }

let outward lower upper result r operand x =
  let validity = valid r in
  let moved side lemma (a,th) =
    let c,th = weaken side (to_format side r a) (a,th) in
    c,lemma [operand; r.format; r.direction] [validity; literal_representable r c; th] in
  { term = result(mk_rounded r operand); lower = Option.map (moved Lower lower) x.lower;
    upper = Option.map (moved Upper upper) x.upper }

(* [dn lo, up hi], from an enclosure of the operand, or of its magnitude. *)
let round_outward = outward (clause RULE_ROUND_RANGE 3) (clause RULE_ROUND_RANGE 4) I

let round_magnitude = outward (clause RULE_ROUND_RANGE 5) (clause RULE_ROUND_RANGE 6) mk_magnitude

(* s with |- abs(rounded f d a - a) <= s, from |- spaced_within f a k. *)
let error_of_spacing =
  let directed = clause ROUND_ERROR_SPACING 3 and halved = clause ROUND_ERROR_SPACING 4 in
  fun r a k spacing ->
    let terms = [a; r.format; r.direction; exponent_term k] in
    if is_nearest r then power(k - 1),settle(halved (terms @ [exponent_term(k - 1)]) [spacing])
    else power k,directed terms [spacing]

(* The least n with m <= 2^n. *)
let ceiling_log m = if width m = 1 then m.exponent else m.top

(* The same, from a bound on abs a; None if there is no such s. *)
let reach =
  let bounded = clause ROUND_ERROR_SPACING 1 and fixed = clause ROUND_ERROR_SPACING 2 in
  fun r a size ->
    match r.precision,size with
      None,_ -> let e = Option.get r.least_exponent in
                Some(error_of_spacing r a e (fixed [a; exponent_term e] []))
    | _,None -> None
    | _,Some(m,th) ->
        let n = ceiling_log m in
        let k = last_place_at r n and _,th = weaken Upper (power n) (m,th) in
        Some(error_of_spacing r a k
               (settle(bounded [a; r.format; exponent_term n; exponent_term k] [th])))

(* If abs a is at most just above a power of two, half its reach and the first four premises of
   ROUND_ERROR_LOW. *)
let low_reach =
  let chain = linear `!x t c. x <= c ==> t = c ==> x <= t` in
  fun r a size ->
    match r.precision,size with
      Some p,Some(m,th) when Some(last_place_at r m.top) <> r.least_exponent && width m > p ->
        let z = power(m.top - 1) and s = power(m.top - p - (if is_nearest r then 2 else 1)) in
        if compare_numbers m (plus z s) > 0 then None else
        let limit,sum = exact_sum z s and inside = mk_le (mk_magnitude a) z.literal in
        let _,small = finite(reach r a (Some(z,ASSUME inside))) in
        Some(s,[valid r; literal_representable r z; chain [] [snd(weaken Upper limit (m,th)); sum];
                DISCH inside small])
    | _ -> None

let error_term r a = mk_sub (mk_rounded r a) a

let error_within r a = function
    Some bound -> symmetric (error_term r a) bound
  | None -> unbounded(error_term r a)

let error_to_nearest =
  let low = clause ROUND_ERROR_LOW 1 in
  fun r x ->
    let size = (magnitude x).upper in
    error_within r x.term
      (match low_reach r x.term size with
         Some(s,premises) -> Some(s,low [x.term; r.format; r.direction] (premises @ [nearest r]))
       | None -> reach r x.term size)

(* x has one sign. *)
let error_of_one_sign =
  let low_positive = clause ROUND_ERROR_LOW 2 and low_negative = clause ROUND_ERROR_LOW 3
  and sides = Array.init 6 (fun i -> clause ROUND_ERROR_SIDE (i + 1)) in
  fun r x ->
    let a = x.term and positive = is_nonnegative x and size = (magnitude x).upper in
    let sign = if positive then nonnegative x else nonpositive x
    and none = unbounded(error_term r a) in
    let inward =
      match low_reach r a size with
        None -> none
      | Some(s,premises) ->
          let apply lemma = lemma [a; r.format; r.direction] (premises @ [sign]) in
          if positive then { none with lower = Some(opposite s,apply low_positive) }
          else { none with upper = Some(s,apply low_negative) } in
    let side n premises = Some(zero,sides.(n - 1) [a; r.format] premises) in
    let signed =
      match head r.direction,positive with
        "Round_dn",_ -> { none with upper = side 1 [] }
      | "Round_up",_ -> { none with lower = side 2 [] }
      | "Round_zr",true -> { none with upper = side 3 [sign] }
      | "Round_zr",false -> { none with lower = side 4 [sign] }
      | "Round_aw",true -> { none with lower = side 5 [sign] }
      | "Round_aw",false -> { none with upper = side 6 [sign] }
      | _ -> none in
    intersect (intersect (error_within r a (reach r a size)) inward) signed

(* |- x <= m \/ m <= x, and the enclosure of x in each case. *)
let halves =
  let total = clause RULE_OTHERWISE 3 in
  fun m x ->
    let alternatives = total [x.term; m.literal] [] in
    let first,second = dest_disj(concl alternatives) in
    alternatives,{ x with upper = Some(m,ASSUME first) },{ x with lower = Some(m,ASSUME second) }

(* Encloses rounded f d x - x. *)
let round_error =
  let exact = clause ROUND_ERROR_SPACING 5 in
  fun r x ->
    if is_zero x then transfer (exact [x.term; r.format; r.direction] [pinned x]) (point zero)
    else if is_nearest r then error_to_nearest r x
    else if is_nonnegative x || is_nonpositive x then error_of_one_sign r x
    else let alternatives,negative,positive = halves zero x in
         join alternatives (error_of_one_sign r negative) (error_of_one_sign r positive)

(* Whether numbers of this magnitude are in the normal range. *)
let is_normal r size =
  match r.precision,r.least_exponent,size.lower with
    Some _,None,_ -> true
  | Some p,Some e,Some(m,_) -> m.sign > 0 && m.top >= e + p
  | _ -> false

(* |- rounds_normally f a p, from such an enclosure of abs a. *)
let normal_by_size =
  let always = clause ROUND_RELATIVE_NORMAL 1 and large = clause ROUND_RELATIVE_NORMAL 2 in
  fun r a size ->
    let parameters = a::snd(strip_comb r.format) in
    if r.least_exponent = None then always parameters [] else
    let m,th = finite size.lower in
    settle(large parameters [snd(weaken Lower (power(m.top - 1)) (m,th))])

(* |- relative_within (rounded f d a) a lo hi, from |- rounds_normally f a p. *)
let round_relative =
  let lemmas = Array.init 4 (fun i -> clause ROUND_RELATIVE_BOUND (i + 1)) in
  fun r a normal ->
    let p = Option.get r.precision in
    let apply n direction k =
      settle(lemmas.(n - 1) ([a; r.format] @ direction @ [exponent_term p; exponent_term k])
                            [normal]) in
    match head r.direction with
      "Round_zr" -> apply 3 [] (1 - p)
    | "Round_aw" -> apply 4 [] (1 - p)
    | _ -> if is_nearest r then apply 1 [r.direction] (-p) else apply 2 [r.direction] (1 - p)

end;;
