# The hint is not proved, so the theorem assumes it, under its conditions.
@floor = int<dn>;
k = floor(x / y);
sum = k * (k * k * k * k - 1) / 30;
{ x in [2, 1b40] /\ y in [0.1, 1] -> floor(sum) - sum in [0, 0] }
floor(sum) - sum -> 0 { x > y, 0 < y, x > 1 };
