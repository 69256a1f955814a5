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
from exgen.documents.figures.layout import Layout
from exgen.documents.figures.members import ground_side
from exgen.documents.maths.notation import tex
from exgen.mechanics.algebra.values import letters
from exgen.mechanics.structure.loads import Load, MomentLoad, PointLoad


@dataclass(frozen=True)
class Site:
    """A point of the structure, with what already surrounds it."""

    point: complex
    arms: Sequence[complex]
    outside: complex
    ground: complex | None = None
    hinged: bool = False


@dataclass(frozen=True)
class Force:
    site: Site
    push: complex
    label: str
    angle: str = ""  # to the horizontal, if inclined
    style: Style = styles.FORCE


@dataclass(frozen=True)
class Couple:
    site: Site
    clockwise: bool
    label: str
    style: Style = styles.FORCE


def node_site(layout: Layout, node: str, supports: Mapping[str, str]) -> Site:
    structure = layout.structure
    return Site(
        layout.nodes[node],
        layout.arms(node),
        layout.outside(structure.member(structure.ends_at(node)[0])),
        ground_side(layout, node, supports[node]) if node in supports else None,
        structure.is_hinge(node),
    )


def _site(layout: Layout, load: PointLoad | MomentLoad, supports: Mapping[str, str]) -> Site:
    if load.on is None:
        return node_site(layout, load.node or "", supports)
    point, along = layout.at(load.on, layout.structure.number(load.at)), layout.along(load.on)
    for node in load.on:
        if abs(point - layout.nodes[node]) > 1e-6:
            continue
        if isinstance(load, PointLoad) or not layout.structure.is_hinge(node):
            return node_site(layout, node, supports)
        # A moment beside a hinge must show which of the members it turns.
        inwards = along if node == load.on[0] else -along
        return Site(point + inwards * 6.5, (-inwards,), layout.outside(load.on), hinged=True)
    return Site(point, (along, -along), layout.outside(load.on))


def forces_of(
    layout: Layout, loads: Iterable[Load], supports: Mapping[str, str], digits: int | None = None
) -> list[Force]:
    forces = []
    for load in loads:
        if isinstance(load, PointLoad) and load.P != 0:
            push = _direction(layout, load) * (1 if layout.structure.number(load.P) > 0 else -1)
            label = layout.size(load.P, "kN", digits)
            forces.append(Force(_site(layout, load, supports), push, label, _angle(load)))
    return forces


def couples_of(layout: Layout, loads: Iterable[Load], supports: Mapping[str, str]) -> list[Couple]:
    return [
        Couple(
            _site(layout, load, supports),
            layout.structure.number(load.M) > 0,
            layout.size(load.M, "kN*m"),
        )
        for load in loads
        if isinstance(load, MomentLoad) and load.M != 0
    ]


def _direction(layout: Layout, load: PointLoad) -> complex:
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
