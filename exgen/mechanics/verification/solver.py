"""The direct stiffness method in NumPy: the check on every other method.

    K u = F,  K = Bᵀ k B,  k = (EI/L) [[4, 2], [2, 4]]

B takes the displacements u to each member's end rotations from its chord, and u is limited to
displacements that stretch no member. The solver starts again from the structure as written, and
shares no code with the methods. Points and forces are complex numbers (x + iy). Inside this file
rotations and moments are anticlockwise, and a member's own y axis is on its left. A cantilever of
3 m with 2 kN at its tip has the reactions H, V and M:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import PointLoad
>>> beam = Structure(
...     nodes={"A": (0, 0), "B": (3, 0)},
...     supports={"A": "fixed"},
...     loads=(PointLoad(2, node="B"),),
... )
>>> frame = Frame(beam, float, EI={"AB": 1000})
>>> print(*(round(reaction) for reaction in frame.reactions[:3]))
0 2 6
"""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, Load, MomentLoad, PointLoad

Array = NDArray[np.float64]
Number = Callable[[Value], float]

DIRECTIONS = {"down": -1j, "up": 1j, "left": -1, "right": 1}
SAME_PLACE = 1e-11  # of a member's length

_PASSES = 4
_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


@dataclass
class Element:
    """Loads are in the member's own axes: along it, plus i times across it."""

    length: float
    axis: complex
    EI: float
    dofs: list[int]  # x, y and rotation at each end
    point_loads: list[tuple[float, complex, float]] = field(
        default_factory=list
    )  # at, force, couple
    distributed_loads: list[tuple[float, float, complex, complex]] = field(default_factory=list)

    @cached_property
    def rotation(self) -> Array:
        c, s = self.axis.real, self.axis.imag
        matrix = np.zeros((6, 6))
        matrix[:3, :3] = matrix[3:, 3:] = np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]])
        return matrix

    @cached_property
    def bending(self) -> Array:
        """From its six displacements to the rotation of each end from the chord."""
        turn = 1 / self.length
        return np.array([[0, turn, 1, 0, -turn, 0], [0, turn, 0, 0, -turn, 1]])

    def stiffness(self) -> Array:
        """From those two rotations to the two end moments."""
        EK = self.EI / self.length
        return np.array([[4 * EK, 2 * EK], [2 * EK, 4 * EK]])

    def nodal_loads(self) -> Array:
        """The equivalent nodal loads: the work of the loads on each Hermite shape function."""
        point_loads = list(self.point_loads)
        for start, end, w1, w2 in self.distributed_loads:
            width = end - start
            point_loads += [
                (start + width * t, (w1 + (w2 - w1) * t) * width * g, 0) for t, g in _GAUSS
            ]
        loads, L = np.zeros(6), self.length
        for at, force, couple in point_loads:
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
    """Solved when made. `displacements` and `reactions` are global; `end_forces` are local."""

    def __init__(self, structure: Structure, number: Number, EI: dict[str, float]) -> None:
        self.structure, self.number = structure, number
        self.first_dof = {node: 3 * place for place, node in enumerate(structure.nodes)}
        self.size = 3 * len(self.first_dof)
        self.elements = {name: self._element(name, rigidity) for name, rigidity in EI.items()}
        self.applied = np.zeros(self.size)
        for load in structure.loads:
            self._apply(load)
        self._solve()

    def _element(self, name: str, EI: float) -> Element:
        start, end = (complex(*map(self.number, self.structure.nodes[node])) for node in name)
        dofs = []
        for node in name:
            turn = self.first_dof[node] + 2
            if self.structure.is_hinge(node):
                turn, self.size = self.size, self.size + 1
            dofs += [self.first_dof[node], self.first_dof[node] + 1, turn]
        return Element(abs(end - start), (end - start) / abs(end - start), EI, dofs)

    def _apply(self, load: Load) -> None:
        if isinstance(load, DistributedLoad):
            self._apply_distributed(load)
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
                element.point_loads.append((at, force / element.axis, couple))
        if node is not None:
            self.applied[self.first_dof[node] : self.first_dof[node] + 3] += (
                force.real,
                force.imag,
                couple,
            )

    def _apply_distributed(self, load: DistributedLoad) -> None:
        length = self.elements[self._name(load.on)].length
        element, start = self._place(load.on, 0 if load.start is None else self.number(load.start))
        _, end = self._place(load.on, length if load.end is None else self.number(load.end))
        w1, w2 = (
            self.number(w) * DIRECTIONS[load.direction] / element.axis for w in (load.w1, load.w2)
        )
        element.distributed_loads.append(
            (start, end, w1, w2) if start < end else (end, start, w2, w1)
        )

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
        count, F = len(self.elements), self.applied.copy()
        B, k = np.zeros((2 * count, self.size)), np.zeros((2 * count, 2 * count))
        elongation = np.zeros((count, self.size))  # each row gives a member's stretch
        loads = [element.nodal_loads() for element in self.elements.values()]
        for n, element in enumerate(self.elements.values()):
            T, own = element.rotation, slice(2 * n, 2 * n + 2)
            B[own, element.dofs], k[own, own] = element.bending @ T, element.stiffness()
            elongation[n, element.dofs] = T[3] - T[0]
            F[element.dofs] += T.T @ loads[n]
        free, self.displacements = self._restraints()
        if self.displacements.any():
            imposed = elongation @ self.displacements
            self.displacements[free] = _least_squares(elongation[:, free], -imposed)
        moments = self._solve_with_refinement(B, k, F, _modes(elongation, free))
        # The least ∫N² among the tensions that balance the rest: the limit of equal, large EA.
        weights = np.array([element.length**-0.5 for element in self.elements.values()])
        unbalanced = F - B.T @ moments
        tensions = weights * _least_squares(elongation[:, free].T * weights, unbalanced[free])
        self.reactions = elongation.T @ tensions - unbalanced
        stretched = np.outer(tensions, [-1, 0, 0, 1, 0, 0])
        self.end_forces = {
            name: moments[2 * n : 2 * n + 2] @ element.bending + stretched[n] - loads[n]
            for n, (name, element) in enumerate(self.elements.items())
        }

    def _solve_with_refinement(self, B: Array, k: Array, F: Array, modes: Array) -> Array:
        """Solve K u = F within `modes`, and return the end moments.

        Iterative refinement recovers the digits that a very short or very stiff member loses.
        """
        bends, moments = B @ modes, k @ B @ self.displacements
        flexibility = np.linalg.inv(bends.T @ k @ bends)
        for _ in range(_PASSES):
            step = flexibility @ (modes.T @ (F - B.T @ moments))
            self.displacements += modes @ step
            moments += k @ (bends @ step)
        return np.asarray(moments, dtype=float)

    def _restraints(self) -> tuple[list[int], Array]:
        """The free degrees of freedom, and the displacements that the supports impose."""
        held, imposed = set(), np.zeros(self.size)
        for node, kind in self.structure.supports.items():
            offsets = {"roller": (1,), "pin": (0, 1), "fixed": (0, 1, 2)}[kind]
            held |= {self.first_dof[node] + offset for offset in offsets}
            imposed[self.first_dof[node] + 1] = -self.number(
                self.structure.settlements.get(node, 0)
            )
        if set(self.structure.supports.values()) == {"roller"}:
            held.add(0)  # nothing pushes such a beam along, so it may be held anywhere
        used = {dof for element in self.elements.values() for dof in element.dofs}
        return sorted(used - held), imposed


def _modes(elongation: Array, free: list[int]) -> Array:
    """A basis of the displacements that stretch no member."""
    stretches = np.count_nonzero(elongation, axis=0)
    stretching = [dof for dof in free if stretches[dof]]
    identity = np.eye(elongation.shape[1])
    modes = [identity[:, [dof for dof in free if dof not in stretching]]]
    if stretching:
        _, sizes, axes = np.linalg.svd(elongation[:, stretching])
        modes.append(identity[:, stretching] @ axes[np.count_nonzero(sizes > 1e-10) :].T)
    return np.hstack(modes)


def _least_squares(matrix: Array, target: Array) -> Array:
    return np.asarray(np.linalg.lstsq(matrix, target, rcond=1e-10)[0], dtype=float)
