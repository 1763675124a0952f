type t = Atom of string | String of string | Array of t list | Object of (string * t) list

let deepest = 64

let parse text =
  let at = ref 0 in
  let peek () = if !at < String.length text then text.[!at] else failwith "JSON ends early" in
  let next () =
    let c = peek () in
    incr at;
    c
  in
  let rec skip wanted = if wanted (peek ()) then (incr at; skip wanted) in
  let takes c =
    skip (String.contains " \t\r\n");
    peek () = c && next () = c
  in
  let expect c = if not (takes c) then failwith "malformed JSON" in
  let rec characters out =
    match next () with
    | '"' -> Buffer.contents out
    | c ->
      (match if c = '\\' then Some (next ()) else None with
      | None -> Buffer.add_char out c
      | Some ('n' | 'r' | 't') -> Buffer.add_char out ' '
      | Some escaped -> Buffer.add_char out escaped);
      characters out
  in
  let sequence closing item =
    let rec after found =
      let found = item () :: found in
      if takes ',' then after found else (expect closing; List.rev found)
    in
    if takes closing then [] else after []
  in
  let rec value depth () =
    if depth > deepest then failwith "JSON is nested too deeply"
    else if takes '"' then String (characters (Buffer.create 16))
    else if takes '[' then Array (sequence ']' (value (depth + 1)))
    else if takes '{' then Object (sequence '}' (field (depth + 1)))
    else
      let start = !at in
      skip (fun c -> not (String.contains ",]} \t\r\n" c));
      Atom (String.sub text start (!at - start))
  and field depth () =
    expect '"';
    let name = characters (Buffer.create 16) in
    expect ':';
    (name, value depth ())
  in
  value 0 ()

let string = function String text -> Some text | _ -> None
let elements = function Array values -> values | _ -> []
let members = function Object fields -> fields | _ -> []
let member name value = Option.default (Atom "null") (List.assoc_opt name (members value))
