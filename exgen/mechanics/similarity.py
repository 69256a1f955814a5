"""Structures that differ only in scale: of their lengths, their loads and their rigidity.

Such structures share one unit structure, in plain fractions, whose results need only scaling.
A cantilever of 3L under 2P and one of 4 m under 9 kN are then solved once between them.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

from exgen.mechanics.algebra.values import ONE, Value, divide, multiply, simplify
from exgen.mechanics.results.diagrams import Curve, KeyPoint
from exgen.mechanics.results.named import kind_of
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import Load, sizes

# Powers of the force, the length and the rigidity that make up each kind of quantity.
_POWERS = {
    "force": (1, 0, 0), "moment": (1, 1, 0), "intensity": (1, -1, 0), "length": (0, 1, 0),
    "rotation": (1, 2, -1), "deflection": (1, 3, -1), "rigidity": (0, 0, 1), "angle": (0, 0, 0),
    "axial rigidity": (0, -2, 1), "spring": (0, -3, 1),
}  # fmt: skip
# The fields of a structure that hold a value for each member or node, and the kind of that value.
_TABLE_KINDS = {
    "stiffness": "rigidity", "settlements": "deflection", "axial": "axial rigidity",
    "springs": "spring", "slopes": "angle",
}  # fmt: skip
_LOAD_KINDS = {"P": "force", "M": "moment", "w1": "intensity", "w2": "intensity", "angle": "angle"}


@dataclass(frozen=True)
class UnitStructure:
    """A structure whose first member, first load and standard EI are 1. It is hashable."""

    nodes: tuple[tuple[str, tuple[Value, Value]], ...]
    members: tuple[str, ...]
    supports: tuple[tuple[str, str], ...]
    hinges: tuple[str, ...]
    bars: tuple[str, ...]
    pinned: tuple[str, ...]
    redundants: tuple[str, ...]
    EA: Value | None
    tables: tuple[tuple[tuple[str, Value], ...], ...]  # in the order of _TABLE_KINDS
    loads: tuple[Load, ...]

    def structure(self) -> Structure:
        tables: dict[str, Any] = dict(zip(_TABLE_KINDS, map(dict, self.tables), strict=True))
        return Structure(
            dict(self.nodes), self.members, dict(self.supports), self.hinges, ONE,
            loads=self.loads, bars=self.bars, pinned=self.pinned, redundants=self.redundants,
            EA=self.EA, **tables,
        )  # fmt: skip


class ScaleFactors(dict[str, Value]):
    """By kind of quantity: the factor from the unit structure to the real one."""

    def __init__(self, structure: Structure) -> None:
        self._structure = structure
        # A sloping member's length may be a surd, so its run is the measure.
        member = structure.members[0]
        run = structure.offset(member)[0]
        self._length = structure.length(member) if run == 0 else self._positive(run)

    def __missing__(self, kind: str) -> Value:
        force, length, rigidity = _POWERS[kind]
        size = _times_power(self._force if force else ONE, self._length, length)
        self[kind] = _times_power(size, self._rigidity, rigidity) if rigidity else size
        return self[kind]

    def of(self, result: str) -> Value:
        return self[kind_of(result)]

    def curve(self, quantity: str, unit: Curve) -> Curve:
        """A diagram of the unit structure, at full scale."""
        size = self[kind_of(quantity)]
        x_scale, y_scale = map(self._structure.number, (self._length, size))
        points = tuple((x * x_scale, y * y_scale) for x, y in unit.points)
        key_points = (
            KeyPoint(
                x * x_scale, y * y_scale, multiply(size, value), at and multiply(self._length, at)
            )
            for x, y, value, at in unit.key_points
        )
        return Curve(points, tuple(key_points))

    @cached_property
    def _force(self) -> Value:
        """The first load's size as a force. It is positive, so that scaling changes no sign."""
        forces = (
            _times_power(size, self._length, -_POWERS[_LOAD_KINDS[key]][1])
            for load in self._structure.loads
            for key, size in sizes(load).items()
            if key in _LOAD_KINDS and key != "angle" and size != 0
        )
        return self._positive(next(forces, ONE))

    @property
    def _rigidity(self) -> Value:
        """The standard EI. A truss has EA L² in its place, which scales in the same way."""
        standard = self._structure.standard_rigidity
        return standard * self._length**2 if self._structure.is_truss else standard

    def _positive(self, value: Value) -> Value:
        return value if self._structure.number(value) > 0 else simplify(-value)


def _times_power(value: Value, base: Value, exponent: int) -> Value:
    for _ in range(abs(exponent)):
        value = multiply(value, base) if exponent > 0 else divide(value, base)
    return value


class ScaledResults(Mapping[str, Value]):
    """The results of a unit structure, at full scale."""

    def __init__(self, unit: Mapping[str, Value], scale: ScaleFactors) -> None:
        self.unit, self._scale = unit, scale

    def __getitem__(self, name: str) -> Value:
        value = self.unit[name]
        return value if value == 0 else multiply(self._scale.of(name), value)

    def __contains__(self, name: object) -> bool:
        return name in self.unit

    def __iter__(self) -> Iterator[str]:
        return iter(self.unit)

    def __len__(self) -> int:
        return len(self.unit)


def unit_structure_of(structure: Structure, scale: ScaleFactors) -> UnitStructure | None:
    """None if letters or surds remain after scaling, as with a load at `a` on a span `L`."""
    unit_values: list[Value] = []

    def unit(value: Value, kind: str) -> Value:
        unit_values.append(value if value == 0 else divide(value, scale[kind]))
        return unit_values[-1]

    def unit_load(load: Load) -> Load:
        parts = sizes(load).items()
        return replace(load, **{key: unit(v, _LOAD_KINDS.get(key, "length")) for key, v in parts})

    EA = structure.standard_rigidity if structure.is_truss else structure.EA
    unit_structure = UnitStructure(
        tuple((n, (unit(x, "length"), unit(y, "length"))) for n, (x, y) in structure.nodes.items()),
        structure.members,
        tuple(structure.supports.items()),
        structure.hinges,
        structure.bars,
        structure.pinned,
        structure.redundants,
        None if EA is None else unit(EA, "axial rigidity"),
        tuple(
            tuple((name, unit(value, kind)) for name, value in getattr(structure, key).items())
            for key, kind in _TABLE_KINDS.items()
        ),
        tuple(map(unit_load, structure.loads)),
    )
    return unit_structure if all(isinstance(value, Fraction) for value in unit_values) else None
