(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2 (fun () ->
  `!(a_:real) (b_:real).
   let rnd = rounded (Format_float (&24) (-- &149)) Round_ne in
   let down = rounded (Format_float (&24) (-- &149)) Round_dn in
   let a = rnd a_ in
   let b = rnd b_ in
   let p = -- (down (b * a)) in
   let q = down (a / b) in
   let r = rnd (sqrt a) in
   &1 / &2 pow 20 <= a /\ a <= &1 * &2 pow 20 /\ &1 / &2 pow 20 <= abs b /\ abs b <= &1 * &2 pow 20
   ==> down (a * b + p) = a * b + p /\ rnd (a - b * q) = a - b * q /\ rnd (a - r * r) = a - r * r`)
"terms 31
variable 0
round 24 -149 ne 0
variable 1
round 24 -149 ne 2
mul 3 1
round 24 -149 dn 4
neg 5
div 1 3
round 24 -149 dn 7
sqrt 1
round 24 -149 ne 9
abs 3
mul 1 3
add 12 6
round 24 -149 dn 13
mul 3 8
sub 1 15
round 24 -149 ne 16
mul 10 10
sub 1 18
round 24 -149 ne 19
sub 5 4
neg 21
round 24 _ dn 4
mul 8 3
sub 24 1
round 24 _ dn 7
neg 25
sub 18 1
round 24 _ ne 9
neg 28
formulas 9
in 1 1b-20 1b20
in 11 1b-20 1b20
and 0 1
equal 14 13
equal 17 16
and 3 4
equal 20 19
and 5 6
implies 2 7
definitions 5 1 3 6 8 10
premises 0 0
steps 63
suppose 0 FALSE 8
component 1 0 TRUE 2
component 1 1 TRUE 0
component 1 1 TRUE 1
component 1 0 FALSE 7
hypothesis 1 3 BND 11 1b-20 1b20
magnitude_fold 1 5 ABS 3 1b-20 1b20
hypothesis 1 2 BND 1 1b-20 _
round_format 0 FLT 3 24
round_format 0 FLT 1 24
flt_operation 2 8 9 FLT 4 48
fix_of_flt 2 8 6 FIX 3 -43
magnitude_of_range 1 7 ABS 1 1b-20 _
fix_of_flt 2 9 12 FIX 1 -43
fix_operation 2 11 13 FIX 4 -86
round_unbounded 1 14 EQL 5 23
short_error 2 15 10 FLT 21 24
flt_operation 1 16 FLT 22 24
identity 0 EQL 13 22 0
rewrite 2 18 17 FLT 13 24
fix_operation 2 13 11 FIX 12 -86
round_format 0 FLT 5 24
magnitude_operation 2 6 12 ABS 4 1b-40 _
round_range 1 22 ABS 5 1b-40 _
fix_of_flt 2 21 23 FIX 5 -63
fix_operation 1 24 FIX 6 -63
fix_operation 2 20 25 FIX 13 -86
round_exact 2 26 19 EQL 14 13
decide 1 27 TRUE 3
magnitude_operation 2 12 6 ABS 7 1b-40 _
round_unbounded 1 29 EQL 8 26
nonzero_of_magnitude 1 6 NZR 3
quotient_remainder 4 30 9 8 31 FLT 25 24
flt_operation 1 32 FLT 27 24
identity 0 EQL 16 27 0
rewrite 2 34 33 FLT 16 24
round_format 0 FLT 8 24
round_range 1 29 ABS 8 1b-40 _
fix_of_flt 2 36 37 FIX 8 -63
fix_operation 2 11 38 FIX 15 -106
fix_operation 2 13 39 FIX 16 -106
round_exact 2 40 35 EQL 17 16
decide 1 41 TRUE 4
combine 2 28 42 TRUE 5
operation 1 7 BND 9 1b-10 _
magnitude_of_range 1 44 ABS 9 1b-10 _
round_unbounded 1 45 EQL 10 29
root_remainder 3 46 9 7 FLT 28 24
flt_operation 1 47 FLT 30 24
identity 0 EQL 19 30 1 18
rewrite 2 49 48 FLT 19 24
round_format 0 FLT 10 24
round_range 1 44 BND 10 1b-10 _
magnitude_of_range 1 52 ABS 10 1b-10 _
fix_of_flt 2 51 53 FIX 10 -33
fix_operation 2 54 54 FIX 18 -66
fix_operation 2 13 55 FIX 19 -66
round_exact 2 56 50 EQL 20 19
decide 1 57 TRUE 6
combine 2 43 58 TRUE 7
clash 2 59 4 ABSURD
otherwise 2 0 60 TRUE 8
cases 2 61 61 TRUE 8";;
