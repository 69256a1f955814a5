"""Fitting a figure, labels and all, into a width."""

from collections.abc import Callable, Sequence

from exgen.documents.figures.canvas import MARGIN, Canvas
from exgen.documents.figures.layout import LoadPosition, StructureLayout
from exgen.mechanics.structure.definition import Structure

FRAME_WIDTH = 320.0
WIDEST_BEAM = 480.0
LEAST_ROOM = 0.4  # of the width, for the members


def fit_to_width(
    draw: Callable[[StructureLayout], Canvas],
    structure: Structure,
    places: Sequence[LoadPosition],
    width: float | None,
    units: bool,
) -> tuple[Canvas, StructureLayout]:
    """Draw, and redraw with shorter members while labels stick out of the width."""
    width = width or _usual_width(structure, places)
    room = max(width - (44 if structure.is_beam else min(100, width / 3)), LEAST_ROOM * width)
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


def _usual_width(structure: Structure, places: Sequence[LoadPosition]) -> float:
    if not structure.is_beam:
        return FRAME_WIDTH
    lengths = len(structure.members) + len(places)
    return min(max(310 + 20 * len(structure.members), 44 + 36 * lengths), WIDEST_BEAM)
