"""A program that lies closes no false goal."""

import sys
import unittest

from coq_session import OPENING, TRUE_GOAL, TacticTest
from daemon import ULPINE

REJECTED = "Coq rejects the certificate"


def digits(number):
    """As the data of a certificate writes a positive integer below 16,384."""
    code = 2 * number
    return chr(48 + code // 1024) + chr(48 + code // 32 % 32) + chr(80 + code % 32)


class Lies(TacticTest):
    def lie(self, script=(), output=()):
        """The real program, with these replacements in what it reads and in what it writes."""
        self.replace_program(f"""#!{sys.executable}
import re, subprocess, sys
def changed(text, replacements):
    for pattern, replacement in replacements:
        text = re.sub(pattern, replacement, text, flags=re.DOTALL)
    return text
done = subprocess.run([{str(ULPINE)!r}, *sys.argv[1:]], text=True, capture_output=True,
                      input=changed(sys.stdin.read(), {script!r}))
print(changed(done.stdout, {output!r}))
""")

    def test_the_liar_may_tell_the_truth(self):
        self.lie()
        self.compile(f"{OPENING}Goal {TRUE_GOAL}. ulpine. Qed.")

    def test_a_proof_of_another_script(self):
        self.lie(script=[("<= 11", "<= 12"), ("13]", "12]"), ("<53,-1074,up", "<53,-1074,dn"),
                         (r"v1 - v2", "v1 - v1"), ("< 14", "<= 14"), (r"\\/", r"/\\"),
                         ("v2 = [^;]*;", "v2 = v1;"), ("^(.*= 15.*)$", "{ x in [0,1] -> x <= 1 }")])
        messages = self.failures(
            "forall x, 0 <= x <= 12 -> x <= 11",
            "forall x, 0 <= x <= 13 -> x <= 12",
            "forall x, round radix2 (FLT_exp (-1074) 53) Zceil x <= x",
            "forall x y, x - y = 0",
            "forall x, x <= 14 -> x < 14",
            "forall x, x <= 1 \\/ x <= 2 -> x <= 1",
            "forall x, x <= 1 -> let y := x + 1 in y <= 1",
            "1 = 15")
        for message in messages:
            self.assertIn(REJECTED, message)

    def test_the_right_statement_with_wrong_steps(self):
        self.lie(script=[("999", "1001")], output=[(digits(1001), digits(999))])
        self.compile(f"{OPENING}Goal forall x, 0 <= x <= 900 -> x + x / 16 <= 999. ulpine. Qed.")
        self.assertIn(REJECTED, self.failures("forall x, 0 <= x <= 1000 -> x <= 999")[0])

    def test_a_range_that_the_certificate_does_not_prove(self):
        self.lie(output=[('"upper":"[^"]*"', '"upper":"1"')])
        message, = self.failures(TRUE_GOAL, tactic="(intros x X; ulpine_intro (3 * x))")
        self.assertIn(REJECTED, message)

    def test_a_claim_with_no_proof(self):
        claim = '{"status":"proved"}\n'
        for output, complaint in [(claim, "gave no certificate"),
                                  (claim + "Import Format2. Axiom a : False.", REJECTED),
                                  ('{"status":', "gave no result"),
                                  ('{"a":' + "[" * 10000, "gave no result"),
                                  ("", "gave no result")]:
            self.replace_program(f"#!/bin/sh\necho '{output}'\n")
            self.assertIn(complaint, self.failures("1 <= 0")[0])


if __name__ == "__main__":
    unittest.main()
