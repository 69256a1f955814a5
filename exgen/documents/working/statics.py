"""The working of statics: the free body, its equations, the reactions, and forces at cuts."""

from collections.abc import Sequence
from functools import partial

from exgen.documents.content import Figure, Figures
from exgen.documents.figures import free_body_figure
from exgen.documents.notation import symbol
from exgen.documents.working import conjugate_beam, extremes, forces, resultants
from exgen.documents.working.algebra import added, labelled, multiple, times
from exgen.documents.working.notebook import Notebook
from exgen.mechanics.mohr import Mohr
from exgen.mechanics.results import bending_name
from exgen.mechanics.statics import Balance, Statics, Term


def write(book: Notebook) -> list[str]:
    model, steps = book.model, book.solution.steps
    assert isinstance(steps, Statics)
    lay_ways(book, Mohr(steps, book.solution.response))
    ends = [end for bar in model.bars.values() for end in bar.ends]
    moments = [bending_name(model, end) if book.structure.is_beam else f"M_{end}" for end in ends]
    names = [*moments, *(f"{force}_{end}" for force in "QN" for end in ends), "M_max"]
    return [*model.reactions, *(name for name in names if book.results.get(name, 0) != 0)]


def lay_ways(book: Notebook, conjugate: Mohr) -> None:
    """A determinate beam's forces come from statics, and its displacements from Mohr's theorem."""
    at_cut = partial(_at_cut, conjugate.statics)
    book.ways = dict.fromkeys(("end-moment", "bending", "shear", "axial"), at_cut)
    book.ways |= dict.fromkeys(
        ("displacement", "middle-deflection"), partial(conjugate_beam.displacement, conjugate)
    )
    book.ways |= {
        "reaction": partial(_reaction, conjugate.statics),
        "middle-moment": forces.middle_moment,
        "resultant": resultants.resultant,
        "extreme": extremes.extreme,
    }


def _reaction(steps: Statics, book: Notebook, name: str) -> None:
    if not book.has_begun("equilibrium"):
        _equilibrium(steps, book)
    if name in steps.reactions:
        return
    if book.structure.is_beam:
        forces.along_beam(book, name)
    else:
        book.step("equilibrium").tell("by-joints")
        book.step("equilibrium").show(forces.directed(book, name))


def _equilibrium(steps: Statics, book: Notebook) -> None:
    step = book.step("equilibrium")
    resultants.replace_loads(book)
    step.tell("equilibrium-signs")
    if book.solution.method == "statics":
        drawing = free_body_figure(book.solution, units=book.units)
        step.entries.append(Figures((Figure(drawing, book.say("free-body")),)))
    equations = [_balance(book, balance) for balance in steps.balances if balance.terms]
    step.line(*equations)
    step.tell("reactions-are")
    step.line(
        *(forces.directed(book, name) for name in book.model.reactions if name in steps.reactions)
    )
    book.reached |= steps.reactions.keys()


def _balance(book: Notebook, balance: Balance) -> str:
    total = symbol(f"M_{balance.about}") if balance.about else balance.direction
    equation = rf"\sum {total} = {_sum(book, balance.terms, named=True)} = 0"
    if not balance.part:
        return equation
    return labelled(book.say("hinge-part", hinge=balance.about, part=balance.part), equation)


def _sum(book: Notebook, terms: Sequence[Term], *, named: bool) -> str:
    """With the reactions `named`, or with their values put in."""
    written = []
    for size, arm, reaction in terms:
        force = book.tex(size * book.results[reaction] if reaction else size)
        if reaction and named:
            force = multiple(book.tex(size), symbol(reaction))
        written.append(force if arm is None else times(force, book.tex(arm)))
    return added(written)


def _at_cut(steps: Statics, book: Notebook, name: str) -> None:
    quantity, place = name.split("_")[:2]
    step = book.step("sections" if book.solution.method == "statics" else "bending")
    if not steps.can_cut:
        book.reach(*book.model.reactions)
        step.tell("by-joints")
        step.derive(name)
        return
    end = place
    if len(place) == 1:
        end = next(
            e for e in book.model.ends_at(place)[::-1] if bending_name(book.model, e) == name
        )
    terms = steps.cut(quantity, end)
    if len(place) == 1 and end not in book.model.bars:
        terms = [term._replace(size=-term.size) for term in terms]
    reactions = [term.reaction for term in terms if term.reaction]
    resultants.replace_loads(book)
    book.reach(*reactions)
    step.tell("cut")
    named = _sum(book, terms, named=True) if reactions else ""
    step.derive(name, named, _sum(book, terms, named=False))
