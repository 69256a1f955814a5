"""A step's heading and sentences, painted as one picture with the display that they introduce.

A worked key has a hundred such lines, the same for the whole class. Painting them halves its time.
"""

from functools import lru_cache

from exgen.documents.content.model import Heading, Paragraph
from exgen.documents.fonts import sort_characters
from exgen.documents.maths.boxes import Box, letters
from exgen.documents.pdf.displays import SIZE
from exgen.documents.pdf.lines import prose_lines
from exgen.documents.pdf.picture import Canvas, Picture, fitted
from exgen.support.messages import Language

MOST_LINES = 4  # a longer paragraph is left to WeasyPrint, which can break it across pages
# As page.css has them: the line spacing, and the colour of a step's heading.
_LOOK = {"en": (1.36, "#000000"), "ja": (1.55, "#1c3f66")}
_NOTE_SIZE, _NOTE_PADDING, _HEADING_SIZE = 8.5, 7.0, 11.5


@lru_cache(maxsize=512)
def painted_text(block: Heading | Paragraph, width: float, lang: Language) -> Picture | None:
    """None for text that WeasyPrint has to set."""
    heading = isinstance(block, Heading)
    lines = prose_lines(block.text, width / SIZE, "bold" if heading and lang == "en" else "roman")
    if block == Heading(block.text, 1) or sort_characters(block.text)[2] or len(lines) > MOST_LINES:
        return None
    spacing, colour = _LOOK[lang]
    if heading:
        return _paragraph(lines, width, SIZE, spacing, 6.0, colour)
    return _paragraph(lines, width, SIZE, spacing)


@lru_cache(maxsize=16)
def painted_notes(notes: tuple[str, ...], width: float, lang: Language) -> Picture:
    room = width - 2 * _NOTE_PADDING
    # A line may end with punctuation that hangs an em beyond its measure.
    lines = [prose_lines(note, room / _NOTE_SIZE - 1) for note in notes]
    return stacked([_paragraph(each, room, _NOTE_SIZE, _LOOK[lang][0], 0.5) for each in lines])[0]


@lru_cache(maxsize=64)
def painted_aside(text: str, width: float, lang: Language) -> Picture:
    """Small and grey, at the right end of a question's heading."""
    canvas, box = Canvas(), letters(text)
    baseline = _HEADING_SIZE * (_LOOK[lang][0] / 2 + 0.32)
    canvas.text(box, width - _NOTE_SIZE * box.width, baseline, _NOTE_SIZE, "#555555")
    return canvas.picture(width, baseline)


def _paragraph(
    lines: tuple[Box, ...],
    width: float,
    size: float,
    spacing: float,
    y: float = 1.5,
    colour: str = "#000000",
) -> Picture:
    canvas = Canvas()
    for line in lines:
        y += size * max(spacing / 2 + 0.32, line.ascent + 0.1)
        canvas.text(line, 0, y, size, colour)
        y += size * max(spacing / 2 - 0.32, line.descent + 0.1)
    widest = size * max((line.width for line in lines), default=0)
    return fitted(canvas.picture(widest, y + 1), width, y + 1)


def stacked(pictures: list[Picture]) -> list[Picture]:
    """One picture with these one under another, or none if there are none."""
    if len(pictures) < 2:
        return pictures
    canvas, y = Canvas(), 0.0
    for picture in pictures:
        canvas.place(picture, 0, y)
        y += picture.height
    return [canvas.picture(max(picture.width for picture in pictures), y)]
