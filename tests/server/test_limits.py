"""The limits on memory, queues, stalls and tokens, in a server built with small_limits.h."""

import contextlib
import re
import subprocess
import time
import unittest

from daemon import (BUILD, OPENRPC, PATIENCE, SMALL, ULPINED, DaemonTest, endless, errors_of,
                    request, wait_until)

STALL_SECONDS = 4


class Limits(DaemonTest):
    def setUp(self):
        token = self.folder() / "token"
        token.write_text("s" * 1024 + "\n")
        self.client = self.start("--listen", "tcp:127.0.0.1:0", "--token-file", token, workers=1,
                                 program=BUILD / "tests/server/ulpined-small")
        self.tcp = "127.0.0.1", int(re.search(r"127.0.0.1:(\d+)", self.daemon.log())[1])

    def assert_refused(self, error, words, code=-32003):
        self.assertEqual(error["code"], code, error)
        self.assertIn(words, error["message"])

    def assert_dismissed(self, client, words, code):
        self.assert_refused(client.read()["error"], words, code)
        self.assertIsNone(client.read())

    def hog(self, count, padding=0):
        """A new client with so many requests that do not end."""
        client, params = self.daemon.connect(), endless()
        params["source"] += "#" * padding
        for _ in range(count):
            client.send("prove", **params)
        client.call("server/status")
        return client

    def assert_only_freeing_goes_on(self, fill):
        client = self.client
        session = client.open(SMALL)
        goal = client.call("goal/add", session=session, text="x in ?")["goal"]
        hint = client.call("hint/add", session=session, text="$ x;")["hint"]
        hog = fill()
        values = {"session": session, "source": SMALL, "text": "x in ?", "expression": "x",
                  "format": "coq"}
        for method in OPENRPC["methods"]:
            if -32004 in errors_of(method["name"]):
                params = {each["name"]: values[each["name"]]
                          for each in method["params"] if each["required"]}
                self.assert_refused(client.error(method["name"], **params), "the queue")
        client.call("goal/remove", session=session, goal=goal)
        client.call("hint/remove", session=session, hint=hint)
        client.call("session/close", session=session)
        client.wait_for(sessions=0)
        hog.cancel(1)
        self.assertEqual(hog.response(1)["error"]["code"], -32800)
        self.assertEqual(client.call("prove", source=SMALL)["status"], "proved")

    def test_a_queue_full_of_requests(self):
        self.assert_only_freeing_goes_on(lambda: self.hog(16) and self.hog(16))

    def test_a_queue_full_of_bytes(self):
        self.assert_only_freeing_goes_on(lambda: self.hog(3, padding=700_000))

    def test_requests_that_free_have_a_limit_too(self):
        session = self.client.open(**endless())
        self.hog(16), self.hog(15)
        running = self.client.send("session/prove", session=session)
        first, *waiting, last = (self.client.send("session/close", session=session)
                                 for _ in range(9))
        self.assert_refused(self.client.response(last)["error"], "the queue")
        self.client.cancel(running)
        self.assertIsNone(self.client.result(first))
        self.assertEqual({self.client.response(each)["error"]["code"] for each in waiting},
                         {-32001})

    def test_a_client_with_many_requests_is_not_read_until_one_ends(self):
        session = self.client.open(SMALL)
        hog, source = self.daemon.connect(), endless()["source"]
        ending = hog.send("prove", source=source, options={"timeout": 0.5})
        hog.write([request(f"long {i}", "prove", **endless()) for i in range(23)])
        closing = hog.send("session/close", session=session)
        self.assertEqual([hog.read()["id"] for _ in range(2)], [ending, closing])

    def test_the_number_of_sessions(self):
        sessions = [self.client.open(SMALL) for _ in range(8)]
        self.assert_refused(self.client.error("session/open", source=SMALL), "sessions; close")
        self.client.call("session/close", session=sessions[0])
        self.assertNotIn(self.client.open(SMALL), sessions)

    def test_the_text_of_sessions_counts_three_times(self):
        client, words = self.client, "sessions are at their limit"
        over, under = SMALL.ljust(1 << 20, "#"), SMALL.ljust((1 << 20) - 1000, "#")
        self.assert_refused(client.error("session/open", source=over), words)
        client.wait_for(sessions=0)
        session = client.open(under)
        self.assert_refused(client.error("session/update", session=session, source=over), words)
        self.assert_refused(client.error("hint/add", session=session, text="$ x;".ljust(1000)),
                            words)
        self.assertEqual(client.call("session/prove", session=session)["status"], "proved")
        client.call("session/update", session=session, source=SMALL)
        self.assertNotEqual(client.open(under[:-1000]), session)

    def test_goals_and_hints(self):
        client, session = self.client, self.client.open(SMALL)
        self.assert_refused(client.error("goal/add", session=session, text="x in ?".ljust(1001)),
                            "goals and hints")
        goals = [client.call("goal/add", session=session, text="x in ?")["goal"] for _ in range(4)]
        self.assert_refused(client.error("hint/add", session=session, text="$ x;"),
                            "goals and hints")
        client.call("goal/remove", session=session, goal=goals[0])
        self.assertTrue(client.call("hint/add", session=session, text="$ x;")["hint"])

    def test_the_replies_to_a_batch(self):
        self.client.write([request(i, "rpc.discover") for i in range(20)]
                          + [request(20, "server/status")])
        first, *_, refused, short = self.client.read()
        self.assertEqual(first["result"], OPENRPC)
        self.assert_refused(refused["error"], "this batch")
        self.assertIn("version", short["result"])

    def test_unread_input(self):
        greedy = self.daemon.connect()
        with contextlib.suppress(ConnectionError):
            greedy.socket.sendall(b"[" * (8 << 20))
        self.assert_dismissed(greedy, "unread input", -32003)
        result = self.client.call("prove", source=SMALL + "#" * (1 << 20))
        self.assertEqual(result["status"], "proved")

    def test_stalled_clients_are_closed_and_idle_ones_are_not(self):
        stranger, deaf = self.daemon.connect(self.tcp), self.daemon.connect()
        trickling = self.daemon.connect(self.tcp)
        trickling.socket.sendall(b'{"jsonrpc": ')
        deaf.socket.sendall(deaf.frame(request(1, "rpc.discover")) * 200)
        midway = [self.daemon.connect(headers=headers) for headers in (False, True)]
        for client in midway:
            client.socket.sendall(client.frame(request(1, "server/status"))[:-5])
        oversized, started = self.daemon.connect(headers=True), time.monotonic()
        oversized.socket.sendall(b"Content-Length: 40000000\r\n\r\n{")
        self.assert_refused(oversized.read()["error"], "32 MiB", -32600)
        for client in oversized, *midway:
            self.assert_dismissed(client, "did not come", -32700)
        self.assertGreater(time.monotonic() - started, STALL_SECONDS)
        for client in stranger, trickling:
            self.assert_dismissed(client, "no token came", -32002)
        wait_until(lambda: "read nothing" in self.daemon.log())
        self.client.wait_for(connections=1)

    def test_a_message_before_the_token_is_short(self):
        for headers in False, True:
            fitting, long = (self.daemon.connect(self.tcp, headers=headers) for _ in range(2))
            greeting = b'{"jsonrpc":"2.0","id":1,"method":"server/authenticate",' \
                       b'"params":{"token":"%s"}}' % (b"s" * 1024)
            fitting.write(greeting.ljust(8192))
            self.assertIsNone(fitting.read()["result"])
            long.write(greeting.ljust(8193))
            self.assert_dismissed(long, "server/authenticate first", -32002)

    def test_a_client_without_a_token_makes_room(self):
        strangers = [self.daemon.connect(self.tcp) for _ in range(15)]
        self.client.wait_for(connections=16)
        self.assertEqual(self.daemon.connect().call("server/status")["connections"], 16)
        self.assertIsNone(strangers[0].read())


class TokenFile(DaemonTest):
    def test_a_token_is_one_short_line(self):
        path = self.folder() / "token"
        for token in "", "\n", "s" * 1025, "one\ntwo", "sésame", "s" * 1024 + "\nmore":
            path.write_text(token)
            done = subprocess.run([ULPINED, "--stdio", "--token-file", path], input="", text=True,
                                  capture_output=True, timeout=PATIENCE)
            self.assertEqual(done.returncode, 2, token)
            self.assertIn("1024 ASCII", done.stderr)


if __name__ == "__main__":
    unittest.main()
