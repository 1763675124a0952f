(** A goal with the hypotheses that bear on it, as a [statement]. *)

type hypothesis

(** Those of the context that can be read, and the facts about all variables met so far. *)
val hypotheses : Reading.t -> Environ.env -> hypothesis list

(** Those that share a variable with the goal, directly or through others; and the rest. *)
val relevant :
  Reading.t -> Reading.proposition -> hypothesis list -> hypothesis list * hypothesis list

type t = {
  statement : Constr.t;
  values : Constr.t;  (** the table of the terms that the names stand for *)
  conclude : Constr.t -> Constr.t;  (** from a proof of [always statement], one of the goal *)
}

val create : Reading.t -> hypothesis list -> Reading.proposition -> t
