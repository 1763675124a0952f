(** Runs a program on pipes. Neither it nor its children outlive the call, however that ends,
    and even if Coq is killed. *)

type outcome =
  | Finished of { output : string; errors : string }
  | Not_started of string  (** with the reason *)
  | Too_slow
  | Too_verbose

val run : string list -> input:string -> seconds:float -> outcome
