(** Registers the printer "ulpine". If its script is true, so is the task. *)
