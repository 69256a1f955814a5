"""A whole truss, with the line of the cut for the method of sections."""

from cmath import phase
from collections.abc import Iterable
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import styles
from exgen.documents.figures.amounts import KN_AND_M, working_units
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.free_bodies.parts import ends_leaving
from exgen.documents.figures.geometry import unit
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.loads.loading import Loading
from exgen.documents.figures.phones import redrawable
from exgen.documents.figures.proportions import diagram_width
from exgen.documents.figures.structures import draw_loaded
from exgen.documents.figures.supports import restraints
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language, translate

SHARE = 0.42  # along each cut bar; not the middle, where diagonals cross
OVERSHOOT = 15.0


@redrawable
def section_line_figure(
    structure: Structure,
    nodes: Iterable[str],
    *,
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """The line parts `nodes` from the rest."""
    ends = ends_leaving(structure, nodes)
    width, units = width or diagram_width(structure), working_units(units)
    canvas, _ = fit_to_width(partial(_draw, ends), structure, (), width, units)
    bars = translate(lang, "sheet.comma").join(map(structure.member, ends))
    return canvas.drawing(translate(lang, "figures.section_line", bars=bars))


def _draw(ends: list[str], layout: StructureLayout) -> Canvas:
    canvas, structure = Canvas(), layout.structure
    draw_loaded(canvas, layout, Loading(layout, structure.loads, restraints(structure)))
    canvas.line(_line_through(layout, ends), styles.SECTION_LINE)
    return canvas


def _line_through(layout: StructureLayout, ends: list[str]) -> list[complex]:
    """Straight if one line crosses just the cut bars; else through a point of each in turn."""
    starts = [layout.nodes[end[0]] for end in ends]
    points = [a + (layout.nodes[end[1]] - a) * SHARE for a, end in zip(starts, ends, strict=True)]
    centre, out = sum(starts) / len(ends), unit(sum(points) - sum(starts))
    points.sort(key=lambda point: phase((point - centre) / out))
    first, last = points[0], points[-1]
    along = unit(last - first) if len(points) > 1 else out * 1j
    sides = [[((layout.nodes[node] - first) / along).imag for node in end] for end in ends]
    if all(near > 3 and far < -3 for near, far in sides):
        return [first - along * OVERSHOOT, last + along * OVERSHOOT]
    return [first - along * OVERSHOOT, *points, last + along * OVERSHOOT]
