"""Formulas in lowest terms. Equal ones come out alike, so they can be compared with ==."""

import math
from functools import lru_cache, reduce
from typing import Any

import sympy

from exgen.mechanics.errors import StructureError

MOST_TERMS = 250
HIGHEST_DEGREE = 20
_LIKE_TERMS = 40  # a power's size is estimated beforehand, assuming that so many terms merge
# The factors of a sum with more terms × degree are slow to find, and no help to read.
_LARGEST_TO_FACTORISE = 72
_HALF = sympy.S.Half


class _NotRational(Exception):
    """The expression has a surd, a sine or a decimal."""


@lru_cache(maxsize=4096)
def factored(expression: Any) -> Any:
    if not expression.free_symbols:
        return _sum_of_surds(expression)
    symbols = sorted(expression.free_symbols, key=str)
    try:
        ratio = _in_field(expression, sympy.ZZ.frac_field(*symbols).field)
    except _NotRational:
        return _with_surds(expression, symbols)
    return sympy.Mul(*_factors(ratio.numer, 1), *_factors(ratio.denom, -1))


def _with_surds(expression: Any, symbols: list[Any]) -> Any:
    """A numeric structure's displacement, (a + b√3)/EI, needs no search for factors."""
    if [symbol.name for symbol in symbols] in (["EI"], ["EA"]):
        number = sympy.expand(expression * symbols[0])
        if not number.free_symbols and not number.has(sympy.Float):
            return _sum_of_surds(number) / symbols[0]
    if expression.has(sympy.sin, sympy.cos, sympy.tan):
        return _with_sines(expression)
    product = sympy.factor(sympy.cancel(expression))
    number, rest = product.as_independent(*symbols, as_Add=False)
    if any(power.base.is_Add for power in number.atoms(sympy.Pow)):  # such as 1/(1 + √2)
        return sympy.factor(_sum_of_surds(number) * rest)
    return product


def _with_sines(expression: Any) -> Any:
    """In sines and cosines alone, with sin² + cos² = 1 used wherever it shortens the formula."""
    expression = expression.replace(sympy.tan, lambda x: sympy.sin(x) / sympy.cos(x))
    best = sympy.cancel(expression)
    for angle in sorted({call.args[0] for call in best.atoms(sympy.sin, sympy.cos)}, key=str):
        sin, cos = sympy.sin(angle), sympy.cos(angle)
        forms = [best, *(_without_square(best, *pair) for pair in ((sin, cos), (cos, sin)))]
        best = min(map(sympy.factor, forms), key=sympy.count_ops)
    return sympy.factor(best)


def _without_square(expression: Any, first: Any, second: Any) -> Any:
    """With first² written as 1 − second²."""

    def lowered(base: Any, power: Any) -> Any:
        if base != first or not power.is_Integer or power < 0:
            return base**power
        return first ** (power % 2) * (1 - second**2) ** (power // 2)

    above, below = (
        sympy.expand(part).replace(sympy.Pow, lowered) for part in expression.as_numer_denom()
    )
    return sympy.cancel(above / below)


def _sum_of_surds(number: Any) -> Any:
    """As a + b√2 + c√3 + ..., without the slow steps that it does not need."""
    if all(_is_surd(term.as_coeff_Mul()[1]) for term in sympy.Add.make_args(number)):
        return number
    if any(power.exp.is_negative for power in number.atoms(sympy.Pow)):
        number = sympy.radsimp(number)
    return sympy.expand(number)


def _is_surd(number: Any) -> bool:
    return bool(number == 1 or (number.is_Pow and number.base.is_Integer and number.exp is _HALF))


def _in_field(expression: Any, field: Any) -> Any:
    """The expression as a ratio of polynomials, in which cancelling is many times faster."""
    if expression.is_Symbol:
        return field.gens[field.symbols.index(expression)]
    if expression.is_Rational:
        return field(expression.p) / expression.q
    if expression.is_Pow and expression.exp.is_Integer:
        base, power = _in_field(expression.base, field), int(expression.exp)
        count = max(len(base.numer), len(base.denom))
        _require_small(math.comb(count + abs(power) - 1, abs(power)) // _LIKE_TERMS, 0)
        return base**power
    if not (expression.is_Add or expression.is_Mul):
        raise _NotRational
    parts = [_in_field(part, field) for part in expression.args]
    ratio: Any = reduce(_add, parts) if expression.is_Add else math.prod(parts)
    terms = [*ratio.numer.monoms(), *ratio.denom.monoms()]
    _require_small(len(terms), max(map(sum, terms)))
    return ratio


def _add(first: Any, second: Any) -> Any:
    """Over the least common denominator. SymPy's + uses the product, which is slow to cancel."""
    _, first_only, second_only = first.denom.cofactors(second.denom)
    above = first.numer * second_only + second.numer * first_only
    return first.new(above, first.denom * second_only)


def _require_small(terms: int, degree: int) -> None:
    if terms > MOST_TERMS or degree > HIGHEST_DEGREE:
        raise StructureError(
            f"A formula has grown past {MOST_TERMS} terms or degree {HIGHEST_DEGREE}. "
            "Give numbers to more of the letters."
        )


def _factors(polynomial: Any, power: int) -> list[Any]:
    if len(polynomial) * max(map(sum, polynomial.monoms()), default=0) > _LARGEST_TO_FACTORISE:
        parts = sympy.Mul.make_args(sympy.factor_terms(polynomial.as_expr()))
        return [part**power for part in parts]
    constant, factors = polynomial.factor_list()
    return [sympy.Integer(constant) ** power, *(f.as_expr() ** (n * power) for f, n in factors)]
