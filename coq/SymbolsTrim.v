(** Sizes of addends, and the trimming of a polynomial: what is small becomes noise. *)
From Ulpine Require Export SymbolsBound.

Fixpoint monomial_weight m :=
  match m with Unit => 0 | Power x n rest => n * weight x + monomial_weight rest end%Z.

Definition addend_size (a : addend) := (lg (snd a) + monomial_weight (fst a))%Z.

(** The monomial and the size of the earliest addend of the greatest size. *)
Definition leader (P : polynomial) :=
  match P with
  | [] => (Unit, 0%Z)
  | a :: rest =>
    fold_left (fun best b => let n := addend_size b in if (snd best <? n)%Z then (fst b, n) else best)
              rest (fst a, addend_size a)
  end.

Definition level_of P (kept : Z) := (snd (leader P) - kept)%Z.

(** The coefficients of the cut and of the rest. *)
Definition cut (level : Z) m c :=
  let e := (level - monomial_weight m)%Z in
  if (e <=? exponent c)%Z then (c, zero)
  else if (magnitude c <=? e)%Z then (zero, c)
  else
    let high := Dyadic (Z.sgn (mantissa c) * Z.shiftr (Z.abs (mantissa c)) (e - exponent c)) e in
    (high, sub c high).

Lemma cut_sum level m c : real c = real (fst (cut level m c)) + real (snd (cut level m c)).
Proof.
  unfold cut. destruct (_ <=? _)%Z; [|destruct (_ <=? _)%Z]; cbn [fst snd]; autorewrite with real; ring.
Qed.

Fixpoint cuts_and_rests level (P : polynomial) :=
  match P with
  | [] => ([], [])
  | (m, c) :: later =>
    let (high, low) := cut level m c in
    let (cuts, rests) := cuts_and_rests level later in
    (prepend m high cuts, prepend m low rests)
  end.

Lemma evaluate_cuts_and_rests v level P :
  evaluate v P = evaluate v (fst (cuts_and_rests level P)) + evaluate v (snd (cuts_and_rests level P)).
Proof.
  induction P as [|[m c] later IH]; [cbn; ring|]. rewrite evaluate_cons, IH, (cut_sum level m c).
  cbn [cuts_and_rests]. destruct (cut level m c), (cuts_and_rests level later). cbn [fst snd].
  rewrite !evaluate_prepend. ring.
Qed.

Section Precision.

Variable p : Z.

(** A new symbol for the value of [N]. It has a value only if its own symbols do. *)
Definition as_noise st N := if known st N then noise st (enclose p st N) else (st, N).

Fixpoint absorb st (l : list group) : symbols * polynomial :=
  match l with
  | [] => (st, [])
  | (scale, N) :: later =>
    let (st, X) := as_noise st N in
    let first := row (avoids_zero st) X (scale, one) in
    let (st, others) := absorb st later in
    (st, sum first others)
  end.

Definition trim st P kept :=
  let (cuts, rests) := cuts_and_rests (level_of P kept) P in
  let (st, small) := absorb st (groups split_scale rests) in
  (st, sum cuts small).

(** As [yields], for a value that may depend on the valuation. *)
Let gives W (result : symbols * polynomial) (f : valuation -> R) :=
  exists W', settles (fst result) W' /\ refines W' W /\ forall v, W' v -> evaluate v (snd result) = f v.

Lemma gives_as_noise st W N : settles st W -> gives W (as_noise st N) (fun v => evaluate v N).
Proof.
  intros S. unfold as_noise. destruct (known st N) eqn:K; [|now exists W].
  destruct (known_denotes _ _ _ S K) as [x D].
  destruct (yields_noise _ _ _ _ S (denotes_enclose p _ _ _ _ S D)) as (W' & S' & R & E).
  exists W'. split; [easy|split; [easy|]]. intros v V. rewrite E, D; auto.
Qed.

Lemma gives_absorb l :
  forall st W, settles st W -> gives W (absorb st l) (fun v => total (group_value v) l).
Proof.
  induction l as [|[scale N] later IH]; intros st W S; [now exists W|]. cbn [absorb].
  destruct (gives_as_noise _ _ N S) as (W1 & S1 & R1 & E1), (as_noise st N) as [st1 X].
  destruct (IH st1 _ S1) as (W2 & S2 & R2 & E2), (absorb st1 later) as [st2 others].
  exists W2. split; [easy|split; [unfold refines; auto|]]. intros v V. cbn [fst snd total] in *.
  rewrite evaluate_sum, evaluate_row, E1, E2 by eauto using avoids_zero_value, settles_obeys.
  unfold group_value at 2, addend_value at 1. cbn [fst snd]. rewrite real_one. ring.
Qed.

Lemma yields_trim st W P kept x : settles st W -> denotes W P x -> yields W (trim st P kept) x.
Proof.
  intros S D. unfold trim. pose proof (fun v => evaluate_cuts_and_rests v (level_of P kept) P) as C.
  destruct (cuts_and_rests _ P) as [cuts rests].
  destruct (gives_absorb (groups split_scale rests) _ _ S) as (W' & S' & R & E),
    (absorb _ _) as [st' small].
  exists W'. split; [easy|split; [easy|]]. intros v V. cbn [fst snd] in *.
  rewrite evaluate_sum, E, total_groups, <- C by auto using split_scale_factors. auto.
Qed.

End Precision.
