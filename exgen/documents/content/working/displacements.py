"""From the end moments of a continuous beam to its rotations and deflections."""

from functools import partial

from exgen.documents.content.working.forces import Derivation
from exgen.documents.content.working.load_formulas import table_formula
from exgen.documents.content.working.tex import added, less, minus, over, raised, times
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.macaulay import at_end, integrated
from exgen.mechanics.algebra.values import ZERO, simplify
from exgen.mechanics.methods.fixed_end import fixed_end_moments
from exgen.mechanics.structure.model import LoadedMember
from exgen.mechanics.structure.spans import ContinuousBeam, Span


def derivations(beam: ContinuousBeam) -> dict[str, Derivation]:
    return {"displacement": partial(_displacement, beam), "middle-deflection": _middle_deflection}


def given_by_support(writer: SolutionWriter, name: str) -> bool:
    """Write down a displacement that a support prescribes, if `name` is one."""
    kind, node = name.split("_")[:2]
    held = node in writer.model.supported and (kind == "delta" or writer.model.is_fixed(node))
    if held and name in writer.wanted:
        writer.step("displacements").write_result(name)
    return held


def _displacement(beam: ContinuousBeam, writer: SolutionWriter, name: str) -> None:
    if given_by_support(writer, name):
        return
    model, node = writer.model, name.split("_")[1]
    ends = [e for e in model.ends_at(node) if name in (model.rotation_name(e), f"delta_{node}")]
    spans = [(span, end) for span in beam.spans for end in ends if end in span.ends]
    uniform = [(span, end) for span, end in spans if span.is_uniform and name.startswith("theta")]
    # A free node is reached from its neighbour on the side of the first support.
    inward = ends[-1] if model.nodes.index(node) < model.nodes.index(beam.joints[0]) else ends[0]
    if uniform and writer.is_sagging:
        _by_support_moments(writer, name, *uniform[0])
    elif uniform:
        _end_of_span(writer, name, *uniform[0])
    elif node not in beam.joints and not name.endswith("right"):
        _moment_area(writer, name, inward)
    else:
        writer.step("displacements").explain("by-integration")
        writer.step("displacements").write_result(name)


def _end_of_span(writer: SolutionWriter, name: str, span: Span, end: str) -> None:
    """The slope-deflection equations, solved for a rotation."""
    step = writer.step("displacements")
    writer.derive(*(f"M_{outer}" for outer in span.ends))
    step.explain("rotation")
    fixed_end = fixed_end_moments(span.loads, span.length)
    excess = {
        outer: less(writer.value(f"M_{outer}"), writer.tex(C))
        for outer, C in zip(span.ends, fixed_end, strict=True)
    }
    bent = less(times("2", excess.pop(end)), *excess.values())
    flexible = over(writer.tex(span.length), times("6", writer.tex(writer.structure.rigidity(end))))
    step.write_result(name, added([times(flexible, bent), writer.tex(span.chord_rotation)]))


def _by_support_moments(writer: SolutionWriter, name: str, span: Span, end: str) -> None:
    """θ = θₑ ± (2M + M′) L / 6EI + β, in sagging moments."""
    step, place = writer.step("displacements"), span.ends.index(end)
    writer.derive_moments(*span.ends)
    step.explain("rotation-sagging")
    EI = writer.tex(writer.structure.rigidity(end))
    near, far = (writer.sagging_sum(span.ends[each])[1] for each in (place, 1 - place))
    bent = times(over(writer.tex(span.length), times("6", EI)), added([times("2", near), far]))
    _, loads = table_formula(writer, "rotation", span.loads, span.length, place)
    terms = [times(loads or "0", over("1", EI)), minus(bent) if place else bent]
    step.write_result(name, added([*terms, writer.tex(span.chord_rotation)]))


def _moment_area(writer: SolutionWriter, name: str, end: str) -> None:
    """θ or δ at the node of `end`, from the member's other node, by the moment-area theorems."""
    model, step = writer.model, writer.step("displacements")
    member = model.member(end)
    rotation = model.rotation_name(end[::-1])
    deflection = f"delta_{end[1]}"
    writer.derive(rotation)
    writer.derive_moments(*member.ends)
    curve = integrated(writer.solution.response.brackets("M", member))
    area, about_right = at_end(curve, member.length), at_end(integrated(curve), member.length)
    leftward, EI = end == member.name, writer.tex(writer.structure.rigidity(end))
    sign = (lambda term: term) if leftward else minus
    if name.startswith("theta"):
        step.explain("moment-area")
        formula = added([symbol(rotation), sign(over("A", writer.rigidity(end)))])
        step.write_result(
            name, formula, added([writer.value(rotation), sign(over(writer.tex(area), EI))])
        )
        return
    writer.derive(deflection)
    step.explain("moment-area")
    moment = area * member.length - about_right if leftward else about_right
    tangent = "-" if leftward else "+"
    formula = (
        rf"{symbol(deflection)}{tangent}{symbol(rotation)}\,\ell-{over('S', writer.rigidity(end))}"
    )
    rigid = times(writer.value(rotation), writer.tex(member.length))
    terms = [writer.value(deflection), minus(rigid) if leftward else rigid]
    step.write_result(name, formula, added([*terms, minus(over(writer.tex(moment), EI))]))


def _middle_deflection(writer: SolutionWriter, name: str) -> None:
    member, step = writer.model.member(name.split("_")[1]), writer.step("displacements")
    drops = [f"delta_{node}" for node in member.name]
    writer.derive_moments(*member.ends)
    writer.derive(*drops)
    step.explain("middle-deflection")
    EI = writer.tex(writer.structure.rigidity(member.name))
    sagging = writer.sagging_sum(*member.ends)[1]
    by_moments = over(times(sagging, raised(writer.tex(member.length), 2)), times("16", EI))
    by_ends = over(added(map(writer.value, drops)), "2")
    step.write_result(name, added([_simple_deflection(writer, member, EI), by_moments, by_ends]))


def _simple_deflection(writer: SolutionWriter, member: LoadedMember, EI: str) -> str:
    _, formula = table_formula(writer, "middle-deflection", member.transverse_loads, member.length)
    if formula:
        return times(formula, over("1", EI))
    curve = integrated(integrated(member.bending(ZERO, ZERO)))
    half, number = simplify(member.length / 2), writer.structure.number
    begun = [bracket for bracket in curve if number(bracket.start) < number(half)]
    return over(writer.tex(at_end(curve, member.length) / 2 - at_end(begun, half)), EI)
