"""The translation is trusted, so its scripts are held against an interpreter of FPCore."""

import collections
import os
import random
import sys
import unittest
from fractions import Fraction

from command import result_of, ulpine
from daemon import bounds
from fpcore_values import DEFAULT, Function, Interpreter, round_in, text_of
from random_fpcore import random_forms
from reals import Undefined
from script_values import Script

SEEDS = int(os.environ.get("ULPINE_SEEDS", 600))
sys.setrecursionlimit(20000)


def flatten(value):
    return [x for part in value for x in flatten(part)] if isinstance(value, list) else [value]


def draw_inputs(function, rng):
    def draw(context):
        value = rng.choice([Fraction(rng.randint(-4, 4), 2), Fraction(rng.uniform(-3, 3)) / 3,
                            Fraction(rng.uniform(-30, 30))])
        return round_in({**context, ":round": "nearestEven", ":overflow": "clamp"}, value)
    return {name: draw(context) for name, _, context in function.parameters()}


def variables_of(script, text, inputs):
    """Zeros are taken as positive, as the interpreter takes them."""
    known = {name: Fraction(0) for name in text.replace("(", " ").replace(")", " ").split()
             if name.startswith("sign_of_zero")}
    for name, value in inputs.items():
        known[script.definitions[name][1] if name in script.definitions else name] = value
    return known


class Random(unittest.TestCase):
    def points(self, forms, seed):
        """Inputs, whether they meet the precondition, and the outputs in both worlds."""
        function, rng = Function(forms[-1]), random.Random(seed)
        worlds = [Interpreter(forms, on_reals) for on_reals in (False, True)]
        for _ in range(6):
            inputs = draw_inputs(function, rng)
            try:
                yield (inputs, worlds[0].run(function.properties[":pre"], inputs,
                                             {**DEFAULT, ":precision": "real"}),
                       *(flatten(world.run(function.body, inputs, function.context))
                         for world in worlds))
            except Undefined:
                pass

    def compare(self, has_functions):
        """The points that agree, and the seeds of the others."""
        tally, wrong = collections.Counter(), []
        for seed in range(SEEDS):
            forms = random_forms(seed, has_functions)
            status, text, errors = ulpine("translate", "--function", "f2",
                                          text="\n".join(map(text_of, forms)))
            self.assertTrue(status == 0 or "limit" in errors, (seed, errors))
            script = Script(text) if status == 0 else None
            for inputs, is_met, computed, ideal in self.points(forms, seed) if script else ():
                known = variables_of(script, text, inputs)
                try:
                    holds = script.value(script.hypothesis, known) if script.hypothesis else True
                    if not holds and not is_met and " = " in text.partition("{")[2]:
                        continue  # an argument may have been replaced by its value
                    found = [script.value(goal[side], known)
                             for side in (0, 1) for goal in script.goals]
                except Undefined:
                    holds, found = None, []
                agrees = holds == is_met and len(found) == 2 * len(ideal) and all(
                    abs(a - b) <= (1 + abs(b)) * Fraction(has_functions, 2**300)
                    for a, b in zip(found, computed + ideal))
                tally[agrees] += 1
                wrong += [] if agrees else [seed]
        self.assertGreater(tally[True], 2 * SEEDS)
        return wrong

    def test_algebraic_programs_have_the_same_values(self):
        self.assertEqual(self.compare(False), [])

    def test_programs_with_functions_have_the_same_values(self):
        self.assertEqual(self.compare(True), [])

    def test_proved_bounds_hold_at_points(self):
        checked = 0
        for seed in range(SEEDS // 6):
            forms = random_forms(seed, seed % 2 == 1)
            place = forms[-1].index(":pre") + 1
            forms[-1][place] = ["and", *(["<=", -30, name, 30]
                                         for name, _, _ in Function(forms[-1]).parameters())]
            result = result_of("\n".join(map(text_of, forms)), "--function", "f2",
                               "--effort", "quick", "--timeout", "2")
            self.assertNotIn(result["status"], ["error", "refuted"], seed)
            self.assertNotIn("internal-error", [d["code"] for d in result["diagnostics"]], seed)
            for _, _, computed, ideal in self.points(forms, seed):
                for goal, a, b in zip(result["goals"], computed, ideal):
                    if goal["status"] == "proved" and goal["lower"] and goal["upper"]:
                        lower, upper = bounds(goal)
                        slack = (1 + abs(b)) / 2**300
                        self.assertTrue(lower - slack <= a - b <= upper + slack, seed)
                        checked += 1
        self.assertGreater(checked, SEEDS // 6)


class Meaning(unittest.TestCase):
    def value(self, source, name="result", **variables):
        status, text, errors = ulpine("translate", "--function", "f", text=source)
        self.assertEqual(status, 0, errors)
        return Script(text).value(name, {key: Fraction(x) for key, x in variables.items()})

    def test_the_two_worlds_may_take_different_numbers_of_turns(self):
        source = "(FPCore f () (while (< t 1) ([t 0 (+ t 0.1)] [n 0 (+ n 1)]) n))"
        self.assertEqual([self.value(source), self.value(source, "ideal")], [11, 10])

    def test_an_annotation_rounds_no_variable_and_a_cast_does(self):
        for body, expected in [("x", 2049), ("(cast x)", 2048), ("(- x)", -2048)]:
            source = f"(FPCore f (x) (! :precision binary16 {body}))"
            self.assertEqual(self.value(source, x_=2049), expected)

    def test_the_precondition_is_on_the_reals(self):
        result = result_of("(FPCore (x) :precision binary16 :pre (<= 0.1 x 0.10001) x)")
        self.assertEqual([d["code"] for d in result["diagnostics"]], ["contradictory-hypotheses"])

    def test_the_precondition_can_fix_the_number_of_turns(self):
        source = "(FPCore f (x (# n)) :pre (and (== n 3) (< 0 x 9))" \
                 " (for ([i n]) ([s 0 (+ s x)]) s))"
        self.assertEqual(self.value(source, x_=5), 15)

    def test_sizes_are_bound_by_a_call(self):
        source = """(FPCore sum ((v n)) (for ([i n]) ([s 0 (+ s (ref v i))]) s))
                    (FPCore f ((v 3)) (* (dim v) (sum v)))"""
        self.assertEqual(self.value(source, v_0_=1, v_1_=2, v_2_=4), 7)

    def test_an_earlier_fpcore_hides_an_operation_but_not_from_the_others(self):
        source = "(FPCore sqrt (x) 7) (FPCore f (x) (+ (sqrt x) (hypot 3 x)))"
        self.assertEqual(self.value(source, x_=4), 12)

    def test_a_zero_may_have_either_sign(self):
        (goal,) = result_of("(FPCore (x) :pre (<= 0 x 0) (copysign 1 (- x)))")["goals"]
        self.assertLessEqual(bounds(goal)[0], -2)

    def test_a_negative_base_has_its_integer_powers(self):
        source = "(FPCore f (x y) (pow x y))"
        self.assertEqual([self.value(source, x_=x, y_=y) for x, y in [(-2, 3), (0, 0), (0, 2)]],
                         [-8, 1, 0])

    def test_inputs_are_finite(self):
        source = "(FPCore f (x) :pre (< (- INFINITY) x INFINITY) (if (isnan x) 1 2))"
        self.assertEqual(self.value(source), 2)


if __name__ == "__main__":
    unittest.main()
