(** The tightest enclosure, at [p] bits, of a function on an interval, and one of its derivative. *)
From Ulpine Require Export Approximation.

Section Precision.

Variable p : Z.

(** * At one number *)

(** Whether the ends are equal or adjacent among the numbers of [p] bits. *)
Definition is_settled K :=
  match K with
  | Interval (Some a) (Some b) => subset K (outward p (point (mul (add a b) (power (-1)))))
  | _ => false
  end.

(** Ziv's strategy: more and more bits, until rounding decides. *)
Fixpoint settle f x rounds q :=
  let K := outward p (approximate q f x) in
  match rounds with
  | O => K
  | S rounds => if is_settled K then K else settle f x rounds (2 * q + bits x)%Z
  end.

Definition value_of f x := settle f x 7 (p + 20)%Z.

Lemma inside_value_of f x : domain f (real x) -> inside (value_of f x) (elementary_value f (real x)).
Proof.
  intros D. unfold value_of. generalize 7%nat (p + 20)%Z.
  induction n; intros q; cbn [settle]; [|destruct is_settled];
    auto using inside_outward, inside_approximate.
Qed.

(** * Monotone functions *)

(** What the function tends to at an infinite end. *)
Definition limits f :=
  match f with
  | Exp | Exp2 => at_least zero
  | Expm1 => at_least (opp one)
  | Atan => symmetric (upper (twice_to (-1) (value_of Pi zero)))
  | Tanh => symmetric (Some one)
  | _ => whole
  end.

Lemma inside_limits f x : inside (limits f) (elementary_value f x).
Proof.
  pose proof (exp_pos x). pose proof (exp_pos (x * ln 2)).
  destruct f; try easy; cbn [limits elementary_value].
  1-3: apply inside_at_least; autorewrite with real; unfold exp2, Rpower, expm1; lra.
  - apply inside_symmetric. destruct (inside_twice_to (-1) _ _ (inside_value_of Pi zero Logic.I)) as [_ U].
    destruct (upper _); [|easy]. pose proof (atan_bound x). apply Rabs_le. cbn in U. lra.
  - apply inside_symmetric. cbn [below]. rewrite real_one. apply Rabs_le, tanh_bound.
Qed.

Definition end_value f (b : bound) := match b with Some x => value_of f x | None => limits f end.

Definition at_ends f I (join : interval -> interval -> interval) :=
  let A := end_value f (lower I) in
  join A match I with
         | Interval (Some l) (Some h) => if equals l h then A else value_of f h
         | _ => end_value f (upper I)
         end.

Lemma at_ends_values f I join x : inside I x -> (forall y, inside I y -> domain f y) ->
  exists A B l h, at_ends f I join = join A B /\ inside I l /\ inside I h /\ l <= x <= h /\
                  inside A (elementary_value f l) /\ inside B (elementary_value f h) /\
                  (forall a b, I = between a b -> l = real a /\ h = real b).
Proof.
  intros X D. pose (near (b : bound) := match b with Some y => real y | None => x end).
  assert (E : inside I (near (lower I)) /\ inside I (near (upper I)) /\
              near (lower I) <= x <= near (upper I))
    by (clear D; destruct I as [[l|] [h|]], X; unfold inside; cbn in *; lra).
  assert (V : forall b, inside I (near b) -> inside (end_value f b) (elementary_value f (near b))).
  { intros [y|] Y; [now apply inside_value_of, D|apply inside_limits]. }
  do 2 eexists. exists (near (lower I)), (near (upper I)). split; [reflexivity|].
  do 3 (split; [easy|]). split; [now apply V|]. split; [|now intros a b ->].
  destruct I as [[l|] [h|]]; try now apply V.
  destruct (equals_spec l h) as [Q|_]; [|now apply (V (Some h))].
  cbn [near upper]. rewrite <- Q. now apply (V (Some l)).
Qed.

Definition spanning A B := Interval (lower A) (upper B).

Lemma inside_spanning A B a b x : inside A a -> inside B b -> a <= x <= b -> inside (spanning A B) x.
Proof. unfold spanning. by_ends. Qed.

Lemma inside_rising f I x : inside I x -> (forall y, inside I y -> domain f y) ->
  (forall a b, inside I a -> inside I b -> a <= b -> elementary_value f a <= elementary_value f b) ->
  inside (at_ends f I spanning) (elementary_value f x).
Proof.
  intros X D M.
  destruct (at_ends_values f I spanning x X D) as (A & B & l & h & -> & L & H & [] & U & V & _).
  apply (inside_spanning _ _ _ _ _ U V). auto.
Qed.

(** Moves the ends beyond [2 ^ 15] outward. *)
Definition tamed I :=
  let move (l : bound) :=
    match l with
    | Some a => if leb (opp (power 15)) a then if leb a (power 15) then l else Some (power 15) else None
    | None => None
    end in
  Interval (move (lower I)) (option_map opp (move (option_map opp (upper I)))).

Lemma inside_tamed I x : inside I x -> inside (tamed I) x.
Proof. unfold tamed. by_ends. Qed.

(** * The sine and the cosine *)

Definition is_short I :=
  match I with
  | Interval (Some l) (Some h) =>
    if subset I (symmetric (Some (power 1100))) then leb (sub h l) (Dyadic 6 0) else false
  | _ => false
  end.

Definition quarter_value k :=
  match (k mod 4)%Z with 1%Z => Some one | 3%Z => Some (opp one) | _ => None end.

(** Adds the extrema among [sin (j * PI / 2)], for [count] integers [j] from [k] on. *)
Fixpoint with_extrema K (k : Z) count :=
  match count with
  | O => K
  | S count =>
    let K := with_extrema K (k + 1) count in
    match quarter_value k with Some y => hull K (point y) | None => K end
  end.

Lemma inside_with_extrema K y count : forall k,
  inside K y \/ (exists j c, (k <= j < k + Z.of_nat count)%Z /\ quarter_value j = Some c /\ y = real c) ->
  inside (with_extrema K k count) y.
Proof.
  induction count as [|count IH]; intros k; cbn [with_extrema]; [intros [H|(j & c & J & _)]; [easy|lia]|].
  assert (G : inside (with_extrema K (k + 1) count) y ->
              inside match quarter_value k with
                     | Some c => hull (with_extrema K (k + 1) count) (point c)
                     | None => with_extrema K (k + 1) count
                     end y) by (destruct (quarter_value k); auto using inside_hull).
  intros [H|(j & c & J & Q & Y)]; [auto|]. destruct (Z.eq_dec j k) as [->|].
  - rewrite Q. auto using inside_hull, inside_point.
  - apply G, IH. right. exists j, c. split; [lia|easy].
Qed.

Lemma floor_above x k : IZR k <= real x -> (k <= floor x)%Z.
Proof.
  intros H. enough (IZR (floor x) = IZR (Zfloor (real x))) as ->%eq_IZR by now apply Zfloor_lub.
  unfold floor, real. destruct (Z_le_gt_dec 0 (exponent x)).
  - now rewrite Z.shiftl_mul_pow2, <- pow2_integer, <- mult_IZR, Zfloor_IZR.
  - rewrite Z.shiftl_div_pow2, <- Zfloor_div, pow2_integer, bpow_opp by lia. unfold Rdiv.
    now rewrite Rinv_inv.
Qed.

(** [f] is [sin (x + turns * PI / 2)]. An extremum that is just outside [I] changes nothing at [p] bits. *)
Definition wave f turns I :=
  let any := symmetric (Some one) in
  match I with
  | Interval (Some l) (Some h) =>
    if is_short I then
      match lower (quarters (p / 2 + 8) l), upper (quarters (p / 2 + 8) h) with
      | Some a, Some b =>
        let first := (- floor (opp a))%Z in
        with_extrema (at_ends f I hull) (first + turns) (Z.to_nat (floor b + 1 - first))
      | _, _ => any
      end
    else any
  | _ => any
  end.

Lemma inside_quarters q x : inside (quarters q x) (real x / (PI / 2)).
Proof.
  apply inside_quotient_at; [pose proof PI_RGT_0; lra|apply inside_itself|apply inside_half_pi_at].
Qed.

Lemma inside_wave f turns I x :
  (forall y, domain f y /\ elementary_value f y = sin (y + IZR turns * (PI / 2))) ->
  inside I x -> inside (wave f turns I) (elementary_value f x).
Proof.
  intros F X. unfold wave.
  assert (Any : inside (symmetric (Some one)) (elementary_value f x)).
  { apply inside_symmetric. cbn [below]. rewrite real_one, (proj2 (F x)). apply Rabs_le, SIN_bound. }
  destruct I as [[l|] [h|]]; try exact Any. destruct is_short; [|exact Any].
  destruct (inside_quarters (p / 2 + 8) l) as [A _], (inside_quarters (p / 2 + 8) h) as [_ B].
  destruct (lower (quarters _ l)) as [a|]; [|exact Any].
  destruct (upper (quarters _ h)) as [b|]; [|exact Any].
  destruct (at_ends_values f _ hull x X (fun y _ => proj1 (F y)))
    as (U & V & l' & h' & -> & _ & _ & _ & L & H & E).
  destruct (E _ _ eq_refl) as [-> ->]. cbv zeta. set (K := with_extrema _ _ _). cbn [above below] in A, B.
  set (s := IZR turns * (PI / 2)) in *. pose proof PI_RGT_0.
  assert (G : forall c, c = real l \/ c = real h \/ real l <= c <= real h /\ cos (c + s) = 0 ->
                        inside K (sin (c + s))).
  { intros c C. apply inside_with_extrema. destruct C as [->|[->|[C [k Q]%cos_eq_0_0]]].
    1, 2: left; rewrite <- (proj2 (F _)); auto using inside_hull.
    right. assert (J : c + s = 0 + IZR (2 * k + 1) * (PI / 2)) by (rewrite plus_IZR, mult_IZR; lra).
    assert (N : IZR (2 * k + 1 - turns) = c / (PI / 2))
      by (rewrite minus_IZR; unfold s in J; field_simplify_eq; lra).
    assert (real l / (PI / 2) <= c / (PI / 2) <= real h / (PI / 2))
      by (split; apply Rmult_le_compat_r; try apply Rlt_le, Rinv_0_lt_compat; lra).
    pose proof (floor_above b (2 * k + 1 - turns) ltac:(lra)).
    pose proof (floor_above (opp a) (- (2 * k + 1 - turns)) ltac:(rewrite real_opp, opp_IZR; lra)).
    exists (2 * k + 1)%Z. rewrite J, sin_quarters, cos_0. unfold quarter_value.
    assert ((2 * k + 1) mod 4 = 1 \/ (2 * k + 1) mod 4 = 3)%Z as [-> | ->] by (Z.div_mod_to_equations; lia);
      eexists; (split; [lia|split; [easy|now autorewrite with real]]). }
  destruct (greatest_value (fun y => sin (y + s)) (fun y => cos (y + s)) (real l) (real h) x)
    as (c & C & Hc);
    [intros; derive; ring|exact X|].
  destruct (greatest_value (fun y => - sin (y + s)) (fun y => - cos (y + s)) (real l) (real h) x)
    as (d & D & Hd);
    [intros; derive; ring|exact X|].
  rewrite (proj2 (F x)). apply (inside_convex K (sin (d + s)) (sin (c + s))); [apply G..|]; lra.
Qed.

Lemma inside_sin_wave I x : inside I x -> inside (wave Sin 0 I) (sin x).
Proof. apply (inside_wave Sin). intros. now rewrite sin_quarters. Qed.

Lemma inside_cos_wave I x : inside I x -> inside (wave Cos 1 I) (cos x).
Proof. apply (inside_wave Cos). intros. now rewrite sin_quarters. Qed.

End Precision.

(** * All the functions *)

Definition in_domain f I :=
  match f with
  | Log | Log2 | Log10 => all_positive I
  | Log1p => all_positive (one_plus I)
  | Tan => excludes_zero (wave 2 Cos 1 I)
  | Asin | Acos => subset I (symmetric (Some one))
  | Sqrt => nonnegative I
  | _ => true
  end.

Lemma in_domain_inside f I x : in_domain f I = true -> inside I x -> domain f x.
Proof.
  intros D X. destruct f; try exact Logic.I; cbn [in_domain domain] in *;
    eauto using all_positive_inside, nonnegative_inside, inside_one_plus.
  1: exact (excludes_zero_inside _ _ D (inside_cos_wave _ _ _ X)).
  all: destruct (subset_inside _ _ _ D X) as [L H];
    cbn [symmetric lower upper option_map above below] in L, H;
    autorewrite with real in *; lra.
Qed.

Section Precision.

Variable p : Z.

(** For an interval in the domain. *)
Definition image_within f I :=
  match f with
  | Exp | Exp2 | Expm1 | Sinh | Tanh => at_ends p f (tamed I) spanning
  | Cosh => at_ends p f (absolute (tamed I)) spanning
  | Sin => wave p f 0 I
  | Cos => wave p f 1 I
  | Acos => at_ends p f I (fun A B => spanning B A)
  | Pi => value_of p Pi zero
  | Sqrt => root_at p I
  | _ => at_ends p f I spanning
  end.

Lemma absolute_nonnegative I x : inside (absolute I) x -> 0 <= x.
Proof.
  unfold absolute. destruct (nonnegative I) eqn:P; [now apply nonnegative_inside|].
  destruct (nonpositive I) eqn:N;
    [|intros [L _]; cbn [from_zero lower above] in L; now rewrite real_zero in L].
  clear P. revert N. unfold nonpositive, upper_sign, negate. by_ends.
Qed.

Lemma inside_image_within f I x :
  (forall y, inside I y -> domain f y) -> inside I x -> inside (image_within f I) (elementary_value f x).
Proof.
  intros D X. pose proof (inside_tamed _ _ X) as T.
  destruct f; cbn [image_within];
    try (apply inside_rising; [assumption|assumption || easy|intros; apply increasing_value; now auto]).
  - now apply inside_sin_wave.
  - now apply inside_cos_wave.
  - apply inside_rising; try assumption. intros a b A B L. cbn. enough (b - a <= tan b - tan a) by lra.
    apply tan_grows; [easy|]. intros c C. apply D, (inside_convex _ _ _ _ A B). auto.
  - destruct (at_ends_values p Acos I (fun A B => spanning B A) x X D)
      as (A & B & l & h & -> & L%D & H%D & [] & U & V & _).
    apply (inside_spanning _ _ _ _ _ V U). cbn in *. rewrite !acos_asin by lra.
    pose proof (asin_increasing l x). pose proof (asin_increasing x h). lra.
  - replace (elementary_value Cosh x) with (elementary_value Cosh (Rabs x))
      by (cbn; unfold Rabs; destruct Rcase_abs; now rewrite ?cosh_opposite).
    apply inside_rising; [auto with inside|easy|]. intros a b A%absolute_nonnegative _ L.
    now apply cosh_increasing.
  - now apply (inside_value_of p Pi zero).
  - now apply inside_root_at.
Qed.

Definition image f I := if in_domain f I then image_within f I else whole.

Theorem inside_image f I x : inside I x -> inside (image f I) (elementary_value f x).
Proof.
  intros X. unfold image. destruct (in_domain f I) eqn:D; [|easy].
  apply inside_image_within; eauto using in_domain_inside.
Qed.

(** * Derivatives *)

Definition logarithm_at n := image Log (whole_number n).

Lemma inside_logarithm_at n : inside (logarithm_at n) (ln (IZR n)).
Proof. apply (inside_image Log), inside_whole_number. Qed.

(** [Y] gives the partner's range, if that is needed. *)
Fixpoint recipe_range X (Y : unit -> interval) r :=
  let unary k a := option_map k (recipe_range X Y a) in
  let binary k a b :=
    match recipe_range X Y a, recipe_range X Y b with Some A, Some B => k A B | _, _ => None end in
  match r with
  | Argument => Some X
  | Partner => Some (Y tt)
  | Numeral n => Some (whole_number n)
  | LogOf n => Some (logarithm_at n)
  | Negated a => unary negate a
  | Squared a => unary (fun A => outward p (square A)) a
  | Rooted a => unary (root_at p) a
  | SumOf a b => binary (fun A B => Some (plus_at p A B)) a b
  | DifferenceOf a b => binary (fun A B => Some (minus_at p A B)) a b
  | ProductOf a b => binary (fun A B => Some (product_at p A B)) a b
  | QuotientOf a b => binary (fun A B => if excludes_zero B then Some (quotient_at p A B) else None) a b
  end.

Lemma inside_recipe_range X Y x y r : inside X x -> inside (Y tt) y ->
  forall K, recipe_range X Y r = Some K -> is_proper x y r /\ inside K (recipe_value x y r).
Proof.
  intros Hx Hy. induction r; intros K; cbn [recipe_range is_proper recipe_value];
    repeat match goal with
    | IH : forall K, ?e = Some K -> _ |- _ => destruct e; [destruct (IH _ eq_refl); clear IH|easy]
    end; try (intros [= <-]; auto using inside_logarithm_at with inside).
  destruct excludes_zero eqn:Z; [|easy]. intros [= <-]. eapply excludes_zero_inside in Z; [|eassumption].
  auto with inside.
Qed.

(** [known] is the function's own image of [X], if that is at hand. *)
Definition derivative_range f X (known : option interval) :=
  let Y _ := match known, elementary_eq_dec (partner f) f with
             | Some K, left _ => K
             | _, _ => image (partner f) X
             end in
  if in_domain f X then
    match recipe_range X Y (derivative f) with
    | Some G => if is_finite G then Some G else None
    | None => None
    end
  else None.

Theorem inside_secant f X known S a b :
  derivative_range f X known = Some S -> (forall K, known = Some K -> K = image f X) ->
  inside X a -> inside X b ->
  exists s, inside S s /\ elementary_value f a - elementary_value f b = s * (a - b).
Proof.
  unfold derivative_range. intros H Known A B. destruct (in_domain f X) eqn:D; [|easy].
  destruct (recipe_range _ _ _) as [S'|] eqn:E; [|easy]. destruct is_finite; [|easy]. injection H as ->.
  assert (G : forall c, lies_between b a c ->
                        derives (elementary_value f) c (derivative_value f c) /\
                        inside S (derivative_value f c)).
  { intros c C%(inside_convex _ _ _ _ B A).
    apply (inside_recipe_range _ _ c (elementary_value (partner f) c) _ C) in E as [P I].
    - split; [|easy]. eauto using derives_elementary, in_domain_inside.
    - destruct known as [K|]; [destruct elementary_eq_dec as [->|_]; [rewrite (Known K eq_refl)|]|];
        now apply inside_image. }
  destruct (mean_value _ _ b a (fun c C => proj1 (G c C))) as (c & [_ C]%G & M). eauto.
Qed.

End Precision.

Global Opaque image in_domain derivative_range.
