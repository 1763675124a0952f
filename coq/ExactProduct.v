(** Veltkamp's splitting, and the steps of Dekker's product. *)
From Ulpine Require Export Sized.

(** [h] is as near to [a] as [q] bits can be. *)
Definition is_half h a q := Rabs (h - a) = Rabs (floated q NE a - a).

Lemma is_half_zero h q : is_half h 0 q -> h = 0.
Proof. unfold is_half. rewrite round_0 by valid. split_Rabs; lra. Qed.

Lemma nearest_multiple p q e a : normalized p e a ->
  let k := (e + Zpos p - Zpos q)%Z in
  multiple k (floated q NE a) /\ Rabs (floated q NE a - a) <= pow2 (k - 1).
Proof.
  intros (_ & L & U) k. split; [|apply float_error_nearest; [easy|lra]].
  apply (float_large q NE) in L. revert L. apply multiple_weaken. lia.
Qed.

(** * Splitting *)

Section Veltkamp.

Variables (p s : positive) (d d' : direction) (a : R).
Hypotheses (Shift : (s < p)%positive) (Nearest : nearest d = true) (Nearest' : nearest d' = true).

Let g := floated p d ((pow2 (Zpos s) + 1) * a).
Let h := g - floated p d' (g - a).

(** [g - a] stays in the binade of [2 ^ s * a]: the product is exact if [a] is a power of two. *)
Lemma veltkamp_binade e : normalized p e a ->
  pow2 (e + Zpos p - 1 + Zpos s) <= Rabs (g - a) <= pow2 (e + Zpos p + Zpos s).
Proof.
  intros (M & L & U). apply (multiple_below e) in U as U'; [|lia|easy].
  pose proof (pow2_positive e) as Unit. pose proof (bpow_le radix2 0 (Zpos s) ltac:(lia) : 1 <= _) as S.
  assert (Product : Rabs ((pow2 (Zpos s) + 1) * a) = (pow2 (Zpos s) + 1) * Rabs a).
  { rewrite Rabs_mult, Rabs_pos_eq; lra. }
  assert (T : Rabs (Rabs (g - a) - pow2 (Zpos s) * Rabs a) <= Rabs (g - (pow2 (Zpos s) + 1) * a)).
  { rewrite <- (Rabs_pos_eq (pow2 (Zpos s))) at 1 by lra. rewrite <- Rabs_mult.
    eapply Rle_trans; [apply Rabs_triang_inv2|]. right. f_equal. ring. }
  assert (Error : Rabs (g - (pow2 (Zpos s) + 1) * a) <= pow2 e * pow2 (Zpos s)).
  { rewrite <- bpow_plus. replace (e + Zpos s)%Z with (e + Zpos p + Zpos s + 1 - Zpos p - 1)%Z by lia.
    apply float_error_nearest; [easy|]. rewrite Product, pow2_double, (bpow_plus _ _ (Zpos s)).
    pose proof (Rabs_pos a). nra. }
  rewrite !(bpow_plus _ _ (Zpos s)). apply Rabs_le_inv in T. split; [|nra]. destruct L as [L|L].
  - enough (pow2 (e + Zpos p - 1) + pow2 e <= Rabs a) by nra.
    apply (multiple_discrete e);
      [apply multiple_plus; apply multiple_power; lia|now apply generic_format_abs|lra].
  - enough (E : g = (pow2 (Zpos s) + 1) * a) by (rewrite <- E, Rminus_diag_eq, Rabs_R0 in T by easy; nra).
    apply float_exact, (sized_narrow (0 + (e + Zpos p - 1)) (Zpos s + 1 + (e + Zpos p - 1))); [|lia].
    apply sized_mult; split.
    + apply multiple_plus; [|change 1 with (pow2 0)]; now apply multiple_power.
    + rewrite Rabs_pos_eq, pow2_double; lra.
    + apply generic_format_abs_inv. rewrite <- L. apply multiple_power. lia.
    + lra.
Qed.

Lemma veltkamp_grid e :
  normalized p e a -> multiple (e + Zpos s) h /\ Rabs (h - a) <= pow2 (e + Zpos s - 1).
Proof.
  intros A. destruct (veltkamp_binade e A) as [L U]. split.
  - replace (e + Zpos s)%Z with (e + Zpos p - 1 + Zpos s + 1 - Zpos p)%Z by lia.
    apply multiple_minus; apply float_large; [|easy]. destruct A as (_ & A & _).
    pose proof (pow2_positive (Zpos s)). pose proof (Rabs_pos a).
    rewrite Rabs_mult, Rabs_pos_eq, bpow_plus by lra. nra.
  - replace (h - a) with (- (floated p d' (g - a) - (g - a))) by (unfold h; ring). rewrite Rabs_Ropp.
    replace (e + Zpos s - 1)%Z with (e + Zpos p + Zpos s - Zpos p - 1)%Z by lia.
    now apply float_error_nearest.
Qed.

Lemma veltkamp_split : narrow p a ->
  narrow (p - s) h /\ (forall k, (Zpos s - 1 <= Zpos k)%Z -> narrow k (h - a)) /\ is_half h a (p - s).
Proof.
  intros [Z|[e A]]%narrow_normalized.
  { assert (H : h = 0).
    { unfold h, g. rewrite Z, Rmult_0_r, round_0, !Rminus_0_r, round_0 by valid. ring. }
    unfold is_half. rewrite H, Z, round_0, Rminus_0_r by valid. auto using narrow_zero. }
  destruct (veltkamp_grid e A) as [M B], (nearest_multiple p (p - s) e a A) as [M' B'], A as (Ma & _ & U).
  replace (e + Zpos p - Zpos (p - s))%Z with (e + Zpos s)%Z in * by lia.
  pose proof (pow2_half (e + Zpos s)). pose proof (pow2_positive (e + Zpos s)). repeat split.
  - apply (sized_narrow (e + Zpos s) (e + Zpos p)); [|lia]. apply sized_discrete; [lia|easy|].
    split_Rabs; lra.
  - intros k K. apply (sized_narrow e (e + Zpos s - 1)); [|lia]. split; [|easy].
    apply multiple_minus; [|easy]. revert M. apply multiple_weaken. lia.
  - unfold is_half. destruct (Req_dec h (floated (p - s) NE a)) as [->|D]; [easy|].
    pose proof (multiple_least _ _ (multiple_minus _ _ _ M M') ltac:(lra)) as Apart. clear U.
    split_Rabs; lra.
Qed.

End Veltkamp.

(** * The product *)

Lemma half_sized p m e a h : (m < p)%positive -> normalized p e a -> narrow m h -> is_half h a m ->
  sized (e + Zpos p - Zpos m) (e + Zpos p) h /\ sized e (e + Zpos p - Zpos m - 1) (a - h).
Proof.
  intros Width A F H. destruct (nearest_multiple p m e a A) as [_ B], A as (Ma & L & U).
  rewrite <- H in B.
  assert (Large : pow2 (e + Zpos p - 1) <= Rabs h).
  { destruct (round_N_pt radix2 (exponent_function (Unlimited m)) (fun n => negb (Z.even n)) a) as [_ N].
    pose proof (N _ (narrow_power m (e + Zpos p - 1))) as Up.
    pose proof (N _ (generic_format_opp _ _ _ (narrow_power m (e + Zpos p - 1)))) as Down.
    unfold is_half in H. cbn [integer_rounding] in H. rewrite <- H in Up, Down.
    pose proof (pow2_positive (e + Zpos p - 1)). clear H B U. split_Rabs; lra. }
  apply (narrow_large _ _ _ F) in Large. rewrite Z.sub_add in Large. split.
  - apply sized_discrete; [lia|easy|]. rewrite pow2_half in B.
    pose proof (pow2_positive (e + Zpos p - Zpos m)). clear H L. split_Rabs; lra.
  - split; [|now rewrite Rabs_minus_sym]. apply multiple_minus; [easy|]. revert Large.
    apply multiple_weaken. lia.
Qed.

Lemma sized_plus j n k m x y : sized j n x -> sized k m y -> sized (Z.min j k) (Z.max n m + 1) (x + y).
Proof.
  intros X Y.
  destruct (sized_weaken _ _ (Z.min j k) (Z.max n m) _ X), (sized_weaken _ _ (Z.min j k) (Z.max n m) _ Y);
    try lia.
  split; [now apply multiple_plus|]. rewrite pow2_double. split_Rabs; lra.
Qed.

Lemma sized_minus j n k m x y : sized j n x -> sized k m y -> sized (Z.min j k) (Z.max n m + 1) (x - y).
Proof.
  intros X [M B]. apply sized_plus; [easy|]. split; [now apply generic_format_opp|now rewrite Rabs_Ropp].
Qed.

(** One way to write a number gives its grid, and another its magnitude. *)
Lemma narrow_two_ways p z j n x k m y :
  sized j n x -> sized k m y -> z = x -> z = y -> (m <= j + Zpos p)%Z -> narrow p z.
Proof. intros [M _] [_ B] <- <-. now apply sized_narrow. Qed.

Ltac find_size :=
  first [eassumption|simple eapply sized_minus; find_size|simple eapply sized_plus; find_size
        |simple eapply sized_mult; find_size].

Ltac two_ways x y := eapply (narrow_two_ways _ _ _ _ x _ _ y); [find_size|find_size|ring|ring|lia].

Lemma dekker_steps p m n d a b h g :
  (2 <= m < p)%positive -> (2 <= n < p)%positive -> narrow p a -> narrow p b ->
  is_half h a m -> narrow m h -> is_half g b n -> narrow n g ->
  let r := floated p d (a * b) in
  narrow p (h * g - r) /\ narrow p (h * b - r) /\ narrow p (a * b - r - (a - h) * (b - g)) /\
  (m = n -> narrow p (h * (b - g) + (a - h) * g)).
Proof.
  intros M N [->|[e A]]%narrow_normalized [->|[f B]]%narrow_normalized Ha Fh Hb Fg r.
  1-3: unfold r;
    rewrite ?(is_half_zero _ _ Ha), ?(is_half_zero _ _ Hb), ?Rmult_0_l, ?Rmult_0_r, round_0 by valid;
    repeat split; intros; (apply (narrow_opp _ 0); [apply narrow_zero|ring]).
  destruct (half_sized p m e a h) as [Sh Sl], (half_sized p n f b g) as [Sg Sk]; try easy.
  pose proof (normalized_sized _ _ _ B) as Sb.
  pose proof (sized_mult _ _ _ _ _ _ (normalized_sized _ _ _ A) Sb) as Sab.
  pose proof (sized_error p d _ _ _ Sab) as Error. fold r in Error.
  assert (Share : (0 <= unit_share d)%Z) by (unfold unit_share; now destruct (nearest d)).
  assert (Sr : sized (e + f + Zpos p - 1) (e + Zpos p + (f + Zpos p)) r).
  { split; [|apply abs_round_le_generic; valid; [apply narrow_power|apply Sab]].
    apply (multiple_weaken (e + Zpos p - 1 + (f + Zpos p - 1) + 1 - Zpos p)); [lia|]. apply float_large.
    rewrite Rabs_mult, bpow_plus. apply Rmult_le_compat; try apply bpow_ge_0; [apply A|apply B]. }
  assert (Error' : sized (e + f) (e + f + Zpos p) (a * b - r)).
  { apply sized_weaken with (j' := (e + f)%Z) (n' := (e + f + Zpos p)%Z) in Error as [Me Be]; [|lia..].
    rewrite <- Ropp_minus_distr. split; [now apply generic_format_opp|now rewrite Rabs_Ropp]. }
  clear Error Sab. clearbody r. repeat split.
  - two_ways (h * g - r) (a * b - r - (h * (b - g) + (a - h) * b)).
  - two_ways (h * b - r) (a * b - r - (a - h) * b).
  - two_ways (h * b - r + (a - h) * g) (a * b - r - (a - h) * (b - g)).
  - intros <-. two_ways (h * (b - g) + (a - h) * g) (h * (b - g) + (a - h) * g).
Qed.
