(** The functions near zero, by their series, and the constants that reduce an argument. *)
From Ulpine Require Export Derivative PowerSeries.

Definition twice_to n I := product (point (power n)) I.

Lemma inside_twice_to n I x : inside I x -> inside (twice_to n I) (pow2 n * x).
Proof. apply inside_product, inside_point. now rewrite real_power. Qed.

Lemma inside_equal I x y : inside I x -> x = y -> inside I y.
Proof. now intros H <-. Qed.

#[export] Hint Resolve inside_twice_to : inside.
#[export] Hint Opaque twice_to : inside.

(** Shows that an interval holds the value [e], which is then left to compare. *)
Tactic Notation "encloses" constr(e) := apply (inside_equal _ e); [auto 9 with inside|].

Lemma real_successor n : IZR (Zpos (Pos.of_succ_nat n)) = INR n + 1.
Proof. now rewrite <- S_INR, INR_IZR_INZ. Qed.

Lemma infinite_sum_scaled c u v l : infinite_sum u l -> (forall n, v n = c * u n) -> infinite_sum v (c * l).
Proof.
  intros U V. apply (Un_cv_ext (fun n => c * sum_f_R0 u n)).
  - induction n as [|n IH]; cbn; rewrite V, <- ?IH; ring.
  - apply CV_mult; [|exact U]. intros e E. exists O. intros. now rewrite R_dist_eq.
Qed.

(** * The exponential, the sine and the cosine *)

Definition exp_ratio (k : positive) := (xH, k).
Definition expm1_small q X := match excess exp_ratio q X with Some Y => Y | None => whole end.

Lemma inside_expm1_small q X x : inside X x -> inside (expm1_small q X) (expm1 x).
Proof.
  intros I. unfold expm1_small. destruct (excess _ _ _) as [Y|] eqn:E; [|easy]. apply inside_one_plus_back.
  apply (inside_excess exp_ratio Pos.le_1_l _ _ _ _ x (fun i => / INR (fact i) * x ^ i) _ E I).
  - intros n. unfold real_ratio. cbn [exp_ratio fst snd pow]. pose proof (pos_INR n).
    rewrite real_successor, fact_simpl, mult_INR, S_INR. field. split; apply INR_fact_neq_0 || lra.
  - intros _. exact (proj2_sig (exist_exp x)).
  - intros y H. encloses (1 + y). cbn. field.
Qed.

(** These two are series in [- x ^ 2 / 2]. *)
Definition sin_ratio k := (xH, k * k~1)%positive.
Definition cos_ratio k := (xH, k * Pos.pred_double k)%positive.
Definition wave_variable q X := negate (twice_to (-1) (outward q (square X))).

Lemma inside_wave_variable q X x : inside X x -> inside (wave_variable q X) (- (/ 2 * (x * x))).
Proof. intros. apply inside_negate, (inside_twice_to (-1)). auto with inside. Qed.

Lemma real_double_successor k : IZR (Zpos k~1) = 2 * IZR (Zpos k) + 1.
Proof. now rewrite Pos2Z.inj_xI, plus_IZR, mult_IZR. Qed.

Lemma real_double_predecessor k : IZR (Zpos (Pos.pred_double k)) = 2 * IZR (Zpos k) - 1.
Proof. rewrite <- mult_IZR, <- minus_IZR. now destruct k. Qed.

Lemma factorial_step n : INR (fact (S (S n))) = (INR n + 2) * (INR n + 1) * INR (fact n).
Proof. rewrite !fact_simpl, !mult_INR, !S_INR. ring. Qed.

Definition sin_small q X := sum_series sin_ratio q (wave_variable q X) X.
Definition cos_small q X := sum_series cos_ratio q (wave_variable q X) (point one).

Lemma inside_sin_small q X x : inside X x -> inside (sin_small q X) (sin x).
Proof.
  intros I. apply (inside_sum_series sin_ratio (fun _ => Pos.le_1_l _) _ _ _ _
                     (fun i => x * (sin_n i * x² ^ i)) _ (inside_wave_variable q _ _ I)).
  - encloses x. unfold sin_n. cbn. field.
  - intros n. unfold real_ratio, sin_n, Rsqr. cbn [sin_ratio fst snd pow]. pose proof (pos_INR n).
    replace (2 * S n + 1)%nat with (S (S (2 * n + 1))) by lia.
    rewrite factorial_step, Pos2Z.inj_mul, mult_IZR, real_double_successor, real_successor, plus_INR,
      mult_INR.
    cbn [INR]. field. repeat split; apply INR_fact_neq_0 || lra.
  - intros _. unfold sin. destruct exist_sin as [l L]. now apply (infinite_sum_scaled _ _ _ _ L).
Qed.

Lemma inside_cos_small q X x : inside X x -> inside (cos_small q X) (cos x).
Proof.
  intros I. apply (inside_sum_series cos_ratio (fun _ => Pos.le_1_l _) _ _ _ _
                     (fun i => cos_n i * x² ^ i) _ (inside_wave_variable q _ _ I)).
  - encloses 1. unfold cos_n. cbn. field.
  - intros n. unfold real_ratio, cos_n, Rsqr. cbn [cos_ratio fst snd pow]. pose proof (pos_INR n).
    replace (2 * S n)%nat with (S (S (2 * n))) by lia.
    rewrite factorial_step, Pos2Z.inj_mul, mult_IZR, real_double_predecessor, real_successor, mult_INR.
    cbn [INR]. field. repeat split; apply INR_fact_neq_0 || lra.
  - intros _. unfold cos. now destruct exist_cos.
Qed.

(** * The arctangent and the logarithm: primitives of [1 / (1 - s z ^ 2)], for [s] = -1 and 1 *)

Definition odd_ratio k := (Pos.pred_double k, k~1)%positive.

Lemma odd_ratios k : (fst (odd_ratio k) <= snd (odd_ratio k))%positive.
Proof.
  apply (le_IZR (Zpos _) (Zpos _)). cbn [odd_ratio fst snd].
  rewrite real_double_successor, real_double_predecessor. lra.
Qed.

Definition odd_term s z i := z * (s * (z * z)) ^ i / (2 * INR i + 1).

Lemma odd_terms s z : are_terms odd_ratio (s * (z * z)) (odd_term s z).
Proof.
  intros n. unfold real_ratio, odd_term. cbn [odd_ratio fst snd pow]. pose proof (pos_INR n).
  rewrite real_double_successor, real_double_predecessor, real_successor, S_INR. field. lra.
Qed.

Lemma derives_odd_term s i z : derives (fun z => odd_term s z i) z ((s * (z * z)) ^ i).
Proof.
  pose (g i z := z * (s * (z * z)) ^ i).
  assert (G : derives (g i) z ((2 * INR i + 1) * (s * (z * z)) ^ i)).
  { induction i as [|i IH]; [unfold g; cbn [pow INR]; derive; ring|].
    apply (derivable_pt_lim_ext (fun z => s * (z * z) * g i z)); [intros; unfold g; cbn; ring|].
    rewrite S_INR. derive. unfold g. cbn [pow]. ring. }
  pose proof (pos_INR i). change (derives (fun z => g i z / (2 * INR i + 1)) z ((s * (z * z)) ^ i)).
  derive; [|field]; lra.
Qed.

Lemma odd_series s F z : F 0 = 0 ->
  (forall c, Rabs (s * (c * c)) <= / 2 -> derives F c (1 / (1 - s * (c * c)))) ->
  Rabs (s * (z * z)) <= / 2 -> infinite_sum (odd_term s z) (F z).
Proof.
  intros F0 D Z. pose (rest n c := F c - sum_f_R0 (odd_term s c) n).
  assert (Small : forall c, lies_between 0 z c -> Rabs (s * (c * c)) <= / 2).
  { intros c C. refine (Rle_trans _ _ _ _ Z). rewrite !(Rabs_mult s), !(Rabs_pos_eq (_ * _)) by nra.
    apply Rmult_le_compat_l; [apply Rabs_pos|destruct C; nra]. }
  assert (Slope : forall n c, lies_between 0 z c ->
                              derives (rest n) c ((s * (c * c)) ^ S n / (1 - s * (c * c)))).
  { intros n c C%Small. pose proof (Rabs_le_inv _ _ C). induction n as [|n IH].
    - eapply derives_equal; [apply (derivable_pt_lim_minus _ _ _ _ _ (D c C) (derives_odd_term s O c))|].
      cbn [pow]. field. lra.
    - apply (derivable_pt_lim_ext (fun c => rest n c - odd_term s c (S n)));
        [intros; unfold rest; cbn; ring|].
      eapply derives_equal; [apply (derivable_pt_lim_minus _ _ _ _ _ IH (derives_odd_term s (S n) c))|].
      cbn [pow]. field. lra. }
  assert (Bound : forall n, Rabs (rest n z) <= (/ 2) ^ n * Rabs z).
  { intros n. destruct (mean_value _ _ _ _ (Slope n)) as (c & C%Small & E).
    replace (rest n 0) with 0 in E
      by (unfold rest; rewrite F0, sum_eq_R0; [ring|intros; unfold odd_term; lra]).
    rewrite !Rminus_0_r in E. rewrite E. revert C. generalize (s * (c * c)). intros y Y.
    pose proof (Rabs_le_inv _ _ Y). rewrite Rabs_mult. apply Rmult_le_compat_r; [apply Rabs_pos|].
    replace (y ^ S n / (1 - y)) with (y ^ n * (y / (1 - y))) by (cbn; field; lra).
    rewrite <- (Rmult_1_r (_ ^ n)) at 1. rewrite Rmult_1_r, <- (Rmult_1_r ((/ 2) ^ n)).
    apply Rabs_le, product_bound; [rewrite <- RPow_abs; auto using pow_incr, Rabs_pos|].
    assert (y / (1 - y) * (1 - y) = y) by (field; lra). apply Rabs_le. nra. }
  intros e E. pose proof (Rabs_pos z).
  destruct (pow_lt_1_zero (/ 2) ltac:(rewrite Rabs_pos_eq; lra) (e / (Rabs z + 1))) as [m M].
  { apply Rdiv_lt_0_compat; lra. }
  exists m. intros n N%M%Rabs_lt_inv. rewrite R_dist_sym. apply (Rle_lt_trans _ _ _ (Bound n)).
  assert (e / (Rabs z + 1) * (Rabs z + 1) = e) by (field; lra). nra.
Qed.

Definition atan_small q Z := sum_series odd_ratio q (negate (outward q (square Z))) Z.

Lemma inside_atan_small q Z z : inside Z z -> inside (atan_small q Z) (atan z).
Proof.
  intros I. apply (inside_sum_series _ odd_ratios _ _ _ (-1 * (z * z)) (odd_term (-1) z)).
  - encloses (- (z * z)). ring.
  - encloses z. unfold odd_term. cbn. field.
  - apply odd_terms.
  - apply odd_series; [apply atan_0|]. intros c _. derive. field. nra.
Qed.

(** [(x - 1) / (x + 1)] *)
Definition recentred q X := quotient_at q (minus_at q X (point one)) (plus_at q X (point one)).

Lemma inside_recentred q X x : 0 <= x -> inside X x -> inside (recentred q X) ((x - 1) / (x + 1)).
Proof. intros. apply inside_quotient_at; [lra|auto with inside..]. Qed.

Definition ln_near_one q X :=
  let Z := recentred q X in twice_to 1 (sum_series odd_ratio q (outward q (square Z)) Z).

Lemma inside_ln_near_one q X x : 0 < x -> inside X x -> inside (ln_near_one q X) (ln x).
Proof.
  intros P I. pose proof (inside_recentred q X x ltac:(lra) I) as Z. set (z := (x - 1) / (x + 1)) in *.
  pose (F c := ln ((1 + c) / (1 - c)) / 2). replace (ln x) with (pow2 1 * F z).
  2: { unfold F. replace ((1 + z) / (1 - z)) with x by (unfold z; field; lra). cbn. lra. }
  apply inside_twice_to, (inside_sum_series _ odd_ratios _ _ _ (1 * (z * z)) (odd_term 1 z)).
  - encloses (z * z). ring.
  - encloses z. unfold odd_term. cbn. field.
  - apply odd_terms.
  - apply odd_series; unfold F; [replace ((1 + 0) / (1 - 0)) with 1 by field; rewrite ln_1; lra|].
    intros c C%Rabs_le_inv. assert (-1 < c < 1) by nra.
    assert (0 < (1 + c) / (1 - c)) by (apply Rdiv_lt_0_compat; lra). derive; try lra. field. nra.
Qed.

Lemma atan_recentred x : 0 <= x -> atan x = PI / 4 + atan ((x - 1) / (x + 1)).
Proof.
  intros X.
  destruct (mean_value (fun c => atan c - atan ((c - 1) / (c + 1))) (fun _ => 0) 1 x) as (c & _ & E).
  - intros c C. assert (0 <= c) by (destruct C; lra). derive; [lra|]. field. nra.
  - replace ((1 - 1) / (1 + 1)) with 0 in E by field. rewrite atan_0, atan_1 in E. lra.
Qed.

(** * Constants *)

(** A constant is summed once, when this file is compiled, to [known] bits. Dropping most of those at
    each use would take time too, hence a shorter copy. *)
Definition recalled known stored (summed : Z -> interval) :=
  let short := outward 160 stored in
  fun q => if (q <=? known)%Z then outward q (if (q <=? 160)%Z then short else stored) else summed q.

Lemma inside_recalled known stored summed x q :
  summed known = stored -> (forall q, inside (summed q) x) -> inside (recalled known stored summed q) x.
Proof. intros <- H. unfold recalled. destruct (q <=? known)%Z, (q <=? 160)%Z; auto with inside. Qed.

Definition pi_summed q :=
  let Y := point (power (-1)) in twice_to 2 (minus_at q (atan_small q Y) (atan_small q (recentred q Y))).

Definition ln2_summed q := ln_near_one q (whole_number 2).

Definition ln10_summed q :=
  plus_at q (product_at q (whole_number 3) (ln2_summed q)) (ln_near_one q (point (Dyadic 5 (-2)))).

(** Enough to reduce an argument of [2 ^ 1100]. *)
Definition pi_stored := Eval vm_compute in pi_summed 1280.
Definition ln2_stored := Eval vm_compute in ln2_summed 400.
Definition ln10_stored := Eval vm_compute in ln10_summed 400.

Definition pi_at := recalled 1280 pi_stored pi_summed.
Definition ln2_at := recalled 400 ln2_stored ln2_summed.
Definition ln10_at := recalled 400 ln10_stored ln10_summed.

Lemma inside_pi_at q : inside (pi_at q) PI.
Proof.
  apply inside_recalled; [vm_cast_no_check (eq_refl pi_stored)|]. clear q. intros q.
  assert (Y : inside (point (power (-1))) (/ 2)) by (apply inside_point; now rewrite real_power).
  replace PI with (pow2 2 * (atan (/ 2) - atan ((/ 2 - 1) / (/ 2 + 1))))
    by (rewrite (atan_recentred (/ 2)) by lra; cbn; lra).
  apply inside_twice_to, inside_minus_at; apply inside_atan_small; [|apply inside_recentred]; easy || lra.
Qed.

Lemma inside_ln2_summed q : inside (ln2_summed q) (ln 2).
Proof. unfold ln2_summed. apply inside_ln_near_one; [lra|apply inside_whole_number]. Qed.

Lemma inside_ln2_at q : inside (ln2_at q) (ln 2).
Proof. apply inside_recalled; [vm_cast_no_check (eq_refl ln2_stored)|apply inside_ln2_summed]. Qed.

Lemma inside_ln10_at q : inside (ln10_at q) (ln 10).
Proof.
  apply inside_recalled; [vm_cast_no_check (eq_refl ln10_stored)|]. clear q. intros q.
  replace (ln 10) with (3 * ln 2 + ln (5 / 4))
    by (replace 10 with (2 * 2 * 2 * (5 / 4)) by lra; rewrite !ln_mult; lra).
  apply inside_plus_at; [auto using inside_ln2_summed with inside|].
  apply inside_ln_near_one; [|apply inside_point; unfold real; cbn]; lra.
Qed.

Global Opaque pi_at ln2_at ln10_at.

#[export] Hint Resolve inside_expm1_small inside_sin_small inside_cos_small inside_atan_small
  inside_recentred inside_ln_near_one inside_pi_at inside_ln2_at inside_ln10_at : inside.
#[export] Hint Opaque expm1_small sin_small cos_small atan_small recentred ln_near_one : inside.
