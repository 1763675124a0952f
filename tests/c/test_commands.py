"""`ulpine prove`, `translate` and `batch` on C."""

import json
import struct
import unittest

import mpmath

from command import result_of, ulpine
from daemon import ROOT, DaemonTest
from sources import SourceTest

SINE = (ROOT / "docs/examples/sine.c").read_text()
SEVERAL = """#include "twice.h"
const char *text = "/* ulpine: not this */";
/* ulpine:
 * y = 2 * x;
 * { x in [1, 2] -> result = y } # exactly
 */
/* Another comment; with braces {}. */
double good(double x) { return twice(x); }
double silent(double x) { return x; }
/* ulpine: { x >= 1 -> result >= 2 } */
static double large(double x) { return twice(x); }
/* ulpine: { result in ? } */
double odd(long double x) { return x; }
"""
TWICE = "#define TWO 2\nstatic inline double twice(double v) { return /* so */ TWO * v; }\n"


def single(value):
    return struct.unpack("f", struct.pack("f", value))[0]


class Prove(SourceTest):
    def test_annotations_are_proved_in_turn(self):
        self.write("f.c", SEVERAL)
        self.write("twice.h", TWICE)
        good, large, odd = self.results("prove", "f.c")
        self.assertEqual([(result["name"], result["status"]) for result in (good, large, odd)],
                         [("good", "proved"), ("large", "refuted"), ("odd", "error")])
        self.assertEqual([self.excerpt(goal) for goal in good["goals"]], ["result = y", "TWO * v"])
        self.assertEqual(large["goals"][1]["file"], "./twice.h")
        self.assertEqual(2 * float.fromhex(large["counterexample"]["x"]), float("inf"))
        self.assertEqual(len(self.results("prove", "f.c", "--function", "good")), 1)
        for name, words in ("silent", "nothing to prove"), ("absent", "no function 'absent'"):
            self.assert_refused(*self.results("prove", "f.c", "--function", name), words)
        self.assertIn("a certificate is of one", self.ulpine("prove", "f.c", "--coq", "a.v")[2])

    def test_an_annotation_belongs_to_a_definition(self):
        self.write("f.c", "/* ulpine: { result = 1 } */ int g(void);\nint f(void) { return 1; }")
        self.assert_refused(*self.results("prove", "f.c"), "before no definition")

    def test_a_spoilt_coefficient_is_refuted_where_the_code_errs(self):
        self.write("f.c", SINE.replace("0x1.11106ep-7f", "0x1.11206ep-7f"))
        result, = self.results("prove", "f.c")
        x = float.fromhex(result["counterexample"]["x"])
        z, tail = single(x * x), 0
        for coefficient in "-0x1.9db46p-13", "0x1.11206ep-7", "-0x1.555556p-3":
            tail = single(float.fromhex(coefficient) + single(z * tail))
        computed, true = single(x + single(single(x * z) * tail)), mpmath.sin(x)
        self.assertGreater(abs(computed - true) / 2.0 ** (mpmath.frexp(true)[1] - 24), 0.65)

    def test_shares_point_into_the_code(self):
        result = self.prove("float f(float x) {\n  float z = x * x;\n  return 100 + z;\n}",
                            "{ x in [1, 2] -> result - ideal in ? }", "--explain", "--safety")
        goal = result["goals"][0]
        self.assertEqual([(part["text"], self.excerpt(part)) for part in goal["contributions"]],
                         [("100 + z",) * 2, ("x * x",) * 2])
        self.assertRegex(goal["attained"]["at"]["x"], "^0x1")
        self.assertEqual(len(result["goals"]), 3)

    def test_pointers_and_structures_have_names(self):
        result = self.prove("""typedef struct { double hi; int e[2]; } S;
            S f(S s, const float *in_, double *out, int *count)
            { out[1] = s.hi; *out = in_[1]; ++*count; return (S){-s.hi, {s.e[1]}}; }""",
                            "{ count_in = 4 -> out = in__1 /\\ out_1 = s_hi /\\ count = 5"
                            " /\\ result_hi = -s_hi /\\ result_e_0 = s_e_1 /\\ result_e_1 = 0 }")
        self.assertEqual(result["status"], "proved")

    def test_a_sole_parameter_is_also_x(self):
        result = self.prove("double f(double y) { return -y; }", "{ x = 1 -> result = -1 }")
        self.assertEqual(result["status"], "proved")

    def test_ideal_takes_its_own_branches(self):
        result = self.prove("int f(float x) { return 1 + x > 1; }",
                            "{ x in [1b-40, 1b-30] -> result = 0 /\\ ideal = 1 }")
        self.assertEqual(result["status"], "proved")

    def test_a_stated_accuracy_is_an_assumption(self):
        text = "#include <math.h>\nfloat f(float x) { return logf(x); }"
        formula = "@accuracy(logf, 2); { x in [%s, 4] -> |result - log(x)| <= %s }"
        result = self.prove(text, formula % (3, "1b-21"))
        self.assertEqual((result["status"], result["goals"][0]["status"]), ("conditional",) * 2)
        self.assertEqual([item["text"] for item in result["assumptions"]], ["logf is within 2 ulp"])
        self.assertEqual(self.ulpine("prove", "f.c", "--assume-hints", "--formula",
                                     formula % (3, "1b-21"))[0], 0)
        self.assertIn(self.prove(text, formula % (3, "1b-23"))["status"], ("refuted", "unknown"))
        outside = self.prove(text, formula % (0, 1), "--timeout", "5")
        self.assertNotIn(outside["goals"][1]["status"], ("proved", "conditional"))

    def test_reserved_names_are_read_with_a_warning(self):
        self.write("inner.c", "double __inner(double x) { return x + 1; }")
        self.write("user.c", "double __inner(double); double g(void) { return __inner(0); }")
        text = """double __ieee754_sqrt(double), __inner(double);
            double f(double x) { return __inner(__ieee754_sqrt(x)); }"""
        result = self.prove(text, "{ x = 4 -> result = 3 }")
        self.assertEqual(result["status"], "proved")
        self.assertEqual([item["message"].split("is read ")[1] for item in result["diagnostics"]],
                         ["as IEEE 754's sqrt", "from inner.c"])
        self.write("rival.c", "double __inner(double x) { return x; }")
        self.assert_refused(self.prove(text, "{ x = 4 -> result = 3 }"), "none of the files")

    def test_usage(self):
        self.write("f.c", SINE)
        self.write("a.g", "{ 1 <= 2 }")
        for words, message in [(["f.c", "a.g"], "one script, or C files"),
                               (["a.g", "--formula", "{}"], "are for C"),
                               (["a.c", "f.c", "--coq", "f.c"], "would be written over"),
                               (["absent.c"], "cannot read")]:
            status, _, errors = self.ulpine("prove", *words)
            self.assertEqual(status, 2)
            self.assertIn(message, errors)
        self.assertEqual(self.ulpine("prove", "--", "a.g")[0], 0)


class Others(SourceTest):
    def test_the_translation_proves_the_same(self):
        formula = "{ |x| <= 0.5 -> ulps(binary32, result, sin(x)) in ? }"
        direct = self.prove(SINE.replace("small_sine", "f"), formula)
        status, script, errors = self.ulpine("translate", "f.c", "--formula", formula)
        self.assertEqual((status, errors), (0, ""))
        piped = result_of(script)
        self.assertEqual((piped["status"], piped["diagnostics"]), ("proved", []))
        self.assertEqual([goal["upper"] for goal in direct["goals"]],
                         [goal["upper"] for goal in piped["goals"]])

    def test_the_cache_follows_the_code(self):
        self.write("f.c", SINE)
        first, = self.results("prove", "f.c", "--cache", "cache")
        self.write("f.c", "\n" + SINE)
        second, = self.results("prove", "f.c", "--cache", "cache")
        self.assertTrue(second["stats"]["cached"])
        self.assertEqual([self.excerpt(goal) for goal in second["goals"][1:3]], ["x * x", "x * z"])
        self.assertEqual(first["goals"][0]["upper"], second["goals"][0]["upper"])

    def test_a_batch_takes_the_annotated_files_of_a_folder(self):
        self.write("code/f.c", SEVERAL)
        self.write("code/twice.h", TWICE)
        self.write("code/broken.c", "not C")
        self.write("code/sine.c", SINE)
        results = self.results("batch", "code", "--safety")
        self.assertEqual([(result["file"], result["name"], result["status"]) for result in results],
                         [("code/f.c", "good", "proved"), ("code/f.c", "large", "refuted"),
                          ("code/f.c", "odd", "error"), ("code/sine.c", "small_sine", "proved")])
        self.assertEqual(len(results[0]["goals"]), 2)
        output = self.ulpine("batch", "code", "--annotations", "github")[1]
        self.assertIn("::error file=code/twice.h,line=2,", output)


class Server(DaemonTest):
    def test_it_gives_the_same_result(self):
        words = "prove", "--json", ROOT / "docs/examples/sine.c"
        alone = json.loads(ulpine(*words)[1])
        self.start()
        served = json.loads(ulpine(*words, "--server", f"unix:{self.daemon.path}")[1])
        self.assertEqual((served["status"], served["goals"]), ("proved", alone["goals"]))


if __name__ == "__main__":
    unittest.main()
