"""Parsing an author's expression into a tree.

Python's parser reads the syntax; nothing is compiled or run. Only the nodes named here get into
the tree, so an expression can do arithmetic and nothing else.
"""

import ast
import re
import unicodedata
import warnings
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeAlias

from exgen.support.errors import ExgenError, suggestion

MAX_LENGTH = 500
MAX_DEPTH = 40
MAX_MAGNITUDE = 30  # powers of ten, either way

# ("number", Fraction), ("name", str), ("word", str), PI, or (operator, *operands).
Node: TypeAlias = tuple[Any, ...]

PI: Node = ("pi",)
ALWAYS: Node = ("==", ("number", Fraction(0)), ("number", Fraction(0)))
NEVER: Node = ("not", ALWAYS)

COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
TRIGONOMETRIC = ("sin", "cos", "tan")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan")
OF_PURE_NUMBERS = (*INVERSE_TRIGONOMETRIC, "ln", "log10", "exp", "round", "floor", "ceil")
RESERVED = ("abs", "min", "max", "sqrt", *TRIGONOMETRIC)  # a given may be named as any other is
FUNCTIONS = (*RESERVED, *OF_PURE_NUMBERS)

_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^",
    ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=",
    ast.And: "and", ast.Or: "or", ast.Not: "not", ast.USub: "negative",
}  # fmt: skip
_SIGNS = str.maketrans({
    "^": "**", "×": "*", "·": "*", "÷": "/", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "\n": " ",
    "π": " pi ",
})  # fmt: skip


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise ExgenError(
            f"an expression may have {MAX_LENGTH} characters. Split it into derived givens."
        )
    source = _plain(text)
    try:
        with warnings.catch_warnings(action="error"):
            syntax = ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError, Warning):
        raise ExgenError(
            f"'{text}' is not an expression. Write every product with *, as in 2*L, compare with "
            "==, and close every bracket. A number may have a unit only when it stands alone, as "
            'in "20 ft"; within a formula, make it a given. Bare numbers are kN and m.'
        ) from None
    return _node(syntax, source, 0)


def exact(number: str | int | Decimal) -> Fraction:
    """The number as written: 0.1 is one tenth."""
    try:
        decimal = Decimal(number)
    except InvalidOperation:
        raise ExgenError(f"'{number}' is not a decimal number.") from None
    if not decimal.is_finite() or abs(decimal.adjusted()) > MAX_MAGNITUDE:
        raise ExgenError(f"a number must lie between 1e-{MAX_MAGNITUDE} and 1e{MAX_MAGNITUDE}.")
    if len(decimal.as_tuple().digits) > 2 * MAX_MAGNITUDE:
        raise ExgenError(f"a number may have {2 * MAX_MAGNITUDE} digits. Round it.")
    return Fraction(decimal)


def walk(node: Node) -> Iterator[Node]:
    yield node
    for operand in node[1:]:
        if isinstance(operand, tuple):
            yield from walk(operand)


def names(node: Node) -> list[str]:
    return [part[1] for part in walk(node) if part[0] == "name"]


def factors(node: Node) -> list[Node]:
    """Those of a product, or of a quotient's numerator."""
    if node[0] == "*":
        return factors(node[1]) + factors(node[2])
    return factors(node[1]) if node[0] == "/" else [node]


def _plain(text: str) -> str:
    # NFKC would turn L² into L2, so raised digits go first.
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda raised: f"^({raised[0]})", text)
    return unicodedata.normalize("NFKC", text).translate(_SIGNS).strip()


def _node(syntax: ast.expr, source: str, depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise ExgenError(f"an expression may nest {MAX_DEPTH} deep. Split it into derived givens.")
    if leaf := _leaf(syntax, source):
        return leaf
    operator, operands = _operation(syntax, source)
    parts = [_node(operand, source, depth + 1) for operand in operands]
    if isinstance(syntax, ast.Compare):
        pairs = zip(syntax.ops, parts, parts[1:], strict=False)
        comparisons = [(_OPERATORS[type(op)], left, right) for op, left, right in pairs]
        return comparisons[0] if len(comparisons) == 1 else ("and", *comparisons)
    return parts[0] if operator == "positive" else (operator, *parts)


def _leaf(syntax: ast.expr, source: str) -> Node | None:
    match syntax:
        case ast.Constant(value=str(word)):
            return ("word", word)
        case ast.Constant(value=value) if type(value) in (int, float):
            return ("number", exact(ast.get_source_segment(source, syntax) or ""))
        case ast.Name(id=name) if not name.startswith("_"):
            return ("name", name)
        case ast.Attribute(value=ast.Name(id=structure), attr=name) if not name.startswith("_"):
            return ("name", f"{structure}.{name}")
    return None


def _operation(syntax: ast.expr, source: str) -> tuple[str, list[ast.expr]]:
    match syntax:
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)], [left, right]
        case ast.UnaryOp(op, operand) if not isinstance(op, ast.Invert):
            return _OPERATORS.get(type(op), "positive"), [operand]
        case ast.BoolOp(op, values):
            return _OPERATORS[type(op)], values
        case ast.Compare(left, ops, rest) if all(type(op) in _OPERATORS for op in ops):
            return "compare", [left, *rest]
        case ast.IfExp(test, body, orelse):
            return "if", [test, body, orelse]
        case ast.Call(ast.Name(id=function), arguments, []):
            _check_call(function, len(arguments))
            return function, arguments
    raise ExgenError(
        f"'{ast.get_source_segment(source, syntax)}' is not allowed in an expression. Use numbers "
        f"(with a decimal point, not a comma), names, + - * / ^, comparisons and "
        f"{', '.join(FUNCTIONS)}."
    )


def _check_call(function: str, count: int) -> None:
    if function == "log":
        raise ExgenError("log may mean two things. Write ln or log10.")
    if function not in FUNCTIONS:
        raise ExgenError(
            f"there is no function '{function}'; a product needs its *. "
            + suggestion(function, FUNCTIONS)
        )
    several = function in ("min", "max")
    if count < 2 if several else count != 1:
        raise ExgenError(f"{function} takes {'two or more values' if several else 'one value'}.")
