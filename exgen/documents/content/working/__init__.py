"""Worked solutions, set out as the course sets them out."""

from collections.abc import Sequence

from exgen.documents.content.model import Block, Heading
from exgen.documents.content.working import (
    cuts,
    force_method,
    frames,
    mohr,
    moment_distribution,
    results_only,
    slope_deflection,
    statics,
    three_moment,
)
from exgen.documents.content.working.ordinates import derive_ordinates
from exgen.documents.content.working.trusses import method as trusses
from exgen.documents.content.working.virtual_work import method as virtual_work
from exgen.documents.content.working.writer import SolutionWriter
from exgen.mechanics.methods.solve import Solution
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language

_KN_AND_M = DisplayUnits()
# Each writes its method's steps, and returns the results to derive where none is asked for.
# A method that is not listed has its results stated without working.
_WRITERS = {
    "statics": statics.write,
    "mohr": mohr.write,
    "slope-deflection": slope_deflection.write,
    "moment-distribution": moment_distribution.write,
    "three-moment": three_moment.write,
    "joints": trusses.write,
    "sections": trusses.write,
    "virtual-work": virtual_work.write,
    "force": force_method.write,
}


def working(
    solution: Solution,
    lang: Language,
    *,
    units: DisplayUnits | None = _KN_AND_M,
    wanted: Sequence[str] = (),
    diagrams: Sequence[str] = (),
) -> tuple[Block, ...]:
    """The steps that reach the `wanted` results, and the ordinates of `diagrams` such as "M".

    The structure must be in `units` already.
    """
    writer = SolutionWriter(solution, lang, units, wanted)
    writers = _WRITERS if solution.structure.is_beam else _WRITERS | frames.WRITERS
    if solution.structure.is_truss:
        writers = writers | {"statics": trusses.write}
    usual = writers.get(solution.method, results_only.write)(writer)
    writer.derive(*(wanted if wanted or diagrams else usual))
    for quantity in diagrams:
        derive_ordinates(writer, quantity)
    cuts.draw_cuts(writer)
    return Heading(writer.translate(solution.method)), *writer.blocks()
