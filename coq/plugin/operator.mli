(** The functions and relations that a statement shows as they are. *)

type t =
  | Unary of Constr.t  (** a constructor of [unary], applied *)
  | Pi of Constr.t
  | Binary of Constr.t
  | Comparison of { upward : bool; strict : bool }
  | Connective of Constr.t
  | Negation
  | Equality
  | Integer
  | Power
  | Round
  | Ulp
  | Format
  | Choice

(** Each with the global that it stands for. *)
val all : (Constr.t * t) list Lazy.t

val find : Constr.t -> t option

(** The value of a function of the library, with only that function unfolded. *)
val unfolded : string -> Constr.t list -> Constr.t
