"""The values of a diagram: the ordinates at the start, the middle and the end of each piece.

A diagram in letters has one such list for each sample point, one after another. A piece is
straight if its middle ordinate lies on the line between the other two.
"""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from exgen.answers.key import Key, Values
from exgen.answers.notation import table

_STRAIGHT: float = table("check/diagrams")["straight"]


class Ordinates(NamedTuple):
    """Of one piece."""

    start: float
    middle: float
    end: float

    @property
    def bulge(self) -> float:
        """How far the middle lies from the line between the ends."""
        return self.middle - (self.start + self.end) / 2

    @property
    def is_straight(self) -> bool:
        return abs(self.bulge) <= _STRAIGHT * (abs(self.start) + abs(self.end))

    def at(self, share: float) -> float:
        """On the parabola through the three, at that share of the length."""
        chord = self.start * (1 - share) + self.end * share
        return chord + 4 * self.bulge * share * (1 - share)

    def divided(self, lengths: Sequence[float]) -> list["Ordinates"]:
        """The same line, cut into pieces of these lengths."""
        if len(lengths) == 1:
            return [self]
        distances = list(accumulate(lengths, initial=0.0))
        shares = [distance / distances[-1] for distance in distances]
        return [Ordinates(*map(self.at, (a, (a + b) / 2, b))) for a, b in pairwise(shares)]


def by_piece(values: Sequence[float]) -> list[Ordinates]:
    return list(map(Ordinates, values[::3], values[1::3], values[2::3]))


def ranges(key: Key) -> list[tuple[Values, ...]]:
    """The lowest and the highest of each ordinate, for each diagram that is right.

    `key.also` holds them in pairs. The first spans the key's stopped tables. Any other is for a
    figure that students were shown before the problem was corrected.
    """
    return list(zip(key.also[::2], key.also[1::2], strict=True)) or [(key.values, key.values)]


def nearest_right(values: Values, key: Key) -> Values:
    """The right diagram that is nearest to `values`."""
    own, *earlier = ranges(key)
    found = [_nearest(values, key.values, own), *(_nearest(values, r[0], r) for r in earlier)]
    return min(found, key=lambda right: math.dist(values, right))


def _nearest(values: Values, shape: Values, bounds: tuple[Values, ...]) -> Values:
    """The middle of a straight piece is not something that a student gives, so it is not wrong."""
    nearest = [min(max(v, low), high) for v, low, high in zip(values, *bounds, strict=True)]
    pieces = zip(by_piece(values), by_piece(shape), strict=True)
    for position, (drawn, right) in enumerate(pieces):
        if drawn.is_straight and right.is_straight:
            nearest[3 * position + 1] = drawn.middle
    return tuple(nearest)
