(* The constants of a statement, and what follows from comparing them. A constant is a literal, or
   one of n, n / &d, n * &2 pow k and n / &2 pow k, where n is &m or -- &m. *)

module Ulpine_constant = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic

(* c with |- tm = c *)
let rec dyadic_value tm =
  let scale n (b,scaling) =
    let a,th = dyadic_value n in
    let c,product = exact_product a b in
    c,TRANS (MK_COMB(AP_TERM (rator(rator(lhand(concl product)))) th,scaling)) product in
  match tm with
    Comb(Const("real_of_num",_),n) ->
      let c = number (dest_numeral n) 0 in
      c,(if c.sign = 0 then REFL tm else TRANS (SPEC n DYADIC_NUM) (SYM(aligned 0 c)))
  | Comb(Const("real_neg",_) as minus,(Comb(Const("real_of_num",_),_) as n)) ->
      let a,th = dyadic_value n in
      let c,negation = exact_negation a in c,TRANS (AP_TERM minus th) negation
  | Comb(Comb(Const("real_mul",_),n),Comb(Comb(Const("real_pow",_),_),k)) ->
      scale n (power(dest_small_numeral k),SPEC k (CONJUNCT1 DYADIC_POW))
  | Comb(Comb(Const("real_div",_),n),Comb(Comb(Const("real_pow",_),_),k)) ->
      let b = power(-(dest_small_numeral k)) in
      let c,th = scale n (b,REFL b.literal) in c,TRANS (SPECL [k; n] (CONJUNCT2 DYADIC_POW)) th
  | _ -> number_of_literal tm,REFL tm

let one_is_literal = snd(dyadic_value real_one)

(* a and a positive b with |- tm = a / b *)
let fraction =
  let whole = rule(prove(`!x a. x = a ==> x = a / dyadic 1 (&0)`,
                         SIMP_TAC[GSYM one_is_literal; REAL_DIV_1])) in
  function
    Comb(Comb(divide,n),(Comb(Const("real_of_num",_),_) as d)) when head divide = "real_div" ->
      let a,above = dyadic_value n and b,under = dyadic_value d in
      a,b,MK_COMB(AP_TERM divide above,under)
  | tm -> let a,th = dyadic_value tm in a,power 0,whole [] [th]

let FRACTION_ORDER = prove
 (`!x y a b c d p q. x = a / b ==> y = c / d ==> &0 < b ==> &0 < d ==> a * d = p ==> c * b = q
                     ==> p < q ==> x < y`,
  REPEAT GEN_TAC THEN REPLICATE_TAC 2 (DISCH_THEN SUBST1_TAC) THEN REPEAT STRIP_TAC THEN
  ASM_SIMP_TAC[REAL_LT_RDIV_EQ; REAL_ARITH `a / b * d = (a * d) / b`; REAL_LT_LDIV_EQ])

(* |- x < y if strictly, else |- x <= y. The terms are the same, or both are constants. *)
let ordered =
  let cross = rule FRACTION_ORDER and same = rule RULE_CONSTANT and strict = rule REAL_LT_IMP_LE
  and equal = rule(prove
   (`!x y a b c d p. x = a / b ==> y = c / d ==> &0 < b ==> &0 < d ==> a * d = p ==> c * b = p
                     ==> x <= y`,
    REPEAT GEN_TAC THEN REPLICATE_TAC 2 (DISCH_THEN SUBST1_TAC) THEN REPEAT STRIP_TAC THEN
    ASM_SIMP_TAC[REAL_LE_RDIV_EQ; REAL_ARITH `a / b * d = (a * d) / b`; REAL_LE_LDIV_EQ] THEN
    REWRITE_TAC[REAL_LE_REFL])) in
  fun strictly x y ->
    if aconv x y && not strictly then same [x] [] else
    let a,b,left = fraction x and c,d,right = fraction y in
    let p,first = exact_product a d and q,second = exact_product c b in
    let premises = [left; right; below zero b; below zero d; first; second] in
    if compare_numbers p q = 0 && not strictly then equal [] premises else
    let th = cross [] (premises @ [below p q]) in
    if strictly then th else strict [] [th]

(* The inequalities that a literal states. *)
let rec inequalities =
  let reflexive = rule REAL_EQ_IMP_LE and negated = clause RULE_DECIDE 4 in
  fun th ->
    let tm = concl th in
    match head tm with
      "real_le" | "real_lt" -> [th]
    | "/\\" -> inequalities(CONJUNCT1 th) @ inequalities(CONJUNCT2 th)
    | "=" -> [reflexive [] [th]; reflexive [] [SYM th]]
    | "~" when head(rand tm) = "real_le" -> [negated [] [th]]
    | _ -> []

(* |- x < y if strictly, else |- x <= y, from one of the known inequalities and constants. *)
let entailed =
  let weak = linear `!x y u v. x <= u ==> u <= v ==> v <= y ==> x <= y`
  and left = linear `!x y u v. x < u ==> u <= v ==> v <= y ==> x < y`
  and middle = linear `!x y u v. x <= u ==> u < v ==> v <= y ==> x < y`
  and right = linear `!x y u v. x <= u ==> u <= v ==> v < y ==> x < y`
  and strict = rule REAL_LT_IMP_LE in
  fun known strictly x y ->
    let through th =
      let u = lhand(concl th) and v = rand(concl th) in
      let chain lemma before after = lemma [x; y] [ordered before x u; th; ordered after v y] in
      if head(concl th) = "real_lt" then
        (if strictly then chain middle false false else strict [] [chain middle false false])
      else if not strictly then chain weak false false
      else try chain left true false with Failure _ -> chain right false true in
    try tryfind through known with Failure _ -> failwith "a bound is too tight"

let constant_nonzero =
  let positive = clause RULE_NONZERO_OF_MAGNITUDE 2
  and negative = clause RULE_NONZERO_OF_MAGNITUDE 3 in
  fun c -> try positive [] [ordered true real_zero c]
           with Failure _ -> negative [] [ordered true c real_zero]

end;;
