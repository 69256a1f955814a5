"""The one reader of class lists, submissions and gradebooks."""

from collections.abc import Callable, Iterable
from functools import partial
from itertools import islice
from pathlib import Path

from exgen.exchange.messages import FileError
from exgen.exchange.tables import other_workbooks, workbook
from exgen.exchange.tables.decoding import decode
from exgen.exchange.tables.delimited import SEPARATORS, text_rows
from exgen.exchange.tables.headings import role_finder
from exgen.exchange.tables.rows import MOST_BYTES, Row, check_cells, check_size
from exgen.exchange.tables.table import InputTable

MOST_TITLE_ROWS = 50
ROWS_SEARCHED = 1_000  # past the limit, only to report that the limit is the cause
ENOUGH_HEADINGS = 3  # no title or row of data has so many
NOT_TABLES = {b"%PDF": "PDF", b"{\\rtf": "RTF"}

IsHeading = Callable[[str], object]

_common_role = role_finder()


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(min(path.stat().st_size or MOST_BYTES, MOST_BYTES) + 1)
    except OSError as error:
        raise FileError(path, "cannot_read", cause=error.strerror) from error
    check_size(len(data), str(path))
    return data


def read_tables(
    data: bytes,
    source: str,
    role_of: Callable[[str], str] = _common_role,
    is_heading: IsHeading | None = None,
) -> list[InputTable]:
    """The table of a text file, or of each sheet of a workbook, told apart by content.

    `is_heading` knows further headings, which have no role but help to find the header row.
    """

    def known(cell: str) -> object:
        return role_of(cell) or (is_heading and is_heading(cell))

    def table(rows: list[Row]) -> partial[InputTable]:
        header, body = _split(rows, source, known)
        return partial(InputTable, source, header, list(map(role_of, header)), body)

    if (sheets := workbook_rows(data, source)) is not None:
        hidden = other_workbooks.may_hold_formulas(data)
        return [table(rows)(sheet=n, hides_formulas=hidden) for n, rows in sheets.items() if rows]
    for signature, kind in NOT_TABLES.items():
        if data.startswith(signature):
            raise FileError(source, "not_a_table", kind=kind)
    text = decode(data, source)
    separator = _separator(text.content, source, known)
    rows = list(text_rows(text.content, separator, source))
    return [table(rows)(text, separator)] if rows else []


def workbook_rows(data: bytes, source: str) -> dict[str, list[Row]] | None:
    """The rows of each visible sheet. None if this is no workbook."""
    if other_workbooks.is_other_workbook(data):
        return other_workbooks.sheet_rows(data, source)
    return workbook.sheet_rows(data, source) if data.startswith(workbook.ZIP) else None


def _separator(content: str, source: str, known: IsHeading) -> str:
    """The separator that brings out most headings. Counting is fooled by decimal commas."""
    present = [separator for separator in SEPARATORS if separator in content] or [","]
    first_line = content[:1000].partition("\n")[0]
    scores = {}
    for separator in sorted(present, key=first_line.count, reverse=True):
        try:
            scores[separator] = _header(text_rows(content, separator, source), known)[0]
        except FileError:  # under the wrong separator, every quotation mark is stray
            scores[separator] = (0, 0)
        if scores[separator][0] >= ENOUGH_HEADINGS:
            break
    return max(scores, key=scores.__getitem__)


def _count_headings(row: Row, known: IsHeading) -> int:
    return len({cell for cell in row.cells if known(cell)})


def _header(rows: Iterable[Row], known: IsHeading) -> tuple[tuple[int, int], int]:
    """The best header's score (known headings, then cells), and its index among the rows."""
    best, position = (0, 0), 0
    for index, row in enumerate(islice(rows, ROWS_SEARCHED)):
        past_limit = index > MOST_TITLE_ROWS
        if best[0] >= (2 if past_limit else ENOUGH_HEADINGS):
            break
        headings = _count_headings(row, known)
        if past_limit and headings < min(2, len(row.cells)):
            continue
        if headings > best[0] or (headings == 0 == best[0] and len(row.cells) > best[1]):
            best, position = (headings, len(row.cells)), index
    return best, position


def _split(rows: list[Row], source: str, known: IsHeading) -> tuple[list[str], list[Row]]:
    position = _header(rows, known)[1]
    if position > MOST_TITLE_ROWS:
        raise FileError(source, "title_rows", row=rows[position].number, most=MOST_TITLE_ROWS)
    # Of two header rows, such as keys above labels, the lower is the one that people read.
    below = rows[position + 1 : position + 2]
    if below and _count_headings(below[0], known) >= ENOUGH_HEADINGS:
        position += 1
    header = rows[position].cells
    check_cells(len(header) * len(rows), source)
    return header, [row for row in rows[position + 1 :] if row.cells != header]
