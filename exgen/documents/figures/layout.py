"""Where the structure goes on the page. Short lengths are stretched to hold their dimension."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from exgen.documents.figures import styles
from exgen.documents.figures.amounts import Measure, amount_tex
from exgen.documents.figures.axis_scales import SHORTEST, AxisScale, axis_scale, stretched
from exgen.documents.figures.geometry import LEFT, RIGHT, UP, dot, facing, unit
from exgen.documents.figures.labels import text_size
from exgen.documents.figures.proportions import BAY, STOREY, wanted_size
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, Load, PointLoad
from exgen.problems.display_units import LENGTH, DisplayUnits

FRAME_HEIGHT = 105.0
LEVEL_HEIGHT = 48.0  # between the levels of two nodes
LONGEST_STRETCH = 48.0

LoadPosition = tuple[str, Value]  # a member, and a distance from its first node


class DimensionPoint(NamedTuple):
    """A point that a dimension line locates."""

    number: float
    value: Value
    member: str
    distance: float


def load_positions(loads: Iterable[Load]) -> list[LoadPosition]:
    """Where loads act, start and end within members."""
    return [
        (load.on, distance)
        for load in loads
        for distance in (
            (load.start, load.end) if isinstance(load, DistributedLoad) else (load.at,)
        )
        if load.on and distance is not None
    ]


def distinct(dimension_points: Iterable[DimensionPoint]) -> list[DimensionPoint]:
    """In order, one to a coordinate."""
    ordered = sorted(dimension_points, key=lambda dimension_point: dimension_point.number)
    tiny = 1e-9 * (ordered[-1].number - ordered[0].number) if ordered else 0
    return ordered[:1] + [b for a, b in pairwise(ordered) if b.number - a.number > tiny]


class StructureLayout:
    """Page coordinates for a structure `room` points wide, with `places` kept apart."""

    def __init__(
        self,
        structure: Structure,
        room: float,
        places: Iterable[LoadPosition] = (),
        *,
        units: DisplayUnits | None,
        height: float = FRAME_HEIGHT,
    ) -> None:
        self.structure, self.units, self.places = structure, units, list(places)
        number = structure.number
        self._world = {n: complex(number(x), number(y)) for n, (x, y) in structure.nodes.items()}
        self.lengths = {m: abs(self._run(m)) for m in structure.members}
        ends = [end for member in structure.members for end in (member, member[::-1])]
        self._along = {end: unit(self._run(end)).conjugate() for end in ends}
        self.ends_at = {node: [end for end in ends if end[0] == node] for node in structure.nodes}
        self.xs, self.ys = self._dimension_points(0), self._dimension_points(1)
        self._is_linear = structure.is_beam and not self.places
        self._x, self._y = self._scales(room, height)
        self.nodes = {node: self._page(point) for node, point in self._world.items()}
        xs = [point.real for point in self.nodes.values()]
        self.middle, self.width = (min(xs) + max(xs)) / 2, max(xs) - min(xs)

    def at(self, member: str, distance: float) -> complex:
        share = distance / self.lengths[member]
        if self._is_linear:  # a short cut, as every point of every curve comes through here
            start = self.nodes[member[0]]
            return start + (self.nodes[member[1]] - start) * share
        return self._page(self._world[member[0]] + self._run(member) * share)

    def along(self, member: str) -> complex:
        """The unit vector from the first letter's node to the second's."""
        return self._along[member]

    def outside(self, member: str) -> complex:
        """The normal on which loads stand: upwards, or away from the middle for a column."""
        normal = self.along(member) * 1j
        if abs(normal.imag) > 0.45:
            return facing(normal, UP)
        x = (self.nodes[member[0]] + self.nodes[member[1]]).real / 2
        return facing(normal, RIGHT if x > self.middle + 1 else LEFT)

    def member_axes(self, node: str) -> list[complex]:
        """The directions in which members leave a node."""
        return [self.along(end) for end in self.ends_at[node]]

    def is_inclined(self, member: str) -> bool:
        along = self.along(member)
        return min(abs(along.real), abs(along.imag)) > 1e-9

    def sense(self, load: PointLoad | DistributedLoad) -> complex:
        """The direction on the page of a load that has no angle."""
        right, up = map(self.structure.number, self.structure.load_direction(load))
        return complex(right, -up)

    def stations(self, member: str) -> list[float]:
        """The distances along a member between which the page's scale is constant."""
        start, run, length = self._world[member[0]], self._run(member), self.lengths[member]
        shares = [(x - start.real) / run.real for x in self._x.numbers if abs(run.real) > 1e-9]
        shares += [(y - start.imag) / run.imag for y in self._y.numbers if abs(run.imag) > 1e-9]
        inner = {round(share, 12) for share in shares if 1e-9 < share < 1 - 1e-9}
        return [0.0, *(share * length for share in sorted(inner)), length]

    def amount(self, value: Value, measure: Measure, digits: int | None = None) -> str:
        """A label: a number with its unit, or a formula without."""
        return amount_tex(value, measure, self.units, digits)

    def size(self, value: Value, measure: Measure, digits: int | None = None) -> str:
        """The label of an arrow: the magnitude, since the arrow shows the sign."""
        return self.amount(-value if self.structure.number(value) < 0 else value, measure, digits)

    def coordinate(self, place: LoadPosition, axis: int) -> DimensionPoint:
        """The exact x (axis 0) or y (axis 1) of a point on a member."""
        structure, (member, distance) = self.structure, place
        slope = structure.offset(member)[axis] / structure.length(member)
        value = simplify(structure.nodes[member[0]][axis] + slope * distance)
        return DimensionPoint(structure.number(value), value, member, structure.number(distance))

    def dimension(self, start: DimensionPoint, end: DimensionPoint) -> str:
        return self.amount(simplify(end.value - start.value), LENGTH)

    def _run(self, member: str) -> complex:
        return self._world[member[1]] - self._world[member[0]]

    def _page(self, point: complex) -> complex:
        return complex(self._x(point.real), -self._y(point.imag))

    def _dimension_points(self, axis: int) -> list[DimensionPoint]:
        """Every node, and the places on members that run along the axis (0 for x, 1 for y)."""
        structure = self.structure
        found = [
            (structure.nodes[node][axis], member, distance)
            for member, length in self.lengths.items()
            for node, distance in zip(member, (0.0, length), strict=True)
        ]
        for member, distance in self.places:
            sense = dot(self.along(member), UP if axis else RIGHT)
            if abs(sense) > 0.5 and not self.is_inclined(member):
                value = structure.nodes[member[0]][axis] + round(sense) * distance
                found.append((value, member, structure.number(distance)))
        return [DimensionPoint(structure.number(value), value, on, at) for value, on, at in found]

    def _scales(self, room: float, least_height: float) -> tuple[AxisScale, AxisScale]:
        xs, ys = distinct(self.xs), distinct(self.ys)
        across, high = xs[-1].number - xs[0].number, ys[-1].number - ys[0].number
        levels = len({point.imag for point in self._world.values()}) - 1
        wanted = 0j if self.structure.is_beam else wanted_size(self.structure)
        height = max(least_height, LEVEL_HEIGHT * min(levels, 8), wanted.imag)
        x_scale = y_scale = 1 / max(across / room, high / height)
        wide, tall = [0.0] * (len(xs) - 1), [0.0] * (len(ys) - 1)
        # Stretching one axis would bend inclined members and falsify their slopes.
        if not any(map(self.is_inclined, self.lengths)):
            wide = [self._room_for(a, b) for a, b in pairwise(xs)]
            tall = [SHORTEST + 4] * len(tall)
            if wanted.real > BAY or wanted.imag > STOREY:  # several bays or storeys
                x_scale = stretched(x_scale, min(room, wanted.real), across)
                y_scale = stretched(y_scale, wanted.imag, high)
        return (
            axis_scale([point.number for point in xs], wide, x_scale, room),
            axis_scale([point.number for point in ys], tall, y_scale, 1.5 * height),
        )

    def _room_for(self, start: DimensionPoint, end: DimensionPoint) -> float:
        width = text_size(self.dimension(start, end), styles.SMALL_TEXT).real
        return min(max(width + 6, 22), LONGEST_STRETCH)
