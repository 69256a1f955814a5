"""Steps that the methods for continuous beams share: stiffness ratios, fixed-end moments."""

from collections.abc import Iterable, Sequence

from exgen.documents.content.working import displacements, extremes, forces, resultants
from exgen.documents.content.working.load_formulas import table_formula
from exgen.documents.content.working.load_moments import moment_of_loads
from exgen.documents.content.working.tex import brackets, chain, less, minus, multiple, over
from exgen.documents.content.working.writer import SolutionWriter, Step
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import ONE, Value, letter, letters, simplify
from exgen.mechanics.methods.fixed_end import fixed_end_moments
from exgen.mechanics.structure.spans import ContinuousBeam, Span


def continue_from_end_moments(writer: SolutionWriter, beam: ContinuousBeam) -> list[str]:
    """Register how the other results follow from end moments, and return the usual ones."""
    writer.derivations = forces.derivations(beam) | displacements.derivations(beam)
    writer.derivations |= {"extreme": extremes.extreme, "resultant": resultants.resultant}
    loaded = [
        f"M_{name}_mid" for name, member in writer.model.members.items() if member.transverse_loads
    ]
    has_axial_load = writer.model.has_axial_load
    return loaded + [name for name in writer.model.reactions if has_axial_load or name[0] != "H"]


def standard_rigidity(writer: SolutionWriter, step: Step) -> None:
    """Say what I stands for, where the members differ."""
    members = writer.model.members.values()
    if any(member.rigidity != 1 for member in members):
        standard = next(member.name for member in members if member.rigidity == 1)
        step.explain("standard-member", member=standard)


def stiffness_ratios(writer: SolutionWriter, spans: Sequence[Span], standard: Value) -> None:
    step = writer.step("ratios")
    times_I, uniform = _multiple_of_EI(writer), [span for span in spans if span.is_uniform]
    alone = len(spans) == len(uniform) == 1 and spans[0].stiffness == standard
    step.explain("one-member" if alone else "ratios-are")
    if times_I == 1:
        standard_rigidity(writer, step)
    stiffnesses = {}
    for span in uniform:
        inertia = multiple(writer.tex(times_I * span.members[0].rigidity), "I")
        K = stiffnesses[span] = over(inertia, writer.tex(span.length))
        step.show(chain("K_{0}" if alone else "", symbol(f"K_{span.name}"), K))
    if alone:
        return
    K0 = over(multiple(writer.tex(times_I), "I"), writer.tex(1 / standard))
    step.show(chain("K_{0}", K0))
    for span, K in stiffnesses.items():
        quotient = rf"{K}\div {brackets(K0) if 'times' in K0 else K0}"
        step.show(chain(symbol(f"k_{span.name}"), quotient, writer.tex(span.stiffness / standard)))


def _multiple_of_EI(writer: SolutionWriter) -> Value:
    """A beam of rigidity 4EI has K = 4I/L, so that I means what it does in the problem."""
    if writer.structure.EI is None or letters(writer.structure.standard_rigidity) != {"EI"}:
        return ONE
    return simplify(writer.structure.standard_rigidity / letter("EI"))


def fixed_ends(writer: SolutionWriter, spans: Iterable[Span]) -> None:
    step = writer.step("fixed-end")
    for span in (span for span in spans if span.loads):
        pair = fixed_end_moments(span.loads, span.length)
        near, far = (symbol(f"C_{end}") for end in span.ends)
        sides = [table_formula(writer, "fixed-end", span.loads, span.length, end) for end in (0, 1)]
        amounts = [writer.amount(moment, "moment") for moment in pair]
        if simplify(sum(pair)) == 0:
            step.show(chain("-" + near, far, *sides[1], amounts[1]))
        else:
            step.show(chain(near, *sides[0], amounts[0]), chain(far, *sides[1], amounts[1]))


def overhangs(writer: SolutionWriter, step: Step, beam: ContinuousBeam) -> None:
    for overhang in beam.overhangs:
        step.explain("overhang")
        name, sagging = writer.moment_at(overhang.end)
        sense = sagging if overhang.end in writer.model.members else -sagging
        clockwise = moment_of_loads(writer, overhang.loads, overhang.root)
        step.write_result(name, clockwise if sense == 1 else minus(clockwise))


def chord_rotations(writer: SolutionWriter, step: Step, spans: Iterable[Span], letter: str) -> None:
    for span in spans:
        if span.chord_rotation != 0:
            step.explain("chord", letter=symbol(letter))
            left, right = (writer.tex(writer.model.settlement(node)) for node in span.name)
            drop = over(less(right, left), writer.tex(span.length))
            step.show(chain(symbol(f"{letter}_{span.name}"), drop, writer.tex(span.chord_rotation)))
