"""With `?` under any connective, what is printed follows from what the certificate states."""

import json
import re
import tempfile
import unittest
from collections import Counter
from fractions import Fraction
from pathlib import Path

from coq_statement import read_statement, statement_text
from coq_tools import Tools
from daemon import BUILD
from decimals import DecimalsTest, dyadic
from propositions import conjunction, disjunction, implies, joined, negation, within
from questions import Atom, asks, random_scripts

RANGE = r"[\[(](\S+, \S+)[\])]"
RANGES = re.compile(rf"{RANGE}\n +about {RANGE}\n +about {RANGE}$", re.M)
GOAL = re.compile(r"^(?:\S+:\d+:\d+: )?((?:proved|unknown|refuted): .*(?:\n .*)*)", re.M)


def normal_form(formula, holds=True):
    """Negations stand only on atoms, and no "and" or "or" is directly under another of its kind."""
    if isinstance(formula, Atom):
        return formula if holds else ("not", formula)
    if formula[0] == "not":
        return normal_form(formula[1], not holds)
    kind = "and" if (formula[0] == "/\\") == holds else "or"
    parts = []
    for operand, sign in (formula[1], holds != (formula[0] == "->")), (formula[2], holds):
        part = normal_form(operand, sign)
        parts += part[1:] if isinstance(part, tuple) and part[0] == kind else [part]
    return kind, *parts


def meaning(formula, answers):
    """Of a normal form, with the answers in place of its questions."""
    if isinstance(formula, Atom):
        if formula.asks:
            return answers[formula]
        return within(formula.subject, formula.reference, formula.lower, formula.upper)
    parts = [meaning(part, answers) for part in formula[1:]]
    return negation(*parts) if formula[0] == "not" else joined(formula[0], parts)


def contexts(formula, context=True):
    """Each positive atom, with what it may assume: that the disjuncts around it without a `?`
    fail."""
    if isinstance(formula, Atom):
        yield formula, context
    elif formula[0] != "not":
        for part in formula[1:]:
            others = [meaning(other, {}) for other in formula[1:]
                      if formula[0] == "or" and other is not part and not asks(other)]
            yield from contexts(part, conjunction(context, negation(disjunction(*others))))


def end_value(text):
    if text is None:
        return None
    mantissa, exponent = dyadic(text)
    return mantissa * Fraction(2) ** exponent


class Questions(DecimalsTest):
    def setUp(self):
        self.tools = Tools(BUILD, Path(self.enterContext(tempfile.TemporaryDirectory())))
        self.seen = Counter()

    def prove(self, script):
        """The result, the text of each goal, and the certificate or None."""
        path, certificate = self.tools.folder / "script.g", self.tools.folder / "script.v"
        path.write_text(script.text)
        certificate.unlink(missing_ok=True)
        result = json.loads(self.tools.run("ulpine", "prove", path, "--json").stdout)
        done = self.tools.run("ulpine", "prove", path, "--coq", certificate)
        self.assertNotRegex(done.stderr, "internal.error|bug in")
        self.assertEqual(certificate.exists(), result["status"] == "proved")
        texts = GOAL.findall(done.stdout)
        self.assertEqual(len(texts), len(result["goals"]))
        return result, texts, certificate.read_text() if certificate.exists() else None

    def check_text(self, goal, text):
        """It has the range of the JSON, and rounds that outward."""
        self.assertTrue(text.startswith(goal["status"]))
        shown = RANGES.search(text)
        if shown:
            self.assertEqual(shown[1], f"{goal['lower'] or '-inf'}, {goal['upper'] or '+inf'}")
            self.assert_range(*shown.groups())
        elif goal.get("asked") and (goal["lower"] or goal["upper"]):
            self.assertTrue(goal.get("vacuous"), text)

    def check_question(self, goal, atom, known):
        """Returns what stands for it in the formula: False, where any range is said to do."""
        ends = end_value(goal["lower"]), end_value(goal["upper"])
        bound = ends == (None, None) or within(atom.subject, atom.reference, *ends)
        self.assertTrue(implies(known, bound), f"the range of {goal['text']} is not stated")
        self.assertEqual(goal["status"], "proved")
        if goal.get("vacuous"):
            self.seen["contradictory" if implies(known, False) else "waived"] += 1
            return False
        self.assertIsNot(bound, True)
        self.seen["relative" if atom.reference else "half-line" if None in ends else "range"] += 1
        return bound

    def check_statement(self, script, goals, certificate):
        statement, formula = read_statement(certificate), normal_form(script.formula)
        self.assertNotRegex(statement_text(certificate), r"(?<!~ )True")
        by_place = {goal["range"]["start"]["character"]: goal for goal in goals}
        answers = {}
        for atom, context in contexts(formula):
            goal, known = by_place.get(atom.start, {}), conjunction(context, statement)
            if atom.asks:
                answers[atom] = self.check_question(goal, atom, known)
            elif "stated" in goal and goal["status"] == "proved":
                self.assertTrue(implies(known, meaning(atom, {})), goal["stated"])
                self.seen["stated"] += 1
        filled = meaning(formula, answers)
        self.assertTrue(implies(statement, filled), "the formula does not follow")
        self.seen["no tautology"] += not implies(True, statement)

    def test_all_that_is_printed_follows_from_the_statement(self):
        for script in random_scripts(seed=1, count=600):
            with self.subTest(script.text):
                result, texts, certificate = self.prove(script)
                self.seen[result["status"]] += 1
                for goal, text in zip(result["goals"], texts):
                    self.check_text(goal, text)
                if certificate:
                    self.check_statement(script, result["goals"], certificate)
        least = {"proved": 300, "no tautology": 300, "range": 300, "relative": 50, "stated": 50,
                 "waived": 20, "contradictory": 20, "half-line": 10, "unknown": 10, "refuted": 10}
        self.assertFalse(Counter(least) - self.seen, self.seen)

    def test_coq_accepts_a_sample(self):
        """In one file, since Coq takes long to load the library."""
        certificates = [self.prove(script)[2] for script in random_scripts(seed=1, count=80)]
        parts = [each.partition("Definition ulpine_proof") for each in certificates if each]
        self.assertGreaterEqual(len(parts), 40)
        (head,) = {part[0] for part in parts}
        modules = (f"Module M{i}.\n{part[1]}{part[2]}End M{i}.\n" for i, part in enumerate(parts))
        done = self.tools.coqc_text("sample", head + "".join(modules))
        self.assertEqual((done.returncode, done.stderr), (0, ""))


if __name__ == "__main__":
    unittest.main()
