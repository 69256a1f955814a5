"""Slips in the equilibrium of a truss's joints, in floats."""

from collections import ChainMap
from collections.abc import Callable, Iterator

import numpy as np

from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.results.named import Results
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips.quick_table import has_plain_numbers
from exgen.mechanics.slips.wrong_results import ChangedResults, WrongResults
from exgen.mechanics.structure.model import LoadedMember

# The factor that a slip puts on a sloping bar's term in ΣX, or in ΣY.
Factor = Callable[[LoadedMember, str], float]


def slips(steps: TrussForces, right: Response) -> Iterator[WrongResults]:
    """Each is made at every joint, in the order in which the working takes them."""
    if not has_plain_numbers(steps.model):
        return
    results = Results(right)
    for tag, factor in (("sine-cosine", _swapped), ("not-resolved", _unresolved)):
        if forces := _worked(steps, factor):
            yield WrongResults(tag, ChangedResults(results, ChainMap(forces, results).__getitem__))  # type: ignore[arg-type]


def _swapped(bar: LoadedMember, direction: str) -> float:
    return abs(float(bar.dy / bar.dx)) ** (1 if direction == "X" else -1)


def _unresolved(bar: LoadedMember, direction: str) -> float:
    return abs(float(bar.length / (bar.dx if direction == "X" else bar.dy)))


def _worked(steps: TrussForces, factor: Factor) -> dict[str, float]:
    """The bar forces under both their names; none if the slip leaves a joint unsolvable."""
    bars = {f"N_{name}": bar for name, bar in steps.model.members.items()}
    sloping = {name for name, bar in bars.items() if bar.dx != 0 and bar.dy != 0}
    known = {name: float(value) for name, value in steps.forces.items()} | {"": 1.0}
    for stage in steps.stages:
        matrix, sums = np.zeros((len(stage.equations), len(stage.finds))), []
        for row, equation in enumerate(stage.equations):
            sums.append(0.0)
            for term in equation.terms:
                name, size = term.reaction, float(term.value)
                if name in sloping and equation.direction in ("X", "Y"):
                    size *= factor(bars[name], equation.direction)
                if name in stage.finds:
                    matrix[row, stage.finds.index(name)] += size
                else:
                    sums[row] -= size * known[name]
        if np.linalg.matrix_rank(matrix) < len(sums):
            return {}
        known |= zip(stage.finds, np.linalg.solve(matrix, sums).round(12).tolist(), strict=True)
    return known | {f"N_{bar.ends[1]}": known[name] for name, bar in bars.items()}
