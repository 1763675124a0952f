"""The script of a C function computes what the compiled function does."""

import re
import unittest

import differential
import random_c
from sources import SourceTest

LIBRARY = """
#include <stdint.h>
#define BITS(v) ((union { double f; uint64_t i; }){v}).i
#define DOUBLE(v) ((union { uint64_t i; double f; }){v}).f
static const uint64_t powers[] = {0x3ff0000000000000, 0x3fef06fe0a31b715, 0x3feea09e667f3bcd,
                                  0x3feee89f995ad3ad};
static const double inverses[] = {1.33, 1.14, 1, 0.8}, logarithms[] = {-0.285, -0.131, 0, 0.223};
double raise(double x)
{
    if ((BITS(x) >> 52 & 0x7ff) - 0x3c9 >= 0x40)
        return 1 + x;
    double k = x * 4 + 0x1.8p52;
    uint64_t n = BITS(k);
    k -= 0x1.8p52;
    double r = x - k * 0.25, scale = DOUBLE(powers[n % 4] + (n << 50));
    return scale + scale * (r * (0.693 + r * 0.24));
}
double lower(double x)
{
    uint64_t shifted = BITS(x) - 0x3fe6000000000000;
    int i = (shifted >> 50) % 4, k = (int64_t)shifted >> 52;
    double m = DOUBLE(BITS(x) - (shifted & 0xfffULL << 52)), r = m * inverses[i] - 1;
    double head = DOUBLE(BITS(r) & -1ULL << 32);
    return k * 0.693 + logarithms[i] + (r - head * head / 2);
}
"""
RANGES = {"raise": "[-900, 900]", "lower": "[0x1p-1022, 0x1p1023]"}


class Random(unittest.TestCase):
    def test_functions_agree_with_the_compiler(self):
        counts = differential.compare_random(0, 120, points=60)
        self.assertGreater(counts["functions"], 108, counts)
        self.assertGreater(counts["equal"], 3 * counts["faulty"], counts)
        self.assertGreater(counts["equal"], 20 * counts["doubted"], counts)

    def test_five_hundred_use_every_phrase(self):
        used = set().union(*(random_c.function(seed)[2] for seed in range(500)))
        self.assertEqual({(kind, phrase) for kind, phrases in random_c.CHOICES.items()
                          for phrase in phrases} - used, set())


class Idioms(SourceTest):
    def script(self, name):
        self.write("library.c", LIBRARY)
        formula = f"{{ x in {RANGES[name]} -> result in ? }}"
        return self.ulpine("translate", "library.c", "--function", name, "--formula", formula)[1]

    def test_they_agree_with_the_compiler(self):
        self.write("library.c", LIBRARY)
        for name, ends in RANGES.items():
            row = {"function": name, "files": "library.c", "flags": "",
                   "formula": f"{{ x in {ends} -> binary64 }}"}
            counts = differential.compare_row(row, self.folder, [], points=1000)
            self.assertEqual(set(counts), {"equal"})
            self.assertGreater(counts["equal"], 1000)

    def test_a_table_of_powers_has_a_leaf_for_each_entry(self):
        script = self.script("raise")
        k, = re.findall(r"(\w+) = int<ne>\(", script)
        q, = re.findall(rf"(\w+) = int<dn>\({k} / 4\);", script)
        self.assertIn(f"0x1.6a09e667f3bcdp+0 * exp2({q});", script)
        self.assertEqual(script.count("if("), 4)
        self.assertNotIn("log2", script)

    def test_an_exponent_is_split_off_once(self):
        script = self.script("lower")
        k, = re.findall(r"(\w+) = int<dn>\(log2\(x / 0x1.6p-1\)\);", script)
        self.assertIn(f"m = x / exp2({k});", script)
        self.assertEqual(re.findall(r"if\((\w+) <=", script), ["m"] * 3)
        self.assertIn("float<21,-1042,zr>(r)", script)

    def test_a_loop_with_branches_is_merged(self):
        result = self.prove("""double f(const double v[16]) { double most = 0;
            for (int i = 0; i < 16; i++) if (v[i] > most) most = v[i];
            return most; }""", "{ v_3 in [1, 2] -> result in ? }", "--effort", "quick")
        self.assertNotEqual(result["status"], "error")
        script = self.ulpine("translate", "f.c", "--formula", "{ result in ? }")[1]
        self.assertEqual(script.count("if("), 16)

    def test_a_zero_input_has_either_sign(self):
        text = "#include <math.h>\ndouble f(double x) { return copysign(1, x); }"
        self.assertEqual(self.prove(text, "{ x >= 0 -> result = 1 }")["counterexample"],
                         {"x": "-0x0p+0"})
        self.assertEqual(self.prove(text, "{ x > 0 -> result = 1 }")["status"], "proved")


if __name__ == "__main__":
    unittest.main()
