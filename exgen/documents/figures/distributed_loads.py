"""Distributed loads: strips of small arrows, stacked where they overlap."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from exgen.documents.figures import styles
from exgen.documents.figures.arrows import LOAD_ARROW_SPACING, SMALL_HEAD, arrow
from exgen.documents.figures.canvas import Anchor, Canvas, PendingLabel, text_size
from exgen.documents.figures.geometry import DIRECTIONS, dot, facing, point_key, unit
from exgen.documents.figures.layout import StructureLayout
from exgen.mechanics.structure.loads import DistributedLoad, Load

TALLEST, LOWEST = 17.0, 9.0
ON_MEMBER = 1.2  # arrows stop at the face of the member
AXIAL_WIDTH = 7.0  # the width taken by a row of arrows along the member
_SHARES = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9)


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
        local = (point - self.start) / unit(self.end - self.start)
        return abs(local.imag) < 0.1 and -margin < local.real < abs(self.end - self.start) + margin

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


def place_loads(
    layout: StructureLayout, loads: Iterable[Load], *, labelled: bool = True
) -> list[LoadStrip]:
    number = layout.structure.number
    distributed = [load for load in loads if isinstance(load, DistributedLoad)]
    largest = max((abs(number(w)) for load in distributed for w in (load.w1, load.w2)), default=0)
    strips = [_strip(layout, load, largest) for load in distributed if load.w1 != 0 or load.w2 != 0]
    stacked: list[LoadStrip] = []
    for strip in sorted(_joined(strips), key=lambda strip: -round(abs(strip.end - strip.start))):
        below = [other for other in stacked if other.overlaps(strip)]
        lifts = [other.top + (_label_room(other) if labelled else 2) for other in below]
        stacked.append(replace(strip, lift=max(lifts, default=ON_MEMBER)))
    return stacked


def _strip(layout: StructureLayout, load: DistributedLoad, largest: float) -> LoadStrip:
    number = layout.structure.number
    w1, w2 = number(load.w1), number(load.w2)
    peak = max(w1, w2, key=abs) or 1.0
    height = max(TALLEST * abs(peak) / (largest or 1), LOWEST if w1 == w2 else LOWEST + 4)
    first, second = (layout.size(w, "kN/m") if w != 0 else "" for w in (load.w1, load.w2))
    return LoadStrip(
        start=layout.at(load.on, 0 if load.start is None else number(load.start)),
        end=layout.at(load.on, layout.lengths[load.on] if load.end is None else number(load.end)),
        normal=layout.outside(load.on),
        sense=DIRECTIONS[load.direction] * (1 if peak > 0 else -1),
        heights=(height * w1 / peak, height * w2 / peak),
        labels=(first, second),
    )


def _joined(strips: list[LoadStrip]) -> list[LoadStrip]:
    """One uniform load over several spans is one strip."""
    joined: list[LoadStrip] = []
    for strip in strips:
        for i, last in enumerate(joined):
            follows = abs(last.end - strip.start) < 0.01 and strip.is_uniform
            straight = dot(unit(last.end - last.start), unit(strip.end - strip.start)) > 0.9999
            if follows and straight and replace(last, start=strip.start, end=strip.end) == strip:
                joined[i] = replace(last, end=strip.end)
                break
        else:
            joined.append(strip)
    return joined


def _label_room(strip: LoadStrip) -> float:
    direction = strip.rise
    sizes = [text_size(label) for label in strip.labels if label]
    return 8 + max(
        abs(direction.real) * size.real + abs(direction.imag) * size.imag for size in sizes
    )


def clearance(strips: Iterable[LoadStrip], point: complex, direction: complex) -> float:
    """How far a ray from a point of a member runs before it has left the strips."""
    return max(
        (
            strip.top * dot(strip.rise, strip.normal) / max(dot(direction, strip.normal), 0.5)
            for strip in strips
            if dot(direction, strip.normal) > 0.1 and strip.covers(point, 1)
        ),
        default=0.0,
    )


def draw_outlines(canvas: Canvas, strips: Iterable[LoadStrip]) -> None:
    """Dashed outlines only, for a free body that shows the resultants instead."""
    for strip in strips:
        canvas.line(_outline(strip), styles.REPLACED_LOAD, closed=True)


def draw_loads(
    canvas: Canvas, strips: Sequence[LoadStrip], gaps: Sequence[tuple[complex, float]]
) -> None:
    """No arrow is drawn inside `gaps`, the circles kept for point loads and moments."""
    for strip in strips:
        if not strip.is_axial:
            canvas.line(_outline(strip), styles.LOAD_STRIP, closed=True)
    for strip in strips:
        for tail, tip in (
            _axial_arrows(strip) if strip.is_axial else _transverse_arrows(strip, gaps)
        ):
            arrow(canvas, tail, tip, styles.LOAD_ARROW, SMALL_HEAD)


def _outline(strip: LoadStrip) -> tuple[complex, ...]:
    return strip.base(0), strip.outer(0), strip.outer(1), strip.base(1)


def _transverse_arrows(
    strip: LoadStrip, gaps: Sequence[tuple[complex, float]]
) -> Iterator[tuple[complex, complex]]:
    steps = max(2, round(abs(strip.end - strip.start) / LOAD_ARROW_SPACING))
    inwards = dot(strip.sense, strip.normal) < 0
    base, outer = strip.base(0), strip.outer(0)
    base_step, outer_step = (strip.base(1) - base) / steps, (strip.outer(1) - outer) / steps
    for step in range(steps + 1):
        low, high = base + base_step * step, outer + outer_step * step
        if abs(high - low) > SMALL_HEAD + 0.8 and all(abs(low - at) > size for at, size in gaps):
            yield (high, low) if inwards else (low, high)


def _axial_arrows(strip: LoadStrip) -> Iterator[tuple[complex, complex]]:
    """Arrows beside the member, each with the sense that the load has there."""
    length = abs(strip.end - strip.start)
    steps = max(2, round(length / 12))
    for step in range(steps):
        share = (step + 0.5) / steps
        value = strip.heights[0] + (strip.heights[1] - strip.heights[0]) * share
        half = strip.sense * max(length / steps / 2 - 1.2, 2.2) * (1 if value > 0 else -1)
        centre = strip.base(share) + strip.normal * 3.5
        if abs(value) > 1e-9:
            yield centre - half, centre + half


def label_loads(canvas: Canvas, strips: Sequence[LoadStrip]) -> None:
    ends = [point_key(point) for strip in strips for point in (strip.start, strip.end)]
    for strip in strips:
        if strip.is_uniform:
            canvas.label(PendingLabel(strip.labels[0], _over(strip), strip.outer(0.5)))
            continue
        for share, point in enumerate((strip.start, strip.end)):
            # Without an outline, only a label can say that an end is zero.
            if text := strip.labels[share] or ("0" if strip.is_axial else ""):
                anchors = _at_end(strip, share, alone=ends.count(point_key(point)) == 1)
                canvas.label(
                    PendingLabel(text, anchors, strip.outer(abs(share - 0.03))), first=True
                )


def _over(strip: LoadStrip) -> Iterator[Anchor]:
    for share in _SHARES:
        yield strip.outer(share), strip.normal
    along = unit(strip.end - strip.start)
    yield strip.outer(0.5), unit(strip.normal + along)
    yield strip.outer(0.5), unit(strip.normal - along)


def _at_end(strip: LoadStrip, share: int, *, alone: bool) -> Iterator[Anchor]:
    inwards = unit(strip.end - strip.start) * (-1 if share else 1)
    hangs = strip.heights[share] < 0 and not strip.is_axial
    corner = strip.base(share) if hangs else strip.outer(share)
    beside = (strip.base(share) + strip.outer(share)) / 2
    for lift in (0, 2, 4.5):
        if alone:
            yield corner + strip.normal * lift, strip.normal
        yield corner + strip.normal * lift + inwards, unit(strip.normal + inwards)
    if alone:
        yield corner, unit(strip.normal - inwards)
    for shift in (0, 2, 5):
        yield beside + strip.normal * shift, -inwards
