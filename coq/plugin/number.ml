open Gallina

let binary mantissa exponent = Printf.sprintf "%sb%s" (Z.to_string mantissa) (Z.to_string exponent)

let fraction numerator denominator =
  let { Q.num; den } = Q.make numerator denominator in
  let twos = Z.trailing_zeros den in
  let rec without_fives n fives =
    let quotient, remainder = Z.div_rem n (Z.of_int 5) in
    if Z.sign remainder = 0 then without_fives quotient (fives + 1) else (n, fives)
  in
  match without_fives (Z.shift_right den twos) 0 with
  | rest, _ when not (Z.equal rest Z.one) ->
    Printf.sprintf "(%s / %s)" (Z.to_string num) (Z.to_string den)
  | _, 0 -> binary num (Z.of_int (-twos))
  | _, fives ->
    let tens = max twos fives in
    let digits = Z.divexact (Z.mul num (Z.pow (Z.of_int 10) tens)) den in
    Printf.sprintf "%se-%d" (Z.to_string digits) tens

let write constant =
  let form, arguments = shape constant in
  match (form, List.filter_map (fun n -> numeral n) arguments) with
  | "Integer", [ m ] -> Z.to_string m
  | "Scaled", [ m; e ] -> binary m e
  | "Fraction", [ m; d ] -> fraction m d
  | _ -> assert false

(* A power of two is multiplied out up to this exponent. *)
let plain_bits = 16

let read text =
  let real n = make "Coq.Reals.Rdefinitions.IZR" [ integer n ] in
  let value form arguments = Operator.unfolded "Rational.constant_value" [ make form arguments ] in
  let parts separator =
    try List.map Z.of_string (String.split_on_char separator text)
    with Invalid_argument _ -> failwith "not a number"
  in
  match if String.contains text '/' then (parts '/', true) else (parts 'b', false) with
  | [ m ], _ -> real m
  | [ m; d ], true when Z.sign d > 0 -> value "Rational.Fraction" [ integer m; positive d ]
  | [ m; e ], false when Z.sign e >= 0 && Z.leq e (Z.of_int plain_bits) ->
    real (Z.shift_left m (Z.to_int e))
  | [ m; e ], false -> value "Rational.Scaled" [ integer m; integer e ]
  | _ -> failwith "not a number"
