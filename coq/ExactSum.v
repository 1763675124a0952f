(** Errors of roundings and of sums that are themselves floating-point numbers. *)
From Flocq Require Import Plus_error.
From Ulpine Require Export Sized.

Lemma narrow_error p d k n x :
  narrow k x -> (Zpos k - Zpos p - unit_share d <= Zpos n)%Z -> narrow n (floated p d x - x).
Proof.
  intros [->|[e X%normalized_sized]]%narrow_normalized N.
  - rewrite round_0, Rminus_0_r by valid. apply narrow_zero.
  - apply (sized_narrow _ _ _ _ (sized_error p d _ _ _ X)). lia.
Qed.

Lemma narrow_sum_error p d a b :
  nearest d = true -> narrow p a -> narrow p b -> narrow p (floated p d (a + b) - (a + b)).
Proof. intros [c ->]%nearest_choice. apply plus_error; valid. Qed.

Section Precision.

Variable p : positive.
Hypothesis Precision : (2 <= p)%positive.

(** The sum is on the grid of [a], on a finer one, or on the next coarser one. *)
Lemma fast_two_sum_bounded d k a b :
  multiple k a -> Rabs a < pow2 (k + Zpos p) -> narrow p b -> Rabs b < pow2 (k + Zpos p) ->
  narrow p (floated p d (a + b) - a).
Proof.
  intros Ma Ba Fb B. set (s := floated p d (a + b)).
  destruct (narrow_normalized _ _ Fb) as [->|(e & Mb & Lb & Bb)].
  { unfold s. rewrite Rplus_0_r, float_exact, Rminus_diag_eq; [apply narrow_zero|easy|].
    apply (narrow_of_multiple k); [easy|lra]. }
  assert (E : (e + Zpos p - 1 < k + Zpos p)%Z) by (apply (lt_bpow radix2); lra).
  assert (M : multiple e (a + b)) by (apply multiple_plus; [apply (multiple_weaken k); [lia|]|]; easy).
  assert (T : Rabs (s - a) <= Rabs b + Rabs (s - (a + b))) by (split_Rabs; lra).
  destruct (Rle_or_lt (Rabs (a + b)) (pow2 (e + Zpos p))) as [Small|Large].
  { unfold s. rewrite float_exact by now apply (narrow_of_multiple e).
    now replace (a + b - a) with b by ring. }
  assert (X : a + b <> 0).
  { intros Z. rewrite Z, Rabs_R0 in Large. pose proof (pow2_positive (e + Zpos p)). lra. }
  pose proof (float_large p d _ _ (bpow_mag_le radix2 _ X)) as Ms.
  pose proof (float_error_strict p d _ _ (bpow_mag_gt radix2 (a + b))) as Error.
  pose proof (mag_gt_bpow radix2 _ _ (Rlt_le _ _ Large)) as Low.
  assert (High : (mag radix2 (a + b) <= k + Zpos p + 1)%Z).
  { apply mag_le_bpow; [easy|]. rewrite pow2_double. split_Rabs; lra. }
  fold s in Ms, Error. revert Ms Error Low High. generalize (mag radix2 (a + b) : Z).
  intros n Ms Error Low High.
  assert (G : forall j, (j <= k)%Z -> (j <= n - Zpos p)%Z -> multiple j (s - a)).
  { intros j J N. apply multiple_minus; [revert Ms|revert Ma]; apply multiple_weaken; lia. }
  destruct (Z_le_gt_dec n (k + Zpos p)).
  - apply (sized_narrow (n - Zpos p) n); [|lia]. apply sized_discrete; [lia|apply G; lia|].
    pose proof (bpow_le radix2 (e + Zpos p) n ltac:(lia)). lra.
  - apply (sized_narrow k (k + Zpos p)); [|lia]. apply sized_discrete; [lia|apply G; lia|].
    replace (n - Zpos p)%Z with (k + 1)%Z in Error by lia. destruct (Z.eq_dec e k) as [->|Less].
    + apply (multiple_below k) in B; [|lia|easy]. rewrite pow2_double in Error. lra.
    + pose proof (bpow_le radix2 (e + Zpos p) (k + Zpos p - 1) ltac:(lia)).
      pose proof (bpow_le radix2 (k + 1) (k + Zpos p - 1) ltac:(lia)).
      pose proof (pow2_half (k + Zpos p)). pose proof (pow2_positive k). lra.
Qed.

Lemma fast_two_sum_ordered d a b :
  narrow p a -> narrow p b -> Rabs b <= Rabs a -> narrow p (floated p d (a + b) - a).
Proof.
  intros [->|[k A]]%narrow_normalized B L.
  - rewrite Rminus_0_r. apply narrow_float.
  - destruct A. apply (fast_two_sum_bounded _ k); easy || lra.
Qed.

Lemma narrow_close_sum a b :
  narrow p a -> narrow p b -> Rabs (a + b) <= Rabs a -> Rabs a <= Rabs b -> narrow p (a + b).
Proof.
  intros [->|(e & M & L & U)]%narrow_normalized B S O; [now rewrite Rplus_0_l|].
  apply (narrow_of_multiple e); [|lra]. apply multiple_plus; [easy|].
  apply (multiple_weaken (e + Zpos p - 1 + 1 - Zpos p)); [lia|]. apply narrow_large; [easy|lra].
Qed.

Lemma fast_two_sum_multiple d k a b :
  narrow p a -> narrow p b -> multiple k a -> Rabs b < pow2 (k + Zpos p) ->
  narrow p (floated p d (a + b) - a).
Proof.
  intros A B M L. destruct (Rle_or_lt (Rabs b) (Rabs a)); [now apply fast_two_sum_ordered|].
  apply (fast_two_sum_bounded _ k); easy || lra.
Qed.

Lemma two_sum_exact d d' a b : nearest d = true -> narrow p a -> narrow p b ->
  let s := floated p d (a + b) in
  let z := floated p d' (s - a) in narrow p (s - z) /\ narrow p (b - z).
Proof.
  intros N A B s z. pose proof (narrow_sum_error p d a b N A B) as Error. fold s in Error.
  assert (Exact : narrow p (s - a) -> narrow p (s - z) /\ narrow p (b - z)).
  { intros F. unfold z. rewrite (float_exact _ _ _ F).
    split; [now replace (s - (s - a)) with a by ring|apply (narrow_opp _ _ _ Error); ring]. }
  destruct (Rle_or_lt (Rabs b) (Rabs a)) as [O|O]; [now apply Exact, fast_two_sum_ordered|].
  destruct (Rle_or_lt (Rabs (a + b)) (Rabs a)) as [C|C].
  { apply Exact. unfold s. rewrite float_exact by (apply narrow_close_sum; easy || lra).
    now replace (a + b - a) with b by ring. }
  split.
  - apply (narrow_opp _ (z - s)); [|ring].
    apply fast_two_sum_ordered; [apply narrow_float|now apply generic_format_opp|].
    rewrite Rabs_Ropp. apply abs_round_ge_generic; valid; [now apply generic_format_abs|lra].
  - apply (narrow_opp _ (z - b)); [|ring]. unfold z. replace (s - a) with (b + (s - (a + b))) by ring.
    apply fast_two_sum_ordered; try easy. unfold s. destruct (nearest_choice d N) as [c ->].
    apply plus_error_le_r; valid; easy.
Qed.

End Precision.
