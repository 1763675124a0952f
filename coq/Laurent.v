(** Sparse polynomials with dyadic coefficients and exponents of either sign. The operations keep
    powers and addends in the order of docs/rules.md, but their values do not depend on it. *)
From Ulpine Require Export Terms.

Inductive sort := NoiseSort | InputSort | NameSort.

(** Only its place says what a symbol stands for. *)
Record symbol := Symbol { sort_of : sort; place : id; weight : Z }.

Inductive monomial := Unit | Power (x : symbol) (n : Z) (rest : monomial).

Definition addend : Type := monomial * dyadic.
Definition polynomial := list addend.

Definition valuation := id -> R.

Fixpoint monomial_value (v : valuation) m :=
  match m with Unit => 1 | Power x n rest => powerRZ (v (place x)) n * monomial_value v rest end.

Definition addend_value v (a : addend) := real (snd a) * monomial_value v (fst a).

Fixpoint total {A} (f : A -> R) l := match l with [] => 0 | a :: rest => f a + total f rest end.

Notation evaluate v := (total (addend_value v)).

Lemma evaluate_cons v m c P : evaluate v ((m, c) :: P) = real c * monomial_value v m + evaluate v P.
Proof. reflexivity. Qed.

(** * Order *)

Definition compare_symbols x y :=
  match sort_of x, sort_of y with
  | NoiseSort, NoiseSort | InputSort, InputSort | NameSort, NameSort => (place x ?= place y)%positive
  | NoiseSort, _ | _, NameSort => Lt
  | _, _ => Gt
  end.

Lemma compare_symbols_place x y : compare_symbols x y = Eq -> place x = place y.
Proof. unfold compare_symbols. destruct (sort_of x), (sort_of y); try easy; apply Pos.compare_eq. Qed.

(** [Lt] if [a] is the earlier. *)
Fixpoint compare_monomials a b :=
  match a, b with
  | Unit, Unit => Eq
  | Power _ n _, Unit => if (0 <? n)%Z then Lt else Gt
  | Unit, Power _ m _ => if (0 <? m)%Z then Gt else Lt
  | Power x n r, Power y m s =>
    match compare_symbols x y with
    | Gt => if (0 <? n)%Z then Lt else Gt
    | Lt => if (0 <? m)%Z then Gt else Lt
    | Eq => match (m ?= n)%Z with Eq => compare_monomials r s | order => order end
    end
  end.

Lemma compare_monomials_value v a :
  forall b, compare_monomials a b = Eq -> monomial_value v a = monomial_value v b.
Proof.
  induction a as [|x n r IH]; intros [|y m s]; cbn; try easy; try now destruct (0 <? _)%Z.
  destruct (compare_symbols x y) eqn:E; try now destruct (0 <? _)%Z.
  destruct (Z.compare_spec m n) as [->| |]; try easy. intros H.
  now rewrite (compare_symbols_place _ _ E), (IH _ H).
Qed.

(** * Sums *)

Fixpoint strip_zeros (signed : positive -> Z) m e :=
  match m with xO m => strip_zeros signed m (Z.succ e) | _ => Dyadic (signed m) e end.

(** The same number with an odd mantissa. *)
Definition reduced c :=
  match mantissa c with
  | Z0 => zero
  | Zpos m => strip_zeros Zpos m (exponent c)
  | Zneg m => strip_zeros Zneg m (exponent c)
  end.

Lemma real_reduced c : real (reduced c) = real c.
Proof.
  assert (G : forall signed, (forall m, signed (xO m) = 2 * signed m)%Z ->
              forall m e, real (strip_zeros signed m e) = real (Dyadic (signed m) e)).
  { intros signed S. induction m as [|m IH|]; try easy. intros e. cbn [strip_zeros]. rewrite IH.
    unfold real, Z.succ. cbn [mantissa exponent]. rewrite S, mult_IZR, bpow_plus_1. cbn. ring. }
  destruct c as [[|m|m] e]; [unfold real; cbn; ring|now apply G..].
Qed.

(** Leaves out an addend that is zero. *)
Definition prepend m c (P : polynomial) := match mantissa c with Z0 => P | _ => (m, reduced c) :: P end.

Lemma evaluate_prepend v m c P : evaluate v (prepend m c P) = real c * monomial_value v m + evaluate v P.
Proof.
  unfold prepend. destruct (mantissa c) eqn:E; [|now rewrite evaluate_cons, real_reduced..].
  unfold real. rewrite E. ring.
Qed.

Definition constant_polynomial c := prepend Unit c [].

Lemma evaluate_constant v c : evaluate v (constant_polynomial c) = real c.
Proof. unfold constant_polynomial. rewrite evaluate_prepend. cbn. ring. Qed.

Definition of_monomial m : polynomial := [(m, one)].

Lemma evaluate_monomial v m : evaluate v (of_monomial m) = monomial_value v m.
Proof. unfold of_monomial. rewrite evaluate_cons, real_one. cbn. ring. Qed.

Fixpoint sum (P : polynomial) : polynomial -> polynomial :=
  match P with
  | [] => fun Q => Q
  | (a, c) as first :: P' =>
    fix merge Q :=
      match Q with
      | [] => P
      | (b, d) as second :: Q' =>
        match compare_monomials a b with
        | Lt => first :: sum P' Q
        | Gt => second :: merge Q'
        | Eq => prepend a (add c d) (sum P' Q')
        end
      end
  end.

Lemma evaluate_sum v P : forall Q, evaluate v (sum P Q) = evaluate v P + evaluate v Q.
Proof.
  induction P as [|[a c] P IHP]; [intros; cbn; ring|]. induction Q as [|[b d] Q IHQ]; [cbn; ring|].
  cbn [sum] in *. destruct (compare_monomials a b) eqn:E.
  - rewrite evaluate_prepend, IHP, !evaluate_cons, real_add, (compare_monomials_value v _ _ E). ring.
  - rewrite evaluate_cons, IHP, !evaluate_cons. ring.
  - rewrite evaluate_cons, IHQ, !evaluate_cons. ring.
Qed.

Definition negation : polynomial -> polynomial := map (fun a => (fst a, opp (snd a))).

Lemma evaluate_negation v P : evaluate v (negation P) = - evaluate v P.
Proof.
  induction P as [|[m c] P IH]; [cbn; ring|]. cbn [negation map fst snd].
  rewrite !evaluate_cons, real_opp. fold (negation P). rewrite IH. ring.
Qed.

Definition difference P Q := sum P (negation Q).

Lemma evaluate_difference v P Q : evaluate v (difference P Q) = evaluate v P - evaluate v Q.
Proof. unfold difference. now rewrite evaluate_sum, evaluate_negation. Qed.

(** Partial sums are kept as the digits of a binary counter, so merges are balanced. *)
Fixpoint carry P (counter : list polynomial) :=
  match counter with
  | [] => [P]
  | [] :: higher => P :: higher
  | Q :: higher => [] :: carry (sum Q P) higher
  end.

Definition sum_over {A} (f : A -> polynomial) l :=
  fold_left sum (fold_left (fun counter a => carry (f a) counter) l []) [].

Lemma total_fold {A B} (step : B -> A -> B) (f : A -> R) (g : B -> R) :
  (forall b a, g (step b a) = g b + f a) -> forall l b, g (fold_left step l b) = g b + total f l.
Proof. intros H. induction l as [|a l IH]; intros b; cbn; rewrite ?IH, ?H; ring. Qed.

Lemma evaluate_sum_over {A} v (f : A -> polynomial) g l :
  (forall a, evaluate v (f a) = g a) -> evaluate v (sum_over f l) = total g l.
Proof.
  intros H. unfold sum_over. rewrite (total_fold sum (evaluate v) (evaluate v) (evaluate_sum v)).
  rewrite (total_fold _ g (total (evaluate v))); [cbn; ring|]. intros counter a. rewrite <- H.
  generalize (f a). induction counter as [|[|b Q] higher IH]; intros P; cbn [carry total];
    rewrite ?IH, ?evaluate_sum; cbn [total]; ring.
Qed.

(** * Products *)

Definition same_sign m n := match m, n with Zpos _, Zneg _ | Zneg _, Zpos _ => false | _, _ => true end.

Lemma powerRZ_same_sign x m n : same_sign m n = true -> powerRZ x (m + n) = powerRZ x m * powerRZ x n.
Proof.
  destruct m, n; try easy; intros _; cbn; rewrite ?Pos2Nat.inj_add, ?pow_add, ?Rinv_mult; ring.
Qed.

Section Products.

(** Powers of opposite signs cancel only on a symbol that is known not to be zero. *)
Variable invertible : symbol -> bool.

Fixpoint monomial_product a : monomial -> monomial :=
  match a with
  | Unit => fun b => b
  | Power x n r =>
    fix merge b :=
      match b with
      | Unit => a
      | Power y m s =>
        match compare_symbols x y with
        | Gt => Power x n (monomial_product r b)
        | Lt => Power y m (merge s)
        | Eq =>
          if same_sign n m || invertible x then
            match (n + m)%Z with Z0 => monomial_product r s | k => Power x k (monomial_product r s) end
          else Power x n (monomial_product r b)
        end
      end
  end.

Definition row (P : polynomial) (a : addend) : polynomial :=
  map (fun b => (monomial_product (fst a) (fst b), mul (snd a) (snd b))) P.

Definition times (P Q : polynomial) :=
  if (length P <=? length Q)%nat then sum_over (row Q) P else sum_over (row P) Q.

Variable v : valuation.
Hypothesis Invertible : forall x, invertible x = true -> v (place x) <> 0.

Lemma monomial_product_value a :
  forall b, monomial_value v (monomial_product a b) = monomial_value v a * monomial_value v b.
Proof.
  induction a as [|x n r IHa]; [intros; cbn; ring|]. induction b as [|y m s IHb]; [cbn; ring|].
  cbn [monomial_product] in *. destruct (compare_symbols x y) eqn:E; [destruct (_ || _) eqn:C|..];
    try (cbn [monomial_value] in *; rewrite ?IHa, ?IHb; cbn [monomial_value]; ring).
  transitivity (powerRZ (v (place x)) (n + m) * monomial_value v (monomial_product r s)).
  { destruct (n + m)%Z; cbn; ring. }
  cbn [monomial_value]. rewrite IHa, <- (compare_symbols_place _ _ E).
  apply orb_prop in C as [C|C]; [rewrite powerRZ_same_sign by easy|rewrite powerRZ_add by auto]; ring.
Qed.

Lemma evaluate_row P a : evaluate v (row P a) = addend_value v a * evaluate v P.
Proof.
  induction P as [|[m c] P IH]; [cbn; ring|]. cbn [row map fst snd]. fold (row P a).
  rewrite !evaluate_cons, IH, monomial_product_value, real_mul. unfold addend_value. ring.
Qed.

Lemma evaluate_times P Q : evaluate v (times P Q) = evaluate v P * evaluate v Q.
Proof.
  assert (G : forall P Q, evaluate v (sum_over (row Q) P) = evaluate v P * evaluate v Q).
  { clear P Q. intros P Q. rewrite (evaluate_sum_over v _ _ _ (evaluate_row Q)).
    induction P as [|a P IH]; cbn [total]; rewrite ?IH; ring. }
  unfold times. destruct (_ <=? _)%nat; rewrite G; ring.
Qed.

End Products.

(** * Common factors *)

(** A factor, and what it multiplies. *)
Definition group : Type := monomial * polynomial.

Definition group_value v (g : group) := monomial_value v (fst g) * evaluate v (snd g).

(** Gathers the neighbours in which [factor] finds the same first part. *)
Fixpoint groups (factor : monomial -> monomial * monomial) (P : polynomial) : list group :=
  match P with
  | [] => []
  | (m, c) :: rest =>
    let (front, back) := factor m in
    match groups factor rest with
    | ((other, Q) :: later) as all =>
      match compare_monomials front other with
      | Eq => (front, (back, c) :: Q) :: later
      | _ => (front, [(back, c)]) :: all
      end
    | [] => [(front, [(back, c)])]
    end
  end.

Definition factors v (factor : monomial -> monomial * monomial) :=
  forall m, monomial_value v m = monomial_value v (fst (factor m)) * monomial_value v (snd (factor m)).

Lemma total_groups v factor P :
  factors v factor -> total (group_value v) (groups factor P) = evaluate v P.
Proof.
  intros F. induction P as [|[m c] rest IH]; [easy|]. rewrite evaluate_cons, <- IH, (F m). cbn [groups].
  destruct (factor m) as [front back], (groups factor rest) as [|[other Q] later];
    [|destruct (compare_monomials front other) eqn:E; [apply (compare_monomials_value v) in E|..]];
    unfold group_value, addend_value; cbn [total fst snd]; rewrite ?E; ring.
Qed.

Definition split_head m :=
  match m with Unit => (Unit, Unit) | Power x n rest => (Power x n Unit, rest) end.

Lemma split_head_factors v : factors v split_head.
Proof. intros []; cbn; ring. Qed.

Definition is_noise x := match sort_of x with NoiseSort => true | _ => false end.

(** The part in names and inputs, and the part in noise. *)
Fixpoint split_scale m :=
  match m with
  | Power x n rest =>
    if is_noise x then (Unit, m) else let (scale, noise) := split_scale rest in (Power x n scale, noise)
  | Unit => (Unit, Unit)
  end.

Lemma split_scale_factors v : factors v split_scale.
Proof.
  intros m. induction m as [|x n rest IH]; cbn; [ring|]. destruct (is_noise x); [cbn; ring|].
  rewrite IH. destruct (split_scale rest). cbn. ring.
Qed.

#[export] Hint Rewrite evaluate_constant evaluate_monomial evaluate_sum evaluate_negation
  evaluate_difference : evaluate.
