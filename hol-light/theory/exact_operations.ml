(* Errors and remainders of one operation that are floats, and the steps that compute them. *)

let SHORT_ERROR = prove
 (`!p d a r k n. rounds_to p d a r /\ is_flt k a /\ &1 <= n
                 ==> k - p <= n \/ to_nearest d /\ k - p - &1 <= n ==> is_flt n (r - a)`,
  REPEAT GEN_TAC THEN STRIP_TAC THEN UNIT_TAC `is_flt k a` `e:int` THEN
  ROUNDING_TAC `r:real` ROUNDS_TO_FIX [`e:int`] THEN STRIP_TAC THENL
   [ROUNDING_TAC `r:real` ROUNDS_TO_ERROR [`k + e:int`];
    ROUNDING_TAC `r:real` ROUNDS_TO_HALF_ERROR [`k + e:int`]] THEN
  MATCH_MP_TAC IS_FLT_OF_FIX THEN EXISTS_TAC `e:int` THEN GRID_TAC);;

let SUM_ERROR = prove
 (`!p d a b s. rounds_to p d (a + b) s /\ to_nearest d /\ &1 <= p /\ is_flt p a /\ is_flt p b
               ==> is_flt p (s - (a + b)) /\
                   abs(s - (a + b)) <= abs a /\ abs(s - (a + b)) <= abs b`,
  REPEAT GEN_TAC THEN STRIP_TAC THEN
  MAP_EVERY (fun y -> ROUNDING_TAC `s:real` ROUNDS_TO_NEAREST [y]) [`a:real`; `b:real`] THEN
  RULE_ASSUM_TAC(REWRITE_RULE[REAL_ADD_SUB2; REAL_ARITH `b - (a + b) = --a`; REAL_ABS_NEG]) THEN
  ASM_REWRITE_TAC[] THEN UNIT_TAC `is_flt p a` `e:int` THEN UNIT_TAC `is_flt p b` `f:int` THEN
  ROUNDING_TAC `s:real` ROUNDS_TO_FIX [`min e f:int`] THEN
  REWRITE_TAC[IS_FLT_FIX] THEN EXISTS_TAC `min e f:int` THEN CONJ_TAC THENL [GRID_TAC; ALL_TAC] THEN
  REWRITE_TAC[INT_MIN] THEN COND_CASES_TAC THEN MATCH_MP_TAC REAL_LET_TRANS THENL
   [EXISTS_TAC `abs a`; EXISTS_TAC `abs b`] THEN ASM_REWRITE_TAC[]);;

(* Both terms are below 2^n, and a is on the grid of the floats there. The sum's binade is m. *)
let FAST_TWO_SUM_BELOW = prove
 (`!p d a b s n. rounds_to p d (a + b) s /\ &1 <= p /\ is_flt p b /\ is_fix (n - p) a /\
                 abs a < power2 n /\ abs b < power2 n
                 ==> is_flt p (s - a)`,
  REPEAT STRIP_TAC THEN ASM_CASES_TAC `is_flt p (a + b)` THENL
   [ROUNDING_TAC `s:real` ROUNDS_TO_EXACT [] THEN ASM_REWRITE_TAC[REAL_ADD_SUB]; ALL_TAC] THEN
  HAVE_TAC `~(a + b = &0)` (POP_ASSUM MP_TAC THEN SIMP_TAC[CONTRAPOS_THM; IS_FLT_0]) THEN
  BINADE_TAC `a + b` `m:int` THEN ROUNDING_TAC `s:real` ROUNDS_TO_GRID [`m:int`] THEN
  ASM_CASES_TAC `m:int <= n` THENL
   [ASM_CASES_TAC `abs b < power2 m` THENL
     [INSTANCE_TAC IS_FLT_GAP [`p:int`; `m:int`; `b:real`] THEN
      ROUNDING_TAC `s:real` ROUNDS_TO_ERROR [`m:int`] THEN
      MATCH_MP_TAC IS_FLT_OF_FIX THEN EXISTS_TAC `m - p:int` THEN
      ASM_REWRITE_TAC[INT_SUB_ADD2] THEN CONJ_TAC THENL
       [GRID_TAC;
        FROM_TAC `abs(s - (a + b)) < power2(m - p) /\ abs b + power2(m - p) <= power2 m`];
      INSTANCE_TAC IS_FIX_OF_FLT [`p:int`; `m:int`; `b:real`] THEN
      MP_TAC(SPECL [`p:int`; `m - p:int`; `a + b`] IS_FLT_OF_FIX) THEN
      ANTS_TAC THENL [GRID_TAC; ASM_REWRITE_TAC[]]];
    INSTANCE_TAC IS_FLT_GAP [`p:int`; `n:int`; `b:real`] THEN
    ROUNDING_TAC `s:real` ROUNDS_TO_ERROR [`n + &1:int`] THEN
    MATCH_MP_TAC IS_FLT_OF_FIX_GAP THEN EXISTS_TAC `n:int` THEN
    ASM_REWRITE_TAC[] THEN CONJ_TAC THENL [GRID_TAC; ALL_TAC] THEN
    HAVE_TAC `abs(s - (a + b)) < power2(n - p + &1)` GRID_TAC THEN POP_ASSUM MP_TAC THEN
    REWRITE_TAC[POWER2_SUCC] THEN FROM_TAC `abs b + power2(n - p) <= power2 n`]);;

let FAST_TWO_SUM_GRID = prove
 (`!p d a b s k. rounds_to p d (a + b) s /\ &1 <= p /\ is_flt p a /\ is_flt p b /\ is_fix k a /\
                 abs b < power2(k + p)
                 ==> is_flt p (s - a)`,
  REPEAT STRIP_TAC THEN UNIT_TAC `is_flt p a` `e:int` THEN MATCH_MP_TAC FAST_TWO_SUM_BELOW THEN
  MAP_EVERY EXISTS_TAC [`d:round_direction`; `b:real`] THEN
  ASM_CASES_TAC `e:int <= k` THENL [EXISTS_TAC `k + p:int`; EXISTS_TAC `p + e:int`] THEN GRID_TAC);;

let FAST_TWO_SUM = prove
 (`!p d a b s. rounds_to p d (a + b) s /\ &1 <= p /\ is_flt p a /\ is_flt p b /\ abs b <= abs a
               ==> is_flt p (s - a)`,
  REPEAT STRIP_TAC THEN UNIT_TAC `is_flt p a` `e:int` THEN
  HAVE_TAC `abs b < power2(p + e)` (FROM_TAC `abs b <= abs a /\ abs a < power2(p + e)`) THEN
  MATCH_MP_TAC FAST_TWO_SUM_GRID THEN
  MAP_EVERY EXISTS_TAC [`d:round_direction`; `b:real`; `e:int`] THEN GRID_TAC);;

(* If b is the larger, s - a is b plus the error of the sum, and also s plus the smaller -a. *)
let TWO_SUM = prove
 (`!p d d' a b s z. rounds_to p d (a + b) s /\ rounds_to p d' (s - a) z /\ to_nearest d /\
                    &1 <= p /\ is_flt p a /\ is_flt p b
                    ==> is_flt p (s - z) /\ is_flt p (b - z)`,
  let IS_FLT_SUB_SYM = prove
   (`!p x y. is_flt p (x - y) <=> is_flt p (y - x)`,
    REPEAT GEN_TAC THEN GEN_REWRITE_TAC LAND_CONV [GSYM IS_FLT_NEG] THEN
    REWRITE_TAC[REAL_NEG_SUB]) in
  let fast terms = MP_TAC(SPECL (`p:int`::`d':round_direction`::terms @ [`z:real`]) FAST_TWO_SUM) in
  REPEAT GEN_TAC THEN STRIP_TAC THEN
  INSTANCE_TAC SUM_ERROR [`p:int`; `d:round_direction`; `a:real`; `b:real`; `s:real`] THEN
  ROUNDING_TAC `s:real` ROUNDS_TO_FLT [] THEN CONJ_TAC THENL
   [ALL_TAC;
    fast [`b:real`; `s - (a + b)`] THEN
    ASM_REWRITE_TAC[REAL_ARITH `b + s - (a + b) = s - a`; SPECL [`p:int`; `z:real`] IS_FLT_SUB_SYM]]
  THEN ASM_CASES_TAC `abs a <= abs s` THENL
   [fast [`s:real`; `--a`] THEN
    ASM_REWRITE_TAC[GSYM real_sub; IS_FLT_NEG; REAL_ABS_NEG;
                    SPECL [`p:int`; `z:real`] IS_FLT_SUB_SYM];
    ALL_TAC] THEN
  SUBGOAL_THEN `is_flt p (s - a)` ASSUME_TAC THENL
   [ALL_TAC; ROUNDING_TAC `z:real` ROUNDS_TO_EXACT [] THEN ASM_REWRITE_TAC[REAL_SUB_SUB2]] THEN
  DISJ_CASES_TAC(SPECL [`abs b`; `abs a`] REAL_LE_TOTAL) THENL
   [MATCH_MP_TAC FAST_TWO_SUM THEN MAP_EVERY EXISTS_TAC [`d:round_direction`; `b:real`] THEN
    GRID_TAC;
    ALL_TAC] THEN
  DISJ_CASES_TAC(SPECL [`abs a`; `abs(a + b)`] REAL_LE_TOTAL) THENL
   [ROUNDING_TAC `s:real` ROUNDS_TO_LARGE [`a:real`] THEN POP_ASSUM MP_TAC THEN ASM_REWRITE_TAC[];
    MP_TAC(SPECL [`p:int`; `a:real`; `--b`] IS_FLT_SUB)] THEN
  ASM_REWRITE_TAC[IS_FLT_NEG; REAL_SUB_RNEG; REAL_ABS_NEG] THEN
  ANTS_TAC THENL [TRANS_TAC REAL_LE_TRANS `abs a` THEN GRID_TAC; DISCH_TAC] THEN
  ROUNDING_TAC `s:real` ROUNDS_TO_EXACT [] THEN ASM_REWRITE_TAC[REAL_ADD_SUB]);;

(* The remainder is on the grid of q * b, or on that of a. *)
let QUOTIENT_REMAINDER = prove
 (`!p d a b q. rounds_to p d (a / b) q /\ &1 <= p /\ is_flt p a /\ is_flt p b /\ ~(b = &0)
               ==> is_flt p (q * b - a)`,
  REPEAT GEN_TAC THEN ABBREV_TAC `x = a / b` THEN STRIP_TAC THEN
  HAVE_TAC `x * b = a` (EXPAND_TAC "x" THEN MATCH_MP_TAC REAL_DIV_RMUL THEN GRID_TAC) THEN
  ASM_CASES_TAC `is_flt p x` THENL
   [ROUNDING_TAC `q:real` ROUNDS_TO_EXACT [] THEN ASM_REWRITE_TAC[REAL_SUB_REFL; IS_FLT_0];
    HAVE_TAC `~(x = &0)` (POP_ASSUM MP_TAC THEN SIMP_TAC[CONTRAPOS_THM; IS_FLT_0])] THEN
  BINADE_TAC `x:real` `n:int` THEN UNIT_TAC `is_flt p b` `e:int` THEN
  ROUNDING_TAC `q:real` ROUNDS_TO_GRID [`n:int`] THEN
  ROUNDING_TAC `q:real` ROUNDS_TO_ERROR [`n:int`] THEN
  HAVE_TAC `abs(q - x) <= power2(n - p) /\ abs b <= power2(p + e)` GRID_TAC THEN
  MATCH_MP_TAC IS_FLT_REMAINDER THEN EXISTS_TAC `n - p + e:int` THEN ASM_REWRITE_TAC[] THEN
  SUBST1_TAC(SYM(ASSUME `x * b = a`)) THEN REWRITE_TAC[GSYM REAL_SUB_RDISTRIB; CONJ_ASSOC] THEN
  CONJ_TAC THENL [GRID_TAC; REWRITE_TAC[REAL_ABS_MUL]] THEN
  MATCH_MP_TAC REAL_LE_RMUL THEN REWRITE_TAC[REAL_ABS_POS] THEN
  TRANS_TAC REAL_LE_TRANS `power2(n - p)` THEN GRID_TAC);;

let ROOT_REMAINDER = prove
 (`!p d a r. rounds_to p d (sqrt a) r /\ to_nearest d /\ &2 <= p /\ is_flt p a /\ &0 <= a
             ==> is_flt p (r * r - a)`,
  REPEAT GEN_TAC THEN MP_TAC(SPEC `a:real` RULE_ROOT_SQUARED) THEN
  SPEC_TAC(`sqrt a`,`x:real`) THEN GEN_TAC THEN ASM_CASES_TAC `&0 <= a` THEN ASM_REWRITE_TAC[] THEN
  REPEAT STRIP_TAC THEN ASM_CASES_TAC `is_flt p x` THENL
   [ROUNDING_TAC `r:real` ROUNDS_TO_EXACT [] THEN ASM_REWRITE_TAC[REAL_SUB_REFL; IS_FLT_0];
    HAVE_TAC `~(x = &0)` (POP_ASSUM MP_TAC THEN SIMP_TAC[CONTRAPOS_THM; IS_FLT_0])] THEN
  BINADE_TAC `x:real` `n:int` THEN ROUNDING_TAC `r:real` ROUNDS_TO_GRID [`n:int`] THEN
  ROUNDING_TAC `r:real` ROUNDS_TO_ERROR [`n:int`] THEN
  ROUNDING_TAC `r:real` ROUNDS_TO_HALF_ERROR [`n:int`] THEN
  HAVE_TAC `abs(r + x) <= power2(n + &1)` GRID_TAC THEN
  MATCH_MP_TAC IS_FLT_REMAINDER THEN EXISTS_TAC `n - p + n - p:int` THEN ASM_REWRITE_TAC[] THEN
  SUBST1_TAC(SYM(ASSUME `x * x = a`)) THEN REWRITE_TAC[GSYM REAL_DIFFSQ; CONJ_ASSOC] THEN
  CONJ_TAC THENL [GRID_TAC; REWRITE_TAC[REAL_ABS_MUL]] THEN
  GEN_REWRITE_TAC RAND_CONV [REAL_ARITH `y * y = (&4 * y) * (y / &4)`] THEN
  MATCH_MP_TAC REAL_LE_MUL2 THEN REWRITE_TAC[REAL_ABS_POS] THEN
  FROM_TAC `abs(r - x) <= power2(n - p - &1) /\ &2 * power2(n - p - &1) <= power2(n - p) /\
            &2 * power2(n - p) <= power2(n - &1) /\ power2(n - &1) <= abs x`);;
