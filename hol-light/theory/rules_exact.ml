(* The rules on exactness, in the form of their steps. *)

(* Applies the lemma to the goal's variables of the same names. The assumptions give its premise,
   and a part of its conclusion gives the goal. *)
let EXACTNESS_TAC (lemma : thm) : tactic =
  REPEAT STRIP_TAC THEN MP_TAC(SPEC_ALL lemma) THEN REWRITE_TAC[rounds_to] THEN
  (ANTS_TAC THENL [GRID_TAC; STRIP_TAC]) THEN
  TRY(FIRST_X_ASSUM(fun th -> FIRST_ASSUM(ASSUME_TAC o MP th))) THEN GRID_TAC;;

(* Spells out a rule with these premises, once for each pair of a condition and a claim. *)
let CLAUSES_OF (premises : term) (claims : term list) : term =
  let rec ending claim tm =
    if is_imp tm then mk_imp(lhand tm,ending claim (rand tm))
    else mk_imp(mk_conj(tm,lhand claim),rand claim) in
  list_mk_conj(map (fun claim -> let tm = ending claim premises in list_mk_forall(frees tm,tm))
                   claims);;

let RULE_SHORT_ERROR = prove
 (`!p d a r k n. r = rounded (Format_floatx p) d a ==> is_flt k a
                 ==> &1 <= p /\ &1 <= n /\ (k - p <= n \/ to_nearest d /\ k - p - &1 <= n)
                 ==> is_flt n (r - a)`,
  REPEAT GEN_TAC THEN MP_TAC(SPEC_ALL SHORT_ERROR) THEN REWRITE_TAC[rounds_to] THEN CONV_TAC TAUT);;

let RULE_SUM_ERROR = prove
 (`!p d a b s j k n. s = rounded (Format_floatx p) d (a + b) ==> is_flt j a ==> is_flt k b
                     ==> to_nearest d /\ &1 <= p /\ j <= p /\ k <= p /\ p <= n
                     ==> is_flt n (s - (a + b))`,
  EXACTNESS_TAC SUM_ERROR);;

let RULE_FAST_TWO_SUM = prove
 (`(!p d a b s i j n. s = rounded (Format_floatx p) d (a + b) ==> is_flt i a ==> is_flt j b
                      ==> &0 <= abs a - abs b ==> &1 <= p /\ i <= p /\ j <= p /\ p <= n
                      ==> is_flt n (s - a)) /\
   (!p d a b s i j k m n. s = rounded (Format_floatx p) d (a + b) ==> is_flt i a ==> is_flt j b
                          ==> is_fix k a ==> abs b < dyadic 1 m
                          ==> &1 <= p /\ i <= p /\ j <= p /\ m <= k + p /\ p <= n
                          ==> is_flt n (s - a))`,
  REWRITE_TAC[REAL_SUB_LE; GSYM DYADIC_POWER2] THEN CONJ_TAC THENL
   [EXACTNESS_TAC FAST_TWO_SUM; EXACTNESS_TAC FAST_TWO_SUM_GRID]);;

let RULE_TWO_SUM = prove
 (CLAUSES_OF
   `s = rounded (Format_floatx p) d (a + b) ==> is_flt j a ==> is_flt k b
    ==> z = rounded (Format_floatx p) d' (s - a) ==> to_nearest d /\ &1 <= p /\ j <= p /\ k <= p`
   [`p <= n ==> is_flt n (s - z)`; `p <= n ==> is_flt n (b - z)`],
  EXACTNESS_TAC TWO_SUM);;

let RULE_QUOTIENT_REMAINDER = prove
 (`!p d a b q j k n. q = rounded (Format_floatx p) d (a / b) ==> is_flt j a ==> is_flt k b
                     ==> ~(b = &0) ==> &1 <= p /\ j <= p /\ k <= p /\ p <= n
                     ==> is_flt n (q * b - a)`,
  EXACTNESS_TAC QUOTIENT_REMAINDER);;

let RULE_ROOT_REMAINDER = prove
 (`!p d a r k n. r = rounded (Format_floatx p) d (sqrt a) ==> is_flt k a ==> &0 <= a
                 ==> to_nearest d /\ &2 <= p /\ k <= p /\ p <= n ==> is_flt n (r * r - a)`,
  EXACTNESS_TAC ROOT_REMAINDER);;

let RULE_VELTKAMP = prove
 (CLAUSES_OF
   `g = rounded (Format_floatx p) d (c * a) ==> c = dyadic 1 s + dyadic 1 (&0) ==> is_flt k a
    ==> t = rounded (Format_floatx p) d' (g - a)
    ==> to_nearest d /\ to_nearest d' /\ &1 <= s /\ s < p /\ k <= p`
   [`p - s <= n ==> is_flt n (g - t)`;
    `&1 <= n /\ s - &1 <= n ==> is_flt n (g - t - a)`;
    `p - s = q ==> abs(g - t - a) = abs(rounded (Format_floatx q) Round_ne a - a)`],
  REWRITE_TAC[GSYM DYADIC_NUM] THEN REWRITE_TAC[GSYM DYADIC_POWER2; GSYM is_half] THEN
  REPEAT STRIP_TAC THEN UNDISCH_THEN `c = power2 s + &1` SUBST_ALL_TAC THEN
  TRY(UNDISCH_THEN `p - s:int = q` (SUBST1_TAC o SYM)) THEN EXACTNESS_TAC VELTKAMP);;

let RULE_DEKKER = prove
 (CLAUSES_OF
   `r = rounded (Format_floatx p) d (a * b) ==> is_flt i a ==> is_flt j b
    ==> abs(h - a) = abs(rounded (Format_floatx m) Round_ne a - a) ==> is_flt k h
    ==> abs(g - b) = abs(rounded (Format_floatx n) Round_ne b - b) ==> is_flt l g
    ==> i <= p /\ j <= p /\ k <= m /\ l <= n /\ &2 <= m /\ m < p /\ &2 <= n /\ n < p`
   [`p <= q ==> is_flt q (h * g - r)`;
    `p <= q ==> is_flt q (h * b - r)`;
    `p <= q ==> is_flt q ((a * b - r) - (a - h) * (b - g))`;
    `p <= q /\ m:int = n ==> is_flt q (h * (b - g) + (a - h) * g)`],
  REWRITE_TAC[GSYM is_half] THEN EXACTNESS_TAC DEKKER);;
