(** From Why3's task to nodes. Definitions that are not recursive are unfolded. *)

type t = {
  library : Node.t list;  (** the axioms and lemmas of other files *)
  hypotheses : Node.t list;
  goal : Node.t;
}

val read : Why3.Task.task -> t
