"""What the build makes of the Coq that it finds."""

import os
import shutil
import subprocess
import unittest
from pathlib import Path

from daemon import PATIENCE, ROOT, DaemonTest

# Rocq's command line and version, over this machine's Coq.
ROCQ = f"""#!/bin/sh
[ "$2" = --print-version ] && echo 9.2.0 4.14.2 && exit
case $1 in
compile) shift; exec {shutil.which("coqc")} "$@" ;;
repl) shift; exec {shutil.which("coqtop")} "$@" ;;
esac
exit 1
"""


class Configuration(DaemonTest):
    def configure(self, hidden, *options, **programs):
        """Sets a build up where the programs whose names start with `hidden` are missing."""
        path, self.build = self.folder(), self.folder()
        for name, text in programs.items():
            (path / name).write_text(text)
            (path / name).chmod(0o755)
        for program in Path("/usr/bin").iterdir():
            if not program.name.startswith(hidden) and program.name not in programs:
                (path / program.name).symlink_to(program)
        self.environment = {**os.environ, "PATH": str(path)}
        summary = self.run_in_build("meson", "setup", ".", ROOT, "-Dtests=disabled", *options)
        return summary, self.run_in_build("ninja", "-t", "targets", "all")

    def run_in_build(self, *command):
        done = subprocess.run(command, cwd=self.build, env=self.environment, text=True,
                              capture_output=True, timeout=PATIENCE)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def test_without_coq(self):
        _, targets = self.configure(("coq", "rocq", "ocaml"))
        self.assertIn("clients/ulpine:", targets)
        self.assertNotIn(".vo:", targets)

    def test_without_the_interfaces_of_coq(self):
        summary, targets = self.configure((), "-Dcoq=enabled", ocamlfind="#!/bin/sh\nexit 2\n")
        self.assertRegex(summary, "Tactic *: no: .*libcoq-core-ocaml-dev")
        self.assertIn("coq/Format2.vo:", targets)
        self.assertNotIn("coq/Tactic.vo:", targets)

    def test_with_rocq_alone(self):
        summary, targets = self.configure("coq", "-Dcoq=enabled", rocq=ROCQ)
        self.assertRegex(summary, "Tactic *: no: it needs Coq 8.16, not 9.2.0")
        self.assertNotIn("coq/Tactic.vo:", targets)
        self.run_in_build("ninja", "coq/Elementary.vo")


if __name__ == "__main__":
    unittest.main()
