# Library calls and a selection among the roundings.
@rnd = float<ieee_32,ne>;
y rnd= max(sin(x), 0.375) / exp(x);
{ x in [0.25, 0.5] -> |y - max(sin(x), 0.375) / exp(x)| <= 0x1.cp-25 }
