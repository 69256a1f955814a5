"""How large a structure must be drawn for its labels to fit between its members."""

from functools import lru_cache
from statistics import median

from exgen.mechanics.structure.definition import Structure

BAY, STOREY, BAR = 112.0, 78.0, 72.0  # points
TALLEST = 380.0
WIDEST = 480.0  # the text of an A4 page
FRAME_WIDTH, DIAGRAM_WIDTH = 320.0, 240.0
SIDE_ROOM = 100.0  # beside a frame, for its loads and dimensions


@lru_cache(maxsize=64)
def wanted_size(structure: Structure) -> complex:
    """The width and height of the members alone: by the bar, or by the bay and the storey."""
    number = structure.number
    points = {node: complex(number(x), number(y)) for node, (x, y) in structure.nodes.items()}
    runs = {member: points[member[1]] - points[member[0]] for member in structure.members}
    if len(structure.bars) > 2:
        lengths = [abs(runs[bar]) for bar in structure.bars]
        scale = BAR / max(min(lengths), 0.7 * median(lengths))
        xs, ys = [p.real for p in points.values()], [p.imag for p in points.values()]
        return complex((max(xs) - min(xs)) * scale, min((max(ys) - min(ys)) * scale, TALLEST))
    columns = {points[member[0]].real for member, run in runs.items() if not run.real}
    floors = {points[member[0]].imag for member, run in runs.items() if not run.imag}
    return complex(BAY * max(len(columns) - 1, 0), min(STOREY * len(floors), TALLEST))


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
