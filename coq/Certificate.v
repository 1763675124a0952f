(** A whole certificate: if it checks, its statement holds. *)
From Ulpine Require Export Checker Matching.

(** A hypothesis of the proof that is an operator's contract for some arguments. *)
Record instance := Instance { instance_formula : id; contract_position : nat; arguments : list id }.

Record certificate := Certificate {
  store_of : tables;
  spellings : table spelling; (* by formula *)
  size : nat; (* at least the depth of any term or formula *)
  variable_terms : list id;
  defined_terms : list id; (* quantified too, each with an equation *)
  generic_contracts : list (list id * id); (* parameters, and a formula on them *)
  instances : list instance;
  assumptions : list id;
  goal : id;
  steps : proof
}.

Definition bind_variables t (l : list id) :=
  fold_left (fun s i => match term_at t i with Unknown => store s i i | _ => s end) l Leaf.

(** Binds each defined name to its term, if its equation says no more than the table. *)
Fixpoint bind_definitions t s (l : list (id * expression)) :=
  match l with
  | [] => s
  | (i, e) :: rest => bind_definitions t (if is_term t s e i then store s i i else s) rest
  end.

Fixpoint bind_arguments s (parameters arguments : list id) :=
  match parameters with
  | [] => s
  | k :: rest => bind_arguments (store s k (hd k arguments)) rest (tl arguments)
  end.

Definition is_instance t contracts n :=
  match nth_error contracts (contract_position n) with
  | Some k =>
    is_formula t (bind_arguments Leaf (parameters k) (arguments n)) (promise k) (instance_formula n)
  | None => false
  end.

Definition set_of (l : list id) := fold_right (fun i s => store s i tt) Leaf l.

(** Takes the assumptions off the front of the conclusion, and checks what is left. *)
Fixpoint concludes t s (assumed : list id) f goal :=
  match assumed, f with
  | [], _ => is_formula t s f goal
  | a :: rest, ConnectOf Implies f g => is_formula t s f a && concludes t s rest g goal
  | _, _ => false
  end.

Definition raw_statement c :=
  let t := store_of c in
  let named := fold_left (fun s i => store s i i) (defined_terms c) Leaf in
  let term named := unfold_term t (spellings c) (size c) named (size c) in
  let tree named := unfold_formula t (spellings c) (term named) (size c) in
  Statement (variable_terms c ++ defined_terms c)
            (map (fun i => (i, unfold_term_with t (spellings c) (size c) (term named) i)) (defined_terms c))
            (map (fun k => Contract (fst k) (tree Leaf (snd k))) (generic_contracts c))
            (fold_right (fun a => ConnectOf Implies (tree named a)) (tree named (goal c)) (assumptions c)).

Definition statement_of c := throughout regroup (raw_statement c).

Definition proves c s :=
  let t := store_of c in
  let hypotheses := set_of (assumptions c ++ map instance_formula (instances c)) in
  forallb (is_instance t (contracts s)) (instances c) &&
  concludes t (bind_definitions t (bind_variables t (names s)) (definitions s))
            (assumptions c) (conclusion s) (goal c) &&
  implies (replay t hypotheses Leaf 1 (steps c)) (LIT (goal c) true).

Definition verdict c :=
  let s := raw_statement c in if proves c (throughout unspelt s) then Some (throughout regroup s) else None.

Section Model.

Variables (t : tables) (M : model t) (F : operators) (x : table R).
Hypotheses (Functions : functions M = call F) (Values : variables M = lookup x).

Lemma variables_agree l : agrees t (bind_variables t l) M x.
Proof.
  unfold bind_variables. generalize (everywhere_leaf _ : agrees t Leaf M x). generalize (@Leaf id).
  induction l as [|i rest IH]; intros s A; [easy|]. apply IH. destruct (term_at t i) eqn:E; try easy.
  apply everywhere_store; [easy|]. now rewrite (value_at M _ _ E), Values.
Qed.

Lemma definitions_agree l : Forall (defines F x) l ->
  forall s, agrees t s M x -> agrees t (bind_definitions t s l) M x.
Proof.
  induction 1 as [|[i e] rest D _ IH]; intros s A; [easy|]. apply IH.
  destruct (is_term t s e i) eqn:E; [|easy]. apply everywhere_store; [easy|].
  rewrite D. now apply (is_term_value t s).
Qed.

Lemma instance_holds contracts n :
  Forall (honours F) contracts -> is_instance t contracts n = true -> truth M (instance_formula n).
Proof.
  intros C. unfold is_instance. destruct (nth_error _ _) as [k|] eqn:K; [|easy].
  apply nth_error_In, (proj1 (Forall_forall _ _) C) in K. unfold honours in K. revert K.
  generalize (everywhere_leaf _ : agrees t Leaf M Leaf). generalize (@Leaf id) (@Leaf R) (arguments n).
  induction (parameters k) as [|i rest IH]; intros s y args A K H.
  - now rewrite <- (is_formula_truth t s M F y Functions A _ _ H).
  - exact (IH _ _ _ (agrees_store _ _ _ _ _ _ A) (K _) H).
Qed.

Lemma concludes_asserts s assumed g : agrees t s M x -> forall f, concludes t s assumed f g = true ->
  (Forall (truth M) assumed -> truth M g) -> asserts F x f.
Proof.
  intros A. pose proof (is_formula_truth t s M F x Functions A) as T.
  induction assumed as [|a rest IH]; intros f H G; cbn [concludes] in H; [rewrite (T _ _ H); auto|].
  repeat open_step. cbn. erewrite T at 1 by eassumption. auto.
Qed.

Lemma set_of_forall (P : id -> Prop) l : Forall P l -> everywhere (fun i _ => P i) (set_of l).
Proof. induction 1; [apply everywhere_leaf|now apply everywhere_store]. Qed.

End Model.

Theorem verdict_meaning c s : verdict c = Some s -> meaning s.
Proof.
  unfold verdict. generalize (raw_statement c). intros raw. destruct (proves c _) eqn:H; [|easy].
  intros [= <-]. apply andb_prop in H as [[Instances Concludes]%andb_prop Replay].
  apply for_all_operators_intro. intros F. apply for_all_names_intro. intros x.
  apply assuming_intro. intros D.
  rewrite (defines_throughout _ asserts_regroup), <- (defines_throughout _ asserts_unspelt) in D.
  apply assuming_intro. intros C.
  rewrite (asserts_throughout _ asserts_regroup), <- (asserts_throughout _ asserts_unspelt).
  destruct (model_exists (store_of c) (call F) (lookup x)) as (M & Functions & Values).
  refine (concludes_asserts _ M F x Functions _ _ _ _ _ Concludes _).
  { apply (definitions_agree _ M F x Functions _ D). now apply variables_agree. }
  intros A. apply (implies_holds M _ _ Replay), replay_holds; [|apply everywhere_leaf].
  apply set_of_forall, Forall_app. split; [easy|]. apply Forall_map, Forall_forall. intros n N.
  apply (instance_holds _ M F Functions _ _ C). now apply (proj1 (forallb_forall _ _) Instances).
Qed.
