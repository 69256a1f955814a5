"""The named results of the NumPy solver, by integrating along each element."""

import math
from collections.abc import Mapping
from fractions import Fraction
from functools import partial
from itertools import pairwise

import numpy as np

from exgen.mechanics.algebra.values import evaluate
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad
from exgen.mechanics.verification.element import Array, Element
from exgen.mechanics.verification.solver import SAME_PLACE, Frame


def solved_frame(structure: Structure, sample: Mapping[str, Fraction]) -> Frame:
    number = partial(evaluate, sample=sample)
    members = structure.members
    if structure.is_beam:
        members = tuple(a + b for a, b in pairwise(structure.left_to_right))
    EI, EA = dict.fromkeys(members, 0.0), dict.fromkeys(members, 0.0)
    for member in members:
        bending = structure.stiffness.get(structure.member(member), structure.EI)
        axial = structure.axial.get(structure.member(member), structure.EA)
        if not structure.is_bar(member):
            EI[member] = number(sample["EI"] if bending is None else bending)
        if axial is not None or structure.is_truss:
            EA[member] = number(sample["EA"] if axial is None else axial)
    return Frame(structure, number, EI, EA)


def frame_results(frame: Frame, *, peaks: bool = True) -> dict[str, float]:
    """Every name that any method gives, with `delta_up` and `delta_down` among the peaks."""
    results: dict[str, float] = {}
    for node, first in frame.first_dof.items():
        right, up, anticlockwise = frame.reactions[first : first + 3].tolist()
        results |= {f"H_{node}": right, f"V_{node}": up, f"RM_{node}": -anticlockwise}
        results[f"R_{node}"] = math.copysign(math.hypot(right, up), up)
        results |= {f"u_{node}": frame.displacements[first]}
        results |= {f"delta_{node}": -frame.displacements[first + 1]}
        results |= {f"theta_{node}": -frame.displacements[first + 2]}
    moments, shears, tensions, deflections = [], [], [], []
    for name, element in frame.elements.items():
        forces, displacements = frame.end_forces[name], frame.displacements[element.dofs]
        results |= _at_ends(name, forces, displacements) | _resultant(frame, name)
        tensions += _extreme_tensions(element, forces) if peaks else []
        if not element.EI:
            continue
        for start, end, moment, deflection in _integrate_along(
            element, forces, element.rotation @ displacements
        ):
            if peaks:
                moments += _extreme_values(moment, end - start)
                shears += _extreme_values(_derivative(moment), end - start)
                deflections += _extreme_values(deflection, end - start)
            results |= _at_midspan(name, element.length, start, end, moment, deflection)
    if peaks:
        results |= {"N_max": max(tensions), "N_min": min(tensions)}
    if moments:
        highest = max(moments if frame.structure.is_beam else map(abs, moments))
        results |= {"M_max": highest, "M_min": min(moments), "Q_max": max(map(abs, shears))}
        results |= {"delta_down": max(deflections), "delta_up": min(deflections)}
    return {name: float(value) for name, value in results.items()}


def _at_ends(name: str, forces: Array, displacements: Array) -> dict[str, float]:
    found: dict[str, float] = {}
    for end, first, sense, side in ((name, 0, 1, "right"), (name[::-1], 3, -1, "left")):
        along, across, anticlockwise = forces[first : first + 3].tolist()
        found |= {
            f"M_{end}": -anticlockwise,
            f"Q_{end}": sense * across,
            f"N_{end}": -sense * along,
        }
        found[f"M_{end[0]}"] = found[f"M_{end[0]}_{side}"] = -sense * anticlockwise
        found[f"theta_{end[0]}_{side}"] = found[f"theta_{end}"] = -displacements[first + 2]
    return found


_Polynomial = list[float]  # highest power first, in the distance from the start of a stretch
_Segment = tuple[float, float, _Polynomial, _Polynomial]


def _stretches(element: Element) -> list[tuple[float, float]]:
    """From each change of load to the next."""
    places = {0.0, element.length, *(point[0] for point in element.point_loads)}
    places |= {x for load in element.distributed_loads for x in load[:2]}
    return list(pairwise(sorted(places)))


def _extreme_tensions(element: Element, forces: Array) -> list[float]:
    N, found = -float(forces[0]), []
    for start, end in _stretches(element):
        N -= sum(force.real for at, force, _ in element.point_loads if at == start)
        tension = _integral([-c.real for c in _intensity(element, start)], N)
        if end - start > SAME_PLACE * element.length:
            found += _extreme_values(tension, end - start)
        N = _value(tension, end - start)
    return found


def _integrate_along(element: Element, forces: Array, displacements: Array) -> list[_Segment]:
    """Integrate the load four times, from one change of load to the next."""
    Q = float(forces[1])
    M = -float(forces[2])
    slope = -float(displacements[2])
    drop = -float(displacements[1])
    segments = []
    for start, end in _stretches(element):
        Q += sum(force.imag for at, force, _ in element.point_loads if at == start)
        M -= sum(couple for at, _, couple in element.point_loads if at == start)
        shear = _integral([c.imag for c in _intensity(element, start)], Q)
        moment = _integral(shear, M)
        turn = _integral([-c / element.EI for c in moment], slope)
        deflection = _integral(turn, drop)
        if end - start > SAME_PLACE * element.length:
            segments.append((start, end, moment, deflection))
        Q, M, slope, drop = (_value(p, end - start) for p in (shear, moment, turn, deflection))
    return segments


def _intensity(element: Element, x: float) -> list[complex]:
    """The distributed load just past x, as a polynomial."""
    gradient = intensity = 0j
    for start, end, w1, w2 in element.distributed_loads:
        if start <= x < end:
            gradient += (w2 - w1) / (end - start)
            intensity += w1 + (w2 - w1) * (x - start) / (end - start)
    return [gradient, intensity]


def _derivative(polynomial: _Polynomial) -> _Polynomial:
    return [c * (len(polynomial) - place) for place, c in enumerate(polynomial[:-1], 1)]


def _integral(polynomial: _Polynomial, constant: float) -> _Polynomial:
    return [*(c / (len(polynomial) - place) for place, c in enumerate(polynomial)), constant]


def _value(polynomial: _Polynomial, x: float) -> float:
    return sum(c * x**power for power, c in enumerate(reversed(polynomial)))


def _extreme_values(polynomial: _Polynomial, width: float) -> list[float]:
    degree = len(polynomial) - 1
    slope = [c * (degree - n) * width ** (degree - n) for n, c in enumerate(polynomial[:-1])]
    noise = 1e-12 * max(map(abs, slope))
    roots = np.roots([c if abs(c) > noise else 0 for c in slope]).real
    return [_value(polynomial, width * t) for t in (0, 1, *roots) if 0 <= t <= 1]


def _at_midspan(
    name: str, length: float, start: float, end: float, moment: _Polynomial, drop: _Polynomial
) -> dict[str, float]:
    x, slack = length / 2 - start, SAME_PLACE * length
    if not -slack <= x <= end - start + slack:
        return {}
    side = "_right" if x < slack else "_left"
    found = {"M_{}_mid": _value(moment, x), "delta_{}_mid": _value(drop, x)}
    found["M_{}_mid" + side] = found["M_{}_mid"]
    return {key.format(m): value for key, value in found.items() for m in (name, name[::-1])}


def _resultant(frame: Frame, name: str) -> dict[str, float]:
    element = frame.elements[name]
    loads = [load for load in frame.structure.loads if load.on in (name, name[::-1])]
    distributed_loads = [load for load in loads if isinstance(load, DistributedLoad)]
    if not distributed_loads:
        return {}
    positive = frame.direction(distributed_loads[0]) / element.axis
    size = moment = 0.0
    for a, b, w1, w2 in element.distributed_loads:
        size += ((w1 + w2) / positive).real * (b - a) / 2
        moment += ((w1 * (2 * a + b) + w2 * (a + 2 * b)) / positive).real * (b - a) / 6
    x = moment / size if size else 0.0
    back = name[::-1]
    return {f"W_{name}": size, f"W_{back}": size, f"x_{name}": x, f"x_{back}": element.length - x}
