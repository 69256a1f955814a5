"""A curve laid off from its member, and the values written beside it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

from exgen.documents.figures import pens
from exgen.documents.figures.canvas import Canvas, Note, Spot
from exgen.documents.figures.geometry import DOWN, UP, spot_key, unit
from exgen.documents.figures.layout import Layout
from exgen.mechanics.diagrams import Curve, Mark

NOTHING = 1e-6  # points: an ordinate this small is zero


@dataclass(frozen=True)
class Plot:
    layout: Layout
    member: str
    curve: Curve
    rise: complex  # on the page, for a value of one

    def foot(self, distance: float) -> complex:
        return self.layout.at(self.member, distance)

    def tip(self, distance: float, value: float) -> complex:
        return self.foot(distance) + self.rise * value

    def tips(self) -> list[complex]:
        return [self.tip(*point) for point in self.curve.points]

    def area(self) -> list[complex]:
        return [self.layout.nodes[self.member[0]], *self.tips(), self.layout.nodes[self.member[1]]]

    def is_zero(self, value: float) -> bool:
        return abs(self.rise * value) < NOTHING

    def sides(self, distance: float) -> tuple[float, float]:
        """The values just before and just after a distance."""
        points, tiny = self.curve.points, 1e-9 * self.layout.lengths[self.member]
        if here := [value for at, value in points if abs(at - distance) <= tiny]:
            return here[0], here[-1]
        (a, before), (b, after) = next(pair for pair in pairwise(points) if pair[1][0] > distance)
        value = before + (after - before) * (distance - a) / (b - a)
        return value, value


def plots(
    layout: Layout, curves: Mapping[str, Curve], sides: Mapping[str, complex], reach: float
) -> list[Plot]:
    """Positive values go towards each member's side, the largest as far as `reach`."""
    values = [value for curve in curves.values() for _, value in curve.points]
    low, high = min([0, *values]), max([0, *values])
    scale = reach / (max(high, -low, (high - low) / 1.55) or 1)
    return [Plot(layout, member, curve, sides[member] * scale) for member, curve in curves.items()]


def free_sides(layout: Layout, drawn: Sequence[Plot]) -> dict[str, complex]:
    """For each node of a beam, the side that the diagram leaves free for its letter."""
    if not layout.structure.is_beam:
        return {}
    lean = dict.fromkeys(layout.nodes, 0.0)
    for plot in drawn:
        values = [value for _, value in plot.curve.points]
        lean[plot.member[0]] += (plot.rise * (values[0] + values[1])).imag
        lean[plot.member[1]] += (plot.rise * (values[-1] + values[-2])).imag
    return {node: UP if down > 0.01 else DOWN for node, down in lean.items()}


class Reading(NamedTuple):
    """A value to write, at the tip of its ordinate."""

    text: str
    foot: complex
    tip: complex
    lean: complex  # along the member, towards the side of a jump or an end that it belongs to
    slide: complex = 0j  # half of the stretch over which the value holds


def readings(plot: Plot, texts: Sequence[str]) -> Iterator[Reading]:
    """One for each of the curve's marks, or for each stretch over which they are constant."""
    marked = [
        (mark, text)
        for mark, text in zip(plot.curve.marks, texts, strict=True)
        if not plot.is_zero(mark.number)
    ]
    done = -1.0, ""
    for mark, text in sorted(marked, key=lambda pair: pair[0].distance):
        if text == done[1] and mark.distance <= done[0] + 1e-9 * plot.layout.lengths[plot.member]:
            continue
        start, end = _constant_stretch(plot, mark)
        done = end, text
        half = (plot.foot(end) - plot.foot(start)) / 2
        foot = plot.foot(start) + half
        yield Reading(
            text, foot, foot + plot.rise * mark.number, 0j if half else _lean(plot, mark), half
        )


def _constant_stretch(plot: Plot, mark: Mark) -> tuple[float, float]:
    tiny = 1e-9 * plot.layout.lengths[plot.member]
    for equal, run in groupby(plot.curve.points, lambda p: plot.is_zero(p[1] - mark.number)):
        distances = [distance for distance, _ in run]
        if equal and distances[0] - tiny <= mark.distance <= distances[-1] + tiny:
            return distances[0], distances[-1]
    return mark.distance, mark.distance


def _lean(plot: Plot, mark: Mark) -> complex:
    along, share = plot.layout.along(plot.member), mark.distance / plot.layout.lengths[plot.member]
    if not 1e-9 < share < 1 - 1e-9:
        return along if share < 0.5 else -along
    before, after = plot.sides(mark.distance)
    if plot.is_zero(before - after):
        return 0j
    return -along if abs(before - mark.number) < abs(after - mark.number) else along


def write_readings(canvas: Canvas, found: Iterable[Reading]) -> None:
    """A value that two members share at their joint is written once."""
    shared: dict[tuple[str, tuple[int, int]], Reading] = {}
    for reading in found:
        key = reading.text, spot_key(reading.tip)
        shared[key] = reading._replace(lean=0j) if key in shared else reading
    for reading in sorted(shared.values(), key=lambda reading: abs(reading.tip - reading.foot)):
        if not reading.slide:
            canvas.line((reading.foot, reading.tip), pens.ORDINATE)
        note = Note(reading.text, _spots(reading), reading.tip, pens.SMALL_TEXT)
        canvas.label(note, first=True)


def _spots(reading: Reading) -> Iterator[Spot]:
    tip, out = reading.tip, unit(reading.tip - reading.foot)
    sides = (reading.lean, -reading.lean) if reading.lean else (out * 1j, out * -1j)
    for share in (0, -0.4, 0.4, -0.8, 0.8) if reading.slide else (0,):
        yield tip + reading.slide * share, out
    for lift in (0, 2.5):
        yield tip + out * lift, out
        for side in sides:
            yield tip + out * lift, unit(out + side)
    for side in sides:
        yield tip, side
        yield tip + side * 3, side
    yield tip + out * 5, out
    if abs(tip - reading.foot) < 8:  # near enough to be read across the axis
        for way in (-out, *(unit(side - out) for side in sides)):
            yield reading.foot, way
