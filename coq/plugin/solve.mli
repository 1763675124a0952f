(** The tactics. *)

(** Closes the goal. *)
val close : unit -> unit Proofview.tactic

(** Adds a proved range of a real term to the context. *)
val enclose : EConstr.t -> Tactypes.intro_pattern option -> unit Proofview.tactic
