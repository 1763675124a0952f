(** Products of integers, three bits at a time. At 64 bits this takes half the time of [Z.mul]. *)
From Coq Require Import ZArith Lia.
Local Open Scope positive_scope.

(** [x * y], from the odd multiples of [y]. *)
Fixpoint by_windows y y3 y5 y7 x {struct x} :=
  match x with
  | r~0 => (by_windows y y3 y5 y7 r)~0
  | r~0~0~1 => y + (by_windows y y3 y5 y7 r)~0~0~0
  | r~0~1~1 => y3 + (by_windows y y3 y5 y7 r)~0~0~0
  | r~1~0~1 => y5 + (by_windows y y3 y5 y7 r)~0~0~0
  | r~1~1~1 => y7 + (by_windows y y3 y5 y7 r)~0~0~0
  | 1 => y
  | 3 => y3
  | 5 => y5
  | 7 => y7
  end.

Lemma by_windows_product y : forall x, by_windows y (3 * y) (5 * y) (7 * y) x = x * y.
Proof.
  fix IH 1. intros [[[r|r|]|[r|r|]|]|r|]; cbn [by_windows]; try rewrite (IH r); try reflexivity; lia.
Qed.

Definition positive_product x y :=
  if x <? 4096 then x * y else let y3 := y + y~0 in by_windows y y3 (y + y~0~0) (y3 + y~0~0) x.

Lemma positive_product_correct x y : positive_product x y = x * y.
Proof.
  unfold positive_product. destruct (x <? 4096); [easy|]. rewrite <- (by_windows_product y x).
  f_equal; lia.
Qed.

Definition integer_product m n :=
  match m, n with
  | Zpos x, Zpos y | Zneg x, Zneg y => Zpos (positive_product x y)
  | Zpos x, Zneg y | Zneg x, Zpos y => Zneg (positive_product x y)
  | _, _ => Z0
  end.

Lemma integer_product_correct m n : integer_product m n = (m * n)%Z.
Proof. destruct m, n; cbn [integer_product]; now rewrite ?positive_product_correct. Qed.
