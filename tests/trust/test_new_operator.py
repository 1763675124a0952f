"""A new row in the operator table stops the build at every `switch` over the kinds of term."""

import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from daemon import BUILD, ROOT

# These give a term its meaning, so each has to have such a switch.
INTERPRETERS = {"term/operator.c", "term/print.c", "proof/check_grid.c", "proof/check_range.c",
                "proof/expansion.c", "verdict/evaluation.c", "emit/latex.c", "emit/coq/data.c",
                "emit/coq/dialect.c", "emit/hol_light/data.c", "emit/hol_light/dialect.c"}
SWITCH = re.compile(r"switch \(.*\) \{\s*case TERM_")
TABLE = "#define OPERATOR_TABLE(X) \\\n"
ROW = '    X(REMAINDER, 2, true, false, "%", NULL) \\\n'


class NewOperator(unittest.TestCase):
    def setUp(self):
        self.core = Path(self.enterContext(tempfile.TemporaryDirectory())) / "core"
        shutil.copytree(ROOT / "core", self.core)
        self.commands = {(BUILD / entry["file"]).resolve(): shlex.split(entry["command"])
                         for entry in json.loads((BUILD / "compile_commands.json").read_text())}

    def errors(self, name):
        """In the copy of the file, with the flags of a build that lets warnings pass."""
        command = self.commands[ROOT / "core" / name]
        compiler = command[:next(i for i, word in enumerate(command) if word.startswith("-"))]
        flags = [word for word in command if re.match("-[DIW]|-std", word) and word != "-Werror"]
        done = subprocess.run(
            [*compiler, f"-I{self.core}", *flags, "-fsyntax-only", self.core / name],
            cwd=BUILD, env={**os.environ, "LC_ALL": "C"}, capture_output=True, text=True)
        errors = re.findall(r"error: (.*)", done.stderr)
        self.assertEqual(done.returncode != 0, bool(errors), done.stderr)
        return errors

    def test_each_switch_fails_to_compile(self):
        switches = {str(path.relative_to(self.core)): count for path in self.core.rglob("*.c")
                    if (count := len(SWITCH.findall(path.read_text())))}
        self.assertEqual(INTERPRETERS - switches.keys(), set())
        self.assertEqual([error for name in switches for error in self.errors(name)], [])
        header = self.core / "term/operator.h"
        header.write_text(header.read_text().replace(TABLE, TABLE + ROW))
        for name, count in switches.items():
            with self.subTest(name):
                errors = self.errors(name)
                self.assertEqual(len(errors), count, errors)
                for error in errors:
                    self.assertIn("'TERM_REMAINDER' not handled in switch", error)


if __name__ == "__main__":
    unittest.main()
