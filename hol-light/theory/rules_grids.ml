(* The rules on @FIX and @FLT. *)

let RULE_GRID_OF_POINT = prove
 (`(!a x k. a = x ==> is_fix k x ==> is_fix k a) /\
   (!a x k. a = x ==> is_flt k x ==> is_flt k a)`,
  SIMP_TAC[]);;

let RULE_GRID_RANGE = prove
 (`(!a f l c. representable f a ==> l <= a ==> rounded f Round_up l = c ==> valid_format f
              ==> c <= a) /\
   (!a f h c. representable f a ==> a <= h ==> rounded f Round_dn h = c ==> valid_format f
              ==> a <= c) /\
   (!a k. is_fix k a ==> representable (Format_fixed k) a) /\
   (!a k. is_flt k a ==> representable (Format_floatx k) a)`,
  REWRITE_TAC[representable] THEN REPEAT STRIP_TAC THEN EXPAND_TAC "c" THENL
   [MATCH_MP_TAC ROUNDED_UPPER; MATCH_MP_TAC ROUNDED_LOWER] THEN ASM_REWRITE_TAC[]);;

let RULE_FIX_OPERATION = prove
 (`(!a n j. is_fix j a ==> n <= j ==> is_fix n (--a)) /\
   (!a n j. is_fix j a ==> n <= j ==> is_fix n (abs a)) /\
   (!a b n j k. is_fix j a ==> is_fix k b ==> n <= j /\ n <= k ==> is_fix n (a + b)) /\
   (!a b n j k. is_fix j a ==> is_fix k b ==> n <= j /\ n <= k ==> is_fix n (a - b)) /\
   (!a b n j k. is_fix j a ==> is_fix k b ==> n <= j + k ==> is_fix n (a * b))`,
  REWRITE_TAC[IS_FIX_NEG; IS_FIX_ABS] THEN
  MESON_TAC[IS_FIX_WEAKEN; IS_FIX_ADD; IS_FIX_SUB; IS_FIX_MUL]);;

let RULE_FLT_OPERATION = prove
 (`(!a n j. is_flt j a ==> j <= n ==> is_flt n (--a)) /\
   (!a n j. is_flt j a ==> j <= n ==> is_flt n (abs a)) /\
   (!a b n k. is_flt (&1) a ==> is_flt k b ==> k <= n ==> is_flt n (a * b)) /\
   (!a b n j. is_flt j a ==> is_flt (&1) b ==> j <= n ==> is_flt n (a * b)) /\
   (!a b n j k. is_flt j a ==> is_flt k b ==> j + k <= n ==> is_flt n (a * b))`,
  REWRITE_TAC[IS_FLT_NEG; IS_FLT_ABS] THEN CLAUSES_TAC THENL
   [ALL_TAC; ALL_TAC; ALL_TAC; ONCE_REWRITE_TAC[REAL_MUL_SYM]; ALL_TAC] THEN
  MESON_TAC[IS_FLT_WEAKEN; IS_FLT_SCALE; IS_FLT_MUL]);;

let RULE_FIX_OF_FLT = prove
 (`!a n k m. is_flt k a ==> dyadic 1 m <= abs a ==> n <= m + &1 - k ==> is_fix n a`,
  REWRITE_TAC[GSYM DYADIC_POWER2] THEN REPEAT STRIP_TAC THEN MATCH_MP_TAC IS_FIX_WEAKEN THEN
  EXISTS_TAC `(m + &1) - k:int` THEN
  ASM_SIMP_TAC[IS_FIX_OF_FLT; INT_ARITH `(m + &1) - &1:int = m`] THEN
  POP_ASSUM MP_TAC THEN INT_ARITH_TAC);;

let RULE_FLT_OF_FIX = prove
 (`!a k j m. is_fix j a ==> abs a <= dyadic 1 m ==> &1 <= k /\ m = k + j ==> is_flt k a`,
  REWRITE_TAC[GSYM DYADIC_POWER2] THEN MESON_TAC[IS_FLT_OF_FIX]);;

let RULE_MAGNITUDE_OF_FIX = prove
 (`!a k. is_fix k a ==> ~(a = &0) ==> dyadic 1 k <= abs a`,
  REWRITE_TAC[GSYM DYADIC_POWER2; REAL_ABS_NZ] THEN REPEAT STRIP_TAC THEN
  MP_TAC(SPECL [`k:int`; `&0`; `abs a`] IS_FIX_GAP) THEN
  ASM_REWRITE_TAC[IS_FIX_0; IS_FIX_ABS; REAL_ADD_LID]);;

let RULE_STERBENZ = prove
 (`!a b n j k e. is_flt j a ==> is_flt k b ==> a = b * (&1 + e) ==> abs e <= &1
                 ==> &0 <= (&1 + e) + e ==> j <= n /\ k <= n ==> is_flt n (a - b)`,
  REPEAT STRIP_TAC THEN MATCH_MP_TAC IS_FLT_SUB THEN REWRITE_TAC[CONJ_ASSOC] THEN
  ONCE_REWRITE_TAC[GSYM CONJ_ASSOC] THEN CONJ_TAC THENL
   [CONJ_TAC THEN MATCH_MP_TAC IS_FLT_WEAKEN THENL [EXISTS_TAC `j:int`; EXISTS_TAC `k:int`] THEN
    CONJ_TAC THEN FIRST_ASSUM ACCEPT_TAC;
    ASM_REWRITE_TAC[REAL_ARITH `b * (&1 + e) - b = b * e`; REAL_ABS_MUL] THEN
    GEN_REWRITE_TAC (RAND_CONV o RAND_CONV) [GSYM REAL_MUL_RID] THEN
    CONJ_TAC THEN MATCH_MP_TAC REAL_LE_LMUL THEN ASM_REWRITE_TAC[REAL_ABS_POS] THEN
    UNDISCH_TAC `&0 <= (&1 + e) + e` THEN REAL_ARITH_TAC]);;
