# Errors in proportion to magnitudes, with no range.
@rnd = float<ieee_32,ne>;
dot rnd= a * b + c * d;
{ |dot - (a * b + c * d)| <= 3b-24 * (|a| * |b| + |c| * |d|) + 1b-148 }
