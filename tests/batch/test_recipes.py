"""`ulpine batch` over several daemons and in shards, with the recipes that are shipped."""

import contextlib
import json
import signal
import socket
import subprocess
import unittest

from junitparser import JUnitXml

from daemon import PATIENCE, ROOT, Daemon, DaemonTest, wait_until
from installed import assert_no_crash, environment, run
from obligations import write_obligations

RECIPES = ROOT / "clients/batch/recipes"


def free_ports(count):
    with contextlib.ExitStack() as stack:
        return [stack.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1]
                for _ in range(count)]


def accepts(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


class Recipes(DaemonTest):
    def setUp(self):
        self.root = self.folder()
        self.token = self.root / "token"
        self.token.write_text("a token for this test\n")

    def write(self, count):
        self.names = [str(path.relative_to(self.root))
                      for path in write_obligations(self.root / "proofs", count)]

    def spawn(self, *command, **options):
        process = self.enterContext(subprocess.Popen(command, cwd=self.root, text=True, **options))
        self.addCleanup(process.kill)
        return process

    def daemon_at(self, *flags, **options):
        daemon = Daemon(*flags, workers=1, **options)
        self.addCleanup(daemon.folder.cleanup)
        self.addCleanup(daemon.process.wait)
        self.addCleanup(daemon.process.kill)
        client = daemon.connect()
        self.addCleanup(client.close)
        daemon.proofs = lambda: client.call("server/status")["cache_misses"]
        return daemon

    def interrupted(self, addresses, victim, interrupt):
        """Nobody reads the batch's output until after the interruption, so it cannot have ended."""
        self.write(1500)
        with (self.root / "log").open("w") as log:
            batch = self.spawn("ulpine", "batch", "proofs", "--json", "--junit", "ulpine.xml",
                               *(f"--server={address}" for address in addresses),
                               stdout=subprocess.PIPE, stderr=log,
                               env=environment(ULPINE_TOKEN_FILE=self.token))
        wait_until(victim.proofs)
        interrupt()
        results = [json.loads(line) for line in batch.communicate(timeout=PATIENCE)[0].splitlines()]
        self.log = (self.root / "log").read_text()
        assert_no_crash(self.log)
        self.assertEqual([result["file"] for result in results], self.names)
        return batch.returncode, results

    def assert_all_pass_once(self):
        cases = [case for path in self.root.glob("ulpine*.xml")
                 for suite in JUnitXml.fromfile(str(path)) for case in suite]
        self.assertEqual(sorted(case.name for case in cases), self.names)
        self.assertEqual([case.name for case in cases if case.result], [])

    def test_haproxy_with_a_daemon_killed_midway(self):
        front, *backs = free_ports(3)
        first, second = (self.daemon_at("--listen", f"tcp:127.0.0.1:{port}",
                                        "--token-file", self.token) for port in backs)
        self.spawn("haproxy", "-q", "-db", "-f", RECIPES / "haproxy.cfg", env=environment(
            ULPINE_FRONT=f"127.0.0.1:{front}", ULPINE_FIRST=f"127.0.0.1:{backs[0]}",
            ULPINE_SECOND=f"127.0.0.1:{backs[1]}"))
        wait_until(lambda: accepts(front))
        status, _ = self.interrupted([f"tcp:127.0.0.1:{front}"] * 2, first, first.process.kill)
        self.assertEqual(status, 0, self.log)
        self.assertIn("the connection to the server was lost", self.log)
        self.assertTrue(0 < second.proofs() < 1500 + 64)
        self.assert_all_pass_once()

    def test_work_moves_from_a_daemon_that_is_stopping_or_absent(self):
        first, second = self.daemon_at(), self.daemon_at()
        addresses = [f"unix:{path}" for path in (self.root / "none", first.path, second.path)]
        self.assertEqual(self.interrupted(addresses, first, first.process.terminate)[0], 0)
        self.assert_all_pass_once()

    def test_a_killed_worker_costs_no_script(self):
        daemon = self.daemon_at()
        status, _ = self.interrupted([f"unix:{daemon.path}"], daemon,
                                     lambda: daemon.signal_workers(signal.SIGKILL))
        self.assertEqual(status, 0, self.log)
        self.assert_all_pass_once()

    def test_without_any_daemon_the_rest_is_reported_as_not_proved(self):
        daemon = self.daemon_at()
        status, results = self.interrupted([f"unix:{daemon.path}"], daemon, daemon.process.kill)
        self.assertEqual((status, results[-1]["status"], results[-1]["diagnostics"][0]["code"]),
                         (3, "unknown", "no-answer"))
        [suite] = JUnitXml.fromfile(str(self.root / "ulpine.xml"))
        self.assertEqual(suite.errors, sum(each["status"] != "proved" for each in results))

    def test_gnu_parallel(self):
        self.write(101)
        done = run(RECIPES / "parallel.sh", "proofs", "7", "--jobs", "2", cwd=self.root,
                   HOME=self.root)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assert_all_pass_once()

    def test_the_command_of_the_slurm_array_with_a_task_rerun_alone(self):
        self.write(10)
        for task, count in (1, 3), (3, 3), (2, 1):
            done = run(RECIPES / "slurm.sh", "proofs", "3", cwd=self.root, SLURM_ARRAY_TASK_ID=task,
                       SLURM_ARRAY_TASK_COUNT=count, SLURM_CPUS_PER_TASK=1)
            self.assertEqual(done.returncode, 0, done.stderr)
        self.assert_all_pass_once()


if __name__ == "__main__":
    unittest.main()
