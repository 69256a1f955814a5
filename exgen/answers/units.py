"""Units as people write them: kN*m, kNm, kN-m, N/mm², ㎝⁴, キロニュートン."""

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache

from exgen.answers.notation import limit, pattern, rewrite, table
from exgen.support.errors import ExgenError
from exgen.support.messages import Language, translate

Dimension = tuple[int, ...]  # powers of force and length, then of any time and temperature
Powers = list[tuple[str, int]]  # symbols of units.toml, each with its power

_BASE_UNITS = ("kN", "m", "s", "°C")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class UnitError(ExgenError):
    """Text that is not a unit."""


@dataclass(frozen=True)
class Unit:
    factor: Fraction  # one of it in kN, m and rad
    dimension: Dimension
    symbol: str = ""  # as printed: "kN·m²"


def parse_unit(text: str) -> Unit:
    """The unit that `text` names; "" is a pure number."""
    unit = find_unit(text)
    if unit is None:
        raise UnitError(f"{text[:40]!r} is not a unit that exgen knows. {_suggestion(text[:40])}")
    return unit


def display_unit(text: str) -> str:
    """A unit as it is printed: "kN*m^2" gives "kN·m²"."""
    return parse_unit(text).symbol


def dimension_of(powers: Iterable[int]) -> Dimension:
    """Without trailing zeros for time and temperature, so that a force is always (1, 0)."""
    force, length, *rest = powers
    while rest and not rest[-1]:
        rest.pop()
    return (force, length, *rest)


def describe_dimension(dimension: Dimension, lang: Language = "en") -> str:
    """Such as "a length"."""
    unit = _symbol(list(zip(_BASE_UNITS, dimension, strict=False)))
    return translate(lang, dimension_message(dimension), unit=unit)


def dimension_message(dimension: Dimension) -> str:
    """The key of the message that names a dimension."""
    names = table("units")["dimensions"]
    return "reading." + str(names.get(",".join(map(str, dimension)), "other_quantity"))


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    """As parse_unit, but None for text that is not a unit."""
    if len(text) > limit("length"):
        return None
    powers = _powers(rewrite("unit", rewrite("spelling", text)))
    if powers is None or len(powers) > limit("unit_factors"):
        return None
    factor, total = Fraction(1), [0] * len(_BASE_UNITS)
    for symbol, power in powers:
        entry = table("units")["units"][symbol]
        factor *= Fraction(entry["factor"]) ** power
        for base, exponent in enumerate(entry["dimension"]):
            total[base] += exponent * power
    return Unit(factor, dimension_of(total), _symbol(powers))


def restore_unit(text: str, asked: Unit) -> str:
    """Put back the unit asked for, where saving as Shift_JIS has turned cm⁴ into cm?."""
    if "?" not in text:
        return text
    return text.replace(pattern("not_in_shift_jis").sub("?", asked.symbol), asked.symbol)


def _powers(text: str) -> Powers | None:
    """Everything after a slash is denominator."""
    powers: Powers = []
    sign = 1
    while text:
        match = pattern("unit_factor").search(text)
        symbols = match and _symbols(match[2])
        if not match or not symbols:
            return None
        sign = -1 if match[1] == "/" else sign
        power = int(match[3] or 1)
        if not 0 < abs(power) <= limit("unit_power"):
            return None
        powers += [(symbol, sign) for symbol in symbols[:-1]] + [(symbols[-1], sign * power)]
        text = text[match.end() :]
    return powers


def _symbols(word: str) -> list[str] | None:
    """One unit, or a force and a length run together. Case matters only where it has to."""
    for fold in (False, True):
        names, spelt = _names(fold), word.lower() if fold else word
        if spelt in names:
            return [names[spelt]]
        for cut in range(1, len(spelt)):
            pair = [names.get(spelt[:cut], ""), names.get(spelt[cut:], "")]
            if all(pair) and _is_force_and_length(pair):
                return pair
    return None


def _is_force_and_length(pair: list[str]) -> bool:
    return sorted(table("units")["units"][name]["dimension"] for name in pair) == [[0, 1], [1, 0]]


@cache
def _names(fold: bool) -> dict[str, str]:
    return {
        name.lower() if fold else name: symbol
        for symbol, entry in table("units")["units"].items()
        for name in (symbol, *entry["names"])
    }


def _symbol(powers: Powers) -> str:
    def product(sign: int) -> str:
        return "·".join(
            symbol + ("" if power == sign else str(power * sign).translate(_SUPERSCRIPTS))
            for symbol, power in powers
            if power * sign > 0
        )

    above, below = product(1), product(-1)
    if not below:
        return above
    return f"{above or 1}/({below})" if "·" in below else f"{above or 1}/{below}"


def _suggestion(text: str) -> str:
    for word in re.findall(r"[^\W\d]+", text):
        near = difflib.get_close_matches(word.lower(), _names(True), n=1)
        if near and not _symbols(word):
            return f"Did you mean {text.replace(word, _names(True)[near[0]])!r}?"
    return "Write it like kN, kN*m, kN/m, mm, N/mm^2, cm^4 or rad."
