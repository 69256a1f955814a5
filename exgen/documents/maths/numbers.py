"""A number in TeX: a decimal, a fraction, or a decimal times a power of ten."""

from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

LONGEST_FRACTION = 7  # digits above and below the bar together


def terminates(value: Fraction) -> bool:
    """Whether the value has a finite decimal expansion."""
    return pow(10, value.denominator.bit_length(), value.denominator) == 0


def fraction_tex(above: str, below: str) -> str:
    return rf"\frac{{{above}}}{{{below}}}" if below else above


def number_tex(value: Fraction, digits: int | None) -> str:
    if value == 0:
        return "0"
    if value < 0:
        return "-" + number_tex(-value, digits)
    if digits is None and not terminates(value):
        above, below = str(value.numerator), str(value.denominator)
        # A long denominator means an irrational value, such as 5 cos 20°.
        return (
            fraction_tex(above, below) if len(below) <= LONGEST_FRACTION else number_tex(value, 6)
        )
    every_digit = value.numerator.bit_length() + value.denominator.bit_length()
    # A value that one more digit gives exactly, such as 101.25, is not rounded.
    if (
        digits
        and digits >= 4
        and Context(prec=digits + 1).divide(*value.as_integer_ratio()) == value
    ):
        digits += 1
    context = Context(prec=digits or every_digit, rounding=ROUND_HALF_UP)
    return _decimal(context.divide(value.numerator, value.denominator).normalize(context))


def _decimal(value: Decimal) -> str:
    first, *rest = map(str, value.as_tuple().digits)
    exponent = value.adjusted()
    if (exponent >= -3 and value <= 10_000) or (exponent > 0 and len(rest) >= exponent):
        return f"{value:f}"
    mantissa = f"{first}.{''.join(rest)}".rstrip(".")
    return rf"{mantissa}\times10^{{{exponent}}}"
