"""FPCore through `prove`, `translate`, `batch` and the server."""

import json
import unittest
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

from command import excerpt, result_of, results_of, ulpine
from daemon import DaemonTest, bounds, exact, without_stats

FILE = """;; Three functions
(FPCore square (x)
  :name "a square"
  :precision binary32
  :pre (<= 1 x 2)
  (* x x))

(FPCore (x) :name "special" (erf x))

(FPCore (x* y)
  :pre (and (<= 1 x* 2) (<= 3 y 4))
  (let ([sum (+ x* 0.1)])
    (/ sum ; the quotient
       y)))
"""
FPCORE = {"language": "fpcore"}


class Prove(DaemonTest):
    def test_each_function_has_a_result_with_its_name(self):
        results = results_of(FILE)
        self.assertEqual([(result["name"], result["status"]) for result in results],
                         [("a square", "proved"), ("special", "error"), ("#3", "proved")])
        self.assertEqual(bounds(results[0]["goals"][0]), (-Fraction(1, 2**23), Fraction(1, 2**23)))
        status, output, errors = ulpine("prove", text=FILE)
        self.assertEqual(status, 2)
        self.assertIn("<stdin>: a square: proved\n\n<stdin>: special: error\n", output)
        self.assertIn("<stdin>:8:30: error: 'erf'", errors)

    def test_a_function_is_chosen_by_name_identifier_or_number(self):
        for name in ["a square", "square", "#1"]:
            self.assertEqual(result_of(FILE, "--function", name)["name"], "a square")
        self.assertEqual(ulpine("prove", "--function", "square", text=FILE)[0], 0)
        self.assertIn("is a script", ulpine("prove", "--function", "f", text="{ 1 in ? }")[2])

    def test_places_and_names_are_those_of_the_fpcore(self):
        (goal,) = result_of(FILE, "--function", "#3", "--explain")["goals"]
        self.assertTrue(excerpt(FILE, goal).startswith("(let ([sum"))
        parts = {part["text"]: excerpt(FILE, part) for part in goal["contributions"]}
        self.assertEqual(parts, {"0.1": "0.1", "(+ x* 0.1)": "(+ x* 0.1)",
                                 "(/ sum y)": "(/ sum ; the quotient\n       y)"})
        self.assertEqual(set(goal["attained"]["at"]), {"x*", "y"})

    def test_a_counterexample_is_of_numbers_of_the_format(self):
        source = "(FPCore ((v 2)) :precision binary16 :pre (< 0.1 (ref v 1) 300.1)\n" \
                 "  (* (ref v 1) (ref v 1)))"
        result = result_of(source, "--safety")
        self.assertEqual(result["status"], "refuted")
        self.assertEqual(excerpt(source, result["goals"][1]), "(* (ref v 1) (ref v 1))")
        value = exact(result["counterexample"]["v[1]"])
        self.assertTrue(255 < value <= 300 and (4 * value).denominator == 1, value)

    def test_an_open_goal_has_its_cause(self):
        for source, cause in [("(FPCore (x*) (* x* 3))", "'x*' is unbounded"),
                              ("(FPCore (x) :pre (<= 0 x 2) (/ 3 (- x 1)))", "divisor '(- x 1)")]:
            self.assertIn(cause, result_of(source)["goals"][0]["obstacle"])

    def test_a_spec_has_a_second_goal_or_a_warning(self):
        source = "(FPCore (x) :pre (<= 0 x 1) :spec (%s x 1) (+ x 2))"
        self.assertEqual([(goal["text"], round(goal["approx"][1], 9))
                          for goal in result_of(source % "+")["goals"]],
                         [("result - ideal", 0), ("result - spec", 1)])
        result = result_of(source % "beta")
        self.assertEqual((result["status"], result["diagnostics"][0]["code"]),
                         ("proved", "ignored-spec"))

    def test_files_as_editors_save_them(self):
        expected = bounds(result_of(FILE, "--function", "#3")["goals"][0])
        for data in [FILE.replace("\n", "\r\n").encode("utf-16"), FILE.replace("\n", "\r").encode(),
                     FILE.replace("Three", "Trois\xe9").encode("latin-1"),
                     FILE.replace("  ", "\xa0\t").encode("utf-8-sig")]:
            self.assertEqual(bounds(result_of(data, "--function", "#3")["goals"][0]), expected)

    def test_the_translation_has_the_same_bound(self):
        status, script, _ = ulpine("translate", "--function", "#3", text=FILE)
        self.assertEqual(status, 0)
        self.assertEqual(bounds(result_of(script)["goals"][0]),
                         bounds(result_of(FILE, "--function", "#3")["goals"][0]))
        self.assertEqual(ulpine("translate", text=script), (0, script, ""))
        status, scripts, _ = ulpine("translate", text=FILE)
        self.assertEqual((status, scripts.count("in ?")), (2, 2))

    def test_a_certificate_is_of_one_function(self):
        path = Path(self.folder()) / "out.v"
        self.assertIn("--function", ulpine("prove", "--coq", path, text=FILE)[2])
        self.assertEqual(ulpine("prove", "--coq", path, "--function", "square", text=FILE)[0], 0)
        self.assertIn("ideal", path.read_text())


class Batch(DaemonTest):
    def test_both_kinds_of_file(self):
        folder = Path(self.folder())
        (folder / "a.fpcore").write_text(FILE)
        (folder / "b.g").write_text("{ x in [1,2] -> 1 / x in ? }")
        (folder / "c.fpcore").write_text("; nothing")
        status, output, _ = ulpine("batch", ".", "--json", "--safety", "--junit", "report.xml",
                                   "--certificates", "out", cwd=folder)
        results = [json.loads(line) for line in output.splitlines()]
        self.assertEqual(status, 2)
        self.assertEqual([(r["file"], r.get("name"), r["status"]) for r in results], [
            ("./a.fpcore", "a square", "proved"), ("./a.fpcore", "special", "error"),
            ("./a.fpcore", "#3", "proved"), ("./b.g", None, "proved"),
            ("./c.fpcore", None, "error")])
        self.assertEqual(results[3]["goals"][1]["safety"], "domain")
        self.assertEqual(sorted(path.name for path in (folder / "out").iterdir()),
                         ["a__3.v", "a_a_square.v", "b.v"])
        cases = ElementTree.parse(folder / "report.xml").iter("testcase")
        self.assertEqual(next(cases).get("name"), "./a.fpcore: a square")
        self.assertIn("./a.fpcore: special: error",
                      ulpine("batch", ".", "--shard", "2/5", cwd=folder)[1])


class Server(DaemonTest):
    def test_the_answers_are_those_of_the_command(self):
        self.start()
        served = results_of(FILE, "--explain", "--server", f"unix:{self.daemon.path}")
        self.assertEqual(*([without_stats(result) for result in results]
                           for results in (served, results_of(FILE, "--explain"))))

    def test_the_cache_tells_languages_functions_and_safety_apart(self):
        client = self.start()

        def prove(source, **options):
            return client.call("prove", source=source, options=options)

        script = "{ x in [1,2] -> 1 / x in ? }"
        self.assertEqual(len(prove(script)["goals"]), 1)
        self.assertEqual(len(prove(script, safety=True)["goals"]), 2)
        self.assertEqual(prove(script, **FPCORE)["status"], "error")
        for _ in range(2):
            results = [prove(FILE, function=name, **FPCORE) for name in ["#1", "#3"]]
            self.assertEqual([result["name"] for result in results], ["a square", "#3"])
        self.assertTrue(results[1]["stats"]["cached"])
        # These have the same tokens as scripts.
        pair = ["(FPCore () ; x\n 0.1 ;\n)", "(FPCore () ;\n x 0.1 ;\n)"]
        self.assertEqual([prove(source, **FPCORE)["status"] for source in pair],
                         ["proved", "error"])

    def test_a_session_takes_goals_and_edits(self):
        client = self.start()
        session = client.open(FILE, options={"function": "square", **FPCORE})
        self.assertEqual(bounds(client.call("bound/query", session=session, expression="result")),
                         (1, 4))
        refused = client.call("session/prove", session=session, options={"function": "special"})
        self.assertEqual(refused["status"], "error")
        self.assertEqual(client.call("goal/add", session=session, text="ideal >= x")["status"],
                         "proved")
        client.call("session/update", session=session, source=FILE.replace("1 x 2", "1 x 3"))
        result = client.call("session/prove", session=session, options={"stream": True})
        self.assertEqual(bounds(result["goals"][0])[1], Fraction(1, 2**21))
        self.assertEqual(excerpt(FILE, client.streamed("bound")[0]), "(* x x)")

    def test_wrong_options_are_refused(self):
        client = self.start()
        client.checks = False
        for options in [{"language": "c"}, {"function": "f"}, {"function": "f" * 256, **FPCORE}]:
            self.assertEqual(client.error("prove", source=FILE, options=options)["code"], -32602)
        session = client.open("{ 1 in ? }")
        self.assertIn("language", client.error("session/prove", session=session,
                                               options=FPCORE)["message"])
        result = client.call("prove", source=FILE, options=FPCORE)
        self.assertIn("choose one", result["diagnostics"][0]["message"])


if __name__ == "__main__":
    unittest.main()
