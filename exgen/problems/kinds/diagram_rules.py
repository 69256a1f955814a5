"""The diagrams that right working can lead to: from a stopped table, or from wrong answers."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from exgen.answers.diagram_values import by_piece
from exgen.answers.key import ExpressionTree, FollowThroughRule, Values
from exgen.mechanics.algebra.values import evaluate
from exgen.mechanics.follow_through.relations import Relation
from exgen.mechanics.structure.definition import Structure
from exgen.problems.kinds.base import AskKind, round_noise
from exgen.problems.kinds.diagram_influences import (
    Influence,
    has_forces,
    in_asked_results,
    influences,
    routes,
    sections,
)
from exgen.problems.kinds.diagram_pieces import cut_members, end_results, pinned_ends
from exgen.problems.sample_points import Point
from exgen.problems.variant import Variant

Sources = Mapping[str, AskKind]  # by the result that each asks for


@dataclass(frozen=True)
class OtherDiagrams:
    variant: Variant
    of: str  # the structure's name
    quantity: str
    factor: float  # one of the diagram's unit, in kN and m
    samples: list[tuple[Point, Values]]  # each sample point, with the right ordinates there

    def range_of_stopped_tables(self) -> tuple[Values, ...]:
        """The lowest and the highest of each ordinate, over every table that may be handed in."""
        tables = [table for each in self.variant.analyses[self.of] for table in each.stopped]
        if not tables:
            return ()
        right = self.variant.evaluator.results[self.of]
        lowest, highest = [], []
        for point, values in self.samples:
            errors: dict[str, list[float]] = {}
            places = sections(cut_members(self._structure), point)
            for section, value in zip(places, values, strict=True):
                influence = influences(section, self.quantity)[0]
                for name in influence.keys() - errors.keys():
                    exact = evaluate(right[name], point)
                    errors[name] = [evaluate(table[name], point) - exact for table in tables]
                scaled = ([size * each for each in errors[n]] for n, size in influence.items())
                changes = [0.0, *map(sum, zip(*scaled, strict=True))]
                lowest.append(float(f"{value + min(changes) / self.factor:.7g}"))
                highest.append(float(f"{value + max(changes) / self.factor:.7g}"))
        return tuple(lowest), tuple(highest)

    def follow_through_rules(self, asks: Iterable[AskKind]) -> tuple[FollowThroughRule, ...]:
        """Rule k has the kth route to each ordinate, or its right value if it has no more."""
        sources = self._sources(asks)
        if not sources:
            return ()
        right = [value for _, values in self.samples for value in values]
        return tuple(
            FollowThroughRule(tuple(tree or value for tree, value in zip(row, right, strict=True)))
            for row in zip_longest(*self._trees(sources))
        )

    @property
    def _structure(self) -> Structure:
        return self.variant.instance.structures[self.of].structure

    @cached_property
    def _pins(self) -> set[str]:
        """A student knows the moment at these member ends, and does not work it out."""
        return set(pinned_ends(self._structure))

    def _sources(self, asks: Iterable[AskKind]) -> Sources:
        """The asks that give a result in the same numbers or letters as the diagram."""
        sources: dict[str, AskKind] = {}
        for ask in asks:
            is_alike = ask.answer.substitutions.items() <= self.samples[0][0].items()
            has_values = all(ask.index_at(point) is not None for point, _ in self.samples)
            if ask.result and ask.result[0] == self.of and is_alike and has_values:
                sources.setdefault(ask.result[1], ask)
        return sources

    def _relations(self, asked: list[str]) -> dict[str, list[Relation]]:
        """How each result at a member's end follows from the asked ones, by the method's steps."""
        uses_shears = self.quantity == "Q" or has_forces(asked)
        quantities = "N" if self.quantity == "N" else "MQ" if uses_shears else "M"
        analysis = (self.variant.distinct_analyses(self.of) or self.variant.analyses[self.of])[0]
        wanted = dict.fromkeys([*asked, *end_results(self._structure, quantities)])
        relations = analysis.relations([name for name in wanted if name in analysis.results])
        return {
            name: [] if name.startswith("M_") and name[2:] in self._pins else options
            for name, options in relations.items()
        }

    def _trees(self, sources: Sources) -> Iterator[list[ExpressionTree]]:
        """For each ordinate, a tree for each route to it."""
        relations = self._relations(list(sources))
        for point, values in self.samples:
            derived, pieces = in_asked_results(list(sources), relations, point), by_piece(values)
            for at, section in enumerate(sections(cut_members(self._structure), point)):
                end = section.place + section.member.replace(section.place, "")
                is_pin = self.quantity == "M" and bool(section.place) and end in self._pins
                is_on_chord = not section.place and pieces[at // 3].is_straight
                found = [] if is_pin or is_on_chord else routes(section, self.quantity, derived)
                yield [self._tree(values[at], route, sources, point) for route in found]

    def _tree(
        self, right: float, route: Influence, sources: Sources, point: Point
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
