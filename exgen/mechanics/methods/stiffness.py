"""The stiffness method in exact arithmetic, for any plane frame whose members do not stretch.

The unknowns are the rotations and displacements of the nodes, times the standard EI, and the
members' tensions. `stiffness.py` solves the same frame another way, in floats, to check this one.
"""

from dataclasses import dataclass
from fractions import Fraction

from exgen.mechanics.algebra.linear import Linear, solve_equations, unknown
from exgen.mechanics.algebra.values import ZERO, Value, letters, simplify
from exgen.mechanics.methods.fixed_end import fixed_end_moments
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.errors import StructureError
from exgen.mechanics.structure.model import LoadedMember, Model


@dataclass(frozen=True)
class Stiffness:
    model: Model
    moments: dict[str, Value]
    displacements: dict[str, Value]  # times the standard EI

    def response(self) -> Response:
        return Response(self.model, self.moments, times_EI=self.displacements)


def stiffness_method(model: Model) -> Stiffness:
    moments: dict[str, Linear] = {}
    stretches = []
    for bar in model.bars.values():
        (x1, y1), (x2, y2) = (_movement(model, node) for node in bar.name)
        stretches.append((x2 - x1) * bar.dx + (y2 - y1) * bar.dy)
        chord = ((x2 - x1) * bar.dy - (y2 - y1) * bar.dx) / simplify(bar.length**2)
        moments |= _end_moments(model, bar, chord)
    turning = joints.moment_balances(model, moments, model.nodes)
    equations = [*stretches, *turning.values(), *joints.free_force_balances(model, moments)]
    moving = [f"{part}_{node}" for node in model.nodes for part in ("sway", "delta")]
    values = solve_equations(equations, [*joints.tensions(model), *turning, *moving])
    if any(stretch.at(values) != 0 for stretch in stretches):
        message = "The supports cannot settle so unless a member stretches. Remove the settlement."
        raise StructureError(message, "settlements")
    found = {
        f"theta_{node}": values.get(f"theta_{node}", ZERO)
        for node in model.nodes
        if not model.structure.is_hinge(node)
    }
    found |= {f"delta_{n}": (_movement(model, n)[1] * -1).at(values) for n in model.nodes}
    return Stiffness(model, {end: moment.at(values) for end, moment in moments.items()}, found)


def _movement(model: Model, node: str) -> tuple[Linear, Linear]:
    """To the right and upward."""
    right = Linear() if f"H_{node}" in model.reactions else unknown(f"sway_{node}")
    if node not in model.supported:
        return right, unknown(f"delta_{node}") * -1
    return right, Linear(-model.times_EI(model.settlement(node)))


def _end_moments(model: Model, bar: LoadedMember, chord: Linear) -> dict[str, Linear]:
    near, far = (model.rotation(end) - chord for end in bar.ends)
    fixed_end = fixed_end_moments(bar.across, bar.length)
    K = _stiffness(bar)
    return {
        bar.ends[0]: (near * 4 + far * 2) * K + fixed_end[0],
        bar.ends[1]: (near * 2 + far * 4) * K + fixed_end[1],
    }


def _stiffness(bar: LoadedMember) -> Value:
    """I/L. The root in a sloping member's length would swell every result, so it is rounded."""
    if isinstance(bar.length, Fraction):
        return bar.rigidity / bar.length
    size, rest = bar.length.as_independent(*bar.length.free_symbols, as_Add=False)
    if letters(rest) and not rest.is_rational_function():
        raise StructureError(
            f"The stiffness method cannot take the length {bar.length} of {bar.name} in letters. "
            "Give its nodes numbers, or multiples of one letter.",
            f"nodes.{bar.name[1]}",
        )
    rounded = size if size.is_Rational else Fraction(f"{float(size):.15g}")
    return simplify(bar.rigidity / (rounded * rest))
