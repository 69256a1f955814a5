"""Applied and reaction moments: curved arrows that keep clear of distributed loads."""

from cmath import phase, rect
from collections.abc import Iterable, Iterator, Sequence
from math import radians
from typing import NamedTuple

from exgen.documents.figures import styles
from exgen.documents.figures.arrows import turning_arrow
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.geometry import DOWN, LEFT, RIGHT, arc, point_key, unit
from exgen.documents.figures.labels import Anchor, PendingLabel
from exgen.documents.figures.loads.point_loads import ForceArrow, LoadPoint, MomentArrow
from exgen.documents.figures.loads.strips import LoadStrip

RADIUS, ROUND_SUPPORT = 13.0, 20.0


def gaps_for(
    forces: Iterable[ForceArrow], couples: Iterable[MomentArrow], strips: Sequence[LoadStrip]
) -> list[tuple[complex, float]]:
    """The circles that the small arrows of strips must stay out of."""
    crossing = [
        c.load_point
        for c in couples
        if _crosses(c.load_point, _moment_arc(c.load_point, strips), strips)
    ]
    return [(f.load_point.point, 4.5) for f in forces] + [(s.point, RADIUS + 3.5) for s in crossing]


def draw_couples(
    canvas: Canvas, couples: Sequence[MomentArrow], strips: Sequence[LoadStrip]
) -> None:
    places = [point_key(couple.load_point.point) for couple in couples]
    for i, couple in enumerate(couples):
        load_point, rank = couple.load_point, places[:i].count(places[i])
        middle, radius, degrees = _moment_arc(load_point, strips)
        radius += 6 * rank
        sweep = radians(degrees if couple.clockwise else -degrees)
        turning_arrow(canvas, load_point.point, radius, middle, sweep, couple.style)
        if load_point.ground is None:
            canvas.circle(load_point.point, 1.8, styles.DOT)
        # Only a leader can say which of several arcs a label belongs to.
        inner = places[i] in places[i + 1 :]
        anchors = () if inner else _by_arc(load_point.point, radius, middle)
        target = load_point.point + middle * rect(radius, 0.7 if rank % 2 else -0.7)
        canvas.label(
            PendingLabel(couple.label, anchors, target, colour=couple.style.stroke or styles.BLACK)
        )


class _Arc(NamedTuple):
    """The arc of a moment's arrow."""

    middle: complex
    radius: float
    degrees: float


def _moment_arc(load_point: LoadPoint, strips: Sequence[LoadStrip]) -> _Arc:
    """The usual arc, unless a shorter one, or one on the other side, keeps out of the strips."""
    middle = _open_side(load_point)
    turns = [_Arc(middle, RADIUS, 162 if load_point.hinged or load_point.ground else 250)]
    turns.append(_Arc(middle, RADIUS, 162))
    if load_point.ground == DOWN:
        turns.append(_Arc(DOWN, ROUND_SUPPORT, 150))
    elif load_point.ground is None and abs(sum(load_point.member_axes)) < 0.1:
        turns.append(_Arc(-middle, RADIUS, 162))
    return next((turn for turn in turns if not _crosses(load_point, turn, strips)), turns[0])


def _crosses(load_point: LoadPoint, turn: _Arc, strips: Sequence[LoadStrip]) -> bool:
    sweep = radians(turn.degrees)
    points = (
        arc(load_point.point, turn.radius, phase(turn.middle) - sweep / 2, sweep) if strips else ()
    )
    return any(strip.holds(point) for strip in strips for point in points)


def _by_arc(centre: complex, radius: float, middle: complex) -> Iterator[Anchor]:
    directions = [middle * rect(1, radians(turn)) for turn in (0, -45, 45, -90, 90, -135, 135)]
    if middle in (LEFT, RIGHT):  # above the end of a beam, a label takes none of the width
        directions.sort(key=lambda direction: round(direction.imag, 1))
    return (
        (centre + direction * (radius + extra), direction)
        for extra in (0, 3, 6)
        for direction in directions
    )


def _open_side(load_point: LoadPoint) -> complex:
    """The direction from the point to the middle of a moment's arc."""
    if load_point.ground is not None:
        return -load_point.ground
    inward = sum(load_point.member_axes)
    return unit(-inward) if abs(inward) > 0.1 else load_point.outside
