"""An exact interpreter of FPCore, after the standard. Expressions are nested Python lists."""

import itertools
import operator
from fractions import Fraction

import mpmath

import reals

FORMATS = {"binary16": (11, -24), "bfloat16": (8, -133), "binary32": (24, -149),
           "binary64": (53, -1074), "binary80": (64, -16445), "binary128": (113, -16494)}
DIRECTIONS = {"nearestEven": "ne", "nearestAway": "na", "toPositive": "up", "toNegative": "dn",
              "toZero": "zr"}
DEFAULT = {":precision": "binary64", ":round": "nearestEven", ":overflow": "infinity"}
COMPARISONS = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge,
               "==": operator.eq, "!=": operator.ne}
CONSTANTS = {
    "E": lambda: +mpmath.e, "LN2": lambda: +mpmath.ln2, "LN10": lambda: +mpmath.ln10,
    "LOG2E": lambda: mpmath.log(mpmath.e, 2), "LOG10E": lambda: mpmath.log10(mpmath.e),
    "PI": lambda: +mpmath.pi, "PI_2": lambda: mpmath.pi / 2, "PI_4": lambda: mpmath.pi / 4,
    "M_1_PI": lambda: 1 / mpmath.pi, "M_2_PI": lambda: 2 / mpmath.pi,
    "M_2_SQRTPI": lambda: 2 / mpmath.sqrt(mpmath.pi), "SQRT2": lambda: mpmath.sqrt(2),
    "SQRT1_2": lambda: 1 / mpmath.sqrt(2)}


def to_integer(direction):
    return lambda x: reals.rounded(x, None, 0, direction)


def power(x, y):
    if y.denominator == 1 and abs(y) < 1000:
        return x ** int(y) if y >= 0 else reals.quotient(1, x ** int(-y))
    if abs(y) > 1e4:
        raise reals.Undefined
    return reals.approximate(mpmath.power, x, y)


OPERATIONS = {
    "+": operator.add, "-": lambda x, y=None: -x if y is None else x - y, "*": operator.mul,
    "/": reals.quotient, "fabs": abs, "sqrt": reals.root, "fmin": min, "fmax": max,
    "cast": lambda x: x, "fma": lambda x, y, z: x * y + z, "pow": power,
    "hypot": lambda x, y: reals.root(x * x + y * y), "fdim": lambda x, y: x - y if x > y else 0 * x,
    "floor": to_integer("dn"), "ceil": to_integer("up"), "trunc": to_integer("zr"),
    "round": to_integer("na"), "copysign": lambda x, y: -abs(x) if y < 0 else abs(x),
    "fmod": lambda x, y: (abs(x) - abs(reals.quotient(x, y)) // 1 * abs(y)) * (-1 if x < 0 else 1),
    "remainder": lambda x, y: x - round(reals.quotient(x, y)) * y,
    "atan2": lambda y, x: reals.approximate(mpmath.atan2, y, x)}


def text_of(datum):
    return f"({' '.join(map(text_of, datum))})" if isinstance(datum, list) else str(datum)


def literal(text):
    if "0x" not in text:
        return Fraction(text)
    digits, _, exponent = text.replace("0x", "").partition("p")
    whole, _, part = digits.partition(".")
    return Fraction(int(whole + part, 16), 16 ** len(part)) * Fraction(2) ** int(exponent or 0)


def split(items):
    """The properties that the items start with, and the rest."""
    properties = {}
    while isinstance(items[0], str) and items[0].startswith(":"):
        properties[items[0]], items = items[1], items[2:]
    return properties, items


def round_in(context, value):
    precision, direction = context[":precision"], DIRECTIONS[context[":round"]]
    if isinstance(value, list):
        return [round_in(context, element) for element in value]
    if precision in ("real", "integer") or isinstance(value, bool):
        return value
    if precision[0] != "fixed":
        if precision[0] == "float":
            bits = precision[2] - precision[1]
            layout = bits, 2 - 2 ** (precision[1] - 1) - (bits - 1)
        else:
            layout = FORMATS[precision]
        return reals.rounded(value, *layout, direction)
    unit, half = Fraction(2) ** precision[1], 2 ** (precision[2] - 1)
    steps = reals.rounded(value, None, precision[1], direction) / unit
    return unit * {"infinity": steps, "clamp": max(-half, min(half - 1, steps)),
                   "wrap": (steps + half) % (2 * half) - half}[context[":overflow"]]


class Function:
    def __init__(self, form):
        self.identifier, self.arguments = form[1], form[2]
        self.properties, (self.body,) = split(form[3:])
        self.context = {**DEFAULT, **self.properties}

    def parameters(self):
        """Each one's name, sizes and context."""
        for argument in self.arguments:
            items = argument if isinstance(argument, list) else [argument]
            properties, items = split(items[1:]) if items[0] == "!" else ({}, items)
            yield items[0], items[1:], {**self.context, **properties}


class Interpreter:
    def __init__(self, forms, on_reals):
        self.functions = {form[1]: Function(form) for form in forms}
        self.round = (lambda _, value: value) if on_reals else round_in

    def bind(self, bindings, part, names, context, in_sequence):
        bound = dict(names)
        for binding in bindings:
            bound[binding[0]] = self.run(binding[part], bound if in_sequence else names, context)
        return bound

    def nest(self, datum, names, context):
        head, indices, state = datum[0], datum[1], datum[2] if len(datum) == 4 else []
        sizes = [int(self.run(size, names, context)) for _, size in indices]
        names, elements = self.bind(state, 1, names, context, "*" in head), []
        for place in itertools.product(*map(range, sizes)):
            names = {**names, **{index[0]: Fraction(i) for index, i in zip(indices, place)}}
            names = self.bind(state, 2, names, context, "*" in head)
            elements += [self.run(datum[-1], names, context)] if "tensor" in head else []
        if "for" in head:
            return self.run(datum[-1], names, context)
        for size in reversed(sizes[1:]):
            elements = [elements[i:i + size] for i in range(0, len(elements), size)]
        return elements

    def apply(self, head, operands, context):
        if head in COMPARISONS:
            return all(COMPARISONS[head](*pair) for pair in itertools.combinations(operands, 2))
        if head in ("not", "signbit", "array"):
            return operands if head == "array" else not operands[0] if head == "not" else (
                operands[0] < 0)
        if head == "ref":
            value = operands[0]
            for index in operands[1:]:
                value = value[int(index)]
            return value
        if head == "size":
            return Fraction(len(operands[0][0] if operands[1] else operands[0]))
        if head in self.functions:
            callee = self.functions[head]
            names = {name: self.round(own, value)
                     for (name, _, own), value in zip(callee.parameters(), operands)}
            return self.round(context, self.run(callee.body, names, callee.context))
        if head == "nearbyint":
            return self.round(context, to_integer(DIRECTIONS[context[":round"]])(*operands))
        exact = OPERATIONS[head](*operands) if head in OPERATIONS else reals.elementary(
            head, *operands)
        if exact.numerator.bit_length() + exact.denominator.bit_length() > 50000:
            raise reals.Undefined
        return self.round(context, Fraction(exact))

    def run(self, datum, names, context):
        if not isinstance(datum, list):
            if datum in names or datum in ("TRUE", "FALSE"):
                return names.get(datum, datum == "TRUE")
            return self.round(context, reals.approximate(CONSTANTS[datum]) if datum in CONSTANTS
                              else literal(str(datum)))
        head = datum[0]
        if head == "digits":
            return self.round(context, datum[1] * Fraction(datum[3]) ** datum[2])
        if head == "!":
            properties, (body,) = split(datum[1:])
            return self.run(body, names, {**context, **properties})
        if head == "if":
            return self.run(datum[2 if self.run(datum[1], names, context) else 3], names, context)
        if head in ("and", "or"):
            return (all if head == "and" else any)(self.run(d, names, context) for d in datum[1:])
        if head in ("let", "let*"):
            return self.run(datum[2], self.bind(datum[1], 1, names, context, "*" in head), context)
        if head in ("while", "while*"):
            names = self.bind(datum[2], 1, names, context, "*" in head)
            while self.run(datum[1], names, context):
                names = self.bind(datum[2], 2, names, context, "*" in head)
            return self.run(datum[3], names, context)
        if head in ("for", "for*", "tensor", "tensor*"):
            return self.nest(datum, names, context)
        return self.apply(head, [self.run(d, names, context) for d in datum[1:]], context)
