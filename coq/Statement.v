(** The statement of a certificate as a tree, which computes to the proposition that the user reads. *)
From Ulpine Require Export Terms.

Inductive expression :=
| Name (i : id)
| Literal (c : constant)
| UnaryOf (o : unary) (a : expression)
| BinaryOf (o : binary) (a b : expression)
| CallOf (g : id) (a b c : expression)
| ChoiceOf (f : proposition) (a b : expression)

with proposition :=
| AtomOf (a : atom expression)
| ComparisonOf (upward strict : bool) (a b : expression)
| RatioOf (a b : expression) (l h : constant)
| NotOf (f : proposition)
| ConnectOf (o : connective) (f g : proposition).

Definition operands {T} (a : atom T) :=
  match a with
  | Within a _ _ | Multiple a _ | Narrow a _ => (a, a)
  | Near a b _ _ | Equal a b => (a, b)
  end.

Definition map_atom {T U} (e : T -> U) a :=
  match a with
  | Within a l h => Within (e a) l h
  | Near a b l h => Near (e a) (e b) l h
  | Equal a b => Equal (e a) (e b)
  | Multiple a k => Multiple (e a) k
  | Narrow a k => Narrow (e a) k
  end.

Lemma tree_induction (P : expression -> Prop) (Q : proposition -> Prop) :
  (forall e, match e with
             | Name _ | Literal _ => True
             | UnaryOf _ a => P a
             | BinaryOf _ a b => P a /\ P b
             | CallOf _ a b c => P a /\ P b /\ P c
             | ChoiceOf f a b => Q f /\ P a /\ P b
             end -> P e) ->
  (forall f, match f with
             | AtomOf a => P (fst (operands a)) /\ P (snd (operands a))
             | ComparisonOf _ _ a b | RatioOf a b _ _ => P a /\ P b
             | NotOf f => Q f
             | ConnectOf _ f g => Q f /\ Q g
             end -> Q f) ->
  (forall e, P e) /\ forall f, Q f.
Proof.
  intros E F.
  assert (G : forall e, P e).
  { refine (fix p e : P e := E e _ with q f : Q f := F f _ for p);
      [destruct e|destruct f as [[]| | | |]]; cbn; repeat split; apply p || apply q. }
  split; [easy|]. induction f; apply F; auto.
Qed.

(** What an inexact operator satisfies for all values of its parameters. *)
Record contract := Contract { parameters : list id; promise : proposition }.

(** Inexact operators are numbered from 1, in the order of their contracts. *)
Record statement := Statement {
  names : list id;
  definitions : list (id * expression);
  contracts : list contract;
  conclusion : proposition
}.

Definition operators := table (R -> R -> R -> R).

Definition call (F : operators) g := match find F g with Some f => f | None => fun _ _ _ => 0 end.
Definition lookup (x : table R) i := match find x i with Some r => r | None => 0 end.

Definition compares (upward strict : bool) :=
  if upward then if strict then Rlt else Rle else if strict then Rgt else Rge.

Fixpoint evaluate F x e :=
  match e with
  | Name i => lookup x i
  | Literal c => constant_value c
  | UnaryOf o a => unary_value o (evaluate F x a)
  | BinaryOf o a b => binary_value o (evaluate F x a) (evaluate F x b)
  | CallOf g a b c => call F g (evaluate F x a) (evaluate F x b) (evaluate F x c)
  | ChoiceOf f a b => Rif (asserts F x f) (evaluate F x a) (evaluate F x b)
  end

with asserts F x f :=
  match f with
  | AtomOf a => atom_truth (evaluate F x) a
  | ComparisonOf upward strict a b => compares upward strict (evaluate F x a) (evaluate F x b)
  | RatioOf a b l h =>
    exists e, constant_value l <= e <= constant_value h /\ evaluate F x a = e * evaluate F x b
  | NotOf f => ~ asserts F x f
  | ConnectOf o f g => connect o (asserts F x f) (asserts F x g)
  end.

Fixpoint for_all_names (l : list id) (x : table R) (P : table R -> Prop) :=
  match l with [] => P x | i :: rest => forall r : R, for_all_names rest (store x i r) P end.

Fixpoint for_all_operators (l : list contract) g (F : operators) (P : operators -> Prop) :=
  match l with
  | [] => P F
  | k :: rest =>
    let next f := for_all_operators rest (Pos.succ g) (store F g f) P in
    match parameters k with
    | [_] => forall f : R -> R, next (fun a _ _ => f a)
    | [_; _] => forall f : R -> R -> R, next (fun a b _ => f a b)
    | _ => forall f : R -> R -> R -> R, next f
    end
  end.

Fixpoint assuming {A} (P : A -> Prop) (l : list A) (Q : Prop) :=
  match l with [] => Q | a :: rest => P a -> assuming P rest Q end.

Definition defines F x (d : id * expression) := let (i, e) := d in lookup x i = evaluate F x e.
Definition honours F k := for_all_names (parameters k) Leaf (fun x => asserts F x (promise k)).

Definition meaning s :=
  for_all_operators (contracts s) 1 Leaf (fun F =>
  for_all_names (names s) Leaf (fun x =>
  assuming (defines F x) (definitions s)
    (assuming (honours F) (contracts s) (asserts F x (conclusion s))))).

(** Conversion must unfold these before [round], which would copy its argument. *)
Global Strategy expand
  [meaning honours defines assuming for_all_operators for_all_names asserts evaluate lookup call find
   compares atom_truth connect unary_value binary_value constant_value exponent_function
   integer_rounding elementary_value].

Lemma for_all_names_intro (P : table R -> Prop) l : (forall x, P x) -> forall x, for_all_names l x P.
Proof. induction l; cbn; auto. Qed.

Lemma for_all_operators_intro (P : operators -> Prop) l :
  (forall F, P F) -> forall g F, for_all_operators l g F P.
Proof. induction l as [|[[|? [|? []]] ?]]; cbn; auto. Qed.

Lemma assuming_intro {A} (P : A -> Prop) l (Q : Prop) : (Forall P l -> Q) -> assuming P l Q.
Proof. induction l; cbn; auto. Qed.

(** * Rewriting a statement, and the conditions of its choices *)

Section Throughout.

Variable change : proposition -> proposition.

Fixpoint in_expression e :=
  match e with
  | Name _ | Literal _ => e
  | UnaryOf o a => UnaryOf o (in_expression a)
  | BinaryOf o a b => BinaryOf o (in_expression a) (in_expression b)
  | CallOf g a b c => CallOf g (in_expression a) (in_expression b) (in_expression c)
  | ChoiceOf f a b => ChoiceOf (change (in_operands f)) (in_expression a) (in_expression b)
  end

with in_operands f :=
  match f with
  | AtomOf a => AtomOf (map_atom in_expression a)
  | ComparisonOf upward strict a b => ComparisonOf upward strict (in_expression a) (in_expression b)
  | RatioOf a b l h => RatioOf (in_expression a) (in_expression b) l h
  | NotOf f => NotOf (in_operands f)
  | ConnectOf o f g => ConnectOf o (in_operands f) (in_operands g)
  end.

Definition throughout s :=
  Statement (names s) (map (fun d => (fst d, in_expression (snd d))) (definitions s)) (contracts s)
            (change (in_operands (conclusion s))).

Hypothesis Change : forall F x f, asserts F x (change f) <-> asserts F x f.

Lemma values_unchanged F x :
  (forall e, evaluate F x (in_expression e) = evaluate F x e) /\
  forall f, asserts F x (in_operands f) = asserts F x f.
Proof.
  apply tree_induction.
  - intros []; cbn [in_expression evaluate]; try intuition congruence.
    intros (<- & -> & ->). apply Rif_equivalent, Change.
  - intros [[]| | | |]; cbn [in_operands asserts map_atom atom_truth operands fst snd];
      try (now intros [-> _]); try (now intros [-> ->]). now intros ->.
Qed.

Lemma defines_throughout F x s :
  Forall (defines F x) (definitions (throughout s)) <-> Forall (defines F x) (definitions s).
Proof.
  cbn [definitions throughout]. rewrite Forall_map.
  split; apply Forall_impl; intros [i e]; cbn [defines fst snd]; now rewrite (proj1 (values_unchanged F x)).
Qed.

Lemma asserts_throughout F x s : asserts F x (conclusion (throughout s)) <-> asserts F x (conclusion s).
Proof. cbn [conclusion throughout]. now rewrite Change, (proj2 (values_unchanged F x)). Qed.

End Throughout.

(** * Chains of conjunctions and of disjunctions are written without parentheses *)

Definition followed_by (after : option (connective * proposition)) f :=
  match after with Some (o, g) => ConnectOf o f g | None => f end.

(** [f], regrouped, as the start of a chain whose regrouped rest is [after]. *)
Fixpoint regroup_before after f :=
  match f with
  | AtomOf _ | ComparisonOf _ _ _ _ | RatioOf _ _ _ _ => followed_by after f
  | NotOf f => followed_by after (NotOf (regroup_before None f))
  | ConnectOf o f g =>
    match o, after with
    | Implies, _ => followed_by after (ConnectOf o (regroup_before None f) (regroup_before None g))
    | And, Some (And, _) | Or, Some (Or, _) => regroup_before (Some (o, regroup_before after g)) f
    | _, _ => followed_by after (regroup_before (Some (o, regroup_before None g)) f)
    end
  end.

Definition regroup := regroup_before None.

Lemma asserts_regroup_before F x f :
  forall after, asserts F x (regroup_before after f) <-> asserts F x (followed_by after f).
Proof.
  induction f as [| | |f IH|o f IHf g IHg]; try easy.
  - intros [[[] h]|]; cbn; now rewrite IH.
  - intros [[[] h]|]; destruct o; cbn; rewrite IHf; cbn; rewrite IHg; cbn; tauto.
Qed.

Lemma asserts_regroup F x f : asserts F x (regroup f) <-> asserts F x f.
Proof. apply asserts_regroup_before. Qed.

(** * Comparisons and ratios are spellings of atoms *)

Definition half_line (upward : bool) a c :=
  AtomOf (if upward then Within a None (Some c) else Within a (Some c) None).

Definition wide_comparison upward a b :=
  match a, b with
  | _, Literal c => half_line upward a c
  | Literal c, _ => half_line (negb upward) b c
  | _, _ => half_line upward (BinaryOf Subtract a b) (Integer 0)
  end.

Fixpoint unspelt f :=
  match f with
  | AtomOf _ => f
  | ComparisonOf upward false a b => wide_comparison upward a b
  | ComparisonOf upward true a b => NotOf (wide_comparison (negb upward) a b)
  | RatioOf a b l h => AtomOf (Near (BinaryOf Add a b) b l h)
  | NotOf f => NotOf (unspelt f)
  | ConnectOf o f g => ConnectOf o (unspelt f) (unspelt g)
  end.

Lemma asserts_wide_comparison F x upward a b :
  asserts F x (wide_comparison upward a b) <-> compares upward false (evaluate F x a) (evaluate F x b).
Proof. destruct upward, a, b; cbn; lra. Qed.

Lemma asserts_unspelt F x f : asserts F x (unspelt f) <-> asserts F x f.
Proof.
  induction f as [|upward []| | |[]]; cbn [unspelt asserts connect]; rewrite ?asserts_wide_comparison;
    try tauto.
  - destruct upward; cbn; lra.
  - cbn. split; intros (e & B & E); exists e; lra.
Qed.
