"""Diagrams of axial force, shear, bending moment and deflection."""

from collections.abc import Mapping
from functools import lru_cache, partial
from typing import Literal

from exgen.documents.drawing import Drawing
from exgen.documents.figures import members, styles
from exgen.documents.figures.amounts import KN_AND_M, working_units
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.diagrams.bar_forces import (
    bar_forces_figure,
    describe_bar_forces,
    draw_bar_forces,
)
from exgen.documents.figures.diagrams.plots import Plot, free_sides, plots, positive_side
from exgen.documents.figures.diagrams.signs import draw_signs
from exgen.documents.figures.diagrams.swayed_frames import deflected_figure, largest_displacement
from exgen.documents.figures.diagrams.text import DiagramText
from exgen.documents.figures.diagrams.value_labels import deflection_labels
from exgen.documents.figures.diagrams.value_placement import write_labels
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.geometry import UP, bounds
from exgen.documents.figures.labels import PendingLabel
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.member_labels import write_notes
from exgen.documents.figures.node_names import name_nodes
from exgen.documents.figures.phones import redrawable
from exgen.documents.figures.proportions import diagram_width
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import Value
from exgen.mechanics.analysis import analyse, diagram_of
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.results.deflected_shape import deflected_shape
from exgen.mechanics.results.diagrams import Curve
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language, join_sentences, translate

AMPLITUDE, LOW_AMPLITUDE = 30.0, 20.0


def has_diagram(solution: Solution, quantity: str) -> bool:
    """Whether the diagram is known and is not zero everywhere."""
    if quantity == "delta" and not solution.structure.is_beam:
        return largest_displacement(deflected_shape(solution.response)) > 0
    return _has_values(diagram_of(solution, quantity))


def _has_values(curves: Mapping[str, Curve]) -> bool:
    return any(value for curve in curves.values() for _, value in curve.points)


@redrawable
def diagram_figure(
    solution: Solution,
    quantity: str,
    *,
    per_unit: Literal["force", "moment"] | None = None,
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """Moments are on the tension side; positive N and Q are above a beam and outside a frame.

    `per_unit` says that the load is a unit force or moment, which changes the diagram's unit.
    """
    structure, units = solution.structure, working_units(units)
    width = width or diagram_width(structure)
    if quantity == "delta" and not structure.is_beam:
        return deflected_figure(structure, deflected_shape(solution.response), width, lang)
    return _curves_figure(
        solution.method, DiagramText(structure, quantity, units, lang, per_unit), width
    )


@lru_cache(maxsize=128)
def _curves_figure(method: str, text: DiagramText, width: float) -> Drawing:
    """Cached, since students often share a problem that is set in letters."""
    structure, quantity, units, lang = text.structure, text.quantity, text.units, text.lang
    found = analyse(structure, [method])[0].diagram(quantity)
    curves = {member: curve for member, curve in found.items() if not structure.is_bar(member)}
    bars = {bar: found[bar].key_points[0].value for bar in structure.bars if quantity == "N"}
    if bars and structure.is_truss:
        shown = None if text.per_unit else units
        return bar_forces_figure(structure, bars, units=shown, width=width, lang=lang)
    canvas, _ = fit_to_width(partial(_draw, curves, bars, text), structure, (), width, units)
    of_bars = describe_bar_forces(structure, bars, None, lang) if bars else ""
    return canvas.drawing(join_sentences(lang, (text.describe(curves), of_bars)))


def _draw(
    curves: Mapping[str, Curve],
    bars: Mapping[str, Value],
    text: DiagramText,
    layout: StructureLayout,
) -> Canvas:
    canvas, structure, quantity = Canvas(), layout.structure, text.quantity
    sides = {member: positive_side(layout, member, quantity) for member in curves}
    smooth = quantity == "delta" and not structure.hinges  # a kink needs the height to show
    drawn = plots(
        layout, curves, sides, LOW_AMPLITUDE if smooth or not structure.is_beam else AMPLITUDE
    )
    draw_curves(canvas, drawn, quantity)
    draw_axis(canvas, layout, drawn, [m for m in structure.members if m not in bars])
    if bars:
        draw_bar_forces(canvas, layout, bars, text.lang)
        members.mark_nodes(canvas, layout)
    if quantity == "delta":
        _label_deflections(canvas, drawn, text)
    else:
        found = [label for plot in drawn for label in text.labels(plot)]
        write_labels(canvas, found, styles.ORDINATE)
    if quantity in ("N", "Q") or (quantity == "M" and structure.is_beam):
        draw_signs(canvas, drawn, text)
    if not bars and not _has_values(curves):
        left, top, right, _ = canvas.extent()
        middle = complex((left + right) / 2, top)
        canvas.label(PendingLabel(f"{symbol(quantity)}=0", [(middle, UP)], middle))
    text.write_unit(canvas, curves, bars.values())
    if bars:
        write_notes(canvas, layout, [translate(text.lang, "figures.bar_legend")])
    return canvas


def draw_curves(canvas: Canvas, drawn: list[Plot], quantity: str) -> None:
    for plot in drawn:  # areas overlap in a corner, so all outlines come after them
        canvas.line(plot.area(), styles.AREA)
    for plot in drawn:
        if quantity == "delta":
            canvas.line(plot.tips, styles.DEFLECTED)
        else:
            canvas.line(plot.area(), styles.CURVE)


def draw_axis(
    canvas: Canvas, layout: StructureLayout, drawn: list[Plot], only: list[str] | None = None
) -> None:
    members.draw_members(canvas, layout, styles.AXIS, only)
    members.mark_nodes(canvas, layout)
    name_nodes(canvas, layout, free_sides(layout, drawn))


def _label_deflections(canvas: Canvas, drawn: list[Plot], text: DiagramText) -> None:
    hinges = {
        node: plot.tip(*plot.curve.points[end])
        for plot in drawn
        for node, end in zip(plot.member, (0, -1), strict=True)
        if plot.layout.structure.is_hinge(node)
    }
    for hinge in hinges.values():
        canvas.reserve(bounds([hinge], members.MOVED_HINGE_RADIUS + 0.4))
    write_labels(canvas, deflection_labels(text.labels(plot) for plot in drawn), styles.ORDINATE)
    for hinge in hinges.values():  # last, to cover the ends of their ordinates
        canvas.circle(hinge, members.MOVED_HINGE_RADIUS, styles.MOVED_HINGE)
