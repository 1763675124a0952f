(** Exact numbers, between scripts and the type [constant]. *)

(** A [constant] in normal form, as a term of a script. *)
val write : Constr.t -> string

(** The real that a result writes as ["3"], ["-3b-5"] or ["1/3"]. Raises [Failure] on other text. *)
val read : string -> Constr.t
