(** Equality of terms as rational functions, on sparse Horner polynomials with rational
    coefficients. The indeterminate [i] is the term [i]. *)
From Coq Require Import EnvRing.
From Ulpine Require Export Claim.

Definition polynomial := Pol rational.

Definition nought := exactly zero.
Definition unity := exactly one.
Definition sum : polynomial -> _ := Padd nought ratio_add ratio_eqb.
Definition opposite : polynomial -> _ := Popp ratio_opp.
Definition multiply : polynomial -> _ := Pmul nought unity ratio_add ratio_mul ratio_eqb.
Definition same : polynomial -> _ := Peq ratio_eqb.

Record fraction := Over { top : polynomial; bottom : polynomial }.

Definition fraction_opp x := Over (opposite (top x)) (bottom x).

Definition fraction_add x y :=
  if same (bottom x) (bottom y) then Over (sum (top x) (top y)) (bottom x)
  else Over (sum (multiply (top x) (bottom y)) (multiply (top y) (bottom x)))
            (multiply (bottom x) (bottom y)).

Definition fraction_mul x y := Over (multiply (top x) (top y)) (multiply (bottom x) (bottom y)).

(** A constant denominator goes into the coefficients. *)
Definition tidy x :=
  match bottom x with Pc c => Over (multiply (top x) (Pc (ratio_inverse c))) (Pc unity) | _ => x end.

Definition fraction_div x y := tidy (fraction_mul x (Over (bottom y) (top y))).

Definition fraction_of (known : table fraction) i :=
  match find known i with Some x => x | None => Over (mk_X nought unity i) (Pc unity) end.

Definition is_divisor t premises b :=
  if match term_at t b with Constant k => negb (ratio_eqb (constant_ratio k) nought) | _ => false end
  then true
  else existsb (fun c => match c with NZR a => a == b | _ => false end) premises.

(** Expands one term from its operands. A term that cannot be expanded stays an indeterminate. *)
Definition expand t premises known i :=
  let x := fraction_of known in
  match term_at t i with
  | Constant k => store known i (Over (Pc (constant_ratio k)) (Pc unity))
  | Unary Negate a => store known i (fraction_opp (x a))
  | Binary Add a b => store known i (fraction_add (x a) (x b))
  | Binary Subtract a b => store known i (fraction_add (x a) (fraction_opp (x b)))
  | Binary Multiply a b => store known i (fraction_mul (x a) (x b))
  | Binary Divide a b =>
    if is_divisor t premises b then store known i (fraction_div (x a) (x b)) else known
  | _ => known
  end.

(** [expanded] lists the terms to look into, operands first. *)
Definition check_identity (expanded : list id) : check := fun t premises c =>
  match c with
  | EQL a b =>
    let x := fraction_of (fold_left (expand t premises) expanded Leaf) in
    same (top (fraction_add (x a) (fraction_opp (x b)))) (Pc nought)
  | _ => false
  end.

Lemma ratio_nought : ratio nought = 0.
Proof. unfold nought. now autorewrite with real. Qed.

Lemma ratio_unity : ratio unity = 1.
Proof. unfold unity. now autorewrite with real. Qed.

Lemma ratio_morphism :
  ring_morph 0 1 Rplus Rmult Rminus Ropp eq
             nought unity ratio_add ratio_mul ratio_sub ratio_opp ratio_eqb ratio.
Proof.
  split; auto using ratio_nought, ratio_unity, ratio_of_add, ratio_of_sub, ratio_of_mul, ratio_of_opp.
  intros q r. now destruct (ratio_eqb_spec q r).
Qed.

Section Values.

Variable v : id -> R.

Let at_v : polynomial -> R := Pphi Rplus Rmult ratio v.
Let setoid := Eqsth R.
Let extensional := Eq_ext Rplus Rmult Ropp.
Let almost_ring := Rth_ARth setoid extensional RTheory.

Lemma sum_value p q : at_v (sum p q) = at_v p + at_v q.
Proof. apply (Padd_ok setoid extensional almost_ring ratio_morphism). Qed.

Lemma opposite_value p : at_v (opposite p) = - at_v p.
Proof. apply (Popp_ok setoid extensional almost_ring ratio_morphism). Qed.

Lemma multiply_value p q : at_v (multiply p q) = at_v p * at_v q.
Proof. apply (Pmul_ok setoid extensional almost_ring ratio_morphism). Qed.

Lemma same_value p q : same p q = true -> at_v p = at_v q.
Proof. intros H. now apply (Peq_ok setoid extensional ratio_morphism). Qed.

Lemma constant_polynomial c : at_v (Pc c) = ratio c.
Proof. reflexivity. Qed.

Definition denotes x r := at_v (bottom x) <> 0 /\ at_v (top x) = r * at_v (bottom x).

Ltac evaluate :=
  unfold denotes; cbn [top bottom fraction_opp fraction_mul];
  repeat first [rewrite sum_value|rewrite opposite_value|rewrite multiply_value|rewrite constant_polynomial];
  rewrite ?ratio_unity.

Lemma denotes_constant c : denotes (Over (Pc c) (Pc unity)) (ratio c).
Proof. evaluate. lra. Qed.

Lemma denotes_opp x r : denotes x r -> denotes (fraction_opp x) (- r).
Proof. intros []. evaluate. lra. Qed.

Lemma denotes_add x y r s : denotes x r -> denotes y s -> denotes (fraction_add x y) (r + s).
Proof.
  intros [X E] [Y F]. unfold fraction_add. destruct (same _ _) eqn:S; evaluate; rewrite E, F.
  - rewrite (same_value _ _ S). lra.
  - split; [now apply Rmult_integral_contrapositive|ring].
Qed.

Lemma denotes_mul x y r s : denotes x r -> denotes y s -> denotes (fraction_mul x y) (r * s).
Proof.
  intros [X E] [Y F]. evaluate. rewrite E, F. split; [now apply Rmult_integral_contrapositive|ring].
Qed.

Lemma denotes_tidy x r : denotes x r -> denotes (tidy x) r.
Proof.
  unfold tidy. destruct (bottom x) eqn:B; try easy. intros [X E].
  rewrite B, constant_polynomial in *. evaluate. rewrite E, ratio_of_inverse by easy.
  split; [lra|now field].
Qed.

Lemma denotes_div x y r s : s <> 0 -> denotes x r -> denotes y s -> denotes (fraction_div x y) (r / s).
Proof.
  intros S X [Y F]. apply denotes_tidy, denotes_mul; [easy|]. evaluate. rewrite F.
  split; [now apply Rmult_integral_contrapositive|now field].
Qed.

Lemma denotes_known known i :
  everywhere (fun i x => denotes x (v i)) known -> denotes (fraction_of known i) (v i).
Proof.
  intros K. unfold fraction_of. destruct (find known i) eqn:F; [now apply K|]. evaluate.
  split; [lra|]. rewrite Rmult_1_r. symmetry. apply (mkX_ok setoid extensional almost_ring ratio_morphism).
Qed.

Lemma denotes_zero x r : same (top x) (Pc nought) = true -> denotes x r -> r = 0.
Proof.
  intros S%same_value [X E]. rewrite S, constant_polynomial, ratio_nought in E.
  now destruct (Rmult_integral _ _ (eq_sym E)).
Qed.

End Values.

Lemma is_divisor_nonzero {t} (M : model t) premises b :
  Forall (holds M) premises -> is_divisor t premises b = true -> value M b <> 0.
Proof.
  intros P. unfold is_divisor. destruct (match term_at t b with Constant _ => _ | _ => _ end) eqn:C.
  - intros _. repeat open_step. unfold_terms. rewrite <- ratio_constant, <- ratio_nought.
    now destruct (ratio_eqb_spec (constant_ratio c) nought).
  - intros (c & In & H)%existsb_exists. apply (proj1 (Forall_forall _ _) P) in In. now repeat open_step.
Qed.

Lemma rule_identity expanded : sound (check_identity expanded).
Proof.
  intros t M premises [] P H; try easy. unfold check_identity in H.
  pose (right := everywhere (fun i x => denotes (value M) x (value M i))).
  assert (K : right (fold_left (expand t premises) expanded Leaf)).
  { generalize (everywhere_leaf _ : right Leaf). generalize (@Leaf fraction). clear H.
    induction expanded as [|i rest IH]; intros known K; [easy|]. apply IH. unfold expand.
    pose proof (fun i => denotes_known _ _ i K).
    destruct (term_at t i) as [|k|[]|[]| |] eqn:T; try destruct (is_divisor _ _ _) eqn:D;
      try exact K; (apply everywhere_store; [exact K|]); unfold_terms.
    - rewrite <- ratio_constant. apply denotes_constant.
    - now apply denotes_opp.
    - now apply denotes_add.
    - now apply denotes_add, denotes_opp.
    - now apply denotes_mul.
    - apply denotes_div; eauto using is_divisor_nonzero. }
  apply Rminus_diag_uniq, (denotes_zero (value M) _ _ H), denotes_add, denotes_opp; now apply denotes_known.
Qed.
