"""A displacement by virtual work, in any determinate structure, or after the force method."""

from collections.abc import Sequence
from typing import Literal

from exgen.documents.content.model import Figure, Heading
from exgen.documents.content.working.steps import Step
from exgen.documents.content.working.trusses.bar_forces import case_writer
from exgen.documents.content.working.trusses.case_writer import CaseWriter
from exgen.documents.content.working.virtual_work import sums
from exgen.documents.content.working.virtual_work.moment_functions import (
    end_forces,
    write_moment_function,
)
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.figures import action_figure, bar_forces_figure, diagram_figure, has_diagram
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.polynomials import has_one_sign
from exgen.mechanics.methods.force import ForceMethod
from exgen.mechanics.methods.load_cases import with_only
from exgen.mechanics.methods.virtual_work import UnitCase, VirtualWork, prescribed, virtual_work
from exgen.mechanics.methods.work import Work
from exgen.mechanics.results.named import kind_of


def displacement(writer: SolutionWriter, name: str) -> None:
    """The real forces are derived in whatever way the writer's method has."""
    writer.insert_steps(
        "virtual_work.real-moments", "virtual_work.displacements", before="extremes"
    )
    if prescribed(writer.model, name) is not None:
        writer.step("displacements").explain("virtual_work.prescribed")
        writer.step("displacements").write_result(name)
        return
    case, work = _unit_case(writer, name)
    _write_real_forces(writer, work)
    step = writer.step("virtual_work.displacements")
    if not step.entries:
        step.explain("virtual_work.principle")
        explain_terms(writer, step, work)
        if isinstance(writer.solution.steps, ForceMethod):
            step.explain("force_method.released-unit-load")
    step.entries.append(Heading(writer.translate("virtual_work.heading", name=symbol(name)), 2))
    unit = case_writer(writer, case, step, is_unit=True)
    _write_unit_forces(unit, name, work)
    if sums.bending_terms(work):
        step.explain("virtual_work.integrate")
        sums.write_integrals(writer, step, work)
    if work.axial:
        length = sums.length_symbol(writer)
        step.explain("virtual_work.tabulate", length=length)
        forces = {"N": [term.real for term in work.axial], "n": [term.unit for term in work.axial]}
        sums.write_axial_table(writer, step, forces, {rf"N\,n\,{length}": work.axial})
    step.line(
        writer.equation(
            name, sums.formula_tex(writer, work, symbol, unit.symbol), sums.sum_tex(writer, work)
        )
    )
    if writer.results[name] != 0 and has_one_sign(writer.results[name]):
        is_along = writer.structure.number(writer.results[name]) > 0
        sense = f"virtual_work.{name.partition('_')[0]}-{'positive' if is_along else 'negative'}"
        step.explain(sense, name=symbol(name))


def explain_terms(writer: SolutionWriter, step: Step, work: Work) -> None:
    """What the symbols mean, for the kinds of term that the structure has."""
    for kind in ("bending", "axial", "springs", "settlements"):
        if getattr(work, kind):
            step.explain(f"virtual_work.terms-{kind}", length=sums.length_symbol(writer))


def write_case_forces(case: CaseWriter, works: Sequence[Work]) -> None:
    """All that these sums of virtual work need of a case, with its M(x) on each member."""
    work, response = works[0], case.case.response
    ends = dict.fromkeys(term.end for each in works for term in sums.bending_terms(each))
    supports = [f"V_{term.node}" for term in work.springs]
    supports += [f"V_{term.node}" for each in works for term in each.settlements]
    case.derive(*supports, *(f"N_{term.member}" for term in work.axial))
    case.derive(*(name for end in ends for name in end_forces(response, end)))
    for end in ends:
        write_moment_function(case.writer, case.step, response, end, case.symbol)


def case_figures(case: CaseWriter, per_unit: Literal["force", "moment"] | None) -> list[Figure]:
    """Its bar forces if it is a truss, or else its M diagram."""
    writer, structure = case.writer, case.model.structure
    if structure.is_truss:
        forces = {bar: case.results[f"N_{bar}"] for bar in case.model.members}
        units = None if per_unit else writer.units
        drawing = bar_forces_figure(structure, forces, units=units, lang=writer.lang)
        return [Figure(drawing, writer.translate("virtual_work.bar-forces", name=case.symbol("N")))]
    if not has_diagram(case.solution, "M"):
        return []
    drawing = diagram_figure(
        case.solution, "M", per_unit=per_unit, units=writer.units, lang=writer.lang
    )
    return [Figure(drawing, writer.translate("virtual_work.diagram", name=case.symbol("M")))]


def _unit_case(writer: SolutionWriter, name: str) -> UnitCase:
    steps = writer.solution.steps
    if isinstance(steps, ForceMethod):
        return steps.unit_case(name, writer.solution.response)
    return (steps if isinstance(steps, VirtualWork) else virtual_work(writer.model)).unit_case(name)


def _write_real_forces(writer: SolutionWriter, work: Work) -> None:
    response = writer.solution.response
    writer.derive(
        *(f"V_{term.node}" for term in work.springs), *(f"N_{t.member}" for t in work.axial)
    )
    for end in (term.end for term in sums.bending_terms(work)):
        if writer.is_new(f"M(x) of {end}"):
            writer.derive(*end_forces(response, end))
            step = writer.step("virtual_work.real-moments")
            if not step.entries:
                drawing = diagram_figure(writer.solution, "M", units=writer.units, lang=writer.lang)
                step.draw(Figure(drawing, writer.translate("virtual_work.diagram", name="M")))
            write_moment_function(writer, step, response, end, symbol)


def _write_unit_forces(unit: CaseWriter, name: str, work: Work) -> None:
    writer, (kind, place) = unit.writer, name.split("_")[:2]
    if name.endswith("mid"):
        unit.step.explain("virtual_work.unit-middle", member=place)
    elif kind == "theta" and name != f"theta_{place[0]}":
        end = next(
            e for e in writer.model.ends_at(place[0]) if writer.model.rotation_name(e) == name
        )
        unit.step.explain(
            "virtual_work.unit-end", node=place[0], member=writer.model.member(end).name
        )
    else:
        unit.step.explain(f"virtual_work.unit-{kind}", node=place)
    unloaded = with_only(unit.model.structure)
    drawing = action_figure(unloaded, {name: "1"}, units=writer.units, lang=writer.lang)
    per_unit: Literal["force", "moment"] = "moment" if kind_of(name) == "rotation" else "force"
    unit.step.draw(
        Figure(drawing, writer.translate("virtual_work.unit-caption")),
        *case_figures(unit, per_unit),
    )
    write_case_forces(unit, [work])
