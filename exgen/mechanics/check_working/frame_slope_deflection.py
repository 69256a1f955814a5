"""The step sheet of slope-deflection for a frame, in φ = 2EK₀θ and ψ = −6EK₀R or in θ and R."""

from collections.abc import Callable
from dataclasses import replace

from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.check_working.expression import (
    LENGTH_SCALE,
    RIGIDITY_SCALE,
    Expr,
    choose,
    sum_of,
    unknown,
)
from exgen.mechanics.check_working.member_constants import K0_SCALE, add_constants
from exgen.mechanics.check_working.sheet import MOMENT, BoxKind, StepSheet, wording
from exgen.mechanics.check_working.slope_deflection import add_chord_rotation, with_effective_route
from exgen.mechanics.check_working.span_forces import add_frame_forces
from exgen.mechanics.methods.frames.frame import Frame
from exgen.mechanics.methods.frames.slope_deflection import (
    FrameSlopeDeflection,
    phi,
    psi,
    sway_names,
)


def build(sheet: StepSheet, steps: FrameSlopeDeflection, asked: frozenset[str]) -> None:
    frame = steps.frame
    ends = {
        name: replace(end, fixed_end=frame.fixed_end.get(name, end.fixed_end))
        for name, end in frame.setup.ends.items()
    }
    setup = replace(frame.setup, ends=ends)
    constants = with_effective_route(sheet, setup, add_constants(sheet, setup))
    standard = sheet.number(frame.standard) / K0_SCALE
    sheet.step("chord-rotations", note="chord-rotations")
    settled = {
        span: add_chord_rotation(sheet, span, frame.settlement_rotation(span)) * standard * -6
        for span in frame.spans
    }
    # A sway's box is named after the member whose ψ it is.
    sways = zip(sway_names(frame), frame.sways, strict=True)
    names = {name: f"psi_{sway.cuts[0].span.name}" for name, sway in sways}

    def end_moments(value_of: Callable[[str], Expr]) -> dict[str, Expr]:
        moments = dict(constants.fixed_end)
        for span in frame.spans:
            shares = {names[name]: share for name, share in psi(frame, span).terms.items()}
            chord = sheet.linear(Linear(terms=shares), value_of) + settled[span]
            turns = [sheet.linear(phi(frame, end), value_of) for end in span.ends]
            for end, near, far in zip(span.ends, turns, turns[::-1], strict=True):
                moments[end] += constants.k[end] * (near * 2 + far + chord)
        return moments

    sheet.step("rotations", note="frame-rotations")
    moments = end_moments(unknown)
    equations = _joint_equations(sheet, frame, moments)
    for name, sway in zip(names.values(), frame.sways, strict=True):
        equations[name] = sheet.linear(sway.restraint, moments.__getitem__)
    sheet.unknowns(equations, _unknown_kinds(sheet, standard))
    sheet.step("end-moments", note="end-moments")
    own, kind = end_moments(Expr), BoxKind("frame-end-moment", MOMENT)
    moments = {end: sheet.line(f"M_{end}", kind, own[end]) for end in frame.span_at}
    add_frame_forces(sheet, frame.spans, moments, asked)


def _joint_equations(sheet: StepSheet, frame: Frame, moments: dict[str, Expr]) -> dict[str, Expr]:
    return {
        name: sum_of(moments[end] for end in joint.ends) - sheet.number(joint.applied)
        for joint in frame.setup.joints
        for name in phi(frame, joint.ends[0]).terms
    }


def _unknown_kinds(sheet: StepSheet, standard: Expr) -> Callable[[str], BoxKind]:
    """In place of φ and ψ a student may solve for θ and R, times EK₀, times EI, or as they are."""
    routes = (wording(f"route-{name}") for name in ("EK-theta", "EI-theta", "theta"))
    route, times_EI = sheet.choice("unknown", *routes), LENGTH_SCALE / standard

    def kind_of(name: str) -> BoxKind:
        hint, size = ("sway-angle", -6) if name.startswith("psi") else ("rotation", 2)
        factor = choose(route, size, 1, times_EI, times_EI / RIGIDITY_SCALE) / size
        return BoxKind(hint, MOMENT, factor.tree, sets="K0", unit="")

    return kind_of
