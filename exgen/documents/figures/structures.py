"""The figure of a problem."""

from collections.abc import Iterator
from functools import lru_cache

from exgen.documents.drawing import Drawing
from exgen.documents.figures import (
    dimensions,
    distributed_loads,
    forces,
    members,
    moments,
    point_loads,
    styles,
)
from exgen.documents.figures.arrows import hollow_arrow
from exgen.documents.figures.canvas import Anchor, Canvas, PendingLabel
from exgen.documents.figures.description import describe, stated_rigidities
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.geometry import DOWN, LEFT, RIGHT
from exgen.documents.figures.layout import StructureLayout, load_positions
from exgen.mechanics.algebra.values import letters
from exgen.mechanics.structure.definition import Structure
from exgen.support.messages import Language


@lru_cache(maxsize=64)
def structure_figure(
    structure: Structure, *, units: bool = True, width: float | None = None, lang: Language = "en"
) -> Drawing:
    """Supports, loads and dimensions. With `units`, numbers are kN and m."""
    canvas, layout = drawn_structure(structure, width, units)
    return canvas.drawing(describe(layout, lang))


@lru_cache(maxsize=16)
def drawn_structure(
    structure: Structure, width: float | None, units: bool
) -> tuple[Canvas, StructureLayout]:
    """Cached, since a sketching grid lines up with it. Nothing more may be drawn on the canvas."""
    return fit_to_width(_draw, structure, load_positions(structure.loads), width, units)


def _draw(layout: StructureLayout) -> Canvas:
    structure = layout.structure
    canvas, loads, supports = Canvas(), structure.loads, structure.supports
    strips = distributed_loads.place_loads(layout, loads)
    force_arrows = point_loads.forces_of(layout, loads, supports)
    couples = point_loads.couples_of(layout, loads, supports)
    distributed_loads.draw_loads(canvas, strips, moments.gaps_for(force_arrows, couples, strips))
    members.draw_supports(canvas, layout, supports)
    members.draw_members(canvas, layout)
    members.name_nodes(canvas, layout)
    moments.draw_couples(canvas, couples, strips)
    distributed_loads.label_loads(canvas, strips)
    forces.draw_forces(canvas, force_arrows, couples, strips)
    members.draw_joints(canvas, layout, filter(structure.is_hinge, structure.hinges), supports)
    _draw_settlements(canvas, layout)
    dimensions.draw_inclined_dimensions(canvas, layout)
    _label_rigidities(canvas, layout)
    dimensions.draw_dimensions(canvas, layout)
    return canvas


def _draw_settlements(canvas: Canvas, layout: StructureLayout) -> None:
    structure = layout.structure
    for node, drop in structure.settlements.items():
        if drop == 0:
            continue
        on_ground = structure.supports[node] == "fixed" and layout.member_axes(node)[0].imag < -0.5
        top = layout.nodes[node] + DOWN * (7 if on_ground else members.SUPPORT_DEPTH + 1.5)
        if any(axis.imag > 0.9 for axis in layout.member_axes(node)):
            top += 8 * (LEFT if top.real <= layout.middle else RIGHT)
        ends = (top, top + 11j) if structure.number(drop) > 0 else (top + 11j, top)
        hollow_arrow(canvas, *ends, styles.SETTLEMENT)
        middle = top + 5.5j
        anchors = [(middle + 3, RIGHT), (middle - 3, LEFT), (top + 11j, DOWN)]
        label = layout.size(drop, "mm")
        canvas.label(PendingLabel(label, anchors, middle, styles.SMALL_TEXT), first=True)


def _label_rigidities(canvas: Canvas, layout: StructureLayout) -> None:
    for member, value in stated_rigidities(layout.structure).items():
        label = ("" if letters(value) else f"EI_{{{member}}}=") + layout.amount(value, "kN*m^2")
        middle = (layout.nodes[member[0]] + layout.nodes[member[1]]) / 2
        canvas.label(PendingLabel(label, _along_member(layout, member), middle, styles.SMALL_TEXT))


def _along_member(layout: StructureLayout, member: str) -> Iterator[Anchor]:
    start, end, side = layout.nodes[member[0]], layout.nodes[member[1]], layout.outside(member)
    for direction, gap in ((-side, 1.5), (side, 1.5), (-side, 14)):
        for share in (0.5, 0.42, 0.58, 0.3, 0.7) if gap < 14 else (0.5,):
            yield start + (end - start) * share + direction * gap, direction
