# Ratios are added as inequalities.
{ p // w in [0,1] /\ q // w in [2,3] -> p - q // w in [-3,-1] }
