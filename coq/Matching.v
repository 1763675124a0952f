(** Trees against the tables. Unfolding a table into a tree needs no proof: the result is matched. *)
From Ulpine Require Export Claim Statement.

(** How a statement shows a formula; see docs/rules.md. *)
Inductive spelling := AsPlain | AsCompared | AsReversed | AsStrict | AsScaled.

Section Tables.

Variable t : tables.

Section Unfolding.

(** The terms that have a name, and a bound on the depth. *)
Variables (named : table id) (depth : nat).
Variable spellings : table spelling.

Definition unfold_term_with (operand : id -> expression) i :=
  match term_at t i with
  | Unknown => Name i
  | Constant c => Literal c
  | Unary o a => UnaryOf o (operand a)
  | Binary o a b => BinaryOf o (operand a) (operand b)
  | Call g a b c => CallOf g (operand a) (operand b) (operand c)
  end.

Fixpoint unfold_term fuel i :=
  match fuel, find named i with
  | S fuel, None => unfold_term_with (unfold_term fuel) i
  | _, _ => Name i
  end.

Definition unfold_atom a :=
  let e := unfold_term depth in
  match a with
  | Within a l h => Within (e a) l h
  | Near a b l h => Near (e a) (e b) l h
  | Equal a b => Equal (e a) (e b)
  | Multiple a k => Multiple (e a) k
  | Narrow a k => Narrow (e a) k
  end.

(** The range [f], which has one end, as a comparison; or its negation, if [strict]. *)
Definition unfold_comparison strict f :=
  let e := unfold_term depth in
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
    match term_at t s with
    | Binary _ a _ => Some (RatioOf (unfold_term depth a) (unfold_term depth b) l h)
    | _ => None
    end
  | _, _ => None
  end.

Fixpoint unfold_formula fuel f :=
  match unfold_spelt f, fuel, formula_at t f with
  | Some spelt, _, _ => spelt
  | _, _, Atom a => AtomOf (unfold_atom a)
  | _, S fuel, Not f => NotOf (unfold_formula fuel f)
  | _, S fuel, Connect o f g => ConnectOf o (unfold_formula fuel f) (unfold_formula fuel g)
  | _, O, _ => AtomOf (Within (Name f) None None)
  end.

End Unfolding.

(** The term that each name stands for. *)
Variable bound_to : table id.

Fixpoint is_term e i :=
  match e, term_at t i with
  | Name k, _ => match find bound_to k with Some j => j == i | None => false end
  | Literal c, Constant d => if constant_eq_dec c d then true else false
  | UnaryOf o a, Unary p x => if unary_eq_dec o p then is_term a x else false
  | BinaryOf o a b, Binary p x y => if binary_eq_dec o p then is_term a x && is_term b y else false
  | CallOf g a b c, Call h x y z => (g == h) && is_term a x && is_term b y && is_term c z
  | _, _ => false
  end.

Definition same_end (k l : option constant) :=
  match k, l with
  | Some c, Some d => if constant_eq_dec c d then true else false
  | None, None => true
  | _, _ => false
  end.

Definition is_atom (tree : atom expression) (entry : atom id) :=
  match tree, entry with
  | Within a l h, Within x l' h' => is_term a x && same_end l l' && same_end h h'
  | Near a b l h, Near x y l' h' =>
    is_term a x && is_term b y && same_end (Some l) (Some l') && same_end (Some h) (Some h')
  | Equal a b, Equal x y => is_term a x && is_term b y
  | Multiple a j, Multiple x k => is_term a x && (j =? k)%Z
  | Narrow a j, Narrow x k => is_term a x && (j == k)
  | _, _ => false
  end.

Fixpoint is_formula f i :=
  match f, formula_at t i with
  | AtomOf a, Atom b => is_atom a b
  | NotOf f, Not x => is_formula f x
  | ConnectOf o f g, Connect p x y => if connective_eq_dec o p then is_formula f x && is_formula g y else false
  | _, _ => false
  end.

Variables (M : model t) (F : operators) (x : table R).

Definition agrees := everywhere (fun k i => lookup x k = value M i) bound_to.

Hypotheses (Functions : functions M = call F) (Names : agrees).

Lemma is_term_value e : forall i, is_term e i = true -> evaluate F x e = value M i.
Proof.
  induction e; intros j H; cbn [is_term] in H; repeat open_step; cbn [evaluate]; unfold_terms;
    rewrite ?Functions; auto; f_equal; auto.
Qed.

Lemma same_end_equal k l : same_end k l = true -> k = l.
Proof. unfold same_end. intros H. now repeat open_step. Qed.

Lemma is_atom_truth a b : is_atom a b = true -> atom_truth (evaluate F x) a = atom_truth (value M) b.
Proof.
  unfold is_atom. intros H. repeat open_step; cbn [atom_truth];
    repeat match goal with
    | H : is_term _ _ = true |- _ => apply is_term_value in H; rewrite ?H
    | H : same_end _ _ = true |- _ => apply same_end_equal in H
    end; repeat open_step; now subst.
Qed.

Lemma is_formula_truth f : forall i, is_formula f i = true -> asserts F x f = truth M i.
Proof.
  induction f; intros j H; cbn [is_formula] in H; repeat open_step; cbn [asserts]; unfold_terms;
    auto using is_atom_truth; f_equal; auto.
Qed.

End Tables.

Lemma agrees_store t s (M : model t) x k i :
  agrees t s M x -> agrees t (store s k i) M (store x k (value M i)).
Proof.
  intros A j n. unfold lookup. rewrite !find_store. destruct (j == k); [now intros [= <-]|apply A].
Qed.
