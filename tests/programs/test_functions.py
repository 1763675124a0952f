"""Elementary functions, ulps and selections."""

import unittest

import mpmath

from command import result_of
from daemon import DaemonTest
from functions import APPROXIMATIONS, BOUNDS, FALSE, HUGE, SINGLE, TRUE, UNDEFINED
from test_second_order import reach

mpmath.mp.prec = 200
REALS = {"exp2": lambda x: 2 ** x, "log2": lambda x: mpmath.log(x, 2)}


class Functions(DaemonTest):
    def test_true_goals_are_proved(self):
        for name, text in TRUE.items():
            with self.subTest(name):
                self.assert_status(result_of(text), "proved")

    def test_near_misses_are_refuted(self):
        for name, text in FALSE.items():
            with self.subTest(name):
                self.assert_status(result_of(text), "refuted")

    def test_nothing_is_known_outside_a_domain(self):
        for text in UNDEFINED:
            self.assert_status(result_of(text), "unknown")
        result = result_of("{ x in [-1,1] -> log(x + 0.5) in ? }")
        self.assertIn("'x + 1b-1' may be outside its function's domain",
                      result["diagnostics"][0]["message"])

    def test_approximation_errors_are_within_a_percent_of_the_sampled_ones(self):
        for name, (polynomial, lower, upper, is_relative) in APPROXIMATIONS.items():
            with self.subTest(name):
                result = result_of(f"{{ x in [{lower},{upper}] -> {polynomial} "
                                   f"{'-/' if is_relative else '-'} {name}(x) in ? }}")
                self.assert_status(result, "proved")
                function = REALS.get(name) or getattr(mpmath, name)
                errors = [(eval(polynomial, {"x": x}) - function(x))
                          / (function(x) if is_relative else 1)
                          for x in mpmath.linspace(mpmath.mpf(lower), mpmath.mpf(upper), 1200)
                          if function(x)]
                size = max(map(abs, errors))
                low, high = result["goals"][0]["approx"]
                for gap in min(errors) - low, high - max(errors):
                    self.assertTrue(-1e-8 * size <= gap <= 0.01 * size, (low, high, gap))

    def test_programs_get_tight_bounds_and_say_why(self):
        for name, (text, most, source) in BOUNDS.items():
            with self.subTest(name):
                result = result_of(text, "--explain")
                self.assert_status(result, "proved")
                self.assertLessEqual(reach(result), most)
                self.assertIn(source, " ".join(
                    part["text"] for part in result["goals"][0]["contributions"]))

    def test_functions_and_powers_are_rounded_once_but_selections_are_not(self):
        pairs = {"exp(x) + pi()": "rnd(rnd(exp(x)) + rnd(pi()))", "pow(x, 3)": "rnd(pow(x, 3))",
                 "min(u, 0.1)": "min(u, 0.1)", "ulp(rnd, u)": "ulp(rnd, u)",
                 "if(x * x < u, u, 0.1)": "if(rnd(x * x) < u, u, 0.1)"}
        for rounded, spelt in pairs.items():
            result = result_of(f"{SINGLE} y rnd= {rounded}; z = {spelt}; {{ y = z }}")
            self.assertIn("renamed-expression", [each["code"] for each in result["diagnostics"]])

    def test_huge_operands_get_an_answer(self):
        for text in HUGE:
            with self.subTest(text[:60]):
                self.assert_status(result_of(text, "--timeout", "120"), "proved", "unknown")

    def test_a_session_forgets_a_method_error_with_its_hypothesis(self):
        client = self.start()
        text = "{ x in [0,0.125] -> 1 + x - exp(x) in ? }"
        session = client.call("session/open", source=text)["session"]
        for upper, least in ("0.125", -0.00815), ("0.5", -0.1487), ("0.25", -0.03403):
            client.call("session/update", session=session, source=text.replace("0.125", upper))
            found = client.call("session/prove", session=session)["goals"][0]["approx"][0]
            self.assertAlmostEqual(found / least, 1, delta=0.01)


if __name__ == "__main__":
    unittest.main()
