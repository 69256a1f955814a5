"""All that a key needs of one structure by one method: results, slips and follow-through.

Where a structure is a scaled copy of a unit structure, that is analysed once for the whole class.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cached_property, lru_cache, partial

from exgen.mechanics.algebra.values import Value, evaluate, letters, multiply
from exgen.mechanics.follow_through.patterns import mirror_moments
from exgen.mechanics.follow_through.relations import Relation, find_relations
from exgen.mechanics.methods.force import ForceMethod
from exgen.mechanics.methods.solve import Solution, largest, solve, stopped_results
from exgen.mechanics.results.diagrams import Curve, diagram
from exgen.mechanics.results.response import Response
from exgen.mechanics.similarity import ScaledResults, ScaleFactors, UnitStructure, unit_structure_of
from exgen.mechanics.slips import multiples, slip_results
from exgen.mechanics.slips.balances import balances
from exgen.mechanics.slips.balances.model import Balance, Part
from exgen.mechanics.slips.wrong_results import WrongResults
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import rounded_components

Results = Mapping[str, Value]


class Analysis:
    def __init__(self, structure: Structure, method: str) -> None:
        self.structure, self.method, self.solution = structure, method, solve(structure, method)
        self._relations: dict[tuple[str, ...], dict[str, list[Relation]]] = {}
        self._balances: dict[tuple[object, ...], list[Balance]] = {}
        self._diagrams: dict[str, dict[str, Curve]] = {}

    @property
    def results(self) -> Results:
        return self.solution.results

    @property
    def redundants(self) -> tuple[str, ...]:
        """The results that the force method finds first; in other methods, none."""
        steps = self.solution.steps
        return steps.redundants if isinstance(steps, ForceMethod) else ()

    @cached_property
    def stopped(self) -> list[Results]:
        """What a moment distribution table gives when it is stopped; else nothing."""
        return stopped_results(self.solution)

    @cached_property
    def slips(self) -> list[WrongResults]:
        return slip_results(self.solution)

    def balances(self, asked: Sequence[str], point: Mapping[str, Fraction]) -> list[Balance]:
        """The equations between the asked results, with the letters at `point`."""
        sample = {
            **self.structure.sample,
            **{n: point[n] for n in self.structure.letters & point.keys()},
        }
        memo = (*asked, *sample.items())
        if memo not in self._balances:
            number, images = partial(evaluate, sample=sample), mirror_moments(self.solution)
            self._balances[memo] = balances(self.solution, asked, number, images)
        return self._balances[memo]

    def relations(self, asked: Sequence[str]) -> dict[str, list[Relation]]:
        if tuple(asked) not in self._relations:
            self._relations[tuple(asked)] = find_relations(self.solution, asked)
        return self._relations[tuple(asked)]

    def diagram(self, quantity: str) -> dict[str, Curve]:
        if quantity not in self._diagrams:
            self._diagrams[quantity] = diagram(self._response_to_draw, quantity)
        return self._diagrams[quantity]

    @cached_property
    def _response_to_draw(self) -> Response:
        """Diagrams show decimals, so the slow surds of inclined loads are rounded beforehand."""
        loads = self.structure.loads
        if not self.structure.letters:
            loads = tuple(part for load in loads for part in rounded_components(load))
        if loads == self.structure.loads:
            return self.solution.response
        return solve(replace(self.structure, loads=loads), self.method).response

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

    def __init__(self, structure: Structure, unit: Analysis, scale: ScaleFactors) -> None:
        self._structure, self._unit, self._scale = structure, unit, scale
        self.method, self.results = unit.method, ScaledResults(unit.results, scale)
        self.redundants = unit.redundants
        self._diagrams: dict[str, dict[str, Curve]] = {}

    @property
    def stopped(self) -> list[Results]:
        return [ScaledResults(results, self._scale) for results in self._unit.stopped]

    @property
    def slips(self) -> list[WrongResults]:
        found = [
            *self._unit.slips,
            *multiples.slips(self._structure, self._unit.results, self._scale),
        ]
        return [WrongResults(t, ScaledResults(r, self._scale), place) for t, r, place in found]

    def balances(self, asked: Sequence[str], point: Mapping[str, Fraction]) -> list[Balance]:
        if not (found := self._unit.balances(asked, {})):
            return []
        sample = {**self._structure.sample, **point}
        sizes = {name: evaluate(self._scale.of(name), sample) for name in asked} | {"": 1.0}
        length = evaluate(self._scale["length"], sample)
        return [
            each._replace(
                parts=tuple(Part(s / sizes[r], r, at, arm * length) for s, r, at, arm in each.parts)
            )
            for each in found
            if all(math.isfinite(sizes[part.result]) for part in each.parts)
        ]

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

    def diagram(self, quantity: str) -> dict[str, Curve]:
        if quantity not in self._diagrams:
            curves = self._unit.diagram(quantity).items()
            self._diagrams[quantity] = {m: self._scale.curve(quantity, c) for m, c in curves}
        return self._diagrams[quantity]

    def _relation(self, target: str, unit: Relation) -> Relation:
        size = self._scale.of(target)
        terms = {name: multiply(size / self._scale.of(name), c) for name, c in unit.terms.items()}
        return Relation(multiply(size, unit.constant), terms)


def analyse(structure: Structure, methods: Sequence[str]) -> tuple[Analysis | ScaledAnalysis, ...]:
    """One analysis for each method."""
    return tuple(_analysis(structure.with_exact_numbers(), method) for method in methods)


def diagram_of(solution: Solution, quantity: str) -> dict[str, Curve]:
    """N, Q, M or delta along each member, from the unit structure where there is one."""
    return analyse(solution.structure, [solution.method])[0].diagram(quantity)


@lru_cache(maxsize=64)
def _analysis(structure: Structure, method: str) -> Analysis | ScaledAnalysis:
    scale = ScaleFactors(structure)
    if unit_structure := unit_structure_of(structure, scale):
        return ScaledAnalysis(structure, _unit_analysis(unit_structure, method), scale)
    return Analysis(structure, method)


@lru_cache(maxsize=256)
def _unit_analysis(unit_structure: UnitStructure, method: str) -> Analysis:
    return Analysis(unit_structure.structure(), method)
