"""Claims that are false only at rare points, which the search has to find."""

import json
import unittest

from daemon import DaemonTest
from test_ulpine import ulpine


def floats(rounding: str, names: str, rest: str) -> str:
    """A script whose inputs, one a letter, are numbers of the format that `rnd` rounds to."""
    inputs = "".join(f"{name} = rnd({name}_); " for name in names)
    return f"@rnd = float<{rounding}>; {inputs}{rest}"


def integer(most: int, goal: str, definitions: str = "") -> str:
    return rf"{definitions} {{ @FIX(n,0) /\ n in [0,{most}] -> {goal} }}"


def division(most: int, factor: int, shift: int, divisor: int) -> str:
    return integer(most, f"int<dn>(n * {factor} * 1b-{shift}) = int<dn>(n / {divisor})")


HALVES = r"m rnd= x / 2 + y / 2; { |x| <= 1 /\ |y| <= 1 /\ x <= y -> m in [x, y] }"
PRODUCT = r"p rnd= a * b; e rnd= fma(a, b, -p); { |a| <= 8 /\ |b| <= 8 -> p + e = a * b }"
HALF_UP = "k = int<dn>(rnd(x + 0.5)); { x in [0,%s] -> |k - x| <= 0.5 }"
MONTGOMERY = "p = n * %d; m = p - 65536 * int<dn>(p / 65536); t = (n + m * 3329) / 65536;"
TRIANGLE = r"a in [1,9] /\ b in [1,9] /\ c in [1,9] /\ a + b >= c /\ a + c >= b /\ b + c >= a"

SUBNORMAL = {
    **{f"halves {each}": floats(each, "xy", HALVES)
       for each in ("ieee_16,ne", "ieee_32,zr", "ieee_64,na", "ieee_64,up", "x86_80,ne")},
    **{f"product {each}": floats(each, "ab", PRODUCT)
       for each in ("bfloat_16,ne", "ieee_32,dn", "ieee_64,ne", "ieee_128,ne")},
    "halving": floats("ieee_64,ne", "x", "{ |x| <= 1e300 -> 2 * rnd(x / 2) = x }"),
    "relative": floats("ieee_64,ne", "ab",
                       r"{ a in [0,9] /\ b in [0,9] -> |rnd(a * b) - a * b| <= 1b-53 * a * b }"),
    "too small an eta": floats("ieee_64,ne", "",
                               "{ |x| <= 1 -> |rnd(x) - x| <= 1b-53 * |x| + 1b-1077 }"),
    "positive square": floats("ieee_64,ne", "x", r"{ x > 0 /\ x <= 5 -> rnd(x * x) > 0 }"),
    "root of a square": floats("ieee_64,ne", "x",
                               "r rnd= sqrt(x * x); { x in [0,100] -> r = x }"),
    "norm": floats("ieee_64,ne", "xy",
                   r"r rnd= sqrt(x * x + y * y); { |x| <= 9 /\ |y| <= 9 -> r >= |x| }"),
    "shrinks strictly": floats("ieee_64,ne", "x", r"{ 0 < x <= 1 -> rnd(x * 0.75) < x }"),
    "quotient": floats("ieee_64,ne", "xy", r"q rnd= x / y; e rnd= fma(-q, y, x);"
                       r"{ x in [0,1] /\ y in [1,2] -> q * y + e = x }"),
}

EDGES = {
    **{f"half up {each}": floats(each, "x", HALF_UP % most)
       for each, most in (("ieee_32,ne", 100), ("ieee_64,ne", "1e9"), ("x86_80,na", 7),
                          ("ieee_128,ne", 1000))},
    "half down": floats("ieee_64,ne", "x",
                        "k = int<up>(rnd(x - 0.5)); { x in [-300,0] -> |k - x| <= 0.5 }"),
    "odd integer": floats("ieee_64,ne", "x",
                          "k = int<dn>(rnd(x + 0.5)); { x in [1,1e18] -> |k - x| <= 0.5 }"),
    "fraction": floats("ieee_64,ne", "x", "f = rnd(x - int<dn>(x)); { |x| <= 50 -> f < 1 }"),
    "double rounding": floats("ieee_32,ne", "", "@wide = float<ieee_64,ne>;"
                              r"{ x in [1,3] /\ y in [5,7] -> rnd(wide(x * y)) = rnd(x * y) }"),
    "double rounding of a sum": floats(
        "ieee_64,ne", "xy", "@wide = float<x86_80,ne>;"
        r"{ x in [1,3] /\ y in [0,1] -> rnd(wide(x + y)) = rnd(x + y) }"),
    "double rounding of a product": floats(
        "ieee_64,ne", "xy", "@wide = float<80,ne>;"
        r"{ x in [1.1,1.3] /\ y in [1.1,1.3] -> rnd(wide(x * y)) = rnd(x * y) }"),
    "index": floats("ieee_64,ne", "x", r"{ 0 <= x < 0.9 -> int<dn>(rnd(x / 0.9 * 10 + 7)) <= 16 }"),
    "bucket": floats("ieee_64,ne", "x",
                     "{ x in [1,1000] -> int<dn>(rnd(x * rnd(0.1))) = int<dn>(x / 10) }"),
    "random in a range": floats("ieee_64,ne", "uab", "r rnd= a + u * (b - a);"
                                r"{ 0 <= u < 1 /\ a in [1,2] /\ b in [3,4] -> r < b }"),
    "lerp's end": floats("ieee_32,ne", "abt", "r rnd= a + t * (b - a);"
                         r"{ |a| <= 9 /\ |b| <= 9 /\ a <= b /\ t in [0,1] -> r <= b }"),
}

INTEGERS = {
    "small factor": division(2**32 - 1, 3435973836, 35, 10),
    "large factor": division(2**32 - 1, 3435973839, 35, 10),
    "first failure of ten": division(16389, 6554, 16, 10),
    "first failure of seven": division(3435973841, 2454267027, 34, 7),
    "wide divisor": division(2**32 - 1, -(-2**48 // 100003), 48, 100003),
    "64 bits": division(2**64 - 1, -(-2**66 // 7), 66, 7),
    "signed": r"{ @FIX(n,0) /\ |n| <= 1000000 -> int<dn>(n * 1431655766b-32) = int<zr>(n / 3) }",
    "remainder": integer(10**12, "n - 1000003 * int<dn>(n / 1000003) <= 1000001"),
    "barrett": integer(2**26, "n - 3329 * int<dn>(n * 20158 * 1b-26) < 6150"),
    "divisible": integer(218169343, "@FIX(t,0)", MONTGOMERY % 3325),
    "montgomery's range": integer(218169343 + 10**5, "t < 6658", MONTGOMERY % 3327),
    "one residue": integer(10**9, "m <> 12345", MONTGOMERY % 3327),
    "reciprocal": integer(10**6, "int<dn>(rnd(n * rnd(1 / 49))) = int<dn>(n / 49)",
                          "@rnd = float<ieee_64,ne>;"),
    "conversion": integer(2**24 + 1, "float<ieee_32,ne>(n) = n"),
    "multiple": integer(10**9, "not @FIX((n + 5) / 99991, 0)"),
}

ORDER = {
    "strict rounding": floats("ieee_64,ne", "", "{ x < y -> rnd(x) < rnd(y) }"),
    "strict sum": floats("ieee_64,ne", "xyz", "{ x < y -> rnd(x + z) < rnd(y + z) }"),
    "absorbed": floats("ieee_128,ne", "x", "{ rnd(x + 1) > x }"),
    "no sign": floats("ieee_32,ne", "xyz", "{ x <= y -> rnd(x * z) <= rnd(y * z) }"),
    "not a float": floats("ieee_64,ne", "", "{ y >= 0 -> rnd(x + y) >= x }"),
    "other lerp": floats("ieee_64,ne", "abt", "r rnd= (1 - t) * a + t * b;"
                         r"{ a <= b /\ t in [0,1] -> r in [a, b] }"),
    "equal": "{ x <= y -> x < y }",
    "equal in ranges": r"{ x in [0.1,7] /\ y in [0.3,9] /\ 3 * x <= y -> 3 * x < y }",
    "square": r"{ x in [0.1,7] /\ y in [0.3,9] -> (x - 3 * y - 0.7) ^ 2 > 0 }",
    "means": r"{ x in [1.1,7] /\ y in [0.3,9] -> x * x + y * y > 2 * x * y }",
    "different": r"{ x in [0.1,7] /\ y in [0.3,9] -> x + 7 * x * y <> 10.1 }",
    "average": floats("ieee_64,ne", "xy", "m rnd= (x + y) / 2;"
                      r"{ x in [1,1000] /\ y in [1,1000] /\ x < y -> x < m }"),
}

RELATED = {
    "flat triangle": floats("ieee_64,ne", "abc", f"s rnd= (a + b + c) / 2; {{ {TRIANGLE}"
                            " -> (a + b + c) / 2 - a > 0 }"),
    "heron": floats("ieee_64,ne", "abc",
                    f"s rnd= (a + b + c) / 2; {{ {TRIANGLE} -> s - a = 0 -> b + c = a }}"),
    "chain": r"{ a in [0,1] /\ b in [0,1] /\ c in [0,1] /\ d in [0,1] /\ e in [0,1] /\ f in [0,1]"
             r" /\ 0.1 <= a <= b <= c <= d <= e <= f <= 0.9 -> a < f }",
    "term ends": floats("ieee_32,ne", "abt", r"{ a in [1,2] /\ b in [1,2] /\ t in [1,2]"
                        r" /\ t in [a, b] /\ b - a <= 1b-20 /\ a < b -> rnd(t - a) < rnd(b - a) }"),
    "ratio": floats("ieee_64,ne", "pqm", r"{ m in [0,1b400] /\ |p| <= 1b400 /\ |q| <= 1b400 /\ "
                    r"p // m in [-1,1] /\ q // m in [-1,1]"
                    " -> rnd(p * q) - p * q // m * m in [-1b-53,1b-53] }"),
    "sum of one": floats("ieee_64,ne", "", r"{ x in [0.1,1] /\ y in [0.1,1] /\ z in [0.1,1]"
                         r" /\ x + y + z = 1 -> rnd(rnd(rnd(x) + rnd(y)) + rnd(z)) >= 1 }"),
    "two equations": r"{ x in [0,9] /\ y in [0,9] /\ z in [0,9] /\ x * y = 3.3 /\ z = x + y"
                     " -> z >= 3.7 }",
    "euclid": r"{ @FIX(n,0) /\ @FIX(q,0) /\ @FIX(r,0) /\ n in [0,1000000] /\ q in [0,1000000]"
              r" /\ r in [0,1000] /\ n = 1000 * q + r -> q = int<dn>(n / 1000) }",
    "either": r"{ x in [0,9] /\ y in [0,9] /\ (x = 3.3 * y + 0.1 \/ y = 11) -> x + y <= 11 }",
}


class Counterexamples(DaemonTest):
    def assert_refuted(self, scripts: dict[str, str]) -> None:
        for name, script in scripts.items():
            with self.subTest(name):
                result = json.loads(ulpine("prove", "--json", script=script)[1])
                self.assertEqual(result["status"], "refuted", script)

    def test_at_subnormals(self) -> None:
        self.assert_refuted(SUBNORMAL)

    def test_beside_a_tie_or_a_power_of_two_in_an_intermediate_result(self) -> None:
        self.assert_refuted(EDGES)

    def test_of_quotients_and_remainders(self) -> None:
        self.assert_refuted(INTEGERS)

    def test_of_order_without_ranges_and_of_strictness(self) -> None:
        self.assert_refuted(ORDER)

    def test_under_hypotheses_that_relate_terms(self) -> None:
        self.assert_refuted(RELATED)


if __name__ == "__main__":
    unittest.main()
