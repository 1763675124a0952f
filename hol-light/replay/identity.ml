(* Identities of rational functions. Normalising polynomials is dear, so an identity is first made
   as general as it can be; the general one is proved once, and instantiated. *)

module Ulpine_identity = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_constant
open Ulpine_rational
open Ulpine_proof

let is_rational entry =
  entry.is_constant ||
  (entry.operands != [] &&
   mem (head entry.value) ["real_neg"; "real_add"; "real_sub"; "real_mul"; "real_div"])

(* Computes something of both sides from the bottom up, once for each entry that `expands`
   reaches. *)
let fold_sides expands leaf combine (left,right) =
  let table = Hashtbl.create 16 in
  let rec visit entry = memoised table entry.place (fun () ->
    if expands entry then combine entry (map visit entry.operands) else leaf entry) in
  let first = visit left in first,visit right

(* Whether both sides agree at one arbitrary point, modulo a prime. This only guides the proof. *)
let seems_to_hold =
  let prime = 1073741789 in
  let times a b = a * b mod prime in
  let rec raised a n =
    if n = 0 then 1 else times (if n land 1 = 1 then a else 1) (raised (times a a) (n / 2)) in
  let residue x shift =
    times (Num.int_of_num(mod_num x.mantissa (Int prime))) (raised 2 (max shift 0)) in
  let residues = Ulpine_arithmetic.new_table () in
  let operation entry operands =
    match head entry.value,operands with
      "real_neg",[p,q] -> times p (prime - 1),q
    | "real_add",[p,q; r,s] -> (times p s + times r q) mod prime,times q s
    | "real_sub",[p,q; r,s] -> (times p s + prime - times r q) mod prime,times q s
    | "real_mul",[p,q; r,s] -> times p r,times q s
    | "real_div",[p,q; r,s] -> times p s,times q r
    | _ -> memoised residues entry.place (fun () ->
             let (a,b),_ = rational_value entry.value in
             residue a a.exponent,residue b (-a.exponent)) in
  fun expands sides ->
    let (p,q),(r,s) =
      fold_sides expands (fun entry -> Hashtbl.hash(entry.place) mod prime,1) operation sides in
    times q s <> 0 && times p s = times r q

(* Stops expanding each term, from the top down, if the identity survives that. A term with one use
   has nothing to cancel against. *)
let generalise expands sides =
  let closed = Hashtbl.create 16 and uses = Hashtbl.create 16 and entries = ref [] in
  let still entry = expands entry && not(Hashtbl.mem closed entry.place) in
  let reach entry = Hashtbl.add uses entry.place () in
  ignore(fold_sides expands ignore (fun entry _ -> entries := entry::!entries) sides);
  reach(fst sides); reach(snd sides);
  let consider entry =
    let count = length(Hashtbl.find_all uses entry.place) in
    if count > 0 then
     (Hashtbl.add closed entry.place ();
      if count = 1 || not(seems_to_hold still sides) then
       (Hashtbl.remove closed entry.place; do_list reach entry.operands)) in
  do_list consider !entries;
  still

let fraction_rules = Array.init 8 (fun i -> clause RULE_IDENTITY (i + 1))

let numerator_of th = lhand(concl th)

let denominator_of th = rand(concl th)

(* Evaluates to a rational, or to &0, &1 or -- &1, which the normaliser itself brings in. *)
let coefficient =
  let small = map (fun c -> let (a,_),th = rational_value c in a,SYM th) [`&0`; `&1`; `-- &1`] in
  fun tm ->
    let (a,b),th = rational_value tm in
    match List.find_opt (fun (c,_) -> compare_numbers a c = 0) small with
      Some(_,equation) when width b = 1 -> TRANS th equation
    | _ -> th

let is_coefficient = function
    Comb(Comb(Const("real_div",_),_),_) | Comb(Const(_,_),_) -> true
  | _ -> false

let negation_conv,sum_conv,difference_conv,product_conv,_,_ =
  SEMIRING_NORMALIZERS_CONV REAL_POLY_CLAUSES REAL_POLY_NEG_CLAUSES
    (is_coefficient,coefficient,coefficient,NO_CONV) (<)

let times p q = product_conv(mk_mul p q)

(* Moves a constant denominator into the coefficients, or each later sum would scale them all. *)
let divide_through =
  let lemma = rule(prove
   (`!x p q s r. is_fraction x p q ==> q * s = &1 ==> p * s = r ==> is_fraction x r (&1)`,
    REWRITE_TAC[is_fraction; REAL_OF_NUM_EQ; ARITH_EQ] THEN
    MESON_TAC[REAL_MUL_ASSOC])) in
  fun th ->
    let q = denominator_of th in
    if not(is_coefficient q) || aconv q real_zero then th else
    let (a,b),_ = rational_value q in
    let inverse = number (Int a.sign */ b.mantissa) (-a.exponent),number (abs_num a.mantissa) 0 in
    let inverse = rand(concl(coefficient(mk_rational inverse))) in
    lemma [] [th; times q inverse; times (numerator_of th) inverse]

(* Gives two theorems |- is_fraction x p q the same denominator. *)
let common a b =
  let scale a b = fraction_rules.(6) [] [a; b; times (numerator_of a) (denominator_of b);
                                         times (denominator_of a) (denominator_of b)] in
  if aconv (denominator_of a) (denominator_of b) then a,b else scale a b,scale b a

(* |- is_fraction tm p q for polynomials in normal form, assuming that divisors are nonzero. *)
let normalise tm operands =
  let sum n conversion operator a b =
    let a,b = common a b in
    fraction_rules.(n) [] [a; b; conversion(operator (numerator_of a) (numerator_of b))] in
  match head tm,operands with
    _,[] -> fraction_rules.(0) [] [if is_var tm then REFL tm else coefficient tm]
  | "real_neg",[a] -> fraction_rules.(1) [] [a; negation_conv(mk_negation(numerator_of a))]
  | "real_add",[a; b] -> sum 2 sum_conv mk_add a b
  | "real_sub",[a; b] -> sum 3 difference_conv mk_sub a b
  | "real_mul",[a; b] ->
      fraction_rules.(4) [] [a; b; times (numerator_of a) (numerator_of b);
                             times (denominator_of a) (denominator_of b)]
  | "real_div",[a; b] ->
      divide_through(fraction_rules.(5) [] [a; b; times (numerator_of a) (denominator_of b);
                                            times (denominator_of a) (numerator_of b);
                                            ASSUME(mk_neg(mk_eq(rand tm,real_zero)))])
  | _ -> failwith "not a rational operation"

let proved_shapes = Ulpine_arithmetic.new_table ()

(* |- left = right, assuming that the divisors met are nonzero. *)
let prove_expanding expands sides =
  let shape = Buffer.create 64 and count = ref 0 and variables = ref [] in
  let note text = incr count; Buffer.add_string shape (text ^ ";"); string_of_int !count in
  let leaf entry =
    let name = note "" in
    let variable = mk_var("x" ^ name,real_type) in
    variables := (entry.value,variable)::!variables;
    name,variable,lazy(normalise variable [])
  and combine entry operands =
    let names = map (fun (name,_,_) -> name) operands in
    let tm = if entry.is_constant then entry.value else
             list_mk_comb(fst(strip_comb entry.value),map (fun (_,tm,_) -> tm) operands) in
    note(if entry.is_constant then string_of_int entry.place
         else String.concat " " (head tm::names)),tm,
    lazy(normalise tm (map (fun (_,_,th) -> Lazy.force th) operands)) in
  let (left,_,a),(right,_,b) = fold_sides expands leaf combine sides in
  let general = memoised proved_shapes (Buffer.contents shape,left,right) (fun () ->
    let a,b = common (Lazy.force a) (Lazy.force b) in
    if not(aconv (numerator_of a) (numerator_of b)) then failwith "the two sides differ" else
    fraction_rules.(7) [] [a; b]) in
  INST !variables general

let identity step =
  match step.details with
    Identity(left,right,opaque) ->
      let sides = left,right and known = map theorem_of step.facts in
      let expands entry = is_rational entry && not(List.memq entry opaque) in
      let th = try prove_expanding (generalise expands sides) sides
               with Failure _ -> prove_expanding expands sides in
      let nonzero condition =
        try find (aconv condition o concl) known
        with Failure _ -> constant_nonzero(lhand(rand condition)) in
      Holds(itlist (PROVE_HYP o nonzero) (hyp th) th)
  | _ -> failwith "the step lacks its terms"

end;;
