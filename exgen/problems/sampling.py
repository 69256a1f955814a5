"""Turning exact answers into the floats that marking compares."""

import math
from fractions import Fraction
from functools import cached_property

from exgen.answers.key import COMMON_POINTS, AnswerForm, Values
from exgen.answers.units import parse_unit
from exgen.mechanics.algebra.values import Value, evaluate, letters
from exgen.problems.asks import ExactAnswer
from exgen.problems.variant import Variant

# Unremarkable numbers of one magnitude, so that every term of a formula counts at some point.
_SAMPLE_VALUES = (131, 283, 173, 361, 229, 151, 319, 197, 253, 407, 119, 341, 211)  # hundredths


class Sampler:
    """Formulas are compared at a few generic points, and at those of the numeric asks.

    The latter let a number follow through from the student's own formula.
    """

    def __init__(self, variant: Variant) -> None:
        self.variant = variant

    @cached_property
    def points(self) -> list[dict[str, Fraction]]:
        problem = self.variant.instance.problem
        named = sorted(name for name, given in problem.givens.items() if given.symbol)
        generic = [
            {name: _generic(position, point) for position, name in enumerate(named)}
            for point in range(COMMON_POINTS)
        ]
        for answer in self.variant.answers.values():
            point = generic[0] | answer.substitutions
            is_new = point not in generic and not any(map(letters, point.values()))
            if is_new and self.variant.kind(answer) != "formula":
                generic.append(point)
        return generic

    @cached_property
    def forms(self) -> dict[str, AnswerForm]:
        return {name: self._form(answer) for name, answer in self.variant.answers.items()}

    def points_of(self, answer: ExactAnswer) -> list[dict[str, Fraction]]:
        """A point for each of the answer's values."""
        if self.forms[answer.ask.name].kind == "formula":
            return self.points
        return [self.points[0] | answer.substitutions] * len(answer.terms)

    def factor(self, answer: ExactAnswer) -> float:
        """One of the answer's unit, in kN and m."""
        return float(parse_unit(self.forms[answer.ask.name].unit).factor)

    def values(self, answer: ExactAnswer, terms: tuple[Value, ...]) -> Values | None:
        """`terms` in the shape and unit of `answer`; None if they do not fit it."""
        if self.forms[answer.ask.name].kind == "formula":
            numbers = [evaluate(terms[0], point) for point in self.points]
        else:
            numbers = [math.nan if letters(term) else evaluate(term, {}) for term in terms]
        factor = self.factor(answer)
        is_real = all(map(math.isfinite, numbers))
        return tuple(round_noise(number / factor) for number in numbers) if is_real else None

    def _form(self, answer: ExactAnswer) -> AnswerForm:
        kind = self.variant.kind(answer)
        sampled = self.points[0] if kind == "formula" else {}
        table = {name: tuple(float(point[name]) for point in self.points) for name in sampled}
        return AnswerForm(kind, self.variant.unit(answer), table, len(answer.terms))


def round_noise(number: float) -> float:
    """Twelve digits: beyond any tolerance, and free of the last bit's noise."""
    return float(f"{number:.12g}")


def _generic(position: int, point: int) -> Fraction:
    turn, step = divmod(position, len(_SAMPLE_VALUES))
    index = (step * (point + 1) + 3 * point) % len(_SAMPLE_VALUES)
    return Fraction(_SAMPLE_VALUES[index] + 7 * turn * (point + 1), 100)
