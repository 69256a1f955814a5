"""Choosing a method and solving with it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from typing import get_args

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.frames.moment_distribution import FrameMomentDistribution, build_tables
from exgen.mechanics.methods.frames.stopped_tables import stopped_frame_responses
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
        """The names of the results, in the order to print them. A bar's M and Q are left out."""
        is_bar = self.structure.is_bar
        return tuple(name for name in self.results if not (name[0] in "MQ" and is_bar(name[2:])))

    @cached_property
    def stopped(self) -> Mapping[str, Value]:
        """What this solution's moment-distribution table gives after three cycles."""
        if isinstance(self.steps, MomentDistribution | FrameMomentDistribution):
            return Results(self.steps.stopped())
        return {}


def choose_method(structure: Structure, *, displacements: bool = False) -> str:
    """The first method that can solve the structure, and is meant for `displacements` if asked."""
    method = _checked(Model(structure), None)
    if displacements and method in ("joints", "statics"):
        return "mohr" if structure.is_plain_beam else "virtual-work"
    return method


def possible_methods(structure: Structure) -> list[str]:
    model = Model(structure)
    degree = redundancy(model)
    return [name for name, spec in METHODS.items() if not _obstacle(spec, model, degree)]


def solve(
    structure: Structure, method: str | None = None, *, effective_stiffness: bool = True
) -> Solution:
    """`effective_stiffness` lets moment distribution use 3/4, 1/2 and 3/2."""
    model = Model(structure)
    method = _checked(model, method)
    steps = METHODS[method].solve(model)
    if isinstance(steps, MomentDistribution) and not effective_stiffness:
        steps = build_table(steps.beam, steps.plain, halve=False, release=False)
    if isinstance(steps, FrameMomentDistribution) and not effective_stiffness:
        steps = build_tables(steps.frame, halve_held=False, halve_swayed=False, release=False)
    response = steps.response()
    return Solution(structure, method, steps, response, Results(response))


def stopped_results(solution: Solution) -> list[Mapping[str, Value]]:
    """The results of each moment distribution table that a student may stop at; else none."""
    if isinstance(solution.steps, FrameMomentDistribution):
        return [Results(response) for response in stopped_frame_responses(solution.steps)]
    if not isinstance(solution.steps, MomentDistribution):
        return []
    return [Results(response) for response in stopped_responses(solution.steps)]


def largest(solution: Solution, kind: str) -> float:
    """The largest magnitude among the results of one kind, with letters at their sample values."""
    names = [name for name in solution.results if kind_of(name) == kind]
    return max((abs(solution.structure.number(solution.results[n])) for n in names), default=0.0)


def _checked(model: Model, method: str | None) -> str:
    """The method to use, or the reason why `method` cannot be."""
    if method is not None and method not in METHODS:
        message = f"There is no method {method!r}. Use one of {', '.join(METHODS)}."
        raise StructureError(message, "method")
    degree = redundancy(model)
    if method is None and model.structure.redundants:
        method = "force"
    if method is None:
        return next(name for name, spec in METHODS.items() if not _obstacle(spec, model, degree))
    if reason := _obstacle(METHODS[method], model, degree):
        *some, last = possible_methods(model.structure)
        others = f"{', '.join(some)} or {last}" if some else last
        raise StructureError(f"The method {method} {reason}. Use {others}.", "method")
    return method


def _obstacle(method: MethodSpec, model: Model, degree: int) -> str | None:
    structure = model.structure
    if structure.bars and not method.solves_frames:
        return f"is for beams, but {structure.bars[0]} is a bar"
    if not structure.is_beam and not method.solves_frames:
        (first, (_, level)), *others = structure.nodes.items()
        raised = next(node for node, (_, y) in others if y != level)
        return f"is for beams, but {raised} is not level with {first}, so this is a frame"
    if structure.is_beam and not structure.is_plain_beam and not method.solves_any_beam:
        return (
            "cannot take a beam with a spring, a wall or inclined roller, or a pin at a fixed node"
        )
    if degree and not method.solves_indeterminate:
        return f"needs a determinate structure, and this one is indeterminate to degree {degree}"
    return method.obstacle(model)
