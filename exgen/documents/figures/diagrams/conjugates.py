"""The conjugate beam of Mohr's theorem, under its elastic load M/EI."""

from collections.abc import Iterator, Mapping
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import dimensions, members, styles
from exgen.documents.figures.amounts import CURVATURE, KN_AND_M, RESULT_DIGITS, working_units
from exgen.documents.figures.arrows import LOAD_ARROW_SPACING, SMALL_HEAD, arrow
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.description import describe_conjugate
from exgen.documents.figures.diagrams.plots import Plot, free_sides, plots
from exgen.documents.figures.diagrams.value_labels import value_labels
from exgen.documents.figures.diagrams.value_placement import write_labels
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.geometry import DOWN, UP
from exgen.documents.figures.layout import StructureLayout, load_positions
from exgen.documents.figures.node_names import name_nodes
from exgen.documents.figures.phones import redrawable
from exgen.documents.figures.supports import draw_supports
from exgen.mechanics.results.diagrams import Curve
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language

AMPLITUDE = 28.0


@redrawable
def conjugate_figure(
    structure: Structure,
    curves: Mapping[str, Curve],
    supports: Mapping[str, str],
    hinges: tuple[str, ...],
    *,
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """A positive load is drawn above the beam pointing down, and a negative one below it."""
    draw = partial(_draw, curves, supports, hinges)
    places = load_positions(structure.loads)
    canvas, _ = fit_to_width(draw, structure, places, width, working_units(units))
    return canvas.drawing(describe_conjugate(structure, supports, hinges, lang))


def _draw(
    curves: Mapping[str, Curve],
    supports: Mapping[str, str],
    hinges: tuple[str, ...],
    layout: StructureLayout,
) -> Canvas:
    canvas = Canvas()
    drawn = plots(layout, curves, dict.fromkeys(curves, UP), AMPLITUDE)
    for plot in drawn:
        canvas.line(plot.area(), styles.LOAD_STRIP)
    for plot in drawn:
        for tail, tip in _arrows(plot):
            arrow(canvas, tail, tip, styles.LOAD_ARROW, SMALL_HEAD)
    name_nodes(canvas, layout, free_sides(layout, drawn))
    draw_supports(canvas, layout, supports)
    members.draw_members(canvas, layout)
    for node, point in layout.nodes.items():
        if node in hinges:
            canvas.circle(point, members.HINGE_RADIUS, styles.SUPPORT)
        elif node not in supports:
            members.mark_if_in_line(canvas, layout, node)
    write_labels(canvas, (r for plot in drawn for r in value_labels(plot, _texts(plot))), None)
    dimensions.draw_dimensions(canvas, layout)
    return canvas


def _texts(plot: Plot) -> list[str]:
    return [
        plot.layout.size(key_point.value, CURVATURE, RESULT_DIGITS)
        for key_point in plot.curve.key_points
    ]


def _arrows(plot: Plot) -> Iterator[tuple[complex, complex]]:
    length = plot.layout.lengths[plot.member]
    steps = max(2, round(abs(plot.base(length) - plot.base(0)) / LOAD_ARROW_SPACING))
    for step in range(steps + 1):
        distance = length * step / steps
        value = min(plot.sides(distance), key=abs)
        if abs(plot.rise * value) > SMALL_HEAD + 2:
            yield plot.tip(distance, value), plot.base(distance) + 1.2 * (UP if value > 0 else DOWN)
