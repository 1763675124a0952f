"""The C++ header writes the script of a template."""

import subprocess
import tempfile
import unittest
from pathlib import Path

from command import result_of
from daemon import ROOT

MIXED = r"""
#include <cstdio>
#include <iostream>
#include <ulpine.hpp>
template <class F, class D> D mixed(F x, D y)
{
    using std::abs, std::fma, std::sqrt;
    F narrow = x * 0.1 + y;
    for (F step = 0; step < 3; step += 1)
        narrow *= x - step / 3;
    if (narrow >= y || x == 2)
        return fma(y, y, D(-narrow)) / 7;
    return abs(y) < 1 ? D(sqrt(abs(narrow))) : 2 - y * std::numeric_limits<F>::epsilon();
}
int main()
{
    ulpine::Script script;
    auto x = script.input<float>("x");
    auto y = script.input<double>("y");
    script.define("r", [&] { return mixed(x, y); });
    std::cout << script.text("{ 1 <= 2");
    for (float u : {-1.25f, 0.5f, 2.0f, 3.75f})
        for (double v : {-3.1, 0.7, 40.0})
            std::printf("/\\ (x_ = %a /\\ y_ = %a -> r = %a)\n", u, v, mixed(u, v));
    std::puts("}");
    try {
        script.define("endless", [&] { auto t = y; while (t > 1) t /= 2; return t; });
    } catch (const std::length_error &) {
        return 0;
    }
    return 1;
}
"""


def output_of(source):
    with tempfile.TemporaryDirectory() as folder:
        program = Path(folder) / "program"
        subprocess.run(["c++", "-std=c++17", "-Wall", "-Wextra", "-pedantic", "-Werror",
                        "-ffp-contract=off", f"-I{ROOT}/clients/cpp", "-xc++", "-", "-o", program],
                       input=source, text=True, check=True)
        return subprocess.run([program], capture_output=True, text=True, check=True).stdout


class Header(unittest.TestCase):
    def test_the_filter_is_proved_and_a_careless_one_is_not(self):
        script = output_of((ROOT / "docs/examples/orientation.cpp").read_text())
        result = result_of(script, "--safety")
        self.assertEqual((result["status"], result["diagnostics"]), ("proved", []))
        careless = result_of(script.replace("0x1p-50", "0x1p-70"), "--effort", "quick")
        self.assertIn(careless["status"], ("refuted", "unknown"))

    def test_the_script_computes_what_the_template_does(self):
        result = result_of(output_of(MIXED))
        self.assertEqual((result["status"], len(result["goals"])), ("proved", 13))


if __name__ == "__main__":
    unittest.main()
