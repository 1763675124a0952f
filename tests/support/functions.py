"""Scripts on elementary functions, ulps and selections, with what each should give."""

DOUBLE = "@rnd = float<ieee_64,ne>; x = rnd(x_);\n"
SINGLE = "@rnd = float<ieee_32,ne>; x = rnd(x_);\n"

TRUE = {
    "a sum in an exponent": "{ exp(x + y) = exp(x) * exp(y) }",
    "the same, reversed": "{ exp(x) * exp(y) = exp(y + x) }",
    "a double angle": "{ sin(2 * x) = 2 * sin(x) * cos(x) }",
    "the circle": "{ sin(x)^2 + cos(x)^2 = 1 }",
    "a quotient's logarithm": "{ x >= 1 /\\ y >= 2 -> log(x / y) + log(y) = log(x) }",
    "a law as a hint": "{ x in [1,2] /\\ y in [3,4] -> log(x * y) - log(x) <= 1.3863 }"
                       "log(x * y) -> log(x) + log(y);",
    "a tangent line": "{ x in [-3,3] -> exp(x) >= 1 + x }",
    "a sine below its angle": "{ x in [0,1] -> sin(x) <= x }",
    "a sign with no range": "{ exp(x) > 0 /\\ exp(x) / exp(x) = 1 }",
    "an inverse": "{ exp(x) <= 2 -> x <= 0.7 }",
    "a logarithm near zero": "{ 0 < x <= 1 -> log(x) <= 0 }",
    "pi": "{ pi() in [3.14159,3.1416] /\\ |4 * atan(1) - pi()| <= 1b-100 }",
    "a nearly attained bound": "{ x in [0,1] -> exp(x) - 1 - x - x^2 / 2 <= 0.21828183 }",
    "ulps": "{ ulp(float<ieee_32,up>, 1) = 1b-23 /\\ ulp(float<ieee_32,ne>, 0) = 1b-149 }",
    "extrema": "{ min(a, b) <= a /\\ max(a, b) >= b /\\ min(a, b) <= max(a, b) }",
    "a clamp": "{ lo <= hi -> lo <= min(max(x, lo), hi) <= hi }",
    "a magnitude": "{ x in [-1,1] -> if(x < 0, -x, x) = |x| }",
    "a strict sign": "{ x in [-1,1] -> if(x <= 0, 1 - x, x) > 0 }",
    "guarded domains": "{ x in [-4,4] -> if(|x| <= 1, asin(x), log(x * x)) in [-1.571,2.773] }",
    "a selection in a condition":
        "y = if(x < 0, -x, x); { x in [-3,3] -> if(y > 1, 1 / y, x * x) in [0,1] }",
    "names that stay free": "@sin = int<dn>; exp = pi * 2; { pi in [1,2] -> sin(exp) <= 4 }",
    "a correctly rounded call": DOUBLE + "y rnd= exp(x);"
                                         "{ |x| <= 700 -> |ulps(rnd, y, exp(x))| <= 0.5 }",
}

FALSE = {
    "a sum in a logarithm": "{ x in [1,2] /\\ y in [1,2] -> log(x + y) = log(x) + log(y) }",
    "a bound just too small": "{ x in [0,1] -> exp(x) - 1 - x - x^2 / 2 <= 0.21828182 }",
    "a crest": "{ x in [1,8] -> cos(x) <= 0.9999 }",
    "the wrong extremum": "{ min(a, b) >= a }",
    "tests that disagree": "@rnd = float<ieee_32,ne>;"
                           "{ x in [0,5] -> if(rnd(x) >= 3, 1, 0) = if(x >= 3, 1, 0) }",
    "half an ulp": SINGLE + "y rnd= 1 + x + x * x / 2;"
                            "{ |x| <= 1b-9 -> |ulps(rnd, y, exp(x))| <= 0.5 }",
    "a directed rounding": "@rnd = float<ieee_32,zr>; x = rnd(x_); y rnd= sin(x);"
                           "{ x in [0,1] -> |ulps(rnd, y, sin(x))| <= 0.9 }",
}

# Nothing is known outside a domain, so these are neither proved nor refuted.
UNDEFINED = ["{ x in [-2,-1] -> exp(log(x)) = x }", "{ x in [2,3] -> asin(x) <= 2 }",
             "{ x in [-2,-1] -> log(x * x) = log(x) + log(x) }"]

# By function: its approximation, which Python reads too; the range of x; whether it is relative.
APPROXIMATIONS = {
    "exp": ("1 + x * (1 + x * (0.5 + x / 6))", "-0.25", "0.25", False),
    "exp2": ("1 + x * (0.693147 + x * (0.240227 + x * 0.0555))", "-0.125", "0.125", True),
    "expm1": ("x + x * x * (0.5 + x / 6)", "-0.125", "0.25", True),
    "log": ("2 * (x - 1) / (x + 1)", "0.75", "1.375", True),
    "log2": ("(x - 1) * (1.4425 - (x - 1) * 0.7181)", "1", "1.25", True),
    "log10": ("0.30103 + (x - 2) * 0.21715", "1.5", "2.5", False),
    "log1p": ("x / (1 + x / 2)", "-0.5", "1", True),
    "sin": ("x * (1 - x * x * (1 / 6 - x * x / 120))", "-1.5", "0.75", True),
    "cos": ("1 - x * x * (0.4967 - x * x * 0.03705)", "-1.5", "1.5", False),
    "tan": ("x * (15 - x * x) / (15 - 6 * x * x)", "-1", "1", True),
    "asin": ("x + x * x * x / 6", "-0.875", "0.875", True),
    "acos": ("1.5707963 - x - x * x * x / 6", "-0.5", "0.5", False),
    "atan": ("x / (1 + 0.28125 * x * x)", "-1", "4", False),
    "sinh": ("x + x * x * x / 6", "-2", "2", True),
    "cosh": ("1 + x * x / 2", "-1", "0.5", True),
    "tanh": ("x * (27 + x * x) / (27 + 9 * x * x)", "-3", "3", False),
    "cbrt": ("0.4910 + x * (0.6933 - x * 0.1848)", "0.25", "1", True),
}

EXPONENTIAL = """
k = int<ne>(rnd(x * 0x1.71547652b82fep0));
r rnd= (x - k * 0x1.62e42feep-1) - k * 0x1.a39ef35793c76p-33;
p rnd= 1 + (r + r * r * (0.5 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720
       + r * (1 / 5040 + r * (1 / 40320 + r * (1 / 362880 + r / 3628800)))))))));
"""

# Each with the most that its bound may be, and what --explain must mention.
BOUNDS = {
    "through zero": (
        SINGLE + "y rnd= x - x * (x * x) * (1 / 3 - x * x * 0.2);"
                 "{ |x| <= 1b-5 -> ulps(rnd, y, atan(x)) in ? }", 0.505, "method error"),
    "through a zero at 1": (
        DOUBLE + "f rnd= x - 1; y rnd= f - f * f * (0.5 - f * (1 / 3 - f * 0.25));"
                 "{ x in [0.99999,1.00001] -> ulps(rnd, y, log(x)) in ? }", 0.501, "y"),
    "the same, relative": (
        DOUBLE + "f rnd= x - 1; y rnd= f - f * f * (0.5 - f * (1 / 3 - f * 0.25));"
                 "{ x in [0.99999,1.00001] -> y -/ log(x) in ? }", 1.2e-16, "y"),
    "two goals at that zero": (
        DOUBLE + "f rnd= x - 1; s rnd= f / (2 + f); y rnd= f - s * (f - s * s * (2 / 3));"
                 "{ x in [0.9999,1.0001] -> y -/ log(x) in ? /\\ ulps(rnd, y, log(x)) in ? }",
        1.2e-16, "y"),
    "a compensated sum": (
        SINGLE + "z rnd= x * x; h rnd= z / 2; w rnd= 1 - h;"
                 "y rnd= w + ((1 - w - h) + z * z * (1 / 24 - z / 720));"
                 "{ |x| <= 0.25 -> ulps(rnd, y, cos(x)) in ? }", 0.54, "method error"),
    "fixed point": (
        "@rnd = fixed<-15,dn>; x = rnd(x_); y rnd= x - x * x * x * 0.16605 + x^5 * 0.00761;"
        "{ x in [0,1.57] -> ulps(rnd, y, sin(x)) in ? }", 6.6, "method error against sin(x)"),
    "any multiple of log(2)": (
        DOUBLE + EXPONENTIAL + "{ x in [-700,700] -> p * exp2(k) -/ exp(x) in ? }",
        3.1e-13, "method error against exp(x)"),
    "any exponent of a logarithm": (
        DOUBLE + "e = int<ne>(e_); f rnd= x - 1;"
                 "y rnd= e * 0x1.62e42fefa39efp-1 + (f - f * f * (0.5 - f * (1 / 3 - f / 4)));"
                 "{ x in [0.9995,1.0005] /\\ e in [1,1000] -> y - log(x * exp2(e)) in ? }",
        1.4e-13, "method error"),
    "a restored sign": (
        DOUBLE + "a = |x|; p rnd= a - a * a * a * (1 / 3 - a * a * 0.2); y = if(x < 0, -p, p);"
                 "{ |x| <= 0.001 -> ulps(rnd, y, atan(x)) in ? }", 0.502, "method error"),
    "library calls": (
        DOUBLE + "y rnd= log(1 + exp(x)); { x in [-8,8] -> y - log(1 + exp(x)) in ? }",
        1e-15, "exp(x)"),
    "another shape": (
        DOUBLE + "y rnd= (1 - cos(x)) / (x * x);"
                 "{ x in [0.5,1] -> y - 2 * (sin(x / 2) / x)^2 in ? }", 4e-16, "cos(x)"),
    "branches that meet": (
        SINGLE + "y rnd= if(x * x < 2, x * x, 2); Y = if(x * x < 2, x * x, 2);"
                 "{ x in [0,3] -> y - Y in ? }", 2.4e-7, ""),
    "branches that jump": (
        "@rnd = float<ieee_32,ne>; y rnd= if(x * x < 5, x, 0); Y = if(x * x < 5, x, 0);"
        "{ x in [0,3] -> y - Y in ? }", 2.24, "the computed and the ideal test disagree"),
    "a clamp": (
        SINGLE + "y rnd= min(max(x * 3, 1), 2); { x in [0,9] -> y - min(max(x * 3, 1), 2) in ? }",
        1.2e-7, "x * 3"),
}

HUGE = ["{ exp(1e300) in ? }", "{ sin(1b1000000) in ? }", "{ tan(1b1000000) in ? }",
        "{ x in [0.5,2] -> x^1000000 - exp(x) in ? }", "{ exp(exp(exp(exp(9)))) >= 0 }",
        "{ x in [1,1b1000000] -> log(x) + sin(x) - atan(x) in ? }",
        "{ x in [1b-1000000,1] -> sin(x) -/ x in ? }", "{ x in [1,2] -> pow(x, 1e300) in ? }",
        "{ x in [0,1] -> " + "sin(" * 3000 + "x" + ")" * 3000 + " in ? }",
        "y0 = x;" + "".join(f"y{i + 1} = if(y{i} < 1, y{i} * 2, y{i} - 1);" for i in range(300))
        + "{ x in [0,2] -> y300 in ? }"]
