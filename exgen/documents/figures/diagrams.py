"""Diagrams of axial force, shear, bending moment and deflection."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import chain, pairwise

from exgen.documents.drawing import Drawing
from exgen.documents.figures import members, styles
from exgen.documents.figures.canvas import Canvas, PendingLabel
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.geometry import UP, bounds, unit
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.plots import Plot, free_sides, plots
from exgen.documents.figures.swayed_frames import draw_deflected_frame, largest_displacement
from exgen.documents.figures.value_labels import deflection_labels, value_labels, write_labels
from exgen.documents.maths.notation import symbol, tex, unit_tex, without_surds
from exgen.mechanics.analysis import diagram_of
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.results.deflected_shape import deflected_shape
from exgen.mechanics.results.diagrams import Curve

UNITS = {"N": "kN", "Q": "kN", "M": "kN*m", "delta": "mm"}
SIGN_RADIUS = 3.4
SIGN_ROOM = SIGN_RADIUS + 0.6


def has_diagram(solution: Solution, quantity: str) -> bool:
    """Whether the diagram is known and is not zero everywhere."""
    if quantity == "delta" and not solution.structure.is_beam:
        return largest_displacement(deflected_shape(solution.response)) > 0
    return _has_values(diagram_of(solution, quantity))


def _has_values(curves: Mapping[str, Curve]) -> bool:
    return any(value for curve in curves.values() for _, value in curve.points)


def diagram_figure(
    solution: Solution, quantity: str, *, units: bool = True, width: float | None = None
) -> Drawing:
    """Moments are on the tension side; positive N and Q are above a beam and outside a frame."""
    structure = solution.structure
    spans = len(structure.members) if structure.is_beam else 1
    width = width or (240 if spans <= 3 else min(90 + 60 * spans, 480))
    if quantity == "delta" and not structure.is_beam:
        draw = partial(draw_deflected_frame, deflected_shape(solution.response))
    else:
        draw = partial(_draw, diagram_of(solution, quantity), quantity)
    return fit_to_width(draw, structure, (), width, units)[0].drawing()


def _draw(curves: Mapping[str, Curve], quantity: str, layout: StructureLayout) -> Canvas:
    canvas, structure = Canvas(), layout.structure
    sides = {
        member: layout.outside(member) if quantity in ("N", "Q") else layout.along(member) * 1j
        for member in curves
    }
    smooth = quantity == "delta" and not structure.hinges  # a kink needs the height to show
    amplitude = 20 if smooth or not structure.is_beam else 30
    drawn = plots(layout, curves, sides, amplitude)
    for plot in drawn:  # areas overlap in a corner, so all outlines come after them
        canvas.line(plot.area(), styles.AREA)
    for plot in drawn:
        outline = (
            (plot.tips, styles.DEFLECTED) if quantity == "delta" else (plot.area(), styles.CURVE)
        )
        canvas.line(*outline)
    members.draw_members(canvas, layout, styles.AXIS)
    members.mark_nodes(canvas, layout)
    members.name_nodes(canvas, layout, free_sides(layout, drawn))
    by_member = [list(value_labels(plot, _texts(plot, quantity))) for plot in drawn]
    found = deflection_labels(by_member) if quantity == "delta" else chain(*by_member)
    hinges = _moved_hinges(drawn) if quantity == "delta" else []
    for hinge in hinges:
        canvas.reserve(bounds([hinge], members.MOVED_HINGE_RADIUS + 0.4))
    write_labels(canvas, found, styles.ORDINATE)
    for hinge in hinges:
        canvas.circle(hinge, members.MOVED_HINGE_RADIUS, styles.MOVED_HINGE)
    if quantity in ("N", "Q") or (quantity == "M" and structure.is_beam):
        _draw_signs(canvas, drawn, quantity)
    if _has_values(curves):
        _write_unit(canvas, layout, curves, quantity)
    else:
        left, top, right, _ = canvas.extent()
        middle = complex((left + right) / 2, top)
        canvas.label(PendingLabel(f"{symbol(quantity)}=0", [(middle, UP)], middle))
    return canvas


def _moved_hinges(drawn: list[Plot]) -> list[complex]:
    tips = {
        node: plot.tip(*plot.curve.points[end])
        for plot in drawn
        for node, end in zip(plot.member, (0, -1), strict=True)
        if plot.layout.structure.is_hinge(node)
    }
    return list(tips.values())


def _sign(plot: Plot, quantity: str) -> int:
    """Sagging and downward are positive in a beam, whichever way its member is named."""
    return -1 if quantity in ("M", "delta") and plot.rise.imag < 0 else 1


def _texts(plot: Plot, quantity: str) -> list[str]:
    """In a frame the side shows the sense of a moment, so it goes without a sign."""
    layout = plot.layout
    signed = layout.structure.is_beam or quantity in ("N", "Q")
    texts = []
    for key_point in plot.curve.key_points:
        sign = _sign(plot, quantity) if signed else -1 if key_point.number < 0 else 1
        value = without_surds(key_point.value if sign > 0 else -key_point.value)
        texts.append(tex(layout.in_unit(value, UNITS[quantity])))
    return texts


def _draw_signs(canvas: Canvas, drawn: list[Plot], quantity: str) -> None:
    """A ringed + or − in each region of one sign that has room. M has all its signs or none."""
    signs = []
    for plot, lobe in ((each, lobe) for each in drawn for lobe in each.lobes()):
        if centres := list(_middles(plot, lobe)):
            centre = next((c for c in centres if canvas.is_free(bounds([c], SIGN_ROOM))), None)
            if centre is not None:
                signs.append((centre, _sign(plot, quantity) * sum(v for _, v in lobe) > 0))
            elif quantity == "M":
                return
    for centre, positive in signs:
        if canvas.is_free(bounds([centre], SIGN_RADIUS)):  # lobes overlap in a frame's corner
            canvas.circle(centre, SIGN_RADIUS, styles.SIGN)
            for arm in (2, 2j) if positive else (2,):
                canvas.line((centre - arm, centre + arm), styles.SIGN)


def _middles(plot: Plot, lobe: list[tuple[float, float]]) -> Iterator[complex]:
    """Places for a sign: at half the region's height, from its centroid outwards."""
    start, end = lobe[0][0], lobe[-1][0]
    strips = [((b - a) * (u + v), a, b, u, v) for (a, u), (b, v) in pairwise(lobe)]
    area = sum(strip[0] for strip in strips)
    if not area:
        return
    centroid = (
        sum((b - a) * (u * (2 * a + b) + v * (a + 2 * b)) for _, a, b, u, v in strips) / 3 / area
    )
    for shift in (0, -0.07, 0.07, -0.14, 0.14, -0.21, 0.21, -0.3, 0.3):
        distance = centroid + shift * (end - start)
        if start < distance < end:
            value = min(plot.sides(distance), key=abs)
            if abs(plot.rise * value) > 2 * SIGN_ROOM + 4:
                yield plot.tip(distance, value / 2)


def _write_unit(
    canvas: Canvas, layout: StructureLayout, curves: Mapping[str, Curve], quantity: str
) -> None:
    key_points = (
        key_point for curve in curves.values() for key_point in curve.key_points if key_point.number
    )
    if not any(layout.has_unit(key_point.value) for key_point in key_points):
        return
    text = f"({unit_tex(UNITS[quantity])})"
    left, top, right, bottom = canvas.extent()
    corner = complex(right, bottom)
    anchors = [
        (corner + 1.5j, unit(-1 - 1j)),
        (complex(right, top) - 1.5j, unit(-1 + 1j)),
        (complex(left, bottom) + 1.5j, unit(1 - 1j)),
        (corner, unit(-1 + 1j)),
    ]
    canvas.label(PendingLabel(text, anchors, corner, styles.SMALL_TEXT, styles.GREY))
