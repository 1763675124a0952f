(** The ranges of functions, of ulps and of selections, and the operand that a selection takes. *)
From Coq Require Import Classical_Prop.
From Ulpine Require Export Image Ulp Claim.

Definition is_logarithm f := match f with Log | Log2 | Log10 => true | _ => false end.

Definition logarithm_bound p f A :=
  match upper A with Some h => Interval None (upper (image p f (point h))) | None => whole end.

Lemma inside_logarithm_bound p f A x :
  is_logarithm f = true -> inside A x -> 0 < x -> inside (logarithm_bound p f A) (elementary_value f x).
Proof.
  intros F [_ X] P. unfold logarithm_bound. destruct (upper A) as [h|]; [|easy]. split; [easy|].
  destruct (inside_image p f _ _ (inside_itself h)) as [_ U]. cbn [upper below] in *.
  destruct (upper (image _ _ _)); [|easy]. refine (Rle_trans _ _ _ _ U).
  apply increasing_value; destruct f; try easy; cbn; lra.
Qed.

Definition check_function_range : check := fun t premises c =>
  match c, premises with
  | BND s K, BND a A :: others =>
    match term_at t s, others with
    | Unary (Elementary f) a', [] => (a' == a) && subset (image (precision_of K) f A) K
    | Unary (Elementary f) a', [NZR b] =>
      (a' == a) && (b == a) && is_logarithm f && nonnegative A &&
      subset (logarithm_bound (precision_of K) f A) K
    | Unary (Ulp f) a', [] => (a' == a) && subset (ulp_range f (absolute A)) K
    | Binary Minimum a' b', [BND b B] => (a' == a) && (b' == b) && subset (minimum A B) K
    | Binary Maximum a' b', [BND b B] => (a' == a) && (b' == b) && subset (maximum A B) K
    | Choice _ a' b', [BND b B] => (a' == a) && (b' == b) && subset (hull A B) K
    | _, _ => false
    end
  | _, _ => false
  end.

Lemma inside_choice P A B x y : inside A x -> inside B y -> inside (hull A B) (Rif P x y).
Proof. intros. apply inside_hull. destruct (classic P); [rewrite Rif_true|rewrite Rif_false]; auto. Qed.

Lemma rule_function_range : sound check_function_range.
Proof.
  open_rule; narrow_claim; use_signs; auto using inside_image, inside_ulp_range, inside_choice with inside.
  apply inside_logarithm_bound; easy || lra.
Qed.

Definition check_select : check := fun t premises c =>
  match c, premises with
  | EQL s r, [LIT g polarity] =>
    match term_at t s with Choice f a b => (g == f) && if polarity then r == a else r == b | _ => false end
  | EQL s r, [BND d D] =>
    match term_at t s with
    | Binary Minimum a b =>
      is_binary t d Subtract a b && (nonpositive D && (r == a) || nonnegative D && (r == b))
    | Binary Maximum a b =>
      is_binary t d Subtract a b && (nonpositive D && (r == b) || nonnegative D && (r == a))
    | _ => false
    end
  | _, _ => false
  end.

Lemma rule_select : sound check_select.
Proof.
  open_rule; use_signs; auto using Rif_true, Rif_false; unfold Rmin, Rmax; destruct Rle_dec; lra.
Qed.
