"""From the end moments of a continuous beam to its other moments, its shears and its reactions."""

from collections.abc import Callable, Sequence
from functools import partial

from exgen.documents.content.working.load_formulas import table_formula
from exgen.documents.content.working.tex import added, less, minus, over, times, words
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.polynomials import has_one_sign
from exgen.mechanics.algebra.values import ZERO, Value
from exgen.mechanics.results.named import bending_name
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.member_loads import Couple, LinearLoad, MemberLoad
from exgen.mechanics.structure.spans import ContinuousBeam, Span

Derivation = Callable[[SolutionWriter, str], None]


def derivations(beam: ContinuousBeam) -> dict[str, Derivation]:
    return {
        "end-moment": partial(_inner_moment, beam),
        "bending": bending,
        "middle-moment": middle_moment,
        "shear": shear,
        "axial": along_beam,
        "reaction": _reaction,
    }


def moment_of_loads(writer: SolutionWriter, loads: Sequence[MemberLoad], x: Value) -> str:
    """The sum of the loads' anticlockwise moments about x."""
    terms = []
    for load in loads:
        for part in load.parts().values() if isinstance(load, LinearLoad) else [load]:
            if isinstance(part, Couple):
                terms.append(writer.tex(-part.size))
            else:
                sense = 1 if writer.structure.number(x - part.at) > 0 else -1
                terms.append(
                    times(writer.tex(sense * part.size), writer.tex(sense * (x - part.at)))
                )
    return added(terms)


def _inner_moment(beam: ContinuousBeam, writer: SolutionWriter, name: str) -> None:
    """An end moment at a node inside a span or an overhang."""
    spans = [*beam.spans, *(overhang.span for overhang in beam.overhangs)]
    member = writer.model.member(name[2:])
    inside_span(next(span for span in spans if member in span.members), writer, name)


def inside_span(span: Span, writer: SolutionWriter, name: str) -> None:
    """The moment at an end of one of the span's members, from those at the span's own ends."""
    end, step = name[2:], writer.step("bending")
    if end in span.ends:
        step.write_result(name)
        return
    writer.derive(*(f"M_{outer}" for outer in span.ends))
    step.explain("inside-span")
    x = span.offsets[[member.name[0] for member in span.members].index(end[0])]
    near, far = (writer.value(f"M_{outer}") for outer in span.ends)
    sense = 1 if any(member.name == end for member in span.members) else -1
    simple = writer.tex(sense * span.member_moments(ZERO, ZERO)[end])
    length = writer.tex(span.length)
    left, right = over(writer.tex(span.length - x), length), over(writer.tex(x), length)
    sagging = added([simple, times(near, left), minus(times(far, right))])
    step.write_result(name, sagging if sense == 1 else minus(sagging))


def bending(writer: SolutionWriter, name: str) -> None:
    """M_B from the end moment beside it, one that is already known if there is one."""
    ends = [e for e in writer.model.ends_at(name[2]) if bending_name(writer.model, e) == name]
    end = max(reversed(ends), key=lambda end: f"M_{end}" in writer.derived)
    writer.derive(f"M_{end}")
    moment = symbol(f"M_{end}")
    writer.step("bending").write_result(
        name, moment if end in writer.model.members else "-" + moment
    )


def simple_midspan(writer: SolutionWriter, quantity: str, member: str, *side: str) -> Value:
    """The mid-span value with both end moments taken as zero."""
    hinged = Response(writer.model, dict.fromkeys(writer.solution.response.moments, ZERO))
    return hinged.at_midspan(quantity, member, *side)


def middle_moment(writer: SolutionWriter, name: str) -> None:
    _, member_name, _, *side = name.split("_")
    member, step = writer.model.member(member_name), writer.step("bending")
    near, far = (f"M_{end}" for end in member.ends)
    _, simple = table_formula(writer, "middle-moment", member.transverse_loads, member.length)
    simple = simple or writer.tex(simple_midspan(writer, "M", member_name, *side))
    if writer.results[near] == writer.results[far] == 0:
        step.explain("simple-middle")
        step.write_result(name, simple)
        return
    writer.derive(near, far)
    step.explain("middle-moment")
    formula = "M_{0}+" + over(f"{symbol(near)}-{symbol(far)}", "2")
    step.write_result(
        name, formula, added([simple, over(less(writer.value(near), writer.value(far)), "2")])
    )


def shear(writer: SolutionWriter, name: str) -> None:
    member, step = writer.model.member(name[2:]), writer.step("shears")
    moments = [f"M_{end}" for end in member.ends]
    writer.derive(*moments)
    step.explain("shear")
    _, simple = table_formula(
        writer, "shear", member.transverse_loads, member.length, member.ends.index(name[2:])
    )
    turning = over(added(map(writer.value, moments)), writer.tex(member.length))
    step.write_result(name, added([simple or "0", minus(turning)]))


def _reaction(writer: SolutionWriter, name: str) -> None:
    part, node = name.split("_")
    if part == "H":
        along_beam(writer, name)
        return
    load, ends = writer.model.node_loads[node], writer.model.ends_at(node)[::-1]
    terms = {f"M_{end}": 1 for end in ends}
    if part == "V":
        terms = {f"Q_{end}": 1 if end in writer.model.members else -1 for end in ends}
    writer.derive(*terms)
    applied = writer.tex(-load.up if part == "V" else -load.moment)
    formula = [symbol(term) if sense == 1 else "-" + symbol(term) for term, sense in terms.items()]
    numbers = [
        writer.value(t) if sense == 1 else minus(writer.value(t)) for t, sense in terms.items()
    ]
    sides = added([*formula, applied]), added([*numbers, applied])
    writer.step("reactions").show(directed(writer, name, *sides))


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
    """A reaction's equation, with an arrow for its direction unless that depends on the letters."""
    value, part = writer.results[name], name.partition("_")[0]
    if value == 0 or not has_one_sign(value):
        return writer.equation(name, *sides)
    arrows = {"V": (r"\uparrow", r"\downarrow"), "H": (r"\rightarrow", r"\leftarrow")}
    arrows["RM"] = (words(writer.translate("clockwise")), words(writer.translate("anticlockwise")))
    arrow = arrows[part][writer.structure.number(value) < 0]
    return rf"{writer.equation(name, *sides)}\ ({{{arrow}}})"
