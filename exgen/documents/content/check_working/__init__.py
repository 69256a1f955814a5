"""What "Check my working" needs of one problem: a step sheet for each structure and method."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from exgen.answers.units import display_unit
from exgen.documents.content.check_working.givens import givens_sheet
from exgen.documents.content.check_working.points import LetterValues
from exgen.mechanics.algebra.values import ONE
from exgen.mechanics.check_working import ScaledSheet, step_sheet
from exgen.mechanics.check_working.section import section_sheet
from exgen.mechanics.check_working.sheet import ROTATION, StepSheet
from exgen.problems.display_units import DisplayUnits
from exgen.problems.instance import ProblemInstance
from exgen.problems.variant import methods_of


@dataclass(frozen=True, eq=False)
class StepSheets:
    """JSON-able. Variants of one shape have equal `layouts`, so a page for many can share them."""

    layouts: list[dict[str, Any]]
    values: dict[str, Any]  # this student's own


def step_sheets(instance: ProblemInstance) -> StepSheets | None:
    """None where no method has steps by hand."""
    sheets = [each for each in _sheets(instance) if each[2].sheet.boxes]
    if not sheets:
        return None
    points = LetterValues(instance)
    layouts = [
        {"method": method, "structure": name, **_layout(scaled.sheet, instance.units)}
        for method, name, scaled in sheets
    ]
    numbers = [
        {"numbers": points.at_each(sheet.numbers), "scales": points.at_each(scales)}
        for *_, (sheet, scales) in sheets
    ]
    units = {"force": instance.units.force, "length": instance.units.length}
    return StepSheets(layouts, {"sheets": numbers, "units": units, **points.stored()})


def _sheets(instance: ProblemInstance) -> Iterator[tuple[str, str, ScaledSheet]]:
    problem = instance.problem
    if instance.displayed_section and (wanted := problem.section_properties):
        sheet = section_sheet(instance.displayed_section, wanted, problem.section_units.length)
        yield "section", "", ScaledSheet(sheet, (ONE, ONE, ONE))
    yield "givens", "", ScaledSheet(givens_sheet(instance), (ONE, ONE, ONE))
    mentioned = [name for ask in instance.asks.values() for name in ask.mentioned]
    for count, (name, part) in enumerate(instance.structures.items()):
        prefixes = (name, "") if count == 0 else (name,)
        split = (each.rpartition(".") for each in mentioned)
        asked = frozenset(result for prefix, _, result in split if prefix in prefixes)
        for method in methods_of(instance, part) if part.spec.worked else ():
            shown = name if len(instance.structures) > 1 else ""
            yield method, shown, step_sheet(part.displayed, method, asked)


def _layout(sheet: StepSheet, units: DisplayUnits) -> dict[str, Any]:
    layout = sheet.layout()
    for kind in layout["kinds"]:
        force, length, rigidity = kind["powers"]
        if kind["unit"] is None:
            dimension = force + rigidity, length + 2 * rigidity
            kind["unit"] = "rad" if kind["powers"] == ROTATION else units.unit(dimension)
        kind["symbol"] = display_unit(kind["unit"])
    return layout
