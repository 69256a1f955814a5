"""A drawing as data, in points with y downwards."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

Point = tuple[float, float]


@dataclass(frozen=True)
class Style:
    """Colours are "#rrggbb"; None leaves the stroke or the fill out."""

    stroke: str | None = "#000000"
    fill: str | None = None
    width: float = 0.6
    dash: tuple[float, ...] = ()


@dataclass(frozen=True)
class Line:
    """Straight segments through the points; curves are sampled."""

    points: tuple[Point, ...]
    style: Style = Style()
    closed: bool = False


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    style: Style = Style()


@dataclass(frozen=True)
class Label:
    """TeX maths (words go in `\\text{...}`) whose baseline passes through `at`."""

    at: Point
    tex: str
    size: float = 9.0
    anchor: Literal["start", "middle", "end"] = "middle"
    colour: str = "#000000"
    rotated: bool = False  # a quarter turn about `at`, to read from bottom to top


Shape = Line | Circle | Label


@dataclass(frozen=True)
class Drawing:
    """Shapes in painting order, all inside the box from (0, 0) to (width, height)."""

    width: float
    height: float
    shapes: tuple[Shape, ...]
    description: str = ""  # for screen readers
    # Draws the same figure at another `width`, with text of the same size.
    redraw: Callable[..., "Drawing"] | None = field(default=None, compare=False, repr=False)

    def __hash__(self) -> int:
        """Drawings are cache keys, and hashing every point would cost much of what that saves."""
        return hash((self.width, self.height, len(self.shapes), self.description))
