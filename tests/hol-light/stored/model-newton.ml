(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2 (fun () ->
  `!(d_:real) (y0_:real) (z0_:real) (c:real).
   let rnd = rounded (Format_float (&24) (-- &149)) Round_ne in
   let d = rnd d_ in
   let y0 = rnd y0_ in
   let z0 = rnd z0_ in
   let y1 = rnd (&1 / &2 * rnd (y0 + rnd (d / y0))) in
   let y2 = rnd (&1 / &2 * rnd (y1 + rnd (d / y1))) in
   let z1 = rnd (z0 * rnd (-- c * z0 + &1) + z0) in
   &1 / &2 pow 30 <= d /\ d <= &1 * &2 pow 30 /\ relative_within y0 (sqrt d) (-- &1 / &128) (&1 / &128) /\ -- &2 <= c /\ c <= -- &1 /\ abs (z0 - &1 / c) <= &1 / &16384
   ==> relative_within y2 (sqrt d) (-- &24583 / &2 pow 38) (&49427 / &2 pow 39) /\ -- &10486785 / &2 pow 47 <= z1 * c - &1 /\ z1 * c - &1 <= &8389633 / &2 pow 47`)
"terms 35
variable 0
round 24 -149 ne 0
variable 1
round 24 -149 ne 2
variable 2
round 24 -149 ne 4
constant 1/2
div 1 3
round 24 -149 ne 7
add 3 8
round 24 -149 ne 9
mul 6 10
round 24 -149 ne 11
div 1 12
round 24 -149 ne 13
add 12 14
round 24 -149 ne 15
mul 6 16
round 24 -149 ne 17
variable 3
neg 19
constant 1
mul 20 5
add 22 21
round 24 -149 ne 23
mul 5 24
add 25 5
round 24 -149 ne 26
sqrt 1
div 21 19
sub 5 29
abs 30
mul 27 19
sub 32 21
mul 28 28
formulas 11
in 1 1b-30 1b30
relative 3 28 -1/128 1/128
and 0 1
in 19 -2 -1
and 2 3
in 31 _ 1/16384
and 4 5
relative 18 28 -24583b-38 49427b-39
in 33 -10486785b-47 8389633b-47
and 7 8
implies 6 9
definitions 6 1 3 5 12 18 27
premises 0 0
steps 58
suppose 0 FALSE 10
component 1 0 TRUE 6
component 1 1 TRUE 4
component 1 1 TRUE 5
component 1 2 TRUE 2
component 1 2 TRUE 3
component 1 4 TRUE 0
component 1 4 TRUE 1
component 1 0 FALSE 9
constant 0 BND 6 1b-1 1b-1
hypothesis 1 6 BND 1 1b-30 1b30
hypothesis 1 7 REL 3 28 -1b-7 1b-7
grid_of_point 1 9 FIX 6 -1
round_format 0 FLT 10 24
operation 1 10 BND 28 1b-15 1b15
relative_scale 2 11 14 BND 3 127b-22 129b8
operation 2 10 15 BND 7 0 16909321b21
round_range 1 16 BND 8 0 2113665b24
operation 2 15 17 BND 9 127b-22 16909321b21
round_range 1 18 BND 10 127b-22 2113665b24
magnitude_of_range 1 19 ABS 10 3b-17 _
fix_of_flt 2 13 20 FIX 10 -39
fix_operation 2 12 21 FIX 11 -40
grid_of_point 1 9 FLT 6 1
flt_operation 2 23 13 FLT 11 24
round_exact 2 22 24 EQL 12 11
round_format 0 FLT 16 24
operation 2 9 19 BND 11 127b-23 2113665b23
round_range 1 27 BND 12 127b-23 2113665b23
operation 2 10 28 BND 13 0 _
round_range 1 29 BND 14 0 _
operation 2 28 30 BND 15 3b-18 _
round_range 1 31 BND 16 3b-18 _
magnitude_of_range 1 32 ABS 16 3b-18 _
fix_of_flt 2 26 33 FIX 16 -40
fix_operation 2 12 34 FIX 17 -41
flt_operation 2 23 26 FLT 17 24
round_exact 2 35 36 EQL 18 17
root_squared 1 10 EQL 34 1
symmetry 1 38 EQL 1 34
model 6 9 14 11 15 39 25 REL 12 28 -45101b-37 16565b-29 16
  6 constant 0 0 0
  28 input 0 1 0
  3 scale 1 1 2 0
  3 restrict 1 2 3 0
  34 operation 2 1 1 _ 0
  1 equal 1 4 4 0
  7 operation 2 5 3 _ 2 28 4
  7 tighten 1 6 _ 1 28
  8 round_relative 1 7 _ 0
  8 trim 1 8 _ 1 28
  9 operation 2 3 9 _ 0
  9 trim 1 10 _ 1 28
  10 round_relative 1 11 _ 0
  10 trim 1 12 _ 1 28
  11 operation 2 0 13 _ 0
  12 equal 1 14 5 0
  1 28 -45101b-37 16565b-29
  leaf 16
model 6 9 14 40 28 39 37 REL 18 28 -24583b-38 49427b-39 16
  6 constant 0 0 0
  28 input 0 1 0
  12 scale 1 1 2 0
  12 restrict 1 2 3 0
  34 operation 2 1 1 _ 0
  1 equal 1 4 4 0
  13 operation 2 5 3 _ 2 36 2
  13 tighten 1 6 _ 1 36
  14 round_relative 1 7 _ 0
  14 trim 1 8 _ 1 36
  15 operation 2 3 9 _ 0
  15 trim 1 10 _ 1 36
  16 round_relative 1 11 _ 0
  16 trim 1 12 _ 1 36
  17 operation 2 0 13 _ 0
  18 equal 1 14 5 0
  1 36 -24583b-38 49427b-39
  leaf 16
decide 1 41 TRUE 7
constant 0 BND 21 1 1
hypothesis 1 5 BND 19 -1b1 -1
hypothesis 1 3 BND 31 _ 1b-14
unbounded 0 BND 30 _ _
operation 1 46 BND 31 0 _
intersect 2 47 45 BND 31 0 1b-14
magnitude_fold 1 48 ABS 30 0 1b-14
unbounded 0 BND 30 _ _
range_of_magnitude 2 50 49 BND 30 -1b-14 1b-14
model 3 43 44 51 BND 33 -10486785b-47 8389633b-47 17
  21 constant 0 0 0
  19 input 0 1 0
  29 operation 2 0 1 _ 2 0 0
  5 offset 1 2 2 0
  20 operation 1 1 _ 0
  22 operation 2 4 3 _ 0
  23 operation 2 5 0 _ 0
  23 tighten 1 6 _ 1 37
  24 round_relative 1 7 _ 0
  25 operation 2 3 8 _ 0
  25 trim 1 9 _ 1 23
  26 operation 2 10 3 _ 0
  27 round_relative 1 11 _ 0
  27 trim 1 12 _ 1 37
  32 operation 2 13 1 _ 0
  33 operation 2 14 0 _ 0
  33 tighten 1 15 _ 1 37
  _
  leaf 24
decide 1 52 TRUE 8
combine 2 42 53 TRUE 9
clash 2 54 8 ABSURD
otherwise 2 0 55 TRUE 10
cases 2 56 56 TRUE 10";;
