(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2 (fun () ->
  `!(a_:real) (b_:real) (c_:real) (d_:real) (e_:real).
   let rnd = rounded (Format_float (&53) (-- &1074)) Round_ne in
   let a = rnd a_ in
   let b = rnd b_ in
   let c = rnd c_ in
   let d = rnd d_ in
   let e = rnd e_ in
   let s = rnd (a + b) in
   let back = rnd (a - s) in
   let t = rnd (rnd (a - rnd (s + back)) + rnd (b + back)) in
   let u = rnd (c - d) in
   let v = rnd (rnd (c - u) - d) in
   let w = rnd (c + e) in
   let x = rnd (e - rnd (w - c)) in
   &1 <= c /\ c <= &2 /\ abs d <= &1 /\ abs e <= &3 / &2 /\ -- &1 * &2 pow 90 <= abs a - abs b
   ==> s + t = a + b /\ u + v = c - d /\ w + x = c + e`)
"terms 78
variable 0
round 53 -1074 ne 0
variable 1
round 53 -1074 ne 2
variable 2
round 53 -1074 ne 4
variable 3
round 53 -1074 ne 6
variable 4
round 53 -1074 ne 8
add 1 3
round 53 -1074 ne 10
sub 1 11
round 53 -1074 ne 12
add 11 13
round 53 -1074 ne 14
sub 1 15
round 53 -1074 ne 16
add 3 13
round 53 -1074 ne 18
add 17 19
round 53 -1074 ne 20
sub 5 7
round 53 -1074 ne 22
sub 5 23
round 53 -1074 ne 24
sub 25 7
round 53 -1074 ne 26
add 5 9
round 53 -1074 ne 28
sub 29 5
round 53 -1074 ne 30
sub 9 31
round 53 -1074 ne 32
abs 7
abs 9
abs 1
abs 3
sub 36 37
add 11 21
add 23 27
add 29 33
sub 11 1
sub 11 10
sub 29 28
sub 24 7
sub 9 30
sub 1 14
neg 13
sub 3 48
sub 11 48
neg 11
round 53 _ ne 10
round 53 _ ne 12
neg 42
round 53 _ ne 54
round 53 _ ne 42
neg 56
neg 57
add 1 51
round 53 _ ne 59
sub 13 59
neg 61
add 47 18
neg 43
neg 7
add 5 65
round 53 _ ne 22
round 53 _ ne 66
sub 23 5
neg 69
sub 23 66
neg 71
round 53 _ ne 28
neg 44
add 11 63
add 23 45
add 29 46
formulas 13
in 5 1 2
in 34 _ 1
and 0 1
in 35 _ 3/2
and 2 3
in 38 -1b90 _
and 4 5
equal 39 10
equal 40 22
and 7 8
equal 41 28
and 9 10
implies 6 11
definitions 12 1 3 5 7 9 11 13 21 23 27 29 33
premises 0 0
steps 164
suppose 0 FALSE 12
component 1 0 TRUE 6
component 1 1 TRUE 4
component 1 2 TRUE 2
component 1 2 TRUE 3
component 1 3 TRUE 0
component 1 3 TRUE 1
component 1 0 FALSE 11
round_format 0 FIX 1 -1074
round_format 0 FLT 1 53
round_format 0 FLT 11 53
round_format 0 FIX 3 -1074
fix_operation 2 8 11 FIX 10 -1074
round_unbounded 1 12 EQL 11 52
round_format 0 FLT 3 53
round_format 0 FIX 11 -1074
fix_operation 2 8 15 FIX 12 -1074
round_unbounded 1 16 EQL 13 53
identity 0 EQL 12 54 0
congruence 1 18 EQL 53 55
rewrite 2 17 19 EQL 13 55
round_negate 0 EQL 55 57
rewrite 2 20 21 EQL 13 57
congruence 1 22 EQL 48 58
identity 0 EQL 58 56 0
rewrite 2 23 24 EQL 48 56
two_sum 4 13 9 14 25 FLT 50 53
identity 0 EQL 14 50 0
rewrite 2 27 26 FLT 14 53
round_unbounded 1 16 EQL 13 53
identity 0 EQL 12 59 0
congruence 1 30 EQL 53 60
rewrite 2 29 31 EQL 13 60
flt_operation 1 10 FLT 51 53
sum_error 3 32 9 33 FLT 61 53
flt_operation 1 34 FLT 62 53
identity 0 EQL 47 62 0
round_format 0 FIX 13 -1074
fix_operation 2 15 37 FIX 14 -1074
round_exact 2 38 28 EQL 15 14
identity 0 EQL 1 1 1 1
congruence 2 40 39 EQL 16 47
rewrite 2 41 36 EQL 16 62
rewrite 2 42 35 FLT 16 53
round_unbounded 1 12 EQL 11 52
round_unbounded 1 16 EQL 13 53
identity 0 EQL 12 54 0
congruence 1 46 EQL 53 55
rewrite 2 45 47 EQL 13 55
round_negate 0 EQL 55 57
rewrite 2 48 49 EQL 13 57
congruence 1 50 EQL 48 58
identity 0 EQL 58 56 0
rewrite 2 51 52 EQL 48 56
two_sum 4 44 9 14 53 FLT 49 53
identity 0 EQL 18 49 0
rewrite 2 55 54 FLT 18 53
round_unbounded 1 12 EQL 11 52
sum_error 3 57 9 14 FLT 43 53
flt_operation 1 58 FLT 64 53
identity 0 EQL 63 64 0
round_format 0 FIX 15 -1074
fix_operation 2 8 61 FIX 16 -1074
round_exact 2 62 43 EQL 17 16
rewrite 2 63 41 EQL 17 47
fix_operation 2 11 37 FIX 18 -1074
round_exact 2 65 56 EQL 19 18
congruence 2 64 66 EQL 20 63
rewrite 2 67 60 EQL 20 64
rewrite 2 68 59 FLT 20 53
identity 0 EQL 75 10 0
round_format 0 FIX 17 -1074
round_format 0 FIX 19 -1074
fix_operation 2 71 72 FIX 20 -1074
round_exact 2 73 69 EQL 21 20
rewrite 2 74 67 EQL 21 63
identity 0 EQL 11 11 1 11
congruence 2 76 75 EQL 39 75
rewrite 2 77 70 EQL 39 10
decide 1 78 TRUE 7
hypothesis 1 5 BND 5 1 _
hypothesis 1 6 BND 34 _ 1
unbounded 0 BND 7 _ _
operation 1 82 BND 34 0 _
intersect 2 83 81 BND 34 0 1
magnitude_fold 1 84 ABS 7 0 1
unbounded 0 BND 7 _ _
range_of_magnitude 2 86 85 BND 7 -1 1
operation 1 87 BND 65 -1 1
round_format 0 FLT 5 53
magnitude_of_range 1 80 ABS 5 1 _
fix_of_flt 2 89 90 FIX 5 -52
round_format 0 FIX 7 -1074
fix_operation 2 91 92 FIX 22 -1074
round_unbounded 1 93 EQL 23 67
identity 0 EQL 22 66 0
congruence 1 95 EQL 67 68
rewrite 2 94 96 EQL 23 68
round_format 0 FLT 7 53
flt_operation 1 98 FLT 65 53
fast_two_sum 5 97 89 99 91 88 FLT 69 53
flt_operation 1 100 FLT 70 53
identity 0 EQL 24 70 0
rewrite 2 102 101 FLT 24 53
round_format 0 FIX 23 -1074
fix_operation 2 91 104 FIX 24 -1074
round_exact 2 105 103 EQL 25 24
identity 0 EQL 7 7 1 7
congruence 2 106 107 EQL 26 45
round_unbounded 1 93 EQL 23 67
identity 0 EQL 22 66 0
congruence 1 110 EQL 67 68
rewrite 2 109 111 EQL 23 68
sum_error 3 112 89 99 FLT 71 53
flt_operation 1 113 FLT 72 53
identity 0 EQL 45 72 0
rewrite 2 108 115 EQL 26 72
rewrite 2 116 114 FLT 26 53
identity 0 EQL 76 22 0
round_format 0 FIX 25 -1074
fix_operation 2 119 92 FIX 26 -1074
round_exact 2 120 117 EQL 27 26
rewrite 2 121 108 EQL 27 45
identity 0 EQL 23 23 1 23
congruence 2 123 122 EQL 40 76
rewrite 2 124 118 EQL 40 22
decide 1 125 TRUE 8
combine 2 79 126 TRUE 9
hypothesis 1 4 BND 35 _ 3b-1
unbounded 0 BND 9 _ _
operation 1 129 BND 35 0 _
intersect 2 130 128 BND 35 0 3b-1
magnitude_fold 1 131 ABS 9 0 3b-1
unbounded 0 BND 9 _ _
range_of_magnitude 2 133 132 BND 9 -3b-1 3b-1
round_format 0 FIX 9 -1074
fix_operation 2 91 135 FIX 28 -1074
round_unbounded 1 136 EQL 29 73
round_format 0 FLT 9 53
fast_two_sum 5 137 89 138 91 134 FLT 30 53
round_format 0 FIX 29 -1074
fix_operation 2 140 91 FIX 30 -1074
round_exact 2 141 139 EQL 31 30
identity 0 EQL 9 9 1 9
congruence 2 143 142 EQL 32 46
round_unbounded 1 136 EQL 29 73
sum_error 3 145 89 138 FLT 44 53
flt_operation 1 146 FLT 74 53
identity 0 EQL 46 74 0
rewrite 2 144 148 EQL 32 74
rewrite 2 149 147 FLT 32 53
identity 0 EQL 77 28 0
round_format 0 FIX 31 -1074
fix_operation 2 135 152 FIX 32 -1074
round_exact 2 153 150 EQL 33 32
rewrite 2 154 144 EQL 33 46
identity 0 EQL 29 29 1 29
congruence 2 156 155 EQL 41 77
rewrite 2 157 151 EQL 41 28
decide 1 158 TRUE 10
combine 2 127 159 TRUE 11
clash 2 160 7 ABSURD
otherwise 2 0 161 TRUE 12
cases 2 162 162 TRUE 12";;
