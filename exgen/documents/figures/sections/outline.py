"""A section's material, drawn to scale."""

from cmath import rect
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import tau

from exgen.documents.drawing import Style
from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Canvas
from exgen.mechanics.sections.parts import Part
from exgen.mechanics.sections.section import Section

MATERIAL = Style(fill="#e4e4e4", width=0.9)
HOLE = Style(fill=styles.WHITE, width=0.9)
CENTROIDAL_AXIS = Style(stroke=styles.GREY, width=0.4, dash=(7.0, 1.8, 1.2, 1.8))
_OPEN_SIDE = Style(stroke=styles.WHITE, width=1.4)
_BESIDE = 1e-6  # of a part's size
_SIDES = 96


@dataclass(frozen=True)
class SectionLayout:
    """Its bottom left corner is at 0, and y runs down the page."""

    section: Section
    scale: float  # points to a unit of length

    @classmethod
    def within(cls, section: Section, width: float, height: float) -> "SectionLayout":
        across, up = (section.number(s.top - s.bottom) for s in (section.turned, section))
        return cls(section, min(width / across, height / up))

    def point(self, x: float, y: float) -> complex:
        left, bottom = (self.section.number(s.bottom) for s in (self.section.turned, self.section))
        return complex(x - left, bottom - y) * self.scale

    @property
    def corner(self) -> complex:
        """The top right one."""
        return self.point(
            *(self.section.number(s.top) for s in (self.section.turned, self.section))
        )

    @property
    def centroid(self) -> complex:
        section = self.section
        return self.point(section.number(section.turned.centroid), section.number(section.centroid))


def draw_material(canvas: Canvas, layout: SectionLayout) -> None:
    parts = layout.section.in_floats
    for part in sorted(parts, key=lambda part: part.is_hole):
        points = [layout.point(each.real, each.imag) for each in _corners(part)]
        canvas.line(points, HOLE if part.is_hole else MATERIAL, closed=True)
    for side in (side for part in parts if part.is_hole for side in _open_sides(part, parts)):
        start, end = (layout.point(each.real, each.imag) for each in side)
        inset = (end - start) / abs(end - start) * HOLE.width / 2
        canvas.line((start + inset, end - inset), _OPEN_SIDE)


def _corners(part: Part) -> list[complex]:
    """Anticlockwise. A circle is a polygon, so that labels may stand inside it."""
    centre = complex(part.x, part.y)
    if part.shape == "circle":
        return [centre + rect(part.width / 2, tau * side / _SIDES) for side in range(_SIDES)]
    signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return [centre + complex(x * part.width, y * part.height) / 2 for x, y in signs]


def _open_sides(hole: Part, parts: tuple[Part, ...]) -> Iterator[tuple[complex, complex]]:
    """Those of a notch that lie on the section's edge, where no line belongs."""
    corners = _corners(hole) if hole.shape == "rectangle" else []
    for start, end in pairwise([*corners, *corners[:1]]):
        outside = (start + end) / 2 - 1j * (end - start) * _BESIDE
        chords = ((part.sign, part.chord(outside.imag)) for part in parts)
        if not sum(sign for sign, chord in chords if chord and chord[0] < outside.real < chord[1]):
            yield start, end
