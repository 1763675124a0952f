(* The statement of a certificate:

     !functions variables. let ... in contracts ==> assumptions ==> formula

   The proof speaks of terms with every `let` expanded. Written out they can be exponentially large,
   so they are put in by one instantiation, which leaves them shared. *)

module Ulpine_statement = struct

open Ulpine_inference
open Ulpine_spelling

let vocabulary =
  ["LET"; "LET_END"; "T"; "abs"; "sqrt"; "pow"; "rounded"; "is_fix"; "is_flt"; "relative_within";
   "Format_fixed"; "Format_float"; "Format_floatx"] @
  map ((^) "Round_") ["zr"; "aw"; "dn"; "up"; "od"; "ne"; "no"; "nz"; "na"; "nd"; "nu"]

(* Words that are newer than some certificates, which may bind them. Where one is free, it is the
   library's constant. *)
let later_words = map (fun constant -> constant,mk_var(dest_const constant)) [`scaled_within`]

(* Runs a quotation with arithmetic read as real, and with any word outside the vocabulary and
   `words` free to name a variable, whatever the user has defined. *)
let read_using words quotation =
  let is_word name = isalpha(String.sub name 0 1) && not(mem name (words @ vocabulary)) in
  let interface = !the_interface and implicit = !the_implicit_types
  and operators = filter (is_word o fst) (infixes ())
  and binding = filter is_word (binders ()) and leading = filter is_word (prefixes ()) in
  let hidden = filter (fun name -> is_word name && not(is_hidden name))
                      (map fst (constants ()) @ map fst interface) in
  let restore () =
    the_interface := interface; the_implicit_types := implicit; do_list unhide_constant hidden;
    do_list parse_as_infix operators; do_list parse_as_binder binding;
    do_list parse_as_prefix leading in
  prioritize_real (); the_implicit_types := []; do_list hide_constant hidden;
  do_list (unparse_as_infix o fst) operators; do_list unparse_as_binder binding;
  do_list unparse_as_prefix leading;
  match quotation () with
    statement -> restore (); vsubst later_words statement
  | exception failure -> restore (); raise failure

let read = read_using []

let UNFOLD_LET = prove
 (`!(f:A->bool) x y h p q.
     (f y <=> LET_END p) ==> (h ==> (p <=> q)) ==> x = y /\ h ==> (LET f x <=> q)`,
  REWRITE_TAC[LET_DEF; LET_END_DEF] THEN SIMP_TAC[])

(* The local definitions y = e of a body, with |- e = y /\ ... /\ T ==> (body <=> what is under
   them). As hypotheses, the equations would be searched at each inference. *)
let rec open_definitions =
  let versions = Hashtbl.create 2 and innermost = rule(TAUT_CLAUSES `!p. T ==> (p <=> p)`) in
  fun body ->
    match body with
      Comb(Comb(Const("LET",_),(Abs(name,Comb(_,inner)) as abstraction)),value) ->
        let definitions,th = open_definitions inner and ty = type_of name in
        let unfold = memoised versions ty (fun () -> rule(INST_TYPE [ty,aty] UNFOLD_LET)) in
        (name,value)::definitions,unfold [abstraction; value] [BETA(mk_comb(abstraction,name)); th]
    | _ -> [],innermost [body] []

(* |- body <=> its expansion. `values` are those of the real definitions, in order. *)
let expand body values =
  let definitions,th = open_definitions body in
  let reals,operators = partition (fun (name,_) -> type_of name = real_type) definitions in
  let instance =
    INST (map (fun (name,value) -> value,name) operators @ zip values (map fst reals)) th in
  let rec reflexive equations =
    if is_conj equations then CONJ (REFL(rand(lhand equations))) (reflexive(rand equations))
    else TRUTH in
  MP instance (reflexive(lhand(concl instance)))

(* The contract !a b. p at these arguments. *)
let contract_at contract arguments =
  INST (zip arguments (fst(strip_forall(concl contract)))) (SPEC_ALL contract)

let rec split_premises count tm =
  if count = 0 then [],tm else
  let premise,rest = dest_imp tm in
  let premises,formula = split_premises (count - 1) rest in premise::premises,formula

(* Proves the statement. `spelling` converts the atoms that its format equates to one form, and
   `applications` pairs the place of a function with its arguments. *)
let certify spelling statement values (contract_count,assumption_count) applications steps =
  let variables,body = strip_forall statement in
  let expansion = expand body values in
  let premises,formula =
    split_premises (contract_count + assumption_count) (rand(concl expansion)) in
  let contracts,assumptions = chop_list contract_count (map ASSUME premises) in
  let instances =
    map (fun (place,arguments) -> contract_at (el place contracts) arguments) applications in
  let conclusion = Ulpine_steps.replay premises (one_of spelling (assumptions @ instances)) steps in
  let conditional = itlist DISCH premises (one_of spelling [conclusion] formula) in
  let th = GENL variables (EQ_MP (SYM expansion) conditional) in
  if hyp th = [] then restate statement th else failwith "Ulpine: the proof leaves a branch open"

end;;
