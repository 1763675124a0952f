(** Polynomials for an inverse and for a root. The value starts as noise, and each round adds a
    multiple of a polynomial that is zero. *)
From Ulpine Require Export SweepAbsolute SymbolsTrim.

Fixpoint all_powers (test : symbol -> Z -> bool) m :=
  match m with Unit => true | Power x n rest => test x n && all_powers test rest end.

Fixpoint map_exponents (f : Z -> Z) m :=
  match m with Unit => Unit | Power x n rest => Power x (f n) (map_exponents f rest) end.

Definition leading_scale P := fst (split_scale (fst (leader P))).

Definition unit_polynomial := of_monomial Unit.

(** The operand divided by its scale, the range of that, and the function of the scale. *)
Record normal_form := NormalForm {
  reduced_operand : polynomial; reduced_range : interval; outer : polynomial
}.

Section Precision.

Variable p : Z.

Definition divide_scale st (in_domain : interval -> bool) P K S (image : monomial) (divisible : bool) :=
  let unchanged := NormalForm P K unit_polynomial in
  match S with
  | Power _ _ _ =>
    if divisible && monomial_known (next_place st) S then
      let B := multiply st (of_monomial (map_exponents Z.opp S)) P in
      let J := enclose p st B in
      if in_domain J then NormalForm B J (of_monomial image) else unchanged
    else unchanged
  | Unit => unchanged
  end.

Definition normal_divisor st P K :=
  let S := leading_scale P in
  divide_scale st excludes_zero P K S (map_exponents Z.opp S)
               (all_powers (fun x _ => avoids_zero st x) S).

Definition normal_radicand st P K :=
  let S := leading_scale P in
  divide_scale st nonnegative P K S (map_exponents Z.div2 S)
               (all_powers (fun x n => all_positive (span_of st x) && Z.even n) S).

Definition lower_end K := match lower K with Some c => c | None => zero end.

(** [c + [K - c]] *)
Definition around st c K := plus_noise st (constant_polynomial c) (minus_at p K (point c)).

(** [residue] gives a polynomial that is zero when [T] is right. *)
Fixpoint improve (residue : symbols -> polynomial -> polynomial) gain kept (rounds : nat) st T :=
  match rounds with
  | O => (st, T)
  | S rounds =>
    let (st, T) := trim p st (sum T (multiply st (constant_polynomial gain) (residue st T))) kept in
    improve residue gain kept rounds st T
  end.

Definition series st c K residue gain kept rounds factor :=
  let (st, T) := around st c K in
  let (st, T) := improve residue gain kept rounds st T in
  (st, multiply st factor T).

Definition middle K := point (centre p K).

Definition inverse_series st P K kept rounds :=
  let (B, J, factor) := normal_divisor st P K in
  let c := lower_end (reciprocal p (middle J)) in
  let residue st T := difference unit_polynomial (multiply st B T) in
  series st c (reciprocal p J) residue c kept rounds factor.

Definition root_series st P K kept rounds :=
  let (B, J, factor) := normal_radicand st P K in
  let c := lower_end (root_at p (middle J)) in
  let gain := lower_end (reciprocal p (point (add c c))) in
  let residue st T := difference B (multiply st T T) in
  series st c (root_at p J) residue gain kept rounds factor.

Lemma yields_around st W c K x : settles st W -> inside K x -> yields W (around st c K) x.
Proof.
  intros S X. apply (yields_plus_noise _ _ _ _ (real c)); [easy|now by_evaluation|].
  now apply inside_minus_at, inside_point.
Qed.

Definition vanishes W (residue : symbols -> polynomial -> polynomial) x :=
  forall st W' T, settles st W' -> refines W' W -> denotes W' T x -> denotes W' (residue st T) 0.

Lemma yields_improve W0 residue gain kept x rounds : vanishes W0 residue x ->
  forall st W T, settles st W -> refines W W0 -> denotes W T x ->
                 yields W (improve residue gain kept rounds st T) x.
Proof.
  intros Z. induction rounds as [|rounds IH]; intros st W T S R D; [now apply yields_now|].
  cbn [improve]. apply (yields_then _ _ x).
  - pose proof (Z _ _ _ S R D). apply yields_trim; [easy|]. by_evaluation. ring.
  - intros. apply IH; unfold refines in *; auto.
Qed.

Lemma yields_series st W c K residue gain kept rounds factor x y :
  settles st W -> inside K x -> vanishes W residue x -> denotes W factor y ->
  yields W (series st c K residue gain kept rounds factor) (y * x).
Proof.
  intros S X Z F. apply (yields_then _ _ x); [now apply yields_around|]. intros st1 W1 T1 S1 R1 D1.
  apply (yields_then _ _ x); [now apply (yields_improve W)|]. intros st2 W2 T2 S2 R2 D2.
  apply yields_now; [easy|]. now by_evaluation.
Qed.

(** * The scale *)

Lemma opposite_exponents v m : monomial_value v (map_exponents Z.opp m) = / monomial_value v m.
Proof.
  induction m as [|x n rest IH]; cbn [map_exponents monomial_value]; [lra|].
  now rewrite IH, powerRZ_neg', Rinv_mult.
Qed.

Lemma invertible_scale st v m :
  obeys st v -> all_powers (fun x _ => avoids_zero st x) m = true -> monomial_value v m <> 0.
Proof.
  intros O. induction m as [|x n rest IH]; cbn [all_powers monomial_value]; [lra|].
  intros [X H]%andb_prop.
  apply Rmult_integral_contrapositive_currified; eauto using powerRZ_NOR, avoids_zero_value.
Qed.

Lemma square_scale st v m :
  obeys st v -> all_powers (fun x n => all_positive (span_of st x) && Z.even n) m = true ->
  let r := monomial_value v (map_exponents Z.div2 m) in 0 < r /\ monomial_value v m = r * r.
Proof.
  intros O. induction m as [|x n rest IH]; cbn [all_powers map_exponents monomial_value]; [lra|].
  intros [[X E]%andb_prop [P ->]%IH]%andb_prop. apply all_positive_inside with (x := v (place x)) in X.
  2: now apply inside_span.
  split; [now apply Rmult_lt_0_compat; [apply powerRZ_lt|]|].
  replace n with (Z.div2 n + Z.div2 n)%Z at 1; [rewrite powerRZ_add by lra; ring|].
  pose proof (Z.div2_odd n) as N. rewrite <- Z.negb_even, E in N. cbn [negb Z.b2z] in N. lia.
Qed.

(** [f x] is [f] of the reduced operand, times the outer factor. *)
Definition reduces W (domain : R -> Prop) (f : R -> R) x n :=
  exists b y, denotes W (reduced_operand n) b /\ inside (reduced_range n) b /\ domain b /\
              denotes W (outer n) y /\ f x = y * f b.

Lemma reduces_divide_scale st W (domain : R -> Prop) f in_domain P K S image divisible x :
  settles st W -> denotes W P x -> inside K x -> domain x ->
  (forall J b, in_domain J = true -> inside J b -> domain b) ->
  (divisible = true -> forall v, obeys st v ->
     let b := / monomial_value v S * x in domain b -> f x = monomial_value v image * f b) ->
  (forall n, monomial_known n image = monomial_known n S) ->
  reduces W domain f x (divide_scale st in_domain P K S image divisible).
Proof.
  intros Settled D X Domain Test F Known.
  assert (U : reduces W domain f x (NormalForm P K unit_polynomial)).
  { exists x, 1. repeat (split; try easy); [intros v _; apply evaluate_monomial|ring]. }
  unfold divide_scale. destruct S eqn:E; [easy|]. rewrite <- E in *. clear E.
  destruct (_ && _) eqn:C; [|easy]. apply andb_prop in C as [C N]. cbv zeta.
  destruct (in_domain _) eqn:J; [|easy].
  destruct (known_monomial _ _ S Settled N) as [s Scale].
  destruct (known_monomial _ _ image Settled) as [y Image]; [now rewrite Known|].
  assert (B : denotes W (multiply st (of_monomial (map_exponents Z.opp S)) P) (/ s * x)).
  { by_evaluation. now rewrite opposite_exponents, Scale. }
  pose proof (denotes_enclose p _ _ _ _ Settled B) as I. pose proof (Test _ _ J I) as Db.
  exists (/ s * x), y. split; [easy|]. do 2 (split; [easy|]). split; [cbn [outer]; by_evaluation; auto|].
  destruct (settles_inhabited _ _ Settled) as [v V]. rewrite <- (Scale v V), <- (Image v V) in *.
  apply F; eauto using settles_obeys.
Qed.

Lemma known_map_exponents f m n : monomial_known n (map_exponents f m) = monomial_known n m.
Proof. induction m as [|x k rest IH]; cbn; now rewrite ?IH. Qed.

Lemma yields_inverse_series st W P K kept rounds x :
  settles st W -> denotes W P x -> inside K x -> x <> 0 ->
  yields W (inverse_series st P K kept rounds) (/ x).
Proof.
  intros S D X Z. assert (N : reduces W (fun x => x <> 0) Rinv x (normal_divisor st P K)).
  { apply reduces_divide_scale; eauto using excludes_zero_inside, known_map_exponents.
    intros C v O b _. apply (invertible_scale _ _ _ O) in C. unfold b. rewrite opposite_exponents.
    now field. }
  unfold inverse_series.
  destruct (normal_divisor st P K) as [B J factor], N as (b & y & Db & Jb & Zb & Dy & ->).
  cbn [reduced_operand] in Db. apply yields_series; auto using inside_reciprocal.
  intros st' W' T S' R DT. unfold unit_polynomial. by_evaluation. cbn. now field.
Qed.

Lemma yields_root_series st W P K kept rounds x :
  settles st W -> denotes W P x -> inside K x -> 0 <= x ->
  yields W (root_series st P K kept rounds) (sqrt x).
Proof.
  intros S D X Z. assert (N : reduces W (fun x => 0 <= x) sqrt x (normal_radicand st P K)).
  { apply reduces_divide_scale; eauto using nonnegative_inside, known_map_exponents.
    intros C v O. destruct (square_scale _ _ _ O C) as [Positive ->]. revert Positive.
    generalize (monomial_value v (map_exponents Z.div2 (leading_scale P))). intros r Positive b B.
    replace x with (r * r * b) by (unfold b; field; lra). rewrite sqrt_mult, sqrt_square; nra. }
  unfold root_series.
  destruct (normal_radicand st P K) as [B J factor], N as (b & y & Db & Jb & Zb & Dy & ->).
  cbn [reduced_operand] in Db. apply yields_series; auto using inside_root_at.
  intros st' W' T S' R DT. by_evaluation. rewrite sqrt_sqrt by easy. ring.
Qed.

End Precision.
