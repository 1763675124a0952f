(** Multiples of one power of two that are bounded by another. *)
From Ulpine Require Export Grid.

Definition sized j n x := multiple j x /\ Rabs x <= pow2 n.

Lemma pow2_double e : pow2 (e + 1) = 2 * pow2 e.
Proof. now rewrite bpow_plus_1. Qed.

Lemma multiple_power j n : (j <= n)%Z -> multiple j (pow2 n).
Proof. intros. now apply generic_format_bpow. Qed.

Lemma multiple_discrete k x y : multiple k x -> multiple k y -> x < y + pow2 k -> x <= y.
Proof.
  intros X Y L. apply Rnot_lt_le. intros G.
  pose proof (multiple_least k _ (multiple_minus _ _ _ X Y) ltac:(lra)) as H.
  rewrite Rabs_pos_eq in H; lra.
Qed.

Lemma sized_discrete j n x : (j <= n)%Z -> multiple j x -> Rabs x < pow2 n + pow2 j -> sized j n x.
Proof.
  intros L M B. split; [easy|]. apply (multiple_discrete j); auto using multiple_power.
  now apply generic_format_abs.
Qed.

Lemma multiple_below j n x : (j <= n)%Z -> multiple j x -> Rabs x < pow2 n -> Rabs x <= pow2 n - pow2 j.
Proof.
  intros L M B. apply (multiple_discrete j); [now apply generic_format_abs| |lra].
  apply multiple_minus; apply multiple_power; lia.
Qed.

Lemma sized_weaken j n j' n' x : sized j n x -> (j' <= j)%Z -> (n <= n')%Z -> sized j' n' x.
Proof.
  intros [M B] J N. split; [now apply (multiple_weaken j)|]. now apply (Rle_trans _ _ _ B), bpow_le.
Qed.

Lemma sized_narrow j n k x : sized j n x -> (n <= j + Zpos k)%Z -> narrow k x.
Proof.
  intros S N. destruct (sized_weaken _ _ j _ _ S (Z.le_refl _) N). now apply (narrow_of_multiple j).
Qed.

Lemma sized_mult j n k m x y : sized j n x -> sized k m y -> sized (j + k) (n + m) (x * y).
Proof.
  intros [] []. split; [now apply multiple_mult|]. rewrite Rabs_mult, bpow_plus.
  apply Rmult_le_compat; auto using Rabs_pos.
Qed.

Lemma narrow_zero k : narrow k 0.
Proof. apply generic_format_0. Qed.

Lemma narrow_opp k x y : narrow k x -> y = - x -> narrow k y.
Proof. intros N ->. now apply generic_format_opp. Qed.

(** [x] has [p] bits from that of [2 ^ e] up, and the highest is set. *)
Definition normalized (p : positive) e x :=
  multiple e x /\ pow2 (e + Zpos p - 1) <= Rabs x < pow2 (e + Zpos p).

Lemma narrow_normalized p x : narrow p x -> x = 0 \/ exists e, normalized p e x.
Proof.
  intros N%multiple_unit. destruct (Req_dec x 0) as [|X]; [now left|right].
  exists (mag radix2 x - Zpos p)%Z. split; [easy|]. rewrite Z.sub_add.
  split; [now apply bpow_mag_le|apply bpow_mag_gt].
Qed.

Lemma normalized_sized p e x : normalized p e x -> sized e (e + Zpos p) x.
Proof. intros (M & _ & B). split; [easy|lra]. Qed.

Lemma narrow_large p n x : narrow p x -> pow2 n <= Rabs x -> multiple (n + 1 - Zpos p) x.
Proof.
  intros N L. rewrite <- (mag_bpow radix2 n). apply multiple_of_narrow; auto using pow2_positive.
Qed.

(** * Rounding without a least exponent *)

Notation floated p d := (rounded (Unlimited p) d).

Lemma narrow_float p d x : narrow p (floated p d x).
Proof. apply generic_format_round; valid. Qed.

Lemma float_exact p d x : narrow p x -> floated p d x = x.
Proof. apply round_generic. valid. Qed.

Lemma narrow_power p n : narrow p (pow2 n).
Proof. apply generic_format_bpow. cbn [exponent_function]. unfold FLX_exp. lia. Qed.

Lemma float_large p d n x : pow2 n <= Rabs x -> multiple (n + 1 - Zpos p) (floated p d x).
Proof.
  intros L. apply narrow_large; [apply narrow_float|].
  apply abs_round_ge_generic; valid; [apply narrow_power|easy].
Qed.

Lemma float_error p d n x :
  Rabs x <= pow2 n -> Rabs (floated p d x - x) <= pow2 (n - Zpos p - unit_share d).
Proof. apply (error_below_power (Unlimited p)). Qed.

Lemma float_error_nearest p d n x :
  nearest d = true -> Rabs x <= pow2 n -> Rabs (floated p d x - x) <= pow2 (n - Zpos p - 1).
Proof. intros N H%(float_error p d). unfold unit_share in H. now rewrite N in H. Qed.

Lemma float_error_strict p d n x : Rabs x < pow2 n -> Rabs (floated p d x - x) < pow2 (n - Zpos p).
Proof.
  intros B. destruct (Req_dec x 0) as [->|X].
  { rewrite round_0, Rminus_0_r, Rabs_R0; valid. apply pow2_positive. }
  eapply Rlt_le_trans; [now apply error_lt_ulp; valid|]. rewrite ulp_neq_0 by easy. apply bpow_le.
  apply (mag_le_bpow radix2 _ _ X) in B. unfold cexp, exponent_function, FLX_exp. lia.
Qed.

Lemma sized_error p d j n x : sized j n x -> sized j (n - Zpos p - unit_share d) (floated p d x - x).
Proof. intros [M B]. split; auto using multiple_minus, round_keeps_multiple, float_error. Qed.
