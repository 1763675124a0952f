(** What a script can say of a formula of Why3's: one formula that implies it, and one that it
    implies. A goal is replaced by the first and a hypothesis by the second. *)

type t = { sure : Formula.t; maybe : Formula.t }

val exactly : Formula.t -> t

val guarded : Formula.t -> Formula.t -> t
(** The second formula, which is the right one only where the first holds. *)

val negate : t -> t
val all : t list -> t

val cases : (t * t) list -> t
(** Conditions of which one at least holds, each with what the whole is equivalent to then. *)
