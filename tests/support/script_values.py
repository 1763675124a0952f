"""An exact evaluator of the scripts that `ulpine translate` writes. It shares no code with it."""

import operator
import re
from fractions import Fraction

import mpmath

import reals

TOKEN = re.compile(r"\d+(?:\.\d+)?(?:[eb]-?\d+)?|\w+|/\\|\\/|->|<=|\S")
FORMATS = {"ieee_16": (11, -24), "bfloat_16": (8, -133), "ieee_32": (24, -149),
           "ieee_64": (53, -1074), "x86_80": (64, -16445), "ieee_128": (113, -16494)}
LEVELS = {"\\/": 1, "/\\": 2, "<": 4, "<=": 4, "=": 4, "+": 5, "-": 5, "*": 6, "/": 6}
INFIX = {"<": operator.lt, "<=": operator.le, "=": operator.eq, "+": operator.add,
         "-": operator.sub, "*": operator.mul, "/": reals.quotient}


def number(text):
    mantissa, _, exponent = text.partition("b")
    return Fraction(mantissa) * Fraction(2) ** int(exponent or 0)


def power(base, exponent):
    if base <= 0:
        raise reals.Undefined
    if exponent.denominator == 1 and abs(exponent) < 1000:
        return base ** int(exponent)
    return reals.approximate(mpmath.power, base, exponent)


CALLS = {"sqrt": reals.root, "min": min, "max": max, "pow": power, "pi": reals.pi}


class Script:
    def __init__(self, text):
        self.roundings, self.definitions = {}, {}
        head, formula = re.sub(r"#.*", "", text).split("{")
        for statement in head.split(";")[:-1]:
            name, body = (part.strip() for part in statement.split("=", 1))
            assert name not in self.definitions
            if name.startswith("@"):
                self.roundings[name[1:]] = self.rounding(body)
            else:
                self.definitions[name] = self.parse(body)
        self.hypothesis = self.parse(formula.split("->")[0]) if "->" in formula else None
        self.goals = re.findall(r"(\w+) - (\w+) in \?", formula)

    @staticmethod
    def rounding(text):
        family, *parameters, direction = re.findall(r"[-\w]+", text)
        if family == "fixed":
            return None, int(parameters[0]), direction
        return *(FORMATS.get(parameters[0]) or map(int, parameters)), direction

    def parse(self, text):
        self.tokens = [None, *reversed(TOKEN.findall(text))]
        tree = self.phrase(0)
        assert self.tokens == [None], text
        return tree

    def expect(self, token):
        assert self.tokens.pop() == token

    def phrase(self, loosest):
        left = self.factor()
        while LEVELS.get(self.tokens[-1], -1) >= loosest:
            infix = self.tokens.pop()
            left = (infix, left, self.phrase(LEVELS[infix] + 1))
        return left

    def factor(self):
        token = self.tokens.pop()
        if token == "not":
            return ("not", self.phrase(3))
        if token == "-":
            return ("-", Fraction(0), self.factor())
        if token in "(|":
            base = self.phrase(0) if token == "(" else ("|", self.phrase(0))
            self.expect(")" if token == "(" else "|")
        elif token[0].isdigit():
            base = number(token)
        elif self.tokens[-1] == "(":
            base = (token,)
            while self.tokens.pop() != ")":
                base += (self.phrase(0),) if self.tokens[-1] != ")" else ()
        else:
            base = token
        if self.tokens[-1] != "^":
            return base
        self.tokens.pop()
        return ("^", base, self.factor())

    def value(self, tree, known):
        """`known` has the variables, and receives the definitions that are needed."""
        if isinstance(tree, Fraction):
            return tree
        if isinstance(tree, str):
            if tree not in known:
                known[tree] = self.value(self.definitions[tree], known)
            return known[tree]
        head, *parts = tree
        if head == "if":
            return self.value(parts[1 if self.value(parts[0], known) else 2], known)
        if head in ("/\\", "\\/"):
            return (all if head == "/\\" else any)(self.value(part, known) for part in parts)
        operands = [self.value(part, known) for part in parts]
        if head in self.roundings:
            return reals.rounded(*operands, *self.roundings[head])
        if head == "^":
            base, exponent = operands[0], int(operands[1])
            return base ** exponent if exponent >= 0 else reals.quotient(1, base ** -exponent)
        function = {**INFIX, **CALLS, "|": abs, "not": operator.not_}.get(head)
        return function(*operands) if function else reals.elementary(head, *operands)
