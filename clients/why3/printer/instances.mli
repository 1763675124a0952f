(** Instances of universal hypotheses. A trigger is an application of an uninterpreted symbol that
    has all the variables. There is one round, so an instance triggers nothing. *)

val find : Node.t list -> Node.t list -> Node.t list
(** [find hypotheses roots] matches the triggers of the hypotheses with the terms of the roots. *)
