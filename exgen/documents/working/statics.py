"""The working of statics: the free body, its equations, the reactions, and forces at cuts."""

from functools import partial

from exgen.documents.content import Figure, Figures
from exgen.documents.figures import free_body_figure
from exgen.documents.notation import symbol
from exgen.documents.working import conjugate_beam, cuts, extremes, forces, resultants
from exgen.documents.working.algebra import labelled
from exgen.documents.working.notebook import Notebook
from exgen.mechanics.mohr import Mohr
from exgen.mechanics.results import bending_name
from exgen.mechanics.statics import Balance, Statics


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
    at_cut = partial(cuts.at_node, conjugate.statics)
    book.ways = dict.fromkeys(("end-moment", "bending", "shear", "axial"), at_cut)
    book.ways |= dict.fromkeys(
        ("displacement", "middle-deflection"), partial(conjugate_beam.displacement, conjugate)
    )
    book.ways |= {
        "reaction": partial(_reaction, conjugate.statics),
        "middle-moment": partial(cuts.at_middle, conjugate.statics),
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
        drawing = free_body_figure(book.solution, units=book.units, lang=book.lang)
        step.entries.append(Figures((Figure(drawing, book.say("free-body")),)))
    skipped = "" if _shows_horizontal(book) else "H"
    balances = [b for b in steps.balances if b.terms and not (skipped and b.direction == "X")]
    step.line(*(_balance(book, balance) for balance in balances))
    step.tell("reactions-are")
    found = [name for name in book.model.reactions if name in steps.reactions]
    step.line(*(forces.directed(book, name) for name in found if name[0] != skipped))
    book.reached |= steps.reactions.keys()


def _shows_horizontal(book: Notebook) -> bool:
    """On the way to a deflection, nobody writes that no force is horizontal."""
    is_asked = any(name[0] in "HN" for name in book.wanted)
    return book.solution.method == "statics" or book.model.is_pushed_along or is_asked


def _balance(book: Notebook, balance: Balance) -> str:
    total = symbol(f"M_{balance.about}") if balance.about else balance.direction
    equation = rf"\sum {total} = {cuts.written_sum(book, balance.terms, named=True)} = 0"
    if not balance.part:
        return equation
    return labelled(book.say("hinge-part", hinge=balance.about, part=balance.part), equation)
