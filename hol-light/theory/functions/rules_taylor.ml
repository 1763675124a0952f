(* The rule `taylor`. The series of a function is the integral of that of its derivative. *)

(* Whatever the factor s, some function q with q 0 = 0 and q 1 in s * R grows on [0, 1] at least as
   fast as t^k * s * y, for each y of G at t * d. *)
let polynomial_integral = new_definition
 `polynomial_integral k G R <=>
  !s d y0. in_polynomial (&0) y0 G
           ==> ?q z. q(&0) = &0 /\ q(&1) = s * z /\ in_polynomial d z R /\
                     !t. ?r. (q diffl r) t /\
                             !y. &0 <= t /\ in_polynomial (t * d) y G ==> t pow k * s * y <= r`;;

let INTERVAL_EXTREME = prove
 (`!s x A. in_interval x A ==> ?a. in_interval a A /\ !y. in_interval y A ==> s * y <= s * a`,
  REWRITE_TAC[FORALL_PAIR_THM] THEN MAP_EVERY X_GEN_TAC [`s:real`; `x:real`; `l:real`; `u:real`]
  THEN REWRITE_TAC[in_interval] THEN STRIP_TAC THEN
  DISJ_CASES_TAC(SPEC `s:real` REAL_LE_NEGTOTAL) THENL
   map (fun (a,size) -> EXISTS_TAC a THEN CONJ_TAC THENL
                         [ASM_REAL_ARITH_TAC;
                          X_GEN_TAC `y:real` THEN STRIP_TAC THEN
                          PRODUCTS_TAC [size] [`y - l`; `u - y`]])
       [`u:real`,`s:real`; `l:real`,`--s`]);;

let POLYNOMIAL_INTEGRAL_RULES = prove
 (`(!k. polynomial_integral k [] []) /\
   (!k j c A C G R. SUC k = j ==> &j = c ==> interval_quotient A (c,c) C
                    ==> polynomial_integral j G R ==> polynomial_integral k (CONS A G) (CONS C R))`,
  REWRITE_TAC[polynomial_integral; interval_quotient; IN_POINT] THEN CLAUSES_TAC THENL
   [DISCH_TAC THEN MAP_EVERY EXISTS_TAC [`\t:real. &0`; `&0`] THEN
    SIMP_TAC[in_polynomial; REAL_MUL_RZERO] THEN GEN_TAC THEN EXISTS_TAC `&0` THEN
    REWRITE_TAC[DIFF_CONST; REAL_LE_REFL];
    REPLICATE_TAC 2 (DISCH_THEN(SUBST1_TAC o SYM)) THEN REPEAT STRIP_TAC] THEN
  UNCONS_TAC `y0:real` `a0:real` `w0:real` THEN
  FIRST_ASSUM(X_CHOOSE_THEN `a:real` STRIP_ASSUME_TAC o SPEC `s:real` o MATCH_MP INTERVAL_EXTREME)
  THEN FIRST_X_ASSUM(MP_TAC o SPECL [`s * d`; `d:real`; `w0:real`]) THEN ASM_REWRITE_TAC[] THEN
  DISCH_THEN(X_CHOOSE_THEN `q:real->real` (X_CHOOSE_THEN `z:real` STRIP_ASSUME_TAC)) THEN
  MAP_EVERY EXISTS_TAC [`\t. (s * a / &(SUC k)) * t pow (SUC k) + q t`; `a / &(SUC k) + d * z`] THEN
  ASM_REWRITE_TAC[REAL_POW_ONE; REAL_POW_ZERO; NOT_SUC] THEN
  REPEAT(CONJ_TAC THENL [REAL_ARITH_TAC; ALL_TAC]) THEN
  CONJ_TAC THENL [CONS_TAC `a / &(SUC k)` `z:real`; X_GEN_TAC `t:real`] THEN
  POP_ASSUM(X_CHOOSE_THEN `r:real` STRIP_ASSUME_TAC o SPEC `t:real`) THEN
  EXISTS_TAC `(s * a / &(SUC k)) * &(SUC k) * t pow (SUC k - 1) + r` THEN
  ASM_SIMP_TAC[DIFF_ADD; DIFF_CMUL; DIFF_POW] THEN REPEAT STRIP_TAC THEN
  UNCONS_TAC `y:real` `b:real` `w:real` THEN
  SIMP_TAC[SUC_SUB1; REAL_FIELD `~(n = &0) ==> (s * a / n) * n * p = p * s * a`; REAL_OF_NUM_EQ;
           NOT_SUC] THEN
  SUBGOAL_THEN `t pow k * s * b <= t pow k * s * a /\ t pow (SUC k) * (s * d) * w <= r` MP_TAC THENL
   [ASM_SIMP_TAC[REAL_LE_LMUL; REAL_POW_LE]; REWRITE_TAC[real_pow] THEN REAL_ARITH_TAC]);;

(* The series of f at any centre in A, for steps in D. *)
let function_series = new_definition
 `function_series f A D R <=>
  !a d. in_interval a A /\ in_interval d D ==> in_polynomial d (f(a + d)) R`;;

let SERIES_ONE_SIDE = prove
 (`!f a d s G R.
     polynomial_integral 0 G R /\
     (!t. &0 <= t /\ t <= &1 ==> ?y. (f diffl y) (a + t * d) /\ in_polynomial (t * d) y G)
     ==> ?z. in_polynomial d z R /\ s * f(a + d) <= s * (f a + d * z)`,
  REWRITE_TAC[polynomial_integral; real_pow; REAL_MUL_LID] THEN REPEAT STRIP_TAC THEN
  HAVE_TAC `?y0. in_polynomial (&0) y0 G`
           (POP_ASSUM(MP_TAC o SPEC `&0`) THEN REWRITE_TAC[REAL_POS; REAL_MUL_LZERO] THEN
            MESON_TAC[]) THEN
  FIRST_X_ASSUM(MP_TAC o SPECL [`s * d`; `d:real`; `y0:real`]) THEN ASM_REWRITE_TAC[] THEN
  DISCH_THEN(X_CHOOSE_THEN `q:real->real` (X_CHOOSE_THEN `z:real` STRIP_ASSUME_TAC)) THEN
  EXISTS_TAC `z:real` THEN MP_TAC(SPECL [`\t. q t - s * f(a + t * d)`; `&0`; `&1`] RISES) THEN
  ASM_REWRITE_TAC[REAL_POS; REAL_MUL_LZERO; REAL_ADD_RID; REAL_MUL_LID] THEN
  ANTS_TAC THENL [X_GEN_TAC `t:real` THEN STRIP_TAC; REAL_ARITH_TAC] THEN
  REPEAT(FIRST_X_ASSUM(MP_TAC o SPEC `t:real`)) THEN ASM_REWRITE_TAC[] THEN
  DISCH_THEN(X_CHOOSE_THEN `y:real` STRIP_ASSUME_TAC) THEN
  DISCH_THEN(X_CHOOSE_THEN `r:real` STRIP_ASSUME_TAC) THEN
  EXISTS_TAC `r - s * y * d` THEN CONJ_TAC THENL
   [MATCH_MP_TAC DIFF_SUB THEN ASM_REWRITE_TAC[] THEN MATCH_MP_TAC DIFF_CMUL THEN
    MATCH_MP_TAC(BETA_RULE(SPECL [`f:real->real`; `\t. a + t * d`] DIFF_CHAIN)) THEN
    ASM_REWRITE_TAC[] THEN DERIVATIVE_TAC THEN REAL_ARITH_TAC;
    POP_ASSUM(MP_TAC o SPEC `y:real`) THEN ASM_REWRITE_TAC[] THEN REAL_ARITH_TAC]);;

let FUNCTION_SERIES = prove
 (`!f A l u B G R.
     (!a. in_interval a A
          ==> !d. in_interval d (l,u) ==> ?y. (f diffl y) (a + d) /\ in_polynomial d y G)
     ==> l <= &0 ==> &0 <= u ==> interval_image f A B ==> polynomial_integral 0 G R
     ==> function_series f A (l,u) (CONS B R)`,
  REWRITE_TAC[function_series; interval_image; in_interval; RIGHT_IMP_FORALL_THM] THEN
  REPEAT STRIP_TAC THEN
  HAVE_TAC `!s. ?z. in_polynomial d z R /\ s * f(a + d) <= s * (f a + d * z)`
   (GEN_TAC THEN MATCH_MP_TAC SERIES_ONE_SIDE THEN EXISTS_TAC `G:(real#real)list` THEN
    ASM_REWRITE_TAC[] THEN X_GEN_TAC `t:real` THEN STRIP_TAC THEN
    FIRST_X_ASSUM(MP_TAC o SPECL [`a:real`; `t * d`]) THEN ASM_REWRITE_TAC[] THEN
    DISCH_THEN MATCH_MP_TAC THEN
    PRODUCTS_TAC [`t:real`; `&1 - t`] [`d - l`; `u - d`; `--l`; `u:real`]) THEN
  POP_ASSUM(fun th -> X_CHOOSE_THEN `x:real` STRIP_ASSUME_TAC (SPEC `&1` th) THEN
                      X_CHOOSE_THEN `y:real` STRIP_ASSUME_TAC (SPEC `-- &1` th)) THEN
  MP_TAC(SPECL [`f(a + d):real`; `f(a:real) + d * x`; `f(a:real) + d * y`] MEAN_WEIGHT) THEN
  ANTS_TAC THENL [ASM_REAL_ARITH_TAC; ALL_TAC] THEN
  SPEC_TAC(`mean_weight (f(a + d)) (f a + d * x) (f a + d * y)`,`t:real`) THEN REPEAT STRIP_TAC THEN
  CONS_TAC `f(a:real):real` `t * x + (&1 - t) * y` THEN ASM_SIMP_TAC[IN_POLYNOMIAL_CONVEX] THEN
  REAL_ARITH_TAC);;

(* From the relations between polynomials to the values that they hold. *)
let TAYLOR_VALUES = prove
 (`(!h v A. in_interval v A ==> in_polynomial h v [A]) /\
   (!v h A. in_polynomial h v [A] ==> in_interval v A) /\
   (!h a A. in_interval a A ==> in_polynomial h (a + h) [A; dyadic 1 (&0),dyadic 1 (&0)]) /\
   (!v u h P. in_polynomial h u P ==> u = v ==> in_polynomial h v P) /\
   (!v h H P R. in_interval h H ==> in_polynomial h v P ==> polynomial_cut H P R
                ==> in_polynomial h v R) /\
   (!v w h P Q R. in_polynomial h v P ==> in_polynomial h w Q ==> polynomial_sum P Q R
                  ==> in_polynomial h (v + w) R) /\
   (!v h P R. in_polynomial h v P ==> polynomial_scale (--dyadic 1 (&0),--dyadic 1 (&0)) P R
              ==> in_polynomial h (--v) R) /\
   (!v w h H P Q R. in_interval h H ==> in_polynomial h v P ==> in_polynomial h w Q
                    ==> polynomial_product H P Q R ==> in_polynomial h (v * w) R) /\
   (!v w h H P Q R. in_interval h H ==> in_polynomial h v P ==> in_polynomial h w Q
                    ==> polynomial_quotient H P Q R ==> in_polynomial h (v / w) R) /\
   (!v x c k M P R. in_interval (c - k) M ==> in_polynomial (x - k) v P ==> polynomial_shift M P R
                    ==> in_polynomial (x - c) v R) /\
   (!v f h H A B C l u c d P G R.
      in_interval h H ==> in_polynomial h v (CONS A P) ==> polynomial_cut H P [B]
      ==> interval_product H B (c,d) ==> l <= c ==> d <= u ==> function_series f A (l,u) G
      ==> polynomial_compose H G P R ==> in_polynomial h (f v) R)`,
  REWRITE_TAC[function_series] THEN RELATIONS_TAC THEN SIMP_TAC[] THEN REPEAT STRIP_TAC THENL
   [CONS_TAC `a:real` `&1` THEN REWRITE_TAC[IN_CONSTANT; IN_POINT; DYADIC_ONE; REAL_MUL_RID];
    ASM_MESON_TAC[];
    ASM_MESON_TAC[IN_POINT; DYADIC_ONE; REAL_NEG_MINUS1];
    ASM_MESON_TAC[REAL_ARITH `(x - c) + (c - k) = x - k`];
    UNCONS_TAC `v:real` `a:real` `w:real` THEN
    HAVE_TAC `in_interval (h * w) (c,d)` (ASM_MESON_TAC[]) THEN
    HAVE_TAC `in_interval (h * w) (l,u)` (ASM_MESON_TAC[in_interval; REAL_LE_TRANS]) THEN
    ASM_MESON_TAC[]]);;

let ratio_witness = new_definition
 `ratio_witness u w h R = @e. u = w * (&1 + e) /\ in_polynomial h e R`;;

let TAYLOR_RATIO = prove
 (`!u w h H P Q R.
     in_interval h H ==> in_polynomial h (u - w) P ==> in_polynomial h w Q
     ==> polynomial_ratio H P Q R
     ==> u = w * (&1 + ratio_witness u w h R) /\ in_polynomial h (ratio_witness u w h R) R`,
  REWRITE_TAC[ratio_witness; polynomial_ratio] THEN REPEAT GEN_TAC THEN REPEAT DISCH_TAC THEN
  CONV_TAC SELECT_CONV THEN REWRITE_TAC[REAL_ARITH `u = w * (&1 + e) <=> u - w = e * w`] THEN
  ASM_SIMP_TAC[]);;

(* The first coefficient of a value, and the value of the others. Models take series apart so. *)
let first_part = new_definition
 `first_part h v A P = @p. in_interval (FST p) A /\ in_polynomial h (SND p) P /\
                           v = FST p + h * SND p`;;

let FIRST_PART = prove
 (`!v h A P. in_polynomial h v (CONS A P)
             ==> in_interval (FST(first_part h v A P)) A /\
                 in_polynomial h (SND(first_part h v A P)) P /\
                 v = FST(first_part h v A P) + h * SND(first_part h v A P)`,
  REWRITE_TAC[first_part; in_polynomial] THEN REPEAT GEN_TAC THEN DISCH_TAC THEN
  CONV_TAC SELECT_CONV THEN ASM_REWRITE_TAC[EXISTS_PAIR_THM]);;

let RULE_TAYLOR =
  end_itlist CONJ [POLYNOMIAL_CUT_RULES; POLYNOMIAL_SUM_RULES; POLYNOMIAL_PRODUCT_RULES;
                   POLYNOMIAL_QUOTIENT_RULES; POLYNOMIAL_CANCEL_RULES; POLYNOMIAL_COMPOSE_RULES;
                   POLYNOMIAL_SHIFT_RULES; POLYNOMIAL_INTEGRAL_RULES; FUNCTION_SERIES;
                   TAYLOR_VALUES; TAYLOR_RATIO];;
