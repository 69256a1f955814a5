"""Rows in which an unquoted comma, as in 12,5, has split an answer over two cells."""

import re

from exgen.exchange.rows import Row
from exgen.exchange.tables import Table

BEFORE = re.compile(r"(?<![\d.．])\d+$")
AFTER = re.compile(r"\d+(?![\d.．])|\d{3}\.")
NUMERIC_UNIT = re.compile(r"1\s*/|10\s*(\^|\*\*|[⁻²³⁴⁶⁹])")
SPLIT = (
    "the row has more cells than headings, probably from a comma without quotation marks,"
    " as in 12,5; write 12.5"
)
IN_UNIT = "the unit column holds a number, probably from a comma as in 12,5; write 12.5"
UNCLOSED = 'the row opens a quotation mark (") and never closes it; remove it'


def mend(table: Table, row: Row, first: int) -> tuple[Row, str]:
    """The row with split answers rejoined, or else the reason why its answers are in doubt.

    `first` is the first column of answers. Cells are joined only when the row has just as many
    extra cells as places where digits meet across a comma.
    """
    if row.unclosed:
        return row, UNCLOSED
    named = max(i for i, heading in enumerate(table.header) if heading.strip()) + 1
    extra = len(row.cells) - len(table.header)
    overflows = any(cell.strip() for cell in row.cells[named:])
    if not table.separator or (extra <= 0 and not overflows):
        return row, ""
    if table.separator != ",":
        return row, SPLIT if overflows and extra > 0 and table.separator == ";" else ""
    joints = [i for i in range(first, len(row.cells) - 1) if _meet(*row.cells[i : i + 2])]
    if len(joints) == extra > 0 and (overflows or _unit_follows(table, joints)):
        return _joined(row, joints), ""
    in_doubt = any(joint < named and table.roles[joint] != "unit" for joint in joints)
    return row, SPLIT if in_doubt or (overflows and extra > 0) else ""


def _meet(before: str, after: str) -> bool:
    return bool(BEFORE.search(before[-40:]) and AFTER.match(after))


def _unit_follows(table: Table, joints: list[int]) -> bool:
    """In `12,5,` the last comma may be idle, but 5 is no unit."""
    return table.roles[joints[0] : joints[0] + 2] == ["answer", "unit"]


def _joined(row: Row, joints: list[int]) -> Row:
    cells = list(row.cells)
    for joint in reversed(joints):
        cells[joint : joint + 2] = [",".join(cells[joint : joint + 2])]
    return row._replace(cells=cells)


def unit_problem(answer: str, unit: str) -> str:
    """A split that fills the unit column exactly leaves the row no longer than its header."""
    return IN_UNIT if unit and _meet(answer, unit) and not NUMERIC_UNIT.match(unit) else ""
