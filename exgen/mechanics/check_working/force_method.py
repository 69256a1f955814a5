"""The step sheet of the force method: flexibilities, redundants, and the forces that are asked."""

from exgen.mechanics.check_working.expression import Expr, sum_of, unknown
from exgen.mechanics.check_working.sheet import FORCE, MOMENT, BoxKind, StepSheet, wording
from exgen.mechanics.check_working.virtual_work import add_displacements
from exgen.mechanics.check_working.work_tables import Case, WorkTables, unit_case
from exgen.mechanics.methods.force import ForceMethod
from exgen.mechanics.results.named import Results, kind_of


def build(sheet: StepSheet, steps: ForceMethod, asked: frozenset[str]) -> None:
    tables, numbered = WorkTables(sheet, steps.model), dict(enumerate(steps.redundants, 1))
    cases = [Case("N0", "NM", "0")]
    cases += [
        unit_case(sheet, f"X_{i}", kind_of(n) == "moment", str(i)) for i, n in numbered.items()
    ]
    released = ", ".join(f"X_{i} = {name}" for i, name in numbered.items())
    sheet.note = wording("note-redundants", redundants=released)
    sums = {
        (i, j): tables.add("flexibility", work, cases[j], cases[i], result=f"delta_{i}{j}")
        for (i, j), work in steps.flexibilities.items()
    }
    sheet.step("compatibility", note="compatibility")
    gaps = {
        (i, j): sheet.line(f"delta_{i}{j}", tables.sum_kind("gap", cases[j], cases[i]), rule)
        for (i, j), rule in sums.items()
    }
    equations = {
        f"X_{i}": gaps[i, 0]
        + sum_of(gaps[max(i, j), min(i, j)] * unknown(f"X_{j}") for j in numbered)
        for i in numbered
    }
    kinds = {c.name: BoxKind("redundant", (1, -c.powers[1], 0), c.sign.tree) for c in cases[1:]}
    sheet.unknowns(equations, kinds.__getitem__)
    _add_forces(sheet, steps, asked)
    add_displacements(
        tables, steps.model, lambda name: steps.unit_case(name, steps.response()).work, asked
    )


def _add_forces(sheet: StepSheet, steps: ForceMethod, asked: frozenset[str]) -> None:
    sheet.step("superposition", note="cuts")
    loaded, *units = map(Results, steps.states)
    for name in sorted(asked):
        is_linear = name[0] in "HVRMQN" and not name.endswith(("max", "min"))
        if is_linear and all(name in results for results in (loaded, *units)):
            parts = (
                Expr(f"X_{i}") * sheet.coefficient(each[name]) for i, each in enumerate(units, 1)
            )
            kind = BoxKind("superposition", MOMENT if kind_of(name) == "moment" else FORCE)
            sheet.line(name, kind, sheet.number(loaded[name]) + sum_of(parts))
