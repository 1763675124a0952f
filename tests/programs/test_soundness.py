"""Scripts on which a careless prover proves, refutes or certifies the wrong thing."""

import json
import re
import unittest

from daemon import DaemonTest
from test_ulpine import ulpine

REVERT = "#@ -Ereverted-fma\n"


class Soundness(DaemonTest):
    def assert_status(self, script, *allowed):
        result = json.loads(ulpine("prove", "--json", script=script)[1])
        self.assertIn(result["status"], allowed, script)
        self.assertNotIn("internal-error", [each["code"] for each in result["diagnostics"]], script)

    def statement(self, script):
        path = self.folder() / "certificate.v"
        self.assertEqual(ulpine("prove", "--coq", path, script=script)[0], 0, script)
        return " ".join(re.search(r"certified :(.*)\.\nProof", path.read_text(), re.S)[1].split())

    def test_calls_of_an_inexact_fma_are_equal_only_with_equal_arguments(self):
        for before, between in [("", ""), (REVERT, ""), ("", REVERT)]:
            for second, status in [("f(r, s, p * q)", "unknown"), ("f(p, q, r * s)", "proved")]:
                self.assert_status(
                    f"{before}@f = fma_rel<9>; first = f(p, q, r * s);\n{between}"
                    f"{{ p in [1,2] -> first - {second} in [0,0] }}", status)

    def test_an_fma_is_stated_as_one_function_with_the_scripts_arguments(self):
        for before, between in [("", ""), (REVERT, ""), ("", REVERT)]:
            statement = self.statement(
                f"{before}@f = fma_rel<9>; first = f(p, q, r * s);\n{between}"
                "{ p in [1,2] -> q in [1,2] -> r in [1,2] -> s in [1,2] ->"
                " first <= 9 /\\ f(r, s, p * q) <= 10 /\\ f(s, q, p) <= 7 }")
            self.assertEqual(re.findall(r"(\w+) : R ->", statement), ["f"])
            for call in ["first := f p q (r * s)", "f r s (p * q) <= 10", "f s q p <= 7"]:
                self.assertIn(call, statement)

    def test_a_zero_that_is_only_enclosed_refutes_nothing(self):
        for zero in ["sqrt(5) * sqrt(7) - sqrt(35)", "sqrt(12) - 2 * sqrt(3)",
                     "sqrt(x) * sqrt(x + 1) - sqrt(x * x + x)"]:
            for goal in ["z -/ z in [3,4]", "(5 * z) -/ z in [-1,1]", "0 -/ z in [0,1]",
                         "not (z = 0 -> z -/ z in [3,4]) -> x <= 0", "z = 0", "@FIX(z, 0)"]:
                self.assert_status(f"z = {zero}; {{ x in [2,3] -> {goal} }}", "proved", "unknown")

    def test_a_relative_error_to_what_is_not_zero_is_refuted(self):
        self.assert_status("z = sqrt(5) * sqrt(7) - sqrt(34); { z -/ z in [3,4] }", "refuted")

    def test_an_open_alternative_is_left_out_of_the_statement(self):
        for goals in ["v / (u - 3) in ? \\/ u + 1 in ?", "u + 1 in ? \\/ v / (u - 3) in ?"]:
            self.assertEqual(self.statement(f"{{ u in [2,4] -> {goals} }}"),
                             "forall u : R, 2 <= u <= 4 -> 3 <= u + 1 <= 5")

    def test_a_question_under_an_implication_among_alternatives_is_stated(self):
        self.assertEqual(
            self.statement("{ u in [-2,3] -> (u <= 0 -> u * u in ?) \\/ u in ? }"),
            "forall u : R, -2 <= u <= 3 -> u <= 0 -> 0 <= u * u <= 4 /\\ -2 <= u <= 0")


if __name__ == "__main__":
    unittest.main()
