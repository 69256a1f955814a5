"""Diagrams of axial force, shear, bending moment and deflection."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import groupby, pairwise

from exgen.documents.drawing import Drawing
from exgen.documents.figures import members, pens
from exgen.documents.figures.canvas import Canvas, Note
from exgen.documents.figures.fitting import fitted
from exgen.documents.figures.geometry import DOWN, bounds, unit
from exgen.documents.figures.layout import Layout
from exgen.documents.figures.ordinates import Plot, free_sides, plots, readings, write_readings
from exgen.documents.notation import tex, unit_tex
from exgen.mechanics.diagrams import Curve, diagram
from exgen.mechanics.methods import Solution

UNITS = {"N": "kN", "Q": "kN", "M": "kN*m", "delta": "mm"}
SIGN_RADIUS = 3.4


def has_diagram(solution: Solution, quantity: str) -> bool:
    """Whether the diagram is known and is not zero everywhere."""
    curves = diagram(solution, quantity)
    return any(value for curve in curves.values() for _, value in curve.points)


def diagram_figure(
    solution: Solution, quantity: str, *, units: bool = True, width: float | None = None
) -> Drawing:
    """Moments are on the tension side; positive N and Q are above a beam and outside a frame."""
    structure = solution.structure
    spans = len(structure.members) if structure.is_beam else 1
    width = width or (240 if spans <= 3 else min(90 + 60 * spans, 480))
    draw = partial(_draw, diagram(solution, quantity), quantity)
    return fitted(draw, structure, (), width, units)[0].drawing()


def _draw(curves: Mapping[str, Curve], quantity: str, layout: Layout) -> Canvas:
    canvas, structure = Canvas(), layout.structure
    sides = {
        member: layout.outside(member) if quantity in ("N", "Q") else layout.along(member) * 1j
        for member in curves
    }
    reach = 20 if quantity == "delta" or not structure.is_beam else 30
    drawn = plots(layout, curves, sides, reach)
    for plot in drawn:
        canvas.line(plot.area(), pens.DEFLECTED_AREA if quantity == "delta" else pens.AREA)
    members.name_nodes(canvas, layout, free_sides(layout, drawn))
    write_readings(canvas, (r for plot in drawn for r in readings(plot, _texts(plot, quantity))))
    members.draw_members(canvas, layout, pens.AXIS)
    if quantity == "delta":
        for plot in drawn:
            canvas.line(plot.tips(), pens.DEFLECTED)
    members.mark_nodes(canvas, layout)
    canvas.place_labels()
    if quantity in ("N", "Q") or (quantity == "M" and structure.is_beam):
        for plot in drawn:
            _draw_signs(canvas, plot, _sign(plot, quantity))
    _write_unit(canvas, layout, curves, quantity)
    return canvas


def _sign(plot: Plot, quantity: str) -> int:
    """Sagging and downward are positive in a beam, whichever way its member is named."""
    return -1 if quantity in ("M", "delta") and plot.rise.imag < 0 else 1


def _texts(plot: Plot, quantity: str) -> list[str]:
    """In a frame the side shows the sense of a moment or a movement, so it goes without a sign."""
    layout = plot.layout
    signed = layout.structure.is_beam or quantity in ("N", "Q")
    texts = []
    for mark in plot.curve.marks:
        sign = _sign(plot, quantity) if signed else -1 if mark.number < 0 else 1
        texts.append(tex(layout.in_unit(mark.value if sign > 0 else -mark.value, UNITS[quantity])))
    return texts


def _draw_signs(canvas: Canvas, plot: Plot, sign: int) -> None:
    """A ringed + or - in each lobe that has room for one."""
    for positive, lobe in groupby(plot.curve.points, lambda point: point[1] > 0):
        centres = _middles(plot, list(lobe))
        centre = next((c for c in centres if canvas.is_free(bounds([c], SIGN_RADIUS - 0.5))), None)
        if centre is None:
            continue
        canvas.circle(centre, SIGN_RADIUS, pens.SIGN)
        for arm in (2, 2j) if positive == (sign > 0) else (2,):
            canvas.line((centre - arm, centre + arm), pens.SIGN)


def _middles(plot: Plot, lobe: list[tuple[float, float]]) -> Iterator[complex]:
    """Points halfway up the lobe, from its centroid outwards."""
    start, end = lobe[0][0], lobe[-1][0]
    strips = [((b - a) * (u + v), a, b, u, v) for (a, u), (b, v) in pairwise(lobe)]
    area = sum(strip[0] for strip in strips)
    if not area:
        return
    centroid = (
        sum((b - a) * (u * (2 * a + b) + v * (a + 2 * b)) for _, a, b, u, v in strips) / 3 / area
    )
    for shift in (0, -0.1, 0.1, -0.2, 0.2, -0.3, 0.3):
        distance = centroid + shift * (end - start)
        if start < distance < end:
            value = min(plot.sides(distance), key=abs)
            if abs(plot.rise * value) > 2 * SIGN_RADIUS + 2:
                yield plot.tip(distance, value / 2)


def _write_unit(canvas: Canvas, layout: Layout, curves: Mapping[str, Curve], quantity: str) -> None:
    values = [mark.value for curve in curves.values() for mark in curve.marks if mark.value != 0]
    if not values:
        note, size = "0", pens.SMALL_TEXT
    elif any(map(layout.has_unit, values)):
        note, size = f"({unit_tex(UNITS[quantity])})", pens.SMALL_TEXT
    else:
        return
    _, _, right, bottom = canvas.extent()
    corner = complex(right, bottom)
    spots = [(corner + DOWN * drop, unit(-1 + 1j)) for drop in range(-12, 4, 3)]
    canvas.label(Note(note, spots, corner, size, pens.GREY))
