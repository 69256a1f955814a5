"""Choosing a method and solving with it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from typing import get_args

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.interface import MethodSpec, Steps
from exgen.mechanics.methods.moment_distribution import (
    MomentDistribution,
    build_table,
)
from exgen.mechanics.methods.names import Method
from exgen.mechanics.methods.stopped_tables import stopped_responses
from exgen.mechanics.results.named import Results, kind_of
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.stability import redundancy

METHODS: dict[str, MethodSpec] = {
    name: import_module(f"exgen.mechanics.methods.{name.replace('-', '_')}").METHOD
    for name in get_args(Method)
}


@dataclass(frozen=True)
class Solution:
    structure: Structure
    method: str
    steps: Steps
    response: Response
    results: Mapping[str, Value]  # exact

    @cached_property
    def listed(self) -> tuple[str, ...]:
        """The names of the results, in the order to print them."""
        return tuple(self.results)

    @cached_property
    def stopped(self) -> Mapping[str, Value]:
        """What this solution's moment-distribution table gives after three cycles."""
        return Results(self.steps.stopped()) if isinstance(self.steps, MomentDistribution) else {}


def choose_method(structure: Structure) -> str:
    """The first method that can solve the structure."""
    return _checked(Model(structure), None)


def solve(
    structure: Structure, method: str | None = None, *, effective_stiffness: bool = True
) -> Solution:
    """`effective_stiffness` lets moment distribution use 3/4, 1/2 and 3/2."""
    model = Model(structure)
    method = _checked(model, method)
    steps = METHODS[method].solve(model)
    if isinstance(steps, MomentDistribution) and not effective_stiffness:
        steps = build_table(steps.beam, steps.plain, halve=False, release=False)
    response = steps.response()
    return Solution(structure, method, steps, response, Results(response))


def stopped_results(solution: Solution) -> list[Mapping[str, Value]]:
    """The results of each moment distribution table that a student may stop at; else none."""
    if not isinstance(solution.steps, MomentDistribution):
        return []
    return [Results(response) for response in stopped_responses(solution.steps)]


def largest(solution: Solution, kind: str) -> float:
    """The largest magnitude among the results of one kind, with letters at their sample values."""
    names = [name for name in solution.results if kind_of(name) == kind]
    return max((abs(solution.structure.number(solution.results[n])) for n in names), default=0.0)


def _methods_for(structure: Structure, degree: int) -> list[str]:
    return [
        name
        for name, method in METHODS.items()
        if (structure.is_beam or method.solves_frames)
        and (degree == 0 or method.solves_indeterminate)
    ]


def _checked(model: Model, method: str | None) -> str:
    """The method to use, or the reason why `method` cannot be."""
    if method is not None and method not in METHODS:
        message = f"There is no method {method!r}. Use one of {', '.join(METHODS)}."
        raise StructureError(message, "method")
    degree = redundancy(model)
    possible = _methods_for(model.structure, degree)
    if method is None or method in possible:
        return method or possible[0]
    if model.structure.is_beam or METHODS[method].solves_frames:
        reason = f"needs a determinate structure, and this one is indeterminate to degree {degree}"
    else:
        (first, (_, level)), *others = model.structure.nodes.items()
        raised = next(node for node, (_, y) in others if y != level)
        reason = f"is for beams, but {raised} is not level with {first}, so this is a frame"
    raise StructureError(f"The method {method} {reason}. Use {' or '.join(possible)}.", "method")
