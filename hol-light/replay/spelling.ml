(* Formulas that differ only in how they are grouped or spelt. *)

module Ulpine_spelling = struct

open Ulpine_inference

(* Groups /\ and \/ to the right, as a statement writes them, and converts each atom. *)
let rec regroup =
  let conjunction = rule(TAUT_CLAUSES `!p q r. (p /\ q) /\ r <=> p /\ q /\ r`)
  and disjunction = rule(TAUT_CLAUSES `!p q r. (p \/ q) \/ r <=> p \/ q \/ r`) in
  fun atom tm ->
    match head tm with
      "/\\" | "\\/" when head(lhand tm) = head tm ->
        let rotate = if is_conj tm then conjunction else disjunction in
        let th = rotate [lhand(lhand tm); rand(lhand tm); rand tm] [] in
        TRANS th (regroup atom (rand(concl th)))
    | "/\\" | "\\/" | "==>" -> BINOP_CONV (regroup atom) tm
    | "~" -> RAND_CONV (regroup atom) tm
    | _ -> atom tm

(* Proves a formula from one of the theorems, which may be grouped or spelt otherwise. *)
let one_of spelling theorems =
  let regrouped = map (CONV_RULE(regroup spelling)) theorems in
  fun tm ->
    let th = regroup spelling tm in
    try EQ_MP (SYM th) (find (aconv (rand(concl th)) o concl) regrouped)
    with Failure _ -> failwith "Ulpine: the proof speaks of a formula that the statement lacks"

(* Gives all the spellings of an atom one form. Whether s - t <= &0 is shown as s <= t depends on
   the script, so the statement's atoms and the proof's both lose such differences. *)
let rec common_spelling =
  let equations = map SPEC_ALL (CONJUNCTS SPELLINGS) in
  fun tm ->
    let instance th = INST (bind (lhand(concl th)) tm []) th in
    match tryfind instance equations with
      th -> CONV_RULE (RAND_CONV(regroup common_spelling)) th
    | exception Failure _ -> REFL tm

end;;
