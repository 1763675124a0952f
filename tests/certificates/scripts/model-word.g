# A double-word number times a float: a model on a few boxes.
@rnd = float<ieee_32,ne>;
xh = rnd(X); xl = rnd(X - xh); y = rnd(y_);
ch rnd= xh * y; c1 rnd= fma(xh, y, -ch); c3 rnd= fma(xl, y, c1);
{ X in [1,2] /\ y in [1,2] -> |ch + c3 -/ (xh + xl) * y| <= 0x1.1p-47 }
