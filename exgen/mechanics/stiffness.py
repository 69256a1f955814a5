"""The direct stiffness method in NumPy: the check on every other method.

It starts again from the structure as written, and shares no formula with the methods.
Points and forces are complex numbers (x + iy). Inside this file rotations and moments are
anticlockwise, and a member's own y axis is on its left.
"""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from exgen.mechanics.loads import DistributedLoad, Load, MomentLoad, PointLoad
from exgen.mechanics.structure import Structure
from exgen.mechanics.values import Value

Array = NDArray[np.float64]
Number = Callable[[Value], float]

DIRECTIONS = {"down": -1j, "up": 1j, "left": -1, "right": 1}
SAME_PLACE = 1e-11  # of a member's length

_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


@dataclass
class Element:
    """Loads are in the member's own axes: along it, plus i times across it."""

    length: float
    axis: complex
    EI: float
    freedoms: list[int]  # x, y and rotation at each end
    points: list[tuple[float, complex, float]] = field(default_factory=list)  # at, force, couple
    spreads: list[tuple[float, float, complex, complex]] = field(default_factory=list)

    def rotation(self) -> Array:
        c, s = self.axis.real, self.axis.imag
        matrix = np.zeros((6, 6))
        matrix[:3, :3] = matrix[3:, 3:] = np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]])
        return matrix

    def stiffness(self) -> Array:
        L = self.length
        shear = [0, 12, 6 * L, 0, -12, 6 * L]
        near, far = ([0, 6 * L, a * L * L, 0, -6 * L, b * L * L] for a, b in ((4, 2), (2, 4)))
        rows = [[0] * 6, shear, near, [0] * 6, [-entry for entry in shear], far]
        return np.asarray(np.multiply(np.array(rows), self.EI / L**3), dtype=float)

    def nodal_loads(self) -> Array:
        """The work of the loads on each shape function."""
        points = list(self.points)
        for start, end, w1, w2 in self.spreads:
            width = end - start
            points += [(start + width * t, (w1 + (w2 - w1) * t) * width * g, 0) for t, g in _GAUSS]
        loads, L = np.zeros(6), self.length
        for at, force, couple in points:
            t, s = at / L, 1 - at / L
            along, across = force.real, force.imag
            loads += [
                along * s,
                across * s * s * (1 + 2 * t) - couple * 6 * t * s / L,
                across * L * t * s * s + couple * s * (1 - 3 * t),
                along * t,
                across * t * t * (1 + 2 * s) + couple * 6 * t * s / L,
                -across * L * t * t * s + couple * t * (1 - 3 * s),
            ]
        return loads


class Frame:
    """Solved when made. `moved` and `reactions` are by freedom; `end_forces` in members' axes."""

    def __init__(self, structure: Structure, number: Number, EI: dict[str, float]) -> None:
        self.structure, self.number = structure, number
        self.first = {node: 3 * place for place, node in enumerate(structure.nodes)}
        self.size = 3 * len(self.first)
        self.elements = {name: self._element(name, rigidity) for name, rigidity in EI.items()}
        self.applied = np.zeros(self.size)
        for load in structure.loads:
            self._apply(load)
        self._solve()

    def _element(self, name: str, EI: float) -> Element:
        start, end = (complex(*map(self.number, self.structure.nodes[node])) for node in name)
        freedoms = []
        for node in name:
            turn = self.first[node] + 2
            if self.structure.is_hinge(node):
                turn, self.size = self.size, self.size + 1
            freedoms += [self.first[node], self.first[node] + 1, turn]
        return Element(abs(end - start), (end - start) / abs(end - start), EI, freedoms)

    def _apply(self, load: Load) -> None:
        if isinstance(load, DistributedLoad):
            self._apply_spread(load)
            return
        couple = -self.number(load.M) if isinstance(load, MomentLoad) else 0.0
        force = self._force(load) if isinstance(load, PointLoad) else 0j
        node = load.node
        if load.on is not None:
            element, at = self._place(load.on, self.number(load.at))
            for end, x in zip(self._name(load.on), (0, element.length), strict=True):
                if abs(at - x) < SAME_PLACE * element.length:
                    at, node = x, None if couple and self.structure.is_hinge(end) else end
            if node is None:
                element.points.append((at, force / element.axis, couple))
        if node is not None:
            self.applied[self.first[node] : self.first[node] + 3] += force.real, force.imag, couple

    def _apply_spread(self, load: DistributedLoad) -> None:
        length = self.elements[self._name(load.on)].length
        element, start = self._place(load.on, 0 if load.start is None else self.number(load.start))
        _, end = self._place(load.on, length if load.end is None else self.number(load.end))
        w1, w2 = (
            self.number(w) * DIRECTIONS[load.direction] / element.axis for w in (load.w1, load.w2)
        )
        element.spreads.append((start, end, w1, w2) if start < end else (end, start, w2, w1))

    def _name(self, member: str) -> str:
        return member if member in self.elements else member[::-1]

    def _place(self, member: str, at: float) -> tuple[Element, float]:
        element = self.elements[self._name(member)]
        return element, at if member in self.elements else element.length - at

    def _force(self, load: PointLoad) -> complex:
        if load.angle is None:
            return self.number(load.P) * complex(DIRECTIONS[load.direction])
        arrow = cmath.rect(self.number(load.P), math.radians(self.number(load.angle)))
        return {"up": arrow, "right": arrow.conjugate()}.get(load.direction, -arrow)

    def _solve(self) -> None:
        K, F = np.zeros((self.size, self.size)), self.applied.copy()
        ties = np.zeros((len(self.elements), self.size))  # each row gives a member's stretch
        parts = [(e, e.rotation(), e.stiffness(), e.nodal_loads()) for e in self.elements.values()]
        for tie, (element, T, k, loads) in zip(ties, parts, strict=True):
            K[np.ix_(element.freedoms, element.freedoms)] += T.T @ k @ T
            F[element.freedoms] += T.T @ loads
            tie[element.freedoms] = T[3] - T[0]
        free, self.moved = self._restraints()
        self.moved = self._displace(K, F, ties, free)
        # The least ∫N² among the tensions that balance the rest: the limit of equal, large EA.
        weights = np.array([element.length**-0.5 for element in self.elements.values()])
        unbalanced = F - K @ self.moved
        tensions = weights * _least_squares(ties[:, free].T * weights, unbalanced[free])
        self.reactions = ties.T @ tensions - unbalanced
        self.end_forces = {
            name: k @ T @ self.moved[element.freedoms] - loads + [-N, 0, 0, N, 0, 0]
            for name, N, (element, T, k, loads) in zip(self.elements, tensions, parts, strict=True)
        }

    def _restraints(self) -> tuple[list[int], Array]:
        """The free freedoms, and the displacements that the supports impose."""
        held, imposed = set(), np.zeros(self.size)
        for node, kind in self.structure.supports.items():
            offsets = {"roller": (1,), "pin": (0, 1), "fixed": (0, 1, 2)}[kind]
            held |= {self.first[node] + offset for offset in offsets}
            imposed[self.first[node] + 1] = -self.number(self.structure.settlements.get(node, 0))
        if set(self.structure.supports.values()) == {"roller"}:
            held.add(0)  # nothing pushes such a beam along, so it may be held anywhere
        used = {freedom for element in self.elements.values() for freedom in element.freedoms}
        return sorted(used - held), imposed

    def _displace(self, K: Array, F: Array, ties: Array, free: list[int]) -> Array:
        """Equilibrium among the displacements that stretch no member."""
        moved = self.moved.copy()
        moved[free] = _least_squares(ties[:, free], -ties @ moved)
        tied = [freedom for freedom in free if ties[:, freedom].any()]
        loose = [freedom for freedom in free if freedom not in tied]
        modes = np.eye(self.size)[:, loose]
        if tied:
            _, sizes, axes = np.linalg.svd(ties[:, tied])
            sways = np.eye(self.size)[:, tied] @ axes[np.count_nonzero(sizes > 1e-10) :].T
            modes = np.hstack([modes, sways])
        return moved + modes @ np.linalg.solve(modes.T @ K @ modes, modes.T @ (F - K @ moved))


def _least_squares(matrix: Array, target: Array) -> Array:
    return np.asarray(np.linalg.lstsq(matrix, target, rcond=1e-10)[0], dtype=float)
