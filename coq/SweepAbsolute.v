(** Absolute and centred leaves, where a node's deviation is a difference. *)
From Ulpine Require Export Sweep.

Section Precision.

Variable p : Z.

(** [K] and [W] enclose the node's computed value and the one it is compared with. *)
Definition difference_form o ca cb K W :=
  let A := range ca in
  let B := range cb in
  match o with
  | Opposite => Local (slope ca opposite_slope) None None
  | Modulus =>
    Local (slope ca (if nonnegative A then unit_slope
                     else if nonpositive A then opposite_slope else symmetric (Some one))) None None
  | Radical =>
    if all_positive K then Local (slope ca (quotient_at p unit_slope (plus_at p K W))) None None
    else Local None None (slope ca (minus_at p K W))
  | Square => Local (slope ca (plus_at p A (companion ca))) None None
  | Arithmetic Add => Local (slope ca unit_slope) (slope cb unit_slope) None
  | Arithmetic Subtract => Local (slope ca unit_slope) (slope cb opposite_slope) None
  | Arithmetic Multiply => Local (slope ca (companion cb)) (slope cb A) None
  | Arithmetic Divide =>
    Local (slope ca (quotient_at p unit_slope B)) (slope cb (negate (quotient_at p W B))) None
  | Arithmetic Minimum => selection_form true ca cb
  | Arithmetic Maximum => selection_form false ca cb
  | Function f =>
    match (if exact ca then None else derivative_range p f A (Some K)) with
    | Some G => Local (Some G) None None
    | None => Local None None (slope ca (minus_at p K W))
    end
  | CloseRounded f d =>
    Local (slope ca unit_slope) None (Some (meet (error f d A) (minus_at p (round_ends f d d A) A)))
  | Rounded f d None => Local (slope ca unit_slope) None (Some (error f d A))
  | Rounded _ _ (Some D) | Offset D => Local (slope ca unit_slope) None (Some D)
  | Scale D => Local (slope ca unit_slope) None (Some (product_at p A D))
  end.

Definition differs K W u w := inside K u /\ inside K w /\ inside W w.

Lemma modulus_slope x y : exists s, -1 <= s <= 1 /\ Rabs x - Rabs y = s * (x - y).
Proof.
  destruct (Req_dec (x - y) 0) as [Z|Z]; [exists 0; split_Rabs; lra|].
  assert (E : Rabs x - Rabs y = (Rabs x - Rabs y) / (x - y) * (x - y)) by now field.
  revert E. generalize ((Rabs x - Rabs y) / (x - y)). intros s E. exists s. split; [|easy].
  destruct (Rdichotomy _ _ Z); split_Rabs; nra.
Qed.

Ltac slopes sa sb d := apply (linear_by sa sb d); auto 6 with inside; try ring.

Ltac by_selection :=
  unfold lies_between; destruct (precedes _ _) eqn:P; [|clear P; destruct (precedes _ _) eqn:P];
  repeat match goal with
  | P : precedes ?A ?B = true, X : inside ?A ?x, Y : inside ?B ?y |- _ =>
    lazymatch goal with _ : x <= y |- _ => fail | _ => pose proof (precedes_inside _ _ _ _ P X Y) end
  end;
  unfold Rmin, Rmax; repeat destruct Rle_dec; lra.

Lemma difference_linear o ca cb K W ua wa ub wb z :
  is_defined o (range ca) (range cb) = true -> K = range_of p o (range ca) (range cb) ->
  differs (range ca) (companion ca) ua wa -> (exact ca = true -> ua - wa = 0) ->
  differs (range cb) (companion cb) ub wb -> (exact cb = true -> ub - wb = 0) ->
  computes o ua ub z -> differs K W z (ideal o wa wb) ->
  linear (difference_form o ca cb K W) (ua - wa) (ub - wb) (z - ideal o wa wb).
Proof.
  intros D Range (Ua & Wa & Ca) Ea (Ub & Wb & Cb) Eb C (Z & Z' & Z'').
  destruct o as [| | | |[]|f d [G|]|G|G|f|f d];
    cbn [computes ideal binary_value difference_form is_defined] in *; try subst z; use_signs.
  - slopes (- (1)) 0 0.
  - destruct (nonnegative _) eqn:P; [|destruct (nonpositive _) eqn:N]; use_signs.
    + slopes 1 0 0. split_Rabs; lra.
    + slopes (- (1)) 0 0. split_Rabs; lra.
    + destruct (modulus_slope ua wa) as (s & S & E). slopes s 0 0; [|lra].
      apply scales_slope, inside_between; [easy|]. now autorewrite with real.
  - destruct (all_positive K) eqn:P; use_signs.
    + assert (sqrt ua + sqrt wa <> 0) by lra. slopes (1 / (sqrt ua + sqrt wa)) 0 0.
      replace (ua - wa) with (sqrt ua * sqrt ua - sqrt wa * sqrt wa) by now rewrite !sqrt_sqrt.
      now field.
    + slopes 0 0 (sqrt ua - sqrt wa). destruct (exact ca); [|auto with inside].
      rewrite Rminus_diag_eq; [apply scales_none|]. f_equal. now apply Rminus_diag_uniq, Ea.
  - slopes (ua + wa) 0 0.
  - slopes 1 1 0.
  - slopes 1 (- (1)) 0.
  - slopes wb ua 0.
  - slopes (1 / ub) (- (wa / wb / ub)) 0. now field.
  - apply selection_linear; try assumption. by_selection.
  - apply selection_linear; try assumption. by_selection.
  - destruct C as [_ C]. slopes 1 0 (z - ua).
  - destruct C as [-> _]. pose proof (inside_error f d _ _ Ua). slopes 1 0 (rounded f d ua - ua).
  - slopes 1 0 (z - ua).
  - destruct C as (e & E & ->). slopes 1 0 (ua * e).
  - destruct (exact ca); [replace ua with wa by (specialize (Ea eq_refl); lra); slopes 0 0 0|].
    destruct (derivative_range _ _ _ _) eqn:F;
      [|slopes 0 0 (elementary_value f ua - elementary_value f wa)].
    destruct (inside_secant _ _ _ _ _ ua wa F) as (s & S & E); try assumption; [now intros ? [= <-]|].
    slopes s 0 0. lra.
  - pose proof (inside_error f d _ _ Ua).
    assert (inside (round_ends f d d (range ca)) (rounded f d ua))
      by (apply (inside_round_ends _ _ _ _ _ _ Ua); lra).
    slopes 1 0 (rounded f d ua - ua).
Qed.

Lemma differs_range o A B Wa Wb ua wa ub wb z :
  is_defined o A B = true -> differs A Wa ua wa -> differs B Wb ub wb -> computes o ua ub z ->
  differs (range_of p o A B) (range_of p o A B) z (ideal o wa wb) /\
  differs (range_of p o A B) (ideal_range p o Wa Wb) z (ideal o wa wb).
Proof.
  intros D (Ua & Va & Ca) (Ub & Vb & Cb) C.
  pose proof (is_defined_inside _ _ _ _ _ D Ua Ub) as U. pose proof (is_defined_inside _ _ _ _ _ D Va Vb) as V.
  pose proof (inside_range_computed p _ _ _ _ _ _ U Ua Ub C).
  unfold differs. auto 8 using inside_range_ideal, inside_ideal_range.
Qed.

(** * Absolute leaves: the comparison is with the ideal value *)

Definition absolute_mode :=
  Mode (fun K => Some (K, Local None None None)) (fun o ca cb K => Some (K, difference_form o ca cb K K)).

Lemma absolute_sound u w nodes root c E :
  Forall (runs u w) nodes -> passes p absolute_mode nodes root = Some (c, E) ->
  inside (range c) (u root) /\ inside (range c) (w root) /\ inside E (u root - w root).
Proof.
  intros N P.
  apply (passes_sound p _ u w (fun K W u w x => differs K W u w /\ x = u - w)) in P
    as (y & [(U & D & _) ->] & Y); try easy.
  - intros K W l z [= <- <-] Z. exists (z - z). split; [easy|]. intros. slopes 0 0 0.
  - intros o ca cb W l ua wa xa ub wb xb z K D [= <- <-] [[A ->] Ea] [[B ->] Eb] C _.
    destruct (differs_range _ _ _ _ _ _ _ _ _ _ D A B C) as [G _].
    exists (z - ideal o wa wb). split; [easy|now apply difference_linear].
Qed.

(** * Centred leaves: the comparison is with the ideal value at the centre of the box *)

Definition centre K :=
  match lower K, upper K with
  | Some l, Some h => down p (mul (add l h) (power (-1)))
  | _, _ => zero
  end.

Definition centred_mode :=
  Mode (fun K => let W := point (centre K) in
                 if subset W K then Some (W, Local None None (Some (minus_at p K W))) else None)
       (fun o ca cb K => let W := ideal_range p o (companion ca) (companion cb) in
                         Some (W, difference_form o ca cb K W)).

Lemma centred_sound u w nodes root c E :
  Forall (runs u w) nodes -> passes p centred_mode nodes root = Some (c, E) ->
  inside (meet (plus_at p E (companion c)) (range c)) (u root).
Proof.
  intros N P.
  apply (passes_sound p _ u w (fun K W u _ x => exists w, differs K W u w /\ x = u - w)) in P
    as (y & (v & (U & _ & V) & ->) & Y); try easy.
  - apply inside_meet; [|easy]. replace (u root) with (u root - v + v) by ring. auto with inside.
  - intros K W l z S Z. cbn [start centred_mode] in S. destruct (subset _ K) eqn:B; [|easy].
    injection S as <- <-. pose proof (inside_point (centre K) _ eq_refl) as C.
    exists (z - real (centre K)). split.
    + exists (real (centre K)). unfold differs. eauto using subset_inside.
    + intros. slopes 0 0 (z - real (centre K)).
  - intros o ca cb W l ua ? xa ub ? xb z K D [= <- <-] [(va & A & ->) Ea] [(vb & B & ->) Eb] C _.
    destruct (differs_range _ _ _ _ _ _ _ _ _ _ D A B C) as [_ G].
    exists (z - ideal o va vb). split; [now exists (ideal o va vb)|now apply difference_linear].
Qed.

End Precision.
