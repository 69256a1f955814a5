"""A question's answer boxes, and its answers in the key, as one picture for each row."""

from collections.abc import Sequence
from functools import lru_cache

from exgen.documents.content.model import AnswerBox
from exgen.documents.drawing import Style
from exgen.documents.maths.boxes import Box, beside, letters
from exgen.documents.maths.layout import typeset
from exgen.documents.pdf.displays import GUTTER, SIZE, SMALL, small_line
from exgen.documents.pdf.lines import equation_lines, prose_lines
from exgen.documents.pdf.picture import Canvas, Picture, fitted

# The least room to write an answer in, as width and height.
_BLANK = {"number": (66.0, 21.0), "ratio": (140.0, 21.0), "formula": (140.0, 28.0)}
_FRAME = Style("#555555", width=0.5)
_PAD = 4.0


@lru_cache(maxsize=64)
def box_rows(boxes: tuple[AnswerBox, ...], width: float) -> list[Picture]:
    """Rows of up to three equal cells, with the boxes in each column lined up."""
    rows = _rows(boxes, width)
    columns = max(map(len, rows), default=1)
    aligned = max((_label_width(box) for box in boxes if box.kind != "ratio"), default=0.0)
    pictures = []
    for row in rows:
        least = max(map(_least_width, row))
        cell = next(
            (_cell(n, width) for n in range(columns, len(row) - 1, -1) if _cell(n, width) >= least),
            least,
        )
        picture = _box_row(row, cell, aligned)
        pictures.append(fitted(picture, width, picture.height))
    return pictures


def _rows(boxes: Sequence[AnswerBox], width: float) -> list[list[AnswerBox]]:
    most = 2 if len(boxes) == 4 else 3  # four look better as two pairs
    rows: list[list[AnswerBox]] = []
    for box in boxes:
        row = [*rows[-1], box] if rows else []
        if 0 < len(row) <= most and max(map(_least_width, row)) <= _cell(len(row), width):
            rows[-1] = row
        else:
            rows.append([box])
    return rows


def _cell(columns: int, width: float) -> float:
    return (width + GUTTER) / columns - GUTTER


def _label_width(box: AnswerBox) -> float:
    return SIZE * typeset(f"{box.label} =").width + _PAD


def _least_width(box: AnswerBox) -> float:
    return _label_width(box) + _BLANK[box.kind][0] + _PAD + SIZE * letters(box.unit).width


def _box_row(boxes: list[AnswerBox], cell: float, aligned: float) -> Picture:
    canvas, top = Canvas(), 0.0
    for column, box in enumerate(boxes):
        y = 0.0
        for line in prose_lines(box.prompt, cell / SMALL):
            y = small_line(canvas, line, column * (cell + GUTTER), y)
        top = max(top, y + 1)
    height = max(_BLANK[box.kind][1] for box in boxes)
    for column, box in enumerate(boxes):
        canvas.place(_blank(box, cell, height, aligned), column * (cell + GUTTER), top)
    return canvas.picture(len(boxes) * (cell + GUTTER) - GUTTER, top + height + 4)


def _blank(box: AnswerBox, cell: float, height: float, aligned: float) -> Picture:
    """The label, the frame with the item's name in its corner, and the unit."""
    least, spare = _BLANK[box.kind][0], cell - _least_width(box)
    indent = max(0.0, min(spare, aligned - _label_width(box)))
    left = indent + _label_width(box)
    right = left + min(least + spare - indent, 1.6 * least)
    canvas, baseline, item = Canvas(), height / 2 + 0.3 * SIZE, letters(box.item)
    canvas.text(typeset(f"{box.label} ="), indent, baseline, SIZE)
    canvas.line([(left, 0), (right, 0), (right, height), (left, height)], _FRAME, closed=True)
    canvas.text(letters(box.unit), right + _PAD, baseline, SIZE)
    size = min(6.0, (right - left - _PAD) / max(1.0, item.width))
    canvas.text(item, right - 2 - size * item.width, height - 2.2, size, "#777777")
    return canvas.picture(cell, height)


def answer_rows(boxes: Sequence[AnswerBox], width: float) -> list[Picture]:
    """Each answer starts at a tab stop, so that those of different questions line up."""
    stop = width / max(1, round(width / 113))
    rows: list[list[tuple[float, Box]]] = []
    x = width
    for line in (line for box in boxes for line in _answer(box, width)):
        if x + SIZE * line.width > width:
            rows, x = [*rows, []], 0.0
        rows[-1].append((x, line))
        x = ((x + SIZE * line.width + 2 * _PAD) // stop + 1) * stop
    return [_answer_row(row, width) for row in rows]


def _answer(box: AnswerBox, width: float) -> list[Box]:
    unit = letters(f" {box.unit}" if box.unit else "")
    *lines, last = equation_lines(f"{box.label} = {box.answer}", width / SIZE - unit.width)
    return [*lines, beside([last, unit])]


def _answer_row(row: list[tuple[float, Box]], width: float) -> Picture:
    baseline = SIZE * max(0.85, *(box.ascent for _, box in row)) + 2
    height = baseline + SIZE * max(0.3, *(box.descent for _, box in row)) + 2
    canvas = Canvas()
    for x, box in row:
        canvas.text(box, x, baseline, SIZE)
    return fitted(canvas.picture(row[-1][0] + SIZE * row[-1][1].width, height), width, height)
