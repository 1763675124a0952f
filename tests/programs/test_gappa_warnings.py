"""`ulpine-gappa` warns only where the real Gappa does, and fails whenever it says `Error:`."""

import random
import re
import subprocess
import unittest

from daemon import PATIENCE, ULPINE_GAPPA
from test_ulpine_gappa import run

PLAIN = "{ x in [0,1] -> x + 1 in ? }"
FALSE_HINT = "{ x in [0,1] -> x + 1 in [1,2] } x + 1 -> x + 2;"
ROOTS = "t = sqrt(x) * sqrt(x + 1) - sqrt(x * x + x); { x in [0,1] -> t <= 0 }"
# What rests on an assumption, or means something else to Gappa, is told in any case.
ALWAYS_TOLD = re.compile("the result assumes|this sign applies")


def random_script(draw):
    """Small, with few names and numbers, so that terms often meet again in another spelling."""
    names = ["x", "x", "x", "y", "y", "free"]

    def term(depth=2):
        if not depth or draw.random() < 0.3:
            return draw.choice([*names, "0.5", "1b-1", "2", "2.0"])
        return draw.choice(["({} + {})", "({} - {})", "({} * {})", "({} / 4)", "(-{} * {})", "|{}|",
                            "(-{})", "int<ne>({})"]).format(term(depth - 1), term(depth - 1))

    def respell(text):
        return draw.choice([text, text, text.replace("0.5", "1b-1"), text.replace("2.0", "1b1"),
                            re.sub(r"\(-(\w+) \*", r"((-\1) *", text)])

    a, b = term(), term()
    definitions = ""
    for name in ["fret", "t"][:draw.randrange(3)]:
        definitions += f"{name} = {respell(a)} + 1;\n"
        names.append(name)
    hypothesis = draw.choice(["", "", f" /\\ |{a} - {b}| <= 64", " /\\ x >= 2",
                              " /\\ @FIX(free,0)"])
    goal = draw.choice([f"{term()} in ?", f"{term()} in ?", f"|{term()}| <= 1000",
                        "x in ? /\\ free - free in ?", "x in [0,1] \\/ free >= 0"])
    hints = [f"{a} -> {respell(a)} + 0;", f"{a} -> {b};", f"{respell(a)} ~ {respell(b)};", "$ x;",
             f"int<ne>({a}) ~ {respell(a)};", f"{a} -> {a} + free - free;", f"{a} $ y in 2;",
             f"{a} / (x - x) -> 1;", "|x / 0| -> |x / 0| + 0;", f"{a} * y / y -> {a} {{ y <> 0 }};"]
    option = draw.choice(["", "", "#@ -Wno-hint-difference\n", "#@ -Wno-unbound-variable\n"])
    return (f"{option}{definitions}{{ x in [0,1] /\\ y in [1,2]{hypothesis} -> {goal} }}\n"
            + "\n".join(draw.sample(hints, draw.randrange(3))))


def warnings(errors):
    return re.findall(r"^Warning: (.*)", errors, re.MULTILINE)


def first_line_of_gappa(script):
    """On some false hints it warns, and then never ends."""
    with subprocess.Popen(["timeout", str(PATIENCE), "gappa"], stdin=subprocess.PIPE,
                          stderr=subprocess.PIPE, text=True) as gappa:
        gappa.stdin.write(script)
        gappa.stdin.close()
        line = gappa.stderr.readline()
        gappa.terminate()
    return line


class Warnings(unittest.TestCase):
    def test_it_is_silent_where_gappa_is(self):
        for script in [
                "{ x in [1,2] -> x * x - 1 in ? } x * x - 1 -> (x - 1) * (x + 1);",
                "{ x in [0,1] -> y - y in [0,0] }",
                "{ x in [0,1] -> x in ? } x ~ y;",
                "{ x in [0,1] /\\ x in [2,3] -> x in [5,6] }",
                "{ x in [0,1] /\\ x in [2,3] -> x in ? }",
                "{ x in [0,1] -> 1 / x in ? \\/ x in ? }",
                "err = 1; { erx in [0,1] -> err in ? }",
                "a = x + 0.5; b = x + 1b-1;" + PLAIN,
                "a = -x * x; b = (-x) * x;" + PLAIN,
                "a = x * +x * x; b = x * x * x;" + PLAIN,
                PLAIN + "int<ne>(x + 0.5) ~ x + 1b-1;",
                PLAIN + "|x / (x - x)| -> |x / (x - x)| + 0;"]:
            with self.subTest(script=script):
                for program in ["gappa", ULPINE_GAPPA]:
                    status, _, errors = run(program, script)
                    self.assertEqual(status, 0)
                    self.assertRegex(errors, r"\A(Results:\n(  .*\n)+)?\Z")

    def test_it_warns_where_gappa_does_unless_told_not_to(self):
        for script, words, switch in [
                ("z = y + 1;" + PLAIN, "unbound", "unbound-variable"),
                ("{ int<ne>(y) - y in ? }", "unbound", "unbound-variable"),
                (FALSE_HINT, "differ at x = ", "hint-difference"),
                (ROOTS + "t $ x;", "bisection", "dichotomy-failure"),
                (PLAIN + "x / (x - x) -> 1;", "always zero", "null-denominator"),
                ("a = x + 0.5; b = x + 0.5;" + PLAIN, "renames", None),
                (PLAIN + "int<ne>(x) ~ x;", "already pairs", None)]:
            with self.subTest(script=script):
                self.assertRegex(run("gappa", script)[2], r"\A(Warning|Error): ")
                self.assertRegex(run(ULPINE_GAPPA, script)[2], rf"\AWarning: .*{words}")
                if switch:
                    self.assertFalse(warnings(run(ULPINE_GAPPA, script, f"-Wno-{switch}")[2]))
                    self.assertFalse(warnings(run(ULPINE_GAPPA, f"#@ -Wno-{switch}\n{script}")[2]))

    def test_a_false_hint_is_no_error(self):
        status, _, errors = run(ULPINE_GAPPA, FALSE_HINT)
        self.assertEqual((status, "Error" in errors), (0, False))

    def test_another_meaning_is_always_told(self):
        errors = run(ULPINE_GAPPA, "{ x in [1,2] -> 1 / -x * x in ? }")[2]
        self.assertRegex(errors, r"\AWarning: this sign applies")

    def test_the_reason_for_a_failure_follows_gappas_lines(self):
        script = "{ x in [0,1] -> x in ? /\\ 1 / x in ? }"
        self.assertRegex(run(ULPINE_GAPPA, script)[2],
                         rf"\A{re.escape(run('gappa', script)[2])}Note: the divisor 'x' may")

    def test_only_a_bisection_with_an_aim_is_said_to_fail(self):
        for hint in ["$ x;", "t $ x in 4;"]:
            for program in ["gappa", ULPINE_GAPPA]:
                self.assertRegex(run(program, ROOTS + hint)[2], r"\AError: some properties")

    def test_random_scripts(self):
        draw, warned = random.Random(1), 0
        for script in [random_script(draw) for _ in range(300)]:
            with self.subTest(script=script):
                status, _, errors = run(ULPINE_GAPPA, script, "--effort=quick")
                self.assertEqual(status, "Error: " in errors, errors)
                if not all(map(ALWAYS_TOLD.match, warnings(errors))):
                    warned += 1
                    self.assertRegex(first_line_of_gappa(script), "^Warning: |^Error: zero", errors)
        self.assertTrue(50 < warned < 250, warned)


if __name__ == "__main__":
    unittest.main()
