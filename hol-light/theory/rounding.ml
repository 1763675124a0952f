(* The rounding operators, and their order properties. *)

let round_direction_INDUCT,round_direction_RECURSION = define_type
 "round_direction = Round_zr | Round_aw | Round_dn | Round_up | Round_od
                  | Round_ne | Round_no | Round_nz | Round_na | Round_nd | Round_nu";;

let to_nearest = new_recursive_definition round_direction_RECURSION
 `(to_nearest Round_zr <=> F) /\ (to_nearest Round_aw <=> F) /\ (to_nearest Round_dn <=> F) /\
  (to_nearest Round_up <=> F) /\ (to_nearest Round_od <=> F) /\ (to_nearest Round_ne <=> T) /\
  (to_nearest Round_no <=> T) /\ (to_nearest Round_nz <=> T) /\ (to_nearest Round_na <=> T) /\
  (to_nearest Round_nd <=> T) /\ (to_nearest Round_nu <=> T)`;;

(* Whether the upper neighbour is chosen, given that the value is negative and that the lower
   neighbour is even. A direction to nearest is asked only at a tie. *)
let prefers_upper = new_recursive_definition round_direction_RECURSION
 `(prefers_upper Round_zr negative lower_even <=> negative) /\
  (prefers_upper Round_aw negative lower_even <=> ~negative) /\
  (prefers_upper Round_dn negative lower_even <=> F) /\
  (prefers_upper Round_up negative lower_even <=> T) /\
  (prefers_upper Round_od negative lower_even <=> lower_even) /\
  (prefers_upper Round_ne negative lower_even <=> ~lower_even) /\
  (prefers_upper Round_no negative lower_even <=> lower_even) /\
  (prefers_upper Round_nz negative lower_even <=> negative) /\
  (prefers_upper Round_na negative lower_even <=> ~negative) /\
  (prefers_upper Round_nd negative lower_even <=> F) /\
  (prefers_upper Round_nu negative lower_even <=> T)`;;

(* Rounds to a multiple of 2^k. *)
let rounded_at = new_definition
 `rounded_at k d x =
    let lo = floor(x / power2 k) * power2 k in
    let hi = lo + power2 k in
    if x = lo then x
    else if to_nearest d /\ x + x < lo + hi then lo
    else if to_nearest d /\ lo + hi < x + x then hi
    else if prefers_upper d (x < &0) (is_fix (k + &1) lo) then hi else lo`;;

let rounded = new_definition
 `rounded f d x = rounded_at (last_place f (binade x)) d x`;;

let ROUNDED_AT_BETWEEN = prove
 (`!k d x lo. is_fix k lo /\ lo <= x /\ x < lo + power2 k
     ==> rounded_at k d x =
           if x = lo then x
           else if to_nearest d /\ x + x < lo + lo + power2 k then lo
           else if to_nearest d /\ lo + lo + power2 k < x + x then lo + power2 k
           else if prefers_upper d (x < &0) (is_fix (k + &1) lo) then lo + power2 k else lo`,
  REPEAT GEN_TAC THEN GEN_REWRITE_TAC (LAND_CONV o LAND_CONV) [is_fix] THEN
  DISCH_THEN(CONJUNCTS_THEN2 STRIP_ASSUME_TAC MP_TAC) THEN POP_ASSUM SUBST1_TAC THEN STRIP_TAC THEN
  REWRITE_TAC[rounded_at] THEN CONV_TAC(TOP_DEPTH_CONV let_CONV) THEN
  SUBGOAL_THEN `floor(x / power2 k) = m` (fun th -> REWRITE_TAC[th]) THEN
  ASM_SIMP_TAC[GSYM FLOOR_UNIQUE; REAL_LE_RDIV_EQ; REAL_LT_LDIV_EQ; POWER2_POS] THEN
  ASM_REWRITE_TAC[REAL_ADD_RDISTRIB; REAL_MUL_LID]);;

let GRID_CELL = prove
 (`!k x. ?lo. is_fix k lo /\ lo <= x /\ x < lo + power2 k`,
  REPEAT GEN_TAC THEN EXISTS_TAC `floor(x / power2 k) * power2 k` THEN
  REWRITE_TAC[REAL_ARITH `m * g + g = (m + &1) * g`] THEN
  SIMP_TAC[IS_FIX_MULTIPLE; FLOOR; GSYM REAL_LE_RDIV_EQ; GSYM REAL_LT_LDIV_EQ; POWER2_POS]);;

(* Names the lower neighbour lo of x, and unfolds rounded_at k d x in the goal. *)
let GRID_CELL_TAC : tactic =
  X_CHOOSE_TAC `lo:real` (SPECL [`k:int`; `x:real`] GRID_CELL) THEN
  FIRST_ASSUM(fun th -> REWRITE_TAC[MATCH_MP ROUNDED_AT_BETWEEN th]) THEN
  POP_ASSUM STRIP_ASSUME_TAC;;

let ROUNDED_AT_FIX = prove
 (`!k d x. is_fix k (rounded_at k d x)`,
  REPEAT GEN_TAC THEN GRID_CELL_TAC THEN REPEAT(COND_CASES_TAC THEN ASM_REWRITE_TAC[]) THEN
  ASM_SIMP_TAC[IS_FIX_ADD; IS_FIX_POWER2; INT_LE_REFL]);;

let ROUNDED_AT_ERROR = prove
 (`!k d x. abs(rounded_at k d x - x) < power2 k`,
  REPEAT GEN_TAC THEN GRID_CELL_TAC THEN ASM_CASES_TAC `x:real = lo` THEN ASM_REWRITE_TAC[] THENL
   [REWRITE_TAC[REAL_SUB_REFL; REAL_ABS_NUM; POWER2_POS]; ALL_TAC] THEN
  SUBGOAL_THEN `abs(lo - x) < power2 k /\ abs((lo + power2 k) - x) < power2 k` ASSUME_TAC THENL
   [ASM_REAL_ARITH_TAC; REPEAT(COND_CASES_TAC THEN ASM_REWRITE_TAC[])]);;

let ROUNDED_AT_NEAREST = prove
 (`!k d x. to_nearest d ==> abs(rounded_at k d x - x) <= power2(k - &1)`,
  REPEAT STRIP_TAC THEN GRID_CELL_TAC THEN MP_TAC(SPEC `k:int` POWER2_PRED) THEN
  ASM_REWRITE_TAC[] THEN REPEAT(POP_ASSUM MP_TAC) THEN REAL_ARITH_TAC);;

let ROUNDED_AT_LOWER = prove
 (`!k d x y. is_fix k y /\ y <= x ==> y <= rounded_at k d x`,
  REPEAT GEN_TAC THEN MP_TAC(SPECL [`k:int`; `rounded_at k d x`; `y:real`] IS_FIX_GAP) THEN
  MP_TAC(SPEC_ALL ROUNDED_AT_ERROR) THEN ASM_CASES_TAC `is_fix k y` THEN
  ASM_REWRITE_TAC[ROUNDED_AT_FIX] THEN REAL_ARITH_TAC);;

let ROUNDED_AT_UPPER = prove
 (`!k d x y. is_fix k y /\ x <= y ==> rounded_at k d x <= y`,
  REPEAT GEN_TAC THEN MP_TAC(SPECL [`k:int`; `y:real`; `rounded_at k d x`] IS_FIX_GAP) THEN
  MP_TAC(SPEC_ALL ROUNDED_AT_ERROR) THEN ASM_CASES_TAC `is_fix k y` THEN
  ASM_REWRITE_TAC[ROUNDED_AT_FIX] THEN REAL_ARITH_TAC);;

let ROUNDED_AT_EXACT = prove
 (`!k d x. is_fix k x ==> rounded_at k d x = x`,
  SIMP_TAC[GSYM REAL_LE_ANTISYM; ROUNDED_AT_LOWER; ROUNDED_AT_UPPER; REAL_LE_REFL]);;

let ROUNDED_AT_ABS = prove
 (`!k d x y. is_fix k y /\ abs x <= y ==> abs(rounded_at k d x) <= y`,
  SIMP_TAC[REAL_ABS_BOUNDS; ROUNDED_AT_LOWER; ROUNDED_AT_UPPER; IS_FIX_NEG]);;

let ROUNDED_AT_MONO = prove
 (`!k d x y. x <= y ==> rounded_at k d x <= rounded_at k d y`,
  REPEAT STRIP_TAC THEN
  ASM_CASES_TAC `?z. is_fix k z /\ x <= z /\ z <= y` THENL
   [POP_ASSUM STRIP_ASSUME_TAC THEN TRANS_TAC REAL_LE_TRANS `z:real` THEN
    ASM_SIMP_TAC[ROUNDED_AT_LOWER; ROUNDED_AT_UPPER];
    POP_ASSUM(LABEL_TAC "none" o REWRITE_RULE[NOT_EXISTS_THM])] THEN
  GRID_CELL_TAC THEN
  SUBGOAL_THEN `lo <= y /\ y < lo + power2 k /\ ~(x = lo) /\ ~(y = lo) /\ (x < &0 <=> y < &0)`
  STRIP_ASSUME_TAC THENL
   [REMOVE_THEN "none" (fun th ->
      MAP_EVERY (MP_TAC o C SPEC th) [`&0`; `lo:real`; `lo + power2 k`]) THEN
    ASM_SIMP_TAC[IS_FIX_0; IS_FIX_ADD; IS_FIX_POWER2; INT_LE_REFL] THEN ASM_REAL_ARITH_TAC;
    MP_TAC(SPECL [`k:int`; `d:round_direction`; `y:real`; `lo:real`] ROUNDED_AT_BETWEEN) THEN
    ASM_REWRITE_TAC[] THEN DISCH_THEN SUBST1_TAC THEN
    MP_TAC(SPEC `k:int` POWER2_POS) THEN UNDISCH_TAC `x <= y` THEN POP_ASSUM_LIST(K ALL_TAC) THEN
    MAP_EVERY BOOL_CASES_TAC [`to_nearest d`; `prefers_upper d (y < &0) (is_fix (k + &1) lo)`] THEN
    REWRITE_TAC[REAL_LE_REFL] THEN REAL_ARITH_TAC]);;

let ROUNDED_EXACT = prove
 (`!f d x. representable f x ==> rounded f d x = x`,
  REWRITE_TAC[REPRESENTABLE_BINADE; rounded; ROUNDED_AT_EXACT]);;

let ROUNDED_0 = prove
 (`!f d. rounded f d (&0) = &0`,
  SIMP_TAC[ROUNDED_EXACT; REPRESENTABLE_0]);;

let ROUNDED_REPRESENTABLE = prove
 (`!f d x. valid_format f ==> representable f (rounded f d x)`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC REPRESENTABLE_OF_FIX THEN EXISTS_TAC `binade x` THEN
  ASM_REWRITE_TAC[rounded; ROUNDED_AT_FIX] THEN MATCH_MP_TAC ROUNDED_AT_ABS THEN
  SIMP_TAC[IS_FIX_POWER2; INT_MAX_MAX] THEN TRANS_TAC REAL_LE_TRANS `power2(binade x)` THEN
  SIMP_TAC[POWER2_LE; INT_MAX_MAX; REAL_LT_IMP_LE; BINADE_UPPER]);;

(* Where the last place grows from y to x, a point of both grids lies between them. *)
let GRID_BOUNDARY = prove
 (`!f x y. valid_format f /\ ~(x = &0) /\ last_place f (binade y) < last_place f (binade x)
           ==> ?z. is_fix (last_place f (binade x)) z /\ is_fix (last_place f (binade y)) z /\
                   (x <= z /\ z <= y \/ y <= z /\ z <= x)`,
  REPEAT STRIP_TAC THEN
  MP_TAC(SPECL [`f:number_format`; `binade y`; `binade x`] LAST_PLACE_STEP) THEN
  ASM_REWRITE_TAC[] THEN STRIP_TAC THEN
  SUBGOAL_THEN `last_place f (binade y) <= binade x - &1` ASSUME_TAC THENL
   [TRANS_TAC INT_LE_TRANS `last_place f (binade x)` THEN ASM_SIMP_TAC[INT_LT_IMP_LE]; ALL_TAC] THEN
  SUBGOAL_THEN `abs y <= power2(binade x - &1) /\ power2(binade x - &1) <= abs x` MP_TAC THENL
   [ASM_SIMP_TAC[BINADE] THEN TRANS_TAC REAL_LE_TRANS `power2(binade y)` THEN
    ASM_SIMP_TAC[POWER2_LE; REAL_LT_IMP_LE; BINADE_UPPER];
    DISCH_THEN(DISJ_CASES_TAC o MATCH_MP(REAL_ARITH
     `abs y <= z /\ z <= abs x ==> y <= z /\ z <= x \/ x <= --z /\ --z <= y`))] THENL
   [EXISTS_TAC `power2(binade x - &1)`; EXISTS_TAC `--power2(binade x - &1)`] THEN
  ASM_SIMP_TAC[IS_FIX_NEG; IS_FIX_POWER2]);;

let ROUNDED_MONO = prove
 (`!f d x y. valid_format f /\ x <= y ==> rounded f d x <= rounded f d y`,
  REPEAT STRIP_TAC THEN REWRITE_TAC[rounded] THEN
  ASM_CASES_TAC `last_place f (binade x) = last_place f (binade y)` THENL
   [ASM_SIMP_TAC[ROUNDED_AT_MONO]; ALL_TAC] THEN
  SUBGOAL_THEN `?z. is_fix (last_place f (binade x)) z /\ is_fix (last_place f (binade y)) z /\
                    (x <= z /\ z <= y \/ y <= z /\ z <= x)` (X_CHOOSE_TAC `z:real`) THENL
   [ASM_CASES_TAC `x = &0 \/ y = &0` THENL
     [EXISTS_TAC `&0` THEN REWRITE_TAC[IS_FIX_0] THEN POP_ASSUM MP_TAC THEN REAL_ARITH_TAC;
      POP_ASSUM(STRIP_ASSUME_TAC o REWRITE_RULE[DE_MORGAN_THM])] THEN
    MP_TAC(SPECL [`last_place f (binade x)`; `last_place f (binade y)`] INT_LT_TOTAL) THEN
    ASM_REWRITE_TAC[] THEN STRIP_TAC THENL
     [MP_TAC(SPECL [`f:number_format`; `y:real`; `x:real`] GRID_BOUNDARY);
      MP_TAC(SPECL [`f:number_format`; `x:real`; `y:real`] GRID_BOUNDARY)] THEN
    ASM_REWRITE_TAC[] THEN MATCH_MP_TAC MONO_EXISTS THEN GEN_TAC THEN CONV_TAC TAUT;
    SUBGOAL_THEN `x <= z /\ z <= y` ASSUME_TAC THENL
     [POP_ASSUM(MP_TAC o last o CONJUNCTS) THEN UNDISCH_TAC `x <= y` THEN REAL_ARITH_TAC;
      TRANS_TAC REAL_LE_TRANS `z:real` THEN CONJ_TAC THENL
       [MATCH_MP_TAC ROUNDED_AT_UPPER; MATCH_MP_TAC ROUNDED_AT_LOWER] THEN ASM_REWRITE_TAC[]]]);;

let ROUNDED_LOWER = prove
 (`!f d x y. valid_format f /\ representable f y /\ y <= x ==> y <= rounded f d x`,
  REPEAT STRIP_TAC THEN TRANS_TAC REAL_LE_TRANS `rounded f d y` THEN
  ASM_SIMP_TAC[ROUNDED_MONO] THEN ASM_SIMP_TAC[ROUNDED_EXACT; REAL_LE_REFL]);;

let ROUNDED_UPPER = prove
 (`!f d x y. valid_format f /\ representable f y /\ x <= y ==> rounded f d x <= y`,
  REPEAT STRIP_TAC THEN TRANS_TAC REAL_LE_TRANS `rounded f d y` THEN
  ASM_SIMP_TAC[ROUNDED_MONO] THEN ASM_SIMP_TAC[ROUNDED_EXACT; REAL_LE_REFL]);;

let ROUNDED_SIGN = prove
 (`!f d x. (&0 <= x ==> &0 <= rounded f d x) /\ (x <= &0 ==> rounded f d x <= &0)`,
  SIMP_TAC[rounded; ROUNDED_AT_LOWER; ROUNDED_AT_UPPER; IS_FIX_0]);;
