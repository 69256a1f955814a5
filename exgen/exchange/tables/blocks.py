"""Lists printed in blocks side by side, such as 学籍番号,氏名,,学籍番号,氏名."""

from dataclasses import replace
from itertools import pairwise

from exgen.exchange.tables.table import InputTable


def stack_blocks(table: InputTable, id_column: int) -> InputTable:
    """The table with each further block moved under the first, or unchanged if it has one block."""
    repeats = [column for column, key in enumerate(table.keys) if key == table.keys[id_column]]
    shifts = [column - id_column for column in repeats]
    differ = any(len({row.cell(column) for column in repeats}) > 1 for row in table.rows)
    if not differ or not _are_blocks(table, shifts):
        return table
    width = _block_width(shifts)
    rows = (
        row._replace(cells=row.cells[shift : shift + width], shift=shift)
        for shift in shifts
        for row in table.rows
    )
    # The unused end of the last block may still have its serial numbers.
    useful = [column for column in range(width) if table.roles[column] or column == id_column]
    filled = [row for row in rows if any(map(row.cell, useful))]
    return replace(table, header=table.header[:width], roles=table.roles[:width], rows=filled)


def _block_width(shifts: list[int]) -> int:
    return min(after - before for before, after in pairwise(shifts))


def _are_blocks(table: InputTable, shifts: list[int]) -> bool:
    """Whether the headings repeat at each shift, and none with a role stands outside the blocks."""
    width = _block_width(shifts)
    inside = {shift + column: column for shift in shifts for column in range(width)}
    for column, (key, role) in enumerate(zip(table.keys, table.roles, strict=True)):
        expected = table.keys[inside[column]] if column in inside else ""
        if key != expected and (role or (key and expected)):
            return False
    return True
