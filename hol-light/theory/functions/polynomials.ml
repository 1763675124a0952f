(* Polynomials with intervals as coefficients. Each operation of docs/rules.md is a relation between
   its operands and its result, for a variable h with the range H. *)

let in_polynomial = new_recursive_definition list_RECURSION
 `(in_polynomial h v [] <=> v = &0) /\
  (in_polynomial h v (CONS A P) <=>
   ?a w. in_interval a A /\ in_polynomial h w P /\ v = a + h * w)`;;

let polynomial_cut = new_definition
 `polynomial_cut H P R <=>
  !h v. in_interval h H /\ in_polynomial h v P ==> in_polynomial h v R`;;

let polynomial_sum = new_definition
 `polynomial_sum P Q R <=>
  !h v w. in_polynomial h v P /\ in_polynomial h w Q ==> in_polynomial h (v + w) R`;;

let polynomial_scale = new_definition
 `polynomial_scale A Q R <=>
  !h v w. in_interval v A /\ in_polynomial h w Q ==> in_polynomial h (v * w) R`;;

let polynomial_product = new_definition
 `polynomial_product H P Q R <=>
  !h v w. in_interval h H /\ in_polynomial h v P /\ in_polynomial h w Q
          ==> in_polynomial h (v * w) R`;;

let polynomial_quotient = new_definition
 `polynomial_quotient H P Q R <=>
  !h v w. in_interval h H /\ in_polynomial h v P /\ in_polynomial h w Q
          ==> ~(w = &0) /\ in_polynomial h (v / w) R`;;

(* A quotient where both may vanish. *)
let polynomial_ratio = new_definition
 `polynomial_ratio H P Q R <=>
  !h v w. in_interval h H /\ in_polynomial h v P /\ in_polynomial h w Q
          ==> ?e. v = e * w /\ in_polynomial h e R`;;

(* G is in the variable h * w, for a w in P. *)
let polynomial_compose = new_definition
 `polynomial_compose H G P R <=>
  !h v w. in_interval h H /\ in_polynomial (h * w) v G /\ in_polynomial h w P
          ==> in_polynomial h v R`;;

let polynomial_shift = new_definition
 `polynomial_shift M P R <=>
  !h m v. in_interval m M /\ in_polynomial (h + m) v P ==> in_polynomial h v R`;;

let IN_CONSTANT = prove
 (`!h v A. in_polynomial h v [A] <=> in_interval v A`,
  REWRITE_TAC[in_polynomial] THEN MESON_TAC[REAL_MUL_RZERO; REAL_ADD_RID]);;

let IN_CONS = prove
 (`!h a w v A P. in_interval a A /\ in_polynomial h w P /\ v = a + h * w
                 ==> in_polynomial h v (CONS A P)`,
  REWRITE_TAC[in_polynomial] THEN MESON_TAC[]);;

let IN_POINT = prove
 (`!x c. in_interval x (c,c) <=> x = c`,
  REWRITE_TAC[in_interval] THEN REAL_ARITH_TAC);;

let DYADIC_ONE = SYM(SPEC `1` DYADIC_NUM);;

let RELATIONS_TAC : tactic =
  REWRITE_TAC[polynomial_cut; polynomial_sum; polynomial_scale; polynomial_product;
              polynomial_quotient; polynomial_ratio; polynomial_compose; polynomial_shift;
              interval_sum; interval_product; interval_quotient; IN_CONSTANT] THEN
  CLAUSES_TAC;;

(* Writes the value v of an assumption in_polynomial h v (A :: P) as a + h * w. *)
let UNCONS_TAC (v : term) (a : term) (w : term) : tactic =
  FIRST_X_ASSUM(fun th ->
    if lhand(concl th) <> v then failwith "UNCONS_TAC" else
    X_CHOOSE_THEN a (X_CHOOSE_THEN w
      (CONJUNCTS_THEN2 ASSUME_TAC (CONJUNCTS_THEN2 ASSUME_TAC SUBST_ALL_TAC)))
      (GEN_REWRITE_RULE I [CONJUNCT2 in_polynomial] th));;

(* Shows that the goal's value is a + h * w, for these a and w. *)
let CONS_TAC (a : term) (w : term) : tactic =
  MATCH_MP_TAC IN_CONS THEN MAP_EVERY EXISTS_TAC [a; w] THEN ASM_SIMP_TAC[];;

let POLYNOMIAL_CUT_RULES = prove
 (`(!H P. polynomial_cut H P P) /\
   (!A H P R. polynomial_cut H P R ==> polynomial_cut H (CONS A P) (CONS A R)) /\
   (!H A B C D P. polynomial_cut H P [B] ==> interval_product H B C ==> interval_sum A C D
                  ==> polynomial_cut H (CONS A P) [D]) /\
   (!H A B P R. interval_subset A B ==> polynomial_cut H P R
                ==> polynomial_cut H (CONS A P) (CONS B R))`,
  RELATIONS_TAC THEN REPEAT STRIP_TAC THEN ASM_REWRITE_TAC[] THEN
  UNCONS_TAC `v:real` `x:real` `w:real` THENL
   [CONS_TAC `x:real` `w:real`; ASM_MESON_TAC[];
    CONS_TAC `x:real` `w:real` THEN ASM_MESON_TAC[interval_subset]]);;

let POLYNOMIAL_SUM_RULES = prove
 (`(!Q. polynomial_sum [] Q Q) /\ (!P. polynomial_sum P [] P) /\
   (!A B C P Q R. interval_sum A B C ==> polynomial_sum P Q R
                  ==> polynomial_sum (CONS A P) (CONS B Q) (CONS C R))`,
  RELATIONS_TAC THEN SIMP_TAC[CONJUNCT1 in_polynomial; REAL_ADD_LID; REAL_ADD_RID] THEN
  REPEAT STRIP_TAC THEN UNCONS_TAC `v:real` `a:real` `x:real` THEN
  UNCONS_TAC `w:real` `b:real` `y:real` THEN CONS_TAC `a + b` `x + y` THEN REAL_ARITH_TAC);;

let POLYNOMIAL_PRODUCT_RULES = prove
 (`(!A. polynomial_scale A [] []) /\
   (!A B C Q R. interval_product A B C ==> polynomial_scale A Q R
                ==> polynomial_scale A (CONS B Q) (CONS C R)) /\
   (!H P Q A C R. polynomial_cut H P [A] ==> polynomial_cut H Q C ==> polynomial_scale A C R
                  ==> polynomial_product H P Q R) /\
   (!H A P Q C S U R. polynomial_cut H Q C ==> polynomial_scale A C S
                      ==> polynomial_product H P C U ==> polynomial_sum S (CONS (&0,&0) U) R
                      ==> polynomial_product H (CONS A P) Q R)`,
  RELATIONS_TAC THEN SIMP_TAC[CONJUNCT1 in_polynomial; REAL_MUL_RZERO] THEN REPEAT STRIP_TAC THENL
   [UNCONS_TAC `w:real` `b:real` `y:real` THEN CONS_TAC `v * b` `v * y` THEN REAL_ARITH_TAC;
    ASM_MESON_TAC[];
    UNCONS_TAC `v:real` `a:real` `x:real` THEN REWRITE_TAC[REAL_ADD_RDISTRIB] THEN
    HAVE_TAC `in_polynomial h w C` (ASM_SIMP_TAC[]) THEN
    FIRST_X_ASSUM MATCH_MP_TAC THEN ASM_SIMP_TAC[] THEN CONS_TAC `&0` `x * w` THEN
    REWRITE_TAC[IN_POINT] THEN REAL_ARITH_TAC]);;

let POLYNOMIAL_QUOTIENT_RULES = prove
 (`(!H A B C. interval_quotient A B C ==> polynomial_quotient H [A] [B] [C]) /\
   (!H A B C P R. interval_quotient A B C ==> polynomial_quotient H P [B] R
                  ==> polynomial_quotient H (CONS A P) [B] (CONS C R)) /\
   (!H P Q P' Q' R. polynomial_cut H P P' ==> polynomial_cut H Q Q'
                    ==> polynomial_quotient H P' Q' R ==> polynomial_quotient H P Q R) /\
   (!H A B C N P Q S D R.
      interval_quotient A B C ==> interval_product (--dyadic 1 (&0),--dyadic 1 (&0)) C N
      ==> polynomial_scale N Q S ==> polynomial_sum P S D
      ==> polynomial_quotient H D (CONS B Q) R
      ==> polynomial_quotient H (CONS A P) (CONS B Q) (CONS C R))`,
  RELATIONS_TAC THEN REPEAT DISCH_TAC THEN MAP_EVERY X_GEN_TAC [`h:real`; `v:real`; `w:real`] THEN
  STRIP_TAC THENL
   [ASM_MESON_TAC[];
    UNCONS_TAC `v:real` `a:real` `x:real` THEN CONJ_TAC THENL [ASM_MESON_TAC[]; ALL_TAC] THEN
    CONS_TAC `a / w` `x / w` THEN REAL_ARITH_TAC;
    ASM_MESON_TAC[];
    UNCONS_TAC `v:real` `a:real` `x:real` THEN
    FIRST_ASSUM(X_CHOOSE_THEN `b:real` (X_CHOOSE_THEN `y:real` STRIP_ASSUME_TAC) o
                GEN_REWRITE_RULE I [CONJUNCT2 in_polynomial]) THEN
    HAVE_TAC `~(b = &0) /\ in_interval (a / b) C` (ASM_MESON_TAC[]) THEN
    HAVE_TAC `~(w = &0) /\ in_polynomial h ((x + (--dyadic 1 (&0) * a / b) * y) / w) R`
             (FIRST_X_ASSUM MATCH_MP_TAC THEN ASM_SIMP_TAC[IN_POINT] THEN ASM_MESON_TAC[]) THEN
    CONJ_TAC THENL [FIRST_ASSUM ACCEPT_TAC; MATCH_MP_TAC IN_CONS] THEN
    MAP_EVERY EXISTS_TAC [`a / b`; `(x + (--dyadic 1 (&0) * a / b) * y) / w`] THEN
    REPEAT(CONJ_TAC THENL [FIRST_ASSUM ACCEPT_TAC; ALL_TAC]) THEN
    MAP_EVERY UNDISCH_TAC [`~(w = &0)`; `~(b = &0)`; `w = b + h * y`] THEN
    REWRITE_TAC[DYADIC_ONE] THEN CONV_TAC REAL_FIELD]);;

let IN_ZERO_CONS = prove
 (`!h v P. in_polynomial h v (CONS (&0,&0) P) <=> ?w. in_polynomial h w P /\ v = h * w`,
  REWRITE_TAC[in_polynomial; IN_POINT] THEN MESON_TAC[REAL_ADD_LID]);;

let POLYNOMIAL_CANCEL_RULES = prove
 (`(!l u P Q R. &0 < l \/ u < &0 ==> polynomial_quotient (l,u) P Q R
                ==> polynomial_quotient (l,u) (CONS (&0,&0) P) (CONS (&0,&0) Q) R) /\
   (!H P Q R. polynomial_quotient H P Q R ==> polynomial_ratio H P Q R) /\
   (!H P Q R. polynomial_ratio H P Q R
              ==> polynomial_ratio H (CONS (&0,&0) P) (CONS (&0,&0) Q) R)`,
  RELATIONS_TAC THEN REWRITE_TAC[IN_ZERO_CONS] THENL
   [REPEAT DISCH_TAC THEN MAP_EVERY X_GEN_TAC [`h:real`; `v:real`; `w:real`] THEN
    DISCH_THEN(CONJUNCTS_THEN2 ASSUME_TAC (CONJUNCTS_THEN2
      (X_CHOOSE_THEN `x:real` STRIP_ASSUME_TAC) (X_CHOOSE_THEN `y:real` STRIP_ASSUME_TAC))) THEN
    HAVE_TAC `~(h = &0)` (ASM_MESON_TAC[in_interval; REAL_NOT_LE]) THEN
    ASM_SIMP_TAC[REAL_ENTIRE; REAL_ARITH `(h * x) * i = h * i * x`; real_div; REAL_INV_MUL;
                 REAL_FIELD `~(h = &0) ==> h * (inv h * i) * x = x * i`] THEN
    ASM_MESON_TAC[real_div];
    MESON_TAC[REAL_DIV_RMUL];
    MESON_TAC[REAL_ARITH `h * e * w = e * h * w`]]);;

let POLYNOMIAL_COMPOSE_RULES = prove
 (`(!H B P. polynomial_compose H [B] P [B]) /\
   (!H G. polynomial_compose H G [dyadic 1 (&0),dyadic 1 (&0)] G) /\
   (!B H G P S R. polynomial_compose H G P S ==> polynomial_product H P S R
                  ==> polynomial_compose H (CONS B G) P (CONS B R))`,
  RELATIONS_TAC THENL
   [SIMP_TAC[]; REWRITE_TAC[IN_POINT; DYADIC_ONE] THEN MESON_TAC[REAL_MUL_RID];
    REPEAT STRIP_TAC THEN UNCONS_TAC `v:real` `b:real` `y:real` THEN MATCH_MP_TAC IN_CONS THEN
    ASM_MESON_TAC[REAL_MUL_ASSOC]]);;

let POLYNOMIAL_SHIFT_RULES = prove
 (`(!M A. polynomial_shift M [A] [A]) /\
   (!M A P S U R. polynomial_shift M P S ==> polynomial_scale M S U
                  ==> polynomial_sum (CONS A S) U R ==> polynomial_shift M (CONS A P) R)`,
  RELATIONS_TAC THENL [SIMP_TAC[]; REPEAT STRIP_TAC] THEN
  UNCONS_TAC `v:real` `a:real` `w:real` THEN
  HAVE_TAC `in_polynomial h w S` (ASM_MESON_TAC[]) THEN
  REWRITE_TAC[REAL_ADD_RDISTRIB; REAL_ADD_ASSOC] THEN FIRST_X_ASSUM MATCH_MP_TAC THEN
  CONJ_TAC THENL [CONS_TAC `a:real` `w:real`; ASM_SIMP_TAC[]]);;

let IN_POLYNOMIAL_CONVEX = prove
 (`!h t P v w. &0 <= t /\ t <= &1 /\ in_polynomial h v P /\ in_polynomial h w P
               ==> in_polynomial h (t * v + (&1 - t) * w) P`,
  GEN_TAC THEN GEN_TAC THEN MATCH_MP_TAC list_INDUCT THEN CONJ_TAC THENL
   [SIMP_TAC[in_polynomial] THEN REAL_ARITH_TAC; MATCH_MP_TAC pair_INDUCT] THEN
  MAP_EVERY X_GEN_TAC [`l:real`; `u:real`; `P:(real#real)list`] THEN REPEAT STRIP_TAC THEN
  UNCONS_TAC `v:real` `a:real` `x:real` THEN UNCONS_TAC `w:real` `b:real` `y:real` THEN
  CONS_TAC `t * a + (&1 - t) * b` `t * x + (&1 - t) * y` THEN
  CONJ_TAC THENL [ALL_TAC; REAL_ARITH_TAC] THEN
  RULE_ASSUM_TAC(REWRITE_RULE[in_interval]) THEN REWRITE_TAC[in_interval] THEN
  PRODUCTS_TAC [`t:real`; `&1 - t`] [`a - l`; `u - a`; `b - l`; `u - b`]);;
