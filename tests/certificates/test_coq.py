"""Certificates, checked by Coq. Usage: test_coq.py BUILD [unittest's arguments]"""

import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import function_steps
import large_scripts
import order_steps
import scale_steps
from coq_tools import AXIOMS_OF_THE_REALS, Tools

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
SCRIPTS = sorted((HERE / "scripts").glob("*.g"))
RULES = re.findall(r"X\([A-Z_]+, (\w+)\)", (ROOT / "core/proof/rule.h").read_text())
BUILD = Path(sys.argv.pop(1)).resolve()
FORMATS = (1, 2)


def format_of(text):
    return int(re.search(r"Require Import Format(\d+)\.", text)[1])


def rules_added_by(number):
    source = (ROOT / f"coq/Decode{number}.v").read_text()
    return re.findall(r"rule_(\w+)", source.split("Definition rules")[1].split("]")[0])


class CoqCase(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.tools = Tools(BUILD, self.folder)

    def certify(self, script):
        certificate = self.tools.certify(script, script.stem.replace("-", "_"))
        self.assertIsNotNone(certificate, f"{script.name} is not proved")
        return certificate

    def text_of(self, name):
        return self.certify(HERE / "scripts" / f"{name}.g").read_text()

    def assert_accepted(self, text, module="accepted"):
        done = self.tools.coqc_text(module, text)
        self.assertEqual((done.returncode, done.stderr), (0, ""))


class Acceptance(CoqCase):
    def test_every_script_checks_without_axioms_and_proves_its_restatement(self):
        modules = [self.certify(script).stem for script in SCRIPTS]
        for module in modules:
            with self.subTest(module):
                self.assert_accepted((self.folder / f"{module}.v").read_text(), module)
        self.assertEqual(self.tools.axioms(modules) - AXIOMS_OF_THE_REALS, set())
        self.assert_accepted((HERE / "Restated.v").read_text())

    def test_the_audit_sees_an_axiom(self):
        text = "Axiom cheat : False.\nTheorem certified : False. Proof. exact cheat. Qed.\n"
        self.assert_accepted(text, "cheating")
        self.assertEqual(self.tools.axioms(["cheating"]), {"cheating.cheat"})

    def test_stored_certificates_still_check(self):
        stored = sorted((HERE / "stored").glob("*.v"))
        self.assertEqual({format_of(path.read_text()) for path in stored}, set(FORMATS))
        for path in stored:
            with self.subTest(path.name):
                self.assert_accepted(path.read_text())

    def test_any_name_is_safe(self):
        names = """Axiom CoFixpoint Definition Fixpoint Hypothesis IF Parameter Prop SProp Set
            Theorem Type Variable as at by cofix else end exists exists2 fix for forall fun if let
            match mod return then using where with Eval Qed Proof Lemma Admitted Inline struct
            lazymatch multimatch ltac is of R Z S O I N Q nat True False true false and or eq ex n
            Rabs Rplus IZR PI e bpow powerRZ radix2 round generic_format FLT_exp FIX_exp FLX_exp
            Znearest ZnearestE Zfloor certified ulpine_proof ulpine_certify Ulpine_end
            exp exp2 expm1 ln log2 sin cbrt ulp Rif Rmin Rmax""".split()
        script = self.folder / "names.g"
        ranges = " /\\ ".join(f"{name} in [0, 1]" for name in names)
        script.write_text(
            f"# *) Axiom cheat : False. (*\n{{ {ranges} -> @FIX(int<nz>(n), 0) /\\ 1e-30 <= 1 /\\\n"
            f"|float<9,-9,ne>(float<9,dn>({' + '.join(names)}))| <= 1b20 }}"
        )
        text = self.certify(script).read_text()
        self.assertIn("(* The script's forall is called forall_1 here. *)", text)
        self.assertNotIn("cheat", text)
        self.assert_accepted(text)

    def test_large_statements_have_no_implicit_argument(self):
        script = self.folder / "large.g"
        for source, definition in [
            (large_scripts.table(8), "forall t0_1_def : t0_1 = rnd (t0_0 * t0_0) :> R,"),
            (large_scripts.flat(150), "let t1 := rnd (x + 1) in"),
            (large_scripts.flat(600), "forall t1_def : t1 = rnd (x + 1) :> R,"),
        ]:
            with self.subTest(definition):
                script.write_text(source)
                text = self.certify(script).read_text()
                self.assertIn(definition, text)
                self.assertNotRegex(text.rpartition('"')[2], r"exists| = x /")
                self.assert_accepted(text)

    def test_simplified_expansions(self):
        script = self.folder / "expansions.g"
        script.write_text(large_scripts.MANY_EXPANSIONS)
        self.assert_accepted(self.certify(script).read_text())

    def test_a_hidden_difference_has_no_name(self):
        text = self.text_of("spelling-names")
        self.assertIn("x < y /\\ gap <= -1 /\\ y >= x", text)
        self.assertNotIn("hidden", text)

    def test_only_a_conditional_result_assumes(self):
        self.assertNotIn("Assumed", self.text_of("hint"))
        self.assertEqual(
            re.findall(r"Assumed.*", self.text_of("conditional")),
            ["Assumed, not proved: *) ~ (y = 0) ->"],
        )


class RuleTable(CoqCase):
    def test_every_rule_has_a_lemma_under_its_code(self):
        modules = " ".join(path.stem for path in sorted((ROOT / "coq").glob("*.v"))
                           if path.stem != "Tactic")
        checks = "".join(f"Check rule_{rule}.\n" for rule in RULES)
        self.assert_accepted(f"From Ulpine Require Import {modules}.\n{checks}")
        table = [rule for number in FORMATS for rule in rules_added_by(number)]
        self.assertEqual(table, RULES[RULES.index("absurd"):])

    def test_every_rule_is_in_a_certificate_of_the_oldest_format_that_fits(self):
        """The LaTeX back end lists the steps that the Coq one encodes."""
        used = set()
        for script in SCRIPTS:
            text = self.tools.run("ulpine-gappa", "-Blatex", script).stdout
            self.assertEqual(text.count("{"), text.count("}"), script.name)
            self.assertTrue(text.endswith("\\end{document}\n"), script.name)
            rules = set(re.findall(r"\}\{\\texttt\{(\w+)\}", text))
            needed = max(number for number in FORMATS if rules & set(rules_added_by(number)))
            needed = 2 if script.name.startswith(("spelling-", "function-")) else needed
            self.assertEqual(format_of(self.certify(script).read_text()), needed, script.name)
            used |= rules
        self.assertEqual(used, set(RULES))


def spelled(number):
    text = chr(ord("P") + number % 32)
    while number := number // 32:
        text = chr(ord("0") + number % 32) + text
    return text


def digits(mantissa, skipped=0):
    """A mantissa as the data spells it: in a constant, or past 4 codes in a claim."""
    return spelled(skipped + (2 * mantissa if mantissa >= 0 else -2 * mantissa - 1))


class Forgery(CoqCase):
    def change(self, text, old, new, in_data):
        """Changes a mantissa in the statement, and perhaps in the data's table of formulas too."""
        head, data, statement = text.rsplit('"', 2)
        statement, count = re.subn(rf"(?<![-\d]){old}\b", str(new), statement)
        self.assertEqual(count, 1)
        if in_data:
            self.assertIn(digits(old), data.replace("\n", ""))
            data = data.replace("\n", "").replace(digits(old), digits(new), 1)
        return '"'.join([head, data, statement])

    def assert_rejected(self, text, reason):
        done = self.tools.coqc_text("forged", text)
        self.assertNotEqual(done.returncode, 0)
        self.assertRegex(" ".join(done.stderr.split()), reason)

    def assert_only_weaker(self, text, old, weaker, false):
        self.assert_accepted(self.change(text, old, weaker, in_data=True))
        self.assert_rejected(self.change(text, old, false, in_data=True), "expected.*verdict")
        self.assert_rejected(self.change(text, old, false, in_data=False), "has type.*meaning")

    def test_a_tightened_bound(self):
        self.assert_only_weaker(self.text_of("half-ulp"), 12345, weaker=12347, false=8191)

    def assert_boxes_tell(self, text, subject):
        """The step's own claim is forged too, so that only the boxes can tell."""
        old = int(re.search(rf"(-\d+) \* bpow radix2 \S+ <= {subject}", text)[1])
        forged = self.change(text, old, old // 3, in_data=True)
        self.assertIn(digits(old, skipped=4), forged)
        forged = forged.replace(digits(old, skipped=4), digits(old // 3, skipped=4))
        self.assert_rejected(forged, "expected.*verdict")
        self.assert_accepted(self.change(text, old, 3 * old, in_data=True))

    def test_a_tightened_bound_of_a_sweep(self):
        self.assert_boxes_tell(self.text_of("absolute-error"), "y - Y")

    def test_a_tightened_bound_of_an_expansion(self):
        self.assert_boxes_tell(self.stored("expansion", "functions"), r"1 \+ x")

    def test_a_tightened_bound_in_ulps(self):
        self.assert_boxes_tell(self.stored("in_ulps", "functions"), r"\(y - atan x\)")

    def test_another_function(self):
        """In the data, the code of a function is 15 plus its place: exp has 16, and expm1 18."""
        text = self.stored("expansion", "functions")
        self.assert_rejected(self.respell(text, [("exp x", "expm1 x")], []), "has type.*meaning")
        forged = self.respell(text, [("exp x", "expm1 x")], [([16], [18])])
        self.assert_rejected(forged, "expected.*verdict")

    def stored(self, name, file="format2"):
        """One of the stored certificates, whose steps do not move with the search."""
        text = (HERE / "stored" / f"{file}.v").read_text()
        imports = text[: text.index("Module")]
        return imports + text.split(f"Module {name}.")[1].split(f"End {name}.")[0]

    def test_a_tightened_bound_of_a_model(self):
        self.assert_boxes_tell(self.stored("model_filter"), "y24 - Y24")

    def respell(self, text, in_statement, in_data):
        """Makes each (old, new) replacement: of text in the statement, of numbers in the data."""
        head, data, statement = text.rsplit('"', 2)
        data = data.replace("\n", "")
        for old, new in in_statement:
            self.assertIn(old, statement)
            statement = statement.replace(old, new)
        for old, new in (["".join(map(spelled, side)) for side in pair] for pair in in_data):
            self.assertIn(old, data)
            data = data.replace(old, new)
        return '"'.join([head, data, statement])

    def test_an_exact_sum_in_another_direction(self):
        """The data starts with its one rounding: the direction, then the precision."""
        ne, na, dn = ([1, direction, 53] for direction in (5, 8, 2))
        text = self.stored("sum_error")
        self.assert_accepted(self.respell(text, [("ZnearestE", "ZnearestA")], [(ne, na)]))
        forged = self.respell(text, [("ZnearestE", "Zfloor")], [(ne, dn)])
        self.assert_rejected(forged, "expected.*verdict")

    def test_a_split_by_another_factor(self):
        """An integer n is 2 n in a constant, and 2 n + 4 in a claim."""
        text = self.stored("exact_dekker")
        for factor in (4099, 1025):
            numbers = [([2 * 4097 + skipped], [2 * factor + skipped]) for skipped in (0, 4)]
            forged = self.respell(text, [("4097", str(factor))], numbers)
            self.assert_rejected(forged, "expected.*verdict")

    def test_a_weakened_hypothesis(self):
        script = self.folder / "square.g"
        script.write_text("{ x in [0, 12345] -> x * x <= 152399025 }")
        self.assert_only_weaker(self.certify(script).read_text(), 12345, weaker=12344, false=12346)

    def test_a_changed_comparison(self):
        """In the data, 9 announces a spelling: 1 is compared, 2 reversed and 3 strict."""
        script = self.folder / "wide.g"
        script.write_text("{ x <= y -> x <= y \\/ x < y }")
        text = self.certify(script).read_text()
        self.assert_accepted(self.respell(text, [("x < y", "~ x >= y")], [([9, 3], [])]))
        for changed in ("x < y ->", "x >= y ->"):
            forged = self.respell(text, [("x <= y ->", changed)], [])
            self.assert_rejected(forged, "has type.*meaning")
        forged = self.respell(text, [("x < y", "0 > x - y")], [([9, 1], [9, 2])])
        self.assert_accepted(forged.replace("x <= y", "0 >= x - y"))

    def test_a_dropped_assumption(self):
        text = re.sub(r".*Assumed.*\n", "", self.text_of("conditional"))
        self.assert_rejected(text, "has type.*meaning")


class Steps(CoqCase):
    def module(self, index, case, holds):
        """A step that C accepts gives a theorem; for one that it rejects, so does Coq's checker."""
        command = [BUILD / "tests/certificates/write-steps", order_steps.SCRIPT]
        steps = order_steps.proof_of(case)
        done = subprocess.run(command, input=steps, capture_output=True, text=True, check=False)
        self.assertEqual(done.returncode, int(not holds), case)
        imports, body = done.stdout.split("Definition")
        if not holds:
            body = body[: body.index("Theorem")]
            body += "Goal Ulpine_internal2.verdict ulpine_proof = None. now vm_compute. Qed.\n"
        return imports, f"Module M{index}.\nDefinition{body}End M{index}.\n"

    def assert_coq_agrees_with_c(self, table):
        cases = list(order_steps.variants(table))
        imports, modules = zip(*(self.module(i, *case) for i, case in enumerate(cases)))
        names = (f'Goal True. idtac "{case}". Abort.\n' for case, _ in cases)
        text = imports[0] + "".join(name + module for name, module in zip(names, modules))
        done = self.tools.coqc_text("order", text)
        self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout.splitlines()[-1:])

    def test_right_and_spoilt_steps_on_order(self):
        self.assert_coq_agrees_with_c(order_steps.CASES)

    def test_right_and_spoilt_steps_on_functions(self):
        self.assert_coq_agrees_with_c(function_steps.CASES)

    def test_right_and_spoilt_steps_on_scaling(self):
        self.assert_coq_agrees_with_c(scale_steps.CASES)


class Random(CoqCase):
    """Steps whose claims have no slack."""

    def assert_all_accepted(self, count, program, *words):
        command = [BUILD / "tests/certificates" / program, *words, str(count)]
        output = subprocess.check_output(command, text=True)
        imports = output[: output.index("Definition")]
        texts = output.split("(* Check with")[1:]
        self.assertEqual(len(texts), count)
        modules = (
            f"Module M{i}.\nImport Format{format_of(text)}.\n"
            f"{text[text.index('Definition'):]}End M{i}.\n"
            for i, text in enumerate(texts)
        )
        self.assert_accepted(f"{imports}From Ulpine Require Format2.\n" + "".join(modules))

    def test_models(self):
        self.assert_all_accepted(500, "random-models")

    def test_ranges_of_functions(self):
        self.assert_all_accepted(600, "random-functions", "ranges")

    def test_sweeps_with_functions(self):
        self.assert_all_accepted(300, "random-functions", "sweeps")

    def test_expansions(self):
        self.assert_all_accepted(300, "random-functions", "expansions")


class Programs(CoqCase):
    SCRIPT = HERE / "scripts/hint.g"

    def check(self, path, ulpine=BUILD / "clients/ulpine"):
        (self.folder / "out").mkdir()
        command = [ulpine, "prove", self.SCRIPT, "--coq", self.folder / "out/1 odd-name", "--check"]
        environment = {**os.environ, "PATH": path, "TMPDIR": str(self.folder / "out")}
        done = subprocess.run(command, capture_output=True, text=True, env=environment, check=False)
        self.assertEqual(os.listdir(self.folder / "out"), ["1 odd-name"])
        return done

    def test_an_installed_copy_checks_a_file_of_any_name(self):
        command = ["meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", self.folder / "to"]
        subprocess.run(command, check=True, capture_output=True)
        (ulpine,) = self.folder.glob("to/**/bin/ulpine")
        library = subprocess.check_output([ulpine, "libdir", "coq"], text=True).strip()
        self.assertEqual(Path(library), ulpine.parents[1].resolve() / "share/ulpine/coq")
        done = self.check(os.environ["PATH"], ulpine)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertIn("checked by Coq", done.stdout)

    def test_check_fails_without_coq(self):
        done = self.check(str(self.folder))
        self.assertEqual(done.returncode, 1)
        self.assertIn("cannot run coqc", done.stderr)

    def test_check_reports_a_rejection(self):
        (self.folder / "coqc").write_text("#!/bin/sh\necho 'Error: no.' >&2\nexit 1\n")
        (self.folder / "coqc").chmod(0o755)
        done = self.check(str(self.folder))
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr, "Coq rejects .*\nError: no.")

    def test_every_program_writes_the_same_certificate(self):
        expected = self.certify(self.SCRIPT).read_text()
        self.assertEqual(self.tools.run("ulpine-gappa", "-Bcoq", self.SCRIPT).stdout, expected)
        params = {"source": self.SCRIPT.read_text(), "certificate": "coq"}
        for options in ({}, {"stream": True}):
            request = {"jsonrpc": "2.0", "id": 1, "method": "prove"}
            request["params"] = {**params, "options": options}
            output = subprocess.check_output(
                [BUILD / "server/ulpined", "--stdio"], input=json.dumps(request) + "\n", text=True
            )
            *events, response = map(json.loads, output.splitlines())
            chunks = [e["params"]["text"] for e in events if e["method"] == "stream/certificate"]
            text = "".join(chunks) if options else response["result"]["certificate"]
            self.assertEqual(text, expected)

    def test_a_session_gives_a_certificate(self):
        command, pipe = [BUILD / "server/ulpined", "--stdio"], subprocess.PIPE
        with subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True) as server:

            def call(method, **params):
                request = {"jsonrpc": "2.0", "id": 1, "method": method, "params": params}
                print(json.dumps(request), file=server.stdin, flush=True)
                return json.loads(server.stdout.readline())["result"]

            session = call("session/open", source=self.SCRIPT.read_text())["session"]
            call("goal/add", session=session, text="x * x <= 4")
            text = call("certificate/get", session=session, format="coq")["text"]
        self.assertIn("x * x <= 4", text)
        self.assert_accepted(text)


if __name__ == "__main__":
    unittest.main()
