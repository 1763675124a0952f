(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2 (fun () ->
  `!(X:real).
   let rnd = rounded (Format_floatx (&24)) Round_ne in
   let xh = rnd X in
   let xl = rnd (X - xh) in
   let sh = rnd (sqrt xh) in
   let sl = rnd (rnd (xl + rnd (-- sh * sh + xh)) / rnd (&2 * sh)) in
   &1 <= X /\ X <= &1000
   ==> relative_within (sh + sl) (sqrt (xh + xl)) (-- &9 / &2 pow 49) (&9 / &2 pow 49)`)
"terms 27
variable 0
round 24 _ ne 0
sub 0 1
round 24 _ ne 2
sqrt 1
round 24 _ ne 4
neg 5
mul 6 5
add 7 1
round 24 _ ne 8
add 3 9
round 24 _ ne 10
constant 2
mul 12 5
round 24 _ ne 13
div 11 14
round 24 _ ne 15
add 5 16
add 1 3
sqrt 18
sub 1 0
mul 5 5
neg 20
sub 21 1
neg 23
sqrt 0
mul 25 25
formulas 3
in 0 1 1000
relative 17 19 -9b-49 9b-49
implies 0 1
definitions 4 1 3 5 16
premises 0 0
steps 30
suppose 0 FALSE 2
component 1 0 TRUE 0
component 1 0 FALSE 1
hypothesis 1 1 BND 0 1 125b3
round_error 1 3 BND 20 -1b-15 1b-15
operation 1 4 BND 22 -1b-15 1b-15
identity 0 EQL 2 22 0
rewrite 2 6 5 BND 2 -1b-15 1b-15
round_range 1 3 BND 1 0 _
identity 0 EQL 5 5 1 5
round_format 0 FLT 1 24
root_remainder 3 9 10 8 FLT 23 24
flt_operation 1 11 FLT 24 24
identity 0 EQL 8 24 0
rewrite 2 13 12 FLT 8 24
round_exact 1 14 EQL 9 8
root_squared 1 3 EQL 26 0
operation 1 3 BND 25 1 16579443b-19
constant 0 BND 12 1b1 1b1
grid_of_point 1 18 FLT 12 1
round_format 0 FLT 5 24
flt_operation 2 19 20 FLT 13 24
round_exact 1 21 EQL 14 13
round_relative 0 REL 1 0 -1b-24 1b-24
symmetry 1 16 EQL 0 26
model 7 17 24 23 7 15 18 22 REL 17 19 -1b-46 9b-49 32
  25 input 0 0 0
  26 operation 2 0 0 _ 0
  0 equal 1 1 1 0
  1 scale 1 2 2 0
  4 operation 1 3 _ 2 72 3
  5 round_relative 1 4 _ 0
  5 trim 1 5 _ 1 72
  2 operation 2 2 3 _ 0
  2 tighten 1 7 _ 1 72
  2 restrict 1 8 3 0
  3 round_relative 1 9 _ 0
  6 operation 1 6 _ 0
  7 operation 2 11 6 _ 0
  7 trim 1 12 _ 1 72
  8 operation 2 13 3 _ 0
  9 equal 1 14 4 0
  10 operation 2 10 15 _ 0
  10 tighten 1 16 _ 1 72
  11 round_relative 1 17 _ 0
  12 constant 0 5 0
  13 operation 2 19 6 _ 0
  14 equal 1 20 6 0
  15 operation 2 18 21 _ 2 72 3
  15 trim 1 22 _ 1 49
  15 tighten 1 23 _ 1 72
  16 round_relative 1 24 _ 0
  16 trim 1 25 _ 1 49
  17 operation 2 6 26 _ 0
  17 trim 1 27 _ 1 72
  18 operation 2 3 10 _ 0
  19 operation 1 29 _ 2 72 3
  17 trim 1 28 _ 1 672
  30 72 -57365b-62 8451b-59
  leaf 16
decide 1 25 TRUE 1
clash 2 26 2 ABSURD
otherwise 2 0 27 TRUE 2
cases 2 28 28 TRUE 2";;
