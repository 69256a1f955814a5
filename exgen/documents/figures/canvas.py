"""An unbounded drawing surface that tracks what is on it, to place labels without overlaps."""

from cmath import rect
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, pairwise
from math import inf, pi
from typing import NamedTuple

from exgen.documents.drawing import Circle, Drawing, Line, Shape, Style
from exgen.documents.figures import styles
from exgen.documents.figures.geometry import Box, bounds, crosses, grown, nearest
from exgen.documents.figures.labels import Anchor, PendingLabel, box_beside

CLEARANCE = 1.2  # between a label and any line
WORD_SPACE = 2.5  # more, to the left and right of another label
MARGIN = 1.5  # around the finished drawing
SHORT_LEADER = 45  # a longer one may lead to any free place
LONGEST_LEADER = 200


class _Stroke(NamedTuple):
    points: Sequence[complex]
    style: Style
    closed: bool


class _Disc(NamedTuple):
    centre: complex
    radius: float
    style: Style


class _Obstacle(NamedTuple):
    box: Box
    outline: Sequence[complex] = ()  # empty: the whole box is taken
    half_width: float = 0.0


class Canvas:
    """Draw first, then call `place_labels`. Anything drawn after that must check `is_free`."""

    def __init__(self) -> None:
        self._shapes: list[_Stroke | _Disc] = []
        self._obstacles: list[_Obstacle] = []
        self._waiting: list[PendingLabel] = []
        self._placed: list[tuple[PendingLabel, Box]] = []

    def line(self, points: Sequence[complex], style: Style, *, closed: bool = False) -> None:
        self._shapes.append(_Stroke(points, style, closed))
        outline = (*points, points[0]) if closed else points
        self._obstacles.append(_Obstacle(bounds(points, style.width / 2), outline, style.width / 2))

    def hatch(self, strokes: Iterable[Sequence[complex]], style: Style, box: Box) -> None:
        """Strokes that fill `box`, and so are one obstacle to labels."""
        self._shapes += [_Stroke(points, style, False) for points in strokes]
        self.reserve(grown(box, style.width / 2))

    def circle(self, centre: complex, radius: float, style: Style) -> None:
        self._shapes.append(_Disc(centre, radius, style))
        self.reserve(bounds([centre], radius + style.width / 2))

    def reserve(self, box: Box) -> None:
        self._obstacles.append(_Obstacle(box))

    def label(self, label: PendingLabel, *, first: bool = False) -> None:
        """Queue a label. With `first`, it is placed before the others."""
        self._waiting.insert(0 if first else len(self._waiting), label)

    def is_free(self, box: Box) -> bool:
        left, top, right, bottom = box = grown(box, CLEARANCE)
        for (x0, y0, x1, y1), outline, half_width in self._obstacles:
            if x0 >= right or x1 <= left or y0 >= bottom or y1 <= top:
                continue
            if not outline or crosses(outline, grown(box, half_width)):
                return False
        return True

    def misses_labels(self, points: Sequence[complex]) -> bool:
        return not any(crosses(points, grown(box, CLEARANCE - 0.4)) for _, box in self._placed)

    def place_labels(self) -> None:
        # Leaders come last, so that they take no good place from another label.
        crowded = [label for label in self._waiting if not self.place(label)]
        for label in crowded:
            self._place_on_leader(label)
        self._waiting.clear()

    def grid_line(self, start: complex, end: complex, style: Style) -> None:
        """A horizontal or vertical line behind everything, with a gap at each placed label."""
        whole = bounds((start, end))
        boxes = (grown(box, CLEARANCE) for _, box in self._placed)
        stops = [start]
        for box in (box for box in boxes if crosses((start, end), box)):
            stops += [nearest(whole, complex(*box[:2])), nearest(whole, complex(*box[2:]))]
        stops = sorted([*stops, end], key=lambda stop: abs(stop - start))
        pieces = filter(self.misses_labels, pairwise(stops)) if len(stops) > 2 else [stops]
        self._shapes[:0] = [_Stroke(piece, style, False) for piece in pieces]
        self.reserve(whole)

    def extent(self) -> Box:
        lefts, tops, rights, bottoms = zip(*[each.box for each in self._obstacles], strict=True)
        return min(lefts), min(tops), max(rights), max(bottoms)

    def origin(self) -> complex:
        """The point that is (0, 0) in the finished drawing."""
        return complex(*grown(self.extent(), MARGIN)[:2])

    def lowest_label(self) -> float:
        return max((box[3] for _, box in self._placed), default=-inf)

    def drawing(self, description: str = "") -> Drawing:
        """The finished drawing, cropped to its contents."""
        self.place_labels()
        left, top, right, bottom = grown(self.extent(), MARGIN)

        shapes: list[Shape] = [
            Line(
                tuple([(p.real - left, p.imag - top) for p in shape.points]),
                shape.style,
                shape.closed,
            )
            if isinstance(shape, _Stroke)
            else Circle(
                (shape.centre.real - left, shape.centre.imag - top), shape.radius, shape.style
            )
            for shape in self._shapes
        ]
        for label, (x0, y0, x1, y1) in self._placed:
            shapes += label.shapes((x0 - left, y0 - top, x1 - left, y1 - top))
        return Drawing(right - left, bottom - top, tuple(shapes), description)

    def place(self, label: PendingLabel) -> bool:
        """Write a label now if one of its anchors is free."""
        size = label.box_size
        for anchor in label.anchors:
            box = box_beside(anchor, size)
            if self.is_free(box) and (label.allows is None or label.allows(box)):
                self._write(label, box)
                return True
        return False

    def _place_on_leader(self, label: PendingLabel) -> None:
        """If every leader would cross a label, it goes without one in the nearest free place."""
        size, nearest_free = label.box_size, None
        for anchor in _spiral(label.target):
            box, reach = box_beside(anchor, size), abs(anchor[0] - label.target)
            if nearest_free and reach > LONGEST_LEADER:
                self._write(label, nearest_free)
                return
            is_refused = reach < SHORT_LEADER and label.allows and not label.allows(box)
            if is_refused or not self.is_free(box):
                continue
            leader = label.target, nearest(grown(box, CLEARANCE), label.target)
            if self.misses_labels(leader):
                self.line(leader, styles.LEADER)
                self._write(label, box)
                return
            nearest_free = nearest_free or box

    def _write(self, label: PendingLabel, box: Box) -> None:
        self._placed.append((label, box))
        self.reserve((box[0] - WORD_SPACE, box[1], box[2] + WORD_SPACE, box[3]))


# Slanted, so that a leader is not taken for a member, an arrow or a dimension line.
_LEADERS = [rect(1, turn * pi / 180) for turn in (-65, -115, 65, 115, -35, -145, 35, 145, -80, 100)]


def _spiral(centre: complex) -> Iterator[Anchor]:
    return (
        (centre + direction * radius, direction) for radius in count(8, 5) for direction in _LEADERS
    )
