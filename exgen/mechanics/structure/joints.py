"""The balance of forces at each node, which gives axial forces and tells what is stable."""

from collections.abc import Iterable, Mapping

from exgen.mechanics.algebra.linear import Linear, eliminate, solve_equations, unknown
from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.structure.member_loads import simple_shear
from exgen.mechanics.structure.model import LoadedMember, Model


def tensions(model: Model) -> list[str]:
    """The unknown of each bar: N at its first node over its length, which keeps surds out."""
    return [f"n_{name}" for name in model.bars]


def free_force_balances(model: Model, moments: Mapping[str, Linear]) -> list[Linear]:
    """ΣX = 0 and ΣY = 0 at every node, in the directions that no support holds."""
    sums = {
        f"{direction}_{node}": Linear(size)
        for node, load in model.node_loads.items()
        for direction, size in (("H", load.right), ("V", load.up))
    }
    for bar in model.bars.values():
        for node, (right, up) in zip(bar.name, _pushes(bar, moments), strict=True):
            sums[f"H_{node}"] += right
            sums[f"V_{node}"] += up
    return [balance for name, balance in sums.items() if name not in model.reactions]


def _pushes(bar: LoadedMember, moments: Mapping[str, Linear]) -> list[tuple[Linear, Linear]]:
    """The force, right and up, that a bar puts on its first node and on its second."""
    turning = (moments[bar.name] + moments[bar.name[::-1]]) / simplify(bar.length**2)
    shear, tension = turning * -1 + bar.simple_shear / bar.length, unknown(f"n_{bar.name}")
    far_shear = shear * -1 + bar.load_across / bar.length
    far_tension = tension * -1 + bar.load_along / bar.length
    return [
        (q * bar.dy + n * bar.dx, n * bar.dy - q * bar.dx)
        for q, n in ((shear, tension), (far_shear, far_tension))
    ]


def moment_balances(
    model: Model, moments: Mapping[str, Linear], nodes: Iterable[str]
) -> dict[str, Linear]:
    """For each rotation that is free: the moments on its bar ends, less the applied one."""
    balances: dict[str, Linear] = {}
    for node in nodes:
        for end in () if model.is_fixed(node) else model.ends_at(node):
            name = model.rotation_name(end)
            applied = Linear(-model.node_loads[node].moment)
            balances[name] = balances.get(name, applied) + moments[end]
    return balances


def equilibrium(model: Model) -> tuple[list[Linear], list[str]]:
    """Every equation that statics offers at the nodes, and the end moments and tensions in them."""
    moments = {end: unknown(end) for bar in model.bars.values() for end in bar.ends}
    equations = [
        *moment_balances(model, moments, model.nodes).values(),
        *free_force_balances(model, moments),
    ]
    return equations, [*moments, *tensions(model)]


def axial_forces(model: Model, moments: Mapping[str, Value]) -> dict[str, Value]:
    """N at the first node of each bar.

    Where several supports could carry the same axial force, members that do not stretch leave
    the shares open. They are then those of equally stiff members: the ones that make ∫N² least.
    """
    if model.structure.is_beam and not model.is_pushed_along:
        return dict.fromkeys(model.bars, ZERO)
    names = tensions(model)
    balances = free_force_balances(model, {end: Linear(M) for end, M in moments.items()})
    solved = eliminate(balances, names)
    forces = {
        name: solved.get(f"n_{name}", unknown(f"n_{name}")) * bar.length
        for name, bar in model.bars.items()
    }
    spare = [name for name in names if name not in solved]
    shares = solve_equations((_stretch(model, forces, name) for name in spare), spare)
    return {name: force.at(shares) for name, force in forces.items()}


def _stretch(model: Model, forces: Mapping[str, Linear], spare: str) -> Linear:
    """The derivative of ∫N²/2 by one of the open forces."""
    stretch = Linear()
    for name, bar in model.bars.items():
        mean = forces[name] - simple_shear(bar.along, bar.length)
        stretch += mean * (bar.length * forces[name].terms.get(spare, ZERO))
    return stretch
