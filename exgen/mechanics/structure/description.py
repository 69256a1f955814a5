"""A structure as it was written, before it is checked. x is right and y is up."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from exgen.mechanics.algebra.values import Value, letters, simplify
from exgen.mechanics.structure.loads import Load, sizes


@dataclass(frozen=True)
class StructureDescription:
    """The fields of a `Structure`, and the queries that need neither checks nor sample values."""

    nodes: dict[str, tuple[Value, Value]] = field(default_factory=dict)
    members: tuple[str, ...] = ()  # default: each node joined to the next
    supports: Mapping[str, str] = field(default_factory=dict)  # fixed, pin or roller
    hinges: tuple[str, ...] = ()
    EI: Value | None = None  # None stands for the letter EI
    stiffness: dict[str, Value] = field(default_factory=dict)  # EI of single members
    settlements: dict[str, Value] = field(default_factory=dict)  # downward
    loads: tuple[Load, ...] = ()
    hints: dict[str, Fraction] = field(default_factory=dict)  # typical sizes of letters

    def member(self, name: str) -> str:
        """The name in `members` of a member that may be named from either end."""
        return name if name in self.members else name[::-1]

    def ends_at(self, node: str) -> list[str]:
        """The member ends that meet at `node`, each named from it: "BA" and "BC" at B."""
        return [m if m[0] == node else m[::-1] for m in self.members if node in m]

    def is_hinge(self, node: str) -> bool:
        """A hinge at the end of a single member releases nothing, and does not count."""
        return node in self.hinges and len(self.ends_at(node)) > 1

    def offset(self, member: str) -> tuple[Value, Value]:
        """From the first node of `member`, as named, to the second."""
        if member not in self._offsets:
            (x1, y1), (x2, y2) = self.nodes[member[0]], self.nodes[member[1]]
            self._offsets[member] = simplify(x2 - x1 if x1 else x2), simplify(y2 - y1 if y1 else y2)
        return self._offsets[member]

    @cached_property
    def _offsets(self) -> dict[str, tuple[Value, Value]]:
        return {}

    @cached_property
    def is_beam(self) -> bool:
        """Whether all the nodes are on one level."""
        return len({y for _, y in self.nodes.values()}) == 1

    @cached_property
    def letters(self) -> frozenset[str]:
        """Every letter in it, with EI where no rigidity is given."""
        names = {name for _, value in self.values() for name in letters(value)}
        unstated = self.EI is None and len(self.stiffness) < len(self.members)
        return frozenset(names | {"EI"} if unstated else names)

    def values(self) -> Iterator[tuple[str, Value]]:
        """Every value in the structure, with its key in a problem file."""
        for node, point in self.nodes.items():
            yield from ((f"nodes.{node}", coordinate) for coordinate in point)
        if self.EI is not None:
            yield "EI", self.EI
        yield from ((f"stiffness.{member}", EI) for member, EI in self.stiffness.items())
        yield from ((f"settlements.{node}", drop) for node, drop in self.settlements.items())
        for count, load in enumerate(self.loads, 1):
            for key, value in sizes(load).items():
                yield load_place(count, key), value


def load_place(count: int, key: str) -> str:
    """The key in a problem file of a field of the `count`th load."""
    return f"loads[{count}]." + {"start": "from", "end": "to"}.get(key, key)
