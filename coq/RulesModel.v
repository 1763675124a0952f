(** The rule [model]: nodes against the table of terms, then every box of the tree. *)
From Ulpine Require Export Model.

(** [a] and [b] are earlier nodes, and [k] is a position among the step's premises, from 1. *)
Inductive model_kind :=
| EntranceKind (how : entrance) (k : id)
| OperationKind (a b : id) (kept : Z) (rounds : nat)
| RoundKind (is_relative : bool) (a : id)
| OffsetKind (a k : id)
| ScaleKind (a k : id)
| EqualKind (a k : id)
| RestrictKind (a k : id)
| TightenKind (a : id) (kept : Z)
| TrimKind (a : id) (kept : Z)
| NameKind (a : id)
| UnknownKind.

Record model_node := ModelNode { node_term : id; node_kind_of : model_kind }.

(** What a model adds for a REL: the reference's node, the bits to unfold, and two ratios. *)
Record ratio_data := RatioData {
  reference_node : id; ratio_bits : Z; least_ratio : dyadic; greatest_ratio : dyadic
}.

(** Nodes are numbered from 1. *)
Record model_data := ModelData {
  model_precision : Z; model_nodes : list model_node; model_root : id; model_tree : boxes;
  model_ratio : option ratio_data
}.

Section Compile.

Variables (t : tables) (p : Z) (facts : table claim) (term_of_node : id -> id).

Definition operation_instruction c a b kept rounds :=
  match term_at t c with
  | Unary o x =>
    if x == term_of_node a then
      match o with
      | Negate => Some (Act Negating a a)
      | Absolute => Some (Act TakingModulus a a)
      | Root => Some (Act (TakingRoot kept rounds) a a)
      | Elementary f => Some (Act (Applying f kept rounds) a a)
      | Round _ _ | Ulp _ => None
      end
    else None
  | Binary o x y =>
    if (x == term_of_node a) && (y == term_of_node b) then
      match o with
      | Add => Some (Act Adding a b)
      | Subtract => Some (Act Subtracting a b)
      | Multiply => if b == a then Some (Act Squaring a a) else Some (Act Multiplying a b)
      | Divide => Some (Act (Dividing kept rounds) a b)
      | Minimum | Maximum => None
      end
    else None
  | _ => None
  end.

Local Notation provided test result := (if test then Some result else None) (only parsing).

(** [c] is the node's term. *)
Definition instruction_of c kind :=
  match kind with
  | EntranceKind how k =>
    match find facts k with Some (BND x K) => provided (x == c) (Enter how K) | _ => None end
  | OperationKind a b kept rounds => operation_instruction c a b kept rounds
  | RoundKind is_relative a =>
    match term_at t c with
    | Unary (Round f d) x =>
      if x == term_of_node a then
        if is_relative then Some (Act (RoundingRelative f d) a a)
        else Some (Act (RoundingAbsolute f d) a a)
      else None
    | _ => None
    end
  | OffsetKind a k =>
    match find facts k with
    | Some (BND x K) =>
      provided (is_binary t x Subtract c (term_of_node a)) (Act (Offsetting (outward p K)) a a)
    | _ => None
    end
  | ScaleKind a k =>
    match find facts k with
    | Some (REL x y K) => provided ((x == c) && (y == term_of_node a)) (Act (Scaling (outward p K)) a a)
    | _ => None
    end
  | EqualKind a k =>
    match find facts k with
    | Some (EQL x y) => provided ((x == c) && (y == term_of_node a)) (Act Keeping a a)
    | _ => None
    end
  | RestrictKind a k =>
    match find facts k with
    | Some (BND x K) => provided ((x == c) && (c == term_of_node a)) (Act (Restricting (outward p K)) a a)
    | _ => None
    end
  | TightenKind a kept => provided (c == term_of_node a) (Act (Tightening kept) a a)
  | TrimKind a kept => provided (c == term_of_node a) (Act (Trimming kept) a a)
  | NameKind a => provided (c == term_of_node a) (Act Naming a a)
  | UnknownKind => None
  end.

(** A malformed node is left out, so the model fails if it needs it. *)
Definition instructions (entries : list (id * model_node)) :=
  flat_map (fun '(i, n) => match instruction_of (term_of_node i) (node_kind_of n) with
                           | Some c => [(i, c)]
                           | None => []
                           end) entries.

Variable M : model t.
Hypothesis Facts : everywhere (fun _ => holds M) facts.

Let u i := value M (term_of_node i).

Lemma instruction_executes i kind n : instruction_of (term_of_node i) kind = Some n -> executes u (i, n).
Proof.
  unfold instruction_of, operation_instruction. intros H.
  repeat open_step; cbn [executes performs]; unfold u;
    try match goal with F : find facts _ = Some _ |- _ => apply Facts in F; cbn [holds] in F end;
    unfold_terms; try congruence; auto with inside.
  - match goal with F : relative _ _ _ |- _ => destruct F as (e & E & X) end. exists e. auto with inside.
  - split; [congruence|]. apply inside_outward. congruence.
Qed.

Lemma instructions_execute entries : Forall (executes u) (instructions entries).
Proof.
  apply Forall_flat_map, Forall_forall. intros [i n] _.
  destruct (instruction_of _ _) eqn:H; repeat constructor. now apply instruction_executes in H.
Qed.

End Compile.

Definition check_model m : check := fun t premises c =>
  let p := model_precision m in
  let known := table_of (model_nodes m) in
  let term_of_node i := match find known i with Some n => node_term n | None => 1%positive end in
  let nodes := instructions t p (table_of premises) term_of_node (numbered 1 (model_nodes m)) in
  let root := model_root m in
  match c, model_ratio m with
  | BND a K, None => (a == term_of_node root) && covers p (has_range root K) nodes (model_tree m) Leaf
  | REL a b K, Some (RatioData w kept l h) =>
    (a == term_of_node root) && (b == term_of_node w) && subset (point l) K && subset (point h) K &&
    covers p (has_ratio p root w kept l h) nodes (model_tree m) Leaf
  | _, _ => false
  end.

Lemma rule_model m : sound (check_model m).
Proof.
  intros t M premises c P%table_of_forall. unfold check_model.
  set (term_of_node := fun i => match find (table_of (model_nodes m)) i with Some n => _ | None => _ end).
  pose proof (instructions_execute t (model_precision m) _ term_of_node M P
                                   (numbered 1 (model_nodes m))) as N.
  intros H. repeat open_step;
    match goal with
    | C : covers _ _ _ _ _ = true |- _ => apply (covers_judged _ _ _ _ _ N _ (everywhere_leaf _)) in C
    end.
  - eapply has_range_inside with (u := fun i => value M (term_of_node i)). eassumption.
  - eapply has_ratio_relative with (u := fun i => value M (term_of_node i)); [..|eassumption];
      (eapply subset_inside; [|now apply inside_point]); assumption.
Qed.
