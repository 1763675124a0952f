(* The functions that Library/transc.ml lacks, and the laws. *)

let exp2 = new_definition `exp2 x = exp(x * ln(&2))`;;

let expm1 = new_definition `expm1 x = exp x - &1`;;

let log2 = new_definition `log2 x = ln x / ln(&2)`;;

let log10 = new_definition `log10 x = ln x / ln(&10)`;;

let log1p = new_definition `log1p x = ln(&1 + x)`;;

let sinh = new_definition `sinh x = (exp x - exp(--x)) / &2`;;

let cosh = new_definition `cosh x = (exp x + exp(--x)) / &2`;;

let tanh = new_definition `tanh x = sinh x / cosh x`;;

let cbrt = new_definition `cbrt x = @y. y pow 3 = x`;;

let CUBE_LE = prove
 (`!x y. x pow 3 <= y pow 3 <=> x <= y`,
  SIMP_TAC[REAL_POW_LE2_ODD_EQ; ARITH]);;

let CUBE_CBRT = prove
 (`!x. cbrt x pow 3 = x`,
  GEN_TAC THEN REWRITE_TAC[cbrt] THEN CONV_TAC SELECT_CONV THEN
  DISJ_CASES_THEN (MP_TAC o SPEC `2` o MATCH_MP ROOT_POW_POS) (SPEC `x:real` REAL_LE_NEGTOTAL) THEN
  REWRITE_TAC[ARITH] THEN DISCH_TAC THENL
   [EXISTS_TAC `root 3 x`; EXISTS_TAC `--(root 3 (--x))`] THEN
  ASM_REWRITE_TAC[REAL_POW_NEG; ARITH; REAL_NEG_NEG]);;

let CBRT_CUBE = prove
 (`!x. cbrt(x pow 3) = x`,
  MESON_TAC[CUBE_LE; CUBE_CBRT; REAL_LE_ANTISYM]);;

let LN_BASES_POS = prove
 (`&0 < ln(&2) /\ &0 < ln(&10)`,
  CONJ_TAC THEN MATCH_MP_TAC LN_POS_LT THEN REAL_ARITH_TAC);;

let COSH_GE_1 = prove
 (`!x. &1 <= cosh x`,
  GEN_TAC THEN MP_TAC(SPEC `x:real` REAL_EXP_NEG_MUL) THEN
  MP_TAC(SPECL [`exp(--x)`; `(exp x - &1) pow 2`] REAL_LE_MUL) THEN
  REWRITE_TAC[cosh; REAL_EXP_POS_LE; REAL_LE_POW_2] THEN
  REWRITE_TAC[REAL_ARITH `n * (p - &1) pow 2 = (p * n) * (p - &2) + n`; REAL_EXP_NEG_MUL] THEN
  REAL_ARITH_TAC);;

let COSH_POS = prove
 (`!x. &0 < cosh x`,
  GEN_TAC THEN MP_TAC(SPEC `x:real` COSH_GE_1) THEN REAL_ARITH_TAC);;

let RULE_LAW = prove
 (`(!a b. exp(a + b) = exp a * exp b) /\
   (!a. exp(--a) = &1 / exp a) /\
   (!a. exp2 a = exp(a * ln(&2))) /\
   (!a. expm1 a = exp a - &1) /\
   (!a. sinh a = (exp a - exp(--a)) / &2) /\
   (!a. cosh a = (exp a + exp(--a)) / &2) /\
   (!a. tanh a = sinh a / cosh a) /\
   (!a. ln(exp a) = a) /\
   (!a. &0 < a ==> exp(ln a) = a) /\
   (!a b. &0 < a ==> &0 < b ==> ln(a * b) = ln a + ln b) /\
   (!a b. &0 < a ==> &0 < b ==> ln(a / b) = ln a - ln b) /\
   (!a. &0 < a ==> log2 a = ln a / ln(&2)) /\
   (!a. &0 < a ==> log10 a = ln a / ln(&10)) /\
   (!a. -- &1 < a ==> log1p a = ln(&1 + a)) /\
   (!a b. sin(a + b) = sin a * cos b + cos a * sin b) /\
   (!a b. cos(a + b) = cos a * cos b - sin a * sin b) /\
   (!a. sin(--a) = --sin a) /\ (!a. cos(--a) = cos a) /\ (!a. atn(--a) = --atn a) /\
   (!a. cos a * cos a = &1 - sin a * sin a) /\
   (!a. ~(cos a = &0) ==> tan a = sin a / cos a)`,
  SIMP_TAC[REAL_EXP_ADD; exp2; expm1; sinh; cosh; tanh; LN_EXP; EXP_LN; LN_MUL; LN_DIV; log2; log10;
           log1p; SIN_ADD; COS_ADD; SIN_NEG; COS_NEG; ATN_NEG; tan; REAL_EXP_NEG] THEN
  CONJ_TAC THEN GEN_TAC THEN MP_TAC(SPEC `a:real` SIN_CIRCLE) THEN REAL_ARITH_TAC);;
