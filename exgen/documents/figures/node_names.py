"""The letters of the nodes."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import chain

from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.geometry import DOWN, LEFT, RIGHT, dot, unit, widest_gap
from exgen.documents.figures.labels import Anchor, PendingLabel
from exgen.documents.figures.layout import StructureLayout
from exgen.mechanics.algebra.values import Value

TICK = 2.0
NamedPoints = tuple[tuple[str, str, Value], ...]  # letter, member, distance from its first node

_COMPASS = [unit(direction) for direction in (1j, 1 + 1j, -1 + 1j, 1, -1, 1 - 1j, -1 - 1j, -1j)]


def name_nodes(
    canvas: Canvas,
    layout: StructureLayout,
    away: Mapping[str, complex] | None = None,
    only: Iterable[str] | None = None,
    gap: float = 0,
    moved: Mapping[str, complex] | None = None,
) -> None:
    """Letters go below a beam and outside a frame, unless `away` gives a better side.

    `gap` is further room to leave around each node.
    """
    leftmost = min(point.real for point in layout.nodes.values())
    for node in layout.nodes if only is None else only:
        point = (moved or layout.nodes)[node]
        direction = (away or {}).get(node) or _open_side(layout, node)
        anchors = _around(point, direction, gap)
        if layout.structure.is_beam and not gap:
            outwards = LEFT if point.real == leftmost else RIGHT
            anchors = chain(_level(point, direction, outwards), anchors)
        canvas.label(PendingLabel(rf"\mathrm{{{node}}}", anchors, point))


def name_points(
    canvas: Canvas, layout: StructureLayout, points: NamedPoints, gap: float = 0
) -> None:
    """A tick across the member, and a letter like a node's."""
    for letter, member, distance in points:
        point = layout.at(member, layout.structure.number(distance))
        side = DOWN if layout.structure.is_beam else layout.outside(member)
        canvas.line((point - side * TICK, point + side * TICK), styles.GROUND)
        canvas.label(PendingLabel(rf"\mathrm{{{letter}}}", _around(point, side, gap), point))


def _open_side(layout: StructureLayout, node: str) -> complex:
    if layout.structure.is_beam:
        return DOWN
    outwards = LEFT if layout.nodes[node].real <= layout.middle else RIGHT
    member_axes = layout.member_axes(node)
    if len(member_axes) == 1:
        return unit(outwards + member_axes[0] * 0.6) if member_axes[0].imag else DOWN
    return widest_gap(member_axes, unit(outwards + 2 * DOWN))


def _around(point: complex, direction: complex, gap: float = 0) -> Iterator[Anchor]:
    compass = sorted(_COMPASS, key=lambda other: -round(dot(other, direction), 3))
    for radius in (1.5, 3, 5, 9, 13):
        for side in compass:
            yield point + side * (gap + radius), side


def _level(point: complex, direction: complex, outwards: complex) -> Iterator[Anchor]:
    """Anchors that keep a beam's letters on one level, beside a support if need be."""
    yield point + direction * 0.7, direction
    yield point + direction * 1.8, direction
    for shift in (0.5, 3, 5.5, 7.5):
        for side in (outwards, -outwards):
            yield point + direction * 5.8 + side * shift, side
