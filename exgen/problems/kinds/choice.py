"""An answer that is one of the author's options, keyed by its number on the student's sheet."""

import math
from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property, reduce

from exgen.answers.key import AnswerForm, Values
from exgen.mechanics.algebra.values import letters, to_float
from exgen.problems.asks import Terms
from exgen.problems.expressions import COMPARISONS, Node, names, walk
from exgen.problems.kinds.base import AskKind
from exgen.problems.shuffle import option_order
from exgen.support.errors import ExgenError

# Two sides that differ by less than this share may be told apart wrongly by hand.
NEAR_TIE = Fraction(1, 100)

_ZERO, _ONE, _STEEP = (("number", Fraction(each)) for each in (0, 1, 10**20))


class ChoiceAsk(AskKind):
    """Its exact answer is the right option's position in the file."""

    name = "choice"

    def fits(self) -> bool:
        return bool(self.ask.options)

    def rounded_values(self, terms: Terms, digits: int) -> Values | None:
        return self.values(terms)

    @property
    def form(self) -> AnswerForm:
        return AnswerForm(self.name, terms=len(self.ask.options))

    def numbers(self, terms: Terms) -> list[float]:
        return [self._order.index(terms[0]) + 1 if terms[0] in self._order else math.nan]

    @property
    def expressions(self) -> list[Node]:
        """The sum of each option's number times 1 if its condition holds, and 0 if not."""
        products = (
            ("*", ("number", Fraction(number)), self._truth(self.ask.options[position - 1].right))
            for number, position in enumerate(self._order, 1)
        )
        return [reduce(lambda left, right: ("+", left, right), products)]

    @property
    def flaw(self) -> str:
        instance = self.variant.instance

        def show(name: str, *_: object) -> str:
            return f"{instance.printed[name]} {instance.unit(name)}".strip()

        texts = [
            (lang, instance.problem.templates[source].render(instance.base_values, show))
            for option in self.ask.options
            for lang, source in option.text.items()
        ]
        is_repeated = len(set(texts)) < len(texts)
        return f"two options of {self.ask.name} read the same. Reword one." if is_repeated else ""

    def is_borderline(self) -> bool:
        return any(
            0 < abs(left - right) < NEAR_TIE * max(abs(left), abs(right))
            for left, right in self._compared()
        )

    @cached_property
    def _order(self) -> list[int]:
        return option_order(self.variant.instance.drawn, self.ask)

    def _compared(self) -> Iterator[tuple[float, float]]:
        """The two sides of each inequality between numbers."""
        evaluator = self.variant.evaluator
        for node in (part for part in walk(self.ask.terms[0]) if part[0] in ("<", "<=", ">", ">=")):
            try:
                left, right = (
                    evaluator.value(side, self.answer.substitutions, self.ask.name)
                    for side in node[1:]
                )
            except ExgenError:  # an `and` or `or` was decided before it came to this
                continue
            if not letters(left) and not letters(right):
                yield to_float(left), to_float(right)

    def _truth(self, condition: Node) -> Node:
        """1 or 0, by the arithmetic that a follow-through rule can hold."""
        kind, *operands = condition
        is_on_givens = self.variant.instance.problem.givens.keys() >= set(names(condition))
        if is_on_givens or kind not in (*COMPARISONS, "and", "or", "not"):
            return ("if", condition, _ONE, _ZERO)
        if kind in ("and", "or"):
            return ("min" if kind == "and" else "max", *map(self._truth, operands))
        if kind == "not":
            return ("-", _ONE, self._truth(operands[0]))
        left, right = operands[::-1] if kind in ("<", ">=") else operands
        excess: Node = ("-", left, right)
        if kind in ("==", "!="):
            excess = ("-", ("abs", excess), ("*", ("number", NEAR_TIE), ("abs", right)))
        is_positive = ("max", _ZERO, ("min", _ONE, ("*", _STEEP, excess)))
        return is_positive if kind in ("<", ">", "!=") else ("-", _ONE, is_positive)
