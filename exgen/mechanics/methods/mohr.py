"""Mohr's theorem (モールの定理): the conjugate beam, loaded with w* = M/EI.

    θ = Q*,  δ = M*

Sagging M is a downward load, θ is clockwise and δ downward. Both are kept here times the standard
EI, and x runs from the left end. A cantilever of 3 m with 2 kN at its tip has θ = PL²/2EI and
δ = PL³/3EI:

>>> from exgen.mechanics.structure.definition import Structure
>>> from exgen.mechanics.structure.loads import PointLoad
>>> beam = Structure(
...     nodes={"A": (0, 0), "B": (3, 0)},
...     supports={"A": "fixed"},
...     loads=(PointLoad(2, node="B"),),
... )
>>> times_EI = mohr(Model(beam)).response().times_EI
>>> print(times_EI["theta_B"], times_EI["delta_B"])
9 18
"""

from dataclasses import dataclass, replace
from functools import cached_property

from exgen.mechanics.algebra.linear import Linear, solve_equations, unknown
from exgen.mechanics.algebra.macaulay import pieces
from exgen.mechanics.algebra.values import ZERO, Value, simplify, total
from exgen.mechanics.methods.elastic_loads import ElasticLoad, elastic_loads
from exgen.mechanics.methods.interface import MethodSpec
from exgen.mechanics.methods.statics import Statics, statics
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import Model


@dataclass(frozen=True)
class Section:
    """A cut through the conjugate beam, and everything on the left of it."""

    x: Value
    loads: tuple[ElasticLoad, ...]
    forces: dict[str, Value]  # the upward reactions, each with its place
    end_moment: str  # the reaction moment, where the left end is fixed
    settled: Value  # the moment applied to the left end, where the real support has settled

    @property
    def shear(self) -> Linear:
        reactions = sum(map(unknown, self.forces), Linear())
        return reactions + Linear(total(-load.area for load in self.loads))

    @property
    def moment(self) -> Linear:
        start = unknown(self.end_moment) if self.end_moment else Linear(self.settled)
        reactions = sum((unknown(name) * (self.x - x) for name, x in self.forces.items()), start)
        loads = total(load.area * (load.centroid - self.x) for load in self.loads)
        return reactions + Linear(loads)


@dataclass(frozen=True)
class Mohr:
    statics: Statics
    real: Response  # the forces in the real beam

    @property
    def model(self) -> Model:
        return self.real.model

    def figures(self, name: str, upto: Value) -> tuple[ElasticLoad, ...]:
        """The M/EI diagram of a member, from its left end to `upto`, as standard shapes."""
        member, offset = self.model.members[name], distance(self.model, name[0])
        diagram = pieces(self.real.brackets("M", member), upto, self.model.structure.number)
        return tuple(
            load for piece in diagram for load in elastic_loads(piece, offset, member.rigidity)
        )

    @cached_property
    def loads(self) -> dict[str, tuple[ElasticLoad, ...]]:
        return {
            name: self.figures(name, member.length) for name, member in self.model.members.items()
        }

    @cached_property
    def conditions(self) -> dict[str, Linear]:
        """The conjugate beam has no moment at a real support, and no shear at a fixed one."""
        found = {}
        for node in self.model.supported:
            if node != self.model.nodes[0]:
                found[f"delta_{node}"] = self.section(node).moment - self._settled(node)
                if self.model.is_fixed(node):
                    found[f"theta_{node}"] = self.section(node).shear
        return {name: condition.simplified() for name, condition in found.items()}

    @cached_property
    def reactions(self) -> dict[str, Value]:
        whole = self.section(self.model.nodes[-1])
        names = [*whole.forces, *filter(None, [whole.end_moment])]
        return solve_equations(self.conditions.values(), names)

    def response(self) -> Response:
        found = {}
        for node in self.model.nodes:
            found[f"delta_{node}"] = self.section(node).moment.at(self.reactions)
            for end in self.model.ends_at(node):
                shear = self.section(node, past=end in self.model.members).shear
                found[self.model.rotation_name(end)] = shear.at(self.reactions)
        return Response(self.model, self.real.moments, self.real.reactions, found)

    def section(self, node: str, *, past: bool = False) -> Section:
        """A cut just left of a node, or with `past`, just right of any reaction there."""
        model, count = self.model, self.model.nodes.index(node)
        first = model.nodes[0]
        forces = {} if model.is_fixed(first) else {f"V_{first}": ZERO}
        for hinge in filter(model.structure.is_hinge, model.nodes[: count + past]):
            forces[f"V_{hinge}"] = distance(model, hinge)
        loads = tuple(load for member in list(model.members)[:count] for load in self.loads[member])
        end_moment = "" if first in model.supported else f"M_{first}"
        return Section(distance(model, node), loads, forces, end_moment, self._settled(first))

    def section_inside(self, member: str, along: Value) -> Section:
        start = self.section(member[0], past=True)
        loads = start.loads + self.figures(member, along)
        return replace(start, x=simplify(start.x + along), loads=loads)

    def _settled(self, node: str) -> Value:
        return self.model.times_EI(self.model.settlement(node))


def mohr(model: Model) -> Mohr:
    equilibrium = statics(model)
    return Mohr(equilibrium, equilibrium.response())


def conjugate_supports(model: Model) -> tuple[dict[str, str], tuple[str, ...]]:
    """The supports and hinges of the conjugate beam: fixed and free ends swap."""
    supports, hinges = {}, []
    for node in model.nodes:
        kind = model.structure.supports.get(node)
        if node in (model.nodes[0], model.nodes[-1]):
            if kind != "fixed":
                supports[node] = kind or "fixed"
            continue
        if model.structure.is_hinge(node):
            supports[node] = "roller"
        if kind:
            hinges.append(node)
    return supports, tuple(hinges)


def distance(model: Model, node: str) -> Value:
    """From the left end of the beam."""
    nodes = model.structure.nodes
    return simplify(nodes[node][0] - nodes[model.nodes[0]][0])


METHOD = MethodSpec(mohr)
