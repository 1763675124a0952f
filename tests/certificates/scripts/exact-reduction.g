# Rounding by a shift, to nearest and toward zero, and the reduction of Cody and Waite.
@rnd = float<ieee_32,ne>;
@chop = float<ieee_32,zr>;
x = rnd(x_);
k rnd= (x * 0x1.715476p0 + 0x1.8p23) - 0x1.8p23; t rnd= x - k * 0x1.62e4p-1;
j chop= (x - 0x1.8p20) + 0x1.8p20;
{ |x| <= 80 -> t = x - k * 0x1.62e4p-1 /\ j = fixed<-3,up>(x) }
