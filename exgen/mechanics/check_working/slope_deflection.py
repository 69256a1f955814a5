"""The step sheet of slope-deflection, with any K₀ and any usual form of the unknowns."""

from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise

from exgen.mechanics.algebra.values import ZERO, Value
from exgen.mechanics.check_working.expression import (
    LENGTH_SCALE,
    RIGIDITY_SCALE,
    Expr,
    choose,
    sum_of,
    unknown,
)
from exgen.mechanics.check_working.member_constants import K0_SCALE, MemberConstants, add_constants
from exgen.mechanics.check_working.sheet import MOMENT, ROTATION, BoxKind, StepSheet, wording
from exgen.mechanics.check_working.span_forces import add_span_forces, near_shear
from exgen.mechanics.methods.distribution_table import Joint, MemberEnd, TableSetup
from exgen.mechanics.methods.slope_deflection import SlopeDeflection
from exgen.mechanics.structure.spans import Span


def build(sheet: StepSheet, steps: SlopeDeflection, asked: frozenset[str]) -> None:
    setup, joints = _setup(steps)
    constants = with_effective_route(sheet, setup, add_constants(sheet, setup))
    standard = sheet.number(steps.standard) / K0_SCALE  # the student's K₀, with I as 1
    sheet.step("chord-rotations", note="chord-rotations")
    settled = {
        span.name: add_chord_rotation(sheet, span, span.chord_rotation) * standard
        for span in steps.beam.spans
    }

    def end_moments(value_of: Callable[[str], Expr]) -> dict[str, Expr]:
        moments = {each.end: constants.fixed_end[each.end] for each in steps.beam.overhangs}
        for span in steps.beam.spans:
            turns = [sheet.linear(span.model.rotation(end), value_of) for end in span.ends]
            left, right = (
                Expr(0) if node in span.model.supported else value_of(f"delta_{node}")
                for node in span.name
            )
            chord = settled[span.name] + (right - left) / sheet.number(span.length)
            for end, near, far in zip(span.ends, turns, turns[::-1], strict=True):
                turning = constants.k[end] * 2 * (near * 2 + far - chord * 3)
                moments[end] = turning + constants.fixed_end[end]
        return moments

    sheet.step("rotations", note="rotations")
    equations = _equations(sheet, steps, joints, end_moments(unknown))
    factor = _unknown_factor(sheet, standard)
    sheet.unknowns(equations, lambda name: _unknown_kind(name, factor))
    sheet.step("end-moments", note="end-moments")
    own, kind = end_moments(Expr), BoxKind("end-moment", MOMENT)
    ends = (end for span in steps.beam.spans for end in span.ends)
    moments = {end: sheet.line(f"M_{end}", kind, own[end]) for end in ends}
    add_span_forces(sheet, steps.beam, moments, asked)


def _unknown_factor(sheet: StepSheet, standard: Expr) -> Expr:
    """From EK₀θ to what the student solves for: that, φ = 2EK₀θ, EIθ, or θ itself."""
    routes = (wording(f"route-{name}") for name in ("phi", "EI-theta", "theta"))
    times_EI = LENGTH_SCALE / standard
    return choose(sheet.choice("unknown", *routes), 1, 2, times_EI, times_EI / RIGIDITY_SCALE)


def _unknown_kind(name: str, factor: Expr) -> BoxKind:
    if name.startswith("delta"):
        return BoxKind("joint-deflection", (1, 2, 0), factor.tree, sets="K0", unit="")
    return BoxKind("rotation", MOMENT, factor.tree, sets="K0", unit="")


def with_effective_route(
    sheet: StepSheet, setup: TableSetup, constants: MemberConstants
) -> MemberConstants:
    """Let the equations rest on the student's kₑ and H. They are k and C in another form."""
    for pin, moment in constants.pinned.items():
        near = setup.ends[pin].far
        route = sheet.choice("pinned", wording("route-pinned-equation"))
        k = choose(route, constants.k[near], constants.effective_k[near] / 0.75)
        constants.k[near] = constants.k[pin] = sheet.define(f"k:{near}", k)
        unreleased = constants.released[near] - (moment - constants.fixed_end[pin]) / 2
        constants.fixed_end[near] = choose(route, constants.fixed_end[near], unreleased)
    return constants


def _setup(steps: SlopeDeflection) -> tuple[TableSetup, dict[str, list[str]]]:
    """The member ends with their constants, and the ends that turn with each unknown rotation."""
    beam, model = steps.beam, steps.beam.model
    ends = {each.end: MemberEnd("", ZERO, ZERO, each.moment) for each in beam.overhangs}
    for each in steps.spans:
        for end, far, C in zip(each.span.ends, each.span.ends[::-1], each.fixed_end, strict=True):
            ends[end] = MemberEnd(far, each.k, Fraction(1, 2), C)
    ends = {end: ends[end] for node in beam.joints for end in model.ends_at(node)}
    turning: dict[str, list[str]] = {}
    for end in ends:
        if not model.is_fixed(end[0]):
            turning.setdefault(model.rotation_name(end), []).append(end)
    joints = (Joint(tuple(e), model.node_loads[e[0][0]].moment) for e in turning.values())
    return TableSetup(ends, tuple(joints)), turning


def add_chord_rotation(sheet: StepSheet, span: Span, rotation: Value, letter: str = "R") -> Expr:
    """The part of the chord rotation that settlement gives."""
    if rotation == 0:
        return Expr(0)
    return sheet.line(
        f"{letter}_{span.name}",
        BoxKind("chord", ROTATION),
        sheet.number(span.model.times_EI(rotation)),
    )


def _equations(
    sheet: StepSheet, steps: SlopeDeflection, joints: dict[str, list[str]], moments: dict[str, Expr]
) -> dict[str, Expr]:
    model = steps.beam.model
    equations = {
        name: sum_of(moments[e] for e in ends) - sheet.number(model.node_loads[ends[0][0]].moment)
        for name, ends in joints.items()
    }
    for left, right in pairwise(steps.beam.spans):
        if (node := right.name[0]) not in model.supported:
            carried = sum(load.resultant for load in left.loads) - model.node_loads[node].up
            before, after = (near_shear(sheet, span, moments) for span in (left, right))
            equations[f"delta_{node}"] = before - after - sheet.number(carried)
    return equations
