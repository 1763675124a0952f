# Each function, at its tightest.
{ x in [0.25, 0.75] ->
  exp(x) in ? /\ exp2(x) in ? /\ expm1(x) in ? /\ log(x) in ? /\ log2(x) in ? /\ log10(x) in ? /\
  log1p(x) in ? /\ sin(x) in ? /\ cos(x) in ? /\ tan(x) in ? /\ asin(x) in ? /\ acos(x) in ? /\
  atan(x) in ? /\ sinh(x) in ? /\ cosh(x) in ? /\ tanh(x) in ? /\ cbrt(x) in ? /\ pi() in ? }
