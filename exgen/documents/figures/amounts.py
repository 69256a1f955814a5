"""Values with their units, as TeX for labels and as plain text for screen readers."""

import re
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import Final, Literal

from exgen.answers.units import Dimension
from exgen.documents.maths.notation import tex, unit_tex
from exgen.documents.maths.parse import parse
from exgen.documents.maths.plain import plain
from exgen.mechanics.algebra.values import Value, letters
from exgen.problems.display_units import LENGTH, RIGIDITY, DisplayUnits

KN_AND_M = DisplayUnits()
DEFLECTION: Final = "deflection"  # a length that is shown in a smaller unit, such as mm
CURVATURE = (0, -1)
RESULT_DIGITS = 4
_MOST_EXACT_DIGITS = 8
_LARGEST_DENOMINATOR = 99
_LARGEST_NUMERATOR = 9999
_LARGEST_PLAIN = 999_999  # a larger whole number gets a power of ten
_INCHES_PER_FOOT = 12
_SIMPLE_FRACTION = re.compile(r"^\\frac\{([\w{}^]+)\}\{(\d+)\}$")

Measure = Dimension | Literal["deflection"]


def working_units(units: DisplayUnits | None) -> DisplayUnits | None:
    """The working has one unit of force and one of length: kip/ft, where the text says lb/ft."""
    return replace(units, stated={}) if units and units.stated else units


def in_unit(value: Value, measure: Measure, units: DisplayUnits | None) -> tuple[Value, str]:
    """The value to print, and its unit. A formula has none."""
    if units is None or letters(value):
        return value, ""
    if measure == DEFLECTION:
        return units.as_deflection(value)
    if measure == CURVATURE:  # after a number, the 1 of "1/m" would read as a digit
        return value, f"{units.length}^-1"
    if measure == LENGTH:
        return value, units.length
    shown, unit = units.as_given(value, measure)
    if measure == RIGIDITY and units.length == "ft" and not is_short(shown):
        # E in ksi times I in in⁴ is round in inches, and a recurring decimal in feet.
        return value * _INCHES_PER_FOOT**2, f"{units.force}*in^2"
    return shown, unit


def amount_tex(
    value: Value, measure: Measure, units: DisplayUnits | None, digits: int | None = None
) -> str:
    """Without `digits` the value is a given, and is written exactly."""
    shown, unit = in_unit(value, measure, units)
    number = _number_tex(shown, digits)
    return rf"{number}\,{unit_tex(unit)}" if unit else number


def amount_text(
    value: Value, measure: Measure, units: DisplayUnits | None, digits: int | None = None
) -> str:
    shown, unit = in_unit(value, measure, units)
    number = as_text(_number_tex(shown, digits))
    return f"{number} {unit_text(unit)}" if unit else number


def unit_text(unit: str) -> str:
    return as_text(unit_tex(unit))


@lru_cache(maxsize=4096)
def as_text(label: str) -> str:
    return plain(parse(label))


def _number_tex(value: Value, digits: int | None) -> str:
    if digits is None and not is_short(value):
        digits = _MOST_EXACT_DIGITS - 3
    if digits:
        return tex(value, digits)
    if isinstance(value, Fraction) and value.denominator == 1 and abs(value) <= _LARGEST_PLAIN:
        return str(value)
    # Givens are written on one line, which keeps a figure low.
    return _SIMPLE_FRACTION.sub(r"\1/\2", tex(value, None))


def is_short(value: Value) -> bool:
    """Whether a value is easy to read exactly, as 2.5, 10/3, 2√3 and any formula are.

    What a conversion or a sine leaves is not, such as 12 kip in kN, or 13√3/4.
    """
    if isinstance(value, int | float) or letters(value):
        return True
    if not isinstance(value, Fraction):
        return bool((value**2).is_Integer)
    if value.denominator <= _LARGEST_DENOMINATOR and abs(value.numerator) <= _LARGEST_NUMERATOR:
        return True
    return Fraction(f"{float(value):.{_MOST_EXACT_DIGITS}g}") == value
