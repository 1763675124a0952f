(** The elementary functions, and their domains. *)
From Ulpine Require Export Dyadic Functions.

(** A root is a term of another kind, but it has a series like the others. *)
Inductive elementary :=
| Exp | Exp2 | Expm1 | Log | Log2 | Log10 | Log1p | Sin | Cos | Tan | Asin | Acos | Atan
| Sinh | Cosh | Tanh | Cbrt | Pi | Sqrt.

Scheme Equality for elementary.

Definition elementary_value f x :=
  match f with
  | Exp => exp x
  | Exp2 => exp2 x
  | Expm1 => expm1 x
  | Log => ln x
  | Log2 => log2 x
  | Log10 => log10 x
  | Log1p => log1p x
  | Sin => sin x
  | Cos => cos x
  | Tan => tan x
  | Asin => asin x
  | Acos => acos x
  | Atan => atan x
  | Sinh => sinh x
  | Cosh => cosh x
  | Tanh => tanh x
  | Cbrt => cbrt x
  | Pi => PI
  | Sqrt => sqrt x
  end.

Definition domain f x :=
  match f with
  | Log | Log2 | Log10 => 0 < x
  | Log1p => 0 < 1 + x
  | Tan => cos x <> 0
  | Asin | Acos => -1 <= x <= 1
  | Sqrt => 0 <= x
  | _ => True
  end.
