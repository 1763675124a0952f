# The hint is not proved, so the theorem assumes it, under its conditions.
@floor = int<dn>;
{ x in [2, 1b40] /\ y in [0.1, 1] -> floor(floor(x / y) / 3) - floor(x / y / 3) in [0, 0] }
floor(floor(x / y) / 3) - floor(x / y / 3) -> 0 { x > y, 0 < y, x > 1 };
