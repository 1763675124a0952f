(** The tables of shared terms and formulas, and the reals and propositions that they denote. *)
From Ulpine Require Export Elementary Grid.

Notation id := positive (only parsing).

(** * Finite maps *)

Inductive table (A : Type) := Leaf | Branch (even : table A) (here : option A) (odd : table A).
Arguments Leaf {A}.
Arguments Branch {A}.

Fixpoint find {A} (t : table A) (i : id) {struct i} :=
  match t with
  | Leaf => None
  | Branch l x r => match i with xH => x | xO j => find l j | xI j => find r j end
  end.

Fixpoint store {A} (t : table A) (i : id) (y : A) {struct i} :=
  match t, i with
  | Leaf, xH => Branch Leaf (Some y) Leaf
  | Leaf, xO j => Branch (store Leaf j y) None Leaf
  | Leaf, xI j => Branch Leaf None (store Leaf j y)
  | Branch l _ r, xH => Branch l (Some y) r
  | Branch l x r, xO j => Branch (store l j y) x r
  | Branch l x r, xI j => Branch l x (store r j y)
  end.

Lemma find_leaf {A} i : find (@Leaf A) i = None.
Proof. now destruct i. Qed.

Lemma find_store {A} (t : table A) i y j :
  find (store t i y) j = if (j =? i)%positive then Some y else find t j.
Proof.
  revert t j. induction i as [i IH|i IH|]; intros [|l x r] [j|j|]; cbn; now rewrite ?IH, ?find_leaf.
Qed.

Definition everywhere {A} (P : id -> A -> Prop) t := forall i x, find t i = Some x -> P i x.

Lemma everywhere_leaf {A} P : everywhere P (@Leaf A).
Proof. intros i x. now rewrite find_leaf. Qed.

Lemma everywhere_store {A} (P : id -> A -> Prop) t i x :
  everywhere P t -> P i x -> everywhere P (store t i x).
Proof.
  intros T X j y. rewrite find_store. destruct (Pos.eqb_spec j i) as [->|]; [now intros [= <-]|apply T].
Qed.

(** A definition of each value from earlier ones has a solution. *)
Lemma recursive_definition {A} (default : A) (step : (id -> A) -> id -> A) :
  (forall v w i, (forall j, (j < i)%positive -> v j = w j) -> step v i = step w i) ->
  exists v, forall i, v i = step v i.
Proof.
  intros E. pose (approach := fix go n := match n with O => fun _ => default | S n => step (go n) end).
  assert (G : forall n m i, (Pos.to_nat i <= n -> Pos.to_nat i <= m -> approach n i = approach m i)%nat).
  { induction n as [|n IH]; intros [|m] i N M; try lia. apply E. intros j J. apply IH; lia. }
  exists (fun i => approach (S (Pos.to_nat i)) i). intros i. apply E. intros j J. apply G; lia.
Qed.

(** * Syntax *)

Inductive unary :=
| Negate | Absolute | Root | Round (f : format) (d : direction) | Elementary (f : elementary)
| Ulp (f : format).

Inductive binary := Add | Subtract | Multiply | Divide | Minimum | Maximum.
Inductive connective := And | Or | Implies.

(** A call of an inexact operator has three arguments; those that it ignores are zero. A choice
    is [a] if the formula [f] holds, and else [b]. *)
Inductive term :=
| Unknown
| Constant (c : constant)
| Unary (o : unary) (a : id)
| Binary (o : binary) (a b : id)
| Call (g a b c : id)
| Choice (f a b : id).

Inductive atom (T : Type) :=
| Within (a : T) (l h : option constant)
| Near (a b : T) (l h : constant)
| Equal (a b : T)
| Multiple (a : T) (k : Z)
| Narrow (a : T) (k : positive).
Arguments Within {T}. Arguments Near {T}. Arguments Equal {T}.
Arguments Multiple {T}. Arguments Narrow {T}.

Inductive formula := Atom (a : atom id) | Not (f : id) | Connect (o : connective) (f g : id).

Definition unary_eq_dec (o p : unary) : {o = p} + {o <> p}.
Proof. decide equality; auto using format_eq_dec, direction_eq_dec, elementary_eq_dec. Defined.

Definition binary_eq_dec (o p : binary) : {o = p} + {o <> p}.
Proof. decide equality. Defined.

Definition connective_eq_dec (o p : connective) : {o = p} + {o <> p}.
Proof. decide equality. Defined.

Record tables := Tables { terms : table term; formulas : table formula }.

Definition formula_at t i :=
  let trivial := Atom (Within i None None) in
  match find (formulas t) i with
  | Some n =>
    if match n with Atom _ => true | Not f => f <? i | Connect _ f g => (f <? i) && (g <? i) end%positive
    then n else trivial
  | None => trivial
  end.

(** Whether all the terms of the formula [f] come before the term [i]. *)
Fixpoint speaks_below t i fuel f :=
  match fuel, formula_at t f with
  | O, _ => false
  | _, Atom (Within a _ _ | Multiple a _ | Narrow a _) => a <? i
  | _, Atom (Near a b _ _ | Equal a b) => (a <? i) && (b <? i)
  | S fuel, Not g => speaks_below t i fuel g
  | S fuel, Connect _ g h => speaks_below t i fuel g && speaks_below t i fuel h
  end%positive.

(** A missing term, or one whose operands do not come before it, is a variable. *)
Definition term_at t i :=
  match find (terms t) i with
  | Some n =>
    if match n with
       | Unary _ a => a <? i
       | Binary _ a b => (a <? i) && (b <? i)
       | Call _ a b c => (a <? i) && (b <? i) && (c <? i)
       | Choice f a b => (a <? i) && (b <? i) && speaks_below t i (Pos.to_nat f) f
       | _ => true
       end%positive
    then n else Unknown
  | None => Unknown
  end.

(** * Meaning *)

Definition unary_value o x :=
  match o with
  | Negate => - x
  | Absolute => Rabs x
  | Root => sqrt x
  | Round f d => rounded f d x
  | Elementary f => elementary_value f x
  | Ulp f => ulp radix2 (exponent_function f) x
  end.

Definition binary_value o x y :=
  match o with
  | Add => x + y
  | Subtract => x - y
  | Multiply => x * y
  | Divide => x / y
  | Minimum => Rmin x y
  | Maximum => Rmax x y
  end.

Definition connect o (P Q : Prop) := match o with And => P /\ Q | Or => P \/ Q | Implies => P -> Q end.

Definition atom_truth {T} (v : T -> R) a :=
  match a with
  | Within a (Some l) (Some h) => constant_value l <= v a <= constant_value h
  | Within a (Some l) None => constant_value l <= v a
  | Within a None (Some h) => v a <= constant_value h
  | Within a None None => True
  | Near a b l h => exists e, constant_value l <= e <= constant_value h /\ v a = v b * (1 + e)
  | Equal a b => v a = v b
  | Multiple a k => generic_format radix2 (FIX_exp k) (v a)
  | Narrow a k => generic_format radix2 (FLX_exp (Zpos k)) (v a)
  end.

Definition term_value (call : id -> R -> R -> R -> R) (v : id -> R) (p : id -> Prop) (variable : R) n :=
  match n with
  | Unknown => variable
  | Constant c => constant_value c
  | Unary o a => unary_value o (v a)
  | Binary o a b => binary_value o (v a) (v b)
  | Call g a b c => call g (v a) (v b) (v c)
  | Choice f a b => Rif (p f) (v a) (v b)
  end.

Definition formula_truth (v : id -> R) (p : id -> Prop) n :=
  match n with Atom a => atom_truth v a | Not f => ~ p f | Connect o f g => connect o (p f) (p g) end.

Record model t := {
  functions : id -> R -> R -> R -> R;
  variables : id -> R;
  value : id -> R;
  truth : id -> Prop;
  value_equation : forall i, value i = term_value functions value truth (variables i) (term_at t i);
  truth_equation : forall i, truth i = formula_truth value truth (formula_at t i)
}.
Arguments functions {t}. Arguments variables {t}. Arguments value {t}. Arguments truth {t}.

Fixpoint truth_within t v fuel f :=
  match fuel with O => True | S fuel => formula_truth v (truth_within t v fuel) (formula_at t f) end.

Lemma truth_within_fuel t v n : forall m f, (Pos.to_nat f <= n)%nat -> (Pos.to_nat f <= m)%nat ->
  truth_within t v n f = truth_within t v m f.
Proof.
  induction n as [|n IH]; intros [|m] i N M; try lia. cbn [truth_within]. unfold formula_at.
  destruct (find _ i) as [[|f|o f g]|]; try easy;
    repeat match goal with |- context [(?a <? i)%positive] => destruct (Pos.ltb_spec a i) end;
    cbn; now rewrite ?(IH m) by lia.
Qed.

Lemma truth_within_below t v w i : (forall j, (j < i)%positive -> v j = w j) ->
  forall fuel f, speaks_below t i fuel f = true -> truth_within t v fuel f = truth_within t w fuel f.
Proof.
  intros E. induction fuel as [|fuel IH]; intros f; [easy|]. cbn [speaks_below truth_within].
  destruct (formula_at t f) as [[]| |]; rewrite ?andb_true_iff, ?Pos.ltb_lt; intros H; cbn;
    now rewrite ?E, ?IH by easy.
Qed.

Lemma model_exists t call x : exists M : model t, functions M = call /\ variables M = x.
Proof.
  pose (p v f := truth_within t v (Pos.to_nat f) f).
  destruct (recursive_definition 0 (fun v i => term_value call v (p v) (x i) (term_at t i))) as [v V].
  { intros v w i E. unfold term_at. destruct (find _ i) as [[| |o a|o a b|g a b c|f a b]|]; try easy;
      repeat match goal with |- context [(?a <? i)%positive] => destruct (Pos.ltb_spec a i) end;
      cbn; rewrite ?E by easy; try easy.
    destruct (speaks_below _ _ _ _) eqn:B; [|easy]. cbn. unfold p.
    now rewrite (truth_within_below _ _ _ _ E _ _ B), !E. }
  assert (P : forall i, p v i = formula_truth v (p v) (formula_at t i)).
  { intros i. unfold p. rewrite (truth_within_fuel _ _ _ (S (Pos.to_nat i))) by lia.
    cbn [truth_within]. unfold formula_at. destruct (find _ i) as [[|f|o f g]|]; try easy;
      repeat match goal with |- context [(?a <? i)%positive] => destruct (Pos.ltb_spec a i) end;
      cbn; try easy; f_equal; apply truth_within_fuel; lia. }
  now exists (Build_model t call x v (p v) V P).
Qed.

Lemma value_at {t} (M : model t) i n :
  term_at t i = n -> value M i = term_value (functions M) (value M) (truth M) (variables M i) n.
Proof. intros <-. apply value_equation. Qed.

Lemma truth_at {t} (M : model t) i n :
  formula_at t i = n -> truth M i = formula_truth (value M) (truth M) n.
Proof. intros <-. apply truth_equation. Qed.
