(** Order between terms, and majorants: claims that some difference is not negative. *)
From Ulpine Require Export Majorant RulesAtom.

(** * Reading terms and claims *)

Local Notation "'read' p 'from' e 'in' k" := (match e with Some p => k | None => false end)
  (at level 200, p pattern, only parsing).

Definition constant_of t i := match term_at t i with Constant k => Some k | _ => None end.

Definition operand_of t o i :=
  match term_at t i with Unary p a => if unary_eq_dec p o then Some a else None | _ => None end.

Definition operands_of t o i :=
  match term_at t i with Binary p a b => if binary_eq_dec p o then Some (a, b) else None | _ => None end.

Definition rounding_of t i :=
  match term_at t i with Unary (Round f d) a => Some (f, d, a) | _ => None end.

(** [k * a] *)
Definition multiple_of t i :=
  match operands_of t Multiply i with
  | Some (c, a) => match constant_of t c with Some k => Some (constant_ratio k, a) | None => None end
  | None => None
  end.

(** [k * |a|] *)
Definition scale_of t i :=
  match multiple_of t i with
  | Some (k, m) => match operand_of t Absolute m with Some a => Some (k, a) | None => None end
  | None => None
  end.

(** [A - |a|], as [(a, A)] *)
Definition majorant_of t i :=
  match operands_of t Subtract i with
  | Some (A, m) => match operand_of t Absolute m with Some a => Some (a, A) | None => None end
  | None => None
  end.

Definition known_positive c :=
  match c with BND a K => if nonnegative K then Some a else None | _ => None end.

Definition claimed_positive c :=
  match c with BND a K => if subset (from_zero None) K then Some a else None | _ => None end.

Definition known_majorant t c := match known_positive c with Some s => majorant_of t s | None => None end.
Definition claimed_majorant t c := match claimed_positive c with Some s => majorant_of t s | None => None end.

Section Reading.

Context {t : tables} (M : model t).
Notation v := (value M).

Lemma constant_of_value i k : constant_of t i = Some k -> v i = constant_value k.
Proof. unfold constant_of. intros H. repeat open_step. now unfold_terms. Qed.

Lemma operand_of_value o i a : operand_of t o i = Some a -> v i = unary_value o (v a).
Proof. unfold operand_of. intros H. repeat open_step. now unfold_terms. Qed.

Lemma operands_of_value o i a b : operands_of t o i = Some (a, b) -> v i = binary_value o (v a) (v b).
Proof. unfold operands_of. intros H. repeat open_step. now unfold_terms. Qed.

Lemma rounding_of_value i f d a : rounding_of t i = Some (f, d, a) -> v i = rounded f d (v a).
Proof. unfold rounding_of. intros H. repeat open_step. now unfold_terms. Qed.

Lemma multiple_of_value i k a : multiple_of t i = Some (k, a) -> v i = ratio k * v a.
Proof.
  unfold multiple_of. intros H. repeat open_step.
  erewrite operands_of_value, constant_of_value, ratio_constant by eassumption. reflexivity.
Qed.

Lemma scale_of_value i k a : scale_of t i = Some (k, a) -> v i = ratio k * Rabs (v a).
Proof.
  unfold scale_of. intros H. repeat open_step.
  erewrite multiple_of_value, operand_of_value by eassumption. reflexivity.
Qed.

Lemma majorant_of_value i a A : majorant_of t i = Some (a, A) -> v i = v A - Rabs (v a).
Proof.
  unfold majorant_of. intros H. repeat open_step. erewrite operands_of_value by eassumption.
  cbn [binary_value]. f_equal. now apply (operand_of_value Absolute).
Qed.

Lemma known_positive_holds c a : known_positive c = Some a -> holds M c -> 0 <= v a.
Proof. unfold known_positive. intros H C. repeat open_step. eauto using nonnegative_inside. Qed.

Lemma claimed_positive_holds c a : claimed_positive c = Some a -> 0 <= v a -> holds M c.
Proof.
  unfold claimed_positive. intros H A. repeat open_step. cbn [holds]. narrow_claim.
  now apply inside_from_zero.
Qed.

Lemma known_majorant_holds c a A : known_majorant t c = Some (a, A) -> holds M c -> Rabs (v a) <= v A.
Proof.
  unfold known_majorant. destruct (known_positive c) eqn:P; [|easy]. intros E%majorant_of_value C.
  apply (known_positive_holds _ _ P) in C. lra.
Qed.

Lemma claimed_majorant_holds c a A : claimed_majorant t c = Some (a, A) -> Rabs (v a) <= v A -> holds M c.
Proof.
  unfold claimed_majorant. destruct (claimed_positive c) eqn:P; [|easy]. intros E%majorant_of_value C.
  apply (claimed_positive_holds _ _ P). lra.
Qed.

End Reading.

(** As [open_rule], and leaves inequalities between the values of the terms that were not read. *)
Ltac open_order :=
  open_rule;
  repeat match goal with
  | M : model _, H : _ = Some _ |- _ =>
    first [apply (known_positive_holds M) in H; [|assumption]
          |apply (known_majorant_holds M) in H; [|assumption]
          |apply (claimed_positive_holds M _ _ H); clear H
          |apply (claimed_majorant_holds M _ _ _ H); clear H]
  end;
  repeat match goal with
  | M : model _, H : _ = Some _ |- _ =>
    first [apply (constant_of_value M) in H|apply (operand_of_value M) in H
          |apply (operands_of_value M) in H|apply (rounding_of_value M) in H
          |apply (multiple_of_value M) in H|apply (scale_of_value M) in H];
    cbn [unary_value binary_value] in H
  end;
  unfold_terms;
  repeat match goal with H : value _ _ = _ |- _ => rewrite H in *; clear H end;
  use_ratios.

(** * Order *)

Definition has_slack t known (strictly : bool) s :=
  read (a, b) from operands_of t Subtract s in
  (read k from constant_of t b in reaches t known a true strictly k) ||
  (read k from constant_of t a in reaches t known b false strictly k).

Lemma has_slack_holds {t} (M : model t) known strictly s :
  has_slack t known strictly s = true -> holds M known -> beyond true strictly 0 (value M s).
Proof.
  unfold has_slack. intros H K. repeat open_step; apply (reaches_beyond M) in H; try easy;
    erewrite <- (constant_of_value M) in H by eassumption; erewrite operands_of_value by eassumption;
    destruct strictly; cbn in *; lra.
Qed.

Definition check_slack : check := fun t premises c =>
  match premises, c with
  | [known], NZR s => has_slack t known true s
  | [known], BND s K => subset (from_zero None) K && has_slack t known false s
  | _, _ => false
  end.

Lemma rule_slack : sound check_slack.
Proof.
  open_rule; [narrow_claim; apply inside_from_zero; [|easy]|apply Rgt_not_eq];
    match goal with H : has_slack _ _ _ _ = true |- _ => now apply (has_slack_holds M) in H end.
Qed.

Definition check_round_monotone : check := fun t premises c =>
  match premises with
  | [known] =>
    read gap from known_positive known in
    read s from claimed_positive c in
    read (high, low) from operands_of t Subtract s in
    read (f, d, a) from rounding_of t high in
    read b from operand_of t (Round f d) low in
    is_binary t gap Subtract a b
  | _ => false
  end.

Lemma rule_round_monotone : sound check_round_monotone.
Proof. open_order. apply Rge_le, Rge_minus, Rle_ge, round_le; valid. lra. Qed.

(** * The error of a rounding *)

Definition check_round_nearest : check := fun t premises c =>
  match premises with
  | [EQL kept g] =>
    read (error, bound) from claimed_majorant t c in
    read (r, a) from operands_of t Subtract error in
    read (f, d, a') from rounding_of t r in
    read gap from operand_of t Absolute bound in
    (a' == a) && nearest d && is_binary t gap Subtract g a && is_unary t kept (Round f d) g
  | _ => false
  end.

Lemma rule_round_nearest : sound check_round_nearest.
Proof. open_order. now apply nearest_majorant. Qed.

(** The precision, and what underflow may add to the error. *)
Definition error_terms f d a premises :=
  match f, premises with
  | Unlimited p, [] => Some (p, zero)
  | Floating p e, [] => Some (p, power (e - unit_share d))
  | Floating p e, [known] =>
    if implies known (ABS a (Interval (Some (power (e + Zpos p - 1))) None)) || implies known (FIX a e)
    then Some (p, zero) else None
  | _, _ => None
  end.

Lemma error_terms_bound {t} (M : model t) f d a premises p h :
  error_terms f d a premises = Some (p, h) -> Forall (holds M) premises ->
  Rabs (rounded f d (value M a) - value M a) <= ratio (error_factor p d) * Rabs (value M a) + real h.
Proof.
  unfold error_terms. intros H P. repeat open_step; rewrite ?real_power, ?real_zero, ?Rplus_0_r;
    try match goal with H : implies _ _ = true |- _ => apply (implies_holds M) in H; [|easy] end.
  - apply floating_majorant.
  - apply large_majorant. rewrite <- real_power. now match goal with H : holds _ _ |- _ => apply H end.
  - now apply multiple_majorant.
  - apply unlimited_majorant.
Qed.

Definition check_round_majorant : check := fun t premises c =>
  read (error, bound) from claimed_majorant t c in
  read (r, a) from operands_of t Subtract error in
  read (f, d, a') from rounding_of t r in
  read (scaled, rest) from operands_of t Add bound in
  read (k, a'') from scale_of t scaled in
  read h from constant_of t rest in
  read (p, least) from error_terms f d a premises in
  (a' == a) && (a'' == a) && ratio_leb (error_factor p d) k && ratio_leb (exactly least) (constant_ratio h).

Lemma rule_round_majorant : sound check_round_majorant.
Proof.
  open_order. eapply Rle_trans; [eapply error_terms_bound; eassumption|].
  auto using Rplus_le_compat, Rmult_le_compat_r, Rabs_pos.
Qed.

(** * Operations on majorants *)

Definition check_abs_product : check := fun t _ c =>
  match c with
  | EQL s r =>
    read product from operand_of t Absolute s in
    read (a, b) from operands_of t Multiply product in
    read (x, y) from operands_of t Multiply r in
    is_unary t x Absolute a && is_unary t y Absolute b
  | _ => false
  end.

Lemma rule_abs_product : sound check_abs_product.
Proof. open_order. apply Rabs_mult. Qed.

Definition check_majorant_operation : check := fun t premises c =>
  match premises with
  | [first] =>
    read (a, A) from known_majorant t first in
    (read s from claimed_positive c in is_binary t s Subtract A a || is_binary t s Add A a) ||
    (read (s, B) from claimed_majorant t c in
     (B == A) && (is_unary t s Negate a || is_unary t s Absolute a))
  | [first; second] =>
    read (a, A) from known_majorant t first in
    read (b, B) from known_majorant t second in
    read (s, C) from claimed_majorant t c in
    (is_binary t s Add a b || is_binary t s Subtract a b) && is_binary t C Add A B ||
    is_binary t s Multiply a b && is_binary t C Multiply A B
  | _ => false
  end.

Lemma rule_majorant_operation : sound check_majorant_operation.
Proof.
  open_order; lazymatch goal with
  | |- Rabs (_ * _) <= _ => rewrite Rabs_mult; auto using Rmult_le_compat, Rabs_pos
  | _ => split_Rabs; lra
  end.
Qed.

Definition check_root_majorant : check := fun t premises c =>
  match premises with
  | [first; second; third; known] =>
    read a from known_positive first in
    read b from known_positive second in
    read D from known_positive third in
    read (gap, before) from known_majorant t known in
    read (scaled, D') from operands_of t Add before in
    read (j, b') from scale_of t scaled in
    read (roots, after) from claimed_majorant t c in
    read (x, y) from operands_of t Subtract roots in
    read (halved, z) from operands_of t Add after in
    read (k, y') from scale_of t halved in
    (b' == b) && (D' == D) && (y' == y) && is_binary t gap Subtract a b &&
    is_unary t x Root a && is_unary t y Root b && is_unary t z Root D &&
    ratio_leb (exactly zero) k && ratio_leb k (exactly one) &&
    ratio_leb j (ratio_mul k (ratio_sub (exactly (power 1)) k))
  | _ => false
  end.

#[local] Hint Rewrite ratio_of_add ratio_of_sub ratio_of_mul : real.

Lemma rule_root_majorant : sound check_root_majorant.
Proof. open_order. eapply root_majorant; eauto. Qed.

(** * Relative errors *)

(** The ends of a claim on [a -/ b]; [None] is infinite. *)
Definition relative_ends t c a b :=
  match c with
  | REL x y K =>
    if (x == a) && (y == b) then Some (option_map exactly (lower K), option_map exactly (upper K)) else None
  | LIT f true =>
    match formula_at t f with
    | Atom (Near x y l h) =>
      if (x == a) && (y == b) then Some (Some (constant_ratio l), Some (constant_ratio h)) else None
    | _ => None
    end
  | _ => None
  end.

Definition between_ends l h e :=
  match l with Some q => ratio q <= e | None => True end /\
  match h with Some q => e <= ratio q | None => True end.

Lemma relative_ends_holds {t} (M : model t) c a b l h : relative_ends t c a b = Some (l, h) ->
  holds M c <-> exists e, between_ends l h e /\ value M a = value M b * (1 + e).
Proof.
  unfold relative_ends, between_ends. intros H. repeat open_step; cbn [holds]; unfold_terms.
  - match goal with K : interval |- _ => destruct K as [[|] [|]] end;
      cbn [lower upper option_map]; now rewrite ?ratio_exactly.
  - now rewrite !ratio_constant.
Qed.

(** Reads [|a - m * b| <= r * |b|], and calls [k] on the ends of [c] and on those that this gives. *)
Local Notation on_relative t majorant c k :=
  (read (gap, bound) from majorant in
   read (a, middle) from operands_of t Subtract gap in
   read (m, b) from multiple_of t middle in
   read (r, b') from scale_of t bound in
   read (l, h) from relative_ends t c a b in
   (b' == b) && ratio_leb (exactly zero) r &&
   k l h (ratio_sub (ratio_sub m (exactly one)) r) (ratio_add (ratio_sub m (exactly one)) r))
  (only parsing).

Definition check_majorant_of_relative : check := fun t premises c =>
  match premises with
  | [known] =>
    on_relative t (claimed_majorant t c) known (fun l h low high =>
      read x from l in read y from h in ratio_leb low x && ratio_leb y high)
  | _ => false
  end.

Lemma rule_majorant_of_relative : sound check_majorant_of_relative.
Proof.
  open_order. apply relative_majorant; [easy|].
  match goal with H : holds _ _ |- _ => eapply relative_ends_holds in H as (e & [] & E); [|eassumption] end.
  exists e. lra.
Qed.

Definition check_relative_of_majorant : check := fun t premises c =>
  match premises with
  | [known] =>
    on_relative t (known_majorant t known) c (fun l h low high =>
      match l with Some x => ratio_leb x low | None => true end &&
      match h with Some y => ratio_leb high y | None => true end)
  | _ => false
  end.

Lemma rule_relative_of_majorant : sound check_relative_of_majorant.
Proof.
  open_order; (eapply relative_ends_holds; [eassumption|]);
    match goal with H : Rabs _ <= _ |- _ => apply relative_majorant in H as (e & B & E); [|easy] end;
    exists e; unfold between_ends; lra.
Qed.
