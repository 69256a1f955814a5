"""Equations and figures as pictures that fit the page. A page may break between pictures."""

from typing import NamedTuple

from exgen.documents.content.model import Figure
from exgen.documents.maths.boxes import Box
from exgen.documents.pdf.lines import equation_lines, prose_lines
from exgen.documents.pdf.picture import Canvas, Picture, drawn, fitted

SIZE = 10.0  # of displayed maths, as of the text
SMALL = 8.5
GREY = "#444444"
INDENT = 18.0
GUTTER = 14.0
CLEAR = 3.0  # above and below a figure or a table
SQUEEZE = 0.85  # figures shrink this far to share a row
KEPT_TOGETHER = 70.0  # equations are cut into pictures of about this height


class Room(NamedTuple):
    """The size of a page inside its margins, in points."""

    width: float
    height: float


def equations(lines: tuple[str, ...], room: Room) -> list[Picture]:
    width, pictures = room.width - INDENT, []
    canvas, y = Canvas(), 0.0
    for tex in lines:
        boxes = equation_lines(tex, width / SIZE)
        size = min(SIZE, width / max(1.0, *(box.width for box in boxes)))
        for index, box in enumerate(boxes):
            if y > (room.height / 2 if index else KEPT_TOGETHER):
                pictures.append(canvas.picture(room.width, y))
                canvas, y = Canvas(), 0.0
            y += size * max(0.75, box.ascent) + 2.5
            canvas.text(box, INDENT, y, size)
            y += size * max(0.25, box.descent) + 2.5
    return [*pictures, canvas.picture(room.width, y)]


def figures(items: tuple[Figure, ...], room: Room) -> list[Picture]:
    rows: list[list[Picture]] = []
    for figure in items:
        picture = _captioned(figure, room)
        if rows and _row_width([*rows[-1], picture]) * SQUEEZE <= room.width:
            rows[-1].append(picture)
        else:
            rows.append([picture])
    return [_centred(row, room) for row in rows]


def _captioned(figure: Figure, room: Room) -> Picture:
    picture = fitted(drawn(figure.drawing), room.width, 0.7 * room.height)
    if not figure.caption:
        return picture
    lines = prose_lines(figure.caption, min(room.width, max(picture.width, 150)) / SMALL)
    width = max(picture.width, *(line.width * SMALL for line in lines), 0)
    canvas, y = Canvas(), picture.height + 1
    canvas.place(picture, (width - picture.width) / 2, 0)
    for line in lines:
        y = small_line(canvas, line, (width - line.width * SMALL) / 2, y)
    return canvas.picture(width, y)


def small_line(canvas: Canvas, line: Box, x: float, top: float) -> float:
    """Paint a line of a caption or prompt, and return where the next one starts."""
    baseline = top + SMALL * max(0.95, line.ascent)
    canvas.text(line, x, baseline, SMALL, GREY)
    return baseline + SMALL * max(0.35, line.descent)


def _row_width(row: list[Picture]) -> float:
    return sum(picture.width for picture in row) + GUTTER * (len(row) - 1)


def _centred(row: list[Picture], room: Room) -> Picture:
    scale = room.width / max(room.width, _row_width(row))
    height = scale * max(picture.height for picture in row)
    canvas, x = Canvas(), (room.width - scale * _row_width(row)) / 2
    for picture in row:
        canvas.place(picture, x, CLEAR + height - scale * picture.height, scale)
        x += scale * (picture.width + GUTTER)
    return canvas.picture(room.width, height + 2 * CLEAR)
