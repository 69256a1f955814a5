"""The deflected shape of a frame, in floats at the structure's sample.

Each member bends about its chord as its M diagram says. The chords then move just enough to keep
the members' lengths, the angles at rigid joints and the supports.
"""

from collections.abc import Iterator
from typing import NamedTuple

from exgen.mechanics.algebra.linear import Linear, unknown
from exgen.mechanics.algebra.polynomials import differentiated, integrated
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.member_loads import Bracket
from exgen.mechanics.structure.model import LoadedMember, Model

_STEPS = 20


class Movement(NamedTuple):
    distance: float  # from the member's first node
    right: float
    up: float


def deflected_shape(response: Response) -> dict[str, list[Movement]]:
    model = response.model
    bends = {name: _bend(response, bar) for name, bar in model.bars.items()}
    conditions = [c for name, bar in model.bars.items() for c in _fitted(model, bar, bends[name])]
    moved = _solved([*conditions, *_held(model)])
    return {name: list(_along(model, bar, bends[name], moved)) for name, bar in model.bars.items()}


def _sum(brackets: list[Bracket], x: float) -> float:
    return float(sum(size * (x - start) ** power for size, start, power in brackets if x >= start))


def _bend(response: Response, bar: LoadedMember) -> list[Bracket]:
    """From the chord, toward the right-hand side."""
    structure = response.model.structure
    number, length = structure.number, structure.number(bar.length)
    moment = [Bracket(number(s), number(x), n) for s, x, n in response.brackets("M", bar)]
    curve = integrated(integrated(moment), -1 / number(structure.rigidity(bar.name)))
    return [*curve, Bracket(-_sum(curve, length) / length, 0.0, 1)]


def _axis(model: Model, bar: LoadedMember) -> tuple[float, float, float]:
    """The length, the cosine and the sine."""
    length, dx, dy = map(model.structure.number, (bar.length, bar.dx, bar.dy))
    return length, dx / length, dy / length


def _fitted(model: Model, bar: LoadedMember, bend: list[Bracket]) -> Iterator[Linear]:
    """The bar keeps its length, and each end turns with its joint."""
    (length, cos, sin), (first, second) = _axis(model, bar), bar.ends
    right, up = (unknown(f"{way}_{second[0]}") - unknown(f"{way}_{first[0]}") for way in "xy")
    yield right * cos + up * sin
    chord = (right * sin - up * cos) / length
    for end, x in ((first, 0.0), (second, length)):
        yield chord + _sum(differentiated(bend), x) - model.rotation(end)


def _held(model: Model) -> Iterator[Linear]:
    for node in model.supported:
        yield unknown(f"y_{node}") + model.structure.number(model.settlement(node))
        if f"H_{node}" in model.reactions:
            yield unknown(f"x_{node}")


def _solved(equations: list[Linear]) -> dict[str, float]:
    """By least squares, since an indeterminate frame has more conditions than unknowns."""
    import numpy as np

    names = sorted({name for equation in equations for name in equation.terms})
    matrix = [[float(equation.terms.get(name, 0)) for name in names] for equation in equations]
    values = np.linalg.lstsq(matrix, [-float(each.constant) for each in equations], rcond=None)[0]
    return dict(zip(names, map(float, values), strict=True))


def _along(
    model: Model, bar: LoadedMember, bend: list[Bracket], moved: dict[str, float]
) -> Iterator[Movement]:
    length, cos, sin = _axis(model, bar)
    first, second = (complex(moved[f"x_{node}"], moved[f"y_{node}"]) for node in bar.name)
    for share in (step / _STEPS for step in range(_STEPS + 1)):
        here = first + (second - first) * share + complex(sin, -cos) * _sum(bend, share * length)
        yield Movement(share * length, here.real, here.imag)
