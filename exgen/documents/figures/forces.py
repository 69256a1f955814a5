"""Point loads, moments and reactions: arrows that keep clear of members and of one another."""

from cmath import phase, rect
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from math import radians
from typing import NamedTuple

from exgen.documents.figures import styles
from exgen.documents.figures.arrows import arrow, turning_arrow
from exgen.documents.figures.canvas import Anchor, Canvas, PendingLabel
from exgen.documents.figures.distributed_loads import LoadStrip, clearance
from exgen.documents.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    arc,
    dot,
    facing,
    is_clear,
    point_key,
    unit,
)
from exgen.documents.figures.members import HINGE_RADIUS, SUPPORT_DEPTH
from exgen.documents.figures.point_loads import ForceArrow, LoadPoint, MomentArrow

LENGTH, INCLINED_LENGTH = 23.0, 36.0
RADIUS, ROUND_SUPPORT = 13.0, 20.0
BESIDE = 5.5  # from a member to a force that acts along it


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


def draw_forces(
    canvas: Canvas,
    forces: Sequence[ForceArrow],
    couples: Sequence[MomentArrow],
    strips: Sequence[LoadStrip],
) -> None:
    load_counts = Counter(point_key(force.load_point.point) for force in forces)
    load_counts.update(point_key(couple.load_point.point) for couple in couples)
    rays: dict[tuple[int, int], list[_Ray]] = defaultdict(list)
    for force in forces:
        point = force.load_point.point
        ray = _ray(force, rays[point_key(point)], strips)
        rays[point_key(point)].append(ray)
        _draw_force(canvas, force, ray)
        if force.angle:
            alone = load_counts[point_key(point)] == 1 and not clearance(
                strips, point, ray.direction
            )
            corner = (
                (ray.origin, ray.direction)
                if alone and ray.start < 4
                else (ray.far, -ray.direction)
            )
            _mark_angle(canvas, *corner, force.angle)


class _Ray(NamedTuple):
    """An arrow lies from `start` to `reach` along this line, and may point to either end."""

    origin: complex
    direction: complex
    start: float
    reach: float

    @property
    def far(self) -> complex:
        return self.origin + self.direction * self.reach


def _ray(force: ForceArrow, others: list[_Ray], strips: Sequence[LoadStrip]) -> _Ray:
    direction, origin = _approach(force, [other.direction for other in others])
    # A second force on the same line is drawn beyond the first.
    queue = [other.reach + 3 for other in others if not is_clear(direction, [other.direction])]
    start = max([_arrow_gap(force.load_point, direction), *queue])
    length = INCLINED_LENGTH if force.angle else LENGTH
    return _Ray(
        origin,
        direction,
        start,
        max(start + length, clearance(strips, force.load_point.point, direction) + 13),
    )


def _draw_force(canvas: Canvas, force: ForceArrow, ray: _Ray) -> None:
    near, offset = ray.origin + ray.direction * ray.start, ray.origin - force.load_point.point
    if offset:
        canvas.line((force.load_point.point, ray.origin + unit(offset) * 2), styles.GROUND)
    tail, tip = (ray.far, near) if dot(ray.direction, force.sense) < 0 else (near, ray.far)
    arrow(canvas, tail, tip, force.style)
    anchors, colour = _by_arrow(near, ray.far, offset), force.style.stroke or styles.BLACK
    canvas.label(
        PendingLabel(force.label, anchors, ray.far - ray.direction * 7, colour=colour), first=True
    )


def _approach(force: ForceArrow, used: list[complex]) -> tuple[complex, complex]:
    """Which side of its point the arrow lies on (pointing at it, if possible), and its origin."""
    load_point = force.load_point
    sides = (-force.sense, force.sense)
    blocked = [
        member_direction
        for member_direction in load_point.member_directions
        if member_direction.imag or not force.angle
    ]
    free = [direction for direction in sides if is_clear(direction, blocked)]
    if not free:
        return sides[not is_clear(sides[0], used)], load_point.point + BESIDE * _offset_side(force)

    def crowding(direction: complex) -> tuple[bool, bool]:
        grounded = load_point.ground is not None and dot(direction, load_point.ground) > 0.6
        return grounded, not is_clear(direction, used)

    return min(free, key=crowding), load_point.point


def _offset_side(force: ForceArrow) -> complex:
    """The side on which to draw a force along a member: away from loads and supports."""
    load_point = force.load_point
    return facing(force.sense * 1j, -(load_point.ground or load_point.outside))


def _arrow_gap(load_point: LoadPoint, direction: complex) -> float:
    if load_point.ground is not None and dot(direction, load_point.ground) > 0.6:
        return (
            SUPPORT_DEPTH if len(load_point.member_directions) > 1 or load_point.ground.imag else 6
        )
    return HINGE_RADIUS + 1 if load_point.hinged else 1.6


def _by_arrow(near: complex, far: complex, offset: complex) -> Iterator[Anchor]:
    direction = unit(far - near)
    side = facing(direction * 1j, offset or (RIGHT if abs(direction.imag) > 0.5 else UP))
    if offset:
        yield (near + far) / 2 + side, side
    yield far, direction
    if abs(direction.imag) > 0.5:
        yield far, facing(DOWN, direction)
    for back in (4, 9, 14):
        yield far - direction * back + side * 0.8, side
        yield far - direction * back - side * 0.8, -side
    for lean in (side, -side):
        yield far, unit(direction + lean)


def _mark_angle(canvas: Canvas, corner: complex, direction: complex, label: str) -> None:
    level = facing(RIGHT, direction)
    sweep = phase(direction / level)
    canvas.line((corner, corner + level * 20), styles.THIN)
    curve = arc(corner, 14, phase(level), sweep)
    canvas.line(curve, styles.THIN)
    middle, side = unit(level + direction), facing(DOWN, direction)
    anchors = [(corner + middle * radius, level) for radius in (13.5, 15, 17, 20, 23, 26)]
    anchors += [(corner + level * 20, level), (corner + level * 14, -side)]
    canvas.label(PendingLabel(label, anchors, corner + middle * 14, styles.SMALL_TEXT), first=True)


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
    elif load_point.ground is None and abs(sum(load_point.member_directions)) < 0.1:
        turns.append(_Arc(-middle, RADIUS, 162))
    return next((turn for turn in turns if not _crosses(load_point, turn, strips)), turns[0])


def _crosses(load_point: LoadPoint, turn: _Arc, strips: Sequence[LoadStrip]) -> bool:
    sweep = radians(turn.degrees)
    points = (
        arc(load_point.point, turn.radius, phase(turn.middle) - sweep / 2, sweep) if strips else ()
    )
    return any(strip.holds(point) for strip in strips for point in points)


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
    return (
        unit(-sum(load_point.member_directions))
        if abs(sum(load_point.member_directions)) > 0.1
        else load_point.outside
    )
