"""A parsed expression: its value, and its text with nothing left implicit."""

import math
from collections.abc import Mapping
from typing import Any, TypeAlias

from exgen.answers.notation import Unreadable, constants, limit
from exgen.answers.numerals import show_number

# ("number", 2.0), ("letter", "L"), ("π",), ("neg", a), ("√", a), ("sin", degrees) and its kin,
# or (op, a, b) for + - * / ^.
Node: TypeAlias = tuple[Any, ...]

_CANCELLED: float = constants("compare")["cancelled"]
_BINDING = {"+": 1, "-": 1, "neg": 1, "/": 2, "*": 3, "^": 4}
_ATOM = 5
# The least binding that each operand needs to stand without brackets.
_NEEDED = {"+": (1, 2), "-": (1, 2), "*": (3, 3), "/": (3, 4), "^": (5, 5)}


def letters_in(node: Node) -> set[str]:
    if node[0] == "letter":
        return {node[1]}
    return set() if node[0] == "number" else set().union(*map(letters_in, node[1:]))


def value_at(node: Node, point: Mapping[str, float]) -> float:
    match node[0]:
        case "number":
            return float(node[1])
        case "letter":
            return point[node[1]]
        case "π":
            return math.pi
        case "neg":
            return -value_at(node[1], point)
        case "√":
            return calculate("^", value_at(node[1], point), 0.5)
        case "sin" | "cos" | "tan":
            return _trigonometric(node[0], value_at(node[1], point))
    return calculate(node[0], value_at(node[1], point), value_at(node[2], point))


def calculate(op: str, a: float, b: float) -> float:
    """One step of arithmetic. The result is finite, and zero only if it really is."""
    if op in "+-":
        result = a + b if op == "+" else a - b
        return 0.0 if abs(result) < _CANCELLED * abs(a) else _finite(result)
    if op == "/" and b == 0:
        raise Unreadable("zero_division")
    result = a * b if op == "*" else a / b if op == "/" else _power(a, b)
    if result == 0 and a != 0 and b != 0:
        raise Unreadable("out_of_range")
    return _finite(result)


def _trigonometric(name: str, degrees: float) -> float:
    if name == "tan":
        return calculate("/", _trigonometric("sin", degrees), _trigonometric("cos", degrees))
    angle = math.fmod(degrees + 90 if name == "cos" else degrees, 360)
    return math.sin(angle * math.pi / 180) if angle % 180 else 0.0


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise Unreadable("out_of_range")
    return value


def _power(base: float, exponent: float) -> float:
    if abs(exponent) > limit("exponent"):
        raise Unreadable("large_exponent", limit=str(limit("exponent")))
    if exponent < 0:
        return calculate("/", 1, calculate("^", base, -exponent))
    # Products and square roots come out to the same bit everywhere; pow() need not.
    whole, part = divmod(exponent, 1)
    if part and base < 0:
        raise Unreadable("not_real")
    root = math.sqrt(base) if part == 0.5 else math.pow(base, part)
    return math.prod([base] * int(whole), start=root)


def show(node: Node) -> str:
    """Such as P*L^3/(3*EI)."""
    match node[0]:
        case "number":
            return show_number(node[1])
        case "letter":
            return str(node[1])
        case "π":
            return "π"
        case "neg":
            return "-" + _operand(node[1], 2)
        case "√" | "sin" | "cos" | "tan":
            return f"{node[0]}({show(node[1])})"
    op, a, b = node
    sign = f" {op} " if op in "+-" else op
    return f"{_operand(a, _NEEDED[op][0])}{sign}{_operand(b, _NEEDED[op][1])}"


def _operand(node: Node, needed: int) -> str:
    return show(node) if _BINDING.get(node[0], _ATOM) >= needed else f"({show(node)})"
