(** Interval arithmetic at [p] bits. *)
From Ulpine Require Export Interval.

Section Precision.

Variable p : Z.

Definition plus_at I J := outward p (plus I J).
Definition minus_at I J := outward p (minus I J).
Definition product_at I J := outward p (product I J).
Definition quotient_at I J := outward p (quotient p I J).
Definition root_at I := outward p (square_root p I).

Lemma inside_plus_at I J x y : inside I x -> inside J y -> inside (plus_at I J) (x + y).
Proof. unfold plus_at. auto with inside. Qed.

Lemma inside_minus_at I J x y : inside I x -> inside J y -> inside (minus_at I J) (x - y).
Proof. unfold minus_at. auto with inside. Qed.

Lemma inside_product_at I J x y : inside I x -> inside J y -> inside (product_at I J) (x * y).
Proof. unfold product_at. auto with inside. Qed.

Lemma inside_quotient_at I J x y : y <> 0 -> inside I x -> inside J y -> inside (quotient_at I J) (x / y).
Proof. unfold quotient_at. auto with inside. Qed.

Lemma inside_root_at I x : inside I x -> inside (root_at I) (sqrt x).
Proof. unfold root_at. auto with inside. Qed.

End Precision.

#[export] Hint Resolve inside_plus_at inside_minus_at inside_product_at inside_quotient_at inside_root_at
  : inside.
#[export] Hint Opaque plus_at minus_at product_at quotient_at root_at : inside.

Definition whole_number n := point (Dyadic n 0).

Lemma inside_whole_number n : inside (whole_number n) (IZR n).
Proof. apply inside_point. unfold real. cbn. ring. Qed.

#[export] Hint Resolve inside_whole_number : inside.
#[export] Hint Opaque whole_number : inside.

Definition is_finite I := match I with Interval (Some _) (Some _) => true | _ => false end.

(** * The lesser and the greater of two *)

Definition minimum I J := Interval (lower (hull I J)) (upper (meet I J)).
Definition maximum I J := Interval (lower (meet I J)) (upper (hull I J)).

Lemma inside_minimum I J x y : inside I x -> inside J y -> inside (minimum I J) (Rmin x y).
Proof.
  intros X Y. split; [apply (inside_hull I J), Rmin_case; auto|].
  pose proof (Rmin_l x y). pose proof (Rmin_r x y). destruct X as [_ X], Y as [_ Y].
  cbn [minimum meet upper]. destruct upper_leb; [destruct (upper I)|destruct (upper J)]; cbn in *; lra.
Qed.

Lemma inside_maximum I J x y : inside I x -> inside J y -> inside (maximum I J) (Rmax x y).
Proof.
  intros X Y. split; [|apply (inside_hull I J), Rmax_case; auto].
  pose proof (Rmax_l x y). pose proof (Rmax_r x y). destruct X as [X _], Y as [Y _].
  cbn [maximum meet lower]. destruct lower_leb; [destruct (lower J)|destruct (lower I)]; cbn in *; lra.
Qed.

#[export] Hint Resolve inside_minimum inside_maximum : inside.
#[export] Hint Opaque minimum maximum : inside.

Definition precedes I J := match upper I, lower J with Some h, Some l => leb h l | _, _ => false end.

Lemma precedes_inside I J x y : precedes I J = true -> inside I x -> inside J y -> x <= y.
Proof. unfold precedes. by_ends. Qed.
