"""Real Why3 with Ulpine as its prover, beside Gappa; and Sollya's scripts."""

import json
import os
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from daemon import SANITIZED, DaemonTest, bounds
from installed import libdir, run
from sollya import write_sollya_scripts
from special_values import module
from why3_examples import PATHS, read_answers

GOALS = Path(__file__).resolve().with_name("goals.mlw")
# Of Why3's examples: one is false, and the others need an exact value at a multiple of pi.
BEYOND = {"wrong", "Cos_2_pi", "Sin_2_pi", "Tan_pi_4", "Tan_pi_3", "Atan_1"}
MEMORY = ["-m", "0"] if SANITIZED else []


class Why3(DaemonTest):
    @classmethod
    def setUpClass(cls):
        cls.home = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        done = run(libdir("why3") / "register", HOME=cls.home)
        assert (done.returncode, "warning: Ulpine" in done.stderr) == (0, False), done.stderr

    def answers(self, prover, *words, **variables):
        """Each goal's name and answer, in order."""
        done = run("why3", "prove", "-P", prover, *MEMORY, *words, HOME=self.home, **variables)
        found = read_answers(done.stdout)
        self.assertTrue(found, done.stdout + done.stderr)
        return found

    def test_registering_again_changes_nothing(self):
        before = (self.home / ".why3.conf").read_text()
        self.assertEqual(run(libdir("why3") / "register", HOME=self.home).returncode, 0)
        self.assertEqual((self.home / ".why3.conf").read_text(), before)
        self.assertEqual(run("why3", "config", "detect", HOME=self.home).returncode, 0)
        self.assertRegex(run("why3", "config", "list-provers", HOME=self.home).stdout,
                         r"(?s)Gappa.*Ulpine")

    def test_true_goals_are_valid_and_the_others_unknown(self):
        client = self.start()
        for variables in {}, {"ULPINE_SERVER": f"unix:{self.daemon.path}"}:
            self.assertEqual([answer for _, answer in
                              self.answers("Ulpine", "-t", "60", GOALS, **variables)],
                             ["Valid"] * 2 + ["Unknown"] * 8)
        self.assertGreaterEqual(client.call("server/status")["cache_misses"], 10)

    def test_an_absent_daemon_is_a_failure(self):
        self.assertEqual(self.answers("Ulpine", GOALS, "-T", "True", "-G", "range",
                                      ULPINE_SERVER=f"unix:{self.home}/none"),
                         [("range", "Failure")])

    def answer_to(self, script, *words, **variables):
        """The script stands in for the one that Why3 would write."""
        folder = self.folder()
        (folder / "script.g").write_text(script)
        (folder / "why3.conf").write_text(
            (self.home / ".why3.conf").read_text().replace(
                ' %f"\ndriver', f' {folder}/script.g"\ndriver'))
        return run("why3", "-C", "why3.conf", "prove", "-P", "Ulpine", "-t", "60", GOALS,
                   *words, "-T", "True", "-G", "range", cwd=folder, **variables).stdout

    def test_a_conditional_result_is_not_valid(self):
        hinted = (
            "{ x in [1,2] -> sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) in [0,0] }\n"
            "sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) -> 0;")
        self.assertIn("Prover result is: Unknown (conditional)", self.answer_to(hinted, *MEMORY))

    if not SANITIZED:
        def test_running_out_of_memory_is_said(self):
            self.start("--worker-mib", "32")
            in_gmp = " /\\ ".join(f"x * {i} in ?" for i in range(3000))
            for script in ("{ x in [0,1] -> " + "-" * 2_000_000 + "x in ? }",
                           "{ x in [1,1b1048576] -> " + in_gmp + " }"):
                for answer in (self.answer_to(script, "-m", "100"),
                               self.answer_to(script, ULPINE_SERVER=f"unix:{self.daemon.path}")):
                    self.assertRegex(answer, "(?i)Prover result is: Out ?of ?memory")

    def unproved(self, path, *words):
        answers = self.answers("Ulpine", "-t", "60", "-a", "split_vc", path, *words)
        return [(name, answer) for name, answer in answers if answer != "Valid"]

    def test_a_clamp_an_average_an_interpolation_and_a_dot_product(self):
        self.assertEqual(self.unproved(GOALS.with_name("programs.mlw")), [])

    def test_each_construct_is_translated_and_no_false_goal_is_valid(self):
        path = GOALS.with_name("translation.mlw")
        self.assertEqual(self.unproved(path, "-T", "Holds"), [])
        self.assertEqual([goal for goal in self.answers("Ulpine", "-t", "60", path, "-T", "Fails")
                          if goal[1] != "Unknown"], [])

    def test_infinities_nan_and_zeros_follow_the_standard(self):
        path = self.folder() / "special.mlw"
        path.write_text(module(300, seed=1, holds=False))
        self.assertEqual({answer for _, answer in self.answers("Ulpine", "-t", "60", path)},
                         {"Unknown"})
        path.write_text(module(40, seed=1, holds=True))
        self.assertLess(len(self.unproved(path)), 20)

    def test_without_a_compiler_the_driver_is_why3s_own(self):
        folder = self.folder()
        (folder / "ocamlfind").write_text("#!/bin/sh\nexit 1\n")
        (folder / "ocamlfind").chmod(0o755)
        done = run(libdir("why3") / "register", HOME=folder, PATH=f"{folder}:{os.environ['PATH']}")
        self.assertEqual(done.returncode, 0)
        self.assertIn("printer cannot be built", done.stderr)
        done = run("why3", "prove", "-P", "Ulpine", "-t", "60", *MEMORY, GOALS, HOME=folder)
        self.assertEqual([answer for _, answer in read_answers(done.stdout)],
                         ["Valid"] * 2 + ["Unknown"] * 8)

    def test_why3s_examples_are_valid_if_true_and_within_the_language(self):
        with ThreadPoolExecutor(2) as pool:
            left = [goal for each in pool.map(self.unproved, PATHS) for goal in each]
        self.assertCountEqual(left, [(name, "Unknown") for name in BEYOND])


class Sollya(DaemonTest):
    def test_the_scripts_of_implementpoly_run_unchanged(self):
        for script, bits in write_sollya_scripts(self.folder()).items():
            result = json.loads(run("ulpine", "prove", "--json", script).stdout)
            self.assertEqual(result["status"], "proved", script)
            self.assertLessEqual(max(map(abs, bounds(result["goals"][0]))), 2 ** -bits, script)


if __name__ == "__main__":
    unittest.main()
