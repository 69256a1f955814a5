"""A label that is waiting for a place, and the box that it takes."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from exgen.documents.drawing import Label
from exgen.documents.figures import styles
from exgen.documents.figures.geometry import Box
from exgen.documents.maths import measure

GAP = 2.4  # between a label and the point that it stands beside
LINE_GAP = 1.6  # between the two lines of a label
END_SPACE = 2.0  # before and after a rotated label, whose ends face the outlines of beams

Anchor = tuple[complex, complex]  # a point, and the direction from it in which a label may go


class PendingLabel(NamedTuple):
    """A label to place at the first free one of `anchors`, or else on a leader to `target`."""

    tex: str
    anchors: Iterable[Anchor]
    target: complex
    size: float = styles.TEXT
    colour: str = styles.BLACK
    note: str = ""  # a second line, centred under the first
    note_colour: str = ""  # by default, that of the first line
    rotated: bool = False  # to read upwards; not with a note
    allows: Callable[[Box], bool] | None = None  # a further condition on its place

    @property
    def box_size(self) -> complex:
        size = text_size(self.tex, self.size)
        if not self.note:
            return complex(size.imag, size.real + 2 * END_SPACE) if self.rotated else size
        below = text_size(self.note, self.size)
        return complex(max(size.real, below.real), size.imag + LINE_GAP + below.imag)

    def shapes(self, box: Box) -> Iterator[Label]:
        """Its lines of text, filling `box`."""
        left, top, right, bottom = box
        ascent, middle = measure(self.tex, self.size)[1], (left + right) / 2
        at = (left + ascent, (top + bottom) / 2) if self.rotated else (middle, top + ascent)
        yield Label(at, self.tex, self.size, colour=self.colour, rotated=self.rotated)
        if self.note:
            at = middle, bottom - measure(self.note, self.size)[2]
            yield Label(at, self.note, self.size, colour=self.note_colour or self.colour)


@lru_cache(maxsize=4096)
def text_size(tex: str, size: float = styles.TEXT) -> complex:
    width, ascent, descent = measure(tex, size)
    return complex(width, ascent + descent)


def box_beside(anchor: Anchor, size: complex) -> Box:
    """A box next to the anchor: side on, or corner on if the anchor's direction is slanted."""
    point, direction = anchor
    width, height = size.real / 2, size.imag / 2
    x = point.real + direction.real * GAP + width * max(-1.0, min(1.0, 3 * direction.real))
    y = point.imag + direction.imag * GAP + height * max(-1.0, min(1.0, 3 * direction.imag))
    return x - width, y - height, x + width, y + height
