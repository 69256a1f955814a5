"""Point loads, moments and reactions: arrows that keep clear of members and of one another."""

from cmath import phase, rect
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from math import radians
from typing import NamedTuple

from exgen.documents.figures import styles
from exgen.documents.figures.arrows import arrow, turning_arrow
from exgen.documents.figures.canvas import Canvas, Note, Spot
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
    spot_key,
    unit,
)
from exgen.documents.figures.members import HINGE_RADIUS, SUPPORT_DEPTH
from exgen.documents.figures.point_loads import Couple, Force, Site

LENGTH, INCLINED_LENGTH = 23.0, 36.0
RADIUS, ROUND_SUPPORT = 13.0, 20.0
BESIDE = 5.5  # from a member to a force that acts along it


def gaps_for(
    forces: Iterable[Force], couples: Iterable[Couple], bands: Sequence[LoadStrip]
) -> list[tuple[complex, float]]:
    """The circles that the small arrows of bands must stay out of."""
    crossing = [c.site for c in couples if _crosses(c.site, _turn(c.site, bands), bands)]
    return [(f.site.point, 4.5) for f in forces] + [(s.point, RADIUS + 3.5) for s in crossing]


def draw_forces(
    canvas: Canvas, forces: Sequence[Force], couples: Sequence[Couple], bands: Sequence[LoadStrip]
) -> None:
    company = Counter(spot_key(force.site.point) for force in forces)
    company.update(spot_key(couple.site.point) for couple in couples)
    rays: dict[tuple[int, int], list[_Ray]] = defaultdict(list)
    for force in forces:
        point = force.site.point
        ray = _ray(force, rays[spot_key(point)], bands)
        rays[spot_key(point)].append(ray)
        _draw_force(canvas, force, ray)
        if force.angle:
            alone = company[spot_key(point)] == 1 and not clearance(bands, point, ray.way)
            corner = (ray.origin, ray.way) if alone and ray.start < 4 else (ray.far, -ray.way)
            _mark_angle(canvas, *corner, force.angle)


class _Ray(NamedTuple):
    """An arrow lies from `start` to `reach` along this line, pointing either way."""

    origin: complex
    way: complex
    start: float
    reach: float

    @property
    def far(self) -> complex:
        return self.origin + self.way * self.reach


def _ray(force: Force, others: list[_Ray], bands: Sequence[LoadStrip]) -> _Ray:
    way, origin = _approach(force, [other.way for other in others])
    # A second force on one line queues up behind the first.
    queue = [other.reach + 3 for other in others if not is_clear(way, [other.way])]
    start = max([_stand_off(force.site, way), *queue])
    length = INCLINED_LENGTH if force.angle else LENGTH
    return _Ray(
        origin, way, start, max(start + length, clearance(bands, force.site.point, way) + 13)
    )


def _draw_force(canvas: Canvas, force: Force, ray: _Ray) -> None:
    near, flank = ray.origin + ray.way * ray.start, ray.origin - force.site.point
    if flank:
        canvas.line((force.site.point, ray.origin + unit(flank) * 2), styles.GROUND)
    tail, tip = (ray.far, near) if dot(ray.way, force.push) < 0 else (near, ray.far)
    arrow(canvas, tail, tip, force.style)
    spots, colour = _by_arrow(near, ray.far, flank), force.style.stroke or styles.BLACK
    canvas.label(Note(force.label, spots, ray.far - ray.way * 7, colour=colour), first=True)


def _approach(force: Force, used: list[complex]) -> tuple[complex, complex]:
    """The side on which the arrow lies, pushing if it can and else pulling, and its origin."""
    site = force.site
    sides = (-force.push, force.push)
    blocked = [arm for arm in site.arms if arm.imag or not force.angle]
    free = [way for way in sides if is_clear(way, blocked)]
    if not free:
        return sides[not is_clear(sides[0], used)], site.point + BESIDE * _flank(force)

    def crowding(way: complex) -> tuple[bool, bool]:
        grounded = site.ground is not None and dot(way, site.ground) > 0.6
        return grounded, not is_clear(way, used)

    return min(free, key=crowding), site.point


def _flank(force: Force) -> complex:
    """The side of the member for a force along it: not where bands or a support stand."""
    site = force.site
    return facing(force.push * 1j, -(site.ground or site.outside))


def _stand_off(site: Site, way: complex) -> float:
    if site.ground is not None and dot(way, site.ground) > 0.6:
        return SUPPORT_DEPTH if len(site.arms) > 1 or site.ground.imag else 6
    return HINGE_RADIUS + 1 if site.hinged else 1.6


def _by_arrow(near: complex, far: complex, flank: complex) -> Iterator[Spot]:
    way = unit(far - near)
    side = facing(way * 1j, flank or (RIGHT if abs(way.imag) > 0.5 else UP))
    if flank:
        yield (near + far) / 2 + side, side
    yield far, way
    if abs(way.imag) > 0.5:
        yield far, facing(DOWN, way)
    for back in (4, 9, 14):
        yield far - way * back + side * 0.8, side
        yield far - way * back - side * 0.8, -side
    for lean in (side, -side):
        yield far, unit(way + lean)


def _mark_angle(canvas: Canvas, corner: complex, way: complex, label: str) -> None:
    level = facing(RIGHT, way)
    sweep = phase(way / level)
    canvas.line((corner, corner + level * 20), styles.THIN)
    curve = arc(corner, 14, phase(level), sweep)
    canvas.line(curve, styles.THIN)
    middle, side = unit(level + way), facing(DOWN, way)
    spots = [(corner + middle * radius, level) for radius in (13.5, 15, 17, 20, 23, 26)]
    spots += [(corner + level * 20, level), (corner + level * 14, -side)]
    canvas.label(Note(label, spots, corner + middle * 14, styles.SMALL_TEXT), first=True)


class _Turn(NamedTuple):
    """The arc of a turning arrow."""

    middle: complex
    radius: float
    degrees: float


def _turn(site: Site, bands: Sequence[LoadStrip]) -> _Turn:
    """The usual arc, unless a shorter one, or one on the other side, keeps out of the bands."""
    middle = _open_side(site)
    turns = [_Turn(middle, RADIUS, 162 if site.hinged or site.ground else 250)]
    turns.append(_Turn(middle, RADIUS, 162))
    if site.ground == DOWN:
        turns.append(_Turn(DOWN, ROUND_SUPPORT, 150))
    elif site.ground is None and abs(sum(site.arms)) < 0.1:
        turns.append(_Turn(-middle, RADIUS, 162))
    return next((turn for turn in turns if not _crosses(site, turn, bands)), turns[0])


def _crosses(site: Site, turn: _Turn, bands: Sequence[LoadStrip]) -> bool:
    sweep = radians(turn.degrees)
    points = arc(site.point, turn.radius, phase(turn.middle) - sweep / 2, sweep) if bands else ()
    return any(band.holds(point) for band in bands for point in points)


def draw_couples(canvas: Canvas, couples: Sequence[Couple], bands: Sequence[LoadStrip]) -> None:
    places = [spot_key(couple.site.point) for couple in couples]
    for i, couple in enumerate(couples):
        site, rank = couple.site, places[:i].count(places[i])
        middle, radius, degrees = _turn(site, bands)
        radius += 6 * rank
        sweep = radians(degrees if couple.clockwise else -degrees)
        turning_arrow(canvas, site.point, radius, middle, sweep, couple.style)
        if site.ground is None:
            canvas.circle(site.point, 1.8, styles.DOT)
        # Only a leader can say which of several arcs a label belongs to.
        inner = places[i] in places[i + 1 :]
        spots = () if inner else _by_arc(site.point, radius, middle)
        target = site.point + middle * rect(radius, 0.7 if rank % 2 else -0.7)
        canvas.label(Note(couple.label, spots, target, colour=couple.style.stroke or styles.BLACK))


def _by_arc(centre: complex, radius: float, middle: complex) -> Iterator[Spot]:
    ways = [middle * rect(1, radians(turn)) for turn in (0, -45, 45, -90, 90, -135, 135)]
    if middle in (LEFT, RIGHT):  # above the end of a beam, a label takes none of the width
        ways.sort(key=lambda way: round(way.imag, 1))
    return ((centre + way * (radius + extra), way) for extra in (0, 3, 6) for way in ways)


def _open_side(site: Site) -> complex:
    """Where the middle of a turning arrow goes."""
    if site.ground is not None:
        return -site.ground
    return unit(-sum(site.arms)) if abs(sum(site.arms)) > 0.1 else site.outside
