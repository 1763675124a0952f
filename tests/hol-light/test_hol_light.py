"""Certificates in one real HOL Light: test_hol_light.py BUILD SAMPLES RANDOM_MODELS."""

from __future__ import annotations

import itertools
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
from hol_light_tools import HolLight, quoted, random_functions
from questions import random_scripts

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
SCRIPTS = [*sorted(ROOT.glob("tests/certificates/scripts/*.g")), *sorted(HERE.glob("scripts/*.g"))]
RULES = re.findall(r"X\([A-Z_]+, (\w+)\) *\\?$", (ROOT / "core/proof/rule.h").read_text(), re.M)
FORMAT_2_RULES = set(RULES[RULES.index("round_unbounded"):])
NODE_KINDS = re.findall(r"^    MODEL_(\w+),", (ROOT / "core/proof/proof.h").read_text(), re.M)
DIRECTIONS = "zr aw dn up od ne no nz na nd nu".split()

HALF_ULP = "@rnd = float<ieee_32, ne>; y = rnd(x); { x in [1, 2] -> y - x in [-1b-24, 1b-24] }"
SCALED = "round_scale: @FLT(b, 1); b >= 1 |- wide(a * b) = wide(a) * b"

hol: HolLight
build: Path
samples: Path
random_models: Path


def setUpModule():
    global hol
    folder = tempfile.TemporaryDirectory(prefix='a "folder" ')
    unittest.addModuleCleanup(folder.cleanup)
    hol = HolLight(build, Path(folder.name))
    unittest.addModuleCleanup(hol.close)
    assert hol.rejection(certificate_of(HALF_ULP)) is None
    assert hol.rejection(write("scaled.ml", certificate_of_step(SCALED))) is None
    assert hol.failure('get_const_type "exp"'), "functions are loaded before they are needed"


def write(name, text):
    path = hol.folder / name
    path.write_text(text)
    return path


def certificate_of(source):
    path = hol.certify(write("script.g", source))
    assert path, f"not proved: {source}"
    return path


def certificate_of_step(case):
    command = [build / "tests/certificates/write-steps", order_steps.SCRIPT, "hol-light"]
    steps = order_steps.proof_of(case)
    return subprocess.run(command, input=steps, capture_output=True, text=True).stdout


class Case(unittest.TestCase):
    def tearDown(self):
        self.assertFalse(hol.has_new_axioms())

    def assert_rejected(self, text, reason):
        self.assertRegex(hol.rejection(write("forged.ml", text)) or "accepted", reason)

    def replaced(self, text, old, new):
        self.assertIn(old, text)
        return text.replace(old, new)


class Acceptance(Case):
    def test_every_rule_has_a_theorem_and_an_accepted_certificate(self):
        used = set()
        for script in SCRIPTS:
            with self.subTest(script.name):
                certificate = hol.certify(script)
                self.assertIsNotNone(certificate)
                self.assertIsNone(hol.rejection(certificate))
                text = certificate.read_text()
                rules = set(re.findall(r"^(\w+) ", text.partition("\nsteps ")[2], re.M))
                if not script.name.startswith(("spelling-", "function-")):
                    self.assertIn(f"Ulpine.certify_{2 if rules & FORMAT_2_RULES else 1} ", text)
                used |= rules
        self.assertGreater(len(RULES), 60)
        for rule in RULES:
            with self.subTest(rule):
                self.assertIn(rule, used)
                self.assertIsNone(hol.denial(f"hyp RULE_{rule.upper()} = []"))

    def test_rare_forms_of_the_rules(self):
        hol.run(f"loadt {quoted(HERE / 'forms.ml')};;")
        self.assertIsNone(hol.failure("Forms.check ()"))

    def test_errors_and_ranges_in_every_direction(self):
        ranges = ["[1, 3]", "[-17, -1b-9]", "[-1025b-10, 33b-5]", "[-65b-6, 0]", "[-1b-9, 1b-7]"]
        formats = ["float<4,-6,{}>", "float<5,{}>", "fixed<-2,{}>"]
        for direction, name in itertools.product(DIRECTIONS, formats):
            with self.subTest(name.format(direction)):
                given = " /\\ ".join(f"x{i} in {text}" for i, text in enumerate(ranges))
                goals = " /\\ ".join(f"r(x{i}) - x{i} in ? /\\ r(x{i}) in ?" for i in range(5))
                source = f"@r = {name.format(direction)}; {{ {given} -> {goals} }}"
                self.assertIsNone(hol.rejection(certificate_of(source)))

    def test_questions_under_any_connective(self):
        accepted = 0
        for script in random_scripts(seed=2, count=16):
            if certificate := hol.certify(write("script.g", script.text)):
                self.assertIsNone(hol.rejection(certificate), script.text)
                accepted += 1
        self.assertGreaterEqual(accepted, 8)

    def test_random_models_give_the_checkers_ranges(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        subprocess.run([random_models, folder, "100"], check=True)
        kinds = set()
        for path in sorted(folder.iterdir()):
            with self.subTest(path.name):
                self.assertIsNone(hol.rejection(path))
            kinds.update(re.findall(r"^  \d+ ([a-z_]+) ", path.read_text(), re.M))
        self.assertEqual(kinds, {kind.lower() for kind in NODE_KINDS})

    def assert_random_steps_accepted(self, kind, count):
        for index, text in enumerate(random_functions(build, kind, count)):
            with self.subTest(index):
                self.assertIsNone(hol.rejection(write("random.ml", text)), text)

    def test_random_ranges_of_functions_are_mpfrs(self):
        self.assert_random_steps_accepted("ranges", 100)

    def test_random_sweeps_with_functions(self):
        self.assert_random_steps_accepted("sweeps", 60)

    def test_random_expansions(self):
        self.assert_random_steps_accepted("expansions", 30)

    def test_stored_certificates_still_check(self):
        stored = sorted(HERE.glob("stored/*.ml"))
        self.assertTrue(stored)
        for path in stored:
            with self.subTest(path.name):
                self.assertIsNone(hol.rejection(path))

    def test_an_earlier_certificate_may_bind_a_later_word(self):
        for name in ("hint", "exact-sums"):
            text = (HERE / f"stored/{name}.ml").read_text()
            variable = re.search(r"`!\((\w+):real", text)[1]
            text = re.sub(rf"\b{variable}\b", "scaled_within", text)
            self.assertIsNone(hol.rejection(write("earlier.ml", text)))

    def test_the_users_parser_settings_are_ignored_and_kept(self):
        certificate = certificate_of("{ dot in [1, 2] /\\ sum in [0, 1] -> dot + sum in [1, 3] }")
        hol.run('prioritize_int (); parse_as_infix ("dot",(20,"right"));;')
        self.addCleanup(hol.run, 'prioritize_real (); unparse_as_infix "dot";;')
        self.assertIsNone(hol.rejection(certificate))
        self.assertIsNone(hol.denial('type_of `&1` = `:int` && can get_infix_status "dot"'))


class Statements(Case):
    def assert_states(self, source, statement, words="[]"):
        self.assertIsNone(hol.rejection(certificate_of(source)))
        expected = f"Ulpine_statement.read_using {words} (fun () -> `{statement}`)"
        self.assertIsNone(hol.denial(f"aconv (concl certified) ({expected})"))

    def test_rounding_and_definitions(self):
        self.assert_states(
            HALF_ULP,
            r"""!x. let rnd = rounded (Format_float (&24) (-- &149)) Round_ne in let y = rnd x in
                    &1 <= x /\ x <= &2
                    ==> --(&1) / (&2 pow 24) <= y - x /\ y - x <= &1 / (&2 pow 24)""",
        )

    def test_operators_group_as_in_the_script(self):
        self.assert_states(
            "{ a in [1, 2] /\\ b in [1, 2] -> a + b - a * b / a - -a + b / (a * b) <= 100 }",
            r"""!a b. &1 <= a /\ a <= &2 /\ &1 <= b /\ b <= &2
                      ==> (((a + b) - ((a * b) / a)) - (--a)) + (b / (a * b)) <= &100""",
        )

    def test_reserved_names_are_changed(self):
        self.assert_states(
            "{ o in [0, 1] /\\ T = o -> @FIX(int<dn>(T), 0) \\/ not o >= 0.1 }",
            r"""!a b. let r = rounded (Format_fixed (&0)) Round_dn in
                      &0 <= a /\ a <= &1 /\ b = a ==> is_fix (&0) (r b) \/ ~(&1 / &10 <= a)""",
        )

    def test_comparisons_are_as_in_the_script(self):
        self.assert_states(
            "d = x - y; c = 0.5; "
            "{ 0 <= x < c /\\ x <= y /\\ not y > 2 -> d <= 0 /\\ c + 1 > x /\\ x + 1 >= 1 }",
            r"""!x y. let d = x - y in
                      &0 <= x /\ x < &1 / &2 /\ x <= y /\ ~(y > &2)
                      ==> d <= &0 /\ &3 / &2 > x /\ &1 <= x + &1""",
        )

    def test_an_assumption_may_be_a_comparison(self):
        self.assert_states(
            "{ x <= 2 /\\ y > x -> x * y / y <= 2 } x * y / y -> x { y > x };",
            r"!x y. (y > x ==> ~(y = &0)) ==> x <= &2 /\ y > x ==> (x * y) / y <= &2",
        )

    def test_a_ratio_is_scaled_within(self):
        self.assert_states(
            "{ scaled_within // t in [1, 2] -> scaled_within // t in [0, 3] }",
            "!(s:real) (t:real). scaled_within s t (&1) (&2) ==> scaled_within s t (&0) (&3)",
        )
        definition = r"!lo hi s t. scaled_within s t lo hi <=> ?k. lo <= k /\ k <= hi /\ s = k * t"
        self.assertIsNone(hol.denial(f"aconv (concl scaled_within) `{definition}`"))

    def test_an_inexact_operator_is_quantified(self):
        self.assert_states(
            "{ x in [1, 2] -> add_rel<4>(x, x) -/ (x + x) in [-1b-4, 1b-4] }",
            r"""!f x. (!a b. relative_within (f a b) (a + b) (-- &1 / &16) (&1 / &16))
                      ==> &1 <= x /\ x <= &2
                      ==> relative_within (f x x) (x + x) (-- &1 / &16) (&1 / &16)""",
        )

    def test_a_reverted_fma_is_one_function_with_the_scripts_arguments(self):
        self.assert_states(
            (ROOT / "tests/certificates/scripts/fused-reverted.g").read_text(),
            r"""!f p q r s.
                (!a b c. relative_within (f a b c) (c + a * b) (-- &1 / &256) (&1 / &256))
                ==> &0 <= p /\ p <= &1 /\ &2 <= q /\ q <= &3 /\
                    &4 <= r /\ r <= &5 /\ &6 <= s /\ s <= &7
                ==> f p q (r * s) <= &39 /\ f r s p <= &37""",
        )

    def test_each_alternative_states_its_range(self):
        self.assert_states(
            (ROOT / "tests/certificates/scripts/questions-alternatives.g").read_text(),
            r"""!u. &0 <= u /\ u <= &4 ==> &2 <= u
                    ==> &3 <= u + &1 /\ u + &1 <= &5 /\ &4 <= u * u /\ u * u <= &16""",
        )

    def test_functions_are_the_librarys(self):
        self.assert_states(
            "{ x in [0.5, 1] -> log(x) + asin(x) + acos(x) * atan(x) + pow(x, pi()) <= 9 }",
            r"""!x. &1 / &2 <= x /\ x <= &1
                    ==> ((ln x + asn x) + acs x * atn x) + exp(pi * ln x) <= &9""",
            '["ln"; "asn"; "acs"; "atn"; "exp"; "pi"]',
        )

    def test_selections_and_ulps(self):
        self.assert_states(
            "@r = float<8, ne>; { x in [1, 2] -> if(x < 1.5, min(x, 3), max(ulp(r, x), 1)) <= 2 }",
            r"""!x. let r = rounded (Format_floatx (&8)) Round_ne in
                    &1 <= x /\ x <= &2
                    ==> (if x < &3 / &2 then min x (&3) else max (ulp (Format_floatx (&8)) x) (&1))
                        <= &2""",
            '["COND"; "min"; "max"; "ulp"]',
        )

    def test_a_function_that_is_not_used_is_a_name(self):
        self.assert_states(
            "{ exp in [0, 1] /\\ pi in [0, 1] /\\ cos in [0, 1] -> cos(exp) + pi + cos <= 3 }",
            r"""!a b c. &0 <= a /\ a <= &1 /\ &0 <= b /\ b <= &1 /\ &0 <= c /\ c <= &1
                        ==> (cos a + b) + c <= &3""",
            '["cos"]',
        )

    def test_a_large_statement_is_what_hol_light_would_read(self):
        for source in (large_scripts.table(8), large_scripts.flat(150)):
            certificate = certificate_of(source)
            text = certificate.read_text()
            self.assertIn("Ulpine.parse_large", text)
            self.assertIsNone(hol.rejection(certificate))
            usual = f'Ulpine_statement.read_using ["COND"] (fun () -> `{text.split("`")[1]}`)'
            hol.run(f"loadt {quoted(write('usual.ml', f'let usual = {usual};;'))};;")
            self.assertIsNone(hol.denial("concl certified = usual"))

    def test_the_theorem_serves_in_another_proof(self):
        self.assertIsNone(hol.rejection(certificate_of(HALF_ULP)))
        proof = r"""prioritize_real (); prove
            (`!t. abs(t - &3 / &2) <= &1 / &2
                  ==> abs(rounded (Format_float (&24) (-- &149)) Round_ne t - t) < &1 / &10000000`,
             GEN_TAC THEN MP_TAC(SPEC `t:real` certified) THEN
             CONV_TAC(TOP_DEPTH_CONV let_CONV) THEN REAL_ARITH_TAC)"""
        self.assertIsNone(hol.failure(proof))


class Definitions(Case):
    @classmethod
    def setUpClass(cls):
        hol.run(f"loadt {quoted(HERE / 'definitions.ml')};;")

    def test_each_direction_is_characterised(self):
        self.assertIsNone(hol.failure("check_characterisation ()"))

    def test_samples_agree_with_mpfr(self):
        lines = subprocess.check_output([samples], text=True)
        self.assertEqual({line.split()[2] for line in lines.splitlines()}, set(DIRECTIONS))
        self.assertIsNone(hol.failure(f"check_samples {quoted(write('samples.txt', lines))}"))
        self.assertIn("disagrees", hol.failure('check_sample "3 -4 ne 9 10"'))


class Forgery(Case):
    def test_a_tightened_statement(self):
        text = certificate_of(HALF_ULP).read_text()
        text = self.replaced(text, "<= &1 / &2 pow 24", "<= &1 / &2 pow 25")
        self.assert_rejected(text, "formula that the statement lacks")

    def test_a_bound_tightened_throughout(self):
        text = self.replaced(certificate_of(HALF_ULP).read_text(), "pow 24", "pow 25")
        self.assert_rejected(self.replaced(text, "1b-24", "1b-25"), "too tight")

    def test_a_weakened_hypothesis(self):
        text = self.replaced(certificate_of(HALF_ULP).read_text(), "x <= &2", "x <= &3")
        self.assert_rejected(self.replaced(text, "in 0 1 2", "in 0 1 3"), "too tight")

    def test_a_tightened_sweep(self):
        text = (HERE / "stored/sweep-error.ml").read_text()
        claim = re.search(r"^sweep_error .* BND \d+ \S+ \d+b(-\d+)", text, re.M)
        halved = text[: claim.start(1)] + str(int(claim[1]) - 1) + text[claim.end(1):]
        self.assert_rejected(halved, r"\(sweep_error\): a bound is too tight")

    def test_tampered_steps(self):
        tight, unfit = "a bound is too tight", "a premise does not fit|a malformed node"
        for name, old, new, rule, reason in [
            ("model-newton", "BND 33 -10486785b-47 8389633b-47 17",
             "BND 33 -10486785b-47 8389633b-48 17", "model", tight),
            ("model-word", "73 -24585b-60 24585b-60", "73 -24585b-60 24585b-61", "model", tight),
            ("model-word", "73 -24585b-60 24585b-60", "73 -1 1", "model", tight),
            ("model-word", "split 0 3b-1", "split 0 1", "model", tight),
            ("model-word", "model 3 5 7 28", "model 3 7 5 28", "model", unfit),
            ("model-word", " round 1 ", " name 1 ", "model", unfit),
            ("model-word", " round 1 ", " series 1 ", "model", unfit),
            ("exact-sums", "25 FLT 50 53", "25 FLT 50 52", "two_sum", "does not apply"),
            ("exact-sums", "4 13 9 14 25", "4 13 14 9 25", "two_sum", "does not apply"),
            ("exact-dekker", "85 FLT 86 24", "85 FLT 86 23", "dekker", "does not apply"),
            ("exact-dekker", "31 FLT 65 11", "31 FLT 65 10", "veltkamp", "does not apply"),
            ("function-model", "BND 21 -33b-58 33b-58", "BND 21 -33b-58 33b-59", "model", tight),
            ("function-sweep", "BND 11 -3b-26 3b-26", "BND 11 -3b-26 1b-26", "sweep_error", tight),
            ("function-taylor", "BND 8 -190730943b-36", "BND 8 -190730943b-37", "taylor", tight),
            ("function-taylor", "14 -35b-20 35b-20", "14 -17b-20 35b-20", "taylor", tight),
            ("function-taylor", "expand 0 6 28", "expand 0 2 28", "taylor", tight),
            ("function-taylor", "expand 0 8 35", "expand 1b-9 8 35", "taylor", "may be zero"),
            ("function-taylor", "expand 0 8 35", "", "taylor", "no polynomial"),
            ("function-taylor", "taylor 3 3 4 5", "taylor 3 3 5 4", "taylor", unfit),
            ("function-taylor", "\nexp 0\n", "\ncosh 0\n", "taylor", tight),
            ("function-ulps", "BND 14 -9b-4 9b-4", "BND 14 -7b-4 9b-4", "sweep_ulps", tight),
            ("function-ulps", "ulp 24 -149", "ulp 25 -149", "sweep_ulps", tight + "|" + unfit),
        ]:
            with self.subTest(new):
                text = self.replaced((HERE / f"stored/{name}.ml").read_text(), old, new)
                self.assert_rejected(text, rf"\({rule}\): .*({reason})")

    def assert_only_right_steps_accepted(self, table):
        for case, is_right in order_steps.variants(table):
            with self.subTest(case):
                text = certificate_of_step(case)
                if is_right:
                    self.assertIsNone(hol.rejection(write("step.ml", text)))
                else:
                    self.assert_rejected(text, "Ulpine: step")

    def test_right_and_spoilt_steps_on_functions(self):
        self.assert_only_right_steps_accepted(function_steps.CASES)

    def test_right_and_spoilt_steps_on_scaling(self):
        self.assert_only_right_steps_accepted(scale_steps.CASES)

    def test_an_identity_is_exact_with_tiny_constants(self):
        text = r"""let certified = Ulpine.certify_2 (fun () ->
            `!x. (&3 / &2 pow 2200 * x + x) / &9 - &1 / &2 pow 2200 * x / &3 = &1 / &9 * x`)
            "terms 13 variable 0 constant 3b-2200 constant 9 constant 1b-2200 constant 3
             constant 1/9 mul 1 0 add 6 0 div 7 2 div 0 4 mul 3 9 sub 8 10 mul 5 0
             formulas 1 equal 11 12 definitions 0 premises 0 0
             steps 1 identity 0 EQL 11 12 0";;"""
        self.assertIsNone(hol.rejection(write("identity.ml", text)))
        self.assert_rejected(self.replaced(text, "1b-2200", "1b-2201"), "the two sides differ")

    def test_a_respelt_statement(self):
        text = certificate_of("{ x <= y /\\ y // x in [1, 2] -> x - y < 1 }").read_text()
        for old, new in [
            ("x <= y", "x >= y"),
            ("x - y < &1", "x - y > &1"),
            ("scaled_within", "relative_within"),
            ("certify_2", "certify_1"),
        ]:
            with self.subTest(new):
                self.assert_rejected(self.replaced(text, old, new), "statement lacks")

    def test_another_function_or_condition_in_the_statement(self):
        for name, old, new in [
            ("function-taylor", "- exp x <=", "- sin x <="),
            ("function-taylor", '["exp"; "sin"]', '["exp"]'),
            ("function-ulps", "ulp (Format_float (&24)", "ulp (Format_float (&25)"),
            ("function-conditions", "y >= x", "y <= x"),
        ]:
            with self.subTest(new):
                text = self.replaced((HERE / f"stored/{name}.ml").read_text(), old, new)
                self.assert_rejected(text, "Failure")

    def test_format_1_has_no_models_or_functions(self):
        for name in ("model-word", "function-sweep"):
            text = (HERE / f"stored/{name}.ml").read_text()
            text = re.sub(r"certify_2(_using \[.*?])?", "certify_1", text)
            self.assert_rejected(text, "Failure")

    def test_a_failure_leaves_no_earlier_theorem(self):
        self.assertIsNone(hol.rejection(certificate_of(HALF_ULP)))
        self.assert_rejected("", "does not prove")
        self.assertIsNone(hol.rejection(certificate_of(HALF_ULP)))
        forged = self.replaced(certificate_of(HALF_ULP).read_text(), "pow 24", "pow 25")
        hol.run(f"loadt {quoted(write('forged.ml', forged))};;")
        self.assertIsNotNone(hol.failure("concl certified"))

    def test_a_theorem_with_hypotheses(self):
        self.assert_rejected("let certified = ASSUME `F`;;", "has hypotheses")

    def test_a_file_that_adds_an_axiom(self):
        self.assert_rejected("let certified = new_axiom `T`;;", "adds an axiom")
        self.assertTrue(hol.has_new_axioms())
        hol.run("let first_axioms = axioms ();;")

    def test_a_truncated_proof(self):
        text = certificate_of(HALF_ULP).read_text()
        self.assert_rejected(text[: text.rindex("\n", 0, -1)] + '";;', "malformed")


class Programs(Case):
    def check(self, *words, tamper=lambda text: text):
        """Runs `ulpine --check`, whose `hol-light` passes its input on to the running one."""
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name in ("request", "reply"):
            os.mkfifo(folder / name)
        (folder / "hol-light").write_text(
            '#!/bin/sh\ncd "${0%/*}" && mkdir only-once && cat >request && cat reply\n')
        (folder / "hol-light").chmod(0o755)
        with subprocess.Popen(
            [hol.program, *words, "--check"],
            env={**os.environ, "PATH": f"{folder}:{os.environ['PATH']}", "TMPDIR": str(folder)},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        ) as ulpine:
            request = (folder / "request").read_text()
            (first,) = folder.glob("ulpine-*/certificate0.ml")
            first.write_text(tamper(first.read_text()))
            (folder / "reply").write_text(hol.run(request))
            return ulpine.communicate()[0], ulpine.returncode

    def test_check_accepts(self):
        script, output = write("script.g", HALF_ULP), hol.folder / "checked.ml"
        said, status = self.check("prove", script, "--hol-light", output)
        self.assertEqual(status, 0, said)
        self.assertIn("checked by HOL Light", said)

    def test_one_hol_light_checks_a_batch(self):
        texts = [HALF_ULP, "{ x in [0,1] -> exp(x) <= 3 }", "{ x in [1,2] -> 1 / x in ? }"]
        scripts = [write(f"batch{i}.g", text) for i, text in enumerate(texts)]
        said, status = self.check("batch", *scripts, "--hol-light", "--jobs=1",
                                  tamper=lambda text: self.replaced(text, "pow 24", "pow 25"))
        self.assertEqual(status, 1, said)
        self.assertRegex(said, "(?s)batch0.g:1:1: error: HOL Light rejects.*statement lacks")
        self.assertIn("1 failed; 2 checked by HOL Light", said)

    def test_a_check_that_ends_without_a_verdict_is_no_acceptance(self):
        said, status = self.check("batch", write("script.g", HALF_ULP), "--hol-light",
                                  tamper=lambda text: "exit 0;;")
        self.assertEqual(status, 1, said)
        self.assertIn("HOL Light cannot check the certificate: it was stopped", said)

    def test_check_says_that_hol_light_is_missing(self):
        script, output = write("script.g", HALF_ULP), hol.folder / "checked.ml"
        command = [hol.program, "prove", script, "--hol-light", output, "--check"]
        done = subprocess.run(command, env={"PATH": "/nowhere"}, capture_output=True, text=True)
        self.assertEqual(done.returncode, 1)
        self.assertIn("cannot run hol-light", done.stderr)

    def test_gappas_option(self):
        command = [hol.program.with_name("ulpine-gappa"), "-Bholl"]
        done = subprocess.run(command, input=HALF_ULP, capture_output=True, text=True, check=True)
        self.assertIsNone(hol.rejection(write("gappa.ml", done.stdout)))


if __name__ == "__main__":
    build, samples, random_models = (Path(argument).resolve() for argument in sys.argv[1:4])
    unittest.main(argv=[sys.argv[0], "-v", *sys.argv[4:]])
