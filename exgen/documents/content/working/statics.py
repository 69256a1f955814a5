"""The working of statics: the free body, its equations, the reactions, and forces at cuts."""

from functools import partial

from exgen.documents.content.model import Figure
from exgen.documents.content.working import conjugate_beam, cuts, extremes, forces, resultants
from exgen.documents.content.working.equation_system import EquationSystem
from exgen.documents.content.working.steps import Step
from exgen.documents.content.working.tex import chain, labelled
from exgen.documents.content.working.virtual_work.displacements import displacement
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.figures import free_body_figure
from exgen.documents.maths.notation import symbol
from exgen.mechanics.methods.mohr import Mohr
from exgen.mechanics.methods.statics import EquilibriumCondition, Statics
from exgen.mechanics.methods.ties import with_ties_cut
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
    steps = with_ties_cut(conjugate.statics)
    at_cut = partial(_internal_force, steps)
    writer.derivations = dict.fromkeys(("end-moment", "bending", "shear", "axial"), at_cut)
    writer.derivations |= dict.fromkeys(
        ("displacement", "middle-deflection"), partial(_displacement, conjugate)
    )
    writer.derivations |= {
        "reaction": partial(reaction, steps),
        "middle-moment": partial(cuts.at_midspan, steps),
        "resultant": resultants.resultant,
        "extreme": extremes.extreme,
    }


def _internal_force(steps: Statics, writer: SolutionWriter, name: str) -> None:
    """A tie's force is found with the reactions, and any other at a cut."""
    end = name.split("_")[1]
    ties = cuts.ties(steps, writer)
    if end not in ties and end[::-1] not in ties:
        cuts.at_node(steps, writer, name)
        return
    if not writer.has_begun("equilibrium"):
        equilibrium(steps, writer)
    if name not in steps.reactions:
        writer.step("equilibrium").write_result(name)


def _displacement(conjugate: Mohr, writer: SolutionWriter, name: str) -> None:
    if writer.structure.is_plain_beam and not name.startswith("u_"):
        conjugate_beam.displacement(conjugate, writer, name)
    else:
        displacement(writer, name)


def reaction(steps: Statics, writer: SolutionWriter, name: str) -> None:
    if not writer.has_begun("equilibrium"):
        equilibrium(steps, writer)
    if name in steps.reactions:
        return
    if name.startswith("R_"):
        forces.normal_reaction(writer, writer.step("equilibrium"), name)
    elif writer.structure.is_beam:
        forces.along_beam(writer, name)
    else:
        writer.step("equilibrium").explain("by-joints")
        writer.step("equilibrium").show(forces.directed(writer, name))


def equilibrium(steps: Statics, writer: SolutionWriter) -> None:
    """The free body, its equations, and their solution."""
    step = writer.step("equilibrium")
    resultants.replace_loads(writer)
    step.explain("equilibrium-signs")
    if writer.solution.method != "mohr":
        drawing = free_body_figure(writer.solution, units=writer.units, lang=writer.lang)
        step.draw(Figure(drawing, writer.translate("free-body")))
    if ties := cuts.ties(steps, writer):
        step.explain("cut-ties", bars=writer.listing(ties))
    skipped = "" if _shows_horizontal(writer) else "H"
    system = EquationSystem(writer, [name for name in steps.reactions if name[0] != skipped])
    for condition in steps.conditions:
        if condition.terms and not (skipped and condition.direction == "X"):
            _state(step, system, condition, writer)
    step.explain("reactions-are")
    system.solve(step, partial(forces.directed, writer))
    writer.derived |= steps.reactions.keys()


def _shows_horizontal(writer: SolutionWriter) -> bool:
    """Whether to write ΣX = 0. It is left out of Mohr's working unless H or N matters."""
    is_asked = any(name[0] in "HN" for name in writer.wanted)
    return writer.solution.method != "mohr" or writer.model.has_axial_load or is_asked


def _state(
    step: Step, system: EquationSystem, condition: EquilibriumCondition, writer: SolutionWriter
) -> None:
    """The condition term by term, then with its terms gathered if there are any to gather."""
    written, equation = _condition(writer, condition), condition.equation
    loads = [term for term in condition.terms if not term.reaction]
    if not equation.terms.keys() <= set(system.unknowns):
        step.line(written)  # ΣX of a beam that two supports hold
    elif len(loads) > 1 or any(term.arm is not None for term in loads):
        step.conclude(written, system.add(equation))
    else:
        step.line(system.number(equation, written))


def _condition(writer: SolutionWriter, condition: EquilibriumCondition) -> str:
    equation = f"{cuts.written_sum(writer, condition.terms, named=True)} = 0"
    if condition.direction == "roller":
        node = condition.about
        angle = resultants.angle_tex(writer, writer.structure.slopes[node])
        formula = rf"{symbol(f'H_{node}')}+{symbol(f'V_{node}')}\tan {angle}"
        return labelled(writer.translate("roller", node=node), chain(formula, equation))
    total = symbol(f"M_{condition.about}") if condition.about else condition.direction
    equation = rf"\sum {total} = {equation}"
    if not condition.part:
        return equation
    return labelled(
        writer.translate("hinge-part", hinge=condition.about, part=condition.part), equation
    )
