# Newton's iteration from seeds that hypotheses tie down, on many binades.
@rnd = float<ieee_32,ne>;
d = rnd(d_); y0 = rnd(y0_); z0 = rnd(z0_);
y1 rnd= 0.5 * (y0 + d / y0); y2 rnd= 0.5 * (y1 + d / y1);
z1 rnd= fma(z0, fma(-c, z0, 1), z0);
{ d in [1b-30,1b30] /\ |y0 -/ sqrt(d)| <= 1b-7 /\ c in [-2,-1] /\ |z0 - 1 / c| <= 1b-14
  -> y2 -/ sqrt(d) in ? /\ z1 * c - 1 in ? }
