"""A structure as the methods see it: bars that carry their own loads, and loads on the nodes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import TypeVar

from exgen.mechanics.algebra.linear import Linear, unknown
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
    Bracket,
    Couple,
    Force,
    LinearLoad,
    MemberLoad,
    simple_shear,
)

AnyLoad = TypeVar("AnyLoad", bound=Load)


@dataclass(frozen=True)
class LoadedMember:
    """A member, walked from its first node. In a beam that is the left one."""

    name: str
    length: Value
    dx: Value
    dy: Value
    rigidity: Value  # as a multiple of the structure's standard EI
    across: tuple[MemberLoad, ...]  # toward the right-hand side
    along: tuple[MemberLoad, ...]  # toward the second node

    @property
    def ends(self) -> tuple[str, str]:
        return self.name, self.name[::-1]

    @cached_property
    def simple_shear(self) -> Value:
        return simple_shear(self.across, self.length)

    @cached_property
    def load_across(self) -> Value:
        return total(load.resultant for load in self.across)

    @cached_property
    def load_along(self) -> Value:
        return total(load.resultant for load in self.along)

    def shear(self, near: Value, far: Value) -> Value:
        """Q at the first node, from the two end moments."""
        return simplify(self.simple_shear - (near + far) / self.length)

    def bending(self, near: Value, far: Value) -> list[Bracket]:
        """M along the bar, from the two end moments."""
        loads = [bracket for load in self.across for bracket in load.brackets()]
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
        self.bars = {name: self._bar(name) for name in names}
        self.node_loads = {node: self._node_load(node) for node in self.nodes}
        self._middles: dict[tuple[str, str], Value] = {}

    def bar(self, end: str) -> LoadedMember:
        return self.bars[end if end in self.bars else end[::-1]]

    def ends_at(self, node: str) -> list[str]:
        """The bar ends at a node; in a beam, the one on its left first."""
        return [end for bar in self.bars.values() for end in bar.ends if end[0] == node]

    def rotation_name(self, end: str) -> str:
        """The result that is the rotation of a bar end. At a hinge each end has its own."""
        if not self.structure.is_hinge(end[0]):
            return f"theta_{end[0]}"
        if self.structure.is_beam:
            return f"theta_{end[0]}_{'right' if end in self.bars else 'left'}"
        return f"theta_{end}"

    def rotation(self, end: str) -> Linear:
        """That rotation as an unknown, unless the end is fixed."""
        return Linear() if self.is_fixed(end[0]) else unknown(self.rotation_name(end))

    def push(self, part: str, end: str) -> tuple[Value, Value]:
        """The force on a node, right (H) or up (V), from unit Q and unit N at a bar end."""
        bar, sense = self.bar(end), 1 if end in self.bars else -1
        by_shear, by_axial = (bar.dy, bar.dx) if part == "H" else (-bar.dx, bar.dy)
        return simplify(sense * by_shear / bar.length), simplify(sense * by_axial / bar.length)

    def at_middle(self, bar: LoadedMember, brackets: list[Bracket], side: str) -> Value:
        """The sum of the brackets halfway along the bar. `side` matters only under a couple."""
        middle, number = simplify(bar.length / 2), self.structure.number
        return total(
            size * (middle - start) ** power if power else size
            for size, start, power in brackets
            if (side == "right" if start == middle else number(start) < number(middle))
        )

    def simple_middle(self, bar: LoadedMember, side: str) -> Value:
        """M halfway along the bar, were it a simple beam."""
        if (bar.name, side) not in self._middles:
            self._middles[bar.name, side] = self.at_middle(bar, bar.bending(ZERO, ZERO), side)
        return self._middles[bar.name, side]

    def times_EI(self, value: Value) -> Value:
        """By the standard EI, which may be a letter, and so is left alone for a zero."""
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
    def is_pushed_along(self) -> bool:
        """Whether any load of a beam is horizontal."""
        on_nodes = any(load.right != 0 for load in self.node_loads.values())
        return on_nodes or any(bar.along for bar in self.bars.values())

    def _node_load(self, node: str) -> NodeLoad:
        here = [load for load in self.loads if getattr(load, "node", None) == node]
        forces = [components(load) for load in here if isinstance(load, PointLoad)]
        moment = total(load.M for load in here if isinstance(load, MomentLoad))
        return NodeLoad(total(x for x, _ in forces), total(y for _, y in forces), moment)

    def _bar(self, name: str) -> LoadedMember:
        member, length = self.structure.member(name), self.structure.length(name)
        dx, dy = self.structure.offset(name)
        loads = [
            placed_on(load, length, name != member) for load in self.loads if load.on == member
        ]
        cos, sin = simplify(dx / length), simplify(dy / length)
        couples = [Couple(load.M, load.at) for load in loads if isinstance(load, MomentLoad)]
        across = (*_resolved(loads, sin, -cos), *couples)
        along = tuple(_resolved(loads, cos, sin))
        return LoadedMember(
            name, length, dx, dy, self.structure.relative_rigidity(name), across, along
        )


def _at_node_if_on_one(structure: Structure, load: Load) -> Load:
    """A load at the very end of a member is on the node, but a moment cannot be on a hinge."""
    if isinstance(load, DistributedLoad) or load.on is None:
        return load
    for node, distance in zip(load.on, (ZERO, structure.length(load.on)), strict=True):
        if load.at == distance and not (isinstance(load, MomentLoad) and structure.is_hinge(node)):
            return replace(load, node=node, on=None, at=None)
    return load


def placed_on(load: AnyLoad, length: Value, backward: bool) -> AnyLoad:
    """With every distance stated, and measured from the first node of the bar."""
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
    """The parts of the forces that act in the direction (x, y)."""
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
