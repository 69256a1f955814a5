"""What the sizes in a structure must satisfy, with its letters at sample values."""

import math
from collections.abc import Mapping
from fractions import Fraction
from itertools import combinations

from exgen.mechanics.algebra.values import Value, evaluate
from exgen.mechanics.errors import GeometryError
from exgen.mechanics.structure.description import (
    RIGIDITY_LETTERS,
    StructureDescription,
    load_place,
)
from exgen.mechanics.structure.loads import (
    DistributedLoad,
    distances,
)

_ROUNDING = 1e-12  # of a length: far below any distance that is meant
_POSITIVE = {"EI": "EI", "stiffness": "EI", "EA": "EA", "axial": "EA", "springs": "The stiffness"}

Sample = Mapping[str, Fraction]


def check_geometry(structure: StructureDescription, sample: Sample) -> None:
    """With the letters at `sample`: no members overlap, loads are on members, and EI, EA, k > 0."""
    points = {
        node: complex(evaluate(x, sample), evaluate(y, sample))
        for node, (x, y) in structure.nodes.items()
    }
    _check_apart(structure, points)
    for place, value in structure.values():
        if math.isnan(number := evaluate(value, sample)):
            raise GeometryError(f"{value} is not a real number. Check the expression.", place)
        if (thing := _POSITIVE.get(place.partition(".")[0])) and number <= 0:
            raise GeometryError(f"{thing} is {_show(value)}. Make it greater than zero.", place)
        if place.startswith("supports") and abs(number) >= 90:
            message = (
                f"The angle is {_show(value)}. Give the slope of the surface, between -90 and 90. "
                'For a vertical surface use "wall-roller".'
            )
            raise GeometryError(message, place)
    for count, load in enumerate(structure.loads, 1):
        if load.on is not None:
            _check_on_member(structure, count, abs(points[load.on[1]] - points[load.on[0]]), sample)


def _check_apart(structure: StructureDescription, points: dict[str, complex]) -> None:
    for first, second in combinations(points, 2):
        if points[first] == points[second]:
            message = f"Nodes {first} and {second} are at the same point. Move or remove one."
            raise GeometryError(message, f"nodes.{second}")
    for member in structure.members:
        start, end = points[member[0]], points[member[1]]
        for node, point in points.items():
            share = (point - start) / (end - start)
            if node not in member and 0 < share.real < 1 and abs(share.imag) < _ROUNDING:
                message = (
                    f"Node {node} lies inside member {member}, so members overlap or fail to meet. "
                    f"List the nodes in order, or use the members {member[0]}{node} and "
                    f"{node}{member[1]}."
                )
                raise GeometryError(message, f"nodes.{node}")


def _check_on_member(
    structure: StructureDescription, count: int, length: float, sample: Sample
) -> None:
    load = structure.loads[count - 1]
    if isinstance(load, DistributedLoad) and load.per != "length":
        _check_projection(structure, load, load_place(count, "per"))
    given = distances(load)
    shares = {key: evaluate(distance, sample) / length for key, distance in given.items()}
    for key, share in shares.items():
        if not 0 <= share <= 1 + _ROUNDING or _is_just_past(structure, load.on, given[key]):
            digits = 16 if abs(share - 1) < 1e-10 else 12  # enough to tell the two apart
            size = (
                "its length"
                if sample.keys() - RIGIDITY_LETTERS
                else f"its length, {length:.{digits}g}"
            )
            message = (
                f"The load is off member {load.on}: {_show(given[key], digits)} is not between 0 "
                f"and {size}. Measure from the member's first node."
            )
            raise GeometryError(message, load_place(count, key))
    width = shares.get("end", 1) - shares.get("start", 0)
    if isinstance(load, DistributedLoad) and width <= _ROUNDING:
        message = "The load covers no length. Make `from` less than `to`."
        raise GeometryError(message, load_place(count, next(iter(given))))


def _check_projection(structure: StructureDescription, load: DistributedLoad, place: str) -> None:
    if structure.offset(load.on)[load.per == "vertical"] == 0:
        message = f"{load.on} has no {load.per} length to carry the load. Remove `per`."
        raise GeometryError(message, place)


def _is_just_past(structure: StructureDescription, member: str | None, distance: Value) -> bool:
    """Plain numbers are compared exactly."""
    if member is None or not isinstance(distance, Fraction):
        return False
    square = sum(part**2 for part in structure.offset(member))
    return isinstance(square, Fraction) and distance**2 > square


def _show(value: Value, digits: int = 12) -> str:
    return f"{float(value):.{digits}g}" if isinstance(value, Fraction) else str(value)
