(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2_using ["COND"] (fun () ->
  `!(x:real) (y:real).
   let rnd = rounded (Format_float (&24) (-- &149)) Round_ne in
   let d = x - y in
   let a = (if &0 <= x /\ x < &1 / &2 /\ y >= x /\ d <= &0 then &1 else &2) in
   let b = (if x > &3 \/ &1 / &3 > y \/ ~(&0 <= x /\ x <= &2) then a else -- a) in
   let c = (if scaled_within x y (&0) (&2)
   ==> relative_within x y (-- &1) (&1) /\ is_flt (&24) (rnd x) then &3 else (if x = y then &4 else &5)) in
   &0 <= x /\ x <= &1 / &4 /\ &1 <= y /\ y <= &2
   ==> &1 <= a /\ a <= &1 /\ -- &1 <= b /\ b <= -- &1 /\ &3 <= c /\ c <= &5`)
"terms 16
variable 0
variable 1
sub 0 1
sub 1 0
constant 1
constant 2
COND and and and <= constant 0 term 0 < term 0 constant 1/2 >= term 1 term 0 in 2 _ 0 4 5
constant 3
neg 6
COND or or > term 0 constant 3 > constant 1/3 term 1 not in 0 0 2 6 8
add 0 1
round 24 -149 ne 0
constant 4
constant 5
COND equal 0 1 12 13
COND implies scaled 0 1 0 2 and relative 0 1 -1 1 flt 11 24 7 14
formulas 31
in 0 0 _
in 0 1/2 _
not 1
and 0 2
in 3 0 _
and 3 4
in 2 _ 0
and 5 6
in 0 _ 3
not 8
in 1 1/3 _
not 10
or 9 11
in 0 0 2
not 13
or 12 14
relative 10 1 0 2
relative 0 1 -1 1
flt 11 24
and 17 18
implies 16 19
equal 0 1
in 0 0 1/4
in 1 1 2
and 22 23
in 6 1 1
in 9 -1 -1
and 25 26
in 15 3 5
and 27 28
implies 24 29
definitions 4 2 6 9 15
premises 0 0
steps 48
suppose 0 FALSE 30
component 1 0 TRUE 24
component 1 1 TRUE 22
component 1 1 TRUE 23
component 1 0 FALSE 29
constant 0 BND 4 1 1
constant 0 BND 5 1b1 _
function_range 2 5 6 BND 6 1 _
hypothesis 1 2 BND 0 0 1b-2
decide 1 8 TRUE 0
decide 1 8 FALSE 1
combine 1 10 TRUE 2
combine 2 9 11 TRUE 3
hypothesis 1 3 BND 1 1 _
operation 2 13 8 BND 3 0 _
decide 1 14 TRUE 4
combine 2 12 15 TRUE 5
operation 2 8 13 BND 2 _ 0
decide 1 17 TRUE 6
combine 2 16 18 TRUE 7
select 1 19 EQL 6 4
magnitude_of_range 1 5 ABS 4 0 1
rewrite 2 20 21 ABS 6 0 1
range_of_magnitude 2 7 22 BND 6 1 1
decide 1 23 TRUE 25
decide 1 8 TRUE 8
combine 1 25 FALSE 9
decide 1 13 TRUE 10
combine 1 27 FALSE 11
combine 2 26 28 FALSE 12
decide 1 8 TRUE 13
combine 1 30 FALSE 14
combine 2 29 31 FALSE 15
select 1 32 EQL 9 8
operation 1 23 BND 8 -1 -1
rewrite 2 33 34 BND 9 -1 -1
decide 1 35 TRUE 26
combine 2 24 36 TRUE 27
constant 0 BND 7 3 3
constant 0 BND 12 1b2 1b2
constant 0 BND 13 5 5
function_range 2 39 40 BND 14 1b2 5
function_range 2 38 41 BND 15 3 5
decide 1 42 TRUE 28
combine 2 37 43 TRUE 29
clash 2 44 4 ABSURD
otherwise 2 0 45 TRUE 30
cases 2 46 46 TRUE 30";;
