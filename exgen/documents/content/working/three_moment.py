"""The working of the three-moment equation: load terms, one equation per support, the moments."""

from functools import partial

from exgen.documents.content.working import shared_steps
from exgen.documents.content.working.equation_system import EquationSystem
from exgen.documents.content.working.load_formulas import table_formula
from exgen.documents.content.working.tex import (
    added,
    chain,
    labelled,
    less,
    multiple,
    over,
    times,
)
from exgen.documents.content.working.writer import SolutionWriter, Step
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import letters
from exgen.mechanics.methods.three_moment import Continuity, ThreeMoment
from exgen.mechanics.results.named import bending_name
from exgen.mechanics.structure.spans import Span

_LEFT, _RIGHT = r"\frac{L_{i}}{I_{i}}", r"\frac{L_{i+1}}{I_{i+1}}"
_CHORDS = r"6E(\beta_{i}-\beta_{i+1})"
_MOMENTS = rf"{_LEFT}M_{{i-1}}+2\left({_LEFT}+{_RIGHT}\right)M_{{i}}+{_RIGHT}M_{{i+1}}"


def write(writer: SolutionWriter) -> list[str]:
    steps = writer.solution.steps
    assert isinstance(steps, ThreeMoment)
    writer.is_sagging = True
    usual = shared_steps.continue_from_end_moments(writer, steps.beam)
    if steps.continuities:
        _load_terms(writer, steps)
    shared_steps.overhangs(writer, writer.step("continuity"), steps.beam)
    _equations(writer, steps)
    return usual


def _load_terms(writer: SolutionWriter, steps: ThreeMoment) -> None:
    step = writer.step("load-terms")
    sides = [
        (c.node, span, place)
        for c in steps.continuities
        for span, place in ((c.left, 1), (c.right, 0))
    ]
    for node, span, place in sides:
        if span and any(each.loads for each in steps.beam.spans):
            step.explain("simple-rotations")
            _define_standard(writer, step)
            name = rf"{_standard(writer)}\,\theta_{{e{node}}}^{{{'rl'[place]}}}"
            rotation = writer.tex(steps.flexibilities[span].loaded[place])
            step.show(chain(name, *_load_formula(writer, span, place), rotation))
    shared_steps.chord_rotations(writer, step, steps.beam.spans, "beta")


def _standard(writer: SolutionWriter) -> str:
    """The name of the standard rigidity, which is not EI where the problem calls it 4EI."""
    value = writer.structure.standard_rigidity
    return "EI_{0}" if "EI" in letters(value) and writer.tex(value) != "EI" else "EI"


def _define_standard(writer: SolutionWriter, step: Step) -> None:
    if _standard(writer) == "EI":
        shared_steps.standard_rigidity(writer, step)
    else:
        step.explain("standard-rigidity", value=writer.tex(writer.structure.standard_rigidity))


def _load_formula(writer: SolutionWriter, span: Span, place: int) -> list[str]:
    if not (span.is_uniform and span.loads):
        return []
    general, numbers = table_formula(writer, "rotation", span.loads, span.length, place)
    ratio = writer.tex(span.members[0].rigidity)
    sides = filter(None, (general, numbers))
    return [side if ratio == "1" else times(over("1", ratio), side) for side in sides]


def _equations(writer: SolutionWriter, steps: ThreeMoment) -> None:
    step = writer.step("continuity")
    _known_moments(writer, steps)
    _rule(writer, steps)
    system = EquationSystem(writer, list(steps.unknowns), partial(_unknown, writer))
    for continuity in steps.continuities:
        label = writer.translate("support", node=continuity.node)
        gathered = system.add(continuity.equation)
        if filled := _filled_in(writer, steps, continuity):
            step.conclude(labelled(label, filled), gathered)
        else:
            step.line(labelled(label, gathered))
    for hinge, moment in steps.hinges.items():
        step.line(labelled(writer.translate("hinge", node=hinge), system.add(moment)))
    system.solve(step, partial(_solved, writer, steps))
    writer.derived |= steps.unknowns.keys()
    for end, moment in steps.support_moments.items():
        if (name := bending_name(writer.model, end)) not in steps.unknowns and moment.terms:
            step.write_result(name, writer.linear(moment))


def _solved(writer: SolutionWriter, steps: ThreeMoment, name: str, arithmetic: str) -> str:
    if name in writer.results:
        return writer.equation(name, arithmetic)
    return chain(_unknown(writer, name), arithmetic, writer.tex(steps.unknowns[name]))


def _rule(writer: SolutionWriter, steps: ThreeMoment) -> None:
    step = writer.step("continuity")
    if steps.continuities:
        loaded = any(span.loads for span in steps.beam.spans)
        if not loaded:
            _define_standard(writer, step)
        step.explain("three-moment-rule")
        loads = r"6E(\theta_{ei}^{l}-\theta_{ei}^{r})" if loaded else "0"
        settles = any(span.chord_rotation != 0 for span in steps.beam.spans)
        step.line(f"{_MOMENTS} = {added([loads, _CHORDS if settles else '0'])}")
        step.explain("times-I", I=_standard(writer)[1:])
        EI = writer.structure.standard_rigidity
        if settles and not letters(EI):
            step.explain("with-rigidity", value=writer.amount(EI, "rigidity"))
    for continuity in steps.continuities:
        if not (continuity.left and continuity.right):
            step.explain("imaginary-span")
    for span in steps.beam.spans:
        if not span.is_uniform:
            step.explain("own-coefficients", span=span.name)
    if steps.hinges:
        step.explain("kinks")


def _known_moments(writer: SolutionWriter, steps: ThreeMoment) -> None:
    step = writer.step("continuity")
    for end, moment in steps.support_moments.items():
        name = bending_name(writer.model, end)
        if name not in steps.unknowns and name not in writer.derived:
            step.explain("known-moments")
            writer.derived.add(name)
            step.show(
                chain(symbol(name), writer.linear(moment))
                if moment.terms
                else writer.equation(name)
            )


def _filled_in(writer: SolutionWriter, steps: ThreeMoment, continuity: Continuity) -> str:
    """The formula with this support's numbers; "" where it does not apply."""
    left, right = continuity.left, continuity.right
    spans = [span for span in (left, right) if span]
    if not all(span.is_uniform for span in spans):
        return ""
    inertia = _standard(writer)[1:]
    lengths = {
        s: over(writer.tex(s.length), multiple(writer.tex(s.members[0].rigidity), inertia))
        for s in spans
    }
    far = {s: symbol(bending_name(writer.model, s.ends[s is right])) for s in spans}
    near = [symbol(bending_name(writer.model, s.ends[s is left])) for s in spans]
    middle = [multiple(times("2", added(lengths.values())), near[0])]
    if len(set(near)) > 1:
        middle = [multiple(times("2", lengths[s]), M) for s, M in zip(spans, near, strict=True)]
    outer = [multiple(lengths[span], far[span]) if span else "0" for span in (left, right)]
    moments = added([outer[0], *middle, outer[1]])
    return f"{moments} = {_load_side(writer, steps, left, right)}"


def _load_side(
    writer: SolutionWriter, steps: ThreeMoment, left: Span | None, right: Span | None
) -> str:
    before = writer.tex(steps.flexibilities[left].loaded[1]) if left else "0"
    after = writer.tex(steps.flexibilities[right].loaded[0]) if right else "0"
    first, second = (writer.tex(span.chord_rotation) if span else "0" for span in (left, right))
    loads = over(less(before, after), _standard(writer))
    return added([times("6E", loads), times("6E", less(first, second))])


def _unknown(writer: SolutionWriter, name: str) -> str:
    return rf"{_standard(writer)}\,{symbol(name)}" if name.startswith("psi") else symbol(name)
