(** Encloses a function at one number, with about [q] right bits, by reducing the argument.

    A value can be far nearer than that to a short number, as [sin x] is to a tiny [x]. The enclosure
    then ends at that number, so that rounding it needs no more bits. Exact values are points. *)
From Ulpine Require Export SmallArguments.

Definition is_below n x := match sign x with Eq => true | _ => (magnitude x <=? n)%Z end.

(** Soundness does not depend on how an argument is reduced, so guesses such as these need no proof. *)
Definition floor x := Z.shiftl (mantissa x) (exponent x).
Definition nearest_integer x := if is_below (-1) x then 0%Z else floor (add x (power (-1))).
Definition guess X := match lower X with Some l => l | None => zero end.

Definition at_least x := Interval (Some x) None.
Definition at_most x := Interval None (Some x).

Lemma inside_at_least x y : real x <= y -> inside (at_least x) y.
Proof. now split. Qed.

Lemma inside_at_most x y : y <= real x -> inside (at_most x) y.
Proof. now split. Qed.

Lemma inside_itself x : inside (point x) (real x).
Proof. now apply inside_point. Qed.

Definition equals x y := match sign (sub x y) with Eq => true | _ => false end.

Lemma equals_spec x y : BoolSpec (real x = real y) (real x <> real y) (equals x y).
Proof. unfold equals. pose proof (real_sub x y). destruct (sign_spec (sub x y)); constructor; lra. Qed.

#[export] Hint Resolve inside_itself : inside.

(** [X - k C], where [constant] gives [C] to any number of bits. *)
Definition reduced q X k (constant : Z -> interval) :=
  match k with Z0 => X | _ => minus_at q X (product (whole_number k) (constant (q + Zdigits2 k)%Z)) end.

Lemma inside_reduced q X k constant x c :
  inside X x -> (forall q, inside (constant q) c) -> inside (reduced q X k constant) (x - IZR k * c).
Proof. intros I C. destruct k; cbn [reduced]; [encloses x; ring|auto with inside..]. Qed.

(** * Exponentials and logarithms *)

Lemma pow2_exp k : pow2 k = exp (IZR k * ln 2).
Proof. apply bpow_exp. Qed.

Definition inverse_of_ln2 := Dyadic 1586259972792 (-40).

Definition exp_scaled q k X := twice_to k (plus_at q (point one) (expm1_small q X)).

Lemma inside_exp_scaled q k X x : inside X (x - IZR k * ln 2) -> inside (exp_scaled q k X) (exp x).
Proof.
  intros I. unfold exp_scaled. encloses (pow2 k * (1 + expm1 (x - IZR k * ln 2))).
  unfold expm1. rewrite Rplus_minus, pow2_exp, <- exp_plus. f_equal. ring.
Qed.

Definition exp_of q X :=
  let x := guess X in
  let k := if is_below (-1) x then 0%Z else nearest_integer (mul (down 40 x) inverse_of_ln2) in
  exp_scaled q k (reduced q X k ln2_at).

Lemma inside_exp_of q X x : inside X x -> inside (exp_of q X) (exp x).
Proof. intros. apply inside_exp_scaled, inside_reduced; auto with inside. Qed.

Definition expm1_of q X :=
  if subset X half_unit then expm1_small q X else minus_at q (exp_of q X) (point one).

Lemma inside_expm1_of q X x : inside X x -> inside (expm1_of q X) (expm1 x).
Proof.
  intros. unfold expm1_of. destruct subset; [|apply inside_minus_at]; auto using inside_exp_of with inside.
Qed.

Definition exp2_of q x :=
  let k := nearest_integer x in exp_scaled q k (product_at q (minus (point x) (whole_number k)) (ln2_at q)).

Lemma inside_exp2_of q x : inside (exp2_of q x) (exp2 (real x)).
Proof. apply inside_exp_scaled. rewrite <- Rmult_minus_distr_r. auto with inside. Qed.

(** [x / 2 ^ k] is between about [1 / sqrt 2] and [sqrt 2]. *)
Definition binade x := (magnitude (mul (down 10 x) (Dyadic 181 (-7))) - 1)%Z.
Definition ln_rest q x := ln_near_one q (twice_to (- binade x) (point x)).

Lemma inside_ln_rest q x : 0 < real x -> inside (ln_rest q x) (ln (real x) - IZR (binade x) * ln 2).
Proof.
  intros X. pose proof (pow2_positive (- binade x)). unfold ln_rest.
  assert (0 < pow2 (- binade x) * real x) by nra. encloses (ln (pow2 (- binade x) * real x)).
  rewrite ln_mult, pow2_exp, ln_exp, opp_IZR by easy. ring.
Qed.

Definition ln_of q x := reduced q (ln_rest q x) (- binade x) ln2_at.

Lemma inside_ln_of q x : 0 < real x -> inside (ln_of q x) (ln (real x)).
Proof.
  intros X. eapply inside_equal; [exact (inside_reduced _ _ _ _ _ _ (inside_ln_rest q x X) inside_ln2_at)|].
  rewrite opp_IZR. ring.
Qed.

Definition log2_of q x := plus_at q (whole_number (binade x)) (quotient_at q (ln_rest q x) (ln2_at q)).

Lemma inside_log2_of q x : 0 < real x -> inside (log2_of q x) (log2 (real x)).
Proof.
  intros X%(inside_ln_rest q). assert (ln 2 <> 0) by (apply Rgt_not_eq, ln_positive; lra). unfold log2_of.
  encloses (IZR (binade x) + (ln (real x) - IZR (binade x) * ln 2) / ln 2). unfold log2. now field.
Qed.

Definition log10_of q x :=
  let Y := quotient_at q (ln_of q x) (ln10_at q) in
  match nearest_integer (guess Y) with
  | Zpos k as n =>
    if subset (whole_number n) Y then if equals x (Dyadic (10 ^ n) 0) then whole_number n else Y else Y
  | _ => Y
  end.

Lemma inside_log10_of q x : 0 < real x -> inside (log10_of q x) (log10 (real x)).
Proof.
  intros X%(inside_ln_of q). assert (ln 10 <> 0) by (apply Rgt_not_eq, ln_positive; lra). unfold log10_of.
  assert (Y : inside (quotient_at q (ln_of q x) (ln10_at q)) (log10 (real x)))
    by (unfold log10; auto with inside).
  destruct nearest_integer as [|k|k]; try easy. destruct subset; [|easy].
  destruct (equals_spec x (Dyadic (10 ^ Zpos k) 0)) as [->|]; [|easy]. encloses (IZR (Zpos k)).
  unfold log10, real. cbn [mantissa exponent]. change (pow2 0) with 1.
  change (10 ^ Zpos k)%Z with (Z.pow_pos 10 k).
  rewrite Rmult_1_r, Zpower_pos_powerRZ, powerRZ_Rpower, ln_Rpower by lra. now field.
Qed.

Definition cbrt_of q x :=
  let Y := exp_of q (quotient_at q (ln_of q x) (whole_number 3)) in
  let c := up (bits x / 3 + 2) (guess Y) in
  if equals (mul (mul c c) c) x then point c else Y.

Lemma inside_cbrt_of q x : 0 < real x -> inside (cbrt_of q x) (cbrt (real x)).
Proof.
  intros X. unfold cbrt_of. set (c := up _ _). destruct (equals_spec (mul (mul c c) c) x) as [E|_].
  - apply inside_point. rewrite !real_mul in E. pose proof (cbrt_cubed (real x)).
    apply Rle_antisym; apply Rnot_lt_le; intros L%cube_increasing; lra.
  - rewrite cbrt_positive, Rmult_comm by easy.
    apply inside_exp_of, inside_quotient_at; [lra|now apply inside_ln_of|apply inside_whole_number].
Qed.

(** * Circular functions *)

Definition half_pi_at q := twice_to (-1) (pi_at q).

Lemma inside_half_pi_at q : inside (half_pi_at q) (PI / 2).
Proof. unfold half_pi_at. encloses (pow2 (-1) * PI). cbn. lra. Qed.

(** [x / (PI / 2)], to about [q] bits after the point. *)
Definition quarters q x := let q := (q + Z.max 0 (magnitude x))%Z in quotient_at q (point x) (half_pi_at q).

Lemma sin_quarters x k :
  sin (x + IZR k * (PI / 2)) =
  match (k mod 4)%Z with 0%Z => sin x | 1%Z => cos x | 2%Z => - sin x | _ => - cos x end.
Proof.
  rewrite (Z.div_mod k 4) at 1 by easy. rewrite plus_IZR, mult_IZR.
  replace (x + _) with (x + IZR (k mod 4) * (PI / 2) + 2 * (IZR (k / 4) * PI)) by field.
  rewrite sin_plus, sin_2a, cos_2a_sin, (sin_eq_0_1 (IZR (k / 4) * PI)) by eauto.
  assert (k mod 4 = 0 \/ k mod 4 = 1 \/ k mod 4 = 2 \/ k mod 4 = 3)%Z as [->|[->|[->| ->]]]
    by (Z.div_mod_to_equations; lia).
  - rewrite Rmult_0_l, Rplus_0_r. ring.
  - rewrite Rmult_1_l, sin_plus, sin_PI2, cos_PI2. ring.
  - replace (2 * (PI / 2)) with PI by field. rewrite neg_sin. ring.
  - rewrite sin_plus, sin_3PI2, cos_3PI2. ring.
Qed.

(** [sin (x + turns * PI / 2)] *)
Definition wave_of q turns x :=
  let k := if is_below 0 x then 0%Z else nearest_integer (guess (quarters 10 x)) in
  let X := reduced q (point x) k half_pi_at in
  match ((k + turns) mod 4)%Z with
  | 0%Z => sin_small q X
  | 1%Z => cos_small q X
  | 2%Z => negate (sin_small q X)
  | _ => negate (cos_small q X)
  end.

Lemma inside_wave_of q turns x : inside (wave_of q turns x) (sin (real x + IZR turns * (PI / 2))).
Proof.
  unfold wave_of. set (k := if is_below 0 x then _ else _).
  pose proof (inside_reduced q _ k _ _ _ (inside_itself x) inside_half_pi_at).
  replace (real x + _) with (real x - IZR k * (PI / 2) + IZR (k + turns) * (PI / 2))
    by (rewrite plus_IZR; ring).
  rewrite sin_quarters. destruct ((k + turns) mod 4)%Z as [|[|[]|]|]; auto with inside.
Qed.

Lemma inside_sin_of q x : inside (wave_of q 0 x) (sin (real x)).
Proof. pose proof (inside_wave_of q 0 x) as H. now rewrite sin_quarters in H. Qed.

Lemma inside_cos_of q x : inside (wave_of q 1 x) (cos (real x)).
Proof. pose proof (inside_wave_of q 1 x) as H. now rewrite sin_quarters in H. Qed.

(** For [x >= 0]. *)
Definition atan_of q X :=
  if leb (guess X) (Dyadic 7 (-4)) then atan_small q X
  else if leb (Dyadic 39 (-4)) (guess X) && all_positive X
  then minus_at q (half_pi_at q) (atan_small q (quotient_at q (point one) X))
  else plus_at q (twice_to (-2) (pi_at q)) (atan_small q (recentred q X)).

Lemma inside_atan_of q X x : 0 <= x -> inside X x -> inside (atan_of q X) (atan x).
Proof.
  intros P I. unfold atan_of. destruct leb; [auto with inside|]. destruct (_ && _) eqn:E.
  - apply andb_prop in E as [_ E]. pose proof (all_positive_inside _ _ E I). assert (x <> 0) by lra.
    pose proof (inside_half_pi_at q). encloses (PI / 2 - atan (1 / x)).
    unfold Rdiv at 2. rewrite Rmult_1_l, atan_inv by easy. ring.
  - encloses (pow2 (-2) * PI + atan ((x - 1) / (x + 1))). rewrite (atan_recentred x P). cbn. lra.
Qed.

Definition asin_of q x :=
  if leb one x then half_pi_at q
  else meet (atan_of q (quotient_at q (point x) (root_at q (minus_at q (point one) (square (point x))))))
            (at_least x).

Lemma inside_asin_of q x : 0 <= real x <= 1 -> inside (asin_of q x) (asin (real x)).
Proof.
  intros X. unfold asin_of. destruct (leb_spec one x) as [L|L]; rewrite real_one in L.
  { replace (real x) with 1 by lra. rewrite asin_1. apply inside_half_pi_at. }
  apply inside_meet; [|now apply inside_at_least, asin_above]. rewrite asin_atan by lra. unfold Rsqr.
  assert (S : 0 < sqrt (1 - real x * real x)) by (apply sqrt_lt_R0; nra).
  apply inside_atan_of; [now apply Rle_mult_inv_pos|]. apply Rgt_not_eq in S. auto with inside.
Qed.

(** * All the functions *)

(** An odd function has a nonnegative argument here. *)
Definition approximate_unsigned q f x :=
  let X := point x in
  match f with
  | Exp => exp_of q X
  | Exp2 => exp2_of q x
  | Expm1 => meet (expm1_of q X) (at_least x)
  | Log => ln_of q x
  | Log2 => log2_of q x
  | Log10 => log10_of q x
  | Log1p => meet (ln_of q (add one x)) (at_most x)
  | Sin => wave_of q 0 x
  | Cos => wave_of q 1 x
  | Tan =>
    let Y := quotient_at q (wave_of q 0 x) (wave_of q 1 x) in if leb x one then meet Y (at_least x) else Y
  | Asin => asin_of q x
  | Acos =>
    if leb one x then point zero
    else if leb zero x then minus_at q (half_pi_at q) (asin_of q x)
    else plus_at q (half_pi_at q) (asin_of q (opp x))
  | Atan => atan_of q X
  | Sinh =>
    let E := expm1_of q X in
    meet (twice_to (-1) (plus_at q E (quotient_at q E (plus_at q E (point one))))) (at_least x)
  | Cosh =>
    let E := exp_of q X in meet (twice_to (-1) (plus_at q E (quotient_at q (point one) E))) (at_least one)
  | Tanh =>
    let E := expm1_of q (twice_to 1 X) in
    meet (quotient_at q E (plus_at q E (whole_number 2))) (meet (at_most x) (at_most one))
  | Cbrt => if leb x zero then point zero else cbrt_of q x
  | Pi => pi_at q
  | Sqrt => root_at q X
  end.

Lemma inside_approximate_unsigned q f x : domain f (real x) -> (is_odd f = true -> 0 <= real x) ->
  inside (approximate_unsigned q f x) (elementary_value f (real x)).
Proof.
  intros D S. pose proof (inside_itself x) as X. pose proof (exp_pos (real x)) as P.
  pose proof (inside_sin_of q x). pose proof (inside_cos_of q x). pose proof (inside_half_pi_at q).
  destruct f; cbn [approximate_unsigned elementary_value domain] in *; try specialize (S eq_refl);
    auto using inside_exp_of, inside_exp2_of, inside_expm1_of, inside_ln_of, inside_log2_of,
      inside_log10_of, inside_atan_of, inside_pi_at, inside_root_at.
  - apply inside_meet; [now apply inside_expm1_of|]. apply inside_at_least.
    pose proof (exp_ineq1_le (real x)). unfold expm1. lra.
  - apply inside_meet; [|now apply inside_at_most, log1p_below]. unfold log1p.
    rewrite <- real_one, <- real_add in *. now apply inside_ln_of.
  - assert (inside (quotient_at q (wave_of q 0 x) (wave_of q 1 x)) (tan (real x)))
      by now apply inside_quotient_at.
    destruct (leb_spec x one) as [L|]; [|easy]. rewrite real_one in L.
    now apply inside_meet, inside_at_least, tan_above.
  - now apply inside_asin_of.
  - destruct (leb_spec one x) as [L|_]; [|rewrite acos_asin by easy; destruct (leb_spec zero x) as [L|L]];
      autorewrite with real in L.
    + replace (real x) with 1 by lra. rewrite acos_1. apply inside_zero.
    + now apply inside_minus_at, inside_asin_of.
    + unfold Rminus. rewrite <- asin_opp, <- real_opp. apply inside_plus_at, inside_asin_of; [easy|].
      rewrite real_opp. lra.
  - apply inside_meet; [|now apply inside_at_least, sinh_above]. apply (inside_expm1_of q) in X.
    assert (expm1 (real x) + 1 <> 0) by (unfold expm1; lra).
    encloses (pow2 (-1) * (expm1 (real x) + expm1 (real x) / (expm1 (real x) + 1))).
    unfold sinh, expm1. rewrite exp_Ropp. cbn. field. lra.
  - apply inside_meet; [|apply inside_at_least; rewrite real_one; apply cosh_least].
    apply (inside_exp_of q) in X. apply Rgt_not_eq in P.
    encloses (pow2 (-1) * (exp (real x) + 1 / exp (real x))). unfold cosh. rewrite exp_Ropp. cbn. now field.
  - apply inside_meet;
      [|apply inside_meet; apply inside_at_most; [now apply tanh_below|rewrite real_one; apply tanh_bound]].
    apply (inside_twice_to 1), (inside_expm1_of q) in X. set (e := expm1 _) in X.
    assert (E : e = exp (real x) * exp (real x) - 1)
      by (unfold e, expm1; rewrite <- exp_plus; do 2 f_equal; cbn; lra).
    clearbody e. assert (e + 2 <> 0) by nra. encloses (e / (e + 2)).
    unfold tanh, sinh, cosh. rewrite exp_Ropp, E. field. nra.
  - destruct (leb_spec x zero) as [L|L]; rewrite real_zero in L; [|now apply inside_cbrt_of].
    replace (real x) with 0 by lra. rewrite cbrt_0. apply inside_zero.
Qed.

Definition approximate q f x :=
  match is_odd f, sign x with
  | true, Lt => negate (approximate_unsigned q f (opp x))
  | _, _ => approximate_unsigned q f x
  end.

Theorem inside_approximate q f x :
  domain f (real x) -> inside (approximate q f x) (elementary_value f (real x)).
Proof.
  intros D. unfold approximate. destruct (is_odd f) eqn:O; [destruct (sign_spec x)|];
    try (apply inside_approximate_unsigned; [easy|lra || congruence]).
  apply inside_negate_back. rewrite <- odd_value, <- real_opp by easy.
  apply inside_approximate_unsigned; rewrite real_opp; [now apply odd_domain|lra].
Qed.
