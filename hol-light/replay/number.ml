(* Dyadic numbers, as values: nothing here proves anything. *)

module Ulpine_number = struct

open Ulpine_inference

(* mantissa * 2^exponent, with an odd mantissa unless the number is 0. The magnitude is below 2^top
   and at least half that. The literal is &0, dyadic m e or --dyadic m e. Equal numbers made since
   the last `forget_numbers` have the same key. *)
type number = { mantissa: num; exponent: int; sign: int; top: int; key: int; literal: term }

type side = Lower | Upper

let bit_length = function
    Int n -> let rec count n bits = if n = 0 then bits else count (n lsr 1) (bits + 1) in
             count (Stdlib.abs n) 0
  | n -> Big_int.num_bits_big_int(big_int_of_num(abs_num n))

let two_to k = if k < 62 then Int(1 lsl k) else num_of_big_int(Big_int.power_int_positive_int 2 k)

let zero = { mantissa = num_0; exponent = 0; sign = 0; top = 0; key = 0; literal = real_zero }

let known : (int * int * string,number) Hashtbl.t = Hashtbl.create 4096

let last_key = ref 0

let forget_numbers () = Hashtbl.reset known

let mk_dyadic = binary `dyadic`

let exponent_term =
  let table = Hashtbl.create 256 in fun e -> memoised table e (fun () -> integer e)

let is_even = function Int n -> n land 1 = 0 | n -> mod_num n num_2 =/ num_0

let rec number m e =
  if sign_num m = 0 then zero else
  if is_even m then number (quo_num m num_2) (e + 1) else
  let name = match m with Int n -> e,n,"" | _ -> e,0,string_of_num m in
  memoised known name (fun () ->
    let literal = if sign_num m < 0 then mk_negation (number (minus_num m) e).literal
                  else mk_dyadic (mk_numeral m) (exponent_term e) in
    incr last_key;
    { mantissa = m; exponent = e; sign = sign_num m; top = e + bit_length m; key = !last_key;
      literal = literal })

let rec number_of_literal = function
    Comb(Const("real_neg",_),(Comb(Comb(Const("dyadic",_),_),_) as tm)) ->
      let x = number_of_literal tm in number (minus_num x.mantissa) x.exponent
  | Comb(Comb(Const("dyadic",_),m),e) -> number (dest_numeral m) (dest_integer e)
  | tm -> if tm = real_zero then zero else failwith "not a literal"

let power e = number num_1 e

let opposite x = number (minus_num x.mantissa) x.exponent

let absolute x = if x.sign < 0 then opposite x else x

let width x = x.top - x.exponent

(* The mantissa of x for an exponent that is no larger than its own. *)
let mantissa_at e x = if x.sign = 0 then num_0 else x.mantissa */ two_to(x.exponent - e)

let compare_numbers a b =
  if a.sign <> b.sign || a.sign = 0 then compare a.sign b.sign else
  if a.top <> b.top then a.sign * compare a.top b.top else
  let e = min a.exponent b.exponent in compare_num (mantissa_at e a) (mantissa_at e b)

let least a b = if compare_numbers a b <= 0 then a else b

let greatest a b = if compare_numbers a b >= 0 then a else b

let plus a b =
  if a.sign = 0 then b else if b.sign = 0 then a else
  let e = min a.exponent b.exponent in number (mantissa_at e a +/ mantissa_at e b) e

(* n / d for a positive d, rounded down or up to an integer. *)
let divide_toward side n d =
  if side = Lower then quo_num n d else minus_num(quo_num (minus_num n) d)

(* x rounded down or up to a multiple of 2^k. *)
let to_grid side k x =
  if x.sign = 0 || x.exponent >= k then x else
  number (divide_toward side x.mantissa (two_to(min (k - x.exponent) (width x + 1)))) k

let to_precision side precision x = to_grid side (x.top - precision) x

(* a / b for a positive b, rounded up. *)
let quotient_above precision a b =
  let shift = max 0 (precision + width b - width a + 2) in
  to_precision Upper precision
    (number (divide_toward Upper (a.mantissa */ two_to shift) b.mantissa)
            (a.exponent - b.exponent - shift))

let root_toward side precision x =
  let half = min (x.exponent asr 1) (x.top asr 1 - precision - 2) in
  let square = mantissa_at (2 * half) x in
  let root = num_of_big_int(Big_int.sqrt_big_int(big_int_of_num square)) in
  let inexact = side = Upper && root */ root </ square in
  to_precision side precision (number (if inexact then root +/ num_1 else root) half)

end;;
