"""Forces inside a determinate structure, from all that acts on one side of a cut."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from exgen.documents.content.working import forces, resultants
from exgen.documents.content.working.load_formulas import table_formula
from exgen.documents.content.working.tex import added, multiple, times
from exgen.documents.content.working.writer import SolutionWriter, Step
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.methods.statics import Statics, Term, moments_about, part_beyond
from exgen.mechanics.results.named import bending_name
from exgen.mechanics.structure.member_loads import Couple, Force, LinearLoad
from exgen.mechanics.structure.model import LoadedMember


def step_of(writer: SolutionWriter) -> Step:
    return writer.step(
        "internal-forces" if writer.solution.method == "statics" else "moment-diagram"
    )


def written_sum(writer: SolutionWriter, terms: Sequence[Term], *, named: bool) -> str:
    """With the reactions `named`, or with their values put in."""
    written = []
    for size, arm, reaction in terms:
        force = writer.tex(size * writer.results[reaction] if reaction else size)
        if reaction and named:
            force = multiple(writer.tex(size), symbol(reaction))
        written.append(force if arm is None else times(force, writer.tex(arm)))
    return added(written)


def at_node(steps: Statics, writer: SolutionWriter, name: str) -> None:
    quantity, place = name.split("_")[:2]
    if not steps.can_cut:
        writer.derive(*writer.model.reactions)
        step_of(writer).explain("by-joints")
        step_of(writer).write_result(name)
        return
    end = place
    if len(place) == 1:
        end = next(
            e for e in writer.model.ends_at(place)[::-1] if bending_name(writer.model, e) == name
        )
    terms = steps.cut(quantity, end)
    if len(place) == 1 and end not in writer.model.members:
        terms = _reversed(terms)
    _derive(writer, name, terms)


def at_midspan(steps: Statics, writer: SolutionWriter, name: str) -> None:
    _, member_name, _, *side = name.split("_")
    member = writer.model.member(member_name)
    if not steps.can_cut:
        forces.middle_moment(writer, name)
    elif writer.solution.method != "statics" and (formula := _as_simple_beam(writer, member)):
        step_of(writer).explain("simple-middle")
        step_of(writer).write_result(name, *formula)
    else:
        sides = [(_terms_outside_member(steps, end), end == member.name) for end in member.ends]
        terms, first = min(sides, key=lambda s: (any(t.reaction for t in s[0]), len(s[0])))
        _derive(writer, name, terms, *_on_half(writer, member, first, past=side != ["left"]))


def _derive(writer: SolutionWriter, name: str, terms: Sequence[Term], *more: str) -> None:
    reactions = [term.reaction for term in terms if term.reaction]
    resultants.replace_loads(writer)
    writer.derive(*reactions)
    step = step_of(writer)
    step.explain("cut")
    named, numbers = (added([written_sum(writer, terms, named=n), *more]) for n in (True, False))
    step.write_result(name, named if reactions else "", numbers)


def _reversed(terms: Sequence[Term]) -> list[Term]:
    return [term._replace(size=-term.size) for term in terms]


def _as_simple_beam(writer: SolutionWriter, member: LoadedMember) -> tuple[str, ...]:
    """The textbook formula for M₀ at mid-span, if both end moments are zero."""
    sides = table_formula(writer, "middle-moment", member.transverse_loads, member.length)
    is_simple = all(writer.results[f"M_{end}"] == 0 for end in member.ends)
    return sides if is_simple and sides[1] else ()


def _terms_outside_member(steps: Statics, end: str) -> list[Term]:
    """The sagging moment at mid-span from the forces on the far side of `end`'s node."""
    beyond, (dx, dy) = part_beyond(steps.model, end), steps.model.structure.offset(end)
    behind = [force for force in steps.external_forces if force.on not in beyond]
    moved = [replace(force, x=force.x - dx / 2, y=force.y - dy / 2) for force in behind]
    terms = moments_about(steps.model, end[0], moved)
    return terms if end in steps.model.members else _reversed(terms)


def _on_half(
    writer: SolutionWriter, member: LoadedMember, first: bool, *, past: bool
) -> Iterator[str]:
    """The sagging moment at mid-span from the loads on the `first` half, or else the second."""
    middle, number, sense = simplify(member.length / 2), writer.structure.number, 1 if first else -1

    def moment(force: Force, *size: Value) -> str:
        return times(*map(writer.tex, (*size, sense * (middle - force.at))))

    for load in member.transverse_loads:
        if isinstance(load, LinearLoad):
            half = _clipped(writer, load, *((ZERO, middle) if first else (middle, member.length)))
            if half and half.w1 == half.w2:
                yield moment(half.parts()["rectangle"], -half.w1, half.end - half.start)
            elif half:
                yield from (moment(part, -part.size) for part in half.parts().values())
        elif (past if load.at == middle else number(load.at) < number(middle)) == first:
            yield (
                writer.tex(sense * load.size)
                if isinstance(load, Couple)
                else moment(load, -load.size)
            )


def _clipped(
    writer: SolutionWriter, load: LinearLoad, start: Value, end: Value
) -> LinearLoad | None:
    number = writer.structure.number
    start, end = max(start, load.start, key=number), min(end, load.end, key=number)
    if number(start) >= number(end):
        return None
    slope = (load.w2 - load.w1) / (load.end - load.start)
    w1, w2 = (simplify(load.w1 + slope * (x - load.start)) for x in (start, end))
    return LinearLoad(w1, w2, start, end)
