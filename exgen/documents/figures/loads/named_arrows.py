"""Arrows for reactions, redundants and unit loads, each in the positive sense of a result."""

from cmath import rect
from collections.abc import Iterator, Mapping
from math import radians

from exgen.documents.figures import styles
from exgen.documents.figures.geometry import DOWN, RIGHT, UP
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.loads.point_loads import (
    ForceArrow,
    LoadPoint,
    MomentArrow,
    beside_hinge,
    member_load_point,
    node_load_point,
)

Arrows = tuple[list[ForceArrow], list[MomentArrow]]

_SENSES = {"V": UP, "H": RIGHT, "u": RIGHT, "delta": DOWN}


def named_arrows(
    layout: StructureLayout, labels: Mapping[str, str], supports: Mapping[str, str]
) -> Arrows:
    """`labels` are TeX, by the names of results: V_A, RM_A, delta_AB_mid, theta_B_left, M_BA."""
    forces: list[ForceArrow] = []
    couples: list[MomentArrow] = []
    for name, label in labels.items():
        kind, place, *more = name.split("_")
        if kind == "M":
            couples += _pair_of_couples(layout, place, label, supports)
            continue
        load_point = _load_point(layout, place, more[0] if more else "", supports)
        if kind in ("RM", "theta"):
            couples.append(MomentArrow(load_point, True, label, styles.REACTION))
        else:
            sense = _SENSES.get(kind) or _normal_to_slope(layout, place)
            forces.append(ForceArrow(load_point, sense, label, style=styles.REACTION))
    return forces, couples


def runs_forwards(layout: StructureLayout, end: str) -> bool:
    """Whether `end` is named as bending moments are signed: in a beam, from left to right."""
    structure = layout.structure
    return layout.along(end).real > 0 if structure.is_beam else end in structure.members


def _normal_to_slope(layout: StructureLayout, node: str) -> complex:
    structure = layout.structure
    return UP * rect(1, -radians(structure.number(structure.slopes[node])))


def _load_point(
    layout: StructureLayout, place: str, suffix: str, supports: Mapping[str, str]
) -> LoadPoint:
    if suffix == "mid":
        member = layout.structure.member(place)
        return member_load_point(layout, member, layout.lengths[member] / 2)
    if suffix:
        ends = layout.ends_at[place]
        place = next(end for end in ends if runs_forwards(layout, end) == (suffix == "right"))
    return (
        beside_hinge(layout, place) if len(place) > 1 else node_load_point(layout, place, supports)
    )


def _pair_of_couples(
    layout: StructureLayout, place: str, label: str, supports: Mapping[str, str]
) -> Iterator[MomentArrow]:
    """A clockwise end moment (M_BA) or a sagging moment (M_B), on both sides of its release."""
    node, ends = place[0], layout.ends_at[place[0]]
    end = place if len(place) > 1 else max(ends, key=lambda each: runs_forwards(layout, each))
    clockwise = len(place) > 1 or runs_forwards(layout, end)
    others = [other for other in ends if other != end]
    at_node = node_load_point(layout, node, supports)
    yield MomentArrow(
        beside_hinge(layout, end) if others else at_node, clockwise, label, styles.REACTION
    )
    if others:
        opposite = beside_hinge(layout, others[0]) if len(others) == 1 else at_node
        yield MomentArrow(opposite, not clockwise, label, styles.REACTION)
