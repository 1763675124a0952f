(** A goal that the tactic has read, against the certificate that the program gave for it. The statement
    is the tactic's own: nothing is taken from the certificate but its tables and its steps. *)
From Ulpine Require Export Certificate Normal.

Section Tables.

Variable t : tables.

(** Which term each name stands for. This needs no proof: the result is checked. *)
Fixpoint guess_term (s : table id) e i {struct e} :=
  match e, term_at t i with
  | Name k, _ => store s k i
  | UnaryOf _ a, Unary _ x => guess_term s a x
  | BinaryOf _ a b, Binary _ x y => guess_term (guess_term s a x) b y
  | ChoiceOf f a b, Choice g x y => guess_term (guess_term (guess_formula s f g) a x) b y
  | _, _ => s
  end

with guess_formula s f i {struct f} :=
  match f, formula_at t i with
  | AtomOf (Within a _ _ | Multiple a _ | Narrow a _), Atom b => guess_term s a (fst (operands b))
  | AtomOf (Near a b _ _ | Equal a b), Atom c =>
    guess_term (guess_term s a (fst (operands c))) b (snd (operands c))
  | NotOf f, Not x => guess_formula s f x
  | ConnectOf _ f g, Connect _ x y => guess_formula (guess_formula s f x) g y
  | _, _ => s
  end.

Definition guess s goal :=
  fold_right (fun '(k, e) s => match find s k with Some i => guess_term s e i | None => s end)
             (guess_formula Leaf (conclusion s) goal) (definitions s).

(** A script has no literal for a third, but a quotient. *)
Definition constant_at i :=
  match term_at t i with
  | Constant c => Some c
  | Binary o a b =>
    match term_at t a, term_at t b with Constant c, Constant d => fold_binary o c d | _, _ => None end
  | _ => None
  end.

Definition spelt_as (k l : option constant) :=
  match k, l with Some c, Some d => same_constant c d | None, None => true | _, _ => false end.

Definition fits_atom fits (tree : atom expression) (entry : atom id) :=
  match tree, entry with
  | Within a l h, Within x l' h' => fits a x && spelt_as l l' && spelt_as h h'
  | Near a b l h, Near x y l' h' => fits a x && fits b y && same_constant l l' && same_constant h h'
  | _, _ => is_atom fits tree entry
  end.

Section Bound.

Variable bound_to : table id.

(** As [is_term] and [is_formula], but constants are compared by their values. *)
Fixpoint fits_term e i {struct e} :=
  match e, term_at t i with
  | Name k, _ => match find bound_to k with Some j => j == i | None => false end
  | Literal c, _ => spelt_as (Some c) (constant_at i)
  | UnaryOf o a, Unary p x => if unary_eq_dec o p then fits_term a x else false
  | BinaryOf o a b, Binary p x y => if binary_eq_dec o p then fits_term a x && fits_term b y else false
  | ChoiceOf f a b, Choice g x y => fits_formula f g && fits_term a x && fits_term b y
  | _, _ => false
  end

with fits_formula f i {struct f} :=
  match f, formula_at t i with
  | AtomOf a, Atom b => fits_atom fits_term a b
  | NotOf f, Not x => fits_formula f x
  | ConnectOf o f g, Connect p x y =>
    if connective_eq_dec o p then fits_formula f x && fits_formula g y else false
  | _, _ => false
  end.

Variables (M : model t) (F : operators) (x : table R).
Hypothesis Names : agrees t bound_to M x.

Lemma constant_at_value i c : constant_at i = Some c -> constant_value c = value M i.
Proof. unfold constant_at. intros H. repeat open_step; unfold_terms; auto using fold_binary_value. Qed.

Lemma same_constant_value c d : same_constant c d = true -> constant_value c = constant_value d.
Proof. now destruct (same_constant_spec c d). Qed.

Let is_right e := forall i, fits_term e i = true -> evaluate F x e = value M i.

Lemma fits_atom_truth a b : is_right (fst (operands a)) -> is_right (snd (operands a)) ->
  fits_atom fits_term a b = true -> atom_truth (evaluate F x) a = atom_truth (value M) b.
Proof.
  intros A B H. destruct a, b; try easy; cbn [fits_atom is_atom] in H; unfold spelt_as in H;
    repeat open_step; cbn [atom_truth operands fst snd] in *;
    now repeat match goal with
    | H : fits_term _ _ = true |- _ => first [apply A in H|apply B in H]; rewrite ?H
    | H : same_constant _ _ = true |- _ => apply same_constant_value in H; rewrite ?H
    end.
Qed.

Lemma trees_fit :
  (forall e, is_right e) /\ forall f i, fits_formula f i = true -> asserts F x f = truth M i.
Proof.
  apply tree_induction.
  - intros [|c| | | |] IH j H; cbn [fits_term spelt_as] in H; repeat open_step; cbn [evaluate];
      [auto|erewrite same_constant_value by eassumption; now apply constant_at_value|..];
      unfold_terms; f_equal; now apply IH.
  - intros [] IH j H; cbn [fits_formula] in H; repeat open_step; cbn [asserts]; unfold_terms;
      [now apply fits_atom_truth|f_equal; now apply IH..].
Qed.

End Bound.

Variable guessed : table id.

(** The name of each variable of the tables. *)
Definition owners (names : list id) :=
  fold_right (fun k s => match find guessed k with Some i => store s i k | None => s end) Leaf names.

Definition bind (is_right : id -> bool) (s : table id) k :=
  match find guessed k with Some i => if is_right i then store s k i else s | None => s end.

Definition owns (owner : table id) k i :=
  match term_at t i, find owner i with Unknown, Some j => j == k | _, _ => false end.

Definition bindings s :=
  let owner := owners (names s) in
  fold_left (fun b '(k, e) => bind (fits_term b e) b k) (definitions s)
            (fold_right (fun k b => bind (owns owner k) b k) Leaf (names s)).

Lemma bind_agrees (M : model t) x is_right s k :
  (forall i, is_right i = true -> lookup x k = value M i) ->
  agrees t s M x -> agrees t (bind is_right s k) M x.
Proof.
  intros H A. unfold bind. destruct (find guessed k) as [i|]; [|easy].
  destruct (is_right i) eqn:E; [|easy]. apply everywhere_store; auto.
Qed.

Lemma model_of_names F x s :
  Forall (defines F x) (definitions s) -> exists M : model t, agrees t (bindings s) M x.
Proof.
  unfold bindings. generalize (owners (names s)). intros owner D.
  destruct (model_exists t (call F) (fun i => match find owner i with Some k => lookup x k | None => 0 end))
    as (M & _ & Values).
  exists M. set (first := fold_right _ _ _).
  assert (A : agrees t first M x).
  { subst first. induction (names s); [apply everywhere_leaf|]. apply bind_agrees; [|easy].
    unfold owns. intros i H. repeat open_step. unfold_terms. rewrite Values.
    now destruct (find owner i); [congruence|]. }
  clearbody first. revert first A. induction D as [|[k e] rest E _ IH]; intros b A; [easy|].
  apply IH, bind_agrees; [|easy]. rewrite E. now apply trees_fit.
Qed.

End Tables.

Definition certifies c s :=
  let t := store_of c in
  let s := throughout unspelt (normal s) in
  fits_formula t (bindings t (guess t s (goal c)) s) (conclusion s) (goal c) &&
  implies (replay t Leaf Leaf 1 (steps c)) (LIT (goal c) true).

Definition always s := forall x, assuming (defines Leaf x) (definitions s) (asserts Leaf x (conclusion s)).

Theorem certified_goal s c : certifies c s = true -> always s.
Proof.
  intros [Fits Replay]%andb_prop x. apply assuming_intro. intros [D Suffices]%normal_suffices.
  apply Suffices, (asserts_throughout _ asserts_unspelt). apply (defines_throughout _ asserts_unspelt) in D.
  edestruct model_of_names as [M A]; [exact D|]. rewrite (proj2 (trees_fit _ _ M _ _ A) _ _ Fits).
  apply (implies_holds M _ _ Replay), replay_holds; apply everywhere_leaf.
Qed.
