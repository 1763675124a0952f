(** The range of a polynomial, from the ranges of its symbols. *)
From Ulpine Require Export Sweep Symbols.

Section Precision.

Variables (p : Z) (st : symbols).

Fixpoint raise X (n : positive) :=
  match n with
  | xH => X
  | xO k => outward p (square (raise X k))
  | xI k => product_at p (outward p (square (raise X k))) X
  end.

Lemma inside_raise X x n : inside X x -> inside (raise X n) (x ^ Pos.to_nat n).
Proof.
  intros H. induction n as [k IH|k IH|]; cbn [raise].
  - rewrite Pos2Nat.inj_xI, <- tech_pow_Rmult, Rmult_comm, pow_sqr, Rpow_mult_distr. auto with inside.
  - rewrite Pos2Nat.inj_xO, pow_sqr, Rpow_mult_distr. auto with inside.
  - now rewrite pow_1.
Qed.

Definition reciprocal X := if excludes_zero X then quotient_at p unit_slope X else whole.

Lemma inside_reciprocal X x : inside X x -> inside (reciprocal X) (/ x).
Proof.
  intros H. unfold reciprocal. destruct (excludes_zero X) eqn:Z; [|easy]. use_signs.
  replace (/ x) with (1 / x) by lra. auto with inside.
Qed.

(** [X ^ n * K] *)
Definition times_power x n K :=
  match n with
  | Z0 => K
  | Zpos k => product_at p (raise (span_of st x) k) K
  | Zneg k => product_at p (raise (reciprocal (span_of st x)) k) K
  end.

Definition nearer_zero m n := if (Z.abs n <? Z.abs m)%Z then n else m.

Definition is_multiple_of x s (g : group) :=
  match fst g with
  | Power y n Unit => (place y == place x) && same_sign s (n - s)
  | _ => false
  end.

(** The power of a name or an input that divides every head. *)
Definition common_power (l : list group) :=
  match l with
  | (Power x n _, _) :: _ =>
    if is_noise x then None
    else
      let s := match last l (Unit, []) with (Power _ m _, _) => nearer_zero n m | _ => n end in
      if forallb (is_multiple_of x s) l then Some (x, s) else None
  | _ => None
  end.

(** Adds up the groups, with [s] taken from the exponent of each head. *)
Definition add_groups (inner : polynomial -> interval) s (l : list group) :=
  fold_left (fun K g =>
               plus_at p K match fst g with
                           | Unit => inner (snd g)
                           | Power x n Unit => times_power x (n - s) (inner (snd g))
                           | _ => whole
                           end) l (point zero).

Fixpoint enclose_within (depth : nat) (P : polynomial) :=
  match P, depth with
  | [(Unit, c)], _ => outward p (point c)
  | _, O => whole
  | _, S depth =>
    let l := groups split_head P in
    match common_power l with
    | Some (x, s) => times_power x s (add_groups (enclose_within depth) s l)
    | None => add_groups (enclose_within depth) 0 l
    end
  end.

(** More than the symbols of any monomial that Ulpine writes. *)
Definition depth_limit := 300%nat.

(** The function [bound] of docs/rules.md. *)
Definition enclose := enclose_within depth_limit.

Variable v : valuation.
Hypothesis Obeys : obeys st v.

Lemma inside_times_power x n K y : inside K y -> inside (times_power x n K) (powerRZ (v (place x)) n * y).
Proof.
  intros H. pose proof (inside_span st v Obeys x). destruct n; cbn [times_power powerRZ].
  - now rewrite Rmult_1_l.
  - auto using inside_product_at, inside_raise.
  - rewrite <- pow_inv. auto using inside_product_at, inside_raise, inside_reciprocal.
Qed.

Let lowered s (g : group) :=
  match fst g with
  | Power x n Unit => powerRZ (v (place x)) (n - s) * evaluate v (snd g)
  | _ => group_value v g
  end.

Lemma inside_add_groups inner s l :
  (forall P, inside (inner P) (evaluate v P)) -> inside (add_groups inner s l) (total (lowered s) l).
Proof.
  intros H. unfold add_groups. rewrite <- (Rplus_0_l (total _ _)). generalize inside_zero.
  generalize (point zero) 0. induction l as [|[m Q] l IH]; intros K y Y; cbn [fold_left total].
  { now rewrite Rplus_0_r. }
  rewrite <- Rplus_assoc. apply IH, inside_plus_at; [easy|]. unfold lowered, group_value.
  destruct m as [|x n []]; cbn [fst snd monomial_value];
    [now rewrite Rmult_1_l|now apply inside_times_power|easy].
Qed.

Lemma total_lowered_zero l : total (group_value v) l = total (lowered 0) l.
Proof.
  induction l as [|[[|x n []] Q] l IH]; cbn [total]; rewrite ?IH; try easy.
  unfold lowered at 2, group_value. cbn [fst snd monomial_value]. rewrite Z.sub_0_r. ring.
Qed.

Lemma total_lowered x s l : common_power l = Some (x, s) ->
  total (group_value v) l = powerRZ (v (place x)) s * total (lowered s) l.
Proof.
  intros H. assert (F : forallb (is_multiple_of x s) l = true).
  { unfold common_power in H. destruct l as [|[[|y n r] Q] l]; try easy. destruct (is_noise y); [easy|].
    cbv zeta in H. destruct (forallb _ _) eqn:F in H; [|easy]. now injection H as <- <-. }
  clear H. induction l as [|[m Q] l IH]; cbn [total]; [ring|]. apply andb_prop in F as [G F].
  rewrite (IH F). destruct m as [|y n []]; try easy. apply andb_prop in G as [E%Pos.eqb_eq G].
  unfold lowered at 2, group_value. cbn [fst snd monomial_value]. rewrite E.
  replace n with (s + (n - s))%Z at 1 by ring. rewrite (powerRZ_same_sign _ _ _ G). ring.
Qed.

Lemma inside_enclose P : inside (enclose P) (evaluate v P).
Proof.
  unfold enclose. generalize depth_limit. intros depth. revert P.
  assert (C : forall c, inside (outward p (point c)) (evaluate v [(Unit, c)])).
  { intros c. apply inside_outward, inside_point. unfold addend_value. cbn. ring. }
  induction depth as [|depth IH]; intros P.
  { destruct P as [|[[] c] []]; try easy. apply C. }
  assert (G : let l := groups split_head P in
              inside match common_power l with
                     | Some (x, s) => times_power x s (add_groups (enclose_within depth) s l)
                     | None => add_groups (enclose_within depth) 0 l
                     end (evaluate v P)).
  { intros l. rewrite <- (total_groups v _ P (split_head_factors v)). fold l.
    destruct (common_power l) as [[x s]|] eqn:E;
      [rewrite (total_lowered _ _ _ E); apply inside_times_power|rewrite total_lowered_zero];
      now apply inside_add_groups. }
  destruct P as [|[[] c] []]; try exact G. apply C.
Qed.

End Precision.

Lemma denotes_enclose p st W P x : settles st W -> denotes W P x -> inside (enclose p st P) x.
Proof.
  intros S D. destruct (settles_inhabited _ _ S) as [v V]. rewrite <- (D v V).
  now apply inside_enclose, (settles_obeys _ W).
Qed.
