"""An ordinate as key.csv writes it, so that a diagram's only numerals are its signed sizes.

A formula is a sum of terms, each a decimal times letters: -0.125*w*L²+(-0.5*P*a). The digits of
powers and subscripts are raised and lowered, and no numeral has an exponent.
"""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def ordinate_text(value: Any) -> str:
    """`value` is a number or a SymPy expression."""
    if not getattr(value, "free_symbols", None):
        return decimal_text(float(value))
    above, below = value.as_numer_denom()
    return _sum_text(_term_text(term / below.factor()) for term in _terms(above))


def decimal_text(number: float, digits: int = 6) -> str:
    return f"{Decimal(f'{number + 0.0:.{digits}g}'):f}"


def _terms(value: Any) -> list[Any]:
    return list(value.expand().as_ordered_terms())


def _sum_text(terms: Iterable[str]) -> str:
    """A minus belongs to its numeral, and is never the sign between two terms."""
    first, *others = terms
    return first + "".join(f"+({other})" if other[0] == "-" else f"+{other}" for other in others)


def _term_text(term: Any) -> str:
    size, rest = term.as_independent(*term.free_symbols, as_Add=False)
    powers = [pair for pair in rest.as_powers_dict().items() if pair[0] != 1]
    text = ""
    for base, power in sorted(powers, key=lambda pair: (pair[1].is_negative, str(pair[0]))):
        factor, written = _base_text(base)
        size *= factor**power
        text += ("*" if power > 0 else "/") + _raised(written, abs(power))
    return decimal_text(float(size)) + text


def _base_text(base: Any) -> tuple[Any, str]:
    """A factor, and the rest. A sum, as in a denominator, gives up the size of its first term."""
    if base.is_Symbol:
        return 1, base.name.translate(_LOWERED)
    if base.is_Function:
        from sympy import deg

        return 1, f"{base.func}({_in_brackets(deg(base.args[0]))})"
    factor = abs(_terms(base)[0].as_coeff_Mul()[0])
    return factor, f"({_in_brackets(base / factor)})"


def _in_brackets(value: Any) -> str:
    return _sum_text(_term_text(term).removeprefix("1*") for term in _terms(value))


def _raised(text: str, power: Any) -> str:
    if power.q > 2:
        return f"{text}^({power})"
    root = f"√{text}" if power.q == 2 else text
    return root if power.p == 1 else root + str(power.p).translate(_RAISED)
