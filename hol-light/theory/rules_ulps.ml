(* The spacing of a format at a real, and errors that are measured in it. *)

let least_spacing = new_recursive_definition number_format_RECURSION
 `least_spacing (Format_fixed e) = power2 e /\
  least_spacing (Format_float p e) = power2 e /\
  least_spacing (Format_floatx p) = &0`;;

let ulp = new_definition
 `ulp f x = if x = &0 then least_spacing f else power2(last_place f (binade x))`;;

let LEAST_SPACING_LE = prove
 (`!f n. &0 <= least_spacing f /\ least_spacing f <= power2(last_place f n)`,
  FORMAT_CASES_TAC THEN
  REWRITE_TAC[least_spacing; POWER2_NONNEGATIVE; POWER2_LE; REAL_LE_REFL] THEN
  INT_ARITH_TAC);;

let ULP_RANGE = prove
 (`(!a f c. least_spacing f = c ==> c <= ulp f a) /\
   (!a f n k. dyadic 1 n <= abs a ==> last_place f (n + &1) = k ==> dyadic 1 k <= ulp f a) /\
   (!a f n k. abs a < dyadic 1 n ==> last_place f n = k ==> ulp f a <= dyadic 1 k) /\
   (!a f c. least_spacing f = c ==> abs a <= &0 ==> ulp f a <= c) /\
   (!a e. ulp (Format_fixed e) a <= dyadic 1 e)`,
  REWRITE_TAC[GSYM DYADIC_POWER2; ulp; REAL_ARITH `abs a <= &0 <=> a = &0`] THEN CLAUSES_TAC THEN
  TRY(DISCH_THEN(SUBST1_TAC o SYM)) THEN COND_CASES_TAC THEN
  ASM_REWRITE_TAC[REAL_LE_REFL; LEAST_SPACING_LE; least_spacing; last_place; REAL_ABS_NUM] THEN
  REWRITE_TAC[REWRITE_RULE[GSYM REAL_NOT_LE] POWER2_POS] THEN
  DISCH_TAC THEN DISCH_THEN(SUBST1_TAC o SYM) THEN
  ASM_SIMP_TAC[LEAST_SPACING_LE; POWER2_LE; LAST_PLACE_MONO; BINADE_LE; GSYM INT_LT_DISCRETE;
               BINADE_GT]);;

(* A floating-point number has at most 2^p ulps. *)
let ULP_RELATIVE = prove
 (`(!t p e. abs t <= dyadic 1 p * ulp (Format_float p e) t) /\
   (!t p. abs t <= dyadic 1 p * ulp (Format_floatx p) t)`,
  REWRITE_TAC[GSYM DYADIC_POWER2; ulp] THEN CLAUSES_TAC THEN COND_CASES_TAC THEN
  ASM_SIMP_TAC[REAL_ABS_NUM; REAL_LE_MUL; POWER2_NONNEGATIVE; least_spacing; REAL_POS] THEN
  TRANS_TAC REAL_LE_TRANS `power2(binade t)` THEN
  SIMP_TAC[BINADE_UPPER; REAL_LT_IMP_LE; GSYM POWER2_ADD; POWER2_LE; last_place] THEN
  INT_ARITH_TAC);;

let ROUNDED_WITHIN_ULP = prove
 (`!f d u. abs(rounded f d u - u) <= ulp f u`,
  REPEAT GEN_TAC THEN REWRITE_TAC[ulp] THEN COND_CASES_TAC THEN
  ASM_SIMP_TAC[ROUNDED_0; REAL_SUB_REFL; REAL_ABS_NUM; ROUNDED_ERROR_AT; INT_LE_REFL] THEN
  MESON_TAC[LEAST_SPACING_LE]);;

(* If u is in a higher binade than t, a number of the format lies between them. *)
let ROUNDED_NEAREST_ULP = prove
 (`!f d u t. valid_format f /\ to_nearest d
             ==> abs(rounded f d u - u) <= ulp f t / &2 \/ abs(rounded f d u - u) <= abs(u - t)`,
  REPEAT STRIP_TAC THEN
  ASM_CASES_TAC `u = &0` THEN ASM_REWRITE_TAC[ROUNDED_0; REAL_SUB_REFL; REAL_ABS_NUM; REAL_ABS_POS]
  THEN ASM_CASES_TAC `t = &0` THENL
   [DISJ2_TAC THEN GEN_REWRITE_TAC RAND_CONV [REAL_ABS_SUB] THEN
    ASM_SIMP_TAC[ROUNDED_NEAREST; REPRESENTABLE_0];
    ASM_REWRITE_TAC[ulp]] THEN
  ASM_CASES_TAC `last_place f (binade u) <= last_place f (binade t)` THENL
   [DISJ1_TAC THEN ONCE_REWRITE_TAC[POWER2_PRED] THEN
    ASM_SIMP_TAC[REAL_ARITH `(&2 * x) / &2 = x`; ROUNDED_ERROR_AT];
    DISJ2_TAC] THEN
  MP_TAC(SPECL [`f:number_format`; `u:real`; `t:real`] GRID_BOUNDARY) THEN
  ASM_REWRITE_TAC[GSYM INT_NOT_LE; rounded] THEN
  SPEC_TAC(`last_place f (binade u)`,`k:int`) THEN GEN_TAC THEN
  DISCH_THEN(X_CHOOSE_THEN `z:real` (CONJUNCTS_THEN2 ASSUME_TAC (MP_TAC o CONJUNCT2))) THEN
  MP_TAC(SPECL [`k:int`; `z:real`; `rounded_at k d u`] IS_FIX_GAP) THEN
  MP_TAC(SPECL [`k:int`; `rounded_at k d u`; `z:real`] IS_FIX_GAP) THEN
  MP_TAC(SPECL [`k:int`; `d:round_direction`; `u:real`] ROUNDED_AT_NEAREST) THEN
  MP_TAC(SPEC `k:int` POWER2_PRED) THEN ASM_REWRITE_TAC[ROUNDED_AT_FIX] THEN REAL_ARITH_TAC);;

(* The error of u, or of its rounding, in ulps v of t; w is the ideal value of u. *)
let SWEEP_ULPS_FORMS = LINEAR_CLAUSES
 `(!w t. w - (w - t) = t) /\
  (!u w t v. (u - w) / v + (w - t) / v = (u - t) / v) /\
  (!s u t v. (u - t) / v + (s - u) / v = (s - t) / v)`;;

let SWEEP_ULPS_RELATIVE = prove
 (`(!w t i. w = t * (&1 + i) ==> ~(&1 + i = &0) ==> w / (&1 + i) = t) /\
   (!u w t v l i k. u = w * (&1 + l) ==> w = t * (&1 + i) ==> abs t <= k * v ==> &0 < v
                    ==> abs((u - t) / v) <= k * abs((l + i) + l * i)) /\
   (!w t v i k. w = t * (&1 + i) ==> abs t <= k * v ==> &0 < v ==> abs((w - t) / v) <= k * abs i)`,
  SUBSTITUTE_TAC THENL [CONV_TAC REAL_FIELD; REPEAT STRIP_TAC; REPEAT STRIP_TAC] THEN
  REWRITE_TAC[REAL_ARITH `(&1 + i) * (&1 + l) = &1 + ((l + i) + l * i)`; GSYM REAL_MUL_ASSOC;
              REAL_ARITH `(t * (&1 + i) - t) / v = t / v * i`] THEN
  REWRITE_TAC[REAL_ABS_MUL; REAL_ABS_DIV] THEN MATCH_MP_TAC REAL_LE_RMUL THEN
  ASM_SIMP_TAC[REAL_ABS_POS; REAL_ARITH `&0 < v ==> abs v = v`; REAL_LE_LDIV_EQ]);;

let SWEEP_ULPS_ROUNDING = prove
 (`(!f d u t g. valid_format f ==> to_nearest d ==> &0 < ulp f t ==> dyadic 1 (-- &1) <= g
                ==> abs((u - t) / ulp f t) <= g ==> abs((rounded f d u - u) / ulp f t) <= g) /\
   (!f d u t. &0 < ulp f t ==> (u - t) / ulp f t = &0
              ==> abs((rounded f d u - u) / ulp f t) <= dyadic 1 (&0))`,
  REWRITE_TAC[GSYM DYADIC_POWER2; POWER2_NEG; POWER2_NUM; REAL_ABS_DIV; REAL_DIV_EQ_0] THEN
  SIMP_TAC[REAL_ARITH `&0 < v ==> abs v = v`; REAL_LE_LDIV_EQ; REAL_LT_IMP_NZ; REAL_SUB_0] THEN
  CONV_TAC REAL_RAT_REDUCE_CONV THEN REWRITE_TAC[REAL_MUL_LID; ROUNDED_WITHIN_ULP] THEN
  REPEAT STRIP_TAC THEN MP_TAC(SPEC_ALL ROUNDED_NEAREST_ULP) THEN ASM_REWRITE_TAC[] THEN
  MP_TAC(SPECL [`&1 / &2`; `g:real`; `ulp f t`] REAL_LE_RMUL) THEN
  POP_ASSUM_LIST(MAP_EVERY MP_TAC o filter (can lhand o concl)) THEN REAL_ARITH_TAC);;

let RULE_SWEEP_ULPS =
  end_itlist CONJ [ULP_RANGE; ULP_RELATIVE; SWEEP_ULPS_FORMS; SWEEP_ULPS_RELATIVE;
                   SWEEP_ULPS_ROUNDING; RULE_SWEEP_RELATIVE];;
