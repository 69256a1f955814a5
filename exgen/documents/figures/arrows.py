"""Straight and curved arrows."""

from cmath import phase
from collections.abc import Iterator
from dataclasses import replace
from math import copysign

from exgen.documents.drawing import Style
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.geometry import UP, arc, facing, unit
from exgen.documents.figures.labels import Anchor

HEAD = 5.5
SMALL_HEAD = 3.2
LOAD_ARROW_SPACING = 10.0  # between the arrows of a distributed load


def arrow(canvas: Canvas, tail: complex, tip: complex, style: Style, head: float = HEAD) -> None:
    """Shaft and head are one filled outline."""
    back = unit(tail - tip) * head
    neck, barb = tip + back, back * 0.27j
    canvas.line((tail, neck, neck + barb, tip, neck - barb, neck), style)


def beside_arrow(tail: complex, tip: complex, side: complex | None = None) -> Iterator[Anchor]:
    """Places for a label along an arrow, on `side` first."""
    side = side or facing(unit(tip - tail) * 1j, UP)
    for gap in (1.5, 4):
        for share in (0.6, 1, 0.2):
            for way in (side, -side):
                yield tail + (tip - tail) * share + way * gap, way


def turning_arrow(
    canvas: Canvas, centre: complex, radius: float, middle: complex, sweep: float, style: Style
) -> None:
    """An arc of `sweep` radians (clockwise if positive), halfway through in direction `middle`."""
    start = phase(middle) - sweep / 2
    shaft = arc(centre, radius, start, sweep - copysign(HEAD / radius, sweep))
    canvas.line(shaft, replace(style, fill=None))
    arrow(canvas, shaft[-1], arc(centre, radius, start, sweep)[-1], style)


def hollow_arrow(canvas: Canvas, tail: complex, tip: complex, style: Style) -> None:
    """An outlined arrow, for a displacement."""
    back = unit(tail - tip)
    neck, side = tip + 5 * back, back * 1j
    half = [(tail, 1.2), (neck, 1.2), (neck, 3.2)]
    outline = [p + side * w for p, w in half] + [tip] + [p - side * w for p, w in half[::-1]]
    canvas.line(outline, style, closed=True)
