"""The conjugate beam of Mohr's theorem, under its elastic load M/EI."""

from collections.abc import Iterator, Mapping
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import dimensions, members, styles
from exgen.documents.figures.arrows import LOAD_ARROW_SPACING, SMALL_HEAD, arrow
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.description import describe_conjugate
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.geometry import DOWN, UP
from exgen.documents.figures.layout import StructureLayout, load_positions
from exgen.documents.figures.plots import Plot, free_sides, plots
from exgen.documents.figures.value_labels import value_labels, write_labels
from exgen.mechanics.results.diagrams import Curve
from exgen.mechanics.structure.definition import Structure
from exgen.support.messages import Language

AMPLITUDE = 28.0


def conjugate_figure(
    structure: Structure,
    curves: Mapping[str, Curve],
    supports: Mapping[str, str],
    hinges: tuple[str, ...],
    *,
    units: bool = True,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """A positive load is drawn above the beam pointing down, and a negative one below it."""
    draw = partial(_draw, curves, supports, hinges)
    canvas, _ = fit_to_width(draw, structure, load_positions(structure.loads), width, units)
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
    members.name_nodes(canvas, layout, free_sides(layout, drawn))
    members.draw_supports(canvas, layout, supports)
    members.draw_members(canvas, layout)
    members.draw_joints(canvas, layout, hinges, supports)
    write_labels(canvas, (r for plot in drawn for r in value_labels(plot, _texts(plot))), None)
    dimensions.draw_dimensions(canvas, layout)
    return canvas


def _texts(plot: Plot) -> list[str]:
    return [plot.layout.size(key_point.value, "m^-1", 4) for key_point in plot.curve.key_points]


def _arrows(plot: Plot) -> Iterator[tuple[complex, complex]]:
    length = plot.layout.lengths[plot.member]
    steps = max(2, round(abs(plot.base(length) - plot.base(0)) / LOAD_ARROW_SPACING))
    for step in range(steps + 1):
        distance = length * step / steps
        value = min(plot.sides(distance), key=abs)
        if abs(plot.rise * value) > SMALL_HEAD + 2:
            yield plot.tip(distance, value), plot.base(distance) + 1.2 * (UP if value > 0 else DOWN)
