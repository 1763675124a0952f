"""How `ulpine batch` shows what fails: in text, in JUnit and in annotations."""

import json
import re
import signal
import time
import unittest
from urllib.parse import unquote

from junitparser import JUnitXml

from daemon import SMALL, DaemonTest, endless
from installed import run

TWO_FALSE = "# Each is false where the other holds.\n{ x in [0,1] -> x <= 0.5 /\\ x >= 0.25 }"
OPEN = "{ x in [0,1] -> x + 1 >= 1 /\\\n  1 / x in ? }"
CONDITIONAL = """{ x in [1,2] -> sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) in [0,0] }
sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) -> 0;"""


def commands(output):
    """As GitHub's runner reads them."""
    found = []
    for line in re.split("[\r\n]", output):
        if match := re.match(r"\s*::(\S+) ?(.*?)::(.*)", line):
            pairs = (pair.split("=", 1) for pair in match[2].split(",") if pair)
            found.append({"command": match[1], "message": unquote(match[3]),
                          **{key: unquote(value) for key, value in pairs}})
        elif "##[" in line:
            found.append({"command": line})
    return found


class Failures(DaemonTest):
    def setUp(self):
        self.root = self.folder()

    def batch(self, scripts, *words):
        for name, text in scripts.items():
            (self.root / name).write_text(text)
        return run("ulpine", "batch", *words, "--", *scripts, cwd=self.root)

    def test_a_goal_has_its_place_its_bounds_and_its_own_point(self):
        done = self.batch({"a.g": SMALL, "b.g": TWO_FALSE, "c.g": OPEN}, "--junit", "out.xml")
        [suite] = JUnitXml.fromfile(str(self.root / "out.xml"))
        reported = "".join(case.result[0].text for case in suite if case.result)
        for text in done.stdout, reported:
            self.assertIn("""b.g:2:17: refuted: x <= 0.5
    best range found for x: [0, 1]
    false at
      x = 1
b.g:2:29: refuted: x >= 0.25
    best range found for x: [0, 1]
    false at
      x = 0
b.g: refuted: the formula is false
c.g:1:17: proved: x + 1 >= 1
""", re.sub(r" +about .*\n", "", text))
            self.assertIn("\nc.g:2:3: unknown: 1 / x\n", text)

    def test_explain_and_precision(self):
        done = self.batch({"a.g": SMALL}, "--explain")
        self.assertRegex(done.stdout, r"(?s)\Aa.g:4:17: proved: y - z in .*made of.*attained")
        done = self.batch({"a.g": "{ x in [1,1] -> x / 3 in ? }"}, "--precision", "4", "--json")
        alone = run("ulpine", "prove", "a.g", "--precision", "4", "--json", cwd=self.root)
        self.assertEqual(json.loads(done.stdout)["goals"], json.loads(alone.stdout)["goals"])
        self.assertEqual(json.loads(done.stdout)["goals"][0]["upper"], "11b-5")

    def test_github(self):
        scripts = {"a.g": SMALL, "./b.g": TWO_FALSE, "c.g": CONDITIONAL, "d.g": "\n{ x in",
                   str(self.root / "e.g"): OPEN}
        done = self.batch(scripts, "--annotations", "github")
        found = [each for each in commands(done.stdout) if each["command"] == "error"]
        self.assertEqual([(each["file"], each["line"], each["col"]) for each in found],
                         [("b.g", "2", "17"), ("b.g", "2", "29"), ("c.g", "2", "1"),
                          ("d.g", "2", "5"), ("e.g", "2", "3")])
        self.assertEqual(found[1]["message"],
                         "refuted: x >= 0.25; best range found for x: [0, 1]; false at x = 0")
        self.assertEqual(done.returncode, 2)
        as_json = self.batch(scripts, "--annotations", "github", "--json")
        self.assertEqual(commands(as_json.stderr), commands(done.stdout))
        self.assertEqual(len([json.loads(line) for line in as_json.stdout.splitlines()]), 5)

    def test_no_name_and_no_script_can_issue_a_command(self):
        name = "::notice::a,b%0A\n##[group].g"
        scripts = {name: TWO_FALSE, "b.g": "::notice::hello ##[group]",
                   "c.fpcore": '(FPCore (x) :name "f\n::notice::100%" (/ 1 x))'}
        for words in [], ["--json"]:
            done = self.batch(scripts, "--annotations", "github", *words)
            found = commands(done.stdout + done.stderr)
            self.assertLessEqual({each["command"] for each in found}, {"error", "warning"})
            self.assertEqual({each["file"] for each in found}, set(scripts))
            self.assertTrue(found[-1]["message"].startswith("f"), found)
        self.assertEqual(json.loads(done.stdout.splitlines()[0])["file"], name)

    def test_gitlab(self):
        done = self.batch({"a.g": SMALL, 'b".g': TWO_FALSE}, "--annotations", "gitlab")
        first, second = json.loads(done.stdout)
        self.assertEqual({**second, "fingerprint": ""}, {
            "description": "refuted: x >= 0.25; best range found for x: [0, 1]; false at x = 0",
            "check_name": "refuted", "fingerprint": "", "severity": "critical",
            "location": {"path": 'b".g', "lines": {"begin": 2}}})
        self.assertNotEqual(first["fingerprint"], second["fingerprint"])
        self.assertIn('b".g:2:29: refuted', done.stderr)
        moved = self.batch({'b".g': "\n" + TWO_FALSE}, "--annotations", "gitlab")
        self.assertEqual(json.loads(moved.stdout)[1]["fingerprint"], second["fingerprint"])
        self.assertEqual(json.loads(self.batch({"a.g": SMALL}, "--annotations=gitlab").stdout), [])
        for words in ["--annotations=gitlab", "--json"], ["--annotations=jenkins"]:
            self.assertEqual(self.batch({"a.g": SMALL}, *words).returncode, 2)

    def test_a_certificate_does_not_outlive_its_proof(self):
        certificate = self.root / "out/a.v"
        for command in (["batch", "a.g", "--certificates", "out"],
                        ["prove", "a.g", "--coq", "out/a.v"]):
            for spoilt in TWO_FALSE, OPEN, "{ x in":
                (self.root / "a.g").write_text(SMALL)
                self.assertEqual(run("ulpine", *command, cwd=self.root).returncode, 0)
                written = certificate.stat()
                self.batch({"a.g": SMALL}, "--certificates", "out")
                self.assertEqual(certificate.stat().st_ino, written.st_ino)
                (self.root / "a.g").write_text(spoilt)
                self.assertIn(run("ulpine", *command, cwd=self.root).returncode, (1, 2))
                self.assertFalse(certificate.exists(), (command, spoilt))
            certificate.write_text("Lemma mine : True.")
            run("ulpine", *command, cwd=self.root)
            self.assertEqual(certificate.read_text(), "Lemma mine : True.")
            certificate.unlink()

    def test_an_output_that_cannot_be_written_fails_before_the_proving(self):
        (self.root / "a.g").write_text(endless()["source"])
        for command in (["batch", "--junit", "none/out.xml"], ["batch", "--junit", "."],
                        ["batch", "--junit", "a.g/out.xml"], ["prove", "--coq", "none/a.v"],
                        ["prove", "--plot", "none/a.svg"]):
            done = run("ulpine", *command, "a.g", "--effort=thorough", "--timeout=600",
                       cwd=self.root)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(f"cannot write {command[2]}: ", done.stderr)

    def test_a_daemon_that_is_stopped_is_given_up_soon_after_the_timeout(self):
        self.start()
        self.daemon.process.send_signal(signal.SIGSTOP)
        self.addCleanup(self.daemon.process.send_signal, signal.SIGCONT)
        start = time.monotonic()
        done = self.batch({"a.g": SMALL, "b.g": OPEN}, "--timeout=1",
                          f"--server=unix:{self.daemon.path}")
        self.assertLess(time.monotonic() - start, 25)
        self.assertEqual(done.returncode, 3)
        self.assertRegex(done.stderr, "b.g:1:1: error: the server .* has stopped answering")


if __name__ == "__main__":
    unittest.main()
