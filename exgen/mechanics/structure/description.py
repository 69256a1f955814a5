"""A structure as it was written, before it is checked. x is right and y is up."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from exgen.mechanics.algebra.values import Value, letters, simplify
from exgen.mechanics.structure.loads import Load, sizes

SUPPORTS = ("fixed", "pin", "roller", "wall-roller")
RIGIDITY_LETTERS = frozenset({"EI", "EA"})  # what stands in where no rigidity is given


@dataclass(frozen=True)
class StructureDescription:
    """The fields of a `Structure`, and the queries that need neither checks nor sample values."""

    nodes: dict[str, tuple[Value, Value]] = field(default_factory=dict)
    members: tuple[str, ...] = ()  # default: each node joined to the next, unless there are bars
    supports: Mapping[str, str] = field(default_factory=dict)  # each is one of SUPPORTS
    hinges: tuple[str, ...] = ()
    EI: Value | None = None  # None stands for the letter EI
    stiffness: dict[str, Value] = field(default_factory=dict)  # EI of single members
    settlements: dict[str, Value] = field(default_factory=dict)  # downward
    loads: tuple[Load, ...] = ()
    hints: dict[str, Fraction] = field(default_factory=dict)  # typical sizes of letters
    bars: tuple[str, ...] = ()  # members pinned at both ends
    pinned: tuple[str, ...] = ()  # single member ends with a pin
    EA: Value | None = None  # None: the letter EA in a truss; in any other structure, no stretch
    axial: dict[str, Value] = field(default_factory=dict)  # EA of single members
    springs: dict[str, Value] = field(default_factory=dict)  # vertical; force per length
    # The surface that a roller runs on, in degrees anticlockwise from level.
    slopes: dict[str, Value] = field(default_factory=dict)
    redundants: tuple[str, ...] = ()  # for the force method, such as "V_B"; default: exgen chooses

    def member(self, name: str) -> str:
        """The name in `members` of a member that may be named from either end."""
        return name if name in self.members else name[::-1]

    def ends_at(self, node: str) -> list[str]:
        """The member ends that meet at `node`, each named from it: "BA" and "BC" at B."""
        return [m if m[0] == node else m[::-1] for m in self.members if node in m]

    def is_bar(self, member: str) -> bool:
        return member in self.bars or member[::-1] in self.bars

    def is_pinned(self, end: str) -> bool:
        """Whether a member end is free to turn on its node, and so takes no moment from it."""
        if end in self.pinned or end[0] in self.hinges:
            return len(self.ends_at(end[0])) > 1 or self.is_bar(end)
        return self.is_bar(end)

    def is_hinge(self, node: str) -> bool:
        """Whether all its member ends are pinned. At the end of a single member it is no hinge."""
        if node not in self.hinges and not self.bars and not self.pinned:
            return False
        ends = self.ends_at(node)
        return len(ends) > 1 and all(map(self.is_pinned, ends))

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
        """Whether all the nodes are on one level, and no member is a bar."""
        return not self.bars and len({y for _, y in self.nodes.values()}) == 1

    @cached_property
    def is_plain_beam(self) -> bool:
        """A beam whose supports are all fixed, pins or level rollers, with no pin but hinges."""
        has_others = self.springs or self.slopes or "wall-roller" in self.supports.values()
        pinned_nodes = (end[0] for end in self.pinned if self.is_pinned(end))
        return self.is_beam and not has_others and all(map(self.is_hinge, pinned_nodes))

    @cached_property
    def is_truss(self) -> bool:
        return all(map(self.is_bar, self.members))

    @cached_property
    def letters(self) -> frozenset[str]:
        """Every letter in it, with EI (in a truss, EA) where no rigidity is given."""
        names = {name for _, value in self.values() for name in letters(value)}
        if self.is_truss and self.EA is None and len(self.axial) < len(self.members):
            names.add("EA")
        if self.EI is None and len(self.stiffness) + len(self.bars) < len(self.members):
            names.add("EI")
        return frozenset(names)

    def values(self) -> Iterator[tuple[str, Value]]:
        """Every value in the structure, with its key in a problem file."""
        for node, point in self.nodes.items():
            yield from ((f"nodes.{node}", coordinate) for coordinate in point)
        for key, rigidity in (("EI", self.EI), ("EA", self.EA)):
            if rigidity is not None:
                yield key, rigidity
        for key in ("stiffness", "settlements", "axial", "springs"):
            yield from ((f"{key}.{name}", value) for name, value in getattr(self, key).items())
        yield from ((f"supports.{node}.angle", angle) for node, angle in self.slopes.items())
        for count, load in enumerate(self.loads, 1):
            for key, value in sizes(load).items():
                yield load_place(count, key), value


def load_place(count: int, key: str) -> str:
    """The key in a problem file of a field of the `count`th load."""
    return f"loads[{count}]." + {"start": "from", "end": "to"}.get(key, key)
