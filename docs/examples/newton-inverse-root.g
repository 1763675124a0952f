# The inverse square root on 600 binades: a table gives 8 bits, and three Newton steps all 53.
@rnd = float<ieee_64,ne>;

d = rnd(d_);
y0 = rnd(y0_);

y1 rnd= fma(0.5 * y0, fma(-(d * y0), y0, 1), y0);
y2 rnd= fma(0.5 * y1, fma(-(d * y1), y1, 1), y1);
y3 rnd= fma(0.5 * y2, fma(-(d * y2), y2, 1), y2);

{ d in [1b-300, 1b300] /\ |y0 -/ 1 / sqrt(d)| <= 1b-8 -> y3 -/ 1 / sqrt(d) in ? }
