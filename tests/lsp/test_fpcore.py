"""What `ulpine lsp` says of FPCore."""

import json
import re
import unittest

from daemon import DaemonTest, bounds, exact
from editor import EVERYTHING, Editor, position, span
from installed import run

SUM = "(FPCore (x?) :pre (<= 1 x? 2) (+ x? 1))\n"
PRODUCT = "; 𝜋\n(FPCore p (x) :precision binary32 :pre (<= 0 x 1) (* x (- 1 x)))\n"


class Fpcore(DaemonTest):
    def edit(self, text, uri="untitled:a.fpcore", language="plaintext", **options):
        editor = Editor(**options)
        self.addCleanup(editor.quit)
        editor.open(text, uri, language)
        editor.settle()
        return editor

    def last_diagnostics(self, editor):
        editor.hints()  # They may follow the answer that ended the wait.
        return [each["params"]["diagnostics"] for each in editor.heard
                if each["method"] == "textDocument/publishDiagnostics"][-1]

    def test_each_function_has_its_own_bound_or_refusal(self):
        text = SUM + "(FPCore (x) (erf x))\n(FPCore (x) (/ 1 x))\n" + PRODUCT
        editor = self.edit(text)
        self.assertEqual([(each["code"], each["range"]) for each in self.last_diagnostics(editor)],
                         [("unsupported", span(text, "erf")),
                          ("unbounded-term", span(text, "(/ 1 x)")),
                          ("unknown", span(text, "(/ 1 x)"))])
        lines = run("ulpine", "prove", "--json", text=text).stdout.splitlines()
        for hint, line in zip(editor.ask("inlayHint", range=EVERYTHING), lines[::3], strict=True):
            [goal] = json.loads(line)["goals"]
            self.assertEqual(hint["position"], goal["range"]["end"])
            self.assertRegex(hint["label"], r"^result - ideal in ")
            shown = re.match(r"\[(\S+), (\S+)\]", hint["tooltip"]).groups()
            self.assertEqual(tuple(map(exact, shown)), bounds(goal))

    def test_edits_add_and_remove_functions(self):
        editor = self.edit(SUM, "untitled:1", "fpcore", capabilities={})
        for text, codes in [(SUM + PRODUCT, ["bound", "bound"]),
                            ("(FPCore (x) (+ x\n" + SUM, ["syntax", "bound"]),
                            (PRODUCT, ["bound"]), ("", ["syntax"])]:
            editor.change(text)
            editor.settle()
            self.assertEqual([each["code"] for each in self.last_diagnostics(editor)], codes)

    def test_a_lone_function_has_certificates_and_no_other_action(self):
        folder = self.folder()
        editor = self.edit(SUM, (folder / "sum.fpcore").as_uri())
        coq, _ = editor.ask("codeAction", range=EVERYTHING)
        editor.call("workspace/executeCommand", **coq["command"])
        self.assertIn("From Ulpine Require", (folder / "sum.v").read_text())
        for feature in "hover", "completion", "prepareRename", "definition", "documentSymbol":
            self.assertIsNone(editor.ask(feature, position=position(SUM, "x? 1")))
        editor.change(SUM + PRODUCT)
        self.assertEqual(editor.ask("codeAction", range=EVERYTHING), [])


if __name__ == "__main__":
    unittest.main()
