(** What a script can say of a node. *)

type t

val create : Unknowns.t -> t
val formula : t -> Node.t -> Bracket.t

val assume : t -> Node.t -> Formula.t
(** A consequence of the hypothesis, which counts as true from now on. *)
