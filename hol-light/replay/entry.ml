(* What certificates and their users call. *)

module Ulpine = struct

(* Proves the quoted statement by replaying a proof text, or fails. *)
let certify_by certify words (quotation : unit -> term) (text : string) : thm =
  match certify (Ulpine_statement.read_using words quotation) text with
    theorem -> Ulpine_arithmetic.forget (); theorem
  | exception failure -> Ulpine_arithmetic.forget (); raise failure

(* Stands in for `parse_term` around a statement that has many names. *)
let parse_large = Ulpine_quotation.parse

let certify_1 = certify_by Ulpine_format_1.certify []

(* Loads Library/transc.ml and the theory of functions, as a certificate does that needs them. *)
let load_functions () = ignore(Ulpine_functions.loaded ())

(* `words` are the functions and selections that the certificate mentions. *)
let certify_2_using words =
  if exists Ulpine_functions.is_name words then load_functions ();
  certify_by Ulpine_format_2.certify words

let certify_2 = certify_2_using []

let loaded : thm option ref = ref None

let execute source =
  Toploop.execute_phrase false Format.std_formatter
    (!Toploop.parse_toplevel_phrase (Lexing.from_string source))

(* Loads a certificate and returns the theorem that it binds to `certified`. HOL Light's own `loadt`
   carries on after a failure, with the previous certificate's theorem still bound; this fails. It
   also fails if the theorem has hypotheses, or if the file adds an axiom. *)
let load path =
  let axioms_before = List.length(axioms ()) in
  loaded := None;
  ignore(execute "let certified = ();;");
  let complete =
    Toploop.use_silently Format.std_formatter path &&
    (try execute "Ulpine.loaded := Some certified;;" with Typecore.Error(_,_,_) -> false) in
  match !loaded with
    Some theorem when complete ->
      if hyp theorem <> [] then failwith "Ulpine: the theorem has hypotheses"
      else if List.length(axioms ()) <> axioms_before then failwith "Ulpine: the file adds an axiom"
      else theorem
  | _ -> failwith "Ulpine: the file does not prove `certified`"

end;;
