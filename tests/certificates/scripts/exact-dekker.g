# Veltkamp's split, and Dekker's product in two orders.
@rnd = float<ieee_32,ne>;
a = rnd(a_); b = rnd(b_);
ac rnd= a * 4097; ah rnd= ac + (a - ac); al rnd= a - ah;
bc rnd= b * 4097; bh rnd= bc - (bc - b); bl rnd= b - bh;
p rnd= a * b;
e rnd= (((ah * bh - p) + ah * bl) + al * bh) + al * bl;
f rnd= ((ah * bh - p) + (ah * bl + al * bh)) + al * bl;
{ a in [1b-20,1b20] /\ b in [1b-20,1b20] -> p + e = a * b /\ p + f = a * b }
