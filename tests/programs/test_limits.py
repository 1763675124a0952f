"""Past each limit, a script is refused by name. Below it, a huge one is ordinary input.

Each run has little memory, little stack and a generous guard against hangs."""

import json
import os
import subprocess
import unittest

from daemon import PATIENCE, SANITIZED, SMALL, ULPINE, ULPINE_GAPPA, DaemonTest, bounds

ENVIRONMENT = {key: value for key, value in os.environ.items() if not key.startswith("ULPINE")}


def confined(*command, script, mib=1024, stdout=subprocess.PIPE):
    limits = ["--stack=1048576"] + ([] if SANITIZED else [f"--as={mib << 20}"])
    done = subprocess.run(["prlimit", *limits, *command], input=script, text=True, env=ENVIRONMENT,
                          stdout=stdout, stderr=subprocess.PIPE, timeout=PATIENCE)
    assert "Sanitizer" not in done.stderr and "runtime error" not in done.stderr, done.stderr[:4000]
    return done


def prove(script, *words, **options):
    done = confined(ULPINE, "prove", "--json", *words, script=script, **options)
    assert done.returncode in (0, 1, 2), done.stderr[-1000:]
    return json.loads(done.stdout)


def each(pattern, count, separator=""):
    return separator.join(pattern.format(i=i, j=i + 1) for i in range(count))


def ask(term):
    return "{ x in [0,1] -> " + term + " in ? }"


def nested(depth):
    return ask("(" * depth + "x" + ")" * depth)


SQUARES = "a0 = x * x;" + each("a{j} = a{i} * a{i};\n", 9999)


class Past(unittest.TestCase):
    def test_each_limit_is_named(self):
        for script, limit in [("#" * (16 << 20) + "\n" + SMALL, "16 MiB"),
                              (nested(10001), "10000"), (ask("|" * 10**6 + "x"), "10000"),
                              (ask("1b1048577"), "1048576"), (ask("1e-1048577"), "1048576"),
                              (ask("1" * ((1 << 20) + 1)), "1048576"),
                              (ask(each("{j}b1048576", 600, "+")), "64 MiB"),
                              (ask("a" * 1025), "1024"), (ask("float<65537,ne>(x)"), "65536"),
                              ("#@ -Eprecision=65537\n" + SMALL, "65536")]:
            with self.subTest(script=script[:40]):
                result = prove(script)
                self.assertEqual(result["status"], "error")
                self.assertIn(limit, result["diagnostics"][0]["message"])
                done = confined(ULPINE_GAPPA, script=script)
                self.assertEqual(done.returncode, 1)
                self.assertIn(limit, done.stderr)

    def test_endless_input_is_refused(self):
        self.assertIn("16 MiB", prove("", "/dev/zero")["diagnostics"][0]["message"])

    def test_the_timeout_ends_a_script_too_large_to_load(self):
        result = prove(ask("x+" * 8_000_000 + "x"), "--timeout", "0.01", mib=16384)
        self.assertEqual(result["status"], "timeout")

    def test_a_script_that_was_not_parsed_in_time_has_no_plot(self):
        done = confined(ULPINE, "prove", "--timeout", "0.01", "--plot", "/dev/full",
                        script=ask("x+" * 8_000_000 + "x"), mib=16384)
        self.assertEqual((done.returncode, done.stderr), (1, ""))

    if not SANITIZED:
        def test_running_out_of_memory_is_said(self):
            in_gmp = "{ x in [1,1b1048576] -> " + each("x * {j} in ?", 3000, " /\\ ") + " }"
            for script in ask("-" * 2_000_000 + "x"), in_gmp:
                result = prove(script, mib=100)
                self.assertEqual(result["status"], "unknown")
                self.assertIn("out of memory", result["diagnostics"][0]["message"])


class Below(DaemonTest):
    def assert_certified(self, script, expected):
        coq, hol = self.folder() / "a.v", self.folder() / "a.ml"
        result = prove(script, "--effort", "quick", "--coq", coq, "--hol-light", hol)
        self.assertEqual((result["status"], bounds(result["goals"][0])), ("proved", expected))
        self.assertIn("Qed.", coq.read_text()[-100:])
        self.assertIn('";;', hol.read_text()[-100:])

    def test_at_the_limits(self):
        self.assert_certified(nested(10000), (0, 1))
        self.assert_certified(ask("1b1048576 * x * 1b-1048576"), (0, 1))
        self.assert_certified("#@ -Eprecision=65536\n" + ask("x + 1"), (1, 2))
        self.assert_certified("a" * 1024 + " = x;" + ask("a" * 1024), (0, 1))
        self.assert_certified(ask("x").ljust(16 << 20, "#"), (0, 1))

    def test_a_flat_sum(self):
        self.assert_certified(ask("+".join("x" * 100000)), (0, 100000))

    def test_deep_terms(self):
        self.assert_certified(ask("-(" * 9999 + "x" + ")" * 9999), (-1, 0))

    def test_repeated_squares(self):
        self.assert_certified(SQUARES + ask("a9999"), (0, 1))

    def test_a_hint_whose_expansion_explodes(self):
        product = each("(x + y{i})", 40, " * ")
        hint = f"x -> x + 0 * ({product}) + ({product}) - ({each('(y{i} + x)', 40, ' * ')});"
        self.assert_certified(ask("x") + hint, (0, 1))

    def test_forty_disjunctions(self):
        cases = each("(x{i} in [0,1] \\/ x{i} in [2,3])", 40, " /\\ ")
        self.assert_certified(f"{{ {cases} -> {each('x{i}', 40, ' + ')} in ? }}", (0, 120))

    def test_many_operators(self):
        self.assert_certified(each("@r{i} = fixed<-{i},ne>;", 5000)
                              + ask(each("r{i}(x)", 5000, " + ")), (0, 5000))

    def test_many_warnings_on_one_line(self):
        script = ask("x") + each("x + {i} -> {i} + x;", 20000)
        done = confined(ULPINE, "prove", script=script)
        self.assertEqual(done.returncode, 0)
        self.assertIn(f":1:{script.rindex('x + 19999') + 1}: warning", done.stderr[-1000:])

    def test_a_closed_pipe_is_an_error(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for command, status in ([ULPINE, "prove"], 2), ([ULPINE_GAPPA, "-Bcoq"], 1):
            done = confined(*command, script=SMALL, stdout=writer)
            self.assertEqual(done.returncode, status)
            self.assertIn("cannot write to standard output", done.stderr)


if __name__ == "__main__":
    unittest.main()
