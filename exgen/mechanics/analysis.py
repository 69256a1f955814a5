"""All that a key needs of one structure by one method: results, slips, links and sizes.

The work is done on the structure's shape where it has one, and is kept for the next student.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cached_property, lru_cache

from exgen.mechanics.links import Relation, links
from exgen.mechanics.methods import largest, longer_results, solve, stopped_results
from exgen.mechanics.similarity import Scale, Scaled, Shape, shape_of
from exgen.mechanics.slips import slipped
from exgen.mechanics.structure import Structure
from exgen.mechanics.values import Value, evaluate, letters, tidy

Results = Mapping[str, Value]


class Analysis:
    def __init__(self, structure: Structure, method: str) -> None:
        self.structure, self.method, self.solution = structure, method, solve(structure, method)
        self._links: dict[tuple[str, ...], dict[str, list[Relation]]] = {}

    @property
    def results(self) -> Results:
        return self.solution.results

    @cached_property
    def stopped(self) -> list[Results]:
        """What a moment distribution table gives when it is stopped; else nothing."""
        if self.method != "moment-distribution":
            return []
        return [*stopped_results(self.structure), *longer_results(self.structure)]

    @cached_property
    def slips(self) -> list[tuple[str, Results]]:
        return slipped(self.structure, self.method)

    def links(self, asked: Sequence[str]) -> dict[str, list[Relation]]:
        if tuple(asked) not in self._links:
            self._links[tuple(asked)] = links(self.structure, self.method, asked)
        return self._links[tuple(asked)]

    def largest(self, kind: str, point: Mapping[str, Fraction]) -> float:
        """With `point` put in for letters; 0 if the size depends on any that are left."""
        # The size of a uniform EI has no bearing on forces and moments.
        harmless = {"EI"} if kind in ("force", "moment") else set()
        if self.structure.letters - point.keys() - harmless:
            return 0.0
        if self.structure.letters & point.keys():
            return largest(solve(self.structure.substituted(point), self.method), kind)
        return largest(self.solution, kind)


class ScaledAnalysis:
    """That of a unit structure, at full scale."""

    def __init__(self, unit: Analysis, scale: Scale) -> None:
        self._unit, self._scale = unit, scale
        self.method, self.results = unit.method, Scaled(unit.results, scale)

    @property
    def stopped(self) -> list[Results]:
        return [Scaled(results, self._scale) for results in self._unit.stopped]

    @property
    def slips(self) -> list[tuple[str, Results]]:
        return [(tag, Scaled(results, self._scale)) for tag, results in self._unit.slips]

    def links(self, asked: Sequence[str]) -> dict[str, list[Relation]]:
        found = self._unit.links(asked)
        return {name: [self._relation(name, way) for way in ways] for name, ways in found.items()}

    def largest(self, kind: str, point: Mapping[str, Fraction]) -> float:
        size = self._scale[kind]
        is_known = letters(size) <= point.keys()
        return self._unit.largest(kind, {}) * abs(evaluate(size, point)) if is_known else 0.0

    def _relation(self, target: str, unit: Relation) -> Relation:
        size = self._scale.of(target)
        terms = {name: tidy(size / self._scale.of(name) * c) for name, c in unit.terms.items()}
        return Relation(tidy(size * unit.constant), terms)


def analyse(structure: Structure, methods: Sequence[str]) -> tuple[Analysis | ScaledAnalysis, ...]:
    scale = Scale(structure)
    if shape := shape_of(structure, scale):
        return tuple(ScaledAnalysis(unit, scale) for unit in _of_shape(shape, tuple(methods)))
    return tuple(Analysis(structure, method) for method in methods)


@lru_cache(maxsize=256)
def _of_shape(shape: Shape, methods: tuple[str, ...]) -> tuple[Analysis, ...]:
    structure = shape.structure()
    return tuple(Analysis(structure, method) for method in methods)
