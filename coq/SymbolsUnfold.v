(** The unfolding of a polynomial: names give way to their definitions, the latest first. *)
From Ulpine Require Export SymbolsTrim.

(** * A pairing heap of addends

    A root is earlier than all below it, since two roots with one monomial are added as they meet. *)

Inductive forest := Bare | Tree (a : addend) (children siblings : forest).

Definition heap := option (addend * forest).

Fixpoint graft f g := match f with Bare => g | Tree a children f => Tree a children (graft f g) end.

Definition meld (h k : heap) : heap :=
  match h, k with
  | None, other | other, None => other
  | Some (a, f), Some (b, g) =>
    match compare_monomials (fst a) (fst b) with
    | Lt => Some (a, Tree b g f)
    | Gt => Some (b, Tree a f g)
    | Eq => Some ((fst a, add (snd a) (snd b)), graft f g)
    end
  end.

Fixpoint meld_all f : heap :=
  match f with
  | Bare => None
  | Tree a g Bare => Some (a, g)
  | Tree a g (Tree b k rest) => meld (meld (Some (a, g)) (Some (b, k))) (meld_all rest)
  end.

Section Heap.

Variable v : valuation.

Fixpoint forest_value f :=
  match f with Bare => 0 | Tree a g k => addend_value v a + forest_value g + forest_value k end.

Definition heap_value (h : heap) :=
  match h with Some (a, f) => addend_value v a + forest_value f | None => 0 end.

Lemma graft_value f g : forest_value (graft f g) = forest_value f + forest_value g.
Proof. induction f as [|a children _ f IH]; cbn; rewrite ?IH; ring. Qed.

Lemma meld_value h k : heap_value (meld h k) = heap_value h + heap_value k.
Proof.
  destruct h as [[a f]|], k as [[b g]|]; cbn [meld]; try (cbn; ring).
  destruct (compare_monomials _ _) eqn:E; cbn [heap_value forest_value]; try ring.
  unfold addend_value. cbn [fst snd]. rewrite graft_value, real_add, (compare_monomials_value v _ _ E).
  ring.
Qed.

Lemma meld_all_value : forall f, heap_value (meld_all f) = forest_value f.
Proof.
  fix IH 1. intros [|a g [|b k rest]]; cbn [meld_all]; rewrite ?meld_value, ?IH; cbn; ring.
Qed.

End Heap.

(** * Unfolding *)

(** The addends whose head is a name to the power 1, and the others in any order. *)
Definition agenda : Type := heap * polynomial.

Definition sort_out (todo : agenda) (a : addend) : agenda :=
  let (open, closed) := todo in
  match fst a with
  | Power (Symbol NameSort _ _) 1 _ => (meld (Some (a, Bare)) open, closed)
  | _ => (open, a :: closed)
  end.

Section Symbols.

Variable st : symbols.

(** The addend [c * m], with its head replaced by its definition. *)
Definition substitute m c (todo : agenda) : agenda :=
  let keep := (fst todo, (m, c) :: snd todo) in
  match m with
  | Power x 1 tail =>
    match definition_of st x with
    | Some D => fold_left sort_out (row (avoids_zero st) D (tail, c)) todo
    | None => keep
    end
  | _ => keep
  end.

Definition unfold_first level (todo : agenda) : agenda :=
  match todo with
  | (Some (m, c, below), closed) =>
    let (high, low) := cut level m c in
    let todo := (meld_all below, prepend m low closed) in
    match mantissa high with Z0 => todo | _ => substitute m (reduced high) todo end
  | _ => todo
  end.

(** Takes up to [2 ^ n] addends. *)
Fixpoint unfold_many level (n : nat) (todo : agenda) :=
  match fst todo, n with
  | None, _ => todo
  | _, O => unfold_first level todo
  | _, S n => unfold_many level n (unfold_many level n todo)
  end.

(** Ulpine gives up after [2 ^ 30] steps. *)
Definition step_limit_bits := 32%nat.

Definition unfold_names P kept :=
  match unfold_many (level_of P kept) step_limit_bits (fold_left sort_out P (None, [])) with
  | (None, closed) => sum_over (fun a => [a]) closed
  | _ => P
  end.

Variable v : valuation.
Hypothesis Obeys : obeys st v.

Let agenda_value (todo : agenda) := heap_value v (fst todo) + evaluate v (snd todo).

Lemma sort_out_value P todo : agenda_value (fold_left sort_out P todo) = agenda_value todo + evaluate v P.
Proof.
  apply total_fold. intros [open closed] a. unfold agenda_value, sort_out.
  destruct (fst a) as [|[[] i w] [|[]|] tail]; cbn [fst snd]; rewrite ?meld_value; cbn; ring.
Qed.

Lemma substitute_value m c todo :
  agenda_value (substitute m c todo) = agenda_value todo + real c * monomial_value v m.
Proof.
  assert (K : agenda_value (fst todo, (m, c) :: snd todo)
              = agenda_value todo + real c * monomial_value v m).
  { unfold agenda_value. cbn [fst snd]. rewrite evaluate_cons. ring. }
  destruct m as [|x [|[]|] tail]; try exact K. unfold substitute.
  destruct (definition_of st x) as [D|] eqn:E; [|exact K].
  rewrite sort_out_value, evaluate_row, (evaluate_definition st v Obeys _ _ E)
    by now apply avoids_zero_value.
  unfold addend_value. cbn. change (Pos.to_nat 1) with 1%nat. ring.
Qed.

Lemma unfold_first_value level todo : agenda_value (unfold_first level todo) = agenda_value todo.
Proof.
  destruct todo as [[[[m c] below]|] closed]; [|easy]. unfold unfold_first.
  pose proof (cut_sum level m c) as C. destruct (cut level m c) as [high low]. cbn [fst snd] in C.
  transitivity (agenda_value (meld_all below, prepend m low closed) + real high * monomial_value v m).
  - destruct (mantissa high) eqn:E; [|now rewrite substitute_value, real_reduced..].
    unfold real. rewrite E. ring.
  - unfold agenda_value. cbn [fst snd heap_value]. rewrite meld_all_value, evaluate_prepend.
    unfold addend_value at 2. cbn [fst snd]. rewrite C. ring.
Qed.

Lemma unfold_many_value level n :
  forall todo, agenda_value (unfold_many level n todo) = agenda_value todo.
Proof.
  induction n as [|n IH]; intros todo; cbn [unfold_many]; destruct (fst todo);
    now rewrite ?IH, ?unfold_first_value.
Qed.

Lemma evaluate_unfold_names P kept : evaluate v (unfold_names P kept) = evaluate v P.
Proof.
  unfold unfold_names.
  pose proof (unfold_many_value (level_of P kept) step_limit_bits (fold_left sort_out P (None, []))) as H.
  destruct (unfold_many _ _ _) as [[h|] closed]; [easy|]. rewrite sort_out_value in H.
  rewrite (evaluate_sum_over v _ (addend_value v)) by (intros; apply Rplus_0_r).
  unfold agenda_value in H. cbn in H. lra.
Qed.

End Symbols.

Lemma denotes_unfold_names st W P kept x :
  settles st W -> denotes W P x -> denotes W (unfold_names st P kept) x.
Proof. intros S D v V. rewrite evaluate_unfold_names; eauto using settles_obeys. Qed.
