"""Blocks of working as the data that templates/typst/blocks.typ sets."""

import re
from collections.abc import Iterator, Sequence
from typing import assert_never

from exgen.documents.content.model import Block, Equations, Figures, Heading, Paragraph, Table
from exgen.documents.paper import TextArea
from exgen.documents.pdf.tables import FittedTable, fit_table
from exgen.documents.pdf.typst.figures import figure_rows
from exgen.documents.pdf.typst.text import Data, displayed, formula, prose

FONT_SIZE, INDENT = 10.0, 18.0  # as in the templates
_NUMBER = re.compile(r"[-+−]?[\d.]*")


def blocks(working: Sequence[Block], area: TextArea, top: int) -> list[Data]:
    """`top` is the level of a method's heading in the document's outline."""
    data: list[Data] = []
    level = top - 1
    for block in working:
        if isinstance(block, Heading):
            level = min(level + 1, top + block.level - 1)  # PDF/UA allows no level to be skipped
        elif data and data[-1]["kind"] == "paragraph" and not isinstance(block, Paragraph):
            data[-1]["leads"] = True  # it stays on the page of what it introduces
        data += _block(block, area, level)
    return data


def _block(block: Block, area: TextArea, level: int) -> Iterator[Data]:
    match block:
        case Heading(text):
            kind = "method" if block.level == 1 else "step"
            if text.strip():
                yield {"kind": kind, "level": level, "text": prose(text)}
        case Paragraph(text):
            yield {"kind": "paragraph", "text": prose(text), "leads": False}
        case Equations(lines):
            ems = (area.width - INDENT) / FONT_SIZE
            yield from ({"kind": "equation", "clauses": displayed(tex, ems)} for tex in lines)
        case Table():
            yield from map(_table, fit_table(block, area.width))
        case Figures():
            yield from ({"kind": "figures", "row": row} for row in figure_rows(block, area))
        case _:
            assert_never(block)


def _table(fitted: FittedTable) -> Data:
    table = fitted.table
    columns = list(zip(*table.rows, strict=True)) or [() for _ in table.head]
    return {
        "kind": "table",
        "head": [_cell(tex) for tex in table.head],
        "rows": [[_cell(tex) for tex in row] for row in table.rows],
        "numeric": [all(map(_NUMBER.fullmatch, column)) for column in columns],
        "total": table.total,
        "groups": table.groups,
        "size": fitted.font_size,
        "padding": fitted.padding,
    }


def _cell(tex: str) -> str | Data:
    """A plain number is text, which is quicker to set and simpler to read aloud."""
    return tex.replace("-", "−") if _NUMBER.fullmatch(tex) else formula(tex)
