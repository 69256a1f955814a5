"""Point loads and moments as things to draw: where, which way, and with what label."""

from cmath import rect
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import radians

from exgen.documents.drawing import Style
from exgen.documents.figures import styles
from exgen.documents.figures.geometry import (
    DIRECTIONS,
)
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.members import ground_side
from exgen.documents.maths.notation import tex
from exgen.mechanics.algebra.values import letters
from exgen.mechanics.structure.loads import Load, MomentLoad, PointLoad


@dataclass(frozen=True)
class LoadPoint:
    """A point where a load acts, with the directions of the members and the support there."""

    point: complex
    member_axes: Sequence[complex]
    outside: complex
    ground: complex | None = None
    hinged: bool = False


@dataclass(frozen=True)
class ForceArrow:
    load_point: LoadPoint
    sense: complex
    label: str
    angle: str = ""  # to the horizontal, if inclined
    style: Style = styles.FORCE


@dataclass(frozen=True)
class MomentArrow:
    load_point: LoadPoint
    clockwise: bool
    label: str
    style: Style = styles.FORCE


def node_load_point(layout: StructureLayout, node: str, supports: Mapping[str, str]) -> LoadPoint:
    structure = layout.structure
    return LoadPoint(
        layout.nodes[node],
        layout.member_axes(node),
        layout.outside(structure.member(structure.ends_at(node)[0])),
        ground_side(layout, node, supports[node]) if node in supports else None,
        structure.is_hinge(node),
    )


def _load_point(
    layout: StructureLayout, load: PointLoad | MomentLoad, supports: Mapping[str, str]
) -> LoadPoint:
    if load.on is None:
        return node_load_point(layout, load.node or "", supports)
    point, along = layout.at(load.on, layout.structure.number(load.at)), layout.along(load.on)
    for node in load.on:
        if abs(point - layout.nodes[node]) > 1e-6:
            continue
        if isinstance(load, PointLoad) or not layout.structure.is_hinge(node):
            return node_load_point(layout, node, supports)
        # A moment beside a hinge must show which of the members it turns.
        inwards = along if node == load.on[0] else -along
        return LoadPoint(point + inwards * 6.5, (-inwards,), layout.outside(load.on), hinged=True)
    return LoadPoint(point, (along, -along), layout.outside(load.on))


def forces_of(
    layout: StructureLayout,
    loads: Iterable[Load],
    supports: Mapping[str, str],
    digits: int | None = None,
) -> list[ForceArrow]:
    forces = []
    for load in loads:
        if isinstance(load, PointLoad) and load.P != 0:
            sense = _direction(layout, load) * (1 if layout.structure.number(load.P) > 0 else -1)
            label = layout.size(load.P, "kN", digits)
            forces.append(
                ForceArrow(_load_point(layout, load, supports), sense, label, _angle(load))
            )
    return forces


def couples_of(
    layout: StructureLayout, loads: Iterable[Load], supports: Mapping[str, str]
) -> list[MomentArrow]:
    return [
        MomentArrow(
            _load_point(layout, load, supports),
            layout.structure.number(load.M) > 0,
            layout.size(load.M, "kN*m"),
        )
        for load in loads
        if isinstance(load, MomentLoad) and load.M != 0
    ]


def _direction(layout: StructureLayout, load: PointLoad) -> complex:
    if load.angle is None:
        return DIRECTIONS[load.direction]
    degrees = 50.0 if letters(load.angle) else layout.structure.number(load.angle)
    quadrant, within = divmod(degrees, 90)
    if within:  # an arrow that is nearly level or upright would not look inclined
        degrees = 90 * quadrant + min(max(within, 22), 75)
    down_right = rect(1, radians(degrees))
    turned = {"right": down_right, "up": down_right.conjugate()}
    return turned.get(load.direction, -down_right.conjugate())


def _angle(load: PointLoad) -> str:
    if load.angle is None:
        return ""
    if letters(load.angle):
        return tex(load.angle, None)
    acute = min(load.angle % 180, -load.angle % 180)
    return "" if acute in (0, 90) else tex(acute, None) + r"^{\circ}"
