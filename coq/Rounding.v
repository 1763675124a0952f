(** Rounding operators as Flocq defines them, and their values on dyadic numbers. *)
From Flocq Require Export Round_odd.
From Ulpine Require Export Interval.

Inductive format :=
| Fixed (e : Z)
| Floating (p : positive) (e : Z)
| Unlimited (p : positive). (* floating point without underflow *)

Inductive direction := ZR | AW | DN | UP | OD | NE | NO | NZ | NA | ND | NU.

Definition exponent_function f :=
  match f with
  | Fixed e => FIX_exp e
  | Floating p e => FLT_exp e (Zpos p)
  | Unlimited p => FLX_exp (Zpos p)
  end.

Definition integer_rounding d :=
  match d with
  | ZR => Ztrunc
  | AW => Zaway
  | DN => Zfloor
  | UP => Zceil
  | OD => Zrnd_odd
  | NE => ZnearestE
  | NO => Znearest Z.even
  | NZ => Znearest (fun n => (n <? 0)%Z)
  | NA => ZnearestA
  | ND => Znearest (fun _ => false)
  | NU => Znearest (fun _ => true)
  end.

Notation round_with f := (round radix2 (exponent_function f)).
Notation rounded f d := (round_with f (integer_rounding d)).
Notation representable f := (generic_format radix2 (exponent_function f)).
Notation unit_exponent f := (cexp radix2 (exponent_function f)).

#[global] Instance positive_precision p : Prec_gt_0 (Zpos p) := eq_refl.

#[global] Instance format_valid f : Valid_exp (exponent_function f).
Proof. destruct f; cbn; typeclasses eauto. Qed.

#[global] Instance format_monotone f : Monotone_exp (exponent_function f).
Proof. destruct f; cbn; typeclasses eauto. Qed.

#[global] Instance direction_valid d : Valid_rnd (integer_rounding d).
Proof. destruct d; cbn; typeclasses eauto. Qed.

Ltac valid := try typeclasses eauto.

Definition format_eq_dec (f g : format) : {f = g} + {f <> g}.
Proof. decide equality; auto using Z.eq_dec, Pos.eq_dec. Defined.

Definition direction_eq_dec (d e : direction) : {d = e} + {d <> e}.
Proof. decide equality. Defined.

Definition nearest d := match d with ZR | AW | DN | UP | OD => false | _ => true end.

Lemma nearest_choice d : nearest d = true -> exists choice, integer_rounding d = Znearest choice.
Proof. destruct d; try easy; now eexists. Qed.

(** Whether a number strictly between [q] and [q + 1] rounds up; [half] compares it with the middle. *)
Definition rounds_up d (q : Z) (half : comparison) :=
  let tie up := match half with Lt => false | Eq => up | Gt => true end in
  match d with
  | ZR => (q <? 0)%Z
  | AW => negb (q <? 0)%Z
  | DN => false
  | UP => true
  | OD => Z.even q
  | NE => tie (negb (Z.even q))
  | NO => tie (Z.even q)
  | NZ => tie (q <? 0)%Z
  | NA => tie (0 <=? q)%Z
  | ND => tie false
  | NU => tie true
  end.

Lemma rounds_up_correct d q x : IZR q < x < IZR q + 1 ->
  integer_rounding d x = if rounds_up d q (Rcompare (x - IZR q) (/ 2)) then (q + 1)%Z else q.
Proof.
  intros H. assert (F : Zfloor x = q) by (apply Zfloor_imp; rewrite plus_IZR; lra).
  assert (C : Zceil x = (q + 1)%Z) by (rewrite Zceil_floor_neq; rewrite F; [easy|lra]).
  assert (S : Rlt_bool x 0 = (q <? 0)%Z).
  { destruct (Z.ltb_spec q 0) as [Q|Q]; [apply Rlt_bool_true|apply Rlt_bool_false].
    - assert (G : (q + 1 <= 0)%Z) by lia. apply IZR_le in G. rewrite plus_IZR in G. lra.
    - apply IZR_le in Q. lra. }
  destruct d; cbn; unfold Ztrunc, Zaway, Zrnd_odd, Znearest; rewrite ?F, ?C, ?S;
    try easy; try now destruct Rcompare.
  - now destruct (q <? 0)%Z.
  - destruct Req_EM_T; [lra|easy].
Qed.

(** Rounds [m / 2 ^ n] to an integer. *)
Definition round_shifted d m n :=
  let q := Z.shiftr m n in
  let r := (m - shift q n)%Z in
  if (r =? 0)%Z then q else if rounds_up d q (2 * r ?= shift 1 n)%Z then (q + 1)%Z else q.

Lemma round_shifted_correct d m n :
  (0 <= n)%Z -> round_shifted d m n = integer_rounding d (IZR m / pow2 n).
Proof.
  intros N. unfold round_shifted.
  rewrite Z.shiftr_div_pow2, !shift_integer, Z.mul_1_l, <- pow2_integer by easy.
  assert (U : (0 < 2 ^ n)%Z) by lia. revert U. generalize (2 ^ n)%Z. intros u U.
  assert (B : (0 <= m - m / u * u < u)%Z) by (Z.div_mod_to_equations; lia).
  revert B. generalize (m / u)%Z. intros q. set (r := (m - q * u)%Z). intros B. apply IZR_lt in U.
  replace (IZR m / IZR u) with (IZR q + IZR r / IZR u)
    by (unfold r; rewrite minus_IZR, mult_IZR; field; lra).
  clearbody r. destruct (Z.eqb_spec r 0) as [->|R].
  - replace (_ + _) with (IZR q) by lra. symmetry. apply Zrnd_IZR. valid.
  - assert (0 < IZR r < IZR u) by (split; apply IZR_lt; lia).
    assert (E : IZR r = IZR r / IZR u * IZR u) by (field; lra).
    set (y := IZR r / IZR u) in *. clearbody y. rewrite (rounds_up_correct d q) by nra.
    rewrite <- Rcompare_IZR, mult_IZR, <- (Rcompare_mult_r (2 * IZR u) (_ - _)) by lra.
    replace ((IZR q + y - IZR q) * (2 * IZR u)) with (2 * IZR r) by lra.
    now replace (/ 2 * (2 * IZR u)) with (IZR u) by lra.
Qed.

(** All numbers of one sign below a half round alike, so [n] need not exceed the length of [m] by much. *)
Definition round_scaled d m n := round_shifted d m (Z.min n (Zdigits2 m + 1)).

Lemma integer_rounding_small d x y :
  Rabs x < / 2 -> Rabs y < / 2 -> 0 < x * y -> integer_rounding d x = integer_rounding d y.
Proof.
  intros X%Rabs_lt_inv Y%Rabs_lt_inv S. destruct (Rlt_or_le 0 x).
  - assert (0 < y) by nra. now rewrite !(rounds_up_correct d 0), !Rcompare_Lt by lra.
  - assert (x < 0 /\ y < 0) by nra. now rewrite !(rounds_up_correct d (-1)), !Rcompare_Gt by lra.
Qed.

Lemma round_scaled_correct d m n : (0 <= n)%Z -> round_scaled d m n = integer_rounding d (IZR m / pow2 n).
Proof.
  intros N. unfold round_scaled. rewrite Zdigits2_Zdigits. pose proof (Zdigits_ge_0 radix2 m).
  rewrite round_shifted_correct by lia. destruct (Z.min_spec n (Zdigits radix2 m + 1)) as [[_ ->]|[L ->]].
  { easy. }
  destruct (Z.eq_dec m 0) as [->|M]; [f_equal; lra|]. unfold Rdiv. rewrite <- !bpow_opp.
  assert (Small : forall k, (Zdigits radix2 m + 1 <= k)%Z -> Rabs (IZR m * pow2 (- k)) < / 2).
  { intros k K. apply (Rlt_le_trans _ _ _ (bpow_mag_gt radix2 _)), (bpow_le radix2 _ (-1)).
    pose proof (mag_F2R_Zdigits radix2 m (- k) M) as E. unfold F2R in E. cbn [Fnum Fexp] in E. lia. }
  apply integer_rounding_small; try (apply Small; lia). apply IZR_neq, Rsqr_pos_lt in M.
  pose proof (Rmult_lt_0_compat _ _ (pow2_positive (- (Zdigits radix2 m + 1))) (pow2_positive (- n))).
  unfold Rsqr in M. nra.
Qed.

Definition round_dyadic f d x :=
  match sign x with
  | Eq => x
  | _ =>
    let e := exponent_function f (magnitude x) in
    if (e <=? exponent x)%Z then x else Dyadic (round_scaled d (mantissa x) (e - exponent x)) e
  end.

Lemma real_round_dyadic f d x : real (round_dyadic f d x) = rounded f d (real x).
Proof.
  unfold round_dyadic. destruct (sign_spec x) as [->|S|S]; [now rewrite round_0; valid|..].
  all: rewrite <- magnitude_mag by lra; fold (unit_exponent f (real x));
    destruct (Z.leb_spec (unit_exponent f (real x)) (exponent x)).
  1, 3: symmetry; apply round_generic; valid; now apply generic_format_F2R.
  all: rewrite round_scaled_correct by lia; unfold round, scaled_mantissa, F2R;
    generalize (unit_exponent f (real x)); intros e; unfold real; cbn [mantissa exponent Fnum Fexp];
    do 3 f_equal; unfold Rdiv; rewrite <- bpow_opp, Rmult_assoc, <- bpow_plus; do 2 f_equal; lia.
Qed.

Definition round_ends f dl dh I :=
  Interval (option_map (round_dyadic f dl) (lower I)) (option_map (round_dyadic f dh) (upper I)).

Lemma inside_round_ends f dl dh I x y :
  inside I x -> rounded f dl x <= y <= rounded f dh x -> inside (round_ends f dl dh I) y.
Proof.
  intros [L H] [A B]. split; cbn [round_ends lower upper].
  - destruct (lower I); [|easy]. cbn [option_map above]. rewrite real_round_dyadic.
    refine (Rle_trans _ _ _ _ A). now apply round_le; valid.
  - destruct (upper I); [|easy]. cbn [option_map below]. rewrite real_round_dyadic.
    apply (Rle_trans _ _ _ B). now apply round_le; valid.
Qed.

Lemma round_brackets f x : round_with f Zfloor x <= x <= round_with f Zceil x.
Proof. split; [apply round_DN_pt|apply round_UP_pt]; valid. Qed.

Lemma round_neighbours f rnd {V : Valid_rnd rnd} x :
  round_with f Zfloor x <= round_with f rnd x <= round_with f Zceil x.
Proof.
  pose proof (round_brackets f x).
  destruct (round_DN_or_UP radix2 (exponent_function f) rnd x) as [-> | ->]; lra.
Qed.

Lemma round_abs_neighbours f rnd {V : Valid_rnd rnd} x :
  round_with f Zfloor (Rabs x) <= Rabs (round_with f rnd x) <= round_with f Zceil (Rabs x).
Proof.
  apply (round_abs_abs radix2 (exponent_function f)
           (fun a b => round_with f Zfloor a <= b <= round_with f Zceil a)); [|easy].
  intros. now apply round_neighbours.
Qed.

Lemma inside_round_inward f I x : inside I x -> representable f x -> inside (round_ends f UP DN I) x.
Proof. intros X F. apply (inside_round_ends _ _ _ _ _ _ X). rewrite !round_generic; valid; easy || lra. Qed.

(** * From a rounded number back to its source *)

Definition unit_of f x :=
  match sign x, f with
  | Eq, Unlimited _ => zero
  | Eq, (Fixed e | Floating _ e) => power e
  | _, _ => power (exponent_function f (magnitude x))
  end.

Lemma source_below f rnd {V : Valid_rnd rnd} x h :
  round_with f rnd x <= real h -> x <= real h + real (unit_of f h).
Proof.
  intros H.
  assert (G : forall g, representable f g -> real h < g -> x < g).
  { intros g F L. apply Rnot_le_lt. intros X.
    apply (round_ge_generic radix2 (exponent_function f) rnd) in X; [lra|easy]. }
  assert (P : forall e, real h = 0 -> (exponent_function f e <= e)%Z -> x < pow2 e).
  { intros e Z E. apply G; [now apply generic_format_bpow'; valid|rewrite Z; apply pow2_positive]. }
  assert (N : real h <> 0 -> x <= real h + real (power (exponent_function f (magnitude h)))).
  { intros Z. rewrite real_power, <- magnitude_mag by easy. fold (unit_exponent f (real h)).
    rewrite <- ulp_neq_0 by easy. apply Rlt_le.
    destruct (generic_format_EM radix2 (exponent_function f) (real h)) as [F|F].
    - eapply Rlt_le_trans; [|apply succ_le_plus_ulp; valid].
      apply G; [now apply generic_format_succ; valid|now apply succ_gt_id].
    - pose proof (round_UP_DN_ulp _ _ _ F). pose proof (round_brackets f (real h)) as [? [?|E]].
      2: { elim F. rewrite E. apply generic_format_round; valid. }
      enough (x < round_with f Zceil (real h)) by lra.
      apply G; [apply generic_format_round; valid|easy]. }
  unfold unit_of. destruct (sign_spec h) as [Z|S|S]; [|apply N; lra..].
  rewrite Z, Rplus_0_l. destruct f as [e|p e|p]; rewrite ?real_power, ?real_zero.
  - now apply Rlt_le, P.
  - apply Rlt_le, P; [easy|]. cbn [exponent_function]. unfold FLT_exp. lia.
  - apply Rnot_lt_le. intros X. pose proof (bpow_mag_le radix2 x ltac:(lra)) as M.
    rewrite Rabs_pos_eq in M by lra. apply (Rle_not_lt _ _ M), P; [easy|].
    cbn [exponent_function]. unfold FLX_exp. lia.
Qed.

Definition source f I :=
  let widen h := add h (unit_of f h) in
  Interval (option_map (fun l => opp (widen (opp l))) (lower I)) (option_map widen (upper I)).

Lemma inside_source f rnd {V : Valid_rnd rnd} I x : inside I (round_with f rnd x) -> inside (source f I) x.
Proof.
  intros [L H]. split; cbn [source lower upper].
  - destruct (lower I) as [l|]; [|easy]. cbn [option_map above] in *.
    rewrite <- (Ropp_involutive x), round_opp in L.
    pose proof (source_below f (Zrnd_opp rnd) (- x) (opp l)) as S. autorewrite with real in *. lra.
  - destruct (upper I) as [h|]; [|easy]. cbn [option_map below] in *.
    rewrite real_add. now apply (source_below f rnd).
Qed.

Lemma inside_source_abs f rnd {V : Valid_rnd rnd} I x :
  inside I (Rabs (round_with f rnd x)) -> inside (source f I) (Rabs x).
Proof.
  apply (round_abs_abs radix2 (exponent_function f) (fun a b => inside I b -> inside (source f I) a));
    [|easy].
  intros r W y _. now apply inside_source.
Qed.
