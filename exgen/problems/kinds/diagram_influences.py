"""How the ordinates of a diagram change when the results at the members' ends do.

The loads stay the same, so the change in M is linear along a member, and that in Q or N constant.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from exgen.mechanics.algebra.values import Value, evaluate
from exgen.mechanics.follow_through.relations import Relation
from exgen.problems.kinds.diagram_pieces import CutMember
from exgen.problems.sample_points import Point

# By the name of a result, the change in an ordinate for each unit of change in that result.
Influence = dict[str, float]

_MOST_ROUTES = 8  # to one ordinate; each is stored in every student's key
_MOST_RELATIONS = 3  # for one result that is not asked
_NOISE = 1e-9


class Section(NamedTuple):
    """Where an ordinate is."""

    member: str
    distance: float
    length: float  # of the member
    place: str  # its letter, or "" at the middle of a piece


def sections(members: Sequence[CutMember], point: Point) -> Iterator[Section]:
    """In the order of the diagram's values."""
    for cut in members:
        length = evaluate(cut.member.length, point)
        for first, last in cut.pieces:
            start, end = evaluate(first.distance, point), evaluate(last.distance, point)
            at = ((start, first.name), ((start + end) / 2, ""), (end, last.name))
            yield from (Section(cut.member.name, x, length, place) for x, place in at)


def influences(section: Section, quantity: str) -> list[Influence]:
    """The ways to find an ordinate from the member's own results, the usual one first."""
    near, far, x, length = section.member, section.member[::-1], section.distance, section.length
    if quantity == "N":
        return [{f"N_{near}": 1.0}, {f"N_{far}": 1.0}]
    if quantity == "Q":
        by_moments = {f"M_{near}": -1 / length, f"M_{far}": -1 / length}
        return [{f"Q_{near}": 1.0}, {f"Q_{far}": 1.0}, by_moments]
    return [
        {f"M_{near}": 1 - x / length, f"M_{far}": -x / length},
        {f"M_{near}": 1.0, f"Q_{near}": x},
        {f"M_{far}": -1.0, f"Q_{far}": x - length},
    ]


def routes(
    section: Section, quantity: str, derived: Mapping[str, list[Influence]]
) -> list[Influence]:
    """The ways to find an ordinate from asked results. `derived` is from `in_asked_results`."""
    found: list[Influence] = []
    for influence in (*_at_midspan(section, quantity), *influences(section, quantity)):
        terms = {name: size for name, size in influence.items() if abs(size) > _NOISE}
        if terms.keys() <= derived.keys():
            for choice in product(*(derived[name] for name in terms)):
                route = _combined(list(zip(terms.values(), choice, strict=True)))
                if route and route not in found:
                    found.append(route)
    return sorted(found, key=len)[:_MOST_ROUTES]


def in_asked_results(
    asked: Sequence[str], relations: Mapping[str, list[Relation]], point: Point
) -> dict[str, list[Influence]]:
    """For each result, how a student may have it from the asked ones; {} is from none of them."""
    derived: dict[str, list[Influence]] = {name: [{name: 1.0}] for name in asked}

    def expanded(terms: Mapping[str, Value]) -> Influence:
        return _combined([(evaluate(c, point), derived[name][0]) for name, c in terms.items()])

    for name, options in relations.items():
        if name not in derived:
            found: list[Influence] = []
            for each in (expanded(relation.terms) for relation in options):
                found += [each] if each and each not in found else []
            # With forces a student cuts from either side, and one side may hold only loads.
            may_be_right = not found or has_forces(asked)
            derived[name] = found[:_MOST_RELATIONS] + [{}] * may_be_right
    return derived


def has_forces(results: Sequence[str]) -> bool:
    return any(name.startswith(("V_", "H_", "RM_", "Q_", "N_")) for name in results)


def _at_midspan(section: Section, quantity: str) -> list[Influence]:
    is_midspan = abs(2 * section.distance - section.length) <= _NOISE * abs(section.length)
    sides = ("", "_left", "_right") if quantity == "M" and is_midspan else ()
    return [{f"M_{section.member}_mid{side}": 1.0} for side in sides]


def _combined(parts: list[tuple[float, Influence]]) -> Influence:
    total: Influence = {}
    for factor, influence in parts:
        for name, size in influence.items():
            total[name] = total.get(name, 0.0) + factor * size
    return {name: float(f"{size:.9g}") for name, size in total.items() if abs(size) > _NOISE}
