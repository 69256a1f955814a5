"""A plane beam or frame: its nodes, members, supports and loads. x is right and y is up."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

from exgen.mechanics.algebra.values import (
    ONE,
    Value,
    evaluate,
    letter,
    letters,
    simplify,
    square_root,
    substitute,
)
from exgen.mechanics.structure import checks, sampling
from exgen.mechanics.structure.errors import StructureError
from exgen.mechanics.structure.loads import DistributedLoad, Load, map_sizes, sizes

__all__ = ["Structure", "StructureError"]


@dataclass(frozen=True)
class Structure:
    """Checks itself when made, and respells `loads` and `stiffness` to match `members`."""

    nodes: dict[str, tuple[Value, Value]] = field(default_factory=dict)
    members: tuple[str, ...] = ()  # default: each node joined to the next
    supports: Mapping[str, str] = field(default_factory=dict)  # fixed, pin or roller
    hinges: tuple[str, ...] = ()
    EI: Value | None = None  # None stands for the letter EI
    stiffness: dict[str, Value] = field(default_factory=dict)  # EI of single members
    settlements: dict[str, Value] = field(default_factory=dict)  # downward
    loads: tuple[Load, ...] = ()
    hints: dict[str, Fraction] = field(default_factory=dict)  # typical sizes of letters

    def __post_init__(self) -> None:
        members = tuple(self.members) or tuple(a + b for a, b in pairwise(self.nodes))
        self._set(members=members, hinges=tuple(self.hinges))
        checks.check_names(self)
        self._set(**self._mapped(simplify))
        checks.check_sizes(self)
        checks.check_geometry(self, self.sample)
        self._set(
            loads=tuple(self._from_first_node(load) for load in self.loads),
            stiffness={self.member(name): EI for name, EI in self.stiffness.items()},
        )

    def member(self, name: str) -> str:
        """The member called `name` from either end, as `members` spells it."""
        return name if name in self.members else name[::-1]

    def ends_at(self, node: str) -> list[str]:
        """The member ends that meet at `node`, each named from it: "BA" and "BC" at B."""
        return [m if m[0] == node else m[::-1] for m in self.members if node in m]

    def is_hinge(self, node: str) -> bool:
        """A hinge at the end of a single member releases nothing, and does not count."""
        return node in self.hinges and len(self.ends_at(node)) > 1

    def offset(self, member: str) -> tuple[Value, Value]:
        """From the first node of `member`, as named, to the second."""
        (x1, y1), (x2, y2) = self.nodes[member[0]], self.nodes[member[1]]
        return simplify(x2 - x1), simplify(y2 - y1)

    def length(self, member: str) -> Value:
        return self._lengths[self.member(member)]

    def rigidity(self, member: str) -> Value:
        """EI of the member."""
        own = self.stiffness.get(self.member(member), self.EI)
        return letter("EI") if own is None else own

    @property
    def standard_rigidity(self) -> Value:
        """The EI that `relative_rigidity` is measured by."""
        ordinary = [member for member in self.members if member not in self.stiffness]
        return self.rigidity((ordinary or self.members)[0])

    def relative_rigidity(self, member: str) -> Value:
        own = self.stiffness.get(self.member(member))
        return ONE if own is None else simplify(own / self.standard_rigidity)

    @cached_property
    def is_beam(self) -> bool:
        """Whether all the nodes are on one level."""
        return len({y for _, y in self.nodes.values()}) == 1

    @cached_property
    def left_to_right(self) -> tuple[str, ...]:
        return tuple(sorted(self.nodes, key=lambda node: self.number(self.nodes[node][0])))

    @cached_property
    def letters(self) -> frozenset[str]:
        """Every letter in it, with EI where no rigidity is given."""
        names = {name for _, value in self.values() for name in letters(value)}
        unstated = self.EI is None and len(self.stiffness) < len(self.members)
        return frozenset(names | {"EI"} if unstated else names)

    @cached_property
    def sample(self) -> dict[str, Fraction]:
        """Unremarkable values of the letters, which keep nodes in order and loads on members."""
        return sampling.find_sample(self)

    def number(self, value: Value) -> float:
        """`value` at the sample."""
        return evaluate(value, self.sample)

    def substituted(self, values: Mapping[str, Value]) -> "Structure":
        """The same structure with the named letters replaced."""
        fields = self._mapped(lambda value: substitute(value, values))
        if self.EI is None and "EI" in values:
            fields["EI"] = values["EI"]
        return replace(self, **fields)

    def values(self) -> Iterator[tuple[str, Value]]:
        """Every value that describes the structure, with its place."""
        for node, point in self.nodes.items():
            yield from ((f"nodes.{node}", coordinate) for coordinate in point)
        if self.EI is not None:
            yield "EI", self.EI
        yield from ((f"stiffness.{member}", EI) for member, EI in self.stiffness.items())
        yield from ((f"settlements.{node}", drop) for node, drop in self.settlements.items())
        for count, load in enumerate(self.loads, 1):
            for key, value in sizes(load).items():
                yield checks.load_place(count, key), value

    @cached_property
    def _lengths(self) -> dict[str, Value]:
        return {member: self._distance(*self.offset(member)) for member in self.members}

    def _distance(self, dx: Value, dy: Value) -> Value:
        if dx != 0 and dy != 0:
            return square_root(dx**2 + dy**2)
        return dx + dy if self.number(dx + dy) > 0 else simplify(-dx - dy)

    def _from_first_node(self, load: Load) -> Load:
        if load.on is None or load.on in self.members:
            return load
        member = self.member(load.on)

        def back(distance: Value | None) -> Value | None:
            return None if distance is None else simplify(self.length(member) - distance)

        if isinstance(load, DistributedLoad):
            start, end = back(load.end), back(load.start)
            return DistributedLoad(member, load.w2, load.w1, start, end, load.direction)
        return replace(load, on=member, at=back(load.at))

    def _mapped(self, change: Callable[[Value], Value]) -> dict[str, Value]:
        return {
            "nodes": {node: (change(x), change(y)) for node, (x, y) in self.nodes.items()},
            "EI": None if self.EI is None else change(self.EI),
            "stiffness": {member: change(EI) for member, EI in self.stiffness.items()},
            "settlements": {node: change(drop) for node, drop in self.settlements.items()},
            "loads": tuple(map_sizes(load, change) for load in self.loads),
        }

    def _set(self, **fields: object) -> None:
        for name, value in fields.items():
            object.__setattr__(self, name, value)
