"""The exact value of an expression's tree."""

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from exgen.mechanics.algebra.values import (
    Value,
    cosine,
    letters,
    simplify,
    sine,
    square_root,
    to_float,
)
from exgen.mechanics.sections.properties import properties_of
from exgen.problems.expressions import COMPARISONS, PI, TRIGONOMETRIC, Node
from exgen.problems.section_nodes import build_section
from exgen.support.errors import ExgenError

MAX_EXPONENT = 12
_MAX_BITS = 1000
_EXACT_ROOTS = 100  # √3 stays exact; the root of a larger number is a decimal, which is faster
_MAX_FORMULA_PARTS = 400
_MAX_DEGREE, _MAX_TERMS = 60, 20_000  # of the formula when expanded

Lookup = Callable[[str], Value]

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_ORDER = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_OF_NUMBERS: dict[str, Callable[[Any], float]] = {
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(x)),
    "atan": lambda x: math.degrees(math.atan(x)),
    "ln": math.log,
    "log10": math.log10,
    "exp": math.exp,
    "round": lambda x: math.copysign(math.floor(abs(x) + Fraction(1, 2)), x),  # 2.5 goes to 3
    "floor": math.floor,
    "ceil": math.ceil,
}


class UndefinedError(ExgenError):
    """These givens leave an expression without a value; other givens may not."""


class UndecidedError(ExgenError):
    """A comparison depends on the sizes of letters that have no value."""


def number_of(node: Node, lookup: Lookup) -> Value:
    return _numeric(evaluate(node, lookup))


def holds(node: Node, lookup: Lookup) -> bool:
    truth = evaluate(node, lookup)
    if not isinstance(truth, bool):
        raise ExgenError("a condition is needed here, such as 'L1 != L2' or 'a < L'.")
    return truth


def evaluate(node: Node, lookup: Lookup) -> Any:
    """A number or formula, a word, or the bool of a condition."""
    kind, *operands = node
    if kind in ("number", "word"):
        return operands[0]
    if kind == "name":
        return lookup(operands[0])
    if node == PI:
        import sympy

        return sympy.pi
    if kind == "if":
        return evaluate(operands[1] if holds(operands[0], lookup) else operands[2], lookup)
    if kind == "section":
        section = build_section(operands[1:], lambda size: number_of(size, lookup))
        return properties_of(section)[operands[0][1]]
    if kind == "option":
        return _right_option([holds(operand, lookup) for operand in operands])
    if kind in ("and", "or", "not"):
        truths = (holds(operand, lookup) for operand in operands)
        return any(truths) if kind == "or" else all(truths) == (kind == "and")
    if kind in COMPARISONS:
        return _compare(kind, *(evaluate(operand, lookup) for operand in operands))
    return _bounded(_calculate(kind, [number_of(operand, lookup) for operand in operands]))


def _right_option(truths: list[bool]) -> Fraction:
    """The position, from 1, of the one option whose condition holds."""
    right = [position for position, is_right in enumerate(truths, 1) if is_right]
    if len(right) != 1:
        found = f"options {' and '.join(map(str, right))} are" if right else "no option is"
        raise UndefinedError(f"{found} right, where exactly one must be. Check each 'right'.")
    return Fraction(right[0])


def _numeric(value: Any) -> Value:
    if isinstance(value, str | bool):
        raise ExgenError(f"'{value}' is not a number. Write 1 if <condition> else 0 to get one.")
    return value


def _calculate(kind: str, values: list[Value]) -> Value:
    first = values[0]
    if kind == "/" and simplify(values[1]) == 0:
        raise UndefinedError("it divides by zero.")
    if kind in _ARITHMETIC:
        return _ARITHMETIC[kind](*values)
    if kind == "negative":
        return -first
    if kind in ("^", "sqrt"):
        return _power(first, values[1] if kind == "^" else Fraction(1, 2))
    if kind == "abs":
        return -first if _sign(first) < 0 else first
    if kind in ("min", "max"):
        for value in values[1:]:
            first = value if (_sign(value - first) > 0) == (kind == "max") else first
        return first
    return _trigonometric(kind, first) if kind in TRIGONOMETRIC else _of_number(kind, first)


def _of_number(function: str, value: Value) -> Fraction:
    if letters(value):
        raise ExgenError(f"{function} takes a number, and {min(letters(value))} has no value here.")
    try:
        number = _OF_NUMBERS[function](value if isinstance(value, Fraction) else float(value))
    except (ValueError, OverflowError):
        raise UndefinedError(f"{function} has no value for what it is given.") from None
    return Fraction(f"{number:.13g}")  # so that asin(1/2) is exactly 30


def _power(base: Value, exponent: Value) -> Value:
    is_plain = isinstance(exponent, Fraction) and exponent.denominator <= MAX_EXPONENT
    if letters(exponent) or abs(exponent) > MAX_EXPONENT or (letters(base) and not is_plain):
        raise ExgenError(f"a power must be a plain number or fraction up to {MAX_EXPONENT}.")
    if exponent < 0 and simplify(base) == 0:
        raise UndefinedError("it divides by zero.")
    if is_plain and exponent.denominator == 1:
        return base ** int(exponent)
    if not letters(base) and to_float(base) < 0:
        raise UndefinedError("it takes the root of a negative number.")
    if not is_plain:  # such as the 0.85 of an empirical formula
        return _of_number("exp", _of_number("ln", base) * exponent) if base else base
    is_small = isinstance(base, Fraction) and base.numerator * base.denominator <= _EXACT_ROOTS
    if is_small and exponent.denominator == 2:
        return simplify(square_root(base) ** exponent.numerator)
    import sympy

    return simplify(base ** sympy.Rational(exponent.numerator, exponent.denominator))


def _trigonometric(function: str, degrees: Value) -> Value:
    sin, cos = simplify(sine(degrees)), simplify(cosine(degrees))
    if function == "tan" and cos == 0:
        raise UndefinedError("it takes the tangent of a right angle.")
    return simplify(sin / cos) if function == "tan" else sin if function == "sin" else cos


def _compare(kind: str, left: Any, right: Any) -> bool:
    if kind in _ORDER:
        return bool(_ORDER[kind](_sign(_numeric(left) - _numeric(right)), 0))
    words = isinstance(left, str | bool) or isinstance(right, str | bool)
    return bool(left == right if words else simplify(left - right) == 0) == (kind == "==")


def _sign(value: Value) -> float:
    value = simplify(value)
    if not letters(value):
        return to_float(value)
    if value.is_positive or value.is_negative:
        return 1 if value.is_positive else -1
    raise UndecidedError(f"the sign of {value} depends on its letters. Compare numbers instead.")


def _bounded(value: Value) -> Value:
    """Stop a chain of powers before it grows beyond what can be simplified or printed."""
    if isinstance(value, Fraction):
        large = max(value.numerator.bit_length(), value.denominator.bit_length()) > _MAX_BITS
    else:
        large = _too_involved(value)
    if large:
        raise ExgenError("the value grows too large to work with. Check its powers.")
    return value


def _too_involved(formula: Value) -> bool:
    parts = [formula]
    for part in parts:
        parts.extend(part.args)
        if len(parts) > _MAX_FORMULA_PARTS or (part.is_Pow and abs(part.exp) > MAX_EXPONENT):
            return True
        if part.is_Rational and max(part.p.bit_length(), part.q.bit_length()) > _MAX_BITS:
            return True
    degree, terms = _expanded_size(formula)
    return degree > _MAX_DEGREE or terms > _MAX_TERMS


def _expanded_size(formula: Value) -> tuple[int, int]:
    """Upper bounds on its degree and its number of terms."""
    if formula.is_Atom:
        return int(formula.is_Symbol), 1
    degrees, terms = zip(*map(_expanded_size, formula.args), strict=True)
    if formula.is_Pow:
        power = math.ceil(abs(formula.exp))
        return degrees[0] * power, math.comb(terms[0] + power - 1, power)
    return (max(degrees), sum(terms)) if formula.is_Add else (sum(degrees), math.prod(terms))
