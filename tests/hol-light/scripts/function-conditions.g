# A condition is a part of a term, in each spelling and grouping.
@rnd = float<ieee_32, ne>;
d = x - y;
half = 0.5;
a = if(0 <= x < half /\ y >= x /\ d <= 0, 1, 2);
b = if((x > 3 \/ 1/3 > y) \/ not x in [0, 2], a, -a);
c = if(x // y in [0, 2] -> x -/ y in [-1, 1] /\ @FLT(rnd(x), 24), 3, if(x = y, 4, 5));
{ x in [0, 0.25] /\ y in [1, 2] -> a in [1, 1] /\ b in [-1, -1] /\ c in [3, 5] }
