"""Statics: the reactions from equilibrium, then the forces at any cut.

    ΣX = 0,  ΣY = 0,  ΣM = 0,  and ΣM = 0 about each hinge for the part on one side of it

H is positive to the right, V upward, and moments clockwise. Q is positive when it turns the piece
clockwise, and N in tension. A simple beam of 6 m, with 12 kN at 2 m:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import PointLoad
>>> beam = Structure(
...     nodes={"A": (0, 0), "B": (6, 0)},
...     supports={"A": "pin", "B": "roller"},
...     loads=(PointLoad(12, on="AB", at=2),),
... )
>>> reactions = statics(Model(beam)).reactions
>>> print(reactions["V_A"], reactions["V_B"])
8 4
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from exgen.mechanics.algebra.linear import Linear, eliminate, solve_equations
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify
from exgen.mechanics.methods.interface import MethodSpec
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure import joints
from exgen.mechanics.structure.loads import UNIT_VECTORS, DistributedLoad, MomentLoad, components
from exgen.mechanics.structure.member_loads import LinearLoad
from exgen.mechanics.structure.model import Model
from exgen.mechanics.structure.placed_loads import with_distances


@dataclass(frozen=True)
class ExternalForce:
    """A load, the resultant of a distributed load, or a reaction of size 1, acting at (x, y)."""

    on: str  # a node or a member
    x: Value
    y: Value
    right: Value = ZERO
    up: Value = ZERO
    moment: Value = ZERO
    reaction: str = ""


class Term(NamedTuple):
    """One term of ΣX, ΣY or ΣM: size × arm, times the unknown `reaction` if it names one."""

    size: Value
    arm: Value | None
    reaction: str

    @property
    def value(self) -> Value:
        return self.size if self.arm is None else self.size * self.arm


def added(terms: Sequence[Term]) -> Linear:
    """The sum of the terms, as an expression in the reactions."""
    parts = (Linear(ZERO, {t.reaction: t.value}) if t.reaction else t.value for t in terms)
    return sum(parts, Linear()).simplified()


@dataclass(frozen=True)
class EquilibriumCondition:
    """ΣX = 0, ΣY = 0, or ΣM = 0 `about` a node; for the whole, or for one `part` at a hinge.

    The direction "roller" is H + V tan α = 0 at the inclined roller `about`.
    """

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
    external_forces: tuple[ExternalForce, ...]
    conditions: tuple[EquilibriumCondition, ...]
    reactions: dict[str, Value]  # those that equilibrium determines

    def response(self) -> Response:
        ends = [end for member in self.model.members.values() for end in member.ends]
        if not self.can_cut or self.model.structure.is_truss:
            equations, forces = joints.equilibrium(self.model)
            solved = (
                solve_equations(equations.values(), forces) if self.model.bending_members else {}
            )
            return Response(
                self.model, {end: solved.get(end, ZERO) for end in ends}, self.reactions
            )
        moments = {end: added(self.cut("M", end)).at(self.reactions) for end in ends}
        return Response(self.model, moments, self.reactions)

    @property
    def can_cut(self) -> bool:
        """One cut separates the structure, unless its members form a closed ring."""
        return len(self.model.members) < len(self.model.nodes)

    def cut(self, quantity: str, end: str) -> list[Term]:
        """The terms of M, Q or N at a member end, from the side of the cut with fewer."""
        return min(self.both_sides(quantity, end), key=_work_to_sum)

    def both_sides(self, quantity: str, end: str) -> tuple[list[Term], list[Term]]:
        beyond = part_beyond(self.model, end)
        near = [force for force in self.external_forces if force.on not in beyond]
        far = [force for force in self.external_forces if force.on in beyond]
        if quantity == "M":
            sums = [moments_about(self.model, end[0], side) for side in (near, far)]
        else:
            (dx, dy), length = self.model.structure.offset(end), self.model.member(end).length
            x, y = (-dy, dx) if quantity == "Q" else (-dx, -dy)
            sums = [
                forces_along(simplify(x / length), simplify(y / length), side)
                for side in (near, far)
            ]
        return sums[0], [term._replace(size=-term.size) for term in sums[1]]


def statics(model: Model) -> Statics:
    return solve_statics(model, (*_reactions(model), *_resultants(model)))


def solve_statics(
    model: Model, external_forces: Sequence[ExternalForce], tensions: Sequence[ExternalForce] = ()
) -> Statics:
    """`tensions` are the unknown pairs of forces in cut bars, which act only on the parts."""
    on_parts = (*external_forces, *tensions)
    # About the support with most reactions, since they then drop out.
    pivot = max(model.supported, key=lambda node: sum(r[-1] == node for r in model.reactions))
    conditions = (
        EquilibriumCondition("X", tuple(forces_along(ONE, ZERO, external_forces))),
        EquilibriumCondition("Y", tuple(forces_along(ZERO, ONE, external_forces))),
        EquilibriumCondition("M", tuple(moments_about(model, pivot, external_forces)), pivot),
        *(c for node in model.nodes for c in _independent_conditions(model, node, on_parts)),
        *(roller_condition(model, node) for node in model.structure.slopes),
    )
    unknowns = [*model.reactions, *dict.fromkeys(force.reaction for force in tensions)]
    solved = eliminate((condition.equation for condition in conditions), unknowns)
    reactions = {name: value.constant for name, value in solved.items() if not value.terms}
    return Statics(model, on_parts, conditions, reactions)


def forces_along(x: Value, y: Value, external_forces: Sequence[ExternalForce]) -> list[Term]:
    sizes = [(simplify(force.right * x + force.up * y), force) for force in external_forces]
    return [Term(size, None, force.reaction) for size, force in sizes if size != 0]


def moments_about(model: Model, node: str, external_forces: Sequence[ExternalForce]) -> list[Term]:
    return moments_about_point(model, model.structure.nodes[node], external_forces)


def moments_about_point(
    model: Model, point: tuple[Value, Value], external_forces: Sequence[ExternalForce]
) -> list[Term]:
    """The terms of ΣM, clockwise. Each arm is positive, and its size has the sign."""
    (x, y), terms = point, []
    for force in external_forces:
        for component, offset in ((force.right, force.y - y), (force.up, x - force.x)):
            if component != 0 and (arm := simplify(offset)) != 0:
                sense = 1 if model.structure.number(arm) > 0 else -1
                terms.append(Term(sense * component, simplify(sense * arm), force.reaction))
        if force.moment != 0:
            terms.append(Term(force.moment, None, force.reaction))
    return terms


def part_beyond(model: Model, end: str) -> set[str]:
    """The nodes and members on the far side of a cut at `end`."""
    part, nodes = {model.member(end).name}, [end[1]]
    for node in nodes:
        part |= {node, *(model.member(onward).name for onward in model.ends_at(node))}
        nodes += [e[1] for e in model.ends_at(node) if e[1] != end[0] and e[1] not in nodes]
    return part


def hinge_conditions(
    model: Model, node: str, external_forces: Sequence[ExternalForce]
) -> list[EquilibriumCondition]:
    """ΣM = 0 about a hinge, for each part that meets there, with the longest sum last.

    Where all ends are pinned, any one follows from the others and the equilibrium of the whole.
    """
    parts, is_pinned = {}, model.structure.is_pinned
    for end in filter(is_pinned, model.ends_at(node)):
        part = part_beyond(model, end)
        if all(is_pinned(other) for other in model.ends_at(node) if other[1] in part):
            parts["".join(other for other in model.nodes if other in part or other == node)] = part
    conditions = []
    for nodes, part in parts.items():
        if len(nodes) < len(model.nodes):  # or else it is the whole
            terms = moments_about(model, node, [f for f in external_forces if f.on in part])
            conditions.append(EquilibriumCondition("M", tuple(terms), node, nodes))
    return sorted(conditions, key=lambda condition: _work_to_sum(condition.terms))


def _independent_conditions(
    model: Model, node: str, external_forces: Sequence[ExternalForce]
) -> list[EquilibriumCondition]:
    conditions = hinge_conditions(model, node, external_forces)
    return (
        conditions[:-1] if all(map(model.structure.is_pinned, model.ends_at(node))) else conditions
    )


def roller_condition(model: Model, node: str) -> EquilibriumCondition:
    terms = Term(ONE, None, f"H_{node}"), Term(model.gradient(node), None, f"V_{node}")
    return EquilibriumCondition("roller", terms, node)


def _work_to_sum(terms: Sequence[Term]) -> tuple[bool, int]:
    return any(term.reaction for term in terms), len(terms)


def _reactions(model: Model) -> Iterator[ExternalForce]:
    for name in model.reactions:
        part, node = name.split("_")
        right, up, moment = (ONE if part == kind else ZERO for kind in ("H", "V", "RM"))
        yield ExternalForce(node, *model.structure.nodes[node], right, up, moment, name)


def _resultants(model: Model) -> Iterator[ExternalForce]:
    for load in model.loads:
        if isinstance(load, DistributedLoad):
            right, up = UNIT_VECTORS[load.direction]
            for part in as_linear_load(model, load).parts().values():
                on, x, y = _point(model, load.on, part.at)
                yield ExternalForce(on, x, y, simplify(right * part.size), simplify(up * part.size))
        else:
            on, x, y = _point(model, load.on or load.node or "", load.at)
            if isinstance(load, MomentLoad):
                yield ExternalForce(on, x, y, moment=load.M)
            else:
                yield ExternalForce(on, x, y, *components(load))


def as_linear_load(model: Model, load: DistributedLoad) -> LinearLoad:
    """The load with both distances stated, positive in its own direction."""
    placed = with_distances(load, model.structure.length(load.on), backward=False)
    return LinearLoad(placed.w1, placed.w2, placed.start, placed.end)


def _point(model: Model, on: str, at: Value) -> tuple[str, Value, Value]:
    """The node or member that a load is on, and the load's coordinates."""
    x, y = model.structure.nodes[on[0]]
    if len(on) == 1:
        return on, x, y
    (dx, dy), share = model.structure.offset(on), at / model.structure.length(on)
    return model.member(on).name, simplify(x + dx * share), simplify(y + dy * share)


METHOD = MethodSpec(statics, solves_frames=True, solves_any_beam=True)
