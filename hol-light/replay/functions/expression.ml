(* The small expressions in the theorems on functions, evaluated on intervals. `image` encloses a
   function at a precision, and `known` pairs a theorem's variables with enclosures. *)

module Ulpine_expression = struct

open Ulpine_inference
open Ulpine_number
open Ulpine_arithmetic
open Ulpine_enclosure

let clauses th = Array.of_list(map SPEC_ALL (CONJUNCTS th))

let rec conclusion tm = if is_imp tm then conclusion(rand tm) else tm

(* The clauses of a theorem that have f where `place` looks in their conclusion. *)
let clauses_on place th =
  let named = map (fun th -> place(conclusion(concl th)),th) (Array.to_list(clauses th)) in
  fun f -> map snd (filter (fun (name,_) -> name = head f) named)

let variable_x = `x:real` and variable_y = `y:real` and variable_c = `c:real`

let whole_number =
  let table = new_table () in
  fun tm -> memoised table tm (fun () ->
    let c,th = Ulpine_constant.dyadic_value tm in transfer (SYM th) (point c))

let is_point x = match ends x with Some a,Some b -> compare_numbers a b = 0 | _ -> false

let rec enclose_expression image precision known pattern =
  let operator,operands = strip_comb pattern
  and enclose = enclose_expression image precision known in
  match head pattern with
    "" -> assoc pattern known
  | "real_of_num" -> whole_number pattern
  | "dyadic" -> point(number_of_literal pattern)
  | "pi" -> image precision operator (point zero)
  | name when Ulpine_functions.is_name name -> image precision operator (enclose(rand pattern))
  | "real_mul" when lhand pattern = rand pattern -> square precision (enclose(rand pattern))
  | _ -> let values = map enclose operands in
         Ulpine_functions.operate precision
           (list_mk_comb(operator,map (fun x -> x.term) values)) values

(* An instance of the theorem without its premises, and the pattern of what is left. The first
   premises are given; each other one is &0 < e or &0 <= e. *)
let instantiate image precision known theorem premises =
  let rec discharge th pattern premises =
    match premises with
      first::others -> discharge (MP th first) (rand pattern) others
    | [] when is_imp pattern ->
        let e = enclose_expression image precision known (rand(lhand pattern)) in
        let sign = if head(lhand pattern) = "real_lt" then strictly_above zero e
                   else nonnegative e in
        discharge (MP th sign) (rand pattern) []
    | [] -> th,pattern in
  discharge (INST (map (fun (variable,x) -> x.term,variable) known) theorem) (concl theorem)
            premises

(* Encloses the left side of an equation by its right side. *)
let by_equation image precision theorem known =
  let th,pattern = instantiate image precision known theorem [] in
  transfer (SYM th) (enclose_expression image precision known (rand pattern))

end;;
