"""The figure of a problem."""

from functools import lru_cache, partial

from exgen.documents.drawing import Drawing
from exgen.documents.figures import dimensions, members, styles
from exgen.documents.figures.amounts import DEFLECTION, KN_AND_M
from exgen.documents.figures.arrows import hollow_arrow
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.description import describe
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.geometry import DOWN, LEFT, RIGHT
from exgen.documents.figures.labels import PendingLabel
from exgen.documents.figures.layout import StructureLayout, load_positions
from exgen.documents.figures.loads.loading import Loading
from exgen.documents.figures.member_labels import write_notes
from exgen.documents.figures.node_names import name_nodes
from exgen.documents.figures.phones import redrawable
from exgen.documents.figures.rigidities import label_rigidities
from exgen.documents.figures.slopes import mark_member_angles
from exgen.documents.figures.supports import (
    SPRING_DEPTH,
    SUPPORT_DEPTH,
    draw_restraints,
    restraints,
)
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language


@redrawable
@lru_cache(maxsize=64)
def structure_figure(
    structure: Structure,
    *,
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """Supports, loads and dimensions. The structure's numbers are in `units`, if there are any."""
    canvas, layout = drawn_structure(structure, width, units, lang)
    return canvas.drawing(describe(layout, lang))


@lru_cache(maxsize=16)
def drawn_structure(
    structure: Structure, width: float | None, units: DisplayUnits | None, lang: Language
) -> tuple[Canvas, StructureLayout]:
    """Cached, since a sketching grid lines up with it. Nothing more may be drawn on the canvas."""
    places = load_positions(structure.loads)
    return fit_to_width(partial(_draw, lang), structure, places, width, units)


def draw_loaded(
    canvas: Canvas, layout: StructureLayout, loading: Loading, only: list[str] | None = None
) -> None:
    """The members (all, or `only` some) on their supports, under their loads."""
    loading.draw_strips(canvas)
    draw_restraints(canvas, layout)
    members.draw_members(canvas, layout, only=only)
    name_nodes(canvas, layout)
    loading.draw_arrows(canvas)
    members.draw_joints(canvas, layout, restraints(layout.structure))


def _draw(lang: Language, layout: StructureLayout) -> Canvas:
    canvas, structure = Canvas(), layout.structure
    draw_loaded(canvas, layout, Loading(layout, structure.loads, restraints(structure)))
    _draw_settlements(canvas, layout)
    mark_member_angles(canvas, layout)
    dimensions.draw_member_dimensions(canvas, layout)
    notes = label_rigidities(canvas, layout, lang)
    dimensions.draw_dimensions(canvas, layout)
    write_notes(canvas, layout, notes)
    return canvas


def _draw_settlements(canvas: Canvas, layout: StructureLayout) -> None:
    structure = layout.structure
    for node, drop in structure.settlements.items():
        if drop == 0:
            continue
        is_fixed = structure.supports.get(node) == "fixed"
        on_ground = is_fixed and layout.member_axes(node)[0].imag < -0.5
        depth = SPRING_DEPTH if node in structure.springs else SUPPORT_DEPTH
        top = layout.nodes[node] + DOWN * (7 if on_ground else depth + 1.5)
        if any(axis.imag > 0.9 for axis in layout.member_axes(node)):
            top += 8 * (LEFT if top.real <= layout.middle else RIGHT)
        ends = (top, top + 11j) if structure.number(drop) > 0 else (top + 11j, top)
        hollow_arrow(canvas, *ends, styles.SETTLEMENT)
        middle = top + 5.5j
        anchors = [(middle + 3, RIGHT), (middle - 3, LEFT), (top + 11j, DOWN)]
        label = layout.size(drop, DEFLECTION)
        canvas.label(PendingLabel(label, anchors, middle, styles.SMALL_TEXT), first=True)
