"""What a structure must satisfy before any method sees it."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import combinations
from string import ascii_uppercase

from exgen.mechanics.algebra.values import Value, evaluate, letters
from exgen.mechanics.errors import GeometryError, StructureError
from exgen.mechanics.structure.description import StructureDescription, load_place
from exgen.mechanics.structure.loads import (
    UNIT_VECTORS,
    DistributedLoad,
    Load,
    MomentLoad,
    distances,
)

MOST_MEMBERS = 50
MOST_LOADS = 100
MOST_LETTERS = 16
MOST_DIGITS = 40

_SUPPORTS = ("fixed", "pin", "roller")
_ROUNDING = 1e-12  # of a length: far below any distance that is meant

Sample = Mapping[str, Fraction]


def check_names(structure: StructureDescription) -> None:
    """Every name refers to something, and the members are connected."""
    _check_nodes(structure)
    _check_members(structure)
    _check_connected(structure)
    _check_supports(structure)
    for name in structure.stiffness:
        _known_member(structure, name, f"stiffness.{name}")
        if name[::-1] in structure.stiffness:
            message = f"{name} and {name[::-1]} are the same member. Give its EI once."
            raise StructureError(message, f"stiffness.{name}")
    _at_most(len(structure.loads), MOST_LOADS, "loads", "loads")
    for count, load in enumerate(structure.loads, 1):
        _check_load_names(structure, load, f"loads[{count}]")


def _at_most(count: int, limit: int, things: str, place: str) -> None:
    if count > limit:
        raise StructureError(f"There are {count} {things}. Use at most {limit}.", place)


def _known(name: str, names: Iterable[str], thing: str, place: str) -> None:
    if name not in names:
        message = f"There is no {thing} {name!r}. Use one of {', '.join(names)}."
        raise StructureError(message, place)


def _known_member(structure: StructureDescription, name: str, place: str) -> None:
    if name[::-1] not in structure.members:
        _known(name, structure.members, "member", place)


def _check_nodes(structure: StructureDescription) -> None:
    if len(structure.nodes) < 2:
        raise StructureError("Give at least two nodes, such as { A = 0, B = 6 }.", "nodes")
    for node in structure.nodes:
        if len(node) != 1 or node not in ascii_uppercase:
            message = f"{node!r} cannot name a node. Use one capital letter, A to Z."
            raise StructureError(message, f"nodes.{node}")


def _check_members(structure: StructureDescription) -> None:
    _at_most(len(structure.members), MOST_MEMBERS, "members", "members")
    for index, member in enumerate(structure.members):
        place = f"members[{index + 1}]"
        if len(member) != 2 or member[0] == member[1]:
            message = f"{member!r} cannot name a member. Use its two nodes, such as 'AB'."
            raise StructureError(message, place)
        for node in member:
            _known(node, structure.nodes, "node", place)
        if {member, member[::-1]} & set(structure.members[:index]):
            raise StructureError(f"Member {member} is listed twice. Remove one.", place)


def _check_connected(structure: StructureDescription) -> None:
    reached = [structure.members[0][0]]
    for node in reached:
        reached += [end[1] for end in structure.ends_at(node) if end[1] not in reached]
    if apart := [node for node in structure.nodes if node not in reached]:
        message = f"No members lead from {reached[0]} to {apart[0]}. Add one, or remove the node."
        raise StructureError(message, "members")


def _check_supports(structure: StructureDescription) -> None:
    for node, kind in structure.supports.items():
        _known(node, structure.nodes, "node", f"supports.{node}")
        _known(kind, _SUPPORTS, "kind of support", f"supports.{node}")
    for node in structure.hinges:
        _known(node, structure.nodes, "node", "hinges")
        if structure.supports.get(node) == "fixed":
            message = f"{node} is both fixed and a hinge. Make it a pin, or remove the hinge."
            raise StructureError(message, "hinges")
    for node in structure.settlements:
        if node not in structure.supports:
            message = f"There is no support at {node} to settle. Name a node in `supports`."
            raise StructureError(message, f"settlements.{node}")


def _check_load_names(structure: StructureDescription, load: Load, place: str) -> None:
    if not isinstance(load, MomentLoad):
        _known(load.direction, UNIT_VECTORS, "direction", f"{place}.direction")
    if load.on is not None:
        _known_member(structure, load.on, f"{place}.on")
    if isinstance(load, DistributedLoad):
        return
    if (load.node is None) == (load.on is None) or (load.on is None) != (load.at is None):
        raise StructureError("Place the load either with `node`, or with `on` and `at`.", place)
    if load.node is not None:
        _known(load.node, structure.nodes, "node", f"{place}.node")
        if isinstance(load, MomentLoad) and structure.is_hinge(load.node):
            side = structure.ends_at(load.node)[0]
            message = (
                f"A hinge cannot take a moment, and {load.node} is one. "
                f'Say which member it turns, such as on = "{side}", at = 0.'
            )
            raise StructureError(message, f"{place}.node")


def check_sizes(structure: StructureDescription) -> None:
    _at_most(len(structure.letters), MOST_LETTERS, "letters", "")
    for place, value in structure.values():
        if isinstance(value, Fraction):
            if max(abs(value.numerator), value.denominator) >= 10**MOST_DIGITS:
                raise StructureError(f"Use a number of at most {MOST_DIGITS} digits.", place)
        elif value.is_real is False or (not letters(value) and not value.is_real):
            raise StructureError(f"{value} is not a real number. Check the expression.", place)


def check_geometry(structure: StructureDescription, sample: Sample) -> None:
    """With the letters at `sample`: no members overlap, loads are on members, and EI > 0."""
    points = {
        node: complex(evaluate(x, sample), evaluate(y, sample))
        for node, (x, y) in structure.nodes.items()
    }
    _check_apart(structure, points)
    for place, value in structure.values():
        if math.isnan(number := evaluate(value, sample)):
            raise GeometryError(f"{value} is not a real number. Check the expression.", place)
        if place.startswith(("EI", "stiffness")) and number <= 0:
            raise GeometryError(f"EI is {_show(value)}. Make it greater than zero.", place)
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
    given = distances(load)
    shares = {key: evaluate(distance, sample) / length for key, distance in given.items()}
    for key, share in shares.items():
        if not 0 <= share <= 1 + _ROUNDING or _is_just_past(structure, load.on, given[key]):
            digits = 16 if abs(share - 1) < 1e-10 else 12  # enough to tell the two apart
            size = "its length" if sample.keys() - {"EI"} else f"its length, {length:.{digits}g}"
            message = (
                f"The load is off member {load.on}: {_show(given[key], digits)} is not between 0 "
                f"and {size}. Measure from the member's first node."
            )
            raise GeometryError(message, load_place(count, key))
    width = shares.get("end", 1) - shares.get("start", 0)
    if isinstance(load, DistributedLoad) and width <= _ROUNDING:
        message = "The load covers no length. Make `from` less than `to`."
        raise GeometryError(message, load_place(count, next(iter(given))))


def _is_just_past(structure: StructureDescription, member: str | None, distance: Value) -> bool:
    """Plain numbers are compared exactly."""
    if member is None or not isinstance(distance, Fraction):
        return False
    square = sum(part**2 for part in structure.offset(member))
    return isinstance(square, Fraction) and distance**2 > square


def _show(value: Value, digits: int = 12) -> str:
    return f"{float(value):.{digits}g}" if isinstance(value, Fraction) else str(value)
