(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2_using ["exp"; "ln"] (fun () ->
  `!(x:real) (y:real).
   &1 <= x /\ x <= &2 /\ &1 <= y /\ y <= &2
   ==> ln (exp x) = x /\ exp (x + y) = exp x * exp y /\ ln (x * y) = ln x + ln y`)
"terms 13
variable 0
variable 1
exp 0
ln 2
add 0 1
exp 4
exp 1
mul 2 6
mul 0 1
ln 8
ln 0
ln 1
add 10 11
formulas 9
in 0 1 2
in 1 1 2
and 0 1
equal 3 0
equal 5 7
and 3 4
equal 9 12
and 5 6
implies 2 7
definitions 0
premises 0 0
steps 18
suppose 0 FALSE 8
component 1 0 TRUE 2
component 1 1 TRUE 0
component 1 1 TRUE 1
component 1 0 FALSE 7
law 0 EQL 3 0
decide 1 5 TRUE 3
law 0 EQL 5 7
decide 1 7 TRUE 4
combine 2 6 8 TRUE 5
hypothesis 1 2 BND 0 1 _
hypothesis 1 3 BND 1 1 _
law 2 10 11 EQL 9 12
decide 1 12 TRUE 6
combine 2 9 13 TRUE 7
clash 2 14 4 ABSURD
otherwise 2 0 15 TRUE 8
cases 2 16 16 TRUE 8";;
