"""A plane beam, frame or truss that has passed its checks."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import pairwise

from exgen.mechanics.algebra.values import (
    ONE,
    ZERO,
    Value,
    evaluate,
    letter,
    simplify,
    square_root,
    substitute,
)
from exgen.mechanics.structure import checks, geometry_checks, sampling
from exgen.mechanics.structure.description import RIGIDITY_LETTERS, StructureDescription
from exgen.mechanics.structure.loads import (
    UNIT_VECTORS,
    DistributedLoad,
    Load,
    MomentLoad,
    PointLoad,
    distances,
    map_sizes,
)

_FLOAT_NOISE = 1e-15  # of a coordinate: a few units in the last place of a float


@dataclass(frozen=True)
class Structure(StructureDescription):
    """Raises StructureError if unsound.

    `members` takes in the bars, and all that names a member is renamed to match it.
    """

    def __post_init__(self) -> None:
        self._set(hinges=tuple(self.hinges), bars=tuple(self.bars), pinned=tuple(self.pinned))
        checks.check_bars(self)
        bars = (bar for bar in self.bars if self.member(bar) not in self.members)
        members = (*self.members, *bars) or tuple(a + b for a, b in pairwise(self.nodes))
        self._set(members=members)
        checks.check_names(self)
        self._set(**self._mapped(simplify))
        if self.bars or self.pinned:
            self._normalise_pins()
        checks.check_sizes(self)
        self._set(loads=tuple(map(self._snapped_to_ends, self.loads)))
        geometry_checks.check_geometry(self, self.sample)
        self._set(
            loads=tuple(self._from_first_node(load) for load in self.loads),
            stiffness={self.member(name): EI for name, EI in self.stiffness.items()},
            axial={self.member(name): EA for name, EA in self.axial.items()},
        )

    def __hash__(self) -> int:
        return self._hash

    def length(self, member: str) -> Value:
        return self._lengths[self.member(member)]

    def rigidity(self, member: str) -> Value:
        """EI of the member."""
        own = self.stiffness.get(self.member(member), self.EI)
        return letter("EI") if own is None else own

    def axial_rigidity(self, member: str) -> Value | None:
        """EA of the member; None if it does not stretch."""
        own = self.axial.get(self.member(member), self.EA)
        return letter("EA") if own is None and self.is_truss else own

    @cached_property
    def standard_rigidity(self) -> Value:
        """The EI that `relative_rigidity` is measured by. In a truss it is an EA."""
        if self.is_truss:
            return self.axial_rigidity(min(self.members, key=lambda m: m in self.axial))
        return self.rigidity(min(self.members, key=lambda m: (self.is_bar(m), m in self.stiffness)))

    def load_direction(self, load: PointLoad | DistributedLoad) -> tuple[Value, Value]:
        """The unit vector of the load's `direction`: to the right, and up."""
        if load.direction != "normal":
            return UNIT_VECTORS[load.direction]
        assert load.on is not None
        (dx, dy), length = self.offset(load.on), self.length(load.on)
        sense = 1 if self.number(dx if dx != 0 else dy) > 0 else -1
        return simplify(sense * dy / length), simplify(-sense * dx / length)

    def loaded_length(self, load: DistributedLoad) -> Value:
        """The length of the load's member, or that of the projection which the load is `per`."""
        if load.per == "length":
            return self.length(load.on)
        return self._distance(self.offset(load.on)[load.per == "vertical"], ZERO)

    def relative_rigidity(self, member: str) -> Value:
        own = self.stiffness.get(self.member(member))
        return ONE if own is None else simplify(own / self.standard_rigidity)

    @cached_property
    def left_to_right(self) -> tuple[str, ...]:
        return tuple(sorted(self.nodes, key=lambda node: self.number(self.nodes[node][0])))

    @cached_property
    def sample(self) -> dict[str, Fraction]:
        """Sample values of the letters, which keep nodes in order and loads on their members."""
        return sampling.find_sample(self)

    def number(self, value: Value) -> float:
        """`value` as a float, with letters at their sample values."""
        return evaluate(value, self.sample)

    def substituted(self, values: Mapping[str, Value]) -> "Structure":
        """The same structure with the named letters replaced."""
        fields = self._mapped(lambda value: substitute(value, values))
        for name in RIGIDITY_LETTERS & self.letters & values.keys():
            if fields[name] is None and (name == "EA") == self.is_truss:
                fields[name] = values[name]
        return replace(self, **fields)

    def with_exact_numbers(self) -> "Structure":
        """With plain Fractions for any of a subclass, such as one that rounds like a calculator.

        Elimination tests coefficients against zero, so its arithmetic must be exact.
        """
        if all(type(v) is Fraction or not isinstance(v, Fraction) for _, v in self.values()):
            return self
        exact = self._mapped(lambda v: Fraction(v) if isinstance(v, Fraction) else v)
        return replace(self, **exact)

    @cached_property
    def _hash(self) -> int:
        return hash((self.members, *self.supports.items(), *self.values()))

    @cached_property
    def _lengths(self) -> dict[str, Value]:
        return {member: self._distance(*self.offset(member)) for member in self.members}

    def _distance(self, dx: Value, dy: Value) -> Value:
        if dx != 0 and dy != 0:
            return square_root(dx**2 + dy**2)
        return dx + dy if self.number(dx + dy) > 0 else simplify(-dx - dy)

    def _normalise_pins(self) -> None:
        """Say each pin in the one way that the methods expect.

        A fixed support that holds only pinned ends is a pin. In a beam, a pinned end beside a
        single rigid one is a hinge, and a moment on that node acts on the rigid end.
        """
        supports, hinges, loads = dict(self.supports), list(self.hinges), list(self.loads)
        for node in self.nodes:
            ends = self.ends_at(node)
            rigid = [end for end in ends if end not in self.pinned and not self.is_pinned(end)]
            if supports.get(node) == "fixed":
                supports[node] = "fixed" if rigid else "pin"
            elif self.is_beam and len(ends) == 2 and len(rigid) == 1:
                hinges.append(node)
                for place, load in enumerate(loads):
                    if isinstance(load, MomentLoad) and load.node == node:
                        loads[place] = MomentLoad(load.M, on=rigid[0], at=ZERO)
        bars = tuple(map(self.member, self.bars))
        self._set(supports=supports, hinges=tuple(hinges), loads=tuple(loads), bars=bars)

    def _snapped_to_ends(self, load: Load) -> Load:
        """A distance that misses an end by float rounding (3.6 on 3.5999999999999996) is at it."""
        if load.on is None or not (given := distances(load)):
            return load
        corners = [*self.nodes[load.on[0]], *self.nodes[load.on[1]]]
        if not all(isinstance(value, Fraction) for value in (*corners, *given.values())):
            return load
        length = square_root(sum(part**2 for part in self.offset(load.on)))
        noise = _FLOAT_NOISE * max(map(abs, corners))
        snapped: dict[str, Value] = {
            key: end
            for key, distance in given.items()
            for end in (ZERO, length)
            if distance != end and abs(float(distance) - float(end)) <= noise
        }
        return replace(load, **snapped)

    def _from_first_node(self, load: Load) -> Load:
        if load.on is None or load.on in self.members:
            return load
        member = self.member(load.on)

        def back(distance: Value | None) -> Value | None:
            return None if distance is None else simplify(self.length(member) - distance)

        if isinstance(load, DistributedLoad):
            start, end = back(load.end), back(load.start)
            return replace(load, on=member, w1=load.w2, w2=load.w1, start=start, end=end)
        return replace(load, on=member, at=back(load.at))

    def _mapped(self, change: Callable[[Value], Value]) -> dict[str, Value]:
        return {
            "nodes": {node: (change(x), change(y)) for node, (x, y) in self.nodes.items()},
            "EI": None if self.EI is None else change(self.EI),
            "EA": None if self.EA is None else change(self.EA),
            **{
                key: {name: change(value) for name, value in getattr(self, key).items()}
                for key in ("stiffness", "settlements", "axial", "springs", "slopes")
            },
            "loads": tuple(map_sizes(load, change) for load in self.loads),
        }

    def _set(self, **fields: object) -> None:
        for name, value in fields.items():
            object.__setattr__(self, name, value)
