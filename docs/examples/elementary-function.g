# log(1 + x) near zero in double precision, by a polynomial of degree 6. The range holds the
# function's zero and the subnormal numbers, and no approximation error is assumed.
@rnd = float<ieee_64,ne>;

x = rnd(x_);
c3 = rnd(1 / 3);
c5 = rnd(1 / 5);
c6 = rnd(1 / 6);

q rnd= -0.5 + x * (c3 + x * (-0.25 + x * (c5 - x * c6)));
y rnd= x + x * x * q;

{ |x| <= 1b-10 -> |ulps(rnd, y, log1p(x))| <= 0.51 }
