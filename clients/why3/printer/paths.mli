(** A task as the paths through its program, on each of which a name that a hypothesis defines is
    replaced by its definition. The task holds if every path does. *)

val split : Reading.t -> Reading.t list
