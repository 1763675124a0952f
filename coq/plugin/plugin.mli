(** Declares the tactics [ulpine] and [ulpine_intro], when it is loaded. *)
