"""Numerals in: 1,200.5, 1 200,5, 1.2e3. Numerals out: the same digits as the browser shows."""

import math
import re
from functools import lru_cache

from exgen.answers.notation import Unreadable, pattern


def numeral_value(digits: str, exponent: str, decimal_comma: bool) -> float:
    """The value of digits with their separators, and an exponent such as "e3" or ""."""
    plain = _with_point(digits, decimal_comma)
    value = float(plain + exponent)
    if math.isinf(value) or (value == 0 and float(plain) != 0):
        raise Unreadable("out_of_range")
    return value


def _with_point(digits: str, decimal_comma: bool) -> str:
    if pattern("decimal_point").search(digits):
        return digits
    one_comma = pattern("decimal_comma").search(digits)
    if pattern("groups_then_point").search(digits) and not (one_comma and decimal_comma):
        return re.sub("[, ']", "", digits)
    if one_comma or pattern("groups_then_comma").search(digits):
        return re.sub("[. ']", "", digits).replace(",", ".")
    raise Unreadable("bad_numeral", text=digits)


@lru_cache(maxsize=8192)
def show_number(value: float) -> str:
    """To eight digits. Going by way of fifteen hides float noise and how a language breaks ties."""
    if value == 0:
        return "0"
    mantissa, exponent = f"{abs(value):.14e}".split("e")
    rounded = str((int(mantissa.replace(".", "")) + 5_000_000) // 10_000_000)
    whole = int(exponent) + len(rounded) - 7  # digits before the point
    return ("-" if value < 0 else "") + _place_point(rounded.rstrip("0"), whole)


def _place_point(digits: str, whole: int) -> str:
    if not -5 < whole <= 9:
        return f"{_place_point(digits, 1)}e{whole - 1}"
    if whole <= 0:
        return "0." + "0" * -whole + digits
    return (
        digits.ljust(whole, "0") if len(digits) <= whole else f"{digits[:whole]}.{digits[whole:]}"
    )
