"""Exact readers for the decimals and the powers of two that are printed for a bound."""

import re
import unittest
from decimal import Context, Decimal
from fractions import Fraction

DOWN, UP = -1, 1
BITS = 400
WIDE = Context(BITS, Emin=-10 ** 9, Emax=10 ** 9)
LOG_2 = WIDE.ln(2)


def dyadic(text):
    """(m, e), for m * 2^e."""
    mantissa, _, exponent = text.partition("b")
    return int(mantissa), int(exponent or 0)


def compare_decimal(decimal, number):
    """The sign of their difference, in integers."""
    sign, digits, tens = decimal.as_tuple()
    left, (right, twos) = int(Decimal((sign, digits, 0))), number
    left, right = left * 5 ** max(tens, 0), right * 5 ** max(-tens, 0)
    left, right = left << max(tens - twos, 0), right << max(twos - tens, 0)
    return (left > right) - (left < right)


def compare_exponent(decimal, number):
    """The sign of decimal - log2 |number|. Python rounds ln correctly, so its error is far below
    the gap that is required."""
    mantissa, twos = abs(number[0]), number[1]
    if mantissa & (mantissa - 1):
        gap = Fraction(decimal) - twos - Fraction(WIDE.divide(WIDE.ln(mantissa), LOG_2))
        assert abs(gap) > Fraction(1, 10 ** (BITS - 20))
    else:
        gap = Fraction(decimal) - twos - (mantissa.bit_length() - 1)
    return (gap > 0) - (gap < 0)


class DecimalsTest(unittest.TestCase):
    def assert_rounded(self, text, number, way, compare=compare_decimal):
        """It is exact, or the first number of six digits on that side."""
        shown = Decimal(text)
        side = compare(shown, number)
        if side:
            six = Context(6, Emin=WIDE.Emin, Emax=WIDE.Emax)
            inner = six.next_minus(shown) if way == UP else six.next_plus(shown)
            self.assertEqual((side, compare(inner, number)), (way, -way), (text, number))

    def assert_power(self, text, number, way):
        if not number[0]:
            self.assertEqual(text, "0")
            return
        sign, exponent = re.fullmatch(r"(-?)2\^\((.*)\)", text).groups()
        self.assertEqual(bool(sign), number[0] < 0)
        self.assert_rounded(exponent, number, -way if sign else way, compare_exponent)
        if abs(number[0]).bit_count() == 1:
            self.assertEqual(compare_exponent(Decimal(exponent), number), 0, text)

    def assert_range(self, exact, decimals, powers=None):
        for side, way in enumerate([DOWN, UP]):
            if exact.split(", ")[side].endswith("inf"):
                ends = {text.split(", ")[side] for text in (exact, decimals, powers or exact)}
                self.assertEqual(ends, {"-inf" if way == DOWN else "+inf"})
                continue
            number = dyadic(exact.split(", ")[side])
            self.assert_rounded(decimals.split(", ")[side], number, way)
            if powers:
                self.assert_power(powers.split(", ")[side], number, way)
