"""Slips in a truss's table of N·n·L/EA. Those in one member's term are in balances/work.py."""

from collections.abc import Iterator
from dataclasses import replace

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.methods.virtual_work import VirtualWork, prescribed
from exgen.mechanics.methods.work import Work
from exgen.mechanics.results.named import Results, kind_of
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips import trusses
from exgen.mechanics.slips.wrong_results import ChangedResults, WrongResults


def slips(steps: VirtualWork, right: Response) -> Iterator[WrongResults]:
    if not isinstance(steps.real.steps, TrussForces):
        return
    yield from trusses.slips(steps.real.steps, right)
    results = Results(right)

    def unsigned(name: str) -> Value:
        if kind_of(name) != "deflection" or prescribed(steps.model, name) is not None:
            return results[name]
        return _without_signs(steps.unit_case(name).work, steps).value

    yield WrongResults("bar-signs", ChangedResults(results, unsigned))


def _without_signs(work: Work, steps: VirtualWork) -> Work:
    number = steps.model.structure.number
    terms = (t._replace(unit=-t.unit) if number(t.integral) < 0 else t for t in work.axial)
    return replace(work, axial=tuple(terms))
