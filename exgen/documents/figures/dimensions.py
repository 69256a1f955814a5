"""Dimension lines: below for x, at the sides for y, and along a member for its own loads."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise

from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.geometry import DOWN, LEFT, RIGHT, UP, bounds, crosses, dot
from exgen.documents.figures.labels import Anchor, PendingLabel, box_beside, text_size
from exgen.documents.figures.layout import DimensionPoint, LoadPosition, StructureLayout, distinct
from exgen.mechanics.algebra.values import ZERO

OVERSHOOT = 2.5  # of an extension line, past the dimension line
MEMBER_OFFSET = 17.0
ROW_GAP = 5.0  # above and below the labels of a dimension line, together


def draw_member_dimensions(canvas: Canvas, layout: StructureLayout) -> None:
    """These lie inside the frame, so call this before any label is placed."""
    number = layout.structure.number
    for member in _with_own_dimensions(layout):
        inner = [distance for on, distance in layout.places if on == member]
        values = (ZERO, layout.structure.length(member), *inner)
        dimension_points = distinct(DimensionPoint(number(d), d, member, number(d)) for d in values)
        if len(dimension_points) == 2:
            continue
        side = -layout.outside(member)
        points = [
            layout.at(member, dimension_point.distance) for dimension_point in dimension_points
        ]
        for point in points:
            canvas.line(
                (point + side * 3, point + side * (MEMBER_OFFSET + OVERSHOOT)), styles.GUIDE
            )
        ticks = [point + side * MEMBER_OFFSET for point in points]
        _draw_dimension_line(canvas, ticks, _labels(layout, dimension_points), side)


def draw_dimensions(canvas: Canvas, layout: StructureLayout) -> None:
    """Lines outside everything, for the points that `draw_member_dimensions` leaves."""
    own = _with_own_dimensions(layout)
    xs, ys = (
        [point for point in points if point.member not in own or _is_node(layout, point)]
        for points in (layout.xs, layout.ys)
    )
    _draw_all_outside(canvas, layout, xs, ys)


def draw_lever_arms(
    canvas: Canvas,
    layout: StructureLayout,
    heights: Iterable[LoadPosition],
    shown: Callable[[str, float], bool] | None = None,
) -> None:
    """For a free body: every point by its x, and those of `heights` by their y as well.

    `shown` says whether a point, by its member and distance, is in the figure.
    """
    sloping = [place for place in layout.places if layout.is_inclined(place[0])]
    xs = layout.xs + [layout.coordinate(place, 0) for place in sloping]
    ys = layout.ys + [layout.coordinate(place, 1) for place in heights if place in sloping]
    if shown:
        xs, ys = ([p for p in points if shown(p.member, p.distance)] for points in (xs, ys))
    _draw_all_outside(canvas, layout, xs, ys)


def _draw_all_outside(
    canvas: Canvas, layout: StructureLayout, xs: list[DimensionPoint], ys: list[DimensionPoint]
) -> None:
    canvas.place_labels()
    left, _, right, bottom = canvas.extent()
    _draw_outside(canvas, layout, xs, DOWN, bottom)
    on_left = [s for s in ys if _point(layout, s).real <= layout.middle + 1e-6]
    on_right = [s for s in ys if _point(layout, s).real > layout.middle + 1e-6]
    at_nodes = [s for s in ys if _is_node(layout, s)]
    levels = len(distinct(at_nodes))
    left_loaded, right_loaded = (len(distinct(at_nodes + s)) > levels for s in (on_left, on_right))
    if left_loaded:
        _draw_outside(canvas, layout, on_left + at_nodes, LEFT, -left)
    if right_loaded or not left_loaded:
        _draw_outside(canvas, layout, on_right + at_nodes, RIGHT, right)


def _with_own_dimensions(layout: StructureLayout) -> list[str]:
    """Loaded members that slope, or that another member hides from the outer dimension lines."""
    if layout.structure.is_beam:
        return []
    loaded = dict.fromkeys(member for member, _ in layout.places)
    return [member for member in loaded if layout.is_inclined(member) or _is_hidden(layout, member)]


def _is_hidden(layout: StructureLayout, member: str) -> bool:
    middle = layout.at(member, layout.lengths[member] / 2)
    side = DOWN if layout.along(member).real else LEFT if middle.real <= layout.middle else RIGHT
    ray = bounds((middle + side, middle + side * 1e4))
    return any(crosses([layout.nodes[n] for n in other], ray) for other in layout.structure.members)


def _is_node(layout: StructureLayout, point: DimensionPoint) -> bool:
    return not 1e-9 < point.distance / layout.lengths[point.member] < 1 - 1e-9


def _point(layout: StructureLayout, dimension_point: DimensionPoint) -> complex:
    return layout.at(dimension_point.member, dimension_point.distance)


def _labels(layout: StructureLayout, dimension_points: Sequence[DimensionPoint]) -> list[str]:
    return [layout.dimension(start, end) for start, end in pairwise(dimension_points)]


def _draw_outside(
    canvas: Canvas,
    layout: StructureLayout,
    dimension_points: list[DimensionPoint],
    side: complex,
    edge: float,
) -> None:
    """A dimension line on `side`, beyond `edge`, which is as far as the drawing reaches there."""
    nearest_first = sorted(
        dimension_points, key=lambda dimension_point: -dot(_point(layout, dimension_point), side)
    )
    dimension_points = distinct(nearest_first)
    if len(dimension_points) < 2:
        return
    points = [_point(layout, dimension_point) for dimension_point in dimension_points]
    labels = _labels(layout, dimension_points)
    reach = max(dot(point, side) for point in points)
    level = max(edge + 4, reach + 16) if side == DOWN else max(edge + 7, reach + 24)
    ticks = [point + side * (level - dot(point, side)) for point in points]
    if side == DOWN:
        ticks = _lowered(canvas, ticks, labels)
    starts = [
        _extension_start(canvas, point, tick, side)
        for point, tick in zip(points, ticks, strict=True)
    ]
    for start, tick in zip(starts, ticks, strict=True):
        canvas.line((start, tick + side * OVERSHOOT), styles.GUIDE)
    _draw_dimension_line(canvas, ticks, labels, UP if side == DOWN else side)
    canvas.place_labels()


def _lowered(canvas: Canvas, ticks: list[complex], labels: list[str]) -> list[complex]:
    """The line, moved down until its labels are clear of the structure and have their own row."""
    height = max(text_size(label, styles.SMALL_TEXT).imag for label in labels)
    drop = 1j * max(0, canvas.lowest_label() + ROW_GAP + height - ticks[0].imag)
    for (start, end), label in zip(pairwise(ticks), labels, strict=True):
        size = text_size(label, styles.SMALL_TEXT)
        while not canvas.is_free(box_beside(((start + end) / 2 + drop, UP), size + 5j)):
            drop += 2j
    return [tick + drop for tick in ticks]


def _extension_start(canvas: Canvas, point: complex, tick: complex, side: complex) -> complex:
    """Where an extension line starts: as near its point as it gets without touching anything."""
    blocked, clear = point + side * 3, tick
    if canvas.is_free(bounds((blocked, tick), 0.3)):
        return blocked
    while abs(clear - blocked) > 2:
        middle = (blocked + clear) / 2
        if canvas.is_free(bounds((middle, tick), 0.3)):
            clear = middle
        else:
            blocked = middle
    return clear


def _draw_dimension_line(
    canvas: Canvas, ticks: list[complex], labels: list[str], side: complex
) -> None:
    canvas.line((ticks[0], ticks[-1]), styles.THIN)
    for tick in ticks:
        canvas.circle(tick, 1.0, styles.DOT)
    for (start, end), label in zip(pairwise(ticks), labels, strict=True):
        middle = (start + end) / 2
        canvas.label(PendingLabel(label, _beside(middle, side), middle, styles.SMALL_TEXT))


def _beside(middle: complex, side: complex) -> Iterator[Anchor]:
    yield middle - side * 0.6, side
    yield middle, -side
    for direction in (-side, side):
        yield middle + direction * (OVERSHOOT - 0.6), direction
