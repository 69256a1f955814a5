"""The working of slope-deflection: the member equations, the joint equations, their solution."""

from functools import partial

from exgen.documents.notation import symbol
from exgen.documents.working import members
from exgen.documents.working.algebra import added, chain, labelled, over, times
from exgen.documents.working.forces import Way
from exgen.documents.working.notebook import Notebook
from exgen.mechanics.slope_deflection import Member, SlopeDeflection
from exgen.mechanics.spans import Span


def write(book: Notebook) -> list[str]:
    steps = book.solution.steps
    assert isinstance(steps, SlopeDeflection)
    usual = members.continue_from_end_moments(book, steps.beam)
    if steps.members:
        members.fixed_ends(book, steps.beam.spans)
        if steps.unknowns or book.structure.settlements:
            members.stiffness_ratios(book, steps.beam.spans, steps.standard)
            _member_equations(book, steps)
        else:
            book.step("end-moments").tell("nothing-turns")
    members.overhangs(book, book.step("member-equations"), steps.beam)
    if steps.unknowns:
        _joint_equations(book, steps)
    only_rotations = book.wanted and all(name.startswith("theta") for name in book.wanted)
    if not (only_rotations and steps.unknowns):
        _end_moments(book, steps)
    book.reached |= {f"M_{end}" for end in steps.end_moments}
    return usual


def _is_held_up(span: Span) -> bool:
    return all(node in span.model.supported for node in span.name)


def _scaled(name: str) -> str:
    return "EK_{0}" + symbol(name)


def _member_equations(book: Notebook, steps: SlopeDeflection) -> None:
    step, spans = book.step("member-equations"), steps.beam.spans
    if book.structure.settlements:
        members.chord_rotations(book, step, filter(_is_held_up, spans), "R")
        step.show(_standard(book, steps))
    if not any(span.loads for span in spans):
        step.tell("no-fixed-end")
    if fixed := [node for node in steps.beam.joints if book.model.is_fixed(node)]:
        step.tell("fixed-joints", zeros=" = ".join(symbol(f"theta_{node}") for node in fixed))
    if free := [node for node in steps.beam.joints if node not in book.model.supported]:
        step.tell("free-joints", nodes=book.listing(free))
    for member in steps.members:
        step.line(*(_member_equation(book, steps, member, place) for place in (0, 1)))


def _standard(book: Notebook, steps: SlopeDeflection) -> str:
    EI = book.structure.standard_rigidity
    quotient = over(book.tex(EI), book.tex(1 / steps.standard))
    return chain("EK_{0}", quotient, book.amount(EI * steps.standard, "moment"))


def _member_equation(book: Notebook, steps: SlopeDeflection, member: Member, place: int) -> str:
    span = member.span
    terms = [symbol(book.model.rotation_name(end)) for end in span.ends]
    terms[place] = "2" + terms[place]
    if span.chord_rotation != 0 or not _is_held_up(span):
        terms.append("-3" + symbol(f"R_{span.name}"))
    fixed_end = symbol(f"C_{span.ends[place]}") if span.loads else "0"
    ratio = [book.tex(member.k)] if len(steps.members) > 1 else []
    formula = added([times("2EK_{0}", *ratio, added(terms)), fixed_end])
    expanded = book.linear(steps.end_moments[span.ends[place]], _scaled)
    return chain(symbol(f"M_{span.ends[place]}"), formula, expanded)


def _joint_equations(book: Notebook, steps: SlopeDeflection) -> None:
    step, model = book.step("joint-equations"), book.model
    for name, equation in steps.equations.items():
        kind, node = name.split("_")[:2]
        load, ends = model.node_loads[node], model.ends_at(node)
        if kind == "theta":
            terms = [symbol(f"M_{end}") for end in ends if model.rotation_name(end) == name]
            balance = f"{added(terms)} = {book.tex(load.moment)}"
        else:
            balance = f"{symbol(f'Q_{ends[0]}')}-{symbol(f'Q_{ends[1]}')} = {book.tex(-load.up)}"
        gathered = f"{book.linear(equation, _scaled)} = 0"
        step.conclude(labelled(book.say("joint", node=node), balance), gathered)
    step.tell("solving")
    step.line(*(chain(_scaled(name), book.tex(value)) for name, value in steps.unknowns.items()))
    book.ways["displacement"] = partial(_unscaled, steps, book.ways["displacement"])


def _unscaled(steps: SlopeDeflection, otherwise: Way, book: Notebook, name: str) -> None:
    """A rotation or deflection that was one of the unknowns."""
    if name not in steps.unknowns:
        otherwise(book, name)
        return
    step = book.step("displacements")
    if not step.entries:
        step.show(_standard(book, steps))
    step.derive(name, over(book.tex(steps.unknowns[name]), "EK_{0}"))


def _end_moments(book: Notebook, steps: SlopeDeflection) -> None:
    step = book.step("end-moments")
    for end, moment in steps.end_moments.items():
        terms = [
            times(book.tex(c), book.tex(steps.unknowns[n])) for n, c in sorted(moment.terms.items())
        ]
        step.derive(f"M_{end}", added([*terms, book.tex(moment.constant)]))
