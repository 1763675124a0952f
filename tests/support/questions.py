"""Random scripts with `?` under any connective, and the trees that they were written from.

A term is a Fraction, a name, or a tuple of an operator and its operands.
"""

import random
from dataclasses import dataclass
from fractions import Fraction

HEADER = "@rnd = float<ieee_32,ne>; "
ONE, THREE = Fraction(1), Fraction(3)
# x and y have ranges in most scripts; z has none.
BOUNDED = ["x", "y", ("+", "x", "y"), ("-", "x", "y"), ("*", "x", "y"), ("*", "y", "y"),
           ("/", "x", THREE), ("sqrt", "x"), ("rnd", "y"), ("-", ("rnd", "x"), "x"),
           ("abs", ("-", "y", ONE)), ("neg", ("+", "x", ONE))]
UNBOUNDED = ["z", ("*", "z", "z"), ("/", ONE, "y"), ("/", "y", ("-", "x", ONE)),
             ("+", ("*", "z", "z"), "x"), ("-", "y", ("abs", "z"))]
RELATIVE = [(("rnd", "x"), "x"), (("rnd", ("*", "x", "x")), ("*", "x", "x")), (("rnd", "y"), "y"),
            (("+", "x", ONE), "x")]


@dataclass(eq=False)
class Atom:
    """An end is a Fraction or None; a question has neither. `start` is its place in the text."""

    subject: object
    reference: object = None
    lower: Fraction | None = None
    upper: Fraction | None = None
    start: int = 0

    @property
    def asks(self):
        return self.lower is None and self.upper is None


@dataclass
class Script:
    """A formula is an Atom, or a tuple of a connective as it is written and its operands."""

    formula: object
    text: str


def asks(formula):
    return formula.asks if isinstance(formula, Atom) else any(map(asks, formula[1:]))


def random_question(draw):
    if draw.random() < 0.2:
        return Atom(*draw.choice(RELATIVE))
    return Atom(draw.choice(UNBOUNDED if draw.random() < 0.15 else BOUNDED))


def random_statement(draw, is_loose):
    """A loose one is mostly true; the others may be true, false or neither."""
    if draw.random() < 0.1:
        error = Fraction(1, 2 ** draw.choice([1, 20, 23]))
        return Atom(*draw.choice(RELATIVE[:2]), -error, error)
    lower, upper = (Fraction(n, 4) for n in sorted(draw.sample(range(-8, 17), 2)))
    if is_loose:
        lower, upper = lower - 14, upper + 14
    ends = draw.choice([(lower, upper), (lower, None), (None, upper)])
    return Atom(draw.choice(BOUNDED + ["x", "y", "z"] * (not is_loose)), None, *ends)


def random_formula(draw, depth, is_positive=True, is_needed=True):
    """A `?` stands only in positive position. A part that `is_needed` is a conjunct."""
    if depth == 0 or draw.random() < 0.12:
        if is_positive and draw.random() < 0.7:
            return random_question(draw)
        return random_statement(draw, is_loose=is_positive and is_needed)
    connective = draw.choice(["/\\", "\\/", "->", "not"])
    if connective == "not":
        return connective, random_formula(draw, depth - 1, not is_positive, is_needed)
    is_needed = (connective == "/\\") == is_positive
    return (connective,
            random_formula(draw, depth - 1, is_positive != (connective == "->"), is_needed),
            random_formula(draw, depth - 1, is_positive, is_needed))


def term_text(term):
    if not isinstance(term, tuple):
        return str(float(term)) if isinstance(term, Fraction) else term
    operator, *operands = term[0], *map(term_text, term[1:])
    if len(operands) == 2:
        return f"({operands[0]} {operator} {operands[1]})"
    return {"abs": "|{}|", "neg": "(-{})"}.get(operator, operator + "({})").format(*operands)


def atom_text(atom):
    subject = term_text(atom.subject)
    if atom.reference:
        subject += f" -/ {term_text(atom.reference)}"
    if atom.asks:
        return f"{subject} in ?"
    if atom.upper is None:
        return f"{subject} >= {term_text(atom.lower)}"
    if atom.lower is None:
        return f"{subject} <= {term_text(atom.upper)}"
    return f"{subject} in [{term_text(atom.lower)}, {term_text(atom.upper)}]"


def written(text, formula):
    """The text followed by the formula, whose atoms learn their places."""
    if isinstance(formula, Atom):
        formula.start = len(text)
        return text + atom_text(formula)
    if formula[0] == "not":
        return written(text + "(not ", formula[1]) + ")"
    return written(f"{written(text + '(', formula[1])} {formula[0]} ", formula[2]) + ")"


def random_scripts(seed, count):
    """Each is one line, and has a `?`."""
    draw = random.Random(seed)
    while count:
        formula = random_formula(draw, draw.randint(1, 4))
        if not asks(formula):
            continue
        given = "/\\", Atom("x", None, ONE, THREE), Atom("y", None, -ONE, Fraction(5, 2))
        if draw.random() < 0.1:
            given = "/\\", given, random_statement(draw, is_loose=False)
        formula = "->", given, formula
        yield Script(formula, written(HEADER + "{ ", formula) + " }")
        count -= 1
