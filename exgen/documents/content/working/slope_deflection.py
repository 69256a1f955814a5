"""The working of slope-deflection: the member equations, the joint equations, their solution."""

from functools import partial

from exgen.documents.content.working import shared_steps
from exgen.documents.content.working.equation_system import EquationSystem
from exgen.documents.content.working.forces import Derivation
from exgen.documents.content.working.tex import added, chain, factor, labelled, over, times
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.methods.slope_deflection import SlopeDeflection, SpanConstants
from exgen.mechanics.structure.spans import Span


def write(writer: SolutionWriter) -> list[str]:
    steps = writer.solution.steps
    assert isinstance(steps, SlopeDeflection)
    usual = shared_steps.continue_from_end_moments(writer, steps.beam)
    if steps.spans:
        shared_steps.fixed_ends(writer, steps.beam.spans)
        if steps.unknowns or writer.structure.settlements:
            shared_steps.stiffness_ratios(writer, steps.beam.spans, steps.standard)
            _member_equations(writer, steps)
        else:
            writer.step("end-moments").explain("nothing-turns")
    shared_steps.overhangs(writer, writer.step("member-equations"), steps.beam)
    if steps.unknowns:
        _joint_equations(writer, steps)
    only_rotations = writer.wanted and all(name.startswith("theta") for name in writer.wanted)
    if not (only_rotations and steps.unknowns):
        _end_moments(writer, steps)
    writer.derived |= {f"M_{end}" for end in steps.end_moments}
    return usual


def _has_supports_at_both_ends(span: Span) -> bool:
    return all(node in span.model.supported for node in span.name)


def _scaled(name: str) -> str:
    return "EK_{0}" + symbol(name)


def _member_equations(writer: SolutionWriter, steps: SlopeDeflection) -> None:
    step, spans = writer.step("member-equations"), steps.beam.spans
    if writer.structure.settlements:
        shared_steps.chord_rotations(writer, step, filter(_has_supports_at_both_ends, spans), "R")
        step.show(_standard(writer, steps))
    step.explain("member-rule")
    if not any(span.loads for span in spans):
        step.explain("no-fixed-end")
    if fixed := [node for node in steps.beam.joints if writer.model.is_fixed(node)]:
        step.explain("fixed-joints", zeros=" = ".join(symbol(f"theta_{node}") for node in fixed))
    if free := [node for node in steps.beam.joints if node not in writer.model.supported]:
        step.explain("free-joints", nodes=writer.listing(free))
    for constants in steps.spans:
        step.line(*(_member_equation(writer, steps, constants, place) for place in (0, 1)))


def _standard(writer: SolutionWriter, steps: SlopeDeflection) -> str:
    EI = writer.structure.standard_rigidity
    quotient = over(writer.tex(EI), writer.tex(1 / steps.standard))
    return chain("EK_{0}", quotient, writer.amount(EI * steps.standard, "moment"))


def _member_equation(
    writer: SolutionWriter, steps: SlopeDeflection, constants: SpanConstants, place: int
) -> str:
    span = constants.span
    terms = [symbol(writer.model.rotation_name(end)) for end in span.ends]
    terms[place] = "2" + terms[place]
    if span.chord_rotation != 0 or not _has_supports_at_both_ends(span):
        terms.append("-3" + symbol(f"R_{span.name}"))
    fixed_end = symbol(f"C_{span.ends[place]}") if span.loads else "0"
    ratio = [writer.tex(constants.k)] if len(steps.spans) > 1 else []
    formula = added([times("2EK_{0}", *ratio, added(terms)), fixed_end])
    expanded = writer.linear(steps.end_moments[span.ends[place]], _scaled)
    return chain(symbol(f"M_{span.ends[place]}"), formula, expanded)


def _joint_equations(writer: SolutionWriter, steps: SlopeDeflection) -> None:
    step, model = writer.step("joint-equations"), writer.model
    system = EquationSystem(writer, list(steps.unknowns), _scaled)
    step.explain("joint-rule")
    for name, equation in steps.equations.items():
        kind, node = name.split("_")[:2]
        load, ends = model.node_loads[node], model.ends_at(node)
        if kind == "theta":
            turning = [end for end in ends if model.rotation_name(end) == name]
            named = added(symbol(f"M_{end}") for end in turning)
            terms = [writer.linear(_moment(writer, steps, end), _scaled) for end in turning]
            put_in = "+".join(map(factor, terms)) if len(terms) > 1 else ""
            equilibrium = f"{chain(named, put_in)} = {writer.tex(load.moment)}"
        else:
            equilibrium = (
                f"{symbol(f'Q_{ends[0]}')}-{symbol(f'Q_{ends[1]}')} = {writer.tex(-load.up)}"
            )
        gathered = system.number(equation, f"{writer.linear(equation, _scaled)} = 0")
        step.conclude(labelled(writer.translate("joint", node=node), equilibrium), gathered)
    system.solve(step)
    writer.derivations["displacement"] = partial(
        _unscaled, steps, writer.derivations["displacement"]
    )


def _moment(writer: SolutionWriter, steps: SlopeDeflection, end: str) -> Linear:
    """An end moment in the unknowns. That of an overhang is known."""
    return steps.end_moments.get(end) or Linear(writer.results[f"M_{end}"])


def _unscaled(
    steps: SlopeDeflection, otherwise: Derivation, writer: SolutionWriter, name: str
) -> None:
    """A rotation or deflection that was one of the unknowns."""
    if name not in steps.unknowns:
        otherwise(writer, name)
        return
    step = writer.step("displacements")
    if not step.entries:
        step.show(_standard(writer, steps))
    step.write_result(name, over(writer.tex(steps.unknowns[name]), "EK_{0}"))


def _end_moments(writer: SolutionWriter, steps: SlopeDeflection) -> None:
    step = writer.step("end-moments")
    if steps.unknowns:
        step.explain("put-back")
    for end, moment in steps.end_moments.items():
        terms = [
            times(writer.tex(c), writer.tex(steps.unknowns[n]))
            for n, c in sorted(moment.terms.items())
        ]
        step.write_result(f"M_{end}", added([*terms, writer.tex(moment.constant)]))
