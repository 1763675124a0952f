open Gallina

type subject = Value of Constr.t | Relative_error of Constr.t * Constr.t
type atom = { tree : Constr.t; subject : subject option }
type t = { text : string; atoms : (int * atom) list }

let add = Buffer.add_string
let printf = Printf.bprintf
let word term = String.lowercase_ascii (fst (shape term))
let integer out n = add out (Z.to_string (Option.get (numeral n)))
let constant out c = add out (Number.write c)

let index name =
  if String.starts_with ~prefix:"v" name then int_of_string_opt (Str.string_after name 1) else None

let rounding out (format, direction) =
  match shape format with
  | "Fixed", [ e ] -> printf out "fixed<%a,%s>" integer e direction
  | "Floating", [ p; e ] -> printf out "float<%a,%a,%s>" integer p integer e direction
  | "Unlimited", [ p ] -> printf out "float<%a,%s>" integer p direction
  | _ -> assert false

let rec expression out e =
  match shape e with
  | "Name", [ i ] -> printf out "v%a" integer i
  | "Literal", [ c ] -> constant out c
  | "UnaryOf", [ o; a ] -> (
    match shape o with
    | "Negate", [] -> printf out "(-%a)" expression a
    | "Absolute", [] -> printf out "(|%a|)" expression a
    | "Root", [] -> printf out "sqrt(%a)" expression a
    | "Round", [ f; d ] -> printf out "%a(%a)" rounding (f, word d) expression a
    | "Ulp", [ f ] -> printf out "ulp(%a, %a)" rounding (f, "ne") expression a
    | "Elementary", [ f ] when word f = "pi" -> add out "pi()"
    | "Elementary", [ f ] -> printf out "%s(%a)" (word f) expression a
    | _ -> assert false)
  | "BinaryOf", [ o; a; b ] ->
    let before, between =
      List.assoc (word o)
        [
          ("add", ("", " +"));
          ("subtract", ("", " -"));
          ("multiply", ("", " *"));
          ("divide", ("", " /"));
          ("minimum", ("min", ","));
          ("maximum", ("max", ","));
        ]
    in
    printf out "%s(%a%s %a)" before expression a between expression b
  | "ChoiceOf", [ f; a; b ] ->
    printf out "if(%a, %a, %a)" (proposition atom) f expression a expression b
  | _ -> assert false

and atom out f =
  let bound out b = constant out (List.nth (snd (shape b)) 1) in
  match shape f with
  | "ComparisonOf", [ upward; strict; a; b ] ->
    printf out "%a %s%s %a" expression a
      (if word upward = "true" then "<" else ">")
      (if word strict = "true" then "" else "=")
      expression b
  | "AtomOf", [ a ] -> (
    match shape a with
    | "Within", [ _; a; l; h ] -> printf out "%a in [%a, %a]" expression a bound l bound h
    | "Near", [ _; a; b; l; h ] ->
      printf out "%a -/ %a in [%a, %a]" expression a expression b constant l constant h
    | "Equal", [ _; a; b ] -> printf out "%a = %a" expression a expression b
    | "Multiple", [ _; a; k ] -> printf out "@FIX(%a, %a)" expression a integer k
    | "Narrow", [ _; a; k ] -> printf out "@FLT(%a, %a)" expression a integer k
    | _ -> assert false)
  | _ -> assert false

and proposition atom out f =
  match shape f with
  | "NotOf", [ g ] -> printf out "not (%a)" (proposition atom) g
  | "ConnectOf", [ o; g; h ] ->
    let symbol = List.assoc (word o) [ ("and", "/\\"); ("or", "\\/"); ("implies", "->") ] in
    printf out "(%a %s %a)" (proposition atom) g symbol (proposition atom) h
  | _ -> atom out f

let subject f =
  let is_literal e = word e = "literal" in
  let difference a b = Value (make "Statement.BinaryOf" [ make "Terms.Subtract" []; a; b ]) in
  match shape f with
  | "ComparisonOf", [ _; _; a; b ] ->
    Some (if is_literal b then Value a else if is_literal a then Value b else difference a b)
  | _, arguments -> (
    match shape (List.hd arguments) with
    | "Within", _ :: a :: _ -> Some (Value a)
    | "Near", _ :: a :: b :: _ -> Some (Relative_error (a, b))
    | _ -> None)

let write ~asking statement =
  let out = Buffer.create 1024 and atoms = ref [] and line = ref 0 in
  let new_line () =
    add out "\n";
    incr line
  in
  let define entry =
    match shape entry with
    | "pair", [ _; _; i; e ] ->
      printf out "v%a = %a;" integer i expression e;
      new_line ()
    | _ -> assert false
  in
  let listed print out tree =
    new_line ();
    atoms := (!line, { tree; subject = subject tree }) :: !atoms;
    print out tree
  in
  let question out f =
    match subject f with Some (Value a) -> printf out "%a in ?" expression a | _ -> assert false
  in
  let rec conclusion out f =
    match shape f with
    | "ConnectOf", [ o; g; h ] when word o = "implies" ->
      printf out "%a -> " (proposition (listed atom)) g;
      conclusion out h
    | _ -> proposition (listed (if asking then question else atom)) out f
  in
  match shape statement with
  | "Statement", [ _; definitions; _; f ] ->
    List.iter define (items definitions);
    printf out "{ %a }\n" conclusion f;
    { text = Buffer.contents out; atoms = !atoms }
  | _ -> assert false
