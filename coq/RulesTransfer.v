(** The rules that turn one rounding into another. *)
From Ulpine Require Export Transfer Claim.

Definition check_round_unbounded : check := fun t premises c =>
  match c with
  | EQL s r =>
    match term_at t s with
    | Unary (Round (Floating p e) d) a =>
      is_unary t r (Round (Unlimited p) d) a &&
      match premises with
      | [ABS b (Interval (Some l) _)] => (b == a) && leb (power (e + Zpos p - 1)) l
      | [FIX b k] => (b == a) && (e <=? k)%Z
      | _ => false
      end
    | _ => false
    end
  | _ => false
  end.

Lemma rule_round_unbounded : sound check_round_unbounded.
Proof.
  open_rule; [|eauto using round_multiple_unlimited, multiple_weaken]. apply round_normal.
  match goal with X : inside _ _, L : leb _ _ = true |- _ => destruct X as [X _]; apply leb_true in L end.
  rewrite <- real_power. eapply Rle_trans; eassumption.
Qed.

Definition check_round_negate : check := fun t _ c =>
  match c with
  | EQL s r =>
    match term_at t s, term_at t r with
    | Unary (Round f d) x, Unary Negate y =>
      match term_at t x with Unary Negate a => is_unary t y (Round f (mirrored d)) a | _ => false end
    | _, _ => false
    end
  | _ => false
  end.

Lemma rule_round_negate : sound check_round_negate.
Proof. open_rule. apply round_mirrored. Qed.

(** The fixed-point rounding that agrees with another on [K], if translation by a multiple of [2 ^ j]
    commutes with it. *)
Definition as_fixed f d K (j : Z) :=
  match absolute K with
  | Interval (Some l) (Some h) =>
    let k := exponent_function f (magnitude l) in
    if excludes_zero K && negb (leb l zero) && (k + Z.b2z (sees_parity d) <=? j)%Z &&
       match binade_top f k with Some n => leb h (power n) | None => true end
    then Some (Round (Fixed k) (signless (all_positive K) d)) else None
  | _ => None
  end.

Lemma as_fixed_shift f d K j o x c :
  as_fixed f d K j = Some o -> inside K (x + c) -> multiple j c ->
  rounded f d (x + c) = unary_value o x + c.
Proof.
  unfold as_fixed. intros H X C. pose proof (inside_absolute _ _ X) as A.
  destruct (absolute K) as [[l|] [h|]]; try easy. apply -> inside_between in A. cbv zeta in H.
  destruct (_ && _) eqn:E in H; [injection H as <-|easy].
  apply andb_prop in E as [[[Z L%negb_true_iff%leb_false]%andb_prop J%Z.leb_le]%andb_prop Top].
  rewrite real_zero in L. rewrite <- magnitude_mag in * by lra.
  rewrite (round_as_fixed f d (real l)); [|lra|].
  - apply round_fixed_shift; [|now apply (multiple_weaken j)]. revert Z X. clear.
    unfold excludes_zero, all_positive, lower_sign, upper_sign. by_ends.
  - intros n N. unfold cexp in N. rewrite N in Top. apply leb_true in Top. rewrite real_power in Top. lra.
Qed.

Definition check_round_shift : check := fun t premises c =>
  match c, premises with
  | EQL s r, [BND x K; FIX shift j] =>
    match term_at t s, term_at t x, term_at t r with
    | Unary (Round f d) x', Binary Add a c, Binary Add y c' =>
      (x' == x) && (c == shift) && (c' == shift) &&
      match as_fixed f d K j with Some o => is_unary t y o a | None => false end
    | _, _, _ => false
    end
  | _, _ => false
  end.

Lemma rule_round_shift : sound check_round_shift.
Proof. open_rule. eapply as_fixed_shift; eassumption. Qed.
