(* Tactics for arguments on grids and powers of two. A proof states its facts in turn; whatever
   comes down to comparing exponents is left to GRID_TAC. *)

(* Proves a goal on integers from the assumptions on integers. *)
let EXPONENT_TAC : tactic =
  let rec on_integers tm =
    if is_neg tm then on_integers(rand tm) else can lhand tm && type_of(rand tm) = `:int` in
  POP_ASSUM_LIST(MAP_EVERY MP_TAC o filter (on_integers o concl)) THEN INT_ARITH_TAC;;

let POWER2_BOUNDS = prove
 (`(!j k x. abs x <= power2 j ==> j <= k ==> abs x <= power2 k) /\
   (!j k x. abs x < power2 j ==> j <= k ==> abs x <= power2 k) /\
   (!j k x. abs x < power2 j ==> j <= k ==> abs x < power2 k) /\
   (!j k x. power2 j <= abs x ==> k <= j ==> power2 k <= abs x) /\
   (!j k x. ~(abs x < power2 j) ==> k <= j ==> power2 k <= abs x) /\
   (!j k x. is_fix j x ==> k <= j ==> is_fix k x) /\
   (!j k x. is_flt j x ==> j <= k ==> is_flt k x)`,
  REWRITE_TAC[IMP_IMP; IS_FIX_WEAKEN; IS_FLT_WEAKEN] THEN REWRITE_TAC[GSYM POWER2_LE] THEN
  CLAUSES_TAC THEN SPEC_TAC(`abs x`,`y:real`) THEN REAL_ARITH_TAC);;

let POWER2_SUM_BOUND = prove
 (`!k x y. abs x <= power2(k - &1) /\ abs y <= power2(k - &1)
           ==> abs(x + y) <= power2 k /\ abs(x - y) <= power2 k`,
  REPEAT GEN_TAC THEN SUBST1_TAC(SPEC `k:int` POWER2_PRED) THEN REAL_ARITH_TAC);;

let POWER2_PRODUCT_BOUND = prove
 (`!j k x y. abs x <= power2 j /\ abs y <= power2 k ==> abs(x * y) <= power2(j + k)`,
  SIMP_TAC[REAL_ABS_MUL; POWER2_ADD; REAL_LE_MUL2; REAL_ABS_POS]);;

let POWER2_TWICE_LE = prove
 (`!j k. j < k ==> &2 * power2 j <= power2 k`,
  REWRITE_TAC[GSYM POWER2_SUCC; POWER2_LE; INT_LT_DISCRETE]);;

(* Proves a conjunction of assumptions, of comparisons of exponents or of their powers, and of grids
   and bounds that follow from those assumed of a term, of its addends, or of its two factors. *)
let GRID_TAC : tactic =
  let times = `( * ):real->real->real` and size = `abs:real->real`
  and weakenings = CONJUNCTS POWER2_BOUNDS
  and splits =
    map MATCH_MP_TAC
     ([IS_FIX_ADD; IS_FIX_SUB; IS_FIX_POWER2; POWER2_MONO; POWER2_TWICE_LE] @
      map (DISCH_ALL o C I (UNDISCH(SPEC_ALL POWER2_SUM_BOUND))) [CONJUNCT1; CONJUNCT2]) in
  let weaken_tac th =
    FIRST(mapfilter (fun lemma -> MATCH_MP_TAC(MATCH_MP lemma th)) weakenings) THEN EXPONENT_TAC in
  let product_tac (assumptions,goal) =
    let x,y = dest_binop times (find_term (is_binop times) goal)
    and is_about tm fact = can lhand fact && (rand fact = tm || lhand fact = mk_comb(size,tm)) in
    let about tm = filter (is_about tm o concl) (map snd assumptions) in
    let products lemma = mapfilter (MATCH_MP lemma) (allpairs CONJ (about x) (about y)) in
    FIRST (map weaken_tac (products IS_FIX_MUL @ products POWER2_PRODUCT_BOUND))
          (assumptions,goal) in
  let rec grid_tac (_,goal as state) =
   (if is_conj goal then CONJ_TAC THEN grid_tac else
    FIRST_ASSUM ACCEPT_TAC ORELSE
    (if type_of(rand goal) = `:int` then EXPONENT_TAC else
     FIRST_ASSUM weaken_tac ORELSE MATCH_ACCEPT_TAC POWER2_POS ORELSE
     (FIRST splits THEN grid_tac) ORELSE product_tac)) state in
  grid_tac;;

let HAVE_TAC (fact : term) (proof : tactic) : tactic =
  SUBGOAL_THEN fact STRIP_ASSUME_TAC THENL [proof THEN NO_TAC; ALL_TAC];;

(* Assumes the conclusion of an instance of the lemma, whose premise GRID_TAC proves. *)
let INSTANCE_TAC (lemma : thm) (terms : term list) : tactic =
  MP_TAC(SPECL terms lemma) THEN ANTS_TAC THENL [GRID_TAC; STRIP_TAC];;

(* The goal is a linear consequence of these facts, which GRID_TAC proves. *)
let FROM_TAC (facts : term) : tactic =
  SUBGOAL_THEN facts MP_TAC THENL [GRID_TAC; REAL_ARITH_TAC];;
