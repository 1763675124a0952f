(** The expansion of a function, by integrating that of its derivative. *)
From Ulpine Require Export Expansion.

Fixpoint all_finite P := match P with Last A => is_finite A | Next A P => is_finite A && all_finite P end.

Section Precision.

Variable p : Z.

(** * Integration *)

Fixpoint integrated G k :=
  let share A := quotient_at p A (whole_number (Zpos k)) in
  match G with Last A => Last (share A) | Next A G => Next (share A) (integrated G (Pos.succ k)) end.

Section Integral.

Variable d : R.

(** [g] has real coefficients from [G], so the integral of [t ^ k * g t] is known. *)
Let is_choice G k (g : R -> R) :=
  exists mean : R -> R, (forall t, derives (fun t => t ^ S k * mean t) t (t ^ k * g t)) /\
                        member d (integrated G (Pos.of_succ_nat k)) (mean d).

Lemma derives_monomial a k t :
  derives (fun t => t ^ S k * (a / IZR (Zpos (Pos.of_succ_nat k)))) t (t ^ k * a).
Proof.
  eapply derives_equal;
    [apply (derivable_pt_lim_mult _ _ _ _ _ (derivable_pt_lim_pow t (S k)) (derivable_pt_lim_const _ _))|].
  rewrite real_successor, S_INR. unfold fct_cte. cbn [Nat.pred]. pose proof (pos_INR k). field. lra.
Qed.

Lemma choice_last A a k : inside A a -> is_choice (Last A) k (fun _ => a).
Proof.
  intros X. exists (fun _ => a / IZR (Zpos (Pos.of_succ_nat k))). split; [apply derives_monomial|].
  apply inside_quotient_at; auto using positive_nonzero with inside.
Qed.

Lemma choice_next A G a g k :
  inside A a -> is_choice G (S k) g -> is_choice (Next A G) k (fun t => a + t * g t).
Proof.
  intros X (mean & D & M). exists (fun t => a / IZR (Zpos (Pos.of_succ_nat k)) + t * mean t). split.
  - intros t. pose proof (derivable_pt_lim_plus _ _ _ _ _ (derives_monomial a k t) (D t)) as E.
    eapply derivable_pt_lim_ext, derives_equal; [|exact E|]; intros; unfold plus_fct; cbn [pow]; ring.
  - refine (member_next _ _ _ _ _ _ _ M eq_refl).
    apply inside_quotient_at; auto using positive_nonzero with inside.
Qed.

(** On one side of zero, the members of [G] lie between two polynomials. *)
Lemma envelope G : all_finite G = true -> forall k v, member d G v ->
  exists low high, is_choice G k low /\ is_choice G k high /\
                   forall t w, lies_between 0 d t -> member t G w -> low t <= w <= high t.
Proof.
  assert (Ends : forall A a, is_finite A = true -> inside A a ->
                             exists l h, inside A l /\ inside A h /\ forall b, inside A b -> l <= b <= h).
  { intros [[l|] [h|]] a F X; try easy. exists (real l), (real h). unfold inside in *. cbn in *.
    repeat split; lra. }
  induction G as [A|A G IH]; cbn [all_finite]; intros F k v V.
  - destruct (Ends _ _ F V) as (l & h & L & H & B). exists (fun _ => l), (fun _ => h).
    auto using choice_last.
  - apply andb_prop in F as [F F'].
    destruct V as (a & w & X & W & _), (Ends _ _ F X) as (l & h & L & H & B).
    destruct (IH F' (S k) _ W) as (low & high & Low & High & E). destruct (Rle_or_lt 0 d).
    1: exists (fun t => l + t * low t), (fun t => h + t * high t).
    2: exists (fun t => l + t * high t), (fun t => h + t * low t).
    all: do 2 (split; [now apply choice_next|]); intros t ? T (b & u & Y%B & U%(E _ _ T) & ->).
    + assert (0 <= t) by (destruct T; lra). nra.
    + assert (t <= 0) by (destruct T; lra). nra.
Qed.

Lemma member_integrated G F F' : all_finite G = true ->
  (forall t, lies_between 0 d t -> derives F t (F' t) /\ member t G (F' t)) ->
  exists w, member d (integrated G 1) w /\ F d = F 0 + d * w.
Proof.
  intros Finite D. destruct (envelope G Finite O (F' d)) as (low & high & Low & High & E).
  { apply D. unfold lies_between. lra. }
  assert (Gap : forall g, is_choice G O g -> exists c w,
                  lies_between 0 d c /\ member d (integrated G 1) w /\ F d = F 0 + d * (w + (F' c - g c))).
  { intros g (mean & M & W).
    destruct (mean_value (fun t => F t - t ^ 1 * mean t) (fun t => F' t - t ^ 0 * g t) 0 d) as (c & C & Q).
    - intros c C. exact (derivable_pt_lim_minus _ _ _ _ _ (proj1 (D c C)) (M c)).
    - exists c, (mean d). cbn in Q. repeat split; easy || lra. }
  destruct (Gap _ Low) as (c & v & C & V & Ev), (Gap _ High) as (e & w & C' & W & Ew).
  destruct (Req_dec d 0) as [Z|Z]; [exists v; split; [easy|rewrite Z; ring]|].
  pose proof (E _ _ C (proj2 (D c C))). pose proof (E _ _ C' (proj2 (D e C'))).
  assert (v + (F' c - low c) = w + (F' e - high e)) by (apply (Rmult_eq_reg_l d); lra).
  destruct (convex_weight v w (v + (F' c - low c))) as (s & S & Q); [left; lra|].
  exists (v + s * (w - v)). split; [now apply member_convex|now rewrite <- Q].
Qed.

End Integral.

(** * Series *)

Definition variable_at H A n := truncated p H (Next A (Last (point one))) n.

Lemma member_variable_at H A h a n : inside H h -> inside A a -> member h (variable_at H A n) (a + h).
Proof. intros. apply member_truncated, (member_next _ _ _ a 1); [easy..|apply inside_one|ring]. Qed.

Section Series.

(** The range of the variable, and how to take a root at a degree. *)
Variables (H : interval) (root_of : expansion -> nat -> option expansion).

Fixpoint recipe_expansion X (Y : unit -> option expansion) n r :=
  let unary k a := match recipe_expansion X Y n a with Some P => k P | None => None end in
  let binary k a b := unary (fun P => unary (k P) b) a in
  match r with
  | Argument => Some X
  | Partner => Y tt
  | Numeral k => Some (Last (whole_number k))
  | LogOf k => Some (Last (logarithm_at p k))
  | Negated a => unary (fun P => Some (each negate P)) a
  | Squared a => unary (fun P => Some (multiplied p H P P n)) a
  | Rooted a => unary (fun P => root_of P n) a
  | SumOf a b => binary (fun P Q => Some (added p P Q)) a b
  | DifferenceOf a b => binary (fun P Q => Some (subtracted p P Q)) a b
  | ProductOf a b => binary (fun P Q => Some (multiplied p H P Q n)) a b
  | QuotientOf a b => binary (fun P Q => divided p H P Q n) a b
  end.

(** [at_centre] gives the image of [A] under any function. *)
Fixpoint series_from A (at_centre : elementary -> interval) f n :=
  match n with
  | O => Some (Last (image p f (plus_at p A H)))
  | S n =>
    let Y _ := series_from A at_centre (partner f) n in
    match recipe_expansion (variable_at H A n) Y n (derivative f) with
    | Some G => if all_finite G then Some (Next (at_centre f) (integrated G 1)) else None
    | None => None
    end
  end.

(** The two values at the centre are computed once, for all the degrees. *)
Definition series_with f A n :=
  if in_domain f (plus_at p A H) then
    let own := image p f A in
    let other := if elementary_eq_dec (partner f) f then own else image p (partner f) A in
    series_from A (fun g => if elementary_eq_dec g f then own
                            else if elementary_eq_dec g (partner f) then other else whole) f n
  else None.

Hypothesis Roots :
  forall h P Q n v, inside H h -> root_of P n = Some Q -> member h P v -> member h Q (sqrt v).

Lemma member_recipe_expansion h X Y n x y r :
  inside H h -> member h X x -> (forall P, Y tt = Some P -> member h P y) ->
  forall P, recipe_expansion X Y n r = Some P -> is_proper x y r /\ member h P (recipe_value x y r).
Proof.
  intros Offset Hx Hy. induction r; intros P; cbn [recipe_expansion is_proper recipe_value];
    repeat match goal with
    | IH : forall P, ?e = Some P -> _ /\ _ |- _ => destruct e; [destruct (IH _ eq_refl); clear IH|easy]
    end;
    try (intros [= <-]; cbn [member];
         auto using inside_whole_number, inside_logarithm_at, member_opposite, member_added,
           member_subtracted, member_multiplied); eauto.
  intros E. eapply member_divided in E as []; eauto.
Qed.

Lemma member_series_from A at_centre a :
  inside H 0 -> inside A a -> (forall g, inside (at_centre g) (elementary_value g a)) ->
  forall n f F, (forall h, inside H h -> domain f (a + h)) -> series_from A at_centre f n = Some F ->
  forall h, inside H h -> member h F (elementary_value f (a + h)).
Proof.
  intros Zero X Centre. induction n as [|n IH]; intros f F D E h Offset; cbn [series_from] in E.
  { injection E as <-. apply inside_image. auto with inside. }
  destruct (recipe_expansion _ _ _ _) as [G|] eqn:R; [|easy]. destruct (all_finite G) eqn:Finite; [|easy].
  injection E as <-.
  destruct (member_integrated h G (fun t => elementary_value f (a + t))
                              (fun t => derivative_value f (a + t)) Finite)
    as (w & W & ->); [|rewrite Rplus_0_r; now apply (member_next _ _ _ _ _ _ (Centre f) W)].
  intros t T%(inside_convex _ _ _ _ Zero Offset).
  apply (member_recipe_expansion t _ _ _ (a + t) (elementary_value (partner f) (a + t))) in R as [Proper M];
    auto using member_variable_at, domain_partner.
  split; [|easy]. pose proof (derives_elementary _ _ (D t T) Proper). derive. ring.
Qed.

Lemma member_series_with f A n F a h :
  series_with f A n = Some F -> inside H 0 -> inside A a -> inside H h ->
  member h F (elementary_value f (a + h)).
Proof.
  unfold series_with. destruct in_domain eqn:D; [|easy]. intros E Zero X.
  refine (member_series_from _ _ a Zero X _ _ _ _ _ E h).
  - intros g. destruct (elementary_eq_dec g f) as [->|_]; [now apply inside_image|].
    destruct (elementary_eq_dec g _) as [->|_]; [|easy].
    destruct elementary_eq_dec as [->|_]; now apply inside_image.
  - intros. apply (in_domain_inside _ _ _ D). auto with inside.
Qed.

End Series.

(** * A function of an expansion *)

Definition applied_with root_of H f P n :=
  match P, n with
  | Next A P, S _ =>
    let D := hull (point zero) (product_at p H (total_range p H P)) in
    option_map (fun F => match P with
                         | Last (Interval (Some (Dyadic 1 0)) (Some (Dyadic 1 0))) => F
                         | _ => composed p H F P n
                         end)
               (series_with D (root_of D) f A n)
  | _, _ => Some (Last (image p f (total_range p H P)))
  end.

Definition applies (f : R -> R) (k : interval -> expansion -> nat -> option expansion) :=
  forall H h P Q n v, inside H h -> k H P n = Some Q -> member h P v -> member h Q (f v).

Lemma applies_with root_of f :
  applies sqrt root_of -> applies (elementary_value f) (fun H => applied_with root_of H f).
Proof.
  intros Roots H h P Q n v Offset E V.
  assert (Constant : Some (Last (image p f (total_range p H P))) = Some Q ->
                     member h Q (elementary_value f v)).
  { intros [= <-]. now apply inside_image, (inside_total_range _ _ h). }
  destruct P as [A|A P]; [auto|]. destruct n as [|n]; [auto|]. clear Constant. unfold applied_with in E.
  destruct (series_with _ _ _ _ _) as [F|] eqn:S; [|easy]. injection E as <-.
  destruct V as (a & w & X & W & ->).
  pose proof (inside_total_range p _ _ Offset _ _ W).
  apply (member_series_with _ _ (Roots _) _ _ _ _ a (h * w)) in S; auto using inside_hull with inside.
  pose proof (member_composed p _ _ Offset _ _ _ W (Datatypes.S n) _ S) as G.
  repeat match goal with |- context [match ?y with _ => _ end] => destruct y; try exact G end.
  change (real one <= w <= real one) in W. rewrite real_one in W. replace w with 1 in * by lra.
  now rewrite Rmult_1_r in *.
Qed.

(** The derivative of a root needs no other root than itself. *)
Definition rooted H := applied_with (fun _ _ _ => None) H Sqrt.
Definition applied := applied_with rooted.
Definition function_series H := series_with H (rooted H).

Lemma applies_rooted : applies sqrt rooted.
Proof. now apply (applies_with _ Sqrt). Qed.

Lemma member_applied f : applies (elementary_value f) (fun H => applied H f).
Proof. apply applies_with, applies_rooted. Qed.

Lemma member_function_series H f A n F a h :
  function_series H f A n = Some F -> inside H 0 -> inside A a -> inside H h ->
  member h F (elementary_value f (a + h)).
Proof. apply member_series_with, applies_rooted. Qed.

End Precision.
