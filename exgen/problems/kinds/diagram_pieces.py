"""A structure cut into the pieces of its diagrams, and the ordinates along them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from exgen.mechanics.algebra.macaulay import Bracket, differentiated
from exgen.mechanics.algebra.values import ZERO, Value
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.model import LoadedMember, Model
from exgen.support.errors import ExgenError

# For the points at which loads act. None is the usual symbol of a load, a length or a force.
_POINT_NAMES = "JKRSTUXYZGFEDCBA"


class Place(NamedTuple):
    name: str
    distance: Value  # from the member's first node


@dataclass(frozen=True)
class CutMember:
    """A member with its nodes and load points in order. A beam's runs from left to right."""

    member: LoadedMember
    places: tuple[Place, ...]

    @property
    def name(self) -> str:
        """Such as "BJC"."""
        return "".join(place.name for place in self.places)

    @property
    def pieces(self) -> list[tuple[Place, Place]]:
        return list(pairwise(self.places))


@lru_cache(maxsize=64)
def cut_members(structure: Structure) -> tuple[CutMember, ...]:
    """Cut at every load, whichever diagram it shows in, so that the pieces tell nothing."""
    taken = {*structure.nodes, *structure.letters}
    free = [name for name in _POINT_NAMES if name not in taken]
    cut = []
    for member in Model(structure).members.values():
        distances = _load_points(structure, member)
        if len(distances) > len(free):
            raise ExgenError(
                "diagram: too many loads act between the nodes to give each a letter. "
                "Use fewer loads, or ask for a sketch."
            )
        inside = (Place(free.pop(0), distance) for distance in distances)
        first, last = Place(member.name[0], ZERO), Place(member.name[1], member.length)
        cut.append(CutMember(member, (first, *inside, last)))
    return tuple(cut)


def pinned_ends(structure: Structure) -> list[str]:
    """The member ends that take no moment: those with a pin, and loose ends that are not fixed."""
    return [
        end
        for cut in cut_members(structure)
        for end in cut.member.ends
        if structure.is_pinned(end)
        or (len(structure.ends_at(end[0])) == 1 and structure.supports.get(end[0]) != "fixed")
    ]


def end_results(structure: Structure, quantities: str) -> list[str]:
    """The names of these quantities at both ends of every member, such as M_AB."""
    ends = [end for cut in cut_members(structure) for end in cut.member.ends]
    return [f"{quantity}_{end}" for quantity in quantities for end in ends]


def ordinates(
    structure: Structure,
    quantity: str,
    results: Mapping[str, Value],
    convert: Callable[[Value], Value],
) -> list[Value]:
    """At the start, middle and end of each piece. `convert` is applied to every size first."""
    found = []
    for cut in cut_members(structure):
        brackets = [
            (structure.number(start), convert(size), convert(start), power)
            for size, start, power in _brackets(cut.member, quantity, results)
        ]
        for first, last in cut.pieces:
            middle = (structure.number(first.distance) + structure.number(last.distance)) / 2
            start, end = convert(first.distance), convert(last.distance)
            found += [
                sum(size * (x - origin) ** n for at, size, origin, n in brackets if at < middle)
                for x in (start, (start + end) / 2, end)
            ]
    return found


def _brackets(member: LoadedMember, quantity: str, results: Mapping[str, Value]) -> list[Bracket]:
    if quantity == "N":
        changes = differentiated(b for load in member.axial_loads for b in load.brackets())
        return [Bracket(results[f"N_{member.name}"], ZERO, 0), *changes]
    # The ends of a bar have no result for their moment.
    moment = member.bending(*(results.get(f"M_{end}", ZERO) for end in member.ends))
    return moment if quantity == "M" else differentiated(moment)


def _load_points(structure: Structure, member: LoadedMember) -> list[Value]:
    length = structure.number(member.length)
    by_share = {
        round(structure.number(bracket.start) / length, 9): bracket.start
        for load in (*member.transverse_loads, *member.axial_loads)
        for bracket in load.brackets()
    }
    return [by_share[share] for share in sorted(by_share) if 0 < share < 1]
