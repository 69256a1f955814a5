"""An answer that is one number, in the unit asked for."""

from decimal import Decimal
from functools import cached_property

from exgen.answers.key import Values
from exgen.problems.asks import Terms
from exgen.problems.calculator import rounded
from exgen.problems.dimensions import UNIT_OF_KIND, base_unit, result_kind
from exgen.problems.kinds.base import AskKind, round_noise
from exgen.problems.sample_points import Point

FLOOR = 0.001  # of the largest result of the same quantity


class NumberAsk(AskKind):
    name = "number"

    def fits(self) -> bool:
        return len(self.answer.terms) == 1 and not self.answer.letters

    def rounded_values(self, terms: Terms, digits: int) -> Values | None:
        values = self.values(terms)
        return values and (float(rounded(values[0], digits)),)

    @cached_property
    def unit(self) -> str:
        """That of the givens, or rad for a rotation, where the ask names none."""
        if self.ask.unit is not None:
            return self.ask.unit
        kinds = {result_kind(result) for _, result in self.variant.results_in(self.answer)}
        is_rotation = kinds == {"rotation"} and self.ask.terms[0][0] == "name"
        problem = self.variant.instance.problem
        if self.section_property:
            return problem.givens[self.section_property].unit
        dimension = problem.dimensions.asks[self.ask.name]
        if is_rotation or not isinstance(dimension, tuple):
            return "rad" if is_rotation else ""
        return problem.default_unit(dimension)

    @cached_property
    def scale(self) -> float:
        """The largest result of the same quantity, such as the largest moment for an end moment."""
        sizes = [
            self.variant.largest(structure, result, self.answer.substitutions)
            for structure, result in self.variant.results_in(self.answer)
            if not self.ask.find and self._is_measure_of(result_kind(result))
        ]
        return max(sizes, default=0.0)

    def floors(self) -> Values:
        return (round_noise(FLOOR * self.scale / self.factor),) if self.scale else ()

    def choice_text(self, values: Values) -> str:
        """Always to three digits, so that no choice looks more exact than another."""
        text = f"{float(rounded(values[0], 3)):.2e}" if values[0] else "0"
        return f"{Decimal(text):f}" if -5 < Decimal(text).adjusted() < 7 else text

    def index_at(self, point: Point) -> int:
        return 0

    @property
    def _base_unit(self) -> str | None:
        dimension = self.variant.instance.problem.dimensions.asks[self.ask.name]
        return base_unit(dimension) if isinstance(dimension, tuple) else None

    def _is_measure_of(self, kind: str | None) -> bool:
        """M_AB + M_BA is a moment, but neither M_BA / M nor theta_A / theta_B is a rotation."""
        if kind == "rotation":
            is_sum = self.ask.terms[0][0] in ("name", "+", "-", "abs", "negative")
            return is_sum and self._base_unit == ""
        return kind is not None and kind != "length" and self._base_unit == UNIT_OF_KIND[kind]
