# So large when written out that the definitions are equations, the difference and the sum too.
@rnd = fixed<-10, dn>;
limit = 3;
x1 = rnd(x * x);
x2 = rnd(x1 * x1);
x3 = rnd(x2 * x2);
x4 = rnd(x3 * x3);
x5 = rnd(x4 * x4);
x6 = rnd(x5 * x5);
x7 = rnd(x6 * x6);
x8 = rnd(x7 * x7);
x9 = rnd(x8 * x8);
x10 = rnd(x9 * x9);
x11 = rnd(x10 * x10);
x12 = rnd(x11 * x11);
gap = x12 - y;
sum = e + x12;
{ x in [0, 1] /\ y in [2, 3] /\ e // x12 in [0, 0.5]
  -> x12 < y /\ gap <= -1 /\ y >= x12 /\ x11 < limit /\ limit > x12 /\ 2 < limit
  /\ limit * x12 < limit + y /\ e // x12 in [0, 1] /\ sum in [0, 2] /\ limit // y in [0.5, 2] }
