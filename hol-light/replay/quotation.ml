(* Reads a statement that has many names. HOL Light's `parse_term` searches all the names in scope
   at each symbol. This gives the same term, from the same parser and type checker, but each
   definition and each atom is typed alone, among the names that it mentions. *)

module Ulpine_quotation = struct

open Ulpine_inference

let rec words found = function
    Varp(word,_) -> insert word found
  | Combp(a,b) | Absp(a,b) -> words (words found a) b
  | Typing(a,_) -> words found a
  | Constp(_,_) -> found

let is_digits word = forall isnum (explode word)

let numeral_of =
  let zero = `_0` and even = `BIT0` and odd = `BIT1` and tag = `NUMERAL` in
  let rec bits n =
    if n =/ num_0 then zero
    else mk_comb((if mod_num n num_2 =/ num_0 then even else odd),bits(quo_num n num_2)) in
  fun digits -> mk_comb(tag,bits(Num.num_of_string digits))

(* A numeral is typed as one variable, and not bit by bit. *)
let typed_alone =
  let natural = `:num` in
  fun scope phrase ->
    let numerals,others = partition is_digits (words [] phrase) in
    let known = map (fun digits -> digits,natural) numerals @
                List.filter_map (fun word -> Option.map (fun ty -> word,ty)
                                                        (Hashtbl.find_opt scope word)) others in
    vsubst (map (fun digits -> numeral_of digits,mk_var(digits,natural)) numerals)
           (term_of_preterm(retypecheck (map (I F_F pretype_of_type) known) phrase))

let connectives = ["/\\",mk_conj; "\\/",mk_disj; "==>",mk_imp]

let bind_let =
  let start = `LET:(A->bool)->A->bool` and finish = `LET_END:bool->bool` in
  fun name value body ->
    binary (inst [type_of name,aty] start) (mk_abs(name,mk_comb(finish,body))) value

let rec formula scope phrase =
  let under word ty body =
    Hashtbl.add scope word ty;
    let tm = formula scope body in
    Hashtbl.remove scope word; tm in
  match phrase with
    Combp(Varp("!",_),Absp(Typing(Varp(word,_),written),body)) ->
      let ty = type_of_pretype written in mk_forall(mk_var(word,ty),under word ty body)
  | Combp(Combp(Varp("LET",_),Absp(Varp(word,_),Combp(Varp("LET_END",_),body))),value) ->
      let value = typed_alone scope value in
      let ty = type_of value in bind_let (mk_var(word,ty)) value (under word ty body)
  | Combp(Combp(Varp(word,_),a),b) when List.mem_assoc word connectives ->
      assoc word connectives (formula scope a,formula scope b)
  | _ -> typed_alone scope (Typing(phrase,pretype_of_type bool_ty))

let parse text =
  match parse_preterm(lex(explode text)) with
    phrase,[] -> formula (Hashtbl.create 1024) phrase
  | _ -> failwith "Unparsed input following term"

end;;
