"""A member of the NumPy solver: its stiffness, and its loads as nodal loads."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


@dataclass
class Element:
    """Loads are in the member's own axes: along it, plus i times across it."""

    length: float
    axis: complex
    EI: float  # 0 for a bar
    EA: float  # 0 for a member that does not stretch
    dofs: list[int]  # x, y and rotation at each end
    # Each is its place, its force and its couple.
    point_loads: list[tuple[float, complex, float]] = field(default_factory=list)
    distributed_loads: list[tuple[float, float, complex, complex]] = field(default_factory=list)

    @cached_property
    def rotation(self) -> Array:
        c, s = self.axis.real, self.axis.imag
        matrix = np.zeros((6, 6))
        matrix[:3, :3] = matrix[3:, 3:] = np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]])
        return matrix

    @cached_property
    def deformation(self) -> Array:
        """From its six displacements to each end's rotation from the chord, and its elongation."""
        turn = 1 / self.length
        return np.array([[0, turn, 1, 0, -turn, 0], [0, turn, 0, 0, -turn, 1], [-1, 0, 0, 1, 0, 0]])

    def stiffness(self) -> Array:
        """From those three to the two end moments and the tension."""
        EK = self.EI / self.length
        return np.array([[4 * EK, 2 * EK, 0], [2 * EK, 4 * EK, 0], [0, 0, self.EA / self.length]])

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
