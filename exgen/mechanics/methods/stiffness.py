"""The stiffness method in exact arithmetic, for any plane frame whose members do not stretch.

    M_AB = (EI/L) (4 (θ_A − R) + 2 (θ_B − R)) + C_AB

with ΣX = ΣY = ΣM = 0 at each node, and no elongation in any member. M, θ and the chord rotation R
are clockwise. The unknowns are the nodes' rotations and translations, times the standard EI, and
the members' tensions. A propped cantilever of 4 m under 6 kN/m has M_AB = −wL²/8:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import DistributedLoad
>>> beam = Structure(
...     nodes={"A": (0, 0), "B": (4, 0)},
...     supports={"A": "fixed", "B": "roller"},
...     loads=(DistributedLoad("AB", 6, 6),),
... )
>>> moments = stiffness_method(Model(beam)).moments
>>> print(moments["AB"])
-12
"""

from dataclasses import dataclass
from fractions import Fraction

from exgen.mechanics.algebra.linear import Linear, solve_equations, unknown
from exgen.mechanics.algebra.values import ZERO, Value, letters, simplify
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.fixed_end import fixed_end_moments
from exgen.mechanics.methods.interface import MethodSpec
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.model import LoadedMember, Model


@dataclass(frozen=True)
class Stiffness:
    model: Model
    moments: dict[str, Value]
    displacements: dict[str, Value]  # times the standard EI

    def response(self) -> Response:
        return Response(self.model, self.moments, times_EI=self.displacements)


def stiffness_method(model: Model) -> Stiffness:
    model = model.with_exact_numbers()
    moments: dict[str, Linear] = {}
    elongations = []
    for member in model.members.values():
        (x1, y1), (x2, y2) = (_translation(model, node) for node in member.name)
        elongations.append((x2 - x1) * member.dx + (y2 - y1) * member.dy)
        chord = ((x2 - x1) * member.dy - (y2 - y1) * member.dx) / simplify(member.length**2)
        moments |= _end_moments(model, member, chord)
    joint_equations = joints.moment_equilibrium(model, moments, model.nodes)
    equations = [*elongations, *joint_equations.values(), *joints.force_equilibrium(model, moments)]
    translations = [f"{part}_{node}" for node in model.nodes for part in ("sway", "delta")]
    values = solve_equations(equations, [*joints.tensions(model), *joint_equations, *translations])
    if any(elongation.at(values) != 0 for elongation in elongations):
        message = "The supports cannot settle so unless a member stretches. Remove the settlement."
        raise StructureError(message, "settlements")
    found = {
        f"theta_{node}": values.get(f"theta_{node}", ZERO)
        for node in model.nodes
        if not model.structure.is_hinge(node)
    }
    found |= {f"delta_{n}": (_translation(model, n)[1] * -1).at(values) for n in model.nodes}
    return Stiffness(model, {end: moment.at(values) for end, moment in moments.items()}, found)


def _translation(model: Model, node: str) -> tuple[Linear, Linear]:
    """To the right and upward."""
    right = Linear() if f"H_{node}" in model.reactions else unknown(f"sway_{node}")
    if node not in model.supported:
        return right, unknown(f"delta_{node}") * -1
    return right, Linear(-model.times_EI(model.settlement(node)))


def _end_moments(model: Model, member: LoadedMember, chord: Linear) -> dict[str, Linear]:
    near, far = (model.rotation(end) - chord for end in member.ends)
    fixed_end = fixed_end_moments(member.transverse_loads, member.length)
    K = _stiffness(member)
    return {
        member.ends[0]: (near * 4 + far * 2) * K + fixed_end[0],
        member.ends[1]: (near * 2 + far * 4) * K + fixed_end[1],
    }


def _stiffness(member: LoadedMember) -> Value:
    """K = I/L. An irrational length is rounded, to keep square roots out of the results."""
    if isinstance(member.length, Fraction):
        return member.rigidity / member.length
    size, rest = member.length.as_independent(*member.length.free_symbols, as_Add=False)
    if letters(rest) and not rest.is_rational_function():
        raise StructureError(
            f"The stiffness method cannot take the length {member.length} of {member.name} "
            "in letters. Give its nodes numbers, or multiples of one letter.",
            f"nodes.{member.name[1]}",
        )
    rounded = size if size.is_Rational else Fraction(f"{float(size):.15g}")
    return simplify(member.rigidity / (rounded * rest))


METHOD = MethodSpec(stiffness_method, solves_frames=True, solves_indeterminate=True)
