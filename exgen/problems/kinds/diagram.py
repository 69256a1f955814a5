"""An answer that is an M, Q or N diagram, keyed by three ordinates of each piece."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from itertools import zip_longest

from exgen.answers.diagram_form import DiagramForm
from exgen.answers.diagram_values import by_piece
from exgen.answers.key import (
    COMMON_POINTS,
    AnswerForm,
    ExpressionTree,
    FollowThroughRule,
    Item,
    Values,
)
from exgen.answers.notation import table
from exgen.answers.units import parse_unit
from exgen.mechanics.algebra.values import Value, evaluate, letters, simplify, substitute
from exgen.mechanics.follow_through.relations import Relation
from exgen.mechanics.structure.definition import Structure
from exgen.problems.asks import Terms
from exgen.problems.display_units import FORCE, MOMENT
from exgen.problems.kinds import diagram_rules
from exgen.problems.kinds.base import AskKind, round_noise
from exgen.problems.kinds.diagram_pieces import CutMember, cut_members, ordinates, pinned_nodes
from exgen.problems.sample_points import Point
from exgen.support.errors import ExgenError

_NEGLIGIBLE: float = table("check/diagrams")["negligible"]
_CANCELLED = 1e-11  # of the largest ordinate: what floats leave of a zero
_FORCES = ("V_", "H_", "RM_", "Q_", "N_")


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
        points, units = self._sample_points, self.variant.instance.units
        values = {
            name: tuple(float(point[name] / units.letter_factor(name)) for point in points)
            for name in (points[0] if self._in_letters else ())
        }
        diagram = DiagramForm(
            self._quantity,
            self._structure.is_beam,
            tuple(cut.name for cut in self._members),
            tuple(map(self._lengths, points)),
            pinned_nodes(self._structure),
        )
        return AnswerForm(self.name, self.unit, values, diagram=diagram)

    @cached_property
    def right_values(self) -> Values:
        values: list[float] = []
        for point in self._sample_points:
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
        key = replace(item.key, also=self._range_of_stopped_tables())
        return replace(item, key=key, rules=self._rules(self._sources(asks)))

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
        names = self._end_results("N" if self._quantity == "N" else "M")
        return {name: results[name] for name in names if name in results}

    def _end_results(self, quantities: str) -> list[str]:
        ends = [end for cut in self._members for end in cut.member.ends]
        return [f"{quantity}_{end}" for quantity in quantities for end in ends]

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
        if left and parse_unit(self.ask.unit or "").symbol:
            raise ExgenError(
                f"the diagram '{self.ask.name}' cannot be in {self.ask.unit}, since {min(left)} "
                "has no value. Give it one under [given], or leave the unit out for formulas."
            )
        return bool(left)

    @cached_property
    def _sample_points(self) -> list[Point]:
        points = self.variant.sample_points[: COMMON_POINTS if self._in_letters else 1]
        given = self.answer.substitutions
        return [at | {name: substitute(each, at) for name, each in given.items()} for at in points]

    def _at_each_point(self, values: Values) -> list[Values]:
        size = len(values) // len(self._sample_points)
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

    def _range_of_stopped_tables(self) -> tuple[Values, ...]:
        """The lowest and the highest of each ordinate, over every table that may be handed in."""
        tables = [table for each in self.variant.analyses[self._of] for table in each.stopped]
        if not tables:
            return ()
        right = self.variant.evaluator.results[self._of]
        lowest, highest, values = [], [], iter(self.right_values)
        for point in self._sample_points:
            errors: dict[str, list[float]] = {}
            for section in diagram_rules.sections(self._members, point):
                influence = diagram_rules.influences(section, self._quantity)[0]
                for name in influence.keys() - errors.keys():
                    exact = evaluate(right[name], point)
                    errors[name] = [evaluate(table[name], point) - exact for table in tables]
                scaled = ([size * each for each in errors[n]] for n, size in influence.items())
                changes, value = [0.0, *map(sum, zip(*scaled, strict=True))], next(values)
                lowest.append(float(f"{value + min(changes) / self.factor:.7g}"))
                highest.append(float(f"{value + max(changes) / self.factor:.7g}"))
        return tuple(lowest), tuple(highest)

    def _sources(self, asks: Mapping[str, AskKind]) -> dict[str, AskKind]:
        """By result, the asks that give it in the same numbers or letters as this diagram."""
        sources: dict[str, AskKind] = {}
        for ask in asks.values():
            is_alike = ask.answer.substitutions.items() <= self._sample_points[0].items()
            has_values = all(ask.index_at(point) is not None for point in self._sample_points)
            if ask.result and ask.result[0] == self._of and is_alike and has_values:
                sources.setdefault(ask.result[1], ask)
        return sources

    def _relations(self, asked: list[str]) -> dict[str, list[Relation]]:
        """How each result at a member's end follows from the asked ones, by the method's steps."""
        has_forces = self._quantity != "M" or any(name.startswith(_FORCES) for name in asked)
        quantities = "N" if self._quantity == "N" else "MQ" if has_forces else "M"
        analysis = (self.variant.distinct_analyses(self._of) or self.variant.analyses[self._of])[0]
        wanted = dict.fromkeys([*asked, *self._end_results(quantities)])
        relations = analysis.relations([name for name in wanted if name in analysis.results])
        pins = pinned_nodes(self._structure)  # a student knows their moments without working
        return {
            name: [] if name.startswith("M_") and name[2] in pins else options
            for name, options in relations.items()
        }

    def _rules(self, sources: Mapping[str, AskKind]) -> tuple[FollowThroughRule, ...]:
        """Rule k has the kth route to each ordinate, or its right value if it has no more."""
        if not sources:
            return ()
        columns = list(self._trees(sources, self._relations(list(sources))))
        return tuple(
            FollowThroughRule(
                tuple(tree or right for tree, right in zip(row, self.right_values, strict=True))
            )
            for row in zip_longest(*columns)
        )

    def _trees(
        self, sources: Mapping[str, AskKind], relations: Mapping[str, list[Relation]]
    ) -> Iterator[list[ExpressionTree]]:
        samples = self._at_each_point(self.right_values)
        for point, values in zip(self._sample_points, samples, strict=True):
            derived = diagram_rules.in_asked_results(list(sources), relations, point)
            pieces = by_piece(values)
            for position, section in enumerate(diagram_rules.sections(self._members, point)):
                is_given = position % 3 != 1 or not pieces[position // 3].is_straight
                routes = diagram_rules.routes(section, self._quantity, derived) if is_given else []
                yield [self._tree(values[position], route, sources, point) for route in routes]

    def _tree(
        self,
        right: float,
        route: diagram_rules.Influence,
        sources: Mapping[str, AskKind],
        point: Point,
    ) -> ExpressionTree:
        """right + Σ influence × (the student's answer − its right value)."""
        constant, tree = right, None
        for result, influence in route.items():
            source = sources[result]
            index, size = source.index_at(point) or 0, influence * source.factor / self.factor
            constant -= size * (source.right_values or ())[index]
            answer = ["answer", source.ask.name, index]
            term = answer if size == 1 else ["*", answer, round_noise(size)]
            tree = ["+", tree, term] if tree else term
        is_zero = abs(constant) <= 1e-7 * abs(right)
        return tree if is_zero else ["+", tree, float(f"{constant:.9g}")]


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
