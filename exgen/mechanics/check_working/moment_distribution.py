"""The step sheet of moment distribution, with or without effective stiffnesses."""

from collections.abc import Mapping, Sequence

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.check_working.expression import Expr, Operand, choose
from exgen.mechanics.check_working.member_constants import (
    MemberConstants,
    add_constants,
    effective_ratio,
)
from exgen.mechanics.check_working.sheet import StepSheet, wording
from exgen.mechanics.check_working.span_forces import add_span_forces
from exgen.mechanics.check_working.table import Table, table_boxes
from exgen.mechanics.methods.distribution_table import TableSetup
from exgen.mechanics.methods.effective_stiffness import symmetry
from exgen.mechanics.methods.moment_distribution import MomentDistribution, settlement_moment

_MOST_SEPARATE_PINS = 2  # more share one choice, or the routes would run into thousands


def build(sheet: StepSheet, steps: MomentDistribution, asked: frozenset[str]) -> None:
    setup, sign = steps.plain, symmetry(steps.plain)
    names = list(setup.ends)
    left, right = names[len(names) // 2 - 1 : len(names) // 2 + 1] if sign else ("", "")
    has_middle_span = bool(sign) and setup.ends[left].far == right
    pins: dict[str, Value] = {}
    if sign == 1 and not has_middle_span:  # under antisymmetry the middle support acts as a pin
        pins = {e: j.applied / 2 for j in setup.joints if left in j.ends for e in j.ends}
    settling = (span for span in steps.beam.spans if span.is_uniform and span.chord_rotation != 0)
    settled = {end: settlement_moment(span) for span in settling for end in span.ends}
    constants = add_constants(sheet, setup, settled, pins)
    middle = add_half_ratios(sheet, setup, constants, [left] if has_middle_span else [], sign)
    sheet.step("table", tuple(setup.ends), note="table")
    add_span_forces(sheet, steps.beam, add_table(sheet, setup, constants, middle), asked)


def add_half_ratios(
    sheet: StepSheet, setup: TableSetup, constants: MemberConstants, ends: Sequence[str], sign: int
) -> dict[str, Expr]:
    """The effective ratios of the members that cross the axis of symmetry at their `ends`."""
    name, ratios = "symmetric" if sign < 0 else "antisymmetric", {}
    sheet.step(name, note="symmetry")
    for end in ends:
        rule = constants.k[end] * (constants.carry_over[end] * sign + 1)
        label = f"{end}^′" if f"k_e_{end}" in sheet.boxes else end
        ratios[end] = effective_ratio(sheet, label, f"{name}-ratio", rule)
        ratios[setup.ends[end].far] = ratios[end]
        sheet.row(ratios[end])
    return ratios


def add_table(
    sheet: StepSheet,
    setup: TableSetup,
    constants: MemberConstants,
    middle: Mapping[str, Expr],
    sway: str = "",
) -> dict[str, Expr]:
    """Fill the step just begun. `middle` has the ratios of a half table. Gives the sums."""
    far = tuple((name, end.far) for name, end in setup.ends.items())
    table = Table(far, tuple(joint.ends for joint in setup.joints), tuple(constants.pinned), sway)
    k: dict[str, Operand] = {end: constants.k.get(end, 0) for end in setup.ends}
    carry: dict[str, Operand] = {**constants.carry_over}
    fixed_end: dict[str, Operand] = {**constants.fixed_end}
    for pin, moment in constants.pinned.items():
        near, route = setup.ends[pin].far, _pin_route(sheet, constants, pin)
        k[near] = choose(route, k[near], *[constants.effective_k[near]] * 2)
        carry[near] = choose(route, carry[near], 0, 0)
        carry[pin] = choose(route, carry[pin], 0, carry[pin])
        fixed_end[near] = choose(route, fixed_end[near], constants.released[near], fixed_end[near])
        fixed_end[pin] = choose(route, fixed_end[pin], moment, fixed_end[pin])
        sheet.define(table.name("unused-DF", pin), choose(route, 1, 0, 1))
    for end, ratio in middle.items():
        route = sheet.choice("half sway" if sway else "half", wording("route-half"))
        k[end], carry[end] = choose(route, k[end], ratio), choose(route, carry[end], 0)
    kind = table.kind("sway-fixed-end" if sway else "table-fixed-end")
    for end in setup.ends:
        sheet.define(table.name("k", end), k[end])
        sheet.define(table.name("carry", end), carry.get(end, 0))
        sheet.box(table.name("FEM", end), kind, fixed_end[end])
    for joint in setup.joints:
        sheet.define(table.name("applied", joint.ends[0]), sheet.number(joint.applied))
    sheet.include(table_boxes(table))
    return {end: table.cell("Σ", end) for end in setup.ends}


def _pin_route(sheet: StepSheet, constants: MemberConstants, pin: str) -> str:
    """The choice for a pinned end: 0 plain, 1 released beforehand, 2 released once in the table."""
    is_separate = len(constants.pinned) <= _MOST_SEPARATE_PINS
    nodes = pin[0] if is_separate else ", ".join(dict.fromkeys(end[0] for end in constants.pinned))
    routes = (wording(f"route-{name}", node=nodes) for name in ("pinned", "released-once"))
    return sheet.choice(f"pin {nodes}", *routes)
