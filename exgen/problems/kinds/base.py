"""What drawing, keying and validating need of an ask, whatever its kind."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import ClassVar

from exgen.answers.key import AnswerForm, Item, Values
from exgen.answers.kinds import answer_kind
from exgen.answers.units import parse_unit
from exgen.mechanics.algebra.values import evaluate, letters
from exgen.problems.asks import ExactAnswer, Terms
from exgen.problems.expressions import Node
from exgen.problems.sample_points import Point
from exgen.problems.section_marking import property_asked, with_earlier_answers
from exgen.problems.variant import Variant


class AskKind(ABC):
    """One ask of a solved variant. It turns exact answers into the floats that marking compares."""

    name: ClassVar[str]  # in exgen.answers.kinds.KINDS
    ordered_by: ClassVar[int] = 0  # which of its values puts the choices of `choices = N` in order

    def __init__(self, variant: Variant, answer: ExactAnswer) -> None:
        self.variant, self.answer, self.ask = variant, answer, answer.ask

    @abstractmethod
    def fits(self) -> bool:
        """Whether the answer is of this kind."""

    @abstractmethod
    def rounded_values(self, terms: Terms, digits: int) -> Values | None:
        """The values of `terms` once a student has written them to so many digits."""

    @property
    def unit(self) -> str:
        return self.ask.unit or ""

    @cached_property
    def factor(self) -> float:
        """One of the answer's unit, in kN and m. An angle from atan stays in degrees."""
        is_in_degrees = self.ask.name in self.variant.instance.problem.dimensions.degree_asks
        return 1.0 if is_in_degrees else float(parse_unit(self.unit).factor)

    @property
    def displayed(self) -> Terms:
        """The exact answer as a key writes it. A formula is in the author's units."""
        return self.answer.terms

    @property
    def form(self) -> AnswerForm:
        return AnswerForm(self.name, self.unit, terms=len(self.answer.terms))

    @property
    def points(self) -> list[Point]:
        """For each of the answer's values, what the letters stand for."""
        return [self.variant.sample_points[0] | self.answer.substitutions] * len(self.answer.terms)

    @property
    def scale(self) -> float:
        """The size, in kN and m, beside which the answer may be negligible; 0 if it has none."""
        return 0.0

    @cached_property
    def result(self) -> tuple[str, str] | None:
        """The structure and the result, if the ask is just one result."""
        (operator, name, *_), *more = self.ask.terms
        return self.variant.evaluator.result_of(name) if operator == "name" and not more else None

    @property
    def section_property(self) -> str:
        """The property of the section, if the ask is just that."""
        return property_asked(self.variant.instance.problem, self.ask)

    @cached_property
    def right_values(self) -> Values | None:
        return self._in_unit(self._right_numbers)

    def values(self, terms: Terms) -> Values | None:
        """`terms` in the answer's shape and unit; None if they do not fit it."""
        return self._in_unit(self.numbers(terms))

    def numbers(self, terms: Terms) -> list[float]:
        """One for each value, in kN and m; NaN where `terms` give none."""
        return [math.nan if letters(term) else evaluate(term, {}) for term in terms]

    def floors(self) -> Values:
        """For each value, an error that always passes; empty for none."""
        return ()

    def key_text(self, values: Values) -> str:
        return answer_kind(self.name).key_text(self.displayed, values)

    def completed(self, item: Item, asks: Mapping[str, "AskKind"]) -> Item:
        """The item, with whatever its kind adds to the key. `asks` are all of the problem's."""
        return item

    def choice_text(self, values: Values) -> str:
        """As one of the values of `choices = N`; "" if these values cannot be written out."""
        return ""

    def scaled(self, values: Values, factor: float) -> Values:
        """The values after a wrong coefficient."""
        return tuple(value * factor for value in values)

    @property
    def flaw(self) -> str:
        """Why this variant cannot be set, so that it is drawn again; "" if it can."""
        return ""

    def is_borderline(self) -> bool:
        """Whether rounding in careful working could change the answer altogether."""
        return False

    @property
    def expressions(self) -> list[Node]:
        """For each of the answer's values, the arithmetic that gives it."""
        nodes, instance = self.ask.ratio or self.ask.terms, self.variant.instance
        nodes = [with_earlier_answers(node, instance, self.ask) for node in nodes]
        return nodes if self.ask.ratio else nodes * len(self.points)

    def index_at(self, point: Point) -> int | None:
        """Which of its values a later answer at `point` follows from; None if none does."""
        return None

    @cached_property
    def _right_numbers(self) -> list[float]:
        return self.numbers(self.answer.terms)

    def _in_unit(self, numbers: Iterable[float]) -> Values | None:
        values = tuple([round_noise(number / self.factor) for number in numbers])
        return values if all(map(math.isfinite, values)) else None


def round_noise(number: float) -> float:
    """Twelve digits: beyond any tolerance, and free of the last bit's noise."""
    return float(f"{number:.12g}")
