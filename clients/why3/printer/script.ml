open Formula

let rounding (grid : grid) (direction : string) : string =
  match grid with
  | Floating format -> Printf.sprintf "float<%s,%s>" format.name direction
  | Fixed 0 -> Printf.sprintf "int<%s>" direction
  | Fixed exponent -> Printf.sprintf "fixed<%d,%s>" exponent direction

(* The serial number that ends each name keeps it from all others, and from the language's words. *)
let name (stem : string) (serial : int) : string =
  let is_plain = function 'a' .. 'z' | 'A' .. 'Z' -> true | _ -> false in
  let letters = String.of_seq (Seq.filter is_plain (String.to_seq stem)) in
  Printf.sprintf "%s_%d" (if letters = "" then "v" else letters) serial

(* Writes a definition for each operation, and gives the spelling of each term. *)
let define (out : Format.formatter) (terms : term list) : term -> string =
  let spellings = Hashtbl.create 64 in
  let spell term = Hashtbl.find spellings term.id in
  let add serial term =
    let defined text =
      Format.fprintf out "%s = %s;@\n" (name "t" serial) text;
      name "t" serial
    in
    Hashtbl.add spellings term.id
      (match term.shape with
      | Constant text -> if text.[0] = '-' then "(" ^ text ^ ")" else text
      | Variable (_, stem) -> name stem serial
      | Negate a -> defined ("-" ^ spell a)
      | Abs a -> defined ("|" ^ spell a ^ "|")
      | Pi -> "pi()"
      | Call (name, a) -> defined (name ^ "(" ^ spell a ^ ")")
      | Round (grid, direction, a) -> defined (rounding grid direction ^ "(" ^ spell a ^ ")")
      | Binary (operator, a, b) -> defined (Printf.sprintf "%s %c %s" (spell a) operator (spell b)))
  in
  List.iteri add terms;
  spell

let literal (spell : term -> string) (holds : bool) : atom -> string = function
  | At_most (({ shape = Constant _; _ } as a), b) ->
      spell b ^ (if holds then " >= " else " < ") ^ spell a
  | At_most (a, b) -> spell a ^ (if holds then " <= " else " > ") ^ spell b
  | Equal (a, b) -> spell a ^ (if holds then " = " else " <> ") ^ spell b
  | Integer a -> (if holds then "" else "not ") ^ "@FIX(" ^ spell a ^ ", 0)"

(* A disjunction to prove is written as an implication, so that its last part is the goal. *)
let rec text (spell : term -> string) ~(is_goal : bool) (formula : t) : string =
  let joined symbol parts = "(" ^ String.concat symbol parts ^ ")" in
  match formula with
  | Literal (holds, atom) -> literal spell holds atom
  | All [] -> "0 <= 1"
  | Any [] -> "1 <= 0"
  | All parts -> joined " /\\ " (List.map (text spell ~is_goal) parts)
  | Any parts when is_goal ->
      let last = List.length parts - 1 in
      let part i each = text spell ~is_goal:(i = last) (if i = last then each else negate each) in
      joined " -> " (List.mapi part parts)
  | Any parts -> joined " \\/ " (List.map (text spell ~is_goal) parts)

let print (out : Format.formatter) (hypotheses : t list) (conclusion : t) : unit =
  let seen = Hashtbl.create 64 in
  let is_new term = (not (Hashtbl.mem seen term.id)) && (Hashtbl.add seen term.id (); true) in
  let used = List.concat_map terms (hypotheses @ [ conclusion ]) in
  let spell = define out (List.filter is_new used) in
  Format.fprintf out "{@\n";
  List.iter (Format.fprintf out "  %s ->@\n") (List.map (text spell ~is_goal:false) hypotheses);
  Format.fprintf out "  %s@\n}@." (text spell ~is_goal:true conclusion)
