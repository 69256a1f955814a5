"""A tolerance as an instructor writes it: "1%", "0.5 mm" or "±0.5"."""

import re
import unicodedata
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from exgen.answers.key import AnswerForm, Tolerance
from exgen.answers.kinds import answer_kind
from exgen.answers.units import parse_unit
from exgen.support.errors import ExgenError

_PATTERN = re.compile(r"(±|\+/?-)?\s*(\d{1,9}\.?\d{0,12}|\.\d{1,12})(e-?\d{1,2})?\s*(.*)")


def check_tolerance(text: object) -> str:
    _split(text)
    return str(text)


def tolerance_for(form: AnswerForm, written: Iterable[str | None]) -> Tolerance | None:
    """The first of the written tolerances that can apply to an answer of this form."""
    # A formula or a ratio has no size of its own.
    unit = form.unit if answer_kind(form.kind).is_scalar else None
    return next(filter(None, (tolerance_in(unit, text) for text in written if text)), None)


@lru_cache(maxsize=256)
def tolerance_in(asked_unit: str | None, text: str) -> Tolerance | None:
    """`text` for an answer in that unit, or None if it cannot apply. No unit allows only a %."""
    amount, unit = _split(text)
    if unit == "%":
        return Tolerance(relative=float(amount / 100))
    if asked_unit is None:
        return None
    given, asked = parse_unit(unit or asked_unit), parse_unit(asked_unit)
    if given.dimension != asked.dimension:
        return None
    return Tolerance(relative=0.0, absolute=float(amount * given.factor / asked.factor))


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
