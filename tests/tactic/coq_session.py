"""Runs Coq with the tactic of an installed Ulpine."""

import re
import subprocess

import installed
from daemon import PATIENCE, DaemonTest

OPENING = """From Coq Require Import Reals ZArith.
From Flocq Require Import Core.
From Ulpine Require Import Tactic.
Open Scope R_scope.
Notation double := (round radix2 (FLT_exp (-1074) 53) ZnearestE).
"""
TRUE_GOAL = "forall x, 1 <= x <= 2 -> double x <= 2"


def command(program, *words):
    library = installed.libdir("coq")
    return [program, "-q", "-Q", library, "Ulpine", "-I", library, *words]


class TacticTest(DaemonTest):
    def setUp(self):
        self.here = self.folder()
        self.temporary = self.folder()
        self.environment = installed.environment(TMPDIR=self.temporary)

    def tearDown(self):
        self.assertEqual(list(self.temporary.iterdir()), [])

    def replace_program(self, text):
        """Puts another `ulpine` first on the path."""
        folder = self.folder()
        (folder / "ulpine").write_text(text)
        (folder / "ulpine").chmod(0o755)
        self.environment["PATH"] = f"{folder}:{self.environment['PATH']}"

    def coq(self, words, text=""):
        return subprocess.run(words, input=text, cwd=self.here, env=self.environment, text=True,
                              capture_output=True, timeout=PATIENCE)

    def compile(self, text):
        (self.here / "Goals.v").write_text(text)
        done = self.coq(command("coqc", "Goals.v"))
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return done.stdout

    def failures(self, *goals, tactic="ulpine", opening=""):
        """The message on each goal, on one line. `try` must catch the failure."""
        text = OPENING + opening + "".join(
            f'Goal {goal}. Fail {tactic}. tryif {tactic} then fail else idtac "Caught". Abort.\n'
            for goal in goals)
        done = self.coq(command("coqtop"), text)
        self.assertNotIn("Error", done.stderr)
        found = re.findall(r"failed with message:(.*?)Caught", done.stdout, re.DOTALL)
        self.assertEqual(len(found), len(goals), done.stdout)
        return [" ".join(message.split()) for message in found]
