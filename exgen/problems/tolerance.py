"""A tolerance as an instructor writes it: "1%", "0.5 mm" or "±0.5"."""

import re
import unicodedata
from collections.abc import Iterable
from fractions import Fraction

from exgen.answers.key import AnswerForm, Tolerance
from exgen.answers.units import parse_unit
from exgen.support.errors import ExgenError

_PATTERN = re.compile(r"(±|\+/?-)?\s*(\d{1,9}\.?\d{0,12}|\.\d{1,12})(e-?\d{1,2})?\s*(.*)")


def check_tolerance(text: object) -> str:
    _split(text)
    return str(text)


def tolerance_for(form: AnswerForm, written: Iterable[str | None]) -> Tolerance | None:
    """The first of the written tolerances that can apply to an answer of this form."""
    for amount, unit in map(_split, filter(None, written)):
        if unit == "%":
            return Tolerance(relative=float(amount / 100))
        if form.kind != "number":
            continue  # a formula or a ratio has no size of its own
        given, asked = parse_unit(unit or form.unit), parse_unit(form.unit)
        if given.dimension == asked.dimension:
            return Tolerance(relative=0.0, absolute=float(amount * given.factor / asked.factor))
    return None


def _split(text: object) -> tuple[Fraction, str]:
    found = _PATTERN.fullmatch(unicodedata.normalize("NFKC", str(text)).strip())
    # A bare 0.05 could mean 5% or ±0.05.
    if not found or not (found[1] or found[4]):
        raise ExgenError(
            f'\'{text}\' is not a tolerance. Write "2%" for a relative one, and "0.5 mm" or '
            '"+-0.5" (in the unit asked for) for an absolute one.'
        )
    amount, unit = Fraction(found[2] + (found[3] or "")), found[4]
    if amount == 0 or (unit == "%" and amount >= 100):
        raise ExgenError(f"a tolerance of '{text}' cannot be used. Give one such as \"1%\".")
    parse_unit(unit)
    return amount, unit
