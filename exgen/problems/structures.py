"""From a `[structure]` table and the values of its names to a structure."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import pairwise
from typing import cast, get_args

from exgen.mechanics.algebra.values import Value, letter, letters
from exgen.mechanics.errors import GeometryError, StructureError
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.description import SUPPORTS
from exgen.mechanics.structure.loads import Direction, DistributedLoad, Load, MomentLoad, PointLoad
from exgen.mechanics.structure.runs import split_over_members
from exgen.problems.evaluation import Lookup, holds, number_of
from exgen.problems.expressions import Node, names
from exgen.problems.structure_format import LoadSpec, StructureSpec
from exgen.support.errors import ExgenError, error_context, suggestion

_SUPPORTS = (*SUPPORTS, "free")


def build_structure(
    spec: StructureSpec,
    lookup: Lookup,
    *,
    key: str = "structure",
    words: Mapping[str, str] | None = None,
    states_EI: bool = True,
    numbers: Lookup | None = None,
) -> Structure:
    """`words` are the givens that stand for a support or a direction, and `numbers` is what
    conditions see.

    Without `states_EI`, EI stays the default letter, which spares a numeric beam the algebra.
    """
    words = words or {}

    def value(place: str, node: Node, scope: Lookup = lookup) -> Value:
        with error_context(f"{key}.{place}"):
            return number_of(node, scope)

    def of_member(name: str) -> Value:
        """In `stiffness`, EI is the structure's own, unless that is itself made of EI. So is EA."""
        own = {"EI": spec.EI, "EA": spec.EA}.get(name)
        return value(name, own) if own and name not in names(own) else lookup(name)

    def table(field: str, scope: Lookup = lookup) -> dict[str, Value]:
        written = getattr(spec, field).items()
        return {name: value(f"{field}.{name}", node, scope) for name, node in written}

    kinds = {
        node: _word(f"{key}.supports.{node}", support.type, words, _SUPPORTS)
        for node, support in spec.supports.items()
    }
    slopes = {n: value(f"supports.{n}.angle", s.angle) for n, s in spec.supports.items() if s.angle}
    loads = []  # each with its position in the file
    for count, load in enumerate(spec.loads, 1):
        with error_context(f"{key}.loads[{count}]"):
            if load.when is None or holds(load.when, numbers or lookup):
                loads.append((count, _load(load, lookup, words)))
    has_EI = not spec.is_truss and (states_EI or spec.EI != ("name", "EI"))
    EA = value("EA", spec.axial_rigidity) if spec.axial_rigidity else None
    structure_with = partial(
        Structure,
        nodes={
            node: (value(f"nodes.{node}", x), value(f"nodes.{node}", y))
            for node, (x, y) in spec.nodes.items()
        },
        members=tuple(spec.members),
        bars=tuple(spec.bars),
        supports={node: kind for node, kind in kinds.items() if kind != "free"},
        slopes={node: angle for node, angle in slopes.items() if angle != 0},
        springs=table("springs"),
        hinges=tuple(spec.hinges),
        pinned=tuple(spec.pinned),
        redundants=tuple(spec.redundants),
        EI=value("EI", spec.EI) if has_EI else None,
        stiffness=table("stiffness", of_member),
        EA=None if spec.is_truss and letters(EA) and letter("EA") == EA else EA,
        axial=table("axial", of_member),
        settlements=table("settlements"),
    )
    try:
        if any(_covers_several(spec, spec.loads[count - 1]) for count, _ in loads):
            loads = list(_split_loads(structure_with(), spec, loads, key))
        return structure_with(loads=tuple(load for _, load in loads))
    except StructureError as error:
        raise located_error(error, key, [count for count, _ in loads]) from None


def _covers_several(spec: StructureSpec, load: LoadSpec) -> bool:
    """Whether its `on` is anything but the name of one member."""
    members = {*spec.members, *spec.bars} or {a + b for a, b in pairwise(spec.nodes)}
    return len(load.on) > 1 or any(not {name, name[::-1]} & members for name in load.on)


def _split_loads(
    unloaded: Structure, spec: StructureSpec, loads: list[tuple[int, Load]], key: str
) -> Iterator[tuple[int, Load]]:
    for count, load in loads:
        written, parts = spec.loads[count - 1], [load]
        if _covers_several(spec, written):
            try:
                parts = split_over_members(unloaded, load, written.on)
            except StructureError as error:
                raise located_error(error, f"{key}.loads[{count}]") from None
        yield from ((count, part) for part in parts)


class InvalidGeometryError(ExgenError):
    """These givens make a structure that cannot be solved; other givens may not."""


def located_error(error: StructureError, key: str, written: list[int] | None = None) -> ExgenError:
    """`written` holds each load's position in the file, since some are left out or split."""
    place = error.place
    for count, position in enumerate(written or (), 1):
        if error.place.startswith(f"loads[{count}]"):
            place = error.place.replace(str(count), str(position), 1)
    # Only bad geometry is drawn again. Redrawing after any other fault would hide it.
    refusal = InvalidGeometryError if isinstance(error, GeometryError) else ExgenError
    return refusal(f"{key}{'.' if place else ''}{place}: {error}")


def _word(key: str, written: str, words: Mapping[str, str], allowed: tuple[str, ...]) -> str:
    word = written if written in allowed else words.get(written, written)
    if word not in allowed:
        raise ExgenError(f"{key}: '{word}' is not known. {suggestion(word, [*allowed, *words])}")
    return word


def _load(spec: LoadSpec, lookup: Lookup, words: Mapping[str, str]) -> Load:
    def value(key: str) -> Value:
        node = getattr(spec, key)
        return None if node is None else number_of(node, lookup)

    on = next(iter(spec.on), None)
    if spec.type == "moment":
        return MomentLoad(value("M"), spec.node, on, value("at"))
    direction = cast(Direction, _word("direction", spec.direction, words, get_args(Direction)))
    if spec.type == "point":
        return PointLoad(value("P"), spec.node, on, value("at"), direction, value("angle"))
    w1, w2 = (value("w"), value("w")) if spec.type == "uniform" else (value("w1"), value("w2"))
    return DistributedLoad(spec.on[0], w1, w2, value("start"), value("to"), direction, spec.per)
