"""The stiffness method in exact arithmetic, for any plane beam, frame or truss.

    M_AB = (EI/L) (4 (θ_A − R) + 2 (θ_B − R)) + C_AB,    elongation = NL/EA,    V = k δ in a spring

with ΣX = ΣY = ΣM = 0 at each node. A member with no EA keeps its length. M, θ and the chord
rotation R are clockwise. The unknowns are the nodes' rotations and translations, times the standard
EI, and the members' tensions. A propped cantilever of 4 m under 6 kN/m has M_AB = −wL²/8:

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

from collections.abc import Iterable
from dataclasses import dataclass

from exgen.mechanics.algebra.linear import Linear, solve_equations
from exgen.mechanics.algebra.values import Value, rounded, simplify
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.fixed_end import fixed_end_moments
from exgen.mechanics.methods.interface import MethodSpec
from exgen.mechanics.results.kinematics import displacement_names, relative_movement
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.model import LoadedMember, Model


@dataclass(frozen=True)
class Stiffness:
    model: Model
    moments: dict[str, Value]
    displacements: dict[str, Value]  # times the standard EI
    tensions: dict[str, Value]  # of the members that stretch
    springs: dict[str, Value]  # their reactions

    def response(self) -> Response:
        return Response(self.model, self.moments, self.springs, self.displacements, self.tensions)


def stiffness_method(model: Model) -> Stiffness:
    model = model.with_exact_numbers()
    translations = {node: _translation(model, node) for node in model.nodes}
    moments: dict[str, Linear] = {}
    elongations = []
    for member in model.members.values():
        stretch, chord = relative_movement(member, *(translations[node] for node in member.name))
        elongations.append(stretch - _elastic_stretch(model, member))
        moments |= _end_moments(model, member, chord)
    springs = {node: _spring_force(model, node) for node in model.structure.springs}
    equations = joints.moment_equilibrium(model, moments, model.nodes)
    equations |= joints.force_equilibrium(model, moments, springs)
    unknowns = [*joints.tensions(model), *displacement_names(model)]
    values = solve_equations([*elongations, *equations.values()], unknowns)
    require_compatible(elongation.at(values) for elongation in elongations)
    displacements = {name: values[name] for name in displacement_names(model)}
    for node, (right, down) in translations.items():
        displacements |= {f"u_{node}": right.at(values), f"delta_{node}": down.at(values)}
    stretching = [member for member in model.members.values() if member.axial_rigidity is not None]
    return Stiffness(
        model,
        {end: moment.at(values) for end, moment in moments.items()},
        displacements,
        {m.name: simplify(values[f"n_{m.name}"] * m.length) for m in stretching},
        {f"V_{node}": force.at(values) for node, force in springs.items()},
    )


def require_compatible(misfits: Iterable[Value]) -> None:
    """Only a settlement can ask members that do not stretch to change their length."""
    if any(misfit != 0 for misfit in misfits):
        message = "The supports cannot settle so unless a member stretches. Remove the settlement."
        raise StructureError(message, "settlements")


def _translation(model: Model, node: str) -> tuple[Linear, Linear]:
    """To the right and downward."""
    right, down = model.translation(node)
    if node in model.structure.springs:
        return right, down
    return right, down + model.times_EI(model.settlement(node))


def _spring_force(model: Model, node: str) -> Linear:
    k = simplify(model.structure.springs[node] / model.structure.standard_rigidity)
    return Linear(-k * model.times_EI(model.settlement(node)), {f"delta_{node}": k})


def _elastic_stretch(model: Model, member: LoadedMember) -> Linear:
    """The elongation times L, which is n L³/EA for the mean tension coefficient n."""
    if member.axial_rigidity is None:
        return Linear()
    EA = member.axial_rigidity / model.structure.standard_rigidity
    factor = simplify(member.length**2 * _rational_length(member) / EA)
    return Linear(-factor * member.mean_axial_drop / member.length, {f"n_{member.name}": factor})


def _end_moments(model: Model, member: LoadedMember, chord: Linear) -> dict[str, Linear]:
    if model.structure.is_bar(member.name):
        return dict.fromkeys(member.ends, Linear())
    near, far = (model.rotation(end) - chord for end in member.ends)
    fixed_end = fixed_end_moments(member.transverse_loads, member.length)
    K = simplify(member.rigidity / _rational_length(member))
    return {
        member.ends[0]: (near * 4 + far * 2) * K + fixed_end[0],
        member.ends[1]: (near * 2 + far * 4) * K + fixed_end[1],
    }


def _rational_length(member: LoadedMember) -> Value:
    """An irrational length is rounded, to keep square roots out of the equations."""
    if not member.has_plain_length:
        raise StructureError(
            f"The stiffness method cannot take the length {member.length} of {member.name} "
            "in letters. Give its nodes numbers, or multiples of one letter.",
            f"nodes.{member.name[1]}",
        )
    return rounded(member.length)


METHOD = MethodSpec(
    stiffness_method, solves_frames=True, solves_indeterminate=True, solves_any_beam=True
)
