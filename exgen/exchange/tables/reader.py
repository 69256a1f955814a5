"""The one reader of class lists, submissions and gradebooks."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path

from exgen.exchange.tables.decoding import Text, decode
from exgen.exchange.tables.delimited import SEPARATORS, text_rows
from exgen.exchange.tables.headings import role_of, squeezed
from exgen.exchange.tables.rows import MOST_BYTES, Row, check_cells, check_size
from exgen.exchange.tables.workbook import sheet_rows
from exgen.support.errors import ExgenError

MOST_TITLE_ROWS = 50
ENOUGH_HEADINGS = 3  # no title or row of data has so many, so the search stops there
FOREIGN = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file",
    b"%PDF": "a PDF",
    b"{\\rtf": "a rich-text document",
}

Known = Callable[[str], object]  # whether a cell reads like a heading


@dataclass(frozen=True)
class InputTable:
    source: str
    header: list[str]
    rows: list[Row]  # below the header, without the empty ones
    text: Text | None = None  # of a text file
    separator: str = ""
    sheet: str = ""  # of a workbook

    @cached_property
    def roles(self) -> list[str]:
        return [role_of(heading) for heading in self.header]

    @cached_property
    def width(self) -> int:
        """The number of columns up to the last that has a heading."""
        return max(column for column, heading in enumerate(self.header, 1) if heading.strip())

    def columns(self, role: str) -> list[int]:
        return [column for column, found in enumerate(self.roles) if found == role]

    def column(self, role: str) -> int | None:
        return self.roles.index(role) if role in self.roles else None

    def named(self, heading: str) -> list[int]:
        """The columns that a heading typed on the command line fits best."""
        forms: tuple[Callable[[str], str], ...] = (str.strip, squeezed)
        for form in forms:
            wanted = form(heading)
            if found := [i for i, each in enumerate(self.header) if form(each) == wanted != ""]:
                return found
        return []

    def headings(self, columns: Iterable[int] | None = None) -> str:
        chosen = self.header if columns is None else [self.header[i] for i in columns]
        return listed([f'"{heading.strip()[:60]}"' for heading in chosen if heading.strip()], 30)


def listed(things: Sequence[object], most: int = 10) -> str:
    more = f" and {len(things) - most} more" if len(things) > most else ""
    return ", ".join(map(str, things[:most])) + more


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(min(path.stat().st_size or MOST_BYTES, MOST_BYTES) + 1)
    except OSError as error:
        raise ExgenError(
            f"{path}: cannot be read ({error.strerror}). Check the name, and close the file if"
            " another program has it open."
        ) from error
    check_size(len(data), str(path))
    return data


def read_tables(data: bytes, source: str, known: Known = role_of) -> list[InputTable]:
    """The table of a text file, or of each sheet of a workbook, told apart by content."""
    if data.startswith(b"PK\x03\x04"):
        sheets = sheet_rows(data, source).items()
        return [
            InputTable(source, *_split(rows, source, known), sheet=name)
            for name, rows in sheets
            if rows
        ]
    for signature, kind in FOREIGN.items():
        if data.startswith(signature):
            raise ExgenError(f"{source}: this is {kind}. Save the table as .xlsx or CSV UTF-8.")
    text = decode(data, source)
    separator = _separator(text.content, source, known)
    rows = list(text_rows(text.content, separator, source))
    return [InputTable(source, *_split(rows, source, known), text, separator)] if rows else []


def _separator(content: str, source: str, known: Known) -> str:
    """The separator that brings out most headings. Counting is fooled by decimal commas."""
    present = [separator for separator in SEPARATORS if separator in content] or [","]
    first_line = content[:1000].partition("\n")[0]
    scores = {}
    for separator in sorted(present, key=first_line.count, reverse=True):
        try:
            scores[separator] = _header(text_rows(content, separator, source), known)[0]
        except ExgenError:  # under the wrong separator, every quotation mark is stray
            scores[separator] = (0, 0)
        if scores[separator][0] >= ENOUGH_HEADINGS:
            break
    return max(scores, key=scores.__getitem__)


def _header(rows: Iterable[Row], known: Known) -> tuple[tuple[int, int], int]:
    """How good the best header among the first rows is, and which row it is."""
    best, position = (0, 0), 0
    for index, row in enumerate(islice(rows, MOST_TITLE_ROWS + 1)):
        headings = len({cell for cell in row.cells if known(cell)})
        if headings > best[0] or (headings == 0 == best[0] and len(row.cells) > best[1]):
            best, position = (headings, len(row.cells)), index
        if headings >= ENOUGH_HEADINGS:
            break
    return best, position


def _split(rows: list[Row], source: str, known: Known) -> tuple[list[str], list[Row]]:
    position = _header(rows, known)[1]
    header = rows[position].cells
    check_cells(len(header) * len(rows), source)
    return header, [row for row in rows[position + 1 :] if row.cells != header]
