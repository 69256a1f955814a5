"""The distribution of a stress over a section's depth, beside the section."""

from collections.abc import Sequence

from exgen.documents.drawing import Drawing
from exgen.documents.figures import styles
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.geometry import DOWN, LEFT, RIGHT, UP
from exgen.documents.figures.labels import PendingLabel
from exgen.documents.figures.sections.outline import CENTROIDAL_AXIS, SectionLayout, draw_material
from exgen.mechanics.sections.section import Section

_WIDTH, _HEIGHT = 70, 85
_LONGEST = 42  # ordinate
_GAP = 22

Ordinate = tuple[float, float]  # a level in the section's coordinates, and the stress there


def stress_figure(
    section: Section,
    curve: Sequence[Ordinate],
    labels: Sequence[tuple[Ordinate, str]],
    description: str,
) -> Drawing:
    """`curve` runs from the bottom up, and a positive stress is drawn to the right."""
    canvas, layout = Canvas(), SectionLayout.within(section, _WIDTH, _HEIGHT)
    draw_material(canvas, layout)
    scale = _LONGEST / max(abs(stress) for _, stress in curve)
    zero = layout.corner.real + _GAP - min(0.0, *(stress for _, stress in curve)) * scale

    def at(level: float, stress: float) -> complex:
        return complex(zero + stress * scale, layout.point(0, level).imag)

    ends = at(curve[0][0], 0), at(curve[-1][0], 0)
    outline = [ends[0], *(at(*ordinate) for ordinate in curve), ends[1]]
    canvas.line(outline, styles.AREA, closed=True)
    canvas.line(outline, styles.CURVE)
    canvas.line(ends, styles.AXIS)
    height = layout.centroid.imag
    canvas.line((complex(-5, height), complex(zero, height)), CENTROIDAL_AXIS)
    for (level, stress), text in labels:
        point = at(level, stress)
        outward = [UP] * (level == curve[-1][0]) + [DOWN] * (level == curve[0][0])
        sides = [*outward, RIGHT if stress >= 0 else LEFT]
        canvas.label(
            PendingLabel(text, [(point, side) for side in sides], point, styles.SMALL_TEXT)
        )
    return canvas.drawing(description)
