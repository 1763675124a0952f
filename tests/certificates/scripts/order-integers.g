# A quotient by a product and a shift.
{ @FIX(n,0) /\ n in [0,65535] -> int<dn>(n * 32897 * 1b-23) = int<dn>(n / 255) }
