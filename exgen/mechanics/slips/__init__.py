"""The results that mistakes lead to. The hints are in messages/*/slips.toml.

A method's own slips are one function of its steps and the right response, listed in _BY_STEPS.
"""

from collections.abc import Callable, Iterable
from typing import Any

from exgen.mechanics.methods.force import ForceMethod
from exgen.mechanics.methods.frames.moment_distribution import FrameMomentDistribution
from exgen.mechanics.methods.frames.slope_deflection import FrameSlopeDeflection
from exgen.mechanics.methods.mohr import Mohr
from exgen.mechanics.methods.moment_distribution import MomentDistribution
from exgen.mechanics.methods.slope_deflection import SlopeDeflection
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.statics import Statics
from exgen.mechanics.methods.three_moment import ThreeMoment
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.methods.virtual_work import VirtualWork
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips import (
    conjugate_beam,
    continuous_beams,
    frames,
    lever_arms,
    redundants,
    resultants,
    shear_sides,
    standard_cases,
    trusses,
    virtual_work,
    wrong_structure,
)
from exgen.mechanics.slips.wrong_results import WrongResults

_BY_STEPS: dict[type, Callable[[Any, Response], Iterable[WrongResults]]] = {
    Statics: lever_arms.slips,
    Mohr: conjugate_beam.slips,
    SlopeDeflection: continuous_beams.slope_deflection_slips,
    MomentDistribution: continuous_beams.distribution_slips,
    ThreeMoment: continuous_beams.three_moment_slips,
    FrameSlopeDeflection: frames.slips,
    FrameMomentDistribution: frames.slips,
    TrussForces: trusses.slips,
    ForceMethod: redundants.slips,
    VirtualWork: virtual_work.slips,
}

# Where one of these leads to the same answers as another slip, the other is named first.
_RARER = {
    "arm-to-end", "centroid", "curved-area", "distribution-sign", "fem-pinned-end", "lever-rule",
    "overhang-ignored", "rigidity-ignored", "too-few-cycles", "triangle-reversed",
    "tangent-for-sine", "whole-carry-over",
}  # fmt: skip


def slip_results(solution: Solution) -> list[WrongResults]:
    """Each way of making each slip, the commoner first. Some may leave the results right."""
    of_method = _BY_STEPS.get(type(solution.steps))
    own = of_method(solution.steps, solution.response) if of_method else ()
    found = [*standard_cases.slips(solution), *own, *wrong_structure.slips(solution)]
    found += [*shear_sides.slips(solution), *resultants.slips(solution)]
    return sorted(found, key=_rarity)


def _rarity(slip: WrongResults) -> tuple[bool, bool, bool]:
    return bool(slip.place), slip.tag in _RARER, slip.tag in ("arm-to-end", "lever-rule")
