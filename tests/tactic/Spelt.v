(** Goals in each spelling that the tactic reads. *)
From Coq Require Import Reals ZArith List.
From Coq Require SpecFloat.
From Flocq Require Import Core Round_odd.
From Ulpine Require Import Tactic.
Import ListNotations.
Open Scope R_scope.

Definition precision := 53%Z.
Definition emax := 1024%Z.
Definition exponents := FLT_exp (3 - emax - precision) precision.
Definition rn := round radix2 exponents ZnearestE.
Definition format x := generic_format radix2 exponents x.
Definition u := / 2 * bpow radix2 (1 - precision).
Definition plus x y := rn (x + y).
Definition times x y := rn (x * y).
Local Infix "⊕" := plus (at level 50, left associativity).
Local Infix "⊗" := times (at level 40, left associativity).

(** * Definitions *)

Lemma global_definitions x y : 1 <= x <= 2 -> 1 <= y <= 2 -> Rabs (x ⊗ y ⊕ 1 - (x * y + 1)) <= 8 * u.
Proof. ulpine. Qed.

Lemma local_definitions x : 1 <= x <= 2 -> Rabs (rn (x * x) - x * x) <= 2 * u.
Proof. intros H. set (square := x * x). set (r := rn) in *. pose (unused := r 3). set (e := _ - _).
  ulpine. Qed.

Lemma local_format x :
  let p := 24%Z in let f := FLT_exp (-149) p in let r := round radix2 f in
  0 <= x <= 1 -> 0 <= r Zceil x - x <= bpow radix2 (- p).
Proof. ulpine. Qed.

Lemma inner_let x : (let y := x + 1 in 2 <= y <= 3) -> rn (let y := x * x in y + y) <= 8.
Proof. ulpine. Qed.

Lemma remembered x : 1 <= x <= 2 -> Rabs (rn (rn (x * x) + 1) - (x * x + 1)) <= 8 * u.
Proof. intros. remember (rn (x * x)) as a. remember (rn (a + 1)) as b. remember (x * x) as c. ulpine.
  Qed.

Fixpoint horner (add mul : R -> R -> R) l x :=
  match l with [] => 0 | c :: rest => add c (mul x (horner add mul rest x)) end.
Definition coefficients := [1; 1; 0.5; 0x1.5555555555555p-3].

Lemma recursive_function x :
  Rabs x <= / 16 -> Rabs (horner plus times coefficients x - horner Rplus Rmult coefficients x) <= 2 * u.
Proof. ulpine. Qed.

Definition within (l h x : R) := l <= x <= h.
Definition keeps f := forall x, within 0 1 x -> within 0 1 (f x).

Lemma defined_predicates : keeps (fun x => x ⊗ x).
Proof. ulpine. Qed.

Record point := { abscissa : R; ordinate : R }.

Lemma projections p q :
  Rabs (abscissa p) <= 1 -> Rabs (fst q) <= 2 -> abscissa p ⊕ fst (A := R) (B := nat) q <= 3.
Proof. ulpine. Qed.

Section Variables.

Variables (x : R) (f : R -> R).
Hypothesis X : 1 <= x <= 2.
Let p := 11%Z.
Let half := round radix2 (FLT_exp (-24) p) ZnearestE.

Lemma section_variables : Rabs (half x - x) <= bpow radix2 (- p).
Proof. ulpine. Qed.

Lemma unknown_function : 0 <= f (x + 1) <= 1 -> half (f (x + 1) * x) <= 2.
Proof. ulpine. Qed.

Lemma cleared_hypothesis : 3 <= x -> 0 < half x.
Proof. clear X. ulpine. Qed.

End Variables.

Definition secret := 5.
Opaque secret.

Lemma opaque_definition : 0 <= secret <= 10 -> rn secret <= 10.
Proof. Fail assert (secret = 5) by ulpine. ulpine. Qed.

(** * Roundings *)

Lemma directed x :
  round radix2 exponents Zfloor x <= x <= round radix2 exponents Zceil x /\
  (1 <= x -> round radix2 exponents Ztrunc x <= x <= round radix2 exponents Zaway x).
Proof. ulpine. Qed.

Lemma to_odd x : 1 <= x <= 2 -> Rabs (round radix2 (FLX_exp 10) Zrnd_odd x - x) <= / 512.
Proof. ulpine. Qed.

Lemma ties :
  let r c := round radix2 (FIX_exp 0) c in
  r ZnearestE 2.5 = 2 /\ r ZnearestA (-2.5) = -3 /\ r (Znearest Z.even) 2.5 = 3 /\
  r (Znearest (fun n => Z.ltb n 0)) (-2.5) = -2 /\
  r (Znearest (fun _ => true)) (-2.5) = -2 /\ r (Znearest (fun _ => false)) 3.5 = 3.
Proof. ulpine. Qed.

Lemma any_ties c x : 1 <= x <= 2 -> Rabs (round radix2 exponents (Znearest c) x - x) <= u.
Proof. ulpine. Qed.

Lemma written_out x :
  1 <= x <= 2 ->
  Rabs (round radix2 (fun e => Z.max (e - 24) (-149)) (fun y => Zfloor y) x - x) <= 2 / 2 ^ 24.
Proof. ulpine. Qed.

Lemma standard_exponents x : generic_format radix2 (SpecFloat.fexp 53 1024) x -> rn x = x.
Proof. ulpine. Qed.

Lemma half_an_ulp x : 1 <= x <= 1000 -> Rabs (rn x - x) <= / 2 * ulp radix2 exponents x.
Proof. ulpine. Qed.

Lemma sterbenz x y : format x -> format y -> y / 2 <= x <= 2 * y -> format (x - y).
Proof. ulpine. Qed.

Lemma sum_error x y : format x -> format y -> format (x ⊕ y - (x + y)).
Proof. ulpine. Qed.

Lemma fast_two_sum a b : format a -> format b -> Rabs b <= Rabs a ->
  let s := a ⊕ b in let z := rn (s - a) in s + rn (b - z) = a + b.
Proof. ulpine. Qed.

Lemma other_formats x : FIX_format radix2 (-4) x -> Rabs x <= 16 -> FLX_format radix2 9 x.
Proof. ulpine. Qed.

(** * Numbers *)

Lemma decimals x : 0.1 <= x <= 2.5e1 -> 1e-2 <= x * x <= 625.
Proof. ulpine. Qed.

Lemma hexadecimals x : 0x1p-1 <= x <= 0x1.8p0 -> rn x <= 0x3p-1.
Proof. ulpine. Qed.

Lemma fractions x : 1 / 3 <= x <= 2 * / 3 -> - (2 / 3) < x - 1 / 7 < 5 / 9.
Proof. ulpine. Qed.

Lemma powers_of_numbers x :
  Rabs x <= 10 ^ 3 -> Rabs (rn x - x) <= powerRZ 10 (-13) /\ x < IZR (2 ^ 10) /\ x <= (/ 2) ^ 2 * 4000.
Proof. ulpine. Qed.

Lemma exact_roots x : x <= sqrt (1 / 18 * 2) -> x < sqrt 0.25 /\ sqrt 16 = 4 /\ 1 < sqrt 2.
Proof. ulpine. Qed.

Lemma other_radix x : 0 <= x <= bpow (Build_radix 10 eq_refl) 2 -> rn x <= 100.
Proof. ulpine. Qed.

Lemma flocq_floats : rn 0.1 = F2R (Float radix2 3602879701896397 (-55)).
Proof. ulpine. Qed.

Lemma naturals x : R0 <= x <= INR 3 -> x / INR (2 + 1) <= R1.
Proof. ulpine. Qed.

Lemma computed_integer x : 0 <= x <= IZR (nth 1 [3; 4; 5] 0)%Z -> x <= IZR (Z.shiftl 1 2).
Proof. ulpine. Qed.

Lemma simplified x : bpow radix2 (-1022) <= x <= 2 -> Rabs (rn x - x) <= bpow radix2 (-53) * Rabs x.
Proof. cbn [bpow]. ulpine. Qed.

Lemma extremes x : bpow radix2 (-1022) <= x <= bpow radix2 1023 -> Rabs ((rn x - x) / x) <= u.
Proof. ulpine. Qed.

(** * Operations *)

Lemma powers x : -2 <= x <= 1 -> 0 <= x ^ 2 <= 4 /\ x² <= 4 /\ -8 <= x ^ 3 /\ x ^ 0 = 1 /\ x ^ 1 = x.
Proof. ulpine. Qed.

Lemma negative_power x : 2 <= x <= 4 -> / 16 <= powerRZ x (-2) <= / 4.
Proof. ulpine. Qed.

Lemma clamping x : 0 <= rn (Rmax 0 (Rmin x 1)) <= 1.
Proof. ulpine. Qed.

Lemma branches x :
  Rabs x <= 2 -> 0 <= (if Rle_dec 0 x then x else rn (- x)) + (if Rlt_bool x 1 then 1 - x else 0) <= 5.
Proof. ulpine. Qed.

Lemma exponential x : Rabs x <= 1 / 32 -> Rabs (1 + x + x ^ 2 / 2 - exp x) <= 6e-6.
Proof. ulpine. Qed.

Lemma logarithm x : 1 <= x <= 2 -> 0 <= ln x < 0.7 /\ Rabs (rn (ln x) - ln x) <= u.
Proof. ulpine. Qed.

Lemma sine x : / 1024 <= x <= / 8 -> Rabs (x ⊕ - (x ⊗ x ⊗ x / 6) - sin x) <= 3e-6 * Rabs (sin x).
Proof. ulpine. Qed.

Lemma circular x :
  0 <= x <= 1 / 2 -> 0.87 <= cos x /\ tan x <= 0.55 /\ atan x <= 0.47 /\ asin x <= 0.53 /\ 1 <= acos x.
Proof. ulpine. Qed.

Lemma hyperbolic x : 0 <= x <= 1 -> sinh x <= 1.18 /\ 1 <= cosh x /\ tanh x < 0.77.
Proof. ulpine. Qed.

Lemma real_powers x : 1 <= x <= 2 -> Rpower x 1.5 <= 2.83 /\ Rpower 2 x <= 4.
Proof. ulpine. Qed.

Lemma pi_rounded : Rabs (rn PI - PI) <= 1.3e-16.
Proof. ulpine. Qed.

Lemma bounded_by_hypothesis x : 1 <= ln x <= 2 -> Rabs (rn (ln x) - ln x) <= u.
Proof. ulpine. Qed.

(** * Integers *)

Lemma integer_arithmetic m n :
  (0 <= m < 1000)%Z -> (Z.abs n <= 1000)%Z -> rn (IZR (m * n + 1)) = IZR m * IZR n + 1.
Proof. ulpine. Qed.

Lemma no_integer_between n : 0 < IZR n < 1 -> False.
Proof. ulpine. Qed.

Lemma floor_and_nearest x : 0 <= x - IZR (Zfloor x) <= 1 /\ Rabs (IZR (ZnearestE x) - x) <= / 2.
Proof. ulpine. Qed.

Lemma integer_goal x : 0 <= x <= 255.4 -> (0 <= ZnearestA x <= 255)%Z.
Proof. ulpine. Qed.

Lemma integer_division n : (0 <= n <= 100)%Z -> IZR (n / 8) <= 12.
Proof. ulpine. Qed.

Lemma counter n : (n < 100)%nat -> rn (INR n + 1) = INR (S n).
Proof. ulpine. Qed.

Lemma unknown_exponent e x : 1 <= x <= 2 -> 0 <= x * bpow radix2 e.
Proof. ulpine. Qed.

(** * Relations and connectives *)

Lemma reversed x : x > 1 -> 2 >= x -> rn x >= 1 /\ 3 > rn x.
Proof. ulpine. Qed.

Lemma strict x : 0 < x < 1 -> 0 < 1 - x /\ x <> 1.
Proof. ulpine. Qed.

Lemma between_terms a b : format a -> format b -> a <= b -> a <= rn ((a + b) / 2) <= b.
Proof. ulpine. Qed.

Lemma connectives x : ~ x < 0 /\ (x <= 1 \/ x = 2) -> (x > 1 <-> x = 2) /\ (rn x <= 1 \/ rn x = 2).
Proof. ulpine. Qed.

Lemma factor_last x : 1 <= x -> Rabs (rn x - x) <= Rabs x * u.
Proof. ulpine. Qed.

Lemma with_epsilon x y : (exists e, Rabs e <= u /\ y = x * (1 + e)) -> 1 <= x ->
  exists e, Rabs e <= 3 * u /\ rn y = x * (1 + e).
Proof. ulpine. Qed.

Lemma epsilon_in_range x : 1 <= x -> exists e, - u <= e <= u /\ rn x = x * (1 + e).
Proof. ulpine. Qed.

Lemma tests x : Rle_bool 1 x = true -> Rlt_bool 2 x = false -> Rlt_bool (rn x) 3 = true.
Proof. ulpine. Qed.

Lemma read_in_part (P Q : Prop) x : P /\ 0 <= x <= 1 -> (P -> x = 3) -> Q \/ 5 <= x -> Q \/ rn x <= 1.
Proof. ulpine. Qed.

Lemma unrelated_contradiction x y : 1 <= y <= 0 -> x = 7.
Proof. ulpine. Qed.

Lemma any_goal x : x * x < 0 -> (1 = 2)%nat.
Proof. ulpine. Qed.

Lemma quantified_part x : 1 <= x <= 2 -> (forall y, y <= 1 -> y <= x) /\ rn x <= 2.
Proof. ulpine. Qed.

Lemma with_true x : True -> x = 1 -> True /\ x <= 1.
Proof. ulpine. Qed.

Lemma several_goals x : 1 <= x <= 2 -> 1 <= rn x /\ rn x <= 2 /\ rn x < 3.
Proof. intros. repeat split; ulpine. Qed.

Lemma transparent_proof x : 1 <= x <= 2 -> {y | y <= 2}.
Proof. intros. exists (rn x). ulpine. Defined.

Lemma with_existential x : 1 <= x <= 2 -> exists y, (y = x -> rn y <= 2) /\ y = x.
Proof. intros. eexists. split; [intros; ulpine|reflexivity]. Qed.

(** * Ranges *)

Lemma range_of_error x : 1 <= x <= 2 -> - bpow radix2 (-53) <= rn x - x <= bpow radix2 (-53).
Proof. intros. ulpine_intro (rn x - x) as E. exact E. Qed.

Lemma range_of_integers x : 1 <= x <= 2 -> 3 <= 3 * x <= 6.
Proof. intros X. ulpine_intro (3 * x). assumption. Qed.

Lemma half_line x : 2 <= x -> 4 <= x * x.
Proof. intros. ulpine_intro (x * x) as L. exact L. Qed.

Lemma range_in_two x : 1 <= x <= 2 -> 1 <= rn x.
Proof. intros. ulpine_intro (rn x) as [L _]. exact L. Qed.

Lemma range_of_constant : 0 < 1 / 3.
Proof. ulpine_intro (1 / 3) as T. ulpine_intro PI as P. ulpine. Qed.

Lemma range_from_nothing x : 1 <= x <= 0 -> 0 <= x <= 0.
Proof. intros. ulpine_intro x as Z. exact Z. Qed.

Lemma range_in_ltac x : 1 <= x <= 2 -> rn x <= 2.
Proof. intros. let N := fresh in match goal with |- ?t <= _ => ulpine_intro t as N; apply N end. Qed.
