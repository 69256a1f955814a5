"""Loads as written, turned into the few forms that the methods work with."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TypeVar

from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import (
    UNIT_VECTORS,
    DistributedLoad,
    Load,
    MomentLoad,
    PointLoad,
    components,
)
from exgen.mechanics.structure.member_loads import (
    Force,
    LinearLoad,
    MemberLoad,
)

AnyLoad = TypeVar("AnyLoad", bound=Load)


def along_axes(structure: Structure, load: Load) -> Iterator[Load]:
    """As loads that are vertical, horizontal or at an `angle`, and per length of member."""
    if isinstance(load, DistributedLoad) and load.per != "length":
        share = structure.loaded_length(load) / structure.length(load.on)
        yield _scaled(replace(load, per="length"), share)
    elif isinstance(load, MomentLoad) or load.direction != "normal":
        yield load
    else:
        right, up = structure.load_direction(load)
        if up != 0:
            yield replace(_scaled(load, -up), direction="down")
        if right != 0 and structure.number(right) > 0:
            yield replace(_scaled(load, right), direction="right")
        elif right != 0:
            yield replace(_scaled(load, -right), direction="left")


def _scaled(load: PointLoad | DistributedLoad, factor: Value) -> PointLoad | DistributedLoad:
    if isinstance(load, PointLoad):
        return replace(load, P=simplify(load.P * factor))
    return replace(load, w1=simplify(load.w1 * factor), w2=simplify(load.w2 * factor))


def at_node_if_on_one(structure: Structure, load: Load) -> Load:
    """Move a load at the very end of a member onto the node, except a moment at a pinned end."""
    if isinstance(load, DistributedLoad) or load.on is None:
        return load
    for end, distance in ((load.on, ZERO), (load.on[::-1], structure.length(load.on))):
        if load.at == distance and not (isinstance(load, MomentLoad) and structure.is_pinned(end)):
            return replace(load, node=end[0], on=None, at=None)
    return load


def with_distances(load: AnyLoad, length: Value, backward: bool) -> AnyLoad:
    """With every distance stated, and measured from the first node of the member."""
    if not isinstance(load, DistributedLoad):
        return replace(load, at=simplify(length - load.at)) if backward else load
    start = ZERO if load.start is None else load.start
    end = length if load.end is None else load.end
    if backward:
        return replace(
            load, w1=load.w2, w2=load.w1, start=simplify(length - end), end=simplify(length - start)
        )
    return replace(load, start=start, end=end)


def resolved_along(loads: list[Load], x: Value, y: Value) -> Iterator[MemberLoad]:
    """The components of the forces in the direction (x, y)."""
    for load in loads:
        if isinstance(load, PointLoad):
            right, up = components(load)
            if (size := simplify(right * x + up * y)) != 0:
                yield Force(size, load.at)
        elif isinstance(load, DistributedLoad):
            right, up = UNIT_VECTORS[load.direction]
            w1, w2 = (simplify(w * (right * x + up * y)) for w in (load.w1, load.w2))
            if w1 != 0 or w2 != 0:
                yield LinearLoad(w1, w2, load.start, load.end)
