# Chains and ranges with terms for ends are conjunctions, inside others. Powers are products.
@half = float<ieee_16, ne>;
@brain = float<bfloat_16, zr>;
{ 0 <= x < 1 /\ 3 >= y > 2 /\ z in [-1, 0]
  -> (-1 < x <= y < 4 /\ x in [z, y]) /\ x^3 in [0, y^2] /\ y^-2 < 1 /\ half(x) < brain(y) <= 3 }
