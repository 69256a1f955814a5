"""Members, supports, hinges and the letters of the nodes."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import chain

from exgen.documents.drawing import Style
from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Anchor, Canvas, PendingLabel
from exgen.documents.figures.geometry import DOWN, LEFT, RIGHT, UP, bounds, dot, unit
from exgen.documents.figures.layout import StructureLayout

HINGE_RADIUS = 2.6
MOVED_HINGE_RADIUS = 2.1  # on a deflected shape
BRACKET = 13.0  # carries a support that has members both above and below it
SUPPORT_DEPTH = 15.0


def draw_members(canvas: Canvas, layout: StructureLayout, style: Style = styles.MEMBER) -> None:
    """Consecutive members are drawn as one line, so that corners are closed."""
    runs: list[str] = []
    for member in layout.structure.members:
        if runs and runs[-1][-1] == member[0]:
            runs[-1] += member[1]
        else:
            runs.append(member)
    for run in runs:
        canvas.line([layout.nodes[node] for node in run], style)


def draw_joints(
    canvas: Canvas, layout: StructureLayout, hinges: Iterable[str], held: Iterable[str]
) -> None:
    """Hinges, and a dot at each node that nothing else shows."""
    hinges = tuple(hinges)
    shown = {*hinges, *held}
    for node, point in layout.nodes.items():
        member_axes = layout.member_axes(node)
        if node in hinges:
            canvas.circle(point, HINGE_RADIUS, styles.SUPPORT)
        elif node not in shown and len(member_axes) == 2 and abs(sum(member_axes)) < 0.1:
            canvas.circle(point, 1.8, styles.DOT)


def mark_nodes(canvas: Canvas, layout: StructureLayout) -> None:
    """The nodes on the axis of a diagram."""
    for node, point in layout.nodes.items():
        hinged = layout.structure.is_hinge(node)
        canvas.circle(point, 1.8 if hinged else 1.2, styles.SUPPORT if hinged else styles.DOT)


def ground_side(layout: StructureLayout, node: str, kind: str) -> complex:
    """The direction in which a support stands from its node."""
    member_axes = layout.member_axes(node)
    if kind == "fixed":
        if len(member_axes) > 1:
            return DOWN
        return min(
            (DOWN, UP, LEFT, RIGHT),
            key=lambda direction: dot(direction, member_axes[0]) - abs(direction.imag) / 3,
        )
    sides = (DOWN, UP, LEFT if layout.nodes[node].real <= layout.middle else RIGHT)
    return next(
        (
            direction
            for direction in sides
            if all(dot(direction, axis) < 0.75 for axis in member_axes)
        ),
        sides[-1],
    )


def draw_supports(
    canvas: Canvas,
    layout: StructureLayout,
    supports: Mapping[str, str],
    moved: Mapping[str, complex] | None = None,
) -> None:
    for node, kind in supports.items():
        point, side = (moved or layout.nodes)[node], ground_side(layout, node, kind)
        if kind != "fixed":
            _pin_or_roller(canvas, point, side, rolls=kind == "roller")
        elif len(layout.member_axes(node)) == 1:
            _hatched_ground(canvas, point, side, 11, 4.5)
        else:
            _clamp(canvas, point)


def _pin_or_roller(canvas: Canvas, point: complex, side: complex, *, rolls: bool) -> None:
    if rolls and not side.imag:  # a roller holds vertically, so it cannot lie on its side
        canvas.line((point, point + BRACKET * side), styles.MEMBER)
        point, side = point + BRACKET * side, DOWN
    height = 8.0 if rolls else 11.0
    half = side * height * 0.55j
    base = point + side * height
    canvas.line((point + side * 0.8, base + half, base - half), styles.SUPPORT, closed=True)
    if rolls:
        for shift in (2.5j, -2.5j):
            canvas.circle(base + side * (1.5 + shift), 1.4, styles.THIN)
    _hatched_ground(canvas, point + side * 11, side, 8, 3)


def _hatched_ground(
    canvas: Canvas, centre: complex, side: complex, half: float, depth: float
) -> None:
    """A face with hatching behind it."""
    along = side * -1j
    start, end = centre - along * half, centre + along * half
    canvas.line((start, end), styles.GROUND)
    strokes = round((2 * half - depth) / 2.8)
    offsets = (depth + (2 * half - depth) * stroke / strokes for stroke in range(strokes + 1))
    tops = (start + along * offset for offset in offsets)
    hatching = [(top, top + (side - along) * depth) for top in tops]
    canvas.hatch(hatching, styles.THIN, bounds((start, end + side * depth)))


def _clamp(canvas: Canvas, point: complex) -> None:
    """A hatched block that members pass through."""
    corners = [point + corner for corner in (-4 - 10j, 4 - 10j, 4 + 10j, -4 + 10j)]
    canvas.line(corners, styles.SUPPORT, closed=True)
    for y in range(-15, 10, 3):
        low, high = max(-4, y - 6), min(4, y + 14)
        canvas.line([point + complex(x, y + 4 - x) for x in (low, high)], styles.THIN)


def name_nodes(
    canvas: Canvas, layout: StructureLayout, away: Mapping[str, complex] | None = None
) -> None:
    """Letters go below a beam and outside a frame, unless `away` gives a better side."""
    for node, point in layout.nodes.items():
        direction = (away or {}).get(node) or _open_side(layout, node)
        anchors = _around(point, direction)
        if layout.structure.is_beam:
            first = point.real == min(other.real for other in layout.nodes.values())
            anchors = chain(_level(point, direction, LEFT if first else RIGHT), anchors)
        canvas.label(PendingLabel(rf"\mathrm{{{node}}}", anchors, point))


def _open_side(layout: StructureLayout, node: str) -> complex:
    outwards = LEFT if layout.nodes[node].real <= layout.middle else RIGHT
    member_axes = layout.member_axes(node)
    if layout.structure.is_beam:
        return DOWN
    if len(member_axes) == 1:
        return unit(outwards + member_axes[0] * 0.6) if member_axes[0].imag else DOWN
    return unit(-sum(member_axes)) if abs(sum(member_axes)) > 0.1 else member_axes[0] * 1j


_COMPASS = [unit(direction) for direction in (1j, 1 + 1j, -1 + 1j, 1, -1, 1 - 1j, -1 - 1j, -1j)]


def _around(point: complex, direction: complex) -> Iterator[Anchor]:
    compass = sorted(_COMPASS, key=lambda other: -round(dot(other, direction), 3))
    for radius in (1.5, 5, 9, 13):
        for side in compass:
            yield point + side * radius, side


def _level(point: complex, direction: complex, outwards: complex) -> Iterator[Anchor]:
    """Anchors that keep a beam's letters on one level, beside a support if need be."""
    yield point + direction * 0.7, direction
    yield point + direction * 1.8, direction
    for shift in (0.5, 3, 5.5, 7.5):
        for side in (outwards, -outwards):
            yield point + direction * 5.8 + side * shift, side
