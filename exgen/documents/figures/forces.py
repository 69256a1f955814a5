"""Point loads, moments and reactions: arrows that keep clear of members and of one another."""

from cmath import phase, rect
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import radians

from exgen.documents.drawing import Style
from exgen.documents.figures import pens
from exgen.documents.figures.arrows import arrow, turning_arrow
from exgen.documents.figures.bands import Band, clearance
from exgen.documents.figures.canvas import Canvas, Note, Spot
from exgen.documents.figures.geometry import (
    DIRECTIONS,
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
from exgen.documents.figures.layout import Layout
from exgen.documents.figures.members import HINGE_RADIUS, SUPPORT_DEPTH, ground_side
from exgen.documents.notation import tex
from exgen.mechanics.loads import Load, MomentLoad, PointLoad
from exgen.mechanics.values import letters

LENGTH, INCLINED_LENGTH = 23.0, 36.0
RADIUS = 12.0
BESIDE = 5.5  # from a member to a force that acts along it


@dataclass(frozen=True)
class Site:
    """A point of the structure, with what already surrounds it."""

    point: complex
    arms: Sequence[complex]
    outside: complex
    ground: complex | None = None
    hinged: bool = False


@dataclass(frozen=True)
class Force:
    site: Site
    push: complex
    label: str
    angle: str = ""  # to the horizontal, if inclined
    style: Style = pens.FORCE


@dataclass(frozen=True)
class Couple:
    site: Site
    clockwise: bool
    label: str
    style: Style = pens.FORCE


def node_site(layout: Layout, node: str, supports: Mapping[str, str]) -> Site:
    structure = layout.structure
    return Site(
        layout.nodes[node],
        layout.arms(node),
        layout.outside(structure.member(structure.ends_at(node)[0])),
        ground_side(layout, node, supports[node]) if node in supports else None,
        structure.is_hinge(node),
    )


def _site(layout: Layout, load: PointLoad | MomentLoad, supports: Mapping[str, str]) -> Site:
    if load.on is None:
        return node_site(layout, load.node or "", supports)
    point, along = layout.at(load.on, layout.structure.number(load.at)), layout.along(load.on)
    for node in load.on:
        if abs(point - layout.nodes[node]) > 1e-6:
            continue
        if isinstance(load, PointLoad) or not layout.structure.is_hinge(node):
            return node_site(layout, node, supports)
        # A moment beside a hinge must show which of the members it turns.
        inwards = along if node == load.on[0] else -along
        return Site(point + inwards * 6.5, (-inwards,), layout.outside(load.on), hinged=True)
    return Site(point, (along, -along), layout.outside(load.on))


def forces_of(
    layout: Layout, loads: Iterable[Load], supports: Mapping[str, str], digits: int | None = None
) -> list[Force]:
    forces = []
    for load in loads:
        if isinstance(load, PointLoad) and load.P != 0:
            push = _direction(layout, load) * (1 if layout.structure.number(load.P) > 0 else -1)
            label = layout.size(load.P, "kN", digits)
            forces.append(Force(_site(layout, load, supports), push, label, _angle(load)))
    return forces


def couples_of(layout: Layout, loads: Iterable[Load], supports: Mapping[str, str]) -> list[Couple]:
    return [
        Couple(
            _site(layout, load, supports),
            layout.structure.number(load.M) > 0,
            layout.size(load.M, "kN*m"),
        )
        for load in loads
        if isinstance(load, MomentLoad) and load.M != 0
    ]


def _direction(layout: Layout, load: PointLoad) -> complex:
    if load.angle is None:
        return DIRECTIONS[load.direction]
    # An angle in letters has no size of its own, so it gets one that is easy to label.
    degrees = 50 if letters(load.angle) else layout.structure.number(load.angle)
    down_right = rect(1, radians(degrees))
    turned = {"right": down_right, "up": down_right.conjugate()}
    return turned.get(load.direction, -down_right.conjugate())


def _angle(load: PointLoad) -> str:
    if load.angle is None:
        return ""
    if letters(load.angle):
        return tex(load.angle, None)
    acute = min(load.angle % 180, -load.angle % 180)
    return "" if acute in (0, 90) else tex(acute, None) + r"^{\circ}"


def gaps_for(forces: Iterable[Force], couples: Iterable[Couple]) -> list[tuple[complex, float]]:
    """The circles that the small arrows of bands must stay out of."""
    return [(force.site.point, 4.5) for force in forces] + [
        (couple.site.point, RADIUS + 3.5) for couple in couples
    ]


def draw_forces(canvas: Canvas, forces: Iterable[Force], bands: Sequence[Band]) -> None:
    rays: dict[tuple[int, int], list[tuple[complex, float]]] = defaultdict(list)
    for force in forces:
        site = force.site
        taken = rays[spot_key(site.point)]
        way, origin = _approach(force, [way for way, _ in taken])
        # A second force on one line queues up behind the first.
        queue = [reach + 3 for other, reach in taken if not is_clear(way, [other])]
        start = max([_stand_off(site, way), *queue])
        cleared = clearance(bands, site.point, way)
        reach = max(start + (INCLINED_LENGTH if force.angle else LENGTH), cleared + 13)
        taken.append((way, reach))
        near, far = origin + way * start, origin + way * reach
        ends = (far, near) if dot(way, force.push) < 0 else (near, far)
        if origin != site.point:
            canvas.line((site.point, origin + unit(origin - site.point) * 2), pens.GROUND)
        arrow(canvas, *ends, force.style)
        colour = force.style.stroke or pens.BLACK
        spots = _by_arrow(near, far, origin - site.point)
        canvas.label(Note(force.label, spots, far - way * 7, colour=colour), first=True)
        if force.angle:
            on_member = start < 4 and not cleared and len(taken) == 1
            _mark_angle(canvas, *((origin, way) if on_member else (far, -way)), force.angle)


def _approach(force: Force, used: list[complex]) -> tuple[complex, complex]:
    """The side on which the arrow lies, pushing if it can and else pulling, and its origin."""
    site = force.site
    sides = (-force.push, force.push)
    if force.angle:  # a shallow arrow still shows its angle
        blocked = [arm for arm in site.arms if arm.imag]
    else:
        blocked = list(site.arms)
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
    canvas.line((corner, corner + level * 20), pens.THIN)
    curve = arc(corner, 14, phase(level), sweep)
    canvas.line(curve, pens.THIN)
    middle, side = unit(level + way), facing(DOWN, way)
    spots = [(corner + middle * radius, level) for radius in (13.5, 15, 17, 20, 23, 26)]
    spots += [(corner + level * 20, level), (corner + level * 14, -side)]
    canvas.label(Note(label, spots, corner + middle * 14, pens.SMALL_TEXT), first=True)


def draw_couples(canvas: Canvas, couples: Iterable[Couple]) -> None:
    drawn: dict[tuple[int, int], int] = defaultdict(int)
    for couple in couples:
        site = couple.site
        radius = RADIUS + 6 * drawn[spot_key(site.point)]
        drawn[spot_key(site.point)] += 1
        middle = _open_side(site)
        degrees = 170 if site.hinged else 215 if site.ground else 250
        sweep = radians(degrees if couple.clockwise else -degrees)
        turning_arrow(canvas, site.point, radius, middle, sweep, couple.style)
        if site.ground is None:
            canvas.circle(site.point, 1.8, pens.DOT)
        ways = [middle * rect(1, radians(turn)) for turn in (0, -45, 45, -90, 90, -135, 135)]
        ways.sort(key=lambda way: round(way.imag, 1) if middle in (LEFT, RIGHT) else 0)
        spots = [(site.point + way * (radius + extra), way) for extra in (0, 3, 6) for way in ways]
        colour = couple.style.stroke or pens.BLACK
        canvas.label(Note(couple.label, spots, site.point + middle * radius, colour=colour))


def _open_side(site: Site) -> complex:
    """Where the middle of a turning arrow goes."""
    if site.ground is not None:
        return -site.ground
    return unit(-sum(site.arms)) if abs(sum(site.arms)) > 0.1 else site.outside
