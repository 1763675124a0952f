# The product of two double-word numbers, each a double plus a much smaller one. The error is of the
# second order: about 5 * 2^-106.
@rnd = float<ieee_64,ne>;

xh = rnd(X); xl = rnd(X - xh);
yh = rnd(Y); yl = rnd(Y - yh);

p rnd= xh * yh;
e rnd= fma(xh, yh, -p);                       # exact
c rnd= e + fma(xl, yh, fma(xh, yl, xl * yl));
zh rnd= p + c;
zl rnd= c - (zh - p);                         # exact: Fast2Sum

{ X in [1, 2] /\ Y in [1, 2]
  -> p + e = xh * yh /\ zh + zl = p + c /\ zh + zl -/ (xh + xl) * (yh + yl) in ? }
