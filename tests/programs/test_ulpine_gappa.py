"""`ulpine-gappa`, beside the real Gappa."""

import re
import subprocess
import unittest
from decimal import Context, Decimal

from daemon import PATIENCE, ULPINE_GAPPA
from test_ulpine import CONDITIONAL


def run(program, script, *flags):
    done = subprocess.run([program, *flags], input=script, capture_output=True, text=True,
                          timeout=PATIENCE)
    assert "Sanitizer" not in done.stderr and "runtime error" not in done.stderr, done.stderr
    return done.returncode, done.stdout, done.stderr


class Gappa(unittest.TestCase):
    def assert_alike(self, ours, theirs):
        """The same text, but between braces a number may be the next one of six digits: Gappa
        rounds to nearest. test_decimals.py checks the direction."""
        inexact = r"(?:(?<={)|(?<=2\^\())(-?[\d.]+(?:e[-+]\d+)?)"
        ours, theirs = re.split(inexact, ours), re.split(inexact, theirs)
        self.assertEqual(ours[::2], theirs[::2])
        for own, other in zip(ours[1::2], theirs[1::2]):
            if own != other:
                self.assertIn(Decimal(own), [Decimal(other).next_minus(Context(6)),
                                             Decimal(other).next_plus(Context(6))])

    def test_the_output_is_gappas(self):
        for script in ["{ x in [1,3] -> x / 8 in ? /\\ -x in ? }",
                       "{ x in [1,2] -> x + 1 in [2,3] }",
                       "y = x * 1b40; { x in [0,3] -> y in ? }",
                       "@rnd = float<ieee_32,ne>; { x in [1,2] -> rnd(x) - x in ? }",
                       "{ x in [1,2] /\\ x -/ y in [0,1b-4] -> x -/ y in ? }",
                       "{ (x in [1,2] -> x in ?) /\\ (x in [5,6] -> x in ?) }"]:
            ours, theirs = run(ULPINE_GAPPA, script), run("gappa", script)
            self.assertEqual(ours[:2], theirs[:2], script)
            self.assert_alike(ours[2], theirs[2])

    def test_the_verdicts_are_gappas(self):
        unsatisfied = "Error: some properties were not satisfied:\n"
        for script, flags, words in [
                ("{ x in [1,2] -> x <= 1.5 }", [], unsatisfied + "  BND(x)"),
                ("{ x >= 0 -> x + 1 in ? }", [], unsatisfied + "  BND(x + 1)"),
                ("{ x in [1,2] /\\ x in [3,4] -> x + 1 in ? }", [],
                 "remaining results are pointless, anything can be proved."),
                (CONDITIONAL, [], "Warning: "), ("{ x in }", [], "Error: "),
                ("{ 1 in ? }", ["-Efrob"], "Error: "), ("{ 1 in ? }", ["none.g"], "Error: ")]:
            ours, theirs = run(ULPINE_GAPPA, script, *flags), run("gappa", script, *flags)
            self.assertEqual((ours[:2], "Results" in ours[2]), (theirs[:2], "Results" in theirs[2]))
            self.assertIn(words, ours[2])

    def test_strict_refuses_assumptions(self):
        self.assertEqual(run(ULPINE_GAPPA, CONDITIONAL, "--strict")[0], 1)
        self.assertEqual(run(ULPINE_GAPPA, "{ 1 in ? }", "--strict", "--effort", "quick")[0], 0)

    def test_the_certificate_goes_to_standard_output_only_if_proved(self):
        status, output, errors = run(ULPINE_GAPPA, "{ x in [1,2] -> x * x in ? }", "-Bcoq")
        self.assertTrue(status == 0 and "Qed" in output and errors.startswith("Results:"))
        self.assertEqual(run(ULPINE_GAPPA, "{ x in [1,2] -> x <= 1 }", "-Bcoq")[:2], (1, ""))


if __name__ == "__main__":
    unittest.main()
