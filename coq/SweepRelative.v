(** Relative leaves, where a node's computed value is its ideal value times [1 + x]. *)
From Ulpine Require Export Sweep.

Section Precision.

Variable p : Z.

(** Encloses [a / (a + b)], where [K] encloses the sum. *)
Definition share A B K :=
  if excludes_zero A then
    let F := plus_at p unit_slope (quotient_at p B A) in
    if excludes_zero F then quotient_at p unit_slope F else quotient_at p A K
  else quotient_at p A K.

Lemma inside_share A B K a b :
  inside A a -> inside B b -> inside K (a + b) -> a + b <> 0 -> inside (share A B K) (a / (a + b)).
Proof.
  intros X Y S N. unfold share. destruct (excludes_zero A) eqn:E; [|auto with inside]. use_signs.
  cbv zeta. destruct (excludes_zero (plus_at _ _ _)) eqn:G; [|auto with inside].
  assert (F : inside (plus_at p unit_slope (quotient_at p B A)) (1 + b / a)) by auto with inside.
  use_signs. replace (a / (a + b)) with (1 / (1 + b / a)) by now field. auto with inside.
Qed.

Definition sum_form ca cb B K :=
  if exact ca && exact cb then Some (Local None None None)
  else if excludes_zero K then
    let X := share (range ca) B K in
    let Y := share B (range ca) K in
    Some (Local (slope ca (meet X (minus_at p unit_slope Y))) (slope cb (meet Y (minus_at p unit_slope X))) None)
  else None.

Ltac slopes sa sb d := apply (linear_by sa sb d); auto 6 with inside; try ring.

Lemma sum_linear ca cb B K l a b xa xb :
  sum_form ca cb B K = Some l -> inside (range ca) a -> inside B b -> inside K (a + b) ->
  (exact ca = true -> xa = 0) -> (exact cb = true -> xb = 0) ->
  exists y, a * (1 + xa) + b * (1 + xb) = (a + b) * (1 + y) /\ linear l xa xb y.
Proof.
  unfold sum_form. intros H A' B' S Ea Eb. destruct (_ && _) eqn:E.
  { apply andb_prop in E as [->%Ea ->%Eb]. injection H as <-. exists 0. split; [ring|slopes 0 0 0]. }
  destruct (excludes_zero K) eqn:N; [|easy]. injection H as <-. use_signs.
  assert (X : inside (share (range ca) B K) (a / (a + b))) by now apply inside_share.
  assert (Y : inside (share B (range ca) K) (b / (a + b))).
  { rewrite Rplus_comm in *. now apply inside_share. }
  exists (a / (a + b) * xa + b / (a + b) * xb). split; [now field|].
  slopes (a / (a + b)) (b / (a + b)) 0; (apply scales_slope, inside_meet; [easy..|]).
  - replace (a / (a + b)) with (1 - b / (a + b)) by now field. auto with inside.
  - replace (b / (a + b)) with (1 - a / (a + b)) by now field. auto with inside.
Qed.

Definition relative_of_absolute D A :=
  if only_zero D then Some D else if excludes_zero A then Some (quotient_at p D A) else None.

Lemma relative_of_absolute_holds D A F x z :
  relative_of_absolute D A = Some F -> inside A x -> inside D (z - x) -> relative F z x.
Proof.
  unfold relative_of_absolute. intros H X Z. repeat open_step; use_signs.
  - exists (z - x). split; [easy|nra].
  - exists ((z - x) / x). split; [auto with inside|now field].
Qed.

(** The relative error that the operator itself adds to an operand in [A]. *)
Definition own_error o A :=
  match o with
  | Scale F => Some F
  | Offset D | Rounded _ _ (Some D) => relative_of_absolute D A
  | Rounded f d None | CloseRounded f d =>
    let normal := normal_roundoff f d (lower (absolute A)) in
    if excludes_zero A then
      let F := quotient_at p (error f d A) A in
      Some match normal with Some U => meet F U | None => F end
    else normal
  | _ => None
  end.

Lemma own_error_holds o A F x y z :
  own_error o A = Some F -> inside A x -> computes o x y z -> relative F z x.
Proof.
  intros H X C.
  assert (Round : forall f d, own_error (CloseRounded f d) A = Some F -> relative F (rounded f d x) x).
  { clear H. intros f d H. cbn [own_error] in H. destruct (inside_absolute _ _ X) as [L _].
    pose proof (fun U H => relative_normal f d _ U x H L) as N.
    destruct (excludes_zero A) eqn:E; [|now apply N]. use_signs. injection H as <-.
    pose proof (inside_error f d _ _ X). exists ((rounded f d x - x) / x). split; [|now field].
    destruct (normal_roundoff _ _ _) as [U|]; [apply inside_meet|]; auto with inside.
    destruct (N U eq_refl) as (e & He & ->). now replace (_ / x) with e by now field. }
  destruct o as [| | | | |f d [D|]|D|D| |f d]; try easy; cbn [computes] in C.
  - now apply (relative_of_absolute_holds D A).
  - destruct C as [-> _]. now apply Round.
  - now apply (relative_of_absolute_holds D A).
  - now injection H as <-.
  - subst z. now apply Round.
Qed.

Definition vanishes_at_zero f :=
  match f with Expm1 | Log1p | Sin | Tan | Asin | Atan | Sinh | Tanh => true | _ => false end.

Lemma value_at_zero f : vanishes_at_zero f = true -> elementary_value f 0 = 0.
Proof.
  destruct f; try easy; intros _; cbn; auto using sin_0, tan_0, asin_0, atan_0, sinh_0, tanh_0.
  - unfold expm1. rewrite exp_0. ring.
  - unfold log1p. now rewrite Rplus_0_r, ln_1.
Qed.

(** Encloses [s * a / f a], for [s] in [S] and [a] in [A]. [K] is the image of [A]. *)
Definition conditioning f S A K :=
  let direct := if excludes_zero K then Some (quotient_at p (product_at p S A) K) else None in
  match (if vanishes_at_zero f then derivative_range p f (hull A (point zero)) None else None) with
  | Some T =>
    if excludes_zero T then
      let Z := quotient_at p S T in Some match direct with Some G => meet G Z | None => Z end
    else direct
  | None => direct
  end.

Lemma inside_conditioning f S A K C s a :
  conditioning f S A K = Some C -> inside S s -> inside A a -> inside K (elementary_value f a) ->
  exists c, inside C c /\ s * a = c * elementary_value f a.
Proof.
  unfold conditioning. set (direct := if excludes_zero K then _ else _). intros H Hs Ha Hk.
  assert (Direct : forall G, direct = Some G ->
                             elementary_value f a <> 0 /\ inside G (s * a / elementary_value f a)).
  { unfold direct. destruct (excludes_zero K) eqn:N; [|easy]. intros G [= <-]. use_signs.
    auto with inside. }
  assert (Only : direct = Some C -> exists c, inside C c /\ s * a = c * elementary_value f a).
  { intros [N G]%Direct. eexists. split; [exact G|now field]. }
  destruct (vanishes_at_zero f) eqn:V; [|auto]. destruct (derivative_range _ _ _ _) as [T|] eqn:D; [|auto].
  destruct (excludes_zero T) eqn:N; [|auto]. injection H as <-.
  destruct (inside_secant _ _ _ _ _ a 0 D) as (t & Ht & E); auto using inside_hull, inside_zero; [easy|].
  rewrite (value_at_zero f V), !Rminus_0_r in E. use_signs. exists (s / t). split; [|rewrite E; now field].
  destruct direct as [G|]; [apply inside_meet|]; auto with inside. destruct (Direct G eq_refl) as [Z I].
  rewrite E in *. apply (inside_equal _ _ _ I). field. split; [easy|]. contradict Z. rewrite Z. ring.
Qed.

Definition function_form f ca K :=
  if exact ca || only_zero (companion ca) then Some (Local None None None)
  else
    match derivative_range p f (range ca) (Some K) with
    | Some G => option_map (fun C => Local (Some C) None None) (conditioning f G (range ca) K)
    | None => None
    end.

Definition selection_ratio is_minimum ca cb :=
  let A := range ca in
  let B := range cb in
  if precedes A B || precedes B A || all_positive A && all_positive B
  then Some (selection_form is_minimum ca cb) else None.

Definition factor c := plus_at p unit_slope (companion c).

Definition relative_form o ca cb K :=
  match o with
  | Opposite => Some (Local (slope ca unit_slope) None None)
  | Modulus => if nonnegative (factor ca) then Some (Local (slope ca unit_slope) None None) else None
  | Radical =>
    let F := factor ca in
    if nonnegative F then
      Some (Local (slope ca (quotient_at p unit_slope (plus_at p unit_slope (root_at p F)))) None None)
    else None
  | Square | Arithmetic Multiply => Some (Local (slope ca unit_slope) (slope cb (factor ca)) None)
  | Arithmetic Add => sum_form ca cb (range cb) K
  | Arithmetic Subtract => sum_form ca cb (negate (range cb)) K
  | Arithmetic Divide =>
    let F := factor cb in
    if excludes_zero F then
      let S := quotient_at p unit_slope F in Some (Local (slope ca S) (slope cb (negate S)) None)
    else None
  | Arithmetic Minimum => selection_ratio true ca cb
  | Arithmetic Maximum => selection_ratio false ca cb
  | Function f => function_form f ca K
  | _ =>
    match own_error o (range ca) with
    | Some F => Some (Local (slope ca unit_slope) None (Some (product_at p F (factor ca))))
    | None => None
    end
  end.

Definition deviates K Q u w x := inside K u /\ inside K w /\ inside Q x /\ u = w * (1 + x).

Lemma function_linear f ca l u w x xb :
  function_form f ca (image p f (range ca)) = Some l -> fits_cell deviates ca u w x ->
  exists y, elementary_value f u = elementary_value f w * (1 + y) /\ linear l x xb y.
Proof.
  unfold function_form. intros H [(U & W & Q & E) Exact]. destruct (_ || _) eqn:Z.
  { injection H as <-. assert (x = 0) by (apply orb_prop in Z as [Z|Z]; use_signs; auto).
    exists 0. split; [replace u with w by nra; ring|slopes 0 0 0]. }
  destruct (derivative_range _ _ _ _) as [S|] eqn:D; [|easy].
  destruct (conditioning _ _ _ _) as [C|] eqn:G; [|easy]. injection H as <-.
  destruct (inside_secant _ _ _ _ _ u w D) as (s & Hs & M); try assumption; [now intros ? [= <-]|].
  destruct (inside_conditioning _ _ _ _ _ s w G) as (c & Hc & N); auto using inside_image.
  exists (c * x). split; [|slopes c 0 0]. replace (s * (u - w)) with (s * w * x) in M by (rewrite E; ring).
  rewrite N in M. lra.
Qed.

Lemma selection_ratio_linear (is_minimum : bool) ca cb l ua wa xa ub wb xb :
  selection_ratio is_minimum ca cb = Some l -> fits_cell deviates ca ua wa xa ->
  fits_cell deviates cb ub wb xb ->
  let select := if is_minimum then Rmin else Rmax in
  exists y, select ua ub = select wa wb * (1 + y) /\ linear l xa xb y.
Proof.
  unfold selection_ratio. intros H [(Ua & Wa & _ & A) Ea] [(Ub & Wb & _ & B) Eb].
  destruct (_ || _) eqn:C; [|easy]. injection H as <-.
  pose proof (fun y => selection_linear is_minimum ca cb xa xb y Ea Eb) as L. clear Ea Eb.
  destruct (precedes (range ca) _) eqn:P; [|clear P; destruct (precedes (range cb) _) eqn:P].
  - pose proof (precedes_inside _ _ _ _ P Ua Ub). pose proof (precedes_inside _ _ _ _ P Wa Wb).
    eexists. split; [|now apply L]. destruct is_minimum; now rewrite ?Rmin_left, ?Rmax_right.
  - pose proof (precedes_inside _ _ _ _ P Ub Ua). pose proof (precedes_inside _ _ _ _ P Wb Wa).
    eexists. split; [|now apply L]. destruct is_minimum; now rewrite ?Rmin_right, ?Rmax_left.
  - apply andb_prop in C as []. use_signs. cbv zeta. set (select := if is_minimum then Rmin else Rmax).
    assert (Positive : 0 < select wa wb) by (destruct is_minimum; [apply Rmin_case|apply Rmax_case]; easy).
    assert (E : select ua ub = select wa wb * (1 + (select ua ub / select wa wb - 1))) by (field; lra).
    revert E. generalize (select ua ub / select wa wb - 1). intros y E. exists y. split; [easy|]. apply L.
    assert (0 < 1 + xa /\ 0 < 1 + xb) by nra. clear L Positive. revert E. unfold select, lies_between.
    destruct is_minimum; unfold Rmin, Rmax; repeat destruct Rle_dec; intros E;
      (destruct (Rle_or_lt xa xb); [left|right]); split; nra.
Qed.

Lemma relative_linear o ca cb K l ua wa xa ub wb xb z :
  is_defined o (range ca) (range cb) = true -> K = range_of p o (range ca) (range cb) ->
  relative_form o ca cb K = Some l ->
  fits_cell deviates ca ua wa xa -> fits_cell deviates cb ub wb xb ->
  computes o ua ub z -> (o = Square -> xb = xa) -> inside K (ideal o wa wb) ->
  exists y, z = ideal o wa wb * (1 + y) /\ linear l xa xb y.
Proof.
  intros D Range H Fits_a Fits_b C Sq W.
  pose proof Fits_a as [(Ua & Wa & Qa & A) Ea]. pose proof Fits_b as [(Ub & Wb & Qb & B) Eb].
  assert (Fa : inside (factor ca) (1 + xa)) by (unfold factor; auto with inside).
  assert (Fb : inside (factor cb) (1 + xb)) by (unfold factor; auto with inside).
  assert (Own : match own_error o (range ca) with
                | Some F => Some (Local (slope ca unit_slope) None (Some (product_at p F (factor ca))))
                | None => None
                end = Some l -> exists y, z = wa * (1 + y) /\ linear l xa xb y).
  { destruct (own_error _ _) as [F|] eqn:O; [|easy]. intros [= <-].
    destruct (own_error_holds _ _ _ _ _ _ O Ua C) as (e & E & ->).
    exists (xa + e * (1 + xa)). split; [subst; ring|slopes 1 0 (e * (1 + xa))]. }
  destruct o as [| | | |[]| | | | |]; try exact (Own H); clear Own;
    cbn [relative_form computes ideal binary_value is_defined] in *; subst z ua ub.
  - injection H as <-. exists xa. split; [ring|slopes 1 0 0].
  - destruct (nonnegative _) eqn:P; [|easy]. injection H as <-. use_signs.
    exists xa. split; [now rewrite Rabs_mult, (Rabs_pos_eq (1 + xa))|slopes 1 0 0].
  - destruct (nonnegative (factor _)) eqn:P; [|easy]. injection H as <-. use_signs.
    pose proof (sqrt_pos (1 + xa)). pose proof (sqrt_sqrt (1 + xa) ltac:(easy)) as S.
    assert (1 + sqrt (1 + xa) <> 0) by lra.
    exists (sqrt (1 + xa) - 1). split; [rewrite sqrt_mult by easy; ring|].
    slopes (1 / (1 + sqrt (1 + xa))) 0 0. set (s := sqrt (1 + xa)) in *.
    replace xa with (s * s - 1) by lra. now field.
  - injection H as <-. exists (xa + (1 + xa) * xb). split; [rewrite Sq by easy; ring|slopes 1 (1 + xa) 0].
  - now apply (sum_linear _ _ _ _ _ _ _ _ _ H).
  - unfold Rminus. rewrite Ropp_mult_distr_l. apply (sum_linear _ _ _ _ _ _ _ _ _ H); auto with inside.
  - injection H as <-. exists (xa + (1 + xa) * xb). split; [ring|slopes 1 (1 + xa) 0].
  - destruct (excludes_zero (factor _)) eqn:P; [|easy]. injection H as <-. use_signs.
    exists ((xa - xb) / (1 + xb)). split; [now field|].
    slopes (1 / (1 + xb)) (- (1 / (1 + xb))) 0. now field.
  - exact (selection_ratio_linear true _ _ _ _ _ _ _ _ _ H Fits_a Fits_b).
  - exact (selection_ratio_linear false _ _ _ _ _ _ _ _ _ H Fits_a Fits_b).
  - subst K. exact (function_linear _ _ _ _ _ _ _ H Fits_a).
Qed.

Definition add_part total (S : option interval) Q :=
  match S with Some K => plus_at p total (scale_at p K Q) | None => total end.

Definition evaluate l Qa Qb :=
  let Q := add_part (add_part (point zero) (left_slope l) Qa) (right_slope l) Qb in
  match own l with Some D => plus_at p Q D | None => Q end.

Lemma inside_evaluate l Qa Qb xa xb y :
  linear l xa xb y -> inside Qa xa -> inside Qb xb -> inside (evaluate l Qa Qb) y.
Proof.
  assert (G : forall T S Q t x y, part S x y -> inside T t -> inside Q x -> inside (add_part T S Q) (t + y)).
  { intros T [S|] Q t x z; cbn [part add_part].
    - intros (s & H & ->) ? ?. auto using inside_plus_at, inside_scale_at.
    - intros ->. now rewrite Rplus_0_r. }
  intros (ya & yb & d & A & B & D & ->) Xa Xb. unfold evaluate. rewrite <- (Rplus_0_l ya).
  pose proof (G _ _ _ _ _ _ B (G _ _ _ _ _ _ A inside_zero Xa) Xb). destruct (own l); cbn [part] in D.
  - destruct D as (s & S & ->). rewrite Rmult_1_r. now apply inside_plus_at.
  - now rewrite D, Rplus_0_r.
Qed.

Definition relative_mode :=
  Mode (fun _ => Some (point zero, Local None None None))
       (fun o ca cb K => option_map (fun l => (evaluate l (companion ca) (companion cb), l))
                                    (relative_form o ca cb K)).

Lemma relative_sound u w nodes root c E :
  Forall (runs u w) nodes -> passes p relative_mode nodes root = Some (c, E) ->
  inside (range c) (u root) /\ inside (range c) (w root) /\
  relative (meet E (companion c)) (u root) (w root).
Proof.
  intros N P. apply (passes_sound p _ u w deviates) in P as (y & (U & W & Q & X) & Y); try easy.
  - do 2 (split; [easy|]). exists y. auto with inside.
  - intros K W l z [= <- <-] Z. exists 0. split; [|intros; slopes 0 0 0].
    assert (z = z * (1 + 0)) by ring. unfold deviates. auto using inside_zero.
  - intros o ca cb W l ua wa xa ub wb xb z K D H A B C Sq. cbn [advance relative_mode] in H.
    destruct (relative_form _ _ _ _) as [l'|] eqn:F; [|easy]. injection H as <- ->.
    pose proof A as [(Ua & Wa & Qa & _) _]. pose proof B as [(Ub & Wb & Qb & _) _].
    assert (V : inside K (ideal o wa wb)) by (apply inside_range_ideal; eauto using is_defined_inside).
    destruct (relative_linear _ _ _ _ _ _ _ _ _ _ _ _ D eq_refl F A B C Sq V) as (y & Z & L).
    exists y. split; [|easy]. split; [|eauto using inside_evaluate].
    apply (inside_range_computed p o _ _ ua ub); eauto using is_defined_inside.
Qed.

End Precision.
