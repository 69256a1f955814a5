"""The step sheet of the givens that a student must work out first, such as w, I and EI."""

from collections.abc import Callable

from exgen.answers.units import parse_unit
from exgen.documents.content.formulas import is_arithmetic
from exgen.mechanics.algebra.values import letters
from exgen.mechanics.check_working.expression import Expr
from exgen.mechanics.check_working.sheet import BoxKind, StepSheet
from exgen.problems.dimensions import is_degrees
from exgen.problems.evaluation import number_of
from exgen.problems.expressions import Node, names
from exgen.problems.instance import ProblemInstance

_OPERATORS: dict[str, Callable[..., Expr]] = {
    "+": Expr.__add__, "-": Expr.__sub__, "*": Expr.__mul__, "/": Expr.__truediv__,
    "^": Expr.__pow__, "negative": Expr.__neg__,
}  # fmt: skip


def givens_sheet(instance: ProblemInstance) -> StepSheet:
    """Those that come from two or more givens with units. Its rules are in kN and m."""
    sheet, problem = StepSheet(), instance.problem
    sheet.step("givens")
    for name, given in problem.givens.items():
        if not given.value or not given.unit or not is_arithmetic(given.value):
            continue
        measured = {used for used in names(given.value) if instance.unit(used)}
        if len(measured) > 1 and not letters(instance.number(name)):
            unit = instance.unit(name)
            factor = 1.0 if is_degrees(unit) else float(1 / parse_unit(unit).factor)
            kind = BoxKind("rigidity" if name == "EI" else "given", factor=factor, unit=unit)
            sheet.line(name, kind, _rule(sheet, instance, given.value))
    return sheet


def _rule(sheet: StepSheet, instance: ProblemInstance, node: Node) -> Expr:
    if node[0] == "name" and node[1] in sheet.boxes:
        return Expr(node[1])
    if node[0] in _OPERATORS:
        return _OPERATORS[node[0]](*(_rule(sheet, instance, part) for part in node[1:]))
    return sheet.number(number_of(node, instance.number))
