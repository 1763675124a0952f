(* What carries the values of a function at the ends of an interval over to all of it: monotony,
   symmetry, and bounds that hold everywhere. *)

let ODD_FUNCTIONS = prove
 (`(!x. sin x = --sin(--x)) /\ (!x. tan x = --tan(--x)) /\ (!x. atn x = --atn(--x)) /\
   (!x. sinh x = --sinh(--x)) /\ (!x. tanh x = --tanh(--x)) /\ (!x. cbrt x = --cbrt(--x)) /\
   (!x. &0 <= &1 - abs x ==> asn x = --asn(--x))`,
  REWRITE_TAC[SIN_NEG; TAN_NEG; ATN_NEG; tanh; sinh; cosh; REAL_NEG_NEG] THEN CLAUSES_TAC THENL
   [REAL_ARITH_TAC;
    REWRITE_TAC[REAL_ADD_AC] THEN REAL_ARITH_TAC;
    MP_TAC(SPEC `--(cbrt x)` CBRT_CUBE) THEN SIMP_TAC[REAL_POW_NEG; ARITH; CUBE_CBRT; REAL_NEG_NEG];
    DISCH_TAC THEN MP_TAC(SPEC `--(asn x)` SIN_ASN) THEN MP_TAC(SPEC `x:real` ASN) THEN
    ANTS_TAC THENL [ASM_REAL_ARITH_TAC; STRIP_TAC] THEN ASM_REWRITE_TAC[SIN_NEG] THEN
    ASM_REAL_ARITH_TAC]);;

let COSH_ABS = prove
 (`!x. cosh(abs x) = cosh x`,
  GEN_TAC THEN REWRITE_TAC[real_abs] THEN COND_CASES_TAC THEN
  REWRITE_TAC[cosh; REAL_NEG_NEG; REAL_ADD_AC]);;

let SINH_MONO = prove
 (`!x y. x <= y ==> sinh x <= sinh y`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC RISES THEN
  ASM_MESON_TAC[EXPONENTIAL_DERIVATIVES; COSH_POS; REAL_LT_IMP_LE]);;

let HYPERBOLIC_0 = prove
 (`sinh(&0) = &0 /\ tanh(&0) = &0`,
  REWRITE_TAC[tanh; sinh; REAL_NEG_0] THEN REAL_ARITH_TAC);;

let TANH_BOUND = prove
 (`!x. abs(tanh x) <= &1`,
  SIMP_TAC[tanh; REAL_ABS_DIV; REAL_LE_LDIV_EQ; COSH_POS; REAL_ARITH `&0 < x ==> abs x = x`] THEN
  GEN_TAC THEN MP_TAC(SPEC `x:real` REAL_EXP_POS_LE) THEN MP_TAC(SPEC `--x` REAL_EXP_POS_LE) THEN
  REWRITE_TAC[sinh; cosh] THEN REAL_ARITH_TAC);;

let COS_FALLS = prove
 (`!x y. &0 <= x /\ x <= y /\ y <= pi ==> cos y <= cos x`,
  REPEAT STRIP_TAC THEN MP_TAC(SPECL [`\t. --cos t`; `x:real`; `y:real`] RISES) THEN
  ASM_REWRITE_TAC[REAL_LE_NEG2] THEN DISCH_THEN MATCH_MP_TAC THEN REPEAT STRIP_TAC THEN
  EXISTS_TAC `--(--sin t)` THEN SIMP_TAC[DIFF_NEG; DIFF_COS] THEN REWRITE_TAC[REAL_NEG_NEG] THEN
  MATCH_MP_TAC SIN_POS_PI_LE THEN ASM_REAL_ARITH_TAC);;

let ACS_FALLS = prove
 (`!x y. x <= y ==> &0 <= &1 + x ==> &0 <= &1 - y ==> acs y <= acs x`,
  REPEAT STRIP_TAC THEN ASM_CASES_TAC `x:real = y` THEN ASM_REWRITE_TAC[REAL_LE_REFL] THEN
  MP_TAC(SPECL [`acs x`; `acs y`] COS_FALLS) THEN MP_TAC(SPEC `x:real` ACS) THEN
  MP_TAC(SPEC `y:real` ACS) THEN REPEAT(ANTS_TAC THENL [ASM_REAL_ARITH_TAC; STRIP_TAC]) THEN
  ASM_REAL_ARITH_TAC);;

let ACS_OF_ASN = prove
 (`!x. &0 <= &1 - abs x ==> acs x = pi / &2 - asn x`,
  REPEAT STRIP_TAC THEN MP_TAC(SPEC `pi / &2 - asn x` COS_ACS) THEN MP_TAC(SPEC `x:real` ASN) THEN
  ANTS_TAC THENL [ASM_REAL_ARITH_TAC; STRIP_TAC] THEN ASM_REWRITE_TAC[GSYM SIN_COS] THEN
  ASM_REAL_ARITH_TAC);;

let MONOTONE_FUNCTIONS = prove
 (`(!x y. x <= y ==> exp x <= exp y) /\
   (!x y. x <= y ==> expm1 x <= expm1 y) /\
   (!x y. x <= y ==> exp2 x <= exp2 y) /\
   (!x y. x <= y ==> &0 < x ==> ln x <= ln y) /\
   (!x y. x <= y ==> &0 < x ==> log2 x <= log2 y) /\
   (!x y. x <= y ==> &0 < x ==> log10 x <= log10 y) /\
   (!x y. x <= y ==> &0 < &1 + x ==> log1p x <= log1p y) /\
   (!x y. x <= y ==> atn x <= atn y) /\
   (!x y. x <= y ==> sinh x <= sinh y) /\
   (!x y. x <= y ==> cbrt x <= cbrt y) /\
   (!x y. x <= y ==> &0 <= &1 + x ==> &0 <= &1 - y ==> acs y <= acs x) /\
   (!x y. x <= y ==> &0 <= &1 + x ==> &0 <= &1 - y ==> asn x <= asn y) /\
   (!x y. x <= y ==> &0 <= x ==> cosh x <= cosh y) /\
   (!x y. x <= y ==> tanh x <= tanh y)`,
  REWRITE_TAC[expm1; exp2; log2; log10; log1p; REAL_ARITH `a - &1 <= b - &1 <=> a <= b`] THEN
  SIMP_TAC[REAL_EXP_MONO_LE; REAL_LE_RMUL_EQ; REAL_LE_DIV2_EQ; LN_BASES_POS; ATN_MONO_LE_EQ;
           SINH_MONO; ACS_FALLS] THEN
  CLAUSES_TAC THEN REPEAT DISCH_TAC THENL
   replicate (MATCH_MP_TAC(MESON[LN_MONO_LE] `&0 < x /\ &0 < y /\ x <= y ==> ln x <= ln y`) THEN
              ASM_REAL_ARITH_TAC) 4 @
   [ONCE_REWRITE_TAC[GSYM CUBE_LE] THEN ASM_REWRITE_TAC[CUBE_CBRT];
    MP_TAC(SPEC_ALL ACS_FALLS) THEN MP_TAC(SPEC `x:real` ACS_OF_ASN) THEN
    MP_TAC(SPEC `y:real` ACS_OF_ASN) THEN ASM_REAL_ARITH_TAC;
    MATCH_MP_TAC RISES THEN ASM_REWRITE_TAC[] THEN REPEAT STRIP_TAC THEN EXISTS_TAC `sinh t` THEN
    MP_TAC(SPECL [`&0`; `t:real`] SINH_MONO) THEN
    REWRITE_TAC[EXPONENTIAL_DERIVATIVES; HYPERBOLIC_0] THEN ASM_REAL_ARITH_TAC;
    MATCH_MP_TAC RISES THEN ASM_REWRITE_TAC[] THEN REPEAT STRIP_TAC THEN
    EXISTS_TAC `&1 - tanh t * tanh t` THEN REWRITE_TAC[TANH_DERIVATIVE] THEN
    MP_TAC(SPECL [`tanh t`; `&1`] REAL_LE_SQUARE_ABS) THEN MP_TAC(SPEC `t:real` TANH_BOUND) THEN
    REAL_ARITH_TAC]);;

let TAN_RISES = prove
 (`!l h x y. (!t. l <= t /\ t <= h ==> &0 < abs(cos t)) ==> l <= x ==> x <= y ==> y <= h
             ==> tan x <= tan y`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC RISES THEN ASM_REWRITE_TAC[] THEN REPEAT STRIP_TAC THEN
  EXISTS_TAC `&1 + tan t * tan t` THEN SIMP_TAC[REAL_LE_ADD; REAL_POS; REAL_LE_SQUARE] THEN
  ASM_MESON_TAC[CIRCULAR_DERIVATIVES; REAL_LE_TRANS]);;

let SIN_LE_X = prove
 (`!x. abs(sin x) <= abs x`,
  GEN_TAC THEN MP_TAC(SPECL [`x:real`; `1`] MCLAURIN_SIN) THEN
  REWRITE_TAC[SUM_1; EVEN; NUM_FACT_CONV `FACT 1`] THEN REAL_ARITH_TAC);;

let PI_GE_2 = prove
 (`&2 <= pi`,
  MP_TAC(SPEC `pi / &2` SIN_LE_X) THEN MP_TAC PI_POS THEN REWRITE_TAC[SIN_PI2] THEN
  REAL_ARITH_TAC);;

(* The limits at infinity, and the sides on which tiny values lie: no number of bits that one can
   afford tells sinh x from x. *)
let FUNCTION_BOUNDS = prove
 (`(!x. &0 <= exp x) /\ (!x. &0 <= exp2 x) /\ (!x. -- &1 <= expm1 x) /\
   (!x. -- &1 <= sin x) /\ (!x. sin x <= &1) /\ (!x. -- &1 <= cos x) /\ (!x. cos x <= &1) /\
   (!x. --(pi / &2) <= atn x) /\ (!x. atn x <= pi / &2) /\ (!x. &1 <= cosh x) /\
   (!x. -- &1 <= tanh x) /\ (!x. tanh x <= &1)`,
  REWRITE_TAC[exp2; expm1; REAL_ARITH `-- &1 <= e - &1 <=> &0 <= e`] THEN
  SIMP_TAC[REAL_EXP_POS_LE; SIN_BOUNDS; COS_BOUNDS; ATN_BOUNDS; REAL_LT_IMP_LE; COSH_GE_1;
           REWRITE_RULE[REAL_ABS_BOUNDS] TANH_BOUND]);;

let TANGENT_BOUNDS = prove
 (`(!x. &0 <= x ==> x <= sinh x) /\ (!x. &0 <= x ==> tanh x <= x) /\
   (!x. &0 <= x ==> &0 < &1 - x ==> x <= tan x) /\ (!x. &0 <= x ==> &0 <= &1 - x ==> x <= asn x)`,
  REPEAT STRIP_TAC THENL
   [MP_TAC(SPECL [`\t:real. t`; `sinh`; `\t:real. &1`; `cosh`; `x:real`] OUTGROWS) THEN
    ASM_REWRITE_TAC[HYPERBOLIC_0; DIFF_X; EXPONENTIAL_DERIVATIVES; COSH_GE_1];
    MP_TAC(SPECL [`tanh`; `\t:real. t`; `\t. &1 - tanh t * tanh t`; `\t:real. &1`; `x:real`]
                 OUTGROWS) THEN
    ASM_REWRITE_TAC[HYPERBOLIC_0; DIFF_X; TANH_DERIVATIVE; REAL_LE_SQUARE;
                    REAL_ARITH `&1 - s <= &1 <=> &0 <= s`];
    MP_TAC(SPECL [`\t:real. t`; `tan`; `\t:real. &1`; `\t. &1 + tan t * tan t`; `x:real`]
                 OUTGROWS) THEN
    ASM_REWRITE_TAC[TAN_0; DIFF_X; REAL_LE_ADDR; REAL_LE_SQUARE] THEN DISCH_THEN MATCH_MP_TAC THEN
    REPEAT STRIP_TAC THEN MATCH_MP_TAC(el 2 (CONJUNCTS CIRCULAR_DERIVATIVES)) THEN
    MP_TAC(SPEC `t:real` COS_POS_PI) THEN MP_TAC PI_GE_2 THEN ASM_REAL_ARITH_TAC;
    MP_TAC(SPEC `asn x` SIN_LE_X) THEN MP_TAC(SPEC `x:real` ASN_SIN) THEN
    MP_TAC(SPECL [`&0`; `x:real`] (el 11 (CONJUNCTS MONOTONE_FUNCTIONS))) THEN
    MP_TAC(SPEC `&0` SIN_ASN) THEN MP_TAC PI_POS THEN REWRITE_TAC[SIN_0] THEN ASM_REAL_ARITH_TAC]);;

(* Within half a period of a crest p, a wave is least at an end; of a trough, greatest. *)
let WAVE_RANGE = prove
 (`(!f p l h x. (!t. f t = cos(t - p)) ==> l <= x ==> x <= h
                ==> &0 <= pi - abs(l - p) ==> &0 <= pi - abs(h - p) ==> min (f l) (f h) <= f x) /\
   (!f p l h x. (!t. f t = --cos(t - p)) ==> l <= x ==> x <= h
                ==> &0 <= pi - abs(l - p) ==> &0 <= pi - abs(h - p) ==> f x <= max (f l) (f h))`,
  CLAUSES_TAC THEN DISCH_THEN(fun th -> REWRITE_TAC[th]) THEN ONCE_REWRITE_TAC[GSYM COS_ABS] THEN
  REWRITE_TAC[REAL_MIN_LE; REAL_LE_MAX; REAL_LE_NEG2] THEN REPEAT STRIP_TAC THEN
  (DISJ_CASES_TAC(SPECL [`x:real`; `p:real`] REAL_LE_TOTAL) THENL [DISJ1_TAC; DISJ2_TAC]) THEN
  MATCH_MP_TAC COS_FALLS THEN ASM_REAL_ARITH_TAC);;

let RULE_FUNCTION_RANGE =
  end_itlist CONJ [MONOTONE_FUNCTIONS; TAN_RISES; FUNCTION_BOUNDS; WAVE_RANGE; SELECTION_RANGE;
                   ULP_RANGE];;
