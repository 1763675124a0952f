(* The predicates @FIX and @FLT. *)

let is_fix = new_definition
 `is_fix k x <=> ?m. integer m /\ x = m * power2 k`;;

let is_flt = new_definition
 `is_flt p x <=> ?m e. integer m /\ abs m < power2 p /\ x = m * power2 e`;;

let IS_FIX_QUOTIENT = prove
 (`!k x. is_fix k x <=> integer(x / power2 k)`,
  REPEAT GEN_TAC THEN REWRITE_TAC[is_fix] THEN ONCE_REWRITE_TAC[CONJ_SYM] THEN
  SIMP_TAC[GSYM REAL_EQ_LDIV_EQ; POWER2_POS; UNWIND_THM1]);;

let IS_FIX_MULTIPLE = prove
 (`!k m. integer m ==> is_fix k (m * power2 k)`,
  REPEAT STRIP_TAC THEN REWRITE_TAC[is_fix] THEN EXISTS_TAC `m:real` THEN ASM_REWRITE_TAC[]);;

let IS_FIX_0 = prove
 (`!k. is_fix k (&0)`,
  REWRITE_TAC[IS_FIX_QUOTIENT; real_div; REAL_MUL_LZERO; INTEGER_CLOSED]);;

let IS_FIX_WEAKEN = prove
 (`!j k x. is_fix j x /\ k <= j ==> is_fix k x`,
  REPEAT GEN_TAC THEN GEN_REWRITE_TAC (LAND_CONV o LAND_CONV) [is_fix] THEN STRIP_TAC THEN
  FIRST_X_ASSUM(CHOOSE_TAC o MATCH_MP POWER2_MULTIPLE) THEN
  ASM_SIMP_TAC[REAL_MUL_ASSOC; IS_FIX_MULTIPLE; INTEGER_CLOSED]);;

let IS_FIX_POWER2 = prove
 (`!k e. k <= e ==> is_fix k (power2 e)`,
  REPEAT GEN_TAC THEN DISCH_THEN(CHOOSE_TAC o MATCH_MP POWER2_MULTIPLE) THEN
  ASM_SIMP_TAC[IS_FIX_MULTIPLE; INTEGER_CLOSED]);;

let IS_FIX_NEG = prove
 (`!k x. is_fix k (--x) <=> is_fix k x`,
  REWRITE_TAC[IS_FIX_QUOTIENT; real_div; REAL_MUL_LNEG; INTEGER_NEG]);;

let IS_FIX_ABS = prove
 (`!k x. is_fix k (abs x) <=> is_fix k x`,
  REPEAT GEN_TAC THEN REWRITE_TAC[real_abs] THEN COND_CASES_TAC THEN REWRITE_TAC[IS_FIX_NEG]);;

let IS_FIX_ADD = prove
 (`!k x y. is_fix k x /\ is_fix k y ==> is_fix k (x + y)`,
  SIMP_TAC[IS_FIX_QUOTIENT; real_div; REAL_ADD_RDISTRIB; INTEGER_ADD]);;

let IS_FIX_SUB = prove
 (`!k x y. is_fix k x /\ is_fix k y ==> is_fix k (x - y)`,
  SIMP_TAC[real_sub; IS_FIX_ADD; IS_FIX_NEG]);;

let IS_FIX_MUL = prove
 (`!j k x y. is_fix j x /\ is_fix k y ==> is_fix (j + k) (x * y)`,
  REWRITE_TAC[IS_FIX_QUOTIENT; POWER2_ADD; real_div; REAL_INV_MUL] THEN
  ONCE_REWRITE_TAC[REAL_ARITH `(x * y) * a * b = (x * a) * (y * b)`] THEN
  SIMP_TAC[INTEGER_MUL]);;

(* Distinct points of a grid are a whole step apart. *)
let IS_FIX_GAP = prove
 (`!k x y. is_fix k x /\ is_fix k y /\ x < y ==> x + power2 k <= y`,
  REPEAT GEN_TAC THEN REWRITE_TAC[is_fix] THEN STRIP_TAC THEN POP_ASSUM MP_TAC THEN
  ASM_REWRITE_TAC[REAL_ARITH `m * g + g = (m + &1) * g`] THEN
  ASM_SIMP_TAC[REAL_LT_RMUL_EQ; REAL_LE_RMUL_EQ; POWER2_POS; REAL_LT_INTEGERS]);;

let IS_FLT_FIX = prove
 (`!p x. is_flt p x <=> ?e. is_fix e x /\ abs x < power2(p + e)`,
  REPEAT GEN_TAC THEN REWRITE_TAC[is_flt; is_fix; LEFT_AND_EXISTS_THM] THEN
  GEN_REWRITE_TAC LAND_CONV [SWAP_EXISTS_THM] THEN REPEAT(AP_TERM_TAC THEN ABS_TAC) THEN
  ASM_CASES_TAC `x = m * power2 e` THEN
  ASM_SIMP_TAC[REAL_ABS_MUL; POWER2_ABS; POWER2_ADD; REAL_LT_RMUL_EQ; POWER2_POS]);;

let IS_FLT_0 = prove
 (`!p. is_flt p (&0)`,
  REWRITE_TAC[IS_FLT_FIX; IS_FIX_0; REAL_ABS_NUM; POWER2_POS]);;

let IS_FLT_NEG = prove
 (`!p x. is_flt p (--x) <=> is_flt p x`,
  REWRITE_TAC[IS_FLT_FIX; IS_FIX_NEG; REAL_ABS_NEG]);;

let IS_FLT_ABS = prove
 (`!p x. is_flt p (abs x) <=> is_flt p x`,
  REWRITE_TAC[IS_FLT_FIX; IS_FIX_ABS; REAL_ABS_ABS]);;

let IS_FLT_WEAKEN = prove
 (`!p q x. is_flt p x /\ p <= q ==> is_flt q x`,
  REWRITE_TAC[IS_FLT_FIX] THEN REPEAT STRIP_TAC THEN EXISTS_TAC `e:int` THEN
  ASM_REWRITE_TAC[] THEN TRANS_TAC REAL_LTE_TRANS `power2(p + e)` THEN
  ASM_REWRITE_TAC[POWER2_LE; INT_LE_RADD]);;

let IS_FLT_OF_FIX = prove
 (`!p e x. &1 <= p /\ is_fix e x /\ abs x <= power2(p + e) ==> is_flt p x`,
  REWRITE_TAC[REAL_LE_LT; IS_FLT_FIX] THEN REPEAT STRIP_TAC THENL
   [EXISTS_TAC `e:int` THEN ASM_REWRITE_TAC[];
    EXISTS_TAC `p + e:int` THEN ONCE_REWRITE_TAC[GSYM IS_FIX_ABS] THEN
    ASM_SIMP_TAC[IS_FIX_POWER2; INT_LE_REFL; POWER2_LT] THEN
    UNDISCH_TAC `&1:int <= p` THEN INT_ARITH_TAC]);;

let IS_FIX_OF_FLT = prove
 (`!p n x. is_flt p x /\ power2(n - &1) <= abs x ==> is_fix (n - p) x`,
  REWRITE_TAC[IS_FLT_FIX] THEN REPEAT STRIP_TAC THEN MATCH_MP_TAC IS_FIX_WEAKEN THEN
  EXISTS_TAC `e:int` THEN ASM_REWRITE_TAC[] THEN
  MATCH_MP_TAC(INT_ARITH `n - &1:int < p + e ==> n - p <= e`) THEN
  MATCH_MP_TAC POWER2_ORDER THEN EXISTS_TAC `abs x` THEN ASM_REWRITE_TAC[]);;

let IS_FLT_BINADE = prove
 (`!p x. is_flt p x <=> is_fix (binade x - p) x`,
  REPEAT GEN_TAC THEN ASM_CASES_TAC `x = &0` THEN ASM_REWRITE_TAC[IS_FIX_0; IS_FLT_0] THEN
  EQ_TAC THENL [ASM_SIMP_TAC[IS_FIX_OF_FLT; BINADE]; DISCH_TAC] THEN
  REWRITE_TAC[IS_FLT_FIX] THEN EXISTS_TAC `binade x - p` THEN
  ASM_REWRITE_TAC[INT_SUB_ADD2; BINADE_UPPER]);;

let IS_FLT_MUL = prove
 (`!p q x y. is_flt p x /\ is_flt q y ==> is_flt (p + q) (x * y)`,
  REPEAT GEN_TAC THEN REWRITE_TAC[IS_FLT_FIX] THEN
  DISCH_THEN(CONJUNCTS_THEN2 (X_CHOOSE_TAC `e:int`) (X_CHOOSE_TAC `f:int`)) THEN
  EXISTS_TAC `e + f:int` THEN ASM_SIMP_TAC[IS_FIX_MUL; REAL_ABS_MUL] THEN
  ONCE_REWRITE_TAC[INT_ARITH `(p + q) + e + f:int = (p + e) + q + f`] THEN
  ONCE_REWRITE_TAC[POWER2_ADD] THEN ASM_SIMP_TAC[REAL_LT_MUL2; REAL_ABS_POS]);;

let IS_FLT_SCALE = prove
 (`!q x y. is_flt (&1) x /\ is_flt q y ==> is_flt q (x * y)`,
  REPEAT GEN_TAC THEN REWRITE_TAC[IS_FLT_FIX] THEN
  DISCH_THEN(CONJUNCTS_THEN2 (X_CHOOSE_TAC `e:int`) (X_CHOOSE_TAC `f:int`)) THEN
  EXISTS_TAC `e + f:int` THEN ASM_SIMP_TAC[IS_FIX_MUL; REAL_ABS_MUL] THEN
  ONCE_REWRITE_TAC[INT_ARITH `q + e + f:int = e + q + f`] THEN ONCE_REWRITE_TAC[POWER2_ADD] THEN
  TRANS_TAC REAL_LET_TRANS `power2 e * abs y` THEN ASM_SIMP_TAC[REAL_LT_LMUL_EQ; POWER2_POS] THEN
  MATCH_MP_TAC REAL_LE_RMUL THEN REWRITE_TAC[REAL_ABS_POS] THEN
  MP_TAC(SPECL [`e:int`; `abs x`; `power2(&1 + e)`] IS_FIX_GAP) THEN
  ASM_SIMP_TAC[IS_FIX_ABS; IS_FIX_POWER2; INT_ARITH `e:int <= &1 + e`] THEN
  ONCE_REWRITE_TAC[INT_ADD_SYM] THEN REWRITE_TAC[POWER2_SUCC] THEN REAL_ARITH_TAC);;

(* Sterbenz's lemma. *)
let IS_FLT_SUB = prove
 (`!p x y. is_flt p x /\ is_flt p y /\ abs(x - y) <= abs x /\ abs(x - y) <= abs y
           ==> is_flt p (x - y)`,
  REPEAT STRIP_TAC THEN ASM_CASES_TAC `x - y = &0` THEN ASM_REWRITE_TAC[IS_FLT_0] THEN
  FIRST_X_ASSUM(ASSUME_TAC o CONJUNCT1 o MATCH_MP BINADE) THEN
  REWRITE_TAC[IS_FLT_BINADE] THEN MATCH_MP_TAC IS_FIX_SUB THEN CONJ_TAC THEN
  MATCH_MP_TAC IS_FIX_OF_FLT THEN ASM_REWRITE_TAC[] THEN
  TRANS_TAC REAL_LE_TRANS `abs(x - y)` THEN ASM_REWRITE_TAC[]);;
