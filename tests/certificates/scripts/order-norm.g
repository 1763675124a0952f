# A root whose operand may be zero.
@rnd = float<ieee_32,ne>;
norm rnd= sqrt(x * x + y * y);
{ x in [-1,1] /\ y in [-1,1] -> norm - sqrt(x * x + y * y) in ? }
