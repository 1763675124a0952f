(* Veltkamp's splitting of a float, and Dekker's product of two that are split. *)

(* h is as near to a as q bits can be. *)
let is_half = new_definition
 `is_half q h a <=> abs(h - a) = abs(rounded (Format_floatx q) Round_ne a - a)`;;

let IS_HALF_0 = prove
 (`!q h. is_half q h (&0) <=> h = &0`,
  REWRITE_TAC[is_half; ROUNDED_0; REAL_SUB_RZERO; REAL_ABS_NUM; REAL_ABS_ZERO]);;

(* Names r, the a rounded to q bits. *)
let HALF_TAC : tactic =
  HAVE_TAC `to_nearest Round_ne /\ rounds_to q Round_ne a (rounded (Format_floatx q) Round_ne a)`
           (ASM_REWRITE_TAC[rounds_to; to_nearest]) THEN
  ABBREV_TAC `r = rounded (Format_floatx q) Round_ne a` THEN POP_ASSUM(K ALL_TAC);;

let IS_HALF_INTRO = prove
 (`!q n h a. &1 <= q /\ power2(n - &1) <= abs a /\ abs a <= power2 n /\ is_fix (n - q) h /\
             abs(h - a) <= power2(n - q - &1)
             ==> is_half q h a /\ is_flt q h`,
  REWRITE_TAC[is_half] THEN REPEAT STRIP_TAC THENL
   [HALF_TAC THEN ROUNDING_TAC `r:real` ROUNDS_TO_GRID [`n:int`] THEN
    ROUNDING_TAC `r:real` ROUNDS_TO_HALF_ERROR [`n:int`] THEN
    MP_TAC(SPECL [`n - q:int`; `r:real`; `h:real`] IS_FIX_GAP) THEN
    MP_TAC(SPECL [`n - q:int`; `h:real`; `r:real`] IS_FIX_GAP) THEN ASM_REWRITE_TAC[];
    MATCH_MP_TAC IS_FLT_OF_FIX_GAP THEN EXISTS_TAC `n:int` THEN ASM_REWRITE_TAC[]] THEN
  SUBST1_TAC(SPEC `n - q:int` POWER2_PRED) THENL
   [FROM_TAC `abs(h - a) <= power2(n - q - &1) /\ abs(r - a) <= power2(n - q - &1)`;
    FROM_TAC `abs(h - a) <= power2(n - q - &1) /\ abs a <= power2 n /\ &0 < power2(n - q - &1)`]);;

let IS_HALF_ELIM = prove
 (`!q n h a. is_half q h a /\ is_flt q h /\ &1 <= q /\ power2(n - &1) <= abs a /\ abs a <= power2 n
             ==> is_fix (n - q) h /\ abs h <= power2 n /\ abs(h - a) <= power2(n - q - &1) /\
                 abs(a - h) <= power2(n - q - &1)`,
  REWRITE_TAC[is_half] THEN REPEAT GEN_TAC THEN STRIP_TAC THEN HALF_TAC THEN
  ROUNDING_TAC `r:real` ROUNDS_TO_HALF_ERROR [`n:int`] THEN
  SUBST1_TAC(SPECL [`a:real`; `h:real`] REAL_ABS_SUB) THEN ASM_REWRITE_TAC[] THEN
  HAVE_TAC `!k. abs(h - a) <= abs(abs a - power2 k)`
   (GEN_TAC THEN ASM_REWRITE_TAC[] THEN INSTANCE_TAC IS_FLT_POWER2 [`q:int`; `k:int`] THEN
    HAVE_TAC `is_flt q (--power2 k)` (ASM_REWRITE_TAC[IS_FLT_NEG]) THEN
    MAP_EVERY (fun y -> ROUNDING_TAC `r:real` ROUNDS_TO_NEAREST [y] THEN POP_ASSUM MP_TAC)
              [`power2 k`; `--power2 k`] THEN
    SPEC_TAC(`abs(r - a)`,`e:real`) THEN REAL_ARITH_TAC) THEN
  CONJ_TAC THENL
   [MATCH_MP_TAC IS_FIX_OF_FLT THEN CONJ_TAC THENL [GRID_TAC; ALL_TAC] THEN
    POP_ASSUM(MP_TAC o SPEC `n - &1:int`) THEN FROM_TAC `power2(n - &1) <= abs a`;
    POP_ASSUM(MP_TAC o SPEC `n:int`) THEN FROM_TAC `abs a <= power2 n`]);;

(* g - a is 2^s a, up to an error that does not take it out of that binade. *)
let VELTKAMP_BINADE = prove
 (`!p d a g s n. rounds_to p d ((power2 s + &1) * a) g /\ to_nearest d /\ &1 <= s /\ s < p /\
                 is_flt p a /\ power2(n - &1) <= abs a /\ abs a < power2 n
                 ==> is_fix ((n + s) - p) g /\ power2((n + s) - &1) <= abs(g - a) /\
                     abs(g - a) <= power2(n + s)`,
  REPEAT GEN_TAC THEN ABBREV_TAC `x = (power2 s + &1) * a` THEN STRIP_TAC THEN
  HAVE_TAC `abs x = abs a * power2 s + abs a /\ abs(x - a) = abs a * power2 s`
   (EXPAND_TAC "x" THEN REWRITE_TAC[REAL_ARITH `(c + &1) * a - a = c * a`; REAL_ABS_MUL] THEN
    SIMP_TAC[POWER2_ABS; POWER2_POS; REAL_ARITH `&0 < c ==> abs(c + &1) = c + &1`] THEN
    REAL_ARITH_TAC) THEN
  let scaled_tac fact =
    HAVE_TAC fact (REWRITE_TAC[INT_ARITH `(n + s) - p:int = (n - p) + s`; POWER2_ADD] THEN
                   ASM_SIMP_TAC[GSYM REAL_ADD_RDISTRIB; REAL_LE_RMUL_EQ; POWER2_POS]) in
  INSTANCE_TAC IS_FLT_GAP [`p:int`; `n:int`; `a:real`] THEN
  scaled_tac `power2((n + s) - &1) <= abs a * power2 s /\
              abs a * power2 s + power2((n + s) - p) <= power2(n + s)` THEN
  HAVE_TAC `power2((n + s) - &1) <= abs x /\ abs x <= power2((n + s) + &1)`
   (REWRITE_TAC[POWER2_SUCC; ASSUME `abs x = abs a * power2 s + abs a`] THEN
    FROM_TAC `power2((n + s) - &1) <= abs a * power2 s /\ abs a <= power2(n + s) /\
              abs a * power2 s + power2((n + s) - p) <= power2(n + s) /\
              &0 < power2((n + s) - p)`) THEN
  ROUNDING_TAC `g:real` ROUNDS_TO_GRID [`n + s:int`] THEN
  ROUNDING_TAC `g:real` ROUNDS_TO_HALF_ERROR [`(n + s) + &1:int`] THEN
  HAVE_TAC `abs(g - x) <= power2((n + s) - p)` GRID_TAC THEN ASM_REWRITE_TAC[] THEN CONJ_TAC THENL
   [ALL_TAC;
    FROM_TAC `abs(g - x) <= power2((n + s) - p) /\ abs(x - a) = abs a * power2 s /\
              abs a * power2 s + power2((n + s) - p) <= power2(n + s)`] THEN
  MP_TAC(ASSUME `power2(n - &1) <= abs a`) THEN GEN_REWRITE_TAC LAND_CONV [REAL_LE_LT] THEN
  STRIP_TAC THENL
   [INSTANCE_TAC IS_FIX_OF_FLT [`p:int`; `n:int`; `a:real`] THEN
    INSTANCE_TAC IS_FIX_ABS_GAP [`n - p:int`; `n - &1:int`; `a:real`] THEN
    scaled_tac `power2((n + s) - &1) + power2((n + s) - p) <= abs a * power2 s` THEN
    FROM_TAC `abs(g - x) <= power2((n + s) - p) /\ abs(x - a) = abs a * power2 s /\
              power2((n + s) - &1) + power2((n + s) - p) <= abs a * power2 s`;
    ALL_TAC] THEN
  HAVE_TAC `abs x = power2((n - &1) + s) + power2(n - &1)` (ASM_REWRITE_TAC[POWER2_ADD]) THEN
  HAVE_TAC `is_flt p x`
   (ONCE_REWRITE_TAC[GSYM IS_FLT_ABS] THEN POP_ASSUM SUBST1_TAC THEN
    MATCH_MP_TAC IS_FLT_OF_FIX THEN EXISTS_TAC `n - &1:int` THEN
    MAP_EVERY (fun k -> ASSUME_TAC(MATCH_MP REAL_EQ_IMP_LE (SPEC k POWER2_ABS)))
              [`(n - &1) + s:int`; `n - &1:int`] THEN GRID_TAC) THEN
  ROUNDING_TAC `g:real` ROUNDS_TO_EXACT [] THEN ASM_REWRITE_TAC[]);;

let VELTKAMP = prove
 (`!p d d' a g t s. rounds_to p d ((power2 s + &1) * a) g /\ rounds_to p d' (g - a) t /\
                    to_nearest d /\ to_nearest d' /\ &1 <= s /\ s < p /\ is_flt p a
                    ==> is_half (p - s) (g - t) a /\ is_flt (p - s) (g - t) /\
                        is_flt (max (&1) (s - &1)) (g - t - a)`,
  REPEAT GEN_TAC THEN ASM_CASES_TAC `a = &0` THENL
   [ASM_SIMP_TAC[rounds_to; REAL_MUL_RZERO; ROUNDED_0; IMP_CONJ; REAL_SUB_REFL; IS_HALF_0;
                 IS_FLT_0];
    STRIP_TAC] THEN
  BINADE_TAC `a:real` `n:int` THEN
  INSTANCE_TAC VELTKAMP_BINADE [`p:int`; `d:round_direction`; `a:real`; `g:real`; `s:int`; `n:int`]
  THEN ROUNDING_TAC `t:real` ROUNDS_TO_GRID [`n + s:int`] THEN
  ROUNDING_TAC `t:real` ROUNDS_TO_HALF_ERROR [`n + s:int`] THEN
  HAVE_TAC `abs(g - t - a) <= power2((n + s) - p - &1)`
   (ASM_REWRITE_TAC[REAL_ARITH `g - t - a = --(t - (g - a))`; REAL_ABS_NEG]) THEN
  INSTANCE_TAC IS_HALF_INTRO [`p - s:int`; `n:int`; `g - t`; `a:real`] THEN ASM_REWRITE_TAC[] THEN
  INSTANCE_TAC IS_FIX_OF_FLT [`p:int`; `n:int`; `a:real`] THEN
  MATCH_MP_TAC IS_FLT_OF_FIX THEN EXISTS_TAC `n - p:int` THEN GRID_TAC);;

(* Each term is written as a sum of multiples of its grid, and as a sum of small errors. *)
let DEKKER = prove
 (`!p d a b r h g m n.
     rounds_to p d (a * b) r /\ is_flt p a /\ is_flt p b /\ is_half m h a /\ is_flt m h /\
     is_half n g b /\ is_flt n g /\ &2 <= m /\ m < p /\ &2 <= n /\ n < p
     ==> is_flt p (h * g - r) /\ is_flt p (h * b - r) /\
         is_flt p ((a * b - r) - (a - h) * (b - g)) /\
         (m = n ==> is_flt p (h * (b - g) + (a - h) * g))`,
  let IS_FLT_OF_FORMS = prove
   (`!k u v p x. x = u /\ x = v /\ &1 <= p /\ is_fix k u /\ abs v <= power2(p + k) ==> is_flt p x`,
    MESON_TAC[IS_FLT_OF_FIX]) in
  let forms_tac terms =
    MATCH_MP_TAC(SPECL terms IS_FLT_OF_FORMS) THEN
    REPLICATE_TAC 2 (CONJ_TAC THENL [REAL_ARITH_TAC; ALL_TAC]) THEN GRID_TAC in
  REPEAT GEN_TAC THEN ASM_CASES_TAC `a = &0 \/ b = &0` THENL
   [POP_ASSUM(DISJ_CASES_THEN SUBST1_TAC) THEN
    SIMP_TAC[rounds_to; IS_HALF_0; REAL_MUL_LZERO; REAL_MUL_RZERO; ROUNDED_0; REAL_SUB_REFL;
             REAL_ADD_LID; IS_FLT_0];
    POP_ASSUM(STRIP_ASSUME_TAC o REWRITE_RULE[DE_MORGAN_THM]) THEN STRIP_TAC] THEN
  BINADE_TAC `a:real` `i:int` THEN BINADE_TAC `b:real` `j:int` THEN
  HAVE_TAC `abs b <= power2 j /\ abs a <= power2 i` GRID_TAC THEN
  INSTANCE_TAC IS_FIX_OF_FLT [`p:int`; `i:int`; `a:real`] THEN
  INSTANCE_TAC IS_FIX_OF_FLT [`p:int`; `j:int`; `b:real`] THEN
  INSTANCE_TAC IS_HALF_ELIM [`m:int`; `i:int`; `h:real`; `a:real`] THEN
  INSTANCE_TAC IS_HALF_ELIM [`n:int`; `j:int`; `g:real`; `b:real`] THEN
  HAVE_TAC `power2((i - &1) + (j - &1)) <= abs(a * b)`
   (ASM_SIMP_TAC[POWER2_ADD; REAL_ABS_MUL; REAL_LE_MUL2; POWER2_NONNEGATIVE]) THEN
  ROUNDING_TAC `r:real` ROUNDS_TO_GRID [`i + j - &1:int`] THEN
  ROUNDING_TAC `r:real` ROUNDS_TO_ERROR [`i + j:int`] THEN
  HAVE_TAC `abs(a * b - r) <= power2((i + j) - p)` (ONCE_REWRITE_TAC[REAL_ABS_SUB] THEN GRID_TAC)
  THEN REPEAT STRIP_TAC THENL
   [forms_tac [`min (i - m + j - n) ((i + j) - p - &1):int`; `h * g - r`;
               `(h * (g - b) + (h - a) * b) + (a * b - r)`];
    forms_tac [`i - m + j - p:int`; `h * b - r`; `(h - a) * b + (a * b - r)`];
    forms_tac [`(i + j) - p - max m n:int`; `h * b + a * g - h * g - r`;
               `(a * b - r) - (a - h) * (b - g)`];
    forms_tac [`i - m + j - p:int`; `h * b + a * g - h * g - h * g`;
               `h * (b - g) + (a - h) * g`]]);;
