"""A structure as the methods need it: members with their loads, and the loads on the nodes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import TypeVar

from exgen.mechanics.algebra.linear import Linear, unknown
from exgen.mechanics.algebra.macaulay import Bracket
from exgen.mechanics.algebra.values import ZERO, Value, simplify, total
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import (
    UNIT_VECTORS,
    DistributedLoad,
    Load,
    MomentLoad,
    PointLoad,
    components,
)
from exgen.mechanics.structure.member_loads import (
    Couple,
    Force,
    LinearLoad,
    MemberLoad,
    simple_shear,
)

AnyLoad = TypeVar("AnyLoad", bound=Load)


@dataclass(frozen=True)
class LoadedMember:
    """A member, with x measured from its first node. In a beam that is the left one."""

    name: str
    length: Value
    dx: Value
    dy: Value
    rigidity: Value  # as a multiple of the structure's standard EI
    transverse_loads: tuple[MemberLoad, ...]  # toward the right-hand side
    axial_loads: tuple[MemberLoad, ...]  # toward the second node

    @cached_property
    def ends(self) -> tuple[str, str]:
        return self.name, self.name[::-1]

    @cached_property
    def simple_shear(self) -> Value:
        return simple_shear(self.transverse_loads, self.length)

    @cached_property
    def transverse_resultant(self) -> Value:
        return total(load.resultant for load in self.transverse_loads)

    @cached_property
    def axial_resultant(self) -> Value:
        return total(load.resultant for load in self.axial_loads)

    def shear(self, near: Value, far: Value) -> Value:
        """Q at the first node: Q₀ − (M_AB + M_BA)/L."""
        return simplify(self.simple_shear - (near + far) / self.length)

    def bending(self, near: Value, far: Value) -> list[Bracket]:
        """M along the member, from the two end moments."""
        loads = [bracket for load in self.transverse_loads for bracket in load.brackets()]
        return [Bracket(near, ZERO, 0), Bracket(self.shear(near, far), ZERO, 1), *loads]


@dataclass(frozen=True)
class NodeLoad:
    right: Value = ZERO
    up: Value = ZERO
    moment: Value = ZERO


class Model:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.loads = tuple(_at_node_if_on_one(structure, load) for load in structure.loads)
        self.nodes = structure.left_to_right if structure.is_beam else tuple(structure.nodes)
        in_line = tuple(a + b for a, b in pairwise(self.nodes))
        names = in_line if structure.is_beam else structure.members
        self.members = {name: self._loaded_member(name) for name in names}
        self.node_loads = {node: self._node_load(node) for node in self.nodes}
        ends = [end for member in self.members.values() for end in member.ends]
        self._ends_at = {node: [end for end in ends if end[0] == node] for node in self.nodes}
        self._midspan_values: dict[tuple[str, str], Value] = {}

    def with_exact_numbers(self) -> "Model":
        exact = self.structure.with_exact_numbers()
        return self if exact is self.structure else Model(exact)

    def member(self, end: str) -> LoadedMember:
        return self.members[end if end in self.members else end[::-1]]

    def ends_at(self, node: str) -> list[str]:
        """The member ends at a node; in a beam, the one on its left first."""
        return self._ends_at[node]

    def rotation_name(self, end: str) -> str:
        """The name of a member end's rotation. At a hinge each end has its own."""
        if not self.structure.is_hinge(end[0]):
            return f"theta_{end[0]}"
        if self.structure.is_beam:
            return f"theta_{end[0]}_{'right' if end in self.members else 'left'}"
        return f"theta_{end}"

    def rotation(self, end: str) -> Linear:
        """The rotation of a member end as an unknown; zero if the end is fixed."""
        return Linear() if self.is_fixed(end[0]) else unknown(self.rotation_name(end))

    def force_on_node(self, part: str, end: str) -> tuple[Value, Value]:
        """The force on a node, right (H) or up (V), from unit Q and unit N at a member end."""
        member, sense = self.member(end), 1 if end in self.members else -1
        by_shear, by_axial = (member.dy, member.dx) if part == "H" else (-member.dx, member.dy)
        return simplify(sense * by_shear / member.length), simplify(
            sense * by_axial / member.length
        )

    def at_midspan(self, member: LoadedMember, brackets: list[Bracket], side: str) -> Value:
        """The sum of the brackets halfway along the member. `side` matters only under a couple."""
        middle, number = simplify(member.length / 2), self.structure.number
        return total(
            size * (middle - start) ** power if power else size
            for size, start, power in brackets
            if (side == "right" if start == middle else number(start) < number(middle))
        )

    def simple_midspan(self, member: LoadedMember, side: str) -> Value:
        """M₀: the mid-span moment of the member as a simple beam."""
        if (member.name, side) not in self._midspan_values:
            self._midspan_values[member.name, side] = self.at_midspan(
                member, member.bending(ZERO, ZERO), side
            )
        return self._midspan_values[member.name, side]

    def times_EI(self, value: Value) -> Value:
        """`value` × the standard EI. A zero stays a Fraction, even where EI is a letter."""
        return value if value == 0 else value * self.structure.standard_rigidity

    def is_fixed(self, node: str) -> bool:
        return self.structure.supports.get(node) == "fixed"

    def settlement(self, node: str) -> Value:
        return self.structure.settlements.get(node, ZERO)

    @cached_property
    def supported(self) -> list[str]:
        return [node for node in self.nodes if node in self.structure.supports]

    @cached_property
    def reactions(self) -> list[str]:
        parts = {"roller": ("V",), "pin": ("H", "V"), "fixed": ("H", "V", "RM")}
        kinds = self.structure.supports
        return [f"{part}_{node}" for node in self.supported for part in parts[kinds[node]]]

    @cached_property
    def has_axial_load(self) -> bool:
        """Whether any load of a beam is horizontal."""
        on_nodes = any(load.right != 0 for load in self.node_loads.values())
        return on_nodes or any(member.axial_loads for member in self.members.values())

    def _node_load(self, node: str) -> NodeLoad:
        here = [load for load in self.loads if getattr(load, "node", None) == node]
        if not here:
            return NodeLoad()
        forces = [components(load) for load in here if isinstance(load, PointLoad)]
        moment = total(load.M for load in here if isinstance(load, MomentLoad))
        return NodeLoad(total(x for x, _ in forces), total(y for _, y in forces), moment)

    def _loaded_member(self, name: str) -> LoadedMember:
        member, length = self.structure.member(name), self.structure.length(name)
        dx, dy = self.structure.offset(name)
        loads = [
            with_distances(load, length, name != member) for load in self.loads if load.on == member
        ]
        cos, sin = simplify(dx / length), simplify(dy / length)
        couples = [Couple(load.M, load.at) for load in loads if isinstance(load, MomentLoad)]
        transverse_loads = (*_resolved(loads, sin, -cos), *couples)
        axial_loads = tuple(_resolved(loads, cos, sin))
        return LoadedMember(
            name,
            length,
            dx,
            dy,
            self.structure.relative_rigidity(name),
            transverse_loads,
            axial_loads,
        )


def _at_node_if_on_one(structure: Structure, load: Load) -> Load:
    """Move a load at the very end of a member onto the node, except a moment at a hinge."""
    if isinstance(load, DistributedLoad) or load.on is None:
        return load
    for node, distance in zip(load.on, (ZERO, structure.length(load.on)), strict=True):
        if load.at == distance and not (isinstance(load, MomentLoad) and structure.is_hinge(node)):
            return replace(load, node=node, on=None, at=None)
    return load


def with_distances(load: AnyLoad, length: Value, backward: bool) -> AnyLoad:
    """With every distance stated, and measured from the first node of the member."""
    if not isinstance(load, DistributedLoad):
        return replace(load, at=simplify(length - load.at)) if backward else load
    start = ZERO if load.start is None else load.start
    end = length if load.end is None else load.end
    if backward:
        return replace(
            load, w1=load.w2, w2=load.w1, start=simplify(length - end), end=simplify(length - start)
        )
    return replace(load, start=start, end=end)


def _resolved(loads: list[Load], x: Value, y: Value) -> Iterator[MemberLoad]:
    """The components of the forces in the direction (x, y)."""
    for load in loads:
        if isinstance(load, PointLoad):
            right, up = components(load)
            if (size := simplify(right * x + up * y)) != 0:
                yield Force(size, load.at)
        elif isinstance(load, DistributedLoad):
            right, up = UNIT_VECTORS[load.direction]
            w1, w2 = (simplify(w * (right * x + up * y)) for w in (load.w1, load.w2))
            if w1 != 0 or w2 != 0:
                yield LinearLoad(w1, w2, load.start, load.end)
