(** The three sweep rules: nodes against the table of terms, then every box of the tree. *)
From Ulpine Require Export SweepAbsolute SweepRelative.

Inductive node_kind := InputNode | OperationNode | RoundNode | OffsetNode | ScaleNode | CloseRoundNode.

(** [premise] is a position among the step's premises, from 1. *)
Record sweep_node := SweepNode {
  kind : node_kind; computed_term : id; ideal_term : id; first_node : id; second_node : id;
  premise : option id
}.

Inductive boxes := Split (input : id) (m : dyadic) (low high : boxes) | AbsoluteBox | RelativeBox | CentredBox.

(** Nodes are numbered from 1. *)
Record sweep := Sweep { precision : Z; nodes : list sweep_node; root_node : id; tree : boxes }.

Fixpoint numbered {A} (i : id) (items : list A) :=
  match items with [] => [] | x :: rest => (i, x) :: numbered (Pos.succ i) rest end.

Definition table_of {A} (items : list A) :=
  fold_left (fun t entry => store t (fst entry) (snd entry)) (numbered 1 items) Leaf.

Lemma table_of_forall {A} (P : A -> Prop) items : Forall P items -> everywhere (fun _ => P) (table_of items).
Proof.
  intros H. unfold table_of. generalize (everywhere_leaf (fun _ => P)). generalize (@Leaf A) 1%positive.
  induction H as [|x rest X _ IH]; intros t i T; [easy|]. now apply IH, everywhere_store.
Qed.

Section Compile.

Variables (t : tables) (p : Z) (facts : table claim) (computed ideal_of : id -> id).

Definition fact n := match premise n with Some k => find facts k | None => None end.

Definition known_offset n c a :=
  match fact n with
  | Some (BND d D) => if is_binary t d Subtract c a then Some (outward p D) else None
  | _ => None
  end.

Definition compile_operation c v a b :=
  match term_at t c with
  | Unary o x =>
    if (x == computed a) && is_unary t v o (ideal_of a) then
      match o with
      | Negate => Some (Apply Opposite a a)
      | Absolute => Some (Apply Modulus a a)
      | Root => Some (Apply Radical a a)
      | Elementary f => Some (Apply (Function f) a a)
      | Round _ _ | Ulp _ => None
      end
    else None
  | Binary o x y =>
    if (x == computed a) && (y == computed b) && is_binary t v o (ideal_of a) (ideal_of b) then
      match o with
      | Multiply => if b == a then Some (Apply Square a a) else Some (Apply (Arithmetic o) a b)
      | _ => Some (Apply (Arithmetic o) a b)
      end
    else None
  | _ => None
  end.

Definition compile_error n c a :=
  match kind n with
  | RoundNode =>
    match term_at t c with
    | Unary (Round f d) x => if x == a then Some (Rounded f d (known_offset n c a)) else None
    | _ => None
    end
  | CloseRoundNode =>
    match term_at t c with
    | Unary (Round f d) x => if x == a then Some (CloseRounded f d) else None
    | _ => None
    end
  | OffsetNode => match known_offset n c a with Some D => Some (Offset D) | None => None end
  | _ =>
    match fact n with
    | Some (REL x y F) => if (x == c) && (y == a) then Some (Scale (outward p F)) else None
    | _ => None
    end
  end.

Definition compile_node i n :=
  let a := first_node n in
  match kind n with
  | InputNode =>
    match fact n with
    | Some (BND x K) => if (x == computed i) && (ideal_of i == x) then Some (Input (outward p K)) else None
    | _ => None
    end
  | OperationNode => compile_operation (computed i) (ideal_of i) a (second_node n)
  | _ =>
    match compile_error n (computed i) (computed a) with
    | Some o => if ideal_of i == ideal_of a then Some (Apply o a a) else None
    | None => None
    end
  end.

(** A malformed node is left out, so the passes fail if they need it. *)
Definition compile (entries : list (id * sweep_node)) : program :=
  flat_map (fun '(i, n) => match compile_node i n with Some c => [(i, c)] | None => [] end) entries.

Variable M : model t.
Hypothesis Facts : everywhere (fun _ => holds M) facts.

Let u i := value M (computed i).
Let w i := value M (ideal_of i).

Lemma fact_holds n c : fact n = Some c -> holds M c.
Proof. unfold fact. destruct (premise n); [apply Facts|easy]. Qed.

Lemma known_offset_holds n c a D : known_offset n c a = Some D -> inside D (value M c - value M a).
Proof.
  unfold known_offset. destruct (fact n) eqn:F; [|easy]. apply fact_holds in F. intros H.
  repeat open_step. cbn [holds] in F. unfold_terms. auto with inside.
Qed.

Lemma compile_operation_runs i a b c :
  compile_operation (computed i) (ideal_of i) a b = Some c -> runs u w (i, c).
Proof.
  unfold compile_operation. intros H. repeat open_step; unfold runs, u, w; now unfold_terms.
Qed.

Lemma compile_error_computes n c a o y : compile_error n c a = Some o ->
  computes o (value M a) (value M a) (value M c) /\ ideal o y y = y /\ o <> Square.
Proof.
  unfold compile_error. pose proof (known_offset_holds n c a) as K. pose proof (fact_holds n) as F.
  intros H. repeat open_step; (split; [cbn [computes]|easy]); auto; try now unfold_terms.
  3: split; [now unfold_terms|destruct (known_offset _ _ _); auto].
  all: destruct (F _ eq_refl) as (e & E & X); exists e; auto with inside.
Qed.

Lemma compile_runs entries : Forall (runs u w) (compile entries).
Proof.
  apply Forall_flat_map, Forall_forall. intros [i n] _.
  destruct (compile_node i n) as [c|] eqn:H; constructor; [|constructor]. unfold compile_node in H.
  destruct (kind n); [|now apply compile_operation_runs in H|..].
  { destruct (fact n) eqn:F; [|easy]. apply fact_holds in F. repeat open_step.
    split; [apply inside_outward; cbn [holds] in F|]; unfold u, w; congruence. }
  all: destruct (compile_error _ _ _) as [o|] eqn:E; [|easy]; repeat open_step;
    destruct (compile_error_computes _ _ _ _ (w (first_node n)) E) as (C & V & _);
    (split; [exact C|split; [rewrite V; unfold w; congruence|easy]]).
Qed.

End Compile.

Definition restrict_input k J (nodes : program) : program :=
  map (fun entry => match entry with
                    | (i, Input K) => if i == k then (i, Input (meet K J)) else entry
                    | _ => entry
                    end) nodes.

Lemma restrict_runs u w k J nodes :
  inside J (u k) -> Forall (runs u w) nodes -> Forall (runs u w) (restrict_input k J nodes).
Proof.
  intros H N. apply Forall_map. revert N. apply Forall_impl. intros [i [K|]]; [|easy].
  destruct (Pos.eqb_spec i k) as [->|_]; [|easy]. intros []. split; auto with inside.
Qed.

Fixpoint all_boxes (leaf : boxes -> program -> bool) b nodes : bool :=
  match b with
  | Split k m low high =>
    if all_boxes leaf low (restrict_input k (Interval None (Some m)) nodes)
    then all_boxes leaf high (restrict_input k (Interval (Some m) None) nodes) else false
  | _ => leaf b nodes
  end.

Lemma all_boxes_some u w leaf b : forall nodes, all_boxes leaf b nodes = true -> Forall (runs u w) nodes ->
  exists b nodes, leaf b nodes = true /\ Forall (runs u w) nodes.
Proof.
  induction b as [k m low IHl high IHh| | |]; cbn [all_boxes]; eauto. intros nodes H N.
  destruct (all_boxes leaf low _) eqn:L; [|easy].
  destruct (Rle_or_lt (u k) (real m)); [apply (IHl _ L)|apply (IHh _ H)];
    (apply restrict_runs; [split; cbn; lra|easy]).
Qed.

Definition term_of (field : sweep_node -> id) known i :=
  match find known i with Some n => field n | None => 1%positive end.

(** [accept] takes the root's two terms, and [leaf] judges each box. *)
Definition check_sweep s t premises (accept : id -> id -> bool) leaf :=
  let known := table_of (nodes s) in
  let computed := term_of computed_term known in
  let ideal_of := term_of ideal_term known in
  accept (computed (root_node s)) (ideal_of (root_node s)) &&
  all_boxes leaf (tree s)
            (compile t (precision s) (table_of premises) computed ideal_of (numbered 1 (nodes s))).

Lemma check_sweep_box {t} (M : model t) s premises accept leaf :
  Forall (holds M) premises -> check_sweep s t premises accept leaf = true ->
  exists computed ideal_of b nodes,
    accept (computed (root_node s)) (ideal_of (root_node s)) = true /\ leaf b nodes = true /\
    Forall (runs (fun i => value M (computed i)) (fun i => value M (ideal_of i))) nodes.
Proof.
  intros P%table_of_forall [A H]%andb_prop.
  eapply all_boxes_some in H as (b & program & L & N); [|apply (compile_runs _ _ _ _ _ M P)]. eauto 8.
Qed.

Notation on_box s m nodes k :=
  (match passes (precision s) (m (precision s)) nodes (root_node s) with
   | Some (c, E) => k c E
   | None => false
   end) (only parsing).

Ltac open_sweep :=
  intros t M premises [] P H; try discriminate H;
  match type of H with ?accepts _ _ _ _ = true => unfold accepts in H end;
  apply (check_sweep_box M _ _ _ _ P) in H as (computed & ideal_of & box & program & A & L & N).

Definition check_sweep_error s : check := fun t premises c =>
  match c with
  | BND d K =>
    check_sweep s t premises (is_binary t d Subtract)
                (fun _ nodes => on_box s absolute_mode nodes (fun _ E => subset E K))
  | _ => false
  end.

Lemma rule_sweep_error s : sound (check_sweep_error s).
Proof.
  open_sweep. destruct (passes _ _ _ _) as [[c E]|] eqn:S; [|easy].
  apply (absolute_sound _ _ _ _ _ _ _ N) in S as (_ & _ & S). repeat open_step. cbn [holds]. unfold_terms.
  now narrow_claim.
Qed.

Definition check_sweep_relative s : check := fun t premises c =>
  match c with
  | REL a b K =>
    check_sweep s t premises (fun u w => (a == u) && (b == w))
      (fun box nodes =>
         match box with
         | RelativeBox => on_box s relative_mode nodes (fun c E => subset (meet E (companion c)) K)
         | _ => on_box s absolute_mode nodes (fun c E =>
                  excludes_zero (range c) && subset (quotient_at (precision s) E (range c)) K)
         end)
  | _ => false
  end.

Lemma rule_sweep_relative s : sound (check_sweep_relative s).
Proof.
  open_sweep. destruct box; (destruct (passes _ _ _ _) as [[c E]|] eqn:S; [|easy]); repeat open_step;
    (eapply relative_subset; [eassumption|]); try apply (relative_sound _ _ _ _ _ _ _ N S).
  all: apply (absolute_sound _ _ _ _ _ _ _ N) in S as (_ & W & S); use_signs;
    eexists; (split; [apply inside_quotient_at; [|exact S|exact W]; easy|now field]).
Qed.

Definition check_sweep_range s : check := fun t premises c =>
  match c with
  | BND a K =>
    check_sweep s t premises (fun u _ => a == u)
      (fun _ nodes => on_box s centred_mode nodes (fun c E =>
         subset (meet (plus_at (precision s) E (companion c)) (range c)) K))
  | _ => false
  end.

Lemma rule_sweep_range s : sound (check_sweep_range s).
Proof.
  open_sweep. destruct (passes _ _ _ _) as [[c E]|] eqn:S; [|easy]. repeat open_step. cbn [holds].
  narrow_claim. exact (centred_sound _ _ _ _ _ _ _ N S).
Qed.
