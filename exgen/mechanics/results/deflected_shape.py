"""The deflected shape of a frame or a truss, in floats, with letters at their sample values.

Each member's deflection from its chord is −∬M/EI. The nodes' displacements then follow from
compatibility: members stretch by NL/EA, rigid joints keep their angles, and supports their places.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from exgen.mechanics.algebra.linear import Linear, unknown
from exgen.mechanics.algebra.macaulay import Bracket, differentiated, integrated
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import LoadedMember, Model

_STEPS = 20


class Displacement(NamedTuple):
    distance: float  # from the member's first node
    right: float
    up: float


def deflected_shape(response: Response) -> dict[str, list[Displacement]]:
    model = response.model
    deflections = {
        name: _deflection_from_chord(response, member) for name, member in model.members.items()
    }
    conditions = [
        c
        for name, member in model.members.items()
        for c in _compatibility(response, member, deflections[name])
    ]
    displacements = _solved([*conditions, *_support_conditions(response)])
    return {
        name: list(_along(model, member, deflections[name], displacements))
        for name, member in model.members.items()
    }


def _sum(brackets: list[Bracket], x: float) -> float:
    return float(sum(size * (x - start) ** power for size, start, power in brackets if x >= start))


def _deflection_from_chord(response: Response, member: LoadedMember) -> list[Bracket]:
    """Positive toward the member's right-hand side."""
    structure = response.model.structure
    if structure.is_bar(member.name):
        return []
    number, length = structure.number, structure.number(member.length)
    moment = [Bracket(number(s), number(x), n) for s, x, n in response.brackets("M", member)]
    curve = integrated(integrated(moment), -1 / number(structure.rigidity(member.name)))
    return [*curve, Bracket(-_sum(curve, length) / length, 0.0, 1)]


def _axis(model: Model, member: LoadedMember) -> tuple[float, float, float]:
    """The length, the cosine and the sine."""
    length, dx, dy = map(model.structure.number, (member.length, member.dx, member.dy))
    return length, dx / length, dy / length


def _compatibility(
    response: Response, member: LoadedMember, deflection: list[Bracket]
) -> Iterator[Linear]:
    """The member's nodes move apart by its elongation, and each end rotates with its joint."""
    model, EA = response.model, member.axial_rigidity
    (length, cos, sin), (first, second) = _axis(model, member), member.ends
    right, up = (unknown(f"{axis}_{second[0]}") - unknown(f"{axis}_{first[0]}") for axis in "xy")
    number = model.structure.number
    strain = 0.0 if EA is None else number(response.mean_axial(member)) / number(EA)
    yield right * cos + up * sin - strain * length
    chord = (right * sin - up * cos) / length
    for end, x in ((first, 0.0), (second, length)) if deflection else ():
        yield chord + _sum(differentiated(deflection), x) - model.rotation(end)


def _support_conditions(response: Response) -> Iterator[Linear]:
    model, number = response.model, response.model.structure.number
    for node in model.supported:
        right, up = unknown(f"x_{node}"), unknown(f"y_{node}") + number(response.support_drop(node))
        if node in model.structure.slopes:
            yield up - right * number(model.gradient(node))
        else:
            parts = {f"H_{node}": right, f"V_{node}": up}
            yield from (held for name, held in parts.items() if name in model.reactions)


def _solved(equations: list[Linear]) -> dict[str, float]:
    """By least squares, since an indeterminate frame has more conditions than unknowns."""
    names = sorted({name for equation in equations for name in equation.terms})
    matrix = [[float(equation.terms.get(name, 0)) for name in names] for equation in equations]
    values = np.linalg.lstsq(matrix, [-float(each.constant) for each in equations], rcond=None)[0]
    return dict(zip(names, map(float, values), strict=True))


def _along(
    model: Model, member: LoadedMember, deflection: list[Bracket], displacements: dict[str, float]
) -> Iterator[Displacement]:
    length, cos, sin = _axis(model, member)
    first, second = (
        complex(displacements[f"x_{node}"], displacements[f"y_{node}"]) for node in member.name
    )
    for share in (step / _STEPS for step in range(_STEPS + 1)):
        here = (
            first + (second - first) * share + complex(sin, -cos) * _sum(deflection, share * length)
        )
        yield Displacement(share * length, here.real, here.imag)
