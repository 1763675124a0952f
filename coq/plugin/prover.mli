(** Asks the program [ulpine], which is not trusted. *)

type answer = {
  result : Json.t;
  certificate : Constr.t option;  (** of type [certificate], if the script is said to be proved *)
}

(** The seconds of [Set Ulpine Timeout]. *)
val timeout : unit -> int

(** Fails with a message if the program gives no result. *)
val ask : string -> answer
