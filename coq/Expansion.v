(** Polynomials in [h] whose coefficients are intervals. The last coefficient also holds the remainder. *)
From Ulpine Require Export Image.

Inductive expansion := Last (A : interval) | Next (A : interval) (rest : expansion).

Fixpoint member h P v :=
  match P with
  | Last A => inside A v
  | Next A P => exists a w, inside A a /\ member h P w /\ v = a + h * w
  end.

Lemma member_next h A P a w v : inside A a -> member h P w -> v = a + h * w -> member h (Next A P) v.
Proof. intros. now exists a, w. Qed.

Lemma member_equal h P v w : member h P v -> v = w -> member h P w.
Proof. now intros H <-. Qed.

Lemma member_convex h P s : 0 <= s <= 1 ->
  forall v w, member h P v -> member h P w -> member h P (v + s * (w - v)).
Proof.
  intros S. assert (G : forall A a b, inside A a -> inside A b -> inside A (a + s * (b - a))).
  { intros A a b X Y. apply (inside_convex _ _ _ _ X Y). destruct (Rle_or_lt a b); [left|right]; nra. }
  induction P as [A|A P IH]; [apply G|]. intros ? ? (a & v & X & V & ->) (b & w & Y & W & ->).
  apply (member_next _ _ _ _ _ _ (G _ _ _ X Y) (IH _ _ V W)). ring.
Qed.

Fixpoint each (f : interval -> interval) P :=
  match P with Last A => Last (f A) | Next A P => Next (f A) (each f P) end.

Lemma member_each h f c P : (forall A a, inside A a -> inside (f A) (c * a)) ->
  forall v, member h P v -> member h (each f P) (c * v).
Proof.
  intros F. induction P as [A|A P IH]; [apply F|]. intros ? (a & v & X & V & ->).
  apply (member_next _ _ _ _ _ _ (F _ _ X) (IH _ V)). ring.
Qed.

Lemma member_opposite h P v : member h P v -> member h (each negate P) (- v).
Proof.
  intros V. apply (member_equal _ _ (-1 * v)); [|ring]. apply member_each; [|easy].
  intros A a X. encloses (- a). ring.
Qed.

Lemma member_outward h p P v : member h P v -> member h (each (outward p) P) v.
Proof.
  intros V. rewrite <- (Rmult_1_l v). apply member_each; [|easy]. intros A a X. encloses a. ring.
Qed.

(** Takes out the powers of [h] that divide both. *)
Fixpoint cancelled P Q :=
  match P, Q with
  | Next A P', Next B Q' => if only_zero A && only_zero B then cancelled P' Q' else (P, Q)
  | _, _ => (P, Q)
  end.

Lemma member_cancelled h P : forall Q v w, member h P v -> member h Q w ->
  exists n v' w', member h (fst (cancelled P Q)) v' /\ member h (snd (cancelled P Q)) w' /\
                  v = h ^ n * v' /\ w = h ^ n * w'.
Proof.
  induction P as [A|A P IH]; intros [B|B Q] v w V W; cbn [cancelled]; try destruct (_ && _) eqn:Z;
    try (exists O, v, w; rewrite !Rmult_1_l; now auto).
  apply andb_prop in Z as [Za Zb]. destruct V as (a & ? & X & V & ->), W as (b & ? & Y & W & ->).
  destruct (IH _ _ _ V W) as (n & v & w & V' & W' & -> & ->). exists (S n), v, w.
  rewrite (only_zero_inside _ _ Za X), (only_zero_inside _ _ Zb Y). cbn [pow]. repeat split; easy || ring.
Qed.

Section Precision.

Variable p : Z.

Fixpoint added P Q :=
  match P, Q with
  | Last A, Last B => Last (plus_at p A B)
  | Next A T, Last B | Last A, Next B T => Next (plus_at p A B) T
  | Next A P, Next B Q => Next (plus_at p A B) (added P Q)
  end.

Lemma member_added h P : forall Q v w, member h P v -> member h Q w -> member h (added P Q) (v + w).
Proof.
  induction P as [A|A P IH]; intros [B|B Q] v w; cbn [added]; [apply inside_plus_at|..].
  - intros X (b & w' & Y & W & ->). apply (member_next _ _ _ (v + b) w'); auto with inside. ring.
  - intros (a & v' & X & V & ->) Y. apply (member_next _ _ _ (a + w) v'); auto with inside. ring.
  - intros (a & v' & X & V & ->) (b & w' & Y & W & ->).
    apply (member_next _ _ _ (a + b) (v' + w')); auto with inside. ring.
Qed.

Definition subtracted P Q := added P (each negate Q).

Lemma member_subtracted h P Q v w : member h P v -> member h Q w -> member h (subtracted P Q) (v - w).
Proof. intros. now apply member_added, member_opposite. Qed.

Definition scaled_by A := each (product_at p A).

Lemma member_scaled_by h A P a v : inside A a -> member h P v -> member h (scaled_by A P) (a * v).
Proof. intros X. apply member_each. auto with inside. Qed.

(** From the variable [h + m] to [h]. *)
Fixpoint shifted P M :=
  match P with Last _ => P | Next A P => let T := shifted P M in added (Next A T) (scaled_by M T) end.

Lemma member_shifted h m M P : inside M m -> forall v, member (h + m) P v -> member h (shifted P M) v.
Proof.
  intros X. induction P as [A|A P IH]; [easy|]. intros ? (a & v & Y & V%IH & ->).
  apply (member_equal _ _ (a + h * v + m * v)); [|ring].
  apply member_added; [now apply (member_next _ _ _ a v)|now apply member_scaled_by].
Qed.

(** * What depends on the range of [h] *)

Variable H : interval.

Fixpoint total_range P :=
  match P with Last A => A | Next A P => plus_at p A (product_at p H (total_range P)) end.

Fixpoint truncated P n :=
  match P, n with Next A P, S n => Next A (truncated P n) | _, _ => Last (total_range P) end.

Fixpoint multiplied P Q n :=
  let C := truncated Q n in
  match P, n with
  | Next A P, S n =>
    match scaled_by A C with
    | Last B => Next B (multiplied P C n)
    | Next B T => Next B (added T (multiplied P C n))
    end
  | _, _ => scaled_by (total_range P) C
  end.

(** By [Next B Q], whose range is [D]. *)
Fixpoint long_division P B Q D n :=
  match n with
  | O => Last (quotient_at p (total_range P) D)
  | S n =>
    let C := quotient_at p match P with Last A | Next A _ => A end B in
    let taken := scaled_by (negate C) Q in
    Next C (long_division match P with Last _ => taken | Next _ P => added P taken end B Q D n)
  end.

Definition divided P Q n :=
  let D := total_range Q in
  if excludes_zero D then
    match Q with
    | Last _ => Some (each (fun A => quotient_at p A D) (truncated P n))
    | Next B Q => if (n =? 0)%nat || excludes_zero B then Some (long_division P B Q D n) else None
    end
  else None.

Definition in_magnitude P :=
  let K := total_range P in
  if nonnegative K then P else if nonpositive K then each negate P else Last (absolute K).

(** [F] at [h * P]. *)
Fixpoint composed F P n :=
  match F with Last _ => F | Next B F => Next B (multiplied P (composed F P (Nat.pred n)) (Nat.pred n)) end.

Variable h : R.
Hypothesis Offset : inside H h.

Lemma inside_total_range P : forall v, member h P v -> inside (total_range P) v.
Proof. induction P as [A|A P IH]; [easy|]. intros ? (a & v & X & V & ->). cbn. auto with inside. Qed.

Lemma member_truncated P : forall n v, member h P v -> member h (truncated P n) v.
Proof.
  induction P as [A|A P IH]; intros [|n] v V; try exact (inside_total_range _ _ V).
  destruct V as (a & w & X & W & ->). apply (member_next _ _ _ a w); auto.
Qed.

Lemma member_multiplied P : forall Q n v w,
  member h P v -> member h Q w -> member h (multiplied P Q n) (v * w).
Proof.
  induction P as [A|A P IH]; intros Q n v w V W%(member_truncated _ n);
    destruct n as [|n]; try exact (member_scaled_by _ _ _ _ _ (inside_total_range _ _ V) W).
  destruct V as (a & v' & X & V & ->). cbn [multiplied]. specialize (IH _ n _ _ V W).
  apply (member_scaled_by _ _ _ _ _ X) in W. destruct (scaled_by _ _) as [B|B T].
  - apply (member_next _ _ _ _ _ _ W IH). ring.
  - destruct W as (b & t & Y & W & E). apply (member_next _ _ _ _ _ _ Y (member_added _ _ _ _ _ W IH)). lra.
Qed.

Lemma member_long_division B Q D b w :
  inside B b -> member h Q w -> inside D (b + h * w) -> b + h * w <> 0 ->
  forall n P v, n = O \/ b <> 0 -> member h P v -> member h (long_division P B Q D n) (v / (b + h * w)).
Proof.
  intros Y W R Z.
  induction n as [|n IH]; intros P v N V; [now apply inside_quotient_at, R; [|apply inside_total_range]|].
  destruct N as [|N]; [easy|]. cbn [long_division]. destruct P as [A|A P].
  - cbn [member] in V.
    apply (member_next _ _ _ (v / b) (- (v / b) * w / (b + h * w))); [auto with inside| |now field].
    apply IH, member_scaled_by; auto with inside.
  - destruct V as (a & v' & X & V & ->).
    apply (member_next _ _ _ (a / b) ((v' + - (a / b) * w) / (b + h * w))); [auto with inside| |now field].
    apply IH, member_added, member_scaled_by; auto with inside.
Qed.

Lemma member_divided P Q n T v w :
  divided P Q n = Some T -> member h P v -> member h Q w -> w <> 0 /\ member h T (v / w).
Proof.
  unfold divided. intros E V W. pose proof (inside_total_range _ _ W) as R.
  destruct (excludes_zero (total_range Q)) eqn:Z; [|easy]. apply excludes_zero_inside with (2 := R) in Z.
  split; [easy|]. destruct Q as [B|B Q].
  - injection E as <-. unfold Rdiv. rewrite Rmult_comm. apply member_each; [|now apply member_truncated].
    intros A a X. rewrite Rmult_comm. now apply inside_quotient_at.
  - destruct (_ || _) eqn:N; [|easy]. injection E as <-. destruct W as (b & w' & Y & W & ->).
    apply member_long_division; try assumption.
    apply orb_prop in N as [N%Nat.eqb_eq|N]; eauto using excludes_zero_inside.
Qed.

Lemma member_in_magnitude P v : member h P v -> member h (in_magnitude P) (Rabs v).
Proof.
  intros V. pose proof (inside_total_range _ _ V) as R. unfold in_magnitude.
  destruct nonnegative eqn:Up; [|destruct nonpositive eqn:Down].
  - rewrite Rabs_pos_eq; eauto using nonnegative_inside.
  - rewrite Rabs_left1; eauto using nonpositive_inside, member_opposite.
  - now apply inside_absolute.
Qed.

Lemma member_composed P w F : member h P w -> forall n v, member (h * w) F v -> member h (composed F P n) v.
Proof.
  intros W. induction F as [B|B F IH]; [easy|]. intros n ? (b & v & Y & V & ->).
  apply (member_next _ _ _ b (w * v)); [easy|auto using member_multiplied|ring].
Qed.

End Precision.
