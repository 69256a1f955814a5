"""Reading .xlsx and .xlsm workbooks as text, and changing single cells in them."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from exgen.exchange.messages import FileError
from exgen.exchange.tables.rows import MEGABYTE, Row, check_cells, check_shape, check_size

ZIP = b"PK\x03\x04"
MOST_UNPACKED = 50 * MEGABYTE
REFERENCE = re.compile(r"(?<![\w.:!$])\$?([A-Z]{1,3})\$?(\d+)(?![\w(:])", re.IGNORECASE)

Grid = dict[tuple[int, int], Any]  # openpyxl's cells by row and column, both from 1


def sheet_rows(data: bytes, source: str) -> dict[str, list[Row]]:
    """The rows that are not empty, for each visible sheet."""
    with reading(source):
        check_archive(data, source)
        sheets = _grids(data, source, results=False)
        computed = any(cell.data_type == "f" for grid in sheets.values() for cell in grid.values())
        results = _grids(data, source, results=True) if computed else sheets
        return {title: _rows(grid, results[title]) for title, grid in sheets.items()}


def with_cells(
    data: bytes, source: str, sheet: str | None, column: int, values: Iterable[tuple[Row, float]]
) -> bytes:
    """The workbook with one cell of each given row replaced, by default in its first sheet."""
    from openpyxl import load_workbook

    with reading(source):
        has_macros = b"macroEnabled" in _package(data).read("[Content_Types].xml")
        book = load_workbook(io.BytesIO(data), rich_text=True, keep_vba=has_macros)
        target = book[sheet] if sheet else book.worksheets[0]
        for row, value in values:
            target.cell(row.number, row.shift + column + 1, value)
        book.save(saved := io.BytesIO())
    return saved.getvalue()


def has_formulas(data: bytes) -> bool:
    """openpyxl saves a formula without its result."""
    package = _package(data)
    sheets = (name for name in package.namelist() if name.startswith("xl/worksheets/"))
    return any(re.search(rb"<(\w+:)?f[ >/]", package.read(name)) for name in sheets)


def has_drawings(data: bytes) -> bool:
    """openpyxl may drop charts, pictures and shapes when it saves."""
    return any(name.startswith(("xl/charts/", "xl/media/")) for name in _package(data).namelist())


def new_workbook(sheet_name: str, rows: Iterable[Row]) -> bytes:
    """A workbook of one sheet that holds these rows as text."""
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = re.sub(r"[\\/*?:\[\]]", " ", sheet_name)[:31]
    for row in rows:
        for column, text in enumerate(row.cells, 1):
            if text:
                sheet.cell(row.number, column, ILLEGAL_CHARACTERS_RE.sub("", text)).data_type = "s"
    book.save(saved := io.BytesIO())
    return saved.getvalue()


@contextmanager
def reading(source: str) -> Iterator[None]:
    """Turn whatever a library raises for a damaged workbook into one refusal."""
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            yield
    except (FileError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        raise FileError(source, "bad_workbook") from error


def _package(data: bytes) -> zipfile.ZipFile:
    return zipfile.ZipFile(io.BytesIO(data))


def check_archive(data: bytes, source: str) -> None:
    members = _package(data).infolist()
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
    if type(cell.value) is int and re.fullmatch("0{2,40}", cell.number_format or ""):
        return str(cell.value).zfill(len(cell.number_format))  # an id shown with leading zeros
    return value_text(cell.value)


def value_text(value: object) -> str:
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ", "seconds").removesuffix(" 00:00:00")
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, float):
        return f"{value:.15g}"
    return str(value)
