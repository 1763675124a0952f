(** Errors bounded by other reals: of a rounding, of a root, and relative ones. *)
From Flocq Require Relative.
From Ulpine Require Export Grid.

(** A [k] with [|rnd x - x| <= k |x|], barring underflow. *)
Definition error_factor (p : positive) d :=
  if nearest d then Rational one (2 ^ p + 1) else exactly (power (1 - Zpos p)).

Lemma unlimited_majorant p d x :
  Rabs (rounded (Unlimited p) d x - x) <= ratio (error_factor p d) * Rabs x.
Proof.
  unfold error_factor. destruct (nearest d) eqn:N.
  - destruct (nearest_choice d N) as [choice ->].
    eapply Rle_trans; [now apply Flocq.Prop.Relative.relative_error_N_FLX'|]. apply Req_le. f_equal.
    unfold ratio, Flocq.Prop.Relative.u_ro. cbn [numerator denominator].
    rewrite real_one, Pos2Z.inj_add, plus_IZR, Pos2Z.inj_pow, pow2_integer, bpow_plus, bpow_opp by easy.
    pose proof (pow2_positive (Zpos p)). change (pow2 1) with 2. field. lra.
  - rewrite ratio_exactly, real_power. destruct (Req_dec x 0) as [->|X].
    + rewrite round_0, Rminus_0_r, Rabs_R0; valid. lra.
    + rewrite <- Z.add_opp_l. apply Rlt_le, Flocq.Prop.Relative.relative_error_FLX; valid; easy.
Qed.

Lemma factor_nonnegative p d x : 0 <= ratio (error_factor p d) * Rabs x.
Proof. exact (Rle_trans _ _ _ (Rabs_pos _) (unlimited_majorant p d x)). Qed.

Lemma normal_majorant p e d x : (e <= mag radix2 x - Zpos p)%Z ->
  Rabs (rounded (Floating p e) d x - x) <= ratio (error_factor p d) * Rabs x.
Proof.
  intros E. replace (rounded _ d x) with (rounded (Unlimited p) d x); [apply unlimited_majorant|].
  unfold round, scaled_mantissa, cexp, exponent_function, FLT_exp, FLX_exp. now rewrite Z.max_l.
Qed.

Lemma large_majorant p e d x : pow2 (e + Zpos p - 1) <= Rabs x ->
  Rabs (rounded (Floating p e) d x - x) <= ratio (error_factor p d) * Rabs x.
Proof. intros X%mag_ge_bpow. apply normal_majorant. lia. Qed.

Lemma multiple_majorant p e d x : multiple e x ->
  Rabs (rounded (Floating p e) d x - x) <= ratio (error_factor p d) * Rabs x.
Proof.
  intros X. destruct (Z_le_gt_dec e (mag radix2 x - Zpos p)); [now apply normal_majorant|].
  rewrite round_generic, Rminus_diag_eq, Rabs_R0; valid; [apply factor_nonnegative|easy|].
  apply (representable_multiple _ _ _ X). unfold cexp, exponent_function, FLT_exp. lia.
Qed.

Lemma floating_majorant p e d x :
  Rabs (rounded (Floating p e) d x - x) <= ratio (error_factor p d) * Rabs x + pow2 (e - unit_share d).
Proof.
  destruct (Z_le_gt_dec e (mag radix2 x - Zpos p)) as [E|E].
  - pose proof (normal_majorant p e d x E). pose proof (pow2_positive (e - unit_share d)). lra.
  - pose proof (error_in_unit (Floating p e) d x) as B. pose proof (factor_nonnegative p d x).
    replace (unit_exponent _ x) with e in B; [lra|]. unfold cexp, exponent_function, FLT_exp. lia.
Qed.

Lemma nearest_majorant f d x y :
  nearest d = true -> rounded f d y = y -> Rabs (rounded f d x - x) <= Rabs (y - x).
Proof.
  intros [choice ->]%nearest_choice <-. apply round_N_pt; valid. apply generic_format_round; valid.
Qed.

Lemma root_majorant a b c j k :
  0 <= a -> 0 <= b -> 0 <= c -> 0 <= k <= 1 -> j <= k * (2 - k) ->
  Rabs (a - b) <= j * Rabs b + c -> Rabs (sqrt a - sqrt b) <= k * Rabs (sqrt b) + sqrt c.
Proof.
  intros A B C K J. rewrite (Rabs_pos_eq b B), (Rabs_pos_eq _ (sqrt_pos b)).
  apply (Rmult_le_compat_r b _ _ B) in J. intros H%Rabs_le_inv.
  apply sqrt_sqrt in A, B, C. generalize (sqrt_pos a) (sqrt_pos b) (sqrt_pos c). revert A B C.
  generalize (sqrt a) (sqrt b) (sqrt c). intros x y z <- <- <- X Y Z.
  assert (P : 0 <= k * y) by nra.
  assert (x <= y + k * y + z) by (apply Rsqr_incr_0_var; unfold Rsqr; nra).
  assert (y - k * y <= x + z) by (apply Rsqr_incr_0_var; unfold Rsqr; nra).
  apply Rabs_le. lra.
Qed.

Lemma relative_majorant a b m r : 0 <= r ->
  Rabs (a - m * b) <= r * Rabs b <-> exists e, m - 1 - r <= e <= m - 1 + r /\ a = b * (1 + e).
Proof.
  intros R. assert (E : forall e, Rabs (b * (1 + e) - m * b) = Rabs (1 + e - m) * Rabs b).
  { intros e. rewrite <- Rabs_mult. f_equal. ring. }
  split.
  - destruct (Req_dec b 0) as [->|B]; intros H.
    + exists (m - 1). rewrite Rabs_R0 in H. apply Rabs_le_inv in H. lra.
    + assert (A : a = b * (1 + (a / b - 1))) by now field. exists (a / b - 1). split; [|easy].
      rewrite A, E in H. apply Rmult_le_reg_r, Rabs_le_inv in H; [lra|now apply Rabs_pos_lt].
  - intros (e & H & ->). rewrite E. apply Rmult_le_compat_r; [apply Rabs_pos|]. apply Rabs_le. lra.
Qed.
