"""The scale of one axis of a figure, which gives short lengths the room that they need."""

from bisect import bisect
from dataclasses import dataclass
from itertools import accumulate, pairwise

SHORTEST = 16.0  # between two dimension points, however crowded the figure
MOST_DISTORTION = 1.8  # of one axis over the other, to make room in bays and storeys


@dataclass(frozen=True)
class AxisScale:
    """From one coordinate of the structure to the page, linear between dimension points."""

    numbers: list[float]
    positions: list[float]

    def __call__(self, number: float) -> float:
        if len(self.numbers) == 1:
            return 0.0
        i = min(max(bisect(self.numbers, number), 1), len(self.numbers) - 1)
        share = (number - self.numbers[i - 1]) / (self.numbers[i] - self.numbers[i - 1])
        return self.positions[i - 1] + share * (self.positions[i] - self.positions[i - 1])


def stretched(scale: float, wanted: float, length: float) -> float:
    """A larger scale for one axis, to draw `length` as long as is `wanted`."""
    return min(max(scale, wanted / (length or 1)), MOST_DISTORTION * scale)


def axis_scale(numbers: list[float], needs: list[float], scale: float, room: float) -> AxisScale:
    """Lengths at `scale`, or less to fit `room`, but none shorter than its entry in `needs`."""
    gaps = [b - a for a, b in pairwise(numbers)]
    # A length is never drawn shorter than a smaller one.
    pairs = list(zip(gaps, needs, strict=True))
    needs = [max(need for other, need in pairs if other <= gap * 1.000001) for gap in gaps]
    if sum(needs) > room:
        squeeze = room / sum(needs)
        needs = [max(need * squeeze, SHORTEST) for need in needs]
    pairs = sorted(zip(gaps, needs, strict=True), key=lambda pair: pair[0] / (pair[1] or 1))
    for fixed in range(len(pairs)):
        spare = room - sum(need for _, need in pairs[:fixed])
        scale = min(scale, spare / sum(gap for gap, _ in pairs[fixed:]))
    lengths = (max(gap * scale, need) for gap, need in zip(gaps, needs, strict=True))
    return AxisScale(numbers, list(accumulate(lengths, initial=0.0)))
