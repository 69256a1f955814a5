"""The method of joints (節点法): ΣX = 0 and ΣY = 0 at one joint after another.

N is positive in tension. Two rafters of slope 3:4 and a tie, with 12 kN at the ridge:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import PointLoad
>>> truss = Structure(
...     nodes={"A": (0, 0), "B": (8, 0), "C": (4, 3)},
...     bars=("AB", "AC", "BC"),
...     supports={"A": "pin", "B": "roller"},
...     loads=(PointLoad(12, node="C"),),
... )
>>> forces = method_of_joints(Model(truss)).forces
>>> print(forces["N_AB"], forces["N_AC"])
8 -10
"""

from exgen.mechanics.methods.interface import MethodSpec
from exgen.mechanics.methods.statics import statics
from exgen.mechanics.methods.trusses.forces import TrussForces, TrussSolver, needs_a_truss
from exgen.mechanics.structure.model import Model


def method_of_joints(model: Model) -> TrussForces:
    whole = statics(model.with_exact_numbers())
    if len(model.reactions) - len(model.structure.slopes) > 3:
        # As with a bracket on two pins: the reactions come more easily after the bars.
        solver = TrussSolver(whole, {})
        solver.solve_joints()
        if solver.is_done:
            return solver.finished()
    return TrussSolver(whole, whole.reactions).finished()


METHOD = MethodSpec(
    method_of_joints, solves_frames=True, solves_any_beam=True, obstacle=needs_a_truss
)
