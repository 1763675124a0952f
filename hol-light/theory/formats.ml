(* Number formats: fixed<e>, float<p,e>, and float<p>, which has no least exponent. *)

let number_format_INDUCT,number_format_RECURSION = define_type
 "number_format = Format_fixed int | Format_float int int | Format_floatx int";;

let representable = new_recursive_definition number_format_RECURSION
 `(representable (Format_fixed e) x <=> is_fix e x) /\
  (representable (Format_float p e) x <=> is_fix e x /\ is_flt p x) /\
  (representable (Format_floatx p) x <=> is_flt p x)`;;

let valid_format = new_recursive_definition number_format_RECURSION
 `(valid_format (Format_fixed e) <=> T) /\
  (valid_format (Format_float p e) <=> &1 <= p) /\
  (valid_format (Format_floatx p) <=> &1 <= p)`;;

(* The exponent of the last place in the binade n. *)
let last_place = new_recursive_definition number_format_RECURSION
 `last_place (Format_fixed e) n = e /\
  last_place (Format_float p e) n = max e (n - p) /\
  last_place (Format_floatx p) n = n - p`;;

let FORMAT_CASES_TAC : tactic =
  MATCH_MP_TAC number_format_INDUCT THEN REPEAT CONJ_TAC THENL
   [X_GEN_TAC `e:int`; MAP_EVERY X_GEN_TAC [`p:int`; `e:int`]; X_GEN_TAC `p:int`] THEN
  REWRITE_TAC[representable; valid_format; last_place];;

let LAST_PLACE_MONO = prove
 (`!f m n. m <= n ==> last_place f m <= last_place f n`,
  FORMAT_CASES_TAC THEN INT_ARITH_TAC);;

let LAST_PLACE_STEP = prove
 (`!f m n. valid_format f /\ last_place f m < last_place f n
           ==> m <= n - &1 /\ last_place f n <= n - &1`,
  FORMAT_CASES_TAC THEN INT_ARITH_TAC);;

let REPRESENTABLE_0 = prove
 (`!f. representable f (&0)`,
  FORMAT_CASES_TAC THEN REWRITE_TAC[IS_FIX_0; IS_FLT_0]);;

let REPRESENTABLE_NEG = prove
 (`!f x. representable f (--x) <=> representable f x`,
  FORMAT_CASES_TAC THEN REWRITE_TAC[IS_FIX_NEG; IS_FLT_NEG]);;

let IS_FIX_MAX = prove
 (`!j k x. is_fix (max j k) x <=> is_fix j x /\ is_fix k x`,
  REPEAT GEN_TAC THEN REWRITE_TAC[INT_MAX] THEN
  MP_TAC(SPECL [`j:int`; `k:int`; `x:real`] IS_FIX_WEAKEN) THEN
  MP_TAC(SPECL [`k:int`; `j:int`; `x:real`] IS_FIX_WEAKEN) THEN
  MP_TAC(SPECL [`k:int`; `j:int`] INT_LE_TOTAL) THEN
  COND_CASES_TAC THEN ASM_REWRITE_TAC[] THEN CONV_TAC TAUT);;

let REPRESENTABLE_BINADE = prove
 (`!f x. representable f x <=> is_fix (last_place f (binade x)) x`,
  FORMAT_CASES_TAC THEN REWRITE_TAC[IS_FIX_MAX; IS_FLT_BINADE]);;

let REPRESENTABLE_OF_FIX = prove
 (`!f n x. valid_format f /\ is_fix (last_place f n) x /\ abs x <= power2(max n (last_place f n))
           ==> representable f x`,
  FORMAT_CASES_TAC THEN REPEAT GEN_TAC THEN STRIP_TAC THEN ASM_REWRITE_TAC[] THENL
   [CONJ_TAC THENL [RULE_ASSUM_TAC(REWRITE_RULE[IS_FIX_MAX]) THEN ASM_REWRITE_TAC[]; ALL_TAC] THEN
    MATCH_MP_TAC IS_FLT_OF_FIX THEN EXISTS_TAC `max e (n - p):int`;
    MATCH_MP_TAC IS_FLT_OF_FIX THEN EXISTS_TAC `n - p:int`] THEN
  ASM_REWRITE_TAC[] THEN
  POP_ASSUM(MATCH_MP_TAC o MATCH_MP(REWRITE_RULE[IMP_CONJ] REAL_LE_TRANS)) THEN
  REWRITE_TAC[POWER2_LE] THEN UNDISCH_TAC `&1:int <= p` THEN INT_ARITH_TAC);;
