"""Equilibrium at the nodes, which gives the axial forces and the degree of indeterminacy."""

from collections.abc import Iterable, Mapping

from exgen.mechanics.algebra.linear import Linear, eliminate, solve_equations, unknown
from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.structure.member_loads import simple_shear
from exgen.mechanics.structure.model import LoadedMember, Model


def tensions(model: Model) -> list[str]:
    """The names of the members' tension coefficients N/L. Unlike N, they need no square roots."""
    return [f"n_{name}" for name in model.members]


def force_equilibrium(model: Model, moments: Mapping[str, Linear]) -> list[Linear]:
    """ΣX = 0 and ΣY = 0 at every node, in the directions that no support holds."""
    sums = {
        f"{direction}_{node}": Linear(size)
        for node, load in model.node_loads.items()
        for direction, size in (("H", load.right), ("V", load.up))
    }
    for member in model.members.values():
        for node, (right, up) in zip(member.name, _forces_on_nodes(member, moments), strict=True):
            sums[f"H_{node}"] += right
            sums[f"V_{node}"] += up
    return [equation for name, equation in sums.items() if name not in model.reactions]


def _forces_on_nodes(
    member: LoadedMember, moments: Mapping[str, Linear]
) -> list[tuple[Linear, Linear]]:
    """The force, right and up, that a member puts on its first node and on its second."""
    moment_term = (moments[member.name] + moments[member.name[::-1]]) / simplify(member.length**2)
    shear = moment_term * -1 + member.simple_shear / member.length
    tension = unknown(f"n_{member.name}")
    far_shear = shear * -1 + member.transverse_resultant / member.length
    far_tension = tension * -1 + member.axial_resultant / member.length
    return [
        (q * member.dy + n * member.dx, n * member.dy - q * member.dx)
        for q, n in ((shear, tension), (far_shear, far_tension))
    ]


def moment_equilibrium(
    model: Model, moments: Mapping[str, Linear], nodes: Iterable[str]
) -> dict[str, Linear]:
    """Σ end moments − applied moment = 0, for each rotation that no support prevents."""
    equations: dict[str, Linear] = {}
    for node in nodes:
        for end in () if model.is_fixed(node) else model.ends_at(node):
            name = model.rotation_name(end)
            applied = Linear(-model.node_loads[node].moment)
            equations[name] = equations.get(name, applied) + moments[end]
    return equations


def equilibrium(model: Model) -> tuple[list[Linear], list[str]]:
    """All the equations of nodal equilibrium, and their unknowns: end moments and tensions."""
    moments = {end: unknown(end) for member in model.members.values() for end in member.ends}
    equations = [
        *moment_equilibrium(model, moments, model.nodes).values(),
        *force_equilibrium(model, moments),
    ]
    return equations, [*moments, *tensions(model)]


def axial_forces(model: Model, moments: Mapping[str, Value]) -> dict[str, Value]:
    """N at the first node of each member.

    Where equilibrium leaves axial forces open, as between two pins, they are those that minimise
    ∫N² dx. That is the limit of members with the same, very large, EA.
    """
    if model.structure.is_beam and not model.has_axial_load:
        return dict.fromkeys(model.members, ZERO)
    names = tensions(model)
    equations = force_equilibrium(model, {end: Linear(M) for end, M in moments.items()})
    solved = eliminate(equations, names)
    forces = {
        name: solved.get(f"n_{name}", unknown(f"n_{name}")) * member.length
        for name, member in model.members.items()
    }
    redundant = [name for name in names if name not in solved]
    shares = solve_equations(
        (_energy_derivative(model, forces, name) for name in redundant), redundant
    )
    return {name: force.at(shares) for name, force in forces.items()}


def _energy_derivative(model: Model, forces: Mapping[str, Linear], redundant: str) -> Linear:
    """∂(∫N²/2 dx)/∂X for the redundant X."""
    elongation = Linear()
    for name, member in model.members.items():
        mean = forces[name] - simple_shear(member.axial_loads, member.length)
        elongation += mean * (member.length * forces[name].terms.get(redundant, ZERO))
    return elongation
