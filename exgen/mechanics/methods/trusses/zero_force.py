"""Bars that carry no force, found by inspection.

If all the other forces at a joint lie along one line, a bar across that line has nothing to
balance it. A bar that is found is then left out at its other joint.
"""

from collections.abc import Mapping
from typing import NamedTuple

from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify
from exgen.mechanics.structure.model import Model

_Vector = tuple[Value, Value]


class ZeroForceBar(NamedTuple):
    bar: str
    node: str  # where it shows
    others: tuple[str, ...]  # the other bars there, which all lie along one line
    is_loaded: bool  # whether a load or a reaction lies along that line too
    left_out: tuple[str, ...]  # bars there that were found before


def zero_force_bars(model: Model, reactions: Mapping[str, Value]) -> list[ZeroForceBar]:
    """In the order in which they are found. `reactions` are those that are known."""
    found: dict[str, ZeroForceBar] = {}
    nodes = list(model.nodes)
    for node in nodes:
        here = [model.member(end).name for end in model.ends_at(node)]
        bars, forces = [b for b in here if b not in found], _forces(model, node, reactions)
        left_out = tuple(bar for bar in here if bar in found)
        for bar in bars:
            others = tuple(other for other in bars if other != bar)
            lines = [*map(model.structure.offset, others), *forces]
            is_across = not any(_is_parallel(line, model.structure.offset(bar)) for line in lines)
            if is_across and all(_is_parallel(line, lines[0]) for line in lines):
                found[bar] = ZeroForceBar(bar, node, others, bool(forces), left_out)
                nodes += bar  # look at both its joints again
    return list(found.values())


def _forces(model: Model, node: str, reactions: Mapping[str, Value]) -> list[_Vector]:
    """The lines of the load on a node, and of those reactions that are not known to be zero."""
    load, lines = model.node_loads[node], {f"H_{node}": (ONE, ZERO), f"V_{node}": (ZERO, ONE)}
    forces = [line for n, line in lines.items() if n in model.reactions and reactions.get(n) != 0]
    return forces if load.right == load.up == 0 else [*forces, (load.right, load.up)]


def _is_parallel(first: _Vector, second: _Vector) -> bool:
    return bool(simplify(first[0] * second[1] - first[1] * second[0]) == 0)
