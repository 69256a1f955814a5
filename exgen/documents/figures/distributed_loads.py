"""Distributed loads: bands of small arrows, stacked where they overlap."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from exgen.documents.figures import styles
from exgen.documents.figures.arrows import BAND_PITCH, SMALL_HEAD, arrow
from exgen.documents.figures.canvas import Canvas, Note, Spot, text_size
from exgen.documents.figures.geometry import DIRECTIONS, dot, facing, spot_key, unit
from exgen.documents.figures.layout import Layout
from exgen.mechanics.structure.loads import DistributedLoad, Load

TALLEST, LOWEST = 17.0, 9.0
ON_MEMBER = 1.2  # arrows stop at the face of the member
LENGTHWISE = 7.0  # the width taken by a row of arrows along the member
_SHARES = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9)


@dataclass(frozen=True)
class LoadStrip:
    start: complex
    end: complex
    normal: complex  # of the member, on the side where the band stands
    push: complex  # the direction of its positive values
    heights: tuple[float, float]  # signed, at the start and the end
    labels: tuple[str, str]
    lift: float = ON_MEMBER  # from the member to the band's near edge

    @property
    def is_lengthwise(self) -> bool:
        return abs(dot(self.push, self.normal)) < 0.3

    @property
    def is_uniform(self) -> bool:
        return self.heights[0] == self.heights[1] and self.labels[0] == self.labels[1]

    @property
    def rise(self) -> complex:
        """The direction in which heights are laid off."""
        return self.normal if self.is_lengthwise else facing(self.push, self.normal)

    @property
    def top(self) -> float:
        """From the member to the band's far edge."""
        depth = max(0, *self.heights) - min(0, *self.heights)
        return self.lift + (LENGTHWISE if self.is_lengthwise else depth)

    def foot(self, share: float) -> complex:
        """A point of the base line. A load that changes sign hangs below it."""
        lift = self.lift - (0 if self.is_lengthwise else min(0, *self.heights))
        return self.start + (self.end - self.start) * share + self.rise * lift

    def crest(self, share: float) -> complex:
        height = self.heights[0] + (self.heights[1] - self.heights[0]) * share
        return self.foot(share) + self.rise * (LENGTHWISE - 1 if self.is_lengthwise else height)

    def covers(self, point: complex, margin: float) -> bool:
        """Whether a point of the member is under the band."""
        local = (point - self.start) / unit(self.end - self.start)
        return abs(local.imag) < 0.1 and -margin < local.real < abs(self.end - self.start) + margin

    def holds(self, point: complex) -> bool:
        """Whether a point of the page is inside the band, taken at its full height."""
        along, across = unit(self.end - self.start), dot(point - self.start, self.normal)
        within = 0 < dot(point - self.start, along) < abs(self.end - self.start)
        return within and 0 < across < self.top

    def overlaps(self, other: "LoadStrip") -> bool:
        return any(
            a.covers(point, -0.1)
            for a, b in ((self, other), (other, self))
            for point in (b.start, (b.start + b.end) / 2, b.end)
        )


def place_loads(layout: Layout, loads: Iterable[Load], *, labelled: bool = True) -> list[LoadStrip]:
    number = layout.structure.number
    spread = [load for load in loads if isinstance(load, DistributedLoad)]
    largest = max((abs(number(w)) for load in spread for w in (load.w1, load.w2)), default=0)
    bands = [_band(layout, load, largest) for load in spread if load.w1 != 0 or load.w2 != 0]
    stacked: list[LoadStrip] = []
    for band in sorted(_joined(bands), key=lambda band: -round(abs(band.end - band.start))):
        below = [other for other in stacked if other.overlaps(band)]
        lifts = [other.top + (_label_room(other) if labelled else 2) for other in below]
        stacked.append(replace(band, lift=max(lifts, default=ON_MEMBER)))
    return stacked


def _band(layout: Layout, load: DistributedLoad, largest: float) -> LoadStrip:
    number = layout.structure.number
    w1, w2 = number(load.w1), number(load.w2)
    peak = max(w1, w2, key=abs) or 1.0
    height = max(TALLEST * abs(peak) / (largest or 1), LOWEST if w1 == w2 else LOWEST + 4)
    first, second = (layout.size(w, "kN/m") if w != 0 else "" for w in (load.w1, load.w2))
    return LoadStrip(
        start=layout.at(load.on, 0 if load.start is None else number(load.start)),
        end=layout.at(load.on, layout.lengths[load.on] if load.end is None else number(load.end)),
        normal=layout.outside(load.on),
        push=DIRECTIONS[load.direction] * (1 if peak > 0 else -1),
        heights=(height * w1 / peak, height * w2 / peak),
        labels=(first, second),
    )


def _joined(bands: list[LoadStrip]) -> list[LoadStrip]:
    """One uniform load over several spans is one band."""
    joined: list[LoadStrip] = []
    for band in bands:
        for i, last in enumerate(joined):
            follows = abs(last.end - band.start) < 0.01 and band.is_uniform
            straight = dot(unit(last.end - last.start), unit(band.end - band.start)) > 0.9999
            if follows and straight and replace(last, start=band.start, end=band.end) == band:
                joined[i] = replace(last, end=band.end)
                break
        else:
            joined.append(band)
    return joined


def _label_room(band: LoadStrip) -> float:
    way = band.rise
    sizes = [text_size(label) for label in band.labels if label]
    return 8 + max(abs(way.real) * size.real + abs(way.imag) * size.imag for size in sizes)


def clearance(bands: Iterable[LoadStrip], point: complex, way: complex) -> float:
    """How far a ray from a point of a member runs before it has left the bands."""
    return max(
        (
            band.top * dot(band.rise, band.normal) / max(dot(way, band.normal), 0.5)
            for band in bands
            if dot(way, band.normal) > 0.1 and band.covers(point, 1)
        ),
        default=0.0,
    )


def draw_outlines(canvas: Canvas, bands: Iterable[LoadStrip]) -> None:
    """Loads that their resultants have replaced."""
    for band in bands:
        canvas.line(_outline(band), styles.REPLACED_BAND, closed=True)


def draw_loads(
    canvas: Canvas, bands: Sequence[LoadStrip], gaps: Sequence[tuple[complex, float]]
) -> None:
    """`gaps` are circles that other arrows need for themselves."""
    for band in bands:
        if not band.is_lengthwise:
            canvas.line(_outline(band), styles.BAND, closed=True)
    for band in bands:
        for tail, tip in _row(band) if band.is_lengthwise else _comb(band, gaps):
            arrow(canvas, tail, tip, styles.BAND_ARROW, SMALL_HEAD)


def _outline(band: LoadStrip) -> tuple[complex, ...]:
    return band.foot(0), band.crest(0), band.crest(1), band.foot(1)


def _comb(
    band: LoadStrip, gaps: Sequence[tuple[complex, float]]
) -> Iterator[tuple[complex, complex]]:
    steps = max(2, round(abs(band.end - band.start) / BAND_PITCH))
    inwards = dot(band.push, band.normal) < 0
    foot, crest = band.foot(0), band.crest(0)
    foot_step, crest_step = (band.foot(1) - foot) / steps, (band.crest(1) - crest) / steps
    for step in range(steps + 1):
        low, high = foot + foot_step * step, crest + crest_step * step
        if abs(high - low) > SMALL_HEAD + 0.8 and all(abs(low - at) > size for at, size in gaps):
            yield (high, low) if inwards else (low, high)


def _row(band: LoadStrip) -> Iterator[tuple[complex, complex]]:
    """Arrows beside the member, each with the sense that the load has there."""
    length = abs(band.end - band.start)
    steps = max(2, round(length / 12))
    for step in range(steps):
        share = (step + 0.5) / steps
        value = band.heights[0] + (band.heights[1] - band.heights[0]) * share
        half = band.push * max(length / steps / 2 - 1.2, 2.2) * (1 if value > 0 else -1)
        centre = band.foot(share) + band.normal * 3.5
        if abs(value) > 1e-9:
            yield centre - half, centre + half


def label_loads(canvas: Canvas, bands: Sequence[LoadStrip]) -> None:
    ends = [spot_key(point) for band in bands for point in (band.start, band.end)]
    for band in bands:
        if band.is_uniform:
            canvas.label(Note(band.labels[0], _over(band), band.crest(0.5)))
            continue
        for share, point in enumerate((band.start, band.end)):
            # Without an outline, only a label can say that an end is zero.
            if text := band.labels[share] or ("0" if band.is_lengthwise else ""):
                spots = _at_end(band, share, alone=ends.count(spot_key(point)) == 1)
                canvas.label(Note(text, spots, band.crest(abs(share - 0.03))), first=True)


def _over(band: LoadStrip) -> Iterator[Spot]:
    for share in _SHARES:
        yield band.crest(share), band.normal
    along = unit(band.end - band.start)
    yield band.crest(0.5), unit(band.normal + along)
    yield band.crest(0.5), unit(band.normal - along)


def _at_end(band: LoadStrip, share: int, *, alone: bool) -> Iterator[Spot]:
    inwards = unit(band.end - band.start) * (-1 if share else 1)
    hangs = band.heights[share] < 0 and not band.is_lengthwise
    corner = band.foot(share) if hangs else band.crest(share)
    beside = (band.foot(share) + band.crest(share)) / 2
    for lift in (0, 2, 4.5):
        if alone:
            yield corner + band.normal * lift, band.normal
        yield corner + band.normal * lift + inwards, unit(band.normal + inwards)
    if alone:
        yield corner, unit(band.normal - inwards)
    for shift in (0, 2, 5):
        yield beside + band.normal * shift, -inwards
