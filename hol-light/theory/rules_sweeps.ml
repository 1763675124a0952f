(* The rules of sweeps. A node's deviation is a linear form in those of its operands; the backward
   pass substitutes these forms into one another, from the root down. *)

let abs_slope = new_definition
 `abs_slope v w = if v = w then &0 else (abs v - abs w) / (v - w)`;;

let ABS_SLOPE_BOUND = prove
 (`!v w. abs(abs_slope v w) <= &1`,
  REPEAT GEN_TAC THEN REWRITE_TAC[abs_slope] THEN COND_CASES_TAC THEN
  ASM_SIMP_TAC[REAL_ABS_DIV; REAL_LE_LDIV_EQ; GSYM REAL_ABS_NZ; REAL_SUB_0] THEN REAL_ARITH_TAC);;

(* The operands have the computed values a and b, and the ideal values c and d. *)
let SWEEP_ABSOLUTE_FORMS = prove
 (`(!a. a - a = &0) /\
   (!a c. --a - --c = --(a - c)) /\
   (!a c. &0 <= a ==> &0 <= c ==> abs a - abs c = a - c) /\
   (!a c. a <= &0 ==> c <= &0 ==> abs a - abs c = --(a - c)) /\
   (!a c. abs a - abs c = abs_slope a c * (a - c)) /\
   (!a c. &0 <= a ==> &0 <= c ==> ~(sqrt a + sqrt c = &0)
          ==> sqrt a - sqrt c = &1 / (sqrt a + sqrt c) * (a - c)) /\
   (!a b c d. (a + b) - (c + d) = (a - c) + (b - d)) /\
   (!a b c d. (a - b) - (c - d) = (a - c) + --(b - d)) /\
   (!a c. a * a - c * c = (a + c) * (a - c)) /\
   (!a b c d. a * b - c * d = d * (a - c) + a * (b - d)) /\
   (!a b c d. ~(b = &0) ==> ~(d = &0)
              ==> a / b - c / d = &1 / b * (a - c) + --(c / d / b * (b - d))) /\
   (!t a c. t - c = (t - a) + (a - c))`,
  CLAUSES_TAC THENL
   replicate REAL_ARITH_TAC 4 @
   [REWRITE_TAC[abs_slope] THEN COND_CASES_TAC THEN
    ASM_SIMP_TAC[REAL_DIV_RMUL; REAL_SUB_0; REAL_SUB_REFL; REAL_MUL_LZERO];
    REPEAT(DISCH_THEN(ASSUME_TAC o MATCH_MP RULE_ROOT_SQUARED)) THEN
    REPEAT(POP_ASSUM MP_TAC) THEN CONV_TAC REAL_FIELD] @
   replicate REAL_ARITH_TAC 4 @ [CONV_TAC REAL_FIELD; REAL_ARITH_TAC]);;

let SWEEP_RELATIVE_FORMS = prove
 (`(!a. a = a * (&1 + &0)) /\
   (!a c x. a = c * (&1 + x) ==> &0 <= &1 + x ==> &0 <= c
            ==> sqrt a = sqrt c * (&1 + &1 / (&1 + sqrt(&1 + x)) * x)) /\
   (!a b c d x y. a = c * (&1 + x) ==> b = d * (&1 + y) ==> ~(c + d = &0)
                  ==> a + b = (c + d) * (&1 + (c / (c + d) * x + d / (c + d) * y))) /\
   (!a b c d x y. a = c * (&1 + x) ==> b = d * (&1 + y) ==> ~(c - d = &0)
                  ==> a - b = (c - d) * (&1 + (c / (c - d) * x + --d / (c - d) * y))) /\
   (!a b c d x y. a = c * (&1 + x) ==> b = d * (&1 + y)
                  ==> a * b = (c * d) * (&1 + (x + (&1 + x) * y))) /\
   (!a b c d x y. a = c * (&1 + x) ==> b = d * (&1 + y) ==> ~(d = &0) ==> ~(&1 + y = &0)
                  ==> a / b = c / d * (&1 + (&1 / (&1 + y) * x + --(&1 / (&1 + y) * y)))) /\
   (!t a c x f. t = a * (&1 + f) ==> a = c * (&1 + x) ==> t = c * (&1 + ((&1 + x) * f + x)))`,
  SUBSTITUTE_TAC THENL
   [REAL_ARITH_TAC;
    DISCH_THEN(fun th -> MP_TAC(MATCH_MP RULE_ROOT_SQUARED th) THEN
                         MP_TAC(MATCH_MP SQRT_POS_LE th)) THEN
    REWRITE_TAC[SQRT_MUL] THEN SPEC_TAC(`sqrt(&1 + x)`,`r:real`) THEN REPEAT STRIP_TAC THEN
    AP_TERM_TAC THEN POP_ASSUM(K ALL_TAC) THEN REPEAT(POP_ASSUM MP_TAC) THEN CONV_TAC REAL_FIELD;
    CONV_TAC REAL_FIELD; CONV_TAC REAL_FIELD; REAL_ARITH_TAC;
    REWRITE_TAC[real_div; REAL_INV_MUL] THEN CONV_TAC REAL_FIELD; REAL_ARITH_TAC]);;

(* The share of c in a sum w, in two more ways. *)
let SWEEP_SHARES = prove
 (`(!c d w. c + d = w ==> ~(w = &0) ==> ~(c = &0) ==> &1 / (&1 + d / c) = c / w) /\
   (!c d w. d + c = w ==> ~(w = &0) ==> &1 - d / w = c / w)`,
  CLAUSES_TAC THEN DISCH_THEN(SUBST1_TAC o SYM) THEN CONV_TAC REAL_FIELD);;

(* The root's deviation r is p + (e + h): the summands p of the node being visited, the errors e
   found so far, and the nodes h that wait. A summand is a sensitivity k times a form. *)
let SWEEP_BACKWARD = prove
 (`(!x. x = &0 + (&0 + (&1 * x + &0))) /\
   (!k x f r e h. r = &0 + (e + (k * x + h)) ==> x = f ==> r = (k * f + &0) + (e + h)) /\
   (!k f r p s. r = (k * f + p) + s ==> f = &0 ==> r = p + s) /\
   (!k f r p s. r = (k * --f + p) + s ==> r = (--k * f + p) + s) /\
   (!k j f r p s. r = (k * (j * f) + p) + s ==> r = ((k * j) * f + p) + s) /\
   (!k f g r p s. r = (k * (f + g) + p) + s ==> r = (k * f + (k * g + p)) + s) /\
   (!k d e r p h. r = (k * d + p) + (e + h) ==> r = p + ((e + k * d) + h)) /\
   (!k x r p e h h'. r = (k * x + p) + (e + h) ==> k * x + h = h' ==> r = p + (e + h')) /\
   (!e r. r = &0 + (e + &0) ==> e = r)`,
  CLAUSES_TAC THEN CONV_TAC REAL_RING);;

(* The waiting nodes are kept in order, and each occurs once. *)
let SWEEP_WAITING = LINEAR_CLAUSES
 `(!k j x h. k * x + (j * x + h) = (j + k) * x + h) /\
  (!t s h h'. s + h = h' ==> s + (t + h) = t + h')`;;

let SWEEP_VANISHING = prove
 (`(!f. f = &0 ==> --f = &0) /\ (!j f. f = &0 ==> j * f = &0)`,
  SIMP_TAC[REAL_NEG_0; REAL_MUL_RZERO]);;

let RULE_SWEEP_ERROR =
  end_itlist CONJ [SWEEP_ABSOLUTE_FORMS; SWEEP_BACKWARD; SWEEP_WAITING; SWEEP_VANISHING];;

let RULE_SWEEP_RELATIVE =
  end_itlist CONJ [SWEEP_RELATIVE_FORMS; SWEEP_SHARES; RULE_RELATIVE_OF_QUOTIENT;
                   RULE_SWEEP_ERROR];;

let SWEEP_CENTRED = LINEAR_CLAUSES `!v w. w + (v - w) = v`;;

let RULE_SWEEP_RANGE = CONJ SWEEP_CENTRED RULE_SWEEP_ERROR;;
