"""Point loads and moments as things to draw: where, which way, and with what label."""

from cmath import rect
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from math import radians

from exgen.documents.drawing import Style
from exgen.documents.figures import styles
from exgen.documents.figures.angles import angle_tex
from exgen.documents.figures.geometry import UP, dot, widest_gap
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.supports import ground_side, support_depth
from exgen.mechanics.algebra.values import letters
from exgen.mechanics.structure.loads import Load, MomentLoad, PointLoad
from exgen.problems.display_units import FORCE, MOMENT


@dataclass(frozen=True)
class LoadPoint:
    """A point where a load acts, with the directions of the members and the support there."""

    point: complex
    member_axes: Sequence[complex]
    outside: complex
    ground: complex | None = None
    hinged: bool = False
    support_depth: float = 0.0
    open_side: complex = 0j  # at a joint of a truss: away from its bars

    def is_grounded(self, direction: complex) -> bool:
        return self.ground is not None and dot(direction, self.ground) > 0.6


@dataclass(frozen=True)
class ForceArrow:
    load_point: LoadPoint
    sense: complex
    label: str
    angle: str = ""  # to the horizontal, if inclined
    style: Style = styles.FORCE
    is_normal: bool = False  # to a sloping member


@dataclass(frozen=True)
class MomentArrow:
    load_point: LoadPoint
    clockwise: bool
    label: str
    style: Style = styles.FORCE


def node_load_point(layout: StructureLayout, node: str, supports: Mapping[str, str]) -> LoadPoint:
    structure, ends, axes = layout.structure, layout.ends_at[node], layout.member_axes(node)
    ground = ground_side(layout, node, supports[node]) if node in supports else None
    is_truss_joint = len(ends) > 1 and all(map(structure.is_bar, ends))
    return LoadPoint(
        layout.nodes[node],
        axes,
        layout.outside(structure.member(ends[0])),
        ground,
        structure.is_hinge(node),
        support_depth(supports.get(node), ground),
        widest_gap(axes, UP) if is_truss_joint else 0j,
    )


def member_load_point(layout: StructureLayout, member: str, distance: float) -> LoadPoint:
    along = layout.along(member)
    return LoadPoint(layout.at(member, distance), (along, -along), layout.outside(member))


def beside_hinge(layout: StructureLayout, end: str) -> LoadPoint:
    """Just inside a pinned end, for a moment that must show which of the members it turns."""
    inwards, outside = layout.along(end), layout.outside(layout.structure.member(end))
    return LoadPoint(layout.nodes[end[0]] + inwards * 6.5, (-inwards,), outside, hinged=True)


def _load_point(
    layout: StructureLayout, load: PointLoad | MomentLoad, supports: Mapping[str, str]
) -> LoadPoint:
    if load.on is None:
        return node_load_point(layout, load.node or "", supports)
    on_member = member_load_point(layout, load.on, layout.structure.number(load.at))
    for end in (load.on, load.on[::-1]):
        if abs(on_member.point - layout.nodes[end[0]]) > 1e-6:
            continue
        if isinstance(load, MomentLoad) and layout.structure.is_pinned(end):
            return beside_hinge(layout, end)
        return node_load_point(layout, end[0], supports)
    return on_member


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
            label = layout.size(load.P, FORCE, digits)
            angle = "" if load.angle is None else angle_tex(load.angle)
            is_normal = load.direction == "normal" and layout.is_inclined(load.on or "")
            load_point = _load_point(layout, load, supports)
            forces.append(ForceArrow(load_point, sense, label, angle, is_normal=is_normal))
    return forces


def couples_of(
    layout: StructureLayout, loads: Iterable[Load], supports: Mapping[str, str]
) -> list[MomentArrow]:
    return [
        MomentArrow(
            _load_point(layout, load, supports),
            layout.structure.number(load.M) > 0,
            layout.size(load.M, MOMENT),
        )
        for load in loads
        if isinstance(load, MomentLoad) and load.M != 0
    ]


def _direction(layout: StructureLayout, load: PointLoad) -> complex:
    if load.angle is None:
        return layout.sense(load)
    degrees = 50.0 if letters(load.angle) else layout.structure.number(load.angle)
    quadrant, within = divmod(degrees, 90)
    if within:  # an arrow that is nearly level or upright would not look inclined
        degrees = 90 * quadrant + min(max(within, 22), 75)
    down_right = rect(1, radians(degrees))
    turned = {"right": down_right, "up": down_right.conjugate()}
    return turned.get(load.direction, -down_right.conjugate())
