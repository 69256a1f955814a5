"""Arithmetic that keeps only so many significant digits, as a student's working does."""

from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context
from fractions import Fraction
from typing import Any

from exgen.mechanics.algebra.values import Value

_OPERATIONS = ("add", "radd", "sub", "rsub", "mul", "rmul", "truediv", "rtruediv", "pow", "neg")


def rounded(value: Value, digits: int) -> Fraction:
    exact = value if isinstance(value, Fraction) else Fraction(float(value))
    context = Context(prec=digits, rounding=ROUND_HALF_UP)
    return Fraction(context.divide(exact.numerator, exact.denominator))


def calculator(digits: int) -> type[Fraction]:
    """A Fraction that rounds after every operation. The solvers take it like any other."""

    def rounding(operation: Callable[..., Any]) -> Callable[..., Any]:
        def calculate(*operands: Any) -> Any:
            result = operation(*operands)
            return number(rounded(result, digits)) if isinstance(result, Fraction) else result

        return calculate

    methods = {f"__{name}__": rounding(getattr(Fraction, f"__{name}__")) for name in _OPERATIONS}
    number: type[Fraction] = type("Rounded", (Fraction,), methods)
    return number
