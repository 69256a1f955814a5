"""The boxes of a moment distribution table that depend only on how the members are joined.

The caller supplies the boxes of the FEM row, and defines the cells "k" and "carry" for each end,
"applied" for each joint's first end, and "unused-DF" for each pinned end.
"""

from functools import lru_cache
from typing import NamedTuple

from exgen.mechanics.check_working.expression import Expr, choose, largest, stopped_sum, sum_of
from exgen.mechanics.check_working.sheet import MOMENT, BoxKind, StepSheet, wording
from exgen.mechanics.methods.distribution_table import CYCLES

_MOST_CYCLES = 8  # each cycle at least halves what is left, so the rest is lost in the rounding

Ends = tuple[str, ...]


class Table(NamedTuple):
    far: tuple[tuple[str, str], ...]  # each column, and its member's other end ("" if none)
    joints: tuple[Ends, ...]
    pinned: Ends  # ends that a student may leave out of the distribution
    sway: str = ""  # the number of a table for an assumed sway

    def name(self, row: str, end: str) -> str:
        return f"{row}:{end}:{self.sway}" if self.sway else f"{row}:{end}"

    def cell(self, row: str, end: str) -> Expr:
        return Expr(self.name(row, end))

    def kind(self, hint: str) -> BoxKind:
        """A table is kept to one number of decimals, so its small entries have few digits."""
        scale = f"sway {self.sway}" if self.sway else ""
        return BoxKind(hint, MOMENT, rounded_like=self.name("size", ""), sets=scale)


@lru_cache(maxsize=256)
def table_boxes(table: Table) -> StepSheet:
    """The table's rows, as the one step of a sheet."""
    sheet, far = StepSheet(), dict(table.far)
    sheet.step("table", tuple(far))
    _add_factors(sheet, table)
    fixed_end = [table.cell("FEM", end) for end in far]
    sheet.row(*fixed_end, caption=wording("row", row="FEM"))
    applied = [table.cell("applied", joint[0]) for joint in table.joints]
    sheet.define(table.name("size", ""), largest([*fixed_end, *applied]))
    turning = {end for joint in table.joints for end in joint}
    is_coupled = any(far[end] in turning for end in turning)
    if is_coupled:
        nodes = (", ".join(joint[0][0] for joint in order) for order in _orders(table))
        sheet.choice("order", *(wording("route-in-turn", nodes=each) for each in nodes))
    counted = {end: [table.cell("FEM", end)] for end in far}
    optional: dict[str, list[Expr]] = {end: [] for end in far}
    for cycle in range(1, _MOST_CYCLES + 1 if is_coupled else 2):
        for row, boxes in zip("DC", _add_cycle(sheet, table, cycle), strict=True):
            is_optional = cycle > CYCLES or (cycle == CYCLES and row == "C")
            for end, box in boxes.items():
                (optional if is_optional else counted)[end].append(box)
            caption = wording("row", row=f"{row}{cycle}" if is_coupled else row)
            sheet.row(*map(boxes.get, far), caption=caption, spare=cycle > CYCLES)
    kind = table.kind("sum" if is_coupled else "short-sum")
    rules = {end: sum_of(counted[end]) + stopped_sum(optional[end]) for end in far}
    sums = (sheet.box(table.name("Σ", end), kind, rule) for end, rule in rules.items())
    sheet.row(*sums, caption=wording("row", row="Σ"))
    return sheet


def _orders(table: Table) -> list[tuple[Ends, ...]]:
    """In which joints may be released one by one: as in the table or by name, from either end."""
    forward = table.joints, tuple(sorted(table.joints))
    return list(dict.fromkeys(way for order in forward for way in (order, order[::-1])))


def _add_factors(sheet: StepSheet, table: Table) -> None:
    far, factors, kind = dict(table.far), {}, BoxKind("factor", rounded_like=1)
    for joint in table.joints:
        sum_k = sum_of(table.cell("k", end) for end in joint)
        for end in filter(far.get, joint):
            unused = [table.cell("unused-DF", end)] if end in table.pinned else []
            share = table.cell("k", end) / sum_k
            factors[end] = sheet.box(table.name("DF", end), kind, share, *unused)
    sheet.row(*map(factors.get, far), caption=wording("row", row="DF"))


def _add_cycle(
    sheet: StepSheet, table: Table, cycle: int
) -> tuple[dict[str, Expr], dict[str, Expr]]:
    far, distributed, carried = dict(table.far), {}, {}
    share = table.kind("first-distribution" if cycle == 1 else "distribution")
    for joint in table.joints:
        moment = sheet.define(table.name(f"U{cycle}", joint[0]), _unbalanced(table, joint, cycle))
        for end in filter(far.get, joint):
            rule = table.cell("DF", end) * moment
            distributed[end] = sheet.box(table.name(f"D{cycle}", end), share, rule)
            rule = distributed[end] * table.cell("carry", end)
            name = table.name(f"C{cycle}", far[end])
            carried[far[end]] = sheet.box(name, table.kind("carry-over"), rule)
    return distributed, carried


def _unbalanced(table: Table, joint: Ends, cycle: int) -> Expr:
    """Joints released one by one also take what those before them have just carried over."""
    far, joint_of = dict(table.far), {end: ends for ends in table.joints for end in ends}
    arrived = [table.cell("FEM", end) for end in joint] if cycle == 1 else []
    for end in joint:
        if source := joint_of.get(far[end]):
            last = table.cell(f"C{cycle - 1}", end) if cycle > 1 else 0
            this = table.cell(f"C{cycle}", end)
            in_turn = (this if o.index(source) < o.index(joint) else last for o in _orders(table))
            arrived.append(choose("order", last, *in_turn))
    return (table.cell("applied", joint[0]) if cycle == 1 else Expr(0)) - sum_of(arrived)
