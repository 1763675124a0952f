(* The rules that turn one rounding into another. *)

let RULE_ROUND_UNBOUNDED = prove
 (`!a p e d. rounds_normally (Format_float p e) a p
             ==> rounded (Format_float p e) d a = rounded (Format_floatx p) d a`,
  REWRITE_TAC[rounds_normally; spaced_within; representable; last_place] THEN
  REPEAT STRIP_TAC THENL
   [ASM_SIMP_TAC[ROUNDED_EXACT; representable];
    ASM_SIMP_TAC[rounded; last_place; INT_ARITH `max e k:int <= k ==> max e k = k`]]);;

let mirrored_directions = new_definition
 `mirrored_directions d d' <=>
    (to_nearest d <=> to_nearest d') /\
    !negative even. prefers_upper d (~negative) (~even) <=> ~prefers_upper d' negative even`;;

let RULE_ROUND_NEGATE = prove
 (`!a f d d'. mirrored_directions d d' ==> rounded f d (--a) = --rounded f d' a`,
  X_GEN_TAC `x:real` THEN REWRITE_TAC[mirrored_directions; rounded; BINADE_NEG] THEN
  REPEAT STRIP_TAC THEN SPEC_TAC(`last_place f (binade x)`,`k:int`) THEN GEN_TAC THEN
  ASM_CASES_TAC `is_fix k x` THENL [ASM_SIMP_TAC[ROUNDED_AT_EXACT; IS_FIX_NEG]; GRID_CELL_TAC] THEN
  SUBGOAL_THEN `~(x = lo) /\ ~(x = &0)` STRIP_ASSUME_TAC THENL
   [CONJ_TAC THEN DISCH_TAC THEN UNDISCH_TAC `~is_fix k x` THEN ASM_REWRITE_TAC[IS_FIX_0];
    ALL_TAC] THEN
  MP_TAC(SPECL [`k:int`; `d:round_direction`; `--x`; `--(lo + power2 k)`] ROUNDED_AT_BETWEEN) THEN
  ANTS_TAC THENL
   [ASM_SIMP_TAC[IS_FIX_NEG; IS_FIX_ADD; IS_FIX_POWER2; INT_LE_REFL] THEN
    MAP_EVERY UNDISCH_TAC [`lo <= x`; `x < lo + power2 k`; `~(x:real = lo)`] THEN REAL_ARITH_TAC;
    DISCH_THEN SUBST1_TAC] THEN
  ASM_SIMP_TAC[IS_FIX_NEG; GRID_PARITY; REAL_EQ_NEG2; REAL_LT_IMP_NE;
               REAL_ARITH `~(x = &0) ==> (--x < &0 <=> ~(x < &0))`] THEN
  POP_ASSUM_LIST(K ALL_TAC) THEN
  MAP_EVERY BOOL_CASES_TAC [`to_nearest d'`; `prefers_upper d' (x < &0) (is_fix (k + &1) lo)`] THEN
  REWRITE_TAC[] THEN REAL_ARITH_TAC);;

(* d treats a number of this sign as d' treats any. Parity may count only if the shift is even. *)
let shifted_directions = new_definition
 `shifted_directions negative even_shift d d' <=>
    (to_nearest d <=> to_nearest d') /\
    !negative' even even'.
       (even_shift ==> (even <=> even'))
       ==> (prefers_upper d negative even <=> prefers_upper d' negative' even')`;;

let ROUNDED_AT_SHIFT = prove
 (`!j k d d' x c. is_fix j c /\ k <= j /\ shifted_directions (x + c < &0) (k < j) d d'
                  ==> rounded_at k d (x + c) = rounded_at k d' x + c`,
  REWRITE_TAC[shifted_directions] THEN REPEAT STRIP_TAC THEN GRID_CELL_TAC THEN
  MP_TAC(SPECL [`j:int`; `k:int`; `c:real`] IS_FIX_WEAKEN) THEN ASM_REWRITE_TAC[] THEN
  DISCH_TAC THEN
  MP_TAC(SPECL [`k:int`; `d:round_direction`; `x + c`; `lo + c`] ROUNDED_AT_BETWEEN) THEN
  FIRST_X_ASSUM(MP_TAC o SPECL [`x < &0`; `is_fix (k + &1) (lo + c)`; `is_fix (k + &1) lo`]) THEN
  ANTS_TAC THENL
   [REWRITE_TAC[INT_LT_DISCRETE] THEN DISCH_TAC THEN
    MP_TAC(SPECL [`j:int`; `k + &1:int`; `c:real`] IS_FIX_WEAKEN) THEN
    MP_TAC(SPECL [`k + &1:int`; `lo + c`; `c:real`] IS_FIX_SUB) THEN
    ASM_REWRITE_TAC[REAL_ARITH `(lo + c) - c = lo`] THEN REPEAT DISCH_TAC THEN EQ_TAC THEN
    ASM_SIMP_TAC[IS_FIX_ADD];
    DISCH_THEN SUBST1_TAC] THEN
  ANTS_TAC THENL
   [ASM_SIMP_TAC[IS_FIX_ADD; REAL_LE_RADD; REAL_ARITH `x + c < (lo + c) + g <=> x < lo + g`];
    DISCH_THEN SUBST1_TAC] THEN
  ASM_REWRITE_TAC[REAL_EQ_ADD_RCANCEL; REAL_ARITH
   `((x + c) + x + c < (lo + c) + (lo + c) + g <=> x + x < lo + lo + g) /\
    ((lo + c) + (lo + c) + g < (x + c) + x + c <=> lo + lo + g < x + x)`] THEN
  REPEAT(COND_CASES_TAC THEN REWRITE_TAC[]) THEN REWRITE_TAC[REAL_ADD_AC]);;

(* Between two powers of two with the same last place, a format is a grid. *)
let ROUNDED_ON_GRID = prove
 (`!f d x m n. valid_format f /\ power2 m <= abs x /\ abs x <= power2 n /\
               last_place f (m + &1) = last_place f n
               ==> rounded f d x = rounded_at (last_place f n) d x`,
  REPEAT STRIP_TAC THEN
  SUBGOAL_THEN `last_place f n <= last_place f (binade x)` ASSUME_TAC THENL
   [POP_ASSUM(SUBST1_TAC o SYM) THEN MATCH_MP_TAC LAST_PLACE_MONO THEN
    ASM_SIMP_TAC[GSYM INT_LT_DISCRETE; BINADE_GT];
    MP_TAC(SPECL [`f:number_format`; `x:real`; `n:int`] SPACED_WITHIN)] THEN
  ASM_REWRITE_TAC[spaced_within; rounded; REPRESENTABLE_BINADE] THEN STRIP_TAC THENL
   [MP_TAC(SPECL [`last_place f (binade x)`; `last_place f n`; `x:real`] IS_FIX_WEAKEN) THEN
    ASM_SIMP_TAC[ROUNDED_AT_EXACT];
    AP_THM_TAC THEN AP_THM_TAC THEN AP_TERM_TAC THEN ASM_REWRITE_TAC[GSYM INT_LE_ANTISYM]]);;

let RULE_ROUND_SHIFT = prove
 (`!a c f d d' k j m n negative even_shift.
     dyadic 1 m <= abs(a + c) ==> abs(a + c) <= dyadic 1 n ==> is_fix j c
     ==> (a + c < &0 <=> negative) ==> shifted_directions negative even_shift d d'
     ==> valid_format f /\ last_place f (m + &1) = k /\ last_place f n = k /\ k <= j /\
         (even_shift <=> k < j)
     ==> rounded f d (a + c) = rounded (Format_fixed k) d' a + c`,
  REWRITE_TAC[GSYM DYADIC_POWER2] THEN REPEAT STRIP_TAC THEN POP_ASSUM SUBST_ALL_TAC THEN
  MP_TAC(SPECL [`f:number_format`; `d:round_direction`; `a + c`; `m:int`; `n:int`]
               ROUNDED_ON_GRID) THEN
  ASM_REWRITE_TAC[] THEN DISCH_THEN SUBST1_TAC THEN REWRITE_TAC[rounded; last_place] THEN
  MATCH_MP_TAC ROUNDED_AT_SHIFT THEN EXISTS_TAC `j:int` THEN ASM_REWRITE_TAC[]);;
