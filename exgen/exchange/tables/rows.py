"""The rows of a table, whatever file they came from, and the limits on their number."""

from typing import NamedTuple

from exgen.exchange.messages import FileError

MEGABYTE = 1_000_000
MOST_BYTES = 20 * MEGABYTE
MOST_ROWS = 200_000
MOST_COLUMNS = 2_000
MOST_CELLS = 2_000_000


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[str]
    start: int = 0  # where the row begins in a text file
    unclosed: bool = False  # it opens a quotation mark and never closes it
    shift: int = 0  # columns to the left of its cells, where blocks stand side by side

    def cell(self, column: int | None) -> str:
        return self.cells[column].strip() if column is not None and column < len(self.cells) else ""


def check_shape(rows: int, columns: int, source: str) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS:
        raise FileError(source, "too_wide", rows=f"{MOST_ROWS:,}", columns=f"{MOST_COLUMNS:,}")


def check_cells(cells: int, source: str) -> None:
    if cells > MOST_CELLS:
        raise FileError(source, "too_many_cells", most=f"{MOST_CELLS:,}")


def check_size(size: int, source: str, most: int = MOST_BYTES) -> None:
    if size > most:
        raise FileError(source, "too_large", most=most // MEGABYTE)
