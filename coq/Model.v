(** A model on one box, then on a tree of boxes. Node [i] has the value [u i]. *)
From Ulpine Require Export RulesSweep ModelNode.

Inductive instruction := Enter (how : entrance) (K : interval) | Act (o : action) (a b : id).

Definition executes (u : id -> R) (entry : id * instruction) :=
  let (i, n) := entry in
  match n with Enter _ K => inside K (u i) | Act o a b => performs o (u a) (u b) (u i) end.

(** The half-lines that the splits so far give to some nodes. *)
Definition box := table interval.

Definition side (B : box) i := match find B i with Some K => K | None => whole end.

Definition in_box (u : id -> R) (B : box) := everywhere (fun i K => inside K (u i)) B.

Lemma inside_side u B i : in_box u B -> inside (side B i) (u i).
Proof. intros H. unfold side. destruct (find B i) eqn:E; [exact (H _ _ E)|easy]. Qed.

Definition values := table (polynomial * interval).

Definition is_vacuous K := apart (upper K) (lower K).

Section Precision.

Variable p : Z.

(** A constant's polynomial comes from its interval before that is rounded. *)
Definition node_value B st (known : values) i n : option (symbols * polynomial * interval) :=
  match n with
  | Enter AsConstant K => Some (entrance_polynomial p st AsConstant K, outward p K)
  | Enter how K => let K := meet (outward p K) (side B i) in Some (entrance_polynomial p st how K, K)
  | Act o a b =>
    match find known a, find known b with
    | Some (P, J), Some (Q, K) =>
      if is_allowed o J K then
        let L := action_range p st o P J K in Some (action_polynomial p st o P J Q K L, L)
      else None
    | _, _ => None
    end
  end.

(** [judge] sees the values of all nodes, unless the box turns out to hold no point. *)
Fixpoint follow (judge : symbols -> values -> bool) B nodes st known :=
  match nodes with
  | [] => judge st known
  | (i, n) :: later =>
    match node_value B st known i n with
    | Some (st, P, K) => if is_vacuous K then true else follow judge B later st (store known i (P, K))
    | None => false
    end
  end.

Fixpoint covers judge nodes tree (B : box) : bool :=
  match tree with
  | Split k m low high =>
    let half K := store B k (meet (side B k) K) in
    if covers judge nodes low (half (Interval None (Some m)))
    then covers judge nodes high (half (Interval (Some m) None)) else false
  | _ => follow judge B nodes no_symbols Leaf
  end.

Variable u : id -> R.

Definition are_right W (known : values) :=
  everywhere (fun i entry => denotes W (fst entry) (u i) /\ inside (snd entry) (u i)) known.

Lemma node_value_right B st W known i n result K :
  in_box u B -> settles st W -> are_right W known -> executes u (i, n) ->
  node_value B st known i n = Some (result, K) -> yields W result (u i) /\ inside K (u i).
Proof.
  intros Box S Known N H. destruct n as [how J|o a b]; cbn [node_value executes] in *.
  - pose proof (inside_side _ _ i Box).
    destruct how; injection H as <- <-; (split; [|now auto with inside]);
      [apply (yields_entrance p _ _ AsSymbol)|apply yields_around..]; auto with inside.
  - destruct (find known a) as [[P A]|] eqn:Ea; [|easy].
    destruct (find known b) as [[Q C]|] eqn:Eb; [|easy].
    destruct (is_allowed o A C) eqn:Allowed; [|easy]. injection H as <- <-.
    destruct (Known _ _ Ea), (Known _ _ Eb).
    assert (inside (action_range p st o P A C) (u i)) by eauto using inside_action_range.
    eauto using yields_action.
Qed.

Definition is_judged (judge : symbols -> values -> bool) :=
  exists st W known, settles st W /\ are_right W known /\ judge st known = true.

Lemma follow_judged judge B nodes : in_box u B -> Forall (executes u) nodes ->
  forall st W known, settles st W -> are_right W known -> follow judge B nodes st known = true ->
  is_judged judge.
Proof.
  intros Box.
  induction 1 as [|[i n] later N _ IH]; intros st W known S Known H; [now exists st, W, known|].
  cbn [follow] in H. destruct (node_value B st known i n) as [[[st' P] K]|] eqn:E; [|easy].
  destruct (node_value_right _ _ _ _ _ _ _ _ Box S Known N E) as [(W' & S' & R & D) X].
  destruct (is_vacuous K) eqn:V.
  { destruct X as [L U]. pose proof (apart_less _ _ _ _ V U L). lra. }
  refine (IH _ W' _ S' _ H). apply everywhere_store; [|easy].
  intros j entry [Dj Xj]%Known. eauto using denotes_refined.
Qed.

Lemma covers_judged judge nodes tree : Forall (executes u) nodes ->
  forall B, in_box u B -> covers judge nodes tree B = true -> is_judged judge.
Proof.
  intros N. induction tree as [k m low IHl high IHh| | |]; intros B Box H; cbn [covers] in H.
  2-4: exact (follow_judged _ _ _ Box N _ _ _ settles_no_symbols (everywhere_leaf _) H).
  destruct (covers judge nodes low _) eqn:L; [|easy].
  destruct (Rle_or_lt (u k) (real m)); [refine (IHl _ _ L)|refine (IHh _ _ H)];
    (apply everywhere_store, inside_meet; [easy|now apply inside_side|split; cbn; lra]).
Qed.

(** * What a leaf must show *)

Definition has_range root K (_ : symbols) (known : values) :=
  match find known root with Some (_, J) => subset J K | None => false end.

Lemma has_range_inside root K : is_judged (has_range root K) -> inside K (u root).
Proof.
  intros (st & W & known & _ & Known & H). unfold has_range in H.
  destruct (find known root) as [[P J]|] eqn:E; [|easy]. apply (subset_inside _ _ _ H), (Known _ _ E).
Qed.

Definition has_ratio root reference kept (l h : dyadic) st (known : values) :=
  match find known root, find known reference with
  | Some (P, _), Some (Q, _) =>
    let D := unfold_names st (difference P Q) kept in
    let Q := unfold_names st Q kept in
    let excess e := enclose p st (difference D (multiply st (constant_polynomial e) Q)) in
    let (low, high) := (excess l, excess h) in
    nonnegative low && nonpositive high || nonpositive low && nonnegative high
  | _, _ => false
  end.

Lemma relative_between K l h x y : inside K l -> inside K h ->
  0 <= x - y - l * y -> x - y - h * y <= 0 -> relative K x y.
Proof.
  intros L H A B. destruct (Req_dec y 0) as [->|Y]; [exists l; split; [easy|lra]|].
  assert (E : x = y * (1 + (x - y) / y)) by now field.
  revert E. generalize ((x - y) / y). intros e E. exists e. split; [|easy].
  apply (inside_convex _ _ _ _ L H). destruct (Rdichotomy _ _ Y); [right|left]; nra.
Qed.

Lemma has_ratio_relative root reference kept l h K : inside K (real l) -> inside K (real h) ->
  is_judged (has_ratio root reference kept l h) -> relative K (u root) (u reference).
Proof.
  intros L U (st & W & known & S & Known & H). unfold has_ratio in H.
  destruct (find known root) as [[P A]|] eqn:Ea; [|easy].
  destruct (find known reference) as [[Q B]|] eqn:Eb; [|easy].
  destruct (Known _ _ Ea) as [DP _], (Known _ _ Eb) as [DQ _]. cbn [fst] in DP, DQ.
  assert (D : denotes W (difference P Q) (u root - u reference)) by now by_evaluation.
  apply (denotes_unfold_names st _ _ kept _ S) in D, DQ. revert D DQ H. clear DP.
  generalize (unfold_names st (difference P Q) kept) (unfold_names st Q kept). intros E F DE DF H.
  assert (G : forall e, inside (enclose p st (difference E (multiply st (constant_polynomial e) F)))
                               (u root - u reference - real e * u reference)).
  { intros e. apply (denotes_enclose _ _ W); [easy|now by_evaluation]. }
  pose proof (G l). pose proof (G h). cbv zeta in H.
  apply orb_prop in H as [H|H]; apply andb_prop in H as []; use_signs.
  - now apply (relative_between _ (real l) (real h)).
  - now apply (relative_between _ (real h) (real l)).
Qed.

End Precision.
