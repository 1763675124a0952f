(** The derivatives of the elementary functions, and what follows by the mean value theorem. *)
From Ulpine Require Export Elementary.

Notation derives := derivable_pt_lim.

(** * Calculus *)

Lemma derives_equal f x l m : derives f x l -> l = m -> derives f x m.
Proof. now intros H <-. Qed.

Lemma derives_inner f g x l m : derives g x m -> derives f (g x) l -> derives (fun y => f (g y)) x (l * m).
Proof. apply derivable_pt_lim_comp. Qed.

Create HintDb derives discriminated.
#[export] Hint Resolve derivable_pt_lim_exp derivable_pt_lim_ln derivable_pt_lim_sin derivable_pt_lim_cos
  derivable_pt_lim_atan derivable_pt_lim_sinh derivable_pt_lim_cosh derivable_pt_lim_sqrt : derives.

Ltac derive_parts :=
  lazymatch goal with
  | |- derives (fun _ => ?c) _ _ => apply (derivable_pt_lim_const c)
  | |- derives (fun y => y) _ _ => apply derivable_pt_lim_id
  | |- derives (fun y => - @?f y) _ _ => apply (derivable_pt_lim_opp f); derive_parts
  | |- derives (fun y => @?f y + @?g y) _ _ => apply (derivable_pt_lim_plus f g); derive_parts
  | |- derives (fun y => @?f y - @?g y) _ _ => apply (derivable_pt_lim_minus f g); derive_parts
  | |- derives (fun y => @?f y * @?g y) _ _ => apply (derivable_pt_lim_mult f g); derive_parts
  | |- derives (fun y => @?f y / @?g y) _ _ => apply (derivable_pt_lim_div f g); [derive_parts..|]
  | |- derives (fun y => ?f (@?g y)) _ _ => apply (derives_inner f g); [derive_parts|eauto 2 with derives]
  | |- derives _ _ _ => eauto 2 with derives
  end.

(** Differentiates a formula, and leaves an equation on reals. *)
Ltac derive := eapply derives_equal; [derive_parts|]; cbv beta; unfold Rsqr.

Definition lies_between a b c := a <= c <= b \/ b <= c <= a.

Lemma convex_weight a b c : lies_between a b c -> exists s, 0 <= s <= 1 /\ c = a + s * (b - a).
Proof.
  intros C. destruct (Req_dec (b - a) 0) as [E|E]; [exists 0; destruct C; lra|].
  assert (S : c = a + (c - a) / (b - a) * (b - a)) by now field.
  revert S. generalize ((c - a) / (b - a)). intros s S. exists s. destruct C, (Rdichotomy _ _ E); nra.
Qed.

Lemma mean_value f f' a b : (forall c, lies_between a b c -> derives f c (f' c)) ->
  exists c, lies_between a b c /\ f b - f a = f' c * (b - a).
Proof.
  unfold lies_between. intros D. destruct (Rtotal_order a b) as [L|[->|L]].
  - destruct (MVT_cor2 f f' a b L) as (c & C); [auto|exists c; lra].
  - exists b. lra.
  - destruct (MVT_cor2 f f' b a L) as (c & C); [auto|exists c; lra].
Qed.

Lemma grows_by f f' s a b : a <= b -> (forall c, a <= c <= b -> derives f c (f' c) /\ s <= f' c) ->
  s * (b - a) <= f b - f a.
Proof.
  intros L D. destruct (mean_value f f' a b) as (c & C & ->); unfold lies_between in *.
  - intros c C. apply D. lra.
  - apply Rmult_le_compat_r, D; lra.
Qed.

(** A function is greatest at an end, or where its derivative vanishes. *)
Lemma greatest_value f f' a b x : (forall c, derives f c (f' c)) -> a <= x <= b ->
  exists c, f x <= f c /\ (c = a \/ c = b \/ a <= c <= b /\ f' c = 0).
Proof.
  intros D X. pose (d c := exist _ _ (D c) : derivable_pt f c).
  destruct (continuity_ab_maj f a b) as (c & C & [A| <-] & [B| ->]);
    eauto 6 using derivable_continuous_pt; [lra|].
  exists c. split; [auto|right; right]. split; [lra|]. apply (deriv_maximum f a b c (d c) A B).
  intros. apply C. lra.
Qed.

(** * The table of derivatives *)

(** The function that occurs in the derivative. *)
Definition partner f :=
  match f with Expm1 => Exp | Sin => Cos | Cos => Sin | Sinh => Cosh | Cosh => Sinh | _ => f end.

Inductive recipe :=
| Argument | Partner | Numeral (n : Z) | LogOf (n : Z)
| Negated (a : recipe) | Squared (a : recipe) | Rooted (a : recipe)
| SumOf (a b : recipe) | DifferenceOf (a b : recipe) | ProductOf (a b : recipe) | QuotientOf (a b : recipe).

Definition derivative f :=
  let inverse := QuotientOf (Numeral 1) in
  let arcsine := inverse (Rooted (DifferenceOf (Numeral 1) (Squared Argument))) in
  match f with
  | Exp | Expm1 | Sin | Sinh | Cosh => Partner
  | Exp2 => ProductOf Partner (LogOf 2)
  | Log => inverse Argument
  | Log2 => inverse (ProductOf Argument (LogOf 2))
  | Log10 => inverse (ProductOf Argument (LogOf 10))
  | Log1p => inverse (SumOf (Numeral 1) Argument)
  | Cos => Negated Partner
  | Tan => SumOf (Numeral 1) (Squared Partner)
  | Asin => arcsine
  | Acos => Negated arcsine
  | Atan => inverse (SumOf (Numeral 1) (Squared Argument))
  | Tanh => DifferenceOf (Numeral 1) (Squared Partner)
  | Cbrt => inverse (ProductOf (Numeral 3) (Squared Partner))
  | Pi => Numeral 0
  | Sqrt => QuotientOf Partner (ProductOf (Numeral 2) Argument)
  end.

(** [y] is the partner's value at [x]. *)
Fixpoint recipe_value x y r :=
  match r with
  | Argument => x
  | Partner => y
  | Numeral n => IZR n
  | LogOf n => ln (IZR n)
  | Negated a => - recipe_value x y a
  | Squared a => recipe_value x y a * recipe_value x y a
  | Rooted a => sqrt (recipe_value x y a)
  | SumOf a b => recipe_value x y a + recipe_value x y b
  | DifferenceOf a b => recipe_value x y a - recipe_value x y b
  | ProductOf a b => recipe_value x y a * recipe_value x y b
  | QuotientOf a b => recipe_value x y a / recipe_value x y b
  end.

Fixpoint is_proper x y r :=
  match r with
  | Argument | Partner | Numeral _ | LogOf _ => True
  | Negated a | Squared a | Rooted a => is_proper x y a
  | SumOf a b | DifferenceOf a b | ProductOf a b => is_proper x y a /\ is_proper x y b
  | QuotientOf a b => is_proper x y a /\ is_proper x y b /\ recipe_value x y b <> 0
  end.

Definition derivative_value f x := recipe_value x (elementary_value (partner f) x) (derivative f).

Lemma domain_partner f x : domain f x -> domain (partner f) x.
Proof. now destruct f. Qed.

Lemma ln_positive x : 1 < x -> 0 < ln x.
Proof. intros. rewrite <- ln_1. apply ln_increasing; lra. Qed.

Lemma cosh_least x : 1 <= cosh x.
Proof. unfold cosh. pose proof (exp_ineq1_le x). pose proof (exp_ineq1_le (- x)). lra. Qed.

Lemma cbrt_positive x : 0 < x -> cbrt x = exp (/ 3 * ln x).
Proof. unfold cbrt. now destruct (Rlt_dec 0 x). Qed.

Lemma cbrt_opposite x : cbrt (- x) = - cbrt x.
Proof. unfold cbrt. rewrite Ropp_involutive. repeat destruct Rlt_dec; lra. Qed.

Lemma cbrt_0 : cbrt 0 = 0.
Proof. unfold cbrt. repeat destruct Rlt_dec; lra. Qed.

Lemma cbrt_cubed x : cbrt x * cbrt x * cbrt x = x.
Proof.
  assert (G : forall x, 0 < x -> cbrt x * cbrt x * cbrt x = x).
  { intros y Y. rewrite cbrt_positive, <- !exp_plus by easy. rewrite <- (exp_ln y Y) at 4. f_equal. lra. }
  destruct (Rtotal_order 0 x) as [X|[<-|X]]; [auto|rewrite cbrt_0; ring|].
  specialize (G (- x)). rewrite cbrt_opposite in G. lra.
Qed.

Lemma cube_increasing a b : a < b -> a * a * a < b * b * b.
Proof.
  intros L. assert (0 < (b - a) * (b - a)) by nra. pose proof (Rle_0_sqr (a + b)). unfold Rsqr in *.
  assert (0 < a * a + a * b + b * b) by lra. nra.
Qed.

Lemma derives_cbrt x : x <> 0 -> derives cbrt x (1 / (3 * (cbrt x * cbrt x))).
Proof.
  assert (G : forall x, 0 < x -> derives cbrt x (1 / (3 * (cbrt x * cbrt x)))).
  { intros y Y. apply (derivable_pt_lim_locally_ext (fun y => exp (/ 3 * ln y)) _ y 0 (y + 1)); [lra|..].
    - intros. now rewrite cbrt_positive.
    - derive. rewrite <- cbrt_positive by easy. pose proof (cbrt_cubed y) as C. revert C.
      generalize (cbrt y) (ln y). intros c l <-. field. intros ->. lra. }
  intros [X|X]%Rdichotomy; [|auto]. specialize (G (- x) ltac:(lra)).
  apply (derivable_pt_lim_ext (fun y => - cbrt (- y))); [intros; rewrite cbrt_opposite; ring|].
  derive. rewrite cbrt_opposite, Rmult_opp_opp. ring.
Qed.

Lemma derives_tan x : cos x <> 0 -> derives tan x (1 + tan x * tan x).
Proof. intros. unfold tan. derive; [easy|now field]. Qed.

Lemma derives_tanh x : derives tanh x (1 - tanh x * tanh x).
Proof. pose proof (cosh_least x). unfold tanh. derive; [|field]; lra. Qed.

Theorem derives_elementary f x :
  domain f x -> is_proper x (elementary_value (partner f) x) (derivative f) ->
  derives (elementary_value f) x (derivative_value f x).
Proof.
  assert (Open : -1 <= x <= 1 -> sqrt (1 - x * x) <> 0 -> -1 < x < 1).
  { intros [[L|L] [H|H]] S; try lra; elim S; rewrite <- sqrt_0; f_equal; subst; ring. }
  pose proof (ln_positive 2). pose proof (ln_positive 10).
  unfold derivative_value, elementary_value.
  destruct f; cbn [domain is_proper derivative recipe_value partner]; intros D P;
    auto using derives_tan, derives_tanh with derives.
  - unfold exp2, Rpower. derive. ring.
  - unfold expm1. derive. ring.
  - derive. lra.
  - unfold log2. derive; [|field]; lra.
  - unfold log10. derive; [|field]; lra.
  - unfold log1p. derive. lra.
  - eapply derive_pt_eq_1, (derive_pt_asin x). Unshelve. tauto.
  - eapply derives_equal; [eapply derive_pt_eq_1, (derive_pt_acos x)|unfold Rsqr; lra]. Unshelve. tauto.
  - derive. field. nra.
  - apply derives_cbrt. intros ->. rewrite cbrt_0 in P. lra.
  - now derive.
  - assert (X : 0 < x) by lra. derive. pose proof (sqrt_lt_R0 x X).
    rewrite <- (sqrt_sqrt x) at 3 by easy. field. lra.
Qed.

(** * Symmetry and growth *)

Definition is_odd f := match f with Sin | Tan | Asin | Atan | Sinh | Tanh | Cbrt => true | _ => false end.

Lemma sinh_opposite x : sinh (- x) = - sinh x.
Proof. unfold sinh. rewrite Ropp_involutive. lra. Qed.

Lemma cosh_opposite x : cosh (- x) = cosh x.
Proof. unfold cosh. rewrite Ropp_involutive. lra. Qed.

Lemma odd_value f x : is_odd f = true -> elementary_value f (- x) = - elementary_value f x.
Proof.
  destruct f; try easy; intros _; cbn;
    auto using sin_neg, tan_neg, asin_opp, atan_opp, sinh_opposite, cbrt_opposite.
  unfold tanh. rewrite sinh_opposite, cosh_opposite. lra.
Qed.

Lemma odd_domain f x : is_odd f = true -> domain f x -> domain f (- x).
Proof. destruct f; try easy; cbn; rewrite ?cos_neg; lra. Qed.

Lemma tanh_bound x : -1 <= tanh x <= 1.
Proof.
  pose proof (cosh_least x). assert (E : sinh x = tanh x * cosh x) by (unfold tanh; field; lra).
  pose proof (exp_pos x). pose proof (exp_pos (- x)). unfold sinh, cosh in *. nra.
Qed.

Lemma sinh_above x : 0 <= x -> x <= sinh x.
Proof.
  intros X. pose proof (grows_by sinh cosh 1 0 x X) as G. rewrite sinh_0 in G.
  enough (1 * (x - 0) <= sinh x - 0) by lra. auto using cosh_least with derives.
Qed.

Lemma tanh_0 : tanh 0 = 0.
Proof. unfold tanh. rewrite sinh_0. lra. Qed.

Lemma tanh_below x : 0 <= x -> tanh x <= x.
Proof.
  intros X. enough (0 * (x - 0) <= x - tanh x - (0 - tanh 0)) by (rewrite tanh_0 in *; lra).
  apply (grows_by (fun y => y - tanh y) (fun y => tanh y * tanh y)); [easy|]. intros c _.
  pose proof (derives_tanh c). split; [derive; ring|nra].
Qed.

Lemma tan_grows a b : a <= b -> (forall c, a <= c <= b -> cos c <> 0) -> b - a <= tan b - tan a.
Proof.
  intros L D. rewrite <- (Rmult_1_l (b - a)). apply (grows_by tan (fun c => 1 + tan c * tan c)); [easy|].
  intros c C. split; [auto using derives_tan|nra].
Qed.

Lemma tan_above x : 0 <= x <= 1 -> x <= tan x.
Proof.
  intros X. enough (x - 0 <= tan x - tan 0) by (rewrite tan_0 in *; lra). apply tan_grows; [easy|].
  intros c C. pose proof PI2_1. apply Rgt_not_eq, cos_gt_0; lra.
Qed.

Lemma asin_increasing a b : -1 <= a -> a <= b -> b <= 1 -> asin a <= asin b.
Proof. intros. apply sin_incr_0; try apply asin_bound. rewrite !sin_asin; lra. Qed.

Lemma asin_above x : 0 <= x <= 1 -> x <= asin x.
Proof.
  intros X. rewrite <- (sin_asin x) at 1 by lra.
  destruct (asin_increasing 0 x) as [L|L]; try lra; rewrite asin_0 in L.
  - now apply Rlt_le, sin_lt_x.
  - rewrite <- L, sin_0. lra.
Qed.

Lemma log1p_below x : 0 < 1 + x -> log1p x <= x.
Proof. intros X. pose proof (exp_ineq1_le (log1p x)) as H. unfold log1p in *. rewrite exp_ln in H; lra. Qed.

Lemma cosh_increasing a b : 0 <= a <= b -> cosh a <= cosh b.
Proof.
  intros H. enough (0 * (b - a) <= cosh b - cosh a) by lra. apply (grows_by cosh sinh); [easy|].
  intros c C. pose proof (sinh_above c). split; [auto with derives|lra].
Qed.

Definition is_increasing f := match f with Sin | Cos | Tan | Acos | Cosh => false | _ => true end.

Lemma increasing_value f a b : is_increasing f = true -> domain f a -> domain f b -> a <= b ->
  elementary_value f a <= elementary_value f b.
Proof.
  intros F A B [L| ->]; [|lra]. pose proof (ln_positive 2 ltac:(lra)).
  pose proof (ln_positive 10 ltac:(lra)).
  destruct f; try easy; cbn in *;
    auto using Rlt_le, Rle_refl, exp_increasing, ln_increasing, atan_increasing, sinh_lt, sqrt_le_1_alt.
  - apply Rlt_le, exp_increasing. nra.
  - unfold expm1. apply exp_increasing in L. lra.
  - apply Rmult_le_compat_r; auto using Rlt_le, Rinv_0_lt_compat, ln_increasing.
  - apply Rmult_le_compat_r; auto using Rlt_le, Rinv_0_lt_compat, ln_increasing.
  - apply Rlt_le, ln_increasing; lra.
  - apply asin_increasing; lra.
  - enough (0 * (b - a) <= tanh b - tanh a) by lra.
    apply (grows_by tanh (fun c => 1 - tanh c * tanh c)); [lra|]. intros c _.
    pose proof (tanh_bound c). split; [apply derives_tanh|nra].
  - apply Rnot_lt_le. intros C%cube_increasing. rewrite !cbrt_cubed in C. lra.
Qed.
