(** The polynomial of a function in a model: its series, with noise for the widths of the coefficients. *)
From Ulpine Require Export ExpansionFunction ModelSeries.

Section Precision.

Variable p : Z.

(** Zero if the operand comes near it, so that the function keeps its scale. *)
Definition series_centre f A :=
  match f, absolute A with
  | (Log | Log2 | Log10 | Cbrt), _ => centre p A
  | _, Interval (Some l) (Some h) => if leb (mul (power 2) l) h then zero else centre p A
  | _, _ => zero
  end.

Fixpoint substitute st F (move : polynomial) kept :=
  match F with
  | Last B => around p st (lower_end B) B
  | Next B F =>
    let (st, T) := substitute st F move kept in
    let (st, C) := around p st (lower_end B) B in
    trim p st (sum C (multiply st move T)) kept
  end.

Lemma yields_substitute st W move h kept F : settles st W -> denotes W move h ->
  forall v, member h F v -> yields W (substitute st F move kept) v.
Proof.
  intros S M. induction F as [B|B F IH]; [intros; now apply yields_around|]. intros ? (b & v & Y & V & ->).
  apply (yields_then _ _ v); [auto|]. intros st1 W1 T S1 R1 DT.
  apply (yields_then _ _ b); [now apply yields_around|]. intros st2 W2 C S2 R2 DC.
  apply yields_trim; [easy|]. now by_evaluation.
Qed.

(** [K] is the image of [A]. *)
Definition function_polynomial st f P A K kept rounds :=
  let c := series_centre f A in
  let H := hull (point zero) (minus_at p A (point c)) in
  let F := match rounds with O => None | _ => function_series p H f (point c) rounds end in
  substitute st match F with Some F => F | None => Last K end (difference P (constant_polynomial c)) kept.

Lemma yields_function st W f P A K kept rounds x :
  settles st W -> denotes W P x -> inside A x -> inside K (elementary_value f x) ->
  yields W (function_polynomial st f P A K kept rounds) (elementary_value f x).
Proof.
  intros S D X Y. unfold function_polynomial. generalize (series_centre f A). intros c.
  apply (yields_substitute _ _ _ (x - real c)); [easy|now by_evaluation|].
  destruct rounds; [easy|]. destruct (function_series _ _ _ _ _) as [F|] eqn:E; [|easy].
  rewrite <- (Rplus_minus (real c) x) at 2.
  apply (member_function_series _ _ _ _ _ _ _ _ E); auto using inside_hull with inside.
Qed.

End Precision.
