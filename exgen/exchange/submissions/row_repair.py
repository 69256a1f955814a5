"""Rows whose cells have slipped: an unquoted 12,5, or an answer in the wrong column."""

import csv
import re

from exgen.exchange.tables.reader import InputTable
from exgen.exchange.tables.rows import Row

BEFORE = re.compile(r"(?<![\d.．])\d+$")
AFTER = re.compile(r"\d+(?![\d.．])|\d{3}\.")
NUMERIC_UNIT = re.compile(r"1\s*/|10\s*(\^|\*\*|[⁻²³⁴⁶⁹])")
REMARKS = re.compile("comment|note|remark|memo|備考|コメント|メモ", re.IGNORECASE)
# Not 4 or 3.1, which may number the question.
TYPED_NUMBER = re.compile(r"[-−]\d[\d.,]*|(\d{2,}|0)[.,]\d+|\d[.,]\d{2,}|\d{3,}")
SPLIT = (
    "the row has more cells than headings, probably from a comma without quotation marks,"
    " as in 12,5; write 12.5"
)
IN_UNIT = "the unit column holds a number, probably from a comma as in 12,5; write 12.5"
IN_REMARK = "the next column holds a number, probably from a comma as in 12,5; write 12.5"
OVER_QUESTION = "the answer column is empty, but the question's holds a number; move it there"
MISPLACED = "the answer column is empty, but something is written to its right; move it there"
UNCLOSED = 'the row opens a quotation mark (") and never closes it; remove it'


def repair_row(table: InputTable, row: Row, first: int) -> tuple[Row, str]:
    """The row with split answers rejoined, or else the reason why its answers are in doubt.

    `first` is the first column of answers. Cells are joined only when the row has just as many
    extra cells as places where digits meet across a comma.
    """
    if row.unclosed:
        return row, UNCLOSED
    row = _unfolded(table, row)
    named = table.width
    extra = len(row.cells) - len(table.header)
    overflows = any(cell.strip() for cell in row.cells[named:])
    if not table.separator or (extra <= 0 and not overflows):
        return row, ""
    if table.separator != ",":
        return row, SPLIT if overflows and extra > 0 and table.separator == ";" else ""
    joints = [i for i in range(first, len(row.cells) - 1) if _meet(*row.cells[i : i + 2])]
    if len(joints) == extra > 0 and (overflows or _unit_follows(table, joints)):
        joined = _joined(row, joints)
        if _as_written(table, joined, row):
            return joined, ""
    in_doubt = any(joint < named and table.roles[joint] != "unit" for joint in joints)
    return row, SPLIT if in_doubt or (overflows and extra > 0) else ""


def _unfolded(table: InputTable, row: Row) -> Row:
    """Where the list separator is `;`, Excel opens and saves a whole line as one cell."""
    line = row.cells[0]
    if table.separator != "," or len(row.cells) > 1 or not line.isprintable():
        return row
    return row._replace(cells=next(csv.reader([line])))


def misplaced(table: InputTable, row: Row, answer: int) -> str:
    """A reason to look at a row that would otherwise pass for a blank or a whole number."""
    if row.cell(answer):
        beside = table.header[answer + 1] if answer + 1 < len(table.header) else ""
        is_split = _meet(row.cell(answer), after := row.cell(answer + 1)) and after.isdigit()
        return IN_REMARK if table.separator == "," and is_split and REMARKS.search(beside) else ""
    if TYPED_NUMBER.fullmatch(row.cell(table.column("question"))) and "item" in table.roles:
        return OVER_QUESTION
    unit = row.cell(table.column("unit"))
    in_unit = re.search(r"^[-−+]?\d|;.", unit) and unit != "1" and not NUMERIC_UNIT.match(unit)
    return MISPLACED if in_unit or row.cell(table.width) else ""


def _meet(before: str, after: str) -> bool:
    return bool(BEFORE.search(before[-40:]) and AFTER.match(after))


def _unit_follows(table: InputTable, joints: list[int]) -> bool:
    """In `12,5,` the last comma may be idle, but 5 is no unit."""
    return table.roles[joints[0] : joints[0] + 2] == ["answer", "unit"]


def _joined(row: Row, joints: list[int]) -> Row:
    cells = list(row.cells)
    for joint in reversed(joints):
        cells[joint : joint + 2] = [",".join(cells[joint : joint + 2])]
    return row._replace(cells=cells)


def _as_written(table: InputTable, joined: Row, row: Row) -> bool:
    """Whether the file has the joined cells letter for letter: `12, 13` is two answers."""
    end = row.start + 2 * sum(len(cell) + 2 for cell in row.cells)
    line = table.text.content[row.start : end].partition("\n")[0] if table.text else ""
    return all(cell in line for cell in joined.cells if cell not in row.cells)


def unit_problem(answer: str, unit: str) -> str:
    """A split that fills the unit column exactly leaves the row no longer than its header."""
    return IN_UNIT if unit and _meet(answer, unit) and not NUMERIC_UNIT.match(unit) else ""
