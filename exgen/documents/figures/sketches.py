"""An empty grid for a student to draw a diagram on."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise

from exgen.documents.drawing import Drawing
from exgen.documents.figures import members, styles
from exgen.documents.figures.amounts import KN_AND_M
from exgen.documents.figures.canvas import MARGIN, Canvas
from exgen.documents.figures.layout import StructureLayout, load_positions
from exgen.documents.figures.node_names import NamedPoints, name_nodes, name_points
from exgen.documents.figures.proportions import FRAME_WIDTH, WIDEST, wanted_size
from exgen.documents.figures.structures import drawn_structure
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import DisplayUnits
from exgen.support.messages import Language, translate

PITCH = 13.0  # points: about that of squared paper
CELLS_BEYOND = 3  # on each side of a member, for the diagram
LEAST_WIDTH = 228.0  # two of these fit across an A4 page
HEIGHT = 150.0  # of a frame's members, where the width allows
MOST_IN_SMALL_FRAME = 4  # members; a larger frame is given the room that its bays need
ROOMIER = 1.15  # bays and storeys, than in print, since they are drawn in by hand
BEAM_MARGIN = 8.0  # for the letters of the end nodes


@lru_cache(maxsize=64)
def sketch_figure(
    structure: Structure,
    *,
    points: NamedPoints = (),
    units: DisplayUnits | None = KN_AND_M,
    width: float | None = None,
    lang: Language = "en",
) -> Drawing:
    """A `width` too small to draw in is enlarged. A truss is left bare, to write its forces on.

    Without one, a beam's grid lines up with its `structure_figure`, when both are centred.
    """
    if structure.is_beam and width is None:
        above, layout = drawn_structure(structure, None, units, lang)
        canvas = _grid(layout, points)
        _centre_under(canvas, above)
        return canvas.drawing(translate(lang, "figures.sketch"))
    margin = BEAM_MARGIN if structure.is_beam else CELLS_BEYOND * PITCH + MARGIN
    is_small = structure.is_beam or len(structure.members) <= MOST_IN_SMALL_FRAME
    wanted = 0j if is_small else wanted_size(structure) * ROOMIER
    room = max(max(width or FRAME_WIDTH, LEAST_WIDTH) - 2 * margin, wanted.real)
    room, height = min(room, WIDEST - 2 * margin), max(HEIGHT, wanted.imag)
    layout = StructureLayout(
        structure, room, load_positions(structure.loads), units=units, height=height
    )
    if structure.is_truss:
        return _bare(layout, points).drawing(translate(lang, "figures.sketch_truss"))
    return _grid(layout, points).drawing(translate(lang, "figures.sketch"))


def _bare(layout: StructureLayout, points: NamedPoints) -> Canvas:
    canvas = Canvas()
    members.draw_members(canvas, layout, styles.AXIS)
    members.draw_joints(canvas, layout)
    name_nodes(canvas, layout)
    name_points(canvas, layout, points)
    canvas.place_labels()
    return canvas


def _grid(layout: StructureLayout, points: NamedPoints) -> Canvas:
    canvas, beyond = _bare(layout, points), 0 if layout.structure.is_beam else CELLS_BEYOND
    fixed = [layout.at(point.member, point.distance) for point in layout.xs + layout.ys]
    xs = _grid_positions((point.real for point in fixed), beyond)
    ys = _grid_positions((point.imag for point in fixed), CELLS_BEYOND)
    for x in xs:
        canvas.grid_line(complex(x, ys[0]), complex(x, ys[-1]), styles.GRID)
    for y in ys:
        canvas.grid_line(complex(xs[0], y), complex(xs[-1], y), styles.GRID)
    return canvas


def _grid_positions(dimension_points: Iterable[float], beyond: int) -> list[float]:
    """Grid lines at every dimension point, evenly between them, and `beyond` more at each end."""
    fixed = sorted({round(dimension_point, 3) for dimension_point in dimension_points})
    rules = [fixed[0] - PITCH * step for step in range(beyond, 0, -1)]
    for start, end in pairwise(fixed):
        cells = max(1, 2 * round((end - start) / PITCH / 2))  # even, so that mid-span has a line
        rules += [start + (end - start) * cell / cells for cell in range(cells)]
    return rules + [fixed[-1] + PITCH * step for step in range(beyond + 1)]


def _centre_under(canvas: Canvas, above: Canvas) -> None:
    left, top, right, bottom = canvas.extent()
    other_left, _, other_right, _ = above.extent()
    extra = max(0, other_left - left, right - other_right)
    canvas.reserve((other_left - extra, top, other_right + extra, bottom))
