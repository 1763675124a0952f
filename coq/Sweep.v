(** The two passes of a sweep over one box, for any notion of deviation.

    Node [i] has a computed value [u i], an ideal value [w i] and a deviation [x i], which is linear
    in its operands' deviations, with coefficients in known intervals. The backward pass expands the
    root's deviation node by node until only a number is left. *)
From Ulpine Require Export Image Claim.

Inductive operator :=
| Opposite | Modulus | Radical | Square
| Arithmetic (o : binary)
| Rounded (f : format) (d : direction) (known_error : option interval)
| Offset (K : interval)
| Scale (K : interval)
| Function (f : elementary)
| CloseRounded (f : format) (d : direction).

(** An operator with one operand has it twice. *)
Inductive node := Input (K : interval) | Apply (o : operator) (a b : id).

Definition program := list (id * node).

Definition ideal o x y :=
  match o with
  | Opposite => - x
  | Modulus => Rabs x
  | Radical => sqrt x
  | Square => x * x
  | Arithmetic o => binary_value o x y
  | Function f => elementary_value f x
  | _ => x
  end.

Definition computes o x y z :=
  match o with
  | Rounded f d K => z = rounded f d x /\ match K with Some K => inside K (z - x) | None => True end
  | Offset K => inside K (z - x)
  | Scale K => relative K z x
  | CloseRounded f d => z = rounded f d x
  | _ => z = ideal o x y
  end.

Definition runs (u w : id -> R) (entry : id * node) :=
  let (i, n) := entry in
  match n with
  | Input K => inside K (u i) /\ w i = u i
  | Apply o a b => computes o (u a) (u b) (u i) /\ w i = ideal o (w a) (w b) /\ (o = Square -> b = a)
  end.

(** [x = left * xa + right * xb + own], where [None] is a term that vanishes. *)
Record local := Local { left_slope : option interval; right_slope : option interval; own : option interval }.

(** [exact] says that the deviation is zero. *)
Record cell := Cell { range : interval; companion : interval; exact : bool }.

Definition is_trivial l := match l with Local None None None => true | _ => false end.

Definition part (S : option interval) x y :=
  match S with Some K => exists s, inside K s /\ y = s * x | None => y = 0 end.

Definition linear l xa xb x :=
  exists ya yb d, part (left_slope l) xa ya /\ part (right_slope l) xb yb /\ part (own l) 1 d /\
                  x = ya + yb + d.

Lemma linear_trivial l xa xb x : linear l xa xb x -> is_trivial l = true -> x = 0.
Proof. destruct l as [[] [] []]; try easy. intros (ya & yb & d & H) _. cbn in H. lra. Qed.

(** A slope is not even computed for an exact operand. *)
Notation slope c K := (if exact c then None else Some K).

Definition scales (S : option interval) x s := part S x (s * x).

Lemma scales_slope c K x s : (exact c = true -> x = 0) -> inside K s -> scales (slope c K) x s.
Proof. intros E H. unfold scales. destruct (exact c); cbn; [rewrite E by easy; ring|eauto]. Qed.

Lemma scales_some K x s : inside K s -> scales (Some K) x s.
Proof. now exists s. Qed.

Lemma scales_none x : scales None x 0.
Proof. apply Rmult_0_l. Qed.

Lemma linear_by sa sb d A B D xa xb x :
  scales A xa sa -> scales B xb sb -> scales D 1 d -> x = sa * xa + sb * xb + d ->
  linear (Local A B D) xa xb x.
Proof. intros. exists (sa * xa), (sb * xb), (d * 1). repeat split; easy || lra. Qed.

Definition unit_slope := point one.
Definition opposite_slope := negate unit_slope.

Lemma inside_opposite_slope : inside opposite_slope (- (1)).
Proof. apply inside_negate, inside_one. Qed.

(** The shares of two operands in the deviation of the lesser: all, nothing, or anything between. *)
Definition lesser_shares A B :=
  let part := between zero one in
  if precedes A B then (unit_slope, point zero)
  else if precedes B A then (point zero, unit_slope) else (part, part).

Definition selection_form (is_minimum : bool) ca cb :=
  let (U, V) := lesser_shares (range ca) (range cb) in
  Local (slope ca (if is_minimum then U else V)) (slope cb (if is_minimum then V else U)) None.

(** [x] is the selected operand's deviation if the ranges decide, and else lies between the two. *)
Lemma selection_linear (is_minimum : bool) ca cb xa xb x :
  (exact ca = true -> xa = 0) -> (exact cb = true -> xb = 0) ->
  (if precedes (range ca) (range cb) then x = if is_minimum then xa else xb
   else if precedes (range cb) (range ca) then x = if is_minimum then xb else xa
   else lies_between xa xb x) ->
  linear (selection_form is_minimum ca cb) xa xb x.
Proof.
  intros Ea Eb. unfold selection_form, lesser_shares.
  assert (G : forall S T s t, inside S s -> inside T t -> x = s * xa + t * xb ->
                              linear (Local (slope ca S) (slope cb T) None) xa xb x).
  { intros S T s t Hs Ht X. apply (linear_by s t 0); auto using scales_slope, scales_none. lra. }
  pose proof (G _ _ _ _ inside_one inside_zero) as First.
  pose proof (G _ _ _ _ inside_zero inside_one) as Second.
  destruct precedes; [|destruct precedes]; intros X.
  1, 2: destruct is_minimum; (apply First + apply Second); lra.
  destruct (convex_weight _ _ _ X) as (s & S & E).
  destruct is_minimum; apply (G _ _ (1 - s) s); try apply inside_between; autorewrite with real; lra.
Qed.

(** * Arithmetic at [p] bits *)

Section Arithmetic.

Variable p : Z.

Definition scale_at S I :=
  match S with
  | Interval (Some (Dyadic 1 0)) (Some (Dyadic 1 0)) => I
  | _ => product_at p S I
  end.

Lemma inside_scale_at S I s x : inside S s -> inside I x -> inside (scale_at S I) (s * x).
Proof.
  intros H X. pose proof (inside_product_at p _ _ _ _ H X) as G. unfold scale_at.
  repeat match goal with |- context [match ?y with _ => _ end] => destruct y; try exact G end.
  change (real one <= s <= real one) in H. rewrite real_one in H.
  replace s with 1 by lra. now rewrite Rmult_1_l.
Qed.

(** The range of the ideal result. *)
Definition ideal_range o A B :=
  match o with
  | Opposite => negate A
  | Modulus => absolute A
  | Radical => root_at p A
  | Square => outward p (square A)
  | Arithmetic Add => plus_at p A B
  | Arithmetic Subtract => minus_at p A B
  | Arithmetic Multiply => product_at p A B
  | Arithmetic Divide => quotient_at p A B
  | Arithmetic Minimum => minimum A B
  | Arithmetic Maximum => maximum A B
  | Function f => image p f A
  | _ => A
  end.

Definition is_defined o A B :=
  match o with Radical => nonnegative A | Arithmetic Divide => excludes_zero B | _ => true end.

Definition defined o x y :=
  match o with Radical => 0 <= x | Arithmetic Divide => y <> 0 | _ => True end.

Lemma is_defined_inside o A B x y : is_defined o A B = true -> inside A x -> inside B y -> defined o x y.
Proof. destruct o as [| | | |[]| | | | |]; cbn; intros; now use_signs. Qed.

Lemma inside_ideal_range o A B x y :
  defined o x y -> inside A x -> inside B y -> inside (ideal_range o A B) (ideal o x y).
Proof.
  destruct o as [| | | |[]| | | | |]; cbn [ideal_range ideal binary_value defined];
    auto using inside_image with inside.
Qed.

(** Contains both the computed result and the ideal one. *)
Definition range_of o A B :=
  match o with
  | Rounded f _ _ => round_ends f DN UP A
  | Offset K => hull A (plus_at p A K)
  | Scale K => hull A (plus_at p A (product_at p A K))
  | CloseRounded f d => hull A (round_ends f d d A)
  | _ => ideal_range o A B
  end.

Lemma inside_range_ideal o A B x y :
  defined o x y -> inside A x -> inside B y -> inside (range_of o A B) (ideal o x y).
Proof.
  intros D X Y. pose proof (inside_ideal_range o A B x y D X Y).
  destruct o; try easy; cbn [range_of ideal]; auto using inside_hull.
  apply (inside_round_ends _ _ _ _ _ _ X), round_brackets.
Qed.

Lemma inside_range_computed o A B x y z :
  defined o x y -> inside A x -> inside B y -> computes o x y z -> inside (range_of o A B) z.
Proof.
  intros D X Y C. pose proof (inside_ideal_range o A B x y D X Y).
  destruct o; cbn [computes] in C; try (now subst z); cbn [range_of].
  - destruct C as [-> _]. apply (inside_round_ends _ _ _ _ _ _ X), round_neighbours. valid.
  - apply inside_hull. right. replace z with (x + (z - x)) by ring. now apply inside_plus_at.
  - destruct C as (e & E & ->). apply inside_hull. right. replace (x * _) with (x + x * e) by ring.
    auto using inside_plus_at, inside_product_at.
  - apply inside_hull. right. apply (inside_round_ends _ _ _ _ _ _ X). lra.
Qed.

(** * The backward pass *)

(** Sensitivities, by decreasing node. *)
Definition pending := list (id * interval).

Fixpoint combination (x : id -> R) (todo : pending) y :=
  match todo with
  | [] => y = 0
  | (i, A) :: rest => exists a, inside A a /\ combination x rest (y - a * x i)
  end.

Fixpoint accumulate i A (todo : pending) :=
  match todo with
  | [] => [(i, A)]
  | (j, B) :: rest =>
    match (i ?= j)%positive with
    | Gt => (i, A) :: todo
    | Eq => (j, plus_at p B A) :: rest
    | Lt => (j, B) :: accumulate i A rest
    end
  end.

Lemma combination_equal x todo y z : combination x todo y -> y = z -> combination x todo z.
Proof. now intros H <-. Qed.

Lemma combination_accumulate x i A a todo : inside A a ->
  forall y, combination x todo y -> combination x (accumulate i A todo) (y + a * x i).
Proof.
  intros H. induction todo as [|[j B] rest IH]; intros y C; [exists a; cbn in *; split; easy || lra|].
  cbn [accumulate]. destruct (Pos.compare_spec i j) as [->|_|_].
  - destruct C as (b & Hb & C). exists (b + a). split; [now apply inside_plus_at|].
    apply (combination_equal _ _ _ _ C). ring.
  - destruct C as (b & Hb & C). exists b. split; [easy|]. apply (combination_equal _ _ _ _ (IH _ C)). ring.
  - exists a. split; [easy|]. apply (combination_equal _ _ _ _ C). ring.
Qed.

Definition propagate A (S : option interval) i todo :=
  match S with Some K => accumulate i (scale_at K A) todo | None => todo end.

Lemma combination_propagate x A a S i z todo y :
  inside A a -> part S (x i) z -> combination x todo y -> combination x (propagate A S i todo) (y + a * z).
Proof.
  intros H P C. destruct S as [K|]; cbn in P |- *.
  - destruct P as (s & Hs & ->). rewrite <- Rmult_assoc, (Rmult_comm a).
    auto using combination_accumulate, inside_scale_at.
  - apply (combination_equal _ _ _ _ C). subst. ring.
Qed.

Record equation := Equation { subject : id; left_operand : id; right_operand : id; form : local }.

Definition solves (x : id -> R) q := linear (form q) (x (left_operand q)) (x (right_operand q)) (x (subject q)).

Fixpoint backward (equations : list equation) (todo : pending) E :=
  match todo, equations with
  | [], _ => Some E
  | _, [] => None
  | (j, A) :: rest, Equation i a b l :: earlier =>
    if i == j then
      backward earlier (propagate A (right_slope l) b (propagate A (left_slope l) a rest))
               match own l with Some D => plus_at p E (product_at p D A) | None => E end
    else backward earlier todo E
  end.

Lemma backward_inside x equations total : Forall (solves x) equations ->
  forall todo E e y, backward equations todo E = Some total -> inside E e -> combination x todo y ->
                     inside total (e + y).
Proof.
  assert (Z : forall E e y, Some E = Some total -> inside E e -> y = 0 -> inside total (e + y)).
  { intros E e y [= <-] H ->. now rewrite Rplus_0_r. }
  induction 1 as [|[i a b l] earlier Q _ IH]; intros [|[j A] rest] E e y B H C;
    try (now apply (Z E)).
  cbn [backward] in B. destruct (Pos.eqb_spec i j) as [<-|_]; [|now apply (IH _ _ _ _ B)].
  destruct C as (s & Hs & C), Q as (ya & yb & d & Ya & Yb & D & X). cbn in Ya, Yb, D, X.
  replace (e + y) with (e + d * s + (y - s * x i + s * ya + s * yb)) by (rewrite X; ring).
  apply (IH _ _ _ _ B); [|auto using combination_propagate].
  destruct (own l); [destruct D as (d' & D & ->)|cbn in D].
  - rewrite Rmult_1_r. auto using inside_plus_at, inside_product_at.
  - now rewrite D, Rmult_0_l, Rplus_0_r.
Qed.

End Arithmetic.

#[export] Hint Resolve inside_opposite_slope scales_slope scales_some scales_none : inside.
#[export] Hint Opaque scales : inside.
#[export] Hint Extern 0 (inside unit_slope _) => exact inside_one : inside.

(** * The forward pass *)

(** What a kind of leaf computes for an input, and for an operator whose range is known. *)
Record mode := Mode {
  start : interval -> option (interval * local);
  advance : operator -> cell -> cell -> interval -> option (interval * local)
}.

Fixpoint forward p m (nodes : program) (cells : table cell) (equations : list equation) :=
  match nodes with
  | [] => Some (cells, equations)
  | (i, n) :: later =>
    let next a b K result :=
      match result, find cells i with
      | Some (W, l), None =>
        forward p m later (store cells i (Cell K W (is_trivial l))) (Equation i a b l :: equations)
      | _, _ => None
      end in
    match n with
    | Input K => next i i K (start m K)
    | Apply o a b =>
      match find cells a, find cells b with
      | Some ca, Some cb =>
        if is_defined o (range ca) (range cb) then
          let K := range_of p o (range ca) (range cb) in next a b K (advance m o ca cb K)
        else None
      | _, _ => None
      end
    end
  end.

(** The root's cell, and an enclosure of its deviation. *)
Definition passes p m nodes root :=
  match forward p m nodes Leaf [] with
  | Some (cells, equations) =>
    match find cells root, backward p equations [(root, unit_slope)] (point zero) with
    | Some c, Some E => Some (c, E)
    | _, _ => None
    end
  | None => None
  end.

Section Soundness.

Variables (p : Z) (m : mode) (u w : id -> R).

(** What a node's range and companion say of its two values and its deviation. *)
Variable describes : interval -> interval -> R -> R -> R -> Prop.

Definition fits_cell c ui wi xi := describes (range c) (companion c) ui wi xi /\ (exact c = true -> xi = 0).

Definition start_sound := forall K W l z,
  start m K = Some (W, l) -> inside K z ->
  exists y, describes K W z z y /\ forall xa xb, linear l xa xb y.

Definition advance_sound := forall o ca cb W l ua wa xa ub wb xb z,
  let K := range_of p o (range ca) (range cb) in
  is_defined o (range ca) (range cb) = true -> advance m o ca cb K = Some (W, l) ->
  fits_cell ca ua wa xa -> fits_cell cb ub wb xb -> computes o ua ub z -> (o = Square -> xb = xa) ->
  exists y, describes K W z (ideal o wa wb) y /\ linear l xa xb y.

Hypotheses (Start : start_sound) (Advance : advance_sound).

(** Deviations of later nodes may be chosen freely. *)
Let consistent cells equations (x : id -> R) :=
  everywhere (fun i c => fits_cell c (u i) (w i) (x i)) cells /\
  forall x', everywhere (fun i _ => x' i = x i) cells -> Forall (solves x') equations.

Lemma consistent_extend cells equations x i a b K W l y :
  consistent cells equations x -> find cells i = None -> describes K W (u i) (w i) y ->
  (forall x', everywhere (fun i _ => x' i = x i) cells -> linear l (x' a) (x' b) y) ->
  exists x', consistent (store cells i (Cell K W (is_trivial l))) (Equation i a b l :: equations) x'.
Proof.
  intros [C Q] F D L. exists (fun j => if j == i then y else x j). split.
  - intros j c. rewrite find_store. destruct (Pos.eqb_spec j i) as [->|_]; [intros [= <-]|apply C].
    split; [easy|]. now apply (linear_trivial l (x a) (x b)), L.
  - intros x' X. assert (Y : everywhere (fun i _ => x' i = x i) cells).
    { intros j c J. specialize (X j c). rewrite find_store in X.
      destruct (Pos.eqb_spec j i); [congruence|auto]. }
    constructor; [|now apply Q]. unfold solves; cbn. specialize (X i). rewrite find_store in X.
    cbv beta in X. rewrite Pos.eqb_refl in X. rewrite (X _ eq_refl). now apply L.
Qed.

Lemma forward_consistent nodes result : Forall (runs u w) nodes ->
  forall cells equations, forward p m nodes cells equations = Some result ->
  (exists x, consistent cells equations x) -> exists x, consistent (fst result) (snd result) x.
Proof.
  induction 1 as [|[i n] later N _ IH]; intros cells equations F; [now injection F as <-|].
  intros [x C]. cbn [forward] in F. destruct n as [K|o a b].
  - destruct (start m K) as [[W l]|] eqn:S; [|easy]. destruct (find cells i) eqn:Fresh; [easy|].
    destruct N as [N E], (Start _ _ _ _ S N) as (y & D & L).
    apply (IH _ _ F), (consistent_extend _ _ x _ _ _ _ _ _ y); now rewrite ?E.
  - destruct (find cells a) as [ca|] eqn:A; [|easy]. destruct (find cells b) as [cb|] eqn:B; [|easy].
    destruct (is_defined _ _ _) eqn:Def; [|easy]. destruct (advance _ _ _ _ _) as [[W l]|] eqn:S; [|easy].
    destruct (find cells i) eqn:Fresh; [easy|]. destruct N as (N & E & Sq).
    destruct (Advance _ _ _ _ _ _ _ _ _ _ _ _ Def S (proj1 C _ _ A) (proj1 C _ _ B) N) as (y & D & L).
    { intros O. now rewrite (Sq O). }
    apply (IH _ _ F), (consistent_extend _ _ x _ _ _ _ _ _ y); rewrite ?E; try easy.
    intros x' X. now rewrite (X _ _ A), (X _ _ B).
Qed.

Lemma passes_sound nodes root c E : Forall (runs u w) nodes -> passes p m nodes root = Some (c, E) ->
  exists y, describes (range c) (companion c) (u root) (w root) y /\ inside E y.
Proof.
  intros N. unfold passes. destruct (forward _ _ _ _ _) as [[cells equations]|] eqn:F; [|easy].
  destruct (find cells root) eqn:Root; [|easy]. destruct (backward _ _ _ _) eqn:B; [|easy].
  intros [= -> ->]. destruct (forward_consistent _ _ N _ _ F) as (x & C & Q).
  { exists u. split; [apply everywhere_leaf|constructor]. }
  exists (x root). split; [apply (C _ _ Root)|]. rewrite <- Rplus_0_l.
  apply (backward_inside p x equations E (Q x (fun _ _ _ => eq_refl)) _ _ _ _ B inside_zero).
  exists 1. split; [apply inside_one|cbn; ring].
Qed.

End Soundness.
