"""Writing the copy of a gradebook, in a format that its system imports."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePath

from exgen.exchange.roster.class_list import ClassList
from exgen.exchange.tables import delimited, workbook
from exgen.exchange.tables.other_workbooks import is_other_workbook
from exgen.exchange.tables.reader import workbook_rows
from exgen.exchange.tables.rows import Row
from exgen.exchange.tables.table import InputTable
from exgen.exchange.tables.writer import csv_bytes

Marks = Sequence[tuple[Row, float]]


@dataclass(frozen=True)
class Copy:
    data: bytes
    suffix: str
    caveats: Sequence[str] = ()  # the names of messages about what the copy lacks


def write_copy(data: bytes, found: ClassList, column: int, marks: Marks) -> Copy:
    table, suffix = found.table, PurePath(found.table.source).suffix
    if table.text:
        point = "," if _has_decimal_commas(table) else "."
        texts = [(row, _text(mark).replace(".", point)) for row, mark in marks]
        return Copy(delimited.with_cells(data, table.text, table.separator, column, texts), suffix)
    if found.system.upload_format == "csv" or is_other_workbook(data):
        return _converted(data, found, column, marks)
    losses = {
        "copy_lacks_results": workbook.has_formulas(data),
        "copy_lacks_drawings": workbook.has_drawings(data),
    }
    filled = workbook.with_cells(data, table.source, table.sheet, column, marks)
    return Copy(filled, suffix, [name for name, is_lost in losses.items() if is_lost])


def _converted(data: bytes, found: ClassList, column: int, marks: Marks) -> Copy:
    """The values of the workbook's one sheet, in a new file."""
    source, sheet = found.table.source, found.table.sheet
    rows = (workbook_rows(data, source) or {})[sheet]
    if found.system.upload_format == "xlsx":
        plain = workbook.new_workbook(sheet, rows)
        return Copy(
            workbook.with_cells(plain, source, None, column, marks), ".xlsx", ["copy_is_xlsx"]
        )
    width = max(len(row.cells) for row in rows)
    grid = {row.number: dict(enumerate(row.cells)) for row in rows}
    for row, mark in marks:
        grid[row.number][row.shift + column] = _text(mark)
    first, *rest = ([cells.get(i, "") for i in range(width)] for cells in grid.values())
    return Copy(csv_bytes(first, rest), ".csv", ["copy_is_csv"])


def _text(mark: float) -> str:
    return f"{mark:.10g}"


def _has_decimal_commas(table: InputTable) -> bool:
    numbers = (re.fullmatch(r"\d+([.,])\d\d?", cell) for row in table.rows for cell in row.cells)
    signs = {number[1] for number in numbers if number}
    return signs == {","} or (not signs and table.separator == ";")
