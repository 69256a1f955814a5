"""Choosing a method and solving with it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.methods.distribution_layout import (
    MomentDistribution,
    every_setting_out,
    moment_distribution,
    plain_layout,
)
from exgen.mechanics.methods.mohr import Mohr, mohr
from exgen.mechanics.methods.slope_deflection import SlopeDeflection, slope_deflection
from exgen.mechanics.methods.statics import Statics, statics
from exgen.mechanics.methods.stiffness import Stiffness, stiffness_method
from exgen.mechanics.methods.three_moment import ThreeMoment, three_moment
from exgen.mechanics.results.named import Results, kind_of
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.errors import StructureError
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.spans import ContinuousBeam
from exgen.mechanics.structure.stability import redundancy

__all__ = [
    "METHODS", "Solution", "choose_method", "kind_of", "largest", "longer_results", "solve",
    "stopped_results",
]  # fmt: skip

Steps = Statics | Mohr | SlopeDeflection | MomentDistribution | ThreeMoment | Stiffness

_SOLVERS: dict[str, Callable[[Model], Steps]] = {
    "statics": statics,
    "mohr": mohr,
    "slope-deflection": slope_deflection,
    "moment-distribution": moment_distribution,
    "three-moment": three_moment,
    "stiffness": stiffness_method,
}
METHODS = tuple(_SOLVERS)
_NEED_DETERMINATE = ("statics", "mohr")
_TAKE_FRAMES = ("statics", "stiffness")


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
    return _checked(Model(structure), None)


def solve(
    structure: Structure, method: str | None = None, *, effective_stiffness: bool = True
) -> Solution:
    """`effective_stiffness` lets moment distribution use 3/4, 1/2 and 3/2."""
    model = Model(structure)
    method = _checked(model, method)
    if method == "moment-distribution":
        steps: Steps = moment_distribution(model, effective_stiffness=effective_stiffness)
    else:
        steps = _SOLVERS[method](model)
    response = steps.response()
    return Solution(structure, method, steps, response, Results(response))


def stopped_results(structure: Structure) -> list[Mapping[str, Value]]:
    """The results of every right three-cycle table: plain, with 3/4, with symmetry, with both."""
    model = Model(structure)
    _checked(model, "moment-distribution")
    beam = ContinuousBeam(model)
    return [Results(steps.stopped()) for steps in every_setting_out(beam, plain_layout(beam))]


def longer_results(structure: Structure) -> list[Mapping[str, Value]]:
    """The results of those tables had they gone on, until they are as good as exact."""
    beam = ContinuousBeam(Model(structure))
    tables = every_setting_out(beam, plain_layout(beam))
    number = structure.number
    return [Results(way.read(sums)) for way in tables for sums in way.table.later_sums(number)]


def largest(solution: Solution, kind: str) -> float:
    """The largest size among the results of one kind; with letters, at the sample."""
    names = [name for name in solution.results if kind_of(name) == kind]
    return max((abs(solution.structure.number(solution.results[n])) for n in names), default=0.0)


def _methods_for(structure: Structure, degree: int) -> list[str]:
    return [
        method
        for method in METHODS
        if (structure.is_beam or method in _TAKE_FRAMES)
        and (degree == 0 or method not in _NEED_DETERMINATE)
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
    if model.structure.is_beam or method in _TAKE_FRAMES:
        reason = f"needs a determinate structure, and this one is indeterminate to degree {degree}"
    else:
        reason = "is for straight, level beams, and this structure is a frame"
    raise StructureError(f"The method {method} {reason}. Use {' or '.join(possible)}.", "method")
