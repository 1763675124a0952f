(* A power of two goes through a floating-point rounding, and through an ulp. *)

let IS_FLT_1_POWER2 = prove
 (`!b. is_flt (&1) b /\ &0 < b ==> ?k. b = power2 k`,
  GEN_TAC THEN REWRITE_TAC[is_flt; POWER2_NUM; REAL_POW_1] THEN
  DISCH_THEN(CONJUNCTS_THEN2 STRIP_ASSUME_TAC MP_TAC) THEN
  ASM_SIMP_TAC[REAL_LT_MUL_EQ; POWER2_POS] THEN DISCH_TAC THEN EXISTS_TAC `e:int` THEN
  SUBGOAL_THEN `m = &1` (fun th -> REWRITE_TAC[th; REAL_MUL_LID]) THEN
  MATCH_MP_TAC REAL_EQ_INTEGERS_IMP THEN ASM_REWRITE_TAC[INTEGER_CLOSED] THEN
  MP_TAC(SPECL [`&0`; `m:real`] REAL_LT_INTEGERS) THEN ASM_REWRITE_TAC[INTEGER_CLOSED] THEN
  UNDISCH_TAC `abs m < &2` THEN REAL_ARITH_TAC);;

let BINADE_SCALE = prove
 (`!x k. ~(x = &0) ==> binade(x * power2 k) = binade x + k`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC BINADE_UNIQUE THEN
  REWRITE_TAC[INT_ARITH `(n + k) - &1:int = (n - &1) + k`; POWER2_ADD; REAL_ABS_MUL] THEN
  ASM_SIMP_TAC[POWER2_ABS; REAL_LE_RMUL_EQ; REAL_LT_RMUL_EQ; POWER2_POS; BINADE]);;

let IS_FIX_SCALE = prove
 (`!j k x. is_fix (j + k) (x * power2 k) <=> is_fix j x`,
  REWRITE_TAC[is_fix; POWER2_ADD; REAL_MUL_ASSOC; REAL_EQ_MUL_RCANCEL; POWER2_NONZERO]);;

let ROUNDED_AT_SCALE = prove
 (`!k j d x. rounded_at (k + j) d (x * power2 j) = rounded_at k d x * power2 j`,
  REPEAT GEN_TAC THEN GRID_CELL_TAC THEN
  MP_TAC(SPECL [`k + j:int`; `d:round_direction`; `x * power2 j`; `lo * power2 j`]
               ROUNDED_AT_BETWEEN) THEN
  REWRITE_TAC[INT_ARITH `(k + j) + &1:int = (k + &1) + j`; IS_FIX_SCALE; POWER2_ADD;
              GSYM REAL_ADD_RDISTRIB; REAL_EQ_MUL_RCANCEL; POWER2_NONZERO] THEN
  SUBGOAL_THEN `x * power2 j < &0 <=> x < &0` SUBST1_TAC THENL
   [SIMP_TAC[GSYM REAL_LT_RDIV_EQ; POWER2_POS] THEN REWRITE_TAC[real_div; REAL_MUL_LZERO];
    ASM_SIMP_TAC[REAL_LE_RMUL_EQ; REAL_LT_RMUL_EQ; POWER2_POS]] THEN
  DISCH_THEN(K ALL_TAC) THEN REPEAT(COND_CASES_TAC THEN REWRITE_TAC[]));;

(* The last place of x is not held up by a least exponent. *)
let floats_freely = new_definition
 `floats_freely f p x <=>
    if x = &0 then least_spacing f = &0 else last_place f (binade x) = binade x - p`;;

let FLOATS_FREELY = prove
 (`(!x p. floats_freely (Format_floatx p) p x) /\
   (!x p e n. dyadic 1 n <= abs x ==> e + p - &1 <= n ==> floats_freely (Format_float p e) p x)`,
  REWRITE_TAC[floats_freely; least_spacing; last_place; COND_ID; GSYM DYADIC_POWER2] THEN
  REPEAT GEN_TAC THEN COND_CASES_TAC THENL
   [ASM_REWRITE_TAC[REAL_ABS_NUM; GSYM REAL_NOT_LT; POWER2_POS];
    DISCH_THEN(MP_TAC o MATCH_MP BINADE_GT) THEN INT_ARITH_TAC]);;

let RULE_ROUND_SCALE = prove
 (`(!a b f p d. is_flt (&1) b ==> &0 < b ==> floats_freely f p a ==> floats_freely f p (a * b)
                ==> rounded f d (a * b) = rounded f d a * b) /\
   (!a b f p. is_flt (&1) b ==> &0 < b ==> floats_freely f p a ==> floats_freely f p (a * b)
              ==> ulp f (a * b) = ulp f a * b)`,
  CONJ_TAC THEN REPEAT GEN_TAC THEN GEN_REWRITE_TAC I [IMP_IMP] THEN
  DISCH_THEN(X_CHOOSE_THEN `k:int` SUBST1_TAC o MATCH_MP IS_FLT_1_POWER2) THEN
  REWRITE_TAC[floats_freely; ulp; REAL_ENTIRE; POWER2_NONZERO] THEN ASM_CASES_TAC `a = &0` THEN
  ASM_SIMP_TAC[REAL_MUL_LZERO; ROUNDED_0] THEN SIMP_TAC[rounded] THEN
  ASM_SIMP_TAC[BINADE_SCALE; INT_ARITH `(n + k) - p:int = (n - p) + k`] THEN
  REWRITE_TAC[ROUNDED_AT_SCALE; POWER2_ADD]);;
