"""The arithmetic by which one answer follows from others (key.ExpressionTree)."""

from collections.abc import Mapping

from exgen.answers.expression import calculate
from exgen.answers.key import ExpressionTree, Values
from exgen.answers.notation import Unreadable


def evaluate(tree: ExpressionTree, answers: Mapping[str, Values]) -> float | None:
    """None if an answer that it needs is absent, or if the arithmetic fails."""
    if isinstance(tree, int | float):
        return float(tree)
    if tree[0] == "answer":
        values = answers.get(tree[1], ())
        return values[int(tree[2])] if tree[2] < len(values) else None
    operands = [evaluate(branch, answers) for branch in tree[1:]]
    known = [operand for operand in operands if operand is not None]
    return _apply(tree[0], known) if len(known) == len(operands) else None


def _apply(op: str, operands: list[float]) -> float | None:
    if op == "abs":
        return abs(operands[0])
    if op in ("min", "max"):
        return min(operands) if op == "min" else max(operands)
    try:
        return calculate(op, *operands)
    except Unreadable:
        return None
