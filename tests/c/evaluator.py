"""An exact evaluator of the scripts that are written for C. It shares no code with Ulpine."""

import math
import operator
import re
import sys
from fractions import Fraction

sys.setrecursionlimit(100_000)

TOKEN = re.compile(r"0x[0-9a-f.]+p[-+]?\d+|\d+(?:\.\d+|b-?\d+)?|(?:int|float)<[^>]*>|in \?|\w+"
                   r"|/\\|->|<=|>=|<>|\S")
LEVELS = {"->": 0, "/\\": 1, "<=": 3, ">=": 3, "=": 3, "<>": 3, "in": 3, "in ?": 3,
          "+": 4, "-": 4, "*": 5, "/": 5}
FORMATS = {"binary32": (24, -149, "ne"), "binary64": (53, -1074, "ne")}


class Undefined(Exception):
    """An operation outside its domain."""


def binade(x):
    guess = x.numerator.bit_length() - x.denominator.bit_length()
    return guess - (abs(x) < Fraction(2) ** guess)


def rounded(x, precision, least, direction):
    if not x:
        return x
    unit = least if precision is None else max(least, binade(x) + 1 - precision)
    top, bottom = x.numerator << max(-unit, 0), x.denominator << max(unit, 0)
    whole, rest = divmod(top, bottom)
    if not rest:
        return x
    if direction[0] == "n" and 2 * rest != bottom:
        whole += 2 * rest > bottom
    else:
        whole += {"dn": False, "up": True, "zr": x < 0, "na": x > 0, "ne": whole % 2}[direction]
    return Fraction(whole << max(unit, 0), 1 << max(-unit, 0))


def divide(a, b):
    if not b:
        raise Undefined
    return a / b


def root(x):
    """Exact, or with an odd last bit far beyond any rounding."""
    if x < 0:
        raise Undefined
    square = x.numerator * x.denominator << 600
    near = math.isqrt(square)
    return Fraction(2 * near + (near * near != square), x.denominator << 301)


def power(k):
    assert k.denominator == 1
    return Fraction(2) ** int(max(-10**5, min(k, 10**5)))


def floor_log2(x):
    """It stands for log2, which is always rounded down to an integer."""
    if x <= 0:
        raise Undefined
    return Fraction(binade(x))


FUNCTIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": divide,
             "<=": operator.le, ">=": operator.ge, "=": operator.eq, "<>": operator.ne,
             "sqrt": root, "exp2": power, "log2": floor_log2, "min": min, "max": max}


def number(text):
    if text.startswith("0x"):
        return Fraction(float.fromhex(text))
    mantissa, _, exponent = text.partition("b")
    return Fraction(mantissa) * Fraction(2) ** int(exponent or 0)


def rounding_of(name):
    if name in FORMATS:
        return FORMATS[name]
    *sizes, direction = name[name.index("<") + 1:-1].split(",")
    return *(map(int, sizes) if sizes else (None, 0)), direction


class Point(dict):
    """The values of the names, each found when first needed, and the choices that were made."""

    def __init__(self, script, variables):
        super().__init__(variables)
        self.script, self.choices = script, []

    def __missing__(self, name):
        self[name] = self.script.definitions[name](self)
        return self[name]

    def choose(self, condition):
        self.choices.append(condition(self))
        return self.choices[-1]


class Script:
    """Each phrase becomes a function of a Point. A goal `t in ?` holds."""

    def __init__(self, text):
        head, formula = re.sub(r"[#@].*", "", text).split("{")
        assert "log2(" not in text.replace("int<dn>(log2(", "")
        self.inputs = re.findall(r"^(\w+) = (binary\d\d|int<ne>)\(\1_\);$", head, re.MULTILINE)
        self.definitions = {name: self.parse(body)
                            for name, body in re.findall(r"(\w+) = (.*);", head)}
        self.formula = self.parse(formula.split("}")[0])

    def at(self, values):
        """The point of a float or an integer for each input."""
        variables = {}
        for (name, _), value in zip(self.inputs, values):
            variables[name + "_"] = Fraction(value)
            variables[name + "_sign"] = Fraction(math.copysign(1, value))
        return Point(self, variables)

    def parse(self, text):
        self.tokens = [None, *reversed(TOKEN.findall(text))]
        phrase = self.phrase(0)
        assert self.tokens == [None], self.tokens[-9:]
        return phrase

    def enclosed(self, closing):
        parts = [self.phrase(0)]
        while (token := self.tokens.pop()) == ",":
            parts.append(self.phrase(0))
        assert token == closing
        return parts

    def joined(self, left, infix):
        if infix == "in ?":
            return lambda _: True
        if infix == "in":
            assert self.tokens.pop() == "["
            low, high = self.enclosed("]")
            return lambda point: low(point) <= left(point) <= high(point)
        right = self.phrase(LEVELS[infix] + (infix != "->"))
        if infix == "->":
            return lambda point: not point.choose(left) or right(point)
        if infix == "/\\":
            return lambda point: left(point) and right(point)
        function = FUNCTIONS[infix]
        return lambda point: function(left(point), right(point))

    def phrase(self, loosest):
        left = self.factor()
        while LEVELS.get(self.tokens[-1], -1) >= loosest:
            left = self.joined(left, self.tokens.pop())
        return left

    def call(self, name):
        parts = self.enclosed(")")
        if name == "if":
            return lambda point: parts[1 if point.choose(parts[0]) else 2](point)
        if name in FUNCTIONS:
            return lambda point: FUNCTIONS[name](*(part(point) for part in parts))
        rounding = rounding_of(name)
        return lambda point: rounded(parts[0](point), *rounding)

    def factor(self):
        token = self.tokens.pop()
        if token in ("not", "-", "|"):
            inner = (self.phrase(2) if token == "not" else self.factor() if token == "-"
                     else self.enclosed("|")[0])
            function = {"not": operator.not_, "-": operator.neg, "|": abs}[token]
            return lambda point: function(inner(point))
        if token == "(":
            return self.enclosed(")")[0]
        if token[0].isdigit():
            value = number(token)
            return lambda _: value
        if self.tokens[-1] == "(":
            self.tokens.pop()
            return self.call(token)
        return lambda point: point[token]
