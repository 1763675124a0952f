"""Sessions: what they keep, and above all what they must not."""

import random
import unittest

from daemon import SMALL, DaemonTest, bounds, wait_until, without_stats
from model import Model, evaluate

SQUARE = "{ x in [1,2] -> x * x in ? }"


class Sessions(DaemonTest):
    def test_goals_are_added_proved_and_removed(self):
        client = self.start()
        session = client.open(SQUARE)
        added = client.call("goal/add", session=session, text="x + 1 in ?")
        self.assertEqual((added["status"], bounds(added)), ("proved", (2, 3)))
        self.assertEqual(added["origin"], added["goal"])
        false = client.call("goal/add", session=session, text="x <= 1.5")
        self.assertIn(false["status"], ("refuted", "unknown"))
        self.assertNotEqual(client.call("session/prove", session=session)["status"], "proved")
        self.assertEqual(client.error("hint/remove", session=session, hint=false["goal"])["code"],
                         -32602)
        client.call("goal/remove", session=session, goal=false["goal"])
        result = client.call("session/prove", session=session)
        self.assertEqual(result["status"], "proved")
        self.assertEqual([bounds(goal) for goal in result["goals"]], [(1, 4), (2, 3)])

    def test_malformed_additions_are_reported_and_not_kept(self):
        client = self.start()
        session = client.open(SQUARE)
        goal = client.call("goal/add", session=session, text="x + in ?")
        self.assertEqual((goal["status"], goal["goal"]), ("error", None))
        self.assertEqual(goal["diagnostics"][0]["range"]["start"], {"line": 0, "character": 4})
        hint = client.call("hint/add", session=session, text="$ x in")
        self.assertEqual((hint["hint"], hint["diagnostics"][0]["severity"]), (None, "error"))
        query = client.call("bound/query", session=session, expression="x % 2")
        self.assertEqual((query["status"], query["lower"]), ("error", None))
        self.assertEqual(client.call("session/prove", session=session)["status"], "proved")

    def test_what_rests_on_a_hint_goes_with_it(self):
        client = self.start()
        session = client.open("{ x in [1,2] -> sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) in ? }")
        plain = client.call("session/prove", session=session)
        hint = client.call("hint/add", session=session,
                           text="sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) -> 0;")["hint"]
        helped = client.call("session/prove", session=session)
        self.assertEqual((helped["status"], bounds(helped["goals"][0])), ("conditional", (0, 0)))
        self.assertEqual(helped["assumptions"][0]["origin"], hint)
        client.call("hint/remove", session=session, hint=hint)
        for options in {}, {"effort": "quick"}:
            after = client.call("session/prove", session=session, options=options)
            self.assertEqual((after["status"], after["assumptions"]), (plain["status"], []))
            self.assertNotEqual(bounds(after["goals"][0]), (0, 0))

    def test_stats_tell_what_was_reused(self):
        client = self.start()
        session = client.open(SMALL)
        cold = client.call("session/prove", session=session)
        self.assertEqual((cold["stats"]["facts_reused"], cold["stats"]["cached"]), (0, False))
        self.assertGreater(cold["stats"]["facts_computed"], 0)
        again = client.call("session/prove", session=session)
        self.assertEqual((again["stats"]["facts_computed"], again["stats"]["cached"]), (0, True))
        self.assertEqual(without_stats(again), without_stats(cold))
        warm = client.call("bound/query", session=session, expression="y")["stats"]
        self.assertGreater(warm["facts_reused"], 0)
        self.assertFalse(warm["cached"])

    def test_a_text_that_does_not_parse_leaves_the_facts_for_the_next_edit(self):
        client = self.start()
        session = client.open(SMALL)
        client.call("session/prove", session=session)
        broken = client.call("session/update", session=session, source=SMALL.replace(";", "", 1))
        self.assertEqual(broken["diagnostics"][0]["severity"], "error")
        self.assertEqual(client.call("session/prove", session=session)["status"], "error")
        self.assertEqual(client.call("bound/query", session=session, expression="x")["status"],
                         "error")
        client.call("session/update", session=session, source="w = x + 1;\n" + SMALL)
        result = client.call("session/prove", session=session)
        self.assertEqual((result["status"], result["stats"]["cached"]), ("proved", False))
        self.assertGreater(result["stats"]["facts_reused"], 0)

    def test_pipelined_requests_take_effect_in_order(self):
        client = self.start()
        session = client.open(SQUARE)
        queries = []
        for upper in range(2, 200):
            client.send("session/update", session=session, source=SQUARE.replace("2", str(upper)))
            queries.append((upper, client.send("bound/query", session=session, expression="x")))
        client.send("session/close", session=session)
        late = client.send("session/prove", session=session)
        for upper, number in queries:
            self.assertEqual(bounds(client.result(number)), (1, upper))
        self.assertEqual(client.response(late)["error"]["code"], -32001)

    def test_a_session_outlives_its_connection_but_not_the_idle_limit(self):
        first = self.start()
        session = first.open(SQUARE)
        self.assertRegex(session, "^[0-9a-f]{32}$")
        first.close()
        second = self.daemon.connect()
        second.wait_for(connections=1)
        self.assertEqual(second.call("session/prove", session=session)["status"], "proved")
        hasty = self.start("--idle-seconds", "1")
        session = hasty.open(SQUARE)
        wait_until(lambda: hasty.call("server/status")["sessions"] == 0)
        self.assertEqual(hasty.error("session/prove", session=session)["code"], -32001)

    def test_sessions_are_refused_past_their_limit(self):
        client = self.start()
        client.checks = False
        for _ in range(64):
            numbers = [client.send("session/open", source="") for _ in range(256)]
            sessions = [client.result(number)["session"] for number in numbers]
        self.assertIn("16384 sessions", client.error("session/open", source=SQUARE)["message"])
        client.call("session/close", session=sessions[0])
        self.assertEqual(client.call("session/prove", session=client.open(SQUARE))["status"],
                         "proved")


class Walk:
    """A random sequence of edits, additions and removals, beside a model of the session."""

    def __init__(self, test, client, seed):
        self.test, self.client, self.rng = test, client, random.Random(seed)
        self.model = Model(self.rng)
        self.goals, self.hints = {}, {}
        self.session = client.open(self.model.source())

    def call(self, method, **params):
        return self.client.call(method, session=self.session, **params)

    def judge(self, result, terms):
        source = self.model.source(terms, self.hints.values())
        cold = self.client.call("prove", source=source)
        self.test.assertEqual((result["status"], cold["status"]), ("proved", "proved"), source)
        self.test.assertEqual([goal["text"] for goal in result["goals"]], terms)
        points = [self.model.sample() for _ in range(24)]
        for term, goal, cold_goal in zip(terms, result["goals"], cold["goals"]):
            (lower, upper), (cold_lower, cold_upper) = bounds(goal), bounds(cold_goal)
            for point in points:
                self.test.assertTrue(lower <= evaluate(term, point) <= upper, (source, goal, point))
            self.test.assertTrue(cold_lower <= lower and upper <= cold_upper,
                                 ("looser than cold", source, goal, cold_goal))

    def step(self):
        choice, term = self.rng.randrange(12), self.model.draw_term()
        if choice < 5:
            if choice == 0:
                self.call("session/update", source=self.model.source().replace("}", ""))
            self.model.edit()
            self.call("session/update", source=self.model.source())
        elif choice < 7:
            self.judge(self.call("bound/query", expression=term), [term])
        elif choice == 7:
            added = self.call("goal/add", text=term + " in ?")
            self.goals[added["goal"]] = term
            self.judge(added, [term])
        elif choice == 8 and len(self.hints) < 2:
            hint = self.rng.choice(["$ x in 3;", "$ y in 2;", "t1 ~ e1;", "e2 -> (e2 + x) - x;"])
            self.hints[self.call("hint/add", text=hint)["hint"]] = hint
        for kind, added in ("goal", self.goals), ("hint", self.hints):
            if added and self.rng.random() < 0.15:
                number = self.rng.choice(list(added))
                self.call(kind + "/remove", **{kind: number})
                del added[number]
        if self.rng.random() < 0.7:
            self.judge(self.call("session/prove"), [self.model.question, *self.goals.values()])


class RandomWalks(DaemonTest):
    def walk(self, client, seeds, between=lambda rng: None):
        for seed in seeds:
            with self.subTest(seed=seed):
                walk = Walk(self, client, seed)
                for _ in range(30):
                    walk.step()
                    between(walk.rng)

    def test_answers_hold_at_exact_samples_and_are_as_tight_as_cold_ones(self):
        self.walk(self.start(), range(20))

    def test_so_they_do_without_the_result_cache(self):
        self.walk(self.start("--cache-mib", "0"), range(20, 30))

    def test_so_they_do_when_workers_are_lost(self):
        self.walk(self.start(), range(30, 35),
                  lambda rng: rng.random() < 0.2 and self.daemon.signal_workers())


if __name__ == "__main__":
    unittest.main()
