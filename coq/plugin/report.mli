(** Says why a result is not a proof, in the goal's own terms. *)

val explain : Environ.env -> Evd.evar_map -> Reading.t -> Problem.t -> Script.t -> Json.t -> Pp.t
