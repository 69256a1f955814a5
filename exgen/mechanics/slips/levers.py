"""Slips in the arms of the equations of equilibrium."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from exgen.mechanics.algebra.linear import solve_equations
from exgen.mechanics.algebra.values import ZERO, Value, simplify, total
from exgen.mechanics.methods.statics import (
    Action,
    Statics,
    added,
    hinge_conditions,
    moments_about,
    spread_of,
)
from exgen.mechanics.results.named import Results
from exgen.mechanics.structure.loads import UNIT_VECTORS, DistributedLoad


def slips(steps: Statics) -> Iterator[tuple[str, Mapping[str, Value]]]:
    """Moving a force along a member is adding a couple, so the sums of forces stay as they are."""
    if not steps.can_cut or len(steps.reactions) < len(steps.model.reactions):
        return
    couples, places = _at_far_ends(steps)
    if couples:
        moved = replace(_balanced(steps, couples), actions=(*steps.actions, *couples))
        yield "arm-to-end", _results(moved, places)
    if couples := list(_mirrored(steps)):
        swapped = _balanced(steps, couples)
        yield "lever-rule", _results(swapped, {})


def _at_far_ends(steps: Statics) -> tuple[list[Action], dict[str, Value]]:
    """Each resultant at that end of its load which is further from where moments are taken."""
    model, structure = steps.model, steps.model.structure
    pivot = complex(*map(structure.number, structure.nodes[steps.balances[2].about]))
    loads = [load for load in model.loads if isinstance(load, DistributedLoad)]
    couples, places = [], {}
    for load in loads:
        spread, bar = spread_of(model, load), model.bar(load.on)
        first, second = (complex(*map(structure.number, structure.nodes[n])) for n in load.on)
        step = (second - first) / abs(second - first)
        start, end = (
            abs(first + step * structure.number(x) - pivot) for x in (spread.start, spread.end)
        )
        far = spread.end if end >= start else spread.start
        (right, up), (dx, dy) = UNIT_VECTORS[load.direction], structure.offset(load.on)
        moment = simplify(-spread.moment_about(far) * (right * dy - up * dx) / bar.length)
        couples.append(Action(bar.name, ZERO, ZERO, moment=moment))
        if sum(other.on == load.on for other in loads) == 1:
            places[f"x_{load.on}"] = far
    return couples, places


def _mirrored(steps: Statics) -> Iterator[Action]:
    """On each simply supported length of a beam, the two ends take each other's share."""
    model, structure = steps.model, steps.model.structure
    bearings = [n for n in model.nodes if n in model.supported or structure.is_hinge(n)]
    for ends in pairwise(bearings) if structure.is_beam else ():
        left, right = (structure.nodes[node][0] for node in ends)
        moment = total(
            load.up * (2 * load.x - left - right)
            for load in steps.actions
            if not load.reaction
            and structure.number(left) < structure.number(load.x) < structure.number(right)
        )
        if moment != 0 and not any(map(model.is_fixed, ends)):
            yield Action(model.ends_at(ends[0])[-1], ZERO, ZERO, moment=moment)


def _balanced(steps: Statics, couples: list[Action]) -> Statics:
    """With the reactions that would hold the loads and these couples."""
    model, actions = steps.model, (*steps.actions, *couples)
    hinged = [c for node in model.nodes for c in hinge_conditions(model, node, actions)[:-1]]
    equations = [balance.equation for balance in (*steps.balances[:2], *hinged)]
    equations.append(added(moments_about(model, steps.balances[2].about, actions)))
    return replace(steps, reactions=solve_equations(equations, model.reactions))


def _results(steps: Statics, places: dict[str, Value]) -> Mapping[str, Value]:
    """Q and N come from cuts, since the loads no longer balance the end moments."""
    ends = [end for bar in steps.model.bars.values() for end in bar.ends]
    cuts = {f"{f}_{e}": added(steps.cut(f, e)).at(steps.reactions) for f in "QN" for e in ends}
    return ChainMap(cuts | places, Results(steps.response()))  # type: ignore[arg-type]
