open Gallina

let largest_exponent = Z.shift_left Z.one 20
let largest_precision = Z.shift_left Z.one 16
let is_binary u radix = Unfolding.convertible u radix (make "Flocq.Core.Zaux.radix2" [])

let exponent u term =
  match Unfolding.integer u term with
  | Some e when Z.leq (Z.abs e) largest_exponent -> Some e
  | _ -> None

(* The function's values far out on both sides tell which format it can be. *)
let format u exponents =
  let far = Z.mul largest_exponent (Z.of_int 4) in
  let at e = Unfolding.integer u (Term.applist (exponents, [ integer e ])) in
  let fits e = Z.leq (Z.abs e) largest_exponent in
  let candidate =
    match (at (Z.neg far), at far) with
    | Some low, Some high when Z.equal low high && fits low ->
      Some (make "Rounding.Fixed" [ integer low ])
    | Some low, Some high when Z.lt high far && Z.leq (Z.sub far high) largest_precision ->
      let precision = positive (Z.sub far high) in
      if fits low then Some (make "Rounding.Floating" [ precision; integer low ])
      else Some (make "Rounding.Unlimited" [ precision ])
    | _ -> None
  in
  let is_right f = Unfolding.convertible u (make "Rounding.exponent_function" [ f ]) exponents in
  List.find_opt is_right (Option.List.cons candidate [])

(* The heads are compared first, lest conversion unfold the reals. *)
let direction u rounding =
  let applied f =
    Constr.decompose_app (Unfolding.expose u (Term.applist (f, [ make "Coq.Reals.Rtrigo1.PI" [] ])))
  in
  let head, arguments = applied rounding in
  let is_right d =
    let other = Operator.unfolded "Rounding.integer_rounding" [ d ] in
    let other_head, others = applied other in
    Constr.equal head other_head
    && CList.equal (Unfolding.convertible u) arguments others
    && Unfolding.convertible u other rounding
  in
  List.find_opt is_right (constructors "Rounding.direction")
