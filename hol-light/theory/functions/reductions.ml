(* Each function in terms of others, at arguments that are small enough for a series. *)

let EXPONENTIAL_REDUCTIONS = prove
 (`(!x. exp x = &1 + expm1 x) /\
   (!x c. exp x = exp c * exp(x - c)) /\
   (!x. exp x = exp(x / &2) * exp(x / &2)) /\
   (!x. expm1 x = exp x - &1) /\
   (!x c. exp2 x = exp2 c * exp((x - c) * ln(&2))) /\
   (!x. sinh x = (expm1 x - expm1(--x)) / &2) /\
   (!x. cosh x = (exp x + &1 / exp x) / &2) /\
   (!x. tanh x = expm1(x + x) / (expm1(x + x) + &2))`,
  REWRITE_TAC[tanh; sinh; cosh; expm1; exp2; GSYM REAL_EXP_ADD] THEN CLAUSES_TAC THEN
  TRY(AP_TERM_TAC THEN REAL_ARITH_TAC) THEN REWRITE_TAC[REAL_EXP_ADD; REAL_EXP_NEG] THEN
  TRY REAL_ARITH_TAC THEN MP_TAC(SPEC `x:real` REAL_EXP_POS_LT) THEN
  MP_TAC(REAL_ARITH `&0 <= exp x * exp x ==> &0 < exp x * exp x + &1`) THEN
  REWRITE_TAC[REAL_LE_SQUARE] THEN CONV_TAC REAL_FIELD);;

let LOGARITHM_REDUCTIONS = prove
 (`(!x. ln x = log1p(x - &1)) /\
   (!x c. &0 < x ==> ln x = c + log1p(x / exp c - &1)) /\
   (!x. log1p x = ln(&1 + x)) /\
   (!x. log2 x = ln x / ln(&2)) /\
   (!x. log10 x = ln x / ln(&10))`,
  SIMP_TAC[log1p; log2; log10; REAL_SUB_ADD2; LN_DIV; REAL_EXP_POS_LT; LN_EXP]);;

(* The values that are exact, other than those of series at 0. *)
let EXACT_VALUES = prove
 (`(!e. exp2(real_of_int e) = dyadic 1 e) /\ (!e. log2(dyadic 1 e) = real_of_int e) /\
   (!k. log10(&(10 EXP k)) = &k)`,
  HAVE_TAC `!e. exp2(real_of_int e) = dyadic 1 e`
   (REWRITE_TAC[FORALL_INT_CASES; GSYM DYADIC_POWER2; POWER2_NEG; POWER2_NUM; exp2] THEN
    SIMP_TAC[int_neg_th; int_of_num_th; REAL_MUL_LNEG; REAL_EXP_NEG; REAL_EXP_N; EXP_LN;
             REAL_OF_NUM_LT; ARITH]) THEN
  CONJ_TAC THENL [ASM_REWRITE_TAC[]; POP_ASSUM(fun th -> REWRITE_TAC[GSYM th])] THEN
  SIMP_TAC[log2; log10; exp2; LN_EXP; GSYM REAL_OF_NUM_POW; LN_POW; REAL_OF_NUM_LT; ARITH;
           REAL_EQ_LDIV_EQ; LN_BASES_POS]);;

let WHOLE_TURNS = prove
 (`!m. is_fix (&2) m ==> sin(m * pi / &2) = &0 /\ cos(m * pi / &2) = &1`,
  GEN_TAC THEN REWRITE_TAC[is_fix; POWER2_NUM; INTEGER_CASES] THEN
  DISCH_THEN(X_CHOOSE_THEN `j:real` STRIP_ASSUME_TAC) THEN
  ASM_REWRITE_TAC[REAL_MUL_LNEG; SIN_NEG; COS_NEG; REAL_NEG_EQ_0] THEN
  REWRITE_TAC[REAL_ARITH `(j * &2 pow 2) * p / &2 = (&2 * j) * p`; REAL_OF_NUM_MUL] THEN
  REWRITE_TAC[SIN_NPI; COS_NPI; REAL_POW_NEG; EVEN_DOUBLE; REAL_POW_ONE]);;

(* A shift by k quarters of a turn, for each remainder of k by 4. *)
let QUARTER_TURNS = prove
 (`!m k. is_fix (&2) m
         ==> (m + &0 = k ==> (!t. sin t = sin(t - k * pi / &2)) /\
                             (!t. cos t = cos(t - k * pi / &2))) /\
             (m + &1 = k ==> (!t. sin t = cos(t - k * pi / &2)) /\
                             (!t. cos t = --sin(t - k * pi / &2))) /\
             (m + &2 = k ==> (!t. sin t = --sin(t - k * pi / &2)) /\
                             (!t. cos t = --cos(t - k * pi / &2))) /\
             (m + &3 = k ==> (!t. sin t = --cos(t - k * pi / &2)) /\
                             (!t. cos t = sin(t - k * pi / &2)))`,
  REPEAT GEN_TAC THEN DISCH_THEN(ASSUME_TAC o MATCH_MP WHOLE_TURNS) THEN
  REPEAT CONJ_TAC THEN DISCH_THEN(SUBST1_TAC o SYM) THEN
  REWRITE_TAC[REAL_ADD_RDISTRIB; REAL_MUL_LZERO; REAL_MUL_LID; REAL_ARITH `&2 * p / &2 = p`;
              REAL_ARITH `&3 * p / &2 = p + p / &2`] THEN
  ASM_REWRITE_TAC[real_sub; SIN_ADD; COS_ADD; SIN_NEG; COS_NEG; SIN_0; COS_0; SIN_PI; COS_PI;
                  SIN_PI2; COS_PI2] THEN
  CLAUSES_TAC THEN REAL_ARITH_TAC);;

let ATN_OF_ANGLE = prove
 (`!a r s c. abs a < pi / &2 /\ ~(r = &0) /\ s = r * sin a /\ c = r * cos a ==> atn(s / c) = a`,
  REPEAT STRIP_TAC THEN MP_TAC(SPEC `a:real` TAN_ATN) THEN
  ANTS_TAC THENL [ASM_REAL_ARITH_TAC; DISCH_THEN(fun th -> GEN_REWRITE_TAC RAND_CONV [SYM th])] THEN
  AP_TERM_TAC THEN ASM_REWRITE_TAC[tan; real_div; REAL_INV_MUL] THEN
  SPEC_TAC(`inv(cos a)`,`i:real`) THEN UNDISCH_TAC `~(r = &0)` THEN CONV_TAC REAL_FIELD);;

let SIN_ATN_COS = prove
 (`!x. sin(atn x) = x * cos(atn x)`,
  GEN_TAC THEN MP_TAC(SPEC `x:real` ATN_TAN) THEN MP_TAC(SPEC `x:real` COS_ATN_NZ) THEN
  REWRITE_TAC[tan] THEN CONV_TAC REAL_FIELD);;

let ARCTANGENT_REDUCTIONS = prove
 (`(!x. &0 < x ==> atn x = pi / &2 - atn(&1 / x)) /\
   (!x c. &0 <= x ==> &0 <= c ==> &0 < &1 - c
          ==> atn x = c + atn((x * cos c - sin c) / (cos c + x * sin c))) /\
   pi = &4 * atn(&1)`,
  REPEAT STRIP_TAC THENL
   [MATCH_MP_TAC(REAL_ARITH `b = p - a ==> a = p - b`) THEN MP_TAC ATN_POS_LT;
    MATCH_MP_TAC(REAL_ARITH `b = a - c ==> a = c + b`) THEN MP_TAC ATN_POS_LE;
    REWRITE_TAC[ATN_1] THEN REAL_ARITH_TAC] THEN
  DISCH_TAC THEN MATCH_MP_TAC ATN_OF_ANGLE THEN EXISTS_TAC `inv(cos(atn x))` THEN
  (CONJ_TAC THENL
    [MP_TAC(SPEC `x:real` ATN_BOUNDS) THEN MP_TAC PI_GE_2 THEN ASM_REAL_ARITH_TAC; ALL_TAC]) THEN
  REWRITE_TAC[real_sub; SIN_ADD; COS_ADD; SIN_NEG; COS_NEG; SIN_PI2; COS_PI2; SIN_ATN_COS] THEN
  MP_TAC(SPEC `x:real` COS_ATN_NZ) THEN CONV_TAC REAL_FIELD);;

let ARCSINE_REDUCTIONS = prove
 (`(!x. &0 < &1 - abs x ==> asn x = atn(x / sqrt((&1 - x) * (&1 + x)))) /\
   (!x. &0 <= x - &1 ==> &0 <= &1 - x ==> asn x = pi / &2) /\
   (!x. &0 <= &1 - abs x ==> acs x = pi / &2 - asn x) /\
   (!x. &0 <= x ==> &0 <= &1 - x ==> acs x = &2 * asn(sqrt((&1 - x) / &2)))`,
  REWRITE_TAC[ACS_OF_ASN] THEN REPEAT STRIP_TAC THENL
   [HAVE_TAC `-- &1 < x /\ x < &1` ASM_REAL_ARITH_TAC THEN
    CONV_TAC SYM_CONV THEN MATCH_MP_TAC ATN_OF_ANGLE THEN EXISTS_TAC `&1` THEN
    HAVE_TAC `&0 < cos(asn x)` (ASM_SIMP_TAC[COS_POS_PI; ASN_BOUNDS_LT]) THEN
    POP_ASSUM(SUBST1_TAC o MATCH_MP COS_SIN_SQRT o MATCH_MP REAL_LT_IMP_LE) THEN
    ASM_SIMP_TAC[GSYM REAL_BOUNDS_LT; ASN_BOUNDS_LT; REAL_LT_IMP_LE; ASN_SIN; REAL_MUL_LID] THEN
    REWRITE_TAC[REAL_ARITH `(&1 - x) * (&1 + x) = &1 - x pow 2`] THEN REAL_ARITH_TAC;
    SUBGOAL_THEN `x = sin(pi / &2)` SUBST1_TAC THENL
     [REWRITE_TAC[SIN_PI2] THEN ASM_REAL_ARITH_TAC;
      MATCH_MP_TAC SIN_ASN THEN MP_TAC PI_POS THEN REAL_ARITH_TAC];
    MP_TAC(SPEC `x:real` ACS) THEN ANTS_TAC THENL [ASM_REAL_ARITH_TAC; STRIP_TAC] THEN
    SUBGOAL_THEN `(&1 - x) / &2 = sin(acs x / &2) pow 2` SUBST1_TAC THENL
     [MP_TAC(SPEC `acs x / &2` COS_DOUBLE) THEN MP_TAC(SPEC `acs x / &2` SIN_CIRCLE) THEN
      ASM_REWRITE_TAC[REAL_ARITH `&2 * a / &2 = a`] THEN REAL_ARITH_TAC;
      MP_TAC(SPEC `acs x / &2` SIN_POS_PI_LE) THEN ANTS_TAC THENL [ASM_REAL_ARITH_TAC; ALL_TAC] THEN
      SIMP_TAC[POW_2_SQRT] THEN MP_TAC(SPEC `acs x / &2` SIN_ASN) THEN ASM_REAL_ARITH_TAC]]);;

let CBRT_BOUNDS = prove
 (`(!c s x. c * c = s ==> c * s <= x ==> c <= cbrt x) /\
   (!c s x. c * c = s ==> x <= c * s ==> cbrt x <= c)`,
  CLAUSES_TAC THEN DISCH_THEN(SUBST1_TAC o SYM) THEN GEN_REWRITE_TAC RAND_CONV [GSYM CUBE_LE] THEN
  REWRITE_TAC[CUBE_CBRT] THEN REAL_ARITH_TAC);;
