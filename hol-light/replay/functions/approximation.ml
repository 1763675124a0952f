(* Encloses a function on a narrow interval, to about a number of bits. An argument is reduced by a
   short *anchor*, whose own value is kept for other arguments nearby. *)

module Ulpine_approximation = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure
open Ulpine_expression
open Ulpine_power_series

(* Anchors are multiples of 2^anchor_place, and a series takes arguments below 2^small_place. *)
let anchor_place = -5 and small_place = -4

let exponential = clauses EXPONENTIAL_REDUCTIONS and logarithm = clauses LOGARITHM_REDUCTIONS
and arctangent = clauses ARCTANGENT_REDUCTIONS and arcsine = clauses ARCSINE_REDUCTIONS
and exact_values = clauses EXACT_VALUES and odd = clauses_on (head o lhand) ODD_FUNCTIONS

let expm1_series = sum_series(SPEC_ALL EXPM1_SERIES)
and log1p_series = sum_series(SPEC_ALL LOG1P_SERIES)
and sin_series = sum_series(SPEC_ALL SIN_SERIES) and cos_series = sum_series(SPEC_ALL COS_SERIES)
and atn_series = sum_series(SPEC_ALL ATN_SERIES) and tangent = SPEC_ALL tan

let low_end x = fst(finite x.lower)

let is_small x = top_of x <= small_place

let is_anchor x = is_point x && (low_end x).exponent >= anchor_place

(* Roughly c / 2^c.top. *)
let leading_digits c =
  let short = to_precision Lower 30 c in
  Stdlib.ldexp (Num.float_of_num short.mantissa) (short.exponent - c.top)

let anchor_near estimate =
  number (Int(int_of_float(Float.round(Stdlib.ldexp estimate (-anchor_place))))) anchor_place

let integer_near c = to_grid Lower 0 (plus (to_grid Lower (-1) c) (power(-1)))

(* |- real_of_int e = c, for the literal c of that value. *)
let integer_value =
  let lifted = REWRITE_CONV[int_neg_th; int_of_num_th] and operator = `real_of_int` in
  fun e -> let th = lifted(mk_comb(operator,integer e)) in
           TRANS th (snd(Ulpine_constant.dyadic_value(rand(concl th))))

(* Encloses tm, from |- tm = c for a literal c. *)
let of_value th = transfer (SYM th) (point(number_of_literal(rand(concl th))))

let exp2_of_integer c =
  let e = Num.int_of_num(mantissa_at 0 c) in
  of_value(TRANS (AP_TERM `exp2` (SYM(integer_value e)))
                 (INST [integer e,`e:int`] exact_values.(0)))

let log2_of_power c =
  of_value(TRANS (INST [integer c.exponent,`e:int`] exact_values.(1)) (integer_value c.exponent))

let is_power_of_ten c =
  c.exponent >= 0 && c.exponent < width c && c.mantissa =/ power_num (Int 5) (Int c.exponent)

let log10_of_power c =
  let th = INST [mk_small_numeral c.exponent,`k:num`] exact_values.(2) in
  let literal = snd o Ulpine_constant.dyadic_value in
  let argument = RAND_CONV(RAND_CONV NUM_EXP_CONV THENC literal) in
  of_value(CONV_RULE (LAND_CONV argument THENC RAND_CONV literal) th)

(* The greatest integer whose cube is at most the positive n, by Newton's method. *)
let integer_cube_root n =
  let rec descend r =
    let next = quo_num (num_2 */ r +/ quo_num n (r */ r)) (Int 3) in
    if next </ r then descend next else r in
  descend(two_to(bit_length n / 3 + 1))

(* For c >= 0. *)
let cube_root =
  let lower = clause CBRT_BOUNDS 1 and upper = clause CBRT_BOUNDS 2 in
  fun precision c ->
    let third = min (c.exponent / 3 - 1) (c.top / 3 - precision - 2) in
    let cube = mantissa_at (3 * third) c in
    let root = if c.sign = 0 then num_0 else integer_cube_root cube in
    let low = number root third
    and high = number (if root */ root */ root </ cube then root +/ num_1 else root) third in
    let bound lemma compared r =
      let s,squared = exact_product r r in Some(r,lemma [] [squared; compared r s c]) in
    { term = mk_comb(`cbrt`,c.literal); lower = bound lower product_at_most low;
      upper = bound upper product_at_least high }

(* |- !t. f t = g(t - k * pi / &2), where f is sin or cos, and g is one of these or its opposite. *)
let quarter_turns =
  let table = new_table () and lemma = SPEC_ALL QUARTER_TURNS and plus = `(+):real->real->real` in
  fun f k ->
    let sine,cosine = memoised table k.key (fun () ->
      let j = Num.int_of_num(mod_num (mantissa_at 0 k) (Int 4)) in
      let m = Ulpine_number.plus k (number (Int(-j)) 0)
      and rest,value = Ulpine_constant.dyadic_value(of_natural j) in
      let cases = MP (INST [m.literal,`m:real`; k.literal,`k:real`] lemma)
                     (Ulpine_rounding.literal_fix (integer 2) m) in
      CONJ_PAIR(MP (el j (CONJUNCTS cases))
                   (TRANS (AP_TERM (mk_comb(plus,m.literal)) value) (snd(exact_sum m rest))))) in
    if head f = "sin" then sine else cosine

(* The best value so far of each function at each point, and its precision. *)
let values : (string * int,int * enclosure) Hashtbl.t = new_table ()

let kept key precision compute =
  match Hashtbl.find_opt values key with
    Some(bits,y) when bits >= precision -> trim precision y
  | _ -> let y = compute precision in Hashtbl.replace values key (precision,y); y

let pi_constant = `pi`

let rec approximate precision f x =
  if head f = "pi" then
    trim precision (kept ("pi",0) ((precision + 31) / 32 * 32)
                         (fun bits -> by_equation approximate (bits + 4) arctangent.(2) []))
  else if not(is_point x) then reduced precision f x else
  let c = low_end x in
  let y = kept (head f,c.key) precision (fun bits -> reduced bits f (point c)) in
  if x.term == c.literal then y else transfer (AP_TERM f (SYM(pinned x))) y

(* c / (pi / 2), within about 2^-precision. *)
and in_quarters precision c =
  let bits = precision + max 0 c.top + 2 in
  if c.sign = 0 then c else
  to_grid Lower (-precision)
          (quotient_above bits (plus c c) (low_end(approximate bits pi_constant (point zero))))

and wave precision f x =
  let bits = precision + top_of x + 2 in
  let th = SPEC x.term (quarter_turns f (integer_near(in_quarters 8 (low_end x)))) in
  let shifted = rand(concl th) in
  let is_opposite = head shifted = "real_neg" in
  let g,angle = dest_comb(if is_opposite then rand shifted else shifted) in
  let rest = subtract (precision + 2) x (enclose_expression approximate bits [] (rand angle)) in
  let y = approximate precision g rest in
  transfer (SYM th) (if is_opposite then negate y else y)

and reduced precision f x =
  let c = low_end x in
  let losing bits theorem = by_equation approximate (precision + bits) theorem [variable_x,x] in
  let by = losing 0 and from anchor bits theorem =
    by_equation approximate (precision + bits) theorem [variable_x,x; variable_c,point anchor] in
  let is_short = is_small x || is_anchor x && top_of x < 0 in
  match head f with
    "expm1" -> if is_short then expm1_series precision x else losing 4 exponential.(3)
  | "exp" when is_short -> by exponential.(0)
  | "exp" when is_anchor x -> losing 2 exponential.(2)
  | "exp" -> from (to_grid Lower anchor_place c) 0 exponential.(1)
  | "exp2" when is_point x && c.exponent >= 0 -> exp2_of_integer c
  | "exp2" -> from (integer_near c) 0 exponential.(4)
  | "sinh" -> by exponential.(5)
  | "cosh" -> by exponential.(6)
  | "tanh" -> by exponential.(7)
  | "ln" when is_small(subtract precision x (unit ())) -> by logarithm.(0)
  | "ln" ->
      let estimate = Stdlib.log(leading_digits c) +. float_of_int c.top *. Stdlib.log 2.0 in
      from (anchor_near estimate) 4 logarithm.(1)
  | "log1p" -> if is_small x then log1p_series precision x else losing 4 logarithm.(2)
  | "log2" -> if is_point x && width c = 1 then log2_of_power c else by logarithm.(3)
  | "log10" -> if is_point x && is_power_of_ten c then log10_of_power c else by logarithm.(4)
  | "sin" | "cos" when top_of x > 0 -> wave precision f x
  | "sin" -> sin_series precision x
  | "cos" -> cos_series precision x
  | "tan" -> by tangent
  | "atn" when is_small x -> atn_series precision x
  | "atn" | "asn" | "cbrt" when is_negative x -> by(hd(odd f))
  | "atn" when compare_numbers c (number (Int 5) (-2)) > 0 -> by arctangent.(0)
  | "atn" -> from (anchor_near(Stdlib.atan(Stdlib.ldexp (leading_digits c) c.top))) 2 arctangent.(1)
  | "asn" -> by arcsine.(if c.top = 1 then 1 else 0)
  | "acs" -> by arcsine.(if is_positive x then 3 else 2)
  | "cbrt" when is_point x -> cube_root precision c
  | _ -> failwith "not a function"

end;;
