"""Scripts for compensated, double-word and iterative algorithms, in many formats and spellings.

Each table maps a name to a script. In BOUNDS it comes with the most that its `?` may reach: a
published or hand-derived bound, with a little room.
"""

U = 2.0**-53
DOUBLE, SINGLE, IDEAL = "float<ieee_64,ne>", "float<ieee_32,ne>", "float<53,ne>"


def script(rounding, inputs, body, formula):
    floats = " ".join(f"{name} = rnd({name}_);" for name in inputs.split())
    return f"@rnd = {rounding};\n{floats}\n{body}\n{{ {formula} }}\n"


def two_sum(s, t, a, b):
    return (
        f"{s} rnd= {a} + {b}; {s}v rnd= {s} - {a}; "
        f"{t} rnd= ({a} - ({s} - {s}v)) + ({b} - {s}v);\n"
    )


def fast_two_sum(s, t, a, b):
    return f"{s} rnd= {a} + {b}; {t} rnd= {b} - ({s} - {a});\n"


def two_product(p, e, a, b):
    return f"{p} rnd= {a} * {b}; {e} rnd= fma({a}, {b}, -{p});\n"


def split(a, factor):
    return f"{a}c rnd= {factor} * {a}; {a}h rnd= {a}c - ({a}c - {a}); {a}l rnd= {a} - {a}h;\n"


def words(*names):
    return "".join(f"{n}h = rnd({n.upper()}); {n}l = rnd({n.upper()} - {n}h);\n" for n in names)


def kahan(count, rounding=DOUBLE, within="[1,2]", goal="s{0} -/ S"):
    body = "s2 rnd= x1 + x2; c2 rnd= (s2 - x1) - x2;\n"
    body += "".join(
        f"y{i} rnd= x{i} - c{i - 1}; s{i} rnd= s{i - 1} + y{i}; "
        f"c{i} rnd= (s{i} - s{i - 1}) - y{i};\n"
        for i in range(3, count + 1)
    )
    names = [f"x{i}" for i in range(1, count + 1)]
    ranges = " /\\ ".join(f"{name} in {within}" for name in names)
    body += f"S = {' + '.join(names)};"
    return script(rounding, " ".join(names), body, f"{ranges} -> {goal.format(count)} in ?")


def recursive_filter(count, rounding=SINGLE, first="1.75", second="0.875"):
    body = "y0 = x0; Y0 = x0; y1 = x1; Y1 = x1;\n" + "".join(
        f"y{i} rnd= x{i} + {first} * y{i - 1} - {second} * y{i - 2}; "
        f"Y{i} = x{i} + {first} * Y{i - 1} - {second} * Y{i - 2};\n"
        for i in range(2, count)
    )
    names = [f"x{i}" for i in range(count)]
    ranges = " /\\ ".join(f"|{name}| <= 1" for name in names)
    return script(rounding, " ".join(names), body, f"{ranges} -> y{count - 1} - Y{count - 1} in ?")


def compensated_dot(count, within):
    body = two_product("s1", "c1", "a1", "b1")
    for i in range(2, count + 1):
        body += two_product(f"p{i}", f"e{i}", f"a{i}", f"b{i}")
        body += two_sum(f"s{i}", f"t{i}", f"s{i - 1}", f"p{i}")
        body += f"c{i} rnd= c{i - 1} + (e{i} + t{i});\n"
    names = [f"{letter}{i}" for i in range(1, count + 1) for letter in "ab"]
    exact = " + ".join(f"b{i} * a{i}" for i in range(1, count + 1))
    ranges = " /\\ ".join(f"{name} in {within}" for name in names)
    goal = f"rnd(s{count} + c{count}) -/ {exact} in ?"
    return script(DOUBLE, " ".join(names), body, f"{ranges} -> {goal}")


WIDE = "|a| in [1b-300,1b300] /\\ |b| in [1b-300,1b300]"
UNIT = "a in [1,2] /\\ b in [1,2]"
HALVES = split("a", 134217729) + split("b", 134217729) + "p rnd= a * b;\n"
DEKKER = "e rnd= (((ah * bh - p) + ah * bl) + al * bh) + al * bl;"
SUM, PRODUCT = "s + t = a + b", "p + e = a * b"
NEAREST = "k = int<ne>(rnd(x * 0x1.45f306dc9c883p-1));\n"
PI_PARTS = "t rnd= x - k * 0x1.921fb544p0; u rnd= t - k * 0x1.0b4611a6p-34;"

EXACT = {
    "two-sum-anywhere": script(DOUBLE, "a b", two_sum("s", "t", "a", "b"), SUM),
    "two-sum-ties-up": script("float<ieee_32,nu>", "a b", two_sum("s", "t", "a", "b"), SUM),
    "two-sum-commuted": script(
        "float<ieee_128,ne>",
        "a b",
        "s rnd= b + a; v rnd= -(a - s); t rnd= (b - v) + (a + (v - s));",
        "a + b = t + s",
    ),
    "two-difference": script(
        DOUBLE,
        "a b",
        "s rnd= a - b; v rnd= s - a; t rnd= (a - (s - v)) - (b + v);",
        "s + t - (a - b) in [0,0]",
    ),
    "two-sum-by-fma": script(
        DOUBLE,
        "a b",
        "s rnd= fma(a, 1, b); v rnd= fma(-1, a, s); t rnd= (a - (s - v)) + (b - v);",
        SUM,
    ),
    "fast-two-sum-wide": script(
        DOUBLE, "a b", fast_two_sum("s", "t", "a", "b"), f"|a| in [1,1b90] /\\ |b| <= 1 -> {SUM}"
    ),
    "fast-two-sum-negated": script(
        SINGLE, "a b", "s rnd= a + b; t rnd= (a - s) + b;", f"|a| - |b| >= 0 -> {SUM}"
    ),
    "fast-two-sum-reversed-order": script(
        DOUBLE, "a b", fast_two_sum("s", "t", "a", "b"), f"|b| - |a| <= 0 -> {SUM}"
    ),
    "fast-two-sum-positive-order": script(
        DOUBLE, "a b", fast_two_sum("s", "t", "a", "b"), f"b >= 0 /\\ a - b >= 0 -> {SUM}"
    ),
    "fast-two-sum-ratio": script(
        DOUBLE, "a b", fast_two_sum("s", "t", "a", "b"), f"a >= 1b-9 /\\ |b / a| <= 1 -> {SUM}"
    ),
    "fast-two-difference": script(
        DOUBLE, "a b", "s rnd= a - b; t rnd= (a - s) - b;", "|a| - |b| >= 0 -> s + t = a - b"
    ),
    "fast-two-sum-same-binade": script(
        DOUBLE, "a b", fast_two_sum("s", "t", "a", "b"), f"a in [1,2] /\\ |b| <= 1.9 -> {SUM}"
    ),
    "fast-two-sum-first-step-directed": script(
        "float<ieee_64,up>", "a b", "s rnd= a + b;", "|a| - |b| >= 0 -> rnd(s - a) = s - a"
    ),
    "fast-two-sum-on-one": script(
        DOUBLE, "b", fast_two_sum("s", "t", "1", "b"), "b in [0,0.5] -> s + t = 1 + b"
    ),
    "product-directed": script(
        "float<ieee_64,zr>", "a b", two_product("p", "e", "a", "b"), f"{WIDE} -> {PRODUCT}"
    ),
    "product-negated": script(
        IDEAL, "a b", "p rnd= b * a; e rnd= fma(-a, b, p);", "p - e = a * b"
    ),
    "square": script(
        SINGLE, "a", two_product("p", "e", "a", "a"), "|a| in [1b-30,1b30] -> p + e = a * a"
    ),
    "product-by-constant": script(
        DOUBLE,
        "a",
        "b = rnd(3.14159265358979323846);" + two_product("p", "e", "a", "b"),
        f"a in [1e-100,1e100] -> {PRODUCT}",
    ),
    "remainder-wide": script(
        "float<ieee_64,dn>",
        "a b",
        "q rnd= a / b; r rnd= fma(q, b, -a);",
        f"{WIDE} -> r + a = b * q",
    ),
    "remainder-of-reciprocal": script(
        SINGLE, "b", "q rnd= 1 / b; r rnd= fma(-q, b, 1);", "b in [1e-9,1e9] -> r = 1 - b * q"
    ),
    "remainder-in-two-steps": script(
        DOUBLE,
        "a b",
        "q rnd= a / b;" + two_product("p", "e", "q", "b") + "r rnd= (a - p) - e;",
        "a in [1e-50,1e50] /\\ b in [1e-50,1e50] -> r = a - q * b",
    ),
    "root-remainder": script(
        DOUBLE, "a", "s rnd= sqrt(a); r rnd= fma(-s, s, a);", "a in [1e-200,1e200] -> s * s + r = a"
    ),
    "veltkamp-anywhere": script(
        DOUBLE, "a", split("a", 134217729), "ah + al = a /\\ @FLT(ah,26) /\\ @FLT(al,26)"
    ),
    "veltkamp-by-fma": script(
        SINGLE,
        "a",
        "c rnd= fma(a, 4096, a); h rnd= (a - c) + c; l rnd= a - h;",
        "h + l = a /\\ @FLT(h,12) /\\ @FLT(l,11)",
    ),
    "veltkamp-low-part": script(
        DOUBLE, "a", split("a", 134217729), "a in [1,2] -> |al| <= 1b-26"
    ),
    "dekker-wide": script(DOUBLE, "a b", HALVES + DEKKER, f"{WIDE} -> {PRODUCT}"),
    "dekker-anywhere": script(IDEAL, "a b", HALVES + DEKKER, PRODUCT),
    "dekker-other-order": script(
        DOUBLE,
        "a b",
        HALVES + "e rnd= al * bl - (((p - bh * ah) - al * bh) - bl * ah);",
        f"{WIDE} -> {PRODUCT}",
    ),
    "dekker-cross-terms": script(
        DOUBLE,
        "a b",
        HALVES + "e rnd= ((ah * bh - p) + (ah * bl + al * bh)) + al * bl;",
        f"{WIDE} -> {PRODUCT}",
    ),
    "dekker-square": script(
        SINGLE,
        "a",
        split("a", 4097) + "p rnd= a * a; e rnd= ((ah * ah - p) + 2 * ah * al) + al * al;",
        "a in [1e-9,1e9] -> p + e = a * a",
    ),
    "dekker-by-rounding": script(
        DOUBLE,
        "a b",
        "ah = float<26,ne>(a); al rnd= a - ah; bh = float<26,ne>(b); bl rnd= b - bh;"
        "p rnd= a * b;" + DEKKER,
        f"{WIDE} -> {PRODUCT}",
    ),
    "dekker-by-constant": script(
        DOUBLE,
        "a",
        "b = rnd(0.693147180559945309417);" + HALVES + DEKKER,
        f"a in [1e-9,1e9] -> {PRODUCT}",
    ),
    "reduce-by-pi": script(
        DOUBLE, "x", NEAREST + PI_PARTS, "|x| <= 100000 -> t = x - k * 0x1.921fb544p0"
    ),
    "reduce-by-fma": script(
        DOUBLE,
        "x",
        NEAREST + "t rnd= fma(-k, 0x1.921fb54442d18p0, x);",
        "|x| <= 1b30 -> t + k * 0x1.921fb54442d18p0 = x",
    ),
    "reduce-after-shift": script(
        SINGLE,
        "x",
        "k rnd= fma(x, 0x1.715476p0, 0x1.8p23) - 0x1.8p23; t rnd= x + k * -0x1.62e4p-1;",
        "|x| <= 88 -> t = x - k * 0x1.62e4p-1",
    ),
    "reduce-twice": script(
        SINGLE,
        "x",
        "k = int<ne>(rnd(x * 0x1.45f306p-2)); t rnd= x - k * 3.140625; u rnd= t - k * 0x1.fbp-11;",
        "|x| <= 125 -> u = x - k * 3.140625 - k * 0x1.fbp-11",
    ),
    "reduce-by-table": script(
        DOUBLE,
        "x",
        "k = int<ne>(rnd(x * 0x1.71547652b82fep7)); t rnd= x - k * 0x1.62e42fefap-8;",
        "|x| <= 700 -> t - (x - k * 0x1.62e42fefap-8) in [0,0]",
    ),
    "fraction": script(DOUBLE, "x", "k = int<dn>(x);", "x >= 0 -> rnd(x - k) = x - k"),
    "fraction-truncated": script(SINGLE, "x", "k = int<zr>(x);", "rnd(k - x) = k - x"),
    "shift-to-sixty-fourths": script(
        DOUBLE,
        "x",
        "k rnd= (0x1.8p46 + x) - 0x1.8p46;",
        "|x| <= 1e9 -> k = fixed<-6,ne>(x) /\\ rnd(x - k) = x - k",
    ),
    "shift-negative": script(
        SINGLE, "x", "k rnd= (x - 0x1p23) + 0x1p23;", "x in [-1e6,0] -> k - int<ne>(x) in [0,0]"
    ),
    "shift-toward-zero": script(
        "float<ieee_64,zr>",
        "x",
        "k rnd= (x + 0x1.8p52) - 0x1.8p52;",
        "|x| <= 1e9 -> k = int<dn>(x)"
    ),
    "reduce-by-floor": script(
        DOUBLE,
        "x",
        "k = int<dn>(rnd(rnd(x * 0x1.71547652b82fep0) + 0.5)); t rnd= x - k * 0x1.62e42feep-1;",
        "|x| <= 700 -> t = x - k * 0x1.62e42feep-1",
    ),
    "fast-two-sum-in-cases": script(
        DOUBLE,
        "a b",
        fast_two_sum("s", "t", "a", "b"),
        f"(a in [1,2] /\\ |b| <= 1) \\/ (a in [8,9] /\\ |b| <= 4) -> {SUM}",
    ),
    "low-word-is-small": script(
        DOUBLE,
        "a b",
        two_sum("s", "t", "a", "b"),
        "a in [1,1e9] /\\ b in [1,1e9] -> |t / s| <= 0x1.01p-53",
    ),
    "commuted-roundings": script(DOUBLE, "a b", "", "rnd(a * b) + rnd(-b * a) = 0"),
    "identity-with-quotient": "{ b >= 1 -> a / b * b + (c - a) = c }",
    "equality-by-sweep": "{ x in [0,1] -> int<dn>(x * (1 - x) * 3.9) = 0 }",
}

# Each is false: a direction, underflow or the order of the operands breaks the theorem.
BROKEN = {
    "fast-two-sum-unordered": script(
        DOUBLE, "a b", fast_two_sum("s", "t", "a", "b"), f"a in [0,1] /\\ b in [1,2] -> {SUM}"
    ),
    "fast-two-sum-next-binade": script(
        DOUBLE, "a b", fast_two_sum("s", "t", "a", "b"), f"a in [1,2] /\\ b in [0,2] -> {SUM}"
    ),
    "fast-two-sum-upward": script(
        "float<ieee_64,up>",
        "a b",
        fast_two_sum("s", "t", "a", "b"),
        f"a in [1,2] /\\ b in [0,1] -> {SUM}",
    ),
    "two-sum-toward-zero": script(
        "float<ieee_32,zr>", "a b", two_sum("s", "t", "a", "b"), f"|a| <= 1 /\\ |b| <= 1 -> {SUM}"
    ),
    "two-sum-of-reals": script(DOUBLE, "a", two_sum("s", "t", "a", "b"), f"{UNIT} -> {SUM}"),
    "product-underflows": script(
        DOUBLE, "a b", two_product("p", "e", "a", "b"), f"a in [0,1] /\\ b in [0,1] -> {PRODUCT}"
    ),
    "dekker-underflows": script(
        DOUBLE, "a b", HALVES + DEKKER, f"a in [1b-520,1] /\\ b in [1b-520,1] -> {PRODUCT}"
    ),
    "dekker-wrong-split": script(
        DOUBLE,
        "a b",
        split("a", 16777217) + split("b", 16777217) + "p rnd= a * b;" + DEKKER,
        f"{UNIT} -> {PRODUCT}",
    ),
    "root-remainder-upward": script(
        "float<ieee_32,up>",
        "a",
        "s rnd= sqrt(a); r rnd= fma(-s, s, a);",
        "a in [1,4] -> s * s + r = a"
    ),
    "shift-by-odd-number": script(
        DOUBLE,
        "x",
        "k rnd= (x + 0x18000000000001) - 0x18000000000001;",
        "|x| <= 1000 -> k = int<ne>(x)",
    ),
    "shift-across-binades": script(
        DOUBLE, "x", "k rnd= (x + 0x1p52) - 0x1p52;", "|x| <= 1000 -> k = int<ne>(x)"
    ),
    "fraction-below-zero": script(DOUBLE, "x", "k = int<dn>(x);", "|x| <= 9 -> rnd(x - k) = x - k"),
    "reduce-by-long-constant": script(
        DOUBLE,
        "x",
        NEAREST + "t rnd= x - k * 0x1.921fb54442d18p0;",
        "|x| <= 1000 -> t + k * 0x1.921fb54442d18p0 = x",
    ),
}

WORD_PRODUCT = (
    two_product("ch", "c1", "xh", "yh")
    + "c3 rnd= c1 + fma(xl, yh, fma(xh, yl, xl * yl));\n"
    + fast_two_sum("zh", "zl", "ch", "c3")
)
WORD_TIMES_FLOAT = (
    two_product("ch", "c1", "xh", "y")
    + "c3 rnd= fma(xl, y, c1);\n"
    + fast_two_sum("zh", "zl", "ch", "c3")
)
WORD_PLUS_FLOAT = (
    two_sum("sh", "sl", "xh", "y") + "v rnd= xl + sl;\n" + fast_two_sum("zh", "zl", "sh", "v")
)
WORD_SUM = (
    two_sum("sh", "sl", "xh", "yh")
    + two_sum("th", "tl", "xl", "yl")
    + "c rnd= sl + th;\n"
    + fast_two_sum("vh", "vl", "sh", "c")
    + "w rnd= tl + vl;\n"
    + fast_two_sum("zh", "zl", "vh", "w")
)
WORD_QUOTIENT = (
    "th rnd= xh / yh; r rnd= fma(-th, yh, xh); tl rnd= fma(-th, yl, r + xl) / yh;\n"
    + fast_two_sum("zh", "zl", "th", "tl")
)
WORD_ROOT = "sh rnd= sqrt(xh); sl rnd= (xl + fma(-sh, sh, xh)) / (2 * sh);\n" + fast_two_sum(
    "zh", "zl", "sh", "sl"
)
TIMES = "zh + zl -/ (xh + xl) * (yh + yl) in ?"
RECIPROCAL = "".join(f"y{i + 1} rnd= fma(y{i}, fma(-d, y{i}, 1), y{i});\n" for i in range(3))
HERON = "".join(f"y{i + 1} rnd= 0.5 * (y{i} + d / y{i});\n" for i in range(3))
INVERSE_ROOT = "".join(f"y{i + 1} rnd= y{i} * (3 - d * y{i} * y{i}) / 2;\n" for i in range(3))


def over(within, names="X Y"):
    return " /\\ ".join(f"{name} in {within}" for name in names.split())


BOUNDS = {
    "word-product": (
        script(DOUBLE, "", words("x", "y") + WORD_PRODUCT, f"{over('[1,2]')} -> {TIMES}"),
        5.1 * U**2,
    ),
    "word-product-single": (
        script(SINGLE, "", words("x", "y") + WORD_PRODUCT, f"{over('[0.5,8]')} -> {TIMES}"),
        6.1 * 2.0**-48,
    ),
    "word-product-wide": (
        script(DOUBLE, "", words("x", "y") + WORD_PRODUCT, f"{over('[1e-90,1e90]')} -> {TIMES}"),
        6.1 * U**2,
    ),
    "word-product-signed": (
        script(
            IDEAL,
            "",
            words("x", "y") + WORD_PRODUCT,
            f"{over('[1e-9,1e9]', '|X| |Y|')} -> {TIMES}",
        ),
        6.1 * U**2,
    ),
    "word-product-absolute": (
        script(
            DOUBLE,
            "",
            words("x", "y") + WORD_PRODUCT,
            f"{over('[-1,1]')} -> zh + zl - (xh + xl) * (yh + yl) in ?",
        ),
        6.1 * U**2,
    ),
    "word-by-ratio": (
        script(
            DOUBLE,
            "xh xl y",
            WORD_TIMES_FLOAT,
            f"{over('[1,1e6]', 'xh y')} /\\ |xl / xh| <= 1b-53 -> zh + zl -/ (xh + xl) * y in ?",
        ),
        2.05 * U**2,
    ),
    "word-by-equation": (
        script(
            DOUBLE,
            "xh xl y",
            WORD_TIMES_FLOAT,
            f"{over('[1,4]', 'xh y')} /\\ xh = rnd(xh + xl) -> zh + zl -/ (xh + xl) * y in ?",
        ),
        2.05 * U**2,
    ),
    "word-plus-float-wide": (
        script(
            DOUBLE,
            "y",
            words("x") + WORD_PLUS_FLOAT,
            f"{over('[1e-20,1e20]', 'X y')} -> zh + zl -/ xh + xl + y in ?",
        ),
        2.05 * U**2,
    ),
    "word-sum": (
        script(
            DOUBLE,
            "",
            words("x", "y") + WORD_SUM,
            f"{over('[1,1000]')} -> zh + zl -/ (xh + xl) + (yh + yl) in ?",
        ),
        3.05 * U**2,
    ),
    "word-quotient": (
        script(
            DOUBLE,
            "",
            words("x", "y") + WORD_QUOTIENT,
            f"{over('[1,2]')} -> zh + zl -/ (xh + xl) / (yh + yl) in ?",
        ),
        11.1 * U**2,
    ),
    "word-root": (
        script(
            DOUBLE, "", words("x") + WORD_ROOT, "X in [1e-9,1e9] -> zh + zl -/ sqrt(xh + xl) in ?"
        ),
        4.2 * U**2,
    ),
    "word-by-dekker": (
        script(
            DOUBLE,
            "a b l",
            HALVES + DEKKER + "c rnd= e + l * b;" + fast_two_sum("zh", "zl", "p", "c"),
            f"{UNIT} /\\ |l| <= 1b-53 -> zh + zl -/ (a + l) * b in ?",
        ),
        3.05 * U**2,
    ),
    "kahan-single": (kahan(30, SINGLE), 2.05 * 2.0**-24),
    "kahan-wide": (kahan(6, DOUBLE, "[1e-9,1e9]"), 3.05 * U),
    "kahan-signed": (kahan(40, DOUBLE, "[-1,1]", "s{0} - S"), 160 * U),
    "kahan-long-unordered": (kahan(300, DOUBLE, "[1,1000]"), 3.05 * U),
    "kahan-long": (kahan(300), 2.05 * U),
    "compensated-dot": (compensated_dot(4, "[1e-3,1e3]"), 1.01 * U),
    "compensated-dot-long": (compensated_dot(60, "[1,2]"), 1.01 * U),
    "filter-long": (recursive_filter(300), 2e-4),
    "filter-decimal": (recursive_filter(40, DOUBLE, "1.8", "0.9"), 6e-13),
    "filter-truncated": (recursive_filter(60, "fixed<-12,dn>", "1.5", "0.75"), 5e-3),
    "reciprocal-wide": (
        script(
            DOUBLE,
            "d y0",
            RECIPROCAL,
            "d in [1e-200,1e200] /\\ |y0 -/ 1 / d| <= 1b-8 -> y3 -/ 1 / d in ?",
        ),
        1.01 * U,
    ),
    "reciprocal-by-residual": (
        script(
            DOUBLE, "d y0", RECIPROCAL, "d in [-2,-1] /\\ |d * y0 - 1| <= 1b-8 -> y3 * d - 1 in ?"
        ),
        1.01 * U,
    ),
    "reciprocal-by-distance": (
        script(
            DOUBLE, "d y0", RECIPROCAL, "d in [1,2] /\\ |y0 - 1 / d| <= 1b-9 -> y3 - 1 / d in ?"
        ),
        1.01 * U,
    ),
    "reciprocal-from-a-line": (
        script(
            SINGLE,
            "d",
            "y0 rnd= fma(-1.882353, d, 2.823529);" + RECIPROCAL,
            "d in [0.5,1] -> y3 -/ 1 / d in ?",
        ),
        1.02 * 2.0**-24,
    ),
    "reciprocal-fixed": (
        script(
            "fixed<-30,dn>",
            "d y0",
            "y1 rnd= y0 * (2 - d * y0); y2 rnd= y1 * (2 - d * y1);",
            "d in [0.5,1] /\\ |y0 - 1 / d| <= 1b-9 -> y2 - 1 / d in ?",
        ),
        2.05 * 2.0**-30,
    ),
    "goldschmidt": (
        script(
            DOUBLE,
            "a d y0",
            "n1 rnd= a * y0; e1 rnd= fma(-d, y0, 1); n2 rnd= fma(n1, e1, n1); e2 rnd= e1 * e1;"
            "n3 rnd= fma(n2, e2, n2); e3 rnd= e2 * e2; n4 rnd= fma(n3, e3, n3);",
            "a in [1,2] /\\ d in [1,2] /\\ |y0 -/ 1 / d| <= 1b-8 -> n4 -/ a / d in ?",
        ),
        4.05 * U,
    ),
    "heron": (
        script(
            DOUBLE, "d y0", HERON, "d in [1,1e6] /\\ |y0 -/ sqrt(d)| <= 1b-7 -> y3 -/ sqrt(d) in ?"
        ),
        1.52 * U,
    ),
    "heron-from-one": (
        script(SINGLE, "d", "y0 rnd= 0.5 + 0.5 * d;" + HERON, "d in [0.5,2] -> y3 -/ sqrt(d) in ?"),
        1.6 * 2.0**-24,
    ),
    "inverse-root": (
        script(
            DOUBLE,
            "d y0",
            INVERSE_ROOT,
            "d in [1e-9,1e9] /\\ |y0 * sqrt(d) - 1| <= 1b-8 -> y3 -/ 1 / sqrt(d) in ?",
        ),
        3.1 * U,
    ),
    "cube-root": (
        script(
            DOUBLE,
            "y0",
            "d = c * c * c; y1 rnd= (2 * y0 + d / (y0 * y0)) / 3;",
            "c in [1,2] /\\ |y0 -/ c| <= 1b-10 -> y1 -/ c in ?",
        ),
        1.01 * 2.0**-20,
    ),
    "reduction-in-three-parts": (
        script(
            DOUBLE,
            "x",
            NEAREST + PI_PARTS,
            "|x| <= 1e5 -> u - (x - k * (0x1.921fb544p0 + 0x1.0b4611a6p-34)) in ?",
        ),
        0.51 * U,
    ),
}
