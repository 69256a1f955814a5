"""Supports and springs."""

from cmath import rect
from collections.abc import Mapping
from math import radians

from exgen.documents.figures import styles
from exgen.documents.figures.angles import angle_tex, mark_angle
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.geometry import DOWN, LEFT, RIGHT, UP, bounds, dot, facing
from exgen.documents.figures.labels import PendingLabel
from exgen.documents.figures.layout import StructureLayout
from exgen.mechanics.algebra.values import letters
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import DISTRIBUTED_LOAD

BRACKET = 13.0  # carries a roller that has members on both the sides it could stand on
SUPPORT_DEPTH = 15.0
SPRING_LENGTH = 22.0
SPRING_DEPTH = SPRING_LENGTH + 4


def restraints(structure: Structure) -> dict[str, str]:
    """The kind of support at each node that has one, where "spring" is a kind too."""
    return {**dict.fromkeys(structure.springs, "spring"), **structure.supports}


def ground_side(layout: StructureLayout, node: str, kind: str) -> complex:
    """The direction in which a support stands from its node."""
    member_axes = layout.member_axes(node)
    if kind == "fixed":
        return _wall_side(layout, node) or DOWN
    sides = _possible_sides(layout, node, kind)
    free = (side for side in sides if all(dot(side, axis) < 0.75 for axis in member_axes))
    return next(free, sides[-1])


def _wall_side(layout: StructureLayout, node: str) -> complex | None:
    """Where the wall of a fixed support can stand; nowhere if members pass through it."""
    structure, axes = layout.structure, layout.member_axes(node)
    held = layout.along(min(layout.ends_at[node], key=structure.is_pinned))
    sides = sorted((DOWN, UP, LEFT, RIGHT), key=lambda side: dot(side, held) - abs(side.imag) / 3)
    return next((side for side in sides if all(dot(side, axis) < -0.1 for axis in axes)), None)


def support_depth(kind: str | None, side: complex | None) -> float:
    """How far a support reaches from its node."""
    if kind == "spring":
        return SPRING_DEPTH
    is_wall = kind == "fixed" and side in (LEFT, RIGHT)
    return 6.0 if is_wall else SUPPORT_DEPTH


def _possible_sides(layout: StructureLayout, node: str, kind: str) -> tuple[complex, ...]:
    """From the best to the last resort."""
    structure, x = layout.structure, layout.nodes[node].real
    outwards = LEFT if x <= layout.middle else RIGHT
    if node in structure.slopes:
        normal = DOWN * rect(1, -radians(structure.number(structure.slopes[node])))
        return normal, -normal, normal
    if kind == "wall-roller":
        return outwards, -outwards, DOWN
    in_a_wall = sum(abs(layout.nodes[other].real - x) < 0.01 for other in structure.supports) > 1
    if kind == "pin" and in_a_wall:
        return outwards, -outwards, DOWN, UP, outwards
    return DOWN, UP, outwards


def draw_restraints(
    canvas: Canvas, layout: StructureLayout, moved: Mapping[str, complex] | None = None
) -> None:
    """The structure's own supports and springs. Those of a `moved` structure get no labels."""
    structure = layout.structure
    draw_supports(canvas, layout, structure.supports, moved)
    for node in structure.springs:
        _spring(canvas, layout, node, (moved or layout.nodes)[node])
    if moved is None:
        _label_springs(canvas, layout)
        _mark_slopes(canvas, layout)


def draw_supports(
    canvas: Canvas,
    layout: StructureLayout,
    supports: Mapping[str, str],
    moved: Mapping[str, complex] | None = None,
) -> None:
    for node, kind in supports.items():
        point, side = (moved or layout.nodes)[node], ground_side(layout, node, kind)
        if kind == "fixed" and _wall_side(layout, node):
            _hatched_ground(canvas, point, side, 11, 4.5)
        elif kind == "fixed":
            _clamp(canvas, point)
        elif kind == "pin":
            _triangle(canvas, point, side, rolls=False)
        else:
            _roller(canvas, layout, node, kind, point)


def _roller(canvas: Canvas, layout: StructureLayout, node: str, kind: str, point: complex) -> None:
    """It must face the way that it holds, so it may have to stand on a bracket."""
    side, usual = ground_side(layout, node, kind), _possible_sides(layout, node, kind)[0]
    if abs(dot(side, usual)) < 0.5:
        canvas.line((point, point + BRACKET * side), styles.MEMBER)
        point, side = point + BRACKET * side, usual
    _triangle(canvas, point, side, rolls=True)


def _triangle(canvas: Canvas, point: complex, side: complex, *, rolls: bool) -> None:
    height = 8.0 if rolls else 11.0
    half = side * height * 0.55j
    base = point + side * height
    canvas.line((point + side * 0.8, base + half, base - half), styles.SUPPORT, closed=True)
    if rolls:
        for shift in (2.5j, -2.5j):
            canvas.circle(base + side * (1.5 + shift), 1.4, styles.THIN)
    _hatched_ground(canvas, point + side * 11, side, 8, 3)


def _mark_slopes(canvas: Canvas, layout: StructureLayout) -> None:
    """The surface under an inclined roller is produced downhill, to show its angle."""
    for node, degrees in layout.structure.slopes.items():
        if label := angle_tex(degrees):
            side = ground_side(layout, node, "roller")
            downhill = facing(side * 1j, DOWN)
            corner = layout.nodes[node] + side * 11 + downhill * 8
            canvas.line((corner, corner + downhill * 20), styles.THIN)
            mark_angle(canvas, corner, downhill, label)


def _spring_axis(layout: StructureLayout, node: str) -> tuple[complex, complex]:
    """The offset of its top from the node (on a bracket beside a column), and its direction."""
    side = ground_side(layout, node, "spring")
    return (0j, side) if abs(side.imag) > 0.99 else (BRACKET * facing(RIGHT, side), DOWN)


def _spring(canvas: Canvas, layout: StructureLayout, node: str, point: complex) -> None:
    offset, side = _spring_axis(layout, node)
    if offset:
        canvas.line((point, point + offset), styles.MEMBER)
    top = point + offset
    foot = complex(top.real, (layout.nodes[node] + side * SPRING_LENGTH).imag)  # it stays put
    length = max(dot(foot - top, side), 7.0)
    coils = [
        top + side * length * (0.24 + 0.095 * turn) + (3.4 if turn % 2 else -3.4)
        for turn in range(1, 7)
    ]
    ends = [top + side * length * share for share in (0, 0.28, 0.86, 1)]
    canvas.line([*ends[:2], *coils, *ends[2:]], styles.GROUND)
    _hatched_ground(canvas, ends[-1], side, 8, 3)


def _label_springs(canvas: Canvas, layout: StructureLayout) -> None:
    for node, stiffness in layout.structure.springs.items():
        offset, side = _spring_axis(layout, node)
        middle = layout.nodes[node] + offset + side * SPRING_LENGTH * 0.68
        size = layout.amount(stiffness, DISTRIBUTED_LOAD)
        label = size if letters(stiffness) else f"k={size}"
        inwards = RIGHT if middle.real <= layout.middle else LEFT
        anchors = [(middle + way * gap, way) for gap in (4, 8) for way in (inwards, -inwards)]
        anchors.append((middle + side * 11, side))
        canvas.label(PendingLabel(label, anchors, middle, styles.SMALL_TEXT), first=True)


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
    corners = (start, end, start + side * depth, end + side * depth)
    canvas.hatch(hatching, styles.THIN, bounds(corners))


def _clamp(canvas: Canvas, point: complex) -> None:
    """A hatched block that members pass through."""
    corners = [point + corner for corner in (-4 - 10j, 4 - 10j, 4 + 10j, -4 + 10j)]
    canvas.line(corners, styles.SUPPORT, closed=True)
    for y in range(-15, 10, 3):
        low, high = max(-4, y - 6), min(4, y + 14)
        canvas.line([point + complex(x, y + 4 - x) for x in (low, high)], styles.THIN)
