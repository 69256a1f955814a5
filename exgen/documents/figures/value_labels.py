"""The values written beside a curve."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from exgen.documents.drawing import Style
from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Canvas, Note, Spot
from exgen.documents.figures.geometry import spot_key, unit
from exgen.documents.figures.plots import Plot
from exgen.mechanics.results.diagrams import KeyPoint

FLAT = 3.0  # points: an ordinate that is hardly seen
NEAR = 30.0  # points: about the width of a label


class ValueLabel(NamedTuple):
    """A value to write, at the tip of its ordinate."""

    text: str
    foot: complex
    tip: complex
    lean: complex = 0j  # along the member, to the side of a jump or a joint that it belongs to
    slide: complex = 0j  # half of the stretch over which the value holds
    minor: bool = False  # follows from its neighbours, so is left out where there is no room


def value_labels(plot: Plot, texts: Sequence[str]) -> Iterator[ValueLabel]:
    """One for each of the curve's marks, or for each stretch over which they are constant."""
    written_to, written = -1.0, ""
    for mark, text in zip(plot.curve.marks, texts, strict=True):
        if plot.is_zero(mark.number) or (text == written and mark.distance <= written_to):
            continue
        start, end = _constant_stretch(plot, mark)
        written_to, written = end + plot.tiny, text
        slide = (plot.foot(end) - plot.foot(start)) / 2
        foot = plot.foot(start) + slide
        reading = ValueLabel(text, foot, foot + plot.rise * mark.number)
        if abs(slide) > 0.5:
            yield reading._replace(slide=slide)
        else:
            lean = _lean(plot, mark)
            yield reading._replace(lean=lean, minor=not lean and not _is_peak(plot, mark))


def _is_peak(plot: Plot, mark: KeyPoint) -> bool:
    points = plot.curve.points
    before = next(value for at, value in reversed(points) if at < mark.distance - plot.tiny)
    after = next(value for at, value in points if at > mark.distance + plot.tiny)
    return (before - mark.number) * (after - mark.number) >= 0


def _constant_stretch(plot: Plot, mark: KeyPoint) -> tuple[float, float]:
    tiny = plot.tiny
    for equal, run in groupby(plot.curve.points, lambda p: plot.is_zero(p[1] - mark.number)):
        distances = [distance for distance, _ in run]
        if equal and distances[0] - tiny <= mark.distance <= distances[-1] + tiny:
            return distances[0], distances[-1]
    return mark.distance, mark.distance


def _lean(plot: Plot, mark: KeyPoint) -> complex:
    along, share = plot.layout.along(plot.member), mark.distance / plot.layout.lengths[plot.member]
    if not 1e-8 < share < 1 - 1e-8:
        return along if share < 0.5 else -along
    before, after = plot.sides(mark.distance)
    if plot.is_zero(before - after):
        return 0j
    return -along if abs(before - mark.number) < abs(after - mark.number) else along


def sparse(by_member: Iterable[Sequence[ValueLabel]]) -> list[ValueLabel]:
    """For a smooth curve: its nodes and the peaks that can be seen, less near repeats."""
    found: list[ValueLabel] = []
    for own in by_member:
        seen = [r for r in own if r.lean or (not r.minor and _height(r) > 0.5)]
        # Where a member hardly leaves its axis, one value says so.
        found += [r for r in seen if _height(r) > FLAT or r is max(seen, key=_height)]
    kept: list[ValueLabel] = []
    for reading in sorted(found, key=_height, reverse=True):
        if not any(_nearly_repeats(reading, other) for other in kept):
            kept.append(reading)
    return [reading._replace(lean=0j) for reading in kept]


def _height(reading: ValueLabel) -> float:
    return abs(reading.tip - reading.foot)


def _nearly_repeats(reading: ValueLabel, larger: ValueLabel) -> bool:
    difference = (larger.tip - larger.foot) - (reading.tip - reading.foot)
    return abs(larger.foot - reading.foot) < NEAR and abs(difference) < 0.08 * _height(larger)


def write_labels(canvas: Canvas, found: Iterable[ValueLabel], ordinate: Style | None) -> None:
    """Call this when every line is drawn. The largest values get the best places."""
    ranked = sorted(_once_each(_joined(list(found))), key=_height)
    at_foot = Counter(spot_key(reading.foot) for reading in ranked if not reading.minor)
    for reading in (reading for reading in ranked if not reading.minor):
        if ordinate and not reading.slide:
            canvas.line((reading.foot, reading.tip), ordinate)
        spots = _spots(reading, alone=at_foot[spot_key(reading.foot)] == 1)
        canvas.label(Note(reading.text, spots, reading.tip, styles.SMALL_TEXT), first=True)
    canvas.place_labels()
    for reading in (reading for reading in reversed(ranked) if reading.minor):
        line = reading.foot, reading.tip
        note = Note(reading.text, _beyond(reading, alone=True), reading.tip, styles.SMALL_TEXT)
        if canvas.spares_labels(line) and canvas.place(note) and ordinate:
            canvas.line(line, ordinate)


def _joined(found: list[ValueLabel]) -> list[ValueLabel]:
    """A value that holds on past a node, with no jump there, is one stretch."""
    stretches: list[ValueLabel] = []
    for reading in (reading for reading in found if reading.slide):
        for other in [other for other in stretches if _meets(other, reading)]:
            stretches.remove(other)
            way = unit(reading.foot - other.foot)
            shift, slide = -way * abs(other.slide), way * (abs(other.slide) + abs(reading.slide))
            reading = ValueLabel(
                reading.text, reading.foot + shift, reading.tip + shift, slide=slide
            )
        stretches.append(reading)
    points = (reading for reading in found if not reading.slide)
    return stretches + [r for r in points if not any(_meets(other, r) for other in stretches)]


def _meets(stretch: ValueLabel, other: ValueLabel) -> bool:
    """Whether the same ordinate stands at an end of each."""
    same = stretch.text == other.text
    return same and any(
        abs(stretch.foot + a - other.foot - b) + abs(stretch.tip + a - other.tip - b) < 0.01
        for a in (stretch.slide, -stretch.slide)
        for b in (other.slide, -other.slide)
    )


def _once_each(found: Iterable[ValueLabel]) -> list[ValueLabel]:
    """A value that two members share at their joint need be written only once."""
    shared: dict[tuple[str, tuple[int, int]], ValueLabel] = {}
    corners = set()
    for reading in found:
        key = reading.text, spot_key(reading.tip)
        corner = reading.text, spot_key(reading.foot)
        if key in shared:
            shared[key] = shared[key]._replace(lean=0j)
        else:
            shared[key] = reading._replace(minor=True) if corner in corners else reading
        corners.add(corner)
    return list(shared.values())


def _sides(reading: ValueLabel, alone: bool) -> tuple[complex, ...]:
    """Where two values meet, each keeps to its own side, or they would be read as each other."""
    if reading.lean:
        return (reading.lean, -reading.lean) if alone else (reading.lean,)
    across = unit(reading.tip - reading.foot) * 1j
    return across, -across


def _beyond(reading: ValueLabel, *, alone: bool) -> Iterator[Spot]:
    tip, out = reading.tip, unit(reading.tip - reading.foot)
    for share in (0, -0.4, 0.4, -0.8, 0.8) if reading.slide else ():
        yield tip + reading.slide * share, out
    for lift in (0, 2.5):
        if alone or not reading.lean:
            yield tip + out * lift, out
        for side in _sides(reading, alone):
            yield tip + out * lift, unit(out + side)


def _spots(reading: ValueLabel, *, alone: bool) -> Iterator[Spot]:
    yield from _beyond(reading, alone=alone)
    tip, out, sides = reading.tip, unit(reading.tip - reading.foot), _sides(reading, alone)
    for side in sides:
        yield from ((tip, side), (tip + side * 3, side), (tip + out * 5, unit(out + side)))
    if abs(tip - reading.foot) > 10:  # inside the area
        for side in sides:
            yield from ((tip - out * drop, unit(side - out)) for drop in (0, 3))
    elif alone and abs(tip - reading.foot) < 3:  # near enough to be read across the axis
        yield reading.foot, -out
    yield tip + out * 4, out
