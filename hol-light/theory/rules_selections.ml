(* The rules on min, max and if. *)

let RULE_SELECT = prove
 (`(!p a b:real. p ==> (if p then a else b) = a) /\
   (!p a b:real. ~p ==> (if p then a else b) = b) /\
   (!a b. a - b <= &0 ==> min a b = a) /\ (!a b. a - b <= &0 ==> max a b = b) /\
   (!a b. &0 <= a - b ==> min a b = b) /\ (!a b. &0 <= a - b ==> max a b = a)`,
  SIMP_TAC[] THEN CLAUSES_TAC THEN REAL_ARITH_TAC);;

let SELECTION_RANGE = prove
 (`(!a b. a = min a b \/ b = min a b) /\ (!a b. a = max a b \/ b = max a b) /\
   (!p a b:real. a = (if p then a else b) \/ b = (if p then a else b)) /\
   (!a b c. a <= c ==> min a b <= c) /\ (!a b c. b <= c ==> min a b <= c) /\
   (!a b c. c <= a ==> c <= max a b) /\ (!a b c. c <= b ==> c <= max a b)`,
  CLAUSES_TAC THEN (COND_CASES_TAC THEN REWRITE_TAC[] ORELSE REAL_ARITH_TAC));;

(* The weight of x in a mean z of x and y. *)
let mean_weight = new_definition
 `mean_weight z x y = if x = y then &0 else (z - y) / (x - y)`;;

let MEAN_WEIGHT = prove
 (`!z x y. min x y <= z /\ z <= max x y
           ==> &0 <= mean_weight z x y /\ mean_weight z x y <= &1 /\
               z = mean_weight z x y * x + (&1 - mean_weight z x y) * y`,
  REPEAT STRIP_TAC THEN REWRITE_TAC[mean_weight] THEN COND_CASES_TAC THEN
  ASM_SIMP_TAC[REAL_ARITH `s * x + (&1 - s) * y = y + s * (x - y)`; REAL_DIV_RMUL; REAL_SUB_0] THEN
  TRY(ASM_REAL_ARITH_TAC) THEN
  (FIRST_ASSUM(DISJ_CASES_TAC o MATCH_MP(REAL_ARITH `~(x = y) ==> &0 < x - y \/ &0 < y - x`)) THENL
    [ALL_TAC; ONCE_REWRITE_TAC[GSYM REAL_NEG_SUB] THEN
              REWRITE_TAC[real_div; REAL_INV_NEG; REAL_NEG_MUL2] THEN REWRITE_TAC[GSYM real_div]])
  THEN ASM_SIMP_TAC[REAL_LE_LDIV_EQ; REAL_LE_RDIV_EQ] THEN ASM_REAL_ARITH_TAC);;

(* In a sweep, the deviation of a selection is that of the operand that it takes, or a mean of
   both. The operands have the computed values a and b, and the ideal values c and d. *)
let SELECTION_TAKEN = LINEAR_CLAUSES
 `(!a b. a <= b ==> min a b = a) /\ (!a b. b <= a ==> min a b = b) /\
  (!a b. b <= a ==> max a b = a) /\ (!a b. a <= b ==> max a b = b)`;;

let SELECTION_ABSOLUTE = LINEAR_CLAUSES
 `(!a b c d. min (a - c) (b - d) <= min a b - min c d /\
             min a b - min c d <= max (a - c) (b - d)) /\
  (!a b c d. min (a - c) (b - d) <= max a b - max c d /\
             max a b - max c d <= max (a - c) (b - d))`;;

let SELECTION_RELATIVE = prove
 (`(!a b c d x y. a = c * (&1 + x) ==> b = d * (&1 + y) ==> &0 < a ==> &0 < b ==> &0 < c ==> &0 < d
                  ==> min x y <= (min a b - min c d) / min c d /\
                      (min a b - min c d) / min c d <= max x y) /\
   (!a b c d x y. a = c * (&1 + x) ==> b = d * (&1 + y) ==> &0 < a ==> &0 < b ==> &0 < c ==> &0 < d
                  ==> min x y <= (max a b - max c d) / max c d /\
                      (max a b - max c d) / max c d <= max x y)`,
  SUBSTITUTE_TAC THEN REPEAT DISCH_TAC THEN
  HAVE_TAC `&0 < &1 + x /\ &0 < &1 + y` (ASM_MESON_TAC[REAL_LT_MUL_EQ]) THEN
  HAVE_TAC `(c * (&1 + x) <= d * (&1 + x) <=> c <= d) /\
            (c * (&1 + y) <= d * (&1 + y) <=> c <= d) /\
            (c * x <= c * y <=> x <= y) /\ (d * x <= d * y <=> x <= y)`
           (ASM_SIMP_TAC[REAL_LE_RMUL_EQ; REAL_LE_LMUL_EQ]) THEN
  REPLICATE_TAC 4 (POP_ASSUM MP_TAC) THEN
  ASM_SIMP_TAC[REAL_LE_LDIV_EQ; REAL_LE_RDIV_EQ; REAL_LT_MIN; REAL_LT_MAX] THEN
  REWRITE_TAC[real_min; real_max] THEN
  MAP_EVERY BOOL_CASES_TAC [`c <= d`; `x <= y`] THEN REWRITE_TAC[] THEN REAL_ARITH_TAC);;

(* The relative deviation of a mean, of the operand taken, and of a function of an exact operand. *)
let SELECTION_ERROR = prove
 (`(!v w x. (v - w) / w = x ==> ~(w = &0) ==> v = w * (&1 + x)) /\
   (!v w x a c. v = a ==> w = c ==> a = c * (&1 + x) ==> v = w * (&1 + x)) /\
   (!(f:real->real) a c x. a = c * (&1 + x) ==> x = &0 ==> f a = f c * (&1 + &0))`,
  SIMP_TAC[REAL_ADD_RID; REAL_MUL_RID] THEN CONV_TAC REAL_FIELD);;
