"""An empty grid for a student to draw a diagram on."""

from collections.abc import Iterable
from itertools import pairwise

from exgen.documents.drawing import Drawing
from exgen.documents.figures import members, styles
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.fitting import fit_to_width
from exgen.documents.figures.layout import load_positions
from exgen.documents.figures.structures import draw_structure
from exgen.mechanics.structure.definition import Structure
from exgen.support.messages import Language, translate

PITCH = 9.0


def sketch_figure(
    structure: Structure, *, units: bool = True, width: float | None = None, lang: Language = "en"
) -> Drawing:
    """In line with the `structure_figure` of the same arguments, when both are centred."""
    above, layout = fit_to_width(
        draw_structure, structure, load_positions(structure.loads), width, units
    )
    canvas = Canvas()
    members.draw_members(canvas, layout, styles.AXIS)
    members.draw_joints(canvas, layout, filter(structure.is_hinge, structure.hinges), ())
    members.name_nodes(canvas, layout)
    canvas.place_labels()
    points = [
        layout.at(dimension_point.member, dimension_point.distance)
        for dimension_point in layout.xs + layout.ys
    ]
    xs = _grid_positions((point.real for point in points), 0 if structure.is_beam else 3)
    ys = _grid_positions((point.imag for point in points), 3)
    for x in xs:
        canvas.grid_line(complex(x, ys[0]), complex(x, ys[-1]), styles.GRID)
    for y in ys:
        canvas.grid_line(complex(xs[0], y), complex(xs[-1], y), styles.GRID)
    _centre_under(canvas, above)
    return canvas.drawing(translate(lang, "figures.sketch"))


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
