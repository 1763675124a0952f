# A double-word product: a model on a few boxes.
@rnd = float<ieee_32,ne>;
xh = rnd(X); xl = rnd(X - xh); yh = rnd(Y); yl = rnd(Y - yh);
ch rnd= xh * yh; c1 rnd= fma(xh, yh, -ch); c3 rnd= c1 + fma(xl, yh, xh * yl);
{ X in [1,2] /\ Y in [1,2] -> |ch + c3 -/ (xh + xl) * (yh + yl)| <= 0x1.9p-46 }
