(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2_using ["pi"; "exp"; "ln"] (fun () ->
  `!(x_:real) (y_:real).
   let rnd = rounded (Format_float (&53) (-- &1074)) Round_ne in
   let x = rnd x_ in
   let y = rnd y_ in
   let e = rnd (exp (rnd (x * y))) in
   let r = rnd (rnd (rnd (ln e) - rnd (x * y)) + rnd (rnd (rnd pi * x) - rnd (x * rnd pi))) in
   &1 / &2 <= x /\ x <= &3 / &5 /\ &1 / &10 <= y /\ y <= &11 / &100
   ==> -- &1 / &2 pow 53 <= r /\ r <= &1 / &2 pow 53`)
"terms 23
variable 0
round 53 -1074 ne 0
variable 1
round 53 -1074 ne 2
mul 1 3
round 53 -1074 ne 4
exp 5
round 53 -1074 ne 6
ln 7
round 53 -1074 ne 8
sub 9 5
round 53 -1074 ne 10
constant 0
pi 12
round 53 -1074 ne 13
mul 14 1
round 53 -1074 ne 15
mul 1 14
round 53 -1074 ne 17
sub 16 18
round 53 -1074 ne 19
add 11 20
round 53 -1074 ne 21
formulas 5
in 1 1/2 3/5
in 3 1/10 11/100
and 0 1
in 22 -1b-53 1b-53
implies 2 3
definitions 4 1 3 7 22
premises 0 0
steps 56
suppose 0 FALSE 4
component 1 0 TRUE 2
component 1 1 TRUE 0
component 1 1 TRUE 1
component 1 0 FALSE 3
unbounded 0 BND 12 _ _
function_range 1 5 BND 13 3 _
round_range 1 6 BND 14 3 _
identity 0 EQL 17 15 0
congruence 1 8 EQL 18 16
symmetry 1 9 EQL 16 18
difference_of_equal 1 10 BND 19 0 0
round_range 1 11 BND 20 0 0
hypothesis 1 2 BND 1 1b-1 10808639105689191b-54
round_format 0 FLT 1 53
grid_range 2 13 14 BND 1 1b-1 5404319552844595b-53
hypothesis 1 3 BND 3 14411518807585587b-57 253642731013506335b-61
round_format 0 FLT 3 53
grid_range 2 16 17 BND 3 3602879701896397b-55 990791918021509b-53
operation 2 15 18 BND 4 3602879701896397b-56 19023204826012973b-58
round_range 1 19 BND 5 3602879701896397b-56 4755801206503243b-56
function_range 1 20 BND 6 269b-8 137b-7
round_range 1 21 BND 7 269b-8 137b-7
function_range 1 22 BND 8 3b-6 9b-7
round_range 1 23 BND 9 3b-6 9b-7
operation 2 24 20 BND 10 -3b-7 3b-7
round_format 0 FLT 9 53
magnitude_of_range 1 24 ABS 9 3b-6 _
fix_of_flt 2 26 27 FIX 9 -57
round_format 0 FLT 5 53
magnitude_of_range 1 20 ABS 5 3b-6 _
fix_of_flt 2 29 30 FIX 5 -57
fix_operation 2 28 31 FIX 10 -57
flt_of_fix 2 32 25 FLT 10 52
round_exact 2 32 33 EQL 11 10
round_keeps_grid 1 32 FIX 11 -57
round_format 0 FLT 16 53
operation 2 7 15 BND 15 3b-1 _
round_range 1 37 BND 16 3b-1 _
magnitude_of_range 1 38 ABS 16 3b-1 _
fix_of_flt 2 36 39 FIX 16 -52
round_format 0 FLT 18 53
operation 2 15 7 BND 17 3b-1 _
round_range 1 42 BND 18 3b-1 _
magnitude_of_range 1 43 ABS 18 3b-1 _
fix_of_flt 2 41 44 FIX 18 -52
fix_operation 2 40 45 FIX 19 -52
round_keeps_grid 1 46 FIX 20 -52
fix_operation 2 35 47 FIX 21 -57
model 3 20 34 12 BND 21 -33b-58 33b-58 10
  5 centred 0 0 0
  6 operation 1 0 _ 2 61 7
  7 round 1 1 _ 0
  8 operation 1 2 _ 2 61 7
  9 round 1 3 _ 0
  10 operation 2 4 0 _ 0
  11 equal 1 5 1 0
  20 constant 0 2 0
  21 operation 2 6 7 _ 0
  21 tighten 1 8 _ 1 61
  _
  split 0 15b-8
  leaf 64
  split 0 1b-4
  leaf 64
  leaf 64
grid_range 2 49 48 BND 21 -1b-53 1b-53
round_range 1 50 BND 22 -1b-53 1b-53
decide 1 51 TRUE 3
clash 2 52 4 ABSURD
otherwise 2 0 53 TRUE 4
cases 2 54 54 TRUE 4";;
