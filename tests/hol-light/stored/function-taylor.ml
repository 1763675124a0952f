(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2_using ["exp"; "sin"] (fun () ->
  `!(x:real).
   -- &1 / &4 <= x /\ x <= &1 / &4
   ==> -- &190730943 / &2 pow 36 <= (&1 + x * (&1 + x * (&1 / &2))) - exp x /\ (&1 + x * (&1 + x * (&1 / &2))) - exp x <= &41239 / &2 pow 24 /\ relative_within (x - ((x * x) * x) / &6) (sin x) (-- &17 / &500000) (&17 / &500000)`)
"terms 15
variable 0
constant 1
constant 1/2
mul 0 2
add 1 3
mul 0 4
add 1 5
exp 0
sub 6 7
mul 0 0
mul 9 0
constant 6
div 10 11
sub 0 12
sin 0
formulas 5
in 0 -1/4 1/4
relative 13 14 -17/500000 17/500000
in 8 -190730943b-36 41239b-24
and 2 1
implies 0 3
definitions 0
premises 0 0
steps 15
suppose 0 FALSE 4
component 1 0 TRUE 0
component 1 0 FALSE 3
hypothesis 1 1 BND 0 -1b-2 1b-2
constant 0 BND 1 1 1
constant 0 BND 2 1b-1 1b-1
taylor 3 3 4 5 BND 8 -190730943b-36 41239b-24 9
  0 input 0 0 0
  1 constant 0 1 0
  2 constant 0 2 0
  3 operation 2 0 2 _ 0
  4 operation 2 1 3 _ 0
  5 operation 2 0 4 _ 0
  6 operation 2 1 5 _ 0
  7 operation 1 0 _ 2 0 0
  8 operation 2 6 7 _ 0
  _
  expand 0 6 28
  split 0
  expand -1b-3 4 19
  split -1b-3
  leaf
  leaf
  leaf
decide 1 6 TRUE 2
constant 0 BND 11 3b1 3b1
taylor 2 3 8 REL 13 14 -35b-20 35b-20 7
  0 input 0 0 0
  9 operation 2 0 0 _ 0
  10 operation 2 1 0 _ 0
  11 constant 0 1 0
  12 operation 2 2 3 _ 2 0 0
  14 operation 1 0 _ 2 0 0
  13 operation 2 0 4 _ 0
  5
  expand 0 8 35
  leaf
decide 1 9 TRUE 1
combine 2 7 10 TRUE 3
clash 2 11 2 ABSURD
otherwise 2 0 12 TRUE 4
cases 2 13 13 TRUE 4";;
