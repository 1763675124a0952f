"""Each decimal and each power of two that is printed for a bound is a bound, and a close one."""

import json
import random
import re
import unittest
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from fractions import Fraction

from daemon import ULPINE_GAPPA, DaemonTest
from decimals import BITS, DOWN, UP, DecimalsTest, dyadic
from editor import EVERYTHING, Editor, position
from test_ulpine import ulpine
from test_ulpine_gappa import run

OPTIONS = f"#@ -Eprecision={BITS}\n"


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


class Decimals(DaemonTest, DecimalsTest):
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
