"""From the end moments of a continuous beam to its other moments, its shears and its reactions."""

from collections.abc import Callable
from functools import partial

from exgen.documents.content.model import Figure
from exgen.documents.content.working.load_formulas import table_formula
from exgen.documents.content.working.load_moments import on_half
from exgen.documents.content.working.resultants import angle_tex
from exgen.documents.content.working.steps import Step
from exgen.documents.content.working.tex import added, chain, less, minus, over, times, words
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.figures import member_figure
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.polynomials import has_one_sign
from exgen.mechanics.algebra.values import ZERO, Value
from exgen.mechanics.results.named import bending_name
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import LoadedMember
from exgen.mechanics.structure.spans import ContinuousBeam, Span

Derivation = Callable[[SolutionWriter, str], None]

_ARROWS = {"V": (r"\uparrow", r"\downarrow"), "H": (r"\rightarrow", r"\leftarrow")}
_SENSES = {"RM": ("clockwise", "anticlockwise"), "N": ("trusses.tension", "trusses.compression")}


def derivations(beam: ContinuousBeam) -> dict[str, Derivation]:
    return {
        "end-moment": partial(_end_moment, beam),
        "bending": partial(_bending, beam),
        "middle-moment": middle_moment,
        "shear": shear,
        "axial": along_beam,
        "reaction": _reaction,
    }


def _end_moment(beam: ContinuousBeam, writer: SolutionWriter, name: str) -> None:
    end = name[2:]
    if not writer.is_sagging:
        inside_span(_span_of(beam, end), writer, name)
        return
    sagging, step = bending_name(writer.model, end), writer.step("end-moments")
    writer.derive(sagging)
    step.explain("end-moment-signs")
    step.write_result(name, ("" if end in writer.model.members else "-") + symbol(sagging))


def _bending(beam: ContinuousBeam, writer: SolutionWriter, name: str) -> None:
    """M_B, from an end moment beside it (one that is known already, if any), or along its span."""
    ends = [e for e in writer.model.ends_at(name[2]) if bending_name(writer.model, e) == name]
    end = max(reversed(ends), key=lambda end: f"M_{end}" in writer.derived)
    if writer.is_sagging:
        inside_span(_span_of(beam, end), writer, name, end)
        return
    writer.derive(f"M_{end}")
    step = writer.step("bending")
    step.explain("end-moment-signs")
    step.write_result(name, writer.sagging_sum(end)[0])


def _span_of(beam: ContinuousBeam, end: str) -> Span:
    spans = [*beam.spans, *(overhang.span for overhang in beam.overhangs)]
    return next(span for span in spans if beam.model.member(end) in span.members)


def inside_span(span: Span, writer: SolutionWriter, name: str, end: str = "") -> None:
    """The moment at an `end` of one of the span's members, from those at the span's own ends."""
    end, step = end or name[2:], writer.step("bending")
    if end in span.ends:
        step.write_result(name)
        return
    writer.derive_moments(*span.ends)
    step.explain("inside-span")
    x = span.offsets[[member.name[0] for member in span.members].index(end[0])]
    near, far = (writer.value(writer.moment_at(outer)[0]) for outer in span.ends)
    sense = 1 if any(member.name == end for member in span.members) else -1
    simple = writer.tex(sense * span.member_moments(ZERO, ZERO)[end])
    length = writer.tex(span.length)
    left, right = over(writer.tex(span.length - x), length), over(writer.tex(x), length)
    from_far = times(far, right) if writer.is_sagging else minus(times(far, right))
    sagging = added([simple, times(near, left), from_far])
    step.write_result(name, sagging if sense == 1 or writer.is_sagging else minus(sagging))


def simple_midspan(writer: SolutionWriter, quantity: str, member: str, *side: str) -> Value:
    """The mid-span value with both end moments taken as zero."""
    hinged = Response(writer.model, dict.fromkeys(writer.solution.response.moments, ZERO))
    return hinged.at_midspan(quantity, member, *side)


def middle_moment(writer: SolutionWriter, name: str) -> None:
    _, member_name, _, *side = name.split("_")
    member, step = writer.model.member(member_name), writer.step("bending")
    formula, simple = table_formula(writer, "middle-moment", member.transverse_loads, member.length)
    simple = simple or _simple_by_cut(writer, member, *side)
    if all(writer.results[f"M_{end}"] == 0 for end in member.ends):
        step.explain("simple-middle")
        step.write_result(name, formula, simple)
        return
    writer.derive_moments(*member.ends)
    step.explain("middle-moment", M=_simple(writer, "M"))
    M0 = simple_midspan(writer, "M", member_name, *side)
    if member.transverse_loads:
        step.line(
            chain(_simple(writer, "M", member_name), formula, simple, writer.amount(M0, "moment"))
        )
    named, numbers = (over(each, "2") for each in writer.sagging_sum(*member.ends))
    general = added([_simple(writer, "M", member_name) if member.transverse_loads else "0", named])
    writer.derived.add(name)
    step.line(writer.equation(name, general, added([writer.tex(M0), numbers])))


def _simple(writer: SolutionWriter, quantity: str, member: str = "") -> str:
    """The name of a simple beam's value. In the force method, 0 marks the released structure."""
    return symbol(f"{quantity}_{'s' if writer.solution.method == 'force' else '0'}_{member}")


def _simple_by_cut(writer: SolutionWriter, member: LoadedMember, *side: str) -> str:
    """M₀ where no formula gives it, from the left reaction and the loads on the left half."""
    if not member.transverse_loads:
        return "0"
    _, left = table_formula(writer, "shear", member.transverse_loads, member.length)
    loads = on_half(writer, member, first=True, past=side != ("left",))
    return added([times(left, writer.tex(member.length / 2)), *loads])


def shear(writer: SolutionWriter, name: str) -> None:
    member, step = writer.model.member(name[2:]), writer.step("shears")
    writer.derive_moments(*member.ends)
    step.explain("shear-sagging" if writer.is_sagging else "shear", Q=_simple(writer, "Q"))
    if writer.is_new(f"figure of {member.name}") and not writer.is_sagging:
        drawing = member_figure(writer.structure, member.name, units=writer.units, lang=writer.lang)
        step.draw_first(Figure(drawing, writer.translate("member-figure", member=member.name)))
    _, simple = table_formula(
        writer, "shear", member.transverse_loads, member.length, member.ends.index(name[2:])
    )
    moments = [writer.moment_at(end)[0] for end in member.ends]
    named, numbers = (
        over(less(*terms[::-1]), writer.tex(member.length))
        if writer.is_sagging
        else minus(over(added(terms), writer.tex(member.length)))
        for terms in ([*map(symbol, moments)], [*map(writer.value, moments)])
    )
    general = added([_simple(writer, "Q") if simple else "0", named])
    step.write_result(name, general, added([simple or "0", numbers]))


def _reaction(writer: SolutionWriter, name: str) -> None:
    part, node = name.split("_")
    if part == "H":
        along_beam(writer, name)
        return
    load, terms = writer.model.node_loads[node], dict[str, int]()
    for end in writer.model.ends_at(node)[::-1]:
        sense = 1 if end in writer.model.members else -1
        moment, sagging = writer.moment_at(end)
        terms |= {f"Q_{end}": sense} if part == "V" else {moment: sense * sagging}
    writer.derive(*terms)
    applied = writer.tex(-load.up if part == "V" else -load.moment)
    formula = [symbol(term) if sense == 1 else "-" + symbol(term) for term, sense in terms.items()]
    numbers = [
        writer.value(t) if sense == 1 else minus(writer.value(t)) for t, sense in terms.items()
    ]
    step = writer.step("reactions")
    step.explain("reaction-balances")
    step.show(directed(writer, name, added([*formula, applied]), added([*numbers, applied])))


def normal_reaction(writer: SolutionWriter, step: Step, name: str) -> None:
    """R = V / cos α, at a roller on a surface that slopes by α."""
    vertical = f"V_{name[2:]}"
    writer.derive(vertical)
    step.explain("normal-reaction")
    cosine = rf"\cos {angle_tex(writer, writer.structure.slopes[name[2:]])}"
    step.write_result(name, over(symbol(vertical), cosine), over(writer.value(vertical), cosine))


def along_beam(writer: SolutionWriter, name: str) -> None:
    """H or N, which bending does not affect."""
    step = writer.step("axial")
    held = sum(reaction.startswith("H") for reaction in writer.model.reactions)
    if not writer.model.has_axial_load:
        step.explain("no-axial")
    else:
        step.explain("axial-held" if held == 1 else "axial-shared")
    step.show(directed(writer, name) if name.startswith("H") else writer.equation(name))


def directed(writer: SolutionWriter, name: str, *sides: str) -> str:
    """A result's equation, with a reaction's direction, or a bar's "tension" or "compression".

    That is left out where it depends on the letters.
    """
    value, part = writer.results[name], name.partition("_")[0]
    if part not in _ARROWS | _SENSES or value == 0 or not has_one_sign(value):
        return writer.equation(name, *sides)
    sense = (_ARROWS | _SENSES)[part][writer.structure.number(value) < 0]
    mark = sense if part in _ARROWS else words(writer.translate(sense))
    return rf"{writer.equation(name, *sides)}\ ({{{mark}}})"
