(** The exactness rules. Their roundings have no least exponent. *)
From Flocq Require Import Div_sqrt_error.
From Ulpine Require Export ExactSum ExactProduct Claim.

(** * Shapes of terms *)

Inductive shape := Just (a : id) | Combined (o : binary) (a b : shape).

Declare Scope shape_scope.
Delimit Scope shape_scope with shape.
Bind Scope shape_scope with shape.
Local Coercion Just : positive >-> shape.
Local Infix "+" := (Combined Add) : shape_scope.
Local Infix "-" := (Combined Subtract) : shape_scope.
Local Infix "*" := (Combined Multiply) : shape_scope.
Local Infix "/" := (Combined Divide) : shape_scope.

Fixpoint has_shape t i s :=
  match s, term_at t i with
  | Just a, _ => i == a
  | Combined o x y, Binary o' a b =>
    if binary_eq_dec o' o then has_shape t a x && has_shape t b y else false
  | _, _ => false
  end.

Fixpoint shape_value (v : id -> R) s :=
  match s with Just a => v a | Combined o a b => binary_value o (shape_value v a) (shape_value v b) end.

Lemma has_shape_value {t} (M : model t) s :
  forall i, has_shape t i s = true -> value M i = shape_value (value M) s.
Proof.
  induction s as [a|o x IHx y IHy]; cbn [has_shape shape_value]; intros i H; repeat open_step; [easy|].
  unfold_terms. f_equal; auto.
Qed.

(** * Premises and claims *)

(** The claim [EQL(result, float<p,d>(operand))]. *)
Record operation := Operation {
  result_term : id; result_bits : positive; result_direction : direction; operand : id
}.

Definition read_operation t c :=
  match c with
  | EQL r x =>
    match term_at t x with
    | Unary (Round (Unlimited p) d) a => if (2 <=? p)%positive then Some (Operation r p d a) else None
    | _ => None
    end
  | _ => None
  end.

(** Whether a premise says that [a] has at most [p] bits. *)
Definition has_bits c a p := match c with FLT b k => (b == a) && (k <=? p)%positive | _ => false end.

(** Whether the claim is that a term of this shape has [n] bits, or more. *)
Definition claims_bits t c s (n : Z) :=
  match c with FLT a k => has_shape t a s && (n <=? Zpos k)%Z | _ => false end.

(** The [h] and the [q] of a claim [half(h, a, q)]. *)
Definition read_half t c a :=
  let nearby i :=
    match term_at t i with
    | Unary Absolute x =>
      match term_at t x with Binary Subtract h b => if b == a then Some h else None | _ => None end
    | _ => None
    end in
  match c with
  | EQL x y =>
    match nearby x, nearby y with
    | Some h, Some r =>
      match term_at t r with
      | Unary (Round (Unlimited q) NE) b => if b == a then Some (h, q) else None
      | _ => None
      end
    | _, _ => None
    end
  | _ => None
  end.

Section Model.

Context {t : tables} (M : model t).

Lemma read_operation_holds c r p d a : read_operation t c = Some (Operation r p d a) -> holds M c ->
  value M r = floated p d (value M a) /\ (2 <= p)%positive.
Proof.
  unfold read_operation. intros H C. destruct c; try easy.
  destruct (term_at t _) as [| |[| | |[| |q]| |]| | |] eqn:E; try easy.
  destruct (Pos.leb_spec 2 q); [|easy]. injection H as <- <- <- <-. cbn [holds] in C. now unfold_terms.
Qed.

Lemma has_bits_holds c a p : has_bits c a p = true -> holds M c -> narrow p (value M a).
Proof. unfold has_bits. intros H. repeat open_step. now apply narrow_weaken. Qed.

Lemma claims_bits_holds c s n : claims_bits t c s n = true ->
  (forall k, (n <= Zpos k)%Z -> narrow k (shape_value (value M) s)) -> holds M c.
Proof.
  unfold claims_bits. intros H F. repeat open_step. cbn [holds]. erewrite has_shape_value by eassumption.
  auto.
Qed.

Lemma read_half_holds c a h q :
  read_half t c a = Some (h, q) -> holds M c <-> is_half (value M h) (value M a) q.
Proof. unfold read_half. intros H. repeat open_step. cbn [holds]. now unfold_terms. Qed.

End Model.

(** Opens a rule, and leaves its theorem on the values of the terms. *)
Ltac open_exact :=
  let H := fresh in
  intros t M premises c ? H;
  match type of H with ?accepts _ _ _ = true => unfold accepts in H end; cbv beta zeta in H;
  repeat open_step;
  repeat match goal with
  | H : read_operation _ ?c = _, C : holds M ?c |- _ =>
    apply (read_operation_holds M) in H as [? ?]; [clear C|exact C]
  | H : has_bits ?c _ _ = true, C : holds M ?c |- _ => apply (has_bits_holds M) in H; [clear C|exact C]
  | H : read_half _ ?c _ = _, C : holds M ?c |- _ => apply (read_half_holds M _ _ _ _ H) in C; clear H
  | H : has_shape _ _ _ = true |- _ => apply (has_shape_value M) in H
  | H : (_ <? _)%positive = true |- _ => apply Pos.ltb_lt in H
  | H : read_half _ ?c _ = _ |- holds M ?c => apply (read_half_holds M _ _ _ _ H); clear H
  | H : claims_bits _ ?c _ _ = true |- holds M ?c =>
    apply (claims_bits_holds M _ _ _ H); clear H; intros ? ?
  end;
  cbn [holds shape_value binary_value] in *; unfold_terms;
  repeat match goal with H : value M _ = _ |- _ => rewrite H in *; clear H end.

(** Calls [k] on [r], [p], [d], [a] and [b], for the premises [EQL(r, float<p,d>(a o b))], [F(a)], [F(b)]. *)
Notation on_binary t o first second third k :=
  (match read_operation t first with
   | Some (Operation r p d x) =>
     match term_at t x with
     | Binary o' a b =>
       if binary_eq_dec o' o then has_bits second a p && has_bits third b p && k r p d a b else false
     | _ => false
     end
   | None => false
   end) (only parsing).

(** * The rules *)

Definition check_short_error : check := fun t premises c =>
  match premises with
  | [first; FLT b k] =>
    match read_operation t first with
    | Some (Operation r p d a) => (b == a) && claims_bits t c (r - a) (Zpos k - Zpos p - unit_share d)
    | None => false
    end
  | _ => false
  end.

Lemma rule_short_error : sound check_short_error.
Proof. open_exact. eapply narrow_error; eassumption. Qed.

Definition check_sum_error : check := fun t premises c =>
  match premises with
  | [first; Fa; Fb] =>
    on_binary t Add first Fa Fb (fun (s p : positive) d (a b : id) =>
      nearest d && claims_bits t c (s - (a + b)) (Zpos p))
  | _ => false
  end.

Lemma rule_sum_error : sound check_sum_error.
Proof. open_exact. eapply narrow_weaken, narrow_sum_error; eassumption. Qed.

Definition is_ordered t premises p a b :=
  match premises with
  | [BND gap K] =>
    match term_at t gap with
    | Binary Subtract x y => is_unary t x Absolute a && is_unary t y Absolute b && nonnegative K
    | _ => false
    end
  | [FIX a' k; BND b' K] =>
    (a' == a) && (b' == b) && apart (upper (absolute K)) (Some (power (k + Zpos p)))
  | _ => false
  end.

Lemma is_ordered_exact {t} (M : model t) premises p d a b :
  is_ordered t premises p a b = true -> Forall (holds M) premises -> (2 <= p)%positive ->
  narrow p (value M a) -> narrow p (value M b) ->
  narrow p (floated p d (value M a + value M b) - value M a).
Proof.
  unfold is_ordered. intros H P Precision A B. repeat open_step; cbn [holds] in *; unfold_terms.
  - use_signs. apply fast_two_sum_ordered; easy || lra.
  - match goal with _ : multiple ?k _ |- _ => apply (fast_two_sum_multiple p Precision d k); try easy end.
    eapply apart_less; [eassumption|apply inside_absolute; eassumption|].
    cbn [above]. rewrite real_power. apply Rle_refl.
Qed.

Definition check_fast_two_sum : check := fun t premises c =>
  match premises with
  | first :: Fa :: Fb :: order =>
    on_binary t Add first Fa Fb (fun (s p : positive) (_ : direction) (a b : id) =>
      is_ordered t order p a b && claims_bits t c (s - a) (Zpos p))
  | _ => false
  end.

Lemma rule_fast_two_sum : sound check_fast_two_sum.
Proof. open_exact. eapply narrow_weaken, is_ordered_exact; eassumption. Qed.

Definition check_two_sum : check := fun t premises c =>
  match premises with
  | [first; Fa; Fb; second] =>
    on_binary t Add first Fa Fb (fun (s p : positive) d (a b : id) =>
      match read_operation t second with
      | Some (Operation z q _ x) =>
        nearest d && (q == p) && has_shape t x (s - a) &&
        (claims_bits t c (s - z) (Zpos p) || claims_bits t c (b - z) (Zpos p))
      | None => false
      end)
  | _ => false
  end.

Lemma rule_two_sum : sound check_two_sum.
Proof. open_exact; (eapply narrow_weaken; [eassumption|]); now apply two_sum_exact. Qed.

Definition check_quotient_remainder : check := fun t premises c =>
  match premises with
  | [first; Fa; Fb; NZR _] =>
    on_binary t Divide first Fa Fb (fun (q p : positive) (_ : direction) (a b : id) =>
      claims_bits t c (q * b - a) (Zpos p))
  | _ => false
  end.

Lemma narrow_quotient_remainder p d a b :
  narrow p a -> narrow p b -> narrow p (floated p d (a / b) * b - a).
Proof.
  intros A B.
  eapply narrow_opp; [apply (div_error_FLX radix2 (Zpos p) (integer_rounding d) a b A B)|cbn; ring].
Qed.

Lemma rule_quotient_remainder : sound check_quotient_remainder.
Proof. open_exact. eapply narrow_weaken, narrow_quotient_remainder; eassumption. Qed.

Definition check_root_remainder : check := fun t premises c =>
  match premises with
  | [first; Fa; BND _ _] =>
    match read_operation t first with
    | Some (Operation r p d x) =>
      match term_at t x with
      | Unary Root a => nearest d && has_bits Fa a p && claims_bits t c (r * r - a) (Zpos p)
      | _ => false
      end
    | None => false
    end
  | _ => false
  end.

Lemma narrow_root_remainder p d a : (2 <= p)%positive -> nearest d = true -> narrow p a ->
  narrow p (floated p d (sqrt a) * floated p d (sqrt a) - a).
Proof.
  intros P [c ->]%nearest_choice A.
  eapply narrow_opp; [apply (sqrt_error_FLX_N radix2 (Zpos p) c ltac:(lia) a A)|unfold Rsqr; cbn; ring].
Qed.

Lemma rule_root_remainder : sound check_root_remainder.
Proof. open_exact. eapply narrow_weaken, narrow_root_remainder; eassumption. Qed.

(** The [s] of a range that holds nothing but [2 ^ s + 1]. *)
Definition read_splitter K :=
  match lower K with
  | Some l =>
    match ceiling_exponent (sub l one) with
    | Zpos s => if subset K (point (add (power (Zpos s)) one)) then Some s else None
    | _ => None
    end
  | None => None
  end.

Lemma read_splitter_value K s x : read_splitter K = Some s -> inside K x -> x = pow2 (Zpos s) + 1.
Proof.
  unfold read_splitter. intros H X. repeat open_step.
  eapply subset_inside, inside_between in X; [|eassumption].
  autorewrite with real in X. lra.
Qed.

Definition check_veltkamp : check := fun t premises c =>
  match premises with
  | [first; BND factor K; Fa; second] =>
    match read_operation t first, read_splitter K, read_operation t second with
    | Some (Operation g p d x), Some s, Some (Operation z q d' y) =>
      match term_at t x with
      | Binary Multiply factor' a =>
        nearest d && nearest d' && (q == p) && (s <? p)%positive && (factor' == factor) &&
        has_bits Fa a p && has_shape t y (g - a) &&
        (claims_bits t c (g - z) (Zpos (p - s)) || claims_bits t c (g - z - a) (Zpos s - 1) ||
         match read_half t c a with
         | Some (h, n) => (n == (p - s)) && has_shape t h (g - z)
         | None => false
         end)
      | _ => false
      end
    | _, _, _ => false
    end
  | _ => false
  end.

Lemma rule_veltkamp : sound check_veltkamp.
Proof.
  open_exact;
    match goal with
    | S : read_splitter ?K = _, X : inside ?K _ |- _ => rewrite (read_splitter_value _ _ _ S X)
    end;
    [eapply narrow_weaken; [eassumption|]|..]; now apply veltkamp_split.
Qed.

Definition check_dekker : check := fun t premises c =>
  match premises with
  | [first; Fa; Fb; half_a; Fh; half_b; Fg] =>
    on_binary t Multiply first Fa Fb (fun (r p : positive) (_ : direction) (a b : id) =>
      match read_half t half_a a, read_half t half_b b with
      | Some (h, m), Some (g, n) =>
        let claims s := claims_bits t c s (Zpos p) in
        ((2 <=? m) && (m <? p) && (2 <=? n) && (n <? p))%positive && has_bits Fh h m && has_bits Fg g n &&
        (claims (h * g - r) || claims (h * b - r) || claims (a * b - r - (a - h) * (b - g)) ||
         (m == n) && claims (h * (b - g) + (a - h) * g))%shape
      | _, _ => false
      end)
  | _ => false
  end.

Lemma rule_dekker : sound check_dekker.
Proof.
  open_exact; (eapply narrow_weaken; [eassumption|]);
    match goal with
    | _ : is_half ?h ?a ?m, _ : is_half ?g ?b ?n, d : direction |- narrow ?p _ =>
      now apply (dekker_steps p m n d a b h g)
    end.
Qed.
