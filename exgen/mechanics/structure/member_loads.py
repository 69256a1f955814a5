"""Loads in a member's own axes. With the member drawn from left to right, down is positive."""

from dataclasses import dataclass

from exgen.mechanics.algebra.macaulay import Bracket
from exgen.mechanics.algebra.values import ZERO, Value, letters, simplify, total


@dataclass(frozen=True)
class Force:
    size: Value
    at: Value

    @property
    def resultant(self) -> Value:
        return self.size

    def moment_about(self, x: Value) -> Value:
        """Clockwise."""
        return self.size * (self.at - x)

    def brackets(self) -> list[Bracket]:
        """What the load adds to the bending moment on its right."""
        return [Bracket(-self.size, self.at, 1)]

    def shifted(self, distance: Value) -> "Force":
        return Force(self.size, simplify(self.at + distance))


@dataclass(frozen=True)
class Couple:
    size: Value  # clockwise
    at: Value

    @property
    def resultant(self) -> Value:
        return ZERO

    def moment_about(self, x: Value) -> Value:
        return self.size

    def brackets(self) -> list[Bracket]:
        return [Bracket(self.size, self.at, 0)]

    def shifted(self, distance: Value) -> "Couple":
        return Couple(self.size, simplify(self.at + distance))


@dataclass(frozen=True)
class LinearLoad:
    w1: Value
    w2: Value
    start: Value
    end: Value

    @property
    def resultant(self) -> Value:
        return (self.w1 + self.w2) * (self.end - self.start) / 2

    def moment_about(self, x: Value) -> Value:
        if self.w1 == self.w2:
            return self.w1 * (self.end - self.start) * ((self.start + self.end) / 2 - x)
        return sum(part.moment_about(x) for part in self.parts().values())

    def parts(self) -> dict[str, Force]:
        """The resultants of the rectangle and the triangle that make up the trapezoid."""
        width = self.end - self.start
        if self.w1 == self.w2:
            return {"rectangle": Force(self.w1 * width, self.start + width / 2)}
        low, high, thirds = (self.w2, self.w1, 1) if self.is_decreasing else (self.w1, self.w2, 2)
        triangle = {"triangle": Force((high - low) * width / 2, self.start + width * thirds / 3)}
        rectangle = {"rectangle": Force(low * width, self.start + width / 2)}
        return triangle if low == 0 else rectangle | triangle

    @property
    def is_decreasing(self) -> bool:
        """Whether |w1| > |w2| for all values of the letters."""
        if self.w1 == 0:
            return False
        ratio = simplify(self.w2 / self.w1)
        return not letters(ratio) and bool(abs(ratio) < 1)

    def brackets(self) -> list[Bracket]:
        found = [Bracket(-self.w1 / 2, self.start, 2), Bracket(self.w2 / 2, self.end, 2)]
        if self.w1 != self.w2:
            slope = (self.w2 - self.w1) / (self.end - self.start)
            found += [Bracket(-slope / 6, self.start, 3), Bracket(slope / 6, self.end, 3)]
        return found

    def shifted(self, distance: Value) -> "LinearLoad":
        return LinearLoad(
            self.w1, self.w2, simplify(self.start + distance), simplify(self.end + distance)
        )


MemberLoad = Force | Couple | LinearLoad


def simple_shear(loads: tuple[MemberLoad, ...], length: Value) -> Value:
    """The left reaction of a simple beam under `loads`."""
    return simplify(-total(load.moment_about(length) for load in loads) / length) if loads else ZERO
