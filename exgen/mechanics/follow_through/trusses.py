"""The equations between the reactions and bar forces of a truss."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from exgen.mechanics.algebra.linear import Linear, unknown
from exgen.mechanics.algebra.values import Value, letters
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.methods.virtual_work import VirtualWork, prescribed
from exgen.mechanics.structure.model import Model


def joint_equations(model: Model) -> Iterator[Linear]:
    """The sum of the forces at each joint along X, Y, and square to each sloping bar.

    They are in tension coefficients, t = N/L, which keeps the surds of lengths out of them.
    """
    for bar in model.members.values():
        for end in bar.ends:
            yield unknown(f"N_{end}") - unknown(f"t_{bar.name}") * without_surds(bar.length)
    for node in model.nodes:
        load, offsets = model.node_loads[node], map(model.structure.offset, model.ends_at(node))
        pulls = dict(
            zip((f"t_{model.member(e).name}" for e in model.ends_at(node)), offsets, strict=True)
        )
        sloping = [(dx, dy) for dx, dy in pulls.values() if dx != 0 and dy != 0]
        pulls |= {
            n: at
            for n, at in ((f"H_{node}", (1, 0)), (f"V_{node}", (0, 1)))
            if n in model.reactions
        }
        for x, y in ((1, 0), (0, 1), *((-dy, dx) for dx, dy in sloping)):
            terms = {name: dx * x + dy * y for name, (dx, dy) in pulls.items()}
            yield Linear(without_surds(load.right * x + load.up * y), terms)


def displacement_formulas(solution: Solution, asked: Sequence[str]) -> Iterator[tuple[str, Linear]]:
    """δ = Σ N n L / EA, in the bar forces N."""
    steps = solution.steps
    for name in (name for name in asked if name.startswith(("delta_", "u_"))):
        if isinstance(steps, VirtualWork) and prescribed(steps.model, name) is None:
            work = steps.unit_case(name).work
            terms = {
                f"N_{t.member}": without_surds(t.unit * t.length) / t.rigidity for t in work.axial
            }
            if not work.springs and not work.settlements:
                yield name, Linear(terms=terms)


def without_surds(value: Value) -> Value:
    """A number to twelve digits, since algebra with surds is slow. A formula stays as it is."""
    return (
        value if isinstance(value, Fraction) or letters(value) else Fraction(f"{float(value):.12g}")
    )
