# Taylor's form of a root and of a quotient, with a decimal constant and a magnitude.
@rnd = fixed<-60,dn>;
t = |x - 0.1|;
p rnd= 1 + t * (0.5 - t * (0.125 - t * (0.0625 - t * (0.0390625 - t * 0.02734375))));
{ x in [0.1005,0.104] -> |p - (1 + t) / sqrt(1 + t)| <= 1e-16 }
