# A short kernel, down to zero.
@rnd = float<ieee_32,ne>;
x = rnd(X);
y rnd= x - x * (x * x) * 0x1.555556p-2;
{ x in [0, 0x1p-7] -> |ulps(rnd, y, atan(x))| <= 0.6 }
