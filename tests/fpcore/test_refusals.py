"""What is malformed or cannot be expressed is refused by name and place, and soon."""

import time
import unittest

from command import excerpt, result_of, results_of, ulpine
from daemon import SANITIZED

# The body of (FPCore (x) ...), the code, a part of the message, and what it points at.
BODIES = [
    ("(erf x)", "unsupported", "'erf'", "erf"),
    ("(+ x NAN)", "unsupported", "'NAN'", "NAN"),
    ("(+ x INFINITY)", "unsupported", "'INFINITY'", "INFINITY"),
    ("(if (< (* x x) INFINITY) 1 2)", "unsupported", "'INFINITY'", "INFINITY"),
    ("(if (isinf (* x x)) 1 2)", "unsupported", "'isinf'", "isinf"),
    ("(sine x)", "unsupported", "'sine'", "sine"),
    ("(%pi)", "unsupported", "'%pi'", "%pi"),
    (":precision posit16 x", "unsupported", "'posit16'", "posit16"),
    ("(! :precision (posit 1 16) x)", "unsupported", "'posit'", "(posit 1 16)"),
    (":round up x", "unsupported", "toPositive", "up"),
    ("(! :precision integer (/ x 2))", "unsupported", "'integer'", "(/ x 2)"),
    ("(while (< i x) ([i 0 (+ i 1)]) i)", "unsupported", "must be fixed", "(< i x)"),
    ("(while* TRUE ([i 0 (+ i 1)]) i)", "unsupported", "never ends", "TRUE"),
    ("(for ([i x]) ([s 0 i]) s)", "unsupported", "must be fixed", "x"),
    (":precision bfloat16 (for ([i 512]) ([s 0 i]) s)", "unsupported", "257", "(i 512)"),
    ("(ref (array 1 2) 2)", "limit", "from 0 to 1", "2"),
    ("(array)", "unsupported", "no number", "(array)"),
    ("1e9999999", "limit", "exponent", "1e9999999"),
    ("(digits 1 99999999 10)", "limit", "exponent", "99999999"),
    ("(+ x y)", "syntax", "'y'", "y"),
    ("(let ([a 1] [b a]) b)", "syntax", "'a'", "a"),
    ("(+ x 1 2)", "syntax", "takes 2 operands, not 3", "(+ x 1 2)"),
    ("(hypot x)", "syntax", "takes 2 operands, not 1", "(hypot x)"),
    ("(hypot x TRUE)", "syntax", "expected a number", "TRUE"),
    ("(< x 1)", "syntax", "this is a boolean", "(< x 1)"),
    (":pre x x", "syntax", "expected a boolean", "x"),
    ("(if (< x 1) 1)", "syntax", "(if CONDITION THEN ELSE)", "(if (< x 1) 1)"),
    ("(if (< x 1) 1 TRUE)", "syntax", "branches", "(if (< x 1) 1 TRUE)"),
    ("(array 1 (array 2))", "syntax", "elements", "(array 1 (array 2))"),
    ("(let (a 1) a)", "syntax", "[NAME VALUE]", "a"),
    ("(let ([a 1] [a 2]) a)", "redefinition", "twice", "a"),
    ("(* x 1,5)", "syntax", "'1,5'", "1,5"),
    ("(* x 1/0)", "syntax", "'1/0'", "1/0"),
    ("(x + 1) x", "syntax", "one body", "x"),
    (":pre (< 0 x 1)", "syntax", "no body", "FPCore"),
    ("(+ x 1", "syntax", "never closed", "("),
    ("(let ([a 1)) a)", "syntax", "expected ']'", ")"),
    (':name "f x', "syntax", "string", '"'),
]
GOOD = "(FPCore (x) :pre (<= 1 x 2) (* x x))\n"


class Refusals(unittest.TestCase):
    def test_each_names_its_cause_and_place_and_stops_no_other(self):
        source = "".join(f"(FPCore (x) {row[0]})\n{GOOD}" for row in BODIES)
        results = results_of(source)
        self.assertEqual([result["status"] for result in results],
                         ["error", "proved"] * len(BODIES))
        for line, (body, code, message, place) in enumerate(BODIES):
            with self.subTest(body):
                (diagnostic,) = results[2 * line]["diagnostics"]
                self.assertEqual(diagnostic["code"], code)
                self.assertIn(message, diagnostic["message"])
                self.assertEqual(diagnostic["range"]["start"]["line"], 2 * line)
                self.assertEqual(excerpt(source, diagnostic).replace("[", "(").replace("]", ")"),
                                 place)

    def test_whole_files(self):
        for source, words, message in [
                ("(FPCore f (x) (f x))", [], "only call those before it"),
                ("(FPCore (x x) x)", [], "already an argument"),
                ("(FPCore ((v n)) 1)", [], "the size 'n'"),
                ("(FPCore x)", [], "list of its arguments"),
                ("(FPCore g ((v 2)) 1) (FPCore f (x) (g (array x)))", ["f"], "has size 1"),
                ("(FPCore g (x)) (FPCore f (x) (g x))", ["f"], "'g' is malformed"),
                ('(FPCore sine () 1) (FPCore () :name "cos" 1)', ["sin"], "nearest is 'sine'"),
                ('(FPCore f () 1) (FPCore () :name "f" 1)', ["f"], "'#1' or '#2'"),
                (GOOD + "oops", ["#2"], "expected (FPCore"),
                (GOOD * 10001, [], "limit of 10000")]:
            with self.subTest(source[:60]):
                status, _, errors = ulpine("prove", *(f"--function={w}" for w in words),
                                           text=source)
                self.assertEqual(status, 2)
                self.assertIn(message, errors)

    def test_safety_refuses_a_format_whose_overflow_it_cannot_state(self):
        source = "(FPCore (x) :precision (float 4 9) :pre (< 0 x 200) (* x x))"
        self.assertEqual(result_of(source)["status"], "proved")
        self.assertEqual(result_of(source, "--safety")["diagnostics"][0]["code"], "unsupported")

    def test_huge_programs_are_refused_within_seconds_and_2_gib(self):
        doubling = "(FPCore f0 (x) (* x x))" + "".join(
            f"(FPCore f{i + 1} (x) (+ (f{i} x) (f{i} (+ x 1))))" for i in range(60))
        chain = "(FPCore f0 (x) x)" + "".join(
            f"(FPCore f{i + 1} (x) (f{i} x))" for i in range(3000))
        for source, name in [
                ("(FPCore f (x) (while (< i 1e9) ([i 0 (+ i 1)] [x x (* x 1.1)]) x))", "f"),
                ("(FPCore f (x) (while (< i 1e9) ([i 0 (+ i 1)]) x))", "f"),
                ("(FPCore f (x) :precision binary16 (while (< i 1e4) ([i 0 (+ i 1)]) x))", "f"),
                ("(FPCore f (x) (for ([i 1000000000]) ([x x (* x x)]) x))", "f"),
                ("(FPCore f (x) (for ([i 1000] [j 1000] [k 1000]) () x))", "f"),
                ("(FPCore f (x) (tensor ([i 1000] [j 1000] [k 1000]) x))", "f"),
                ("(FPCore f ((v 100000 100000)) 1)", "f"),
                ("(FPCore f (x) (for ([i 30]) ([v x (array v v)]) v))", "f"),
                ("(FPCore f (x) (for ([i 99]) ([p (< x 1) (or (and p (< x i)) (not p))]) "
                 "(if p 1 2)))", "f"),
                ("(FPCore f (x) " + "(- " * 10**6 + "x" + ")" * 10**6 + ")", "f"),
                (doubling, "f60"), (chain, "f3000")]:
            with self.subTest(source[:70]):
                start = time.monotonic()
                result = result_of(source, "--function", name,
                                   launcher=() if SANITIZED else ("prlimit", f"--as={2 << 30}"))
                self.assertEqual([d["code"] for d in result["diagnostics"]], ["limit"])
                self.assertLess(time.monotonic() - start, 100 if SANITIZED else 10)

    def test_the_deepest_nesting_and_a_long_loop_are_proved(self):
        for body in ["(let ([x (- x)]) " * 1990 + "x" + ")" * 1990,
                     "(for ([i 5000]) ([s 0 (+ s x)]) s)"]:
            self.assertEqual(result_of(f"(FPCore (x) :pre (<= 1 x 2) {body})")["status"], "proved")


if __name__ == "__main__":
    unittest.main()
