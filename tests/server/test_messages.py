"""JSON-RPC itself, in both framings, well formed or not."""

import json
import socket
import subprocess
import unittest

import jsonschema

from daemon import OPENRPC, SMALL, ULPINED, DaemonTest, request

STATUS = request(7, "server/status")


class Messages(DaemonTest):
    def setUp(self):
        self.bystander = self.start()
        self.session = self.bystander.open(SMALL)

    def tearDown(self):
        self.assertEqual(self.bystander.call("session/prove", session=self.session)["status"],
                         "proved")
        self.assertEqual(self.bystander.call("server/status")["workers_lost"], 0)

    def assert_error(self, response, code, number=None):
        self.assertEqual((response["error"]["code"], response["id"]), (code, number), response)

    def test_each_bad_message_gets_its_error_and_the_connection_goes_on(self):
        session = self.session
        cases = [
            (b'{"jsonrpc": "2.0", "method"', -32700, None),
            (b"nonsense", -32700, None),
            (b'{"jsonrpc":"2.0","id":1,"method":"prove","params":{"source":"\xff"}}', -32700, None),
            (b'{"jsonrpc":"2.0","id":1,"method":"\\ud800"}', -32700, None),
            (b"[" * 100000, -32700, None),
            (b"[" + b"0," * 2000000 + b"0]", -32600, None),
            (b"42", -32600, None),
            ([], -32600, None),
            ([STATUS] * 4097, -32600, None),
            ({"id": 1, "method": "server/status"}, -32600, 1),
            ({"jsonrpc": "2.0", "method": 1, "params": "bar"}, -32600, None),
            ({**STATUS, "id": {}}, -32600, None),
            ({**STATUS, "params": 3}, -32600, 7),
            (request("a", "nothing"), -32601, "a"),
            (request(1, "server/status\0"), -32601, 1),
            (request(1, "prove"), -32602, 1),
            (request(1, "prove", source=3), -32602, 1),
            (request(1, "prove", source=SMALL, file="/etc/hostname"), -32602, 1),
            ({**request(1, "prove"), "params": [SMALL]}, -32602, 1),
            (request(1, "prove", source=SMALL, options=[]), -32602, 1),
            (request(1, "prove", source=SMALL, options={"timeout": -1}), -32602, 1),
            (request(1, "prove", source=SMALL, options={"precision": 65537}), -32602, 1),
            (request(1, "prove", source=SMALL, options={"efort": "quick"}), -32602, 1),
            (request(1, "prove", source=SMALL, certificate="lean"), -32602, 1),
            (request(1, "session/prove", session=1), -32602, 1),
            (request(1, "goal/remove", session=session, goal=1), -32602, 1),
            (request(1, "session/prove", session="0" * 32), -32001, 1),
        ]
        for headers in False, True:
            client = self.daemon.connect(headers=headers)
            for message, code, number in cases:
                with self.subTest(headers=headers, message=str(message)[:80]):
                    client.write(message)
                    self.assert_error(client.read(), code, number)
            self.assertEqual(client.call("prove", source=SMALL)["status"], "proved")

    def test_an_oversized_message_is_refused_before_it_has_arrived(self):
        for headers in False, True:
            client = self.daemon.connect(headers=headers)
            frame = client.frame(request(1, "prove", source="#" * (33 << 20)))
            client.socket.sendall(frame[:-100])
            response = client.read()
            self.assert_error(response, -32600)
            self.assertIn("32 MiB", response["error"]["message"])
            client.socket.sendall(frame[-100:])
            self.assertIn("version", client.call("server/status"))

    def test_too_many_values_are_refused_wherever_the_limit_falls(self):
        client = self.daemon.connect()
        for count in [*range((1 << 20) - 26, (1 << 20) - 16), 1 << 21]:
            client.write(b"[" + b"0," * count + b"1" * 18 + b"]")
            response = client.read()
            self.assert_error(response, -32600)
        self.assertIn("about a million", response["error"]["message"])
        self.assertIn("version", client.call("server/status"))

    def test_an_oversized_script_is_an_error_result_even_if_its_tokens_are_cached(self):
        self.bystander.call("prove", source=SMALL)
        result = self.bystander.call("prove", source=SMALL + "#" * (16 << 20))
        self.assertEqual(result["status"], "error")
        self.assertIn("16 MiB", result["diagnostics"][0]["message"])

    def test_a_half_sent_message_holds_up_nobody_and_is_a_parse_error_at_the_end(self):
        for headers in False, True:
            client = self.daemon.connect(headers=headers)
            client.socket.sendall(client.frame(STATUS)[:-9])
            self.assertEqual(self.bystander.call("prove", source=SMALL)["status"], "proved")
            client.socket.shutdown(socket.SHUT_WR)
            self.assert_error(client.read(), -32700)
            self.assertIsNone(client.read())

    def test_a_broken_header_ends_the_connection(self):
        client = self.daemon.connect(headers=True)
        client.socket.sendall(b"Content-Length: many\r\n\r\n{}")
        self.assert_error(client.read(), -32700)
        self.assertIsNone(client.read())

    def test_a_client_that_has_finished_sending_gets_its_replies(self):
        client = self.daemon.connect()
        client.socket.sendall(json.dumps(request(1, "prove", source=SMALL)).encode())
        client.socket.shutdown(socket.SHUT_WR)
        self.assertEqual(client.read()["result"]["status"], "proved")
        self.assertIsNone(client.read())

    def test_ids_come_back_as_sent(self):
        for number in 0, -3, 2**53, 1.5, "", 'é"\n', None:
            self.bystander.write({**STATUS, "id": number})
            self.assertEqual(self.bystander.read()["id"], number)

    def test_an_integer_may_be_written_with_a_point(self):
        client, session, third = self.bystander, self.session, "{ 1 / 3 in ? }"
        self.assertEqual(client.call("prove", source=third, options={"precision": 4.0})["goals"],
                         client.call("prove", source=third, options={"precision": 4})["goals"])
        self.assertEqual(client.error("prove", source=third, options={"precision": 4.5})["code"],
                         -32602)
        for kind, text in ("goal", "x in ?"), ("hint", "$ x;"):
            number = client.call(f"{kind}/add", session=session, text=text)[kind]
            for wrong in number + 0.5, number + 2**32, number - 2**32, 1e300:
                error = client.error(f"{kind}/remove", session=session, **{kind: wrong})
                self.assertEqual(error["code"], -32602)
            client.call(f"{kind}/remove", session=session, **{kind: float(number)})

    def test_the_version_is_exactly_2_0(self):
        for version in "2.0\0", "2.00", 2.0:
            self.bystander.write({**STATUS, "jsonrpc": version})
            self.assertEqual(self.bystander.read().get("error", {}).get("code"), -32600, version)

    def test_a_batch_has_one_reply_for_each_request_and_none_for_notifications(self):
        notifications = [{"jsonrpc": "2.0", "method": "nothing"},
                         {"jsonrpc": "2.0", "method": "prove", "params": {"source": SMALL}}]
        self.bystander.write(notifications)
        self.bystander.write([request(1, "prove", source=SMALL), *notifications, 5, STATUS])
        replies = {reply["id"]: reply for reply in self.bystander.read()}
        self.assertEqual(set(replies), {1, None, 7})
        self.assertEqual(replies[1]["result"]["status"], "proved")
        self.assert_error(replies[None], -32600)

    def test_discover_gives_the_document_and_all_its_methods_exist(self):
        self.assertEqual(self.bystander.call("rpc.discover"), OPENRPC)
        self.assertEqual(self.bystander.call("server/status")["version"],
                         OPENRPC["info"]["version"])
        for schema in OPENRPC["components"]["schemas"].values():
            jsonschema.Draft7Validator.check_schema(schema)
        for method in OPENRPC["methods"]:
            code = -32601 if method["name"].startswith("stream/") else -32602
            self.assertEqual(self.bystander.error(method["name"], nothing=1)["code"], code)

    def test_stdio_serves_pipes_and_files(self):
        lines = "".join(json.dumps(request(i, "prove", source=SMALL)) + "\n" for i in range(2000))
        requests, replies = self.folder() / "requests", self.folder() / "replies"
        requests.write_text(lines)
        command = [ULPINED, "--stdio", "--quiet"]
        with requests.open() as source, replies.open("w") as sink:
            subprocess.run(command, stdin=source, stdout=sink, check=True)
        piped = subprocess.run(command, input=lines, text=True, capture_output=True, check=True)
        self.assertNotIn("ready", piped.stderr)
        for output in piped.stdout, replies.read_text():
            answers = [json.loads(line) for line in output.splitlines()]
            self.assertEqual(sorted(answer["id"] for answer in answers), list(range(2000)))
            self.assertEqual({answer["result"]["status"] for answer in answers}, {"proved"})


if __name__ == "__main__":
    unittest.main()
