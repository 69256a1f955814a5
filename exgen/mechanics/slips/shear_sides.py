"""A beam's shear, taken on the wrong side of a support or a point load."""

from collections.abc import Iterator, Mapping

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.slips.wrong_results import ChangedResults, WrongResults


def slips(solution: Solution) -> Iterator[WrongResults]:
    model, right = solution.response.model, solution.results
    for node in model.nodes if model.structure.is_beam else ():
        names = [f"Q_{end}" for end in model.ends_at(node)]
        if len(names) == 2:
            yield WrongResults("shear-other-side", _swapped(right, *names), node)


def _swapped(right: Mapping[str, Value], first: str, second: str) -> ChangedResults:
    other = {first: second, second: first}
    return ChangedResults(right, lambda name: right[other.get(name, name)])
