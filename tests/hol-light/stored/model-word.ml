(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2 (fun () ->
  `!(X:real) (Y:real).
   let rnd = rounded (Format_float (&24) (-- &149)) Round_ne in
   let xh = rnd X in
   let xl = rnd (X - xh) in
   let yh = rnd Y in
   let yl = rnd (Y - yh) in
   let ch = rnd (xh * yh) in
   let c1 = rnd (xh * yh + -- ch) in
   let c3 = rnd (c1 + rnd (xl * yh + rnd (xh * yl))) in
   &1 <= X /\ X <= &2 /\ &1 <= Y /\ Y <= &2
   ==> relative_within (ch + c3) ((xh + xl) * (yh + yl)) (-- &25 / &2 pow 50) (&25 / &2 pow 50)`)
"terms 26
variable 0
round 24 -149 ne 0
sub 0 1
round 24 -149 ne 2
variable 1
round 24 -149 ne 4
sub 4 5
round 24 -149 ne 6
mul 1 5
round 24 -149 ne 8
neg 9
add 8 10
round 24 -149 ne 11
mul 1 7
round 24 -149 ne 13
mul 3 5
add 15 14
round 24 -149 ne 16
add 12 17
round 24 -149 ne 18
add 9 19
add 1 3
add 5 7
mul 21 22
sub 9 8
neg 24
formulas 5
in 0 1 2
in 4 1 2
and 0 1
relative 20 23 -25b-50 25b-50
implies 2 3
definitions 7 1 3 5 7 9 12 19
premises 0 0
steps 34
suppose 0 FALSE 4
component 1 0 TRUE 2
component 1 1 TRUE 0
component 1 1 TRUE 1
component 1 0 FALSE 3
hypothesis 1 2 BND 0 1 1b1
round_range 1 5 BND 1 1 1b1
hypothesis 1 3 BND 4 1 1b1
round_range 1 7 BND 5 1 1b1
operation 2 6 8 BND 8 1 1b2
round_error 1 9 BND 24 -1b-23 1b-23
operation 1 10 BND 25 -1b-23 1b-23
identity 0 EQL 11 25 1 8
rewrite 2 12 11 BND 11 -1b-23 1b-23
round_format 0 FLT 1 24
magnitude_of_range 1 6 ABS 1 1 _
fix_of_flt 2 14 15 FIX 1 -23
round_format 0 FLT 5 24
magnitude_of_range 1 8 ABS 5 1 _
fix_of_flt 2 17 18 FIX 5 -23
fix_operation 2 16 19 FIX 8 -46
round_format 0 FLT 9 24
round_range 1 9 BND 9 1 _
magnitude_of_range 1 22 ABS 9 1 _
fix_of_flt 2 21 23 FIX 9 -23
fix_operation 1 24 FIX 10 -23
fix_operation 2 20 25 FIX 11 -46
flt_of_fix 2 26 13 FLT 11 23
round_exact 2 26 27 EQL 12 11
model 3 5 7 28 REL 20 23 -25b-50 25b-50 28
  0 input 0 0 0
  1 round 1 0 _ 0
  4 input 0 1 0
  5 round 1 2 _ 0
  8 operation 2 1 3 _ 0
  9 round 1 4 _ 0
  10 operation 1 5 _ 0
  11 operation 2 4 6 _ 0
  12 equal 1 7 2 0
  2 operation 2 0 1 _ 0
  2 tighten 1 9 _ 1 73
  3 round 1 10 _ 0
  15 operation 2 11 3 _ 0
  6 operation 2 2 3 _ 0
  6 tighten 1 13 _ 1 73
  7 round 1 14 _ 0
  13 operation 2 1 15 _ 0
  14 round 1 16 _ 0
  16 operation 2 12 17 _ 0
  17 round 1 18 _ 0
  18 operation 2 8 19 _ 0
  18 tighten 1 20 _ 1 73
  19 round 1 21 _ 0
  20 operation 2 5 22 _ 0
  21 operation 2 1 11 _ 0
  22 operation 2 3 15 _ 0
  23 operation 2 24 25 _ 0
  20 trim 1 23 _ 1 673
  26 73 -24585b-60 24585b-60
  split 0 3b-1
  split 2 3b-1
  split 0 5b-2
  leaf 16
  split 2 5b-2
  leaf 9
  leaf 6
  leaf 6
  leaf 6
decide 1 29 TRUE 3
clash 2 30 4 ABSURD
otherwise 2 0 31 TRUE 4
cases 2 32 32 TRUE 4";;
