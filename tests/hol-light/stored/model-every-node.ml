(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2 (fun () ->
  `!(x0:real) (x3:real) (x6:real) (x14:real) (x23:real) (x26:real) (x30:real).
   let float6_ne = rounded (Format_float (&6) (-- &19)) Round_ne in
   let float4_ne = rounded (Format_floatx (&4)) Round_ne in
   let float13_na = rounded (Format_float (&13) (-- &19)) Round_na in
   -- &1023 / &4096 <= x0 /\ x0 <= &0 // Assumed, not proved.
   ==> -- &125 / &16 <= x3 /\ x3 <= &125 / &16 // Assumed, not proved.
   ==> -- &1733 / &512 <= x6 /\ x6 <= &1733 / &512 // Assumed, not proved.
   ==> x14 = float6_ne (abs x6) + (x6 + x6) // Assumed, not proved.
   ==> &5249 / &8192 <= x23 /\ x23 <= &5249 / &8192 // Assumed, not proved.
   ==> -- &1329 / &2 pow 20 <= x26 - (float4_ne ((x14 + x14) * (x6 + x6)) * x14 - (float6_ne (abs x6) + (x6 + x6)) - float4_ne ((x14 + x14) * (x6 + x6)) * x14) /\ x26 - (float4_ne ((x14 + x14) * (x6 + x6)) * x14 - (float6_ne (abs x6) + (x6 + x6)) - float4_ne ((x14 + x14) * (x6 + x6)) * x14) <= -- &295 / &2 pow 19 // Assumed, not proved.
   ==> relative_within x30 x26 (&3497 / &2 pow 21) (&4373 / &2 pow 21) // Assumed, not proved.
   ==> -- &167 / &512 <= float13_na x30 - x26 /\ float13_na x30 - x26 <= &167 / &512`)
"terms 20
variable 0
variable 1
variable 2
add 2 2
abs 2
round 6 -19 ne 4
add 5 3
variable 3
add 7 7
mul 8 3
round 4 _ ne 9
mul 10 7
sub 11 6
variable 4
sub 12 11
variable 5
sub 15 14
variable 6
round 13 -19 na 17
sub 18 15
formulas 8
in 0 -1023/4096 0
in 1 -125/16 125/16
in 2 -1733/512 1733/512
equal 7 6
in 13 5249/8192 5249/8192
in 16 -1329b-20 -295b-19
relative 17 15 3497b-21 4373b-21
in 19 -167/512 167/512
definitions 0
premises 0 7
steps 16
given 0 TRUE 0
hypothesis 1 0 BND 0 -1023b-12 0
given 0 TRUE 1
hypothesis 1 2 BND 1 -125b-4 125b-4
given 0 TRUE 2
hypothesis 1 4 BND 2 -1733b-9 1733b-9
given 0 TRUE 3
hypothesis 1 6 EQL 7 6
given 0 TRUE 4
hypothesis 1 8 BND 13 41b-6 657b-10
given 0 TRUE 5
hypothesis 1 10 BND 16 -665b-19 -295b-19
given 0 TRUE 6
hypothesis 1 12 REL 17 15 437b-18 547b-18
model 7 1 3 5 7 9 11 13 BND 19 -167b-9 167b-9 28
  0 input 0 0 0
  1 input 0 1 0
  2 constant 0 2 0
  3 operation 2 2 2 _ 0
  4 operation 1 2 _ 0
  4 name 1 4 _ 0
  5 round 1 5 _ 0
  6 operation 2 6 3 _ 0
  7 equal 1 7 3 0
  8 operation 2 8 8 _ 0
  9 operation 2 9 3 _ 0
  8 name 1 9 _ 0
  10 round 1 10 _ 0
  11 operation 2 12 8 _ 0
  11 trim 1 13 _ 1 3
  11 trim 1 13 _ 1 15
  11 trim 1 15 _ 1 11
  11 name 1 16 _ 0
  12 operation 2 17 7 _ 0
  13 centred 0 4 0
  14 operation 2 18 13 _ 0
  14 trim 1 20 _ 1 9
  14 name 1 21 _ 0
  15 offset 1 22 5 0
  17 scale 1 23 6 0
  18 round_relative 1 24 _ 0
  19 operation 2 25 23 _ 0
  19 tighten 1 26 _ 1 12
  _
  leaf 10
decide 1 14 TRUE 7";;
