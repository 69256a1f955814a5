"""Empty answer boxes, and the key's answers, arranged for templates/typst/questions.typ."""

from collections.abc import Sequence
from functools import lru_cache
from math import ceil

from exgen.answers.kinds import answer_kind
from exgen.documents.content.model import AnswerBox
from exgen.documents.maths import measure
from exgen.documents.maths.boxes import letters
from exgen.documents.pdf.typst.blocks import FONT_SIZE
from exgen.documents.pdf.typst.figures import GUTTER
from exgen.documents.pdf.typst.text import Data, displayed, formula, prose

# The least room to write an answer in, as width and height in points.
_BLANKS = {"short": (66.0, 21.0), "long": (130.0, 21.0), "tall": (130.0, 28.0)}
_PAD = 4.0
_TAB = 113.0  # the rough distance between answers in the key


@lru_cache(maxsize=64)
def box_rows(boxes: tuple[AnswerBox, ...], width: float) -> list[Data]:
    """Rows of up to three equal cells, with the boxes in each column lined up."""
    rows = _rows(boxes, width)
    columns = max(map(len, rows), default=1)
    labels = [_label_width(box) for box in boxes if answer_kind(box.kind).box != "long"]
    aligned = max(labels, default=0.0)
    data = []
    for row in rows:
        least = max(map(_least_width, row))
        cells = (_cell_width(n, width) for n in range(columns, len(row) - 1, -1))
        cell = next((each for each in cells if each >= least), width)
        height = max(_blank(box)[1] for box in row)
        data.append(
            {"cell": cell, "height": height, "boxes": [_box(b, cell, aligned) for b in row]}
        )
    return data


def answers(boxes: Sequence[AnswerBox], width: float) -> list[Data]:
    """Each starts at a tab stop, so that those of different questions line up."""
    stops = max(1, round(width / _TAB))
    data = []
    for box in boxes:
        tex = f"{box.label} = {box.answer}"
        needed = measure(tex, FONT_SIZE)[0] + _unit_width(box) + 3 * _PAD
        share = min(stops, ceil(needed * stops / width)) / stops
        clauses = displayed(tex, (width - _unit_width(box)) / FONT_SIZE)
        data.append({"clauses": clauses, "unit": box.unit, "width": share * width - 0.1})
    return data


def _rows(boxes: Sequence[AnswerBox], width: float) -> list[list[AnswerBox]]:
    most = 2 if len(boxes) == 4 else 3  # four look better as two pairs
    rows: list[list[AnswerBox]] = []
    for box in boxes:
        row = [*rows[-1], box] if rows else []
        if 0 < len(row) <= most and max(map(_least_width, row)) <= _cell_width(len(row), width):
            rows[-1] = row
        else:
            rows.append([box])
    return rows


def _box(box: AnswerBox, cell: float, aligned: float) -> Data:
    least, spare = _blank(box)[0], cell - _least_width(box)
    indent = max(0.0, min(spare, aligned - _label_width(box)))
    return {
        "item": box.item,
        "prompt": prose(box.prompt),
        "label": formula(f"{box.label} ="),
        "label_width": min(indent + _label_width(box), cell - _unit_width(box) - _TAB / 2),
        "width": max(_TAB / 2, min(least + spare - indent, 1.7 * least)),
        "unit": box.unit,
    }


def _blank(box: AnswerBox) -> tuple[float, float]:
    return _BLANKS[answer_kind(box.kind).box]


def _cell_width(columns: int, width: float) -> float:
    return (width + GUTTER) / columns - GUTTER


def _label_width(box: AnswerBox) -> float:
    return measure(f"{box.label} =", FONT_SIZE)[0] + _PAD + 1


def _unit_width(box: AnswerBox) -> float:
    return _PAD + FONT_SIZE * letters(box.unit).width


def _least_width(box: AnswerBox) -> float:
    return _label_width(box) + _blank(box)[0] + _unit_width(box)
