(** Sums a power series in fixed point. Each term is the one before, times [x] and a ratio of integers.
    Horner's scheme then needs fewer bits at each level, since the levels above scale its error down. *)
From Ulpine Require Export Precision.

Lemma inside_limit K u l n : (forall m, inside K (u (n + m)%nat)) -> Un_cv u l -> inside K l.
Proof.
  intros H C.
  assert (G : forall e, 0 < e -> exists y, inside K y /\ Rabs (y - l) < e).
  { intros e [m M]%C. exists (u (n + m)%nat). split; [easy|]. apply M. lia. }
  destruct K as [[a|] [b|]]; split; cbn; try easy; apply Rnot_lt_le; intros L%Rlt_Rminus;
    destruct (G _ L) as (y & [A B] & Y%Rabs_lt_inv); cbn in A, B; lra.
Qed.

Lemma shift_error m n : Rabs (IZR m * pow2 n - IZR (Z.shiftl m n)) <= 1.
Proof.
  apply Rabs_le. destruct (Z_le_gt_dec 0 n).
  - rewrite Z.shiftl_mul_pow2, mult_IZR, pow2_integer by easy. lra.
  - rewrite Z.shiftl_div_pow2, <- Zfloor_div, pow2_integer, bpow_opp by lia. unfold Rdiv. rewrite Rinv_inv.
    pose proof (Zfloor_lb (IZR m * pow2 n)). pose proof (Zfloor_ub (IZR m * pow2 n)). lra.
Qed.

Lemma quotient_error m d : Rabs (IZR m / IZR (Zpos d) - IZR (Z.quot m (Zpos d))) <= 1.
Proof.
  rewrite <- Ztrunc_div by easy. generalize (IZR m / IZR (Zpos d)). intros y. unfold Ztrunc, Zceil.
  pose proof (Zfloor_lb y). pose proof (Zfloor_ub y). pose proof (Zfloor_lb (- y)).
  pose proof (Zfloor_ub (- y)).
  apply Rabs_le. destruct Rlt_bool; rewrite ?opp_IZR; lra.
Qed.

Lemma product_bound a b A B : Rabs a <= A -> Rabs b <= B -> - (A * B) <= a * b <= A * B.
Proof. intros. apply Rabs_le_inv. rewrite Rabs_mult. apply Rmult_le_compat; auto using Rabs_pos. Qed.

Lemma below_magnitude x : Rabs (real x) <= pow2 (magnitude x).
Proof.
  destruct (Req_dec (real x) 0) as [->|X]; [rewrite Rabs_R0; apply bpow_ge_0|].
  rewrite <- magnitude_mag by easy. apply Rlt_le, bpow_mag_gt.
Qed.

Definition half_unit := symmetric (Some (power (-1))).

Lemma inside_half_unit x : inside half_unit x -> Rabs x <= / 2.
Proof.
  intros [L H]. cbn [half_unit symmetric lower upper option_map above below] in *.
  autorewrite with real in *. change (pow2 (-1)) with (/ 2) in *. now apply Rabs_le.
Qed.

Section Ratios.

(** The ratio of the coefficient [k] to the one before. *)
Variable ratio_at : positive -> positive * positive.
Hypothesis Ratios : forall k, (fst (ratio_at k) <= snd (ratio_at k))%positive.

Definition real_ratio k := IZR (Zpos (fst (ratio_at k))) / IZR (Zpos (snd (ratio_at k))).

Lemma real_ratio_bound k : 0 < real_ratio k <= 1.
Proof.
  unfold real_ratio. pose proof (IZR_le (Zpos _) (Zpos _) (Ratios k)).
  pose proof (positive_real (fst (ratio_at k))). split; [apply Rdiv_lt_0_compat; lra|].
  apply Rmult_le_reg_r with (IZR (Zpos (snd (ratio_at k)))); [|field_simplify]; lra.
Qed.

Fixpoint horner x n k := match n with O => 0 | S n => real_ratio k * (1 + x * horner x n (Pos.succ k)) end.

Lemma horner_bound x n : Rabs x <= / 2 -> forall k, Rabs (horner x n k) <= 2.
Proof.
  intros X. induction n as [|n IH]; intros k; apply Rabs_le; cbn [horner]; [lra|].
  pose proof (product_bound _ _ _ _ X (IH (Pos.succ k))). pose proof (real_ratio_bound k). nra.
Qed.

Lemma horner_close x y w n : Rabs x <= / 2 -> Rabs y <= / 2 -> Rabs (x - y) <= w ->
  forall k, Rabs (horner x n k - horner y n k) <= 4 * w.
Proof.
  intros X Y W. pose proof (Rabs_pos (x - y)).
  induction n as [|n IH]; intros k; apply Rabs_le; cbn [horner]; [lra|].
  pose proof (product_bound _ _ _ _ Y (IH (Pos.succ k))).
  pose proof (product_bound _ _ _ _ W (horner_bound x n X (Pos.succ k))). pose proof (real_ratio_bound k).
  assert (- (4 * w) <= x * horner x n (Pos.succ k) - y * horner y n (Pos.succ k) <= 4 * w) as G by lra.
  revert G. generalize (x * horner x n (Pos.succ k)) (y * horner y n (Pos.succ k)). intros. nra.
Qed.

Definition gain (r : positive * positive) := match r with (xH, b) => Z.log2 (Zpos b) | _ => 0%Z end.

Lemma gain_bound k : (0 <= gain (ratio_at k))%Z /\ real_ratio k * pow2 (gain (ratio_at k)) <= 1.
Proof.
  pose proof (real_ratio_bound k) as B. unfold real_ratio in *.
  destruct (ratio_at k) as [[a|a|] b]; cbn [gain fst snd] in *; try (split; [easy|cbn; lra]).
  split; [apply Z.log2_nonneg|]. rewrite <- pow2_integer by apply Z.log2_nonneg.
  destruct (Z.log2_spec (Zpos b) eq_refl) as [L%IZR_le _]. pose proof (positive_real b).
  apply Rmult_le_reg_r with (IZR (Zpos b)); [|field_simplify]; lra.
Qed.

(** About [2 ^ q] times Horner's sum, for [|x| <= 2 ^ -s]. *)
Fixpoint scaled x s fuel k (q : Z) :=
  match fuel, q with
  | S fuel, Zpos _ =>
    let r := ratio_at k in
    let g := (s + gain r)%Z in
    let rest := Z.shiftl (mantissa x * scaled x s fuel (Pos.succ k) (q - g)) (exponent x + g) in
    Z.quot (Zpos (fst r) * (shift 1 q + rest)) (Zpos (snd r))
  | _, _ => 0%Z
  end.

Lemma scaled_error x s more : (1 <= s)%Z -> Rabs (real x) <= pow2 (- s) ->
  forall fuel k q, (q <= Z.of_nat fuel)%Z ->
  Rabs (horner (real x) (fuel + more) k * pow2 q - IZR (scaled x s fuel k q)) <= IZR (2 * Z.max 0 q + 2).
Proof.
  intros S X.
  assert (Base : forall n k q, (q <= 0)%Z ->
                               Rabs (horner (real x) n k * pow2 q - 0) <= IZR (2 * Z.max 0 q + 2)).
  { intros n k q Q. rewrite Z.max_l, Rminus_0_r by easy. apply Rabs_le. change (IZR (2 * 0 + 2)) with 2.
    rewrite <- (Rmult_1_r 2). apply product_bound.
    - apply horner_bound, (Rle_trans _ _ _ X), (bpow_le radix2 _ (-1)). lia.
    - rewrite Rabs_pos_eq by apply bpow_ge_0. now apply (bpow_le radix2 _ 0). }
  induction fuel as [|fuel IH]; intros k q Q; [now apply Base|].
  destruct q as [|b|b]; try now apply Base. cbn [scaled horner Nat.add].
  assert (P : (0 < Zpos b)%Z) by easy. revert P Q. generalize (Zpos b). intros q P Q.
  destruct (gain_bound k) as [G0 G]. pose proof (real_ratio_bound k) as R.
  set (g := (s + gain (ratio_at k))%Z). specialize (IH (Pos.succ k) (q - g)%Z ltac:(lia)).
  revert IH. generalize (scaled x s fuel (Pos.succ k) (q - g)) (horner (real x) (fuel + more) (Pos.succ k)).
  intros m h IH. pose proof (shift_error (mantissa x * m) (exponent x + g)) as E1.
  revert E1. generalize (Z.shiftl (mantissa x * m) (exponent x + g)). intros rest E1.
  pose proof (quotient_error (Zpos (fst (ratio_at k)) * (shift 1 q + rest)) (snd (ratio_at k))) as E2.
  revert E2. generalize (Z.quot (Zpos (fst (ratio_at k)) * (shift 1 q + rest)) (Zpos (snd (ratio_at k)))).
  intros result E2%Rabs_le_inv.
  replace (IZR (_ * (shift 1 q + rest)) / _) with (real_ratio k * (pow2 q + IZR rest)) in E2
    by (rewrite mult_IZR, plus_IZR, shift_real by lia; unfold real_ratio; lra).
  replace (IZR (mantissa x * m) * _) with (real x * pow2 g * IZR m) in E1
    by (unfold real; rewrite mult_IZR, bpow_plus; ring).
  assert (Contracts : Rabs (real x * pow2 s * (real_ratio k * pow2 (gain (ratio_at k)))) <= 1 * 1).
  { apply Rabs_le, product_bound.
    - rewrite Rabs_mult, (Rabs_pos_eq (pow2 s)), <- (Rinv_l (pow2 s)), <- bpow_opp
        by (apply bpow_ge_0 || apply Rgt_not_eq, pow2_positive).
      apply Rmult_le_compat_r; [apply bpow_ge_0|easy].
    - pose proof (pow2_positive (gain (ratio_at k))). rewrite Rabs_pos_eq; nra. }
  pose proof (product_bound _ _ _ _ Contracts IH) as A.
  pose proof (product_bound (real_ratio k) _ 1 _ ltac:(apply Rabs_le; lra) E1) as B.
  assert (N : IZR (2 * Z.max 0 (q - g) + 2) + 2 <= IZR (2 * Z.max 0 q + 2))
    by (rewrite <- plus_IZR; apply IZR_le; lia).
  rewrite (pow2_split q g) in *. rewrite (bpow_plus _ _ _ : pow2 g = _) in *. apply Rabs_le. lra.
Qed.

(** Encloses all of Horner's sums that are long enough, for [x] between [l] and [h]. *)
Definition cofactor q l h :=
  let s := match sign l with Eq => Z.max 1 q | _ => Z.max 1 (- magnitude l) end in
  let m := Dyadic (scaled l s (Z.to_nat q) 1 q) (- q) in
  let radius := add (Dyadic (2 * Z.max 0 q + 2) (- q)) (mul (power 2) (sub h l)) in
  outward q (between (sub m radius) (add m radius)).

Lemma inside_cofactor q l h x more : Rabs (real l) <= / 2 -> Rabs x <= / 2 -> real l <= x <= real h ->
  inside (cofactor q l h) (horner x (Z.to_nat q + more) 1).
Proof.
  intros L X B. unfold cofactor. set (s := match sign l with Eq => _ | _ => _ end).
  assert (S : (1 <= s)%Z /\ Rabs (real l) <= pow2 (- s)).
  { unfold s. destruct (sign_spec l) as [->|_|_]; (split; [lia|]); [rewrite Rabs_R0; apply bpow_ge_0|..];
      apply Z.max_case; try easy; rewrite Z.opp_involutive; apply below_magnitude. }
  pose proof (scaled_error l s more (proj1 S) (proj2 S) (Z.to_nat q) 1 q ltac:(lia)) as E.
  pose proof (product_bound _ (pow2 (- q)) _ _ E (Req_le _ _ (Rabs_pos_eq _ (bpow_ge_0 _ _)))) as G.
  rewrite Rmult_minus_distr_r, Rmult_assoc, <- bpow_plus, Z.add_opp_diag_r in G.
  change (pow2 0) with 1 in G.
  pose proof (horner_close x (real l) (real h - real l) (Z.to_nat q + more) X L
                           ltac:(apply Rabs_le; lra) 1) as C%Rabs_le_inv.
  apply inside_outward, inside_between. autorewrite with real. change (pow2 2) with 4.
  unfold real at 1 2 5 6. cbn [mantissa exponent]. lra.
Qed.

Definition are_terms x (u : nat -> R) := forall n, u (S n) = u n * x * real_ratio (Pos.of_succ_nat n).

Lemma partial_sum x u n : are_terms x u ->
  forall j, sum_f_R0 u (n + j) = sum_f_R0 u j + u j * x * horner x n (Pos.of_succ_nat j).
Proof.
  intros U. induction n as [|n IH]; intros j; [cbn; ring|].
  rewrite Nat.add_succ_comm, IH. cbn [sum_f_R0 horner Pos.of_succ_nat]. rewrite U. ring.
Qed.

(** The sum is the first term times [1 + y]. This encloses [y], with about [q] right bits. *)
Definition excess q X :=
  match X with
  | Interval (Some l) (Some h) =>
    if subset X half_unit then Some (product_at q X (cofactor q l h)) else None
  | _ => None
  end.

Lemma inside_excess q X Y K x u sum :
  excess q X = Some Y -> inside X x -> are_terms x u -> (Rabs x <= / 2 -> infinite_sum u sum) ->
  (forall y, inside Y y -> inside K (u O * (1 + y))) -> inside K sum.
Proof.
  intros E I U C F. destruct X as [[l|] [h|]]; try easy. unfold excess in E.
  destruct (subset _ _) eqn:S; [|easy]. injection E as <-.
  pose proof (inside_half_unit _ (subset_inside _ _ _ S I)) as X.
  assert (L : Rabs (real l) <= / 2).
  { apply inside_half_unit, (subset_inside _ _ _ S). destruct I. split; cbn in *; lra. }
  refine (inside_limit _ (sum_f_R0 u) _ (Z.to_nat q) _ (C X)). intros more.
  rewrite <- (Nat.add_0_r (_ + more)), (partial_sum x _ _ U). cbn [sum_f_R0 Pos.of_succ_nat].
  replace (u O + _) with (u O * (1 + x * horner x (Z.to_nat q + more) 1)) by ring.
  now apply F, inside_product_at, inside_cofactor.
Qed.

(** [C] encloses the first term. *)
Definition sum_series q X C :=
  match excess q X with Some Y => product_at q C (plus_at q (point one) Y) | None => whole end.

Lemma inside_sum_series q X C x u sum :
  inside X x -> inside C (u O) -> are_terms x u -> (Rabs x <= / 2 -> infinite_sum u sum) ->
  inside (sum_series q X C) sum.
Proof.
  intros I F U S. unfold sum_series. destruct (excess q X) eqn:E; [|easy].
  apply (inside_excess _ _ _ _ _ _ _ E I U S). auto with inside.
Qed.

End Ratios.
