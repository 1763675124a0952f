"""Fractions, roundings, and functions to 600 bits: what the evaluators of the tests stand on."""

import math
from fractions import Fraction

import mpmath

mpmath.mp.prec = 600


class Undefined(Exception):
    """An operation is outside its domain, or its result is too large to be worth a test."""


def rounded(value, precision, min_exponent, direction):
    """To m 2^e with e >= min_exponent, and with |m| < 2^precision unless that is None."""
    if value == 0:
        return value
    exponent = min_exponent
    if precision:
        binade = abs(value.numerator).bit_length() - value.denominator.bit_length()
        binade += abs(value) >= Fraction(2) ** binade
        exponent = max(binade - precision, min_exponent)
    unit = Fraction(2) ** exponent
    scaled, half = value / unit, Fraction(1, 2)
    away = math.floor(abs(scaled) + half) * (1 if value > 0 else -1)
    return unit * {"ne": round(scaled), "na": away, "nu": math.floor(scaled + half),
                   "dn": math.floor(scaled), "up": math.ceil(scaled), "zr": int(scaled)}[direction]


def approximate(function, *operands):
    """Cut to 400 bits, so that two ways to the same real nearly always give the same fraction."""
    try:
        value = function(*(mpmath.mpf(x.numerator) / x.denominator for x in operands))
    except ZeroDivisionError as error:
        raise Undefined from error
    if not isinstance(value, mpmath.mpf) or not mpmath.isfinite(value):
        raise Undefined
    mantissa, exponent = abs(value).man_exp
    if abs(exponent) > 5000:
        raise Undefined
    return rounded(int(mantissa) * Fraction(2) ** exponent * int(mpmath.sign(value)), 400, -9000,
                   "ne")


def elementary(name, x):
    if abs(x) > 1e4 and name in ("exp", "exp2", "expm1", "sinh", "cosh"):
        raise Undefined
    special = {"exp2": lambda t: mpmath.power(2, t), "log2": lambda t: mpmath.log(t, 2),
               "cbrt": lambda t: mpmath.sign(t) * mpmath.cbrt(abs(t))}
    return approximate(special.get(name) or getattr(mpmath, name), x)


def quotient(a, b):
    if b == 0:
        raise Undefined
    return a / b


def root(x):
    if x < 0:
        raise Undefined
    exact = Fraction(math.isqrt(x.numerator), math.isqrt(x.denominator))
    return exact if exact * exact == x else approximate(mpmath.sqrt, x)


def pi():
    return approximate(lambda: +mpmath.pi)
