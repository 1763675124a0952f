# The term pi has no operand in HOL Light, but its node has one.
@rnd = float<ieee_32, ne>;
x = rnd(x_);
y rnd= sin(x * pi()) * (1 - x);
Y = sin(x * pi()) * (1 - x);
{ x in [0.125, 0.25]
  -> y - Y in ? /\ y -/ Y in ? /\ Y - x in ? /\ sin(pi() * x) - x * (3.14 - 5 * x * x) in ? }
