"""Fitting a table of maths to the page: it is tightened, then shrunk, then cut into parts."""

from dataclasses import replace
from itertools import zip_longest
from typing import NamedTuple

from exgen.documents.content.model import Table
from exgen.documents.maths import measure

FONT_SIZE = 9.0
ROOMY, TIGHT = 8.0, 2.5  # the padding at each side of a cell, in points
SMALLEST = 0.75  # a table is cut rather than shrunk further than this


class FittedTable(NamedTuple):
    table: Table
    font_size: float
    padding: float


def fit_table(table: Table, width: float) -> list[FittedTable]:
    """Each part repeats the first column, and starts at a group of columns where it can."""
    columns = zip_longest(table.head, *table.rows, fillvalue="")
    # 3% to spare, since an engine's spacing differs a little from ours
    widths = [1.03 * max(measure(tex, FONT_SIZE)[0] for tex in column) for column in columns]
    fitted = []
    for part in _column_parts(widths, table.groups, width / SMALLEST):
        text = sum(widths[column] for column in part)
        padding = max(TIGHT, min(ROOMY, (width - text) / (2 * len(part))))
        scale = min(1.0, width / (text + 2 * padding * len(part)))
        fitted.append(FittedTable(_columns(table, part), scale * FONT_SIZE, scale * padding))
    return fitted


def _column_parts(widths: list[float], groups: tuple[int, ...], width: float) -> list[list[int]]:
    parts = [[0]] if widths else []
    for column in range(1, len(widths)):
        part = parts[-1]
        if len(part) > 1 and sum(widths[c] + 2 * TIGHT for c in (*part, column)) > width:
            starts = [c for c in (*part[2:], column) if c in groups]
            cut = starts[-1] if starts else column
            parts[-1:] = [[c for c in part if c < cut], [0, *range(cut, column)]]
        parts[-1].append(column)
    return parts


def _columns(table: Table, columns: list[int]) -> Table:
    def chosen(row: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(row[column] if column < len(row) else "" for column in columns)

    return replace(
        table,
        head=chosen(table.head) if table.head else (),
        rows=tuple(map(chosen, table.rows)),
        groups=tuple(index for index, column in enumerate(columns) if column in table.groups),
    )
