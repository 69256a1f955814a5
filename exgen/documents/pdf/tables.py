"""Tables of maths, ruled as in a book. One too big for the page is set in several parts."""

import re
from itertools import accumulate

from exgen.documents.content.model import Table
from exgen.documents.drawing import Style
from exgen.documents.maths.layout import typeset
from exgen.documents.pdf.displays import CLEAR, Room
from exgen.documents.pdf.picture import Canvas, Picture

SIZE = 9.0
ROOMY, TIGHT = 8.0, 2.5  # the padding at each side of a cell
SMALLEST = 0.75  # a table is cut rather than shrunk further than this
_HEAVY, _LIGHT, _FAINT = Style(width=0.8), Style(width=0.4), Style("#999999", width=0.3)
_NUMBER = re.compile(r"[-+−]?[\d.]*")


def table_parts(table: Table, room: Room) -> list[Picture]:
    rows = [row for row in (table.head, *table.rows) if row]
    count = max(map(len, rows), default=0)
    grid = _Grid(table, [row + ("",) * (count - len(row)) for row in rows])
    return [
        grid.draw(part, columns, room)
        for columns in grid.column_parts(room.width / SMALLEST)
        for part in grid.row_parts(0.6 * room.height)
    ]


class _Grid:
    def __init__(self, table: Table, rows: list[tuple[str, ...]]) -> None:
        self.table = table
        self.head = [0] if table.head else []
        self.cells = [[typeset(tex) for tex in row] for row in rows]
        self.widths: list[float] = [
            SIZE * max(c.width for c in cells) for cells in zip(*self.cells, strict=True)
        ]
        self.ascents = [SIZE * max(0.75, *(c.ascent for c in row)) + 2.5 for row in self.cells]
        self.descents = [SIZE * max(0.25, *(c.descent for c in row)) + 2 for row in self.cells]
        # Digits line up on the right, in a strip as wide as the column's longest number.
        body = list(zip(*rows[len(self.head) :], strict=True))
        self.strips: dict[int, float] = {
            column: SIZE * max(typeset(tex).width for tex in cells)
            for column, cells in enumerate(body)
            if all(_NUMBER.fullmatch(tex) for tex in cells)
        }

    def column_parts(self, width: float) -> list[list[int]]:
        """Each part repeats the first column, and starts at a group where it can."""
        parts = [[0]] if self.widths else []
        for column in range(1, len(self.widths)):
            part = parts[-1]
            if len(part) > 1 and sum(self.widths[c] + 2 * TIGHT for c in (*part, column)) > width:
                starts = [c for c in (*part[2:], column) if c in self.table.groups]
                cut = starts[-1] if starts else column
                parts[-1:] = [[c for c in part if c < cut], [0, *range(cut, column)]]
            parts[-1].append(column)
        return parts

    def row_parts(self, height: float) -> list[list[int]]:
        parts, used = [list(self.head)], 0.0
        for row in range(len(self.head), len(self.cells)):
            if used > height:
                parts, used = [*parts, list(self.head)], 0.0
            parts[-1].append(row)
            used += self.ascents[row] + self.descents[row]
        return parts

    def draw(self, rows: list[int], columns: list[int], room: Room) -> Picture:
        spare = room.width - sum(self.widths[column] for column in columns)
        pad = max(TIGHT, min(ROOMY, spare / (2 * len(columns))))
        edges = [0.0, *accumulate(self.widths[column] + 2 * pad for column in columns)]
        canvas, y = Canvas(), 0.0
        for row in rows:
            is_total = self.table.total and row == len(self.cells) - 1
            if y and (is_total or (self.head and row == rows[1])):
                canvas.line([(0, y), (edges[-1], y)], _LIGHT)
            y += self.ascents[row]
            for column, left in zip(columns, edges, strict=False):
                if self.cells[row][column].runs:
                    x = left + pad + self.offset(row, column)
                    canvas.text(self.cells[row][column], x, y, SIZE)
            y += self.descents[row]
        for column, left in zip(columns, edges, strict=False):
            if column in self.table.groups:
                canvas.line([(left, 0), (left, y)], _FAINT)
        for level in (0, y):
            canvas.line([(0, level), (edges[-1], level)], _HEAVY)
        page, scale = Canvas(), min(1.0, room.width / edges[-1])
        page.place(canvas.picture(edges[-1], y), (room.width - scale * edges[-1]) / 2, CLEAR, scale)
        return page.picture(room.width, scale * y + 2 * CLEAR)

    def offset(self, row: int, column: int) -> float:
        width = SIZE * self.cells[row][column].width
        if column == 0:
            return 0.0
        if column in self.strips and row not in self.head:
            return (self.widths[column] + self.strips[column]) / 2 - width
        return (self.widths[column] - width) / 2
