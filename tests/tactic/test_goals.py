"""What the tactic proves, on what axioms, and what it says when it fails."""

import re
import unittest
from pathlib import Path

from coq_session import OPENING, TRUE_GOAL, TacticTest
from daemon import ULPINE, Daemon

AXIOMS_OF_THE_REALS = {
    "ClassicalDedekindReals.sig_forall_dec",
    "ClassicalDedekindReals.sig_not_dec",
    "Classical_Prop.classic",
    "FunctionalExtensionality.functional_extensionality_dep",
}


class Proofs(TacticTest):
    def test_each_goal_is_proved_on_the_axioms_of_the_reals(self):
        for name in "Common.v", "Spelt.v":
            with self.subTest(file=name):
                text = Path(__file__).with_name(name).read_text()
                lemmas = re.findall(r"^Lemma (\w+)", text, re.MULTILINE)
                uses = "".join(f"let _ := @{lemma} in " for lemma in lemmas)
                output = self.compile(f"{text}Definition all := {uses}I.\nPrint Assumptions all.")
                axioms = re.findall(r"^\S+", output.removeprefix("Axioms:\n"), re.MULTILINE)
                self.assertEqual(set(axioms), AXIOMS_OF_THE_REALS)

    def test_a_compiled_file_passes_coqchk(self):
        self.compile(f"{OPENING}Lemma a : {TRUE_GOAL}. Proof. split || ulpine. Qed.")
        library = self.coq(["ulpine", "libdir", "coq"]).stdout.strip()
        done = self.coq(["coqchk", "-silent", "-bytecode-compiler", "yes", "-Q", library, "Ulpine",
                         "-norec", "Goals"])
        self.assertEqual(done.returncode, 0, done.stderr)

    def test_importing_it_hides_no_name(self):
        self.compile("Definition normal := 1. From Ulpine Require Import Tactic.\n"
                     "Check normal : nat. Check 1 + 1 : nat. Fail Check R. Fail Check Name.")

    def test_only_what_bears_on_the_goal_is_sent(self):
        self.replace_program(f'#!/bin/sh\ntee script | "{ULPINE}" "$@"\n')
        clutter = "".join(f"Variable y{i} : R. Hypothesis Y{i} : y{i} <= 1 \\/ 2 <= double y{i}.\n"
                          for i in range(1000))
        self.compile(f"""{OPENING}Section Clutter. {clutter}
            Variables (n : nat) (k : Z) (f : nat -> R).
            Hypotheses (A : (n < 2 ^ 64)%nat) (B : (fact 30 > n)%nat) (C : (k < 2 ^ 2 ^ 60)%Z)
                       (D : sum_f_R0 f (1000 * 1000) <= y0 ^ (1000 * 1000)).
            Goal {TRUE_GOAL}. ulpine. Qed. End Clutter.""")
        self.assertEqual(len(set(re.findall(r"v\d+", (self.here / "script").read_text()))), 1)

    def test_shared_definitions_are_not_written_out(self):
        steps = "".join(f"pose (x{i + 1} := double (x{i} * x{i})). " for i in range(20))
        self.compile(f"{OPENING}Goal forall x0, 0 <= x0 <= 1 -> True. intros. {steps}"
                     "assert (x20 <= 1) by ulpine. easy. Qed.")


class Failures(TacticTest):
    def test_each_speaks_of_the_goal_as_it_is_written(self):
        expected = {
            "forall speed, 0 <= speed <= 1 -> double (speed * speed) <= / 2":
                r"false where speed = 1\. The best range of double \(speed \* speed\) is \[0, 1\]",
            "forall (f : nat -> R) n, 1 <= f n <= 2 -> let y := f n * 2 in y < 4 /\\ y > 2":
                r"false where f n = 2\. The best range of y is \[2, 4\].* false where f n = 1\.",
            "forall x, 1 <= x <= 2 -> Rabs (double x - x) <= 1e-20 * Rabs x":
                r"relative error of double x against x is \[- bpow radix2 \(-53\), bpow",
            "forall x, 1 <= x <= 2 -> x * x <= x": r"The best range of x \* x - x is",
            "forall x, 1 <= x <= 2 -> double x = x": "false where x = ",
            "forall t, sin t * sin t + cos t * cos t <= 1":
                r"no proof\. The best range of sin t \* sin t \+ cos t \* cos t is \[0, ",
            "forall p x, 1 <= x <= 2 -> round radix2 (FLX_exp p) ZnearestE x <= 2":
                r"No bound was found for round radix2 \(FLX_exp p\) ZnearestE x\.",
            "forall x, 1 <= x -> False": "no contradiction",
            "forall P : Prop, P /\\ 0 <= 1": "cannot read this goal",
            "nat": "cannot read this goal",
        }
        for pattern, message in zip(expected.values(), self.failures(*expected)):
            self.assertRegex(message, pattern)

    def test_a_term_may_have_no_range(self):
        message, = self.failures("forall x : R, True", tactic="(intros x; ulpine_intro (x + 1))")
        self.assertIn("No bound was found for x + 1.", message)


class Server(TacticTest):
    def test_the_server_is_asked_if_one_is_named(self):
        daemon = Daemon()
        self.environment["ULPINE_SERVER"] = f"unix:{daemon.path}"
        try:
            self.compile(f"{OPENING}Goal {TRUE_GOAL}. ulpine. Qed.")
        finally:
            daemon.stop()
        self.assertIn(str(daemon.path), self.failures(TRUE_GOAL)[0])


if __name__ == "__main__":
    unittest.main()
