"""Statics: the reactions from equilibrium and the hinge conditions, then the forces at any cut."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from exgen.mechanics.algebra.linear import Linear, eliminate, solve_equations
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.loads import UNIT_VECTORS, DistributedLoad, MomentLoad, components
from exgen.mechanics.structure.member_loads import LinearLoad
from exgen.mechanics.structure.model import Model, placed_on


@dataclass(frozen=True)
class Action:
    """A load, the resultant of one, or (per unit of its size) a reaction."""

    on: str  # a node or a bar
    x: Value
    y: Value
    right: Value = ZERO
    up: Value = ZERO
    moment: Value = ZERO
    reaction: str = ""


class Term(NamedTuple):
    """size × arm in a sum of forces or moments; also times the reaction, if it is one."""

    size: Value
    arm: Value | None
    reaction: str

    @property
    def value(self) -> Value:
        return self.size if self.arm is None else self.size * self.arm


def added(terms: Sequence[Term]) -> Linear:
    parts = (Linear(ZERO, {t.reaction: t.value}) if t.reaction else t.value for t in terms)
    return sum(parts, Linear()).tidied()


@dataclass(frozen=True)
class Balance:
    """A zero sum: X, Y, or M `about` a node; of everything, or of the `part` past a hinge."""

    direction: str
    terms: tuple[Term, ...]
    about: str = ""
    part: str = ""  # its nodes

    @property
    def equation(self) -> Linear:
        return added(self.terms)


@dataclass(frozen=True)
class Statics:
    model: Model
    actions: tuple[Action, ...]
    balances: tuple[Balance, ...]
    reactions: dict[str, Value]  # those that the balances settle

    def response(self) -> Response:
        if not self.can_cut:
            moments = solve_equations(*joints.equilibrium(self.model))
            return Response(self.model, moments, self.reactions)
        ends = [end for bar in self.model.bars.values() for end in bar.ends]
        moments = {end: added(self.cut("M", end)).at(self.reactions) for end in ends}
        return Response(self.model, moments, self.reactions)

    @property
    def can_cut(self) -> bool:
        """One cut frees a part of the structure unless its members form a ring."""
        return len(self.model.bars) < len(self.model.nodes)

    def cut(self, quantity: str, end: str) -> list[Term]:
        """M, Q or N at a bar end, as a sum over whichever side of it is the less work."""
        return min(self.both_sides(quantity, end), key=_effort)

    def both_sides(self, quantity: str, end: str) -> tuple[list[Term], list[Term]]:
        beyond = part_beyond(self.model, end)
        near = [action for action in self.actions if action.on not in beyond]
        far = [action for action in self.actions if action.on in beyond]
        if quantity == "M":
            sums = [moments_about(self.model, end[0], side) for side in (near, far)]
        else:
            (dx, dy), length = self.model.structure.offset(end), self.model.bar(end).length
            x, y = (-dy, dx) if quantity == "Q" else (-dx, -dy)
            sums = [
                forces_along(simplify(x / length), simplify(y / length), side)
                for side in (near, far)
            ]
        return sums[0], [term._replace(size=-term.size) for term in sums[1]]


def statics(model: Model) -> Statics:
    actions = (*_reactions(model), *_resultants(model))
    # About the support with most reactions, since they then drop out.
    pivot = max(model.supported, key=lambda node: sum(r[-1] == node for r in model.reactions))
    balances = (
        Balance("X", tuple(forces_along(ONE, ZERO, actions))),
        Balance("Y", tuple(forces_along(ZERO, ONE, actions))),
        Balance("M", tuple(moments_about(model, pivot, actions)), pivot),
        *(c for hinge in model.nodes for c in hinge_conditions(model, hinge, actions)[:-1]),
    )
    solved = eliminate((balance.equation for balance in balances), model.reactions)
    reactions = {name: value.constant for name, value in solved.items() if not value.terms}
    return Statics(model, actions, balances, reactions)


def forces_along(x: Value, y: Value, actions: Sequence[Action]) -> list[Term]:
    sizes = [(simplify(action.right * x + action.up * y), action) for action in actions]
    return [Term(size, None, action.reaction) for size, action in sizes if size != 0]


def moments_about(model: Model, node: str, actions: Sequence[Action]) -> list[Term]:
    """Clockwise. Arms are positive, so the sign goes with the size."""
    x, y = model.structure.nodes[node]
    terms = []
    for action in actions:
        for force, offset in ((action.right, action.y - y), (action.up, x - action.x)):
            if force != 0 and (arm := simplify(offset)) != 0:
                sense = 1 if model.structure.number(arm) > 0 else -1
                terms.append(Term(sense * force, simplify(sense * arm), action.reaction))
        if action.moment != 0:
            terms.append(Term(action.moment, None, action.reaction))
    return terms


def part_beyond(model: Model, end: str) -> set[str]:
    """The nodes and bars that are reached along a bar from one end, without passing that node."""
    part, nodes = {model.bar(end).name}, [end[1]]
    for node in nodes:
        part |= {node, *(model.bar(onward).name for onward in model.ends_at(node))}
        nodes += [e[1] for e in model.ends_at(node) if e[1] != end[0] and e[1] not in nodes]
    return part


def hinge_conditions(model: Model, node: str, actions: Sequence[Action]) -> list[Balance]:
    """No part that hangs on a hinge has a moment about it. The longest comes last.

    Any one of them follows from the others and the balance of the whole.
    """
    conditions = {}
    for end in model.ends_at(node) if model.structure.is_hinge(node) else ():
        part = part_beyond(model, end)
        terms = moments_about(model, node, [action for action in actions if action.on in part])
        nodes = "".join(other for other in model.nodes if other in part or other == node)
        conditions[nodes] = Balance("M", tuple(terms), node, nodes)
    return sorted(conditions.values(), key=lambda balance: _effort(balance.terms))


def _effort(terms: Sequence[Term]) -> tuple[bool, int]:
    return any(term.reaction for term in terms), len(terms)


def _reactions(model: Model) -> Iterator[Action]:
    for name in model.reactions:
        part, node = name.split("_")
        right, up, moment = (ONE if part == kind else ZERO for kind in ("H", "V", "RM"))
        yield Action(node, *model.structure.nodes[node], right, up, moment, name)


def _resultants(model: Model) -> Iterator[Action]:
    for load in model.loads:
        if isinstance(load, DistributedLoad):
            right, up = UNIT_VECTORS[load.direction]
            for part in spread_of(model, load).parts().values():
                on, x, y = _point(model, load.on, part.at)
                yield Action(on, x, y, simplify(right * part.size), simplify(up * part.size))
        else:
            on, x, y = _point(model, load.on or load.node or "", load.at)
            if isinstance(load, MomentLoad):
                yield Action(on, x, y, moment=load.M)
            else:
                yield Action(on, x, y, *components(load))


def spread_of(model: Model, load: DistributedLoad) -> LinearLoad:
    """Positive in the load's own direction, and measured as the load is."""
    placed = placed_on(load, model.structure.length(load.on), backward=False)
    return LinearLoad(placed.w1, placed.w2, placed.start, placed.end)


def _point(model: Model, on: str, at: Value) -> tuple[str, Value, Value]:
    """What a load is on, and its coordinates."""
    x, y = model.structure.nodes[on[0]]
    if len(on) == 1:
        return on, x, y
    (dx, dy), share = model.structure.offset(on), at / model.structure.length(on)
    return model.bar(on).name, simplify(x + dx * share), simplify(y + dy * share)
