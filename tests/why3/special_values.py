"""Random comparisons of binary32 expressions at zeros, infinities, NaN and the format's ends, each
with the truth that IEEE 754 gives it, as goals for Why3."""

import math
import random
from fractions import Fraction
from typing import Callable

LARGEST = float.fromhex("0x1.fffffep127")
FINITE = [0.0, 1.0, 1.5, 2.5, 2.0**-149, 2.0**-126, 2.0**24, 2.0**103, 2.0**127, LARGEST]
VALUES = [*FINITE, *(-each for each in FINITE), *[math.inf, -math.inf, math.nan] * 3]
MODES = ["RNE", "RNE", "RNE", "RNA", "RTP", "RTN", "RTZ"]
Expression = tuple[str, float]


def to_integer(mode: str, x: Fraction) -> int:
    away = math.floor(abs(x) + Fraction(1, 2)) * (1 if x > 0 else -1)
    return {"RNE": round(x), "RNA": away, "RTP": math.ceil(x), "RTN": math.floor(x),
            "RTZ": math.trunc(x)}[mode]


def rounded(mode: str, x: Fraction) -> float:
    binade = abs(x.numerator).bit_length() - x.denominator.bit_length()
    binade += abs(x) >= Fraction(2) ** binade
    unit = Fraction(2) ** max(binade - 24, -149)
    size = abs(to_integer(mode, x / unit) * unit)
    saturates = mode in ("RTZ", "RTN" if x > 0 else "RTP")
    size = size if size <= LARGEST else LARGEST if saturates else math.inf
    return float(size) * (1 if x > 0 else -1)


def operate(mode: str, function: Callable, *operands: float) -> float:
    """The host's doubles give infinities, NaN and the signs of zeros; the rest is exact."""
    if not all(map(math.isfinite, operands)):
        return function(*operands)
    exact = function(*map(Fraction, operands))
    if exact != 0:
        return rounded(mode, exact)
    return function(*operands)


def add(mode: str, a: float, b: float) -> float:
    if mode == "RTN" and math.isfinite(a) and a == -b:
        return -(-a + -b)
    return operate(mode, lambda a, b: a + b, a, b)


def divide(mode: str, a: float, b: float) -> float:
    return a * math.copysign(math.inf, b) if b == 0 else operate(mode, lambda a, b: a / b, a, b)


def literal(x: float) -> str:
    text = f"({abs(x).hex()}:t)"
    return f"(neg {text})" if math.copysign(1, x) < 0 else text


def expression(dice: random.Random, inputs: dict[str, float], depth: int) -> Expression:
    if depth == 0:
        constant = dice.choice(FINITE)
        return dice.choice([*inputs.items(), *inputs.items(), (literal(constant), constant)])
    (s, a), (t, b) = (expression(dice, inputs, dice.randrange(depth)) for _ in range(2))
    mode = dice.choice(MODES)
    integral = math.copysign(to_integer(mode, Fraction(a)), a) if math.isfinite(a) else a
    return dice.choice([
        (f"(add {mode} {s} {t})", add(mode, a, b)),
        (f"(sub {mode} {s} {t})", add(mode, a, -b)),
        (f"(mul {mode} {s} {t})", operate(mode, lambda a, b: a * b, a, b)),
        (f"(div {mode} {s} {t})", divide(mode, a, b)),
        (f"(roundToIntegral {mode} {s})", integral),
        dice.choice([(f"(neg {s})", -a), (f"(abs {s})", abs(a))])])


def description(name: str, x: float) -> str:
    if math.isnan(x):
        return f"is_nan {name}"
    sign = "plus" if math.copysign(1, x) > 0 else "minus"
    if math.isinf(x) or x == 0:
        return f"is_{sign}_{'zero' if x == 0 else 'infinity'} {name}"
    return f"{name} .= {literal(x)}"


def claim(dice: random.Random) -> tuple[str, str]:
    """Hypotheses that fix the inputs, and a formula that is true there."""
    inputs = {name: dice.choice(VALUES) for name in "xy"}
    (s, a), (t, b) = (expression(dice, inputs, dice.randrange(low, 3)) for low in (1, 0))
    if dice.randrange(2):
        (s, a), (t, b) = (t, b), (s, a)
    atoms = [(f"{s} .<= {t}", a <= b), (f"{s} .< {t}", a < b), (f"{s} .= {t}", a == b)] * 2 + [
        (f"t'isFinite {s}", math.isfinite(a)), (f"is_nan {s}", math.isnan(a)),
        (f"is_infinite {s}", math.isinf(a)), (f"is_zero {s}", a == 0),
        (f"is_int {s}", a.is_integer())]
    if not math.isnan(a):
        atoms += [(f"is_positive {s}", math.copysign(1, a) > 0), (f"{s} = {t}", a.hex() == b.hex())]
    atom, holds = dice.choice(atoms)
    return (" /\\ ".join(description(*each) for each in inputs.items()),
            atom if holds else f"not ({atom})")


def module(count: int, seed: int, holds: bool) -> str:
    dice = random.Random(seed)
    goals = (f"  goal g{i}: forall x y: t. {inputs} -> {'' if holds else 'not '}({formula})\n"
             for i, (inputs, formula) in enumerate(claim(dice) for _ in range(count)))
    return f"module Special\n  use ieee_float.Float32\n{''.join(goals)}end\n"
