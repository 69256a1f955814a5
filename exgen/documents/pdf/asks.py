"""A question's answer boxes, and its answers in the key, as one picture for each row."""

from collections.abc import Sequence
from functools import lru_cache

from exgen.documents.content import AnswerBox
from exgen.documents.drawing import Style
from exgen.documents.maths.boxes import Box, beside, letters
from exgen.documents.maths.layout import typeset
from exgen.documents.pdf.displays import GUTTER, SIZE, SMALL, small_line
from exgen.documents.pdf.lines import equation_lines, prose_lines
from exgen.documents.pdf.picture import Canvas, Picture, fitted

# The least room to write an answer in, as width and height.
_BLANK = {"number": (66.0, 21.0), "ratio": (140.0, 21.0), "formula": (140.0, 30.0)}
_FRAME = Style("#555555", width=0.5)
_PAD = 4.0


@lru_cache(maxsize=64)
def box_rows(boxes: tuple[AnswerBox, ...], width: float) -> list[Picture]:
    """Neighbours of one kind share rows of equal columns, with their boxes lined up."""
    rows = []
    for run in _runs(boxes):
        label = max(SIZE * typeset(f"{box.label} =").width for box in run) + _PAD
        unit = max(SIZE * letters(box.unit).width for box in run) + _PAD
        least = label + _BLANK[run[0].kind][0] + unit
        fit = max(1, min(3, int((width + GUTTER) // (least + GUTTER))))
        columns = 2 if len(run) in (2, 4) and fit == 3 else fit
        cell = max(least, (width + GUTTER) / columns - GUTTER)
        for start in range(0, len(run), columns):
            row = _box_row(run[start : start + columns], label, unit, cell)
            rows.append(fitted(row, width, row.height))
    return rows


def _runs(boxes: Sequence[AnswerBox]) -> list[list[AnswerBox]]:
    runs: list[list[AnswerBox]] = []
    for box in boxes:
        if not runs or runs[-1][0].kind != box.kind:
            runs.append([])
        runs[-1].append(box)
    return runs


def _box_row(boxes: list[AnswerBox], label: float, unit: float, cell: float) -> Picture:
    canvas, top = Canvas(), 0.0
    for column, box in enumerate(boxes):
        y = 0.0
        for line in prose_lines(box.prompt, cell / SMALL):
            y = small_line(canvas, line, column * (cell + GUTTER), y)
        top = max(top, y + 1)
    bottom = top + _BLANK[boxes[0].kind][1]
    baseline = (top + bottom) / 2 + 0.3 * SIZE
    for column, box in enumerate(boxes):
        left = column * (cell + GUTTER) + label
        right = left + min(cell - label - unit, 1.6 * _BLANK[box.kind][0])
        name, item = typeset(f"{box.label} ="), letters(box.item)
        canvas.text(name, left - _PAD - SIZE * name.width, baseline, SIZE)
        canvas.line([(left, top), (right, top), (right, bottom), (left, bottom)], _FRAME, True)
        canvas.text(letters(box.unit), right + _PAD, baseline, SIZE)
        size = min(6.0, (right - left - _PAD) / max(1.0, item.width))
        canvas.text(item, right - 2 - size * item.width, bottom - 2.2, size, "#777777")
    return canvas.picture(len(boxes) * (cell + GUTTER) - GUTTER, bottom + 5)


def answer_rows(boxes: Sequence[AnswerBox], width: float) -> list[Picture]:
    """Each answer starts at a tab stop, so that those of different questions line up."""
    stop = width / max(1, round(width / 145))
    rows: list[list[tuple[float, Box]]] = []
    x = width
    for line in (line for box in boxes for line in _answer(box, width)):
        if x + SIZE * line.width > width:
            rows, x = [*rows, []], 0.0
        rows[-1].append((x, line))
        x = ((x + SIZE * line.width + _PAD) // stop + 1) * stop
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
