(* Dyadic literals m * 2^e. The exponent stays symbolic, so 2^-1075 costs no more than 1. *)

let dyadic = new_definition `dyadic m e = &m * power2 e`;;

let DYADIC_POS = prove
 (`!m e. &0 < dyadic (NUMERAL(BIT1 m)) e`,
  SIMP_TAC[dyadic; REAL_LT_MUL_EQ; POWER2_POS; REAL_OF_NUM_LT] THEN
  REWRITE_TAC[SPEC `BIT1 m` NUMERAL] THEN REWRITE_TAC[BIT1; LT_0]);;

let DYADIC_ADD = prove
 (`!a b c m n p e. a = dyadic m e ==> b = dyadic n e ==> c = dyadic p e ==> m + n = p
                   ==> a + b = c`,
  SIMP_TAC[dyadic; GSYM REAL_ADD_RDISTRIB; REAL_OF_NUM_ADD]);;

let DYADIC_MUL = prove
 (`!e f g m n p. m * n = p ==> e + f = g ==> dyadic m e * dyadic n f = dyadic p g`,
  REPEAT GEN_TAC THEN REPEAT(DISCH_THEN(SUBST1_TAC o SYM)) THEN
  REWRITE_TAC[dyadic; POWER2_ADD; GSYM REAL_OF_NUM_MUL; REAL_MUL_AC]);;

let DYADIC_ORDER = prove
 (`(!a b m n e. a = dyadic m e ==> b = dyadic n e ==> (m <= n <=> T) ==> a <= b) /\
   (!a b m n e. a = dyadic m e ==> b = dyadic n e ==> (m < n <=> T) ==> a < b)`,
  SIMP_TAC[dyadic; REAL_LE_RMUL_EQ; REAL_LT_RMUL_EQ; POWER2_POS; REAL_OF_NUM_LE; REAL_OF_NUM_LT]);;

let DYADIC_SHIFT = prove
 (`!e f m n k. n = 2 EXP k * m ==> f + &k = e ==> dyadic m e = dyadic n f`,
  REPEAT GEN_TAC THEN DISCH_THEN SUBST1_TAC THEN DISCH_THEN(SUBST1_TAC o SYM) THEN
  REWRITE_TAC[dyadic; POWER2_ADD; POWER2_NUM; GSYM REAL_OF_NUM_MUL; GSYM REAL_OF_NUM_POW] THEN
  REWRITE_TAC[REAL_MUL_AC]);;

let DYADIC_POWER2 = prove
 (`!e. power2 e = dyadic 1 e`,
  REWRITE_TAC[dyadic; REAL_MUL_LID]);;

let DYADIC_ZEROS = prove
 (`(!m. NUMERAL m = 2 EXP 0 * NUMERAL m) /\
   (!m n k j. NUMERAL n = 2 EXP k * m ==> SUC k = j ==> NUMERAL(BIT0 n) = 2 EXP j * m)`,
  REWRITE_TAC[EXP; MULT_CLAUSES] THEN REPEAT GEN_TAC THEN
  SUBST1_TAC(SPEC `n:num` NUMERAL) THEN SUBST1_TAC(SPEC `BIT0 n` NUMERAL) THEN
  DISCH_TAC THEN
  DISCH_THEN(SUBST1_TAC o SYM) THEN GEN_REWRITE_TAC LAND_CONV [BIT0] THEN
  ASM_REWRITE_TAC[EXP; MULT_2; RIGHT_ADD_DISTRIB]);;

(* Compares literals whose exponents are far apart. *)
let DYADIC_FAR = prove
 (`!m f a n. a < dyadic 1 n ==> n <= f ==> a < dyadic (NUMERAL(BIT1 m)) f`,
  REWRITE_TAC[GSYM DYADIC_POWER2] THEN REPEAT STRIP_TAC THEN
  TRANS_TAC REAL_LTE_TRANS `&1 * power2 f` THEN CONJ_TAC THENL
   [FIRST_ASSUM(MP_TAC o MATCH_MP POWER2_MONO) THEN ASM_REAL_ARITH_TAC;
    SIMP_TAC[dyadic; REAL_LE_RMUL_EQ; POWER2_POS; REAL_OF_NUM_LE] THEN
    GEN_REWRITE_TAC RAND_CONV [NUMERAL] THEN GEN_REWRITE_TAC RAND_CONV [BIT1] THEN
    REWRITE_TAC[ADD1; LE_ADDR]]);;

let DYADIC_POW = prove
 (`(!k. &2 pow k = dyadic 1 (&k)) /\ (!k x. x / &2 pow k = x * dyadic 1 (-- &k))`,
  REWRITE_TAC[GSYM DYADIC_POWER2; POWER2_NEG; POWER2_NUM; real_div]);;

let DYADIC_NUM = prove
 (`!m. &m = dyadic m (&0)`,
  REWRITE_TAC[dyadic; POWER2_NUM; real_pow; REAL_MUL_RID]);;

let DYADIC_FIX = prove
 (`!m e k. k <= e ==> is_fix k (dyadic m e)`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC IS_FIX_WEAKEN THEN EXISTS_TAC `e:int` THEN
  ASM_SIMP_TAC[dyadic; IS_FIX_MULTIPLE; INTEGER_CLOSED]);;

let DYADIC_FLT = prove
 (`!p m e n. dyadic m e <= dyadic 1 n ==> &1 <= p /\ n <= p + e ==> is_flt p (dyadic m e)`,
  REWRITE_TAC[GSYM DYADIC_POWER2] THEN REPEAT STRIP_TAC THEN MATCH_MP_TAC IS_FLT_OF_FIX THEN
  EXISTS_TAC `e:int` THEN ASM_SIMP_TAC[DYADIC_FIX; INT_LE_REFL] THEN
  TRANS_TAC REAL_LE_TRANS `power2 n` THEN ASM_REWRITE_TAC[POWER2_LE] THEN
  RULE_ASSUM_TAC(REWRITE_RULE[dyadic]) THEN
  ASM_REWRITE_TAC[dyadic; REAL_ABS_MUL; REAL_ABS_NUM; POWER2_ABS]);;

let DYADIC_REPRESENTABLE = prove
 (`!f m e n. dyadic m e <= dyadic 1 n ==> valid_format f /\ last_place f n <= e
             ==> representable f (dyadic m e)`,
  REWRITE_TAC[GSYM DYADIC_POWER2] THEN REPEAT STRIP_TAC THEN MATCH_MP_TAC REPRESENTABLE_OF_FIX THEN
  EXISTS_TAC `n:int` THEN ASM_SIMP_TAC[DYADIC_FIX] THEN
  TRANS_TAC REAL_LE_TRANS `power2 n` THEN ASM_REWRITE_TAC[POWER2_LE; INT_MAX_MAX] THEN
  RULE_ASSUM_TAC(REWRITE_RULE[dyadic]) THEN
  ASM_REWRITE_TAC[dyadic; REAL_ABS_MUL; REAL_ABS_NUM; POWER2_ABS]);;

(* Rounds a value that lies strictly between lo and hi. *)
let ROUNDED_LITERAL = prove
 (`!f d x lo hi m n k.
     dyadic 1 m <= abs x ==> abs x < dyadic 1 n ==> is_fix k lo ==> lo + dyadic 1 k = hi
     ==> lo < x ==> x < hi ==> m = n - &1 /\ last_place f n = k
     ==> rounded f d x = if to_nearest d /\ x + x < lo + hi then lo
                         else if to_nearest d /\ lo + hi < x + x then hi
                         else if prefers_upper d (x < &0) (is_fix (k + &1) lo) then hi else lo`,
  REWRITE_TAC[GSYM DYADIC_POWER2] THEN REPEAT GEN_TAC THEN REPLICATE_TAC 3 DISCH_TAC THEN
  DISCH_THEN(SUBST1_TAC o SYM) THEN REPLICATE_TAC 2 DISCH_TAC THEN
  DISCH_THEN(CONJUNCTS_THEN2 SUBST_ALL_TAC ASSUME_TAC) THEN
  MP_TAC(SPEC_ALL BINADE_UNIQUE) THEN MP_TAC(SPEC_ALL ROUNDED_AT_BETWEEN) THEN
  ASM_SIMP_TAC[rounded; REAL_LT_IMP_LE; REAL_LT_IMP_NE]);;
