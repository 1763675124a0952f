(** The polynomial and the range of each kind of node of a model. *)
From Ulpine Require Export ModelFunction SymbolsUnfold.

(** How a node without operands enters the model. *)
Inductive entrance := AsSymbol | AsCentred | AsConstant.

(** What a node does to its operands. One with a single operand has it twice. *)
Inductive action :=
| Negating | TakingModulus | Adding | Subtracting | Multiplying | Squaring
| Dividing (kept : Z) (rounds : nat)
| TakingRoot (kept : Z) (rounds : nat)
| RoundingAbsolute (f : format) (d : direction)
| RoundingRelative (f : format) (d : direction)
| Offsetting (K : interval)
| Scaling (K : interval)
| Keeping
| Restricting (K : interval)
| Tightening (kept : Z)
| Trimming (kept : Z)
| Naming
| Applying (f : elementary) (kept : Z) (rounds : nat).

Definition performs o x y z :=
  match o with
  | Negating => z = - x
  | TakingModulus => z = Rabs x
  | Adding => z = x + y
  | Subtracting => z = x - y
  | Multiplying => z = x * y
  | Squaring => z = x * x
  | Dividing _ _ => z = x / y
  | TakingRoot _ _ => z = sqrt x
  | Applying f _ _ => z = elementary_value f x
  | RoundingAbsolute f d | RoundingRelative f d => z = rounded f d x
  | Offsetting K => inside K (z - x)
  | Scaling K => relative K z x
  | Restricting K => z = x /\ inside K x
  | Keeping | Tightening _ | Trimming _ | Naming => z = x
  end.

(** A rounding is a relative error in the normal range, and an absolute one below it. *)
Lemma rounding_split q e d x : exists y,
  relative (roundoff q d) y x /\
  inside (symmetric (Some (power (e - unit_share d)))) (rounded (Floating q e) d x - y).
Proof.
  destruct (Z_le_gt_dec (mag radix2 x - Zpos q) e).
  - exists x. split; [apply roundoff_zero|]. apply inside_symmetric. cbn [below]. rewrite real_power.
    apply (Rle_trans _ _ _ (error_in_unit _ d x)), bpow_le. unfold cexp, exponent_function, FLT_exp. lia.
  - exists (rounded (Floating q e) d x). split.
    + apply relative_roundoff. unfold cexp, exponent_function, FLT_exp. lia.
    + apply inside_symmetric. cbn [below]. rewrite real_power, Rminus_diag_eq, Rabs_R0 by easy.
      apply bpow_ge_0.
Qed.

Section Precision.

Variable p : Z.

Definition entrance_polynomial st how K :=
  match how with
  | AsSymbol => new_symbol st InputSort K None
  | AsCentred => around p st (centre p K) K
  | AsConstant => around p st (lower_end K) K
  end.

Lemma yields_entrance st W how K x :
  settles st W -> inside K x -> yields W (entrance_polynomial st how K) x.
Proof. intros. destruct how; [now apply yields_new_symbol|now apply yields_around..]. Qed.

Definition is_allowed o A B :=
  match o with
  | Dividing _ _ => excludes_zero B
  | TakingRoot _ _ => nonnegative A
  | RoundingRelative (Fixed _) _ => false
  | _ => true
  end.

Definition action_range st o P A B :=
  match o with
  | Negating => negate A
  | TakingModulus => absolute A
  | Adding => plus_at p A B
  | Subtracting => minus_at p A B
  | Multiplying => product_at p A B
  | Squaring => outward p (square A)
  | Dividing _ _ => quotient_at p A B
  | TakingRoot _ _ => root_at p A
  | Applying f _ _ => image p f A
  | RoundingAbsolute f d | RoundingRelative f d => round_ends f d d A
  | Offsetting K => plus_at p A K
  | Scaling K => plus_at p A (product_at p A K)
  | Restricting K => meet A K
  | Tightening kept => meet A (enclose p st (unfold_names st P kept))
  | Keeping | Trimming _ | Naming => A
  end.

Lemma inside_action_range st W o P A B x y z :
  settles st W -> denotes W P x -> inside A x -> inside B y -> is_allowed o A B = true ->
  performs o x y z -> inside (action_range st o P A B) z.
Proof.
  intros S D X Y Allowed H. destruct o; cbn [performs action_range is_allowed] in *; use_signs;
    try subst z; auto using inside_image with inside.
  1, 2: apply (inside_round_ends _ _ _ _ _ _ X); lra.
  - replace z with (x + (z - x)) by ring. auto with inside.
  - destruct H as (e & E & ->). replace (x * _) with (x + x * e) by ring. auto with inside.
  - destruct H as [-> H]. auto with inside.
  - apply inside_meet; eauto using denotes_enclose, denotes_unfold_names.
Qed.

Definition relative_rounding st f d P A :=
  match normal_roundoff f d (lower (absolute A)), f with
  | Some U, _ => times_noise st P (if excludes_zero A then meet U (quotient_at p (error f d A) A) else U)
  | None, Floating q e =>
    let (st, P) := times_noise st P (roundoff q d) in
    plus_noise st P (symmetric (Some (power (e - unit_share d))))
  | None, _ => plus_noise st P (error f d A)
  end.

Lemma yields_relative_rounding st W f d P A x :
  settles st W -> denotes W P x -> inside A x -> yields W (relative_rounding st f d P A) (rounded f d x).
Proof.
  intros S D X. pose proof (inside_error f d _ _ X) as Error. unfold relative_rounding.
  destruct (normal_roundoff _ _ _) as [U|] eqn:N.
  - apply (yields_times_noise _ _ _ _ x _ S D).
    apply (relative_normal _ _ _ _ x) in N; [|now apply inside_absolute].
    destruct (excludes_zero A) eqn:Z; [|easy]. use_signs. destruct N as (e & E & N).
    exists e. split; [|easy]. apply inside_meet; [easy|].
    replace e with ((rounded f d x - x) / x) by (rewrite N; now field). auto with inside.
  - destruct f as [e|q e|q]; try now apply (yields_plus_noise _ _ _ _ x).
    destruct (rounding_split q e d x) as (y & Y & G).
    apply (yields_then _ _ y); [now apply (yields_times_noise _ _ _ _ x)|].
    intros. now apply (yields_plus_noise _ _ _ _ y).
Qed.

(** [K] is the range of the result. *)
Definition action_polynomial st o P A Q B K : symbols * polynomial :=
  match o with
  | Negating => (st, negation P)
  | TakingModulus =>
    if nonnegative A then (st, P) else if nonpositive A then (st, negation P) else noise st (absolute A)
  | Adding => (st, sum P Q)
  | Subtracting => (st, difference P Q)
  | Multiplying => (st, multiply st P Q)
  | Squaring => (st, multiply st P P)
  | Dividing kept rounds => let (st, T) := inverse_series p st Q B kept rounds in (st, multiply st P T)
  | TakingRoot kept rounds => root_series p st P A kept rounds
  | RoundingAbsolute f d => plus_noise st P (error f d A)
  | RoundingRelative f d => relative_rounding st f d P A
  | Offsetting D => plus_noise st P D
  | Scaling D => times_noise st P D
  | Keeping | Restricting _ | Tightening _ => (st, P)
  | Trimming kept => trim p st P kept
  | Naming => new_symbol st NameSort A (Some P)
  | Applying f kept rounds => function_polynomial p st f P A K kept rounds
  end.

Lemma yields_action st W o P A Q B K x y z :
  settles st W -> denotes W P x -> inside A x -> denotes W Q y -> inside B y -> is_allowed o A B = true ->
  performs o x y z -> inside K z -> yields W (action_polynomial st o P A Q B K) z.
Proof.
  intros S DP X DQ Y Allowed H Z. destruct o; cbn [performs action_polynomial is_allowed] in *; use_signs;
    try subst z; try (apply yields_now; [easy|now by_evaluation]).
  - destruct (nonnegative A) eqn:Up; [|destruct (nonpositive A) eqn:Down]; use_signs.
    + rewrite Rabs_pos_eq by easy. now apply yields_now.
    + rewrite Rabs_left1 by easy. apply yields_now; [easy|now by_evaluation].
    + auto using yields_noise with inside.
  - apply (yields_then _ _ (/ y)); [now apply yields_inverse_series|]. intros st' W' T S' R DT.
    apply yields_now; [easy|now by_evaluation].
  - now apply yields_root_series.
  - apply (yields_plus_noise _ _ _ _ x); auto using inside_error.
  - now apply yields_relative_rounding.
  - now apply (yields_plus_noise _ _ _ _ x).
  - now apply (yields_times_noise _ _ _ _ x).
  - now apply yields_trim.
  - apply yields_new_symbol; try easy. now intros D [= <-].
  - now apply yields_function.
Qed.

End Precision.
