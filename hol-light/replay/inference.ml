(* Applying theorems in constant time. Terms are deeply shared, so nothing here walks through one:
   the kernel compares terms by address first, and only a theorem's own pattern is traversed. *)

module Ulpine_inference = struct

let memoised table key compute =
  match Hashtbl.find_opt table key with
    Some value -> value
  | None -> let value = compute () in Hashtbl.add table key value; value

(* The same theorem, with this very copy of its conclusion. *)
let restate conclusion th = EQ_MP (REFL conclusion) th

(* Proves a closed condition on exponents, formats and directions. *)
let decide =
  let table = Hashtbl.create 1024 in
  let rec hash seed = function
      Comb(f,x) -> hash (hash (seed + 1) f) x
    | Const(name,_) -> 31 * seed + Char.code name.[String.length name - 1]
    | _ -> seed in
  let evaluate =
    REWRITE_CONV[valid_format; last_place; to_nearest] THENC INT_REDUCE_CONV THENC REWRITE_CONV[] in
  fun condition -> memoised table (hash 0 condition,condition) (fun () ->
    try EQT_ELIM(evaluate condition)
    with Failure _ -> failwith("it is false that " ^ string_of_term condition))

let integer n = mk_intconst(Int n)

let dest_integer tm = Num.int_of_num(dest_intconst tm)

(* Discharges a theorem's last condition. *)
let settle th = MP th (decide(lhand(concl th)))

(* How to reach a variable's value in an instance of the pattern. *)
let rec locate variable pattern =
  match pattern with
    Comb(f,x) when vfree_in variable x -> let rest = locate variable x in fun tm -> rest(rand tm)
  | Comb(f,x) -> let rest = locate variable f in fun tm -> rest(rator tm)
  | _ -> I

let specialise th given count =
  let variables,_ = strip_forall(concl th) in
  let leading,others = chop_list given variables in
  let rec assume n th =
    if n = 0 then [],th else
    let patterns,sequent = assume (n - 1) (UNDISCH th) in lhand(concl th)::patterns,sequent in
  let patterns,sequent = assume count (SPEC_ALL th) in
  let source variable =
    let pattern = find (vfree_in variable) patterns in
    variable,index pattern patterns,locate variable pattern in
  let sources = mapfilter source others in
  fun terms premises ->
    let read (variable,position,reach) = reach(concl(List.nth premises position)),variable in
    let instance = INST (List.rev_append (List.combine terms leading) (List.map read sources))
                        sequent in
    List.fold_left (fun th premise -> EQ_MP (DEDUCT_ANTISYM_RULE premise th) premise)
                   instance premises

(* Reads !x y ... . p ==> q ==> ... as a rule. Its arguments are the values of the leading variables
   and theorems for the leading premises, which give the other variables. A premise that does not
   fit stays behind as a hypothesis. *)
let rule th =
  let versions = ref [] in
  fun terms premises ->
    let given = List.length terms and count = List.length premises in
    let key = 64 * given + count in
    if not(List.mem_assq key !versions) then versions := (key,specialise th given count)::!versions;
    List.assq key !versions terms premises

(* The rule of a theorem's nth conjunct, counting from 1. *)
let clause th n = rule(el (n - 1) (CONJUNCTS th))

let linear statement = rule(REAL_ARITH statement)

(* First-order matching. *)
let rec bind pattern tm bindings =
  match pattern,tm with
    Var(_,_),_ ->
      (match List.find_opt (fun (_,variable) -> variable = pattern) bindings with
         None -> (tm,pattern)::bindings
       | Some(value,_) -> if aconv value tm then bindings else failwith "the rule does not apply")
  | Const(a,_),Const(b,_) when a = b -> bindings
  | Comb(f,x),Comb(g,y) -> bind x y (bind f g bindings)
  | _ -> failwith "the rule does not apply"

(* Proves the goal from the premises by whichever conjunct of the theorem fits. *)
let deduce th =
  let clauses = map SPEC_ALL (CONJUNCTS th) in
  fun premises goal ->
    let attempt clause =
      let consume (pattern,bindings) premise =
        let antecedent,rest = dest_imp pattern in rest,bind antecedent (concl premise) bindings in
      let rest,bindings = List.fold_left consume (concl clause,[]) premises in
      let instance pattern =
        List.fold_left MP (INST (bind pattern goal bindings) clause) premises in
      try instance rest with Failure _ -> settle(instance(snd(dest_imp rest))) in
    try restate goal (tryfind attempt clauses) with Failure _ -> failwith "the rule does not apply"

let binary operator = fun a b -> mk_comb(mk_comb(operator,a),b)

let mk_le = binary `(<=):real->real->bool`

let mk_lt = binary `(<):real->real->bool`

let mk_add = binary `(+):real->real->real`

let mk_sub = binary `(-):real->real->real`

let mk_mul = binary `( * ):real->real->real`

let mk_div = binary `(/):real->real->real`

let mk_negation = curry mk_comb `(--):real->real`

let mk_magnitude = curry mk_comb `abs:real->real`

let mk_root = curry mk_comb `sqrt`

let real_type = `:real`

let real_zero = `&0`

let real_one = `&1`

(* The name of the constant that a term applies, or "". *)
let rec head = function Comb(f,_) -> head f | Const(name,_) -> name | _ -> ""

end;;
