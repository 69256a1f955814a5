"""An answer that is an M, Q or N diagram, keyed by three ordinates of each piece."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, lru_cache, partial

from exgen.answers.diagram_form import DiagramForm
from exgen.answers.diagram_values import by_piece
from exgen.answers.key import (
    COMMON_POINTS,
    AnswerForm,
    Item,
    Values,
)
from exgen.answers.notation import table
from exgen.answers.units import parse_unit
from exgen.mechanics.algebra.values import Value, evaluate, letters, simplify, substitute
from exgen.mechanics.structure.definition import Structure
from exgen.problems.asks import Terms
from exgen.problems.display_units import FORCE, MOMENT
from exgen.problems.kinds.base import AskKind, round_noise
from exgen.problems.kinds.diagram_pieces import (
    CutMember,
    cut_members,
    end_results,
    ordinates,
    pinned_ends,
)
from exgen.problems.kinds.diagram_rules import OtherDiagrams
from exgen.problems.sample_points import Point
from exgen.support.errors import ExgenError

_NEGLIGIBLE: float = table("check/diagrams")["negligible"]
_CANCELLED = 1e-11  # of the largest ordinate: what floats leave of a zero


class DiagramAsk(AskKind):
    """It has no `terms`, so slips and the rules of other kinds pass it by."""

    name = "diagram"

    def fits(self) -> bool:
        return self.ask.diagram is not None

    def rounded_values(self, terms: Terms, digits: int) -> Values | None:
        return tuple(float(f"{value:.{digits}g}") for value in self.right_values)

    @cached_property
    def unit(self) -> str:
        if self.ask.unit is not None or self._in_letters:
            return self.ask.unit or ""
        return self.variant.instance.problem.default_unit(self._dimension)

    @cached_property
    def factor(self) -> float:
        if self.unit:
            return float(parse_unit(self.unit).factor)
        return float(self.variant.instance.units.factor(self._dimension))

    @cached_property
    def form(self) -> AnswerForm:
        points, units = self.points, self.variant.instance.units
        values = {
            name: tuple(float(point[name] / units.letter_factor(name)) for point in points)
            for name in (points[0] if self._in_letters else ())
        }
        diagram = DiagramForm(
            self._quantity,
            self._structure.is_beam,
            tuple(cut.name for cut in self._members),
            tuple(map(self._lengths, points)),
            "".join(dict.fromkeys(end[0] for end in pinned_ends(self._structure))),
        )
        return AnswerForm(self.name, self.unit, values, diagram=diagram)

    @cached_property
    def right_values(self) -> Values:
        values: list[float] = []
        for point in self.points:
            at_point = partial(evaluate, sample=point)
            found = ordinates(self._structure, self._quantity, self._results, at_point)
            noise = _CANCELLED * max(map(abs, found))
            values += [
                round_noise(each / self.factor) * (abs(each) > noise) + 0.0 for each in found
            ]
        return tuple(values)

    def values(self, terms: Terms) -> Values | None:
        return None

    def floors(self) -> Values:
        """An ordinate may be a small difference of large ones."""
        return tuple(
            float(f"{_NEGLIGIBLE * max(map(abs, values)):.3g}")
            for values in self._at_each_point(self.right_values)
            for _ in values
        )

    @cached_property
    def displayed(self) -> Terms:
        """For each piece, its name and the fewest ordinates that give its shape."""
        exact = self._formulas() if self._in_letters else self.right_values
        samples = zip(*map(by_piece, self._at_each_point(self.right_values)), strict=True)
        names = (a.name + b.name for cut in self._members for a, b in cut.pieces)
        pieces = []
        for name, piece, at_points in zip(names, by_piece(exact), samples, strict=True):
            is_straight = all(each.is_straight for each in at_points)
            is_constant = is_straight and all(each.start == each.end for each in at_points)
            pieces.append((name, *(piece[:1] if is_constant else piece[:: 1 + is_straight])))
        return tuple(pieces)

    def completed(self, item: Item, asks: Mapping[str, AskKind]) -> Item:
        samples = list(zip(self.points, self._at_each_point(self.right_values), strict=True))
        others = OtherDiagrams(self.variant, self._of, self._quantity, self.factor, samples)
        key = replace(item.key, also=others.range_of_stopped_tables())
        return replace(item, key=key, rules=others.follow_through_rules(asks.values()))

    @property
    def _quantity(self) -> str:
        return self.ask.diagram or ""

    @property
    def _dimension(self) -> tuple[int, ...]:
        return MOMENT if self._quantity == "M" else FORCE

    @cached_property
    def _of(self) -> str:
        return self.variant.instance.structure_of(self.ask)

    @property
    def _structure(self) -> Structure:
        return self.variant.instance.structures[self._of].structure

    @cached_property
    def _members(self) -> tuple[CutMember, ...]:
        return cut_members(self._structure)

    @cached_property
    def _results(self) -> dict[str, Value]:
        """Those at the members' ends, from which the diagram is drawn."""
        results = self.variant.evaluator.results[self._of]
        names = end_results(self._structure, "N" if self._quantity == "N" else "M")
        return {name: results[name] for name in names if name in results}

    @cached_property
    def _in_letters(self) -> bool:
        """Whether a letter is left. Every diagram of the structure is asked for alike."""
        sizes = [value for cut in self._members for _, value in cut.places]
        for member in (cut.member for cut in self._members):
            loads = (*member.transverse_loads, *member.axial_loads)
            sizes += [bracket.size for load in loads for bracket in load.brackets()]
        used = {name for value in (*sizes, *self._results.values()) for name in letters(value)}
        given = self.answer.substitutions
        left = {name for name in used if name not in given or letters(given[name])}
        usual = self.variant.instance.units.factor(self._dimension)
        if left and self.ask.unit and parse_unit(self.ask.unit).factor != usual:
            raise ExgenError(
                f"the diagram '{self.ask.name}' cannot be in {self.ask.unit}, since {min(left)} "
                "has no value. Give it one under [given], or leave the unit out for formulas."
            )
        return bool(left)

    @cached_property
    def points(self) -> list[Point]:
        """One for each set of ordinates."""
        points = self.variant.sample_points[: COMMON_POINTS if self._in_letters else 1]
        given = self.answer.substitutions
        return [at | {name: substitute(each, at) for name, each in given.items()} for at in points]

    def _at_each_point(self, values: Values) -> list[Values]:
        size = len(values) // len(self.points)
        return [values[start : start + size] for start in range(0, len(values), size)]

    def _lengths(self, point: Point) -> Values:
        lengths = tuple(
            round_noise(evaluate(last.distance, point) - evaluate(first.distance, point))
            for cut in self._members
            for first, last in cut.pieces
        )
        if not self._in_letters and min(lengths) <= 0:
            raise ExgenError(
                f"the diagram '{self.ask.name}' has its loads in another order than the figure "
                "shows. Add a condition on their distances to require."
            )
        return lengths

    def _formulas(self) -> list[Value]:
        units = self.variant.instance.units
        given, results = tuple(self.answer.substitutions.items()), tuple(self._results.items())
        exact = _exact_ordinates(self._structure, self._quantity, results, given)
        return [units.convert(each, self._dimension) for each in exact]


@lru_cache(maxsize=64)
def _exact_ordinates(
    structure: Structure,
    quantity: str,
    results: tuple[tuple[str, Value], ...],
    given: tuple[tuple[str, Value], ...],
) -> list[Value]:
    """Cached, since SymPy is slow and a class shares few structures in letters."""
    convert = partial(substitute, values=dict(given))
    return [simplify(each) for each in ordinates(structure, quantity, dict(results), convert)]
