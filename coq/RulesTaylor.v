(** The rule [taylor]: a function of one term, expanded on each piece of that term's range. *)
From Ulpine Require Export RulesModel.

Inductive pieces :=
| Halves (m : dyadic) (low high : pieces)
| Expand (c : dyadic) (degree : nat) (p : Z) (rest : pieces)
| Bounded.

(** The nodes are a model's, numbered from 1. *)
Record taylor_data := TaylorData {
  taylor_nodes : list model_node; taylor_root : id; taylor_tree : pieces; taylor_reference : option id
}.

(** * The nodes, at one centre *)

Section Centre.

Variables (input : id) (p : Z) (H : interval) (c : dyadic) (n : nat).

Definition action_expansion o P Q :=
  match o with
  | Negating => Some (each negate P)
  | TakingModulus => Some (in_magnitude p H P)
  | Adding => Some (added p P Q)
  | Subtracting => Some (subtracted p P Q)
  | Multiplying => Some (multiplied p H P Q n)
  | Squaring => Some (multiplied p H P P n)
  | Dividing _ _ => let (P, Q) := if excludes_zero H then cancelled P Q else (P, Q) in divided p H P Q n
  | TakingRoot _ _ => applied p H Sqrt P n
  | Applying f _ _ => applied p H f P n
  | Keeping => Some P
  | _ => None
  end.

Definition node_expansion known i node :=
  match node with
  | Enter _ K => Some (if i == input then variable_at p H (outward p (point c)) n else Last (outward p K))
  | Act o a b =>
    match find known a, find known b with Some P, Some Q => action_expansion o P Q | _, _ => None end
  end.

(** A node that has no expansion is left out, and so are those that need it. *)
Definition node_expansions (nodes : list (id * instruction)) :=
  fold_left (fun known '(i, node) =>
               match node_expansion known i node with Some P => store known i P | None => known end)
            nodes Leaf.

Definition result_expansion nodes root reference :=
  let known := node_expansions nodes in
  match find known root, option_map (find known) reference with
  | Some P, None => Some P
  | Some P, Some (Some Q) => let (D, Q) := cancelled (subtracted p P Q) Q in divided p H D Q n
  | _, _ => None
  end.

Variable u : id -> R.
Let h := u input - real c.
Hypothesis Offset : inside H h.

Lemma member_action_expansion o P Q T x y z :
  action_expansion o P Q = Some T -> member h P x -> member h Q y -> performs o x y z -> member h T z.
Proof.
  intros E X Y Z. destruct o; try discriminate E; cbn [action_expansion performs] in *; subst z;
    try (injection E as <-;
         auto using member_opposite, member_in_magnitude, member_added, member_subtracted,
           member_multiplied).
  - destruct (excludes_zero H) eqn:N; [|now apply (member_divided _ _ _ Offset _ _ _ _ _ _ E)].
    destruct (member_cancelled _ _ _ _ _ X Y) as (k & v & w & V & W & -> & ->), (cancelled P Q).
    destruct (member_divided _ _ _ Offset _ _ _ _ _ _ E V W) as [Z M]. use_signs.
    apply (member_equal _ _ _ _ M). field. auto using pow_nonzero.
  - exact (member_applied p Sqrt _ _ _ _ _ _ Offset E X).
  - exact (member_applied p _ _ _ _ _ _ _ Offset E X).
Qed.

Lemma member_node_expansions nodes :
  Forall (executes u) nodes -> everywhere (fun i P => member h P (u i)) (node_expansions nodes).
Proof.
  intros N. unfold node_expansions. generalize (everywhere_leaf (fun i P => member h P (u i))).
  generalize (@Leaf expansion). induction N as [|[i node] later Runs _ IH]; intros known Known; [easy|].
  apply IH. destruct (node_expansion known i node) as [T|] eqn:E; [|easy]. apply everywhere_store; [easy|].
  destruct node as [how K|o a b]; cbn [node_expansion executes] in *.
  - injection E as <-. destruct (Pos.eqb_spec i input) as [->|_]; [|now apply inside_outward].
    apply (member_equal _ _ (real c + h)); [apply member_variable_at; auto with inside|unfold h; ring].
  - destruct (find known a) eqn:A; [|easy]. destruct (find known b) eqn:B; [|easy].
    exact (member_action_expansion _ _ _ _ _ _ _ E (Known _ _ A) (Known _ _ B) Runs).
Qed.

Definition is_result root reference v :=
  match reference with Some w => u root = u w * (1 + v) | None => u root = v end.

Lemma member_result_expansion nodes root reference T :
  Forall (executes u) nodes -> result_expansion nodes root reference = Some T ->
  exists v, member h T v /\ is_result root reference v.
Proof.
  intros Known%member_node_expansions. unfold result_expansion.
  destruct (find _ root) as [P|] eqn:A; [|easy]. apply Known in A.
  destruct reference as [w|]; cbn [option_map is_result]; [|intros [= <-]; eauto].
  destruct (find _ w) as [Q|] eqn:B; [|easy]. apply Known in B. intros E.
  destruct (member_cancelled _ _ _ _ _ (member_subtracted p _ _ _ _ _ A B) B)
    as (k & x & y & X & Y & D & W), (cancelled _ Q).
  destruct (member_divided _ _ _ Offset _ _ _ _ _ _ E X Y) as [Z M].
  exists (x / y). split; [easy|]. rewrite <- (Rplus_minus (u w) (u root)), D, W. now field.
Qed.

End Centre.

(** * The pieces *)

Record local_form := LocalForm { form_polynomial : expansion; form_centre : dyadic; form_precision : Z }.

Section Pieces.

Variables (expand : Z -> interval -> dyadic -> nat -> option expansion) (K : interval).

Fixpoint covers_pieces tree X (inherited : option local_form) : bool :=
  match tree, inherited with
  | Halves m low high, _ =>
    if covers_pieces low (Interval (lower X) (Some m)) inherited
    then covers_pieces high (Interval (Some m) (upper X)) inherited else false
  | Expand c n p rest, _ =>
    let H := minus_at p X (point c) in
    match match inherited with
          | Some (LocalForm P c' _) =>
            Some (truncated p H (shifted p (each (outward p) P) (minus_at p (point c) (point c'))) n)
          | None => expand p H c n
          end with
    | Some P => covers_pieces rest X (Some (LocalForm P c p))
    | None => false
    end
  | Bounded, Some (LocalForm P c p) => subset (total_range p (minus_at p X (point c)) P) K
  | Bounded, None => false
  end.

Variables (x : R) (is_right : R -> Prop).

Let describes P c := exists v, member (x - real c) P v /\ is_right v.

Hypothesis Expands : forall p H c n P, inside H (x - real c) -> expand p H c n = Some P -> describes P c.

Lemma covers_pieces_inside tree : forall X inherited, inside X x ->
  match inherited with Some (LocalForm P c _) => describes P c | None => True end ->
  covers_pieces tree X inherited = true -> exists v, inside K v /\ is_right v.
Proof.
  induction tree as [m low IHl high IHh|c n p rest IH|]; intros X inherited I F C; cbn [covers_pieces] in C.
  - destruct (covers_pieces low _ _) eqn:L; [|easy]. destruct I as [Il Ih].
    destruct (Rle_or_lt x (real m)); [refine (IHl _ _ _ F L)|refine (IHh _ _ _ F C)]; split; cbn;
      easy || lra.
  - assert (Offset : inside (minus_at p X (point c)) (x - real c)) by auto with inside.
    destruct inherited as [[P c' p']|]; [|destruct (expand _ _ _ _) eqn:E; [|easy]];
      refine (IH _ _ I _ C); [|eauto].
    destruct F as (v & V & R). exists v. split; [|easy]. apply member_truncated; [easy|].
    apply (member_shifted _ _ (real c - real c')), member_outward; [auto with inside|].
    now replace (_ + _) with (x - real c') by ring.
  - destruct inherited as [[P c p]|]; [|easy]. destruct F as (v & V & R). exists v. split; [|easy].
    apply (subset_inside _ _ _ C), (inside_total_range _ _ (x - real c)); auto with inside.
Qed.

End Pieces.

Definition is_input (entry : id * instruction) :=
  match entry with (_, Enter AsSymbol _) => true | _ => false end.

Definition check_taylor d : check := fun t premises c =>
  let known := table_of (taylor_nodes d) in
  let term_of_node i := match find known i with Some n => node_term n | None => 1%positive end in
  let nodes := instructions t 0 (table_of premises) term_of_node (numbered 1 (taylor_nodes d)) in
  let covered K :=
    match List.find is_input nodes with
    | Some (input, Enter _ X) =>
      let expand p H c n := result_expansion input p H c n nodes (taylor_root d) (taylor_reference d) in
      covers_pieces expand K (taylor_tree d) X None
    | _ => false
    end in
  match c, taylor_reference d with
  | BND a K, None => (a == term_of_node (taylor_root d)) && covered K
  | REL a b K, Some w => (a == term_of_node (taylor_root d)) && (b == term_of_node w) && covered K
  | _, _ => false
  end.

Lemma rule_taylor d : sound (check_taylor d).
Proof.
  intros t M premises c P%table_of_forall. unfold check_taylor.
  set (term_of_node := fun i => match find (table_of (taylor_nodes d)) i with Some n => _ | None => _ end).
  pose proof (instructions_execute t 0 _ term_of_node M P (numbered 1 (taylor_nodes d))) as N.
  set (u := fun i => value M (term_of_node i)) in N. set (nodes := instructions _ _ _ _ _) in *.
  assert (G : forall input how X K reference, List.find is_input nodes = Some (input, Enter how X) ->
    covers_pieces (fun p H c n => result_expansion input p H c n nodes (taylor_root d) reference)
                  K (taylor_tree d) X None = true ->
    exists v, inside K v /\ is_result u (taylor_root d) reference v).
  { intros input how X K reference [I%(proj1 (Forall_forall _ _) N) _]%find_some.
    apply (covers_pieces_inside _ _ (u input)); [|exact I|easy].
    intros p H centre n T Offset. now apply member_result_expansion. }
  intros H. repeat open_step; edestruct G as (v & V & R); try eassumption; try reflexivity.
  - cbn in R. now rewrite <- R in V.
  - now exists v.
Qed.
