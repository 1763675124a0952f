(** The symbols of Why3's library that have a meaning in a script. *)

type relation = Below | At_most | Same

type test = Finite | Infinite | Nan | Zero | Integral | Positive | Negative

(** Those of ieee_float whose result is a floating-point number. *)
type operation =
  | Add | Sub | Mul | Div | Fma | Root | Opposite | Magnitude
  | To_integral | Of_int | Convert | Min | Max | Plus_zero

type t =
  | Arithmetic of char
  | Negate | Inverse | Abs | Sqrt
  | Identity  (** from a type of numbers into a wider one *)
  | Power  (** to an integer *)
  | Real_power
  | Quotient of { is_euclidean : bool }
  | Remainder of { is_euclidean : bool }
  | To_integer of string  (** with a direction *)
  | Truncate_at
  | Compare of relation
  | Direction of string
  | Round of Formula.format
  | Value of Formula.format  (** of floating_point: any number of the format *)
  | Operation of Formula.format * operation
  | Test of test
  | Compare_floats of relation
  | To_real | To_int

val find : Why3.Term.lsymbol -> t option

val elementary : Why3.Term.lsymbol -> string option
(** Its name in a script. [find] passes over these, so that their axioms still get instances. *)

val format_of : Why3.Ty.ty -> Formula.format option
(** For the types of ieee_float. *)

val is_from_library : Why3.Ident.ident -> bool

val rank : string -> int
(** Of one of the five directions, from 0. *)
