(** Reads Coq's terms as the trees of [Statement]. A term that is not an operator on its face gets a
    name, which is defined if the term unfolds or has another spelling, and is else a variable. *)

type t

type definition = {
  tree : Constr.t;
  spelling : Constr.t;  (** what the tree evaluates to *)
  equality : Constr.t;  (** proves that the named term is [spelling] *)
}

type name = { term : Constr.t; definition : definition option }

type proposition = {
  formula : Constr.t;  (** the tree *)
  shown : Constr.t;  (** what the tree asserts *)
  link : Constr.t option;  (** proves [stands_for] of the original and [shown], if they differ *)
}

val create : Environ.env -> Evd.evar_map -> t

(** Nothing if no use can be made of it, as a goal or as a hypothesis. *)
val proposition : t -> is_goal:bool -> Constr.t -> proposition option

(** A goal with its head unfolded. *)
val exposed : t -> Constr.t -> Constr.t

(** Names count from 1, and a definition uses only earlier ones. *)
val name : t -> int -> name

val find_name : t -> int -> name option

(** Takes what holds of the variables that were met since the last call, with the proofs. *)
val take_facts : t -> (Constr.t * Constr.t) list
