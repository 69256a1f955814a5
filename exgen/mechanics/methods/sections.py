"""The method of sections (切断法): cut at most three bars, and balance one part of the truss.

Each bar comes from one equation: ΣM = 0 about the point where the other two meet, or, if those are
parallel, the sum of the forces across them. A bar that no such cut reaches comes from a joint.
N is positive in tension. A cantilever truss 3 m deep, with 12 kN at its tip 8 m from the wall:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import PointLoad
>>> truss = Structure(
...     nodes={"A": (0, 0), "B": (0, 3), "C": (4, 0), "D": (4, 3), "E": (8, 0)},
...     bars=("AB", "AC", "BC", "BD", "CD", "CE", "DE"),
...     supports={"A": "pin", "B": "wall-roller"},
...     loads=(PointLoad(12, node="E"),),
... )
>>> forces = method_of_sections(Model(truss)).forces
>>> print(forces["N_AC"], forces["N_BC"], forces["N_BD"])
-32 20 16
"""

from collections.abc import Collection

from exgen.mechanics.methods.interface import MethodSpec
from exgen.mechanics.methods.statics import statics
from exgen.mechanics.methods.trusses.forces import TrussForces, TrussSolver, needs_a_truss
from exgen.mechanics.structure.model import Model


def method_of_sections(model: Model, wanted: Collection[str] = ()) -> TrussForces:
    """The `wanted` bars, named as in `model.members`, share one cut if they can."""
    whole = statics(model.with_exact_numbers())
    solver = TrussSolver(whole, whole.reactions)
    solver.solve_cuts(wanted)
    return solver.finished()


METHOD = MethodSpec(
    method_of_sections, solves_frames=True, solves_any_beam=True, obstacle=needs_a_truss
)
