(* The derivative of each function, written as docs/rules.md has it, and what follows from the mean
   value theorem. A condition is always the sign of an expression, which intervals can settle. *)

let DIFF_EQUAL = prove
 (`!f l m x. (f diffl l) x ==> l = m ==> (f diffl m) x`,
  MESON_TAC[]);;

(* Differentiates the goal's function, and leaves the side conditions and the derivative's form. *)
let DERIVATIVE_TAC : tactic =
  W(fun (_,goal) ->
      let th = SPEC (rand goal) (DIFF_CONV(lhand(rator goal))) in
      MP_TAC th THEN REWRITE_TAC[IMP_IMP] THEN TRY ANTS_TAC) THEN
  TRY(MATCH_MP_TAC(REWRITE_RULE[IMP_CONJ_ALT] (REWRITE_RULE[IMP_IMP] DIFF_EQUAL)));;

let UNFOLD_FUNCTION_TAC (definitions : thm list) : tactic =
  GEN_REWRITE_TAC (RATOR_CONV o LAND_CONV) [GSYM ETA_AX] THEN
  GEN_REWRITE_TAC (RATOR_CONV o LAND_CONV o TOP_DEPTH_CONV) definitions;;

let EXPONENTIAL_DERIVATIVES = prove
 (`(!x. (exp diffl exp x) x) /\
   (!x. (expm1 diffl exp x) x) /\
   (!x. (exp2 diffl exp2 x * ln(&2)) x) /\
   (!x. (sinh diffl cosh x) x) /\
   (!x. (cosh diffl sinh x) x)`,
  REWRITE_TAC[DIFF_EXP] THEN CLAUSES_TAC THEN UNFOLD_FUNCTION_TAC[expm1; exp2; sinh; cosh] THEN
  REWRITE_TAC[real_div] THEN DERIVATIVE_TAC THEN REWRITE_TAC[exp2; sinh; cosh] THEN
  REAL_ARITH_TAC);;

let TANH_DERIVATIVE = prove
 (`!x. (tanh diffl &1 - tanh x * tanh x) x`,
  GEN_TAC THEN UNFOLD_FUNCTION_TAC[tanh] THEN
  MP_TAC(SPECL [`sinh`; `cosh`; `cosh x`; `sinh x`] DIFF_DIV) THEN
  SIMP_TAC[EXPONENTIAL_DERIVATIVES; COSH_POS; REAL_LT_IMP_NZ] THEN
  DISCH_THEN(MATCH_MP_TAC o MATCH_MP DIFF_EQUAL) THEN MP_TAC(SPEC `x:real` COSH_POS) THEN
  REWRITE_TAC[tanh] THEN CONV_TAC REAL_FIELD);;

let LOGARITHM_DERIVATIVES = prove
 (`(!x. &0 < x ==> (ln diffl &1 / x) x) /\
   (!x. &0 < x ==> (log2 diffl &1 / (x * ln(&2))) x) /\
   (!x. &0 < x ==> (log10 diffl &1 / (x * ln(&10))) x) /\
   (!x. &0 < &1 + x ==> (log1p diffl &1 / (&1 + x)) x)`,
  CLAUSES_TAC THEN DISCH_TAC THEN UNFOLD_FUNCTION_TAC[log2; log10; log1p] THEN
  REWRITE_TAC[real_div; REAL_INV_MUL] THEN DERIVATIVE_TAC THEN ASM_REWRITE_TAC[] THEN
  REAL_ARITH_TAC);;

let CIRCULAR_DERIVATIVES = prove
 (`(!x. (sin diffl cos x) x) /\
   (!x. (cos diffl --sin x) x) /\
   (!x. &0 < abs(cos x) ==> (tan diffl &1 + tan x * tan x) x) /\
   (!x. &0 < &1 - abs x ==> (asn diffl &1 / sqrt(&1 - x * x)) x) /\
   (!x. &0 < &1 - abs x ==> (acs diffl --(&1 / sqrt(&1 - x * x))) x) /\
   (!x. (atn diffl &1 / (&1 + x * x)) x)`,
  REWRITE_TAC[real_div; REAL_MUL_LID; GSYM REAL_POW_2; GSYM REAL_ABS_NZ;
              REAL_ARITH `&0 < &1 - abs x <=> -- &1 < x /\ x < &1`] THEN
  SIMP_TAC[DIFF_SIN; DIFF_COS; DIFF_ASN; DIFF_ACS; DIFF_ATN; TAN_SEC; REAL_POW_INV; DIFF_TAN]);;

let ROOT_DERIVATIVES = prove
 (`(!x. &0 < x ==> (sqrt diffl sqrt x / (&2 * x)) x) /\
   (!x. &0 < abs x ==> (cbrt diffl &1 / (&3 * (cbrt x * cbrt x))) x)`,
  CLAUSES_TAC THEN DISCH_TAC THENL
   [FIRST_ASSUM(MATCH_MP_TAC o MATCH_MP DIFF_EQUAL o MATCH_MP DIFF_SQRT) THEN
    FIRST_ASSUM(MP_TAC o MATCH_MP SQRT_POW_2 o MATCH_MP REAL_LT_IMP_LE) THEN
    POP_ASSUM MP_TAC THEN CONV_TAC REAL_FIELD;
    MP_TAC(SPECL [`\x. x pow 3`; `cbrt`; `&3 * cbrt x pow (3 - 1)`; `cbrt x`; `&1`]
                 DIFF_INVERSE_LT) THEN
    REWRITE_TAC[CBRT_CUBE; CUBE_CBRT; DIFF_POW; REAL_LT_01; MATCH_MP DIFF_CONT (SPEC_ALL DIFF_POW)]
    THEN REWRITE_TAC[ARITH_RULE `3 - 1 = 2`; REAL_POW_2; real_div; REAL_MUL_LID] THEN
    DISCH_THEN MATCH_MP_TAC THEN POP_ASSUM(MP_TAC o REWRITE_RULE[GSYM REAL_ABS_NZ]) THEN
    MP_TAC(SPEC `x:real` CUBE_CBRT) THEN CONV_TAC REAL_RING]);;

let DERIVATIVES =
  end_itlist CONJ [EXPONENTIAL_DERIVATIVES; TANH_DERIVATIVE; LOGARITHM_DERIVATIVES;
                   CIRCULAR_DERIVATIVES; ROOT_DERIVATIVES];;

(* The mean value theorem, for any property P of the derivative on an interval. *)
let CHORD = prove
 (`!f P a b. (!t. min a b <= t /\ t <= max a b ==> ?s. (f diffl s) t /\ P s)
             ==> ?s. P s /\ f b - f a = s * (b - a)`,
  REPEAT GEN_TAC THEN REWRITE_TAC[RIGHT_IMP_EXISTS_THM; SKOLEM_THM] THEN
  REWRITE_TAC[GSYM RIGHT_IMP_EXISTS_THM] THEN DISCH_THEN(X_CHOOSE_TAC `g:real->real`) THEN
  ASM_CASES_TAC `a:real = b` THENL
   [EXISTS_TAC `(g:real->real) b` THEN
    ASM_SIMP_TAC[REAL_SUB_REFL; REAL_MUL_RZERO; REAL_MIN_MIN; REAL_MAX_MAX] THEN
    ASM_MESON_TAC[REAL_MIN_MIN; REAL_MAX_MAX];
    MP_TAC(SPECL [`f:real->real`; `g:real->real`; `min a b`; `max a b`] MVT_ALT)] THEN
  ASM_SIMP_TAC[REAL_ARITH `min a b < max a b <=> ~(a = b)`] THEN
  DISCH_THEN(X_CHOOSE_THEN `z:real` STRIP_ASSUME_TAC) THEN EXISTS_TAC `(g:real->real) z` THEN
  ASM_SIMP_TAC[REAL_LT_IMP_LE] THEN POP_ASSUM MP_TAC THEN REWRITE_TAC[real_min; real_max] THEN
  COND_CASES_TAC THEN ASM_REWRITE_TAC[] THEN REAL_ARITH_TAC);;

let RISES = prove
 (`!f a b. a <= b /\ (!t. a <= t /\ t <= b ==> ?s. (f diffl s) t /\ &0 <= s) ==> f a <= f b`,
  REPEAT STRIP_TAC THEN
  MP_TAC(SPECL [`f:real->real`; `\s. &0 <= s`; `a:real`; `b:real`] CHORD) THEN
  ASM_REWRITE_TAC[real_min; real_max] THEN ASM_MESON_TAC[REAL_SUB_LE; REAL_LE_MUL]);;

(* Between 0 and x, the function with the larger derivative gains more. *)
let OUTGROWS = prove
 (`!f g f' g' x.
     &0 <= x /\ f(&0) = g(&0) /\
     (!t. &0 <= t /\ t <= x ==> (f diffl f' t) t /\ (g diffl g' t) t /\ f' t <= g' t)
     ==> f x <= g x`,
  REPEAT STRIP_TAC THEN MP_TAC(SPECL [`\t:real. g t - f t:real`; `&0`; `x:real`] RISES) THEN
  ASM_REWRITE_TAC[REAL_SUB_REFL; REAL_SUB_LE] THEN DISCH_THEN MATCH_MP_TAC THEN
  REPEAT STRIP_TAC THEN EXISTS_TAC `(g':real->real) t - f' t` THEN
  ASM_SIMP_TAC[DIFF_SUB; REAL_SUB_LE]);;
