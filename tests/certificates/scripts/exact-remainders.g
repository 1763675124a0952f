# The error of a product, and the remainders of a quotient and of a root, on many binades.
@rnd = float<ieee_32,ne>;
@down = float<ieee_32,dn>;
a = rnd(a_); b = rnd(b_);
p down= -(b * a); q down= a / b; r rnd= sqrt(a);
{ a in [1b-20,1b20] /\ |b| in [1b-20,1b20]
  -> down(a * b + p) = a * b + p /\ rnd(a - b * q) = a - b * q /\ rnd(a - r * r) = a - r * r }
