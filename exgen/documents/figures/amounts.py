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
from exgen.problems.display_units import LENGTH, DisplayUnits

KN_AND_M = DisplayUnits()
DEFLECTION: Final = "deflection"  # a length that is shown in a smaller unit, such as mm
CURVATURE = (0, -1)
RESULT_DIGITS = 4
_MOST_EXACT_DIGITS = 8
_LARGEST_DENOMINATOR = 99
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
    return (value, units.length) if measure == LENGTH else units.as_given(value, measure)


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
    if digits is None and isinstance(value, Fraction) and not _is_short(value):
        digits = _MOST_EXACT_DIGITS - 3
    number = tex(value, digits)
    # Givens are written on one line, which keeps a figure low.
    return number if digits else _SIMPLE_FRACTION.sub(r"\1/\2", number)


def _is_short(value: Fraction) -> bool:
    """False for what a conversion of units leaves, such as 12 kip in kN or 2 m in ft."""
    if value.denominator <= _LARGEST_DENOMINATOR:
        return True
    return Fraction(f"{float(value):.{_MOST_EXACT_DIGITS}g}") == value
