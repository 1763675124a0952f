# Values that are numbers, or far nearer to one than the precision shows.
{ x in [1, 1000] /\ tiny in [1b-1074, 1b-1000] /\ y in [0, 8] /\ y <> 0 ->
  log10(x) in [0, 3] /\ cbrt(x) in [1, 10] /\ sin(tiny) <= 1b-1000 /\ tan(tiny) >= 1b-1074 /\
  log2(y) <= 3 /\ exp2(y) in [1, 256] }
