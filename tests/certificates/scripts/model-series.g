# Taylor's form of a root and of a quotient, with a decimal constant and a magnitude.
@rnd = fixed<-20,dn>;
x = rnd(x_);
y0 rnd= 1.04 + 0.45 * |x - 0.25|; y1 rnd= (y0 + (1 + x) / y0) / 2;
{ x in [0.5,0.625] -> y1 - sqrt(1 + x) in [-3b-20, 1b-8] /\ y1 -/ sqrt(1 + x) in ? }
