"""A student's diagram beside the right one, ordinate by ordinate and piece by piece."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from exgen.answers.compare import within
from exgen.answers.diagram_values import Ordinates, by_piece, nearest_right
from exgen.answers.key import Item, Tolerance, Values
from exgen.answers.kinds.diagram_reader import diagram_of
from exgen.answers.notation import table

NEGLIGIBLE: float = table("check/diagrams")["negligible"]
_ROUNDING: float = table("check/diagrams")["rounding"]

# By position in a diagram's values, what the student's own wrong answers lead to.
Followed = Mapping[int, list[float]]


class Comparison:
    """In letters, an ordinate must pass at every sample point. Shapes are seen at the first."""

    def __init__(self, item: Item, values: Values, followed: Followed) -> None:
        self.form, self.values, self._followed = diagram_of(item.form), values, followed
        self._key, self._nearest = item.key, nearest_right(values, item.key)
        self.size = 3 * len(self.form.pieces)
        self.drawn = by_piece(values[: self.size])
        self.right = by_piece(item.key.values[: self.size])
        self.tolerance = item.key.tolerance.relative or Tolerance().relative
        # Sizes too small to see, in each diagram's own scale.
        self.drawn_floor = NEGLIGIBLE * max(map(abs, values[: self.size]))
        self.right_floor = item.key.floors[0]

    @cached_property
    def is_right(self) -> list[bool]:
        """For each ordinate."""
        return [all(map(self._is_right, self._samples(i))) for i in range(self.size)]

    @cached_property
    def is_accepted(self) -> list[bool]:
        """For each ordinate: whether it is right, or follows from the student's own numbers."""
        return [
            right or all(self._is_right(at) or self._follows(at) for at in self._samples(position))
            for position, right in enumerate(self.is_right)
        ]

    @cached_property
    def counted(self) -> list[int]:
        """The ordinates that carry points. A zero earns nothing, but counts if it is missed."""
        return [
            position
            for position in range(self.size)
            if (position % 3 != 1 or not self.right[position // 3].is_straight)
            and (abs(self._key.values[position]) > self.right_floor or not self.is_right[position])
        ]

    @cached_property
    def has_shape(self) -> list[bool]:
        """For each piece: whether it bends, slopes and lies as the right one does."""
        return [self._has_shape(piece) for piece in range(len(self.drawn))]

    def bends(self, piece: int) -> tuple[int, int]:
        """The side to which the drawn and the right piece bulge; 0 if straight."""
        drawn, right = self.drawn[piece].bulge, self.right[piece].bulge
        return sign(drawn, self.drawn_floor), sign(right, self.right_floor)

    def slopes(self, piece: int) -> tuple[int, int]:
        drawn, right = self.drawn[piece], self.right[piece]
        return (
            sign(drawn.end - drawn.start, self.drawn_floor),
            sign(right.end - right.start, self.right_floor),
        )

    def is_piece_accepted(self, piece: int) -> bool:
        return all(self.is_accepted[3 * piece : 3 * piece + 3])

    def agrees(self, value: float, aim: float) -> bool:
        """For a value worked out from the student's own ordinates."""
        return within(value, aim, max((self.tolerance + _ROUNDING) * abs(aim), self.drawn_floor))

    def _samples(self, position: int) -> range:
        return range(position, len(self.values), self.size)

    def _is_right(self, at: int) -> bool:
        aim = self._nearest[at]
        return within(self.values[at], aim, max(self.tolerance * abs(aim), self._key.floors[at]))

    def _follows(self, at: int) -> bool:
        first = at - at % self.size
        floor = NEGLIGIBLE * max(map(abs, self.values[first : first + self.size]))
        floor, relative = min(floor, self._key.floors[at]), self.tolerance + _ROUNDING
        aims = self._aims(at)
        return any(within(self.values[at], aim, max(relative * abs(aim), floor)) for aim in aims)

    def _aims(self, at: int) -> Iterator[float]:
        """What earlier answers lead to; for a middle, also the right bulge on wrong ends."""
        yield from self._followed.get(at, ())
        if at % 3 == 1 and not (self._is_right(at - 1) and self._is_right(at + 1)):
            right = Ordinates(*self._key.values[at - 1 : at + 2])
            yield (self.values[at - 1] + self.values[at + 1]) / 2 + right.bulge

    def _has_shape(self, piece: int) -> bool:
        if self.is_piece_accepted(piece):
            return True
        bend, right_bend = self.bends(piece)
        if bend != right_bend:
            return False
        if self.is_accepted[3 * piece] and self.is_accepted[3 * piece + 2]:
            return True
        slope, right_slope = self.slopes(piece)
        sides = [
            (sign(drawn, self.drawn_floor), sign(right, self.right_floor))
            for drawn, right in zip(self.drawn[piece], self.right[piece], strict=True)
        ]
        if not any(right for _, right in sides):
            return False
        return slope == right_slope and all(drawn == right for drawn, right in sides if right)


def sign(value: float, negligible: float) -> int:
    return (value > negligible) - (value < -negligible)
