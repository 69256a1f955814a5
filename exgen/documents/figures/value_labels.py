"""The values written beside a curve."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from exgen.documents.drawing import Style
from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Anchor, Canvas, PendingLabel
from exgen.documents.figures.geometry import point_key, unit
from exgen.documents.figures.plots import Plot
from exgen.mechanics.results.diagrams import KeyPoint

FLAT = 3.0  # points: an ordinate that is hardly seen
NEAR = 30.0  # points: about the width of a label


class ValueLabel(NamedTuple):
    """A value to write, at the tip of its ordinate."""

    text: str
    base: complex
    tip: complex
    side_of_jump: complex = 0j  # along the member, to its own side of a jump or a joint
    half_extent: complex = 0j  # half of the range over which the value is constant
    optional: bool = False  # follows from its neighbours, so is left out where there is no room


def value_labels(plot: Plot, texts: Sequence[str]) -> Iterator[ValueLabel]:
    """One for each key point of the curve, or for each range over which it is constant."""
    written_to, written = -1.0, ""
    for key_point, text in zip(plot.curve.key_points, texts, strict=True):
        if plot.is_zero(key_point.number) or (text == written and key_point.distance <= written_to):
            continue
        start, end = _constant_range(plot, key_point)
        written_to, written = end + plot.tiny, text
        half_extent = (plot.base(end) - plot.base(start)) / 2
        base = plot.base(start) + half_extent
        label = ValueLabel(text, base, base + plot.rise * key_point.number)
        if abs(half_extent) > 0.5:
            yield label._replace(half_extent=half_extent)
        else:
            side_of_jump = _side_of_jump(plot, key_point)
            yield label._replace(
                side_of_jump=side_of_jump,
                optional=not side_of_jump and not _is_peak(plot, key_point),
            )


def _is_peak(plot: Plot, key_point: KeyPoint) -> bool:
    points = plot.curve.points
    before = next(value for at, value in reversed(points) if at < key_point.distance - plot.tiny)
    after = next(value for at, value in points if at > key_point.distance + plot.tiny)
    return (before - key_point.number) * (after - key_point.number) >= 0


def _constant_range(plot: Plot, key_point: KeyPoint) -> tuple[float, float]:
    tiny = plot.tiny
    for equal, run in groupby(plot.curve.points, lambda p: plot.is_zero(p[1] - key_point.number)):
        distances = [distance for distance, _ in run]
        if equal and distances[0] - tiny <= key_point.distance <= distances[-1] + tiny:
            return distances[0], distances[-1]
    return key_point.distance, key_point.distance


def _side_of_jump(plot: Plot, key_point: KeyPoint) -> complex:
    along = plot.layout.along(plot.member)
    share = key_point.distance / plot.layout.lengths[plot.member]
    if not 1e-8 < share < 1 - 1e-8:
        return along if share < 0.5 else -along
    before, after = plot.sides(key_point.distance)
    if plot.is_zero(before - after):
        return 0j
    return -along if abs(before - key_point.number) < abs(after - key_point.number) else along


def deflection_labels(by_member: Iterable[Sequence[ValueLabel]]) -> list[ValueLabel]:
    """The labels of a deflected shape: at nodes and visible peaks, without near repeats."""
    found: list[ValueLabel] = []
    for own in by_member:
        seen = [
            each for each in own if each.side_of_jump or (not each.optional and _height(each) > 0.5)
        ]
        # A member that hardly deflects gets only its largest value.
        found += [each for each in seen if _height(each) > FLAT or each is max(seen, key=_height)]
    kept: list[ValueLabel] = []
    for label in sorted(found, key=_height, reverse=True):
        if not any(_nearly_repeats(label, other) for other in kept):
            kept.append(label)
    return [label._replace(side_of_jump=0j) for label in kept]


def _height(label: ValueLabel) -> float:
    return abs(label.tip - label.base)


def _nearly_repeats(label: ValueLabel, larger: ValueLabel) -> bool:
    difference = (larger.tip - larger.base) - (label.tip - label.base)
    return abs(larger.base - label.base) < NEAR and abs(difference) < 0.08 * _height(larger)


def write_labels(canvas: Canvas, found: Iterable[ValueLabel], ordinate: Style | None) -> None:
    """Call this when every line is drawn. The largest values get the best places."""
    ranked = sorted(_without_repeats(_joined(list(found))), key=_height)
    at_base = Counter(point_key(label.base) for label in ranked if not label.optional)
    for label in (label for label in ranked if not label.optional):
        if ordinate and not label.half_extent:
            canvas.line((label.base, label.tip), ordinate)
        anchors = _anchors(label, alone=at_base[point_key(label.base)] == 1)
        canvas.label(PendingLabel(label.text, anchors, label.tip, styles.SMALL_TEXT), first=True)
    canvas.place_labels()
    for label in (label for label in reversed(ranked) if label.optional):
        line = label.base, label.tip
        pending = PendingLabel(
            label.text, _anchors_past_tip(label, alone=True), label.tip, styles.SMALL_TEXT
        )
        if canvas.misses_labels(line) and canvas.place(pending) and ordinate:
            canvas.line(line, ordinate)


def _joined(found: list[ValueLabel]) -> list[ValueLabel]:
    """Merge the labels of a constant value that continues past a node."""
    constants: list[ValueLabel] = []
    for label in (label for label in found if label.half_extent):
        for other in [other for other in constants if _meets(other, label)]:
            constants.remove(other)
            direction = unit(label.base - other.base)
            shift = -direction * abs(other.half_extent)
            half_extent = direction * (abs(other.half_extent) + abs(label.half_extent))
            label = ValueLabel(
                label.text, label.base + shift, label.tip + shift, half_extent=half_extent
            )
        constants.append(label)
    points = (label for label in found if not label.half_extent)
    return constants + [
        each for each in points if not any(_meets(other, each) for other in constants)
    ]


def _meets(constant: ValueLabel, other: ValueLabel) -> bool:
    """Whether the same ordinate stands at an end of each."""
    same = constant.text == other.text
    return same and any(
        abs(constant.base + a - other.base - b) + abs(constant.tip + a - other.tip - b) < 0.01
        for a in (constant.half_extent, -constant.half_extent)
        for b in (other.half_extent, -other.half_extent)
    )


def _without_repeats(found: Iterable[ValueLabel]) -> list[ValueLabel]:
    """A value that two members share at their joint need be written only once."""
    shared: dict[tuple[str, tuple[int, int]], ValueLabel] = {}
    corners = set()
    for label in found:
        key = label.text, point_key(label.tip)
        corner = label.text, point_key(label.base)
        if key in shared:
            shared[key] = shared[key]._replace(side_of_jump=0j)
        else:
            shared[key] = label._replace(optional=True) if corner in corners else label
        corners.add(corner)
    return list(shared.values())


def _sides(label: ValueLabel, alone: bool) -> tuple[complex, ...]:
    """The sides of its ordinate that a label may take: only its own, where two values meet."""
    if label.side_of_jump:
        return (label.side_of_jump, -label.side_of_jump) if alone else (label.side_of_jump,)
    across = unit(label.tip - label.base) * 1j
    return across, -across


def _anchors_past_tip(label: ValueLabel, *, alone: bool) -> Iterator[Anchor]:
    tip, out = label.tip, unit(label.tip - label.base)
    for share in (0, -0.4, 0.4, -0.8, 0.8) if label.half_extent else ():
        yield tip + label.half_extent * share, out
    for lift in (0, 2.5):
        if alone or not label.side_of_jump:
            yield tip + out * lift, out
        for side in _sides(label, alone):
            yield tip + out * lift, unit(out + side)


def _anchors(label: ValueLabel, *, alone: bool) -> Iterator[Anchor]:
    yield from _anchors_past_tip(label, alone=alone)
    tip, out, sides = label.tip, unit(label.tip - label.base), _sides(label, alone)
    for side in sides:
        yield from ((tip, side), (tip + side * 3, side), (tip + out * 5, unit(out + side)))
    if abs(tip - label.base) > 10:  # inside the area
        for side in sides:
            yield from ((tip - out * drop, unit(side - out)) for drop in (0, 3))
    elif alone and abs(tip - label.base) < 3:  # near enough to be read across the axis
        yield label.base, -out
    yield tip + out * 4, out
