(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2 (fun () ->
  `!(x_:real).
   let rnd = rounded (Format_float (&24) (-- &149)) Round_ne in
   let chop = rounded (Format_float (&24) (-- &149)) Round_zr in
   let fixed3_up = rounded (Format_fixed (-- &3)) Round_up in
   let x = rnd x_ in
   let k = rnd (rnd (rnd (x * (&12102203 / &2 pow 23)) + &3 * &2 pow 22) - &3 * &2 pow 22) in
   let t = rnd (x - rnd (k * (&22713 / &32768))) in
   let j = chop (chop (x - &3 * &2 pow 19) + &3 * &2 pow 19) in
   abs x <= &80
   ==> t = x - k * (&22713 / &32768) /\ j = fixed3_up x`)
"terms 39
variable 0
round 24 -149 ne 0
constant 12102203b-23
mul 1 2
round 24 -149 ne 3
constant 3b22
add 4 5
round 24 -149 ne 6
sub 7 5
round 24 -149 ne 8
constant 22713/32768
mul 9 10
round 24 -149 ne 11
sub 1 12
round 24 -149 ne 13
constant 3b19
sub 1 15
round 24 -149 zr 16
add 17 15
round 24 -149 zr 18
abs 1
sub 1 11
round _ -3 up 1
sub 14 21
constant 0
sub 14 13
sub 13 21
sub 12 11
neg 15
round _ 0 ne 4
add 29 5
sub 1 24
sub 12 24
add 1 28
add 22 28
round 24 -149 zr 33
add 34 15
neg 27
add 25 26
formulas 5
in 20 _ 80
equal 14 21
equal 19 22
and 1 2
implies 0 3
definitions 4 1 9 14 19
premises 0 0
steps 104
suppose 0 FALSE 4
component 1 0 TRUE 0
component 1 0 FALSE 3
hypothesis 1 1 BND 20 _ 5b4
unbounded 0 BND 1 _ _
operation 1 4 BND 20 0 _
intersect 2 5 3 BND 20 0 5b4
magnitude_fold 1 6 ABS 1 0 5b4
unbounded 0 BND 1 _ _
range_of_magnitude 2 8 7 BND 1 -5b4 5b4
constant 0 BND 2 12102203b-23 12102203b-23
operation 2 9 10 BND 3 -1b7 1b7
round_range 1 11 BND 4 -1b7 1b7
constant 0 BND 5 3b22 3b22
operation 2 12 13 BND 6 98303b7 98305b7
grid_of_point 1 13 FIX 5 22
round_shift 2 14 15 EQL 7 30
round_format 0 FLT 7 24
round_range 1 14 BND 7 98303b7 98305b7
magnitude_of_range 1 18 ABS 7 1b23 _
fix_of_flt 2 17 19 FIX 7 0
fix_operation 2 20 15 FIX 8 0
round_keeps_grid 1 21 FIX 9 0
constant 0 BND 10 22713b-15 22713b-15
grid_of_point 1 23 FIX 10 -15
fix_operation 2 22 24 FIX 11 -15
operation 2 18 13 BND 8 -1b7 1b7
flt_of_fix 2 21 26 FLT 8 7
round_keeps_grid 1 27 FLT 9 7
grid_of_point 1 23 FLT 10 15
flt_operation 2 28 29 FLT 11 22
round_exact 2 25 30 EQL 12 11
round_exact 2 21 27 EQL 9 8
model 7 9 10 13 16 32 23 31 BND 13 -3b-3 3b-3 15
  1 input 0 0 0
  2 constant 0 1 0
  3 operation 2 0 1 _ 0
  4 round_relative 1 2 _ 0
  29 round 1 3 _ 0
  5 constant 0 2 0
  30 operation 2 4 5 _ 0
  7 equal 1 6 3 0
  8 operation 2 7 5 _ 0
  9 equal 1 8 4 0
  10 constant 0 5 0
  11 operation 2 9 10 _ 0
  12 equal 1 11 6 0
  13 operation 2 0 12 _ 0
  13 tighten 1 13 _ 1 36
  _
  leaf 6
round_format 0 FLT 1 24
round_keeps_grid 1 25 FIX 12 -15
identity 0 EQL 31 1 0
constant 0 BND 24 0 0
identity 0 EQL 1 1 1 1
suppose 0 BND 20 _ 1b-2
intersect 2 39 6 BND 20 0 1b-2
magnitude_fold 1 40 ABS 1 0 1b-2
range_of_magnitude 2 9 41 BND 1 -1b-2 1b-2
operation 2 42 10 BND 3 -3b-3 3b-3
round_range 1 43 BND 4 -3b-3 3b-3
operation 2 44 13 BND 6 25165823b-1 25165825b-1
round_range 1 45 BND 7 3b22 3b22
operation 2 46 13 BND 8 0 0
round_range 1 47 BND 9 0 0
operation 2 48 23 BND 11 0 0
round_range 1 49 BND 12 0 0
operation 2 50 37 BND 32 0 0
equal_of_difference 1 51 EQL 12 24
congruence 2 38 52 EQL 13 31
rewrite 2 53 36 EQL 13 1
rewrite 2 54 34 FLT 13 24
otherwise 2 39 55 BND 20 1b-2 _
magnitude_fold 1 56 ABS 1 1b-2 _
fix_of_flt 2 34 57 FIX 1 -25
fix_operation 2 58 35 FIX 13 -25
flt_of_fix 2 59 33 FLT 13 24
cases 2 56 60 FLT 13 24
round_format 0 FIX 1 -149
fix_operation 2 62 35 FIX 13 -149
round_exact 2 63 61 EQL 14 13
difference_of_equal 1 64 BND 25 0 0
difference_of_equal 1 31 BND 27 0 0
operation 1 66 BND 37 0 0
identity 0 EQL 26 37 1 11
rewrite 2 68 67 BND 26 0 0
operation 2 65 69 BND 38 0 0
identity 0 EQL 23 38 2 13 21
rewrite 2 71 70 BND 23 0 0
equal_of_difference 1 72 EQL 14 21
decide 1 73 TRUE 1
constant 0 BND 15 3b19 3b19
operation 2 9 75 BND 16 -98309b4 -98299b4
operation 1 75 BND 28 -3b19 -3b19
identity 0 EQL 33 16 0
rewrite 2 78 76 BND 33 -1b21 -1b20
grid_of_point 1 77 FIX 28 19
round_shift 2 79 80 EQL 35 34
identity 0 EQL 16 33 0
congruence 1 82 EQL 17 35
rewrite 2 83 81 EQL 17 34
identity 0 EQL 36 22 0
identity 0 EQL 15 15 1 15
congruence 2 84 86 EQL 18 36
round_format 0 FLT 17 24
round_range 1 76 BND 17 -98309b4 -98299b4
magnitude_of_range 1 89 ABS 17 1b20 _
fix_of_flt 2 88 90 FIX 17 -3
grid_of_point 1 75 FIX 15 19
fix_operation 2 91 92 FIX 18 -3
operation 2 89 75 BND 18 -5b4 5b4
flt_of_fix 2 93 94 FLT 18 10
round_exact 2 93 95 EQL 19 18
rewrite 2 96 87 EQL 19 36
rewrite 2 97 85 EQL 19 22
decide 1 98 TRUE 2
combine 2 74 99 TRUE 3
clash 2 100 2 ABSURD
otherwise 2 0 101 TRUE 4
cases 2 102 102 TRUE 4";;
