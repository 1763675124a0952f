(** The symbols of a model on one box. A computation adds symbols as it goes, so its soundness says
    that values can be chosen for them. *)
From Ulpine Require Export Laurent.

Record symbol_meaning := Meaning { span : interval; definition : option polynomial }.

Record symbols := Symbols { next_place : id; meanings : table symbol_meaning }.

Definition no_symbols := Symbols 1 Leaf.

Definition span_of st x := match find (meanings st) (place x) with Some m => span m | None => whole end.

Definition definition_of st x :=
  match find (meanings st) (place x) with Some m => definition m | None => None end.

Definition avoids_zero st x := excludes_zero (span_of st x).

Definition multiply st := times (avoids_zero st).

Definition obeys st (v : valuation) :=
  everywhere (fun i m => inside (span m) (v i) /\ forall D, definition m = Some D -> evaluate v D = v i)
             (meanings st).

Section Valuation.

Variables (st : symbols) (v : valuation).
Hypothesis Obeys : obeys st v.

Lemma inside_span x : inside (span_of st x) (v (place x)).
Proof. unfold span_of. destruct (find _ _) eqn:E; [apply (Obeys _ _ E)|easy]. Qed.

Lemma evaluate_definition x D : definition_of st x = Some D -> evaluate v D = v (place x).
Proof. unfold definition_of. destruct (find _ _) eqn:E; [apply (Obeys _ _ E)|easy]. Qed.

Lemma avoids_zero_value x : avoids_zero st x = true -> v (place x) <> 0.
Proof. intros H. apply (excludes_zero_inside _ _ H), inside_span. Qed.

Lemma evaluate_multiply P Q : evaluate v (multiply st P Q) = evaluate v P * evaluate v Q.
Proof. apply evaluate_times, avoids_zero_value. Qed.

End Valuation.

(** * Choices of values *)

Definition coincide n (v w : valuation) := forall i, (i < n)%positive -> w i = v i.

(** A choice is the set of all valuations with given values for the symbols so far. *)
Definition choice := valuation -> Prop.

Definition settles st (W : choice) :=
  (exists v, forall w, W w <-> coincide (next_place st) v w) /\ forall w, W w -> obeys st w.

Definition refines (W' W : choice) := forall v, W' v -> W v.

Definition denotes (W : choice) P x := forall v, W v -> evaluate v P = x.

Lemma settles_no_symbols : settles no_symbols (fun _ => True).
Proof.
  split; [|intros; apply everywhere_leaf]. exists (fun _ => 0). split; [|easy]. intros _ i. cbn. lia.
Qed.

Lemma settles_obeys st W v : settles st W -> W v -> obeys st v.
Proof. intros [_ H]. apply H. Qed.

Lemma settles_inhabited st W : settles st W -> exists v, W v.
Proof. intros [[v H] _]. exists v. now apply H. Qed.

Lemma denotes_refined W W' P x : refines W' W -> denotes W P x -> denotes W' P x.
Proof. unfold denotes. auto. Qed.

(** The polynomial of [result] is [x], for some values of the symbols that it adds to [W]. *)
Definition yields W (result : symbols * polynomial) x :=
  exists W', settles (fst result) W' /\ refines W' W /\ denotes W' (snd result) x.

Lemma yields_now st W P x : settles st W -> denotes W P x -> yields W (st, P) x.
Proof. intros. now exists W. Qed.

Lemma yields_then W result x (next : symbols -> polynomial -> symbols * polynomial) y :
  yields W result x ->
  (forall st W' P, settles st W' -> refines W' W -> denotes W' P x -> yields W' (next st P) y) ->
  yields W (let (st, P) := result in next st P) y.
Proof.
  destruct result as [st P]. intros (W' & S & R & D) H.
  destruct (H st W' P S R D) as (W'' & S' & R' & D').
  exists W''. unfold refines in *. auto.
Qed.

(** Proves [denotes] from the values of the operands, up to an equation on reals. *)
Ltac by_evaluation :=
  let v := fresh "v" in
  let V := fresh "V" in
  intros v V; unfold refines in *;
  repeat first
    [ progress autorewrite with evaluate
    | rewrite evaluate_multiply by (eapply settles_obeys; eauto)
    | match goal with D : denotes _ ?P _ |- _ => rewrite (D v) by auto end ].

(** * New symbols *)

(** The least [n] with [|c| <= 2 ^ n]. *)
Definition lg c := (Z.log2_up (Z.abs (mantissa c)) + exponent c)%Z.

Definition weight_of K :=
  match lower K, upper K with
  | Some l, Some h =>
    match sign l, sign h with
    | Eq, _ => lg h
    | _, Eq => lg l
    | Lt, Gt => Z.max (lg l) (lg h)
    | _, _ => Z.div2 (lg l + lg h)
    end
  | _, _ => 0%Z
  end.

Definition new_symbol st s K D : symbols * polynomial :=
  if only_zero K then (st, [])
  else (Symbols (Pos.succ (next_place st)) (store (meanings st) (next_place st) (Meaning K D)),
        of_monomial (Power (Symbol s (next_place st) (weight_of K)) 1 Unit)).

Lemma yields_new_symbol st W s K D x :
  settles st W -> inside K x -> (forall P, D = Some P -> denotes W P x) ->
  yields W (new_symbol st s K D) x.
Proof.
  intros S X H. unfold new_symbol. destruct (only_zero K) eqn:Z.
  { apply yields_now; [easy|]. now rewrite (only_zero_inside _ _ Z X). }
  destruct S as [[v V] O]. set (n := next_place st) in *.
  exists (fun w => W w /\ w n = x). split; [split|split]; cbn [fst snd next_place].
  - exists (fun i => if (i =? n)%positive then x else v i). intros w. rewrite V. split.
    + intros [C E] i L. destruct (Pos.eqb_spec i n) as [->|]; [easy|]. apply C. lia.
    + intros C. split; [intros i L|]; rewrite C by lia; [|now rewrite Pos.eqb_refl].
      destruct (Pos.eqb_spec i n); [lia|easy].
  - intros w [I E]. apply everywhere_store; [now apply O|]. rewrite E. split; [easy|].
    intros P DP. now apply H.
  - now intros w [].
  - intros w [_ E]. rewrite evaluate_monomial. cbn [monomial_value place].
    rewrite (powerRZ_1 _ : powerRZ _ 1 = _), E. ring.
Qed.

Definition noise st K := new_symbol st NoiseSort K None.

Lemma yields_noise st W K x : settles st W -> inside K x -> yields W (noise st K) x.
Proof. intros. now apply yields_new_symbol. Qed.

(** [P + [K]] *)
Definition plus_noise st P K := let (st, N) := noise st K in (st, sum P N).

Lemma yields_plus_noise st W P K x z :
  settles st W -> denotes W P x -> inside K (z - x) -> yields W (plus_noise st P K) z.
Proof.
  intros S D X. apply (yields_then _ _ _ _ _ (yields_noise _ _ _ _ S X)). intros st' W' N S' R E.
  apply yields_now; [easy|]. by_evaluation. ring.
Qed.

(** [P + P * [K]] *)
Definition times_noise st P K := let (st, N) := noise st K in (st, sum P (multiply st N P)).

Lemma yields_times_noise st W P K x z :
  settles st W -> denotes W P x -> relative K z x -> yields W (times_noise st P K) z.
Proof.
  intros S D (e & X & ->). apply (yields_then _ _ _ _ _ (yields_noise _ _ _ _ S X)).
  intros st' W' N S' R E. apply yields_now; [easy|]. by_evaluation. ring.
Qed.

(** * Polynomials in the symbols so far *)

Fixpoint monomial_known n m :=
  match m with Unit => true | Power x _ rest => (place x <? n)%positive && monomial_known n rest end.

Definition known st (P : polynomial) := forallb (fun a => monomial_known (next_place st) (fst a)) P.

Lemma known_monomial st W m :
  settles st W -> monomial_known (next_place st) m = true ->
  exists x, forall v, W v -> monomial_value v m = x.
Proof.
  intros [[v V] _] K. exists (monomial_value v m). intros w C%V. induction m as [|x n rest IH]; [easy|].
  apply andb_prop in K as [L%Pos.ltb_lt K]. cbn [monomial_value]. now rewrite (IH K), (C _ L).
Qed.

Lemma known_denotes st W P : settles st W -> known st P = true -> exists x, denotes W P x.
Proof.
  intros S. induction P as [|[m c] P IH]; [now exists 0|].
  intros [[x M]%(known_monomial _ _ _ S) [y D]%IH]%andb_prop. exists (real c * x + y). intros v V.
  now rewrite evaluate_cons, <- (M v V), (D v V).
Qed.
