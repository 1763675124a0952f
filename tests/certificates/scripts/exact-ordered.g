# The first step of Fast2Sum is exact in any direction.
@rnd = float<11,-24,up>;
a = rnd(a_); b = rnd(b_);
s rnd= a - b;
{ |a| - |b| >= 0 -> rnd(a - s) = a - s }
