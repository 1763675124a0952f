(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2_using ["max"; "exp"; "sin"] (fun () ->
  `!(x:real).
   let rnd = rounded (Format_float (&24) (-- &149)) Round_ne in
   let y = rnd (max (rnd (sin x)) (&3 / &8) / rnd (exp x)) in
   &1 / &4 <= x /\ x <= &1 / &2
   ==> abs (y - max (sin x) (&3 / &8) / exp x) <= &7 / &2 pow 27`)
"terms 13
variable 0
sin 0
round 24 -149 ne 1
constant 3/8
max 2 3
exp 0
round 24 -149 ne 5
div 4 6
round 24 -149 ne 7
max 1 3
div 9 5
sub 8 10
abs 11
formulas 3
in 0 1/4 1/2
in 12 _ 7b-27
implies 0 1
definitions 1 8
premises 0 0
steps 11
suppose 0 FALSE 2
component 1 0 TRUE 0
component 1 0 FALSE 1
hypothesis 1 1 BND 0 1b-2 1b-1
constant 0 BND 3 3b-3 3b-3
sweep_error 2 3 4 BND 11 -3b-26 3b-26 9
  0 0 input 0
  1 1 operation 1 0
  2 1 round 1 _
  3 3 input 1
  4 9 operation 2 2 3
  5 5 operation 1 0
  6 5 round 5 _
  7 10 operation 2 4 6
  8 10 round 7 _
  absolute 9
operation 1 5 BND 12 _ 3b-26
decide 1 6 TRUE 1
clash 2 7 2 ABSURD
otherwise 2 0 8 TRUE 2
cases 2 9 9 TRUE 2";;
