(** Trees against the tables. Unfolding a table into a tree needs no proof: the result is matched. *)
From Ulpine Require Export Claim Statement.

(** How a statement shows a formula; see docs/rules.md. *)
Inductive spelling := AsPlain | AsCompared | AsReversed | AsStrict | AsScaled.

Section Tables.

Variable t : tables.

Section Unfolding.

Variables (spellings : table spelling) (depth : nat).

Section Formulas.

(** The tree of each term. *)
Variable e : id -> expression.

(** The range [f], which has one end, as a comparison; or its negation, if [strict]. *)
Definition unfold_comparison strict f :=
  let shown a upward c :=
    match find spellings f, term_at t a with
    | Some AsCompared, Binary _ x y => ComparisonOf upward strict (e x) (e y)
    | Some AsReversed, _ => ComparisonOf (negb upward) strict (Literal c) (e a)
    | _, _ => ComparisonOf upward strict (e a) (Literal c)
    end in
  match formula_at t f with
  | Atom (Within a None (Some c)) => Some (shown a (negb strict) c)
  | Atom (Within a (Some c) None) => Some (shown a strict c)
  | _ => None
  end.

Definition unfold_spelt f :=
  match find spellings f, formula_at t f with
  | Some (AsCompared | AsReversed), _ => unfold_comparison false f
  | Some AsStrict, Not g => unfold_comparison true g
  | Some AsScaled, Atom (Near s b l h) =>
    match term_at t s with Binary _ a _ => Some (RatioOf (e a) (e b) l h) | _ => None end
  | _, _ => None
  end.

Fixpoint unfold_formula fuel f :=
  match unfold_spelt f, fuel, formula_at t f with
  | Some spelt, _, _ => spelt
  | _, _, Atom a => AtomOf (map_atom e a)
  | _, S fuel, Not f => NotOf (unfold_formula fuel f)
  | _, S fuel, Connect o f g => ConnectOf o (unfold_formula fuel f) (unfold_formula fuel g)
  | _, O, _ => AtomOf (Within (Name f) None None)
  end.

Definition unfold_term_with i :=
  match term_at t i with
  | Unknown => Name i
  | Constant c => Literal c
  | Unary o a => UnaryOf o (e a)
  | Binary o a b => BinaryOf o (e a) (e b)
  | Call g a b c => CallOf g (e a) (e b) (e c)
  | Choice f a b => ChoiceOf (unfold_formula depth f) (e a) (e b)
  end.

End Formulas.

(** Stops at the terms that have a name. *)
Fixpoint unfold_term (named : table id) fuel i :=
  match fuel, find named i with
  | S fuel, None => unfold_term_with (unfold_term named fuel) i
  | _, _ => Name i
  end.

End Unfolding.

(** The term that each name stands for. *)
Variable bound_to : table id.

Definition same_end (k l : option constant) :=
  match k, l with
  | Some c, Some d => if constant_eq_dec c d then true else false
  | None, None => true
  | _, _ => false
  end.

Definition is_atom is_term (tree : atom expression) (entry : atom id) :=
  match tree, entry with
  | Within a l h, Within x l' h' => is_term a x && same_end l l' && same_end h h'
  | Near a b l h, Near x y l' h' =>
    is_term a x && is_term b y && same_end (Some l) (Some l') && same_end (Some h) (Some h')
  | Equal a b, Equal x y => is_term a x && is_term b y
  | Multiple a j, Multiple x k => is_term a x && (j =? k)%Z
  | Narrow a j, Narrow x k => is_term a x && (j == k)
  | _, _ => false
  end.

Fixpoint is_term e i {struct e} :=
  match e, term_at t i with
  | Name k, _ => match find bound_to k with Some j => j == i | None => false end
  | Literal c, Constant d => if constant_eq_dec c d then true else false
  | UnaryOf o a, Unary p x => if unary_eq_dec o p then is_term a x else false
  | BinaryOf o a b, Binary p x y => if binary_eq_dec o p then is_term a x && is_term b y else false
  | CallOf g a b c, Call h x y z => (g == h) && is_term a x && is_term b y && is_term c z
  | ChoiceOf f a b, Choice g x y => is_formula f g && is_term a x && is_term b y
  | _, _ => false
  end

with is_formula f i {struct f} :=
  match f, formula_at t i with
  | AtomOf a, Atom b => is_atom is_term a b
  | NotOf f, Not x => is_formula f x
  | ConnectOf o f g, Connect p x y => if connective_eq_dec o p then is_formula f x && is_formula g y else false
  | _, _ => false
  end.

Variables (M : model t) (F : operators) (x : table R).

Definition agrees := everywhere (fun k i => lookup x k = value M i) bound_to.

Hypotheses (Functions : functions M = call F) (Names : agrees).

Lemma same_end_equal k l : same_end k l = true -> k = l.
Proof. unfold same_end. intros H. now repeat open_step. Qed.

Let is_right e := forall i, is_term e i = true -> evaluate F x e = value M i.

Lemma is_atom_truth a b : is_right (fst (operands a)) -> is_right (snd (operands a)) ->
  is_atom is_term a b = true -> atom_truth (evaluate F x) a = atom_truth (value M) b.
Proof.
  unfold is_atom. intros A B H. repeat open_step; cbn [atom_truth operands fst snd] in *;
    repeat match goal with
    | H : is_term _ _ = true |- _ => first [apply A in H|apply B in H]; rewrite ?H
    | H : same_end _ _ = true |- _ => apply same_end_equal in H
    end; repeat open_step; now subst.
Qed.

Lemma trees_match :
  (forall e, is_right e) /\ forall f i, is_formula f i = true -> asserts F x f = truth M i.
Proof.
  apply tree_induction.
  - intros [] IH j H; cbn [is_term] in H; repeat open_step; cbn [evaluate]; unfold_terms;
      rewrite ?Functions; auto; f_equal; now apply IH.
  - intros [] IH j H; cbn [is_formula] in H; repeat open_step; cbn [asserts]; unfold_terms;
      [now apply is_atom_truth|f_equal; now apply IH..].
Qed.

Lemma is_term_value e : forall i, is_term e i = true -> evaluate F x e = value M i.
Proof. apply trees_match. Qed.

Lemma is_formula_truth f : forall i, is_formula f i = true -> asserts F x f = truth M i.
Proof. apply trees_match. Qed.

End Tables.

Lemma agrees_store t s (M : model t) x k i :
  agrees t s M x -> agrees t (store s k i) M (store x k (value M i)).
Proof.
  intros A j n. unfold lookup. rewrite !find_store. destruct (j == k); [now intros [= <-]|apply A].
Qed.
