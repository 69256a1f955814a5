"""Fitting a figure, labels and all, into a width."""

from collections.abc import Callable, Sequence

from exgen.documents.figures.canvas import MARGIN, Canvas
from exgen.documents.figures.layout import LoadPosition, StructureLayout
from exgen.documents.figures.proportions import SIDE_ROOM, figure_width, wanted_size
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import DisplayUnits

LEAST_ROOM = 0.4  # of the width, for the members


def fit_to_width(
    draw: Callable[[StructureLayout], Canvas],
    structure: Structure,
    places: Sequence[LoadPosition],
    width: float | None,
    units: DisplayUnits | None,
) -> tuple[Canvas, StructureLayout]:
    """Draw, and redraw with shorter members while labels stick out of the width."""
    width = width or figure_width(structure, len(places))
    is_cramped = structure.is_beam or wanted_size(structure).real + SIDE_ROOM > width
    room = max(width - (44 if is_cramped else min(SIDE_ROOM, width / 3)), LEAST_ROOM * width)
    tries: list[tuple[float, Canvas, StructureLayout]] = []
    while len(tries) < 4:
        layout = StructureLayout(structure, room, places, units=units)
        canvas = draw(layout)
        canvas.place_labels()
        left, _, right, _ = canvas.extent()
        excess = right - left + 2 * MARGIN - width
        tries.append((excess, canvas, layout))
        if excess <= 0 or room <= LEAST_ROOM * width:
            break
        room = max(min(room, layout.width) - excess - 2, LEAST_ROOM * width)
    return min(tries, key=lambda attempt: attempt[0])[1:]
