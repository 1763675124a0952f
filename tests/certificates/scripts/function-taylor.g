# The absolute error of a polynomial, and a relative one across the function's zero.
{ x in [-0.25, 0.25] -> 1 + x * (1 + x * 0.5) - exp(x) in ? /\ |x - x * x * x / 6 -/ sin(x)| <= 3.4e-5 }
