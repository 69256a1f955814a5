"""The direct stiffness method in NumPy: the check on every other method.

    K u = F,  K = Bᵀ k B,  k = (EI/L) [[4, 2], [2, 4]], or EA/L, or a spring's stiffness

B takes the displacements u to each member's end rotations from its chord, to its elongation, and to
the springs' extensions. u is limited to displacements that stretch no member which lacks an EA.
The solver starts again from the structure as written, and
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

import numpy as np

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, Load, MomentLoad, PointLoad
from exgen.mechanics.verification.element import Array, Element

Number = Callable[[Value], float]

DIRECTIONS = {"down": -1j, "up": 1j, "left": -1, "right": 1}
SAME_PLACE = 1e-11  # of a member's length

_HELD = {"roller": (1,), "wall-roller": (0,), "pin": (0, 1), "fixed": (0, 1, 2)}
_PASSES = 4


class Frame:
    """Solved when made. `displacements` and `reactions` are global; `end_forces` are local."""

    def __init__(
        self,
        structure: Structure,
        number: Number,
        EI: dict[str, float],
        EA: dict[str, float] | None = None,
    ) -> None:
        self.structure, self.number = structure, number
        self.first_dof = {node: 3 * place for place, node in enumerate(structure.nodes)}
        self.size = 3 * len(self.first_dof)
        self.elements = {
            name: self._element(name, EI[name], (EA or {}).get(name, 0.0)) for name in EI
        }
        self.applied = np.zeros(self.size)
        for load in structure.loads:
            self._apply(load)
        self._solve()

    def _element(self, name: str, EI: float, EA: float) -> Element:
        start, end = (complex(*map(self.number, self.structure.nodes[node])) for node in name)
        dofs = []
        for node, member_end in zip(name, (name, name[::-1]), strict=True):
            turn = self.first_dof[node] + 2
            if self.structure.is_pinned(member_end):
                turn, self.size = self.size, self.size + 1
            dofs += [self.first_dof[node], self.first_dof[node] + 1, turn]
        return Element(abs(end - start), (end - start) / abs(end - start), EI, EA, dofs)

    def _apply(self, load: Load) -> None:
        if isinstance(load, DistributedLoad):
            self._apply_distributed(load)
            return
        couple = -self.number(load.M) if isinstance(load, MomentLoad) else 0.0
        force = self._force(load) if isinstance(load, PointLoad) else 0j
        node = load.node
        if load.on is not None:
            element, at = self._place(load.on, self.number(load.at))
            name = self._name(load.on)
            for end, x in ((name, 0), (name[::-1], element.length)):
                if abs(at - x) < SAME_PLACE * element.length:
                    at, node = x, None if couple and self.structure.is_pinned(end) else end[0]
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
        projection = {"horizontal": element.axis.real, "vertical": element.axis.imag}
        unit = self.direction(load) / element.axis * abs(projection.get(load.per, 1))
        w1, w2 = (self.number(w) * unit for w in (load.w1, load.w2))
        element.distributed_loads.append(
            (start, end, w1, w2) if start < end else (end, start, w2, w1)
        )

    def _name(self, member: str) -> str:
        return member if member in self.elements else member[::-1]

    def _place(self, member: str, at: float) -> tuple[Element, float]:
        element = self.elements[self._name(member)]
        return element, at if member in self.elements else element.length - at

    def direction(self, load: PointLoad | DistributedLoad) -> complex:
        if load.direction != "normal":
            return complex(DIRECTIONS[load.direction])
        normal = self.elements[self._name(load.on or "")].axis * 1j
        return max(normal, -normal, key=lambda arrow: (round(-arrow.imag, 12), arrow.real))

    def _force(self, load: PointLoad) -> complex:
        if load.angle is None:
            return self.number(load.P) * self.direction(load)
        arrow = cmath.rect(self.number(load.P), math.radians(self.number(load.angle)))
        return {"up": arrow, "right": arrow.conjugate()}.get(load.direction, -arrow)

    def _solve(self) -> None:
        elements, F = list(self.elements.values()), self.applied.copy()
        loads = [element.nodal_loads() for element in elements]
        for element, load in zip(elements, loads, strict=True):
            F[element.dofs] += element.rotation.T @ load
        B, k, unstrained = self._deformations()
        count, rigid = len(elements), [n for n, element in enumerate(elements) if not element.EA]
        elongation = B[2 : 3 * count : 3][rigid]
        free, self.displacements = self._restraints()
        constraints = elongation @ free
        if self.displacements.any():
            imposed = elongation @ self.displacements
            self.displacements += free @ _least_squares(constraints, -imposed)
        forces = self._solve_with_refinement(B, k, F, unstrained, free @ _modes(constraints))
        # The least ∫N² among the tensions that balance the rest: the limit of equal, large EA.
        weights = np.array([elements[n].length ** -0.5 for n in rigid])
        unbalanced = free.T @ (F - B.T @ forces)
        forces[2 : 3 * count : 3][rigid] = weights * _least_squares(
            constraints.T * weights, unbalanced
        )
        self.reactions = B[: 3 * count].T @ forces[: 3 * count] - F
        self.end_forces = {
            name: forces[3 * n : 3 * n + 3] @ element.deformation - loads[n]
            for n, (name, element) in enumerate(self.elements.items())
        }

    def _deformations(self) -> tuple[Array, Array, Array]:
        """B, k, and the B u that takes no force: three rows for a member, then one for a spring."""
        first, springs = 3 * len(self.elements), self.structure.springs
        rows = first + len(springs)
        B, k, unstrained = np.zeros((rows, self.size)), np.zeros((rows, rows)), np.zeros(rows)
        for n, element in enumerate(self.elements.values()):
            own = slice(3 * n, 3 * n + 3)
            B[own, element.dofs] = element.deformation @ element.rotation
            k[own, own] = element.stiffness()
        for row, (node, stiffness) in enumerate(springs.items(), first):
            B[row, self.first_dof[node] + 1], k[row, row] = 1, self.number(stiffness)
            unstrained[row] = -self.number(self.structure.settlements.get(node, 0))
        return B, k, unstrained

    def _solve_with_refinement(
        self, B: Array, k: Array, F: Array, unstrained: Array, modes: Array
    ) -> Array:
        """Solve K u = F within `modes`, and return the force in each row of B.

        Iterative refinement recovers the digits that a very short or very stiff member loses.
        """
        strains, forces = B @ modes, k @ (B @ self.displacements - unstrained)
        flexibility = np.linalg.inv(strains.T @ k @ strains)
        for _ in range(_PASSES):
            step = flexibility @ (modes.T @ (F - B.T @ forces))
            self.displacements += modes @ step
            forces += k @ (strains @ step)
        return np.asarray(forces, dtype=float)

    def _restraints(self) -> tuple[Array, Array]:
        """A column for each movement that the supports allow, and the movement that they impose."""
        held, imposed, axes = set(), np.zeros(self.size), np.eye(self.size)
        for node, kind in self.structure.supports.items():
            x = self.first_dof[node]
            held |= {x + offset for offset in _HELD[kind]}
            if 1 in _HELD[kind]:
                imposed[x + 1] = -self.number(self.structure.settlements.get(node, 0))
            if node in self.structure.slopes:
                angle = math.radians(self.number(self.structure.slopes[node]))
                axes[x : x + 2, x] = math.cos(angle), math.sin(angle)
        if set(self.structure.supports.values()) <= {"roller"} and not self.structure.slopes:
            held.add(0)  # nothing pushes such a beam along, so it may be held anywhere
        used = {first + offset for first in self.first_dof.values() for offset in (0, 1)}
        used |= {dof for element in self.elements.values() if element.EI for dof in element.dofs}
        return axes[:, sorted(used - held)], imposed


def _modes(constraints: Array) -> Array:
    """A basis of the displacements that meet the constraints."""
    is_bound = np.count_nonzero(constraints, axis=0) > 0
    identity = np.eye(constraints.shape[1])
    modes = [identity[:, ~is_bound]]
    if is_bound.any():
        _, sizes, axes = np.linalg.svd(constraints[:, is_bound])
        modes.append(identity[:, is_bound] @ axes[np.count_nonzero(sizes > 1e-10) :].T)
    return np.hstack(modes)


def _least_squares(matrix: Array, target: Array) -> Array:
    return np.asarray(np.linalg.lstsq(matrix, target, rcond=1e-10)[0], dtype=float)
