# A double-word square root: the series of a root around a power of the input.
@rnd = float<24,ne>;
xh = rnd(X); xl = rnd(X - xh);
sh rnd= sqrt(xh); sl rnd= (xl + fma(-sh, sh, xh)) / (2 * sh);
{ X in [1,1000] -> |sh + sl -/ sqrt(xh + xl)| <= 0x1.2p-46 }
