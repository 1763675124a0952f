"""An installed copy. By default the build is installed in a temporary folder; ULPINE_PREFIX names
a copy that is installed already. This file needs nothing else from the checkout."""

import json
import os
import pty
import re
import select
import subprocess
import tempfile
import unittest
from pathlib import Path

PATIENCE = 600
SCRIPT = "{ x in [1,3] -> x / 8 in ? }"
ENVIRONMENT = {key: value for key, value in os.environ.items() if not key.startswith("ULPINE")}


def run(*command, stdin="", **variables):
    done = subprocess.run(command, input=stdin, text=True, cwd=folder, timeout=PATIENCE,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          env={**ENVIRONMENT, **variables})
    assert done.returncode == 0, (command, done.stdout)
    return done.stdout


def setUpModule():
    global folder, prefix
    temporary = tempfile.TemporaryDirectory()
    unittest.addModuleCleanup(temporary.cleanup)
    folder = Path(temporary.name).resolve()
    if "ULPINE_PREFIX" in os.environ:
        prefix = Path(os.environ["ULPINE_PREFIX"]).resolve()
    else:
        run("meson", "install", "-C", os.environ["ULPINE_BUILD"], "--no-rebuild", "--destdir",
            folder / "root")
        prefix = next(folder.glob("root/**/bin/ulpine")).parents[1]
    ENVIRONMENT.update(PATH=f"{prefix}/bin:{os.environ['PATH']}", HOME=str(folder))
    (folder / "eighth.g").write_text(SCRIPT)


def commands():
    names = re.findall(r"^  ([a-z]+) ", run("ulpine", "--help"), re.MULTILINE)
    assert "prove" in names
    return [["ulpine", name] for name in names] + [["ulpine-gappa"], ["ulpined"]]


class Programs(unittest.TestCase):
    def test_each_proves(self):
        self.assertIn("x / 8 in [1b-3, 3b-3]", run("ulpine", "prove", "eighth.g"))
        self.assertIn("x / 8 in [1b-3 {", run("ulpine-gappa", "eighth.g"))
        call = {"jsonrpc": "2.0", "id": 1, "method": "prove", "params": {"source": SCRIPT}}
        reply = json.loads(run("ulpined", "--stdio", "--quiet", stdin=json.dumps(call)))
        self.assertEqual(reply["result"]["goals"][0]["upper"], "3b-3")

    def test_a_c_function_is_proved(self):
        example = prefix / "share/doc/ulpine/examples/sine.c"
        self.assertIn("small_sine: proved", run("ulpine", "prove", example))

    def test_coq_checks_an_example_with_the_installed_library(self):
        self.assertEqual(run("ulpine", "libdir", "coq"), f"{prefix}/share/ulpine/coq\n")
        example = prefix / "share/doc/ulpine/examples/cubic.g"
        self.assertIn("checked by Coq", run("ulpine", "prove", example, "--coq", "a.v", "--check"))

    def test_the_tactic_works_in_the_project_that_its_page_shows(self):
        page = (prefix / "share/doc/ulpine/tactic.md").read_text()
        shown = dict(re.findall(r"^```(\w+)\n(.*?)^```$", page, re.MULTILINE | re.DOTALL))
        project = folder / "project"
        project.mkdir()
        (project / "Kernel.v").write_text(shown["coq"])
        (project / "_CoqProject").write_text(shown["_CoqProject"].replace("/usr", str(prefix)))
        run("sh", "-c", "cd project && coq_makefile -f _CoqProject -o Makefile && make")
        self.assertTrue((project / "Kernel.vo").exists())

    def test_the_hol_light_library_is_there(self):
        library = Path(run("ulpine", "libdir", "hol-light").strip())
        self.assertEqual(library, prefix / "share/ulpine/hol-light")
        lists = re.findall(r'load "([\w/]+)"\s*\[(.*?)]', (library / "ulpine.ml").read_text(),
                           re.DOTALL)
        loaded = {library / part / f"{name}.ml" for part, names in lists
                  for name in re.findall(r"\w+", names)}
        self.assertTrue(loaded)
        self.assertEqual(loaded, set(library.glob("*/**/*.ml")))

    def test_the_units_start_the_installed_server(self):
        for units in "lib/systemd/system", "share/systemd/user":
            self.assertIn("ListenStream=", (prefix / units / "ulpined.socket").read_text())
            start = re.search('ExecStart="(.*)"', (prefix / units / "ulpined.service").read_text())
            self.assertTrue(str(prefix / "bin/ulpined").endswith(start[1]), start[1])

    def test_the_manual_pages_have_every_command_and_option(self):
        for command in commands():
            page = run("man", "--warnings", "-M", prefix / "share/man", command[0],
                       MANWIDTH="1000", LC_ALL="C")
            self.assertNotIn("warning:", page)
            self.assertIn(" ".join(command), page)
            for option in re.findall(r"(?<= )-[][\w-]+", run(*command, "--help")):
                self.assertIn(option, page, command)


class Library(unittest.TestCase):
    def test_the_example_builds_with_pkg_config(self):
        description, = prefix.glob("lib*/**/pkgconfig/ulpine.pc")
        flags = run("pkg-config", f"--define-variable=prefix={prefix}", "--cflags", "--libs",
                    "ulpine", PKG_CONFIG_PATH=str(description.parent)).split()
        run("cc", "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-o", "bounds",
            prefix / "share/doc/ulpine/examples/bounds.c", *flags)
        self.assertEqual(run("./bounds", SCRIPT, LD_LIBRARY_PATH=str(description.parents[1])),
                         "x / 8 in [1b-3, 3b-3]\n")

    def test_it_exports_what_the_header_declares_and_no_more(self):
        library, = prefix.glob("lib*/**/libulpine.so.0")
        exported = re.findall(r" [B-Z] (\w+)", run("nm", "-D", "--defined-only", library))
        declared = re.findall(r"(ulpine_\w+)\(", (prefix / "include/ulpine.h").read_text())
        self.assertEqual(sorted(exported), sorted(declared))


class Completions(unittest.TestCase):
    CASES = {"ulpine pr": "prove", "ulpine prove --hol": "--hol-light", "ulpine libdir w": "why3",
             "ulpine prove --effort t": "thorough", "ulpine prove eig": "eighth.g",
             "ulpined --tok": "--token-file", "ulpine-gappa -Eno-a": "-Eno-auto-dichotomy",
             "ulpine-gappa -Bh": "-Bholl"}

    def assert_completes(self, shell, setup):
        """Types each line into the shell, then a tab; the line is then run as an `echo`."""
        terminal, child_side = pty.openpty()
        self.addCleanup(os.close, terminal)
        with subprocess.Popen(["setsid", "--ctty", *shell], stdin=child_side, stdout=child_side,
                              stderr=child_side, cwd=folder,
                              env={**ENVIRONMENT, "TERM": "dumb"}) as process:
            os.close(child_side)

            def answer(keys, pattern):
                os.write(terminal, keys.encode())
                seen = ""
                while not (found := re.search(pattern, seen)):
                    self.assertTrue(select.select([terminal], [], [], 60)[0], seen)
                    seen += os.read(terminal, 4096).decode()
                return found[1]

            try:
                answer(f"{setup}; PS1=ready$((6*7))\n", "(ready42)")
                for line, word in self.CASES.items():
                    echoed = answer(f"{line}\t\x01echo $((7*8)) \n", r"(?s)56 (.*?)\s*\n.*ready42")
                    self.assertEqual(echoed.split(), [*line.split()[:-1], word])
            finally:
                process.kill()

    def test_bash(self):
        self.assert_completes(["bash", "--norc", "-i"],
                              f"source {prefix}/share/bash-completion/completions/ulpine")

    def test_zsh(self):
        function, = prefix.glob("share/zsh/*/_ulpine")
        self.assert_completes(["zsh", "-f", "-i"], f"bindkey -e; fpath+={function.parent}; "
                              "autoload compinit; compinit -u -D")

    def test_fish(self):
        for line, word in self.CASES.items():
            offers = run("fish", "-c", f"set fish_complete_path {prefix}/share/fish/"
                         f"vendor_completions.d; complete -C '{line}'")
            self.assertEqual(offers.split()[:1], [word], line)


if __name__ == "__main__":
    unittest.main()
