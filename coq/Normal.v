(** The form in which the tactic writes a goal as a script: constants are folded, and two ends of a range
    or a bound on a relative error become one atom. *)
From Ulpine Require Export Statement.

(** * Constants *)

Definition constant_of q :=
  match q with
  | Rational (Dyadic m 0) 1 => Integer m
  | Rational (Dyadic m e) 1 => Scaled m e
  | Rational (Dyadic m (Zneg n)) d => Fraction m (2 ^ n * d)
  | Rational (Dyadic m e) d => Fraction (2 ^ e * m) d
  end.

Lemma constant_of_value q : constant_value (constant_of q) = ratio q.
Proof.
  destruct q as [[m e] d]. rewrite <- ratio_constant. pose proof (pow2_positive e).
  destruct e as [|n|n], d; try reflexivity; unfold ratio, real;
    cbn [constant_of constant_ratio numerator denominator mantissa exponent];
    rewrite ?Pos2Z.inj_mul, ?Pos2Z.inj_pow, mult_IZR, pow2_integer by easy;
    rewrite <- ?(Pos2Z.opp_pos n), ?bpow_opp; change (pow2 0) with 1; field;
    auto using positive_nonzero, Rgt_not_eq, pow2_positive, Rlt_gt.
Qed.

Definition at_most c d := ratio_leb (constant_ratio c) (constant_ratio d).
Definition same_constant c d := ratio_eqb (constant_ratio c) (constant_ratio d).

Lemma at_most_spec c d :
  BoolSpec (constant_value c <= constant_value d) (constant_value d < constant_value c) (at_most c d).
Proof. rewrite <- !ratio_constant. apply ratio_leb_spec. Qed.

Lemma same_constant_spec c d :
  BoolSpec (constant_value c = constant_value d) (constant_value c <> constant_value d) (same_constant c d).
Proof. rewrite <- !ratio_constant. apply ratio_eqb_spec. Qed.

Definition opposite c := constant_of (ratio_opp (constant_ratio c)).

Lemma opposite_value c : constant_value (opposite c) = - constant_value c.
Proof. unfold opposite. now rewrite constant_of_value, ratio_of_opp, ratio_constant. Qed.

(** The root, if it is rational. *)
Definition exact_root c :=
  let 'Rational (Dyadic m e) d := constant_ratio c in
  let r := constant_of (Rational (Dyadic (Z.sqrt (Z.shiftl (m * Zpos d) (e mod 2))) (e / 2)) d) in
  if at_most (Integer 0) r && ratio_eqb (ratio_mul (constant_ratio r) (constant_ratio r)) (constant_ratio c)
  then Some r else None.

Lemma exact_root_value c r : exact_root c = Some r -> constant_value r = sqrt (constant_value c).
Proof.
  unfold exact_root. rewrite <- (ratio_constant c). destruct (constant_ratio c) as [[m e] d].
  generalize (constant_of (Rational (Dyadic (Z.sqrt (Z.shiftl (m * Zpos d) (e mod 2))) (e / 2)) d)). intros s.
  destruct (at_most_spec (Integer 0) s); [|easy].
  destruct (ratio_eqb_spec (ratio_mul (constant_ratio s) (constant_ratio s)) (Rational (Dyadic m e) d))
    as [<-|]; intros [= <-].
  now rewrite ratio_of_mul, ratio_constant, sqrt_square.
Qed.

Definition fold_unary o c :=
  match o with
  | Negate => Some (opposite c)
  | Absolute => Some (if at_most (Integer 0) c then c else opposite c)
  | Root => exact_root c
  | _ => None
  end.

Definition fold_binary o c d :=
  let folded f := Some (constant_of (f (constant_ratio c) (constant_ratio d))) in
  match o with
  | Add => folded ratio_add
  | Subtract => folded ratio_sub
  | Multiply => folded ratio_mul
  | Divide => if same_constant d (Integer 0) then None else folded (fun q r => ratio_mul q (ratio_inverse r))
  | Minimum => Some (if at_most c d then c else d)
  | Maximum => Some (if at_most c d then d else c)
  end.

Lemma fold_unary_value o c r : fold_unary o c = Some r -> constant_value r = unary_value o (constant_value c).
Proof.
  destruct o; try apply exact_root_value; intros [= <-]; [apply opposite_value|]. cbn [unary_value].
  destruct (at_most_spec (Integer 0) c); [now rewrite Rabs_pos_eq|now rewrite opposite_value, Rabs_left].
Qed.

Lemma some_equal (c d : constant) : Some c = Some d -> c = d.
Proof. congruence. Qed.

Lemma fold_binary_value o c d r :
  fold_binary o c d = Some r -> constant_value r = binary_value o (constant_value c) (constant_value d).
Proof.
  destruct o; cbn [fold_binary binary_value].
  4: destruct (same_constant_spec d (Integer 0)) as [|D]; [easy|].
  all: intros <-%some_equal; rewrite ?constant_of_value.
  - now rewrite ratio_of_add, !ratio_constant.
  - now rewrite ratio_of_sub, !ratio_constant.
  - now rewrite ratio_of_mul, !ratio_constant.
  - rewrite ratio_of_mul, ratio_of_inverse; now rewrite !ratio_constant.
  - destruct (at_most_spec c d); [rewrite Rmin_left|rewrite Rmin_right]; lra.
  - destruct (at_most_spec c d); [rewrite Rmax_right|rewrite Rmax_left]; lra.
Qed.

(** * Expressions and propositions *)

Fixpoint same_expression e f :=
  match e, f with
  | Name i, Name j => (i =? j)%positive
  | Literal c, Literal d => same_constant c d
  | UnaryOf o a, UnaryOf p b => if unary_eq_dec o p then same_expression a b else false
  | BinaryOf o a b, BinaryOf p c d =>
    if binary_eq_dec o p then same_expression a c && same_expression b d else false
  | _, _ => false
  end.

Lemma same_expression_value F x e : forall f, same_expression e f = true -> evaluate F x e = evaluate F x f.
Proof.
  induction e as [i|c|o a A|o a A b B| |]; intros [j|d|p a'|p a' b'| |]; cbn [same_expression evaluate];
    try easy.
  - now intros ->%Pos.eqb_eq.
  - now destruct (same_constant_spec c d).
  - destruct unary_eq_dec as [->|]; [|easy]. now intros ->%A.
  - destruct binary_eq_dec as [->|]; [|easy]. now intros [->%A ->%B]%andb_prop.
Qed.

Lemma relative_bound a b u : 0 <= u ->
  (exists e, - u <= e <= u /\ a = b * (1 + e)) <-> Rabs (a - b) <= u * Rabs b.
Proof.
  intros U. split.
  - intros (e & E%Rabs_le & ->). replace (b * (1 + e) - b) with (e * b) by ring. rewrite Rabs_mult.
    apply Rmult_le_compat_r; [apply Rabs_pos|easy].
  - destruct (Req_dec b 0) as [->|B]; intros H.
    + exists 0. rewrite Rabs_R0 in H. apply Rabs_le_inv in H. lra.
    + exists ((a - b) / b). split; [|now field]. apply Rabs_le_inv, (Rmult_le_reg_r (Rabs b)).
      * now apply Rabs_pos_lt.
      * rewrite <- Rabs_mult. now replace ((a - b) / b * b) with (a - b) by now field.
Qed.

Section Definitions.

(** The normal forms of the names that have a definition. *)
Variable known : table expression.

Definition opened e :=
  match e with Name i => match find known i with Some d => d | None => e end | _ => e end.

Definition literal_or (folded : option constant) e := match folded with Some c => Literal c | None => e end.

Definition is_neutral o c := match o with Multiply => same_constant c (Integer 1) | _ => false end.

Definition fold e :=
  match e with
  | Name _ => match opened e with Literal c => Literal c | _ => e end
  | UnaryOf o (Literal c) => literal_or (fold_unary o c) e
  | BinaryOf o (Literal c) (Literal d) => literal_or (fold_binary o c d) e
  | BinaryOf o a (Literal c) => if is_neutral o c then a else e
  | _ => e
  end.

Definition magnitude_of e := match opened e with UnaryOf Absolute a => Some a | _ => None end.

(** [error <= u * scale], if that is [|a - b| <= u * |b|]. *)
Definition relative_atom error u scale :=
  match option_map opened (magnitude_of error), magnitude_of scale with
  | Some (BinaryOf Subtract a b), Some c =>
    if same_expression b c && at_most (Integer 0) u then Some (Near a b (opposite u) u) else None
  | _, _ => None
  end.

Definition one_atom f :=
  match f with
  | ComparisonOf true false error bound =>
    match opened bound with
    | BinaryOf Multiply (Literal u) scale | BinaryOf Multiply scale (Literal u) => relative_atom error u scale
    | _ => None
    end
  | ConnectOf And (ComparisonOf true false (Literal l) a) (ComparisonOf true false b (Literal h)) =>
    if same_expression a b && at_most l h then Some (Within a (Some l) (Some h)) else None
  | _ => None
  end.

Definition join f := match one_atom f with Some a => AtomOf a | None => f end.

Fixpoint normal_expression e :=
  fold match e with
       | UnaryOf o a => UnaryOf o (normal_expression a)
       | BinaryOf o a b => BinaryOf o (normal_expression a) (normal_expression b)
       | ChoiceOf f a b => ChoiceOf (normal_proposition f) (normal_expression a) (normal_expression b)
       | _ => e
       end

with normal_proposition f :=
  join match f with
       | AtomOf a => AtomOf (map_atom normal_expression a)
       | ComparisonOf upward strict a b =>
         ComparisonOf upward strict (normal_expression a) (normal_expression b)
       | RatioOf _ _ _ _ => f
       | NotOf f => NotOf (normal_proposition f)
       | ConnectOf o f g => ConnectOf o (normal_proposition f) (normal_proposition g)
       end.

Variables (F : operators) (x : table R).
Hypothesis Known : everywhere (fun i e => defines F x (i, e)) known.

Lemma opened_value e : evaluate F x (opened e) = evaluate F x e.
Proof.
  destruct e; try easy. cbn [opened]. destruct (find _ _) eqn:E; [symmetry; exact (Known _ _ E)|easy].
Qed.

Lemma fold_value e : evaluate F x (fold e) = evaluate F x e.
Proof.
  assert (N : forall o c y, is_neutral o c = true -> y = binary_value o y (constant_value c)).
  { intros [] c y; try easy. cbn [is_neutral].
    destruct (same_constant_spec c (Integer 1)) as [->|]; cbn; lra || easy. }
  destruct e as [i| |o [|c| | | |]|o [|c| | | |] [|d| | | |]| |]; try easy; cbn [fold];
    try (destruct (is_neutral o d) eqn:E; [now apply N|easy]).
  - pose proof (opened_value (Name i)). now destruct (opened _).
  - destruct (fold_unary o c) eqn:E; [now apply fold_unary_value|easy].
  - destruct (fold_binary o c d) eqn:E; [now apply fold_binary_value|easy].
Qed.

Lemma magnitude_of_value e a : magnitude_of e = Some a -> evaluate F x e = Rabs (evaluate F x a).
Proof.
  unfold magnitude_of. rewrite <- (opened_value e). destruct (opened e) as [| |[]| | |]; now intros [= <-].
Qed.

Lemma relative_atom_truth error u scale r : relative_atom error u scale = Some r ->
  atom_truth (evaluate F x) r <-> evaluate F x error <= constant_value u * evaluate F x scale.
Proof.
  unfold relative_atom. destruct (magnitude_of error) as [d|] eqn:D; [|easy]. cbn [option_map].
  rewrite (magnitude_of_value _ _ D), <- (opened_value d). destruct (opened d) as [| | |[] a b| |]; try easy.
  destruct (magnitude_of scale) as [c|] eqn:C; [|easy]. destruct (same_expression b c) eqn:S; [|easy].
  destruct (at_most_spec (Integer 0) u); intros [= <-].
  rewrite (magnitude_of_value _ _ C), <- (same_expression_value F x _ _ S). cbn [atom_truth].
  rewrite opposite_value. now apply relative_bound.
Qed.

Lemma join_truth f : asserts F x (join f) <-> asserts F x f.
Proof.
  unfold join. destruct (one_atom f) as [r|] eqn:E; [|easy].
  destruct f as [|[] [] error bound| | |[] f g]; try easy; cbn [one_atom asserts compares] in *.
  - rewrite <- (opened_value bound). destruct (opened bound) as [| | |[] [] []| |]; try easy;
      rewrite (relative_atom_truth _ _ _ _ E); cbn [evaluate binary_value]; lra.
  - destruct f as [|[] [] [|l| | | |] a| | |]; try easy. destruct g as [|[] [] b [|h| | | |]| | |]; try easy.
    destruct (same_expression a b) eqn:S, (at_most l h); try easy. injection E as <-.
    cbn [atom_truth connect asserts compares evaluate]. now rewrite (same_expression_value F x _ _ S).
Qed.

Lemma normal_forms_agree :
  (forall e, evaluate F x (normal_expression e) = evaluate F x e) /\
  forall f, asserts F x (normal_proposition f) <-> asserts F x f.
Proof.
  apply tree_induction.
  - intros []; cbn [normal_expression]; rewrite fold_value; cbn [evaluate]; try intuition congruence.
    intros (C & -> & ->). now apply Rif_equivalent.
  - intros [[]| | | |[]]; cbn [normal_proposition]; rewrite join_truth;
      cbn [asserts map_atom atom_truth operands fst snd connect];
      try (now intros [-> _]); try (now intros [-> ->]); tauto.
Qed.

End Definitions.

(** * Statements *)

Fixpoint normal_definitions known (l : list (id * expression)) f :=
  match l with
  | [] => ([], normal_proposition known f)
  | (i, e) :: rest =>
    let e := normal_expression known e in
    let (rest, f) := normal_definitions (store known i (opened known e)) rest f in ((i, e) :: rest, f)
  end.

Definition normal s :=
  let (l, f) := normal_definitions Leaf (definitions s) (conclusion s) in Statement (names s) l [] f.

Lemma normal_suffices F x s : Forall (defines F x) (definitions s) ->
  Forall (defines F x) (definitions (normal s)) /\
  (asserts F x (conclusion (normal s)) -> asserts F x (conclusion s)).
Proof.
  unfold normal. generalize (everywhere_leaf (fun i e => defines F x (i, e))). generalize (@Leaf expression).
  induction (definitions s) as [|[i e] rest IH]; intros known K D; cbn [normal_definitions].
  { split; [constructor|now apply normal_forms_agree]. }
  apply Forall_cons_iff in D as [E D]. unfold defines in E.
  rewrite <- (proj1 (normal_forms_agree known F x K)) in E.
  specialize (IH (store known i (opened known (normal_expression known e)))).
  destruct (normal_definitions _ rest _), IH; auto; cbn [definitions conclusion] in *; auto.
  apply everywhere_store; [easy|]. unfold defines. now rewrite opened_value.
Qed.
