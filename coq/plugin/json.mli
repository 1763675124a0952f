(** As much of JSON as a result needs. *)

type t =
  | Atom of string  (** a number, [true], [false] or [null], as written *)
  | String of string
  | Array of t list
  | Object of (string * t) list

(** Raises [Failure] on malformed text. *)
val parse : string -> t

(** [null] if there is no such member. *)
val member : string -> t -> t

(** These take what has another type as absent. *)

val string : t -> string option
val elements : t -> t list
val members : t -> (string * t) list
