"""What is not understood is refused at its place, and what is undefined fails a goal."""

import json
import unittest

from sources import SourceTest

FORMULA = "{ x in [1, 2] /\\ n in [0, 40] -> result in ? }"
HEAD = "#include <math.h>\n#include <string.h>\n"
PLAIN = "double f(double x, int n) { return x * x + n; }"

# What comes before the function, its body, words of the message, and the place.
REFUSED = [
    ("", "long double y = x; return y;", "long double", "x"),
    ("", "return x * 2.0L;", "long double", "x * 2.0L"),
    ("", "double y; if (x > 1.5) y = 1; return y;", "'y' is read before", "y"),
    ("", "return exp(x);", "@accuracy(exp, 1)", "exp(x)"),
    ("double g(double);", "return g(x);", "none of the files", "g(x)"),
    ("double __fast_sqrt(double);", "return __fast_sqrt(x);", "none of", "__fast_sqrt(x)"),
    ("extern const double t[2];", "return t[1];", "none of the files", "t[1]"),
    ("double g = 1;", "return g;", "other code may change", "g"),
    ("static double g = 1; void set(void) { g++; }", "return g;", "other code may change", "g"),
    ("static double t[2]; double *leak(void) { return t; }", "return t[0];", "other code", "t[0]"),
    ("static struct { int a[1]; } s; int *leak(void) { return s.a; }", "return *s.a;", "other code",
     "*s.a"),
    ("", "static int calls; return calls++;", "other code may change", "calls"),
    ("static const int c = 1;", "*(int *)&c = 2; return c;", "constant", "*(int *)&c = 2"),
    ("", "double (*g)(double) = fabs; return g(x);", "pointers to functions", "fabs"),
    ("", '__asm__("nop"); return x;', "assembly", '__asm__("nop")'),
    ("", '__asm__("" : "=m"(x)); return x;', "assembly", '__asm__("" : "=m"(x))'),
    ("", "double v[n + 1]; return x;", "is not read", "double v[n + 1]"),
    ("", 'return "ab"[n & 1];', "strings", '"ab"'),
    ("", "return x + INFINITY;", "infinity", "x + INFINITY"),
    ("", "if (n) return x;", "without returning", None),
    ("int g(int *p) { return ++*p; }", "return g(&n) + n;", "order", "g(&n) + n"),
    ("double *g(double y) { return &y; }", "return *g(x);", "has returned", "*g(x)"),
    ("", "return (long)&x;", "conversion", "(long)&x"),
    ("", "double v[2] = {1, [0] = 2}; return v[0];", "initializer", "2"),
    ("", "switch (n) { case 1 ... 3: return 1; } return 0;", "ranges of cases", "1"),
    ("", "return signbit(-x);", "which nonzero value", "signbit(-x)"),
    ("", "return copysign(1, fmin(x - x, -0.0));", "sign of a zero", None),
    ("", "return f(x, n);", "nested more than", "f(x, n)"),
    ("", "for (;;) {}", "statements are executed", None),
    ("", "return x +;", "expected expression", None),
    ('#include "absent.h"\n', "return x;", "file not found", None),
    ("#pragma STDC FP_CONTRACT ON\n", "return x;", "pragma", "#pragma STDC FP_CONTRACT ON"),
    ('__attribute__((optimize("fast-math")))', "return x;", "attribute", None),
    ('__attribute__((target("fma")))', "return x;", "attribute", None),
]

# The body, the kind of goal, and its text.
UNSAFE = [
    ("double unused = x * 1e308; return 0;", "overflow", "'x * 1e308' does not overflow double"),
    ("return (float)(x * 2e38);", "overflow", "'(float)(x * 2e38)' does not overflow float"),
    ("return n > 9 ? 1e300 * 1e300 : 0;", "overflow", "'1e300 * 1e300' does not overflow double"),
    ("return 1 / (x - 1);", "domain", "'1 / (x - 1)' does not divide by zero"),
    ("return sqrt(x - 1.5);", "domain", "'sqrt(x - 1.5)' is not the root of a negative number"),
    ("return n * 100000000;", "overflow", "'n * 100000000' does not overflow its signed type"),
    ("return n << 28;", "overflow", "'n << 28' does not overflow its signed type"),
    ("return (int)(x * 2e9);", "overflow", "'(int)(x * 2e9)' is in the range of its integer type"),
    ("return 7 % n;", "domain", "'7 % n' does not divide by zero"),
    ("return 1u >> n;", "domain", "'1u >> n' shifts by less than its width"),
    ("struct { int a[40], b; } s = {0}; return s.a[n];", "domain",
     "'s.a[n]' has its index in range"),
    ("double *p = &x; return p[n > 5];", "domain", "'p[n > 5]' stays within its object"),
    ("double *p = n ? &x : 0; return *p;", "domain", "'*p' does not use a null pointer"),
]


class Code(SourceTest):
    def test_each_is_refused_at_its_place(self):
        for before, body, words, place in REFUSED:
            with self.subTest(body=body, before=before):
                text = f"{HEAD}{before}\ndouble f(double x, int n) {{\n{body}\n}}\n"
                self.assert_refused(self.prove(text, FORMULA), words, place)

    def test_each_fault_refutes_a_goal(self):
        for body, kind, text in UNSAFE:
            with self.subTest(body=body):
                result = self.prove(f"{HEAD}double f(double x, int n) {{ {body} }}", FORMULA)
                self.assertEqual(result["status"], "refuted")
                goal = next(goal for goal in result["goals"] if goal["status"] == "refuted")
                self.assertEqual((goal["safety"], goal["text"]), (kind, text))
                self.assertEqual(self.excerpt(goal), text.split("'")[1])

    def test_what_the_hypotheses_rule_out_is_not_refused(self):
        text = "double g(void); double f(double x, double y) { return x > y ? g() : y; }"
        ranges = "x in [0, 1] /\\ y in [0, 1]"
        result = self.prove(text, f"{{ {ranges} /\\ (x <= y / 2 \\/ x = 0) -> result <= 1 }}")
        self.assertEqual(result["status"], "proved")
        self.assertEqual(result["goals"][1]["text"], "'g()' is not reached")
        self.assert_refused(self.prove(text, f"{{ {ranges} -> result <= 1 }}"),
                            "this is reached at x = 0x", "g()")

    def test_a_loop_needs_a_bound(self):
        text = "double f(double x, int n) { while (n--) x = -x; return x; }"
        result = self.prove(text, "{ n in [0, 100000] -> result in ? }")
        self.assert_refused(result, "keep this loop going", "n--")
        self.assertEqual(self.prove(text, "{ n in [0, 3] -> |result| = |x| }")["status"], "proved")

    def test_paths_that_cannot_be_merged_are_limited(self):
        text = """double f(unsigned n) { double v[2] = {0, 1}, *p = v;
            for (int i = 0; i < 13; i++) p = v + (n >> i & 1);
            return *p; }"""
        self.assert_refused(self.prove(text, "{ result in ? }"), "too many paths")

    def test_files_must_agree(self):
        self.write("g.c", "float g(float x) { return x; }")
        text = "double g(double); double f(double x, int n) { return g(x); }"
        self.assert_refused(self.prove(text, FORMULA, "g.c"), "types of the definition", "g(x)")
        self.write("g.c", PLAIN)
        self.assert_refused(self.prove(PLAIN, FORMULA, "g.c"), "also defined")


class Formulas(SourceTest):
    def test_each_mistake_is_named(self):
        for formula, words in [
                ("x in [0, 1] -> result in ?", "between braces"),
                ("x = 1; { result in ? }", "already defined"),
                ("{ result <= 1 -> x <= 1 }", "is an output"),
                ("t = result + 1; { t <= 1 -> x <= 1 }", "is an output"),
                ("@accuracy(exp, 0.1); { result in ? }", "at least 0.5"),
                ("@accuracy(gamma, 1); { result in ? }", "no elementary function")]:
            with self.subTest(formula=formula):
                self.assert_refused(self.prove(PLAIN, formula), words)
        self.assert_refused(self.prove("void f(void) {}", "{ result in ? }"), "returns 'void'")

    def test_a_syntax_error_is_shown_in_the_formula(self):
        self.write("f.c", PLAIN)
        status, _, errors = self.ulpine("prove", "f.c", "--formula", "{ x + * 1 in ? }")
        self.assertEqual(status, 2)
        self.assertRegex(errors, r"<formula>:1:7: error: .*\n  { x \+ \* 1 in \? }\n {8}\^")

    def test_without_roundings_a_computed_number_has_no_bits(self):
        text = "double f(double x) { x *= 3; return *(long *)&x; }"
        self.assert_refused(self.prove(text, "{ x in [1, 2] -> ideal in ? }"), "'ideal'")


class Flags(SourceTest):
    def test_those_that_change_the_arithmetic_are_refused(self):
        for flags, words in [
                *((flag, flag) for flag in (
                    "-ffast-math", "-Ofast", "-ffp-contract=fast", "-ffp-contract=on",
                    "-funsafe-math-optimizations", "-mfpmath=387", "-fexcess-precision=fast",
                    "-fsingle-precision-constant", "-Xclang", "@flags", "-I")),
                ("--target=x86_64-linux-gnu -mfma", "contract"),
                ("--target=aarch64-linux-gnu", "contract"),
                ("--target=i686-linux-gnu", "excess precision"),
                ("--target=powerpc64-linux-gnu -ffp-contract=off", "little-endian")]:
            with self.subTest(flags=flags):
                self.assert_refused(self.prove(PLAIN, FORMULA, "--", *flags.split()), words)

    def test_others_choose_the_machine(self):
        text = "int f(void) { return sizeof(long) + (char)200; }"
        for flags, value in [("--target=x86_64-linux-gnu -mfma -ffp-contract=off -O2 -Wall", -48),
                             ("--target=i686-linux-gnu -msse2 -mfpmath=sse", -52),
                             ("--target=aarch64-linux-gnu -ffp-contract=off", 208)]:
            with self.subTest(flags=flags):
                result = self.prove(text, f"{{ result = {value} }}", "--", *flags.split())
                self.assertEqual(result["status"], "proved")

    def test_they_come_from_the_compilation_database(self):
        self.write("include/own.h", "#define OWN 4")
        text = '#include "own.h"\nint f(void) { return OWN + GIVEN + ADDED; }'

        def proved_with(file, flags):
            self.write("build/compile_commands.json", json.dumps([{
                "directory": str(self.folder / "build"), "file": file,
                "command": f"cc -I../include -DGIVEN=2 {flags} -MD -MF f.d -o f.o -c {file}"}]))
            return self.prove(text, "{ result = 7 }", "--", "-DADDED=1")

        self.assertEqual(proved_with("../f.c", "-O2")["status"], "proved")
        self.assert_refused(proved_with("../f.c", "-ffast-math"), "of compile_commands.json")
        self.assert_refused(proved_with("../g.c", ""), "file not found")


if __name__ == "__main__":
    unittest.main()
