# A reduction by multiples of log(2), and a scaling by the power of two.
@rnd = float<ieee_32,ne>;
@wide = float<ieee_64,ne>;
x = rnd(X);
k = int<ne>(wide(x * 0x1.71547652b82fep0));
r wide= x - k * 0x1.62e42fefa39efp-1;
y = rnd(wide(1 + wide(r * wide(1 + r * 0.5))) * exp2(k));
{ x in [-80, 80] -> |ulps(rnd, y, exp(x))| <= 1b18 }
