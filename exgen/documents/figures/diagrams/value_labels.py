"""Which values are written beside a curve."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from exgen.documents.figures import styles
from exgen.documents.figures.diagrams.plots import Plot
from exgen.documents.figures.geometry import point_key, unit
from exgen.mechanics.results.diagrams import KeyPoint

FLAT = 3.0  # points: an ordinate that is hardly seen
NEAR = 30.0  # points: about the width of a label
_HEIGHT = attrgetter("height")


class ValueLabel(NamedTuple):
    """A value to write, at the tip of its ordinate."""

    text: str
    plot: Plot
    point: KeyPoint
    base: complex
    tip: complex
    side_of_jump: complex = 0j  # along the member, to its own side of a jump or a joint
    half_extent: complex = 0j  # half of the range over which the value is constant
    optional: bool = False  # follows from its neighbours, so is left out where there is no room
    is_peak: bool = False  # inside the member, and larger than the values on both sides
    is_marked: bool = False  # by a dot on the curve
    colour: str = styles.BLACK
    note: str = ""  # a second line
    note_colour: str = ""

    @property
    def height(self) -> float:
        return abs(self.tip - self.base)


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
        label = ValueLabel(text, plot, key_point, base, base + plot.rise * key_point.number)
        if abs(half_extent) > 0.5:
            yield label._replace(half_extent=half_extent)
        else:
            side_of_jump = _side_of_jump(plot, key_point)
            yield label._replace(side_of_jump=side_of_jump) if side_of_jump else _inside(label)


def _inside(label: ValueLabel) -> ValueLabel:
    """Where the curve does not jump, only its turning points must be written."""
    plot, key_point = label.plot, label.point
    points, number = plot.curve.points, key_point.number
    before = next(value for at, value in reversed(points) if at < key_point.distance - plot.tiny)
    after = next(value for at, value in points if at > key_point.distance + plot.tiny)
    turns = (before - number) * (after - number) >= 0
    return label._replace(optional=not turns, is_peak=turns and (number - before) * number > 0)


def _constant_range(plot: Plot, key_point: KeyPoint) -> tuple[float, float]:
    tiny = plot.tiny
    for equal, run in groupby(plot.curve.points, lambda p: plot.is_zero(p[1] - key_point.number)):
        distances = [distance for distance, _ in run]
        if equal and distances[0] - tiny <= key_point.distance <= distances[-1] + tiny:
            return distances[0], distances[-1]
    return key_point.distance, key_point.distance


def _side_of_jump(plot: Plot, key_point: KeyPoint) -> complex:
    along = plot.layout.along(plot.member)
    share = key_point.distance / plot.length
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
            each for each in own if each.side_of_jump or (not each.optional and each.height > 0.5)
        ]
        # A member that hardly deflects gets only its largest value.
        found += [each for each in seen if each.height > FLAT or each is max(seen, key=_HEIGHT)]
    kept: list[ValueLabel] = []
    for label in sorted(found, key=_HEIGHT, reverse=True):
        if not any(_nearly_repeats(label, other) for other in kept):
            kept.append(label)
    return [label._replace(side_of_jump=0j) for label in kept]


def _nearly_repeats(label: ValueLabel, larger: ValueLabel) -> bool:
    difference = (larger.tip - larger.base) - (label.tip - label.base)
    return abs(larger.base - label.base) < NEAR and abs(difference) < 0.08 * larger.height


def merged(found: list[ValueLabel]) -> list[ValueLabel]:
    """The labels of all members, with a value that neighbours share written once."""
    return _without_repeats(_joined(found))


def _joined(found: list[ValueLabel]) -> list[ValueLabel]:
    """Merge the labels of a constant value that continues past a node."""
    constants: list[ValueLabel] = []
    for label in (label for label in found if label.half_extent):
        for other in [other for other in constants if _meets(other, label)]:
            constants.remove(other)
            direction = unit(label.base - other.base)
            shift = -direction * abs(other.half_extent)
            half_extent = direction * (abs(other.half_extent) + abs(label.half_extent))
            label = label._replace(
                base=label.base + shift, tip=label.tip + shift, half_extent=half_extent
            )
        constants.append(label)
    points = (label for label in found if not label.half_extent)
    return constants + [
        each for each in points if not any(_meets(other, each) for other in constants)
    ]


def _meets(constant: ValueLabel, other: ValueLabel) -> bool:
    """Whether the same ordinate stands at an end of each, with no third member between them."""
    same = (constant.text, constant.note) == (other.text, other.note)
    joint = set(constant.plot.member) & set(other.plot.member)
    is_parted = len(joint) == 1 and len(constant.plot.layout.ends_at[joint.pop()]) > 2
    return (
        same
        and not is_parted
        and any(
            abs(constant.base + a - other.base - b) + abs(constant.tip + a - other.tip - b) < 0.01
            for a in (constant.half_extent, -constant.half_extent)
            for b in (other.half_extent, -other.half_extent)
        )
    )


def _without_repeats(found: list[ValueLabel]) -> list[ValueLabel]:
    """Where only two members meet, a value that they share need be written only once."""
    kept: list[ValueLabel] = []
    first_at: dict[tuple[str, str, tuple[int, int]], int] = {}
    for label in found:
        index = first_at.setdefault((label.text, label.note, point_key(label.base)), len(kept))
        if index == len(kept) or _is_at_branch(label):
            kept.append(label)
        elif point_key(kept[index].tip) == point_key(label.tip):
            kept[index] = kept[index]._replace(side_of_jump=0j)
        else:
            kept.append(label._replace(optional=True))
    return kept


def _is_at_branch(label: ValueLabel) -> bool:
    """Whether it is at a joint of three members or more."""
    layout = label.plot.layout
    return any(
        len(layout.ends_at[node]) > 2 and abs(layout.nodes[node] - label.base) < 0.01
        for node in label.plot.member
    )
