"""Hints that serve inside larger terms, in a script or added to a warm session."""

import unittest
from fractions import Fraction

from daemon import DaemonTest, bounds

NEAR = "d in [1,2] /\\ |g0 - G| <= 1b-20 /\\ w in [1,2]"
SQUARED_ERROR = "g0 * (2 - g0 * d) - G -> -((g0 - G) * (g0 - G)) * d;"
STEP = "G = 1 / d; g = fixed<-50,dn>(g0 * (2 - g0 * d));"
WIDE = "a in [1b-90,1b90] /\\ b in [1b-90,1b90] /\\ |s| <= 1b-20 /\\ |t| <= 1b-20"
SCALED = "y = a * (1 + s); z = b * (1 + t);"
SCALES = ["y - a -> a * s;", "z - b -> b * t;"]

# Definitions, hypotheses, a term, hints, and log2 of a bound on the term.
INNER = [
    (STEP, NEAR, "w * g - w * G", [SQUARED_ERROR], -37),
    (STEP, NEAR, "w * G - w * g", [SQUARED_ERROR], -37),
    (STEP, NEAR, "(g + w) -/ (G + w)", [SQUARED_ERROR], -39),
    (STEP, NEAR, "w / g - w / G", [SQUARED_ERROR], -35),
    (SCALED, WIDE, "(y + z) -/ (a + b)", SCALES, -19),
    (SCALED, WIDE, "(y / z - a / b) / (a / b)", SCALES, -18),
    (SCALED, WIDE, "sqrt(y) -/ sqrt(a)", SCALES[:1], -20),
    ("", "a in [1b-90,1b90] /\\ |e / a| <= 1b-20", "e / ((a + b) - b)", ["(a + b) - b -> a;"], -20),
]


def codes(result):
    return [diagnostic["code"] for diagnostic in result["diagnostics"]]


class Hints(DaemonTest):
    def assert_within(self, result, exponent):
        self.assertEqual(result["status"], "proved")
        self.assertLessEqual(max(map(abs, bounds(result["goals"][0]))), Fraction(2) ** exponent)

    def test_a_rewritten_difference_serves_inside_a_larger_term(self):
        client = self.start()
        for definitions, hypotheses, term, hints, exponent in INNER:
            source = f"{definitions} {{ {hypotheses} -> {term} in ? }}"
            with self.subTest(term=term):
                self.assert_within(client.call("prove", source=source + "".join(hints)), exponent)
                session = client.open(source)
                client.call("session/prove", session=session)
                for hint in hints:
                    client.call("hint/add", session=session, text=hint)
                self.assert_within(client.call("session/prove", session=session), exponent)

    def test_hints_on_roots_assume_nothing(self):
        client = self.start()
        for left, right in [("b * a / sqrt(a * a)", "b"), ("c / sqrt(c * c)", "-1"),
                            ("sqrt(a * b)", "sqrt(a) * sqrt(b)"), ("sqrt(9 * a * a)", "3 * a"),
                            ("b * sqrt(z * z)", "z * b")]:
            with self.subTest(left=left):
                result = client.call("prove", source=f"""
                    {{ a in [1,2] /\\ b in [1,2] /\\ c in [-2,-1] /\\ z in [0,1]
                       -> {left} - ({right}) in ? }} {left} -> {right};""")
                self.assertEqual((result["status"], bounds(result["goals"][0])), ("proved", (0, 0)))

    def test_a_hint_on_few_integers_is_proved_by_enumeration(self):
        result = self.start().call("prove", source="""
            n = int<dn>(u * v);
            q = int<dn>(float<ieee_32,ne>(n / 7));
            { u in [0,20] /\\ v in [0,20] /\\ w in [1,2] -> w * q - w * int<dn>(n / 7) in ? }
            q - int<dn>(n / 7) -> 0;""")
        self.assertEqual((result["status"], bounds(result["goals"][0])), ("proved", (0, 0)))

    def test_a_hint_is_called_unused_only_if_it_can_go(self):
        client = self.start()
        script = """
            y float<ieee_64,ne>= x * (1 + x * (0.5 + x * 0.25));
            Y = x * (1 + x * (0.5 + x * 0.25));
            P = x + 0.25 * x * x * (x + 2);
            { |x| <= 0.5 /\\ |P - F| <= 1b-60 -> y - F in ? }"""
        hints = ["y - F -> (y - Y) + (Y - P) + (P - F);", "x * 3 -> x + x + x;"]
        whole = client.call("prove", source="\n".join([script, *hints]))
        self.assert_within(whole, -50)
        unused = [each["range"]["start"]["line"] - 5 for each in whole["diagnostics"]
                  if each["code"] == "unused-hint"]
        self.assertIn(1, unused)
        kept = [hint for place, hint in enumerate(hints) if place not in unused]
        rest = client.call("prove", source="\n".join([script, *kept]))
        self.assert_within(rest, -50)
        self.assertNotIn("unused-hint", codes(rest))


if __name__ == "__main__":
    unittest.main()
