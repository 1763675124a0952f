(* The rules on order and majorants. Each claims that a difference is not negative. *)

let RULE_SLACK = LINEAR_CLAUSES
 `(!a b. b <= a ==> &0 <= a - b) /\ (!a b. b < a ==> ~(a - b = &0))`;;

let RULE_ROUND_MONOTONE = prove
 (`!a b f d. &0 <= a - b ==> valid_format f ==> &0 <= rounded f d a - rounded f d b`,
  SIMP_TAC[REAL_SUB_LE; ROUNDED_MONO]);;

let RULE_ROUND_NEAREST = prove
 (`!a b f d. rounded f d b = b ==> valid_format f /\ to_nearest d
             ==> &0 <= abs(b - a) - abs(rounded f d a - a)`,
  REPEAT GEN_TAC THEN DISCH_THEN(SUBST1_TAC o SYM) THEN
  SIMP_TAC[REAL_SUB_LE; ROUNDED_NEAREST; ROUNDED_REPRESENTABLE]);;

(* With z the power of two below abs a, the error is at most z / 2^p, and at most abs a - z. *)
let ROUNDED_NEAREST_RELATIVE = prove
 (`!f d a p. rounds_normally f a p /\ valid_format f /\ to_nearest d /\ &1 <= p
             ==> abs(rounded f d a - a) * (power2 p + &1) <= abs a`,
  REPEAT GEN_TAC THEN ASM_CASES_TAC `representable f a` THENL
   [ASM_SIMP_TAC[ROUNDED_EXACT; REAL_SUB_REFL; REAL_ABS_NUM; REAL_MUL_LZERO; REAL_ABS_POS];
    ASM_REWRITE_TAC[rounds_normally; spaced_within] THEN STRIP_TAC] THEN
  SUBGOAL_THEN `power2(binade a - &1) <= abs a` MP_TAC THENL
   [ASM_MESON_TAC[BINADE; REPRESENTABLE_0]; ALL_TAC] THEN
  SUBGOAL_THEN `abs(rounded f d a - a) * power2 p <= power2(binade a - &1)` MP_TAC THENL
   [SUBST1_TAC(INT_ARITH `binade a - &1 = (binade a - p - &1) + p`) THEN
    ASM_SIMP_TAC[POWER2_ADD; REAL_LE_RMUL_EQ; POWER2_POS; ROUNDED_ERROR_AT];
    ALL_TAC] THEN
  SUBGOAL_THEN `representable f (power2(binade a - &1))` ASSUME_TAC THENL
   [MATCH_MP_TAC REPRESENTABLE_OF_FIX THEN EXISTS_TAC `binade a` THEN
    ASM_REWRITE_TAC[POWER2_ABS; POWER2_LE] THEN CONJ_TAC THENL
     [MATCH_MP_TAC IS_FIX_POWER2; ALL_TAC] THEN ASM_INT_ARITH_TAC;
    ALL_TAC] THEN
  MAP_EVERY (fun y -> MP_TAC(SPECL [`f:number_format`; `d:round_direction`; `a:real`; y]
                                   ROUNDED_NEAREST))
            [`power2(binade a - &1)`; `--power2(binade a - &1)`] THEN
  ASM_REWRITE_TAC[REPRESENTABLE_NEG] THEN SPEC_TAC(`abs(rounded f d a - a)`,`error:real`) THEN
  REAL_ARITH_TAC);;

(* k bounds the relative error of whatever is rounded to p bits. *)
let error_factor = new_definition
 `error_factor f d p k <=>
    &0 <= k /\ !a. rounds_normally f a p ==> abs(rounded f d a - a) <= k * abs a`;;

let ERROR_FACTOR = prove
 (`(!f d p k. &1 <= k * (dyadic 1 p + &1) ==> valid_format f /\ to_nearest d /\ &1 <= p
              ==> error_factor f d p k) /\
   (!f d p k n. dyadic 1 n <= k ==> &1 - p = n ==> error_factor f d p k)`,
  REWRITE_TAC[error_factor; GSYM DYADIC_POWER2] THEN CLAUSES_TAC THENL
   [SUBGOAL_THEN `&0 < power2 p + &1` ASSUME_TAC THENL
     [SIMP_TAC[REAL_LT_ADD; POWER2_POS; REAL_LT_01]; REPEAT STRIP_TAC] THEN
    MATCH_MP_TAC REAL_LE_RCANCEL_IMP THEN EXISTS_TAC `power2 p + &1` THEN ASM_REWRITE_TAC[] THENL
     [ASM_REAL_ARITH_TAC; TRANS_TAC REAL_LE_TRANS `abs a * &1`] THEN
    ASM_SIMP_TAC[REAL_ARITH `(k * abs a) * u = abs a * k * u`; REAL_LE_LMUL; REAL_ABS_POS] THEN
    ASM_SIMP_TAC[REAL_MUL_RID; ROUNDED_NEAREST_RELATIVE];
    DISCH_TAC THEN DISCH_THEN(SUBST_ALL_TAC o SYM) THEN REPEAT STRIP_TAC THENL
     [ASM_MESON_TAC[REAL_LE_TRANS; POWER2_NONNEGATIVE];
      TRANS_TAC REAL_LE_TRANS `abs a * power2(&1 - p)` THEN ASM_SIMP_TAC[ROUNDED_RELATIVE] THEN
      ASM_MESON_TAC[REAL_MUL_SYM; REAL_LE_LMUL; REAL_ABS_POS]]]);;

let NORMAL_OR_SUBNORMAL = prove
 (`!a p e. rounds_normally (Format_float p e) a p \/ spaced_within (Format_float p e) a e`,
  REPEAT GEN_TAC THEN REWRITE_TAC[rounds_normally; spaced_within; last_place] THEN
  BOOL_CASES_TAC `representable (Format_float p e) a` THEN REWRITE_TAC[] THEN INT_ARITH_TAC);;

let RULE_ROUND_MAJORANT = prove
 (`(!a f d p k h. error_factor f d p k ==> &0 <= h ==> rounds_normally f a p
                  ==> &0 <= (k * abs a + h) - abs(rounded f d a - a)) /\
   (!a p e d k h s.
      error_factor (Format_float p e) d p k ==> &0 <= h ==> s <= h
      ==> (spaced_within (Format_float p e) a e ==> abs(rounded (Format_float p e) d a - a) <= s)
      ==> &0 <= (k * abs a + h) - abs(rounded (Format_float p e) d a - a))`,
  REWRITE_TAC[error_factor] THEN CLAUSES_TAC THEN
  DISCH_THEN(CONJUNCTS_THEN2 ASSUME_TAC (MP_TAC o SPEC `a:real`)) THEN
  MP_TAC(SPECL [`k:real`; `abs a`] REAL_LE_MUL) THEN ASM_REWRITE_TAC[REAL_ABS_POS] THENL
   [BOOL_CASES_TAC `rounds_normally f a p` THEN REWRITE_TAC[];
    DISJ_CASES_TAC(SPEC_ALL NORMAL_OR_SUBNORMAL) THEN ASM_REWRITE_TAC[]] THEN
  REAL_ARITH_TAC);;

let RULE_ABS_PRODUCT = REAL_ABS_MUL;;

let RULE_MAJORANT_OPERATION = prove
 (`(!a u. &0 <= u - abs a ==> &0 <= u - a) /\
   (!a u. &0 <= u - abs a ==> &0 <= u + a) /\
   (!a u. &0 <= u - abs a ==> &0 <= u - abs(--a)) /\
   (!a u. &0 <= u - abs a ==> &0 <= u - abs(abs a)) /\
   (!a b u v. &0 <= u - abs a ==> &0 <= v - abs b ==> &0 <= (u + v) - abs(a + b)) /\
   (!a b u v. &0 <= u - abs a ==> &0 <= v - abs b ==> &0 <= (u + v) - abs(a - b)) /\
   (!a b u v. &0 <= u - abs a ==> &0 <= v - abs b ==> &0 <= u * v - abs(a * b))`,
  SIMP_TAC[REAL_SUB_LE; REAL_ABS_MUL; REAL_LE_MUL2; REAL_ABS_POS] THEN
  CLAUSES_TAC THEN REAL_ARITH_TAC);;

(* x <= (1 + k) y + d and (1 - k) y <= x + d, by comparing squares. *)
let SQUARES_MAJORANT = prove
 (`!x y d k. &0 <= x /\ &0 <= y /\ &0 <= d /\ &0 <= k /\
             abs(x pow 2 - y pow 2) <= (k * (&2 - k)) * y pow 2 + d pow 2
             ==> abs(x - y) <= k * y + d`,
  REPEAT STRIP_TAC THEN
  SUBGOAL_THEN `&0 <= k * y /\ &0 <= x * d /\ &0 <= (y + k * y) * d /\ &0 <= (k * y) * (k * y)`
  STRIP_ASSUME_TAC THENL [ASM_SIMP_TAC[REAL_LE_MUL; REAL_LE_ADD]; ALL_TAC] THEN
  REWRITE_TAC[REAL_ARITH `abs(x - y) <= u + d <=> x <= y + u + d /\ y - u <= x + d`] THEN
  CONJ_TAC THEN MATCH_MP_TAC REAL_POW_LE2_REV THEN EXISTS_TAC `2` THEN
  ASM_SIMP_TAC[REAL_LE_ADD; ARITH_EQ] THEN ASM_REAL_ARITH_TAC);;

let RULE_ROOT_MAJORANT = prove
 (`!k a b d j. &0 <= a ==> &0 <= b ==> &0 <= d ==> &0 <= (j * abs b + d) - abs(a - b)
               ==> &0 <= k ==> j <= k * (&2 - k)
               ==> &0 <= (k * abs(sqrt b) + sqrt d) - abs(sqrt a - sqrt b)`,
  REWRITE_TAC[REAL_SUB_LE] THEN REPEAT STRIP_TAC THEN
  ASM_SIMP_TAC[SQRT_POS_LE; REAL_ARITH `&0 <= sqrt b ==> abs(sqrt b) = sqrt b`] THEN
  MATCH_MP_TAC SQUARES_MAJORANT THEN ASM_SIMP_TAC[SQRT_POS_LE; SQRT_POW_2] THEN
  TRANS_TAC REAL_LE_TRANS `j * abs b + d` THEN ASM_REWRITE_TAC[REAL_LE_RADD] THEN
  ASM_SIMP_TAC[real_abs; REAL_LE_RMUL]);;

let RELATIVE_MAJORANT = prove
 (`!a b m r. &0 <= r ==> (relative_within a b (m - r - &1) (m + r - &1) <=>
                          &0 <= r * abs b - abs(a - m * b))`,
  REPEAT STRIP_TAC THEN DISJ_CASES_TAC(SPEC `b:real` REAL_LE_NEGTOTAL) THENL
   [ALL_TAC; ONCE_REWRITE_TAC[GSYM RELATIVE_NEG] THEN ONCE_REWRITE_TAC[GSYM REAL_ABS_NEG]] THEN
  FIRST_ASSUM(fun th -> REWRITE_TAC[MATCH_MP RELATIVE_BOUNDS th;
                                    REWRITE_RULE[GSYM REAL_ABS_REFL] th]) THEN
  ASM_REAL_ARITH_TAC);;

let RULE_MAJORANT_OF_RELATIVE = prove
 (`!a b m r l h. relative_within a b l h ==> &0 <= r ==> m - r - &1 <= l ==> h <= m + r - &1
                 ==> &0 <= r * abs b - abs(a - m * b)`,
  SIMP_TAC[GSYM RELATIVE_MAJORANT] THEN MESON_TAC[last(CONJUNCTS RULE_HYPOTHESIS)]);;

let RULE_RELATIVE_OF_MAJORANT = prove
 (`!a b m r l h. &0 <= r * abs b - abs(a - m * b) ==> &0 <= r ==> l <= m - r - &1
                 ==> m + r - &1 <= h ==> relative_within a b l h`,
  MESON_TAC[RELATIVE_MAJORANT; last(CONJUNCTS RULE_HYPOTHESIS)]);;
