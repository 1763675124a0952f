"""`--check` on many certificates, with the real Coq, and what the cache keeps of it."""

import json
import os
import shutil
import unittest

import yaml

from daemon import ROOT, SMALL, DaemonTest
from installed import programs, run


class BatchCheck(DaemonTest):
    def setUp(self):
        self.root = self.folder()
        for folder in "p", "bin", "tmp":
            (self.root / folder).mkdir()
        for i in range(3):
            (self.root / f"p/{i}.g").write_text(SMALL.replace("[0,1]", f"[0,{i + 1}]"))
        (self.root / "p/false.g").write_text("{ x in [0,1] -> x <= 0.5 }")

    def wrap(self, name="coqc", before=""):
        """A program that notes each start and end of the real Coq."""
        (self.root / "bin" / name).write_text(f"""#!/bin/sh
PATH='{os.environ["PATH"]}'
for file; do :; done
echo start >>'{self.root}/runs'
{before}
coqc "$@" && echo end >>'{self.root}/runs'
""")
        (self.root / "bin" / name).chmod(0o755)

    def ulpine(self, *words):
        (self.root / "runs").write_text("")
        done = run(programs() / "ulpine", *words, cwd=self.root, PATH=self.root / "bin",
                   TMPDIR=self.root / "tmp")
        self.runs = (self.root / "runs").read_text().split()
        self.assertEqual(list((self.root / "tmp").iterdir()), [])
        return done

    def checked(self, *words):
        self.done = self.ulpine("batch", "p", "--check", "--json", *words)
        return [json.loads(line)["checked"] for line in self.done.stdout.splitlines()]

    def test_checks_run_in_parallel_and_once(self):
        self.wrap(before=f"until [ $(wc -l <'{self.root}/runs') -ge $(cat '{self.root}/n') ];"
                         " do sleep 0.1; done")
        (self.root / "n").write_text("2")
        self.assertEqual(self.checked("--cache=cache", "--jobs=2"), [True] * 3 + [False])
        self.assertEqual((self.runs[:3], len(self.runs)), (["start", "start", "end"], 6))
        self.assertIn("3 proved, 1 refuted; 1 failed; 3 checked by Coq", self.done.stderr)
        (self.root / "n").write_text("1")
        self.assertEqual((self.checked("--cache=cache"), self.runs), ([True] * 3 + [False], []))
        done = self.ulpine("prove", "p/1.g", "--coq=a.v", "--check", "--cache=cache")
        self.assertEqual((done.stdout.splitlines()[-1], self.runs), ("a.v: checked by Coq", []))
        (self.root / "p/1.g").write_text(SMALL.replace("[0,1]", "[0,7]"))
        self.assertEqual((self.checked("--cache=cache"), self.runs),
                         ([True] * 3 + [False], ["start", "end"]))

    def test_a_rejection_fails_its_script_and_is_not_kept(self):
        (self.root / "p/false.g").unlink()
        (self.root / "p/2.g").unlink()
        self.wrap()
        self.assertEqual(self.checked("--cache=cache"), [True, True])
        self.wrap(before='grep -q "<= 2" "$file" && echo "Check (0 : False)." >>"$file"')
        for runs in 2, 1:
            self.assertEqual(self.checked("--cache=cache", "--certificates=out"), [True, False])
            self.assertEqual((self.done.returncode, self.runs.count("start")), (1, runs))
            self.assertRegex(self.done.stderr,
                             "(?s)p/1.g:1:1: error: Coq rejects out/script_1.v:.*False")

    def test_an_acceptance_holds_for_one_library(self):
        self.wrap()
        copy = self.root / "copy"
        shutil.copytree(programs().parent, copy)
        words = ["batch", "p/0.g", "--check", "--cache=cache"]
        self.assertEqual(run(copy / "bin/ulpine", *words, cwd=self.root).returncode, 0)
        (copy / "share/ulpine/coq/Checker.vo").write_text("")
        self.assertEqual(run(copy / "bin/ulpine", *words, cwd=self.root).returncode, 1)

    def test_rocq_stands_in_for_coqc(self):
        self.wrap("rocq", before='[ "$1" = compile ] && shift || exit 1')
        self.assertEqual(self.ulpine("batch", "p/0.g", "--check").returncode, 0)
        self.assertEqual(self.runs, ["start", "end"])

    def test_a_missing_assistant_is_found_before_the_proving(self):
        done = self.ulpine("batch", "p", "--check")
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn("cannot run coqc", done.stderr)

    def test_the_commands_for_github_and_gitlab_build_once_and_keep_the_cache(self):
        """Their `meson` installs the build under test, instead of making another."""
        (self.root / "p/false.g").unlink()
        (self.root / "p").rename(self.root / "proofs")
        (self.root / "ulpine").symlink_to(ROOT)
        (self.root / "bin/meson").write_text(f"""#!/bin/sh
[ "$1" = install ] || exit 0
echo build >>'{self.root}/builds'
mkdir -p .ulpine && cp -a '{programs().parent}' .ulpine/prefix
""")
        (self.root / "bin/meson").chmod(0o755)
        github, gitlab = (yaml.safe_load((ROOT / "clients/batch/recipes" / name).read_text())
                          for name in ("github-actions.yml", "gitlab-ci.yml"))
        jobs = [[step["run"] for job in github["jobs"].values() for step in job["steps"]
                 if "run" in step and "id" not in step],
                gitlab["ulpine"]["script"] + gitlab["proofs"]["script"]]
        for commands, shard, summary in ((jobs[0], 1, "2 checked by Coq; 0 from"),
                                         (jobs[1], 2, "1 checked by Coq; 0 from"),
                                         (jobs[0], 2, "1 checked by Coq; 1 from"),
                                         (jobs[1], 1, "2 checked by Coq; 2 from")):
            done = run("sh", "-ec", "\n".join(commands), cwd=self.root, SHARD=shard, SHARDS=2,
                       CI_NODE_INDEX=shard, CI_NODE_TOTAL=2,
                       PATH=f"{self.root}/bin:{os.environ['PATH']}")
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertIn(summary, done.stdout + done.stderr)
        self.assertEqual((self.root / "builds").read_text(), "build\n")
        self.assertEqual(len(list(self.root.glob("certificates/*.v"))), 3)
        self.assertEqual(json.loads((self.root / "code-quality.json").read_text()), [])


if __name__ == "__main__":
    unittest.main()
