(** The text of a script. *)

val print : Format.formatter -> Formula.t list -> Formula.t -> unit
(** Hypotheses, then their conclusion. *)
