(** Dyadic numbers: exact sums and products, and quotients and roots rounded to some bits. *)
From Coq Require Export Bool List ZArith Reals Lia Lra Psatz.
From Flocq Require Export Core.
From Ulpine Require Import Multiplication.
Export ListNotations.
Global Open Scope R_scope.

Notation pow2 := (bpow radix2).

Lemma pow2_positive e : 0 < pow2 e.
Proof. apply bpow_gt_0. Qed.

Lemma pow2_integer e : (0 <= e)%Z -> IZR (2 ^ e) = pow2 e.
Proof. exact (IZR_Zpower radix2 e). Qed.

Lemma pow2_split e f : pow2 e = pow2 (e - f) * pow2 f.
Proof. rewrite <- bpow_plus. f_equal. lia. Qed.

Lemma pow2_half e : pow2 (e - 1) = pow2 e / 2.
Proof. unfold Z.sub. rewrite bpow_plus. reflexivity. Qed.

Record dyadic := Dyadic { mantissa : Z; exponent : Z }.

Definition real x := IZR (mantissa x) * pow2 (exponent x).

Definition zero := Dyadic 0 0.
Definition power e := Dyadic 1 e.
Definition one := power 0.
Definition opp x := Dyadic (- mantissa x) (exponent x).
Definition mul x y := Dyadic (integer_product (mantissa x) (mantissa y)) (exponent x + exponent y).

Lemma real_zero : real zero = 0.
Proof. apply Rmult_0_l. Qed.

Lemma real_power e : real (power e) = pow2 e.
Proof. apply Rmult_1_l. Qed.

Lemma real_one : real one = 1.
Proof. apply real_power. Qed.

Lemma real_opp x : real (opp x) = - real x.
Proof. unfold real; cbn. rewrite opp_IZR. ring. Qed.

Lemma real_mul x y : real (mul x y) = real x * real y.
Proof. unfold real; cbn. rewrite integer_product_correct, mult_IZR, bpow_plus. ring. Qed.

(** [m * 2 ^ n], or [m] if [n] is negative. *)
Definition shift m n :=
  match n, m with
  | Zpos k, Zpos p => Zpos (Pos.iter xO p k)
  | Zpos k, Zneg p => Zneg (Pos.iter xO p k)
  | _, _ => m
  end.

Lemma shift_integer m n : (0 <= n -> shift m n = m * 2 ^ n)%Z.
Proof.
  destruct n as [|k|k]; [cbn; lia| |lia]. intros _.
  assert (E : forall p, (Zpos (Pos.iter xO p k) = Zpos p * 2 ^ Zpos k)%Z).
  { intros p. rewrite Z.mul_comm. apply shift_pos_correct. }
  destruct m as [|p|p]; unfold shift; [lia|apply E|specialize (E p); lia].
Qed.

Lemma shift_real m n : (0 <= n)%Z -> IZR (shift m n) = IZR m * pow2 n.
Proof. intros H. now rewrite shift_integer, mult_IZR, pow2_integer. Qed.

Definition add x y :=
  match mantissa x, mantissa y with
  | Z0, _ => y
  | _, Z0 => x
  | m, n =>
    let gap := (exponent x - exponent y)%Z in
    if (0 <=? gap)%Z then Dyadic (shift m gap + n) (exponent y)
    else Dyadic (m + shift n (- gap)) (exponent x)
  end.

Lemma real_add x y : real (add x y) = real x + real y.
Proof.
  destruct x as [m e], y as [n f].
  assert (G : real (if (0 <=? e - f)%Z then Dyadic (shift m (e - f) + n) f
                    else Dyadic (m + shift n (- (e - f))) e)
              = real (Dyadic m e) + real (Dyadic n f)).
  { destruct (Z.leb_spec 0 (e - f)); unfold real; cbn [mantissa exponent];
      rewrite plus_IZR, shift_real by lia.
    - rewrite (pow2_split e f). ring.
    - rewrite (pow2_split f e). replace (- (e - f))%Z with (f - e)%Z by lia. ring. }
  destruct m, n; try exact G; unfold real; cbn; ring.
Qed.

Definition sub x y := add x (opp y).

Lemma real_sub x y : real (sub x y) = real x - real y.
Proof. unfold sub. now rewrite real_add, real_opp. Qed.

#[export] Hint Rewrite real_zero real_one real_power real_opp real_mul real_add real_sub : real.

Definition sign x := (mantissa x ?= 0)%Z.

Lemma sign_spec x : CompareSpec (real x = 0) (real x < 0) (0 < real x) (sign x).
Proof.
  unfold sign, real. pose proof (pow2_positive (exponent x)).
  destruct (Z.compare_spec (mantissa x) 0) as [E|E|E]; constructor;
    [rewrite E; ring|apply IZR_lt in E; nra..].
Qed.

Definition leb x y := match sign (sub x y) with Gt => false | _ => true end.

Lemma leb_spec x y : BoolSpec (real x <= real y) (real y < real x) (leb x y).
Proof.
  unfold leb. pose proof (real_sub x y). destruct (sign_spec (sub x y)); constructor; lra.
Qed.

Lemma leb_true x y : leb x y = true -> real x <= real y.
Proof. now destruct (leb_spec x y). Qed.

Lemma leb_false x y : leb x y = false -> real y < real x.
Proof. now destruct (leb_spec x y). Qed.

Definition bits x := Zdigits2 (mantissa x).
Definition magnitude x := (bits x + exponent x)%Z.

Lemma magnitude_mag x : real x <> 0 -> mag radix2 (real x) = magnitude x :> Z.
Proof.
  intros H. unfold magnitude, bits. rewrite Zdigits2_Zdigits. apply mag_F2R_Zdigits.
  contradict H. unfold real. rewrite H. ring.
Qed.

(** The least [n] with [x <= 2 ^ n], for a positive [x]. *)
Definition ceiling_exponent x := (Z.log2_up (mantissa x) + exponent x)%Z.

Lemma ceiling_exponent_bound x : real x <= pow2 (ceiling_exponent x).
Proof.
  unfold real, ceiling_exponent. rewrite bpow_plus, <- (pow2_integer (Z.log2_up _)).
  2: apply Z.log2_up_nonneg.
  apply Rmult_le_compat_r; [apply bpow_ge_0|apply IZR_le].
  destruct (Z_lt_le_dec 0 (mantissa x)) as [H|H].
  - now apply Z.log2_up_le_pow2.
  - rewrite Z.log2_up_eqn0; cbn; lia.
Qed.

Lemma quotient_below m d : (0 < d)%Z -> IZR (m / d) * IZR d <= IZR m.
Proof. intros H. rewrite <- mult_IZR, Z.mul_comm. now apply IZR_le, Z.mul_div_le. Qed.

(** Rounds down to [p] significant bits. *)
Definition down p x :=
  match (bits x - p)%Z with
  | Zpos n => Dyadic (Pos.iter Z.div2 (mantissa x) n) (exponent x + Zpos n)
  | _ => x
  end.

Definition up p x := opp (down p (opp x)).

Lemma down_below p x : real (down p x) <= real x.
Proof.
  unfold down. destruct (bits x - p)%Z as [|n|n]; try lra. unfold real; cbn [mantissa exponent].
  change (Pos.iter Z.div2 (mantissa x) n) with (Z.shiftr (mantissa x) (Zpos n)).
  rewrite Z.shiftr_div_pow2, bpow_plus, <- (pow2_integer (Zpos n)) by easy.
  pose proof (quotient_below (mantissa x) (2 ^ Zpos n) ltac:(lia)).
  pose proof (pow2_positive (exponent x)). nra.
Qed.

Lemma up_above p x : real x <= real (up p x).
Proof. unfold up. pose proof (down_below p (opp x)) as H. rewrite real_opp in *. lra. Qed.

(** [x / y] rounded down to at least [p] bits, for a positive [y]. *)
Definition divide_down p x y :=
  match mantissa y with
  | Zpos xH => Dyadic (mantissa x) (exponent x - exponent y)
  | d =>
    let n := Z.max 0 (p + bits y - bits x) in
    Dyadic (shift (mantissa x) n / d) (exponent x - exponent y - n)
  end.

Lemma divide_down_below p x y : 0 < real y -> real (divide_down p x y) * real y <= real x.
Proof.
  intros H. unfold divide_down. set (n := Z.max _ _). assert (N : (0 <= n)%Z) by lia. clearbody n.
  destruct x as [m e], y as [d f]. cbn [mantissa exponent].
  assert (D : (0 < d)%Z) by now apply (gt_0_F2R radix2 d f).
  assert (G : real (Dyadic (shift m n / d) (e - f - n)) * real (Dyadic d f) <= real (Dyadic m e)).
  { unfold real; cbn [mantissa exponent]. pose proof (quotient_below (shift m n) d D) as Q.
    rewrite shift_real in Q by easy. rewrite (pow2_split e f), (pow2_split (e - f) n).
    apply Rmult_le_compat_r with (r := pow2 (e - f - n) * pow2 f) in Q; [lra|].
    apply Rmult_le_pos; apply bpow_ge_0. }
  destruct d as [|[d|d|]|d]; try exact G. unfold real; cbn. rewrite (pow2_split e f). lra.
Qed.

(** The root of [x], rounded down or up to at least [p] bits. *)
Definition root (upward : bool) p x :=
  let e := Z.div2 (exponent x - Z.max 0 (2 * p - bits x)) in
  let m := shift (mantissa x) (exponent x - 2 * e) in
  Dyadic (if upward then Z.sqrt_up m else Z.sqrt m) e.

Lemma root_bounds p x : 0 <= real x -> real (root false p x) <= sqrt (real x) <= real (root true p x).
Proof.
  intros H. unfold root. set (e := Z.div2 _). set (m := shift _ _).
  assert (N : (0 <= exponent x - 2 * e)%Z).
  { unfold e. rewrite Z.div2_div. Z.div_mod_to_equations. lia. }
  assert (E : real x = IZR m * (pow2 e * pow2 e)).
  { unfold m, real. rewrite shift_real, Rmult_assoc, <- !bpow_plus by easy. do 2 f_equal. lia. }
  clearbody m e. pose proof (pow2_positive e) as P.
  assert (M : 0 <= IZR m) by (assert (0 < pow2 e * pow2 e); nra).
  rewrite E, sqrt_mult_alt, sqrt_square by lra. apply le_IZR in M.
  split; apply Rmult_le_compat_r; try (cbn; lra); cbn [mantissa].
  - rewrite <- (sqrt_square (IZR (Z.sqrt m))) by apply IZR_le, Z.sqrt_nonneg.
    apply sqrt_le_1_alt. rewrite <- mult_IZR. now apply IZR_le, Z.sqrt_spec.
  - rewrite <- (sqrt_square (IZR (Z.sqrt_up m))) by apply IZR_le, Z.sqrt_up_nonneg.
    apply sqrt_le_1_alt. rewrite <- mult_IZR. now apply IZR_le, Z.sqrt_sqrt_up_spec.
Qed.
