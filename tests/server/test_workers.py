"""Long proofs, cancellation, and workers that die."""

import signal
import unittest

from daemon import SMALL, ULPINED, DaemonTest, bounds, endless, request


class Workers(DaemonTest):
    def test_short_requests_pass_long_ones(self):
        hog = self.start()
        numbers = [hog.send("prove", **endless(salt)) for salt in range(6)]
        other = self.daemon.connect()
        other.wait_for(busy=3)
        for client in other, hog:
            for upper in range(5):
                result = client.call("prove", source=f"{{ x in [0,{upper}] -> x + x in ? }}")
                self.assertEqual(bounds(result["goals"][0]), (0, 2 * upper))
        self.assertEqual(hog.early, {})
        for number in numbers:
            hog.cancel(number)
            self.assertEqual(hog.response(number)["error"]["code"], -32800)
        other.wait_for(busy=0, queue=0)

    def test_one_client_cannot_keep_every_seat(self):
        hog = self.start()
        for salt in range(4):
            hog.send("prove", **endless(salt))
        other = self.daemon.connect()
        other.wait_for(busy=3)
        params = endless(9)
        params["options"].update(timeout=1.5, stream=True)
        number = other.send("prove", **params)
        # These keep the extra process from ever finishing a long job.
        salt = 0
        while number not in other.early:
            salt += 1
            self.assertLess(salt, 100000)
            other.call("prove", source=f"{{ x in [0,{salt}] -> x in ? }}")
        self.assertEqual(other.result(number)["status"], "timeout")

    def test_a_session_is_not_stuck_behind_a_long_job_on_its_worker(self):
        client = self.start()
        sessions = [client.open(SMALL) for _ in range(3)]
        for salt in range(3):
            client.send("prove", **endless(salt))
        client.wait_for(busy=3)
        for session in sessions:
            self.assertEqual(client.call("session/prove", session=session)["status"], "proved")

    def test_cancelling_frees_the_worker_and_the_session_goes_on(self):
        client = self.start(workers=1)
        session = client.open(**endless())
        running, waiting = (client.send("session/prove", session=session) for _ in range(2))
        client.wait_for(busy=1)
        self.daemon.connect().cancel(running)
        for number in waiting, running:
            self.assertEqual(client.call("server/status")["busy"], 1)
            client.cancel(number)
            self.assertEqual(client.response(number)["error"]["code"], -32800)
        client.cancel(running)
        client.wait_for(busy=0)
        query = client.call("bound/query", session=session, expression="x")
        self.assertEqual(bounds(query), (1, 2))

    def test_an_id_is_cancelled_by_its_value(self):
        client = self.start()
        for number, alias in (1, 1.0), (2.0, 2):
            client.write(request(number, "prove", **endless()))
            client.cancel(alias)
            self.assertEqual(client.read()["error"]["code"], -32800)

    def test_disconnecting_frees_the_worker(self):
        watcher = self.start()
        client = self.daemon.connect()
        for salt in range(5):
            client.send("prove", **endless(salt))
        watcher.wait_for(busy=3)
        client.close()
        watcher.wait_for(busy=0, queue=0, connections=1)

    def test_a_killed_worker_costs_only_its_own_request(self):
        client = self.start()
        session = client.open(endless()["source"])
        goal = client.call("goal/add", session=session, text="x + y in ?")["goal"]
        number = client.send("session/prove", session=session,
                             options={**endless()["options"], "stream": True})
        client.wait_for(busy=1)
        while number not in client.early:
            self.daemon.signal_workers()
            client.call("prove", source=SMALL, options={"precision": 10 + client.last_id})
        error = client.response(number)["error"]
        self.assertEqual(error["code"], -32004)
        self.assertIn("signal 9", error["message"])
        client.call("session/update", session=session, source="{ x in [1,3] /\\ y = 1 -> x in ? }")
        added = client.call("session/prove", session=session)["goals"][1]
        self.assertEqual((added["origin"], bounds(added)), (goal, (2, 4)))
        self.assertNotIn("sqrt", self.daemon.log())

    def test_the_timeout_ends_a_proof(self):
        result = self.start().call("prove", source=endless()["source"], options={"timeout": 0.2})
        self.assertEqual(result["status"], "timeout")

    def test_the_timeout_ends_a_parse_and_the_session_goes_on(self):
        client = self.start()
        huge, options = "x*" * 7_000_000 + "x", {"timeout": 0.001}
        session = client.open(SMALL)
        added = client.call("goal/add", session=session, text=huge + " in ?", options=options)
        self.assertIsNone(added["goal"])
        for result in (added,
                       client.call("bound/query", session=session, expression=huge,
                                   options=options),
                       client.call("prove", source=f"{{ {huge} in ? }}", options=options)):
            self.assertEqual((result["status"], result["goals"], result["diagnostics"]),
                             ("timeout", [], []))
        result = client.call("session/prove", session=session)
        self.assertEqual((result["status"], len(result["goals"])), ("proved", 1))

    def test_a_frozen_worker_is_killed(self):
        client = self.start()
        self.daemon.signal_workers(signal.SIGSTOP)
        error = client.error("prove", source=SMALL, options={"timeout": 0.1})
        self.assertEqual(error["code"], -32004)
        self.assertIn("timeout", error["message"])
        for _ in range(3):
            client.cancel(client.send("prove", **endless()))
        client.wait_for(busy=0)

    def test_a_worker_is_held_to_its_memory(self):
        client = self.start("--worker-mib", "32")
        response = client.response(client.send(
            "prove", source="{ x in [0,1] -> " + "x * 3 + " * 300000 + "x in ? }",
            options={"timeout": 2}))
        # Under AddressSanitizer no limit on addresses can be set.
        if b"libasan" not in ULPINED.read_bytes():
            self.assertEqual(response["error"]["code"], -32004)
            self.assertIn("32 MiB", response["error"]["message"])
        self.assertEqual(client.call("prove", source="{ 1 + 1 in ? }")["status"], "proved")


if __name__ == "__main__":
    unittest.main()
