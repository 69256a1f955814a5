"""A load over several members, as a load on each."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from exgen.mechanics.algebra.polynomials import has_one_sign
from exgen.mechanics.algebra.values import ZERO, Value, simplify, total
from exgen.mechanics.errors import GeometryError, StructureError
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, Load


def split_over_members(structure: Structure, load: Load, names: Sequence[str]) -> list[Load]:
    """Each name is a member, or the two ends of a straight run of members.

    Distances run along them all, from the start of the first.
    """
    members = [member for name in names for member in _straight_run(structure, name)]
    if len({structure.member(member) for member in members}) < len(members):
        raise StructureError("A member is named twice. Remove one.", "on")
    if isinstance(load, DistributedLoad) and (load.w1, load.start, load.end) == (
        load.w2,
        None,
        None,
    ):
        return [replace(load, on=member) for member in members]
    for first, second in pairwise(members):
        if first[1] != second[0]:
            message = (
                f"The load is measured along its members, but {second} does not start where "
                f'{first} ends. Name them in order, such as ["AB", "BC"].'
            )
            raise StructureError(message, "on")
    lengths = [structure.length(member) for member in members]
    places = [total(lengths[:count]) for count in range(len(members) + 1)]
    if isinstance(load, DistributedLoad):
        return list(_distributed(load, members, places))
    index = _member_at(load.at, places, "at")
    return [replace(load, on=members[index], at=simplify(load.at - places[index]))]


def _straight_run(structure: Structure, name: str) -> list[str]:
    """The members from one node to another, each named in that direction."""
    if structure.member(name) in structure.members:
        return [name]
    if len(name) == 2 and name[0] != name[1] and structure.nodes.keys() >= set(name):
        run, node = [], name[0]
        while onward := [e for e in structure.ends_at(node) if _is_along(structure, e, name)]:
            run.append(onward[0])
            if (node := onward[0][1]) == name[1]:
                return run
    raise StructureError(
        f"There is no member {name!r}, and no straight run of members with those ends. "
        f"Use one of {', '.join(structure.members)}, or a list of them.",
        "on",
    )


def _is_along(structure: Structure, member: str, line: str) -> bool:
    (x1, y1), (x2, y2) = structure.offset(member), structure.offset(line)
    return simplify(x1 * y2 - x2 * y1) == 0 and structure.number(x1 * x2 + y1 * y2) > 0


def _member_at(distance: Value, places: list[Value], key: str) -> int:
    """The index of the member that holds `distance`. At a node, `from` takes the later one."""
    gaps = [simplify(distance - place) for place in places]
    for index, (past_start, past_end) in enumerate(pairwise(gaps)):
        if past_start == 0 or (past_end == 0 and (key != "from" or index == len(gaps) - 2)):
            return index
        is_decided = has_one_sign(past_start) and has_one_sign(past_end)
        if is_decided and past_start > 0 and past_end < 0:
            return index
    if all(map(has_one_sign, gaps)):
        message = "The load is off its members. Measure from the first node of the first one."
        raise GeometryError(message, key)
    message = f"The letters leave open which member {distance} is on. Give a load for each member."
    raise StructureError(message, key)


def _distributed(
    load: DistributedLoad, members: list[str], places: list[Value]
) -> Iterator[DistributedLoad]:
    start = ZERO if load.start is None else simplify(load.start)
    end = places[-1] if load.end is None else simplify(load.end)
    first, last = _member_at(start, places, "from"), _member_at(end, places, "to")
    if first > last or start == end:
        raise GeometryError("The load covers no length. Make `from` less than `to`.", "from")
    for index in range(first, last + 1):
        near, far = places[index : index + 2]
        a, b = start if index == first else near, end if index == last else far
        w1, w2 = (load.w1 + (load.w2 - load.w1) * (x - start) / (end - start) for x in (a, b))
        begins, ends = None if a == near else a - near, None if b == far else b - near
        yield replace(load, on=members[index], w1=w1, w2=w2, start=begins, end=ends)
