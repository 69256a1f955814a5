"""An ordinate as key.csv writes it, so that a diagram's only numerals are its signed sizes.

A formula is a sum of terms, each a decimal times letters: -0.125*w*L²+(0.5*P*a). The digits of
powers and subscripts are raised and lowered, and no numeral has an exponent.
"""

from decimal import Decimal
from typing import Any

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def ordinate_text(value: Any) -> str:
    """`value` is a number or a SymPy expression."""
    if not getattr(value, "free_symbols", None):
        return decimal_text(float(value))
    above, below = value.as_numer_denom()
    return _sum_text(above, below.factor())


def decimal_text(number: float, digits: int = 6) -> str:
    return f"{Decimal(f'{number + 0.0:.{digits}g}'):f}"


def _sum_text(value: Any, divisor: Any = 1) -> str:
    first, *others = (_term_text(term / divisor) for term in value.expand().as_ordered_terms())
    return first + "".join(f"+({other})" for other in others)


def _term_text(term: Any) -> str:
    size, rest = term.as_independent(*term.free_symbols, as_Add=False)
    powers = sorted(rest.as_powers_dict().items(), key=lambda pair: (pair[1] < 0, str(pair[0])))
    return decimal_text(float(size)) + "".join(
        ("*" if power > 0 else "/") + _power_text(base, abs(power))
        for base, power in powers
        if base != 1
    )


def _power_text(base: Any, power: Any) -> str:
    """A sum stays in brackets, as in the length of a sloping member or a denominator."""
    text = base.name.translate(_LOWERED) if base.is_Symbol else f"({_sum_text(base)})"
    if power.q == 2:
        text = f"√{text}"
    elif power.q != 1:
        return f"{text}^({power})"
    return text if power.p == 1 else text + str(power.p).translate(_RAISED)
