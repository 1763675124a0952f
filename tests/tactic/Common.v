(** Goals that Gappa's tactic proves too. tests/bench/tactic times both on them. *)
From Coq Require Import Reals ZArith.
From Flocq Require Import Core.
From Ulpine Require Import Tactic.
Open Scope R_scope.

Notation single := (round radix2 (FLT_exp (-149) 24) ZnearestE).
Notation binary64 := (FLT_exp (-1074) 53).
Notation rn := (round radix2 binary64 ZnearestE).
Notation rz := (round radix2 binary64 Ztrunc).
Notation unbounded := (round radix2 (FLX_exp 53) ZnearestE).
Notation is_double := (generic_format radix2 binary64).
Notation two := (bpow radix2).

Lemma root_range x : 3 / 4 <= x <= 3 -> 0 <= sqrt x <= 1775 * powerRZ 2 (-10).
Proof. intros. ulpine. Qed.

Lemma exact_difference a b a' b' :
  a = rz a' -> b = rz b' -> 52 / 16 <= a <= 53 / 16 -> 22 / 16 <= b <= 30 / 16 -> rz (a - b) = a - b.
Proof. intros. ulpine. Qed.

Lemma difference_in_format a b :
  is_double a -> is_double b -> 52 / 16 <= a <= 53 / 16 -> 22 / 16 <= b <= 30 / 16 -> is_double (a - b).
Proof. intros. ulpine. Qed.

Lemma rounding_in_format x : is_double (rn x).
Proof. intros. ulpine. Qed.

Lemma doubling x : is_double x -> is_double (2 * x).
Proof. intros. ulpine. Qed.

Lemma already_rounded x : FLT_format radix2 (-1074) 53 x -> rn x = x.
Proof. intros. ulpine. Qed.

Lemma short_product x :
  generic_format radix2 (FLX_exp 10) x -> generic_format radix2 (FLX_exp 20) (x * x).
Proof. intros. ulpine. Qed.

Lemma standard_model x : Rabs (unbounded x - x) <= two (-53) * Rabs x.
Proof. intros. ulpine. Qed.

Lemma errors_compose x y z :
  Rabs (x - y) <= two (-53) * Rabs y -> Rabs (y - z) <= two (-53) * Rabs z ->
  Rabs (x - z) <= two (-51) * Rabs z.
Proof. intros. ulpine. Qed.

Lemma product_error x y u v :
  Rabs (x - u) <= two (-53) * Rabs u -> Rabs (y - v) <= two (-53) * Rabs v ->
  Rabs (unbounded (x * y) - u * v) <= two (-51) * Rabs (u * v).
Proof. intros. ulpine. Qed.

Lemma named_rounding x y : rn y = x -> 1 <= y <= 2 -> Rabs (x - y) <= two (-53).
Proof. intros. ulpine. Qed.

Lemma away_from_zero x : 1 <= x <= 2 -> rn x <> 0.
Proof. intros. ulpine. Qed.

Lemma impossible x : 1 <= x <= 2 -> 3 <= x -> False.
Proof. intros. ulpine. Qed.

Lemma either_range x : 1 <= x <= 2 \/ 3 <= x <= 4 -> 1 <= rn x <= 4.
Proof. intros. ulpine. Qed.

Lemma guarded x : (1 <= x -> x <= 4) -> 2 <= x -> x <= 4.
Proof. intros. ulpine. Qed.

Lemma reciprocal x : 1 <= x <= 2 -> / x <= 1.
Proof. intros. ulpine. Qed.

Lemma parabola x : 0 <= x <= 1 -> x * (1 - x) <= 3 / 8.
Proof. intros. ulpine. Qed.

Lemma parabola_error x : 0 <= x <= 1 -> Rabs (single (x * single (1 - x)) - x * (1 - x)) <= two (-24).
Proof. intros. ulpine. Qed.

Lemma horner x : Rabs x <= 1 / 8 ->
  Rabs (rn (1 + rn (x * rn (1 + rn (x * rn (1 / 2 + rn (x * (3 / 16)))))))
        - (1 + x * (1 + x * (1 / 2 + x * (3 / 16))))) <= two (-52).
Proof. intros. ulpine. Qed.

Lemma dot_product a b c d e f :
  Rabs a <= 1 -> Rabs b <= 1 -> Rabs c <= 1 -> Rabs d <= 1 -> Rabs e <= 1 -> Rabs f <= 1 ->
  Rabs (rn (rn (rn (a * b) + rn (c * d)) + rn (e * f)) - (a * b + c * d + e * f)) <= two (-50).
Proof. intros. ulpine. Qed.

Lemma hypotenuse x y : 1 <= x <= 100 -> 1 <= y <= 100 ->
  Rabs (rn (sqrt (rn (rn (x * x) + rn (y * y)))) - sqrt (x * x + y * y)) <=
  two (-51) * Rabs (sqrt (x * x + y * y)).
Proof. intros. ulpine. Qed.

Lemma quotient_error x y :
  1 <= x <= 2 -> 1 <= y <= 2 -> Rabs (rn (rn (x + 1) / rn (y + 1)) - (x + 1) / (y + 1)) <= two (-50).
Proof. intros. ulpine. Qed.

Lemma fixed_point x y : Rabs x <= 1 -> Rabs y <= 1 ->
  - two (-14) <=
  round radix2 (FIX_exp (-15)) Zfloor (x / 2) + round radix2 (FIX_exp (-15)) Zfloor (y / 4) - (x / 2 + y / 4) <= 0.
Proof. intros. ulpine. Qed.

Lemma accumulated t e :
  Rabs t <= 1000 -> Rabs (t - e) <= two (-30) -> Rabs (rn (t + 1 / 16) - (e + 1 / 16)) <= two (-29).
Proof. intros. ulpine. Qed.
