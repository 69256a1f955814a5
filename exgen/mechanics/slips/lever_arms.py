"""Slips in the lever arms of the equations of equilibrium."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from exgen.mechanics.algebra.linear import solve_equations
from exgen.mechanics.algebra.values import ZERO, Value, simplify, total
from exgen.mechanics.methods.statics import (
    ExternalForce,
    Statics,
    added,
    as_linear_load,
    hinge_conditions,
    moments_about,
)
from exgen.mechanics.results.named import Results
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips.wrong_results import WrongResults, with_values
from exgen.mechanics.structure.loads import UNIT_VECTORS, DistributedLoad


def slips(steps: Statics, _right: Response) -> Iterator[WrongResults]:
    """A wrong arm is modelled as an added couple, which leaves ΣX and ΣY as they are."""
    if (
        steps.model.structure.slopes
        or not steps.can_cut
        or len(steps.reactions) < len(steps.model.reactions)
    ):
        return
    couples, places = _at_far_ends(steps)
    if couples:
        moved = replace(
            _with_couples(steps, couples), external_forces=(*steps.external_forces, *couples)
        )
        yield WrongResults("arm-to-end", _results(moved, places))
    if couples := list(_mirrored(steps)):
        swapped = _with_couples(steps, couples)
        yield WrongResults("lever-rule", _results(swapped, {}))
    if len(steps.model.supported) == 2:
        yield from _shared_equally(steps)


def _shared_equally(steps: Statics) -> Iterator[WrongResults]:
    """Half of the vertical load to each support, or half of the horizontal load to each pin."""
    for part in "VH":
        names = [f"{part}_{node}" for node in steps.model.supported]
        if all(name in steps.reactions for name in names):
            half = total(steps.reactions[name] / 2 for name in names)
            shared = replace(steps, reactions=steps.reactions | dict.fromkeys(names, half))
            if half != 0:
                yield WrongResults("reactions-shared", _results(shared, {}))


def _at_far_ends(steps: Statics) -> tuple[list[ExternalForce], dict[str, Value]]:
    """Couples that move each resultant to the end of its load furthest from the pivot."""
    model, structure = steps.model, steps.model.structure
    pivot = complex(*map(structure.number, structure.nodes[steps.conditions[2].about]))
    loads = [load for load in model.loads if isinstance(load, DistributedLoad)]
    couples, places = [], {}
    for load in loads:
        linear_load, member = as_linear_load(model, load), model.member(load.on)
        first, second = (complex(*map(structure.number, structure.nodes[n])) for n in load.on)
        step = (second - first) / abs(second - first)
        start, end = (
            abs(first + step * structure.number(x) - pivot)
            for x in (linear_load.start, linear_load.end)
        )
        far = linear_load.end if end >= start else linear_load.start
        (right, up), (dx, dy) = UNIT_VECTORS[load.direction], structure.offset(load.on)
        moment = simplify(-linear_load.moment_about(far) * (right * dy - up * dx) / member.length)
        couples.append(ExternalForce(member.name, ZERO, ZERO, moment=moment))
        if sum(other.on == load.on for other in loads) == 1:
            places[f"x_{load.on}"] = far
    return couples, places


def _mirrored(steps: Statics) -> Iterator[ExternalForce]:
    """Couples that swap the two end reactions of each simply supported length of a beam."""
    model, structure = steps.model, steps.model.structure
    bearings = [n for n in model.nodes if n in model.supported or structure.is_hinge(n)]
    for ends in pairwise(bearings) if structure.is_beam else ():
        left, right = (structure.nodes[node][0] for node in ends)
        moment = total(
            load.up * (2 * load.x - left - right)
            for load in steps.external_forces
            if not load.reaction
            and structure.number(left) < structure.number(load.x) < structure.number(right)
        )
        if moment != 0 and not any(map(model.is_fixed, ends)):
            yield ExternalForce(model.ends_at(ends[0])[-1], ZERO, ZERO, moment=moment)


def _with_couples(steps: Statics, couples: list[ExternalForce]) -> Statics:
    """The steps, with reactions that are in equilibrium with the loads and these couples."""
    model, external_forces = steps.model, (*steps.external_forces, *couples)
    hinged = [
        c for node in model.nodes for c in hinge_conditions(model, node, external_forces)[:-1]
    ]
    equations = [condition.equation for condition in (*steps.conditions[:2], *hinged)]
    equations.append(added(moments_about(model, steps.conditions[2].about, external_forces)))
    return replace(steps, reactions=solve_equations(equations, model.reactions))


def _results(steps: Statics, places: dict[str, Value]) -> Mapping[str, Value]:
    """Q and N come from cuts, since the loads no longer balance the end moments."""
    ends = [end for member in steps.model.members.values() for end in member.ends]
    cuts = {f"{f}_{e}": added(steps.cut(f, e)).at(steps.reactions) for f in "QN" for e in ends}
    return with_values(Results(steps.response()), cuts | places)
