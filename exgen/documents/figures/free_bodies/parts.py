"""The part of a structure that is left by some cuts, and the loads that it keeps."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from exgen.documents.figures.layout import LoadPosition, load_positions
from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.methods.ties import closing_bars
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, Load, MomentLoad

_TINY = 1e-9  # of a member's length


class Cut(NamedTuple):
    """A cut in the member `end`, at a distance from `end[0]`. That node's side is kept."""

    end: str
    at: Value
    labels: Mapping[str, str]  # TeX, for those of N, Q and M that are shown
    end_moment: bool = False  # M is clockwise on the part, and not positive by its tension side
    unnamed: str = ""  # those of N, Q and M that are drawn faintly, by their plain letters


@dataclass(frozen=True)
class Part:
    structure: Structure
    nodes: frozenset[str]
    cuts: tuple[Cut, ...]
    keeps_load_at_cut: bool = False

    @cached_property
    def whole_members(self) -> list[str]:
        cut = {self.structure.member(cut.end) for cut in self.cuts}
        return [m for m in self.structure.members if m not in cut and self.nodes.issuperset(m)]

    @cached_property
    def extents(self) -> dict[str, tuple[Value, Value]]:
        """What is kept of each member, as distances from its first node."""
        length = self.structure.length
        found = {member: (ZERO, length(member)) for member in self.whole_members}
        for cut in self.cuts:
            member, distance = self.position(cut)
            start, end = found.get(member, (ZERO, length(member)))
            found[member] = (start, distance) if cut.end == member else (distance, end)
        return found

    @cached_property
    def loads(self) -> list[Load]:
        return [kept for load in self.structure.loads for kept in self._kept(load)]

    @property
    def places(self) -> list[LoadPosition]:
        return [*load_positions(self.loads), *map(self.position, self.cuts)]

    def position(self, cut: Cut) -> LoadPosition:
        member = self.structure.member(cut.end)
        if cut.end == member:
            return member, cut.at
        return member, simplify(self.structure.length(member) - cut.at)

    def holds(self, member: str, distance: float) -> bool:
        if member not in self.extents:
            return False
        start, end = map(self.structure.number, self.extents[member])
        return start - self._tiny(member) <= distance <= end + self._tiny(member)

    def _tiny(self, member: str) -> float:
        return _TINY * self.structure.number(self.structure.length(member))

    def _kept(self, load: Load) -> Iterator[Load]:
        if isinstance(load, DistributedLoad):
            yield from self._clipped(load) if load.on in self.extents else ()
        elif load.on is None:
            yield from [load] if load.node in self.nodes else ()
        elif self._keeps_point(load.on, load.at, isinstance(load, MomentLoad)):
            yield load

    def _keeps_point(self, member: str, at: Value, is_couple: bool) -> bool:
        """A load at a member's very end acts on the node, except a couple beside a hinge."""
        structure, tiny = self.structure, self._tiny(member)
        distance = structure.number(at)
        for node, end in zip(member, (ZERO, structure.length(member)), strict=True):
            if abs(distance - structure.number(end)) <= tiny:
                on_member = is_couple and structure.is_hinge(node)
                return self.holds(member, distance) if on_member else node in self.nodes
        cuts = (structure.number(at) for on, at in map(self.position, self.cuts) if on == member)
        is_at_cut = any(abs(distance - cut) <= tiny for cut in cuts)
        return self.keeps_load_at_cut if is_at_cut else self.holds(member, distance)

    def _clipped(self, load: DistributedLoad) -> Iterator[Load]:
        number, (low, high) = self.structure.number, self.extents[load.on]
        first = ZERO if load.start is None else load.start
        last = self.structure.length(load.on) if load.end is None else load.end
        start, end = max(first, low, key=number), min(last, high, key=number)
        if number(end) - number(start) <= self._tiny(load.on):
            return
        w1, w2 = load.w1, load.w2
        if w1 != w2:
            w1, w2 = (simplify(w1 + (w2 - w1) * (x - first) / (last - first)) for x in (start, end))
        yield replace(load, w1=w1, w2=w2, start=start, end=end)


def nodes_behind(structure: Structure, end: str) -> frozenset[str]:
    """The nodes that stay joined to `end[0]` when the member `end` is cut, and any ties too."""
    cut = {structure.member(end), *closing_bars(structure)}
    found, waiting = {end[0]}, [end[0]]
    while waiting:
        ends = structure.ends_at(waiting.pop())
        beyond = {other[1] for other in ends if structure.member(other) not in cut} - found
        found |= beyond
        waiting += beyond
    return frozenset(found)


def ends_leaving(structure: Structure, nodes: Iterable[str]) -> list[str]:
    """The members between `nodes` and the rest, each named from its end among `nodes`."""
    kept = set(nodes)
    ends = (end for member in structure.members for end in (member, member[::-1]))
    return [end for end in ends if end[0] in kept and end[1] not in kept]
