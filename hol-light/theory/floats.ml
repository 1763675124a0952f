(* Rounding to p bits with no least exponent, as the exactness theorems use it. *)

let rounds_to = new_definition
 `rounds_to p d x r <=> &1 <= p /\ r = rounded (Format_floatx p) d x`;;

let ROUNDS_TO_FLT = prove
 (`!p d x r. rounds_to p d x r ==> is_flt p r`,
  REPEAT GEN_TAC THEN
  MP_TAC(SPECL [`Format_floatx p`; `d:round_direction`; `x:real`] ROUNDED_REPRESENTABLE) THEN
  SIMP_TAC[rounds_to; valid_format; representable]);;

let ROUNDS_TO_EXACT = prove
 (`!p d x r. rounds_to p d x r ==> is_flt p x ==> r = x`,
  SIMP_TAC[rounds_to; ROUNDED_EXACT; representable]);;

let ROUNDS_TO_FIX = prove
 (`!p d x r. rounds_to p d x r ==> !k. is_fix k x ==> is_fix k r`,
  SIMP_TAC[rounds_to; rounded; ROUNDED_AT_KEEPS_FIX]);;

let ROUNDS_TO_NEAREST = prove
 (`!p d x r. rounds_to p d x r ==> !y. to_nearest d /\ is_flt p y ==> abs(r - x) <= abs(y - x)`,
  SIMP_TAC[rounds_to; ROUNDED_NEAREST; valid_format; representable]);;

let ROUNDS_TO_LARGE = prove
 (`!p d x r. rounds_to p d x r ==> !y. is_flt p y /\ abs y <= abs x ==> abs y <= abs r`,
  SIMP_TAC[rounds_to; RULE_ROUND_RANGE; valid_format; representable; IS_FLT_ABS]);;

let IS_FLT_POWER2 = prove
 (`!p k. &1 <= p ==> is_flt p (power2 k)`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC IS_FLT_OF_FIX THEN EXISTS_TAC `k:int` THEN
  REWRITE_TAC[POWER2_ABS] THEN GRID_TAC);;

let ROUNDS_TO_GRID = prove
 (`!p d x r. rounds_to p d x r ==> !n. power2(n - &1) <= abs x ==> is_fix (n - p) r`,
  REWRITE_TAC[rounds_to; rounded; last_place] THEN REPEAT STRIP_TAC THEN
  FIRST_ASSUM(ASSUME_TAC o MATCH_MP BINADE_GT) THEN ASM_REWRITE_TAC[] THEN
  ASSUME_TAC(SPECL [`binade x - p`; `d:round_direction`; `x:real`] ROUNDED_AT_FIX) THEN GRID_TAC);;

let ROUNDS_TO_ERROR = prove
 (`!p d x r. rounds_to p d x r
             ==> !n. abs x <= power2 n ==> abs(r - x) < power2(n - p) /\ abs r <= power2 n`,
  REWRITE_TAC[rounds_to] THEN REPEAT GEN_TAC THEN STRIP_TAC THEN GEN_TAC THEN DISCH_TAC THEN
  MP_TAC(SPECL [`Format_floatx p`; `x:real`; `n:int`] SPACED_WITHIN) THEN
  ASM_SIMP_TAC[RULE_ROUND_RANGE; valid_format; representable; IS_FLT_POWER2] THEN
  REWRITE_TAC[spaced_within; last_place] THEN STRIP_TAC THENL
   [ASM_SIMP_TAC[ROUNDED_EXACT; REAL_SUB_REFL; REAL_ABS_NUM; POWER2_POS];
    ASSUME_TAC(SPECL [`binade x - p`; `d:round_direction`; `x:real`] ROUNDED_AT_ERROR) THEN
    REWRITE_TAC[rounded; last_place] THEN GRID_TAC]);;

let ROUNDS_TO_HALF_ERROR = prove
 (`!p d x r. rounds_to p d x r
             ==> !n. to_nearest d /\ abs x <= power2 n ==> abs(r - x) <= power2(n - p - &1)`,
  REWRITE_TAC[rounds_to] THEN REPEAT STRIP_TAC THEN
  MP_TAC(SPECL [`Format_floatx p`; `x:real`; `n:int`] SPACED_WITHIN) THEN
  ASM_REWRITE_TAC[valid_format; spaced_within] THEN
  DISCH_THEN(MP_TAC o SPEC_ALL o MATCH_MP ROUNDED_ERROR_AT) THEN ASM_SIMP_TAC[last_place]);;

(* Applies one of those lemmas to the assumption that gives the result r. *)
let ROUNDING_TAC (r : term) (lemma : thm) (terms : term list) : tactic =
  FIRST_ASSUM(fun th ->
    let instance = MATCH_MP lemma (check (fun th -> rand(concl th) = r) th) in
    if is_imp(concl(SPEC_ALL instance)) then INSTANCE_TAC instance terms else ASSUME_TAC instance);;

(* Names the binade n of a nonzero x. *)
let BINADE_TAC (x : term) (n : term) : tactic =
  MP_TAC(SPEC x BINADE) THEN ANTS_TAC THENL [FIRST_ASSUM ACCEPT_TAC; ALL_TAC] THEN
  SPEC_TAC(mk_comb(`binade`,x),n) THEN GEN_TAC THEN STRIP_TAC;;

(* Names a grid 2^e of an x that is assumed to have p bits. *)
let UNIT_TAC (fact : term) (e : term) : tactic =
  X_CHOOSE_THEN e STRIP_ASSUME_TAC (REWRITE_RULE[IS_FLT_FIX] (ASSUME fact));;

let IS_FIX_ABS_GAP = prove
 (`!k n x. is_fix k x /\ k <= n
           ==> (abs x < power2 n ==> abs x + power2 k <= power2 n) /\
               (power2 n < abs x ==> power2 n + power2 k <= abs x)`,
  SIMP_TAC[IS_FIX_GAP; IS_FIX_ABS; IS_FIX_POWER2]);;

(* The largest float below a power of two. *)
let IS_FLT_GAP = prove
 (`!p n x. &1 <= p /\ is_flt p x /\ abs x < power2 n ==> abs x + power2(n - p) <= power2 n`,
  REPEAT STRIP_TAC THEN ASM_CASES_TAC `abs x < power2(n - &1)` THENL
   [SUBST1_TAC(SPEC `n:int` POWER2_PRED) THEN
    FROM_TAC `abs x < power2(n - &1) /\ power2(n - p) <= power2(n - &1)`;
    INSTANCE_TAC IS_FIX_OF_FLT [`p:int`; `n:int`; `x:real`] THEN
    INSTANCE_TAC IS_FIX_ABS_GAP [`n - p:int`; `n:int`; `x:real`] THEN ASM_SIMP_TAC[]]);;

let IS_FLT_OF_FIX_GAP = prove
 (`!p n x. &1 <= p /\ is_fix (n - p) x /\ abs x < power2 n + power2(n - p) ==> is_flt p x`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC IS_FLT_OF_FIX THEN EXISTS_TAC `n - p:int` THEN
  INSTANCE_TAC IS_FIX_ABS_GAP [`n - p:int`; `n:int`; `x:real`] THEN
  ASM_REWRITE_TAC[INT_SUB_ADD2; GSYM REAL_NOT_LT] THEN DISCH_THEN(ANTE_RES_THEN MP_TAC) THEN
  ASM_REWRITE_TAC[REAL_NOT_LE]);;

(* A difference that is small for the grid of one term, and no larger than the other, a float. *)
let IS_FLT_REMAINDER = prove
 (`!p k x a. &1 <= p /\ is_fix k x /\ is_flt p a /\ abs(x - a) <= power2(p + k) /\
             abs(x - a) <= abs a
             ==> is_flt p (x - a)`,
  REPEAT STRIP_TAC THEN UNIT_TAC `is_flt p a` `e:int` THEN MATCH_MP_TAC IS_FLT_OF_FIX THEN
  HAVE_TAC `abs(x - a) < power2(p + e)`
   (FROM_TAC `abs(x - a) <= abs a /\ abs a < power2(p + e)`) THEN
  ASM_CASES_TAC `k:int <= e` THENL [EXISTS_TAC `k:int`; EXISTS_TAC `e:int`] THEN GRID_TAC);;
