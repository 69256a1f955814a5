"""Slips that amount to solving a slightly different structure correctly."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from itertools import chain
from typing import Any, TypeGuard

from exgen.mechanics.algebra.values import ONE, ZERO, Value, letters, simplify, total
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.moment_distribution import MomentDistribution, allowed_tables
from exgen.mechanics.methods.solve import Solution, solve
from exgen.mechanics.results.named import Results
from exgen.mechanics.slips.wrong_results import WrongResults
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import (
    DistributedLoad,
    Load,
    MomentLoad,
    PointLoad,
    rounded_components,
    sizes,
)
from exgen.mechanics.structure.member_loads import LinearLoad
from exgen.mechanics.structure.model import Model

MOST_LOADS = 6  # beyond this, each costs a solution and adds more to chance than to diagnosis
Changes = Iterator[tuple[str, dict[str, object]]]


def slips(solution: Solution) -> Iterator[WrongResults]:
    model, method = solution.response.model, solution.method
    classic = ((tag, "", changes) for tag, changes in _changes(model, method))
    for tag, place, changes in (*classic, *_one_load_wrong(model, method)):
        if all(getattr(model.structure, name) == value for name, value in changes.items()):
            continue
        with suppress(StructureError):  # such as a mechanism, once a fixed end is a pin
            other = solve(_changed(model.structure, changes), method)
            yield WrongResults(tag, other.results, place)
            if isinstance(other.steps, MomentDistribution) and not place:
                tables = allowed_tables(other.steps.beam, other.steps.plain)
                yield from (WrongResults(tag, Results(table.stopped())) for table in tables)


def _changed(structure: Structure, changes: dict[str, Any]) -> Structure:
    """With inclined loads as rounded components, whose surds would be slow."""
    loads = changes.get("loads", structure.loads)
    plain = (rounded_components(load) if _has_angle(load) else (load,) for load in loads)
    fields: dict[str, Any] = changes | {"loads": tuple(chain.from_iterable(plain))}
    return replace(structure, **fields)


def _one_load_wrong(model: Model, method: str) -> Iterator[tuple[str, str, dict[str, object]]]:
    """Each load left out or reversed. In a table, that is a slip in its fixed-end moments."""
    loads = model.structure.loads
    in_tables = method in ("slope-deflection", "moment-distribution", "three-moment")
    for position, load in enumerate(loads) if 1 < len(loads) <= MOST_LOADS else ():
        if not (in_tables and load.on):
            rest = loads[:position] + loads[position + 1 :]
            kind = "couple" if isinstance(load, MomentLoad) else "load" if load.on else "point"
            place = f"{kind}:{load.on or getattr(load, 'node', '')}"
            yield "load-omitted", place, {"loads": rest}
            if kind != "couple" or sum(isinstance(each, MomentLoad) for each in loads) > 1:
                yield "load-reversed", place, {"loads": (*rest, _reversed(load))}


def _changes(model: Model, method: str) -> Changes:
    structure = model.structure

    def loads(change: Callable[[Load], Load]) -> dict[str, object]:
        return {"loads": tuple(map(change, structure.loads))}

    yield "settlement-ignored", {"settlements": {}}
    yield "settlement-sign", {"settlements": {n: -d for n, d in structure.settlements.items()}}
    # Millimetres put in as metres, which scales only the settlement's part of each result.
    yield "power-of-ten", {"settlements": {n: 1000 * d for n, d in structure.settlements.items()}}
    yield "sine-cosine", loads(_complementary_angle)
    yield "sine-cosine", {"slopes": {n: _steeper(each) for n, each in structure.slopes.items()}}
    yield "load-per-length", loads(_per_other_length)
    yield "radians", loads(_in_radians)
    yield "applied-moment-sign", loads(_moment_reversed)
    if structure.axial and structure.is_truss:
        yield "rigidity-ignored", {"axial": {}, "EA": structure.standard_rigidity}
    if structure.stiffness:
        yield "rigidity-ignored", {"stiffness": {}, "EI": structure.standard_rigidity}
    if method in ("statics", "mohr", "virtual-work"):
        yield "centroid", loads(_ends_swapped)
        yield "triangle-area", loads(_triangle_doubled)
        yield "loads-merged", {"loads": _merged(structure.loads)}
    elif structure.is_beam:
        yield "triangle-reversed", loads(_ends_swapped)
        yield "overhang-ignored", {"loads": _between_supports(model)}
    if method == "three-moment":
        pins = {n: "pin" if kind == "fixed" else kind for n, kind in structure.supports.items()}
        yield "fixed-end-as-pin", {"supports": pins}


def _has_angle(load: Load) -> TypeGuard[PointLoad]:
    return isinstance(load, PointLoad) and load.angle is not None and not letters(load.angle)


def _complementary_angle(load: Load) -> Load:
    if isinstance(load, PointLoad) and load.angle is not None:
        return replace(load, angle=90 - load.angle)
    return load


def _steeper(angle: Value) -> Value:
    return (-90 if angle < 0 else 90) - angle if not letters(angle) else angle


def _per_other_length(load: Load) -> Load:
    """Snow, which is given per length of plan, taken per length of rafter."""
    return replace(load, per="length") if isinstance(load, DistributedLoad) else load


def _in_radians(load: Load) -> Load:
    if not _has_angle(load):
        return load
    return replace(load, angle=Fraction(f"{math.degrees(float(load.angle or 0)) % 360:.9f}"))


def _reversed(load: Load) -> Load:
    flipped = {key: -size for key, size in sizes(load).items() if key in ("P", "M", "w1", "w2")}
    return replace(load, **flipped)


def _moment_reversed(load: Load) -> Load:
    return _reversed(load) if isinstance(load, MomentLoad) else load


def _merged(loads: tuple[Load, ...]) -> tuple[Load, ...]:
    """Two equal forces on one member, as one force midway between them."""
    match loads:
        case PointLoad() as a, PointLoad() as b if a.on and replace(a, at=b.at) == b:
            return (replace(a, P=2 * a.P, at=simplify(total([a.at, b.at]) / 2)),)
    return loads


def _ends_swapped(load: Load) -> Load:
    """The same resultant, with the triangle's at the wrong third."""
    return replace(load, w1=load.w2, w2=load.w1) if isinstance(load, DistributedLoad) else load


def _triangle_doubled(load: Load) -> Load:
    if not isinstance(load, DistributedLoad):
        return load
    if LinearLoad(load.w1, load.w2, ZERO, ONE).is_decreasing:
        return replace(load, w1=2 * load.w1 - load.w2)
    return replace(load, w2=2 * load.w2 - load.w1)


def _between_supports(model: Model) -> tuple[Load, ...]:
    first, last = (model.nodes.index(model.supported[place]) for place in (0, -1))
    inside = set(model.nodes[first : last + 1])
    loads = model.structure.loads
    kept = tuple(load for load in loads if inside >= set(load.on or getattr(load, "node", "")))
    return kept or loads  # a student would not leave out the only load
