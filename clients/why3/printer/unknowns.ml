open Why3
open Formula

type t = { known : Decl.known_map; facts : (int, Formula.t) Hashtbl.t (* by variable *) }

let create (known : Decl.known_map) : t = { known; facts = Hashtbl.create 16 }

let rec stem (node : Node.t) : string =
  match (node.head, node.operands) with
  | Fresh name, _ -> name
  | Other symbol, _ -> symbol.ls_name.id_string
  | Known (Value _), [ operand ] -> stem operand
  | _ -> "v"

let variable (node : Node.t) (prefix : string) : term =
  make (Variable (node.id, prefix ^ stem node))

let flag (node : Node.t) : Formula.t = at_most (integer 0) (variable node "is")

let enumeration (unknowns : t) (ty : Ty.ty option) : Term.lsymbol list =
  match ty with
  | Some { ty_node = Tyapp (symbol, _); _ } ->
      let constructors = List.map fst (Decl.find_constructors unknowns.known symbol) in
      let is_bare (each : Term.lsymbol) = List.length each.ls_args = 0 in
      if List.for_all is_bare constructors then constructors else []
  | _ -> []

let rank (unknowns : t) (constructor : Term.lsymbol) : int option =
  List.mapi (fun i each -> (each, i)) (enumeration unknowns constructor.ls_value)
  |> List.find_opt (fun (each, _) -> Term.ls_equal each constructor)
  |> Option.map snd

let between (low : term) (x : term) (high : term) : Formula.t =
  all [ at_most low x; at_most x high ]

(* A number of the format, up to this magnitude. *)
let of_format (unknowns : t) (format : format) (node : Node.t) (most : string) : term =
  let x = variable node "" and most = make (Constant most) in
  let value = make (Round (Floating format, "ne", x)) in
  Hashtbl.replace unknowns.facts x.id (between (make (Negate most)) value most);
  value

let real (unknowns : t) (node : Node.t) : term =
  let x = variable node "" and whole n = number (Number.real_value n) in
  let having fact =
    Hashtbl.replace unknowns.facts x.id fact;
    x
  in
  match (node.head, node.ty, List.length (enumeration unknowns node.ty)) with
  | Known (Value format), _, _ -> of_format unknowns format node format.largest
  | _, Some ty, _ when Ty.ty_equal ty Ty.ty_int -> having (atom (Integer x))
  | _, Some { ty_node = Tyapp ({ ts_def = Range range; _ }, _); _ }, _ ->
      having (all [ atom (Integer x); between (whole range.ir_lower) x (whole range.ir_upper) ])
  | _, _, 0 -> x
  | _, _, count -> having (all [ atom (Integer x); between (integer 0) x (integer (count - 1)) ])

let floating (unknowns : t) (format : format) (node : Node.t) : Ieee.t =
  Ieee.unknown format (of_format unknowns format node format.beyond)
    ~is_nan:(at_most (integer 0) (variable node "nan"))

let facts (unknowns : t) (formula : Formula.t) : Formula.t list =
  List.filter_map (fun (x : term) -> Hashtbl.find_opt unknowns.facts x.id) (variables formula)
