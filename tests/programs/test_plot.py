"""`ulpine prove --plot`: each exact value lies in the box that is drawn around it."""

import unittest
from xml.etree import ElementTree

from command import ulpine
from daemon import DaemonTest

SVG = "{http://www.w3.org/2000/svg}"
KERNEL = """@rnd = float<ieee_32,ne>; x = rnd(x_);
y rnd= x - x * x * x / 6 + x * x * x * x * x / 120;
Y = x - x * x * x / 6 + x * x * x * x * x / 120;
"""


class Picture:
    def __init__(self, path):
        root = ElementTree.parse(path).getroot()
        groups = {group.get("id"): group for group in root.iter(SVG + "g")}
        self.boxes = [[float(box.get(key)) for key in ("x", "y", "width", "height")]
                      for box in groups["boxes"]]
        self.samples = [(float(dot.get("cx")), float(dot.get("cy"))) for dot in groups["samples"]]
        self.labels = [text.text for text in root.iter(SVG + "text")]

    def strays(self):
        """The samples in no box, but for the rounding of coordinates."""
        return [(x, y) for x, y in self.samples if not any(
            left - .02 <= x <= left + width + .02 and top - .02 <= y <= top + height + .02
            for left, top, width, height in self.boxes)]


class Plots(DaemonTest):
    def draw(self, source, *words, status=0):
        path = self.folder() / "plot.svg"
        done = ulpine("prove", "--plot", path, *words, text=source)
        self.assertEqual(done, ulpine("prove", *words, text=source))
        self.assertEqual(done[0], status, done)
        return Picture(path)

    def test_the_boxes_of_each_kind_of_proof_hold_the_samples(self):
        for source in [
                KERNEL + "{ x in [-1.9,1.7] -> y - Y in ? }",
                KERNEL + "{ x in [-0.5,0.5] -> y - sin(x) in ? }",
                KERNEL + "{ x in [0.01,0.1] -> y -/ sin(x) in ? }",
                KERNEL + "{ |x| <= 0.05 -> ulps(rnd, y, sin(x)) in ? }",
                KERNEL + "{ x in [-1.9,1.7] -> |y - Y| in ? }",
                "{ x in [-0.5,0.5] -> 1 + x + x * x / 2 - exp(x) in ? }",
                "{ x in [0,1] -> x * (1 - x) <= 0.26 }",
                "{ x in [0,4] -> if(x < 1, x * x, 2 - x) in ? }",
                "(FPCore (x*) :pre (< 0 x* 10) (if (< x* 1) (/ x* 3) (sqrt (+ 1 x*))))"]:
            with self.subTest(source):
                picture = self.draw(source)
                self.assertGreater(len(picture.samples), 1000)
                self.assertGreater(len({box[3] for box in picture.boxes}), 1)
                self.assertEqual(picture.strays(), [])

    def test_without_boxes_the_overall_bound_is_drawn(self):
        picture = self.draw("{ x in [1,2] -> int<dn>(x) - x <= 0.5 }")
        self.assertEqual((len(picture.boxes), picture.strays()), (1, []))
        for label in ["x", "int<dn>(x) - x", "proved bound", "stated bound", "1.2"]:
            self.assertIn(label, picture.labels)

    def test_points_that_fail_a_hypothesis_are_left_out(self):
        picture = self.draw("{ x in [-2,2] /\\ z in [0,1] -> (|x| >= 1 -> 1 / x in ?) }")
        self.assertTrue(1000 < len(picture.samples) < 2000)
        self.assertEqual(picture.strays(), [])

    def test_points_are_on_the_grid_of_the_hypotheses(self):
        picture = self.draw("{ x in [0,8] /\\ @FIX(x,0) /\\ @FLT(x,2) -> x * (x - 1) in ? }")
        self.assertEqual((len(set(picture.samples)), picture.strays()), (7, []))

    def test_a_relative_error_on_many_binades_has_a_logarithmic_scale(self):
        picture = self.draw("{ x in [-1e9,-1e-9] -> float<ieee_32,ne>(x) -/ x in ? }")
        self.assertIn("x (logarithmic scale)", picture.labels)
        self.assertAlmostEqual(sum(x < 515 for x, _ in picture.samples), 1500, delta=50)

    def test_goals_without_width_or_without_a_bound(self):
        self.assertEqual(self.draw("{ x in [3,3] -> x - x in ? }").strays(), [])
        picture = self.draw("{ x in [-1,1] -> 1 / x in ? }", status=1)
        self.assertEqual(picture.boxes, [])
        self.assertTrue(picture.samples)

    def test_what_cannot_be_drawn_is_an_error(self):
        folder = self.folder()
        (folder / "a.g").write_text("{ x in [0,1] -> x in ? }")
        for source, words, message in [
                ("{ x in [0,1] /\\ y in [0,1] -> x + y in ? }", [], "has 2: x, y"),
                ("{ 1 / 3 in ? }", [], "has none"),
                ("{ x >= 0 -> sin(x) in ? }", [], "finite range for 'x'"),
                ("{ x in [1,2] -> x <> 0 }", [], "a goal with a range"),
                ("{ x in [1,2] /\\ x <= 0 -> x in ? }", [], "no value"),
                ("(FPCore (x) x) (FPCore (x) x)", [], "--function"),
                ("", ["a.g", "--plot", "a.g"], "the script itself"),
                ("", ["a.g", "--plot", "missing/plot.svg"], "cannot write missing/plot.svg")]:
            with self.subTest(message):
                status, _, errors = ulpine("prove", "--plot", "plot.svg", *words, text=source,
                                           cwd=folder)
                self.assertEqual(status, 2)
                self.assertIn(message, errors)
                self.assertEqual([path.name for path in folder.iterdir()], ["a.g"])


if __name__ == "__main__":
    unittest.main()
