(* The five power series to which every function is reduced, in Horner's form with a remainder. *)

let inverse_factorial = new_definition `inverse_factorial n = inv(&(FACT n))`;;

let INVERSE_FACTORIAL = prove
 (`&1 = inverse_factorial 0 /\
   (!n m. SUC n = m ==> inverse_factorial n / &m = inverse_factorial m)`,
  REWRITE_TAC[inverse_factorial] THEN REPEAT STRIP_TAC THEN TRY(POP_ASSUM(SUBST1_TAC o SYM)) THEN
  REWRITE_TAC[FACT; GSYM REAL_OF_NUM_MUL; REAL_INV_MUL; real_div; REAL_INV_1; REAL_MUL_AC]);;

(* c 0 + z * (c 1 + ... + z * (c (n - 1) + z * t)) *)
let horner_form = new_recursive_definition num_RECURSION
 `horner_form c z 0 t = t /\ horner_form c z (SUC n) t = horner_form c z n (c n + z * t)`;;

(* y is m times the series of c in z, whose tail from the nth term on is at most 2 * b n. *)
let is_series = new_definition
 `is_series c b y m z <=> !n. ?t. abs t <= &2 * b n /\ m * horner_form c z n t = y`;;

let series_tail = new_definition
 `series_tail c b y m z n = @t. abs t <= &2 * b n /\ m * horner_form c z n t = y`;;

let SERIES_HORNER = prove
 (`(!n c b y m z. is_series c b y m z
                  ==> abs(series_tail c b y m z n) <= &2 * b n /\
                      m * horner_form c z n (series_tail c b y m z n) = y) /\
   (!t c y m z n k. m * horner_form c z k t = y ==> SUC n = k
                    ==> m * horner_form c z n (c n + z * t) = y) /\
   (!t c y m z. m * horner_form c z 0 t = y ==> m * t = y)`,
  REWRITE_TAC[is_series; series_tail] THEN CLAUSES_TAC THENL
   [DISCH_THEN(ACCEPT_TAC o SELECT_RULE o SPEC `n:num`); MESON_TAC[horner_form];
    REWRITE_TAC[horner_form]]);;

let SERIES_OF_SUMS = prove
 (`!c b y m z s. s 0 = &0 /\ (!n. s(SUC n) = s n + c n * m * z pow n) /\
                 (!n. &0 <= b n /\ abs(y - s n) <= &2 * b n * abs(m * z pow n))
                 ==> is_series c b y m z`,
  REPEAT STRIP_TAC THEN REWRITE_TAC[is_series] THEN
  HAVE_TAC `!n t. m * horner_form c z n t = s n + t * m * z pow n`
           (INDUCT_TAC THEN ASM_REWRITE_TAC[horner_form; real_pow] THEN REAL_ARITH_TAC) THEN
  X_GEN_TAC `n:num` THEN EXISTS_TAC `(y - s n) / (m * z pow n)` THEN
  POP_ASSUM(fun th -> REWRITE_TAC[th]) THEN POP_ASSUM(MP_TAC o SPEC `n:num`) THEN
  ASM_CASES_TAC `m * z pow n = &0` THENL
   [ASM_REWRITE_TAC[real_div; REAL_INV_0; REAL_MUL_RZERO; REAL_ABS_NUM] THEN REAL_ARITH_TAC;
    ASM_SIMP_TAC[REAL_DIV_RMUL; REAL_ABS_DIV; REAL_LE_LDIV_EQ; GSYM REAL_ABS_NZ] THEN
    REAL_ARITH_TAC]);;

let SERIES_TAC (partial_sums : term) : tactic =
  REPEAT STRIP_TAC THEN MATCH_MP_TAC SERIES_OF_SUMS THEN EXISTS_TAC partial_sums THEN
  REWRITE_TAC[inverse_factorial; REAL_LE_INV_EQ; REAL_POS] THEN REPEAT STRIP_TAC;;

let EXPM1_SERIES = prove
 (`!x. &0 <= &1 - &2 * abs x
       ==> is_series (\n. inverse_factorial(n + 1)) (\n. inverse_factorial(n + 1)) (expm1 x) x x`,
  SERIES_TAC `\n. sum(0,SUC n) (\k. x pow k / &(FACT k)) - &1` THENL
   [REWRITE_TAC[sum; ADD_CLAUSES; FACT] THEN REAL_ARITH_TAC;
    REWRITE_TAC[sum; ADD_CLAUSES; GSYM ADD1; real_pow] THEN REAL_ARITH_TAC;
    X_CHOOSE_THEN `t:real` STRIP_ASSUME_TAC (SPECL [`x:real`; `SUC n`] MCLAURIN_EXP_LE) THEN
    ASM_REWRITE_TAC[expm1; REAL_ARITH `(s + e / f * p) - &1 - (s - &1) = e * inv f * p`] THEN
    REWRITE_TAC[GSYM ADD1; real_pow; REAL_ABS_MUL; REAL_ABS_INV; REAL_ABS_NUM] THEN
    MATCH_MP_TAC REAL_LE_RMUL THEN
    SIMP_TAC[REAL_LE_MUL; REAL_ABS_POS; REAL_LE_INV_EQ; REAL_POS] THEN
    MP_TAC(SPECL [`t:real`; `inv(&2)`] REAL_EXP_MONO_LE) THEN MP_TAC(SPEC `t:real` REAL_EXP_POS_LE)
    THEN MP_TAC(SPEC `inv(&2)` REAL_EXP_BOUND_LEMMA) THEN ASM_REAL_ARITH_TAC]);;

let ALTERNATING_TERMS = prove
 (`(!n. 2 * SUC n = SUC(SUC(2 * n))) /\ (!n. (SUC(2 * n) - 1) DIV 2 = n /\ (2 * n) DIV 2 = n) /\
   (!x n. --(x * x) pow n = -- &1 pow n * x pow (2 * n))`,
  REPEAT CONJ_TAC THENL [ARITH_TAC; ARITH_TAC; REPEAT GEN_TAC] THEN
  REWRITE_TAC[GSYM REAL_POW_POW; GSYM REAL_POW_MUL] THEN AP_THM_TAC THEN AP_TERM_TAC THEN
  REAL_ARITH_TAC);;

(* The series of an odd or an even function, from the library's bound on its remainder. *)
let ALTERNATING_TAC (remainder : thm) (count : term) : tactic =
  let bound = UNDISCH_ALL(SPECL [`x:real`; count] remainder) in
  SERIES_TAC(mk_abs(`n:num`,rand(rand(lhand(concl bound))))) THEN
  REWRITE_TAC[GSYM ADD1; ALTERNATING_TERMS] THENL
   [REWRITE_TAC[MULT_CLAUSES; sum; ADD_CLAUSES; EVEN] THEN REAL_ARITH_TAC;
    REWRITE_TAC[sum; ADD_CLAUSES; EVEN; EVEN_DOUBLE; ALTERNATING_TERMS; real_pow] THEN
    REAL_ARITH_TAC;
    MP_TAC(DISCH_ALL bound) THEN
    REWRITE_TAC[REAL_ABS_MUL; REAL_ABS_POW; REAL_ABS_NEG; REAL_ABS_NUM; REAL_POW_ONE; REAL_MUL_LID;
                GSYM(CONJUNCT2 real_pow)]];;

let SIN_SERIES,COS_SERIES = (CONJ_PAIR o prove)
 (`(!x. is_series (\n. inverse_factorial(2 * n + 1)) (\n. inverse_factorial(2 * n + 1))
                  (sin x) x (--(x * x))) /\
   (!x. is_series (\n. inverse_factorial(2 * n)) (\n. inverse_factorial(2 * n))
                  (cos x) (&1) (--(x * x)))`,
  CONJ_TAC THENL [ALTERNATING_TAC MCLAURIN_SIN `SUC(2 * n)`; ALTERNATING_TAC MCLAURIN_COS `2 * n`]
  THEN REAL_ARITH_TAC);;

let ATN_SERIES = prove
 (`!x. &0 <= &1 - &2 * abs x
       ==> is_series (\n. &1 / &(2 * n + 1)) (\n. &1) (atn x) x (--(x * x))`,
  ALTERNATING_TAC MCLAURIN_ATN `SUC(2 * n)` THEN ANTS_TAC THENL [ASM_REAL_ARITH_TAC; ALL_TAC] THEN
  MATCH_MP_TAC(REWRITE_RULE[IMP_CONJ_ALT] REAL_LE_TRANS) THEN
  HAVE_TAC `&0 < &1 - abs x` ASM_REAL_ARITH_TAC THEN
  ASM_SIMP_TAC[REAL_LE_LDIV_EQ; REAL_ARITH `p <= (&2 * p) * (&1 - a) <=> &0 <= p * (&1 - &2 * a)`;
               REAL_LE_MUL; REAL_POW_LE; REAL_ABS_POS]);;

let LOG1P_REMAINDER = prove
 (`!n t. &0 < &1 + t
         ==> ((\x. log1p x - sum(0,n) (\k. -- &1 pow k / &(SUC k) * x pow (SUC k)))
              diffl --t pow n / (&1 + t)) t`,
  INDUCT_TAC THEN REPEAT STRIP_TAC THENL
   [ASM_SIMP_TAC[sum; REAL_SUB_RZERO; ETA_AX; real_pow; LOGARITHM_DERIVATIVES];
    REWRITE_TAC[sum; ADD_CLAUSES; REAL_ARITH `a - (s + c) = a - s - c`]] THEN
  FIRST_X_ASSUM(MP_TAC o SPEC `t:real`) THEN ASM_REWRITE_TAC[] THEN
  DISCH_THEN(MP_TAC o C CONJ (SPEC `-- &1 pow n / &(SUC n)`
    (MATCH_MP (MESON[DIFF_CMUL] `(f diffl l) x ==> !c. ((\x. c * f x) diffl c * l) x`)
              (SPECL [`SUC n`; `t:real`] DIFF_POW)))) THEN
  DISCH_THEN(MATCH_MP_TAC o MATCH_MP DIFF_EQUAL o BETA_RULE o MATCH_MP DIFF_SUB) THEN
  REWRITE_TAC[SUC_SUB1; real_pow] THEN
  SUBGOAL_THEN `--t pow n = -- &1 pow n * t pow n` SUBST1_TAC THENL
   [REWRITE_TAC[GSYM REAL_POW_MUL; GSYM REAL_NEG_MINUS1];
    HAVE_TAC `~(&(SUC n) = &0)` (REWRITE_TAC[REAL_OF_NUM_EQ; NOT_SUC]) THEN
    REPEAT(POP_ASSUM MP_TAC) THEN SPEC_TAC(`&(SUC n)`,`k:real`) THEN
    SPEC_TAC(`-- &1 pow n`,`s:real`) THEN SPEC_TAC(`t pow n`,`p:real`) THEN CONV_TAC REAL_FIELD]);;

let LOG1P_SERIES = prove
 (`!x. &0 <= &1 - &2 * abs x ==> is_series (\n. &1 / &(n + 1)) (\n. &1) (log1p x) x (--x)`,
  SERIES_TAC `\n. sum(0,n) (\k. -- &1 pow k / &(SUC k) * x pow (SUC k))` THENL
   [REWRITE_TAC[sum];
    REWRITE_TAC[sum; ADD_CLAUSES; GSYM ADD1; real_pow] THEN
    SUBST1_TAC(SPEC `x:real` REAL_NEG_MINUS1) THEN REWRITE_TAC[REAL_POW_MUL] THEN REAL_ARITH_TAC;
    MP_TAC(SPECL [`\x. log1p x - sum(0,n) (\k. -- &1 pow k / &(SUC k) * x pow (SUC k))`;
                  `\s. abs s <= &2 * abs x pow n`; `&0`; `x:real`] CHORD)] THEN
  REWRITE_TAC[] THEN ANTS_TAC THENL
   [X_GEN_TAC `t:real` THEN STRIP_TAC THEN EXISTS_TAC `--t pow n / (&1 + t)` THEN
    HAVE_TAC `&0 < &1 + t /\ abs t <= abs x /\ &0 <= &1 + &2 * t` ASM_REAL_ARITH_TAC THEN
    ASM_SIMP_TAC[LOG1P_REMAINDER; REAL_ABS_DIV; REAL_ABS_POW; REAL_ABS_NEG; REAL_LE_LDIV_EQ;
                 REAL_ARITH `&0 < y ==> abs y = y`] THEN
    MATCH_MP_TAC(REAL_ARITH `a <= p /\ &0 <= p * (&1 + &2 * t) ==> a <= (&2 * p) * (&1 + t)`) THEN
    ASM_SIMP_TAC[REAL_POW_LE2; REAL_ABS_POS; REAL_LE_MUL; REAL_POW_LE];
    REWRITE_TAC[SPEC `&0` log1p; REAL_ADD_RID; LN_1; REAL_POW_ZERO; NOT_SUC; REAL_MUL_RZERO; SUM_0;
                REAL_SUB_RZERO] THEN
    STRIP_TAC THEN ASM_REWRITE_TAC[REAL_ABS_MUL; REAL_ABS_POW; REAL_ABS_NEG] THEN
    ONCE_REWRITE_TAC[REAL_ARITH `&2 * &1 * a * p = (&2 * p) * a`] THEN
    ASM_SIMP_TAC[REAL_LE_RMUL; REAL_ABS_POS]]);;
