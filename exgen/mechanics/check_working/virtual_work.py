"""The step sheet of virtual work: the real forces, then a table for each displacement asked."""

from collections.abc import Callable

from exgen.mechanics.check_working.expression import Expr
from exgen.mechanics.check_working.sheet import BoxKind, StepSheet
from exgen.mechanics.check_working.statics import add_reactions
from exgen.mechanics.check_working.truss import add_bar_forces
from exgen.mechanics.check_working.work_tables import Case, WorkTables, unit_case, work_powers
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.methods.virtual_work import VirtualWork, prescribed
from exgen.mechanics.methods.work import Work
from exgen.mechanics.results.kinematics import displacement_names
from exgen.mechanics.structure.model import Model

_MOST_DISPLACEMENTS = 6  # each doubles the routes, as its unit load may point either way
REAL = Case("N", "NM")


def build(sheet: StepSheet, steps: VirtualWork, asked: frozenset[str]) -> None:
    tables = WorkTables(sheet, steps.model)
    if isinstance(steps.real.steps, TrussForces):
        add_bar_forces(sheet, steps.real.steps)
        tables.boxes |= {(REAL.name, bar): Expr(f"N_{bar}") for bar in steps.model.members}
    else:
        add_reactions(sheet, steps.real.steps)
    add_displacements(tables, steps.model, lambda name: steps.unit_case(name).work, asked)


def add_displacements(
    tables: WorkTables, model: Model, work_of: Callable[[str], Work], asked: frozenset[str]
) -> None:
    sheet, names = tables.sheet, displacement_names(model)
    names += [f"delta_{member}_mid" for member in model.members if model.structure.is_beam]
    wanted = [name for name in names if name in asked and prescribed(model, name) is None]
    for name in wanted[:_MOST_DISPLACEMENTS]:
        unit = unit_case(sheet, name, name.startswith("theta"))
        rule = tables.add("unit-load", work_of(name), REAL, unit, result=name)
        sheet.step("displacement", note="cuts", result=name)
        sheet.line(name, BoxKind("work", work_powers(REAL, unit)), rule)
