(* What each direction does, stated without the definition of `rounded`. With
   ROUNDED_REPRESENTABLE these theorems leave one possible result. *)

(* No representable number lies between x and its rounded value. *)
let ROUNDED_NEIGHBOURING = prove
 (`!f d x y. valid_format f /\ representable f y
             ==> (y <= x ==> y <= rounded f d x) /\ (x <= y ==> rounded f d x <= y)`,
  SIMP_TAC[ROUNDED_LOWER; ROUNDED_UPPER]);;

let ROUNDED_SIDE = prove
 (`!f d x. ~to_nearest d
           ==> ((!e. ~prefers_upper d (x < &0) e) ==> rounded f d x <= x) /\
               ((!e. prefers_upper d (x < &0) e) ==> x <= rounded f d x)`,
  REPEAT GEN_TAC THEN REWRITE_TAC[rounded] THEN SPEC_TAC(`last_place f (binade x)`,`k:int`) THEN
  REPEAT STRIP_TAC THEN GRID_CELL_TAC THEN ASM_REWRITE_TAC[] THEN
  COND_CASES_TAC THEN ASM_SIMP_TAC[REAL_LE_REFL; REAL_LT_IMP_LE]);;

let ROUNDED_DN,ROUNDED_UP = (CONJ_PAIR o prove)
 (`(!f x. rounded f Round_dn x <= x) /\ (!f x. x <= rounded f Round_up x)`,
  SIMP_TAC[ROUNDED_SIDE; to_nearest; prefers_upper]);;

let ROUNDED_ZR,ROUNDED_AW = (CONJ_PAIR o prove)
 (`(!f x. abs(rounded f Round_zr x) <= abs x) /\ (!f x. abs x <= abs(rounded f Round_aw x))`,
  REPEAT STRIP_TAC THENL
   (map (fun d -> MAP_EVERY (MP_TAC o SPECL [`f:number_format`; d; `x:real`])
                            [ROUNDED_SIDE; ROUNDED_SIGN])
        [`Round_zr`; `Round_aw`]) THEN
  REWRITE_TAC[to_nearest; prefers_upper] THEN REAL_ARITH_TAC);;

let ROUNDED_NEAREST = prove
 (`!f d x y. valid_format f /\ to_nearest d /\ representable f y
             ==> abs(rounded f d x - x) <= abs(y - x)`,
  REPEAT STRIP_TAC THEN
  MP_TAC(SPECL [`f:number_format`; `Round_dn`; `x:real`; `y:real`] ROUNDED_NEIGHBOURING) THEN
  MP_TAC(SPECL [`f:number_format`; `Round_up`; `x:real`; `y:real`] ROUNDED_NEIGHBOURING) THEN
  ASM_REWRITE_TAC[rounded] THEN SPEC_TAC(`last_place f (binade x)`,`k:int`) THEN GEN_TAC THEN
  GRID_CELL_TAC THEN ASM_REWRITE_TAC[to_nearest; prefers_upper] THEN
  ASM_CASES_TAC `x:real = lo` THEN ASM_REWRITE_TAC[REAL_SUB_REFL; REAL_ABS_NUM; REAL_ABS_POS] THEN
  MAP_EVERY UNDISCH_TAC [`lo <= x`; `x < lo + power2 k`] THEN
  REPEAT COND_CASES_TAC THEN REPEAT(POP_ASSUM MP_TAC) THEN REAL_ARITH_TAC);;

(* Of two neighbouring multiples of 2^k, exactly one is even. *)
let GRID_PARITY = prove
 (`!k lo. is_fix k lo ==> (is_fix (k + &1) (lo + power2 k) <=> ~is_fix (k + &1) lo)`,
  REPEAT STRIP_TAC THEN MP_TAC(SPEC `k:int` POWER2_POS) THEN
  ASM_CASES_TAC `is_fix (k + &1) lo` THEN ASM_REWRITE_TAC[] THENL
   [REPEAT STRIP_TAC THEN MP_TAC(SPECL [`k + &1:int`; `lo:real`; `lo + power2 k`] IS_FIX_GAP) THEN
    ASM_REWRITE_TAC[POWER2_SUCC] THEN ASM_REAL_ARITH_TAC;
    DISCH_TAC] THEN
  X_CHOOSE_THEN `z:real` STRIP_ASSUME_TAC (SPECL [`k + &1:int`; `lo:real`] GRID_CELL) THEN
  SUBGOAL_THEN `is_fix k z /\ is_fix k (z + power2(k + &1)) /\ z < lo` STRIP_ASSUME_TAC THENL
   [SUBGOAL_THEN `is_fix k z` ASSUME_TAC THENL
     [MATCH_MP_TAC IS_FIX_WEAKEN THEN EXISTS_TAC `k + &1:int`; ALL_TAC] THEN
    ASM_SIMP_TAC[IS_FIX_ADD; IS_FIX_POWER2; INT_ARITH `k:int <= k + &1`; REAL_LT_LE] THEN
    DISCH_THEN SUBST_ALL_TAC THEN UNDISCH_TAC `is_fix (k + &1) lo` THEN ASM_REWRITE_TAC[];
    SUBGOAL_THEN `lo + power2 k = z + power2(k + &1)`
     (fun th -> ASM_SIMP_TAC[th; IS_FIX_ADD; IS_FIX_POWER2; INT_LE_REFL]) THEN
    MP_TAC(SPECL [`k:int`; `z:real`; `lo:real`] IS_FIX_GAP) THEN
    MP_TAC(SPECL [`k:int`; `lo:real`; `z + power2(k + &1)`] IS_FIX_GAP) THEN
    ASM_REWRITE_TAC[] THEN REWRITE_TAC[POWER2_SUCC] THEN REAL_ARITH_TAC]);;

(* The neighbours lo and hi of an inexact x are a power of two apart. One of them is an even
   multiple of that gap, and the other an odd one. *)
let even_neighbour = new_definition
 `even_neighbour lo hi y <=> integer(y / (&2 * (hi - lo)))`;;

let ROUNDED_CHOICE = prove
 (`!f x lo hi.
     ~representable f x /\ lo = rounded f Round_dn x /\ hi = rounded f Round_up x
     ==> (even_neighbour lo hi hi <=> ~even_neighbour lo hi lo) /\
         !d. ~to_nearest d \/ x - lo = hi - x
             ==> rounded f d x = if prefers_upper d (x < &0) (even_neighbour lo hi lo)
                                 then hi else lo`,
  MAP_EVERY X_GEN_TAC [`f:number_format`; `x:real`; `a:real`; `b:real`] THEN
  REWRITE_TAC[REPRESENTABLE_BINADE; rounded] THEN SPEC_TAC(`last_place f (binade x)`,`k:int`) THEN
  GEN_TAC THEN GRID_CELL_TAC THEN ASM_CASES_TAC `x:real = lo` THEN
  ASM_REWRITE_TAC[to_nearest; prefers_upper] THEN STRIP_TAC THEN
  ASM_REWRITE_TAC[even_neighbour; REAL_ADD_SUB; GSYM POWER2_SUCC; GSYM IS_FIX_QUOTIENT] THEN
  ASM_SIMP_TAC[GRID_PARITY] THEN
  REWRITE_TAC[REAL_ARITH `x - a = b - x <=> x + x = a + b`] THEN
  REPEAT STRIP_TAC THEN ASM_REWRITE_TAC[REAL_LT_REFL]);;

let ROUNDED_OD = prove
 (`!f x lo hi. ~representable f x /\ lo = rounded f Round_dn x /\ hi = rounded f Round_up x
               ==> ~even_neighbour lo hi (rounded f Round_od x)`,
  REPEAT GEN_TAC THEN DISCH_THEN(STRIP_ASSUME_TAC o MATCH_MP ROUNDED_CHOICE) THEN
  ASM_SIMP_TAC[to_nearest; prefers_upper] THEN COND_CASES_TAC THEN ASM_REWRITE_TAC[]);;

let ROUNDED_TIE = prove
 (`!f x lo hi.
     ~representable f x /\ lo = rounded f Round_dn x /\ hi = rounded f Round_up x
     ==> x - lo = hi - x
         ==> even_neighbour lo hi (rounded f Round_ne x) /\
             ~even_neighbour lo hi (rounded f Round_no x) /\
             rounded f Round_nz x = (if x < &0 then hi else lo) /\
             rounded f Round_na x = (if x < &0 then lo else hi) /\
             rounded f Round_nd x = lo /\
             rounded f Round_nu x = hi`,
  REPEAT GEN_TAC THEN DISCH_THEN(STRIP_ASSUME_TAC o MATCH_MP ROUNDED_CHOICE) THEN DISCH_TAC THEN
  ASM_SIMP_TAC[prefers_upper] THEN
  MAP_EVERY ASM_CASES_TAC [`even_neighbour lo hi lo`; `x < &0`] THEN ASM_REWRITE_TAC[]);;
