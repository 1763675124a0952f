"""However the tactic ends, it leaves no process and no file."""

import os
import shutil
import signal
import subprocess
import unittest
from pathlib import Path

from coq_session import OPENING, TRUE_GOAL, TacticTest, command
from daemon import PATIENCE, wait_until

# It reads nothing, has a child, and ignores the polite signals.
STUCK = '#!/bin/sh\ntrap "" INT TERM HUP\nsleep 1000 &\necho $$ $! >>pids\nwait\n'
# True, but each part takes all the effort that it is allowed.
HARD_GOAL = "forall x y z, 1 <= x <= 2 -> 1 <= y <= 2 -> 1 <= z <= 2 -> " + " /\\ ".join(
    f"Rabs (sqrt (x*x*y*y*z*z + {k}) - sqrt ({k} + (z*y*x)*(y*z*x))) <= 1e-18" for k in range(200))


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


class Endings(TacticTest):
    def started(self):
        pids = self.here / "pids"
        return pids.read_text().split() if pids.exists() else []

    def assert_all_ended(self):
        self.assertTrue(self.started())
        wait_until(lambda: not any(map(is_running, self.started())))

    def launch(self, words):
        process = subprocess.Popen(words, cwd=self.here, env=self.environment, text=True,
                                   stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                   stderr=subprocess.STDOUT)
        self.addCleanup(process.kill)
        return process

    def test_a_missing_program(self):
        only_coq = self.folder()
        os.symlink(shutil.which("coqtop"), only_coq / "coqtop")
        self.environment["PATH"] = str(only_coq)
        self.assertIn("Cannot run the program ulpine", self.failures(TRUE_GOAL)[0])

    def test_a_program_that_crashes_before_it_reads_a_long_script(self):
        self.replace_program("#!/bin/sh\necho Sorry >&2\nkill -KILL $$\n")
        goal = f"forall x, sum_f_R0 (fun _ => {' + '.join(['double x'] * 100)}) 40 <= 1"
        self.assertIn("gave no result. Sorry", self.failures(goal)[0])

    def test_the_time_runs_out(self):
        message, = self.failures(HARD_GOAL, opening="Set Ulpine Timeout 1.\n")
        self.assertIn("no proof within 1 s", message)

    def test_a_program_that_never_answers(self):
        self.replace_program(STUCK)
        self.compile(f"{OPENING}Set Ulpine Timeout 1. Goal {TRUE_GOAL}. Fail ulpine. Abort.")
        self.assert_all_ended()

    def test_the_timeouts_of_coq_and_its_interrupt(self):
        self.replace_program(STUCK)
        coqtop = self.launch(command("coqtop"))
        coqtop.stdin.write(f"{OPENING}Goal {TRUE_GOAL}.\n"
                           "try timeout 1 ulpine.\nTimeout 1 ulpine.\nulpine.\n")
        coqtop.stdin.flush()
        wait_until(lambda: len(self.started()) == 6)
        coqtop.send_signal(signal.SIGINT)
        self.assert_all_ended()
        children = Path(f"/proc/{coqtop.pid}/task/{coqtop.pid}/children")
        wait_until(lambda: not children.read_text())
        output, _ = coqtop.communicate('idtac "Still" "here".\n', PATIENCE)
        self.assertRegex(output, r"(?s)Timeout!.*User interrupt.*Still here")

    def test_coq_is_stopped(self):
        self.replace_program(STUCK)
        (self.here / "Goals.v").write_text(f"{OPENING}Goal {TRUE_GOAL}. ulpine. Qed.")
        for number in signal.SIGINT, signal.SIGKILL:
            (self.here / "pids").unlink(missing_ok=True)
            coqc = self.launch(command("coqc", "Goals.v"))
            wait_until(self.started)
            coqc.send_signal(number)
            coqc.communicate(timeout=PATIENCE)
            self.assertNotEqual(coqc.returncode, 0)
            self.assert_all_ended()


if __name__ == "__main__":
    unittest.main()
