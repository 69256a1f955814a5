"""Where distributed loads are drawn: as strips, joined across nodes and stacked where they meet."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from math import isclose
from typing import NamedTuple

from exgen.documents.figures.geometry import LEFT, RIGHT, UP, dot, facing, unit
from exgen.documents.figures.labels import text_size
from exgen.documents.figures.layout import StructureLayout
from exgen.mechanics.algebra.values import Value
from exgen.mechanics.structure.loads import DistributedLoad, Load
from exgen.problems.display_units import DISTRIBUTED_LOAD

TALLEST, LOWEST = 17.0, 9.0
ON_MEMBER = 1.2  # arrows stop at the face of the member
CLEAR_OF_SLOPE = 14.0  # from the top of a slope to a strip over it, for the letter of the node
AXIAL_WIDTH = 7.0  # the width taken by a row of arrows along the member


@dataclass(frozen=True)
class LoadStrip:
    """A distributed load as it is drawn."""

    start: complex
    end: complex
    normal: complex  # of the member, on the side where the strip stands
    sense: complex  # the direction in which positive values act
    heights: tuple[float, float]  # signed, at the start and the end
    labels: tuple[str, str]
    lift: float = ON_MEMBER  # from the member to the strip's near edge
    feet: tuple[complex, ...] = ()  # the loaded points of sloping members, if it stands off them

    @property
    def is_axial(self) -> bool:
        return abs(dot(self.sense, self.normal)) < 0.3

    @property
    def is_uniform(self) -> bool:
        return self.heights[0] == self.heights[1] and self.labels[0] == self.labels[1]

    @property
    def rise(self) -> complex:
        """The direction in which heights are laid off."""
        return self.normal if self.is_axial else facing(self.sense, self.normal)

    @property
    def top(self) -> float:
        """From the member to the strip's far edge."""
        depth = max(0, *self.heights) - min(0, *self.heights)
        return self.lift + (AXIAL_WIDTH if self.is_axial else depth)

    def base(self, share: float) -> complex:
        """A point of the zero line, which is raised where the load changes sign."""
        lift = self.lift - (0 if self.is_axial else min(0, *self.heights))
        return self.start + (self.end - self.start) * share + self.rise * lift

    def outer(self, share: float) -> complex:
        """A point of the edge that is further from the member."""
        height = self.heights[0] + (self.heights[1] - self.heights[0]) * share
        return self.base(share) + self.rise * (AXIAL_WIDTH - 1 if self.is_axial else height)

    def covers(self, point: complex, margin: float) -> bool:
        """Whether a point of the member is under the strip."""
        depth = max((dot(self.start - foot, self.normal) for foot in self.feet), default=0)
        along = dot(point - self.start, unit(self.end - self.start))
        is_under = -0.1 < dot(self.start - point, self.normal) < depth + 0.1
        return is_under and -margin < along < abs(self.end - self.start) + margin

    def holds(self, point: complex) -> bool:
        """Whether a point of the page is inside the strip, taken at its full height."""
        along, across = unit(self.end - self.start), dot(point - self.start, self.normal)
        within = 0 < dot(point - self.start, along) < abs(self.end - self.start)
        return within and 0 < across < self.top

    def overlaps(self, other: "LoadStrip") -> bool:
        return any(
            a.covers(point, -0.1)
            for a, b in ((self, other), (other, self))
            for point in (b.start, (b.start + b.end) / 2, b.end)
        )


class _Run(NamedTuple):
    """A load between two points of the page. It goes to the right, or else upwards."""

    start: complex
    end: complex
    w1: Value
    w2: Value
    length: float  # in the structure's units
    normal: complex
    sense: complex
    feet: tuple[complex, ...] = ()


def place_loads(
    layout: StructureLayout, loads: Iterable[Load], *, labelled: bool = True
) -> list[LoadStrip]:
    number = layout.structure.number
    distributed = [
        load for load in loads if isinstance(load, DistributedLoad) and (load.w1, load.w2) != (0, 0)
    ]
    largest = max((abs(number(w)) for load in distributed for w in (load.w1, load.w2)), default=0)
    runs = _joined(layout, [_run(layout, load, distributed) for load in distributed])
    strips = [_strip(layout, run, largest) for run in runs]
    stacked: list[LoadStrip] = []
    for strip in sorted(strips, key=lambda s: (bool(s.feet), -round(abs(s.end - s.start)))):
        below = [other for other in stacked if other.overlaps(strip)]
        lifts = [other.top + (_label_room(other) if labelled else 2) for other in below]
        stacked.append(replace(strip, lift=max([strip.lift, *lifts])))
    return stacked


def _run(layout: StructureLayout, load: DistributedLoad, loads: list[DistributedLoad]) -> _Run:
    number = layout.structure.number
    first = 0 if load.start is None else number(load.start)
    last = layout.lengths[load.on] if load.end is None else number(load.end)
    start, end = layout.at(load.on, first), layout.at(load.on, last)
    run = _Run(
        start, end, load.w1, load.w2, last - first, layout.outside(load.on), layout.sense(load)
    )
    if load.per != "length" and layout.is_inclined(load.on):
        run = _projected(layout, run, load, loads)
    if dot(run.end - run.start, RIGHT + UP / 1000) > 0:
        return run
    return run._replace(start=run.end, end=run.start, w1=run.w2, w2=run.w1, feet=run.feet[::-1])


def _projected(
    layout: StructureLayout, run: _Run, load: DistributedLoad, loads: list[DistributedLoad]
) -> _Run:
    """A load per horizontal length lies level, over all the members that it touches in a row."""
    sideways = RIGHT if (run.start + run.end).real / 2 > layout.middle + 1 else LEFT
    normal = UP if load.per == "horizontal" else sideways
    nodes = set(load.on)
    alike = [other.on for other in loads if other.per == load.per and normal == UP]
    for _ in alike:
        nodes.update(*(member for member in alike if nodes & set(member)))
    level = max(dot(layout.nodes[node], normal) for node in nodes)
    start, end = (p + normal * (level - dot(p, normal)) for p in (run.start, run.end))
    length = run.length * abs(end - start) / abs(run.end - run.start)
    feet = run.start, run.end
    return run._replace(start=start, end=end, length=length, normal=normal, feet=feet)


def _joined(layout: StructureLayout, runs: list[_Run]) -> list[_Run]:
    """One load over several members in line is one strip."""
    joined: list[_Run] = []
    for run in sorted(runs, key=lambda run: (round(run.start.real, 3), -run.start.imag)):
        last = next((last for last in joined if _continues(layout, last, run)), None)
        if last is None:
            joined.append(run)
            continue
        feet = (*(last.feet or [last.start]), *(run.feet or [run.end]))
        joined[joined.index(last)] = last._replace(
            end=run.end,
            w2=run.w2,
            length=last.length + run.length,
            feet=feet if last.feet or run.feet else (),
        )
    return joined


def _continues(layout: StructureLayout, last: _Run, run: _Run) -> bool:
    gaps = (last.end - run.start, last.normal - run.normal, last.sense - run.sense)
    if last.w2 != run.w1 or max(map(abs, gaps)) > 0.001:
        return False
    number = layout.structure.number
    before, after = ((number(each.w2) - number(each.w1)) / each.length for each in (last, run))
    return isclose(before, after, rel_tol=1e-9)


def _strip(layout: StructureLayout, run: _Run, largest: float) -> LoadStrip:
    w1, w2 = map(layout.structure.number, (run.w1, run.w2))
    peak = max(w1, w2, key=abs) or 1.0
    height = max(TALLEST * abs(peak) / (largest or 1), LOWEST if w1 == w2 else LOWEST + 4)
    first, second = (layout.size(w, DISTRIBUTED_LOAD) if w != 0 else "" for w in (run.w1, run.w2))
    return LoadStrip(
        start=run.start,
        end=run.end,
        normal=run.normal,
        sense=run.sense * (1 if peak > 0 else -1),
        heights=(height * w1 / peak, height * w2 / peak),
        labels=(first, second),
        lift=CLEAR_OF_SLOPE if run.feet else ON_MEMBER,
        feet=run.feet,
    )


def _label_room(strip: LoadStrip) -> float:
    direction = strip.rise
    sizes = [text_size(label) for label in strip.labels if label]
    return 8 + max(
        abs(direction.real) * size.real + abs(direction.imag) * size.imag for size in sizes
    )


def clearance(strips: Sequence[LoadStrip], point: complex, direction: complex) -> float:
    """How far a ray from a point of a member runs before it has left the strips."""
    return max(
        (
            (strip.top * dot(strip.rise, strip.normal) + dot(strip.start - point, strip.normal))
            / max(dot(direction, strip.normal), 0.5)
            for strip in strips
            if dot(direction, strip.normal) > 0.1 and strip.covers(point, 1)
        ),
        default=0.0,
    )
