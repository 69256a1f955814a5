"""All that a key needs of one structure by one method: results, slips and follow-through.

Where a structure is a scaled copy of a unit structure, that is analysed once for the whole class.
"""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cached_property, lru_cache

from exgen.mechanics.algebra.values import Value, evaluate, letters, simplify
from exgen.mechanics.follow_through.relations import Relation, find_relations
from exgen.mechanics.methods.solve import largest, solve, stopped_results
from exgen.mechanics.similarity import ScaledResults, ScaleFactors, UnitStructure, unit_structure_of
from exgen.mechanics.slips import slip_results
from exgen.mechanics.structure.definition import Structure

Results = Mapping[str, Value]


class Analysis:
    def __init__(self, structure: Structure, method: str) -> None:
        self.structure, self.method, self.solution = structure, method, solve(structure, method)
        self._relations: dict[tuple[str, ...], dict[str, list[Relation]]] = {}

    @property
    def results(self) -> Results:
        return self.solution.results

    @cached_property
    def stopped(self) -> list[Results]:
        """What a moment distribution table gives when it is stopped; else nothing."""
        return stopped_results(self.solution)

    @cached_property
    def slips(self) -> list[tuple[str, Results]]:
        return slip_results(self.solution)

    def relations(self, asked: Sequence[str]) -> dict[str, list[Relation]]:
        if tuple(asked) not in self._relations:
            self._relations[tuple(asked)] = find_relations(self.solution, asked)
        return self._relations[tuple(asked)]

    def largest(self, kind: str, point: Mapping[str, Fraction]) -> float:
        """The largest result of a kind, with letters at `point`; 0 if other letters matter."""
        # The size of a uniform EI has no bearing on forces and moments.
        harmless = {"EI"} if kind in ("force", "moment") else set()
        if self.structure.letters - point.keys() - harmless:
            return 0.0
        if self.structure.letters & point.keys():
            return largest(solve(self.structure.substituted(point), self.method), kind)
        return largest(self.solution, kind)


class ScaledAnalysis:
    """The analysis of a unit structure, scaled to the real one."""

    def __init__(self, unit: Analysis, scale: ScaleFactors) -> None:
        self._unit, self._scale = unit, scale
        self.method, self.results = unit.method, ScaledResults(unit.results, scale)

    @property
    def stopped(self) -> list[Results]:
        return [ScaledResults(results, self._scale) for results in self._unit.stopped]

    @property
    def slips(self) -> list[tuple[str, Results]]:
        return [(tag, ScaledResults(results, self._scale)) for tag, results in self._unit.slips]

    def relations(self, asked: Sequence[str]) -> dict[str, list[Relation]]:
        found = self._unit.relations(asked)
        return {
            name: [self._relation(name, relation) for relation in relations]
            for name, relations in found.items()
        }

    def largest(self, kind: str, point: Mapping[str, Fraction]) -> float:
        size = self._scale[kind]
        is_known = letters(size) <= point.keys()
        return self._unit.largest(kind, {}) * abs(evaluate(size, point)) if is_known else 0.0

    def _relation(self, target: str, unit: Relation) -> Relation:
        size = self._scale.of(target)
        terms = {name: simplify(size / self._scale.of(name) * c) for name, c in unit.terms.items()}
        return Relation(simplify(size * unit.constant), terms)


def analyse(structure: Structure, methods: Sequence[str]) -> tuple[Analysis | ScaledAnalysis, ...]:
    """One analysis for each method."""
    structure = structure.with_exact_numbers()
    scale = ScaleFactors(structure)
    if unit_structure := unit_structure_of(structure, scale):
        return tuple(
            ScaledAnalysis(unit, scale) for unit in _unit_analyses(unit_structure, tuple(methods))
        )
    return tuple(Analysis(structure, method) for method in methods)


@lru_cache(maxsize=256)
def _unit_analyses(unit_structure: UnitStructure, methods: tuple[str, ...]) -> tuple[Analysis, ...]:
    structure = unit_structure.structure()
    return tuple(Analysis(structure, method) for method in methods)
