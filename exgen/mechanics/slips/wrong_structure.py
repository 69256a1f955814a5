"""Slips that amount to solving a slightly different structure correctly."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from exgen.mechanics.algebra.values import ONE, ZERO
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.moment_distribution import MomentDistribution, allowed_tables
from exgen.mechanics.methods.solve import Solution, solve
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.loads import DistributedLoad, Load, MomentLoad, PointLoad
from exgen.mechanics.structure.member_loads import LinearLoad
from exgen.mechanics.structure.model import Model

Changes = Iterator[tuple[str, dict[str, object]]]


def slips(solution: Solution) -> Iterator[tuple[str, Response]]:
    structure = solution.structure
    for tag, changes in _changes(solution.response.model, solution.method):
        if all(getattr(structure, name) == value for name, value in changes.items()):
            continue
        with suppress(StructureError):  # such as a mechanism, once a fixed end is a pin
            other = solve(replace(structure, **changes), solution.method)  # type: ignore[arg-type]
            yield tag, other.response
            if isinstance(other.steps, MomentDistribution):
                tables = allowed_tables(other.steps.beam, other.steps.plain)
                yield from ((tag, table.stopped()) for table in tables)


def _changes(model: Model, method: str) -> Changes:
    structure = model.structure

    def loads(change: Callable[[Load], Load]) -> dict[str, object]:
        return {"loads": tuple(map(change, structure.loads))}

    yield "settlement-ignored", {"settlements": {}}
    yield "settlement-sign", {"settlements": {n: -d for n, d in structure.settlements.items()}}
    # Millimetres put in as metres, which scales only the settlement's part of each result.
    yield "power-of-ten", {"settlements": {n: 1000 * d for n, d in structure.settlements.items()}}
    yield "sine-cosine", loads(_complementary_angle)
    yield "applied-moment-sign", loads(_moment_reversed)
    if structure.stiffness:
        yield "rigidity-ignored", {"stiffness": {}, "EI": structure.standard_rigidity}
    if method in ("statics", "mohr"):
        yield "centroid", loads(_ends_swapped)
        yield "triangle-area", loads(_triangle_doubled)
    elif structure.is_beam:
        yield "triangle-reversed", loads(_ends_swapped)
        yield "overhang-ignored", {"loads": _between_supports(model)}
    if method == "three-moment":
        pins = {n: "pin" if kind == "fixed" else kind for n, kind in structure.supports.items()}
        yield "fixed-end-as-pin", {"supports": pins}


def _complementary_angle(load: Load) -> Load:
    if isinstance(load, PointLoad) and load.angle is not None:
        return replace(load, angle=90 - load.angle)
    return load


def _moment_reversed(load: Load) -> Load:
    return replace(load, M=-load.M) if isinstance(load, MomentLoad) else load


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
