"""Empty answer boxes, and the key's answers, arranged for templates/typst/questions.typ."""

from collections.abc import Sequence
from functools import lru_cache
from math import ceil

from exgen.answers.kinds import answer_kind
from exgen.documents.content.model import AnswerBox
from exgen.documents.content.prose import passages
from exgen.documents.maths import measure
from exgen.documents.maths.boxes import letters
from exgen.documents.pdf.typst.blocks import FONT_SIZE
from exgen.documents.pdf.typst.figures import GUTTER
from exgen.documents.pdf.typst.text import Data, displayed, formula, prose
from exgen.documents.wording import blank_ends, options_of

# The least room to write an answer in, as width and height in points.
_BLANKS = {"short": (66.0, 21.0), "long": (130.0, 21.0), "tall": (130.0, 28.0)}
_PAD = 4.0
_OPTION_NUMBER = 32.0  # an option's number, and the gaps around it
_TAB = 113.0  # the rough distance between answers in the key


@lru_cache(maxsize=64)
def box_rows(boxes: tuple[AnswerBox, ...], width: float) -> list[Data]:
    """Rows of up to three equal cells, with the boxes in each column lined up."""
    boxes = tuple(box for box in boxes if not box.is_drawn)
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
        options = option_list(row[0], width) if row[0].options else None
        in_row = [_box(box, cell, aligned) for box in row]
        data.append({"cell": cell, "height": height, "boxes": in_row, "options": options})
    return data


def answers(boxes: Sequence[AnswerBox], width: float) -> list[Data]:
    """Each starts at a tab stop, so that those of different questions line up."""
    stops = max(1, round(width / _TAB))
    data = []
    for box in boxes:
        tex = box.statement
        needed = measure(tex, FONT_SIZE)[0] + _unit_width(box) + 3 * _PAD
        needed += _option_width(box.right_option) if box.options else 0
        share = min(stops, ceil(needed * stops / width)) / stops
        clauses = displayed(tex, (width - _unit_width(box)) / FONT_SIZE)
        answer = {"clauses": clauses, "unit": box.unit, "option": prose(box.right_option)}
        data.append(answer | {"width": share * width - 0.1})
    return data


def option_list(box: AnswerBox, width: float) -> Data:
    """The options in as many columns as fit. `right` is 0 on pages without the answers."""
    columns = int(width // max(map(_option_width, box.options)))
    return {
        "label": formula(box.label),
        "prompt": prose(box.prompt),
        "options": [prose(option) for option in options_of(box)],
        "columns": max(1, min(columns, len(box.options))),
        "right": box.right_number,
    }


def _option_width(option: str) -> float:
    spans = (span for passage in passages(option) for span in passage.spans)
    return _OPTION_NUMBER + sum(
        measure(span.text, FONT_SIZE)[0] if span.maths else FONT_SIZE * letters(span.text).width
        for span in spans
    )


def _rows(boxes: Sequence[AnswerBox], width: float) -> list[list[AnswerBox]]:
    most = 2 if len(boxes) == 4 else 3  # four look better as two pairs
    rows: list[list[AnswerBox]] = []
    for box in boxes:
        row = [*rows[-1], box] if rows else []
        may_share = 0 < len(row) <= most and not any(each.options for each in row)
        if may_share and max(map(_least_width, row)) <= _cell_width(len(row), width):
            rows[-1] = row
        else:
            rows.append([box])
    return rows


def _box(box: AnswerBox, cell: float, aligned: float) -> Data:
    least, spare = _blank(box)[0], cell - _least_width(box)
    indent = max(0.0, min(spare, aligned - _label_width(box)))
    return {
        "item": box.item,
        "prompt": [] if box.options else prose(box.prompt),  # it stands above the options
        "label": formula(blank_ends(box)[0]),
        "label_width": min(indent + _label_width(box), cell - _unit_width(box) - _TAB / 2),
        "width": _TAB / 2
        if box.options
        else max(_TAB / 2, min(least + spare - indent, 1.7 * least)),
        "unit": blank_ends(box)[1],
    }


def _blank(box: AnswerBox) -> tuple[float, float]:
    return _BLANKS[answer_kind(box.kind).box]


def _cell_width(columns: int, width: float) -> float:
    return (width + GUTTER) / columns - GUTTER


def _label_width(box: AnswerBox) -> float:
    return measure(blank_ends(box)[0], FONT_SIZE)[0] + _PAD + 1


def _unit_width(box: AnswerBox) -> float:
    return _PAD + FONT_SIZE * letters(box.unit).width


def _least_width(box: AnswerBox) -> float:
    return _label_width(box) + _blank(box)[0] + _unit_width(box)
