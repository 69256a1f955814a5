"""Equilibrium at the nodes, which gives the axial forces and the degree of indeterminacy."""

from collections.abc import Iterable, Mapping

from exgen.mechanics.algebra.linear import Linear, eliminate, unknown
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify
from exgen.mechanics.structure.model import LoadedMember, Model


def tensions(model: Model) -> list[str]:
    """The names of the members' tension coefficients N/L. Unlike N, they need no square roots."""
    return [f"n_{name}" for name in model.members]


def force_equilibrium(
    model: Model, moments: Mapping[str, Linear], springs: Mapping[str, Linear] | None = None
) -> dict[str, Linear]:
    """ΣX = 0 and ΣY = 0 at the nodes, each named after the displacement that no support prevents.

    A spring counts as a support, unless `springs` gives its upward force.
    """
    springs = springs or {}
    sums = {
        f"{direction}_{node}": Linear(size)
        for node, load in model.node_loads.items()
        for direction, size in (("H", load.right), ("V", load.up))
    }
    for member in model.members.values():
        for node, (right, up) in zip(member.name, _forces_on_nodes(member, moments), strict=True):
            sums[f"H_{node}"] += right
            sums[f"V_{node}"] += up
    equations = {}
    for node in model.nodes:
        right, up = sums[f"H_{node}"], sums[f"V_{node}"]
        if node in model.structure.slopes:
            equations[f"u_{node}"] = right + up * model.gradient(node)
        elif f"H_{node}" not in model.reactions:
            equations[f"u_{node}"] = right
        if node in springs or f"V_{node}" not in model.reactions:
            equations[f"delta_{node}"] = up + springs.get(node, ZERO)
    return equations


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
        for end in model.ends_at(node):
            if not model.is_clamped(end) and not model.structure.is_bar(end):
                name = model.rotation_name(end)
                applied = ZERO if model.structure.is_pinned(end) else model.node_loads[node].moment
                equations[name] = equations.get(name, Linear(-applied)) + moments[end]
    return equations


def equilibrium(model: Model) -> tuple[dict[str, Linear], list[str]]:
    """All the equations of nodal equilibrium, and their unknowns: end moments and tensions."""
    ends = [end for member in model.bending_members for end in member.ends]
    moments = {end: Linear() for member in model.members.values() for end in member.ends}
    moments |= {end: unknown(end) for end in ends}
    equations = moment_equilibrium(model, moments, model.nodes) | force_equilibrium(model, moments)
    return equations, [*ends, *tensions(model)]


def axial_forces(
    model: Model,
    moments: Mapping[str, Value],
    reactions: Mapping[str, Value],
    known: Mapping[str, Value],
) -> dict[str, Value]:
    """N at the first node of each member, given those that are `known` and the springs' forces.

    Where equilibrium leaves axial forces open, as between two pins, they minimise ∫N²/EA dx. What
    is still open then minimises ∫N² dx: the limit of members with the same, very large, EA.
    """
    if model.structure.is_beam and not model.has_axial_load:
        return dict.fromkeys(model.members, ZERO)
    if len(known) == len(model.members):
        return dict(known)
    springs = {
        n: Linear(reactions[f"V_{n}"]) for n in model.structure.springs if f"V_{n}" in reactions
    }
    equations = force_equilibrium(model, {end: Linear(M) for end, M in moments.items()}, springs)
    stated = [unknown(f"n_{name}") - N / model.members[name].length for name, N in known.items()]
    solved = eliminate([*stated, *equations.values()], tensions(model))
    forces = {
        name: solved.get(f"n_{name}", unknown(f"n_{name}")) * member.length
        for name, member in model.members.items()
    }
    stretching = {name: m.axial_rigidity for name, m in model.members.items() if m.axial_rigidity}
    for rigidities in (stretching, dict.fromkeys(model.members, ONE)):
        if redundant := sorted({name for force in forces.values() for name in force.terms}):
            least = (_energy_derivative(model, forces, rigidities, name) for name in redundant)
            shares = eliminate(least, redundant)
            forces = {name: force.substituted(shares) for name, force in forces.items()}
    return {name: simplify(force.constant) for name, force in forces.items()}


def _energy_derivative(
    model: Model, forces: Mapping[str, Linear], rigidities: Mapping[str, Value], redundant: str
) -> Linear:
    """∂(∫N²/2EA dx)/∂X for the redundant X."""
    elongation = Linear()
    for name, EA in rigidities.items():
        member = model.members[name]
        mean = forces[name] - member.mean_axial_drop
        elongation += mean * (member.length * forces[name].terms.get(redundant, ZERO) / EA)
    return elongation
