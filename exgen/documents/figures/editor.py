"""The bare structure on which a student draws a diagram on screen, with its coordinates."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from exgen.documents.drawing import Drawing, Point
from exgen.documents.figures import members, styles, supports
from exgen.documents.figures.amounts import KN_AND_M
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.diagrams.plots import positive_side
from exgen.documents.figures.geometry import RIGHT, UP, bounds, unit
from exgen.documents.figures.layout import StructureLayout, load_positions
from exgen.documents.figures.node_names import NamedPoints, name_nodes, name_points
from exgen.documents.figures.proportions import wanted_size
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language, translate

WIDTH = 250.0
FRAME_HEIGHT = 125.0
BEAM_AMPLITUDE, FRAME_AMPLITUDE = 45.0, 30.0
HANDLE_ROOM = 4.0  # keeps letters off the handles that lie on the axis
TEXT_ROOM = 14.0  # beyond the largest ordinate, for its value and its handle


class MemberAxis(NamedTuple):
    """`stations` are (distance from the first node, x, y). The axis is linear between them."""

    stations: tuple[tuple[float, float, float], ...]
    normal: Point  # the unit vector along which a positive ordinate is drawn


@dataclass(frozen=True)
class EditorGeometry:
    drawing: Drawing
    members: Mapping[str, MemberAxis]
    amplitude: float  # the longest ordinate that there is room for


@lru_cache(maxsize=64)
def editor_geometry(
    structure: Structure,
    quantity: str,
    *,
    points: NamedPoints = (),
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> EditorGeometry:
    """Both sides of every member have the same room, so that nothing hints at the answer."""
    amplitude = BEAM_AMPLITUDE if structure.is_beam else FRAME_AMPLITUDE
    margin = TEXT_ROOM if structure.is_beam else amplitude + TEXT_ROOM
    wanted = 0 if structure.is_beam else wanted_size(structure).real
    room, places = max((width or WIDTH) - 2 * margin, wanted), load_positions(structure.loads)
    layout = StructureLayout(structure, room, places, units=units, height=FRAME_HEIGHT)
    canvas = Canvas()
    supports.draw_restraints(canvas, layout, layout.nodes)
    members.draw_members(canvas, layout, styles.AXIS)
    members.mark_nodes(canvas, layout)
    away = dict.fromkeys(layout.nodes, unit(UP + RIGHT)) if structure.is_beam else None
    name_nodes(canvas, layout, away, gap=HANDLE_ROOM)
    name_points(canvas, layout, points, HANDLE_ROOM)
    canvas.place_labels()
    left, top, right, bottom = bounds(list(layout.nodes.values()))
    above = amplitude + TEXT_ROOM
    canvas.reserve((left - margin, top - above, right + margin, bottom + above))
    drawing = canvas.drawing(translate(lang, "figures.editor", quantity=quantity))
    origin = canvas.origin()
    axes = {member: _axis(layout, member, quantity, origin) for member in structure.members}
    return EditorGeometry(drawing, axes, amplitude)


def _axis(layout: StructureLayout, member: str, quantity: str, origin: complex) -> MemberAxis:
    points = [(at, layout.at(member, at) - origin) for at in layout.stations(member)]
    normal = positive_side(layout, member, quantity)
    return MemberAxis(tuple((at, p.real, p.imag) for at, p in points), (normal.real, normal.imag))
