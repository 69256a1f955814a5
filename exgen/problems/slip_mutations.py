"""The ways to get one formula wrong in one place."""

from collections.abc import Iterator
from fractions import Fraction

from exgen.problems.expressions import Node, names

# A slip's tag, its place, and the formula with that slip in it.
Mutations = Iterator[tuple[str, str, Node]]

_ONE: Node = ("number", Fraction(1))
_SWAPPED = {"sin": "cos", "cos": "sin"}


def mutations(node: Node) -> Mutations:
    """At the top of the formula, and then inside each operand."""
    yield from _at_top(node)
    kind, *operands = node
    if kind not in ("number", "name", "word"):
        for position, operand in enumerate(operands):
            is_fixed = (kind, position) in (("^", 1), ("if", 0))  # an exponent, or a condition
            for tag, place, wrong in () if is_fixed else mutations(operand):
                yield tag, place, (kind, *operands[:position], wrong, *operands[position + 1 :])


def _at_top(node: Node) -> Mutations:
    match node:
        case ("+" | "-" as kind, left, right):
            yield "term-omitted", _place(right), left
            yield "term-omitted", _place(left), right if kind == "+" else ("negative", right)
            yield "term-sign", _place(right), ("-" if kind == "+" else "+", left, right)
        case ("*", left, right):
            for kept, lost in ((left, right), (right, left)):
                yield from (("factor-omitted", _place(each), kept) for each in _single(lost))
        case ("/", left, right):
            yield from (("factor-omitted", _place(each), left) for each in _single(right))
            if names(left) and names(right):
                yield "inverted", _place(right), ("/", right, left)
        case ("^", base, ("number", power)):
            yield from (("wrong-power", _place(base), each) for each in _other_powers(base, power))
        case ("sqrt", operand):
            yield "root-omitted", _place(operand), operand
        case ("sin" | "cos" | "tan" as kind, angle):
            swapped = (_SWAPPED[kind], angle) if kind in _SWAPPED else ("/", _ONE, node)
            yield "sine-cosine", _place(angle), swapped


def _other_powers(base: Node, power: Fraction) -> Iterator[Node]:
    for other in dict.fromkeys((power - 1, power + 1, Fraction(1))):
        yield "^", base, ("number", other)
    if base[0] == "*":  # (2L)³ as 2L³
        yield "*", base[1], ("^", base[2], ("number", power))


def _single(factor: Node) -> list[Node]:
    """The factor, unless it is a product or a sum, which nobody forgets whole."""
    return [] if factor[0] in ("*", "/", "+", "-") else [factor]


def _place(node: Node) -> str:
    """One name in it. The formula itself is the answer, which no hint may give."""
    return next(iter(names(node)), "constant:")


def renamed(node: Node, old: str, new: Node) -> Node:
    if node == ("name", old):
        return new
    return tuple(renamed(each, old, new) if isinstance(each, tuple) else each for each in node)
