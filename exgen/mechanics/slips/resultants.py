"""Slips in the size W and the position x of a distributed load's resultant."""

from collections.abc import Iterator
from fractions import Fraction

from exgen.mechanics.algebra.values import Value, simplify, total
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.statics import as_linear_load
from exgen.mechanics.slips.wrong_results import WrongResults, with_values
from exgen.mechanics.structure.loads import DistributedLoad
from exgen.mechanics.structure.member_loads import LinearLoad


def slips(solution: Solution) -> Iterator[WrongResults]:
    """Only W and x are changed: the reactions follow through from them."""
    model, right = solution.response.model, solution.results
    for name, member in model.members.items() if solution.method == "statics" else ():
        loads = [each for each in model.loads if each.on == name]
        if f"x_{name}" in right and len(loads) == 1 and isinstance(loads[0], DistributedLoad):
            load, W, x = as_linear_load(model, loads[0]), f"W_{name}", f"x_{name}"
            for tag, *values in _wrong_resultants(load, member.length, right[W], right[x]):
                wrong = dict(zip((W, x), map(simplify, values), strict=True))
                yield WrongResults(tag, with_values(right, wrong), name)


def _wrong_resultants(
    load: LinearLoad, length: Value, W: Value, x: Value
) -> Iterator[tuple[str, Value, Value]]:
    width, parts = load.end - load.start, load.parts().values()
    middle = load.start + width / 2
    third = load.start + width * Fraction(1 if load.is_decreasing else 2, 3)
    yield "distance-origin", W, x - load.start
    yield from (("centroid", W, place) for place in (middle, third))
    yield "centroid-unweighted", W, total(part.at for part in parts) / len(parts)
    yield "load-area", W * length / width, x
    low, high = (load.w2, load.w1) if load.is_decreasing else (load.w1, load.w2)
    if low not in (high, 0) and low + high / 2 != 0:
        yield "load-area", high * width, x
        # The triangle given the whole height, and not what it adds to the rectangle.
        for place in (x, (low * middle + high / 2 * third) / (low + high / 2)):
            yield "load-area", (low + high / 2) * width, place
