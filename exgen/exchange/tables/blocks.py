"""Lists printed in blocks side by side, such as 学籍番号,氏名,,学籍番号,氏名."""

from dataclasses import replace
from itertools import pairwise

from exgen.exchange.tables.table import InputTable


def stack_blocks(table: InputTable, id_column: int) -> InputTable:
    """The table with each further block moved under the first, or unchanged if it has one block."""
    ids = [column for column, key in enumerate(table.keys) if key == table.keys[id_column]]
    if not any(len({row.cell(column) for column in ids}) > 1 for row in table.rows):
        return table
    width = min(after - before for before, after in pairwise(ids))
    for before_id in range(min(ids[0], width - 1) + 1):
        starts = [column - before_id for column in ids]
        if _are_blocks(table, starts, width):
            return _stacked(table, starts, width, before_id)
    return table


def _are_blocks(table: InputTable, starts: list[int], width: int) -> bool:
    """Whether the headings repeat from each start, and none with a role stands outside a block."""
    first_block = table.keys[starts[0] : starts[0] + width]
    expected = {start + i: key for start in starts for i, key in enumerate(first_block)}
    for column, (key, role) in enumerate(zip(table.keys, table.roles, strict=True)):
        wanted = expected.get(column, "")
        if key != wanted and (role or (key and wanted)):
            return False
    return True


def _stacked(table: InputTable, starts: list[int], width: int, id_column: int) -> InputTable:
    first_block = slice(starts[0], starts[0] + width)
    header, roles = table.header[first_block], table.roles[first_block]
    rows = (
        row._replace(cells=row.cells[start : start + width], shift=start)
        for start in starts
        for row in table.rows
    )
    # The unused end of the last block may still have its serial numbers.
    useful = [column for column, role in enumerate(roles) if role or column == id_column]
    filled = [row for row in rows if any(map(row.cell, useful))]
    return replace(table, header=header, roles=roles, rows=filled)
