"""Order, linear constraints, integers and errors that scale."""

import unittest

from daemon import DaemonTest
from relations import BOUNDS, FALSE, TRUE, script
from test_second_order import prove, reach


class Relations(DaemonTest):
    def test_true_goals_are_proved(self):
        for name, text in TRUE.items():
            with self.subTest(name):
                self.assert_status(prove(text), "proved")

    def test_near_misses_are_refuted(self):
        for name, text in FALSE.items():
            with self.subTest(name):
                self.assert_status(prove(text), "refuted")

    def test_hypotheses_and_scales_make_bounds_tight(self):
        for name, (text, most) in BOUNDS.items():
            with self.subTest(name):
                result = prove(text)
                self.assert_status(result, "proved")
                self.assertLessEqual(reach(result), most)

    def test_a_strict_goal_attains_the_largest_value_of_its_own_term(self):
        goal = prove("{ x in [1,2] -> x * x - 1 > -1 }", "--explain")["goals"][0]
        self.assertEqual(goal["attained"]["value"], "3")

    def test_a_rewriting_does_not_hide_an_order(self):
        for goal in "x <= y -> x <= rnd(x + y) / 2", "y - x >= 0 -> y - (x + y) / 2 >= 0":
            self.assert_status(prove(script(f"{{ {goal} }} (x + y) / 2 -> x / 2 + y / 2;")),
                               "proved")

    def test_a_long_chain_and_a_deep_term(self):
        chain = " <= ".join(f"p{i}" for i in range(60))
        self.assert_status(prove(script(f"{{ {chain} -> rnd(p0) <= rnd(p59) }}")), "proved")
        deep = " + ".join(f"p{i}" for i in range(20000))
        self.assert_status(prove(f"{{ p0 <= q -> {deep} <= q }}"), "refuted", "unknown")

    def test_a_session_forgets_what_a_comparison_gave(self):
        client = self.start()
        text = script("{ x <= y -> rnd(x + z) <= rnd(y + z) }")
        session = client.call("session/open", source=text)["session"]
        self.assert_status(client.call("session/prove", session=session), "proved")
        client.call("session/update", session=session, source=text.replace("x <= y", "y <= x"))
        self.assert_status(client.call("session/prove", session=session), "refuted")


if __name__ == "__main__":
    unittest.main()
