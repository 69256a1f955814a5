"""Slips in the whole sum of virtual work. Those in one member's term are in balances/work.py."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial

from exgen.mechanics.algebra.values import ONE, Value
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.methods.virtual_work import VirtualWork, prescribed
from exgen.mechanics.methods.work import AxialTerm
from exgen.mechanics.results.named import Results, kind_of
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips import trusses
from exgen.mechanics.slips.balances.model import Number
from exgen.mechanics.slips.wrong_results import ChangedResults, WrongResults

Change = Callable[[AxialTerm, Number], AxialTerm]


def slips(steps: VirtualWork, right: Response) -> Iterator[WrongResults]:
    results = Results(right)
    if not isinstance(steps.real.steps, TrussForces):
        for factor in (Fraction(3, 2), Fraction(2, 3)):  # ½ for ⅓ in every integral, or the reverse
            scaled = ChangedResults(results, partial(_scaled, results, factor))
            yield WrongResults("work-coefficient", scaled, "sum")
        return
    yield from trusses.slips(steps.real.steps, right)
    for tag, change in (("bar-signs", _unsigned), ("unit-force-omitted", _without_unit_force)):
        yield WrongResults(tag, ChangedResults(results, partial(_summed, steps, results, change)))


def _scaled(right: Results, factor: Fraction, name: str) -> Value:
    return right[name] * (factor if kind_of(name) in ("rotation", "deflection") else 1)


def _summed(steps: VirtualWork, right: Results, change: Change, name: str) -> Value:
    if kind_of(name) != "deflection" or prescribed(steps.model, name) is not None:
        return right[name]
    work = steps.unit_case(name).work
    terms = (change(term, steps.model.structure.number) for term in work.axial)
    return replace(work, axial=tuple(terms)).value


def _unsigned(term: AxialTerm, number: Number) -> AxialTerm:
    return term._replace(unit=-term.unit) if number(term.integral) < 0 else term


def _without_unit_force(term: AxialTerm, _number: Number) -> AxialTerm:
    return term._replace(unit=ONE)
