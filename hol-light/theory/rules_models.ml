(* The rule `model`. A polynomial is a literal, or e + x * a: x is a power `s zpow n` of its highest
   symbol, a is the polynomial that it multiplies, and e holds the other addends. *)

(* Proves identities whose premises only name their parts. *)
let NAMED_CLAUSES (clauses : term) : thm =
  let unname th =
    SUBST_ALL_TAC(if is_var(rhs(concl th)) then SYM th else check (is_var o lhs o concl) th) in
  prove(clauses,
        CLAUSES_TAC THEN REPEAT DISCH_TAC THEN REPEAT(FIRST_X_ASSUM unname) THEN
        REPEAT(POP_ASSUM MP_TAC) THEN REAL_ARITH_TAC);;

let POLYNOMIAL_SUM = NAMED_CLAUSES
 `(!e x a q s. e + q = s ==> (e + x * a) + q = s + x * a) /\
  (!p f x b s. p + f = s ==> p + (f + x * b) = s + x * b) /\
  (!e f x a b s c. e + f = s ==> a + b = c ==> (e + x * a) + (f + x * b) = s + x * c) /\
  (!e x. e + x * &0 = e) /\
  (!e x a f b. --e = f ==> --a = b ==> --(e + x * a) = f + x * b)`;;

let POLYNOMIAL_PRODUCT = prove
 (`(!e x a q f b. e * q = f ==> a * q = b ==> (e + x * a) * q = f + x * b) /\
   (!x a q b. a * q = b ==> (&0 + x * a) * q = &0 + x * b) /\
   (!p f x b e a. p * f = e ==> p * b = a ==> p * (f + x * b) = e + x * a) /\
   (!p x b a. p * b = a ==> p * (&0 + x * b) = &0 + x * a) /\
   (!e x a q f b c s. e * q = f ==> a * q = b ==> x * b = c ==> f + c = s
                      ==> (e + x * a) * q = s) /\
   (!x f y b e z g s. x * f = e ==> x * y = z ==> z * b = g ==> e + g = s
                      ==> x * (f + y * b) = s) /\
   (!x a. x * a = &0 + x * a) /\
   (!s a. s zpow &0 * a = a) /\
   (!x f y b e z. x * e = f ==> x * z = y ==> x * (e + z * b) = f + y * b) /\
   (!p. dyadic 1 (&0) * p = p) /\
   (!p. p * dyadic 1 (&0) = p)`,
  REWRITE_TAC[REAL_ZPOW_0; GSYM DYADIC_NUM] THEN CLAUSES_TAC THEN
  REPEAT(DISCH_THEN(SUBST1_TAC o SYM)) THEN REAL_ARITH_TAC);;

let model_symbol = new_definition `model_symbol (n:num) (t:real) = t`;;

let SYMBOL_POWERS = prove
 (`(!m n k s. &0 <= m /\ &0 <= n /\ m + n = k ==> s zpow m * s zpow n = s zpow k) /\
   (!m n k s. ~(s = &0) ==> m + n = k ==> s zpow m * s zpow n = s zpow k) /\
   (!s. s = s zpow &1) /\
   (!s. &1 / s = s zpow (-- &1)) /\
   (!s. s = &0 + s zpow &1 * dyadic 1 (&0)) /\
   (!n t. model_symbol n t zpow &1 = t)`,
  REWRITE_TAC[GSYM DYADIC_NUM; REAL_ZPOW_NEG; REAL_ZPOW_1; real_div; REAL_MUL_LID;
              REAL_MUL_RID; REAL_ADD_LID; model_symbol] THEN
  REPEAT STRIP_TAC THEN POP_ASSUM(SUBST1_TAC o SYM) THEN ASM_SIMP_TAC[REAL_ZPOW_ADD] THEN
  REPEAT(POP_ASSUM(SUBST1_TAC o SYM o MATCH_MP INT_OF_NUM_OF_INT)) THEN
  REWRITE_TAC[INT_OF_NUM_ADD; REAL_ZPOW_NUM; REAL_POW_ADD]);;

(* A bound adds the groups g of a polynomial to a sum s, one by one. *)
let POLYNOMIAL_REGROUP = NAMED_CLAUSES
 `(!s e g t. (s + g) + e = t ==> s + (e + g) = t) /\
  (!s e g t. s + e = t ==> s + (e + g) = t + g) /\
  (!p t. &0 + p = t ==> t = p)`;;

(* Ranges [-c, c] need only one inequality. *)
let SYMMETRIC_BOUNDS = prove
 (`(!x y a b c. abs x <= a ==> abs y <= b ==> a + b = c ==> abs(x + y) <= c) /\
   (!x y a b c. abs x <= a ==> abs y <= b ==> a * b = c ==> abs(x * y) <= c) /\
   (!x y c. abs x <= c ==> x = y ==> abs y <= c)`,
  CLAUSES_TAC THENL
   [REAL_ARITH_TAC;
    DISCH_TAC THEN DISCH_TAC THEN DISCH_THEN(SUBST1_TAC o SYM) THEN
    ASM_SIMP_TAC[REAL_ABS_MUL; REAL_LE_MUL2; REAL_ABS_POS];
    REAL_ARITH_TAC]);;

(* A polynomial as its cuts plus its rests, where a has both, no rests, or no cuts. *)
let POLYNOMIAL_CUT = NAMED_CLAUSES
 `(!e x a f g b c. f + g = e ==> b + c = a ==> (f + x * b) + (g + x * c) = e + x * a) /\
  (!e x a f g. f + g = e ==> (f + x * a) + g = e + x * a) /\
  (!e x a f g. f + g = e ==> f + (g + x * a) = e + x * a)`;;

(* Unfolding keeps the polynomials that wait in a heap, which is p or p + (l + r). *)
let POLYNOMIAL_HEAP = NAMED_CLAUSES
 `(!p l r h m. r + h = m ==> (p + (l + r)) + h = p + (m + l)) /\
  (!p l r h m. r + h = m ==> h + (p + (l + r)) = p + (m + l)) /\
  (!p h. p + h = p + (h + &0)) /\
  (!p h. h + p = p + (h + &0)) /\
  (!e x a l r m h. l + r = m ==> e + m = h ==> (e + x * a) + (l + r) = h + x * a) /\
  (!t h x a k b c. t = h + x * a ==> h = k + x * b ==> a + b = c ==> t = k + x * c) /\
  (!c l r m d s. l + r = m ==> m = d ==> c + d = s ==> c + (l + r) = s) /\
  (!t h x b c r d p k. t = h + x * b ==> c + r = b ==> x = d ==> d * c = p ==> p + h = k
                       ==> t = k + x * r)`;;

(* What a round adds is zero; a scale i is taken out of x, and f(1 / i) put back. *)
let MODEL_SERIES = prove
 (`(!b g. ~(b = &0) ==> &1 / b = &1 / b + g * (dyadic 1 (&0) - b * &1 / b)) /\
   (!b g. &0 <= b ==> sqrt b = sqrt b + g * (b - sqrt b * sqrt b)) /\
   (!x i. ~(x * i = &0) ==> &1 / x = &1 / (x * i) * i) /\
   (!x i h. &0 <= h ==> (h * h) * i = dyadic 1 (&0) ==> sqrt x = sqrt(x * i) * h) /\
   (!a b. a / b = a * &1 / b)`,
  REWRITE_TAC[GSYM DYADIC_NUM] THEN CLAUSES_TAC THENL
   [CONV_TAC REAL_FIELD;
    SIMP_TAC[RULE_ROOT_SQUARED; REAL_SUB_REFL; REAL_MUL_RZERO; REAL_ADD_RID];
    REWRITE_TAC[REAL_ENTIRE; real_div; REAL_INV_MUL] THEN CONV_TAC REAL_FIELD;
    REPEAT STRIP_TAC THEN TRANS_TAC EQ_TRANS `sqrt(x * i) * sqrt(h * h)` THEN CONJ_TAC THENL
     [REWRITE_TAC[GSYM SQRT_MUL] THEN ONCE_REWRITE_TAC[REAL_ARITH `(x * i) * k = x * (k * i)`] THEN
      ASM_REWRITE_TAC[REAL_MUL_RID];
      ASM_REWRITE_TAC[RULE_ROOT_OF_SQUARE; real_abs]];
    REAL_ARITH_TAC]);;

(* A rounding that may underflow is a relative error, which gives this, then an absolute one. *)
let normal_part = new_definition
 `normal_part p e d a =
    if rounds_normally (Format_float p e) a p then rounded (Format_float p e) d a else a`;;

let MODEL_UNDERFLOW = prove
 (`(!a p e d l h. (rounds_normally (Format_float p e) a p
                   ==> relative_within (rounded (Format_float p e) d a) a l h)
                  ==> l <= &0 ==> &0 <= h ==> relative_within (normal_part p e d a) a l h) /\
   (!a p e d s. (spaced_within (Format_float p e) a e
                 ==> abs(rounded (Format_float p e) d a - a) <= s)
                ==> &0 <= s ==> abs(rounded (Format_float p e) d a - normal_part p e d a) <= s)`,
  CLAUSES_TAC THEN REWRITE_TAC[normal_part] THEN COND_CASES_TAC THEN
  SIMP_TAC[REAL_SUB_REFL; REAL_ABS_NUM] THENL
   [REPEAT STRIP_TAC THEN REWRITE_TAC[relative_within] THEN EXISTS_TAC `&0` THEN
    ASM_REWRITE_TAC[REAL_ADD_RID; REAL_MUL_RID];
    DISCH_THEN(fun th -> DISCH_TAC THEN MATCH_MP_TAC th) THEN
    UNDISCH_TAC `~rounds_normally (Format_float p e) a p` THEN
    SIMP_TAC[rounds_normally; spaced_within; last_place; DE_MORGAN_THM] THEN
    DISCH_THEN(MP_TAC o CONJUNCT2) THEN INT_ARITH_TAC]);;

let MODEL_RATIO = prove
 (`(!u w l h. &0 <= (u - w) - l * w ==> (u - w) - h * w <= &0 ==> l <= h
              ==> relative_within u w l h) /\
   (!u w l h. (u - w) - l * w <= &0 ==> &0 <= (u - w) - h * w ==> l <= h
              ==> relative_within u w l h)`,
  CLAUSES_TAC THEN REWRITE_TAC[relative_within] THEN
  (ASM_CASES_TAC `w = &0` THENL
    [ASM_REWRITE_TAC[] THEN REPEAT STRIP_TAC THEN EXISTS_TAC `l:real` THEN ASM_REAL_ARITH_TAC;
     ALL_TAC]) THEN
  (SUBGOAL_THEN `?e. u = w * (&1 + e)` (CHOOSE_THEN SUBST1_TAC) THENL
    [EXISTS_TAC `u / w - &1` THEN ASM_SIMP_TAC[REAL_SUB_ADD2; REAL_DIV_LMUL]; ALL_TAC]) THEN
  REWRITE_TAC[REAL_ARITH `(w * (&1 + e) - w) - l * w = (e - l) * w`;
              REAL_ARITH `a * w <= &0 <=> &0 <= --a * w`; REAL_MUL_POS_LE] THEN
  REPEAT DISCH_TAC THEN EXISTS_TAC `e:real` THEN REWRITE_TAC[] THEN ASM_REAL_ARITH_TAC);;

let RULE_MODEL =
  end_itlist CONJ [POLYNOMIAL_SUM; POLYNOMIAL_PRODUCT; SYMBOL_POWERS; POLYNOMIAL_REGROUP;
                   SYMMETRIC_BOUNDS; POLYNOMIAL_CUT; POLYNOMIAL_HEAP; MODEL_SERIES; MODEL_UNDERFLOW;
                   MODEL_RATIO];;
