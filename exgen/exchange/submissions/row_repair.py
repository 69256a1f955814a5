"""Rows whose cells have slipped: an unquoted 12,5, or an answer in the wrong column."""

import csv
import re

from exgen.exchange.tables.headings import COMMENTS
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable

BEFORE = re.compile(r"(?<![\d.．])\d+$")
AFTER = re.compile(r"\d+(?![\d.．])|\d{3}\.")
NUMERIC_UNIT = re.compile(r"1\s*/|10\s*(\^|\*\*|[⁻²³⁴⁶⁹])")
# Not 4 or 3.1, which may number the question.
TYPED_NUMBER = re.compile(r"[-−]\d[\d.,]*|(\d{2,}|0)[.,]\d+|\d[.,]\d{2,}|\d{3,}")
# The messages that say why a cell is in doubt.
SPLIT = "notices.cell_split"
IN_UNIT = "notices.cell_in_unit"
IN_COMMENT = "notices.cell_in_comment"
OVER_QUESTION = "notices.cell_over_question"
MISPLACED = "notices.cell_misplaced"
UNCLOSED = "notices.cell_unclosed"


def repair_row(table: InputTable, row: Row, first: int) -> tuple[Row, str]:
    """The row with split answers rejoined, or else the reason why its answers are in doubt.

    `first` is the first column of answers. Cells are joined only when the row has just as many
    extra cells as places where digits meet across a comma.
    """
    if row.unclosed:
        return row, UNCLOSED
    row = _resplit_line(table, row)
    named = table.width
    extra = len(row.cells) - len(table.header)
    overflows = any(cell.strip() for cell in row.cells[named:])
    if not table.separator or (extra <= 0 and not overflows):
        return row, ""
    if table.separator != ",":
        return row, SPLIT if overflows and extra > 0 and table.separator == ";" else ""
    splits = [i for i in range(first, len(row.cells) - 1) if _digits_meet(*row.cells[i : i + 2])]
    if len(splits) == extra > 0 and (overflows or _unit_follows(table, splits)):
        joined = _joined(row, splits)
        if _as_written(table, joined, row):
            return joined, ""
    in_doubt = any(split < named and table.roles[split] != "unit" for split in splits)
    return row, SPLIT if in_doubt or (overflows and extra > 0) else ""


def _resplit_line(table: InputTable, row: Row) -> Row:
    """Where the list separator is `;`, Excel opens and saves a whole line as one cell."""
    line = row.cells[0]
    if table.separator != "," or len(row.cells) > 1 or not line.isprintable():
        return row
    return row._replace(cells=next(csv.reader([line])))


def misplaced(table: InputTable, row: Row, answer: int) -> str:
    """A reason to look at a row that would otherwise pass for a blank or a whole number."""
    if row.cell(answer):
        beside = table.header[answer + 1] if answer + 1 < len(table.header) else ""
        is_split = _digits_meet(row.cell(answer), after := row.cell(answer + 1)) and after.isdigit()
        return IN_COMMENT if table.separator == "," and is_split and COMMENTS.search(beside) else ""
    if TYPED_NUMBER.fullmatch(row.cell(table.column("question"))) and "item" in table.roles:
        return OVER_QUESTION
    unit = row.cell(table.column("unit"))
    in_unit = re.search(r"^[-−+]?\d|;.", unit) and unit != "1" and not NUMERIC_UNIT.match(unit)
    return MISPLACED if in_unit or row.cell(table.width) else ""


def _digits_meet(before: str, after: str) -> bool:
    return bool(BEFORE.search(before[-40:]) and AFTER.match(after))


def _unit_follows(table: InputTable, splits: list[int]) -> bool:
    """In `12,5,` the extra cell is empty, but 5 is no unit, so the answer was split."""
    return table.roles[splits[0] : splits[0] + 2] == ["answer", "unit"]


def _joined(row: Row, splits: list[int]) -> Row:
    cells = list(row.cells)
    for split in reversed(splits):
        cells[split : split + 2] = [",".join(cells[split : split + 2])]
    return row._replace(cells=cells)


def _as_written(table: InputTable, joined: Row, row: Row) -> bool:
    """Whether the file has the joined cells letter for letter: `12, 13` is two answers."""
    end = row.start + 2 * sum(len(cell) + 2 for cell in row.cells)
    line = table.text.content[row.start : end].partition("\n")[0] if table.text else ""
    return all(cell in line for cell in joined.cells if cell not in row.cells)


def unit_problem(answer: str, unit: str) -> str:
    """A split that fills the unit column exactly leaves the row no longer than its header."""
    return IN_UNIT if unit and _digits_meet(answer, unit) and not NUMERIC_UNIT.match(unit) else ""
