"""The boxes of a moment distribution table, which depend only on how the members are joined.

Its rules use values that the caller defines: "k:AB" and "carry:AB" for each end, and "applied:AB"
for the joint whose first end is AB. The caller supplies the boxes of the FEM row too.
"""

from functools import lru_cache
from typing import NamedTuple

from exgen.mechanics.check_working.expression import Expr, choose, largest, optional, sum_of
from exgen.mechanics.check_working.sheet import MOMENT, BoxKind, StepSheet, wording
from exgen.mechanics.methods.distribution_table import CYCLES, TableSetup

_MOST_CYCLES = 8  # each cycle at least halves what is left, so the rest is lost in the rounding


class TableShape(NamedTuple):
    far: tuple[tuple[str, str], ...]  # each column, and its member's other end ("" if none)
    joints: tuple[tuple[str, ...], ...]
    pinned: tuple[str, ...]  # ends that a student may leave out of the distribution


def table_shape(setup: TableSetup, pinned: tuple[str, ...]) -> TableShape:
    far = tuple((name, end.far) for name, end in setup.ends.items())
    return TableShape(far, tuple(joint.ends for joint in setup.joints), pinned)


def cell(row: str, end: str, table: str = "") -> str:
    return f"{row}:{end}:{table}" if table else f"{row}:{end}"


def moment_kind(hint: str, table: str = "") -> BoxKind:
    """A table is kept to one number of decimals, so its small entries have few digits."""
    return BoxKind(hint, MOMENT, rounded_like=f"size:{table}")


@lru_cache(maxsize=256)
def table_boxes(shape: TableShape, title: str = "table", table: str = "") -> StepSheet:
    """`table` names a further table of the same structure, which shares the first one's DF."""
    sheet, far = StepSheet(), dict(shape.far)
    sheet.step(title, tuple(far), note="table", table=table)
    if not table:
        _add_factors(sheet, shape)
    fixed_end = [Expr(cell("FEM", end, table)) for end in far]
    sheet.row(*fixed_end, caption=wording("row", row="FEM"))
    applied = [] if table else [Expr(f"applied:{joint[0]}") for joint in shape.joints]
    sheet.define(f"size:{table}", largest([*fixed_end, *applied]))
    turning = {end for joint in shape.joints for end in joint}
    is_coupled = any(far[end] in turning for end in turning)
    if is_coupled:
        sheet.choice("order", wording("route-from-left"), wording("route-from-right"))
    counted = {end: [Expr(cell("FEM", end, table))] for end in far}
    for cycle in range(1, _MOST_CYCLES + 1 if is_coupled else 2):
        for row, boxes in _add_cycle(sheet, shape, cycle, table):
            is_optional = cycle > CYCLES or (cycle == CYCLES and row == "C")
            for end, box in boxes.items():
                counted[end].append(optional(box.tree) if is_optional else box)
            caption = wording("row", row=f"{row}{cycle}" if is_coupled else row)
            sheet.row(*map(boxes.get, far), caption=caption, spare=cycle > CYCLES)
    kind = moment_kind("sum" if is_coupled else "short-sum", table)
    sums = (sheet.box(cell("Σ", end, table), kind, sum_of(counted[end])) for end in far)
    sheet.row(*sums, caption=wording("row", row="Σ"))
    return sheet


def _add_factors(sheet: StepSheet, shape: TableShape) -> None:
    far, factors, kind = dict(shape.far), {}, BoxKind("factor", rounded_like=1)
    for joint in shape.joints:
        sum_k = sum_of(Expr(f"k:{end}") for end in joint)
        for end in joint:
            if far[end]:
                unused = [Expr(f"unused-DF:{end}")] if end in shape.pinned else []
                factors[end] = sheet.box(cell("DF", end), kind, Expr(f"k:{end}") / sum_k, *unused)
    sheet.row(*map(factors.get, far), caption=wording("row", row="DF"))


def _add_cycle(
    sheet: StepSheet, shape: TableShape, cycle: int, table: str
) -> tuple[tuple[str, dict[str, Expr]], ...]:
    far, distributed, carried = dict(shape.far), {}, {}
    share = moment_kind("first-distribution" if cycle == 1 else "distribution", table)
    for joint in shape.joints:
        name = cell(f"unbalanced{cycle}", joint[0], table)
        moment = sheet.define(name, _to_distribute(shape, joint, cycle, table))
        for end in filter(far.get, joint):
            rule = Expr(cell("DF", end)) * moment
            distributed[end] = sheet.box(cell(f"D{cycle}", end, table), share, rule)
            rule = distributed[end] * Expr(f"carry:{end}")
            name = cell(f"C{cycle}", far[end], table)
            carried[far[end]] = sheet.box(name, moment_kind("carry-over", table), rule)
    return ("D", distributed), ("C", carried)


def _to_distribute(shape: TableShape, joint: tuple[str, ...], cycle: int, table: str) -> Expr:
    """Joints released one by one also take what those before them have just carried over."""
    far = dict(shape.far)
    place = {end: count for count, ends in enumerate(shape.joints) for end in ends}
    arrived = [Expr(cell("FEM", end, table)) for end in joint] if cycle == 1 else []
    for end in joint:
        if far[end] in place:
            last = Expr(cell(f"C{cycle - 1}", end, table) if cycle > 1 else 0)
            this = Expr(cell(f"C{cycle}", end, table))
            in_turn = (this, last) if place[far[end]] < place[end] else (last, this)
            arrived.append(choose("order", last, *in_turn))
    applied = Expr(f"applied:{joint[0]}" if cycle == 1 and not table else 0)
    return applied - sum_of(arrived)
