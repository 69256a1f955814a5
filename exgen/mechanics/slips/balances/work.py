"""A displacement by virtual work, as the sum of one term for each member."""

from collections import defaultdict
from collections.abc import Iterator

from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.virtual_work import VirtualWork, prescribed
from exgen.mechanics.results.named import kind_of
from exgen.mechanics.slips.balances.model import Balance, Part, ResultNames


def balances(solution: Solution, names: ResultNames) -> Iterator[Balance]:
    steps, number = solution.steps, names.number
    if not isinstance(steps, VirtualWork):
        return
    for name in names.asked:
        is_displacement = kind_of(name) in ("rotation", "deflection") and not name.endswith("max")
        if not is_displacement or prescribed(steps.model, name) is not None:
            continue
        work, bending = steps.unit_case(name).work, defaultdict[str, float](float)
        for term in work.bending:
            bending[steps.model.member(term.end).name] += number(term.integral) / number(
                term.rigidity
            )
        parts = [Part(size, place=f"member:{member}") for member, size in bending.items()]
        for bar in work.axial:
            size = number(bar.unit) * number(bar.length) / number(bar.rigidity)
            parts.append(Part(size * number(bar.real), place=f"member:{bar.member}"))
        rest = names.value(name) - sum(part.size for part in parts)  # of springs and settlements
        parts += [Part(rest)] if work.springs or work.settlements else []
        yield Balance("", "", name, (Part(-1, name), *parts))
