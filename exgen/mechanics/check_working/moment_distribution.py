"""The step sheet of moment distribution, with or without effective stiffnesses."""

from collections.abc import Mapping

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.check_working.expression import Expr, Operand, choose
from exgen.mechanics.check_working.member_constants import (
    MemberConstants,
    add_constants,
    effective_ratio,
)
from exgen.mechanics.check_working.sheet import StepSheet, wording
from exgen.mechanics.check_working.span_forces import add_span_forces
from exgen.mechanics.check_working.table import cell, moment_kind, table_boxes, table_shape
from exgen.mechanics.methods.distribution_table import TableSetup
from exgen.mechanics.methods.effective_stiffness import symmetry
from exgen.mechanics.methods.moment_distribution import MomentDistribution

_MOST_SEPARATE_PINS = 2  # more share one choice, or the routes would run into thousands


def build(sheet: StepSheet, steps: MomentDistribution, asked: frozenset[str]) -> None:
    setup, sign = steps.plain, symmetry(steps.plain)
    names = list(setup.ends)
    left, right = names[len(names) // 2 - 1 : len(names) // 2 + 1] if sign else ("", "")
    has_middle_span = bool(sign) and setup.ends[left].far == right
    pins: dict[str, Value] = {}
    if sign == 1 and not has_middle_span:  # under antisymmetry the middle support acts as a pin
        pins = {e: j.applied / 2 for j in setup.joints if left in j.ends for e in j.ends}
    constants = add_constants(sheet, setup, pins)
    middle = {}
    if has_middle_span:
        sheet.step("symmetry", note="symmetry")
        rule = constants.k[left] * (constants.carry_over[left] * sign + 1)
        hint = "symmetric-ratio" if sign < 0 else "antisymmetric-ratio"
        middle = dict.fromkeys((left, right), effective_ratio(sheet, left, hint, rule))
        sheet.row(middle[left])
    moments = add_table(sheet, setup, constants, middle)
    add_span_forces(sheet, steps.beam, moments, asked)


def add_table(
    sheet: StepSheet, setup: TableSetup, constants: MemberConstants, middle: Mapping[str, Expr]
) -> dict[str, Expr]:
    """`middle` has the effective ratio of a symmetric beam's middle span. Gives the sums."""
    k: dict[str, Operand] = {end: constants.k.get(end, 0) for end in setup.ends}
    carry: dict[str, Operand] = {**constants.carry_over}
    fixed_end: dict[str, Operand] = {**constants.fixed_end}
    for pin, moment in constants.pinned.items():
        near, route = setup.ends[pin].far, pin_route(sheet, constants, pin)
        k[near] = choose(route, k[near], *[constants.effective_k[near]] * 2)
        carry[near] = choose(route, carry[near], 0, 0)
        carry[pin] = choose(route, carry[pin], 0, carry[pin])
        fixed_end[near] = choose(route, fixed_end[near], constants.released[near], fixed_end[near])
        fixed_end[pin] = choose(route, fixed_end[pin], moment, fixed_end[pin])
        sheet.define(f"unused-DF:{pin}", choose(route, 1, 0, 1))
    for end, ratio in middle.items():
        route = sheet.choice("half", wording("route-half"))
        k[end], carry[end] = choose(route, k[end], ratio), choose(route, carry[end], 0)
    for end in setup.ends:
        sheet.define(f"k:{end}", k[end])
        sheet.define(f"carry:{end}", carry.get(end, 0))
        sheet.box(cell("FEM", end), moment_kind("table-fixed-end"), fixed_end[end])
    for joint in setup.joints:
        sheet.define(f"applied:{joint.ends[0]}", sheet.number(joint.applied))
    sheet.include(table_boxes(table_shape(setup, tuple(constants.pinned))))
    return {end: Expr(cell("Σ", end)) for end in setup.ends}


def pin_route(sheet: StepSheet, constants: MemberConstants, pin: str) -> str:
    """The choice for a pinned end: 0 plain, 1 released beforehand, 2 released once in the table."""
    is_separate = len(constants.pinned) <= _MOST_SEPARATE_PINS
    nodes = pin[0] if is_separate else ", ".join(end[0] for end in constants.pinned)
    routes = (wording(f"route-{name}", node=nodes) for name in ("pinned", "released-once"))
    return sheet.choice(f"pin {nodes}", *routes)
