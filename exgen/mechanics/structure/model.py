"""A structure as the methods need it: members with their loads, and the loads on the nodes."""

from collections.abc import Collection
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from exgen.mechanics.algebra.linear import Linear, unknown
from exgen.mechanics.algebra.macaulay import Bracket
from exgen.mechanics.algebra.values import ZERO, Value, cosine, letters, simplify, sine, total
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import (
    MomentLoad,
    PointLoad,
    components,
)
from exgen.mechanics.structure.member_loads import (
    Couple,
    MemberLoad,
    simple_shear,
)
from exgen.mechanics.structure.placed_loads import (
    along_axes,
    at_node_if_on_one,
    resolved_along,
    with_distances,
)

_REACTIONS = {"roller": ("V",), "wall-roller": ("H",), "pin": ("H", "V"), "fixed": ("H", "V", "RM")}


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
    axial_rigidity: Value | None = None  # EA itself; None if the member does not stretch

    @cached_property
    def ends(self) -> tuple[str, str]:
        return self.name, self.name[::-1]

    @cached_property
    def has_plain_length(self) -> bool:
        """Whether the length is anything but a root of letters, such as √(L² + h²)."""
        factors = self.length.as_powers_dict().items() if letters(self.length) else ()
        return all(power == int(power) or not letters(base) for base, power in factors)

    @cached_property
    def simple_shear(self) -> Value:
        return simple_shear(self.transverse_loads, self.length)

    @cached_property
    def transverse_resultant(self) -> Value:
        return total(load.resultant for load in self.transverse_loads)

    @cached_property
    def axial_resultant(self) -> Value:
        return total(load.resultant for load in self.axial_loads)

    @cached_property
    def mean_axial_drop(self) -> Value:
        """N at the first node, less the mean of N along the member."""
        return simple_shear(self.axial_loads, self.length)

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
        resolved = (part for load in structure.loads for part in along_axes(structure, load))
        self.loads = tuple(at_node_if_on_one(structure, load) for load in resolved)
        self.nodes = structure.left_to_right if structure.is_beam else tuple(structure.nodes)
        in_line = tuple(a + b for a, b in pairwise(self.nodes))
        names = in_line if structure.is_beam else structure.members
        self.members = {name: self.seen_from(name) for name in names}
        self.node_loads = {node: self._node_load(node) for node in self.nodes}
        ends = [end for member in self.members.values() for end in member.ends]
        self._ends_at = {node: [end for end in ends if end[0] == node] for node in self.nodes}
        self._midspan_values: dict[tuple[str, str], Value] = {}

    def with_exact_numbers(self) -> "Model":
        exact = self.structure.with_exact_numbers()
        return self if exact is self.structure else Model(exact)

    def without(self, bars: Collection[str]) -> "Model":
        """For following what stays connected once these are cut. Its `structure` keeps them."""
        rest = copy(self)
        rest.members = {name: each for name, each in self.members.items() if name not in bars}
        rest._ends_at = {
            node: [end for end in ends if self.member(end).name not in bars]
            for node, ends in self._ends_at.items()
        }
        return rest

    def member(self, end: str) -> LoadedMember:
        return self.members[end if end in self.members else end[::-1]]

    def ends_at(self, node: str) -> list[str]:
        """The member ends at a node; in a beam, the one on its left first."""
        return self._ends_at[node]

    def rotation_name(self, end: str) -> str:
        """The name of a member end's rotation. A pinned end has its own."""
        if not self.structure.is_pinned(end):
            return f"theta_{end[0]}"
        if self.structure.is_beam:
            return f"theta_{end[0]}_{'right' if end in self.members else 'left'}"
        return f"theta_{end}"

    def rotation(self, end: str) -> Linear:
        """The rotation of a member end as an unknown; zero if the end is fixed."""
        return Linear() if self.is_clamped(end) else unknown(self.rotation_name(end))

    def translation(self, node: str) -> tuple[Linear, Linear]:
        """u and δ of a node, in unknowns of those names, as far as rigid supports let it move."""
        right, down = unknown(f"u_{node}"), unknown(f"delta_{node}")
        if node in self.structure.slopes:
            return right, right * -self.gradient(node)
        held = _REACTIONS.get(self.structure.supports.get(node, ""), ())
        return Linear() if "H" in held else right, Linear() if "V" in held else down

    def gradient(self, node: str) -> Value:
        """tan α of the surface under an inclined roller, whose reaction has H = −V tan α."""
        angle = self.structure.slopes[node]
        return simplify(sine(angle) / cosine(angle))

    def is_clamped(self, end: str) -> bool:
        """Whether a fixed support keeps the member end from turning."""
        return self.is_fixed(end[0]) and not self.structure.is_pinned(end)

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
        """The nodes with a support or a spring."""
        held = {*self.structure.supports, *self.structure.springs}
        return [node for node in self.nodes if node in held]

    @cached_property
    def reactions(self) -> list[str]:
        """An inclined roller has both H and V, though one follows from the other."""
        structure, names = self.structure, []
        for node in self.supported:
            kind = "pin" if node in structure.slopes else structure.supports.get(node, "")
            parts = (*_REACTIONS.get(kind, ()), *(("V",) if node in structure.springs else ()))
            names += [f"{part}_{node}" for part in parts]
        return names

    @cached_property
    def bending_members(self) -> list[LoadedMember]:
        """All but the bars."""
        return [m for name, m in self.members.items() if not self.structure.is_bar(name)]

    @cached_property
    def has_axial_load(self) -> bool:
        """Whether any load of a beam is horizontal, or an inclined roller pushes it along."""
        if self.structure.slopes:
            return True
        on_nodes = any(load.right != 0 for load in self.node_loads.values())
        return on_nodes or any(member.axial_loads for member in self.members.values())

    def _node_load(self, node: str) -> NodeLoad:
        here = [load for load in self.loads if getattr(load, "node", None) == node]
        if not here:
            return NodeLoad()
        forces = [components(load) for load in here if isinstance(load, PointLoad)]
        moment = total(load.M for load in here if isinstance(load, MomentLoad))
        return NodeLoad(total(x for x, _ in forces), total(y for _, y in forces), moment)

    def seen_from(self, name: str) -> LoadedMember:
        """A member with x measured from the first node of `name`."""
        member, length = self.structure.member(name), self.structure.length(name)
        dx, dy = self.structure.offset(name)
        loads = [
            with_distances(load, length, name != member) for load in self.loads if load.on == member
        ]
        cos, sin = simplify(dx / length), simplify(dy / length)
        couples = [Couple(load.M, load.at) for load in loads if isinstance(load, MomentLoad)]
        transverse_loads = (*resolved_along(loads, sin, -cos), *couples)
        axial_loads = tuple(resolved_along(loads, cos, sin))
        return LoadedMember(
            name,
            length,
            dx,
            dy,
            self.structure.relative_rigidity(name),
            transverse_loads,
            axial_loads,
            self.structure.axial_rigidity(name),
        )
