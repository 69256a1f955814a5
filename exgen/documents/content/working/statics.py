"""The working of statics: the free body, its equations, the reactions, and forces at cuts."""

from functools import partial

from exgen.documents.content.model import Figure, Figures
from exgen.documents.content.working import conjugate_beam, cuts, extremes, forces, resultants
from exgen.documents.content.working.algebra import labelled
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.figures import free_body_figure
from exgen.documents.maths.notation import symbol
from exgen.mechanics.methods.mohr import Mohr
from exgen.mechanics.methods.statics import Balance, Statics
from exgen.mechanics.results.named import bending_name


def write(writer: SolutionWriter) -> list[str]:
    model, steps = writer.model, writer.solution.steps
    assert isinstance(steps, Statics)
    register_derivations(writer, Mohr(steps, writer.solution.response))
    ends = [end for bar in model.bars.values() for end in bar.ends]
    moments = [bending_name(model, end) if writer.structure.is_beam else f"M_{end}" for end in ends]
    names = [*moments, *(f"{force}_{end}" for force in "QN" for end in ends), "M_max"]
    return [*model.reactions, *(name for name in names if writer.results.get(name, 0) != 0)]


def register_derivations(writer: SolutionWriter, conjugate: Mohr) -> None:
    """A determinate beam's forces come from statics, and its displacements from Mohr's theorem."""
    at_cut = partial(cuts.at_node, conjugate.statics)
    writer.derivations = dict.fromkeys(("end-moment", "bending", "shear", "axial"), at_cut)
    writer.derivations |= dict.fromkeys(
        ("displacement", "middle-deflection"), partial(conjugate_beam.displacement, conjugate)
    )
    writer.derivations |= {
        "reaction": partial(_reaction, conjugate.statics),
        "middle-moment": partial(cuts.at_middle, conjugate.statics),
        "resultant": resultants.resultant,
        "extreme": extremes.extreme,
    }


def _reaction(steps: Statics, writer: SolutionWriter, name: str) -> None:
    if not writer.has_begun("equilibrium"):
        _equilibrium(steps, writer)
    if name in steps.reactions:
        return
    if writer.structure.is_beam:
        forces.along_beam(writer, name)
    else:
        writer.step("equilibrium").explain("by-joints")
        writer.step("equilibrium").show(forces.directed(writer, name))


def _equilibrium(steps: Statics, writer: SolutionWriter) -> None:
    step = writer.step("equilibrium")
    resultants.replace_loads(writer)
    step.explain("equilibrium-signs")
    if writer.solution.method == "statics":
        drawing = free_body_figure(writer.solution, units=writer.units, lang=writer.lang)
        step.entries.append(Figures((Figure(drawing, writer.translate("free-body")),)))
    skipped = "" if _shows_horizontal(writer) else "H"
    balances = [b for b in steps.balances if b.terms and not (skipped and b.direction == "X")]
    step.line(*(_balance(writer, balance) for balance in balances))
    step.explain("reactions-are")
    found = [name for name in writer.model.reactions if name in steps.reactions]
    step.line(*(forces.directed(writer, name) for name in found if name[0] != skipped))
    writer.derived |= steps.reactions.keys()


def _shows_horizontal(writer: SolutionWriter) -> bool:
    """On the way to a deflection, nobody writes that no force is horizontal."""
    is_asked = any(name[0] in "HN" for name in writer.wanted)
    return writer.solution.method == "statics" or writer.model.is_pushed_along or is_asked


def _balance(writer: SolutionWriter, balance: Balance) -> str:
    total = symbol(f"M_{balance.about}") if balance.about else balance.direction
    equation = rf"\sum {total} = {cuts.written_sum(writer, balance.terms, named=True)} = 0"
    if not balance.part:
        return equation
    return labelled(
        writer.translate("hinge-part", hinge=balance.about, part=balance.part), equation
    )
