(** The variables that stand for the nodes that have no meaning in a script. A member of a type
    that is not one of numbers is some real, which only equality looks at. *)

type t

val create : Why3.Decl.known_map -> t
val flag : Node.t -> Formula.t
val real : t -> Node.t -> Formula.term
val floating : t -> Formula.format -> Node.t -> Ieee.t

val rank : t -> Why3.Term.lsymbol -> int option
(** Of a constructor, if none of its type has an argument. *)

val facts : t -> Formula.t -> Formula.t list
(** What their types say of the variables of the formula. *)
