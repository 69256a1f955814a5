"""Paper sizes and their margins."""

from typing import NamedTuple

from exgen.support.errors import ExgenError
from exgen.support.pictures import Picture

POINTS_PER_MM = 72 / 25.4
POINTS_PER_PIXEL = 0.75
TALLEST_PICTURE = 75  # millimetres
# Width and height in millimetres. B4 and B5 are the JIS sizes.
_SIZES = {
    "a3": (297, 420),
    "a4": (210, 297),
    "a5": (148, 210),
    "b4": (257, 364),
    "b5": (182, 257),
    "letter": (215.9, 279.4),
    "legal": (215.9, 355.6),
}


class TextArea(NamedTuple):
    """The size of a page inside its margins, in points."""

    width: float
    height: float


class Paper(NamedTuple):
    """In millimetres."""

    width: float
    height: float
    margin: float  # at the sides and the foot
    top_margin: float

    @property
    def text_area(self) -> TextArea:
        width, height = self.width - 2 * self.margin, self.height - self.margin - self.top_margin
        return TextArea(width * POINTS_PER_MM, height * POINTS_PER_MM)


def paper(name: str) -> Paper:
    if name.lower() not in _SIZES:
        raise ExgenError(
            f'There is no paper size "{name}". Use A3, A4, A5, B4, B5, letter or legal.'
        )
    width, height = _SIZES[name.lower()]
    margin = 12 if width < 160 else 15 if width < 200 else 16
    return Paper(width, height, margin, margin - 2)


def picture_width(picture: Picture, room: float) -> float:
    """In points: its natural size, unless that is wider than `room` or too tall."""
    tallest = TALLEST_PICTURE * POINTS_PER_MM * picture.width / picture.height
    return min(picture.width * POINTS_PER_PIXEL, room, tallest)
