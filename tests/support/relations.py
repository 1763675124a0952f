"""Goals that relate terms, as program verifiers state them.

In a script, a to d and x to z are doubles, f to h are singles, and i to n are integers.
"""

import re

U = 2.0 ** -53


def script(text):
    """Declares the letters that the text uses."""
    used = sorted(set(re.findall(r"\b[a-nx-z]\b", text)))
    kinds = {"rnd": "abcdxyz", "sgl": "fgh", "int<dn>": "ijklmn"}
    return ("@rnd = float<ieee_64,ne>; @sgl = float<ieee_32,ne>; @floor = int<dn>;\n"
            + "".join(f"{name} = {kind}({name}_); " for name in used
                      for kind, letters in kinds.items() if name in letters) + "\n" + text)


def dot(count):
    """The error of a dot product, within the textbook's bound."""
    terms = [f"p{i} * q{i}" for i in range(count)]
    return (f"s rnd= {' + '.join(terms)};\n{{ |s - ({' + '.join(terms)})| <= {count}.001 * 1b-53 * "
            f"({' + '.join(f'|{term}|' for term in terms)}) + {count} * 1b-1074 }}")


def total(count):
    names = [f"p{i}" for i in range(count)]
    return ("".join(f"{name} = rnd({name}_); " for name in names)
            + f"s rnd= {' + '.join(names)};\n{{ |s - ({' + '.join(names)})| <= {count} * 1b-53 * "
            f"({' + '.join(f'|{name}|' for name in names)}) }}")


ORDER = {
    "transitive": r"{ p < q /\ q <= r -> p < r }",
    "contradiction": r"{ p < q /\ q < p -> r = 1 }",
    "antisymmetric": "{ p <= q <= p -> rnd(p) = rnd(q) }",
    "disjunction": r"{ p <= q \/ p <= r -> p <= q \/ 2 * p <= 2 * r + |q| }",
    "term ends": "{ p in [x, y] -> rnd(p) in [x, y] }",
    "subtract": "{ y >= 0 -> rnd(x - y) <= x }",
    "sign of a difference": "{ x < y -> rnd(y - x) > 0 }",
    "zero difference": "{ rnd(x - y) = 0 -> x = y }",
    "strict from rounded": "{ rnd(p) < rnd(q) -> p < q }",
    "shrink": r"{ x >= 0 /\ 0 <= t <= 1 -> 0 <= rnd(x * t) <= x }",
    "shrink either sign": "{ |t| <= 1 -> |rnd(x * t)| <= |x| }",
    "shrink strictly": r"{ 0 <= x < 1 /\ y in [1, 1e10] -> rnd(x * y) < y }",
    "grow": r"{ x <= 0 /\ t >= 1 -> rnd(t * x) <= x }",
    "divide": r"{ x >= 0 /\ y >= 1 -> rnd(x / y) <= x }",
    "ratio": r"{ 0 <= x <= y /\ y > 0 -> rnd(x / y) in [0, 1] }",
    "normalise": r"r rnd= (x - a) / (b - a); { a <= x <= b /\ a < b -> 0 <= r <= 1 }",
    "reciprocal": "{ 0 < x <= y -> rnd(1 / y) <= rnd(1 / x) }",
    "quotients": r"{ 0 <= a <= b /\ 0 < d <= c -> rnd(a / c) <= rnd(b / d) }",
    "squares": "{ 0 <= x <= y -> rnd(x * x) <= rnd(y * y) }",
    "cubes": "{ 0 <= x <= y -> rnd(rnd(x * x) * x) <= rnd(rnd(y * y) * y) }",
    "products": r"{ 0 <= a <= b /\ 0 <= c <= d -> rnd(a * c) <= rnd(b * d) }",
    "roots": "{ 0 <= x <= y -> rnd(sqrt(x)) <= rnd(sqrt(y)) }",
    "root above one": "{ x >= 1 -> 1 <= rnd(sqrt(x)) <= x }",
    "radicand": "{ |y| <= |x| -> rnd(rnd(x * x) - rnd(y * y)) >= 0 }",
    "average": "r rnd= (x + y) / 2; { x <= y -> x <= r <= y }",
    "average by half": "r sgl= (f + g) * 0.5; { g <= f -> r in [g, f] }",
    "midpoint from below": "r rnd= x + (y - x) / 2; { x <= y -> x <= r }",
    "midpoint from above": "r rnd= x + (y - x) / 2; { 1 <= x <= y <= 1e10 -> r <= y }",
    "average of four":
        r"r rnd= ((a + b) + (c + d)) / 4; { a in [x,y] /\ b in [x,y] /\ c in [x,y] /\ d in [x,y]"
        " -> r in [x,y] }",
    "interpolation": r"r rnd= a + t * (b - a); { a <= b /\ t >= 0 -> r >= a }",
    "weights": r"r rnd= (1 - z) * a + z * b; { a >= 0 /\ b >= 0 /\ 0 <= z <= 1 -> r >= 0 }",
    "interpolation is monotone":
        r"p rnd= a + s * (b - a); q rnd= a + t * (b - a); { b <= a /\ s <= t -> q <= p }",
    "affine map": r"p rnd= a * x + b; q rnd= a * y + b; { a >= 0 /\ x <= y -> p <= q }",
    "horner":
        "p rnd= 1 + x * (0.5 + x * (0.25 + x)); q rnd= 1 + y * (0.5 + y * (0.25 + y)); { 0 <= x"
        " <= y -> p <= q }",
    "fma": r"p rnd= fma(a, x, b); q rnd= fma(a, y, b); { a <= 0 /\ x <= y -> q <= p }",
    "negation": "{ rnd(p - q) = -rnd(q - p) }",
    "commutes": "{ rnd(p * q + r) = rnd(r + q * p) }",
    "narrowing": "{ x <= f -> sgl(x) <= f }",
    "double rounding": "{ p <= q -> sgl(rnd(p)) <= sgl(rnd(q)) }",
    "directions": "{ float<ieee_64,dn>(p) <= rnd(p) <= float<ieee_64,up>(p) }",
    "toward zero": "{ |float<ieee_32,zr>(p)| <= |p| }",
    "half precision":
        r"u = float<ieee_16,ne>(u_); { 0 <= t <= 1 /\ u >= 0 -> float<ieee_16,up>(u * t) <= u }",
    "triangle": "{ |p - r| <= |p - q| + |q - r| }",
    "magnitudes": "{ |rnd(x + y)| <= rnd(|x| + |y|) }",
    "mean inequality": "{ 2 * p * q <= p^2 + q^2 }",
    "sterbenz": "{ y / 2 <= x <= 2 * y -> rnd(x - y) = x - y }",
    "clamp":
        r"{ (x < a -> r = a) /\ (x > b -> r = b) /\ (a <= x <= b -> r = x) /\ a <= b -> r in [a,"
        " b] }",
    "saturate": r"r rnd= x * 255 / y; { 0 <= x <= y /\ y in [1, 1000] /\ @FIX(y, 0) -> r <= 255 }",
    "counter":
        r"{ 0 <= x <= rnd(i * 10) /\ 0 <= i <= 1000 /\ 0 <= y <= 10 -> rnd(x + y) <= rnd((i + 1)"
        " * 10) }",
    "exact quotient": r"{ p > 0 /\ q > 0 /\ p < q * r -> p / q < r }",
}

INTEGERS = {
    "successor": "{ i < j -> i + 1 <= j }",
    "floor": "{ floor(p) <= p < floor(p) + 1 }",
    "floor of a sum": "{ floor(p) + floor(q) <= floor(p + q) <= floor(p) + floor(q) + 1 }",
    "shifted floor": "{ floor(p + i) = floor(p) + i }",
    "ceiling": "{ int<up>(n / 8) = floor((n + 7) / 8) }",
    "remainder": "{ n - 7 * floor(n / 7) in [0, 6] }",
    "truncated remainder": "{ n <= 0 -> n - 10 * int<zr>(n / 10) in [-9, 0] }",
    "any divisor": "{ m > 0 -> 0 <= n - m * floor(n / m) < m }",
    "nested floors": "{ floor(floor(n / 3) / 5) = floor(n / 15) }",
    "binary search": "{ i < j -> i <= i + floor((j - i) / 2) < j }",
    "parity": "{ 2 * i + 1 <> 2 * j }",
    "by three": "{ n in [0, 4294967295] -> floor(n * 2863311531 / 1b33) = floor(n / 3) }",
    "by 255": "{ n in [0, 65535] -> floor(n * 32897 * 1b-23) = floor(n / 255) }",
    "by 255 with adds":
        "{ n in [0, 65534] -> floor((n + 1 + floor(n / 256)) / 256) = floor(n / 255) }",
    "by seven":
        "t = floor(n * 613566757 / 1b32); { n in [0, 4294967295] -> floor((floor((n - t) / 2) +"
        " t) / 4) = floor(n / 7) }",
    "by ten in 64 bits":
        "{ 0 <= n < 2^64 -> floor(n * 14757395258967641293 / 2^67) = floor(n / 10) }",
    "signed by five": "{ -2^31 <= n < 0 -> floor(n * 1717986919 / 2^33) + 1 = int<zr>(n / 5) }",
    "by a float": "{ n in [0, 1b40] -> floor(rnd(n / 10)) = floor(n / 10) }",
    "barrett":
        "r = n - 3329 * floor((20159 * n + 2^25) / 2^26); { n in [-32768, 32767] -> |r| <= 1664"
        " }",
    "montgomery range":
        "u = n * 3327 - 65536 * floor(n * 3327 / 65536); t = (n + u * 3329) / 65536; { 0 <= n <"
        r" 3329 * 65536 -> @FIX(t, 0) /\ 0 <= t < 2 * 3329 /\ @FIX((t * 65536 - n) / 3329, 0) }",
    "divisible": "{ n - 6 * floor(n / 6) = 0 -> @FIX(n / 3, 0) }",
    "sum of remainders":
        "r = i - 5 * floor(i / 5); s = j - 5 * floor(j / 5); { r + s - 5 * floor((r + s) / 5) ="
        " i + j - 5 * floor((i + j) / 5) }",
    "fixed point": r"u = fixed<-8,dn>(u_); { u >= 0 /\ t in [0, 1] -> fixed<-8,ne>(u * t) <= u }",
    "index": r"{ 0 <= x < 1 /\ n in [1, 1000000] -> floor(rnd(x * n)) <= n - 1 }",
}

SCALED = {
    "one rounding": "{ |rnd(p) - p| <= 2^-53 * |p| + 2^-1075 }",
    "against the result": "{ |rnd(p) - p| <= 2^-53 * |rnd(p)| + 2^-1074 }",
    "directed": "{ |float<bfloat_16,up>(p) - p| <= 2^-7 * |p| + 2^-133 }",
    "addition": "{ |rnd(x + y) - (x + y)| <= 2^-53 * (|x| + |y|) }",
    "by an operand": "{ |rnd(x + y) - (x + y)| <= |y| }",
    "one-sided": "{ p >= 0 -> rnd(p) <= p * (1 + 2^-53) + 2^-1075 }",
    "running bound":
        "s rnd= a + b + c; { |s - (a + b + c)| <= 2^-53 * (|a + b| + |rnd(a + b) + c|) }",
    "sum of 12": total(12),
    "dot of 3": dot(3),
    "dot of 10": dot(10),
    "split magnitudes":
        "s rnd= a * b - c * d; { |s - (a * b - c * d)| <= 3b-53 * (|a| * |b| + |c| * |d|) + "
        "1b-1073 }",
    "product of sums":
        "s rnd= (a + b) * (c + d); { |s - (a + b) * (c + d)| <= 4b-53 * (|a| + |b|) * (|c| + "
        "|d|) + 1b-1074 }",
    "three factors":
        "s rnd= a * b * c; { |c| <= 1000 -> |s - a * b * c| <= 2.01 * 2^-53 * |a * b * c| + "
        "2^-1060 }",
    "horner":
        "s rnd= a + x * (b + x * c); { |x| <= 2 -> |s - (a + x * (b + x * c))| <= 5b-53 * (|a| "
        "+ |x| * (|b| + |x| * |c|)) + 1b-1070 }",
    "quotient":
        r"s rnd= (a + b) / (c * d); { |c| in [1b-400,1b400] /\ |d| in [1b-400,1b400] -> |s - (a "
        "+ b) / (c * d)| <= 4b-53 * |(a + b) / (c * d)| + 1b-1074 }",
    "average":
        "s rnd= (a + b + c) / 3; { |s - (a + b + c) / 3| <= 1.01 * 2^-53 * (|a| + |b| + |c|) + "
        "1b-1074 }",
    "norm":
        "s rnd= sqrt(x * x + y * y + z * z); w = sqrt(x * x + y * y + z * z); { |s - w| <= 2.6 "
        "* 2^-53 * w + 1b-535 }",
    "orientation":
        "s rnd= (a - x) * (d - y) - (b - y) * (c - x); w = (a - x) * (d - y) - (b - y) * (c - "
        "x); { |s - w| <= 4.001 * 2^-53 * (|(a - x) * (d - y)| + |(b - y) * (c - x)|) + 1b-1073"
        " }",
    "filter on differences":
        "s rnd= (a - x) * (d - y) - (b - y) * (c - x); t = (a - x) * (d - y) - (b - y) * (c - "
        r"x); { v in [1b-400,1b400] /\ w in [1b-400,1b400] /\ |a - x // v| <= 1 /\ |c - x // v| "
        r"<= 1 /\ |d - y // w| <= 1 /\ |b - y // w| <= 1 -> |s - t // v * w| <= 8.9e-16 }",
    "filter by comparisons":
        r"s rnd= a * d - b * c; { w >= 1b-300 /\ |a| <= w /\ |b| <= w /\ |c| <= w /\ |d| <= w ->"
        " |s - (a * d - b * c)| <= 4.01 * 2^-53 * w^2 }",
    "filter by ranges":
        r"s rnd= a * d - b * c; { w >= 1b-300 /\ a in [-w,w] /\ b in [-w,w] /\ c in [-w,w] /\ d "
        "in [-w,w] -> |s - (a * d - b * c)| <= 4.01 * 2^-53 * w^2 }",
    "sign of a filter":
        "s rnd= a * d - b * c; { s > 3b-53 * (|a * d| + |b * c|) + 1b-1073 -> a * d - b * c > 0"
        " }",
    "inexact inputs":
        r"s rnd= x * y; { |x -/ p| <= 1e-10 /\ |y -/ q| <= 1e-10 -> |s - p * q| <= 2.1e-10 * |p "
        "* q| + 1b-1074 }",
    "inexact operators":
        "s = add_rel<100>(mul_rel<100>(p, q), r); { |s - (p * q + r)| <= 3b-100 * (|p * q| + "
        "|r|) }",
    "ratios compose": r"{ p // q in [1, 2] /\ q // r in [-3, 3] -> p // r in [-6, 6] }",
    "ratios multiply": r"{ |p // v| <= 2 /\ |q // w| <= 3 -> |p * q // v * w| <= 6 }",
    "ratios add": r"{ p // w in [0, 1] /\ q // w in [2, 3] -> p - q // w in [-3, -1] }",
    "low word": "{ |y| <= 2^-53 * |x| -> |rnd(x + y) - x| <= 2^-51 * |x| }",
}

TRUE = {f"{group}: {name}": script(text)
        for group, table in (("order", ORDER), ("integers", INTEGERS), ("scaled", SCALED))
        for name, text in table.items()}

# Each is one of the above, less a hypothesis or with a smaller constant.
FALSE = {name: script(text) for name, text in {
    "strict from wide": r"{ p <= q /\ q <= r -> p < r }",
    "ends that are no doubles": "{ p in [q, r] -> rnd(p) in [q, r] }",
    "difference of reals": "{ p < q -> rnd(q - p) > 0 }",
    "shrink a real": r"{ p >= 0 /\ 0 <= t <= 1 -> rnd(p * t) <= p }",
    "shrink a negative": "{ 0 <= t <= 1 -> rnd(x * t) <= x }",
    "reciprocal across zero": r"{ x <= y /\ x <> 0 /\ y <> 0 -> rnd(1 / y) <= rnd(1 / x) }",
    "squares": "{ x <= y -> rnd(x * x) <= rnd(y * y) }",
    "root below one": "{ x >= 0 -> rnd(sqrt(x)) <= x }",
    "negation, directed": "{ float<ieee_64,up>(p - q) = -float<ieee_64,up>(q - p) }",
    "narrowing": "{ f <= x -> sgl(x) <= x }",
    "sterbenz": r"{ y >= 0 /\ y / 2 <= x <= 3 * y -> rnd(x - y) = x - y }",
    "successor of a real": "{ i < p -> i + 1 <= p }",
    "remainder": "{ n - 7 * floor(n / 7) in [0, 5] }",
    "by 255 with adds":
        "{ n in [0, 65535] -> floor((n + 1 + floor(n / 256)) / 256) = floor(n / 255) }",
    "no underflow": "{ |rnd(p) - p| <= 2^-53 * |p| }",
    "directed": "{ |float<bfloat_16,up>(p) - p| <= 2^-8 * |p| + 2^-133 }",
    "dot of 2":
        "s rnd= a * b + c * d; { |s - (a * b + c * d)| <= 1b-53 * (|a * b| + |c * d|) + 1b-1073 }",
    "ratios compose": r"{ p // q in [1, 2] /\ q // r in [-3, 3] -> p // r in [-5, 6] }",
}.items()}

BOX = "a in [1,9] /\\ b in [1,9] /\\ c in [1,9]"
DETERMINANT = "a * (p * q - r * t) - b * (u * q - r * v) + c * (u * t - p * v)"

# A script with one `?`, and the most that its range may reach.
BOUNDS = {name: (script(text), most) for name, (text, most) in {
    "linear program": (
        r"{ p >= 0 /\ q >= 0 /\ p + 2 * q <= 4 /\ 3 * p + q <= 6 -> p + q in ? }",
        2.8001),
    "difference": (r"{ |p - q| <= 1 /\ |q - r| <= 2 -> p - r in ? }", 3),
    "share": (r"{ 0 <= x <= y /\ y in [1e-300, 1e300] -> rnd(x / y) in ? }", 1),
    "share of a sum": (r"{ x in [1e-9, 1e9] /\ y in [1e-9, 1e9] -> rnd(x / rnd(x + y)) in ? }", 1),
    "simplex": (r"{ x >= 0 /\ y >= 0 /\ x + y <= 1 -> rnd(x * y) in ? }", 0.26),
    "error on a simplex": (
        r"s rnd= x * y + z; { x >= 0 /\ y >= 0 /\ z >= 0 /\ x + y + z <= 1 -> s - (x * y + z) in"
        " ? }",
        1.1 * U),
    "apart": (
        r"s rnd= 1 / (x - y); { |x| <= 100 /\ |y| <= 100 /\ x >= y + 1 -> s - 1 / (x - y) in ? }",
        2.1 * U),
    "chain of gaps": (
        r"s rnd= 1 / (z - x); { |x| <= 100 /\ |z| <= 100 /\ x + 1 <= y /\ y + 1 <= z -> s -/ 1 /"
        " (z - x) in ? }",
        2.1 * U),
    "cosine rule": (f"s rnd= sqrt((a + b - c) * (a + c - b)); {{ {BOX}"
                    " /\\ a + b >= c + 0.5 /\\ a + c >= b + 0.5"
                    " -> s - sqrt((a + b - c) * (a + c - b)) in ? }", 2e-14),
    "close operands": (r"{ y in [1,1000] /\ y <= x <= 1.5 * y -> rnd(x - y) - (x - y) in ? }", 0),
    "ratio": (r"{ q > 0 /\ q <= p <= 3 * q -> p + q // q in ? }", 4),
    "error over magnitudes": (
        r"s rnd= a + b + c + d; { |a| in [1b-500,1b500] /\ |b| <= 1b500 /\ |c| <= 1b500 /\ |d| "
        "<= 1b500 -> |s - (a + b + c + d)| / (|a| + |b| + |c| + |d|) in ? }",
        3.01 * U),
    "error over a scale": (
        r"s rnd= a * b + c * d; { w in [1b-200,1b200] /\ |a // w| <= 1 /\ |b // w| <= 1 /\ |c //"
        r" w| <= 1 /\ |d // w| <= 1 -> s - (a * b + c * d) // w * w in ? }",
        4.01 * U),
    "determinant": (f"s rnd= {DETERMINANT}; {{ w in [1b-100,1b100] /\\ "
                    + " /\\ ".join(f"{name} // w in [-1,1]" for name in "abcpqrtuv")
                    + f" -> s - ({DETERMINANT}) // w^3 in ? }}", 30.1 * U),
    "distance in space": (
        r"s sgl= sqrt(f * f + g * g + h * h); { |f| <= 1 /\ |g| <= 1 /\ |h| <= 1 -> s - sqrt(f *"
        " f + g * g + h * h) in ? }",
        2.6e-7),
    "distance by powers": (
        r"s rnd= sqrt((a - b)^2 + (c - d)^2); { a in [0,1] /\ b in [0,1] /\ c in [0,1] /\ d in "
        "[0,1] -> |s - sqrt((a - b)^2 + (c - d)^2)| in ? }",
        4.3 * U),
    "fused norm": (
        r"s rnd= sqrt(fma(x, x, y * y)); { |x| in [1b-400,1b400] /\ |y| <= 1b400 -> s -/ sqrt(x "
        "* x + y * y) in ? }",
        2.01 * U),
    "root of a product": (
        r"s rnd= sqrt(x * y); { x in [0,4] /\ y in [0,4] -> s - sqrt(x * y) in ? }",
        6.1 * U),
    "direction cosine": (
        r"s rnd= x / sqrt(x * x + y * y); { x in [1,1e9] /\ |y| <= 1e9 -> s -/ x / sqrt(x * x + "
        "y * y) in ? }",
        3.1 * U),
    "remainder": ("{ n in [0, 1e9] -> n - 1000 * floor(n / 1000) in ? }", 999),
}.items()}
