(* The rules on rounding. *)

let RULE_ROUND_RANGE = prove
 (`(!a f d l c. valid_format f ==> l <= a ==> rounded f d l = c ==> c <= rounded f d a) /\
   (!a f d h c. valid_format f ==> a <= h ==> rounded f d h = c ==> rounded f d a <= c) /\
   (!a f d l. valid_format f ==> representable f l ==> l <= a ==> l <= rounded f d a) /\
   (!a f d h. valid_format f ==> representable f h ==> a <= h ==> rounded f d a <= h) /\
   (!a f d l. valid_format f ==> representable f l ==> l <= abs a ==> l <= abs(rounded f d a)) /\
   (!a f d h. valid_format f ==> representable f h ==> abs a <= h ==> abs(rounded f d a) <= h)`,
  SIMP_TAC[REAL_ABS_BOUNDS; ROUNDED_LOWER; ROUNDED_UPPER; REPRESENTABLE_NEG] THEN
  REPEAT CONJ_TAC THENL [MESON_TAC[ROUNDED_MONO]; MESON_TAC[ROUNDED_MONO]; ALL_TAC] THEN
  REWRITE_TAC[REAL_ARITH `l <= abs a <=> l <= a \/ a <= --l`] THEN REPEAT STRIP_TAC THEN
  ASM_SIMP_TAC[ROUNDED_LOWER; ROUNDED_UPPER; REPRESENTABLE_NEG]);;

let ROUNDED_FLOATX_NONZERO = prove
 (`!p d a. &1 <= p /\ rounded (Format_floatx p) d a = &0 ==> a = &0`,
  REPEAT STRIP_TAC THEN ASM_CASES_TAC `a = &0` THEN ASM_REWRITE_TAC[] THEN
  MP_TAC(SPECL [`binade a - p`; `d:round_direction`; `a:real`] ROUNDED_AT_ERROR) THEN
  RULE_ASSUM_TAC(REWRITE_RULE[rounded; last_place]) THEN
  ASM_REWRITE_TAC[REAL_SUB_LZERO; REAL_ABS_NEG] THEN
  DISCH_THEN(MP_TAC o MATCH_MP BINADE_LE o CONJ (ASSUME `~(a = &0)`)) THEN
  UNDISCH_TAC `&1:int <= p` THEN INT_ARITH_TAC);;

(* The next representable number past an end of the result bounds the source. *)
let RULE_ROUND_SOURCE = prove
 (`(!a f d l. valid_format f ==> representable f l ==> l < rounded f d a ==> l <= a) /\
   (!a f d h. valid_format f ==> representable f h ==> rounded f d a < h ==> a <= h) /\
   (!a f d l. valid_format f ==> representable f l ==> l < abs(rounded f d a) ==> l <= abs a) /\
   (!a f d h. valid_format f ==> representable f h ==> abs(rounded f d a) < h ==> abs a <= h) /\
   (!a p d. &0 <= rounded (Format_floatx p) d a ==> &1 <= p ==> &0 <= a) /\
   (!a p d. rounded (Format_floatx p) d a <= &0 ==> &1 <= p ==> a <= &0) /\
   (!a p d. abs(rounded (Format_floatx p) d a) <= &0 ==> &1 <= p ==> abs a <= &0)`,
  CLAUSES_TAC THENL
   replicate (DISCH_TAC THEN DISCH_TAC THEN GEN_REWRITE_TAC I [GSYM CONTRAPOS_THM] THEN
              REWRITE_TAC[REAL_NOT_LE; REAL_NOT_LT] THEN
              DISCH_THEN(ASSUME_TAC o MATCH_MP REAL_LT_IMP_LE) THEN
              ASM_SIMP_TAC[RULE_ROUND_RANGE]) 4 @
   replicate (MP_TAC(SPEC_ALL ROUNDED_FLOATX_NONZERO) THEN
              MP_TAC(SPECL [`Format_floatx p`; `d:round_direction`; `a:real`] ROUNDED_SIGN) THEN
              BOOL_CASES_TAC `&1:int <= p` THEN REWRITE_TAC[] THEN REAL_ARITH_TAC) 3);;

let ROUNDED_ERROR_AT = prove
 (`!f d a k. representable f a \/ last_place f (binade a) <= k
             ==> abs(rounded f d a - a) <= power2 k /\
                 (to_nearest d ==> abs(rounded f d a - a) <= power2(k - &1))`,
  REPEAT GEN_TAC THEN STRIP_TAC THENL
   [ASM_SIMP_TAC[ROUNDED_EXACT; REAL_SUB_REFL; REAL_ABS_NUM; POWER2_NONNEGATIVE]; ALL_TAC] THEN
  REWRITE_TAC[rounded] THEN REPEAT STRIP_TAC THENL
   [TRANS_TAC REAL_LE_TRANS `power2(last_place f (binade a))`;
    TRANS_TAC REAL_LE_TRANS `power2(last_place f (binade a) - &1)`] THEN
  ASM_SIMP_TAC[ROUNDED_AT_NEAREST; ROUNDED_AT_ERROR; REAL_LT_IMP_LE; POWER2_LE;
               INT_ARITH `j - &1:int <= k - &1 <=> j <= k`]);;

(* Rounding to f moves a by at most 2^k: it is on a grid that fine, or does not move at all. *)
let spaced_within = new_definition
 `spaced_within f a k <=> representable f a \/ last_place f (binade a) <= k`;;

let SPACED_WITHIN = prove
 (`!f a n. valid_format f /\ abs a <= power2 n ==> spaced_within f a (last_place f n)`,
  REPEAT GEN_TAC THEN REWRITE_TAC[spaced_within] THEN
  ASM_CASES_TAC `a = &0` THEN ASM_REWRITE_TAC[REPRESENTABLE_0; REAL_LE_LT] THEN
  STRIP_TAC THEN ASM_SIMP_TAC[LAST_PLACE_MONO; BINADE_LE] THEN
  ASM_CASES_TAC `last_place f (binade a) <= last_place f n` THEN ASM_REWRITE_TAC[] THEN
  MP_TAC(SPECL [`f:number_format`; `n:int`; `binade a`] LAST_PLACE_STEP) THEN
  ASM_REWRITE_TAC[GSYM INT_NOT_LE] THEN STRIP_TAC THEN
  REWRITE_TAC[REPRESENTABLE_BINADE] THEN ONCE_REWRITE_TAC[GSYM IS_FIX_ABS] THEN
  ASM_REWRITE_TAC[] THEN MATCH_MP_TAC IS_FIX_POWER2 THEN
  TRANS_TAC INT_LE_TRANS `binade a - &1` THEN ASM_REWRITE_TAC[] THEN
  ONCE_REWRITE_TAC[GSYM POWER2_LE] THEN ASM_MESON_TAC[BINADE]);;

let ROUND_ERROR_SPACING = prove
 (`(!a f n k. abs a <= dyadic 1 n ==> valid_format f /\ last_place f n = k
              ==> spaced_within f a k) /\
   (!a e. spaced_within (Format_fixed e) a e) /\
   (!a f d k. spaced_within f a k ==> abs(rounded f d a - a) <= dyadic 1 k) /\
   (!a f d k j. spaced_within f a k ==> to_nearest d /\ k - &1 = j
                ==> abs(rounded f d a - a) <= dyadic 1 j) /\
   (!a f d. a = &0 ==> &0 = rounded f d a - a)`,
  REWRITE_TAC[GSYM DYADIC_POWER2] THEN CLAUSES_TAC THENL
   [MESON_TAC[SPACED_WITHIN];
    REWRITE_TAC[spaced_within; last_place; INT_LE_REFL];
    SIMP_TAC[spaced_within; ROUNDED_ERROR_AT];
    REWRITE_TAC[spaced_within] THEN DISCH_THEN(MP_TAC o SPEC_ALL o MATCH_MP ROUNDED_ERROR_AT) THEN
    MESON_TAC[];
    SIMP_TAC[ROUNDED_0; REAL_SUB_REFL]]);;

(* Just above a representable z, the error toward z is at most the distance to z. *)
let ROUND_ERROR_LOW = prove
 (`(!a f d z s. valid_format f ==> representable f z ==> abs a <= z + s
                ==> (abs a <= z ==> abs(rounded f d a - a) <= s) ==> to_nearest d
                ==> abs(rounded f d a - a) <= s) /\
   (!a f d z s. valid_format f ==> representable f z ==> abs a <= z + s
                ==> (abs a <= z ==> abs(rounded f d a - a) <= s) ==> &0 <= a
                ==> --s <= rounded f d a - a) /\
   (!a f d z s. valid_format f ==> representable f z ==> abs a <= z + s
                ==> (abs a <= z ==> abs(rounded f d a - a) <= s) ==> a <= &0
                ==> rounded f d a - a <= s)`,
  CLAUSES_TAC THEN DISCH_TAC THEN DISCH_TAC THENL
   [MAP_EVERY (fun y -> MP_TAC(SPECL [`f:number_format`; `d:round_direction`; `a:real`; y]
                                     ROUNDED_NEAREST)) [`z:real`; `--z`] THEN
    BOOL_CASES_TAC `to_nearest d`;
    MP_TAC(SPECL [`f:number_format`; `d:round_direction`; `a:real`; `z:real`] ROUNDED_LOWER);
    MP_TAC(SPECL [`f:number_format`; `d:round_direction`; `a:real`; `--z`] ROUNDED_UPPER)] THEN
  ASM_REWRITE_TAC[REPRESENTABLE_NEG] THEN REAL_ARITH_TAC);;

let ROUND_ERROR_SIDE = prove
 (`(!a f. rounded f Round_dn a - a <= &0) /\
   (!a f. &0 <= rounded f Round_up a - a) /\
   (!a f. &0 <= a ==> rounded f Round_zr a - a <= &0) /\
   (!a f. a <= &0 ==> &0 <= rounded f Round_zr a - a) /\
   (!a f. &0 <= a ==> &0 <= rounded f Round_aw a - a) /\
   (!a f. a <= &0 ==> rounded f Round_aw a - a <= &0)`,
  REWRITE_TAC[REAL_SUB_LE; REAL_ARITH `a - b <= &0 <=> a <= b`; ROUNDED_DN; ROUNDED_UP] THEN
  CLAUSES_TAC THEN ASM_CASES_TAC `a = &0` THEN ASM_REWRITE_TAC[ROUNDED_0] THEN
  POP_ASSUM MP_TAC THENL
   (map (fun d -> MP_TAC(SPECL [`f:number_format`; d; `a:real`] ROUNDED_SIDE))
        [`Round_zr`; `Round_zr`; `Round_aw`; `Round_aw`]) THEN
  REWRITE_TAC[to_nearest; prefers_upper] THEN REAL_ARITH_TAC);;

let RULE_ROUND_ERROR = end_itlist CONJ [ROUND_ERROR_SPACING; ROUND_ERROR_LOW; ROUND_ERROR_SIDE];;

let RULE_ROUND_ERROR_FIX = prove
 (`!a e d k. is_fix k a ==> k <= e
             ==> abs(rounded (Format_fixed e) d a - a) <= dyadic 1 e - dyadic 1 k`,
  REWRITE_TAC[GSYM DYADIC_POWER2; REAL_LE_SUB_LADD; rounded; last_place] THEN
  REPEAT STRIP_TAC THEN MATCH_MP_TAC IS_FIX_GAP THEN
  ASM_SIMP_TAC[ROUNDED_AT_ERROR; IS_FIX_POWER2; IS_FIX_ABS] THEN MATCH_MP_TAC IS_FIX_SUB THEN
  ASM_MESON_TAC[IS_FIX_WEAKEN; ROUNDED_AT_FIX]);;

let RULE_ROUND_ERROR_FLT = prove
 (`!a p e k. is_flt k a ==> k <= p ==> spaced_within (Format_float p e) a e`,
  REWRITE_TAC[IMP_IMP] THEN REPEAT GEN_TAC THEN DISCH_THEN(MP_TAC o MATCH_MP IS_FLT_WEAKEN) THEN
  REWRITE_TAC[spaced_within; REPRESENTABLE_BINADE; last_place; IS_FLT_BINADE; INT_MAX] THEN
  COND_CASES_TAC THEN SIMP_TAC[INT_LE_REFL]);;

(* a is rounded as if to p bits with no least exponent. *)
let rounds_normally = new_definition
 `rounds_normally f a p <=> spaced_within f a (binade a - p)`;;

let ROUND_RELATIVE_NORMAL = prove
 (`(!a p. rounds_normally (Format_floatx p) a p) /\
   (!a p e n. dyadic 1 n <= abs a ==> e + p - &1 <= n ==> rounds_normally (Format_float p e) a p) /\
   (!a p e k. is_fix k a ==> e <= k ==> rounds_normally (Format_float p e) a p)`,
  REWRITE_TAC[rounds_normally; spaced_within; last_place; INT_LE_REFL; GSYM DYADIC_POWER2] THEN
  CLAUSES_TAC THENL
   [DISCH_THEN(MP_TAC o MATCH_MP BINADE_GT) THEN BOOL_CASES_TAC `representable (Format_float p e) a`
    THEN REWRITE_TAC[] THEN INT_ARITH_TAC;
    REWRITE_TAC[IMP_IMP] THEN DISCH_THEN(MP_TAC o MATCH_MP IS_FIX_WEAKEN) THEN
    REWRITE_TAC[REPRESENTABLE_BINADE; last_place; INT_MAX] THEN
    COND_CASES_TAC THEN SIMP_TAC[INT_LE_REFL]]);;

let ROUNDED_RELATIVE = prove
 (`!f d a p. rounds_normally f a p
             ==> abs(rounded f d a - a) <= abs a * power2(&1 - p) /\
                 (to_nearest d ==> abs(rounded f d a - a) <= abs a * power2(--p))`,
  REPEAT GEN_TAC THEN ASM_CASES_TAC `a = &0` THENL
   [ASM_REWRITE_TAC[ROUNDED_0; REAL_SUB_REFL; REAL_ABS_NUM; REAL_MUL_LZERO; REAL_LE_REFL];
    REWRITE_TAC[rounds_normally; spaced_within]] THEN
  DISCH_THEN(MP_TAC o SPEC_ALL o MATCH_MP ROUNDED_ERROR_AT) THEN
  MATCH_MP_TAC MONO_AND THEN CONJ_TAC THENL
   [ONCE_REWRITE_TAC[INT_ARITH `binade a - p = (binade a - &1) + (&1 - p)`];
    ONCE_REWRITE_TAC[INT_ARITH `binade a - p - &1 = (binade a - &1) + --p`] THEN
    BOOL_CASES_TAC `to_nearest d` THEN REWRITE_TAC[]] THEN
  MATCH_MP_TAC(REWRITE_RULE[IMP_CONJ_ALT] REAL_LE_TRANS) THEN
  ASM_SIMP_TAC[POWER2_ADD; REAL_LE_RMUL_EQ; POWER2_POS; BINADE]);;

let RELATIVE_OF_ERROR = prove
 (`!r a u. &0 <= u /\ abs(r - a) <= abs a * u
           ==> relative_within r a (--u) u /\
               (abs r <= abs a ==> relative_within r a (--u) (&0)) /\
               (abs a <= abs r /\ (&0 <= a ==> &0 <= r) /\ (a <= &0 ==> r <= &0)
                ==> relative_within r a (&0) u)`,
  REPEAT GEN_TAC THEN DISJ_CASES_TAC(SPEC `a:real` REAL_LE_NEGTOTAL) THENL
   [ALL_TAC; ONCE_REWRITE_TAC[GSYM RELATIVE_NEG] THEN ONCE_REWRITE_TAC[GSYM REAL_ABS_NEG]] THEN
  FIRST_ASSUM(fun th -> REWRITE_TAC[MATCH_MP RELATIVE_BOUNDS th;
                                    REWRITE_RULE[GSYM REAL_ABS_REFL] th]) THEN
  STRIP_TAC THEN REPEAT CONJ_TAC THEN ASM_REAL_ARITH_TAC);;

let ROUND_RELATIVE_BOUND = prove
 (`(!a f d p k. rounds_normally f a p ==> to_nearest d /\ --p = k
                ==> relative_within (rounded f d a) a (--dyadic 1 k) (dyadic 1 k)) /\
   (!a f d p k. rounds_normally f a p ==> &1 - p = k
                ==> relative_within (rounded f d a) a (--dyadic 1 k) (dyadic 1 k)) /\
   (!a f p k. rounds_normally f a p ==> &1 - p = k
              ==> relative_within (rounded f Round_zr a) a (--dyadic 1 k) (&0)) /\
   (!a f p k. rounds_normally f a p ==> &1 - p = k
              ==> relative_within (rounded f Round_aw a) a (&0) (dyadic 1 k))`,
  REWRITE_TAC[GSYM DYADIC_POWER2] THEN CLAUSES_TAC THEN
  DISCH_THEN(ASSUME_TAC o MATCH_MP ROUNDED_RELATIVE) THEN STRIP_TAC THEN
  FIRST_X_ASSUM(SUBST1_TAC o SYM) THEN
  ASM_SIMP_TAC[RELATIVE_OF_ERROR; POWER2_NONNEGATIVE; ROUNDED_ZR] THEN
  MP_TAC(SPECL [`rounded f Round_aw a`; `a:real`; `power2(&1 - p)`] RELATIVE_OF_ERROR) THEN
  ASM_SIMP_TAC[POWER2_NONNEGATIVE; ROUNDED_AW; ROUNDED_SIGN]);;

let RULE_ROUND_RELATIVE = CONJ ROUND_RELATIVE_NORMAL ROUND_RELATIVE_BOUND;;

let RULE_ROUND_EXACT = prove
 (`(!a e d j. is_fix j a ==> e <= j ==> rounded (Format_fixed e) d a = a) /\
   (!a p e d j k. is_fix j a ==> is_flt k a ==> e <= j /\ k <= p
                  ==> rounded (Format_float p e) d a = a) /\
   (!a p d k. is_flt k a ==> k <= p ==> rounded (Format_floatx p) d a = a)`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC ROUNDED_EXACT THEN REWRITE_TAC[representable] THEN
  ASM_MESON_TAC[IS_FIX_WEAKEN; IS_FLT_WEAKEN]);;

let RULE_ROUND_FORMAT = prove
 (`(!a e d n. n <= e ==> is_fix n (rounded (Format_fixed e) d a)) /\
   (!a p e d n. &1 <= p /\ n <= e ==> is_fix n (rounded (Format_float p e) d a)) /\
   (!a p e d n. &1 <= p /\ p <= n ==> is_flt n (rounded (Format_float p e) d a)) /\
   (!a p d n. &1 <= p /\ p <= n ==> is_flt n (rounded (Format_floatx p) d a))`,
  CLAUSES_TAC THEN
  W(fun (_,goal) -> MP_TAC(SPECL (snd(strip_comb(rand(rand goal)))) ROUNDED_REPRESENTABLE)) THEN
  REWRITE_TAC[valid_format; representable] THEN MESON_TAC[IS_FIX_WEAKEN; IS_FLT_WEAKEN]);;

let ROUNDED_AT_KEEPS_FIX = prove
 (`!j k d a. is_fix j a ==> is_fix j (rounded_at k d a)`,
  MESON_TAC[INT_LE_TOTAL; IS_FIX_WEAKEN; ROUNDED_AT_EXACT; ROUNDED_AT_FIX]);;

let ROUNDED_AT_KEEPS_FLT = prove
 (`!p k d a. &1 <= p /\ is_flt p a ==> is_flt p (rounded_at k d a)`,
  REPEAT GEN_TAC THEN GEN_REWRITE_TAC (LAND_CONV o RAND_CONV) [IS_FLT_FIX] THEN STRIP_TAC THEN
  MATCH_MP_TAC IS_FLT_OF_FIX THEN EXISTS_TAC `max e k:int` THEN
  ASM_SIMP_TAC[IS_FIX_MAX; ROUNDED_AT_FIX; ROUNDED_AT_KEEPS_FIX] THEN
  MATCH_MP_TAC ROUNDED_AT_ABS THEN CONJ_TAC THENL
   [MATCH_MP_TAC IS_FIX_POWER2;
    TRANS_TAC REAL_LE_TRANS `power2(p + e)` THEN ASM_SIMP_TAC[REAL_LT_IMP_LE; POWER2_LE]] THEN
  UNDISCH_TAC `&1:int <= p` THEN INT_ARITH_TAC);;

let RULE_ROUND_KEEPS_GRID = prove
 (`(!a f d n k. is_fix k a ==> n <= k ==> is_fix n (rounded f d a)) /\
   (!a f d n k. is_flt k a ==> &1 <= n /\ k <= n ==> is_flt n (rounded f d a))`,
  REWRITE_TAC[rounded] THEN
  MESON_TAC[IS_FIX_WEAKEN; IS_FLT_WEAKEN; ROUNDED_AT_KEEPS_FIX; ROUNDED_AT_KEEPS_FLT]);;
