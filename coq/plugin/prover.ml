open Gallina

type answer = { result : Json.t; certificate : Constr.t option }

let timeout = Goptions.declare_nat_option_and_ref ~depr:false ~key:[ "Ulpine"; "Timeout" ] ~value:60

(* The program stops itself 2 s after 110% of its timeout. *)
let patience seconds = (1.1 *. float seconds) +. 3.

let command = [ "ulpine"; "prove"; "-"; "--json"; "--coq"; "/dev/stdout" ]
let quoted_bytes = 1000
let fail format = Printf.ksprintf (fun message -> CErrors.user_err (Pp.strbrk message)) format

let packed digits =
  let byte_type, _ = Constr.destInd (make "Coq.Init.Byte.byte" []) in
  let byte i = Constr.mkConstruct (byte_type, 1 + Char.code digits.[i]) in
  let rec before last rest =
    if last = 0 then rest
    else if last < 16 then before (last - 1) (make "Format1.Ulpine_byte" [ byte (last - 1); rest ])
    else
      let block = List.init 16 (fun i -> byte (last - 16 + i)) in
      before (last - 16) (make "Format1.Ulpine_block" (block @ [ rest ]))
  in
  before (String.length digits) (make "Format1.Ulpine_empty" [])

(* Only the data is taken from the text, and the format in which to decode it. *)
let certificate_of text =
  let rec parts = function
    | before :: digits :: rest when String.ends_with ~suffix:"Ulpine_part " before ->
      make "Format1.Ulpine_part" [ packed digits; parts rest ]
    | _ :: rest -> parts rest
    | [] -> make "Format1.Ulpine_end" []
  in
  let decoded format =
    let data = parts (String.split_on_char '"' text) in
    let numbers = make "Format1.Ulpine_internal.numbers" [ data ] in
    make (Printf.sprintf "Decode%d.decode" format) [ boolean true; numbers ]
  in
  let is_imported format =
    CString.string_contains ~where:text ~what:(Printf.sprintf "Import Format%d." format)
  in
  Option.map decoded (List.find_opt is_imported [ 1; 2 ])

let ask script =
  let seconds = timeout () in
  let words = command @ [ "--timeout"; string_of_int seconds ] in
  match Process.run words ~input:script ~seconds:(patience seconds) with
  | Not_started reason -> fail "Cannot run the program ulpine: %s. It must be on the PATH." reason
  | Too_slow -> fail "The program ulpine did not answer within %d s." seconds
  | Too_verbose -> fail "The program ulpine wrote too much."
  | Finished { output; errors } -> (
    let lines = String.split_on_char '\n' output in
    match Json.parse (List.find (String.starts_with ~prefix:"{") lines) with
    | result ->
      let is_proved = Json.member "status" result = String "proved" in
      { result; certificate = (if is_proved then certificate_of output else None) }
    | exception (Not_found | Failure _) ->
      let start = String.sub errors 0 (min quoted_bytes (String.length errors)) in
      fail "The program ulpine gave no result. %s" (String.trim start))
