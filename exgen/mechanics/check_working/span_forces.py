"""What follows from the end moments: moments within the spans, shears and reactions."""

from collections.abc import Mapping, Sequence

from exgen.mechanics.algebra.values import ZERO, total
from exgen.mechanics.check_working.expression import Expr, sum_of
from exgen.mechanics.check_working.sheet import FORCE, MOMENT, BoxKind, StepSheet
from exgen.mechanics.structure.spans import ContinuousBeam, Span

Moments = Mapping[str, Expr]  # the student's own, clockwise, at the ends of the spans
_SIMPLE = BoxKind("simple-moment", MOMENT)


def add_span_forces(
    sheet: StepSheet, beam: ContinuousBeam, moments: Moments, asked: frozenset[str]
) -> None:
    _add_moments(sheet, beam.spans, moments, asked)
    if any(name.startswith(("Q_", "V_")) for name in asked):
        _add_reactions(sheet, beam, _add_shears(sheet, beam.spans, moments))


def add_frame_forces(
    sheet: StepSheet, spans: Sequence[Span], moments: Moments, asked: frozenset[str]
) -> None:
    _add_moments(sheet, spans, moments, asked)
    if any(name.startswith(("Q_", "V_", "H_", "N_")) for name in asked):
        _add_shears(sheet, spans, moments)


def _add_moments(
    sheet: StepSheet, spans: Sequence[Span], moments: Moments, asked: frozenset[str]
) -> None:
    sheet.step("span-moments", note="span-moments")
    for span in spans:
        near, far = (moments[end] for end in span.ends)
        first, *others = span.members
        if not others and f"M_{first.name}_mid" in asked:
            value = sheet.number(span.model.simple_midspan(first, "right"))
            rule = sheet.line(f"M_0_{first.name}", _SIMPLE, value) + near / 2 - far / 2
            sheet.line(f"M_{first.name}_mid", BoxKind("middle-moment", MOMENT), rule)
        for member, x in zip(others, span.offsets[1:], strict=True):
            if f"M_{(node := member.name[0])}" in asked:
                value = sheet.number(span.member_moments(ZERO, ZERO)[member.name])
                simple = sheet.line(f"M_0_{node}", _SIMPLE, value)
                share = sheet.number(x / span.length)
                rule = simple + near * (-share + 1) - far * share
                sheet.line(f"M_{node}", BoxKind("inner-moment", MOMENT), rule)


def _add_shears(sheet: StepSheet, spans: Sequence[Span], moments: Moments) -> dict[str, Expr]:
    sheet.step("shears", note="shears")
    shears, kind = {}, BoxKind("shear", FORCE)
    for span in spans:
        near, far = span.ends
        weight = sheet.number(total(load.resultant for load in span.loads))
        rule = near_shear(sheet, span, moments)
        shears[near] = sheet.line(f"Q_{near}", kind, rule)
        shears[far] = sheet.line(f"Q_{far}", kind, rule - weight, shears[near] - weight)
    return shears


def near_shear(sheet: StepSheet, span: Span, moments: Moments) -> Expr:
    """Q at the span's first end: Q₀ − (M_AB + M_BA)/L."""
    turning = sum_of(moments[end] for end in span.ends) / sheet.number(span.length)
    return sheet.number(span.simple_shear) - turning


def _add_reactions(sheet: StepSheet, beam: ContinuousBeam, shears: Mapping[str, Expr]) -> None:
    model = beam.model
    carried = {node: [-sheet.number(model.node_loads[node].up)] for node in beam.joints}
    for overhang in beam.overhangs:
        weight = total(load.resultant for load in overhang.loads)
        carried[overhang.end[0]].append(sheet.number(weight))
    for near, far in (span.ends for span in beam.spans):
        carried[near[0]].append(shears[near])
        carried[far[0]].append(-shears[far])
    sheet.step("reactions", note="reactions")
    for node in model.supported:
        sheet.line(f"V_{node}", BoxKind("reaction-from-shears", FORCE), sum_of(carried[node]))
