"""What follows from a continuous beam's end moments: moments in the spans, shears and reactions."""

from collections.abc import Mapping

from exgen.mechanics.algebra.values import ZERO, total
from exgen.mechanics.check_working.expression import Expr, sum_of
from exgen.mechanics.check_working.sheet import FORCE, MOMENT, BoxKind, StepSheet
from exgen.mechanics.structure.model import LoadedMember, Model
from exgen.mechanics.structure.spans import ContinuousBeam, Span


def add_span_forces(
    sheet: StepSheet, beam: ContinuousBeam, moments: Mapping[str, Expr], asked: frozenset[str]
) -> None:
    """`moments` are the student's own, clockwise, at the ends of the spans."""
    sheet.step("span-moments", note="span-moments")
    for span in beam.spans:
        if len(span.members) == 1:
            add_middle_moment(sheet, beam.model, span.members[0], moments, asked)
        else:
            _add_inner_moments(sheet, span, moments, asked)
    if any(name.startswith(("Q_", "V_")) for name in asked):
        _add_shears_and_reactions(sheet, beam, moments)


def add_middle_moment(
    sheet: StepSheet,
    model: Model,
    member: LoadedMember,
    moments: Mapping[str, Expr],
    asked: frozenset[str],
) -> None:
    name = f"M_{member.name}_mid"
    if name in asked:
        near, far = (moments[end] for end in member.ends)
        value = sheet.number(model.simple_midspan(member, "right"))
        simple = sheet.line(f"M_0_{member.name}", BoxKind("simple-moment", MOMENT), value)
        sheet.line(name, BoxKind("middle-moment", MOMENT), simple + near / 2 - far / 2)


def _add_inner_moments(
    sheet: StepSheet, span: Span, moments: Mapping[str, Expr], asked: frozenset[str]
) -> None:
    near, far = (moments[end] for end in span.ends)
    for member, x in zip(span.members[1:], span.offsets[1:], strict=True):
        node = member.name[0]
        if f"M_{node}" in asked:
            value = sheet.number(span.member_moments(ZERO, ZERO)[member.name])
            simple = sheet.line(f"M_0_{node}", BoxKind("simple-moment", MOMENT), value)
            share = sheet.number(x / span.length)
            rule = simple + near * (-share + 1) - far * share
            sheet.line(f"M_{node}", BoxKind("inner-moment", MOMENT), rule)


def _add_shears_and_reactions(
    sheet: StepSheet, beam: ContinuousBeam, moments: Mapping[str, Expr]
) -> None:
    model, kind = beam.model, BoxKind("shear", FORCE)
    carried = {node: [-sheet.number(model.node_loads[node].up)] for node in beam.joints}
    for overhang in beam.overhangs:
        weight = total(load.resultant for load in overhang.loads)
        carried[overhang.end[0]].append(sheet.number(weight))
    sheet.step("shears", note="shears")
    for span in beam.spans:
        turning = sum_of(moments[end] for end in span.ends) / sheet.number(span.length)
        weight = sheet.number(total(load.resultant for load in span.loads))
        rule = sheet.number(span.simple_shear) - turning
        near = sheet.line(f"Q_{span.ends[0]}", kind, rule)
        far = sheet.line(f"Q_{span.ends[1]}", kind, rule - weight, near - weight)
        carried[span.name[0]].append(near)
        carried[span.name[1]].append(-far)
    sheet.step("reactions", note="reactions")
    for node in model.supported:
        sheet.line(f"V_{node}", BoxKind("reaction-from-shears", FORCE), sum_of(carried[node]))
