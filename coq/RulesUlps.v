(** The rule [sweep_ulps]: a sweep's error, with the error of the method, in units in the last place. *)
From Ulpine Require Export Ulp RulesSweep.

(** What the premise says of the ideal value [w] and the exact one [t]. *)
Inductive method_error := AbsoluteMethod (I : interval) | RelativeMethod (I : interval).

Definition is_method_error m w t :=
  match m with AbsoluteMethod E => inside E (w - t) | RelativeMethod E => relative E w t end.

(** [2 ^ n] times the greatest magnitude, either way. *)
Definition spread n I := symmetric (upper (twice_to n (absolute I))).

Lemma inside_spread n I x y : inside I x -> Rabs y <= pow2 n * Rabs x -> inside (spread n I) y.
Proof.
  intros [_ X]%inside_absolute%(inside_twice_to n) Y. apply inside_symmetric.
  destruct (upper _); cbn in *; lra.
Qed.

Lemma Rabs_over x v y : 0 < v -> Rabs x <= y * v -> Rabs (x / v) <= y.
Proof.
  intros V X%Rabs_le_inv. assert (x / v * v = x) by (field; lra). apply Rabs_le. nra.
Qed.

Section Leaf.

(** [K] encloses the exact value. *)
Variables (p : Z) (f : format) (K : interval) (method : method_error).

(** The ranges of the exact value and of the method's absolute error, for an ideal value in [W]. *)
Definition target W :=
  match method with
  | AbsoluteMethod E => Some (minus_at p W E, E)
  | RelativeMethod E =>
    let F := plus_at p unit_slope E in
    if excludes_zero F then let T := quotient_at p W F in Some (T, product_at p T E) else None
  end.

Definition unit_range T :=
  let A := meet (absolute T) (Interval (lower (absolute K)) None) in
  ulp_range f (hull A (Interval (lower A) (lower A))).

(** The method's relative error and the format's precision, if there are both. *)
Definition scaling :=
  match method, significant_bits f with RelativeMethod E, Some n => Some (E, n) | _, _ => None end.

Definition absolute_ulps E M V :=
  let N := quotient_at p M V in
  plus_at p (quotient_at p E V) match scaling with Some (F, n) => meet N (spread n F) | None => N end.

Definition relative_ulps L :=
  match scaling with
  | Some (F, n) => spread n (plus_at p (plus_at p L F) (product_at p L F))
  | None => whole
  end.

Definition with_rounding (last : option direction) W V J :=
  match last with
  | None => J
  | Some d =>
    let share := quotient_at p (error f d W) V in
    plus_at p J (if nearest d then meet share (spread 0 (hull half_unit J))
                 else if only_zero J then meet share (spread 0 unit_slope) else share)
  end.

(** [before] gives the ulps before the last rounding, from the method's error and the unit. *)
Definition leaf_ulps last W (before : interval -> interval -> interval) :=
  match target W with
  | Some (T, M) =>
    let V := unit_range T in if all_positive V then with_rounding last W V (before M V) else whole
  | None => whole
  end.

Variables u w t : R.
Hypotheses (Exact : inside K t) (Method : is_method_error method w t).

Lemma inside_target W T M : target W = Some (T, M) -> inside W w -> inside T t /\ inside M (w - t).
Proof.
  unfold target. intros H X. destruct method as [E|E]; cbn in Method.
  - injection H as <- <-. split; [|easy]. encloses (w - (w - t)). ring.
  - destruct excludes_zero eqn:N; [|easy]. injection H as <- <-. destruct Method as (e & Y & Q).
    assert (F : inside (plus_at p unit_slope E) (1 + e)) by auto with inside. use_signs.
    assert (G : inside (quotient_at p W (plus_at p unit_slope E)) t)
      by (encloses (w / (1 + e)); rewrite Q; now field).
    split; [easy|]. encloses (t * e). lra.
Qed.

Lemma inside_unit_range T : inside T t -> inside (unit_range T) (ulp_of f t).
Proof.
  intros X. apply inside_ulp_range, inside_hull. left. apply inside_meet; [auto with inside|].
  split; [apply (inside_absolute _ _ Exact)|easy].
Qed.

Lemma scaling_bound F n : scaling = Some (F, n) -> 0 < ulp_of f t ->
  relative F w t /\ forall x, Rabs (t * x / ulp_of f t) <= pow2 n * Rabs x.
Proof.
  unfold scaling. intros H V. destruct method; [easy|]. destruct (significant_bits f) eqn:P; [|easy].
  injection H as -> ->. split; [easy|]. intros x. apply Rabs_over; [easy|]. rewrite Rabs_mult.
  pose proof (ulp_relative _ _ t P). pose proof (Rabs_pos x). nra.
Qed.

Lemma inside_absolute_ulps E M V :
  inside E (u - w) -> 0 < ulp_of f t -> inside M (w - t) -> inside V (ulp_of f t) ->
  inside (absolute_ulps E M V) ((u - t) / ulp_of f t).
Proof.
  intros X P Y U. pose proof (Rgt_not_eq _ _ P).
  replace ((u - t) / _) with ((u - w) / ulp_of f t + (w - t) / ulp_of f t) by now field.
  apply inside_plus_at; [auto with inside|].
  destruct scaling as [[F n]|] eqn:S; [apply inside_meet|]; auto with inside.
  destruct (scaling_bound _ _ S P) as [(e & I & Q) B]. apply (inside_spread _ _ _ _ I).
  replace (w - t) with (t * e) by lra. apply B.
Qed.

Lemma inside_relative_ulps L :
  relative L u w -> 0 < ulp_of f t -> inside (relative_ulps L) ((u - t) / ulp_of f t).
Proof.
  intros (l & X & U) P. unfold relative_ulps. destruct scaling as [[F n]|] eqn:S; [|easy].
  destruct (scaling_bound _ _ S P) as [(e & I & Q) B].
  apply (inside_spread _ _ (l + e + l * e)); [auto with inside|].
  replace (u - t) with (t * (l + e + l * e)) by (rewrite U, Q; ring). apply B.
Qed.

Definition final_value (last : option direction) := match last with Some d => rounded f d u | None => u end.

Lemma inside_with_rounding last W V J :
  0 < ulp_of f t -> inside W u -> inside V (ulp_of f t) -> inside J ((u - t) / ulp_of f t) ->
  inside (with_rounding last W V J) ((final_value last - t) / ulp_of f t).
Proof.
  intros P X U Y. destruct last as [d|]; [|easy]. pose proof (Rgt_not_eq _ _ P).
  cbn [final_value with_rounding].
  replace ((_ - t) / _) with ((u - t) / ulp_of f t + (rounded f d u - u) / ulp_of f t) by now field.
  pose proof (inside_error f d _ _ X). apply inside_plus_at; [easy|].
  destruct (nearest d) eqn:N; [|destruct (only_zero J) eqn:Z]; try apply inside_meet; auto with inside.
  - destruct (nearest_error_across f d u t N) as [B|B].
    + apply (inside_spread _ _ (/ 2)), Rabs_over; [|easy|rewrite (Rabs_pos_eq (/ 2)); cbn; lra].
      apply inside_hull. left. apply inside_symmetric. cbn [below].
      rewrite real_power, Rabs_pos_eq; cbn; lra.
    + apply (inside_spread _ _ ((u - t) / ulp_of f t)), Rabs_over; [auto using inside_hull|easy|].
      unfold Rdiv. rewrite Rabs_mult, Rabs_inv, (Rabs_pos_eq (ulp_of f t)) by lra.
      apply (Rle_trans _ _ _ B), Req_le. cbn [bpow]. now field.
  - use_signs. assert ((u - t) / ulp_of f t * ulp_of f t = u - t) by now field.
    apply (inside_spread _ _ 1 _ inside_one), Rabs_over; [easy|]. replace u with t by nra.
    rewrite Rabs_R1, !Rmult_1_l. apply error_le_ulp; valid.
Qed.

Lemma inside_leaf_ulps last W before : inside W u -> inside W w ->
  (forall M V, 0 < ulp_of f t -> inside M (w - t) -> inside V (ulp_of f t) ->
               inside (before M V) ((u - t) / ulp_of f t)) ->
  inside (leaf_ulps last W before) ((final_value last - t) / ulp_of f t).
Proof.
  intros U X B. unfold leaf_ulps. destruct (target W) as [[T M]|] eqn:E; [|easy].
  destruct (inside_target _ _ _ E X) as [V%inside_unit_range Y]. cbv zeta.
  destruct all_positive eqn:P; [|easy]. use_signs. apply inside_with_rounding; auto.
Qed.

End Leaf.

Definition box_ulps s f K method last box nodes :=
  let p := precision s in
  match box with
  | RelativeBox =>
    match passes p (relative_mode p) nodes (root_node s) with
    | Some (c, E) =>
      leaf_ulps p f K method last (range c) (fun _ _ => relative_ulps p f method (meet E (companion c)))
    | None => whole
    end
  | _ =>
    match passes p (absolute_mode p) nodes (root_node s) with
    | Some (c, E) => leaf_ulps p f K method last (range c) (absolute_ulps p f method E)
    | None => whole
    end
  end.

Lemma inside_box_ulps s f K method last box nodes u w t :
  Forall (runs u w) nodes -> inside K t -> is_method_error method (w (root_node s)) t ->
  inside (box_ulps s f K method last box nodes) ((final_value f (u (root_node s)) last - t) / ulp_of f t).
Proof.
  intros N T M. unfold box_ulps. destruct box; (destruct (passes _ _ _ _) as [[c E]|] eqn:S; [|easy]).
  all: (apply (absolute_sound _ _ _ _ _ _ _ N) in S || apply (relative_sound _ _ _ _ _ _ _ N) in S);
    destruct S as (U & W & X); apply (inside_leaf_ulps _ _ _ _ _ _ _ T M); try assumption; intros;
    eauto using inside_absolute_ulps, inside_relative_ulps.
Qed.

(** The premise on the method, if it is about the terms [w] and [x]. *)
Definition read_method t p premise w x :=
  match premise with
  | BND d E => if is_binary t d Subtract w x then Some (AbsoluteMethod (outward p E)) else None
  | REL a b E => if (a == w) && (b == x) then Some (RelativeMethod (outward p E)) else None
  | _ => None
  end.

Lemma read_method_error {t} (M : model t) p premise w x m :
  read_method t p premise w x = Some m -> holds M premise -> is_method_error m (value M w) (value M x).
Proof.
  unfold read_method. intros H P. repeat open_step; cbn [holds is_method_error] in *.
  - unfold_terms. auto with inside.
  - destruct P as (e & E & X). exists e. auto with inside.
Qed.

(** How the term [y] comes from the root [u]. *)
Definition read_result t f y u :=
  if y == u then Some None
  else match term_at t y with
       | Unary (Round g d) a => if format_eq_dec g f then if a == u then Some (Some d) else None else None
       | _ => None
       end.

Lemma read_result_value {t} (M : model t) f y u last :
  read_result t f y u = Some last -> value M y = final_value f (value M u) last.
Proof. unfold read_result. intros H. repeat open_step; cbn [final_value]; now unfold_terms. Qed.

(** The format and the two terms of [(y - x) / ulp x]. *)
Definition read_ulps t i :=
  match term_at t i with
  | Binary Divide d v =>
    match term_at t d, term_at t v with
    | Binary Subtract y x, Unary (Ulp f) x' => if x' == x then Some (f, y, x) else None
    | _, _ => None
    end
  | _ => None
  end.

Lemma read_ulps_value {t} (M : model t) i f y x :
  read_ulps t i = Some (f, y, x) -> value M i = (value M y - value M x) / ulp_of f (value M x).
Proof. unfold read_ulps. intros H. repeat open_step. now unfold_terms. Qed.

Definition check_sweep_ulps s : check := fun t premises c =>
  match c, rev premises with
  | BND i J, premise :: BND x' K :: _ =>
    let known := table_of (nodes s) in
    let u := term_of computed_term known (root_node s) in
    let w := term_of ideal_term known (root_node s) in
    match read_ulps t i with
    | Some (f, y, x) =>
      match read_method t (precision s) premise w x, read_result t f y u with
      | Some method, Some last =>
        check_sweep s t premises (fun u' w' => (x' == x) && (u' == u) && (w' == w))
          (fun box nodes => subset (box_ulps s f (outward (precision s) K) method last box nodes) J)
      | _, _ => false
      end
    | None => false
    end
  | _, _ => false
  end.

Lemma rule_sweep_ulps s : sound (check_sweep_ulps s).
Proof.
  intros t M premises [i J| | | | | | | |] P; try easy. unfold check_sweep_ulps.
  pose proof (Forall_rev P) as Last.
  destruct (rev premises) as [|premise [|[x' K| | | | | | | |] others]]; try easy.
  apply Forall_cons_iff in Last as [Method [Exact _]%Forall_cons_iff].
  destruct (read_ulps t i) as [[[f y] x]|] eqn:Subject; [|easy].
  destruct (read_method _ _ _ _ _) as [method|] eqn:E; [|easy]. apply (read_method_error M) in E; [|easy].
  destruct (read_result _ _ _ _) as [last|] eqn:R; [|easy].
  intros (computed & ideal_of & box & program & A & L & N)%(check_sweep_box M _ _ _ _ P).
  apply andb_prop in A as [[->%Pos.eqb_eq U%Pos.eqb_eq]%andb_prop W%Pos.eqb_eq]. rewrite <- U in R.
  rewrite <- W in E.
  cbn [holds] in *. rewrite (read_ulps_value M _ _ _ _ Subject), (read_result_value M _ _ _ _ R).
  narrow_claim.
  apply (inside_box_ulps _ _ _ _ _ _ _ _ _ _ N); auto with inside.
Qed.
