(** A power of two goes through a floating-point rounding, and through an ulp. *)
From Ulpine Require Export Claim.

Lemma narrow_exp2 k x : multiple 0 x -> narrow k (exp2 x).
Proof.
  intros [m ->]%multiple_iff. unfold exp2. rewrite Rmult_1_r, <- powerRZ_Rpower by lra.
  rewrite <- (bpow_powerRZ radix2). apply generic_format_bpow. unfold exponent_function, FLX_exp. lia.
Qed.

Definition check_power_of_two : check := fun t premises c =>
  match c, premises with
  | FLT s _, [FIX a j] => is_unary t s (Elementary Exp2) a && (0 <=? j)%Z
  | _, _ => false
  end.

Lemma rule_power_of_two : sound check_power_of_two.
Proof. open_rule. eauto using narrow_exp2, multiple_weaken. Qed.

Lemma one_bit_power b : narrow 1 b -> 0 < b -> exists k, b = pow2 k.
Proof.
  intros [[m k] -> M]%FLX_format_generic P%gt_0_F2R; valid. cbn in M, P.
  exists k. replace m with 1%Z by lia. apply F2R_bpow.
Qed.

(** The last place of [x] is not held up by a least exponent. *)
Definition floats f x :=
  match f with
  | Fixed _ => False
  | Floating p e => pow2 (e + Zpos p - 1) <= Rabs x
  | Unlimited _ => True
  end.

Lemma unit_exponent_scale f x k : x <> 0 -> floats f x -> floats f (x * pow2 k) ->
  unit_exponent f (x * pow2 k) = (unit_exponent f x + k)%Z.
Proof.
  intros X A B. destruct f as [e|p e|p]; [easy|..]; cbn [exponent_function];
    rewrite ?cexp_FLT_FLX by easy; unfold cexp, FLX_exp; rewrite mag_mult_bpow by easy; lia.
Qed.

Lemma round_scale f d x k : floats f x -> floats f (x * pow2 k) ->
  rounded f d (x * pow2 k) = rounded f d x * pow2 k.
Proof.
  intros A B. destruct (Req_dec x 0) as [->|X]; [now rewrite Rmult_0_l, round_0, Rmult_0_l; valid|].
  unfold round, scaled_mantissa, F2R. cbn [Fnum Fexp]. rewrite unit_exponent_scale by easy.
  rewrite !Rmult_assoc, <- !bpow_plus. do 5 f_equal. lia.
Qed.

Lemma ulp_scale f x k : floats f x -> floats f (x * pow2 k) ->
  ulp radix2 (exponent_function f) (x * pow2 k) = ulp radix2 (exponent_function f) x * pow2 k.
Proof.
  intros A B. destruct (Req_dec x 0) as [->|X].
  - destruct f as [e|p e|p]; [easy|..]; cbn [floats exponent_function] in *.
    + rewrite Rabs_R0 in A. now elim (Rle_not_lt _ _ A (pow2_positive _)).
    + now rewrite Rmult_0_l, ulp_FLX_0, Rmult_0_l; valid.
  - pose proof (pow2_positive k). rewrite !ulp_neq_0 by nra.
    rewrite unit_exponent_scale by easy. apply bpow_plus.
Qed.

Definition scaled_format o := match o with Round f _ | Ulp f => Some f | _ => None end.

Lemma unary_scale o f x b : scaled_format o = Some f -> narrow 1 b -> 0 < b ->
  floats f x /\ floats f (x * b) -> unary_value o (x * b) = unary_value o x * b.
Proof.
  intros O N P [A B]. destruct (one_bit_power b N P) as [k ->].
  destruct o; try easy; injection O as ->; [now apply round_scale|now apply ulp_scale].
Qed.

Definition both_float f a product premises :=
  match f, premises with
  | Unlimited _, [] => true
  | Floating p e, [ABS x (Interval (Some l) _); ABS y (Interval (Some m) _)] =>
    (x == a) && (y == product) && leb (power (e + Zpos p - 1)) l && leb (power (e + Zpos p - 1)) m
  | _, _ => false
  end.

Lemma both_float_holds {t} (M : model t) f a product premises :
  both_float f a product premises = true -> Forall (holds M) premises ->
  floats f (value M a) /\ floats f (value M product).
Proof.
  unfold both_float. intros H F. repeat open_step; [|easy]. cbn [floats holds] in *.
  rewrite <- real_power.
  split; match goal with X : inside _ ?x |- _ <= ?x => refine (Rle_trans _ _ _ _ (proj1 X)) end;
    now apply leb_true.
Qed.

Definition check_round_scale : check := fun t premises c =>
  match c, premises with
  | EQL s r, FLT b 1 :: BND b' K :: sizes =>
    match term_at t s with
    | Unary o x =>
      match scaled_format o, term_at t x, term_at t r with
      | Some f, Binary Multiply a factor, Binary Multiply y factor' =>
        (b' == b) && (factor == b) && (factor' == b) && is_unary t y o a && all_positive K &&
        both_float f a x sizes
      | _, _, _ => false
      end
    | _ => false
    end
  | _, _ => false
  end.

Lemma rule_round_scale : sound check_round_scale.
Proof.
  open_rule. use_signs. eapply unary_scale; try eassumption.
  match goal with
  | H : both_float _ _ _ _ = true |- _ => apply (both_float_holds M) in H; [now unfold_terms|easy]
  end.
Qed.
