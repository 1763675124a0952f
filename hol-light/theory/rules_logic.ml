(* The rules of logic. Here and in the other rule files, a theorem has one conjunct for each form of
   the rule, with the premises in order and any condition on exponents last. *)

(* The atom a -/ b in [lo, hi], and the claim REL. *)
let relative_within = new_definition
 `relative_within a b lo hi <=> ?e. lo <= e /\ e <= hi /\ a = b * (&1 + e)`;;

let CLAUSES_TAC : tactic = REPEAT CONJ_TAC THEN REPEAT GEN_TAC;;

let LINEAR_CLAUSES (clauses : term) : thm = prove(clauses, CLAUSES_TAC THEN REAL_ARITH_TAC);;

let TAUT_CLAUSES (clauses : term) : thm = prove(clauses, CLAUSES_TAC THEN CONV_TAC TAUT);;

let RULE_GIVEN = TAUT_CLAUSES `!p. p ==> p`;;

let RULE_SUPPOSE = TAUT_CLAUSES `!p. p ==> p`;;

let RULE_OTHERWISE = prove
 (`(!p. p \/ ~p) /\ (!p. ~p \/ p) /\ (!a m. a <= m \/ m <= a)`,
  REWRITE_TAC[REAL_LE_TOTAL] THEN CLAUSES_TAC THEN CONV_TAC TAUT);;

let RULE_CASES = TAUT_CLAUSES `!p q r. p \/ q ==> (p ==> r) ==> (q ==> r) ==> r`;;

let RULE_ABSURD = TAUT_CLAUSES `!p. F ==> p`;;

let RULE_CLASH = TAUT_CLAUSES `!p. p ==> ~p ==> F`;;

let RULE_COMPONENT = TAUT_CLAUSES
 `(!p. ~p ==> ~p) /\ (!p. ~ ~p ==> p) /\
  (!p q. p /\ q ==> p) /\ (!p q. p /\ q ==> q) /\
  (!p q. ~(p \/ q) ==> ~p) /\ (!p q. ~(p \/ q) ==> ~q) /\
  (!p q. ~(p ==> q) ==> p) /\ (!p q. ~(p ==> q) ==> ~q)`;;

let RULE_RESOLVE = TAUT_CLAUSES
 `(!p q. ~(p /\ q) ==> p ==> ~q) /\ (!p q. ~(p /\ q) ==> q ==> ~p) /\
  (!p q. p \/ q ==> ~p ==> q) /\ (!p q. p \/ q ==> ~q ==> p) /\
  (!p q. (p ==> q) ==> p ==> q) /\ (!p q. (p ==> q) ==> ~q ==> ~p)`;;

let RULE_COMBINE = TAUT_CLAUSES
 `(!p. ~p ==> ~p) /\ (!p. p ==> ~ ~p) /\
  (!p q. p ==> q ==> p /\ q) /\ (!p q. ~p ==> ~(p /\ q)) /\ (!p q. ~q ==> ~(p /\ q)) /\
  (!p q. p ==> p \/ q) /\ (!p q. q ==> p \/ q) /\ (!p q. ~p ==> ~q ==> ~(p \/ q)) /\
  (!p q. ~p ==> (p ==> q)) /\ (!p q. q ==> (p ==> q)) /\ (!p q. p ==> ~q ==> ~(p ==> q))`;;

let RULE_HYPOTHESIS = prove
 (`(!p. p ==> p) /\
   (!a b. ~(a = b) ==> ~(a - b = &0)) /\
   (!a k j. is_fix j a ==> k <= j ==> is_fix k a) /\
   (!a k j. is_flt j a ==> j <= k ==> is_flt k a) /\
   (!a b lo hi l h. relative_within a b lo hi ==> l <= lo ==> hi <= h
                    ==> relative_within a b l h)`,
  REWRITE_TAC[REAL_SUB_0; IMP_IMP; IS_FIX_WEAKEN; IS_FLT_WEAKEN] THEN
  REWRITE_TAC[relative_within] THEN REPEAT STRIP_TAC THEN EXISTS_TAC `e:real` THEN
  ASM_REWRITE_TAC[] THEN POP_ASSUM_LIST(MAP_EVERY MP_TAC o filter (not o is_eq o concl)) THEN
  REAL_ARITH_TAC);;

let RULE_EXCLUDE = LINEAR_CLAUSES
 `(!a l h. ~(l <= a /\ a <= h) ==> l <= a ==> h <= a) /\
  (!a l h. ~(l <= a /\ a <= h) ==> a <= h ==> a <= l) /\
  (!a b. ~(a <= b) ==> b <= a)`;;

let RULE_DECIDE = LINEAR_CLAUSES
 `(!a b c. a <= b ==> b <= c ==> a <= c) /\
  (!a b c. a <= b ==> b < c ==> ~(c <= a)) /\
  (!a b c. a < b ==> b <= c ==> ~(c <= a)) /\
  (!a b. ~(b <= a) ==> a < b) /\
  (!a b. ~(a - b = &0) ==> ~(a = b))`;;
