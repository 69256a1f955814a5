"""The step sheet of the three-moment equation: load terms, then the moments over the supports."""

from collections.abc import Callable
from typing import NamedTuple

from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.check_working.expression import RIGIDITY_SCALE, Expr, choose, free, unknown
from exgen.mechanics.check_working.sheet import (
    LENGTH,
    MOMENT,
    ROTATION,
    BoxKind,
    StepSheet,
    wording,
)
from exgen.mechanics.check_working.slope_deflection import add_chord_rotation
from exgen.mechanics.check_working.span_forces import add_span_forces
from exgen.mechanics.methods.flexibility import simple_rotations
from exgen.mechanics.methods.three_moment import ThreeMoment
from exgen.mechanics.structure.spans import Span


class _Side(NamedTuple):
    """One span's terms in the equation at a support."""

    moments: Expr = Expr(0)  # ℓ′ (2 M_near + M_far)
    rotation: Expr = Expr(0)  # θ + β


def build(sheet: StepSheet, steps: ThreeMoment, asked: frozenset[str]) -> None:
    spans = steps.beam.spans
    sheet.step("reduced-lengths", note="reduced-lengths")
    lengths = {span: _reduced_length(sheet, steps, span) for span in spans}
    sheet.step("load-terms", note="load-terms")
    rotations = {end: r for span in spans for end, r in _rotations(sheet, steps, span).items()}

    def sagging(end: str, value_of: Callable[[str], Expr] = unknown) -> Expr:
        return sheet.linear(steps.support_moments[end], value_of)

    def side(span: Span | None, place: int) -> _Side:
        if span is None:
            return _Side()
        near, far, flexible = span.ends[place], span.ends[1 - place], steps.flexibilities[span]
        own = sheet.number((flexible.near, flexible.far)[place] / flexible.cross)  # 2 if uniform
        return _Side(lengths[span] * (sagging(near) * own + sagging(far)), rotations[near])

    equations = [sheet.linear(equation) for equation in steps.hinges.values()]
    for continuity in steps.continuities:
        left, right = side(continuity.left, 1), side(continuity.right, 0)
        equations.append(left.moments + right.moments - (left.rotation - right.rotation) * 6)
    sheet.step("support-moments", note="support-moments")
    sheet.unknowns(dict(zip(steps.unknowns, equations, strict=True)), _unknown_kind)
    moments = {
        end: sagging(end, Expr) * sense
        for span in spans
        for end, sense in zip(span.ends, (1, -1), strict=True)
    }
    add_span_forces(sheet, steps.beam, moments, asked)


def _unknown_kind(name: str) -> BoxKind:
    if name.startswith("psi"):
        return BoxKind("kink", ROTATION)
    return BoxKind("support-moment", MOMENT)


def _reduced_length(sheet: StepSheet, steps: ThreeMoment, span: Span) -> Expr:
    """ℓ′ = ℓ I₀/I, for any I₀. It has a box only where the sections differ."""
    length = sheet.number(6 * steps.flexibilities[span].cross)
    if not span.is_uniform or all(m.rigidity == 1 for m in steps.beam.model.members.values()):
        return length
    kind = BoxKind("reduced-length", LENGTH, sets="I0")
    return sheet.line(f"ℓ_{span.name}^′", kind, length * free("I0")) / free("I0")


def _rotations(sheet: StepSheet, steps: ThreeMoment, span: Span) -> dict[str, Expr]:
    """θ + β at each end. A student may write θ itself, or times EI, or times 6EI."""
    routes = (wording(f"route-{name}") for name in ("EI-theta", "own-EI-theta", "6EI-theta"))
    own = RIGIDITY_SCALE * sheet.number(span.members[0].rigidity)
    factor = choose(sheet.choice("load terms", *routes), 1, RIGIDITY_SCALE, own, RIGIDITY_SCALE * 6)
    kind = BoxKind("load-term", ROTATION, factor.tree, unit="")
    chord = add_chord_rotation(sheet, span, span.chord_rotation, "beta")
    found, simple = {}, simple_rotations(span, steps.flexibilities[span])
    for end, side, rotation in zip(span.ends, "rl", simple, strict=True):
        loaded = sheet.number(rotation.constant)
        if span.loads and steps.support_moments[end].terms:
            loaded = sheet.line(f"theta_{end[0]}^{side}", kind, loaded)
        found[end] = loaded + sheet.linear(Linear(terms=rotation.terms)) + chord
    return found
