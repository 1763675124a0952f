"""Starting, stopping, access, and systemd."""

import os
import re
import resource
import socket
import stat
import subprocess
import unittest
from pathlib import Path

from daemon import BUILD, PATIENCE, ROOT, SMALL, ULPINED, DaemonTest, endless, wait_until


def refusal(*flags):
    done = subprocess.run([ULPINED, *flags], capture_output=True, text=True, timeout=PATIENCE)
    assert done.returncode == 2, done
    return done.stderr


class Lifetime(DaemonTest):
    def test_bad_usage_is_explained(self):
        for flags, cause in [((), "nothing to serve"), (("--listen", "here"), "unix:PATH"),
                             (("--workers", "0"), "from 1 to"), (("--workers",), "needs a value"),
                             (("--frob",), "--frob"), (("stray",), "stray"),
                             (("--listen", "tcp:127.0.0.1:0"), "--token-file"),
                             (("--token-file", self.folder() / "none"), "No such file")]:
            self.assertIn(cause, refusal(*flags))

    def test_a_stale_socket_is_replaced_but_not_a_live_one_or_a_file(self):
        path, file = self.folder() / "socket", self.folder() / "file"
        with socket.socket(socket.AF_UNIX) as stale:
            stale.bind(str(path))
        self.start(path=path)
        self.assertEqual(stat.S_IMODE(path.stat().st_mode), 0o600)
        file.write_text("mine")
        for taken in path, file:
            self.assertIn("already there", refusal("--listen", f"unix:{taken}"))
        self.assertEqual(file.read_text(), "mine")
        self.assertIn("version", self.daemon.connect().call("server/status"))

    def test_sigterm_drains(self):
        client = self.start()
        self.daemon.connect()
        workers, session = self.daemon.workers(), client.open(SMALL)
        number = client.send("prove", source=endless()["source"], options={"timeout": 1})
        held = client.send("prove", **endless())
        client.wait_for(busy=2)
        self.daemon.process.terminate()
        wait_until(lambda: not self.daemon.path.exists())
        self.assertEqual(client.error("prove", source=SMALL)["code"], -32003)
        self.assertIsNone(client.call("session/close", session=session))
        self.assertEqual(client.result(number)["status"], "timeout")
        self.daemon.process.terminate()
        self.assertEqual(client.response(held)["error"]["code"], -32003)
        self.assertEqual(self.daemon.process.wait(PATIENCE), 0)
        self.assertEqual([pid for pid in workers if Path(f"/proc/{pid}").exists()], [])

    def test_connections_are_refused_past_their_limit(self):
        hard = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
        resource.setrlimit(resource.RLIMIT_NOFILE, (hard, hard))
        first = self.start()
        others = [self.daemon.connect() for _ in range(1024)]
        self.assertIn("1024 connections", others[-1].read()["error"]["message"])
        others[0].close()
        first.wait_for(connections=1023)
        self.assertIn("version", self.daemon.connect().call("server/status"))


class Tcp(DaemonTest):
    def setUp(self):
        token = self.folder() / "token"
        token.write_text("sesame\n")
        self.local = self.start("--listen", "tcp:127.0.0.1:0", "--token-file", token)
        self.address = "127.0.0.1", int(re.search(r"127.0.0.1:(\d+)", self.daemon.log())[1])

    def test_nothing_is_served_before_the_token(self):
        for headers in False, True:
            client = self.daemon.connect(self.address, headers=headers)
            for method in "server/status", "rpc.discover", "prove", "nothing":
                self.assertEqual(client.error(method)["code"], -32002)
            client.send("server/authenticate", token="sesame")
            self.assertEqual(client.call("prove", source=SMALL + "#" * 100000)["status"], "proved")
        self.assertNotIn("sesame", self.daemon.log())

    def test_a_wrong_token_ends_the_connection(self):
        for token in "", "sesam", "sesame ", "sesame\0", "x" * 2000, "x" * 10000:
            client = self.daemon.connect(self.address)
            client.send("server/authenticate", token=token)
            self.assertEqual(client.read()["error"]["code"], -32002)
            self.assertIsNone(client.read())

    def test_leaving_frees_the_worker_but_finishing_to_send_does_not(self):
        for headers in False, True:
            client = self.daemon.connect(self.address, headers=headers)
            client.call("server/authenticate", token="sesame")
            client.send("prove", **endless())
            self.local.wait_for(busy=1)
            client.close()
            self.local.wait_for(busy=0, connections=1)
        client = self.daemon.connect(self.address)
        client.call("server/authenticate", token="sesame")
        number = client.send("prove", source=endless()["source"], options={"timeout": 0.2})
        client.socket.shutdown(socket.SHUT_WR)
        self.assertEqual(client.result(number)["status"], "timeout")


class Systemd(DaemonTest):
    def test_socket_activation_readiness_and_watchdog(self):
        path, manager_path = self.folder() / "socket", self.folder() / "notify"
        with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as manager:
            manager.bind(str(manager_path))
            manager.settimeout(PATIENCE)
            client = self.start(path=path, launcher=[
                "systemd-socket-activate", "--listen", path, "-E", f"NOTIFY_SOCKET={manager_path}",
                "-E", "WATCHDOG_USEC=300000"])
            self.assertEqual(client.call("prove", source=SMALL)["status"], "proved")
            self.assertEqual([manager.recv(100) for _ in range(3)],
                             [b"READY=1", b"WATCHDOG=1", b"WATCHDOG=1"])
            self.daemon.process.terminate()
            wait_until(lambda: manager.recv(100) == b"STOPPING=1")
            self.assertEqual(self.daemon.process.wait(PATIENCE), 0)
        self.assertTrue(path.exists())

    def verify(self, manager, overrides):
        """What systemd has against the units, with an override for each of the types given."""
        folder = self.folder()
        service = (BUILD / "systemd" / manager / "ulpined.service").read_text()
        self.assertIn("SystemCallFilter=@system-service\n", service)
        (folder / "ulpined.service").write_text(re.sub('".*/ulpined"', f'"{ULPINED}"', service))
        (folder / "ulpined.socket").write_text(
            (ROOT / "systemd" / manager / "ulpined.socket").read_text())
        units = list(folder.iterdir())
        for kind, text in overrides.items():
            (folder / f"ulpined.{kind}.d").mkdir()
            (folder / f"ulpined.{kind}.d/override.conf").write_text(text)
        done = subprocess.run(
            ["systemd-analyze", f"--{manager}", "verify", *units], text=True,
            capture_output=True, env={**os.environ, "XDG_RUNTIME_DIR": str(self.folder())})
        said = done.stdout + done.stderr
        return f"{done.returncode}: {said}" if done.returncode or "ulpined.s" in said else ""

    def test_systemd_accepts_the_units(self):
        for manager in "system", "user":
            self.assertEqual(self.verify(manager, {}), "")

    def test_the_recipe_for_tcp(self):
        page = (ROOT / "docs/server.md").read_text().replace("/usr/bin/ulpined", str(ULPINED))
        recipe = dict(re.findall(r"```ini\n# systemctl edit ulpined\.(\w+)\n(.*?)```", page, re.S))
        self.assertEqual(set(recipe), {"socket", "service"})
        for manager in "system", "user":
            self.assertEqual(self.verify(manager, recipe), "")
        unreset = {"service": recipe["service"].replace("ExecStart=\n", "")}
        self.assertIn("more than one ExecStart", self.verify("system", unreset))

        credentials = self.folder()
        (credentials / re.search(r"LoadCredential=(\w+):", page)[1]).write_text("sesame")
        flags = re.search(r"ExecStart=.*ulpined (.*)", page)[1].split()
        with socket.create_server(("127.0.0.1", 0)) as free:
            address = free.getsockname()
        path = self.folder() / "socket"
        self.start(*(flag.replace("%d", str(credentials)) for flag in flags), path=path, launcher=[
            "systemd-socket-activate", "--listen", path, "--listen", "%s:%d" % address])
        client = self.daemon.connect(address)
        self.assertEqual(client.error("prove", source=SMALL)["code"], -32002)
        client.call("server/authenticate", token="sesame")
        self.assertEqual(client.call("prove", source=SMALL)["status"], "proved")


class Clients(DaemonTest):
    def test_the_transcript_in_the_docs_prints_what_it_says(self):
        script = re.search("```bash\n(.*?)```", (ROOT / "docs/protocol.md").read_text(), re.S)[1]
        done = subprocess.run(["bash", "-e", "-c", script], capture_output=True, text=True,
                              env={**os.environ, "PATH": f"{ULPINED.parent}:{os.environ['PATH']}"},
                              timeout=PATIENCE)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertEqual(done.stdout.split(), re.findall(r"  # (\S+)", script))

    def test_only_the_methods_that_the_docs_name_lift_a_single_goal(self):
        page = (ROOT / "docs/protocol.md").read_text()
        named = re.findall("`(.*?)`", re.search(r"In the result of (.*?), a single goal", page)[1])
        client = self.start()
        session = client.open(SMALL)
        calls = {"prove": {"source": SMALL}, "session/prove": {"session": session},
                 "certificate/get": {"session": session, "format": "coq"},
                 "bound/query": {"session": session, "expression": "x"},
                 "goal/add": {"session": session, "text": "x in ?"}}
        for method, params in calls.items():
            result = client.call(method, **params)
            [goal] = result["goals"]
            for field in "lower", "upper", "approx":
                self.assertEqual(result.get(field), goal[field] if method in named else None)

    def test_vscode_jsonrpc_drives_a_session(self):
        self.start()
        for target in ("socket", self.daemon.path), ("stdio", ULPINED):
            subprocess.run(["node", ROOT / "tests/server/session.mjs", *target], check=True,
                           timeout=PATIENCE)


if __name__ == "__main__":
    unittest.main()
