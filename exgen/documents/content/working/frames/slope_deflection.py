"""The working of slope-deflection for a frame: member, joint and storey equations in φ and ψ."""

from dataclasses import replace
from itertools import pairwise

from exgen.documents.content.working.equation_system import EquationSystem
from exgen.documents.content.working.frames import sway as sway_steps
from exgen.documents.content.working.frames.constants import write_constants
from exgen.documents.content.working.frames.displacements import standard_moment
from exgen.documents.content.working.frames.results import continue_from_end_moments
from exgen.documents.content.working.tex import (
    added,
    chain,
    factor,
    labelled,
    multiple,
    times,
    words,
)
from exgen.documents.content.working.writer import SolutionWriter, Step
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.values import ZERO, Value
from exgen.mechanics.methods.frames.frame import Frame
from exgen.mechanics.methods.frames.slope_deflection import (
    FrameSlopeDeflection,
    equilibrium_equations,
    phi,
    pinned_fixed_end,
    psi,
    sway_names,
)
from exgen.mechanics.structure.spans import Span


def write(writer: SolutionWriter) -> list[str]:
    steps = writer.solution.steps
    assert isinstance(steps, FrameSlopeDeflection)
    frame = steps.frame
    values = {name: writer.tex(value) for name, value in steps.all_unknowns.items()}
    rotations = {n.replace("phi", "theta"): v for n, v in values.items() if n.startswith("phi")}
    usual = continue_from_end_moments(
        writer, frame, [values[n] for n in sway_names(frame)], rotations
    )
    if frame.spans:
        unsettled = replace(frame, settled=dict.fromkeys(frame.settled, ZERO))
        write_constants(writer, frame, unsettled.setup, steps.pinned)
        sway_steps.write_sways(writer, frame, is_symmetric=steps.symmetry < 0)
        _member_equations(writer, steps)
        _equilibrium(writer, steps)
        _end_moments(writer, steps)
    return usual


def _member_equations(writer: SolutionWriter, steps: FrameSlopeDeflection) -> None:
    step, frame = writer.step("member-equations"), steps.frame
    rule = (
        "frames.member-rule" if frame.sways or any(frame.settled.values()) else "frames.held-rule"
    )
    step.explain(rule)
    if any(frame.setup.ends[end].far not in steps.pinned for end in steps.pinned):
        step.explain(f"{rule}-pinned")
    if fixed := dict.fromkeys(end[0] for end in frame.span_at if writer.model.is_clamped(end)):
        step.explain("fixed-joints", zeros=" = ".join(symbol(f"phi_{node}") for node in fixed))
    if steps.by_symmetry:
        step.explain("frames.symmetric" if steps.symmetry < 0 else "frames.antisymmetric")
        if steps.symmetry > 0 and any(sway.loads for sway in frame.sways):
            step.explain("frames.side-load")
        step.line(*(chain(symbol(n), writer.linear(each)) for n, each in steps.by_symmetry.items()))
    _settled_spans(writer, step, steps)
    for span in frame.spans:
        for end in (end for end in span.ends if end not in steps.pinned):
            expanded = writer.linear(steps.end_moments[end])
            step.line(chain(symbol(f"M_{end}"), _formula(writer, steps, span, end), expanded))


def _settled_spans(writer: SolutionWriter, step: Step, steps: FrameSlopeDeflection) -> None:
    """ψ of each span that settlement turns."""
    frame = steps.frame
    for span in frame.spans:
        chord = psi(frame, span)
        if (R := frame.settlement_rotation(span)) != 0:
            step.explain("frames.settlement-psi")
            if writer.is_new("EK_0"):
                step.show(standard_moment(writer, frame))
            turns = writer.linear(Linear(terms=chord.terms))
            settled = times("-6EK_{0}", writer.tex(R))
            step.show(
                chain(symbol(f"psi_{span.name}"), added([turns, settled]), writer.linear(chord))
            )


def _formula(writer: SolutionWriter, steps: FrameSlopeDeflection, span: Span, end: str) -> str:
    """k(2φ_A + φ_B + ψ) + C, or k(1.5φ_A + 0.5ψ) + H, with the numbers and without the zeros."""
    frame = steps.frame
    far = frame.setup.ends[end].far
    near_phi, far_phi = (writer.linear(phi(frame, each)) for each in (end, far))
    chord = writer.linear(psi(frame, span))
    if frame.settlement_rotation(span) != 0:
        chord = symbol(f"psi_{span.name}")
    if far in steps.pinned:
        terms = [_multiple("1.5", near_phi), _multiple("0.5", chord)]
        fixed_end = pinned_fixed_end(frame, end, steps.pinned[far])
    else:
        terms, fixed_end = [_multiple("2", near_phi), far_phi, chord], frame.fixed_end[end]
    return added([_scaled(writer, frame.k[span.name], added(terms)), writer.tex(fixed_end)])


def _scaled(writer: SolutionWriter, coefficient: Value, term: str) -> str:
    return term if coefficient == 1 else times(writer.tex(coefficient), term)


def _multiple(coefficient: str, term: str) -> str:
    is_symbol = term.startswith("\\p") and term.count("\\p") == 1
    return multiple(coefficient, term) if is_symbol else times(coefficient, term)


def _equilibrium(writer: SolutionWriter, steps: FrameSlopeDeflection) -> None:
    """The joint equations, the storey equations, and their solution."""
    writer.insert_steps("frames.storey-equations", "frames.solving", before="end-moments")
    system, sways = EquationSystem(writer, list(steps.equations)), sway_names(steps.frame)
    for name, in_moments in equilibrium_equations(steps.frame).items():
        if name not in steps.equations:
            continue
        if name in sways:
            step = writer.step("frames.storey-equations")
            label = _storey_shears(writer, step, steps.frame, sways.index(name))
        else:
            step = writer.step("joint-equations")
            step.explain("frames.joint-rule")
            label = words(writer.translate("joint", node=name.removeprefix("phi_")))
        step.conclude(
            rf"{label}\quad {_stated(writer, in_moments)}", system.add(steps.equations[name])
        )
    step = writer.step("frames.solving")
    system.solve(step)
    mirrored = [name for name, each in steps.by_symmetry.items() if each.terms]
    step.show(*(chain(symbol(name), writer.tex(steps.all_unknowns[name])) for name in mirrored))


def _storey_shears(writer: SolutionWriter, step: Step, frame: Frame, index: int) -> str:
    """Write ΣQ = ΣP and each Q. Returns the label of that equation multiplied by −h."""
    sway = frame.sways[index]
    step.explain(f"frames.storey-rule-{sway.direction}")
    step.explain("frames.storey-shear")
    if writer.is_new("storey-figures"):
        sway_steps.draw_cuts(writer, step, frame)
    is_storeyed = all(upper.moving < lower.moving for lower, upper in pairwise(frame.sways))
    is_storeyed &= all(each.direction == "u" and each.cuts[0].sense > 0 for each in frame.sways)
    label = writer.translate(
        "frames.storey-label" if is_storeyed else "frames.sway-label", number=index + 1
    )
    balance = f"{sway_steps.cut_shears(sway)} = {sway_steps.storey_load(writer, sway)}"
    step.line(labelled(label, balance))
    shears = []
    for cut in sway.cuts:
        shear = sway_steps.cut_shear(writer, cut, [symbol(f"M_{end}") for end in cut.span.ends])
        shears.append(chain(symbol(f"Q_{cut.end}"), shear))
    step.line(*shears)
    return rf"\times {factor(writer.tex(-sway.lever))}:"


def _stated(writer: SolutionWriter, equation: Linear) -> str:
    """An equation in end moments, in their own order."""
    terms = (multiple(writer.tex(c), symbol(f"M_{end}")) for end, c in equation.terms.items())
    return f"{added(terms)} = {writer.tex(-equation.constant)}"


def _end_moments(writer: SolutionWriter, steps: FrameSlopeDeflection) -> None:
    step = writer.step("end-moments")
    if steps.unknowns:
        step.explain("frames.substitute")
    for end, moment in steps.end_moments.items():
        terms = [
            _scaled(writer, c, writer.tex(steps.unknowns[name]))
            for name, c in sorted(moment.terms.items())
        ]
        step.write_result(f"M_{end}", added([*terms, writer.tex(moment.constant)]))
