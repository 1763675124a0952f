# No number of the format is nearer than the rounding.
@rnd = float<ieee_32,ne>;
x = rnd(x_); y = rnd(y_);
{ |rnd(x + y) - (x + y)| <= |y| }
