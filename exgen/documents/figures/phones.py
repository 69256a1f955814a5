"""Narrower drawings for phones, where shrinking a figure would make its text too small to read."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial, wraps
from typing import ParamSpec

from exgen.documents.drawing import Drawing
from exgen.documents.figures import styles

# In points. Across 330 pixels, an 8-point label is then 12, 10 or 8.5 pixels high.
PHONE_WIDTHS = (215.0, 260.0, 310.0)
_TOLERANCE = 1.1  # a drawing may be this much wider and still be legible

Arguments = ParamSpec("Arguments")


def redrawable(figure: Callable[Arguments, Drawing]) -> Callable[Arguments, Drawing]:
    """Let the drawings of a function that takes a `width` be redrawn by `for_phone`."""

    @wraps(figure)
    def draw(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Drawing:
        return replace(figure(*args, **kwargs), redraw=partial(draw, *args, **kwargs))

    return draw


def for_phone(drawing: Drawing) -> Drawing:
    """The figure with shorter members and text of the same size, or itself if that is no gain.

    It is as narrow as it can be before labels are crowded out of their places.
    """
    for width in PHONE_WIDTHS:
        if drawing.redraw is None or drawing.width <= width * _TOLERANCE:
            break
        narrow = drawing.redraw(width=width)
        if narrow.width <= width * _TOLERANCE and _leaders(narrow) <= _leaders(drawing) + 1:
            return narrow
    return drawing


def _leaders(drawing: Drawing) -> int:
    return sum(getattr(shape, "style", None) == styles.LEADER for shape in drawing.shapes)
