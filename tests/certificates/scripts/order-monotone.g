# Rounding keeps an order, and a number of the format.
@rnd = float<ieee_32,ne>;
x = rnd(x_); y = rnd(y_);
mean rnd= (x + y) / 2;
{ x in [-8,8] /\ y in [-8,8] /\ t in [0,1] /\ x <= y ->
  x <= mean <= y /\ rnd(x * t) <= rnd(y * t) }
