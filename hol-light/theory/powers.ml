(* Integer powers of two, and the binade of a real. *)

let power2 = new_definition `power2 (e:int) = &2 zpow e`;;

let POWER2_POS = prove
 (`!e. &0 < power2 e`,
  SIMP_TAC[power2; REAL_ZPOW_LT; REAL_OF_NUM_LT; ARITH_LT]);;

let POWER2_NONNEGATIVE = GEN_ALL (MATCH_MP REAL_LT_IMP_LE (SPEC_ALL POWER2_POS));;

let POWER2_NONZERO = GEN_ALL (MATCH_MP REAL_LT_IMP_NZ (SPEC_ALL POWER2_POS));;

let POWER2_ABS = prove
 (`!e. abs(power2 e) = power2 e`,
  REWRITE_TAC[REAL_ABS_REFL; POWER2_NONNEGATIVE]);;

let POWER2_ADD = prove
 (`!e f. power2(e + f) = power2 e * power2 f`,
  SIMP_TAC[power2; REAL_ZPOW_ADD; REAL_OF_NUM_EQ; ARITH_EQ]);;

let POWER2_NUM = prove
 (`!n. power2(&n) = &2 pow n`,
  REWRITE_TAC[power2; REAL_ZPOW_NUM]);;

let POWER2_NEG = prove
 (`!e. power2(--e) = inv(power2 e)`,
  REWRITE_TAC[power2; REAL_ZPOW_NEG]);;

let POWER2_SUCC = prove
 (`!e. power2(e + &1) = &2 * power2 e`,
  REWRITE_TAC[POWER2_ADD; POWER2_NUM; REAL_POW_1; REAL_MUL_AC]);;

let POWER2_PRED = prove
 (`!e. power2 e = &2 * power2(e - &1)`,
  REWRITE_TAC[GSYM POWER2_SUCC; INT_SUB_ADD]);;

let POWER2_MULTIPLE = prove
 (`!e f. e <= f ==> ?n. power2 f = &2 pow n * power2 e`,
  REPEAT GEN_TAC THEN ONCE_REWRITE_TAC[GSYM INT_SUB_LE] THEN
  DISCH_THEN(ASSUME_TAC o MATCH_MP INT_OF_NUM_OF_INT) THEN
  EXISTS_TAC `num_of_int(f - e)` THEN
  ASM_REWRITE_TAC[GSYM POWER2_NUM; GSYM POWER2_ADD; INT_SUB_ADD]);;

let POWER2_MONO = prove
 (`!e f. e <= f ==> power2 e <= power2 f`,
  REPEAT GEN_TAC THEN DISCH_THEN(CHOOSE_THEN SUBST1_TAC o MATCH_MP POWER2_MULTIPLE) THEN
  GEN_REWRITE_TAC LAND_CONV [GSYM REAL_MUL_LID] THEN
  SIMP_TAC[REAL_LE_RMUL_EQ; POWER2_POS; REAL_LE_POW2]);;

let POWER2_LE = prove
 (`!e f. power2 e <= power2 f <=> e <= f`,
  REPEAT GEN_TAC THEN EQ_TAC THEN REWRITE_TAC[POWER2_MONO] THEN
  GEN_REWRITE_TAC I [GSYM CONTRAPOS_THM] THEN REWRITE_TAC[INT_NOT_LE; INT_LT_DISCRETE] THEN
  DISCH_THEN(MP_TAC o MATCH_MP POWER2_MONO) THEN MP_TAC(SPEC `f:int` POWER2_POS) THEN
  REWRITE_TAC[POWER2_SUCC] THEN REAL_ARITH_TAC);;

let POWER2_LT = prove
 (`!e f. power2 e < power2 f <=> e < f`,
  REWRITE_TAC[GSYM REAL_NOT_LE; POWER2_LE; INT_NOT_LE]);;

let POWER2_ORDER = prove
 (`!x e f. power2 e <= x /\ x < power2 f ==> e < f`,
  REWRITE_TAC[GSYM POWER2_LT; REAL_LET_TRANS] THEN REAL_ARITH_TAC);;

let binade = new_definition
 `binade x = @n. power2(n - &1) <= abs x /\ abs x < power2 n`;;

let BINADE = prove
 (`!x. ~(x = &0) ==> power2(binade x - &1) <= abs x /\ abs x < power2(binade x)`,
  GEN_TAC THEN REWRITE_TAC[REAL_ABS_NZ; binade] THEN DISCH_TAC THEN CONV_TAC SELECT_CONV THEN
  SUBGOAL_THEN `?e. power2 e <= abs x` STRIP_ASSUME_TAC THENL
   [X_CHOOSE_TAC `n:num` (SPEC `inv(abs x)` REAL_ARCH_POW2) THEN EXISTS_TAC `-- &n:int` THEN
    REWRITE_TAC[POWER2_NEG; POWER2_NUM] THEN MATCH_MP_TAC REAL_LE_LINV THEN
    ASM_SIMP_TAC[REAL_LT_IMP_LE];
    ALL_TAC] THEN
  SUBGOAL_THEN `?n. abs x < power2(&n + e)` (X_CHOOSE_THEN `n:num` MP_TAC) THENL
   [SIMP_TAC[POWER2_ADD; GSYM REAL_LT_LDIV_EQ; POWER2_POS] THEN
    REWRITE_TAC[POWER2_NUM; REAL_ARCH_POW2];
    ALL_TAC] THEN
  SPEC_TAC(`n:num`,`n:num`) THEN INDUCT_TAC THENL
   [ASM_REWRITE_TAC[INT_ADD_LID; GSYM REAL_NOT_LE]; DISCH_TAC] THEN
  ASM_CASES_TAC `abs x < power2(&n + e)` THENL [ASM_SIMP_TAC[]; ALL_TAC] THEN
  EXISTS_TAC `&(SUC n) + e:int` THEN ASM_REWRITE_TAC[] THEN
  ASM_REWRITE_TAC[GSYM INT_OF_NUM_SUC; INT_ARITH `((n + &1) + e) - &1:int = n + e`;
                  GSYM REAL_NOT_LT]);;

let BINADE_UPPER = prove
 (`!x. abs x < power2(binade x)`,
  GEN_TAC THEN ASM_CASES_TAC `x = &0` THEN ASM_SIMP_TAC[BINADE; REAL_ABS_NUM; POWER2_POS]);;

let BINADE_LE = prove
 (`!x n. ~(x = &0) /\ abs x < power2 n ==> binade x <= n`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC(INT_ARITH `m - &1:int < n ==> m <= n`) THEN
  MATCH_MP_TAC POWER2_ORDER THEN EXISTS_TAC `abs x` THEN ASM_SIMP_TAC[BINADE]);;

let BINADE_GT = prove
 (`!x n. power2 n <= abs x ==> n < binade x`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC POWER2_ORDER THEN EXISTS_TAC `abs x` THEN
  ASM_REWRITE_TAC[BINADE_UPPER]);;

let BINADE_UNIQUE = prove
 (`!x n. power2(n - &1) <= abs x /\ abs x < power2 n ==> binade x = n`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC(INT_ARITH `m <= n /\ n - &1:int < m ==> m = n`) THEN
  ASM_SIMP_TAC[BINADE_GT] THEN MATCH_MP_TAC BINADE_LE THEN
  MP_TAC(SPEC `n - &1:int` POWER2_POS) THEN ASM_REAL_ARITH_TAC);;

let BINADE_NEG = prove
 (`!x. binade(--x) = binade x`,
  REWRITE_TAC[binade; REAL_ABS_NEG]);;
