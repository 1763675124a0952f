(** Why3's terms and formulas without binders or definitions, shared by structure.

    A quantifier's variables are constants of its own. They stand for values at which the body is
    false, if there are any, so that the body is equivalent to the whole. *)

open Why3

type t = private { id : int; head : head; operands : t list; ty : Ty.ty option }

and head =
  | Known of Symbol.t
  | Other of Term.lsymbol
  | Fresh of string
  | Number of Formula.term
  | Constructor of Term.lsymbol
  | Field of Term.lsymbol * int  (** of a constructor *)
  | Built_by of Term.lsymbol
  | Lambda of (t -> t)
  | Apply
  | Valued  (** the first operand, a finite float whose value is the second *)
  | Equal | If | Not
  | And  (** of any number of operands *)
  | Forall of t list * (t list -> t)  (** its variables, and its instances *)

val make : head -> t list -> Ty.ty option -> t
(** A [Fresh], [Lambda] or [Forall] node is new each time. *)

val negate : t -> t
val conjoin : t list -> t
val disjoin : t list -> t

val is_same_head : head -> head -> bool
val is_uninterpreted : t -> bool

val parts : ?enter:(t -> bool) -> t list -> t list
(** The distinct nodes under these, themselves included. *)

val replace : t -> t -> t -> t
(** [replace old by] is a function with a memory, to apply to many nodes. *)
