# The difference has a name, which is shown or not; so have the sides, and the numbers.
gap = x - y;
hidden = y - x;
limit = 3;
low = x * x;
{ x in [0, 1] /\ y in [2, 3]
  -> x < y /\ gap <= -1 /\ y >= x /\ low < y /\ x < limit /\ limit > x /\ limit >= y
  /\ limit < 4 /\ 2 < limit /\ limit * x <= limit + y /\ limit // y in [0.5, 2] }
