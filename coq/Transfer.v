(** Roundings that are equal to others. *)
From Ulpine Require Export Grid.

(** * Without the least exponent *)

Lemma round_normal p e d x :
  pow2 (e + Zpos p - 1) <= Rabs x -> rounded (Floating p e) d x = rounded (Unlimited p) d x.
Proof. apply round_FLT_FLX. Qed.

Lemma round_same_unit f g rnd x :
  unit_exponent f x = unit_exponent g x -> round_with f rnd x = round_with g rnd x.
Proof. unfold round, scaled_mantissa. now intros ->. Qed.

Lemma round_multiple_unlimited p e d x :
  multiple e x -> rounded (Floating p e) d x = rounded (Unlimited p) d x.
Proof.
  intros M. destruct (Z_le_gt_dec (mag radix2 x - Zpos p) e).
  - rewrite !round_generic; valid; try easy; apply (representable_multiple _ _ _ M);
      unfold cexp, exponent_function, FLT_exp, FLX_exp; lia.
  - apply round_same_unit. unfold cexp, exponent_function, FLT_exp, FLX_exp. lia.
Qed.

(** * Negation *)

Lemma integer_or_between x : exists q, x = IZR q \/ IZR q < x < IZR q + 1.
Proof. exists (Zfloor x). pose proof (Zfloor_lb x). pose proof (Zfloor_ub x). lra. Qed.

Definition mirrored d := match d with DN => UP | UP => DN | ND => NU | NU => ND | _ => d end.

Lemma integer_rounding_opp d x : integer_rounding d (- x) = (- integer_rounding (mirrored d) x)%Z.
Proof.
  destruct (integer_or_between x) as [q [->|B]]; [now rewrite <- opp_IZR, !Zrnd_IZR by valid|].
  rewrite (rounds_up_correct _ q x B), (rounds_up_correct d (- q - 1)); rewrite minus_IZR, opp_IZR;
    [|lra].
  assert (P : Z.even (- q - 1) = negb (Z.even q)).
  { rewrite Z.even_sub, Z.even_opp. now destruct (Z.even q). }
  destruct (Rcompare_spec (x - IZR q) (/ 2)), (Rcompare_spec (- x - (- IZR q - 1)) (/ 2)); try lra;
    destruct d; cbn [rounds_up mirrored]; rewrite ?P; destruct (Z.even q); cbn [negb]; try lia;
    rewrite ?Z.leb_antisym; destruct (Z.ltb_spec q 0), (Z.ltb_spec (- q - 1) 0); cbn [negb]; lia.
Qed.

Lemma round_mirrored f d x : rounded f d (- x) = - rounded f (mirrored d) x.
Proof.
  unfold round. now rewrite cexp_opp, scaled_mantissa_opp, integer_rounding_opp, F2R_Zopp.
Qed.

(** * Translation *)

(** The direction that agrees with [d] on numbers of one sign, and does not look at signs. *)
Definition signless (is_positive : bool) d :=
  match d, is_positive with
  | ZR, true | AW, false => DN
  | ZR, false | AW, true => UP
  | NZ, true | NA, false => ND
  | NZ, false | NA, true => NU
  | _, _ => d
  end.

Definition sees_parity d := match d with OD | NE | NO => true | _ => false end.

Lemma integer_rounding_shift (is_positive : bool) d x n :
  (if is_positive then 0 < x + IZR n else x + IZR n < 0) -> (sees_parity d = true -> Z.even n = true) ->
  integer_rounding d (x + IZR n) = (integer_rounding (signless is_positive d) x + n)%Z.
Proof.
  intros S E.
  destruct (integer_or_between x) as [q [->|B]]; [now rewrite <- plus_IZR, !Zrnd_IZR by valid|].
  rewrite (rounds_up_correct _ q x B), (rounds_up_correct d (q + n)); rewrite plus_IZR; [|lra].
  replace (x + IZR n - (IZR q + IZR n)) with (x - IZR q) by ring.
  assert (L : (q + n <? 0)%Z = negb is_positive).
  { destruct is_positive;
      [apply Z.ltb_ge, Z.lt_pred_le|apply Z.ltb_lt]; apply lt_IZR; rewrite plus_IZR; cbn; lra. }
  destruct d, is_positive; cbn [rounds_up signless];
    rewrite ?Z.leb_antisym, ?L, ?Z.even_add, ?(E eq_refl);
    destruct (Rcompare (x - IZR q) (/ 2)), (Z.even q); cbn; lia.
Qed.

Lemma round_fixed_shift (is_positive : bool) d k x c :
  (if is_positive then 0 < x + c else x + c < 0) -> multiple (k + Z.b2z (sees_parity d)) c ->
  rounded (Fixed k) d (x + c) = rounded (Fixed k) (signless is_positive d) x + c.
Proof.
  intros S M. assert (N : exists n, c = IZR n * pow2 k /\ (sees_parity d = true -> Z.even n = true)).
  { apply multiple_iff in M as [m ->]. destruct (sees_parity d); cbn [Z.b2z].
    - exists (2 * m)%Z. rewrite Z.even_mul, mult_IZR, bpow_plus. split; [cbn; ring|easy].
    - exists m. now rewrite Z.add_0_r. }
  destruct N as (n & -> & E). pose proof (pow2_positive (- k)).
  assert (X : (x + IZR n * pow2 k) * pow2 (- k) = x * pow2 (- k) + IZR n).
  { rewrite bpow_opp. field. apply Rgt_not_eq, pow2_positive. }
  unfold round, scaled_mantissa, cexp, F2R. cbn [exponent_function FIX_exp Fnum Fexp]. unfold FIX_exp.
  rewrite X, (integer_rounding_shift is_positive), plus_IZR; [ring| |easy].
  rewrite <- X. destruct is_positive; nra.
Qed.

(** The exponent of the largest magnitude at which the unit is still [2 ^ k]. *)
Definition binade_top f k :=
  match f with Fixed _ => None | Floating p _ | Unlimited p => Some (k + Zpos p)%Z end.

Lemma round_as_fixed f d l x : let k := unit_exponent f l in
  0 < l <= Rabs x -> (forall n, binade_top f k = Some n -> Rabs x <= pow2 n) ->
  rounded f d x = rounded (Fixed k) d x.
Proof.
  intros k [P L] H. apply (mag_le radix2 _ _ P) in L as M. rewrite mag_abs in M.
  assert (X : x <> 0) by (intros ->; rewrite Rabs_R0 in L; lra).
  destruct f as [e|p e|p]; [easy|..]; destruct (H _ eq_refl) as [B|B].
  1, 3: apply (mag_le_bpow radix2 _ _ X) in B; apply round_same_unit.
  3, 4: rewrite !round_generic; valid; try easy; apply (representable_power _ _ _) with (2 := B).
  all: unfold k, cexp, exponent_function, FIX_exp, FLT_exp, FLX_exp in *; lia.
Qed.
