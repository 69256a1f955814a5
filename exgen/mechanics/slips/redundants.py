"""Slips in the force method."""

from collections.abc import Iterator
from dataclasses import replace

from exgen.mechanics.algebra.values import ONE, ZERO, Value, rounded, simplify
from exgen.mechanics.methods.force import ForceMethod
from exgen.mechanics.methods.work import Work
from exgen.mechanics.results.named import Results
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips.wrong_results import WrongResults

MOST_MEMBERS = 6  # beyond this, a slip for each adds more to chance than to diagnosis


def slips(steps: ForceMethod, _right: Response) -> Iterator[WrongResults]:
    for tag, place, values in _wrong_values(steps):
        yield WrongResults(tag, Results(steps.superposed(values)), place)


def _wrong_values(steps: ForceMethod) -> Iterator[tuple[str, str, dict[str, Value]]]:
    right = steps.values
    yield "redundant-omitted", "", dict.fromkeys(right, ZERO)
    yield "redundant-sign", "", {name: -value for name, value in right.items()}
    if len(right) > 1:  # δ₁₂ left out, so that each equation has one unknown
        equations = zip(right, steps.equations, strict=True)
        alone = {name: simplify(-e.constant / e.terms[name]) for name, e in equations}
        yield "flexibility-term", "", alone
        return
    (name,) = right
    for tag, place, gap, flexibility in _wrong_sums(steps, name):
        if (divisor := rounded(flexibility.times_EI)) != 0:
            yield tag, place, {name: simplify(-rounded(gap.times_EI) / divisor)}


def _wrong_sums(steps: ForceMethod, redundant: str) -> Iterator[tuple[str, str, Work, Work]]:
    """Each slip's δ₁₀ and δ₁₁."""
    gap, flexibility = steps.flexibilities[1, 0], steps.flexibilities[1, 1]
    for spring in flexibility.springs:
        others = tuple(each for each in flexibility.springs if each != spring)
        yield "flexibility-term", "", gap, replace(flexibility, springs=others)
    for member in steps.model.members:
        shorter = _without(flexibility, member)
        if redundant == f"N_{member}":  # the cut bar deforms too
            yield "flexibility-term", "", gap, shorter
            own = (t._replace(real=-t.real) for t in flexibility.axial if t.member == member)
            yield "flexibility-sign", member, gap, replace(shorter, axial=(*shorter.axial, *own))
        elif len(steps.model.members) <= MOST_MEMBERS:
            yield "flexibility-member", member, gap, shorter
            yield "load-term-member", member, _without(gap, member), flexibility
    if steps.model.structure.is_truss:
        yield "bar-lengths-omitted", "", _of_unit_bars(gap), _of_unit_bars(flexibility)


def _without(work: Work, member: str) -> Work:
    bending = tuple(term for term in work.bending if term.end not in (member, member[::-1]))
    return replace(work, bending=bending, axial=tuple(t for t in work.axial if t.member != member))


def _of_unit_bars(work: Work) -> Work:
    return replace(work, axial=tuple(term._replace(length=ONE) for term in work.axial))
