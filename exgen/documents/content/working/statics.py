"""The working of statics: the free body, its equations, the reactions, and forces at cuts."""

from functools import partial

from exgen.documents.content.model import Figure, Figures
from exgen.documents.content.working import conjugate_beam, cuts, extremes, forces, resultants
from exgen.documents.content.working.tex import labelled
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.figures import free_body_figure
from exgen.documents.maths.notation import symbol
from exgen.mechanics.methods.mohr import Mohr
from exgen.mechanics.methods.statics import EquilibriumCondition, Statics
from exgen.mechanics.results.named import bending_name


def write(writer: SolutionWriter) -> list[str]:
    model, steps = writer.model, writer.solution.steps
    assert isinstance(steps, Statics)
    register_derivations(writer, Mohr(steps, writer.solution.response))
    ends = [end for member in model.members.values() for end in member.ends]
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
        "middle-moment": partial(cuts.at_midspan, conjugate.statics),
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
    conditions = [b for b in steps.conditions if b.terms and not (skipped and b.direction == "X")]
    step.line(*(_condition(writer, condition) for condition in conditions))
    step.explain("reactions-are")
    found = [name for name in writer.model.reactions if name in steps.reactions]
    step.line(*(forces.directed(writer, name) for name in found if name[0] != skipped))
    writer.derived |= steps.reactions.keys()


def _shows_horizontal(writer: SolutionWriter) -> bool:
    """Whether to write ΣX = 0. It is left out of Mohr's working unless H or N matters."""
    is_asked = any(name[0] in "HN" for name in writer.wanted)
    return writer.solution.method == "statics" or writer.model.has_axial_load or is_asked


def _condition(writer: SolutionWriter, condition: EquilibriumCondition) -> str:
    total = symbol(f"M_{condition.about}") if condition.about else condition.direction
    equation = rf"\sum {total} = {cuts.written_sum(writer, condition.terms, named=True)} = 0"
    if not condition.part:
        return equation
    return labelled(
        writer.translate("hinge-part", hinge=condition.about, part=condition.part), equation
    )
