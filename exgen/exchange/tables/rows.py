"""The rows of a table, whatever file they came from, and the limits on their number."""

from typing import NamedTuple

from exgen.support.errors import ExgenError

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

    def cell(self, column: int | None) -> str:
        return self.cells[column].strip() if column is not None and column < len(self.cells) else ""


def check_shape(rows: int, columns: int, source: str) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS:
        raise ExgenError(
            f"{source}: a table may have at most {MOST_ROWS:,} rows and {MOST_COLUMNS:,} columns."
            " Copy the part that matters to a new file."
        )


def check_cells(cells: int, source: str) -> None:
    if cells > MOST_CELLS:
        raise ExgenError(
            f"{source}: a table may have at most {MOST_CELLS:,} cells."
            " Copy the part that matters to a new file."
        )


def check_size(size: int, source: str, most: int = MOST_BYTES) -> None:
    if size > most:
        raise ExgenError(
            f"{source}: this holds more than the limit of {most // MEGABYTE} MB."
            " Copy the part that matters to a new file."
        )
