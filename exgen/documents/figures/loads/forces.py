"""Point loads and reactions: arrows that keep clear of members and of one another."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from exgen.documents.figures import styles
from exgen.documents.figures.angles import mark_angle, mark_right_angle
from exgen.documents.figures.arrows import arrow
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.geometry import DOWN, RIGHT, UP, dot, facing, is_clear, point_key, unit
from exgen.documents.figures.labels import Anchor, PendingLabel
from exgen.documents.figures.loads.point_loads import ForceArrow, LoadPoint, MomentArrow
from exgen.documents.figures.loads.strips import LoadStrip, clearance
from exgen.documents.figures.members import HINGE_RADIUS

LENGTH, INCLINED_LENGTH = 23.0, 36.0
BESIDE = 5.5  # from a member to a force that acts along it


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
        if force.is_normal:
            mark_right_angle(canvas, point, ray.direction)
        if force.angle:
            alone = load_counts[point_key(point)] == 1
            if alone and ray.start < 4 and not clearance(strips, point, ray.direction):
                mark_angle(canvas, ray.origin, ray.direction, force.angle)
            else:
                mark_angle(canvas, ray.far, -ray.direction, force.angle)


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
    reach = max(start + length, clearance(strips, force.load_point.point, direction) + 13)
    return _Ray(origin, direction, start, reach)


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
    blocked = [axis for axis in load_point.member_axes if axis.imag or not force.angle]
    free = [direction for direction in sides if is_clear(direction, blocked)]
    if not free:
        return sides[not is_clear(sides[0], used)], load_point.point + BESIDE * _offset_side(force)

    def crowding(direction: complex) -> tuple[bool, bool, bool]:
        is_inside = dot(direction, load_point.open_side) < -0.5
        return is_inside, load_point.is_grounded(direction), not is_clear(direction, used)

    return min(free, key=crowding), load_point.point


def _offset_side(force: ForceArrow) -> complex:
    """The side on which to draw a force along a member: away from loads and supports."""
    load_point = force.load_point
    if load_point.open_side and load_point.ground is None:  # outside a truss
        return facing(force.sense * 1j, load_point.open_side)
    return facing(force.sense * 1j, -(load_point.ground or load_point.outside))


def _arrow_gap(load_point: LoadPoint, direction: complex) -> float:
    if load_point.is_grounded(direction):
        return load_point.support_depth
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
