"""The working of the force method: releases, load cases, flexibilities and compatibility."""

from dataclasses import replace
from functools import partial

from exgen.documents.content.model import Figure
from exgen.documents.content.working import extremes, forces, resultants
from exgen.documents.content.working.equation_system import EquationSystem
from exgen.documents.content.working.force_method.superposition import (
    bending_moment,
    redundant_symbol,
    superposed_force,
)
from exgen.documents.content.working.forces import directed
from exgen.documents.content.working.tex import added, chain
from exgen.documents.content.working.trusses.bar_forces import case_writer
from exgen.documents.content.working.trusses.case_writer import CaseWriter
from exgen.documents.content.working.virtual_work import sums
from exgen.documents.content.working.virtual_work.displacements import (
    case_figures,
    displacement,
    explain_terms,
    write_case_forces,
)
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.figures import action_figure
from exgen.documents.maths.notation import symbol
from exgen.mechanics.methods.force import ForceMethod
from exgen.mechanics.methods.load_cases import with_only
from exgen.mechanics.results.named import kind_of
from exgen.mechanics.structure.definition import Structure

_STEPS = (
    "release",
    "case-0",
    "case-1",
    "case-2",
    "flexibilities",
    "compatibility",
    "superposition",
)


def write(writer: SolutionWriter) -> list[str]:
    model, steps = writer.model, writer.solution.steps
    assert isinstance(steps, ForceMethod)
    writer.insert_steps(*(f"force_method.{title}" for title in _STEPS), before="equilibrium")
    resultants.replace_loads(writer)
    _write_release(writer, steps)
    cases = [_write_case(writer, steps, number) for number in range(len(steps.cases))]
    _write_flexibilities(writer, steps, cases)
    _write_compatibility(writer, steps)
    superpose = partial(superposed_force, steps, cases)
    writer.derivations = {
        **dict.fromkeys(("end-moment", "shear", "axial", "reaction"), superpose),
        **dict.fromkeys(("displacement", "middle-deflection"), displacement),
        "bending": bending_moment,
        "middle-moment": forces.middle_moment,
        "resultant": resultants.resultant,
        "extreme": extremes.extreme,
    }
    moments = [f"M_{end}" for member in model.bending_members for end in member.ends]
    return [*model.reactions, *(f"N_{bar}" for bar in model.structure.bars), *moments]


def _write_release(writer: SolutionWriter, steps: ForceMethod) -> None:
    step = writer.step("force_method.release")
    step.explain(f"force_method.degree-{len(steps.redundants)}")
    for name in steps.redundants:
        kind, place = name.split("_")
        where = {"place": place, "node": place[0], "member": writer.structure.member(place)}
        step.explain(
            f"force_method.release-{kind}",
            unknown=redundant_symbol(steps, name),
            name=symbol(name),
            **where,
        )
    labels = {name: redundant_symbol(steps, name) for name in steps.redundants}
    drawing = action_figure(_to_draw(steps), labels, units=writer.units, lang=writer.lang)
    step.draw(Figure(drawing, writer.translate("force_method.released")))


def _to_draw(steps: ForceMethod) -> Structure:
    """The released structure with its cut bars still in place, and the pins that hold them."""
    whole, released = steps.model.structure, steps.released
    anchors = dict.fromkeys(whole.nodes.keys() - released.nodes.keys(), "pin")
    supports = {**released.supports, **anchors}
    return replace(
        released, nodes=whole.nodes, members=whole.members, bars=whole.bars, supports=supports
    )


def _write_case(writer: SolutionWriter, steps: ForceMethod, number: int) -> CaseWriter:
    """Case 0 is the loads on the released structure, and case i is Xᵢ = 1 on it."""
    step = writer.step(f"force_method.case-{number}")
    case = case_writer(writer, steps.cases[number], step, is_unit=number > 0, number=number)
    if number:
        name = steps.redundants[number - 1]
        step.explain("force_method.unit-case", number=number)
        drawing = action_figure(
            with_only(_to_draw(steps)), {name: "1"}, units=writer.units, lang=writer.lang
        )
        step.draw(Figure(drawing, f"$X_{{{number}}} = 1$"))
        step.draw(*case_figures(case, "moment" if kind_of(name) == "moment" else "force"))
    else:
        step.explain("force_method.load-case")
        step.draw(*case_figures(case, None))
    write_case_forces(case, [work for pair, work in steps.flexibilities.items() if number in pair])
    return case


def _write_flexibilities(
    writer: SolutionWriter, steps: ForceMethod, cases: list[CaseWriter]
) -> None:
    step, works = writer.step("force_method.flexibilities"), steps.flexibilities
    step.explain(f"force_method.gaps-{len(steps.redundants)}")
    explain_terms(writer, step, works[1, 0])
    if works[1, 0].axial:
        if any(name.startswith("N_") for name in steps.redundants):
            step.explain("force_method.cut-bar")
        columns = {cases[0].symbol("N"): [term.real for term in works[1, 0].axial]}
        columns |= {
            cases[i].symbol("N"): [t.unit for t in works[i, 0].axial] for i in range(1, len(cases))
        }
        length = sums.length_symbol(writer)
        products = {
            rf"{cases[j].symbol('N')}\,{cases[i].symbol('N')}\,{length}": work.axial
            for (i, j), work in works.items()
        }
        sums.write_axial_table(writer, step, columns, products)
    for (i, j), work in works.items():
        if sums.bending_terms(work):
            step.explain(
                "force_method.integrate",
                gap=symbol(f"delta_{i}{j}"),
                real=cases[j].symbol("M"),
                unit=cases[i].symbol("M"),
            )
            sums.write_integrals(writer, step, work)
        formula = sums.formula_tex(writer, work, cases[j].symbol, cases[i].symbol)
        step.line(
            chain(
                symbol(f"delta_{i}{j}"), formula, sums.sum_tex(writer, work), writer.tex(work.value)
            )
        )


def _write_compatibility(writer: SolutionWriter, steps: ForceMethod) -> None:
    step, unknown = writer.step("force_method.compatibility"), partial(redundant_symbol, steps)
    step.explain("force_method.no-gap")
    standard = writer.structure.standard_rigidity
    if standard != 1:
        step.explain("force_method.multiplied", rigidity=writer.tex(standard))
    system = EquationSystem(writer, steps.redundants, unknown)
    for i, equation in enumerate(steps.equations, 1):
        gaps = [
            rf"{symbol(f'delta_{i}{j}')}\,{unknown(name)}"
            for j, name in enumerate(steps.redundants, 1)
        ]
        step.conclude(f"{added([symbol(f'delta_{i}0'), *gaps])} = 0", system.add(equation))
    system.solve(step, lambda name, quotient: directed(writer, name, unknown(name), quotient))
    writer.derived.update(steps.redundants)
