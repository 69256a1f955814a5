"""The conjugate beam of Mohr's theorem, under its elastic load M/EI."""

from collections.abc import Iterator, Mapping
from functools import partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import dimensions, members, styles
from exgen.documents.figures.arrows import BAND_PITCH, SMALL_HEAD, arrow
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.description import describe_conjugate
from exgen.documents.figures.fitting import fitted
from exgen.documents.figures.geometry import DOWN, UP
from exgen.documents.figures.layout import Layout, load_places
from exgen.documents.figures.plots import Plot, free_sides, plots
from exgen.documents.figures.value_labels import value_labels, write_labels
from exgen.mechanics.results.diagrams import Curve
from exgen.mechanics.structure.definition import Structure
from exgen.support.messages import Language

REACH = 28.0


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
    """A positive load presses down from above, and a negative one up from below."""
    draw = partial(_draw, curves, supports, hinges)
    canvas, _ = fitted(draw, structure, load_places(structure.loads), width, units)
    return canvas.drawing(describe_conjugate(structure, supports, hinges, lang))


def _draw(
    curves: Mapping[str, Curve],
    supports: Mapping[str, str],
    hinges: tuple[str, ...],
    layout: Layout,
) -> Canvas:
    canvas = Canvas()
    drawn = plots(layout, curves, dict.fromkeys(curves, UP), REACH)
    for plot in drawn:
        canvas.line(plot.area(), styles.BAND)
    for plot in drawn:
        for tail, tip in _arrows(plot):
            arrow(canvas, tail, tip, styles.BAND_ARROW, SMALL_HEAD)
    members.name_nodes(canvas, layout, free_sides(layout, drawn))
    members.draw_supports(canvas, layout, supports)
    members.draw_members(canvas, layout)
    members.draw_joints(canvas, layout, hinges, supports)
    write_labels(canvas, (r for plot in drawn for r in value_labels(plot, _texts(plot))), None)
    dimensions.draw_dimensions(canvas, layout)
    return canvas


def _texts(plot: Plot) -> list[str]:
    return [plot.layout.size(mark.value, "m^-1", 4) for mark in plot.curve.marks]


def _arrows(plot: Plot) -> Iterator[tuple[complex, complex]]:
    length = plot.layout.lengths[plot.member]
    steps = max(2, round(abs(plot.foot(length) - plot.foot(0)) / BAND_PITCH))
    for step in range(steps + 1):
        distance = length * step / steps
        value = min(plot.sides(distance), key=abs)
        if abs(plot.rise * value) > SMALL_HEAD + 2:
            yield plot.tip(distance, value), plot.foot(distance) + 1.2 * (UP if value > 0 else DOWN)
