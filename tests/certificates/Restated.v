(** Statements written apart from the emitter, and proved by its certificates. *)
From Coq Require Import Reals Lra.
From Flocq Require Import Core.
Require half_ulp absolute_error sterbenz hint inexact_operators repeated_squares conditional.
Require fused_reverted questions_alternatives spelling_assumed spelling_ratios.
Require function_exact function_ulps.
Open Scope R_scope.

Definition single := round radix2 (FLT_exp (-149) 24) ZnearestE.
Definition double := round radix2 (FLT_exp (-1074) 53) ZnearestE.

Lemma single_near x : 1 <= x -> x <= 2 -> Rabs (single x - x) <= 1 / 10000000.
Proof.
  intros L H. pose proof (half_ulp.certified x (conj L H)) as E. fold single in E. cbn in E.
  apply Rabs_le. lra.
Qed.

Lemma single_near_by_apply x : 1 <= x <= 2 ->
  -12345 * bpow radix2 (-37) <= single x - x <= 12345 * bpow radix2 (-37).
Proof. apply half_ulp.certified. Qed.

Definition program x := single (single (x / single (1 + x)) - single (sqrt x)).

Lemma program_error x : 1 <= x <= 16 ->
  Rabs (program x - (x / (1 + x) - sqrt x)) <= 4 / 10000000.
Proof.
  intros X. pose proof (absolute_error.certified x X) as E. cbn in E. apply Rabs_le.
  unfold program, single. lra.
Qed.

Lemma close_difference_is_exact u v :
  double u = double v * (5 / 4) -> double (double u - double v) = double u - double v.
Proof. intros E. apply sterbenz.certified. exists (1 / 4). fold double. cbn. lra. Qed.

Lemma inverse_moves_little x : 1 <= x <= 2 -> 1 / x - 1 / (x + / 2 ^ 31) <= / 2 ^ 30.
Proof. intros X. destruct (hint.certified x (/ 2 ^ 31)) as [_ H]; cbn in *; lra. Qed.

(** The contracts can be met: the exact operators do. *)
Lemma exact_operators x y : 1 <= x <= 2 -> 3 <= y <= 4 -> y - x <= 3.01.
Proof.
  intros X Y.
  destruct (inexact_operators.certified Rmult (fun a b c => a * b + c) Rplus Rminus x y) as [_ H];
    try (intros; try right; exists 0; cbn); lra.
Qed.

Definition square x := round radix2 (FIX_exp (-10)) Zfloor (x * x).

Lemma squares_stay_small x : 0 <= x <= 1 -> 0 <= Nat.iter 40 square x <= 1.
Proof.
  intros X. remember (fun n => Nat.iter n square x) as f eqn:F.
  assert (Next : forall n, f (S n) = square (f n)) by now rewrite F.
  replace (Nat.iter 40 square x) with (f 40%nat) by now rewrite F.
  eapply (repeated_squares.certified (f O)); [exact (Next _)..|now rewrite F].
Qed.

Lemma with_its_assumption x y : 0 < y -> 1 <= x <= 2 -> x * y / y <= 2.
Proof. intros Y X. apply (conditional.certified x y); lra. Qed.

(** One function stands for all the calls, and takes the script's arguments in their order. *)
Lemma reverted_fma (f : R -> R -> R -> R) p q r s :
  (forall a b c, f a b c = a * b + c) ->
  0 <= p <= 1 -> 2 <= q <= 3 -> 4 <= r <= 5 -> 6 <= s <= 7 -> f p q (r * s) <= 39 /\ f r s p <= 37.
Proof.
  intros F P Q R S. apply (fused_reverted.certified f p q r s); [|lra].
  intros a b c. exists 0. rewrite F. cbn. lra.
Qed.

Lemma each_alternative u : 0 <= u <= 4 -> 2 <= u -> 3 <= u + 1 <= 5 /\ 4 <= u * u <= 16.
Proof. exact (questions_alternatives.certified u). Qed.

Lemma ratio_of_an_error x : 1 <= x <= 2 ->
  exists k, - bpow radix2 (-24) <= k <= bpow radix2 (-24) /\ single x - x = k * x.
Proof.
  intros X. apply (spelling_ratios.certified 0 x 1 0).
  repeat split; try lra; exists 0; cbn; lra.
Qed.

Definition whole := round radix2 (FIX_exp 0) Zfloor.

Lemma fifth_powers x y (k := whole (x / y)) (sum := k * (k * k * k * k - 1) / 30)
    (gap := whole sum - sum) :
  (x > y /\ 0 < y /\ x > 1 -> gap = 0) -> 2 <= x <= bpow radix2 40 /\ 1 / 10 <= y <= 1 -> 0 <= gap <= 0.
Proof. apply spelling_assumed.certified. Qed.

Lemma small_arctangent X : let x := single X in 0 <= x <= / 128 ->
  Rabs ((single (x - single (single (x * single (x * x)) * (11184811 / 33554432))) - atan x) /
        ulp radix2 (FLT_exp (-149) 24) (atan x)) <= 6 / 10.
Proof.
  intros x B. replace (11184811 / 33554432) with (11184811 * bpow radix2 (-25)) by (cbn; lra).
  apply function_ulps.certified. exact B.
Qed.

(** The functions that Coq lacks unfold to those that it has. *)
Lemma three_digits x : 1 <= x <= 1000 -> ln x / ln 10 <= 3 /\ Rpower x (/ 3) <= 10.
Proof.
  intros X. destruct (function_exact.certified x (bpow radix2 (-1000)) 1) as (L & C & _).
  - repeat split; try lra. now apply bpow_le.
  - unfold Functions.log10, Functions.cbrt in *. destruct Rlt_dec; lra.
Qed.
