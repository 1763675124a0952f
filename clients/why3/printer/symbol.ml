open Why3

type relation = Below | At_most | Same

type test = Finite | Infinite | Nan | Zero | Integral | Positive | Negative

type operation =
  | Add | Sub | Mul | Div | Fma | Root | Opposite | Magnitude
  | To_integral | Of_int | Convert | Min | Max | Plus_zero

type t =
  | Arithmetic of char
  | Negate | Inverse | Abs | Sqrt
  | Identity
  | Power
  | Real_power
  | Quotient of { is_euclidean : bool }
  | Remainder of { is_euclidean : bool }
  | To_integer of string
  | Truncate_at
  | Compare of relation
  | Direction of string
  | Round of Formula.format
  | Value of Formula.format
  | Operation of Formula.format * operation
  | Test of test
  | Compare_floats of relation
  | To_real | To_int

let binary32 : Formula.format = { name = "ieee_32"; largest = "16777215b104"; beyond = "1b128" }

let binary64 : Formula.format =
  { name = "ieee_64"; largest = "9007199254740991b971"; beyond = "1b1024" }

let ring : (string * t) list =
  [ ("infix +", Arithmetic '+'); ("infix -", Arithmetic '-'); ("infix *", Arithmetic '*');
    ("prefix -", Negate); ("infix <", Compare Below); ("infix <=", Compare At_most) ]

let division (is_euclidean : bool) : (string * t) list =
  [ ("div", Quotient { is_euclidean }); ("mod", Remainder { is_euclidean }) ]

let all_directions : string list = [ "ne"; "na"; "up"; "dn"; "zr" ]

let rank (direction : string) : int =
  List.assoc direction (List.mapi (fun i each -> (each, i)) all_directions)

let directions (names : string list) : (string * t) list =
  List.map2 (fun name each -> (name, Direction each)) names all_directions

let ieee (format : Formula.format) : (string * t) list =
  List.map
    (fun (name, operation) -> (name, Operation (format, operation)))
    [ ("add", Add); ("sub", Sub); ("mul", Mul); ("div", Div); ("fma", Fma); ("sqrt", Root);
      ("neg", Opposite); ("abs", Magnitude); ("roundToIntegral", To_integral); ("of_int", Of_int);
      ("min", Min); ("max", Max); ("zeroF", Plus_zero) ]
  @ [ ("round", Round format); ("t'real", To_real); ("to_int", To_int);
      ("lt", Compare_floats Below); ("le", Compare_floats At_most); ("eq", Compare_floats Same);
      ("t'isFinite", Test Finite); ("is_infinite", Test Infinite); ("is_nan", Test Nan);
      ("is_zero", Test Zero); ("is_int", Test Integral); ("is_positive", Test Positive);
      ("is_negative", Test Negative) ]

let floating (format : Formula.format) : (string * t) list =
  [ ("round", Round format); ("value", Value format) ]

let theories : (string * (string * t) list) list =
  [ ("int.Int", ring);
    ("int.Abs", [ ("abs", Abs) ]);
    ("int.Power", [ ("power", Power) ]);
    ("int.ComputerDivision", division false);
    ("int.EuclideanDivision", division true);
    ("real.Real", ("infix /", Arithmetic '/') :: ("inv", Inverse) :: ring);
    ("real.Abs", [ ("abs", Abs) ]);
    ("real.Square", [ ("sqrt", Sqrt) ]);
    ("real.FromInt", [ ("from_int", Identity) ]);
    ("real.PowerInt", [ ("power", Power) ]);
    ("real.PowerReal", [ ("pow", Real_power) ]);
    ("real.Truncate",
     [ ("truncate", To_integer "zr"); ("floor", To_integer "dn"); ("ceil", To_integer "up") ]);
    ("mach.fxp.Fxp", [ ("trunc_at", Truncate_at) ]);
    ("floating_point.Rounding",
     directions [ "NearestTiesToEven"; "NearestTiesToAway"; "Up"; "Down"; "ToZero" ]);
    ("floating_point.Single", floating binary32);
    ("floating_point.SingleFull", floating binary32);
    ("floating_point.Double", floating binary64);
    ("floating_point.DoubleFull", floating binary64);
    ("floating_point.DoubleMultiRounding", floating binary64);
    ("ieee_float.RoundingMode", directions [ "RNE"; "RNA"; "RTP"; "RTN"; "RTZ" ]);
    ("ieee_float.Float32", ieee binary32);
    ("ieee_float.Float64", ieee binary64);
    ("ieee_float.FloatConverter",
     [ ("to_float32", Operation (binary32, Convert));
       ("to_float64", Operation (binary64, Convert)) ]) ]

(* The theory that declares it and its name there, unless that is in the file being proved. *)
let origin (ident : Ident.ident) : (string * string) option =
  match Theory.restore_path ident with
  | [], _, _ | (exception Not_found) -> None
  | file, theory, name -> Some (String.concat "." (file @ [ theory ]), String.concat "." name)

let is_from_library (ident : Ident.ident) : bool = origin ident <> None

let find (symbol : Term.lsymbol) : t option =
  Option.bind (origin symbol.ls_name) (fun (theory, name) ->
      Option.bind (List.assoc_opt theory theories) (List.assoc_opt name))

let elementary (symbol : Term.lsymbol) : string option =
  match origin symbol.ls_name with
  | Some ("real.ExpLog", (("exp" | "log") as name))
  | Some ("real.Trigonometry", (("sin" | "cos" | "atan" | "pi") as name)) -> Some name
  | _ -> None

let format_of (ty : Ty.ty) : Formula.format option =
  match ty.ty_node with
  | Tyvar _ -> None
  | Tyapp (symbol, _) -> (
      match origin symbol.ts_name with
      | Some ("ieee_float.Float32", "t") -> Some binary32
      | Some ("ieee_float.Float64", "t") -> Some binary64
      | _ -> None)
