"""Exact values: a Fraction, or a SymPy expression once a letter or a surd is involved."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, TypeAlias

# `Fraction | sympy.Expr`. SymPy is untyped, and is imported only when a value needs it.
Value: TypeAlias = Any
_Powers: TypeAlias = tuple[tuple[str, int], ...]  # of letters, by name
_Term: TypeAlias = tuple[Fraction, _Powers]

ZERO = Fraction(0)
ONE = Fraction(1)

_PLAIN = (Fraction, int, float)
_RATIONAL_SINES = {0: 0, 30: 0.5, 90: 1, 150: 0.5, 180: 0, 210: -0.5, 270: -1, 330: -0.5}


@cache
def letter(name: str) -> Value:
    """A positive unknown. "EI" is one letter, not a product."""
    import sympy

    return sympy.Symbol(name, positive=True)


def letters(value: Value) -> set[str]:
    return set() if isinstance(value, _PLAIN) else set(_letters(value))


@lru_cache(maxsize=4096)
def _letters(expression: Value) -> frozenset[str]:
    return frozenset(symbol.name for symbol in expression.free_symbols)


def angle_letters(value: Value) -> set[str]:
    """The letters that stand inside a sine, a cosine or a tangent."""
    if isinstance(value, _PLAIN) or _as_powers(value):
        return set()
    import sympy

    return {name for call in value.atoms(sympy.sin, sympy.cos, sympy.tan) for name in letters(call)}


def substitute(value: Value, values: Mapping[str, Value]) -> Value:
    """`value` with the named letters replaced. The others stay letters."""
    return simplify(value if isinstance(value, _PLAIN) or not values else _rebuild(value, values))


def _rebuild(expression: Value, values: Mapping[str, Value]) -> Value:
    """Substitute by walking the tree in Fractions, which is many times faster than `subs`."""
    if ratio := _term_at(expression, values):
        return Fraction(*ratio)
    if expression.is_Symbol:
        return simplify(values.get(expression.name, expression))
    if expression.is_Rational:
        return Fraction(int(expression.p), int(expression.q))
    if expression.is_Float:
        return Fraction(str(expression))
    if not expression.args:
        return expression
    parts = [_rebuild(part, values) for part in expression.args]
    if expression.is_Add:
        return sum(parts)
    if expression.is_Mul:
        return math.prod(parts)
    if expression.is_Pow and expression.exp.is_Integer:
        return parts[0] ** int(expression.exp)
    return expression.func(*parts)


def _term_at(expression: Value, values: Mapping[str, Value]) -> tuple[int, int] | None:
    """The numerator and denominator of a single term whose letters are all given Fractions."""
    term = _as_powers(expression)
    if term is None:
        return None
    above, below = term[0].as_integer_ratio()
    for name, power in term[1]:
        value = values.get(name)
        if type(value) is not Fraction:
            return None
        p, q = value.as_integer_ratio()[:: 1 if power > 0 else -1]
        above, below = above * p ** abs(power), below * q ** abs(power)
    return above, below


@lru_cache(maxsize=4096)
def _as_powers(expression: Value) -> _Term | None:
    """The coefficient and the powers of a single term, such as 3PL²/EI; None for any other."""
    coefficient, rest = expression.as_coeff_Mul(rational=True)
    powers = [factor.as_base_exp() for factor in (rest.args if rest.is_Mul else (rest,))]
    if not all(base.is_Symbol and power.is_Integer for base, power in powers):
        return None
    size = Fraction(int(coefficient.p), int(coefficient.q))
    return size, tuple((base.name, int(power)) for base, power in powers)


def simplify(value: Value) -> Value:
    """The form a textbook would print; a Fraction when the value is rational."""
    if isinstance(value, Fraction):
        return value
    if isinstance(value, _PLAIN):
        return Fraction(str(value))  # 0.1 is a tenth
    if not value.is_Rational and not _is_one_term(value):
        from exgen.mechanics.algebra.factoring import factored

        value = factored(value)
    return Fraction(int(value.p), int(value.q)) if value.is_Rational else value


def _is_one_term(expression: Value) -> bool:
    factors = expression.args if expression.is_Mul else (expression,)
    return all((factor.base if factor.is_Pow else factor).is_Atom for factor in factors)


def to_float(value: Value) -> float:
    """A value without letters, as a float."""
    return float(value)


def evaluate(value: Value, sample: Mapping[str, Fraction]) -> float:
    """`value` with every letter taken from `sample`; NaN where it is not a real number."""
    try:
        if isinstance(value, _PLAIN):
            above, below = value.as_integer_ratio()
        elif ratio := _term_at(value, sample):
            above, below = ratio
        else:
            return _as_float(_rebuild(value, sample) if value.free_symbols else value)
        return above / below
    except (TypeError, ValueError, ZeroDivisionError, OverflowError):
        return math.nan


@lru_cache(maxsize=4096)
def _as_float(number: Value) -> float:
    """Cached, since SymPy is slow to evaluate a surd."""
    return float(number)


def total(values: Iterable[Value]) -> Value:
    """The simplified sum. Fractions are added as integers and reduced once, which is faster."""
    above, below, others = 0, 1, []
    for value in values:
        if type(value) is Fraction:
            p, q = value.as_integer_ratio()
            above, below = (above + p, q) if q == below else (above * q + p * below, below * q)
        else:
            others.append(value)
    if others and not above:
        return simplify(sum(others[1:], others[0]))
    return simplify(sum(others, Fraction(above, below)))


def multiply(value: Value, factor: Value) -> Value:
    """The simplified product."""
    if type(factor) is Fraction and not factor:
        return ZERO
    return _product(value, factor, 1) or simplify(value * factor)


def divide(value: Value, divisor: Value) -> Value:
    """The simplified quotient."""
    return _product(value, divisor, -1) or simplify(value / divisor)


def _product(value: Value, factor: Value, exponent: int) -> Value | None:
    """value × factor^exponent for single terms in letters, without SymPy's slow multiplication."""
    if isinstance(value, _PLAIN) and isinstance(factor, _PLAIN):
        return None
    first, second = _as_term(value), _as_term(factor)
    if not first or not second or not first[0] or not second[0]:
        return None
    powers = dict(first[1])
    for name, power in second[1]:
        powers[name] = powers.get(name, 0) + exponent * power
    size = first[0] * second[0] if exponent > 0 else first[0] / second[0]
    factors = _letter_factors(tuple(powers.items()))
    if not factors:
        return size
    import sympy

    coefficient = () if size == 1 else (sympy.Rational(size.numerator, size.denominator),)
    return sympy.Mul(*coefficient, *factors, evaluate=False)


def _as_term(value: Value) -> _Term | None:
    if isinstance(value, _PLAIN):
        return (value, ()) if type(value) is Fraction else None
    return _as_powers(value)


@lru_cache(maxsize=1024)
def _letter_factors(powers: _Powers) -> tuple[Value, ...]:
    """In SymPy's own order, so that a product of them equals the one that SymPy would make."""
    import sympy

    product = sympy.Mul(*(letter(name) ** power for name, power in powers))
    return () if product == 1 else tuple(sympy.Mul.make_args(product))


def square_root(value: Value) -> Value:
    value = simplify(value)
    if isinstance(value, Fraction) and value >= 0:
        root = Fraction(math.isqrt(value.numerator), math.isqrt(value.denominator))
        if root * root == value:
            return root
    import sympy

    root = sympy.sqrt(value)
    # An angle in letters is acute, so |cos θ| is cos θ.
    return root.replace(sympy.Abs, _acute_size) if angle_letters(root) else root


def _acute_size(value: Value) -> Value:
    return value if value.is_Function else abs(value)


def sine(degrees: Value) -> Value:
    if isinstance(degrees, _PLAIN) and degrees % 360 in _RATIONAL_SINES:
        return Fraction(_RATIONAL_SINES[int(degrees % 360)])
    if isinstance(degrees, _PLAIN) and degrees % 15:
        return _close_sine(Fraction(degrees))
    import sympy

    return sympy.sin(sympy.pi * degrees / 180)


def _close_sine(degrees: Fraction) -> Fraction:
    """Right to about 13 digits, for an angle whose sine is no simple surd.

    It is taken at a rational point of the unit circle, so sin² + cos² is exactly 1, and a member
    from (0, 0) to (5 cos 20°, 5 sin 20°) is exactly 5 long.
    """
    sign = 1 if degrees % 360 < 180 else -1
    acute = min(degrees % 180, 180 - degrees % 180)
    half = math.radians(min(acute, 90 - acute)) / 2
    t = Fraction(math.tan(half)).limit_denominator(10**7)
    return sign * (2 * t if acute < 45 else 1 - t * t) / (1 + t * t)


def cosine(degrees: Value) -> Value:
    if not letters(degrees):
        return sine(90 - degrees)
    import sympy

    return sympy.cos(sympy.pi * degrees / 180)


def surds(value: Value) -> set[Value]:
    """The roots of numbers in it."""
    if isinstance(value, _PLAIN):
        return set()
    import sympy

    return {power for power in value.atoms(sympy.Pow) if power.is_number}


def rounded(value: Value) -> Value:
    """With fractions of 15 digits in place of surds, which are slow to work with."""
    if not surds(value):
        return value
    import sympy

    size, rest = value.as_independent(*value.free_symbols, as_Add=False)
    rest = rest.xreplace({root: sympy.Rational(f"{float(root):.15g}") for root in surds(rest)})
    return simplify(Fraction(f"{float(size):.15g}") * rest)
