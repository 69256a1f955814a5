"""Significant digits of a typed number, and the error that rounding to them can cause."""

import math

from exgen.answers.notation import constants

NOISE: float = constants("digits")["noise"]


def unit_of_digit(value: float, digit: int) -> float:
    """What a 1 is worth in the given significant digit of a non-zero value."""
    # A value too small for its digits to be floats still gets a unit that can divide.
    return 10.0 ** max(math.floor(math.log10(abs(value)) + NOISE) + 1 - digit, -300)


def has_digits(value: float, digits: int) -> bool:
    """Whether so many significant digits are enough to write a non-zero value."""
    units = abs(value) / unit_of_digit(value, digits)
    return abs(units - round(units)) <= NOISE * units


def rounding_error(value: float) -> float:
    """The share of a non-zero value that its rounding may have lost.

    Sheets ask for three digits, so 25 stands for 25.0; hand working has no more than four.
    """
    return unit_of_digit(value, 3 if has_digits(value, 3) else 4) / 2 / abs(value)
