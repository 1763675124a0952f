(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2_using ["ulp"; "atn"] (fun () ->
  `!(X:real).
   let rnd = rounded (Format_float (&24) (-- &149)) Round_ne in
   let x = rnd X in
   let y = rnd (x - rnd (rnd (x * rnd (x * x)) * (&11184811 / &2 pow 25))) in
   &0 <= x /\ x <= &1 / &128
   ==> abs ((y - atn x) / ulp (Format_float (&24) (-- &149)) (atn x)) <= &3 / &5`)
"terms 19
variable 0
round 24 -149 ne 0
mul 1 1
round 24 -149 ne 2
mul 1 3
round 24 -149 ne 4
constant 11184811b-25
mul 5 6
round 24 -149 ne 7
sub 1 8
round 24 -149 ne 9
atn 1
sub 10 11
ulp 24 -149 ne 11
div 12 13
abs 14
mul 1 2
mul 16 6
sub 1 17
formulas 3
in 1 0 1/128
in 15 _ 3/5
implies 0 1
definitions 2 1 10
premises 0 0
steps 13
suppose 0 FALSE 2
component 1 0 TRUE 0
component 1 0 FALSE 1
hypothesis 1 1 BND 1 0 1b-7
constant 0 BND 6 11184811b-25 11184811b-25
function_range 1 3 BND 11 0 1b-7
taylor 2 3 4 REL 18 11 -205b-38 0 7
  1 input 0 0 0
  2 operation 2 0 0 _ 0
  6 constant 0 1 0
  11 operation 1 0 _ 2 0 0
  16 operation 2 0 1 _ 0
  17 operation 2 4 2 _ 0
  18 operation 2 0 5 _ 0
  3
  expand 0 6 51
  leaf
sweep_ulps 4 3 4 5 6 BND 14 -9b-4 9b-4 9
  1 1 input 0
  2 2 operation 2 0 0
  3 2 close_round 1
  4 16 operation 2 0 2
  5 16 close_round 3
  6 6 input 1
  7 17 operation 2 4 5
  8 17 close_round 6
  9 18 operation 2 0 7
  split 0 1b-15
  split 0 1b-30
  split 0 1b-60
  absolute 6
  absolute 6
  absolute 6
  absolute 6
operation 1 7 BND 15 _ 9b-4
decide 1 8 TRUE 1
clash 2 9 2 ABSURD
otherwise 2 0 10 TRUE 2
cases 2 11 11 TRUE 2";;
