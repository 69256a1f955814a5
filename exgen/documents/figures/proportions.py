"""How large a structure must be drawn for its labels to fit between its members."""

from collections.abc import Iterable
from functools import lru_cache
from statistics import median

from exgen.documents.figures.geometry import bounds
from exgen.mechanics.structure.definition import Structure

BAY, STOREY, BAR, RAFTER = 112.0, 78.0, 72.0, 105.0  # points
CROSSED_PANELS = 1.25
TALLEST = 380.0
WIDEST = 480.0  # the text of an A4 page
FRAME_WIDTH, DIAGRAM_WIDTH = 320.0, 240.0
SIDE_ROOM = 100.0  # beside a frame, for its loads and dimensions


@lru_cache(maxsize=64)
def wanted_size(structure: Structure) -> complex:
    """The width and height of the members alone: by the bar, the rafter, or the bay and storey."""
    number = structure.number
    points = {node: complex(number(x), number(y)) for node, (x, y) in structure.nodes.items()}
    runs = {member: points[member[1]] - points[member[0]] for member in structure.members}
    if len(structure.bars) > 2:
        lengths = [abs(runs[bar]) for bar in structure.bars]
        scale = BAR / max(min(lengths), 0.7 * median(lengths))
        if len(structure.bars) > 2 * len(points) - 3:  # a panel has two diagonals
            scale *= CROSSED_PANELS
        return _to_scale(points.values(), scale, TALLEST)
    loaded = (runs[load.on] for load in structure.loads if load.on)
    if rafters := [abs(run) for run in loaded if run.real and run.imag]:
        return _to_scale(points.values(), RAFTER / max(rafters), 2 * RAFTER)
    columns = {points[member[0]].real for member, run in runs.items() if not run.real}
    floors = {points[member[0]].imag for member, run in runs.items() if not run.imag}
    return complex(BAY * max(len(columns) - 1, 0), min(STOREY * len(floors), TALLEST))


def _to_scale(points: Iterable[complex], scale: float, tallest: float) -> complex:
    left, bottom, right, top = bounds(list(points))
    return complex((right - left) * scale, min((top - bottom) * scale, tallest))


def figure_width(structure: Structure, load_positions: int) -> float:
    if not structure.is_beam:
        return min(max(wanted_size(structure).real + SIDE_ROOM, FRAME_WIDTH), WIDEST)
    spans = len(structure.members)
    return min(max(310 + 20 * spans, 44 + 36 * (spans + load_positions)), WIDEST)


def diagram_width(structure: Structure) -> float:
    """Two diagrams of a small structure fit side by side on a page."""
    if not structure.is_beam:
        return min(max(wanted_size(structure).real + SIDE_ROOM, DIAGRAM_WIDTH), WIDEST)
    spans = len(structure.members)
    return DIAGRAM_WIDTH if spans <= 3 else min(90 + 60 * spans, WIDEST)
