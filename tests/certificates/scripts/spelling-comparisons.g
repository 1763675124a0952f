# Each relation, between terms and with a number on either side; plain and spelt; under `not`.
{ x in [1, 2] /\ y in [3, 4] /\ z <= x /\ w > y
  -> x <= y /\ y >= x /\ x < y /\ y > x /\ x - y <= 0 /\ x - y < 0
  /\ x > 0 /\ x < 2.5 /\ 0 < x /\ 5b-1 > x /\ 1 <= x /\ 2 >= x /\ x >= 1 /\ -1 < 0.1
  /\ not y <= x /\ not x > y /\ not not x < y /\ (x > y \/ 3 < x \/ -x < -0.5) /\ (y < x -> x > 7)
  /\ z <= x /\ w > y }
