(* Facts about whole intervals, which are pairs of ends. They mention no term of a statement, so
   they hold for every coefficient and at every point. *)

let in_interval = new_definition `in_interval x (l,u) <=> l <= x /\ x <= u`;;

let interval_sum = new_definition
 `interval_sum A B C <=> !a b. in_interval a A /\ in_interval b B ==> in_interval (a + b) C`;;

let interval_product = new_definition
 `interval_product A B C <=> !a b. in_interval a A /\ in_interval b B ==> in_interval (a * b) C`;;

let interval_quotient = new_definition
 `interval_quotient A B C <=>
  !a b. in_interval a A /\ in_interval b B ==> ~(b = &0) /\ in_interval (a / b) C`;;

let IN_INTERVAL = prove
 (`(!x l u. l <= x ==> x <= u ==> in_interval x (l,u)) /\
   (!x l u. in_interval x (l,u) ==> l <= x) /\ (!x l u. in_interval x (l,u) ==> x <= u)`,
  SIMP_TAC[in_interval]);;

let INTERVAL_SUM = prove
 (`!a b c d l u. l <= a + c ==> b + d <= u ==> interval_sum (a,b) (c,d) (l,u)`,
  REWRITE_TAC[interval_sum; in_interval] THEN REAL_ARITH_TAC);;

(* The goal is linear in the products of these terms, none of which is negative. *)
let PRODUCTS_TAC (left : term list) (right : term list) : tactic =
  let sign tm = mk_comb(`(<=) (&0)`,tm) in
  SUBGOAL_THEN (list_mk_conj(map sign (left @ right))) (fun th ->
    let first,second = chop_list (length left) (CONJUNCTS th) in
    MAP_EVERY (MP_TAC o MATCH_MP REAL_LE_MUL) (allpairs CONJ first second)) THEN
  ASM_REAL_ARITH_TAC;;

let INTERVAL_PRODUCT = prove
 (`(!a b c d l u. &0 <= a ==> &0 <= c ==> l <= a * c ==> b * d <= u
                  ==> interval_product (a,b) (c,d) (l,u)) /\
   (!a b c d l u. &0 <= a ==> d <= &0 ==> l <= b * c ==> a * d <= u
                  ==> interval_product (a,b) (c,d) (l,u)) /\
   (!a b c d l u. b <= &0 ==> d <= &0 ==> l <= b * d ==> a * c <= u
                  ==> interval_product (a,b) (c,d) (l,u)) /\
   (!a b c d l u. &0 <= a ==> c <= &0 ==> &0 <= d ==> l <= b * c ==> b * d <= u
                  ==> interval_product (a,b) (c,d) (l,u)) /\
   (!a b c d l u. b <= &0 ==> c <= &0 ==> &0 <= d ==> l <= a * d ==> a * c <= u
                  ==> interval_product (a,b) (c,d) (l,u)) /\
   (!a b c d l u. c <= &0 ==> &0 <= d ==> l <= a * d ==> l <= b * c ==> a * c <= u ==> b * d <= u
                  ==> interval_product (a,b) (c,d) (l,u))`,
  REWRITE_TAC[interval_product; in_interval] THEN CLAUSES_TAC THEN REPEAT DISCH_TAC THEN
  MAP_EVERY X_GEN_TAC [`x:real`; `y:real`] THEN STRIP_TAC THENL
   [PRODUCTS_TAC [`a:real`; `x - a`; `b - x`] [`c:real`; `y - c`; `d - y`];
    PRODUCTS_TAC [`a:real`; `x - a`; `b - x`] [`--d`; `y - c`; `d - y`];
    PRODUCTS_TAC [`--b`; `x - a`; `b - x`] [`--d`; `y - c`; `d - y`];
    PRODUCTS_TAC [`x:real`; `b - x`] [`--c`; `d:real`; `y - c`; `d - y`];
    PRODUCTS_TAC [`--x`; `x - a`] [`--c`; `d:real`; `y - c`; `d - y`];
    DISJ_CASES_TAC(SPEC `x:real` REAL_LE_NEGTOTAL) THENL
     [PRODUCTS_TAC [`x:real`; `b - x`] [`--c`; `d:real`; `y - c`; `d - y`];
      PRODUCTS_TAC [`--x`; `x - a`] [`--c`; `d:real`; `y - c`; `d - y`]]]);;

let INTERVAL_PRODUCT_SYM = prove
 (`!A B C. interval_product B A C ==> interval_product A B C`,
  REWRITE_TAC[interval_product] THEN MESON_TAC[REAL_MUL_SYM]);;

let interval_subset = new_definition
 `interval_subset A B <=> !x. in_interval x A ==> in_interval x B`;;

let INTERVAL_SUBSET = prove
 (`(!a b l u. l <= a ==> b <= u ==> interval_subset (a,b) (l,u)) /\
   (!A B A' B' C. interval_subset A A' ==> interval_subset B B' ==> interval_product A' B' C
                  ==> interval_product A B C)`,
  SIMP_TAC[interval_subset; interval_product; in_interval] THEN REAL_ARITH_TAC);;

let INTERVAL_QUOTIENT = prove
 (`!a b c d l u. &0 < c ==> l * c <= a ==> l * d <= a ==> b <= u * c ==> b <= u * d
                 ==> interval_quotient (a,b) (c,d) (l,u)`,
  REWRITE_TAC[interval_quotient; in_interval] THEN REPEAT GEN_TAC THEN REPEAT DISCH_TAC THEN
  MAP_EVERY X_GEN_TAC [`x:real`; `y:real`] THEN STRIP_TAC THEN
  HAVE_TAC `&0 < y` ASM_REAL_ARITH_TAC THEN
  ASM_SIMP_TAC[REAL_LT_IMP_NZ; REAL_LE_LDIV_EQ; REAL_LE_RDIV_EQ] THEN CONJ_TAC THENL
   map (fun k -> DISJ_CASES_TAC(SPEC k REAL_LE_NEGTOTAL) THENL
                 map (fun size -> PRODUCTS_TAC [size] [`y - c`; `d - y`]) [k; mk_comb(`(--)`,k)])
       [`l:real`; `u:real`]);;

let INTERVAL_QUOTIENT_NEGATIVE = prove
 (`!a b c d a' b' c' d' C.
     --a = a' ==> --b = b' ==> --c = c' ==> --d = d' ==> interval_quotient (b',a') (d',c') C
     ==> interval_quotient (a,b) (c,d) C`,
  REPEAT GEN_TAC THEN REPLICATE_TAC 4 (DISCH_THEN(SUBST1_TAC o SYM)) THEN
  REWRITE_TAC[interval_quotient] THEN DISCH_TAC THEN MAP_EVERY X_GEN_TAC [`x:real`; `y:real`] THEN
  POP_ASSUM(MP_TAC o SPECL [`--x`; `--y`]) THEN
  REWRITE_TAC[in_interval; REAL_LE_NEG2; real_div; REAL_INV_NEG; REAL_NEG_MUL2; REAL_NEG_EQ_0] THEN
  CONV_TAC TAUT);;

let interval_image = new_definition
 `interval_image f A B <=> !a. in_interval a A ==> in_interval (f a) B`;;

(* On A, the derivative of f exists and lies in S. *)
let interval_slopes = new_definition
 `interval_slopes f A S <=> !a. in_interval a A ==> ?s. (f diffl s) a /\ in_interval s S`;;

let chord_slope = new_definition
 `chord_slope f S v w = @s. in_interval s S /\ f v - f w = s * (v - w)`;;

let CHORD_SLOPE = prove
 (`!v w f A S. interval_slopes f A S ==> in_interval v A ==> in_interval w A
               ==> in_interval (chord_slope f S v w) S /\
                   f v - f w = chord_slope f S v w * (v - w)`,
  GEN_TAC THEN GEN_TAC THEN GEN_TAC THEN MATCH_MP_TAC pair_INDUCT THEN
  MAP_EVERY X_GEN_TAC [`l:real`; `u:real`; `S:real#real`] THEN
  REWRITE_TAC[interval_slopes; in_interval; chord_slope] THEN REPEAT DISCH_TAC THEN
  CONV_TAC SELECT_CONV THEN
  MATCH_MP_TAC(BETA_RULE(SPECL [`f:real->real`; `\s. in_interval s S`] CHORD)) THEN
  REPEAT STRIP_TAC THEN FIRST_X_ASSUM MATCH_MP_TAC THEN ASM_REAL_ARITH_TAC);;

(* The relative deviation of f a, from that of a and a slope s. If f vanishes at 0, a second slope
   z stands for f c / c. *)
let SWEEP_FUNCTION_FORMS = prove
 (`(!(f:real->real) a c x s. a = c * (&1 + x) ==> f a - f c = s * (a - c) ==> ~(f c = &0)
                             ==> f a = f c * (&1 + (s * c) / f c * x)) /\
   (!(f:real->real) a c x s z. a = c * (&1 + x) ==> f a - f c = s * (a - c)
                               ==> f c - f(&0) = z * (c - &0) ==> f(&0) = &0 ==> ~(z = &0)
                               ==> f a = f c * (&1 + s / z * x)) /\
   (!(f:real->real) c s z. f c - f(&0) = z * (c - &0) ==> f(&0) = &0 ==> ~(f c = &0)
                           ==> s / z = (s * c) / f c)`,
  SIMP_TAC[REAL_SUB_RZERO] THEN CLAUSES_TAC THENL
   [DISCH_THEN SUBST1_TAC THEN CONV_TAC REAL_FIELD; DISCH_THEN SUBST1_TAC THEN CONV_TAC REAL_FIELD;
    ASM_CASES_TAC `f(&0) = &0` THEN ASM_SIMP_TAC[REAL_SUB_RZERO; REAL_ENTIRE] THEN
    DISCH_THEN(K ALL_TAC) THEN CONV_TAC REAL_FIELD]);;
