(** How the tactic reads what a statement cannot show. The plugin tries the lemmas of [Rules] in order,
    so a new spelling needs only a new lemma. Each concludes one of:

    - [s = t] or [P <-> Q], to read the left side as the right one;
    - [about t P], to assume [P] of a term [t] that stays a variable.

    Its premises come last, and are [b = true] for some [b] that computes. *)
From Ulpine Require Export Normal.

Definition about (t : R) (P : Prop) := P.

(** By squaring, as in a script. *)
Fixpoint positive_power x n :=
  match n with
  | xH => x
  | xO n => positive_power x n * positive_power x n
  | xI n => positive_power x n * positive_power x n * x
  end.

Definition integer_power x n :=
  match n with Z0 => 1 | Zpos n => positive_power x n | Zneg n => 1 / positive_power x n end.

Lemma integer_power_value x n : powerRZ x n = integer_power x n.
Proof.
  assert (P : forall n, x ^ Pos.to_nat n = positive_power x n).
  { intros p. induction p as [p IH|p IH|]; cbn [positive_power]; rewrite <- ?IH;
      rewrite ?Pos2Nat.inj_xI, ?Pos2Nat.inj_xO; cbn; rewrite ?Nat.add_0_r, ?pow_add; try ring.
    apply Rmult_1_r. }
  destruct n; cbn; rewrite ?P; lra.
Qed.

(** Larger powers stay variables. *)
Definition small n := (Z.abs n <=? 5000)%Z.
Definition small_natural n := (n <=? 5000)%nat.
Definition binary_exponent n := (Z.abs n <=? 1048576)%Z.

Local Notation integer := (generic_format radix2 (FIX_exp 0)).
Local Notation to_integer := (round radix2 (FIX_exp 0)).
Local Notation bounded e u := (Rabs e <= u).

Lemma to_integer_value rnd x : IZR (rnd x) = to_integer rnd x.
Proof. unfold round, F2R, scaled_mantissa; cbn. now rewrite !Rmult_1_r. Qed.

Lemma integer_IZR n : integer (IZR n).
Proof. apply (multiple_iff 0). exists n. cbn. ring. Qed.

Lemma nearest_cases choice x :
  Znearest choice x = Znearest (fun _ => false) x \/ Znearest choice x = Znearest (fun _ => true) x.
Proof. unfold Znearest. destruct (Rcompare _ _), (choice (Zfloor x)); auto. Qed.

Ltac by_test := intros; unfold Rif; destruct ClassicalDedekindReals.sig_not_dec;
  match goal with |- (if ?test then _ else _) = _ => destruct test end; try easy; exfalso; intuition lra.

Module Rules.

(** * Reals *)

Lemma zero : R0 = 0.
Proof. easy. Qed.

Lemma one : R1 = 1.
Proof. easy. Qed.

Lemma inverse x : / x = 1 / x.
Proof. lra. Qed.

Lemma power_of_two n : binary_exponent n = true -> powerRZ 2 n = pow2 n.
Proof. now rewrite bpow_powerRZ. Qed.

Lemma power x n : small n = true -> powerRZ x n = integer_power x n.
Proof. now rewrite integer_power_value. Qed.

Lemma natural_power x n : small_natural n = true -> x ^ n = powerRZ x (Z.of_nat n).
Proof. now rewrite pow_powerRZ. Qed.

Lemma power_of_radix r n : small n = true -> bpow r n = powerRZ (IZR r) n.
Proof. now rewrite bpow_powerRZ. Qed.

Lemma real_power_of_two x : Rpower 2 x = exp2 x.
Proof. easy. Qed.

Lemma real_power x y : Rpower x y = exp (y * ln x).
Proof. easy. Qed.

Lemma float r (f : float r) : binary_exponent (Fexp f) = true -> F2R f = IZR (Fnum f) * bpow r (Fexp f).
Proof. easy. Qed.

Lemma if_le x y a b : (if Rle_dec x y then a else b) = Rif (x <= y) a b.
Proof. by_test. Qed.

Lemma if_lt x y a b : (if Rlt_dec x y then a else b) = Rif (x < y) a b.
Proof. by_test. Qed.

Lemma if_le_lt x y a b : (if Rle_lt_dec x y then a else b) = Rif (x <= y) a b.
Proof. by_test. Qed.

Lemma if_lt_le x y a b : (if Rlt_le_dec x y then a else b) = Rif (x < y) a b.
Proof. by_test. Qed.

Lemma if_le_bool x y a b : (if Rle_bool x y then a else b) = Rif (x <= y) a b.
Proof. destruct (Rle_bool_spec x y); [now rewrite Rif_true|rewrite Rif_false; lra]. Qed.

Lemma if_lt_bool x y a b : (if Rlt_bool x y then a else b) = Rif (x < y) a b.
Proof. destruct (Rlt_bool_spec x y); [now rewrite Rif_true|rewrite Rif_false; lra]. Qed.

(** * Integers *)

Definition integer_opposite := opp_IZR.
Definition integer_magnitude := abs_IZR.
Definition integer_sum := plus_IZR.
Definition integer_difference := minus_IZR.
Definition integer_product := mult_IZR.

Lemma integer_quotient m n : IZR (m / n) = to_integer Zfloor (IZR m / IZR n).
Proof.
  rewrite <- to_integer_value. destruct (Z.eq_dec n 0) as [->|]; [|now rewrite Zfloor_div].
  unfold Rdiv. now rewrite Zdiv_0_r, Rinv_0, Rmult_0_r, Zfloor_IZR.
Qed.

Lemma integer_remainder m n : IZR (m mod n) = IZR m - IZR n * IZR (m / n).
Proof. rewrite <- mult_IZR, <- minus_IZR. f_equal. pose proof (Z_div_mod_eq_full m n). lia. Qed.

Lemma integer_minimum m n : IZR (Z.min m n) = Rmin (IZR m) (IZR n).
Proof. destruct (Z.min_spec m n) as [[H%IZR_lt ->]|[H%IZR_le ->]]; unfold Rmin; destruct Rle_dec; lra. Qed.

Lemma integer_maximum m n : IZR (Z.max m n) = Rmax (IZR m) (IZR n).
Proof. destruct (Z.max_spec m n) as [[H%IZR_lt ->]|[H%IZR_le ->]]; unfold Rmax; destruct Rle_dec; lra. Qed.

Lemma power_of_integer m n : (0 <=? n)%Z = true -> IZR (m ^ n) = powerRZ (IZR m) n.
Proof. destruct n; try easy. intros _. apply Zpower_pos_powerRZ. Qed.

Definition simplified_power := Zpower_pos_powerRZ.

Definition floor := to_integer_value Zfloor.
Definition ceiling := to_integer_value Zceil.
Definition truncation := to_integer_value Ztrunc.
Definition away := to_integer_value Zaway.
Definition odd := to_integer_value Zrnd_odd.
Definition nearest choice := to_integer_value (Znearest choice).

Definition natural := INR_IZR_INZ.

Lemma natural_sum m n : IZR (Z.of_nat (m + n)) = INR m + INR n.
Proof. now rewrite <- INR_IZR_INZ, plus_INR. Qed.

Lemma natural_product m n : IZR (Z.of_nat (m * n)) = INR m * INR n.
Proof. now rewrite <- INR_IZR_INZ, mult_INR. Qed.

Lemma natural_literal n : small_natural n = true -> IZR (Z.of_nat n) = IZR (Z.of_N (N.of_nat n)).
Proof. now rewrite nat_N_Z. Qed.

Lemma natural_successor n : IZR (Z.of_nat (S n)) = INR n + 1.
Proof. now rewrite <- INR_IZR_INZ, S_INR. Qed.

(** * Propositions *)

Lemma truth : True <-> 0 <= 0.
Proof. lra. Qed.

Lemma falsity : False <-> 1 <= 0.
Proof. lra. Qed.

Lemma FLT e p x : (0 <? p)%Z = true -> FLT_format radix2 e p x <-> generic_format radix2 (FLT_exp e p) x.
Proof. intros P%Z.ltb_lt. split; [apply generic_format_FLT|now apply FLT_format_generic]. Qed.

Lemma FLX p x : (0 <? p)%Z = true -> FLX_format radix2 p x <-> generic_format radix2 (FLX_exp p) x.
Proof. intros P%Z.ltb_lt. split; [apply generic_format_FLX|now apply FLX_format_generic]. Qed.

Lemma FIX e x : FIX_format radix2 e x <-> generic_format radix2 (FIX_exp e) x.
Proof. split; [apply generic_format_FIX|apply FIX_format_generic]. Qed.

Lemma standard_model a b u :
  (exists e, bounded e u /\ a = b * (1 + e)) <-> 0 <= u /\ bounded (a - b) (u * Rabs b).
Proof.
  split.
  - intros (e & E & A). assert (0 <= u) by (pose proof (Rabs_pos e); lra). split; [easy|].
    apply relative_bound; eauto using Rabs_le_inv.
  - intros [U (e & E & A)%relative_bound]; eauto using Rabs_le.
Qed.

Lemma standard_model_reversed a b u :
  (exists e, a = b * (1 + e) /\ bounded e u) <-> exists e, bounded e u /\ a = b * (1 + e).
Proof. split; intros (e & ? & ?); now exists e. Qed.

Lemma relative_range a b l h :
  (exists e, l <= e <= h /\ a = b * (1 + e)) <->
  l <= h /\ bounded (a - b * (1 + (l + h) / 2)) ((h - l) / 2 * Rabs b).
Proof.
  set (m := (l + h) / 2). replace (a - b * (1 + m)) with (a - b * m - b) by ring. split.
  - intros (e & E & A). split; [lra|]. apply relative_bound; [lra|]. exists (e - m). subst m. lra.
  - intros [L (e & E & A)%relative_bound]; [|lra]. exists (e + m). subst m. lra.
Qed.

Lemma integer_le m n : (m <= n)%Z <-> IZR m <= IZR n.
Proof. split; [apply IZR_le|apply le_IZR]. Qed.

Lemma integer_lt m n : (m < n)%Z <-> IZR m + 1 <= IZR n.
Proof. rewrite <- plus_IZR, <- integer_le. lia. Qed.

Lemma integer_ge m n : (m >= n)%Z <-> (n <= m)%Z.
Proof. lia. Qed.

Lemma integer_gt m n : (m > n)%Z <-> (n < m)%Z.
Proof. lia. Qed.

Lemma integer_eq (m n : Z) : m = n <-> IZR m = IZR n.
Proof. split; [now intros ->|apply eq_IZR]. Qed.

Lemma natural_le m n : (m <= n)%nat <-> INR m <= INR n.
Proof. split; [apply le_INR|apply INR_le]. Qed.

Lemma natural_eq (m n : nat) : m = n <-> INR m = INR n.
Proof. split; [now intros ->|apply INR_eq]. Qed.

Lemma le_true x y : Rle_bool x y = true <-> x <= y.
Proof. destruct (Rle_bool_spec x y); split; easy || lra. Qed.

Lemma le_false x y : Rle_bool x y = false <-> y < x.
Proof. destruct (Rle_bool_spec x y); split; easy || lra. Qed.

Lemma lt_true x y : Rlt_bool x y = true <-> x < y.
Proof. destruct (Rlt_bool_spec x y); split; easy || lra. Qed.

Lemma lt_false x y : Rlt_bool x y = false <-> y <= x.
Proof. destruct (Rlt_bool_spec x y); split; easy || lra. Qed.

(** * Variables *)

Lemma about_integer n : about (IZR n) (integer (IZR n)).
Proof. apply integer_IZR. Qed.

Lemma about_natural n : about (IZR (Z.of_nat n)) (0 <= IZR (Z.of_nat n)).
Proof. apply IZR_le. lia. Qed.

Lemma about_power r n : about (bpow r n) (0 < bpow r n).
Proof. apply bpow_gt_0. Qed.

Lemma about_ties fexp choice x : binary_exponent (fexp 0%Z) = true ->
  about (round radix2 fexp (Znearest choice) x)
        (round radix2 fexp (Znearest choice) x = round radix2 fexp (Znearest (fun _ => false)) x \/
         round radix2 fexp (Znearest choice) x = round radix2 fexp (Znearest (fun _ => true)) x).
Proof. intros _. unfold about, round. edestruct nearest_cases as [E|E]; [left|right]; now rewrite E. Qed.

End Rules.

(** * Formats

    A hypothesis is of most use as two grids. A goal may be easier either so, or as an exact rounding. *)

Lemma format_assumed p e x :
  representable (Floating p e) x <-> representable (Fixed e) x /\ representable (Unlimited p) x.
Proof. apply representable_floating. Qed.

Lemma format_wanted p e x : representable (Floating p e) x <-> rounded (Floating p e) NE x = x.
Proof. split; [apply round_generic|intros <-; apply generic_format_round]; valid. Qed.

(** * Propositions that are read in part

    A hypothesis [P] may be read as a weaker [Q], and a goal as a stronger one. *)

Definition stands_for (is_goal : bool) (P Q : Prop) := if is_goal then Q -> P else P -> Q.

Lemma read_same g P : stands_for g P P.
Proof. now destruct g. Qed.

Lemma read_equivalent g P Q S : (P <-> Q) -> stands_for g Q S -> stands_for g P S.
Proof. destruct g; cbn; tauto. Qed.

Definition nothing (is_goal : bool) := if is_goal then 1 <= 0 else 0 <= 0.

Lemma read_nothing g P : stands_for g P (nothing g).
Proof. destruct g; cbn; intros; lra. Qed.

Lemma read_negation g P Q : stands_for (negb g) P Q -> stands_for g (~ P) (~ Q).
Proof. destruct g; cbn; tauto. Qed.

Lemma read_connective g o P Q P' Q' :
  stands_for match o with Implies => negb g | _ => g end P P' -> stands_for g Q Q' ->
  stands_for g (connect o P Q) (connect o P' Q').
Proof. destruct g, o; cbn; tauto. Qed.
