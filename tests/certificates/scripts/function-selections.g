# A condition may be any formula, and may hold a selection itself.
@rnd = float<ieee_32,ne>;
clamped = min(max(x, -1), 1);
y = if((x > 0 /\ x < 1) /\ not x in [0.25, 0.5] \/ if(x <= -1, x, 0) < -2, clamped, 2);
{ x in [-3, 3] -> y in [-1, 2] /\ (x >= 1 -> y = 2 /\ max(x, 0) = x) /\ ulp(rnd, x) <= 1b-22 }
