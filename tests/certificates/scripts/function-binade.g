# A number split into its exponent and its mantissa, on two paths.
@rnd = float<ieee_32,ne>;
x = rnd(X);
k = int<dn>(log2(x));
m = x / exp2(k);
y = if(m <= 1.5, rnd(k * 0.693 + (0.8 * m - 0.78)), rnd(k * 0.693 + (0.58 * m - 0.46)));
{ x in [4, 1b100] -> |ulps(rnd, y, log(x))| <= 1b20 }
