(* The rules on relative errors. Each gives the error of its claim as an expression in the errors
   of its premises; interval arithmetic on that expression does the rest. *)

let relative_witness = new_definition
 `relative_witness a b lo hi = @e. lo <= e /\ e <= hi /\ a = b * (&1 + e)`;;

let RELATIVE_WITNESS = prove
 (`!a b lo hi. relative_within a b lo hi
               ==> lo <= relative_witness a b lo hi /\ relative_witness a b lo hi <= hi /\
                   a = b * (&1 + relative_witness a b lo hi)`,
  REPEAT GEN_TAC THEN REWRITE_TAC[relative_within; relative_witness] THEN
  DISCH_THEN(ACCEPT_TAC o SELECT_RULE));;

let RELATIVE_WITHIN = prove
 (`!a b e lo hi. a = b * (&1 + e) ==> lo <= e ==> e <= hi ==> relative_within a b lo hi`,
  REPEAT STRIP_TAC THEN REWRITE_TAC[relative_within] THEN EXISTS_TAC `e:real` THEN
  ASM_REWRITE_TAC[]);;

(* Eliminates the computed values, which the leading premises give. *)
let SUBSTITUTE_TAC : tactic = CLAUSES_TAC THEN REPEAT(DISCH_THEN SUBST1_TAC);;

let RULE_RELATIVE_OF_EQUAL = LINEAR_CLAUSES `!a b. a = b ==> a = b * (&1 + &0)`;;

let RULE_RELATIVE_COMPOSE = prove
 (`!a b c e f. a = b * (&1 + e) ==> b = c * (&1 + f) ==> a = c * (&1 + ((&1 + e) * (&1 + f) - &1))`,
  SUBSTITUTE_TAC THEN REAL_ARITH_TAC);;

let RULE_RELATIVE_INVERSE = prove
 (`!a b e. a = b * (&1 + e) ==> ~(&1 + e = &0) ==> b = a * (&1 + (&1 / (&1 + e) - &1))`,
  SUBSTITUTE_TAC THEN CONV_TAC REAL_FIELD);;

let RULE_RELATIVE_OPERATION = prove
 (`(!a c e. a = c * (&1 + e) ==> --a = --c * (&1 + e)) /\
   (!a c e. a = c * (&1 + e) ==> &0 <= &1 + e ==> abs a = abs c * (&1 + e)) /\
   (!a c e. a = c * (&1 + e) ==> &0 <= &1 + e ==> &0 <= c
            ==> sqrt a = sqrt c * (&1 + (sqrt(&1 + e) - &1))) /\
   (!a b c d e f. a = c * (&1 + e) ==> b = d * (&1 + f)
                  ==> a * b = (c * d) * (&1 + ((&1 + e) * (&1 + f) - &1))) /\
   (!a b c d e f. a = c * (&1 + e) ==> b = d * (&1 + f) ==> ~(d = &0) ==> ~(&1 + f = &0)
                  ==> a / b = c / d * (&1 + ((&1 + e) / (&1 + f) - &1)))`,
  SUBSTITUTE_TAC THEN REWRITE_TAC[REAL_SUB_ADD2; SQRT_MUL; REAL_ABS_MUL; REAL_MUL_LNEG] THEN
  SIMP_TAC[GSYM REAL_ABS_REFL; real_div; REAL_INV_MUL] THEN REWRITE_TAC[REAL_MUL_AC]);;

(* The error of a sum is a mean of e and f, which lies between its values at the ends of t. *)
let RULE_RELATIVE_SUM = prove
 (`(!a b c d e f. a = c * (&1 + e) ==> b = d * (&1 + f) ==> ~(c + d = &0)
     ==> a + b = (c + d) * (&1 + (c / (c + d) * e + (&1 - c / (c + d)) * f))) /\
   (!a b c d e f. a = c * (&1 + e) ==> b = d * (&1 + f) ==> ~(c - d = &0)
     ==> a - b = (c - d) * (&1 + (c / (c - d) * e + (&1 - c / (c - d)) * f))) /\
   (!t e f r s l. r <= t ==> t <= s ==> l <= r * e + (&1 - r) * f ==> l <= s * e + (&1 - s) * f
                  ==> l <= t * e + (&1 - t) * f) /\
   (!t e f r s h. r <= t ==> t <= s ==> r * e + (&1 - r) * f <= h ==> s * e + (&1 - s) * f <= h
                  ==> t * e + (&1 - t) * f <= h)`,
  SUBSTITUTE_TAC THENL
   [CONV_TAC REAL_FIELD; CONV_TAC REAL_FIELD;
    MP_TAC(SPECL [`t - r`; `e - f`] REAL_LE_MUL) THEN
    MP_TAC(SPECL [`s - t`; `f - e`] REAL_LE_MUL) THEN REAL_ARITH_TAC;
    MP_TAC(SPECL [`s - t`; `e - f`] REAL_LE_MUL) THEN
    MP_TAC(SPECL [`t - r`; `f - e`] REAL_LE_MUL) THEN REAL_ARITH_TAC]);;

let RELATIVE_NEG = prove
 (`!a b l h. relative_within (--a) (--b) l h <=> relative_within a b l h`,
  REWRITE_TAC[relative_within; REAL_MUL_LNEG; REAL_EQ_NEG2]);;

let RELATIVE_BOUNDS = prove
 (`!a b l h. &0 <= b
             ==> (relative_within a b l h <=> l <= h /\ b * l <= a - b /\ a - b <= b * h)`,
  REPEAT STRIP_TAC THEN REWRITE_TAC[relative_within] THEN EQ_TAC THEN STRIP_TAC THENL
   [ASM_SIMP_TAC[REAL_ARITH `b * (&1 + e) - b = b * e`; REAL_LE_LMUL] THEN
    TRANS_TAC REAL_LE_TRANS `e:real` THEN ASM_REWRITE_TAC[];
    ASM_CASES_TAC `b = &0` THENL
     [EXISTS_TAC `l:real` THEN FIRST_X_ASSUM SUBST_ALL_TAC THEN ASM_REAL_ARITH_TAC;
      SUBGOAL_THEN `&0 < b` ASSUME_TAC THENL [ASM_REWRITE_TAC[REAL_LT_LE]; ALL_TAC] THEN
      EXISTS_TAC `(a - b) / b` THEN
      ASM_SIMP_TAC[REAL_LE_LDIV_EQ; REAL_LE_RDIV_EQ; REAL_ADD_LDISTRIB; REAL_DIV_LMUL] THEN
      ASM_REAL_ARITH_TAC]]);;

let RELATIVE_ADD = prove
 (`!a b c d l h. relative_within a c l h /\ relative_within b d l h /\
                 (&0 <= c /\ &0 <= d \/ &0 <= --c /\ &0 <= --d)
                 ==> relative_within (a + b) (c + d) l h`,
  REPEAT GEN_TAC THEN REWRITE_TAC[CONJ_ASSOC] THEN
  DISCH_THEN(CONJUNCTS_THEN2 MP_TAC STRIP_ASSUME_TAC) THENL
   [ALL_TAC; ONCE_REWRITE_TAC[GSYM RELATIVE_NEG] THEN REWRITE_TAC[REAL_NEG_ADD]] THEN
  ASM_SIMP_TAC[RELATIVE_BOUNDS; REAL_LE_ADD] THEN REAL_ARITH_TAC);;

let RULE_RELATIVE_SAME_SIGN = prove
 (`(!a b c d l h. relative_within a c l h ==> relative_within b d l h ==> &0 <= c ==> &0 <= d
                  ==> relative_within (a + b) (c + d) l h) /\
   (!a b c d l h. relative_within a c l h ==> relative_within b d l h ==> c <= &0 ==> d <= &0
                  ==> relative_within (a + b) (c + d) l h) /\
   (!a b c d l h. relative_within a c l h ==> relative_within b d l h ==> &0 <= c ==> d <= &0
                  ==> relative_within (a - b) (c - d) l h) /\
   (!a b c d l h. relative_within a c l h ==> relative_within b d l h ==> c <= &0 ==> &0 <= d
                  ==> relative_within (a - b) (c - d) l h)`,
  REPEAT STRIP_TAC THEN REWRITE_TAC[real_sub] THEN MATCH_MP_TAC RELATIVE_ADD THEN
  REWRITE_TAC[RELATIVE_NEG; REAL_NEG_NEG] THEN ASM_REWRITE_TAC[REAL_NEG_GE0]);;

let RULE_RELATIVE_OF_QUOTIENT = prove
 (`!a b. ~(b = &0) ==> a = b * (&1 + (a - b) / b)`,
  CONV_TAC REAL_FIELD);;

let RULE_QUOTIENT_OF_RELATIVE = prove
 (`!a b e. a = b * (&1 + e) ==> ~(b = &0) ==> e = (a - b) / b`,
  SUBSTITUTE_TAC THEN CONV_TAC REAL_FIELD);;

let RULE_RELATIVE_ERROR = LINEAR_CLAUSES `!a b e. a = b * (&1 + e) ==> b * e = a - b`;;

let RULE_RELATIVE_SCALE = prove
 (`(!a b e. a = b * (&1 + e) ==> b * (&1 + e) = a) /\
   (!a b e. a = b * (&1 + e) ==> abs b * abs(&1 + e) = abs a) /\
   (!a b e. a = b * (&1 + e) ==> ~(b = &0) ==> ~(&1 + e = &0) ==> ~(a = &0))`,
  SIMP_TAC[REAL_ABS_MUL; REAL_ENTIRE]);;

let RULE_RELATIVE_DISJOINT = prove
 (`!a b e f. a = b * (&1 + e) ==> a = b * (&1 + f) ==> ~(e - f = &0) ==> &0 = b`,
  REPEAT GEN_TAC THEN DISCH_THEN SUBST1_TAC THEN REWRITE_TAC[REAL_EQ_MUL_LCANCEL] THEN
  REAL_ARITH_TAC);;
