"""`ulpine prove` and `ulpine lsp` against servers that stop answering, at each stage."""

import contextlib
import json
import os
import re
import signal
import socket
import subprocess
import time
import unittest
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

from daemon import PATIENCE, Daemon, DaemonTest, endless, wait_until
from editor import Editor, position
from installed import environment, programs, run

SCRIPT = "y = x + 1; { x in [0,1] -> y in ? }"
SOON = 30  # seconds; giving up takes about 6
STOPPED = "has stopped answering"


def children(process):
    return list(map(int, Path(f"/proc/{process}/task/{process}/children").read_text().split()))


class StalledDaemons(DaemonTest):
    def setUp(self):
        self.token = self.folder() / "token"
        self.token.write_text("secret")
        programs()
        # A daemon dies with the thread that started it, so the threads last until the end.
        self.pool = self.enterContext(ThreadPoolExecutor(16))

    def side_by_side(self, *jobs):
        """Each of them mostly waits."""
        futures = [self.pool.submit(*job) for job in jobs]
        wait(futures)
        for future in futures:
            future.result()

    def serve(self, transport, **options):
        daemon = Daemon("--listen", "tcp:127.0.0.1:0", "--token-file", self.token, **options)
        tcp = re.search(r"tcp:127.0.0.1:\d+", daemon.log())[0]
        self.addCleanup(daemon.stop)
        self.addCleanup(daemon.process.send_signal, signal.SIGCONT)
        return daemon, tcp if transport == "tcp" else f"unix:{daemon.path}"

    def full_backlog(self, family, place):
        listener = self.enterContext(socket.socket(family))
        listener.bind(place)
        listener.listen(0)
        for _ in range(3):
            waiting = self.enterContext(socket.socket(family))
            waiting.setblocking(False)
            waiting.connect_ex(listener.getsockname())
        return listener.getsockname()

    def dead_ends(self):
        """Each is an address, an environment, and what a client should say."""
        folder = self.folder()
        (folder / "lookup.c").write_text("#include <unistd.h>\n"
                                         "int getaddrinfo(void) { return pause(); }\n")
        subprocess.run(["cc", "-shared", "-fPIC", "-o", "lookup.so", "lookup.c"], cwd=folder,
                       check=True)
        os.mkfifo(folder / "pipe")
        token = {"ULPINE_TOKEN_FILE": self.token}
        slow_lookup = {"LD_PRELOAD": folder / "lookup.so",
                       "ASAN_OPTIONS": "verify_asan_link_order=0"}
        daemon, tcp = self.serve("tcp")
        daemon.process.send_signal(signal.SIGSTOP)
        path = self.full_backlog(socket.AF_UNIX, str(folder / "full"))
        _, port = self.full_backlog(socket.AF_INET, ("127.0.0.1", 0))
        return [(f"unix:{daemon.path}", {}, f"unix:{daemon.path} {STOPPED}"),
                (tcp, token, f"{tcp} {STOPPED}, even to a greeting"),
                (f"unix:{path}", {}, f"cannot connect to unix:{path}"),
                (f"tcp:127.0.0.1:{port}", token, f"cannot connect to tcp:127.0.0.1:{port}"),
                (tcp, {**token, **slow_lookup}, f"cannot connect to {tcp}: no answer in"),
                (tcp, {"ULPINE_TOKEN_FILE": folder / "pipe"}, f"{tcp}: no answer in")]

    @contextlib.contextmanager
    def soon(self):
        start = time.monotonic()
        yield
        self.assertLess(time.monotonic() - start, SOON)

    def prove_gives_up(self, address, variables, reason, script=SCRIPT):
        with self.soon():
            done = run("ulpine", "prove", "--timeout", "1", "--server", address, text=script,
                       **variables)
        self.assertEqual((done.returncode, done.stdout), (3, ""))
        self.assertIn(reason, done.stderr)

    def assert_no_answer(self, editor, reason):
        [found] = editor.diagnostics()
        self.assertEqual(found["code"], "no-answer")
        self.assertIn(reason, found["message"])

    def editor_is_served_meanwhile(self, address, variables, reason):
        editor = Editor("--server", address, **variables)
        self.addCleanup(editor.process.kill)
        with self.soon():
            editor.open(SCRIPT)
            editor.hear("$/progress")
            self.assertIn("y", [each["name"] for each in editor.ask("documentSymbol")])
            self.assertNotIn("no-answer", json.dumps(editor.heard))
            self.assert_no_answer(editor, reason)
            editor.quit()

    def test_a_server_that_is_never_reached(self):
        ends = self.dead_ends()
        self.side_by_side(
            (self.prove_gives_up, *ends[0], SCRIPT + " " * (2 << 20)),
            *((client, *end) for end in ends
              for client in (self.prove_gives_up, self.editor_is_served_meanwhile)))

    def start_proving(self, address, script, timeout):
        path = self.folder() / "script.g"
        path.write_text(script)
        process = self.enterContext(subprocess.Popen(
            ["ulpine", "prove", "--timeout", str(timeout), "--server", address, path], text=True,
            stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            env=environment(ULPINE_TOKEN_FILE=self.token)))
        self.addCleanup(process.kill)
        return process

    def prove_notices_a_stop(self, transport):
        daemon, address = self.serve(transport)
        process = self.start_proving(address, endless()["source"], 4)
        daemon.connect().wait_for(busy=1)
        daemon.process.send_signal(signal.SIGSTOP)
        self.assertIn(f"{STOPPED}, even to a request for its status",
                      process.communicate(timeout=SOON)[1])
        self.assertEqual(process.returncode, 3)

    def prove_sits_out_a_pause_within_its_timeout(self):
        daemon, address = self.serve("unix")
        daemon.process.send_signal(signal.SIGSTOP)
        process = self.start_proving(address, SCRIPT, 60)
        self.assertRaises(subprocess.TimeoutExpired, process.wait, 7)
        daemon.process.send_signal(signal.SIGCONT)
        self.assertIn("y in [1, 2]", process.communicate(timeout=PATIENCE)[0])

    def editor_recovers(self, transport):
        daemon, address = self.serve(transport)
        editor = Editor("--server", address, "--timeout", "2", ULPINE_TOKEN_FILE=self.token)
        self.addCleanup(editor.quit)
        editor.open(SCRIPT, (self.folder() / "a.g").as_uri())
        editor.settle()
        daemon.process.send_signal(signal.SIGSTOP)
        with self.soon():
            editor.change(SCRIPT.replace("1]", "2]"))
            hover = editor.start("hover", position=position(SCRIPT, "+"))
            certificate = editor.send("workspace/executeCommand", arguments=[editor.uri, "coq"],
                                      command="ulpine.writeCertificate")
            self.assertIn(STOPPED, editor.response(certificate)["error"]["message"])
            self.assertIn(STOPPED, editor.response(hover)["result"]["contents"]["value"])
        self.assert_progress_within(editor, 2)
        self.assert_no_answer(editor, STOPPED)
        editor.change(SCRIPT.replace("1]", "3]"))
        self.assert_no_answer(editor, STOPPED)
        daemon.process.send_signal(signal.SIGCONT)
        self.assertEqual(editor.diagnostics(), [])
        self.assertEqual(editor.hints(), ["[1, 4]"])

    def assert_progress_within(self, editor, limit):
        *counted, last = (each["params"]["value"]["message"] for each in editor.heard
                          if each.get("params", {}).get("value", {}).get("kind") == "report")
        self.assertEqual(last, "waiting for the server")
        for report in set(counted) - {last}:
            self.assertLessEqual(int(re.fullmatch(rf"(\d+) s of at most {limit}", report)[1]),
                                 limit)

    def editor_replaces_its_private_server(self):
        editor = Editor(ULPINE_CACHE=self.folder(), ULPINE_CACHED="kept")
        self.addCleanup(editor.process.kill)
        editor.open(SCRIPT)
        editor.settle()
        [first] = children(editor.process.pid)
        variables = Path(f"/proc/{first}/environ").read_bytes()
        self.assertNotIn(b"ULPINE_CACHE=", variables)
        self.assertIn(b"ULPINE_CACHED=kept", variables)
        os.kill(first, signal.SIGSTOP)
        with self.soon():
            editor.change(SCRIPT.replace("1]", "2]"))
            self.assert_no_answer(editor, STOPPED)
        self.assertEqual(editor.diagnostics(), [])
        self.assertEqual(editor.hints(), ["[1, 3]"])
        [second] = children(editor.process.pid)
        os.kill(second, signal.SIGSTOP)
        with self.soon():
            editor.quit()
        wait_until(lambda: not any(Path(f"/proc/{each}").exists() for each in (first, second)))

    def both_wait_for_a_busy_server(self):
        daemon, address = self.serve("unix", workers=1)
        rival = daemon.connect()
        for salt in 100, 200:
            rival.send("prove", **endless(salt))
        rival.wait_for(busy=2)
        process = self.start_proving(address, endless()["source"], 2)
        editor = Editor("--server", address, "--timeout", "2")
        self.addCleanup(editor.quit)
        editor.open(endless(300)["source"])
        # Each new job takes the spare worker from those that have had a trial on it.
        for salt in range(400, 480):
            rival.send("prove", **endless(salt))
            self.assertRaises(subprocess.TimeoutExpired, process.wait, 0.1)
        rival.close()
        self.assertIn(": timeout", process.communicate(timeout=PATIENCE)[0])
        self.assertNotIn("no-answer", [each["code"] for each in editor.diagnostics()])

    def test_a_server_that_stops_or_is_only_busy(self):
        self.side_by_side(
            [self.prove_sits_out_a_pause_within_its_timeout],
            [self.editor_replaces_its_private_server], [self.both_wait_for_a_busy_server],
            *((client, transport) for transport in ("unix", "tcp")
              for client in (self.prove_notices_a_stop, self.editor_recovers)))


if __name__ == "__main__":
    unittest.main()
