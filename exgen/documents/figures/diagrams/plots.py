"""A diagram's curve in page coordinates, drawn from its member as the axis."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from exgen.documents.figures.geometry import DOWN, UP
from exgen.documents.figures.layout import StructureLayout
from exgen.mechanics.results.diagrams import Curve

NOTHING = 1e-6  # points: an ordinate this small is zero


@dataclass(frozen=True)
class Plot:
    layout: StructureLayout
    member: str
    curve: Curve
    rise: complex  # on the page, for a value of one

    @property
    def length(self) -> float:
        return self.layout.lengths[self.member]

    @cached_property
    def tiny(self) -> float:
        """A distance that is only rounding error."""
        return 1e-9 * self.length

    def base(self, distance: float) -> complex:
        return self.layout.at(self.member, distance)

    def tip(self, distance: float, value: float) -> complex:
        return self.base(distance) + self.rise * value

    @cached_property
    def tips(self) -> list[complex]:
        return [self.tip(*point) for point in self.curve.points]

    def area(self) -> list[complex]:
        return [self.layout.nodes[self.member[0]], *self.tips, self.layout.nodes[self.member[1]]]

    def lobes(self) -> list[list[tuple[float, float]]]:
        """The curve, cut wherever it meets the axis."""
        lobes = [[self.curve.points[0]]]
        for (a, before), (b, after) in pairwise(self.curve.points):
            if before and before * after <= 0:
                crossing = a + (b - a) * before / (before - after), 0.0
                lobes[-1].append(crossing)
                lobes.append([crossing])
            lobes[-1].append((b, after))
        return lobes

    def is_zero(self, value: float) -> bool:
        return abs(self.rise * value) < NOTHING

    def sides(self, distance: float) -> tuple[float, float]:
        """The values just before and just after a distance."""
        points, tiny = self.curve.points, self.tiny
        if here := [value for at, value in points if abs(at - distance) <= tiny]:
            return here[0], here[-1]
        (a, before), (b, after) = next(pair for pair in pairwise(points) if pair[1][0] > distance)
        value = before + (after - before) * (distance - a) / (b - a)
        return value, value


def positive_side(layout: StructureLayout, member: str, quantity: str) -> complex:
    """N and Q are positive above a beam and outside a frame; M and delta on the right-hand side."""
    return layout.outside(member) if quantity in ("N", "Q") else layout.along(member) * 1j


def plots(
    layout: StructureLayout,
    curves: Mapping[str, Curve],
    sides: Mapping[str, complex],
    amplitude: float,
) -> list[Plot]:
    """Positive values are drawn on each member's side in `sides`, the largest at `amplitude`."""
    values = [value for curve in curves.values() for _, value in curve.points]
    low, high = min([0, *values]), max([0, *values])
    scale = amplitude / (max(high, -low, (high - low) / 1.55) or 1)
    return [Plot(layout, member, curve, sides[member] * scale) for member, curve in curves.items()]


def free_sides(layout: StructureLayout, drawn: Sequence[Plot]) -> dict[str, complex]:
    """The side that the diagram leaves free for the letter of a node."""
    if not layout.structure.is_beam:
        return {
            node: -member_axes[0]
            for node in layout.nodes
            if len(member_axes := layout.member_axes(node)) == 1
        }
    lean = dict.fromkeys(layout.nodes, 0.0)
    for plot in drawn:
        values = [value for _, value in plot.curve.points]
        lean[plot.member[0]] += (plot.rise * (values[0] + values[1])).imag
        lean[plot.member[1]] += (plot.rise * (values[-1] + values[-2])).imag
    return {node: UP if down > 0.01 else DOWN for node, down in lean.items()}
