# 2Sum on any doubles, and Fast2Sum by magnitudes, by a grid and with negated operands.
@rnd = float<ieee_64,ne>;
a = rnd(a_); b = rnd(b_); c = rnd(c_); d = rnd(d_); e = rnd(e_);
s rnd= a + b; back rnd= a - s; t rnd= (a - (s + back)) + (b + back);
u rnd= c - d; v rnd= (c - u) - d;
w rnd= c + e; x rnd= e - (w - c);
{ c in [1,2] /\ |d| <= 1 /\ |e| <= 1.5 /\ |a| - |b| >= -1b90
  -> s + t = a + b /\ u + v = c - d /\ w + x = c + e }
