"""Narrower drawings for phones, where shrinking a figure would make its text too small to read."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial, wraps
from typing import ParamSpec

from exgen.documents.drawing import Drawing

PHONE_WIDTH = 215.0  # points: across 330 pixels, an 8-point label is 12 pixels high
_TOLERANCE = 1.1  # a drawing may be this much wider and still be legible

Arguments = ParamSpec("Arguments")


def redrawable(figure: Callable[Arguments, Drawing]) -> Callable[Arguments, Drawing]:
    """Let the drawings of a function that takes a `width` be redrawn by `for_phone`."""

    @wraps(figure)
    def draw(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Drawing:
        return replace(figure(*args, **kwargs), redraw=partial(draw, *args, **kwargs))

    return draw


def for_phone(drawing: Drawing) -> Drawing:
    """The figure with shorter members and text of the same size, or itself if that is no gain."""
    if drawing.redraw is None or drawing.width <= PHONE_WIDTH * _TOLERANCE:
        return drawing
    narrow = drawing.redraw(width=PHONE_WIDTH)
    return narrow if narrow.width * _TOLERANCE < drawing.width else drawing
