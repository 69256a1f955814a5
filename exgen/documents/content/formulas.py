"""An author's expression as TeX, with its names or with numbers in their place."""

from collections.abc import Callable

from exgen.documents.maths.notation import symbol, tex
from exgen.problems.expressions import Node, walk

_RELATIONS = {"==": "=", "!=": r"\ne", "<=": r"\le", ">=": r"\ge", "<": "<", ">": ">"}
_BRACKETS = {
    "abs": ("|", "|"),
    "floor": (r"\lfloor ", r"\rfloor "),
    "ceil": (r"\lceil ", r"\rceil "),
}
_FUNCTIONS = {"asin": r"\arcsin", "acos": r"\arccos", "atan": r"\arctan", "log10": r"\log_{10}"}
_FUNCTIONS |= {"round": r"\operatorname{round}"}
_SUM, _PRODUCT, _POWER = range(3)  # how tightly the surroundings bind


def name_tex(name: str) -> str:
    """A result of a named structure carries that name: "b.theta_A" has a raised (b)."""
    structure, _, result = name.rpartition(".")
    return symbol(result) + (
        rf"^{{(\mathrm{{{structure.replace('_', '')}}})}}" if structure else ""
    )


def is_arithmetic(node: Node) -> bool:
    """Whether it can be written as a formula, having no choice in it."""
    return not any(part[0] in ("if", "word", "and", "or", "not", "option") for part in walk(node))


def expression_tex(node: Node, value: Callable[[str], str] | None = None) -> str:
    """With `value`, each name is replaced by the TeX of what it stands for."""
    return _Writer(value).write(node, _SUM)


class _Writer:
    def __init__(self, value: Callable[[str], str] | None) -> None:
        self._value = value

    def write(self, node: Node, binding: int) -> str:
        text, strength = self._unbracketed(node)
        is_loose = strength < binding or (binding > _SUM and text.startswith("-"))
        return rf"\left({text}\right)" if is_loose else text

    def _unbracketed(self, node: Node) -> tuple[str, int]:
        kind, *operands = node
        if kind == "name" and self._value is None:
            return name_tex(operands[0]), _POWER if "." not in operands[0] else _PRODUCT
        if kind == "name" and self._value:
            return _value(self._value(operands[0]))
        if kind == "pi":
            return r"\pi", _POWER
        if kind == "number":
            return _value(tex(operands[0], None))
        if kind in ("+", "-"):
            left, right = self.write(operands[0], _SUM), self.write(operands[1], _PRODUCT)
            return f"{left}{kind}{right}", _SUM
        if kind == "negative":
            return "-" + self.write(operands[0], _PRODUCT), _PRODUCT
        if kind == "*":
            return self._product(*operands), _PRODUCT
        if kind == "/" and operands[0][0] == "/":  # a/b/c is a/(b c), on one bar
            (_, above, first), second = operands
            return self._unbracketed(("/", above, ("*", first, second)))
        if kind == "^":
            power = self.write(operands[1], _SUM)
            return f"{self.write(operands[0], _POWER)}^{{{power}}}", _PRODUCT
        return self._enclosing(kind, [self.write(operand, _SUM) for operand in operands])

    def _product(self, left: Node, right: Node) -> str:
        first = self.write(left, _SUM if left[0] in ("negative", "*") else _PRODUCT)
        second = self.write(right, _PRODUCT)
        crossed = self._value or second[0].isdigit() or second.startswith(r"\frac")
        return rf"{first}\times {second}" if crossed else f"{first} {second}"

    @staticmethod
    def _enclosing(kind: str, parts: list[str]) -> tuple[str, int]:
        if kind == "/":
            return rf"\frac{{{parts[0]}}}{{{parts[1]}}}", _PRODUCT
        if kind == "sqrt":
            return rf"\sqrt{{{parts[0]}}}", _PRODUCT
        if kind in _BRACKETS:
            return rf"\left{_BRACKETS[kind][0]}{parts[0]}\right{_BRACKETS[kind][1]}", _POWER
        if kind in _RELATIONS:
            return f"{parts[0]} {_RELATIONS[kind]} {parts[1]}", _SUM
        function = _FUNCTIONS.get(kind, "\\" + kind)
        return rf"{function}\left({', '.join(parts)}\right)", _PRODUCT


def _value(text: str) -> tuple[str, int]:
    if text.replace(".", "").isalnum():
        return text, _POWER if text[-1].isdigit() or len(text) == 1 else _PRODUCT
    is_sum = "+" in text or "-" in text[1:].replace("^{-", "")
    return text, _SUM if is_sum else _PRODUCT
