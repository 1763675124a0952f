(** Units in the last place, and errors that are counted in them. *)
From Ulpine Require Export Precision RoundingError.

Notation ulp_of f := (ulp radix2 (exponent_function f)).

Lemma real_unit_of f x : real (unit_of f x) = ulp_of f (real x).
Proof.
  unfold unit_of. destruct (sign_spec x) as [->|S|S].
  2, 3: rewrite ulp_neq_0, real_power, <- magnitude_mag by lra; reflexivity.
  destruct f as [e|p e|p]; cbn [exponent_function]; rewrite ?real_power, ?real_zero.
  - now rewrite ulp_FIX.
  - rewrite ulp_FLT_small; valid; [easy|]. rewrite Rabs_R0. apply pow2_positive.
  - now rewrite ulp_FLX_0.
Qed.

(** [A] encloses a magnitude. *)
Definition ulp_range f A :=
  Interval (if nonnegative A then option_map (unit_of f) (lower A) else None)
           match upper A, f with
           | Some h, _ => Some (unit_of f h)
           | None, Fixed e => Some (power e)
           | None, _ => None
           end.

Lemma inside_ulp_range f A x : inside A (Rabs x) -> inside (ulp_range f A) (ulp_of f x).
Proof.
  intros [L H]. split; cbn [ulp_range lower upper].
  - unfold nonnegative, lower_sign. destruct (lower A) as [l|]; [|easy]. cbn [above] in L.
    destruct (sign_spec l); try easy; cbn [option_map above]; rewrite real_unit_of;
      apply ulp_le; valid; rewrite (Rabs_pos_eq (real l)); lra.
  - destruct (upper A) as [h|]; cbn [below] in *.
    + rewrite real_unit_of. apply ulp_le; valid. pose proof (Rle_abs (real h)). lra.
    + destruct f; try easy. cbn [below exponent_function]. rewrite ulp_FIX, real_power. lra.
Qed.

Definition significant_bits f :=
  match f with Floating p _ | Unlimited p => Some (Zpos p) | Fixed _ => None end.

Lemma ulp_relative f p x : significant_bits f = Some p -> Rabs x <= pow2 p * ulp_of f x.
Proof.
  intros P. destruct (Req_dec x 0) as [->|X].
  { rewrite Rabs_R0. apply Rmult_le_pos; [apply bpow_ge_0|apply ulp_ge_0]. }
  rewrite ulp_neq_0, <- bpow_plus by easy.
  apply Rlt_le, (Rlt_le_trans _ _ _ (bpow_mag_gt radix2 x)), bpow_le.
  destruct f; try easy; injection P as <-; unfold cexp, exponent_function, FLT_exp, FLX_exp; lia.
Qed.

(** Either [u] is between the neighbours of [t], or one of them is nearer to [u] than [t] is. *)
Lemma nearest_error_across f d u t : nearest d = true ->
  Rabs (rounded f d u - u) <= / 2 * ulp_of f t \/ Rabs (rounded f d u - u) <= Rabs (u - t).
Proof.
  intros [c ->]%nearest_choice. destruct (round_N_pt radix2 (exponent_function f) c u) as [_ N].
  destruct (generic_format_EM radix2 (exponent_function f) t) as [F|F].
  { right. rewrite (Rabs_minus_sym u). auto. }
  pose proof (round_UP_DN_ulp _ _ _ F) as Gap. pose proof (round_brackets f t) as B.
  assert (Down : representable f (round_with f Zfloor t)) by (apply generic_format_round; valid).
  assert (Up : representable f (round_with f Zceil t)) by (apply generic_format_round; valid).
  apply N in Down, Up. revert Down Up. generalize (Rabs (round_with f (Znearest c) u - u)). intros e.
  split_Rabs; lra.
Qed.
