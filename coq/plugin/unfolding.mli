(** Sees through definitions, as far as what the tactic knows, or what is [Opaque]. *)

type t

val create : Environ.env -> Evd.evar_map -> t

(** How many nodes the unfolded terms may have in all, from now on. Past that, terms are left as
    they are: a recursion may be very long, and a chain of [let] may double at each link. *)
val allow : t -> int -> unit

(** A real term or a proposition, with its head unfolded. *)
val expose : t -> Constr.t -> Constr.t

(** The same for an integer or another argument, whose arithmetic is kept too. *)
val expose_argument : t -> Constr.t -> Constr.t

(** Whether the head of a term is a function that the tactic knows. *)
val is_known : Constr.t -> bool

(** The value of a term of type [Z], if it computes. *)
val integer : t -> Constr.t -> Z.t option

val convertible : t -> Constr.t -> Constr.t -> bool
val reducer : t -> Spelling.reducer
