(* Load after ulpine.ml, in the folder that 'ulpine libdir hol-light' prints. *)

(* A failure below must not leave an earlier theorem under this name. *)
let certified = ();;

let certified = Ulpine.certify_2 (fun () ->
  `!(a_:real) (b_:real).
   let rnd = rounded (Format_float (&24) (-- &149)) Round_ne in
   let a = rnd a_ in
   let b = rnd b_ in
   let ac = rnd (a * &4097) in
   let ah = rnd (ac + rnd (a - ac)) in
   let al = rnd (a - ah) in
   let bc = rnd (b * &4097) in
   let bh = rnd (bc - rnd (bc - b)) in
   let bl = rnd (b - bh) in
   let p = rnd (a * b) in
   let e = rnd (rnd (rnd (rnd (rnd (ah * bh) - p) + rnd (ah * bl)) + rnd (al * bh)) + rnd (al * bl)) in
   let f = rnd (rnd (rnd (rnd (ah * bh) - p) + rnd (rnd (ah * bl) + rnd (al * bh))) + rnd (al * bl)) in
   &1 / &2 pow 20 <= a /\ a <= &1 * &2 pow 20 /\ &1 / &2 pow 20 <= b /\ b <= &1 * &2 pow 20
   ==> p + e = a * b /\ p + f = a * b`)
"terms 122
variable 0
round 24 -149 ne 0
variable 1
round 24 -149 ne 2
constant 4097
mul 1 4
round 24 -149 ne 5
sub 1 6
round 24 -149 ne 7
add 6 8
round 24 -149 ne 9
sub 1 10
round 24 -149 ne 11
mul 3 4
round 24 -149 ne 13
sub 14 3
round 24 -149 ne 15
sub 14 16
round 24 -149 ne 17
sub 3 18
round 24 -149 ne 19
mul 1 3
round 24 -149 ne 21
mul 10 18
round 24 -149 ne 23
sub 24 22
round 24 -149 ne 25
mul 10 20
round 24 -149 ne 27
add 26 28
round 24 -149 ne 29
mul 12 18
round 24 -149 ne 31
add 30 32
round 24 -149 ne 33
mul 12 20
round 24 -149 ne 35
add 34 36
round 24 -149 ne 37
add 28 32
round 24 -149 ne 39
add 26 40
round 24 -149 ne 41
add 42 36
round 24 -149 ne 43
add 22 38
add 22 44
sub 1 9
sub 3 17
sub 22 21
sub 17 3
neg 6
neg 1
mul 4 52
round 24 _ ne 5
neg 53
round 24 _ ne 55
round 24 _ ne 53
neg 57
neg 58
sub 51 52
round 24 _ ne 7
round 24 _ ne 60
sub 51 8
neg 63
sub 63 52
abs 65
round 12 _ ne 52
sub 67 52
abs 68
mul 4 3
round 24 _ ne 13
round 24 _ ne 70
round 24 _ ne 15
neg 50
abs 50
round 12 _ ne 3
sub 76 3
abs 77
mul 9 17
sub 79 22
neg 22
mul 3 52
sub 52 63
round 24 _ ne 82
mul 17 63
sub 85 81
mul 48 83
sub 82 81
sub 88 87
mul 48 63
mul 17 83
add 91 90
round 24 _ ne 21
neg 82
round 24 _ ne 94
neg 84
neg 96
neg 86
mul 9 48
add 80 99
mul 52 3
round 24 _ ne 101
mul 63 3
sub 103 81
neg 101
round 24 _ ne 105
neg 102
neg 107
neg 104
mul 47 17
add 100 110
neg 89
mul 47 48
add 111 113
neg 49
add 99 110
neg 92
add 80 116
add 118 113
add 22 114
add 22 119
formulas 7
in 1 1b-20 1b20
in 3 1b-20 1b20
and 0 1
equal 45 21
equal 46 21
and 3 4
implies 2 5
definitions 11 1 3 6 10 12 14 18 20 22 38 44
premises 0 0
steps 246
suppose 0 FALSE 6
component 1 0 TRUE 2
component 1 1 TRUE 0
component 1 1 TRUE 1
component 1 0 FALSE 5
hypothesis 1 2 BND 1 1b-20 _
constant 0 BND 4 4097 4097
operation 2 5 6 BND 5 1b-8 _
round_range 1 7 BND 6 1b-8 _
round_format 0 FLT 1 24
magnitude_of_range 1 5 ABS 1 1b-20 _
fix_of_flt 2 9 10 FIX 1 -43
grid_of_point 1 6 FIX 4 0
fix_operation 2 11 12 FIX 5 -43
round_unbounded 1 13 EQL 6 54
identity 0 EQL 5 55 0
congruence 1 15 EQL 54 56
rewrite 2 14 16 EQL 6 56
round_negate 0 EQL 56 58
rewrite 2 17 18 EQL 6 58
congruence 1 19 EQL 51 59
identity 0 EQL 59 57 0
rewrite 2 20 21 EQL 51 57
flt_operation 1 9 FLT 52 24
round_format 0 FLT 6 24
magnitude_of_range 1 8 ABS 6 1b-8 _
fix_of_flt 2 24 25 FIX 6 -31
fix_operation 2 11 26 FIX 7 -43
round_unbounded 1 27 EQL 8 61
identity 0 EQL 7 60 0
congruence 1 29 EQL 61 62
rewrite 2 28 30 EQL 8 62
veltkamp 4 22 6 23 31 FLT 63 12
flt_operation 1 32 FLT 64 12
identity 0 EQL 9 64 0
rewrite 2 34 33 FLT 9 12
veltkamp 4 22 6 23 31 FLT 65 11
identity 0 EQL 47 65 0
round_keeps_grid 1 27 FIX 8 -43
fix_operation 2 26 38 FIX 9 -43
round_exact 2 39 35 EQL 10 9
identity 0 EQL 1 1 1 1
congruence 2 41 40 EQL 11 47
rewrite 2 42 37 EQL 11 65
rewrite 2 43 36 FLT 11 11
hypothesis 1 3 BND 3 1b-20 _
operation 2 45 6 BND 13 1b-8 _
round_range 1 46 BND 14 1b-8 _
round_format 0 FLT 3 24
magnitude_of_range 1 45 ABS 3 1b-20 _
fix_of_flt 2 48 49 FIX 3 -43
fix_operation 2 50 12 FIX 13 -43
round_unbounded 1 51 EQL 14 71
identity 0 EQL 13 70 0
congruence 1 53 EQL 71 72
rewrite 2 52 54 EQL 14 72
round_format 0 FLT 14 24
magnitude_of_range 1 47 ABS 14 1b-8 _
fix_of_flt 2 56 57 FIX 14 -31
fix_operation 2 58 50 FIX 15 -43
round_unbounded 1 59 EQL 16 73
veltkamp 4 55 6 48 60 FLT 17 12
veltkamp 4 55 6 48 60 FLT 50 11
flt_operation 1 62 FLT 74 11
identity 0 EQL 48 74 1 17
round_keeps_grid 1 59 FIX 16 -43
fix_operation 2 58 65 FIX 17 -43
round_exact 2 66 61 EQL 18 17
identity 0 EQL 3 3 1 3
congruence 2 68 67 EQL 19 48
rewrite 2 69 64 EQL 19 74
rewrite 2 70 63 FLT 19 11
fix_operation 2 11 50 FIX 21 -86
round_unbounded 1 72 EQL 22 93
identity 0 EQL 21 94 0
congruence 1 74 EQL 93 95
rewrite 2 73 75 EQL 22 95
round_negate 0 EQL 95 96
rewrite 2 76 77 EQL 22 96
congruence 1 78 EQL 81 97
identity 0 EQL 97 84 0
rewrite 2 79 80 EQL 81 84
veltkamp 4 55 6 48 60 EQL 75 78
veltkamp 4 55 6 48 60 FLT 17 12
veltkamp 4 22 6 23 31 EQL 66 69
veltkamp 4 22 6 23 31 FLT 63 12
dekker 7 81 48 23 82 83 84 85 FLT 86 24
flt_operation 1 86 FLT 98 24
identity 0 EQL 80 98 1 17
congruence 2 40 67 EQL 23 79
round_keeps_grid 1 39 FIX 10 -43
round_keeps_grid 1 66 FIX 18 -43
fix_operation 2 90 91 FIX 23 -86
round_keeps_grid 1 35 FLT 10 12
round_keeps_grid 1 61 FLT 18 12
flt_operation 2 93 94 FLT 23 24
round_exact 2 92 95 EQL 24 23
rewrite 2 96 89 EQL 24 79
identity 0 EQL 22 22 1 22
congruence 2 97 98 EQL 25 80
rewrite 2 99 88 EQL 25 98
rewrite 2 100 87 FLT 25 24
round_unbounded 1 72 EQL 22 93
identity 0 EQL 21 105 0
congruence 1 103 EQL 93 106
rewrite 2 102 104 EQL 22 106
round_negate 0 EQL 106 107
rewrite 2 105 106 EQL 22 107
congruence 1 107 EQL 81 108
identity 0 EQL 108 102 0
rewrite 2 108 109 EQL 81 102
veltkamp 4 22 6 23 31 EQL 66 69
veltkamp 4 22 6 23 31 FLT 63 12
veltkamp 4 55 6 48 60 EQL 75 78
veltkamp 4 55 6 48 60 FLT 17 12
dekker 7 110 23 48 111 112 113 114 FLT 104 24
flt_operation 1 115 FLT 109 24
identity 0 EQL 100 109 1 17
round_keeps_grid 1 92 FIX 24 -86
round_format 0 FLT 22 24
operation 2 5 45 BND 21 1b-40 _
round_range 1 120 BND 22 1b-40 _
magnitude_of_range 1 121 ABS 22 1b-40 _
fix_of_flt 2 119 122 FIX 22 -63
fix_operation 2 118 123 FIX 25 -86
round_exact 2 124 101 EQL 26 25
rewrite 2 125 99 EQL 26 80
fix_operation 2 50 91 FIX 19 -43
round_exact 2 127 71 EQL 20 19
rewrite 2 128 69 EQL 20 48
congruence 2 40 129 EQL 27 99
round_keeps_grid 1 127 FIX 20 -43
fix_operation 2 90 131 FIX 27 -86
round_keeps_grid 1 71 FLT 20 11
flt_operation 2 93 133 FLT 27 23
round_exact 2 132 134 EQL 28 27
rewrite 2 135 130 EQL 28 99
congruence 2 126 136 EQL 29 100
rewrite 2 137 117 EQL 29 109
rewrite 2 138 116 FLT 29 24
round_unbounded 1 72 EQL 22 93
identity 0 EQL 21 94 0
congruence 1 141 EQL 93 95
rewrite 2 140 142 EQL 22 95
round_negate 0 EQL 95 96
rewrite 2 143 144 EQL 22 96
congruence 1 145 EQL 81 97
identity 0 EQL 97 84 0
rewrite 2 146 147 EQL 81 84
veltkamp 4 55 6 48 60 EQL 75 78
veltkamp 4 55 6 48 60 FLT 17 12
veltkamp 4 22 6 23 31 EQL 66 69
veltkamp 4 22 6 23 31 FLT 63 12
dekker 7 148 48 23 149 150 151 152 FLT 89 24
flt_operation 1 153 FLT 112 24
identity 0 EQL 111 112 1 17
round_keeps_grid 1 124 FIX 26 -86
round_keeps_grid 1 132 FIX 28 -86
fix_operation 2 156 157 FIX 29 -86
round_exact 2 158 139 EQL 30 29
rewrite 2 159 137 EQL 30 100
fix_operation 2 11 90 FIX 11 -43
round_exact 2 161 44 EQL 12 11
rewrite 2 162 42 EQL 12 47
congruence 2 163 67 EQL 31 110
round_keeps_grid 1 161 FIX 12 -43
fix_operation 2 165 91 FIX 31 -86
round_keeps_grid 1 44 FLT 12 11
flt_operation 2 167 94 FLT 31 23
round_exact 2 166 168 EQL 32 31
rewrite 2 169 164 EQL 32 110
congruence 2 160 170 EQL 33 111
rewrite 2 171 155 EQL 33 112
rewrite 2 172 154 FLT 33 24
round_keeps_grid 1 158 FIX 30 -86
round_keeps_grid 1 166 FIX 32 -86
fix_operation 2 174 175 FIX 33 -86
round_exact 2 176 173 EQL 34 33
rewrite 2 177 171 EQL 34 111
congruence 2 163 129 EQL 35 113
fix_operation 2 165 131 FIX 35 -86
flt_operation 2 167 133 FLT 35 22
round_exact 2 180 181 EQL 36 35
rewrite 2 182 179 EQL 36 113
congruence 2 178 183 EQL 37 114
flt_operation 2 9 48 FLT 21 48
round_unbounded 1 72 EQL 22 93
short_error 2 186 185 FLT 49 23
flt_operation 1 187 FLT 115 23
identity 0 EQL 114 115 2 9 17
rewrite 2 184 189 EQL 37 115
rewrite 2 190 188 FLT 37 23
identity 0 EQL 120 21 2 9 17
round_keeps_grid 1 176 FIX 34 -86
round_keeps_grid 1 180 FIX 36 -86
fix_operation 2 193 194 FIX 37 -86
round_exact 2 195 191 EQL 38 37
rewrite 2 196 184 EQL 38 114
identity 0 EQL 22 22 1 22
congruence 2 198 197 EQL 45 120
rewrite 2 199 192 EQL 45 21
decide 1 200 TRUE 3
identity 0 EQL 84 84 1 84
veltkamp 4 55 6 48 60 EQL 75 78
veltkamp 4 55 6 48 60 FLT 17 12
veltkamp 4 22 6 23 31 EQL 66 69
veltkamp 4 22 6 23 31 FLT 63 12
dekker 7 202 48 23 203 204 205 206 FLT 92 24
flt_operation 1 207 FLT 117 24
identity 0 EQL 116 117 2 17 48
congruence 2 136 170 EQL 39 116
rewrite 2 210 209 EQL 39 117
rewrite 2 211 208 FLT 39 24
identity 0 EQL 118 111 3 80 99 110
symmetry 1 171 EQL 111 33
rewrite 2 213 214 EQL 118 33
fix_operation 2 157 175 FIX 39 -86
round_exact 2 216 212 EQL 40 39
rewrite 2 217 210 EQL 40 116
congruence 2 126 218 EQL 41 118
rewrite 2 219 215 EQL 41 33
round_keeps_grid 1 216 FIX 40 -86
fix_operation 2 156 221 FIX 41 -86
rewrite 2 220 173 FLT 41 24
round_exact 2 222 223 EQL 42 41
rewrite 2 224 219 EQL 42 118
congruence 2 225 183 EQL 43 119
round_unbounded 1 72 EQL 22 93
short_error 2 227 185 FLT 49 23
flt_operation 1 228 FLT 115 23
identity 0 EQL 119 115 2 9 17
rewrite 2 226 230 EQL 43 115
rewrite 2 231 229 FLT 43 23
identity 0 EQL 121 21 2 9 17
round_keeps_grid 1 222 FIX 42 -86
fix_operation 2 234 194 FIX 43 -86
round_exact 2 235 232 EQL 44 43
rewrite 2 236 226 EQL 44 119
identity 0 EQL 22 22 1 22
congruence 2 238 237 EQL 46 121
rewrite 2 239 233 EQL 46 21
decide 1 240 TRUE 4
combine 2 201 241 TRUE 5
clash 2 242 4 ABSURD
otherwise 2 0 243 TRUE 6
cases 2 244 244 TRUE 6";;
