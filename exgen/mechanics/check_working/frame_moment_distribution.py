"""The step sheet of moment distribution for a frame: a table with sway held, and one per sway."""

from dataclasses import replace

from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.values import ZERO
from exgen.mechanics.check_working.expression import Expr, choose, free, sum_of, unknown
from exgen.mechanics.check_working.member_constants import K0_SCALE, MemberConstants, add_constants
from exgen.mechanics.check_working.moment_distribution import add_half_ratios, add_table
from exgen.mechanics.check_working.sheet import FORCE, MOMENT, BoxKind, StepSheet, wording
from exgen.mechanics.check_working.span_forces import add_frame_forces
from exgen.mechanics.methods.frames.frame import Frame
from exgen.mechanics.methods.frames.moment_distribution import FrameMomentDistribution
from exgen.mechanics.methods.frames.symmetry import left_ends, load_signs

Moments = dict[str, Expr]


def build(sheet: StepSheet, steps: FrameMomentDistribution, asked: frozenset[str]) -> None:
    frame, setup, mirror = steps.frame, steps.frame.setup, steps.held.mirror
    settled = {end: setup.ends[end].fixed_end - C for end, C in frame.fixed_end.items()}
    constants = add_constants(sheet, setup, settled)
    crossing = [end for end in left_ends(frame, mirror) if setup.ends[end].far == mirror[end]]
    held = dict.fromkeys(setup.ends, Expr(0))
    if any(end.fixed_end != 0 for end in setup.ends.values()) or any(
        joint.applied != 0 for joint in setup.joints
    ):
        signs = load_signs(setup, mirror)
        middle = add_half_ratios(sheet, setup, constants, crossing, signs[0]) if signs else {}
        sheet.step("held-table" if steps.swayed else "table", tuple(setup.ends), note="table")
        held = add_table(sheet, setup, constants, middle)
    if steps.swayed:
        middle = add_half_ratios(sheet, setup, constants, crossing, 1)
        swayed = [
            _add_sway_table(sheet, steps, constants, middle, count)
            for count in range(1, len(steps.swayed) + 1)
        ]
        held = _add_combination(sheet, frame, held, swayed)
    add_frame_forces(sheet, frame.spans, held, asked)


def _add_sway_table(
    sheet: StepSheet,
    steps: FrameMomentDistribution,
    constants: MemberConstants,
    middle: Moments,
    count: int,
) -> Moments:
    """Its fixed-end moments are kψ, for a ψ of any size."""
    setup, sway = steps.swayed[count - 1].plain, steps.frame.sways[count - 1]
    size = free(f"sway {count}") / K0_SCALE
    fixed_end = {
        name: constants.k[name] * size * sheet.number(end.fixed_end / end.k) if end.far else Expr(0)
        for name, end in setup.ends.items()
    }
    swaying = replace(
        constants,
        fixed_end=fixed_end,
        pinned=dict.fromkeys(constants.pinned, Expr(0)),
        released={near: fixed_end[near] / 2 for near in constants.released},
    )
    members = ", ".join(cut.span.name for cut in sway.cuts)
    sheet.step("sway-table", tuple(setup.ends), "sway-table", count=str(count), members=members)
    return add_table(sheet, setup, swaying, middle, str(count))


def _add_combination(
    sheet: StepSheet, frame: Frame, held: Moments, swayed: list[Moments]
) -> Moments:
    sheet.step("restraints", note="restraints")
    sign = choose(sheet.choice("restraint", wording("route-restraint-reversed")), 1, -1)
    equations = {}
    for i, sway in enumerate(frame.sways, 1):
        terms = []
        for j, sums in enumerate([held, *swayed]):
            restraint = Linear(ZERO, sway.restraint.terms) if j else sway.restraint
            kind = BoxKind("restraint", FORCE, sign.tree, sets=f"sway {j}" if j else "")
            force = sheet.line(f"F_{i}{j}", kind, sheet.linear(restraint, sums.__getitem__))
            terms.append(force * unknown(f"X_{j}") if j else force)
        equations[f"X_{i}"] = sum_of(terms)
    sheet.unknowns(equations, lambda name: BoxKind("multiplier", sets=f"sway {name[2:]}"))
    sheet.step("end-moments", note="end-moments")
    kind, moments = BoxKind("combined-moment", MOMENT), {}
    for end in frame.span_at:
        parts = (Expr(name) * sums[end] for name, sums in zip(equations, swayed, strict=True))
        moments[end] = sheet.line(f"M_{end}", kind, held[end] + sum_of(parts))
    return moments
