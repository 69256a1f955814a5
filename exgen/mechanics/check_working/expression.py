"""Arithmetic that the page carries out on a student's own numbers (working/evaluate.js).

A tree is a number, the name of a box, or one of:

    ["+", a, b, ...]  ["-", a]  ["*", a, b]  ["/", a, b]  ["^", a, b]  ["largest", a, b, ...]
    ["number", index]         one of the student's own numbers
    ["choose", name, a, ...]  the branch of the route that the student has taken
    ["free", name]            a scale that is the student's to pick, as K₀ is
    ["scale", index]          the structure's own force, length or standard EI
    ["stopped", a, b, ...]    a sum of boxes that may stop anywhere after the last one filled in
    ["unknown", name]         in an equation
    ["solve", index, name]    an unknown of a system of linear equations
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

Tree: TypeAlias = Any
Operand: TypeAlias = "Expr | int | float | Fraction"


class Expr:
    """A tree with operators. Terms that are 0 and factors that are 1 are left out."""

    __slots__ = ("tree",)

    def __init__(self, tree: Tree) -> None:
        self.tree = tree

    def __add__(self, other: Operand) -> "Expr":
        return sum_of((self, other))

    def __sub__(self, other: Operand) -> "Expr":
        return sum_of((self, -Expr(tree_of(other))))

    def __neg__(self) -> "Expr":
        return Expr(-self.tree if isinstance(self.tree, int | float) else ("-", self.tree))

    def __mul__(self, other: Operand) -> "Expr":
        first, second = self.tree, tree_of(other)
        for factor, rest in ((first, second), (second, first)):
            if factor in (0, 1, -1):
                return Expr(0) if factor == 0 else Expr(rest) if factor == 1 else -Expr(rest)
        return Expr(("*", first, second))

    def __truediv__(self, other: Operand) -> "Expr":
        divisor = tree_of(other)
        return self if self.tree == 0 or divisor == 1 else Expr(("/", self.tree, divisor))

    def __pow__(self, other: Operand) -> "Expr":
        return Expr(("^", self.tree, tree_of(other)))

    @property
    def is_zero(self) -> bool:
        return bool(self.tree == 0)


LENGTH_SCALE, RIGIDITY_SCALE = Expr(("scale", 1)), Expr(("scale", 2))


def tree_of(operand: Operand) -> Tree:
    if isinstance(operand, Expr):
        return operand.tree
    return float(operand) if isinstance(operand, Fraction) else operand


def sum_of(operands: Iterable[Operand]) -> Expr:
    terms: list[Tree] = []
    for tree in map(tree_of, operands):
        if isinstance(tree, tuple) and tree[0] == "+":
            terms += tree[1:]
        elif tree != 0:
            terms.append(tree)
    return Expr(("+", *terms) if len(terms) > 1 else terms[0] if terms else 0)


def largest(operands: Iterable[Operand]) -> Expr:
    """The largest magnitude."""
    return Expr(("largest", *map(tree_of, operands)))


def choose(choice: str, *branches: Operand) -> Expr:
    trees = [tree_of(branch) for branch in branches]
    is_one = all(tree == trees[0] for tree in trees)
    return Expr(trees[0] if is_one else ("choose", choice, *trees))


def free(name: str) -> Expr:
    return Expr(("free", name))


def stopped_sum(boxes: Sequence[Expr]) -> Expr:
    return Expr(("stopped", *map(tree_of, boxes)) if boxes else 0)


def unknown(name: str) -> Expr:
    return Expr(("unknown", name))
