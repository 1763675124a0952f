(** The script of a statement in normal form. The name [i] is [v<i>], and an atom has a line. *)

type subject =
  | Value of Constr.t  (** an [expression] *)
  | Relative_error of Constr.t * Constr.t

type atom = { tree : Constr.t; subject : subject option  (** what a result's range is about *) }
type t = { text : string; atoms : (int * atom) list  (** by line, from zero *) }

(** With [asking], the final conclusion is a range, and is written with a [?]. *)
val write : asking:bool -> Constr.t -> t

(** The index of a name of the script. *)
val index : string -> int option
