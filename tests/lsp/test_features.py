"""What `ulpine lsp` says of a script."""

import json
import re
import unittest
from fractions import Fraction

from daemon import SMALL, DaemonTest, bounds, exact
from editor import EVERYTHING, Editor, apply_edits, position, span
from installed import run

CONDITIONAL = """{ x in [1,2] -> sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) in [0,0] }
sqrt(x) * sqrt(x + 1) - sqrt(x * x + x) -> 0;"""


class Features(DaemonTest):
    def edit(self, text, uri=None, **options):
        editor = Editor(**options)
        self.addCleanup(editor.quit)
        editor.open(text, uri)
        return editor

    def hover(self, editor, text, part, shift=0):
        return editor.ask("hover", position=position(text, part, shift))

    def test_errors_after_the_first_are_found(self):
        text = "a = 1 +;\nb = 2;\nc = * 3;\nb = 4;\n{ b in ? }"
        found = self.edit(text).diagnostics()
        self.assertEqual([(each["range"]["start"]["line"], each["code"], each["severity"])
                          for each in found],
                         [(0, "syntax", 1), (2, "syntax", 1), (3, "redefinition", 1)])

    def test_a_false_goal_shows_a_counterexample(self):
        text = "{ x in [0,1] -> x <= 1 /\\ x * x <= 0.5 }"
        [found] = self.edit(text).diagnostics()
        self.assertEqual((found["code"], found["severity"], found["range"]),
                         ("refuted", 1, span(text, "x * x <= 0.5")))
        value = exact(re.match(r"false at x = ([-\db]+)", found["message"])[1])
        self.assertTrue(value <= 1 and value ** 2 > Fraction(1, 2))

    def test_each_false_goal_shows_its_own_counterexample(self):
        text = "{ x in [0,1] -> x <= 0.5 /\\ x >= 0.25 }"
        self.assertEqual([(each["range"], each["message"].split("; ")[:2])
                          for each in self.edit(text).diagnostics()],
                         [(span(text, "x <= 0.5"), ["false at x = 1", "the goal is x <= 0.5"]),
                          (span(text, "x >= 0.25"), ["false at x = 0", "the goal is x >= 0.25"])])

    def test_a_goal_is_marked_only_if_all_of_it_is_proved(self):
        proved = ["0 <= x <= 2", "not x >= 3", "x in [x - 1, x + 1]"]
        false = ["-1 <= x <= 0.5", "0.5 <= x <= 3", "x in [x - 1, x / 2]", "x in [2 * x, x + 2]"]
        text = "{ x in [0,1] -> " + " /\\ ".join(proved + false) + " }"
        editor = self.edit(text)
        editor.settle()
        self.assertEqual([(hint["position"], hint["label"])
                          for hint in editor.ask("inlayHint", range=EVERYTHING)],
                         [(span(text, goal)["end"], "✓ proved") for goal in proved])
        editor.change(CONDITIONAL)
        self.assertEqual(editor.hints(), ["true if unproved hints hold"])

    def test_an_editor_without_hints_gets_marks_as_diagnostics(self):
        text = "{ x in [1,3] -> x + 1 <= 4 }"
        [found] = self.edit(text, capabilities={}).diagnostics()
        self.assertEqual((found["severity"], found["code"], found["range"], found["message"]),
                         (3, "proved", span(text, "x + 1 <= 4"), "✓ proved: x + 1 <= 4"))

    def test_a_best_range_names_its_subject(self):
        text = "{ x in [1,2] /\\ y -/ x in [-0.5,-0.25] -> (|y -/ x|) <= 0.125 }"
        [found] = self.edit(text).diagnostics()
        self.assertIn("the best range found for y -/ x is [-1b-1, -1b-2]", found["message"])

    def test_what_is_not_proved_is_never_silent(self):
        editor = self.edit("{ x in [-1,1] -> 1 / x in ? }")
        self.assertIn("unknown", [each["code"] for each in editor.diagnostics()])
        self.assertEqual(editor.hints(), [])
        self.assertEqual(editor.ask("codeAction", range=EVERYTHING), [])
        editor.change(CONDITIONAL)
        self.assertIn("conditional", [each["code"] for each in editor.diagnostics()])
        editor.change("{ x in [0,1] -> x <= 0.25 \\/ x >= 0.75 }")
        self.assertIn("refuted", [each["code"] for each in editor.diagnostics()])

    def test_hints_follow_each_question_mark(self):
        text = "{ x in [1,3] -> x + 1 in ? /\\ (x / 8 in ? ) }"
        editor = self.edit(text)
        hints = editor.ask("inlayHint", range=EVERYTHING)
        self.assertEqual([(hint["position"], hint["label"]) for hint in hints],
                         [(position(text, "? /", 1), "[2, 4]"),
                          (position(text, "? )", 1), "[1b-3, 3b-3] ≈ [0.125, 0.375]")])
        self.assertEqual(editor.ask("inlayHint", range=span(text, "x + 1 in ? ")), hints[:1])
        self.assertEqual(editor.diagnostics(), [])

    def test_quick_bounds_are_tightened_to_those_of_the_normal_effort(self):
        text = "{ x in [0,1] -> x * (1 - x) in ? }"
        quick, normal = (bounds(json.loads(run("ulpine", "prove", "--json", "--effort", effort,
                                               text=text).stdout)["goals"][0])
                         for effort in ("quick", "normal"))
        self.assertLess(normal[1], quick[1])
        editor = self.edit(text)
        editor.hear("workspace/inlayHint/refresh")
        editor.ask("codeAction", range=EVERYTHING)
        [hint] = editor.ask("inlayHint", range=EVERYTHING)
        upper = exact(re.match(r"\[\S+, (\S+)\]", hint["tooltip"])[1])
        self.assertTrue(Fraction(1, 4) <= upper <= normal[1], hint)
        asks_once = self.edit(text, capabilities={"textDocument": {"inlayHint": {}}})
        self.assertEqual(asks_once.hints(), [hint["label"]])

    def test_an_editor_without_hints_gets_bounds_as_diagnostics(self):
        [found] = self.edit("{ x in [1,3] -> x + 1 in ? }", capabilities={}).diagnostics()
        self.assertEqual((found["severity"], found["message"]), (3, "x + 1 in [2, 4]"))

    def test_an_overflow_draws_a_warning(self):
        text = "y float<ieee_32,ne>= x * x;\n{ x in [1e30,1e38] -> y -/ x * x in ? }"
        [found] = self.edit(text).diagnostics()
        self.assertEqual((found["severity"], found["code"], found["range"]),
                         (2, "overflow", span(text, "x * x")))

    def test_positions_count_utf16_units(self):
        text = "# 𝜋 é\r\ny\u00a0=\u3000x + 1; { x in [1,3] -> y in ? } # 𝜋𝜋"
        editor = self.edit(text)
        self.assertEqual(self.hover(editor, text, "+")["range"], span(text, "x + 1"))
        text = "a = 𝜋; b = ;\n{ a in ? }"
        editor.change(text)
        self.assertEqual([each["range"] for each in editor.diagnostics()][:2],
                         [span(text, "𝜋"), {"start": position(text, " ;", 1),
                                            "end": position(text, " ;", 2)}])
        editor.change("1; b = 7", range=span(text, "𝜋; b = "))
        self.assertEqual(editor.hints(), ["[1, 1]"])

    def test_lines_end_in_three_ways_and_positions_stop_at_their_end(self):
        lines = ["# note", "", "y = x", "+ 1;", "{ x in [1,3] -> y in ? }"]
        for end in "\n", "\r\n", "\r":
            editor = self.edit(end.join(lines))
            [hint] = editor.ask("inlayHint", range=EVERYTHING)
            self.assertEqual(hint["position"], {"line": 4, "character": 22})
            beyond = {"line": 2, "character": 99}
            editor.change(" * 2 # twice", range={"start": beyond, "end": beyond})
            self.assertEqual(editor.hints(), ["[3, 7]"])

    def test_options_are_announced_only_to_an_editor_that_knows_them(self):
        rich, plain = self.edit(SMALL).offers, self.edit(SMALL, capabilities={}).offers
        self.assertEqual(rich["renameProvider"], {"prepareProvider": True})
        self.assertIn("source", rich["codeActionProvider"]["codeActionKinds"])
        self.assertEqual((plain["renameProvider"], plain["codeActionProvider"]), (True, True))

    def test_an_editor_without_capabilities_gets_the_first_forms_of_the_protocol(self):
        editor = self.edit(SMALL, capabilities={})
        self.assertEqual([(each["command"], each["arguments"]) for each in
                          editor.ask("codeAction", range=EVERYTHING)],
                         [(editor.offers["executeCommandProvider"]["commands"][0],
                           [editor.uri, name]) for name in ("coq", "hol-light")])
        items = editor.ask("completion", position=position(SMALL, "<", 1))
        self.assertIn("ne", [item["label"] for item in items])
        self.assertLessEqual(max(item["kind"] for item in items), 18)
        self.assertEqual(set(editor.ask("documentSymbol")[0]), {"name", "kind", "location"})
        self.assertEqual(set(editor.ask("rename", position=position(SMALL, "z ="), newName="w")),
                         {"changes"})

    def test_hover_gives_the_range_of_any_subexpression(self):
        text = "y = (x + 1) * x;\n{ x in [1,3] -> y in ? }"
        editor = self.edit(text)
        for part, expected in [("+", "x + 1 in [2, 4]"), ("*", "y in [2, 12]"),
                               ("x;", "x in [1, 3]")]:
            self.assertEqual(self.hover(editor, text, part)["contents"],
                             {"kind": "markdown", "value": f"```\n{expected}\n```"})
        self.assertIsNone(self.hover(editor, text, "{"))

    def test_hover_gives_the_error_and_its_sources(self):
        editor = self.edit(SMALL)
        shown = self.hover(editor, SMALL, "y rnd")["contents"]["value"]
        self.assertIn("approximates z\n", shown)
        lower, upper = map(exact, re.search(r"\nerror in \[(\S+), (\S+)\]", shown).groups())
        self.assertTrue(-2 ** -23 <= lower <= -2 ** -27 and 2 ** -27 <= upper <= 2 ** -23, shown)
        shares, sources = zip(*re.findall(r"([\d.]+)%  (.*)", shown))
        self.assertAlmostEqual(sum(map(float, shares)), 100, delta=0.2)
        self.assertIn("rnd(1 - x)", sources)
        inner = self.hover(editor, SMALL, "- x")["contents"]["value"]
        self.assertRegex(inner, r"rnd\(1 - x\) in \[0, 1\]\n\napproximates 1 - x\n"
                                r"error in \[-1b-25, 1b-25\]")

    def test_hover_takes_no_comparison_for_an_error_but_sees_one_in_it(self):
        start = "y = float<ieee_16,ne>(x^2); z = x * x + 0; { 1 <= x < 2 /\\ x <= w -> "
        for goal in "|y - z| <= 1b-9 * z }", "1b-9 * z > y - z }", "y - z // x in ? }":
            text = start + goal
            editor = self.edit(text)
            self.assertIn("approximates z\n", self.hover(editor, text, "y =")["contents"]["value"])
            compared = self.hover(editor, text, "x <= w")["contents"]["value"]
            self.assertNotIn("approximates", compared)

    def test_hover_sees_through_functions_selections_and_ulps(self):
        text = ("@rnd = float<ieee_32,ne>; x = rnd(x_); y rnd= if(x * x < 2, log(x), x - 1);\n"
                "z rnd= 1 + x / 1024; { x in [1,1.25] -> ulps(rnd, z, exp(x / 1024)) in ? }")
        editor = self.edit(text)
        self.assertRegex(self.hover(editor, text, "log")["contents"]["value"],
                         r"rnd\(log\(x\)\) in \[0, (.|\n)*approximates log\(x\)\n")
        self.assertIn("approximates if(x * x < 2, log(x), x - 1)\n",
                      self.hover(editor, text, "y rnd")["contents"]["value"])
        shown = self.hover(editor, text, "z rnd")["contents"]["value"]
        self.assertIn("approximates exp(x / 1024)\n", shown)
        self.assertIn("the method error against exp(x / 1024)", shown)

    def test_hover_says_why_there_is_no_bound(self):
        text = "y = 1 / x; { x in [-1,1] -> x in ? }"
        self.assertIn("no bound was found; the divisor 'x' may be zero",
                      self.hover(self.edit(text), text, "/")["contents"]["value"])

    def test_hover_survives_a_twin_too_large_to_write(self):
        text = "@rnd = float<ieee_64,ne>;\nx0 = x;\n" + "".join(
            f"x{k + 1} rnd= x{k} * x{k};\n" for k in range(60)) + "{ x in [0,1] -> x60 in ? }"
        self.assertIn("x60 in [0, 1]",
                      self.hover(self.edit(text), text, "x60")["contents"]["value"])

    def test_definition_references_and_symbols(self):
        editor = self.edit(SMALL)
        self.assertEqual(editor.ask("definition", position=position(SMALL, "z in")),
                         {"uri": editor.uri, "range": {"start": position(SMALL, "z ="),
                                                       "end": position(SMALL, "z =", 1)}})
        for included, lines in (True, [0, 1]), (False, [1]):
            found = editor.ask("references", position=position(SMALL, "rnd="),
                               context={"includeDeclaration": included})
            self.assertEqual([each["range"]["start"]["line"] for each in found], lines)
        symbols = {each["name"]: each["range"] for each in editor.ask("documentSymbol")}
        self.assertEqual(set(symbols), {"rnd", "x", "y", "z"})
        self.assertEqual(symbols["z"], span(SMALL, "z = x * (1 - x);"))

    def test_rename_changes_every_use_and_nothing_else(self):
        text = ("@r = int<ne>; # x r\ny r= x * (x) + |x| - r(x);\nxx = -x;\n"
                "{ x in [1,2] /\\ @FIX(x,0) -> y -/ x in ? /\\ xx <= 0 }\n"
                "y ~ x;\nx * 1 -> x { x <> 0 };\ny $ x;\n$ x in 2;")
        editor = self.edit(text)
        for old, place in ("x", "x *"), ("r", "r="), ("y", "y ~"):
            [change] = editor.ask("rename", position=position(text, place),
                                  newName="fresh")["documentChanges"]
            self.assertEqual(change["textDocument"], {"uri": editor.uri, "version": 1})
            expected = re.sub(rf"\b{old}\b", "fresh", text)
            self.assertEqual(apply_edits(text, change["edits"]),
                             re.sub("#.*", "# x r", expected))

    def test_rename_refuses_what_would_change_the_meaning(self):
        editor = self.edit(SMALL)
        for name in "z", "rnd", "in", "float", "2a", "a b", "a#", "", None:
            response = editor.response(editor.start("rename", position=position(SMALL, "y rnd"),
                                                    newName=name))
            self.assertEqual(response["error"]["code"], -32803, name)
        editor.change(SMALL + "y ->")
        self.assertIn("error", editor.response(editor.start(
            "prepareRename", position=position(SMALL, "y rnd"))))

    def test_completion_depends_on_the_place(self):
        text = "alpha = 1; # note\nb = al;\nlater = float<ieee_32,(x);\n{ @"
        editor = self.edit(text)

        def labels(part):
            return {item["label"] for item in
                    editor.ask("completion", position=position(text, part, len(part)))}

        self.assertLessEqual({"alpha", "sqrt", "float", "add_rel", "log1p", "ulps", "if"},
                             labels("= al"))
        self.assertFalse({"al", "b", "ne"} & labels("= al"))
        self.assertLessEqual({"ne", "zr", "ieee_64", "ieee_16", "bfloat_16"}, labels("ieee_32,"))
        self.assertEqual(labels("@"), {"FIX", "FLT"})
        self.assertEqual(labels("# no"), set())

    def test_an_action_replaces_a_question_by_a_bound_that_is_proved_again(self):
        text = SMALL.replace("in ?", "in ? /\\ x + 1 in ?")
        editor = self.edit(text)
        one, every = editor.ask("codeAction", range=span(text, "x + 1"),
                                context={"diagnostics": [], "only": ["refactor"]})
        self.assertEqual(apply_edits(text, one["edit"]["documentChanges"][0]["edits"]),
                         text.replace("1 in ?", "1 in [1, 2]"))
        filled = apply_edits(text, every["edit"]["documentChanges"][0]["edits"])
        self.assertNotIn("?", filled)
        self.assertEqual(run("ulpine", "prove", text=filled).returncode, 0)

    def test_an_action_writes_the_certificate_but_over_no_other_file(self):
        folder = self.folder() / "é 100%"
        folder.mkdir()
        editor = self.edit(SMALL, (folder / "my-kernel.g").as_uri())
        actions = editor.ask("codeAction", range=EVERYTHING, context={"only": ["source"]})
        for action, name in zip(actions * 2, ["my_kernel.v", "my_kernel.ml"] * 2, strict=True):
            command = {key: action["command"][key] for key in ("command", "arguments")}
            self.assertEqual(editor.call("workspace/executeCommand", **command), str(folder / name))
        self.assertIn("From Ulpine Require", (folder / "my_kernel.v").read_text())
        self.assertIn("let certified", (folder / "my_kernel.ml").read_text())
        (folder / "my_kernel.ml").write_text("let mine = 1")
        self.assertIn("not a certificate", editor.response(editor.send(
            "workspace/executeCommand", **command))["error"]["message"])
        self.assertEqual((folder / "my_kernel.ml").read_text(), "let mine = 1")

    def test_each_spelling_of_a_local_file_gets_its_certificate(self):
        folder, editor = self.folder(), self.edit(SMALL)
        [command] = editor.offers["executeCommandProvider"]["commands"]

        def write(uri):
            editor.open(SMALL, uri)
            return editor.response(editor.send("workspace/executeCommand", command=command,
                                               arguments=[uri, "coq"]))

        for k, form in enumerate(["file:{}", "FILE://{}", "file://LocalHost{}", "file://{}?a/b",
                                  "file://{}#a/b"]):
            self.assertEqual(write(form.format(folder / f"s{k}.g")).get("result"),
                             str(folder / f"s{k}.v"), form)
        for form in "file://elsewhere{}", "file://localhost.invalid{}", "untitled:{}", "file:.{}":
            self.assertIn("save the script", write(form.format(folder / "t.g"))["error"]["message"])


if __name__ == "__main__":
    unittest.main()
