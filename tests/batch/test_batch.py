"""`ulpine batch` on one machine."""

import json
import os
import pty
import subprocess
import unittest

from junitparser import Error, Failure, JUnitXml

from daemon import RESULTS, SMALL, DaemonTest, endless, without_stats
from installed import environment, run

EASY = "{ x in [0,1] -> x + 1 in ? }"
FALSE = "{ x in [0,1] -> x * x <= 0.5 }"
CONDITIONAL = """{ x in [1,2] -> sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) in [0,0] }
sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) -> 0;"""


def read_junit(path):
    [suite] = JUnitXml.fromfile(str(path))
    return suite


class Batch(DaemonTest):
    def setUp(self):
        self.root = self.folder()

    def write(self, scripts):
        for name, text in scripts.items():
            (self.root / name).parent.mkdir(parents=True, exist_ok=True)
            (self.root / name).write_text(text)

    def batch(self, *words):
        return run("ulpine", "batch", *words, cwd=self.root)

    def results(self, *words):
        done = self.batch("--json", *words)
        return done.returncode, [json.loads(line) for line in done.stdout.splitlines()]

    def test_plain_lines_and_a_summary(self):
        self.write({"p/b.gappa": SMALL, "p/a/z.g": SMALL, "p/notes.txt": "", "q.txt": SMALL})
        (self.root / "p/a/loop").symlink_to("..")
        done = self.batch("q.txt", "p/", "./p/b.gappa")
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertRegex(done.stdout, r"\Aq.txt: proved\np/a/z.g: proved\np/b.gappa: proved\n"
                                      r"3 scripts in [\d.]+ s: 3 proved\n\Z")

    def test_no_file_sinks_the_rest_and_the_order_is_stable(self):
        self.write({"a.g": endless()["source"], "b.g": "{ x in", "c.g": FALSE,
                    "g.g": " " * (17 << 20), "h.g": "#" + "\1" * (6 << 20) + "\n" + EASY,
                    "z.g": EASY})
        (self.root / "e.g").symlink_to("nowhere")
        os.mkfifo(self.root / "f.g")
        status, results = self.results(".", "none", "--timeout", "2", "--effort", "thorough",
                                       "--junit", "out.xml")
        expected = [("./a.g", "timeout"), ("./b.g", "error"), ("./c.g", "refuted"),
                    ("./e.g", "error"), ("./f.g", "error"),
                    ("./g.g", "error"), ("./h.g", "proved"), ("./z.g", "proved"),
                    ("none", "error")]
        self.assertEqual((status, [(each.pop("file"), each["status"]) for each in results]),
                         (2, expected))
        for result in results:
            RESULTS["prove"].validate(result)
        alone = json.loads(run("ulpine", "prove", "--json", "--effort=thorough", text=EASY).stdout)
        self.assertEqual(without_stats(results[-2]), without_stats(alone))
        suite = read_junit(self.root / "out.xml")
        self.assertEqual((suite.tests, suite.failures, suite.errors), (9, 2, 5))
        kinds = {"proved": [], "error": [Error]}
        self.assertEqual([(case.name, list(map(type, case.result))) for case in suite],
                         [(name, kinds.get(status, [Failure])) for name, status in expected])

    def test_exit_statuses(self):
        self.write({"false.g": FALSE, "conditional.g": CONDITIONAL, "empty/notes": ""})
        for words, expected, message in [
                (["false.g"], 1, ""), (["conditional.g"], 1, ""),
                (["conditional.g", "--assume-hints"], 0, ""),
                (["empty"], 2, "no .g, .gappa or .fpcore"), ([], 2, "needs a file"),
                ([""], 2, "cannot read"), (["false.g", "--jobs", "0"], 2, "--jobs"),
                (["false.g", "--shard", "3/2"], 2, "--shard"),
                (["false.g", "--shard", "2/2"], 0, ""),
                (["false.g", "--timeout", "x"], 2, "timeout"),
                (["false.g", "--hol-light"], 2, "--certificates"),
                (["false.g", "--junit", "/dev/full"], 2, "No space left"),
                (["false.g", "--server", "here"], 2, "not an address"),
                (["false.g", "--server", f"unix:{self.root}/none"], 3, "cannot connect")]:
            done = self.batch(*words)
            self.assertEqual(done.returncode, expected, words)
            self.assertIn(message, done.stderr)

    def test_names_and_script_text_stay_text(self):
        name = "a&b<c>\"d'\n\t]]> é𝜋.g"
        self.write({name: "{ <b>&amp; ]]> \ufffe }", "\udcff\x1b.g": SMALL})
        _, results = self.results(".", "--junit", "out.xml")
        self.assertEqual([each["file"] for each in results], ["./" + name, "./ÿ\x1b.g"])
        bad, good = read_junit(self.root / "out.xml")
        self.assertEqual((bad.name, good.name), ("./" + name, "./\ufffd\ufffd.g"))
        self.assertIn("{ <b>&amp; ]]> \ufffd }", bad.result[0].text)
        self.assertNotIn("\x1b", self.batch(".").stdout)

    def test_each_certificate_has_a_name_of_its_own_in_every_shard(self):
        names = ["p/1.g", "p/A_b.g", "p/a/b.g", "p/a-b.g", "p/a-b.gappa", "p/a_b_2.g", "q/1.g"]
        self.write({name: f"{{ v{k} in [0,1] -> v{k} + 1 in ? }}" for k, name in enumerate(names)})
        self.write({"q/false.g": FALSE})
        for flags, suffix in ([], ".v"), (["--hol-light"], ".ml"):
            written = {result["file"]: result["certificate"] for shard in ("1/2", "2/2")
                       for result in self.results("p", "q", "--certificates", "out/new",
                                                  "--shard", shard, *flags)[1]}
            self.assertIsNone(written.pop("q/false.g"))
            self.assertEqual(len({path.lower() for path in written.values()}), len(names))
            for k, name in enumerate(names):
                self.assertRegex(written[name], rf"^out/new/[A-Za-z]\w*\{suffix}$")
                self.assertIn(f"v{k}", (self.root / written[name]).read_text())
        self.assertEqual(self.batch("p", "--certificates", "out/new").returncode, 0)

    def test_no_input_and_no_other_work_is_overwritten(self):
        files = {"a.g": SMALL, "b.g": SMALL, "c.v": SMALL, "mine/a.v": "Lemma mine."}
        self.write(files)
        os.link(self.root / "a.g", self.root / "link.xml")
        for words in (["--junit", "a.g", "b.g"], ["a.g", "--junit", "link.xml"],
                      ["a.g", "b.g", "--junit", "link.xml", "--shard", "2/2"],
                      ["c.v", "--certificates", "."], ["a.g", "--certificates", "b.g"],
                      ["a.g", "--certificates", "out", "--junit", "out/a.v"],
                      ["a.g", "b.g", "--certificates", "mine"]):
            self.assertEqual(self.batch(*words).returncode, 2, words)
            self.assertEqual({name: (self.root / name).read_text() for name in files}, files)
        self.assertTrue((self.root / "mine/b.v").exists())

    def test_a_terminal_gets_a_bar_that_is_erased(self):
        self.write({"a.g": SMALL, "b.g": FALSE})
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        subprocess.run(["ulpine", "batch", "."], cwd=self.root, stdout=theirs, stderr=theirs,
                       env=environment(TERM="xterm"))
        os.write(theirs, b"end")
        os.close(theirs)
        shown = b""
        while not shown.endswith(b"end"):
            shown += os.read(ours, 4096)
        self.assertRegex(shown, rb"\r\[ {30}\] 0/2, 0 failed")
        self.assertRegex(shown, rb"\r\x1b\[K./b.g:1:17: refuted: ")
        self.assertNotIn(b"a.g", shown)
        self.assertIn(b"1 proved, 1 refuted; 1 failed", shown)

    def test_a_lost_output_is_an_error(self):
        self.write({"a.g": SMALL})
        with open("/dev/full", "w") as full:
            done = subprocess.run(["ulpine", "batch", "."], cwd=self.root, stdout=full,
                                  stderr=subprocess.PIPE, env=environment())
        self.assertEqual(done.returncode, 2)
        self.assertIn(b"cannot write to standard output", done.stderr)


if __name__ == "__main__":
    unittest.main()
