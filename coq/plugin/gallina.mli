(** Building and taking apart terms of Coq's library and of Ulpine's. *)

(** [make "Statement.Name" arguments]. A path that starts with neither Coq nor Flocq is Ulpine's. *)
val make : string -> Constr.t list -> Constr.t

(** Whether the term is the global of that path. *)
val is : string -> Constr.t -> bool

(** The constructors of an inductive type. *)
val constructors : string -> Constr.t list

(** The name of the constructor at the head, or else [""]; and the arguments. *)
val shape : Constr.t -> string * Constr.t list

val reals : unit -> Constr.t
val boolean : bool -> Constr.t
val list : Constr.t -> Constr.t list -> Constr.t
val positive : Z.t -> Constr.t
val integer : Z.t -> Constr.t

(** These take the type first. *)

val equation : Constr.t -> Constr.t -> Constr.t -> Constr.t
val reflexivity : Constr.t -> Constr.t -> Constr.t

(** [test = true], and its proof if the test computes. *)

val is_true : Constr.t -> Constr.t
val evidently_true : unit -> Constr.t

(** The index of a name. *)
val id : int -> Constr.t

(** A [table] of that type, from its entries. *)
val table : Constr.t -> (int * Constr.t) list -> Constr.t

(** With the existential variables that have a value replaced by it. *)
val plain : Evd.evar_map -> EConstr.t -> Constr.t

(** The items of a list in normal form. *)
val items : Constr.t -> Constr.t list

(** The value of a [Z] or a [positive], if [reduce] brings out each of its constructors. *)
val numeral : ?reduce:(Constr.t -> Constr.t) -> Constr.t -> Z.t option
