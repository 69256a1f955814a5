"""A displacement by virtual work, as the sum of one term for each member."""

from collections import defaultdict
from collections.abc import Iterator

from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.virtual_work import VirtualWork, prescribed
from exgen.mechanics.methods.work import Work
from exgen.mechanics.results.named import kind_of
from exgen.mechanics.slips.balances.model import Balance, Number, Part, ResultNames
from exgen.mechanics.structure.model import Model


def balances(solution: Solution, names: ResultNames) -> Iterator[Balance]:
    steps = solution.steps
    if not isinstance(steps, VirtualWork):
        return
    for name in names.asked:
        is_displacement = kind_of(name) in ("rotation", "deflection") and not name.endswith("max")
        if is_displacement and prescribed(steps.model, name) is None:
            parts = _parts(steps.unit_case(name).work, steps.model, names.number)
            yield Balance("", "", name, (Part(-1, name), *parts))


def _parts(work: Work, model: Model, number: Number) -> Iterator[Part]:
    bending = defaultdict[str, float](float)
    for term in work.bending:
        bending[model.member(term.end).name] += number(term.integral) / number(term.rigidity)
    yield from (Part(size, place=f"bending:{member}") for member, size in bending.items())
    for bar in work.axial:
        size = number(bar.integral) / number(bar.rigidity)
        yield Part(size, place=f"bar:{bar.member}", arm=number(bar.length))
    for spring in work.springs:
        yield Part(number(spring.integral) / number(spring.rigidity), place=f"spring:{spring.node}")
    for each in work.settlements:
        yield Part(number(each.unit) * number(each.drop), place=f"settlement:{each.node}")
