(** The functions that a statement may mention, beyond those of Coq and Flocq. *)
From Coq Require Import Reals.
From Coq Require ClassicalDedekindReals.
Local Open Scope R_scope.

Definition exp2 x := Rpower 2 x.
Definition expm1 x := exp x - 1.
Definition log2 x := ln x / ln 2.
Definition log10 x := ln x / ln 10.
Definition log1p x := ln (1 + x).

Definition cbrt x :=
  if Rlt_dec 0 x then Rpower x (/ 3) else if Rlt_dec x 0 then - Rpower (- x) (/ 3) else 0.

(** [a] if [P] holds, and else [b]. The reals rest on [sig_not_dec P : {~ ~ P} + {~ P}] already. *)
Definition Rif (P : Prop) (a b : R) := if ClassicalDedekindReals.sig_not_dec P then a else b.

Lemma Rif_true (P : Prop) a b : P -> Rif P a b = a.
Proof. unfold Rif. now destruct ClassicalDedekindReals.sig_not_dec. Qed.

Lemma Rif_false (P : Prop) a b : ~ P -> Rif P a b = b.
Proof. unfold Rif. now destruct ClassicalDedekindReals.sig_not_dec. Qed.

Lemma Rif_equivalent (P Q : Prop) a b : (P <-> Q) -> Rif P a b = Rif Q a b.
Proof. unfold Rif. do 2 destruct ClassicalDedekindReals.sig_not_dec; tauto. Qed.
