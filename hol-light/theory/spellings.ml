(* The ways in which a statement may show an atom. *)

(* The atom s // t in [lo, hi]. *)
let scaled_within = new_definition
 `scaled_within s t lo hi <=> ?k. lo <= k /\ k <= hi /\ s = k * t`;;

let SPELLINGS = prove
 (`(!s t. s >= t <=> t <= s) /\ (!s t. s < t <=> ~(t <= s)) /\ (!s t. s > t <=> ~(s <= t)) /\
   (!s t. s - t <= &0 <=> s <= t) /\ (!s t. &0 <= s - t <=> t <= s) /\
   (!s t lo hi. scaled_within s t lo hi <=> relative_within (s + t) t lo hi)`,
  REWRITE_TAC[scaled_within; relative_within; REAL_ARITH `s + t = t * (&1 + e) <=> s = e * t`] THEN
  CLAUSES_TAC THEN REAL_ARITH_TAC);;
