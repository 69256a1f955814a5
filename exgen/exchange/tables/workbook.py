"""Reading .xlsx workbooks as text, and changing single cells in them."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from exgen.exchange.tables.rows import MEGABYTE, Row, check_cells, check_shape, check_size
from exgen.support.errors import ExgenError

MOST_UNPACKED = 50 * MEGABYTE
REFERENCE = re.compile(r"(?<![\w.:!$])\$?([A-Z]{1,3})\$?(\d+)(?![\w(:])", re.IGNORECASE)

Grid = dict[tuple[int, int], Any]  # openpyxl's cells by row and column, both from 1


def sheet_rows(data: bytes, source: str) -> dict[str, list[Row]]:
    """The rows that are not empty, for each visible sheet."""
    with _reading(source):
        _check_archive(data, source)
        sheets = _grids(data, source, results=False)
        computed = any(cell.data_type == "f" for grid in sheets.values() for cell in grid.values())
        results = _grids(data, source, results=True) if computed else sheets
        return {title: _rows(grid, results[title]) for title, grid in sheets.items()}


def with_cells(
    data: bytes, source: str, sheet: str, column: int, values: Iterable[tuple[Row, float]]
) -> bytes:
    """The workbook with one cell of each given row replaced."""
    from openpyxl import load_workbook

    with _reading(source):
        book = load_workbook(io.BytesIO(data), rich_text=True)
        for row, value in values:
            book[sheet].cell(row.number, column + 1, value)
        book.save(saved := io.BytesIO())
    return saved.getvalue()


@contextmanager
def _reading(source: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            yield
    except ExgenError:
        raise
    except Exception as error:  # openpyxl has no one exception for a damaged file
        raise ExgenError(
            f"{source}: this is not a readable .xlsx workbook. Open it and save it again as"
            " .xlsx or CSV UTF-8."
        ) from error


def _check_archive(data: bytes, source: str) -> None:
    members = zipfile.ZipFile(io.BytesIO(data)).infolist()
    check_size(sum(member.file_size for member in members), source, MOST_UNPACKED)
    if any(member.compress_type > zipfile.ZIP_DEFLATED for member in members):
        raise zipfile.BadZipFile("no spreadsheet program compresses this way")


def _grids(data: bytes, source: str, *, results: bool) -> dict[str, Grid]:
    from openpyxl import load_workbook

    book = load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)
    visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    return {sheet.title: _grid(sheet, source) for sheet in visible}


def _grid(sheet: Any, source: str) -> Grid:
    sheet.reset_dimensions()  # exporters often state the wrong size
    grid: Grid = {}
    seen = 0
    for number, cells in enumerate(sheet.iter_rows(), 1):
        seen += len(cells) + 1
        check_cells(seen, source)
        for column, cell in enumerate(cells, 1):
            if cell.value is not None:
                check_shape(number, column, source)
                grid[number, column] = cell
    return grid


def _rows(grid: Grid, results: Grid) -> list[Row]:
    rows: dict[int, list[str]] = {}
    for (number, column), cell in grid.items():
        cells = rows.setdefault(number, [])
        cells += [""] * (column - 1 - len(cells))
        if cell.data_type == "f":
            cells.append(_formula(cell, results.get((number, column)), grid))
        else:
            cells.append(_text(cell))
    return [Row(number, cells) for number, cells in rows.items() if "".join(cells).strip()]


def _formula(cell: Any, result: Any, grid: Grid) -> str:
    """The result of a real calculation, but the text of algebra that Excel took for one.

    Excel answers -PL/8 with #NAME?, and -PL3/8 with 0, because PL3 is an empty cell.
    """
    from openpyxl.utils import column_index_from_string

    formula = str(getattr(cell.value, "text", cell.value))
    used = [(int(row), column_index_from_string(name)) for name, row in REFERENCE.findall(formula)]
    if result is None or result.data_type == "e" or any(place not in grid for place in used):
        return formula
    return _text(result)


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, float):
        return f"{value:.15g}"
    if type(value) is int and re.fullmatch("0{2,40}", cell.number_format or ""):
        return str(value).zfill(len(cell.number_format))  # an id shown with its leading zeros
    return str(value)
