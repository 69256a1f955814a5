"""A continuous beam as spans between joints, with an overhang beyond each outer support."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

from exgen.mechanics.algebra.values import ZERO, Value, simplify, total
from exgen.mechanics.structure.member_loads import (
    Couple,
    Force,
    LinearLoad,
    MemberLoad,
    simple_shear,
)
from exgen.mechanics.structure.model import LoadedMember, Model

_LARGEST_WHOLE_RATIO = 30


@dataclass(frozen=True, eq=False)
class Span:
    """The members between two nodes, treated as one member."""

    model: Model
    members: tuple[LoadedMember, ...]

    @cached_property
    def name(self) -> str:
        return self.members[0].name[0] + self.members[-1].name[1]

    @cached_property
    def ends(self) -> tuple[str, str]:
        """Named as the members name them: a span from A through B to C has the ends AB and CB."""
        return self.members[0].name, self.members[-1].name[::-1]

    @cached_property
    def length(self) -> Value:
        return total(member.length for member in self.members)

    @cached_property
    def offsets(self) -> list[Value]:
        """Where each member begins."""
        return [
            total(member.length for member in self.members[:count])
            for count in range(len(self.members))
        ]

    @cached_property
    def hinges(self) -> dict[str, Value]:
        """The hinges inside the span, and where they are."""
        inner = zip(self.members[1:], self.offsets[1:], strict=True)
        return {
            member.name[0]: x
            for member, x in inner
            if self.model.structure.is_hinge(member.name[0])
        }

    @property
    def is_uniform(self) -> bool:
        return not self.hinges and len({member.rigidity for member in self.members}) == 1

    @cached_property
    def stiffness(self) -> Value:
        """K = I/L, with the standard I as 1."""
        return simplify(self.members[0].rigidity / self.length)

    @property
    def chord_rotation(self) -> Value:
        """R = (δ_right − δ_left)/L, from settlement; clockwise."""
        left, right = map(self.model.settlement, self.name)
        return simplify((right - left) / self.length)

    @cached_property
    def loads(self) -> tuple[MemberLoad, ...]:
        """The loads on its members and on the nodes between them."""
        loads: list[MemberLoad] = []
        for member, x in zip(self.members, self.offsets, strict=True):
            if member is not self.members[0]:
                loads += loads_of_node(self.model, member.name[0], member, x)
            for load in member.transverse_loads:
                _add_or_extend(loads, load.shifted(x) if x else load)
        return tuple(loads)

    @cached_property
    def simple_shear(self) -> Value:
        return simple_shear(self.loads, self.length)

    def member_moments(self, near: Value, far: Value) -> dict[str, Value]:
        """The end moments of all its members, from those at its own two ends."""
        moments = {self.ends[0]: near, self.ends[1]: far}
        if len(self.members) == 1:
            return moments
        bending, shear = near, self.simple_shear - (near + far) / self.length
        for member, following in pairwise(self.members):
            load = self.model.node_loads[member.name[1]]
            bending = simplify(bending + (shear - member.simple_shear) * member.length)
            moments[member.name[::-1]] = simplify(-bending)
            moments[following.name] = bending = simplify(bending + load.moment)
            shear -= force_across(self.model, member.name[1], member) + member.transverse_resultant
        return moments


def force_across(model: Model, node: str, member: LoadedMember) -> Value:
    """The node's load toward the member's right-hand side."""
    load = model.node_loads[node]
    if load.right == load.up == 0:
        return ZERO
    return simplify((load.right * member.dy - load.up * member.dx) / member.length)


def loads_of_node(model: Model, node: str, member: LoadedMember, x: Value) -> Iterator[MemberLoad]:
    load = model.node_loads[node]
    if (across := force_across(model, node, member)) != 0:
        yield Force(across, x)
    if load.moment != 0:
        yield Couple(load.moment, x)


def _add_or_extend(loads: list[MemberLoad], new: MemberLoad) -> None:
    """Add a load, or join it to a uniform load of the same size that ends where it starts."""
    if isinstance(new, LinearLoad) and new.w1 == new.w2:
        for place, old in enumerate(loads):
            if isinstance(old, LinearLoad) and (old.w1, old.w2, old.end) == (
                new.w1,
                new.w2,
                new.start,
            ):
                loads[place] = LinearLoad(old.w1, old.w2, old.start, new.end)
                return
    loads.append(new)


@dataclass(frozen=True)
class Overhang:
    end: str  # the member end at the support
    span: Span
    root: Value  # where the support is: 0, or the overhang's length
    loads: tuple[MemberLoad, ...]  # with those on its tip

    @cached_property
    def moment(self) -> Value:
        """On `end`, clockwise."""
        return total(-load.moment_about(self.root) for load in self.loads)

    def member_moments(self) -> dict[str, Value]:
        near, far = self.span.ends
        tip = self.span.model.node_loads[(far if self.end == near else near)[0]].moment
        return self.span.member_moments(
            *((self.moment, tip) if self.end == near else (tip, self.moment))
        )


def standard_stiffness(spans: Sequence[Span]) -> Value:
    """K₀, with the standard I as 1: chosen to make the ratios k = K/K₀ small whole numbers."""
    if not spans:
        return Fraction(1)
    first = spans[0].stiffness
    ratios = [simplify(span.stiffness / first) for span in spans]
    if all(isinstance(ratio, Fraction) for ratio in ratios):
        scale = math.lcm(*(ratio.denominator for ratio in ratios))
        if max(ratios) * scale <= _LARGEST_WHOLE_RATIO:
            return simplify(first / scale)
    return first


class ContinuousBeam:
    """`joints` are the supports, and any other nodes between them that a method must cut at."""

    def __init__(self, model: Model, joints: Sequence[str] = ()) -> None:
        self.model = model
        self.joints = list(joints or model.supported)
        self.spans = [self._span(left, right) for left, right in pairwise(self.joints)]
        self.overhangs = list(self._overhangs())

    def all_moments(self, moments: Mapping[str, Value]) -> dict[str, Value]:
        """The end moments of every member, from those of the spans."""
        found: dict[str, Value] = {}
        for span in self.spans:
            found |= span.member_moments(*(moments[end] for end in span.ends))
        for overhang in self.overhangs:
            found |= overhang.member_moments()
        return found

    def standard_stiffness(self) -> Value:
        return standard_stiffness(self.spans)

    def _span(self, left: str, right: str) -> Span:
        first, last = self.model.nodes.index(left), self.model.nodes.index(right)
        return Span(self.model, tuple(self.model.members.values())[first:last])

    def _overhangs(self) -> Iterator[Overhang]:
        first, last = self.model.nodes[0], self.model.nodes[-1]
        if first != self.joints[0]:
            span = self._span(first, self.joints[0])
            tip = loads_of_node(self.model, first, span.members[0], ZERO)
            yield Overhang(span.ends[1], span, span.length, (*tip, *span.loads))
        if last != self.joints[-1]:
            span = self._span(self.joints[-1], last)
            tip = loads_of_node(self.model, last, span.members[-1], span.length)
            yield Overhang(span.ends[0], span, ZERO, (*span.loads, *tip))
