(** A floating-point datum, which may be infinite or NaN, as a real term and what is known of it.
    The term is rounded with no limit on the exponent. *)

type t = {
  format : Formula.format;
  value : Formula.term;
  finite : Formula.t;  (** implies that it is finite, and equal to [value] *)
  ordered : Formula.t;  (** implies that it is [value], or the infinity that [value] overflows to *)
  number : Formula.t;  (** holds if it is not NaN *)
  above : Formula.t;  (** holds if it is plus infinity *)
  below : Formula.t;  (** holds if it is minus infinity *)
  doubt : Formula.t;  (** holds if it is finite though [finite] fails *)
  is_clamped : bool;  (** each infinity has one [value], the power of two past the format's end *)
}

val unknown : Formula.format -> Formula.term -> is_nan:Formula.t -> t
(** The term has to be a number of the format, or that power of two with either sign. *)

val literal : Formula.format -> Formula.term -> t

val valued : Formula.format -> Formula.term -> guard:Formula.t -> t
(** A finite number, which is the term where the guard holds. *)

val rounded : Formula.format -> string -> Formula.term -> guard:Formula.t -> t
(** The term rounded in a direction where the guard holds, and anything elsewhere. *)

val negate : t -> t
val abs : t -> t
val add : string -> t -> t -> t
val multiply : string -> t -> t -> t
val divide : string -> t -> t -> t
val fma : string -> t -> t -> t -> t
val sqrt : string -> t -> t
val to_integral : string -> t -> t

val relate : Symbol.relation -> Formula.term -> Formula.term -> Formula.t
val compare : Symbol.relation -> t -> t -> Bracket.t

val identical : t -> t -> Bracket.t
(** Why3's equality, for which the two zeros differ and a NaN is itself. *)

val test : Symbol.test -> t -> itself:Formula.t -> Bracket.t
(** [itself] is an unknown that stands for the result, for the sign of a zero or of a NaN. *)
