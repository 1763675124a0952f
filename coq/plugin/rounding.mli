(** Flocq's radices, formats and directions, however they are written. *)

val is_binary : Unfolding.t -> Constr.t -> bool

(** The [format] whose [exponent_function] is convertible with the term. *)
val format : Unfolding.t -> Constr.t -> Constr.t option

(** The [direction] whose [integer_rounding] is convertible with the term. *)
val direction : Unfolding.t -> Constr.t -> Constr.t option

(** The value of an exponent, if a script can hold it. *)
val exponent : Unfolding.t -> Constr.t -> Z.t option
