(* The rules on ranges, magnitudes and equalities. Each end of an interval is a separate
   inequality, so an infinite end is one that is left out. *)

let OPERATION_LINEAR = LINEAR_CLAUSES
 `(!x a c. x <= a ==> --a = c ==> c <= --x) /\
  (!x a c. a <= x ==> --a = c ==> --x <= c) /\
  (!x y a b c. a <= x ==> b <= y ==> a + b = c ==> c <= x + y) /\
  (!x y a b c. x <= a ==> y <= b ==> a + b = c ==> x + y <= c) /\
  (!x c. x <= c ==> --x <= c ==> abs x <= c)`;;

let OPERATION_PRODUCT = prove
 (`(!x y a b c. &0 <= a ==> &0 <= b ==> a <= x ==> b <= y ==> a * b = c ==> c <= x * y) /\
   (!x y a b c. &0 <= x ==> b <= &0 ==> x <= a ==> b <= y ==> a * b = c ==> c <= x * y) /\
   (!x y a b c. &0 <= x ==> &0 <= b ==> x <= a ==> y <= b ==> a * b = c ==> x * y <= c) /\
   (!x y a b a' b' c. a <= x ==> b <= y ==> x <= a' ==> y <= b'
                      ==> a * b <= c ==> a' * b' <= c ==> &0 <= c ==> x * y <= c)`,
  CLAUSES_TAC THEN REPEAT DISCH_TAC THENL
   [FIRST_X_ASSUM(SUBST1_TAC o SYM) THEN ASM_SIMP_TAC[REAL_LE_MUL2];
    MP_TAC(SPECL [`x:real`; `y - b`] REAL_LE_MUL) THEN
    MP_TAC(SPECL [`a - x`; `--b`] REAL_LE_MUL) THEN ASM_REAL_ARITH_TAC;
    MP_TAC(SPECL [`x:real`; `b - y`] REAL_LE_MUL) THEN
    MP_TAC(SPECL [`a - x`; `b:real`] REAL_LE_MUL) THEN ASM_REAL_ARITH_TAC;
    DISJ_CASES_TAC(SPECL [`&0`; `x:real`] REAL_LE_TOTAL) THEN
    DISJ_CASES_TAC(SPECL [`&0`; `y:real`] REAL_LE_TOTAL) THENL
     [MP_TAC(SPECL [`x:real`; `a':real`; `y:real`; `b':real`] REAL_LE_MUL2);
      MP_TAC(SPECL [`x:real`; `--y`] REAL_LE_MUL);
      MP_TAC(SPECL [`--x`; `y:real`] REAL_LE_MUL);
      MP_TAC(SPECL [`--x`; `--a`; `--y`; `--b`] REAL_LE_MUL2)] THEN
    ASM_REWRITE_TAC[REAL_LE_NEG2; REAL_NEG_GE0] THEN
    MAP_EVERY UNDISCH_TAC [`a * b <= c`; `a' * b' <= c`; `&0 <= c`] THEN REAL_ARITH_TAC]);;

let OPERATION_PRODUCT_NEGATIVE = prove
 (`!x y a b c. &0 <= a ==> b <= &0 ==> a <= x ==> y <= b ==> a * b = c ==> x * y <= c`,
  REPEAT GEN_TAC THEN MP_TAC(SPECL [`a:real`; `x:real`; `--b`; `--y`] REAL_LE_MUL2) THEN
  REAL_ARITH_TAC);;

let OPERATION_QUOTIENT = prove
 (`(!x y a b c. &0 < y ==> x <= a ==> b <= y ==> &0 <= c ==> a <= c * b ==> x / y <= c) /\
   (!x y a b c. &0 < y ==> x <= a ==> y <= b ==> c <= &0 ==> a <= c * b ==> x / y <= c) /\
   (!x y. &0 < y ==> x <= &0 ==> x / y <= &0)`,
  SIMP_TAC[REAL_LE_LDIV_EQ; REAL_MUL_LZERO] THEN CLAUSES_TAC THENL
   [MP_TAC(SPECL [`c:real`; `y - b`] REAL_LE_MUL);
    MP_TAC(SPECL [`--c`; `b - y`] REAL_LE_MUL)] THEN REAL_ARITH_TAC);;

let OPERATION_ROOT = prove
 (`(!x a c. &0 <= x ==> a <= x ==> c * c <= a ==> c <= sqrt x) /\
   (!x a c. &0 <= x ==> x <= a ==> a <= c * c ==> &0 <= c ==> sqrt x <= c)`,
  REPEAT STRIP_TAC THENL [MATCH_MP_TAC REAL_LE_RSQRT; MATCH_MP_TAC REAL_LE_LSQRT] THEN
  ASM_REAL_ARITH_TAC);;

let RULE_UNBOUNDED = prove (`T /\ !a. &0 <= abs a`, REWRITE_TAC[REAL_ABS_POS]);;

let RULE_CONSTANT = LINEAR_CLAUSES `!c. c <= c`;;

let RULE_OPERATION =
  end_itlist CONJ [OPERATION_LINEAR; OPERATION_PRODUCT; OPERATION_PRODUCT_NEGATIVE;
                   OPERATION_QUOTIENT; OPERATION_ROOT];;

(* The ends of BND and ABS need no theorem. Two relative errors of the same pair are equal, unless
   the reference is 0, when any error will do. *)
let RULE_INTERSECT = prove
 (`!a b lo hi lo' hi' l h.
     relative_within a b lo hi ==> relative_within a b lo' hi'
     ==> l <= lo \/ l <= lo' ==> hi <= h \/ hi' <= h ==> l <= h ==> relative_within a b l h`,
  REPEAT GEN_TAC THEN REWRITE_TAC[relative_within] THEN
  DISCH_THEN(X_CHOOSE_THEN `e:real` STRIP_ASSUME_TAC) THEN POP_ASSUM SUBST1_TAC THEN
  REWRITE_TAC[REAL_EQ_MUL_LCANCEL; REAL_EQ_ADD_LCANCEL] THEN
  DISCH_THEN(X_CHOOSE_THEN `e':real` STRIP_ASSUME_TAC) THEN REPEAT DISCH_TAC THENL
   [EXISTS_TAC `l:real` THEN ASM_REWRITE_TAC[REAL_LE_REFL];
    EXISTS_TAC `e:real` THEN REWRITE_TAC[] THEN ASM_REAL_ARITH_TAC]);;

let RULE_EMPTY = LINEAR_CLAUSES `!a lo hi. lo <= a ==> a <= hi ==> hi < lo ==> F`;;

let RULE_NONZERO_CLASH = LINEAR_CLAUSES `!a. ~(a = &0) ==> a = &0 ==> F`;;

let RULE_MAGNITUDE_OF_RANGE = LINEAR_CLAUSES
 `(!a. &0 <= a ==> a = abs a) /\
  (!a. a <= &0 ==> --a = abs a)`;;

let RULE_RANGE_OF_MAGNITUDE = LINEAR_CLAUSES
 `(!a l m. l <= a ==> m <= abs a ==> --m < l ==> abs a = a) /\
  (!a h m. a <= h ==> m <= abs a ==> h < m ==> --abs a = a) /\
  (!a. --abs a <= a) /\
  (!a. a <= abs a)`;;

(* ABS(a, I) and BND(|a|, I) are the same proposition. *)
let RULE_MAGNITUDE_UNFOLD = LINEAR_CLAUSES `!a. abs a = abs a`;;

let RULE_MAGNITUDE_FOLD = RULE_MAGNITUDE_UNFOLD;;

let RULE_MAGNITUDE_OPERATION = prove
 (`(!a. abs a = abs(--a)) /\
   (!a. abs a = abs(abs a)) /\
   (!a b. abs a * abs b = abs(a * b)) /\
   (!a b. &0 < abs b ==> abs a / abs b = abs(a / b)) /\
   (!a b. abs(abs a - abs b) <= abs(a + b) /\ abs(a + b) <= abs a + abs b) /\
   (!a b. abs(abs a - abs b) <= abs(a - b) /\ abs(a - b) <= abs a + abs b)`,
  REWRITE_TAC[REAL_ABS_MUL; REAL_ABS_DIV] THEN CLAUSES_TAC THEN REAL_ARITH_TAC);;

let RULE_NONZERO_OF_MAGNITUDE = LINEAR_CLAUSES
 `(!a. ~(abs a = &0) ==> ~(a = &0)) /\
  (!a. &0 < a ==> ~(a = &0)) /\
  (!a. a < &0 ==> ~(a = &0))`;;

let RULE_NONZERO_OPERATION = prove
 (`(!a. ~(a = &0) ==> ~(--a = &0)) /\
   (!a. ~(a = &0) ==> ~(abs a = &0)) /\
   (!a b. ~(a = &0) ==> ~(b = &0) ==> ~(a * b = &0)) /\
   (!a b. ~(a = &0) ==> ~(b = &0) ==> ~(a / b = &0))`,
  SIMP_TAC[REAL_NEG_EQ_0; REAL_ABS_ZERO; REAL_ENTIRE; REAL_DIV_EQ_0]);;

let RULE_NONZERO_FACTOR = prove
 (`(!a. ~(--a = &0) ==> ~(a = &0)) /\
   (!a. ~(abs a = &0) ==> ~(a = &0)) /\
   (!a b. ~(a * b = &0) ==> ~(a = &0)) /\
   (!a b. ~(b * a = &0) ==> ~(a = &0))`,
  SIMP_TAC[REAL_NEG_EQ_0; REAL_ABS_ZERO; REAL_ENTIRE; DE_MORGAN_THM]);;

(* x is the quotient of the polynomials p and q. *)
let is_fraction = new_definition `is_fraction x p q <=> ~(q = &0) /\ x * q = p`;;

let RULE_IDENTITY = prove
 (`(!x p. x = p ==> is_fraction x p (&1)) /\
   (!x p q p'. is_fraction x p q ==> --p = p' ==> is_fraction (--x) p' q) /\
   (!x y p q r p'. is_fraction x p q ==> is_fraction y r q ==> p + r = p'
                   ==> is_fraction (x + y) p' q) /\
   (!x y p q r p'. is_fraction x p q ==> is_fraction y r q ==> p - r = p'
                   ==> is_fraction (x - y) p' q) /\
   (!x y p q r s p' q'. is_fraction x p q ==> is_fraction y r s ==> p * r = p' ==> q * s = q'
                        ==> is_fraction (x * y) p' q') /\
   (!x y p q r s p' q'. is_fraction x p q ==> is_fraction y r s ==> p * s = p' ==> q * r = q'
                        ==> ~(y = &0) ==> is_fraction (x / y) p' q') /\
   (!x y p q r s p' q'. is_fraction x p q ==> is_fraction y r s ==> p * s = p' ==> q * s = q'
                        ==> is_fraction x p' q') /\
   (!x y p q. is_fraction x p q ==> is_fraction y p q ==> x = y)`,
  REWRITE_TAC[is_fraction] THEN CLAUSES_TAC THEN REPEAT DISCH_TAC THEN
  REPEAT(FIRST_X_ASSUM(CONJUNCTS_THEN ASSUME_TAC)) THEN
  REPEAT(FIRST_X_ASSUM(SUBST_ALL_TAC o SYM o check (is_var o rhs o concl))) THEN
  ASM_REWRITE_TAC[REAL_ENTIRE] THEN REPEAT(POP_ASSUM MP_TAC) THEN CONV_TAC REAL_FIELD);;

let RULE_SYMMETRY = LINEAR_CLAUSES `!a b:real. a = b ==> b = a`;;

let RULE_CONGRUENCE = prove
 (`(!(f:real->real) a c. a = c ==> f a = f c) /\
   (!(f:real->real->real) a b c d. a = c ==> b = d ==> f a b = f c d)`,
  SIMP_TAC[]);;

let RULE_REWRITE = prove
 (`(!a b l. a = b ==> l <= b ==> l <= a) /\
   (!a b h. a = b ==> b <= h ==> a <= h) /\
   (!a b c l h. a = b ==> relative_within b c l h ==> relative_within a c l h) /\
   (!a b k j. a = b ==> is_fix j b ==> k <= j ==> is_fix k a) /\
   (!a b k j. a = b ==> is_flt j b ==> j <= k ==> is_flt k a) /\
   (!a b. a = b ==> ~(b = &0) ==> ~(a = &0)) /\
   (!a b c:real. a = b ==> b = c ==> a = c)`,
  CLAUSES_TAC THEN DISCH_THEN SUBST1_TAC THEN REWRITE_TAC[IMP_IMP; IS_FIX_WEAKEN; IS_FLT_WEAKEN]);;

let RULE_DIFFERENCE_OF_EQUAL = LINEAR_CLAUSES `!a b. a = b ==> &0 = a - b`;;

let RULE_EQUAL_OF_DIFFERENCE = LINEAR_CLAUSES `!a b. a - b = &0 ==> a = b`;;

let RULE_ABS_SIGN = LINEAR_CLAUSES
 `(!a. &0 <= a ==> abs a = a) /\
  (!a. a <= &0 ==> abs a = --a)`;;

let RULE_ROOT_SQUARED = prove
 (`!a. &0 <= a ==> sqrt a * sqrt a = a`,
  SIMP_TAC[GSYM REAL_POW_2; SQRT_POW_2]);;

let RULE_ROOT_OF_SQUARE = prove
 (`!a. sqrt(a * a) = abs a`,
  REWRITE_TAC[GSYM REAL_POW_2; POW_2_SQRT_ABS]);;
