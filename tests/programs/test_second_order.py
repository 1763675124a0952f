"""Errors that cancel: compensated sums, double-word arithmetic, iterations and filters."""

import json
import unittest

from algorithms import BOUNDS, BROKEN, EXACT, U, kahan, recursive_filter
from daemon import DaemonTest, bounds
from test_ulpine import ulpine


def prove(script, *words):
    return json.loads(ulpine("prove", "--json", *words, script=script)[1])


def reach(result):
    return max(map(abs, bounds(result["goals"][0])))


class SecondOrder(DaemonTest):
    def test_exact_algorithms_are_proved_in_any_spelling(self):
        for name, script in EXACT.items():
            with self.subTest(name):
                self.assert_status(prove(script), "proved")

    def test_a_direction_an_underflow_or_an_order_breaks_them(self):
        for name, script in BROKEN.items():
            with self.subTest(name):
                self.assert_status(prove(script), "refuted", "unknown")

    def test_bounds_are_those_of_the_analysis(self):
        for name, (script, most) in BOUNDS.items():
            with self.subTest(name):
                result = prove(script)
                self.assert_status(result, "proved")
                self.assertLessEqual(reach(result), most)

    def test_a_bound_that_is_found_can_be_stated(self):
        for name, (script, most) in BOUNDS.items():
            with self.subTest(name):
                stated = script.replace("in ?", f"in [{-most:.6e}, {most:.6e}]")
                self.assert_status(prove(stated), "proved")

    def test_long_programs_keep_their_bounds(self):
        self.assertLessEqual(reach(prove(kahan(1000))), 2.05 * U)
        self.assertLessEqual(reach(prove(recursive_filter(2000))), 2e-4)

    def test_an_equality_is_as_strong_as_a_difference_of_zero(self):
        for name, script in EXACT.items():
            head, _, goal = script.rpartition("->" if "->" in script else "{")
            if goal.count("=") == 1 and " = " in goal and "/\\" not in goal:
                left, right = goal.strip(" }\n").split(" = ")
                with self.subTest(name):
                    opening = "->" if "->" in script else "{"
                    difference = f"{head}{opening} ({left}) - ({right}) in [0,0] }}"
                    self.assert_status(prove(difference), "proved")

    def test_a_method_error_may_be_assumed_of_a_polynomial(self):
        result = prove("""@rnd = float<ieee_64,ne>;
            h = rnd(X); l = X - h; r rnd= l + h * (h * h * -0x1.5555555555555p-3);
            P = X - 0x1.5555555555555p-3 * X * X * X;
            { X in [1b-100,1b-10] /\\ |P -/ sine| <= 1b-80 -> h + r -/ sine in ? }""")
        self.assertLessEqual(reach(result), 2**-72)

    def test_symmetric_inputs_get_their_signs_first(self):
        rows = [("a", "e", "i", "f", "h"), ("b", "f", "g", "d", "i"), ("c", "d", "h", "e", "g")]
        determinant = " + ".join("{} * ({} * {} - {} * {})".format(*row) for row in rows)
        ranges = " /\\ ".join(f"|{name}| <= 6" for name in "abcdefghi")
        result = prove(f"y float<ieee_64,ne>= {determinant}; Y = {determinant};"
                       f"{{ {ranges} -> y - Y in ? }}")
        self.assertLess(reach(result), 4200 * U)  # 4,608 with each term at its largest

    def test_the_shares_of_a_bound_leave_out_what_cancels(self):
        goal = prove(BOUNDS["reciprocal-wide"][0], "--explain")["goals"][0]
        self.assertEqual(goal["contributions"][0]["text"], "y3")
        self.assertGreater(goal["contributions"][0]["share"], 0.99)

    def test_a_session_forgets_what_a_weaker_hypothesis_no_longer_gives(self):
        client = self.start()
        script, most = BOUNDS["reciprocal-by-distance"]
        session = client.open(script)
        self.assertLessEqual(reach(client.call("session/prove", session=session)), most)
        client.call("session/update", session=session, source=script.replace("1b-9", "1b-5"))
        self.assertGreater(reach(client.call("session/prove", session=session)), 2**-36)
        ordered = EXACT["fast-two-sum-wide"]
        for source, status in [(ordered, True), (ordered.replace("<= 1", "<= 9"), False)]:
            client.call("session/update", session=session, source=source)
            result = client.call("session/prove", session=session)
            self.assert_status(result, *(["proved"] if status else ["refuted", "unknown"]))

    def test_more_effort_is_not_advised_after_the_most(self):
        script = "{ x >= 0 -> x * x - x + 1 / x >= 0 }"
        self.assertIn("--effort thorough", ulpine("prove", script=script)[1])
        for command in ["prove"], ["batch"]:
            path = self.folder() / "open.g"
            path.write_text(script)
            output = ulpine(*command, "--effort", "thorough", path)[1]
            self.assertIn("neither proved nor refuted; try a hint\n", output)


if __name__ == "__main__":
    unittest.main()
