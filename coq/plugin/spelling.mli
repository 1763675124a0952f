(** The lemmas of [Spellings.Rules], applied to terms. *)

(** The globals that their left sides mention. *)
val heads : Constr.t list Lazy.t

type reducer = {
  expose : Environ.env -> Constr.t -> Constr.t;  (** unfolds a term as far as the [heads] *)
  compute : Constr.t -> Constr.t;  (** to its weak head normal form *)
}

(** The first other spelling of a term or of a proposition, with the proof that they agree. *)
val rewrite : Environ.env -> reducer -> Constr.t -> (Constr.t * Constr.t) option

(** The propositions that hold of a variable, with their proofs. *)
val facts : Environ.env -> reducer -> Constr.t -> (Constr.t * Constr.t) list
