(** Terms and formulas of Ulpine's language. Terms are shared by structure; formulas are in negation
    normal form, with no constant inside them. *)

type format = { name : string; largest : string; beyond : string (** the next power of two *) }

type grid = Floating of format | Fixed of int

type term = private { id : int; shape : shape }

and shape =
  | Constant of string  (** equal numbers have one spelling *)
  | Variable of int * string  (** an identity, and a name to start from *)
  | Negate of term
  | Abs of term
  | Call of string * term  (** sqrt, or an elementary function *)
  | Pi
  | Round of grid * string * term  (** with a direction *)
  | Binary of char * term * term

val make : shape -> term
val operands : term -> term list
val number : Why3.Number.real_value -> term
val integer : int -> term

type atom = At_most of term * term | Equal of term * term | Integer of term

type t = private Literal of bool * atom | All of t list | Any of t list

val truth : t
val falsity : t
val atom : atom -> t
val at_most : term -> term -> t
val less : term -> term -> t
val negate : t -> t
val all : t list -> t
val any : t list -> t
val implies : t -> t -> t

val terms : t -> term list
(** The subterms of all the atoms, operands first. *)

val variables : t -> term list

val sequent : t list -> t -> t list * t
(** Simplifies hypotheses and their conclusion by the literals among the hypotheses. *)

val is_absurd : t -> bool
(** Whether its literals are seen to contradict each other. *)
