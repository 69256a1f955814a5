"""From a `[structure]` table and the values of its names to a structure."""

from collections.abc import Mapping
from typing import cast, get_args

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.errors import GeometryError, StructureError
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import Direction, DistributedLoad, Load, MomentLoad, PointLoad
from exgen.problems.evaluation import Lookup, holds, number_of
from exgen.problems.expressions import Node, names
from exgen.problems.structure_format import LoadSpec, StructureSpec
from exgen.support.errors import ExgenError, error_context, suggestion

_SUPPORTS = ("fixed", "pin", "roller", "free")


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
        """In `stiffness`, EI is the structure's own, unless that is itself made of EI."""
        is_own = name == "EI" and "EI" not in names(spec.EI)
        return value("EI", spec.EI) if is_own else lookup(name)

    supports = {
        node: _word(f"{key}.supports.{node}", kind, words, _SUPPORTS)
        for node, kind in spec.supports.items()
    }
    loads = {}
    for count, load in enumerate(spec.loads, 1):
        with error_context(f"{key}.loads[{count}]"):
            if load.when is None or holds(load.when, numbers or lookup):
                loads[count] = _load(load, lookup, words)
    try:
        return Structure(
            nodes={
                node: (value(f"nodes.{node}", x), value(f"nodes.{node}", y))
                for node, (x, y) in spec.nodes.items()
            },
            members=tuple(spec.members),
            supports={node: kind for node, kind in supports.items() if kind != "free"},
            hinges=tuple(spec.hinges),
            EI=value("EI", spec.EI) if states_EI or spec.EI != ("name", "EI") else None,
            stiffness={
                m: value(f"stiffness.{m}", EI, of_member) for m, EI in spec.stiffness.items()
            },
            settlements={n: value(f"settlements.{n}", d) for n, d in spec.settlements.items()},
            loads=tuple(loads.values()),
        )
    except StructureError as error:
        raise located_error(error, key, list(loads)) from None


class InvalidGeometryError(ExgenError):
    """These givens make a structure that cannot be solved; other givens may not."""


def located_error(error: StructureError, key: str, written: list[int] | None = None) -> ExgenError:
    """`written` holds each load's position in the file, where `when` has left some out."""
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

    if spec.type == "moment":
        return MomentLoad(value("M"), spec.node, spec.on, value("at"))
    direction = cast(Direction, _word("direction", spec.direction, words, get_args(Direction)))
    if spec.type == "point":
        return PointLoad(value("P"), spec.node, spec.on, value("at"), direction, value("angle"))
    w1, w2 = (value("w"), value("w")) if spec.type == "uniform" else (value("w1"), value("w2"))
    return DistributedLoad(spec.on or "", w1, w2, value("start"), value("to"), direction)
