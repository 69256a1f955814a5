"""Step sheets for "Check my working": one builder for each kind of steps that a solver returns."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from exgen.mechanics.algebra.values import ONE, Value, letters
from exgen.mechanics.check_working import (
    force_method,
    frame_moment_distribution,
    frame_slope_deflection,
    mohr,
    moment_distribution,
    slope_deflection,
    statics,
    three_moment,
    truss,
    virtual_work,
)
from exgen.mechanics.check_working.sheet import StepSheet
from exgen.mechanics.methods.force import ForceMethod
from exgen.mechanics.methods.frames.moment_distribution import FrameMomentDistribution
from exgen.mechanics.methods.frames.slope_deflection import FrameSlopeDeflection
from exgen.mechanics.methods.mohr import Mohr
from exgen.mechanics.methods.moment_distribution import MomentDistribution
from exgen.mechanics.methods.slope_deflection import SlopeDeflection
from exgen.mechanics.methods.solve import METHODS
from exgen.mechanics.methods.statics import Statics
from exgen.mechanics.methods.three_moment import ThreeMoment
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.methods.virtual_work import VirtualWork
from exgen.mechanics.similarity import ScaleFactors, UnitStructure, unit_structure_of
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.model import Model

_MOST_BOXES = 2000  # twice those of two bays and two storeys; nobody works more by hand
_BUILDERS: dict[type, Callable[[StepSheet, Any, frozenset[str]], None]] = {
    Statics: statics.build,
    Mohr: mohr.build,
    SlopeDeflection: slope_deflection.build,
    MomentDistribution: moment_distribution.build,
    ThreeMoment: three_moment.build,
    FrameSlopeDeflection: frame_slope_deflection.build,
    FrameMomentDistribution: frame_moment_distribution.build,
    TrussForces: truss.build,
    VirtualWork: virtual_work.build,
    ForceMethod: force_method.build,
}


class ScaledSheet(NamedTuple):
    sheet: StepSheet
    scales: tuple[Value, Value, Value]  # of its forces, lengths and standard EI


def step_sheet(structure: Structure, method: str, asked: frozenset[str]) -> ScaledSheet:
    """`asked` names the results to work towards. A method without hand steps has no boxes."""
    structure = structure.with_exact_numbers()
    # Algebra is slow, so structures in letters share the sheet of their unit structure.
    if any(letters(value) for _, value in structure.values()):
        scale = ScaleFactors(structure)
        if unit := unit_structure_of(structure, scale):
            sheet = _unit_sheet(unit, method, asked)
            return ScaledSheet(sheet, (scale["force"], scale["length"], scale["rigidity"]))
    return ScaledSheet(_sheet(structure, method, asked), (ONE, ONE, structure.standard_rigidity))


@lru_cache(maxsize=256)
def _unit_sheet(unit: UnitStructure, method: str, asked: frozenset[str]) -> StepSheet:
    return _sheet(unit.structure(), method, asked)


@lru_cache(maxsize=64)
def _sheet(structure: Structure, method: str, asked: frozenset[str]) -> StepSheet:
    sheet = StepSheet()
    if method != "stiffness":
        steps = METHODS[method].solve(Model(structure))
        if build := _BUILDERS.get(type(steps)):
            build(sheet, steps, asked)
    return sheet if len(sheet.boxes) <= _MOST_BOXES else StepSheet()
