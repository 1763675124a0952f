"""Reads the statement of a certificate by Coq's own precedences, apart from the emitter.

Terms are as in questions.py, with constants folded; formulas are as in propositions.py.
"""

import operator
import re
from fractions import Fraction

from propositions import conjunction, disjunction, negation, within

PREAMBLE = re.compile(
    r"\s*(forall [xyz ]+ : R,)?"
    r"\s*(let rnd := round radix2 \(FLT_exp \(-149\) 24\) ZnearestE in)?")
LEVELS = {"->": 99, "\\/": 85, "/\\": 80, "<=": 70, "=": 70, "+": 50, "-": 50, "*": 40, "/": 40}
NOT, MINUS = 75, 35
FUNCTIONS = {"Rabs": "abs", "sqrt": "sqrt", "rnd": "rnd"}
ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}


def statement_text(certificate):
    text = re.search(r"Theorem certified :(.*)\.\nProof\.", certificate, re.S)[1]
    return text[PREAMBLE.match(text).end():]


def read_statement(certificate):
    reader = Reader(statement_text(certificate))
    statement = reader.phrase()
    reader.expect(".")
    return statement


def combine(sign, left, right):
    if sign in ARITHMETIC:
        is_constant = isinstance(left, Fraction) and isinstance(right, Fraction)
        return ARITHMETIC[sign](left, right) if is_constant else (sign, left, right)
    return {"->": disjunction(negation(left), right), "\\/": disjunction(left, right),
            "/\\": conjunction(left, right)}[sign]


class Reader:
    def __init__(self, text):
        self.tokens = [".", *reversed(re.findall(r"->|\\/|/\\|<=|\w+|\S", text))]

    def accept(self, token):
        return self.tokens[-1] == token and self.tokens.pop()

    def expect(self, words):
        for word in words.split():
            assert self.accept(word), f"expected {word} before {self.tokens[::-1]}"

    def phrase(self, level=99):
        left = self.operand()
        while LEVELS.get(self.tokens[-1], 100) <= level:
            sign = self.tokens.pop()
            if sign == "<=":
                left = self.comparison(left)
            else:
                groups_right = LEVELS[sign] > NOT
                left = combine(sign, left, self.phrase(LEVELS[sign] - (not groups_right)))
        return left

    def side(self):
        return self.phrase(LEVELS["<="] - 1)

    def comparison(self, first):
        second = self.side()
        if self.accept("<="):
            return within(second, None, first, self.side())
        if isinstance(first, Fraction):
            return within(second, None, first, None)
        return within(first, None, None, second)

    def relative(self):
        self.expect("eps : R ,")
        lower = self.side()
        self.expect("<= eps <=")
        upper = self.side()
        self.expect("/\\")
        subject = self.side()
        self.expect("=")
        product, reference, factor = self.side()
        assert (product, factor) == ("*", ("+", 1, "eps"))
        return within(subject, reference, lower, upper)

    def operand(self):
        token = self.tokens.pop()
        if token == "(":
            inner = self.relative() if self.accept("exists") else self.phrase()
            self.expect(")")
            return inner
        if token == "~":
            return negation(self.phrase(NOT))
        if token == "-":
            inner = self.phrase(MINUS)
            return -inner if isinstance(inner, Fraction) else ("neg", inner)
        if token in ("bpow", "powerRZ"):
            return Fraction({"radix2": 2, "10": 10}[self.tokens.pop()]) ** self.operand()
        if token in FUNCTIONS:
            return FUNCTIONS[token], self.operand()
        if token.isdigit():
            return Fraction(token)
        assert token in ("True", "x", "y", "z", "eps"), f"unknown word {token}"
        return token == "True" or token
