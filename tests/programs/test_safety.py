"""The goals of --safety, and the warning of an overflow without it."""

import random
import subprocess
import unittest
from fractions import Fraction

from command import excerpt, result_of, ulpine
from daemon import PATIENCE, ULPINE_GAPPA, exact

SQUARE = "@rnd = float<ieee_32,ne>;\ny rnd= x * x;\n{ x in [%s] -> y -/ x * x in ? }"


def safety_of(script):
    result = result_of(script, "--safety")
    return result["status"], [(goal["text"], goal["status"], excerpt(script, goal))
                              for goal in result["goals"] if "safety" in goal]


def gappa(script, *words):
    done = subprocess.run([ULPINE_GAPPA, *words], input=script, text=True, capture_output=True,
                          timeout=PATIENCE)
    return done.returncode, done.stderr


class Overflow(unittest.TestCase):
    def test_its_goal_follows_the_users(self):
        self.assertEqual(safety_of(SQUARE % "1,1e19"),
                         ("proved", [("y does not overflow ieee_32", "proved", "x * x")]))
        result = result_of(SQUARE % "1e30,1e38", "--safety")
        self.assertEqual([goal["status"] for goal in result["goals"]], ["proved", "refuted"])
        self.assertGreaterEqual(exact(result["counterexample"]["x"]), 10**30)
        self.assertEqual(result["diagnostics"], [])

    def test_the_threshold_is_that_of_ieee_754(self):
        for rounding, last, first in [
                ("ieee_16,ne", "65519.99", "65520"), ("ieee_16,up", "65504", "65504.01"),
                ("11,-24,zr", "65535.99", "65536"), ("ieee_16,dn", "-65504", "-65504.01"),
                ("bfloat_16,up", "255b120", "511b119"), ("ieee_64,zr", "1b1023", "1b1024"),
                ("x86_80,zr", "1b16383", "1b16384"), ("ieee_128,zr", "-1b16383", "-1b16384")]:
            for value, status in [(last, "proved"), (first, "refuted")]:
                for script in [f"{{ x in [{value},{value}] -> float<{rounding}>(x) in ? }}",
                               f"{{ float<{rounding}>({value}) in ? }}"]:
                    self.assertEqual(safety_of(script)[0], status, script)

    def test_other_formats_have_no_largest_number(self):
        script = "{ x in [1,1e99] -> float<24,ne>(x) + int<ne>(x) + float<11,-20,ne>(x) in ? }"
        self.assertEqual(safety_of(script), ("proved", []))


class Domains(unittest.TestCase):
    def test_each_operation(self):
        for term, inside, outside, text in [
                ("1 / x", "1b-99,1", "0,1", "the divisor of 1 / x is not zero"),
                ("x^-2", "1,2", "-1,1", "the divisor of x^-2 is not zero"),
                ("sqrt(x)", "0,1", "-1b-99,1", "the argument of sqrt(x) is not negative"),
                ("log(x)", "1b-99,1", "0,1", "the argument of log(x) is positive"),
                ("log2(x)", "1,2", "-1,1", "the argument of log2(x) is positive"),
                ("log10(x)", "1,2", "-1,1", "the argument of log10(x) is positive"),
                ("log1p(x)", "-0.99,1", "-1,1", "the argument of log1p(x) is above -1"),
                ("asin(x)", "-1,1", "0,1.01", "the argument of asin(x) is in [-1, 1]"),
                ("acos(x)", "-1,1", "-1.01,0", "the argument of acos(x) is in [-1, 1]"),
                ("tan(x)", "-1.57,1.57", "1,2", "the argument of tan(x) is not a pole"),
                ("pow(x, 1.3)", "1,2", "0,1", "the base of pow(x, 1.3) is positive")]:
            with self.subTest(term):
                self.assertEqual(safety_of(f"{{ x in [{inside}] -> {term} in ? }}"),
                                 ("proved", [(text, "proved", term)]))
                _, goals = safety_of(f"{{ x in [{outside}] -> {term} in ? }}")
                self.assertEqual(goals[0][1], "unknown" if "tan" in term else "refuted")

    def test_only_where_it_is_reached(self):
        for formula, status in [
                ("if(x > 0, sqrt(x), 0) in ?", "proved"),
                ("if(x > 0, 0, sqrt(x)) in ?", "refuted"),
                ("if(x < -1, 0, if(x < 1, 1, sqrt(x - 1))) in ?", "proved"),
                ("if(x > 0, sqrt(x), 0) + sqrt(x) in ?", "refuted"),
                ("if(x > 1, sqrt(x), 0) + if(x < 0.5, 0, sqrt(x)) in ?", "proved"),
                ("if(x > 1, sqrt(x), 0) + if(x < -0.5, 0, sqrt(x)) in ?", "refuted"),
                ("if(x >= 0 /\\ sqrt(x) > 1, 1, 0) in ?", "proved"),
                ("if(x >= 0 \\/ sqrt(x) > 1, 1, 0) in ?", "refuted"),
                ("if(sqrt(x) > 1, 1, 0) in ?", "refuted"),
                ("(x >= 1 -> 1 / x in ?) /\\ (x <= -1 -> 1 / x in ?)", "proved"),
                ("(x >= 1 -> 1 / x in ?) /\\ (x <= 0 -> 1 / x in ?)", "refuted"),
                ("x >= 0 /\\ sqrt(x) in ?", "refuted"),
                ("sqrt(x) in ? \\/ x < 0", "proved")]:
            with self.subTest(formula):
                _, goals = safety_of(f"{{ x in [-2,2] -> {formula} }}")
                self.assertEqual([goal[1] for goal in goals], [status])

    def test_random_selections_are_refuted_exactly_if_a_path_fails(self):
        """All turn at integers, so the halves show what is reached."""
        rng = random.Random(1)

        def draw(depth):
            cut = rng.randint(-3, 3)
            if depth == 0:
                return rng.choice([("x", lambda x: True), ("x", lambda x: True),
                                   ("r", lambda x: x >= -1), ("q", lambda x: x != 2)])
            (a, a_is_safe), (b, b_is_safe) = draw(depth - 1), draw(rng.randrange(depth))
            return (f"if(x < {cut}, {a}, {b})", lambda x: (a_is_safe if x < cut else b_is_safe)(x))

        for _ in range(60):
            term, is_safe = draw(3)
            script = f"r = sqrt(x + 1); q = 1 / (x - 2);\n{{ x in [-4,4] -> {term} = {term} }}"
            statuses = {goal[1] for goal in safety_of(script)[1]}
            if all(is_safe(Fraction(k, 2)) for k in range(-8, 9)):
                self.assertLessEqual(statuses, {"proved"}, script)
            else:
                self.assertTrue(statuses - {"proved"}, script)


class Reports(unittest.TestCase):
    def test_proved_goals_are_counted_and_the_others_have_their_place(self):
        script = "@rnd = float<ieee_16,ne>;\ny rnd= 1 / x + x * x;\n{ x in [1,300] -> y in ? }"
        status, output, _ = ulpine("prove", "--safety", text=script)
        self.assertEqual(status, 1)
        self.assertIn("\n<stdin>:2:16: refuted: rnd(x * x) does not overflow ieee_16\n", output)
        self.assertIn("proved: no overflow in 1 other rounding\n"
                      "proved: no domain error in 1 operation\n", output)

    def test_a_long_program_that_overflows_is_refuted_in_time(self):
        steps = "".join(f"y{i + 1} rnd= y{i} * x + a{i};\n" for i in range(1500))
        ranges = "".join(f" /\\ a{i} in [1,2]" for i in range(1500))
        script = f"@rnd = float<ieee_32,ne>;\n{steps}{{ x in [1,2] /\\ y0 in [1,2]{ranges}" \
                 " -> y1500 in ? }"
        status, output, _ = ulpine("prove", "--safety", "--timeout", "100", text=script)
        self.assertEqual(status, 1)
        self.assertRegex(output,
                         r"^proved: y1500(.*\n)+.*: refuted: (.*\n)+not proved: 27\d\d more")
        self.assertNotIn("timeout", output)

    def test_ulpine_gappa_has_the_goals_and_never_the_warning(self):
        self.assertEqual(gappa(SQUARE % "1e30,1e38"), gappa(SQUARE % "1,3"))
        self.assertEqual(gappa(SQUARE % "1,3", "--safety"), gappa(SQUARE % "1,3"))
        status, errors = gappa(SQUARE % "1e30,1e38", "--safety")
        self.assertEqual(status, 1)
        self.assertIn("not satisfied:\n  y does not overflow ieee_32", errors)

    def test_the_certificate_states_them(self):
        plain, safe = (subprocess.run([ULPINE_GAPPA, "-Bcoq", *words], input=SQUARE % "1,3",
                                      text=True, capture_output=True, check=True).stdout
                       for words in ([], ["--safety"]))
        self.assertEqual(("16777215" in plain, "16777215" in safe), (False, True))


class Warning(unittest.TestCase):
    def warnings(self, script):
        return [excerpt(script, each) for each in result_of(script)["diagnostics"]
                if each["code"] == "overflow"]

    def test_a_known_range_that_passes_the_largest_number(self):
        self.assertEqual(self.warnings(SQUARE % "1e30,1e38"), ["x * x"])
        self.assertEqual(ulpine("prove", text=SQUARE % "1e30,1e38")[0], 0)

    def test_only_the_first_of_a_chain(self):
        script = "y float<ieee_16,ne>= (x * x + 1) * 2;\n{ x in [1,300] -> y in ? }"
        self.assertEqual(self.warnings(script), ["x * x"])

    def test_not_on_a_range_that_fits_or_is_unbounded_loose_or_guarded(self):
        for script in [SQUARE % "1,1e19", "{ x >= 1 -> float<ieee_32,ne>(x * x) in ? }",
                       "{ x in [0,65504] -> float<ieee_16,up>(x) in ? }",
                       "{ x in [1b-99,1b99] -> float<ieee_32,ne>(x * (1 / x + 1)) in ? }",
                       "{ x in [1,300] -> if(x < 9, float<ieee_16,ne>(x * x), 0) in ? }"]:
            self.assertEqual(self.warnings(script), [], script)


if __name__ == "__main__":
    unittest.main()
