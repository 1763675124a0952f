"""Each decimal and each power of two that is printed for a bound is a bound, and a close one."""

import json
import random
import re
import unittest
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from fractions import Fraction

from daemon import ULPINE_GAPPA, DaemonTest
from editor import EVERYTHING, Editor, position
from test_ulpine import ulpine
from test_ulpine_gappa import run

DOWN, UP = -1, 1
BITS = 400
OPTIONS = f"#@ -Eprecision={BITS}\n"
WIDE = Context(BITS, Emin=-10 ** 9, Emax=10 ** 9)
LOG_2 = WIDE.ln(2)


def dyadic(text):
    """(m, e), for m * 2^e."""
    mantissa, _, exponent = text.partition("b")
    return int(mantissa), int(exponent or 0)


def compare_decimal(decimal, number):
    """The sign of their difference, in integers."""
    sign, digits, tens = decimal.as_tuple()
    left, (right, twos) = int(Decimal((sign, digits, 0))), number
    left, right = left * 5 ** max(tens, 0), right * 5 ** max(-tens, 0)
    left, right = left << max(tens - twos, 0), right << max(twos - tens, 0)
    return (left > right) - (left < right)


def compare_exponent(decimal, number):
    """The sign of decimal - log2 |number|. Python rounds ln correctly, so its error is far below
    the gap that is required."""
    mantissa, twos = abs(number[0]), number[1]
    if mantissa & (mantissa - 1):
        gap = Fraction(decimal) - twos - Fraction(WIDE.divide(WIDE.ln(mantissa), LOG_2))
        assert abs(gap) > Fraction(1, 10 ** (BITS - 20))
    else:
        gap = Fraction(decimal) - twos - (mantissa.bit_length() - 1)
    return (gap > 0) - (gap < 0)


def numbers(seed, count):
    """Literals of all sizes; many are just beside a power of two or a short decimal."""
    draw = random.Random(seed)
    yield from ["0", "1", "-1", "1b-1048575", "-1b1000001", "3b-1048570", "-5b1000001",
                "1999999b-1"]
    for _ in range(count):
        bits, nudge = draw.choice([2, 10, 24, 53, 60, 64, 65, 300]), draw.choice([-1, 0, 1])
        exponent = draw.choice([0, 0, draw.randint(-60, 60), draw.randint(-20000, 20000)])
        short = Fraction(draw.choice([1, 999999, draw.randrange(10 ** 6)]), 10 ** draw.randrange(9))
        mantissa = draw.choice([draw.getrandbits(bits), 2 ** bits, int(short * 2 ** bits)]) + nudge
        yield f"{draw.choice([-1, 1]) * mantissa}b{exponent - bits}"


def script_of(literals):
    return OPTIONS + "{ " + " /\\\n".join(f"{each} in ?" for each in literals) + " }"


class Decimals(DaemonTest):
    def assert_rounded(self, text, number, way, compare=compare_decimal):
        """It is exact, or the first number of six digits on that side."""
        shown = Decimal(text)
        side = compare(shown, number)
        if side:
            six = Context(6, Emin=WIDE.Emin, Emax=WIDE.Emax)
            inner = six.next_minus(shown) if way == UP else six.next_plus(shown)
            self.assertEqual((side, compare(inner, number)), (way, -way), (text, number))

    def assert_power(self, text, number, way):
        if not number[0]:
            self.assertEqual(text, "0")
            return
        sign, exponent = re.fullmatch(r"(-?)2\^\((.*)\)", text).groups()
        self.assertEqual(bool(sign), number[0] < 0)
        self.assert_rounded(exponent, number, -way if sign else way, compare_exponent)
        if abs(number[0]).bit_count() == 1:
            self.assertEqual(compare_exponent(Decimal(exponent), number), 0, text)

    def assert_range(self, exact, decimals, powers=None):
        for side, way in enumerate([DOWN, UP]):
            number = dyadic(exact.split(", ")[side])
            self.assert_rounded(decimals.split(", ")[side], number, way)
            if powers:
                self.assert_power(powers.split(", ")[side], number, way)

    def assert_ranges(self, output, count):
        ranges = re.findall(r"\[(.*)\]\n +about \[(.*)\]\n +about \[(.*)\]", output)
        self.assertEqual(len(ranges), count)
        for each in ranges:
            self.assert_range(*each)

    def test_prove(self):
        literals = list(numbers(1, 300))
        self.assert_ranges(ulpine("prove", script=script_of(literals))[1], len(literals))

    def test_batch(self):
        path = self.folder() / "false.g"
        path.write_text("{ x in [1,2] -> x / 3 <= 0.5 /\\ -x / 7 in ? }")
        self.assert_ranges(ulpine("batch", path)[1], 2)

    def test_ulpine_gappa(self):
        errors = run(ULPINE_GAPPA, script_of(numbers(2, 300)))[2]
        ends = re.findall(r"(\[|, )([-\db]+) {(\S+), (\S+)}", errors)
        self.assertTrue(len(ends) == errors.count("{") > 400)
        for before, exact, decimal, power in ends:
            self.assert_rounded(decimal, dyadic(exact), DOWN if before == "[" else UP)
            self.assert_power(power, dyadic(exact), DOWN if before == "[" else UP)

    def test_the_language_server(self):
        editor = Editor()
        self.addCleanup(editor.quit)
        editor.open(script_of(numbers(3, 60)))
        shown = [hint["tooltip"] for hint in editor.ask("inlayHint", range=EVERYTHING)]
        self.assertEqual(len(shown), 68)
        text = "y = x / 3; { x in [1,2] -> y <= 0.5 }"
        editor.change(text)
        self.assertIn("≈ [0.333333, 0.666667]", editor.diagnostics()[0]["message"])
        shown.append(editor.ask("hover", position=position(text, "y <="))["contents"]["value"])
        for each in re.findall(r"\[(.*)\] ≈ \[(.*)\]", "\n".join(shown)):
            self.assert_range(*each)

    def test_an_attained_value_is_rounded_toward_zero(self):
        for script, way in [("{ x in [1,2] -> x / 3 in ? }", ROUND_FLOOR),
                            ("{ x in [1,2] -> -x / 3 in ? }", ROUND_CEILING)]:
            result = json.loads(ulpine("prove", "--explain", "--json", script=script)[1])
            value = Context(6, way).create_decimal(result["goals"][0]["attained"]["approx"])
            self.assertIn(f"attained {value},", ulpine("prove", "--explain", script=script)[1])


if __name__ == "__main__":
    unittest.main()
