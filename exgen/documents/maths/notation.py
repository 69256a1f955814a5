"""Values, names and units as a textbook writes them, in plain TeX."""

import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from exgen.documents.maths.numbers import LONGEST_FRACTION, fraction_tex, number_tex, terminates
from exgen.documents.maths.ordering import (
    DISPLACEMENT,
    LENGTH,
    RIGIDITY,
    by_falling_powers,
    factorised_terms,
    letter_rank,
)
from exgen.mechanics.algebra.values import Value, letters

_TRIGONOMETRIC = ("sin", "cos", "tan")
_GREEK = re.compile(
    "alpha|beta|gamma|[dD]elta|epsilon|zeta|eta|[tT]heta|kappa|lambda|mu|nu|xi|pi|rho|[sS]igma"
    "|tau|[pP]hi|varphi|chi|[pP]si|[oO]mega"
)


@lru_cache(maxsize=8192, typed=True)
def tex(value: Value, digits: int | None = 4) -> str:
    """A number to `digits` significant digits (exactly, if None), or a formula.

    From four digits up, a number keeps one more if that makes it exact: 164.25, never 164.3.
    """
    if isinstance(value, float):
        return number_tex(Fraction(f"{value:.15g}"), digits)
    if isinstance(value, int | Fraction):
        return number_tex(Fraction(value), digits)
    if value.is_Rational:
        return number_tex(Fraction(value.p, value.q), digits)
    if value.is_Float or (value.is_number and digits):
        return tex(float(value), digits)
    return _single_term(value, digits) or _sum(
        [_product(t, digits) for t in factorised_terms(value)]
    )


@lru_cache(maxsize=1024)
def symbol(name: str) -> str:
    """A name with its subscripts: "M_AB", "L1", "theta_B_left". Words stand upright."""
    parts = [part for part in name.split("_") if part]
    if not parts:
        return ""
    head, *subscripts = parts
    if numbered := re.fullmatch(r"(\D+)(\d+)", head):
        head, subscripts = numbered[1], [numbered[2], *subscripts]
    below = ",".join(map(_word, subscripts))
    stem = r"\mathrm{RM}" if head == "RM" else _word(head)  # in italics it is R times M
    return stem + (f"_{{{below}}}" if below else "")


def without_surds(value: Value) -> Value:
    """A formula with its roots of numbers as decimals."""
    if not letters(value):
        return value
    from sympy import Pow

    return value.xreplace({root: root.evalf() for root in value.atoms(Pow) if root.is_number})


@lru_cache(maxsize=256)
def unit_tex(unit: str) -> str:
    """A unit such as "kN*m", "kN·m²" or "N/mm^2", upright."""
    unit = unit.strip().replace("**", "^")
    if unit in ("deg", "°"):
        return r"^{\circ}"
    raised = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
    unit = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: "^" + power[0].translate(raised), unit)
    unit = re.sub(r"\s*/\s*", "/", _escaped(unit))
    unit = re.sub(r"(?:\^|(?<=[A-Za-z]))(-?\d+)", r"^{\1}", unit)
    unit = re.sub(r"\s*[*·⋅・]\s*|\s+", r"{\\cdot}", unit)
    return rf"\mathrm{{{unit}}}" if unit else ""


def _escaped(text: str) -> str:
    return re.sub(r"([%#&${}_])", r"\\\1", text.replace("\\", ""))


def _word(word: str) -> str:
    if _GREEK.fullmatch(word):
        return "\\" + word
    if not (word.isascii() and word.isalnum()):
        return rf"\text{{{_escaped(word)}}}"
    return rf"\mathrm{{{word}}}" if len(word) > 2 and re.search("[a-z]", word) else word


def _sum(terms: list[str]) -> str:
    return terms[0] + "".join(term if term[0] == "-" else "+" + term for term in terms[1:])


class _Factor(NamedTuple):
    rank: tuple[int, bool, str]
    base: str
    power: Value
    bracketed: bool = False


@lru_cache(maxsize=1024)
def _powers_of_letters(rest: Value) -> tuple[list[_Factor], list[_Factor], bool] | None:
    """Those above and below the bar, and whether all are rigidities; None for any other product."""
    powers = [part.as_base_exp() for part in (rest.args if rest.is_Mul else (rest,))]
    if not all(base.is_Symbol and power.is_Integer for base, power in powers):
        return None
    factors = sorted((_factor(base, n, None) for base, n in powers), key=lambda factor: factor.rank)
    numeric = all(factor.rank[0] == RIGIDITY for factor in factors)
    return [f for f in factors if f.power > 0], [f for f in factors if f.power < 0], numeric


def _single_term(term: Value, digits: int | None) -> str:
    """A fraction times powers of letters, as most values are, without SymPy's slow ordering."""
    coefficient, rest = term.as_coeff_Mul(rational=True)
    if not (found := _powers_of_letters(rest)):
        return ""
    upper, lower, numeric = found
    sign = "-" if coefficient.p < 0 else ""
    above, below = _coefficient(-coefficient if sign else coefficient, digits, numeric)
    under = _joined(below, lower, bare=True)
    return sign + fraction_tex(_joined(above, upper, bare=bool(under) or not sign) or "1", under)


def _product(term: Value, digits: int | None) -> str:
    coefficient, rest = term.as_independent(*term.free_symbols, as_Add=False)
    kinds = {letter_rank(letter)[0] for letter in term.free_symbols}
    factors = []
    for part in rest.as_ordered_factors() if term.free_symbols else ():
        base, power = part.as_base_exp()
        if base.is_Add and power.is_Integer:
            negative = [term.could_extract_minus_sign() for term in by_falling_powers(base)]
            # A length reads better as b-a than as -(a-b).
            absorbs = kinds == {LENGTH} and power == 1 and len(set(negative)) == 2
            if coefficient.is_negative if absorbs else negative[0]:
                base, coefficient = -base, coefficient * (-1) ** power
        factors.append(_factor(base, power, digits))
    factors.sort(key=lambda factor: factor.rank)
    numeric = kinds <= {RIGIDITY}
    above, below = _coefficient(abs(coefficient), digits, numeric)
    sign = "-" if coefficient.is_negative else ""
    upper = [factor for factor in factors if not factor.power.is_negative]
    lower = [factor for factor in factors if factor.power.is_negative]
    under = _joined(below, lower, bare=True)
    return sign + fraction_tex(_joined(above, upper, bare=bool(under) or not sign) or "1", under)


def _factor(base: Value, power: Value, digits: int | None) -> _Factor:
    if base.is_Symbol:
        return _Factor(letter_rank(base), symbol(base.name), power)
    last = (DISPLACEMENT + 1, False, str(base))
    if base.is_Function and base.func.__name__ in _TRIGONOMETRIC:
        return _Factor(last, _of_angle(base, digits), power, abs(power) != 1)
    if base.is_Function:
        inside = ",".join(tex(argument, digits) for argument in base.args)
        return _Factor(last, rf"\mathrm{{{str(base.func).lower()}}}({inside})", power)
    if base.is_Add or base.is_Mul or base.is_number:
        terms = [_product(term, digits) for term in by_falling_powers(base)]
        if terms[0][0] == "-":
            terms.sort(key=lambda term: term[0] == "-")
        return _Factor(last, _sum(terms), power, True)
    return _Factor(last, rf"\text{{{_escaped(str(base))}}}", power)


def _of_angle(function: Value, digits: int | None) -> str:
    """SymPy holds the sine of α degrees as sin(πα/180)."""
    from sympy import pi

    angle = (function.args[0] * 180 / pi).expand()
    inside = tex(angle, digits) if angle.is_Symbol else f"({tex(angle, digits)})"
    return rf"\{function.func.__name__} {inside}"


def _coefficient(size: Value, digits: int | None, numeric: bool) -> tuple[str, str]:
    """What a positive coefficient puts above and below the bar; "" for 1."""
    rational, surd = size.as_coeff_Mul(rational=True)
    p, q = str(rational.p), str(rational.q)
    if size == 1:
        return "", ""
    base, power = surd.as_base_exp()
    if str(base) == "pi" and power.is_Integer and not (digits and numeric):
        above, below = _coefficient(rational, None, False)
        pi = r"\pi" + (f"^{{{abs(power)}}}" if abs(power) > 1 else "")
        return (above + pi, below) if power > 0 else (above, below + pi)
    if surd != 1 and not ((surd**2).is_Integer and surd.is_Pow):
        return tex(float(size), digits or 6), ""
    radicand = str(surd**2) if surd.is_Pow else ""
    if digits and (numeric or len(p + q + radicand) > LONGEST_FRACTION):
        return tex(size, digits), ""
    if numeric and surd == 1 and terminates(Fraction(rational.p, rational.q)):
        return tex(size, None), ""
    root = "" if surd == 1 else rf"\sqrt{{{surd**2}}}"
    return ("" if p == "1" else p) + root, "" if q == "1" else q


def _joined(coefficient: str, factors: list[_Factor], *, bare: bool) -> str:
    """Factors side by side. With `bare`, a sum that stands alone needs no brackets."""
    if bare and not coefficient and len(factors) == 1 and abs(factors[0].power) == 1:
        return factors[0].base
    text = coefficient
    for raised in map(_raised, factors):
        ends_in_command = re.search(r"\\[A-Za-z]+$", text) and raised[0].isalpha()
        text += " " + raised if ends_in_command else raised
    return text


def _raised(factor: _Factor) -> str:
    power = -factor.power if factor.power.is_negative else factor.power
    if 2 * power == 1:
        return rf"\sqrt{{{factor.base}}}"
    base = factor.base
    if factor.bracketed or (base in ("EI", "EA") and power != 1):
        base = rf"\left({base}\right)" if r"\frac" in base else f"({base})"
    return base if power == 1 else f"{base}^{{{power if power.is_Rational else tex(power)}}}"
