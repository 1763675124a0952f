(** The rule [law]: identities of the elementary functions. *)
From Ulpine Require Export Claim.

(** A term with two letters. *)
Inductive pattern :=
| Letter (is_first : bool) | Figure (n : Z) | Of (o : unary) (a : pattern)
| Joined (o : binary) (a b : pattern).

Inductive condition := Exceeds (is_first : bool) (n : Z) | Nonzero (a : pattern).

Record law := Law { left_side : pattern; right_side : pattern; conditions : list condition }.

Declare Scope law_scope.
Local Notation "- a" := (Of Negate a) : law_scope.
Local Infix "+" := (Joined Add) : law_scope.
Local Infix "-" := (Joined Subtract) : law_scope.
Local Infix "*" := (Joined Multiply) : law_scope.
Local Infix "/" := (Joined Divide) : law_scope.
Local Notation "f @ a" := (Of (Elementary f) a) (at level 20) : law_scope.
Local Bind Scope law_scope with pattern.
Arguments Law (_ _)%law_scope _.
Local Open Scope law_scope.

Definition laws :=
  let a := Letter true in
  let b := Letter false in
  let positive := [Exceeds true 0] in
  let both_positive := [Exceeds true 0; Exceeds false 0] in
  [Law (Exp @ (a + b)) (Exp @ a * Exp @ b) [];
   Law (Exp @ (- a)) (Figure 1 / Exp @ a) [];
   Law (Exp2 @ a) (Exp @ (a * Log @ Figure 2)) [];
   Law (Expm1 @ a) (Exp @ a - Figure 1) [];
   Law (Sinh @ a) ((Exp @ a - Exp @ (- a)) / Figure 2) [];
   Law (Cosh @ a) ((Exp @ a + Exp @ (- a)) / Figure 2) [];
   Law (Tanh @ a) (Sinh @ a / Cosh @ a) [];
   Law (Log @ (Exp @ a)) a [];
   Law (Exp @ (Log @ a)) a positive;
   Law (Log @ (a * b)) (Log @ a + Log @ b) both_positive;
   Law (Log @ (a / b)) (Log @ a - Log @ b) both_positive;
   Law (Log2 @ a) (Log @ a / Log @ Figure 2) positive;
   Law (Log10 @ a) (Log @ a / Log @ Figure 10) positive;
   Law (Log1p @ a) (Log @ (Figure 1 + a)) [Exceeds true (-1)];
   Law (Sin @ (a + b)) (Sin @ a * Cos @ b + Cos @ a * Sin @ b) [];
   Law (Cos @ (a + b)) (Cos @ a * Cos @ b - Sin @ a * Sin @ b) [];
   Law (Sin @ (- a)) (- (Sin @ a)) [];
   Law (Cos @ (- a)) (Cos @ a) [];
   Law (Atan @ (- a)) (- (Atan @ a)) [];
   Law (Cos @ a * Cos @ a) (Figure 1 - Sin @ a * Sin @ a) [];
   Law (Tan @ a) (Sin @ a / Cos @ a) [Nonzero (Cos @ a)]].

Local Close Scope law_scope.

Fixpoint pattern_value (x : bool -> R) e :=
  match e with
  | Letter k => x k
  | Figure n => IZR n
  | Of o a => unary_value o (pattern_value x a)
  | Joined o a b => binary_value o (pattern_value x a) (pattern_value x b)
  end.

Definition is_met x c := match c with Exceeds k n => IZR n < x k | Nonzero a => pattern_value x a <> 0 end.

Lemma laws_hold x :
  Forall (fun l => Forall (is_met x) (conditions l) ->
                   pattern_value x (left_side l) = pattern_value x (right_side l)) laws.
Proof.
  repeat constructor; cbn; intros C; repeat open_step; cbn [is_met] in *;
    auto using exp_plus, ln_exp, exp_ln, ln_mult, sin_plus, cos_plus, sin_neg, cos_neg, atan_opp.
  - rewrite exp_Ropp. lra.
  - unfold Rdiv. now rewrite ln_mult, ln_Rinv by auto using Rinv_0_lt_compat.
  - apply cos2.
Qed.

Section Tables.

Variable t : tables.

(** The term at the first place of a letter. *)
Fixpoint letter_in e i k :=
  match e, term_at t i with
  | Letter k', _ => if Bool.eqb k k' then Some i else None
  | Of _ a, Unary _ x => letter_in a x k
  | Joined _ a b, Binary _ x y => match letter_in a x k with None => letter_in b y k | found => found end
  | _, _ => None
  end.

Variable letters : bool -> id.

Fixpoint is_instance_of e i :=
  match e, term_at t i with
  | Letter k, _ => i == letters k
  | Figure n, Constant c => if constant_eq_dec c (Integer n) then true else false
  | Of o a, Unary o' x => if unary_eq_dec o o' then is_instance_of a x else false
  | Joined o a b, Binary o' x y =>
    if binary_eq_dec o o' then is_instance_of a x && is_instance_of b y else false
  | _, _ => false
  end.

Fixpoint are_given l (premises : list claim) :=
  match l, premises with
  | [], [] => true
  | Exceeds k n :: l, BND a A :: premises =>
    (a == letters k) && apart (Some (Dyadic n 0)) (lower A) && are_given l premises
  | Nonzero e :: l, NZR a :: premises => is_instance_of e a && are_given l premises
  | _, _ => false
  end.

Variable M : model t.
Let x k := value M (letters k).

Lemma instance_value e : forall i, is_instance_of e i = true -> value M i = pattern_value x e.
Proof.
  induction e; intros i H; cbn [is_instance_of] in H; repeat open_step; cbn [pattern_value]; unfold_terms;
    try easy; f_equal; auto.
Qed.

Lemma given_conditions l :
  forall premises, are_given l premises = true -> Forall (holds M) premises -> Forall (is_met x) l.
Proof.
  induction l as [|c l IH]; intros premises H P; [constructor|]. cbn [are_given] in H.
  repeat open_step; (constructor; [cbn [holds is_met] in *|eauto]).
  - eapply apart_less; [eassumption|unfold below, real; cbn; lra|].
    match goal with X : inside _ _ |- _ => apply X end.
  - erewrite <- instance_value; eassumption.
Qed.

End Tables.

Definition check_law : check := fun t premises c =>
  match c with
  | EQL s r =>
    let applies l :=
      let letters k := match letter_in t (left_side l) s k with Some i => i | None => s end in
      is_instance_of t letters (left_side l) s && is_instance_of t letters (right_side l) r &&
      are_given t letters (conditions l) premises in
    existsb applies laws
  | _ => false
  end.

Lemma rule_law : sound check_law.
Proof.
  intros t M premises [| | | | | |s r| |] P; try easy.
  intros (l & L & [[Left Right]%andb_prop Given]%andb_prop)%existsb_exists. cbn [holds].
  rewrite (instance_value _ _ M _ _ Left), (instance_value _ _ M _ _ Right).
  apply (proj1 (Forall_forall _ _) (laws_hold _) l L), (given_conditions _ _ M _ _ Given P).
Qed.
