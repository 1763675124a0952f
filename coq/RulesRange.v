(** Ranges, magnitudes and nonzero terms. *)
From Ulpine Require Export RulesAtom.

Definition check_unbounded : check := fun _ _ c =>
  match c with BND _ K => subset whole K | ABS _ K => subset (from_zero None) K | _ => false end.

Lemma rule_unbounded : sound check_unbounded.
Proof. open_rule; narrow_claim; [easy|]. now apply inside_from_zero; [apply Rabs_pos|]. Qed.

Definition check_constant : check := fun t _ c =>
  match c with
  | BND a K => match term_at t a with Constant k => covers K (Some k) (Some k) | _ => false end
  | _ => false
  end.

Lemma rule_constant : sound check_constant.
Proof. open_rule. eapply covers_inside; [eassumption|cbn; lra..]. Qed.

Definition check_operation : check := fun t premises c =>
  match c, premises with
  | BND s K, BND a A :: others =>
    match term_at t s, others with
    | Unary o a', [] =>
      (a' == a) && match o with
                   | Negate => subset (negate A) K
                   | Absolute => subset (absolute A) K
                   | Root => nonnegative A && subset (square_root (precision_of K) A) K
                   | _ => false
                   end
    | Binary Multiply a' b', [] => (a' == a) && (b' == a) && subset (square A) K
    | Binary o a' b', [BND b B] =>
      (a' == a) && (b' == b) &&
      match o with
      | Add => subset (plus A B) K
      | Subtract => subset (minus A B) K
      | Multiply => subset (product A B) K
      | Divide => excludes_zero B && subset (quotient (precision_of K) A B) K
      | Minimum | Maximum => false
      end
    | Binary Divide a' b', [BND b B; NZR d] =>
      (a' == a) && (b' == b) && (d == b) && subset (quotient (precision_of K) A B) K
    | _, _ => false
    end
  | _, _ => false
  end.

Lemma rule_operation : sound check_operation.
Proof. open_rule; narrow_claim; use_signs; auto with inside. Qed.

(** Two relative errors may differ where the reference is zero; the claim then needs a member. *)
Definition check_intersect : check := fun _ premises c =>
  match c, premises with
  | BND s K, [BND a A; BND b B] | ABS s K, [ABS a A; ABS b B] =>
    (a == s) && (b == s) && subset (meet A B) K
  | REL s r K, [REL a p A; REL b q B] =>
    (a == s) && (b == s) && (p == r) && (q == r) && subset (meet A B) K &&
    match lower K with Some l => subset (point l) K | None => false end
  | _, _ => false
  end.

Lemma rule_intersect : sound check_intersect.
Proof.
  open_rule; try (narrow_claim; now apply inside_meet).
  repeat match goal with H : relative _ _ _ |- _ => destruct H as (? & ? & ?) end.
  match goal with |- relative _ _ ?r => destruct (Req_dec r 0) as [Z|Z] end.
  - eexists. split; [eapply subset_inside; [|now apply inside_point]; eassumption|]. nra.
  - assert (x = x0) by (eapply Rplus_eq_reg_l, Rmult_eq_reg_l; [|exact Z]; etransitivity; [symmetry|]; eassumption).
    subst. exists x0. eauto using subset_inside, inside_meet.
Qed.

Definition check_empty : check := fun _ premises _ =>
  match premises with [BND _ A] | [ABS _ A] => apart (upper A) (lower A) | _ => false end.

Lemma rule_empty : sound check_empty.
Proof.
  open_rule; match goal with X : inside _ _ |- _ => destruct X end;
    exfalso; eapply Rlt_irrefl, apart_less; eassumption.
Qed.

Definition check_nonzero_clash : check := fun _ premises _ =>
  match premises with [NZR a; BND b B] => (a == b) && only_zero B | _ => false end.

Lemma rule_nonzero_clash : sound check_nonzero_clash.
Proof. open_rule. now use_signs. Qed.

Definition check_magnitude_of_range : check := fun _ premises c =>
  match c, premises with ABS s K, [BND a A] => (a == s) && subset (absolute A) K | _, _ => false end.

Lemma rule_magnitude_of_range : sound check_magnitude_of_range.
Proof. open_rule. narrow_claim. auto with inside. Qed.

Definition restrict A B :=
  meet A (if apart (upper (negate B)) (lower A) then B
          else if apart (upper A) (lower B) then negate B
          else symmetric (upper B)).

Lemma inside_restrict A B x : inside A x -> inside B (Rabs x) -> inside (restrict A B) x.
Proof.
  intros X Y. apply inside_meet; [easy|]. pose proof (inside_negate _ _ Y) as Z.
  destruct (apart _ (lower A)) eqn:P; [|destruct (apart _ (lower B)) eqn:N].
  - pose proof (apart_less _ _ _ _ P (proj2 Z) (proj1 X)). now replace x with (Rabs x) by (split_Rabs; lra).
  - pose proof (apart_less _ _ _ _ N (proj2 X) (proj1 Y)). now replace x with (- Rabs x) by (split_Rabs; lra).
  - apply inside_symmetric, Y.
Qed.

Definition check_range_of_magnitude : check := fun _ premises c =>
  match c, premises with
  | BND s K, [BND a A; ABS b B] => (a == s) && (b == s) && subset (restrict A B) K
  | _, _ => false
  end.

Lemma rule_range_of_magnitude : sound check_range_of_magnitude.
Proof. open_rule. narrow_claim. now apply inside_restrict. Qed.

Definition check_magnitude_unfold : check := fun t premises c =>
  match c, premises with BND s K, [ABS a A] => is_unary t s Absolute a && subset A K | _, _ => false end.

Lemma rule_magnitude_unfold : sound check_magnitude_unfold.
Proof. open_rule. now narrow_claim. Qed.

Definition check_magnitude_fold : check := fun t premises c =>
  match c, premises with ABS s K, [BND a A] => is_unary t a Absolute s && subset A K | _, _ => false end.

Lemma rule_magnitude_fold : sound check_magnitude_fold.
Proof. open_rule. now narrow_claim. Qed.

Definition magnitude_of_sum A B :=
  meet (meet (Interval (lower (minus A B)) None) (Interval (lower (minus B A)) None))
       (from_zero (upper (plus A B))).

Lemma inside_magnitude_of_sum A B x y :
  inside A (Rabs x) -> inside B (Rabs y) -> inside (magnitude_of_sum A B) (Rabs (x + y)).
Proof.
  intros X Y. destruct (inside_minus _ _ _ _ X Y) as [L _], (inside_minus _ _ _ _ Y X) as [L' _].
  destruct (inside_plus _ _ _ _ X Y) as [_ U]. unfold magnitude_of_sum.
  repeat apply inside_meet; [split; [|easy]..|apply inside_from_zero; [apply Rabs_pos|]].
  - destruct (lower (minus A B)); [cbn in *; split_Rabs; lra|easy].
  - destruct (lower (minus B A)); [cbn in *; split_Rabs; lra|easy].
  - destruct (upper (plus A B)); [cbn in *; split_Rabs; lra|easy].
Qed.

Definition check_magnitude_operation : check := fun t premises c =>
  match c, premises with
  | ABS s K, [ABS a A] => (is_unary t s Negate a || is_unary t s Absolute a) && subset A K
  | ABS s K, [ABS a A; ABS b B] =>
    match term_at t s with
    | Binary o a' b' =>
      (a' == a) && (b' == b) &&
      match o with
      | Add | Subtract => subset (magnitude_of_sum A B) K
      | Multiply => subset (product A B) K
      | Divide => all_positive B && subset (quotient (precision_of K) A B) K
      | Minimum | Maximum => false
      end
    | _ => false
    end
  | _, _ => false
  end.

Lemma rule_magnitude_operation : sound check_magnitude_operation.
Proof.
  open_rule; narrow_claim; use_signs; rewrite ?Rabs_Ropp, ?Rabs_Rabsolu, ?Rabs_mult; auto with inside.
  - now apply inside_magnitude_of_sum.
  - apply inside_magnitude_of_sum; now rewrite ?Rabs_Ropp.
  - unfold Rdiv. rewrite Rabs_mult, Rabs_inv. apply inside_quotient; easy || lra.
Qed.

Definition check_nonzero_of_magnitude : check := fun _ premises c =>
  match c, premises with
  | NZR s, ([BND a A] | [ABS a A]) => (a == s) && excludes_zero A
  | _, _ => false
  end.

Lemma rule_nonzero_of_magnitude : sound check_nonzero_of_magnitude.
Proof. open_rule; use_signs; intros Z; rewrite Z, ?Rabs_R0 in *; lra. Qed.

Definition check_nonzero_operation : check := fun t premises c =>
  match c, premises with
  | NZR s, [NZR a] => is_unary t s Negate a || is_unary t s Absolute a
  | NZR s, [NZR a; NZR b] => is_binary t s Multiply a b || is_binary t s Divide a b
  | _, _ => false
  end.

Lemma rule_nonzero_operation : sound check_nonzero_operation.
Proof.
  open_rule; unfold Rdiv;
    auto using Ropp_neq_0_compat, Rabs_no_R0, Rmult_integral_contrapositive_currified, Rinv_neq_0_compat.
Qed.

Definition check_nonzero_factor : check := fun t premises c =>
  match c, premises with
  | NZR s, [NZR w] =>
    match term_at t w with
    | Unary (Negate | Absolute) a => a == s
    | Binary Multiply a b => (a == s) || (b == s)
    | _ => false
    end
  | _, _ => false
  end.

Lemma rule_nonzero_factor : sound check_nonzero_factor.
Proof. open_rule; intros Z; rewrite Z, ?Rabs_R0 in *; lra. Qed.
