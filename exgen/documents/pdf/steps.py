"""A step's heading and sentences, painted as one picture with the display that they introduce.

A worked key has a hundred such lines, the same for the whole class. Painting them halves its time.
"""

from functools import lru_cache

from exgen.documents.content import Heading, Paragraph
from exgen.documents.fonts import sort_characters
from exgen.documents.pdf.displays import SIZE
from exgen.documents.pdf.lines import prose_lines
from exgen.documents.pdf.picture import Canvas, Picture, fitted
from exgen.messages import Language

MOST_LINES = 4  # a longer paragraph is left to WeasyPrint, which can break it across pages
# As page.css has them: the line spacing, and the colour of a step's heading.
_LOOK = {"en": (1.36, "#000000"), "ja": (1.55, "#1c3f66")}


@lru_cache(maxsize=512)
def painted_text(block: Heading | Paragraph, width: float, lang: Language) -> Picture | None:
    """None for text that WeasyPrint has to set."""
    heading = isinstance(block, Heading)
    lines = prose_lines(block.text, width / SIZE, "bold" if heading and lang == "en" else "roman")
    if block == Heading(block.text, 1) or sort_characters(block.text)[2] or len(lines) > MOST_LINES:
        return None
    spacing, colour = _LOOK[lang]
    canvas, y = Canvas(), 6.0 if heading else 1.5
    for line in lines:
        y += SIZE * max(spacing / 2 + 0.32, line.ascent + 0.1)
        canvas.text(line, 0, y, SIZE, colour if heading else "#000000")
        y += SIZE * max(spacing / 2 - 0.32, line.descent + 0.1)
    widest = SIZE * max((line.width for line in lines), default=0)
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
