"""A sheet without edges that knows what is on it, so that labels go where there is room."""

from cmath import rect
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, pairwise
from math import inf, pi
from typing import NamedTuple

from exgen.documents.drawing import Circle, Drawing, Label, Line, Point, Shape, Style
from exgen.documents.figures import styles
from exgen.documents.figures.geometry import Box, bounds, crosses, grown, nearest
from exgen.documents.maths import measure

CLEARANCE = 1.2  # between a label and any line
WORD_SPACE = 2.5  # more, to the left and right of another label
GAP = 2.4  # between a label and the point that it stands beside
MARGIN = 1.5  # around the finished drawing
LONGEST_LEADER = 200

Spot = tuple[complex, complex]  # a label may stand beside this point, in this direction


class Note(NamedTuple):
    """A label to be: at the first of `spots` that is free, or else on a leader to `target`."""

    tex: str
    spots: Iterable[Spot]
    target: complex
    size: float = styles.TEXT
    colour: str = styles.BLACK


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


def text_size(tex: str, size: float = styles.TEXT) -> complex:
    width, ascent, descent = measure(tex, size)
    return complex(width, ascent + descent)


def box_beside(spot: Spot, size: complex) -> Box:
    """A box that meets the spot with a side, or with a corner if the direction is slanted."""
    point, way = spot
    width, height = size.real / 2, size.imag / 2
    x = point.real + way.real * GAP + width * max(-1.0, min(1.0, 3 * way.real))
    y = point.imag + way.imag * GAP + height * max(-1.0, min(1.0, 3 * way.imag))
    return x - width, y - height, x + width, y + height


class Canvas:
    """Draw first, then `place_labels`. Whatever is drawn later must ask what `is_free`."""

    def __init__(self) -> None:
        self._shapes: list[_Stroke | _Disc] = []
        self._obstacles: list[_Obstacle] = []
        self._waiting: list[Note] = []
        self._placed: list[tuple[Note, Box]] = []

    def line(self, points: Sequence[complex], style: Style, *, closed: bool = False) -> None:
        self._shapes.append(_Stroke(points, style, closed))
        outline = (*points, points[0]) if closed else points
        self._obstacles.append(_Obstacle(bounds(points, style.width / 2), outline, style.width / 2))

    def circle(self, centre: complex, radius: float, style: Style) -> None:
        self._shapes.append(_Disc(centre, radius, style))
        self.reserve(bounds([centre], radius + style.width / 2))

    def reserve(self, box: Box) -> None:
        self._obstacles.append(_Obstacle(box))

    def label(self, note: Note, *, first: bool = False) -> None:
        """Queue a label. `first` is for one that has few good places."""
        self._waiting.insert(0 if first else len(self._waiting), note)

    def is_free(self, box: Box) -> bool:
        left, top, right, bottom = box = grown(box, CLEARANCE)
        for (x0, y0, x1, y1), outline, half_width in self._obstacles:
            near = x0 < right and x1 > left and y0 < bottom and y1 > top
            if near and (not outline or crosses(outline, grown(box, half_width))):
                return False
        return True

    def spares_labels(self, points: Sequence[complex]) -> bool:
        return not any(crosses(points, grown(box, CLEARANCE - 0.4)) for _, box in self._placed)

    def place_labels(self) -> None:
        # Leaders come last, so that they take no good place from another label.
        crowded = [note for note in self._waiting if not self.place(note)]
        for note in crowded:
            self._place_on_leader(note)
        self._waiting.clear()

    def backdrop(self, start: complex, end: complex, style: Style) -> None:
        """A level or upright line behind everything, broken where it meets a placed label."""
        whole = bounds((start, end))
        boxes = (grown(box, CLEARANCE) for _, box in self._placed)
        stops = [start]
        for box in (box for box in boxes if crosses((start, end), box)):
            stops += [nearest(whole, complex(*box[:2])), nearest(whole, complex(*box[2:]))]
        stops = sorted([*stops, end], key=lambda stop: abs(stop - start))
        self._shapes[:0] = [
            _Stroke(piece, style, False) for piece in pairwise(stops) if self.spares_labels(piece)
        ]
        self.reserve(whole)

    def extent(self) -> Box:
        boxes = (obstacle.box for obstacle in self._obstacles)
        lefts, tops, rights, bottoms = zip(*boxes, strict=True)
        return min(lefts), min(tops), max(rights), max(bottoms)

    def lowest_label(self) -> float:
        return max((box[3] for _, box in self._placed), default=-inf)

    def drawing(self, description: str = "") -> Drawing:
        """Everything, cropped."""
        self.place_labels()
        left, top, right, bottom = grown(self.extent(), MARGIN)

        def moved(point: complex) -> Point:
            return point.real - left, point.imag - top

        shapes: list[Shape] = [
            Line(tuple(map(moved, shape.points)), shape.style, shape.closed)
            if isinstance(shape, _Stroke)
            else Circle(moved(shape.centre), shape.radius, shape.style)
            for shape in self._shapes
        ]
        for note, box in self._placed:
            at = complex((box[0] + box[2]) / 2, box[1] + measure(note.tex, note.size)[1])
            shapes.append(Label(moved(at), note.tex, note.size, colour=note.colour))
        return Drawing(right - left, bottom - top, tuple(shapes), description)

    def place(self, note: Note) -> bool:
        """Write a label now if one of its spots is free."""
        size = text_size(note.tex, note.size)
        for spot in note.spots:
            box = box_beside(spot, size)
            if self.is_free(box):
                self._write(note, box)
                return True
        return False

    def _place_on_leader(self, note: Note) -> None:
        size = text_size(note.tex, note.size)
        for spot in _spiral(note.target):
            box = box_beside(spot, size)
            if not self.is_free(box):
                continue
            leader = note.target, nearest(grown(box, CLEARANCE), note.target)
            if self.spares_labels(leader):
                self.line(leader, styles.GUIDE)
            elif abs(spot[0] - note.target) < LONGEST_LEADER:
                continue
            self._write(note, box)
            return

    def _write(self, note: Note, box: Box) -> None:
        self._placed.append((note, box))
        self.reserve((box[0] - WORD_SPACE, box[1], box[2] + WORD_SPACE, box[3]))


# Slanted, so that a leader is not taken for a member, an arrow or a dimension line.
_LEADERS = [rect(1, turn * pi / 180) for turn in (-65, -115, 65, 115, -35, -145, 35, 145, -80, 100)]


def _spiral(centre: complex) -> Iterator[Spot]:
    return ((centre + way * radius, way) for radius in count(8, 5) for way in _LEADERS)
