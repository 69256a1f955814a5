"""Forces inside a determinate structure, from all that acts on one side of a cut."""

import re
from collections.abc import Sequence
from dataclasses import replace

from exgen.documents.content.model import Figure
from exgen.documents.content.working import forces, resultants
from exgen.documents.content.working.load_formulas import table_formula
from exgen.documents.content.working.load_moments import on_half
from exgen.documents.content.working.tex import added, multiple, over, times
from exgen.documents.content.working.writer import Cut, SolutionWriter, Step
from exgen.documents.figures import cut_figure
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import ZERO, simplify
from exgen.mechanics.methods.statics import Statics, Term, moments_about, part_beyond
from exgen.mechanics.results.named import bending_name
from exgen.mechanics.structure.model import LoadedMember


def step_of(writer: SolutionWriter) -> Step:
    return writer.step("moment-diagram" if writer.solution.method == "mohr" else "internal-forces")


def written_sum(writer: SolutionWriter, terms: Sequence[Term], *, named: bool) -> str:
    """With the reactions `named`, or with their values put in."""
    written = []
    for size, arm, reaction in terms:
        force = writer.tex(size * writer.results[reaction] if reaction else size)
        if reaction and named:
            force = multiple(writer.tex(size), symbol(reaction))
        written.append(force if arm is None else times(force, writer.tex(arm)))
    return added(written)


def ties(steps: Statics, writer: SolutionWriter) -> list[str]:
    """The bars that are cut to open a ring."""
    return [name for name in writer.model.members if name not in steps.model.members]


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
    cuts = Cut(end, ZERO), Cut(end[::-1], writer.model.member(end).length)
    sides = dict(zip(cuts, steps.both_sides(quantity, end), strict=True))
    # N, Q and M at one place use one side, and so share a picture.
    cut = min(sides, key=lambda cut: (cut not in writer.cuts, _work_to_sum(sides[cut])))
    is_reversed = len(place) == 1 and end not in writer.model.members
    _derive(writer, name, _reversed(sides[cut]) if is_reversed else sides[cut])
    writer.cuts.setdefault(cut, []).append(name)


def at_midspan(steps: Statics, writer: SolutionWriter, name: str) -> None:
    _, member_name, _, *side = name.split("_")
    member = writer.model.member(member_name)
    if not steps.can_cut:
        forces.middle_moment(writer, name)
    elif writer.solution.method == "mohr" and (formula := _as_simple_beam(writer, member)):
        step_of(writer).explain("simple-middle")
        step_of(writer).write_result(name, *formula)
    else:
        sides = {end: _terms_outside_member(steps, end) for end in member.ends}
        end = min(sides, key=lambda end: _work_to_sum(sides[end]))
        first, past = end == member.name, side != ["left"]
        _explain_slope(writer, member)
        _derive(writer, name, sides[end], *on_half(writer, member, first, past=past))
        cut = Cut(end, simplify(member.length / 2), keeps_load=past == first)
        writer.cuts.setdefault(cut, []).append(name)


def _explain_slope(writer: SolutionWriter, member: LoadedMember) -> None:
    """Why the loads of a sloping member appear with other sizes than in the figure."""
    structure = writer.structure
    run, rise = (d if structure.number(d) > 0 else -d for d in structure.offset(member.name))
    if member.transverse_loads and run != 0 and rise != 0:
        cos, sin = (over(writer.tex(d), writer.tex(member.length)) for d in (run, rise))
        step_of(writer).explain("square-to-member", member=member.name, cos=cos, sin=sin)


def draw_cuts(writer: SolutionWriter) -> None:
    """Once all is derived: the part that each cut keeps, with the forces found there."""
    for cut, names in writer.cuts.items():
        moment = next((name for name in names if name[0] == "M"), "")
        labels = {name[0]: symbol(name) for name in names if name[0] != "M" or name == moment}
        # An end moment acts clockwise on its member, and so anticlockwise on the stub at the node.
        is_end_moment = re.fullmatch("M_[A-Z]{2}", moment) is not None
        forwards = writer.model.members if writer.structure.is_beam else writer.structure.members
        if is_end_moment and cut.at == 0 and cut.end not in forwards:
            labels["M"] = "-" + labels["M"]  # the figure's arrow is clockwise here
        drawing = cut_figure(
            writer.structure,
            cut.end,
            cut.at,
            labels,
            end_moment=is_end_moment and cut.at != 0,
            keeps_load_at_cut=cut.keeps_load,
            units=writer.units,
            lang=writer.lang,
        )
        caption = writer.translate("cut-figure", names=r",\ ".join(map(symbol, names)))
        step_of(writer).draw_first(Figure(drawing, caption))


def _work_to_sum(terms: Sequence[Term]) -> tuple[bool, int]:
    return any(term.reaction for term in terms), len(terms)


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
    moved = [replace(each, x=each.x - dx / 2, y=each.y - dy / 2) for each in behind]
    terms = moments_about(steps.model, end[0], moved)
    return terms if end in steps.model.members else _reversed(terms)
