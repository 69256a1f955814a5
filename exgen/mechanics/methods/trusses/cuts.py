"""The cuts through two or three bars that divide a truss in two."""

from collections.abc import Collection, Iterator
from itertools import combinations
from typing import NamedTuple

from exgen.mechanics.methods.statics import Statics
from exgen.mechanics.structure.model import Model


class Cut(NamedTuple):
    bars: tuple[str, ...]
    nodes: str  # of the part that is kept


def cuts(statics: Statics, known: Collection[str]) -> Iterator[Cut]:
    """Each with its easier side, which has two joints or more, and only `known` reactions."""
    model = statics.model
    neighbours = {n: [(model.member(e).name, e[1]) for e in model.ends_at(n)] for n in model.nodes}
    for bars in (*combinations(model.members, 3), *combinations(model.members, 2)):
        first = _reached(neighbours, bars[0][0], bars)
        if not all((bar[0] in first) != (bar[1] in first) for bar in bars):
            continue
        sides = [first, _reached(neighbours, bars[0][1], bars)]
        if len(sides[0]) + len(sides[1]) < len(model.nodes):
            continue
        usable = [side for side in sides if len(side) > 1 and _has_only(model, side, known)]
        if usable:
            side = min(usable, key=lambda side: _work_to_sum(statics, side))
            yield Cut(bars, "".join(node for node in model.nodes if node in side))


def _reached(
    neighbours: dict[str, list[tuple[str, str]]], start: str, cut: Collection[str]
) -> list[str]:
    nodes = [start]
    for node in nodes:
        nodes += [far for bar, far in neighbours[node] if bar not in cut and far not in nodes]
    return nodes


def _has_only(model: Model, nodes: list[str], known: Collection[str]) -> bool:
    return all(name in known for name in model.reactions if name[-1] in nodes)


def _work_to_sum(statics: Statics, nodes: list[str]) -> tuple[bool, int, int]:
    forces = [force for force in statics.external_forces if force.on in nodes]
    acting = [force for force in forces if statics.reactions.get(force.reaction) != 0]
    return any(force.reaction for force in forces), len(acting), len(nodes)
