(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2 (fun () ->
  `!(x:real) (y:real) (s:real).
   &0 <= x /\ x < &1 /\ x <= y /\ scaled_within s y (&1 / &10) (&2)
   ==> y >= x /\ &2 > x /\ ~(x > y) /\ scaled_within s y (&0) (&3)`)
"terms 7
variable 0
variable 1
sub 0 1
variable 2
add 3 1
sub 1 0
neg 2
formulas 18
in 0 0 _
in 0 1 _
not 1
and 0 2
in 2 _ 0
and 3 4
relative 4 1 1/10 2
and 5 6
in 5 0 _
in 0 2 _
not 9
and 8 10
not 4
not 12
and 11 13
relative 4 1 0 3
and 14 15
implies 7 16
definitions 0
premises 0 0
steps 28
suppose 0 FALSE 17
component 1 0 TRUE 7
component 1 1 TRUE 5
component 1 1 TRUE 6
component 1 2 TRUE 3
component 1 2 TRUE 4
component 1 4 TRUE 2
component 1 6 FALSE 1
component 1 0 FALSE 16
hypothesis 1 5 BND 2 _ 0
operation 1 9 BND 6 0 _
identity 0 EQL 5 6 0
rewrite 2 11 10 BND 5 0 _
decide 1 12 TRUE 8
unbounded 0 BND 0 _ _
exclude 2 7 14 BND 0 _ 1
decide 1 15 FALSE 9
combine 1 16 TRUE 10
combine 2 13 17 TRUE 11
combine 1 5 FALSE 12
combine 1 19 TRUE 13
combine 2 18 20 TRUE 14
hypothesis 1 3 REL 4 1 0 1b1
decide 1 22 TRUE 15
combine 2 21 23 TRUE 16
clash 2 24 8 ABSURD
otherwise 2 0 25 TRUE 17
cases 2 26 26 TRUE 17";;
