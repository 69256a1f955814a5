"""One rectangle or circle of a section. x is to the right and y is up."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from exgen.mechanics.algebra.values import Value, letters

Shape = Literal["rectangle", "circle"]

_PI = Fraction(f"{math.pi:.15g}")  # a section in numbers then needs no algebra


@dataclass(frozen=True)
class Part:
    shape: Shape
    width: Value  # both are a circle's diameter
    height: Value
    x: Value  # of its centre
    y: Value
    is_hole: bool = False

    @property
    def sizes(self) -> tuple[Value, Value, Value, Value]:
        return self.width, self.height, self.x, self.y

    @property
    def sign(self) -> int:
        return -1 if self.is_hole else 1

    @property
    def bottom(self) -> Value:
        return self.y - self.height / 2

    @property
    def top(self) -> Value:
        return self.y + self.height / 2

    @property
    def area(self) -> Value:
        """bh or πd²/4; negative for a hole."""
        share = 1 if self.shape == "rectangle" else self._pi / 4
        return self.sign * share * self.width * self.height

    @property
    def own_inertia(self) -> Value:
        """About its own horizontal axis: bh³/12 or πd⁴/64; negative for a hole."""
        return self.area * self.height**2 / (12 if self.shape == "rectangle" else 16)

    def turned(self) -> "Part":
        """With x and y exchanged."""
        return replace(self, width=self.height, height=self.width, x=self.y, y=self.x)

    def mapped(self, change: Callable[[Value], Value]) -> "Part":
        width, height, x, y = map(change, self.sizes)
        return replace(self, width=width, height=height, x=x, y=y)

    def chord(self, level: float) -> tuple[float, float] | None:
        """Of a part in floats: from where to where it reaches at that height."""
        if not self.bottom < level < self.top:
            return None
        half = self.width / 2
        if self.shape == "circle":
            half = math.sqrt(max(half**2 - (level - self.y) ** 2, 0))
        return self.x - half, self.x + half

    @property
    def _pi(self) -> Value:
        if not any(map(letters, self.sizes)):
            return _PI
        import sympy

        return sympy.pi
