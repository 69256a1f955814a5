"""What the names in a structure must satisfy, and the limits on its size."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from string import ascii_uppercase
from typing import get_args

from exgen.mechanics.algebra.values import letters
from exgen.mechanics.errors import StructureError
from exgen.mechanics.structure.description import SUPPORTS, StructureDescription
from exgen.mechanics.structure.loads import (
    Direction,
    DistributedLoad,
    Load,
    MomentLoad,
    Per,
    PointLoad,
)

MOST_MEMBERS = 50
MOST_LOADS = 100
MOST_LETTERS = 16
MOST_DIGITS = 40


def check_bars(structure: StructureDescription) -> None:
    """Before they join the members, so that a fault is reported under its own key."""
    _check_nodes(structure)
    _check_members(structure, structure.bars, "bars")


def check_names(structure: StructureDescription) -> None:
    """Every name refers to something, and the members are connected."""
    _check_members(structure, structure.members, "members")
    _check_connected(structure)
    _check_supports(structure)
    _check_springs(structure)
    _check_member_keys(structure)
    _at_most(len(structure.loads), MOST_LOADS, "loads", "loads")
    for count, load in enumerate(structure.loads, 1):
        _check_load_names(structure, load, f"loads[{count}]")


def _check_member_keys(structure: StructureDescription) -> None:
    for key, rigidity in (("stiffness", "EI"), ("axial", "EA")):
        for name in getattr(structure, key):
            _known_member(structure, name, f"{key}.{name}")
            if name[::-1] in getattr(structure, key):
                message = f"{name} and {name[::-1]} are the same member. Give its {rigidity} once."
                raise StructureError(message, f"{key}.{name}")
    for name in filter(structure.is_bar, structure.stiffness):
        message = f"{name} is a bar, which does not bend. Give its EA in `axial` instead."
        raise StructureError(message, f"stiffness.{name}")
    for end in structure.pinned:
        _known_member(structure, end, "pinned")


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


def _check_members(structure: StructureDescription, members: Sequence[str], key: str) -> None:
    _at_most(len(members), MOST_MEMBERS, key, key)
    for index, member in enumerate(members):
        place = f"{key}[{index + 1}]"
        if len(member) != 2 or member[0] == member[1]:
            message = f"{member!r} cannot name a member. Use its two nodes, such as 'AB'."
            raise StructureError(message, place)
        for node in member:
            _known(node, structure.nodes, "node", place)
        if {member, member[::-1]} & set(members[:index]):
            raise StructureError(f"Member {member} is listed twice. Remove one.", place)


def _check_connected(structure: StructureDescription) -> None:
    reached = [structure.members[0][0]]
    for node in reached:
        reached += [end[1] for end in structure.ends_at(node) if end[1] not in reached]
    if apart := [node for node in structure.nodes if node not in reached]:
        message = f"No members lead from {reached[0]} to {apart[0]}. Add one, or remove the node."
        raise StructureError(message, "bars" if structure.is_truss else "members")


def _check_supports(structure: StructureDescription) -> None:
    for node, kind in structure.supports.items():
        _known(node, structure.nodes, "node", f"supports.{node}")
        _known(kind, SUPPORTS, "kind of support", f"supports.{node}")
    for node in structure.hinges:
        _known(node, structure.nodes, "node", "hinges")
        if structure.supports.get(node) == "fixed":
            message = f"{node} is both fixed and a hinge. Make it a pin, or remove the hinge."
            raise StructureError(message, "hinges")
    for node in structure.slopes:
        if structure.supports.get(node) != "roller":
            message = "Only a roller takes an angle. Remove the angle, or make this a roller."
            raise StructureError(message, f"supports.{node}.angle")
    for node in (node for node in structure.settlements if node not in structure.springs):
        if node not in structure.supports:
            message = f"There is no support at {node} to settle. Name a node in `supports`."
            raise StructureError(message, f"settlements.{node}")
        if structure.supports[node] == "wall-roller":
            message = f"The wall roller at {node} does not hold it up, so it cannot settle."
            raise StructureError(f"{message} Remove the settlement.", f"settlements.{node}")


def _check_springs(structure: StructureDescription) -> None:
    for node in structure.springs:
        _known(node, structure.nodes, "node", f"springs.{node}")
        if structure.supports.get(node, "wall-roller") != "wall-roller":
            message = f"{node} has both a spring and a support that holds it up. Remove one."
            raise StructureError(message, f"springs.{node}")


def _check_direction(load: PointLoad | DistributedLoad, place: str) -> None:
    _known(load.direction, get_args(Direction), "direction", f"{place}.direction")
    is_normal = load.direction == "normal"
    if is_normal and load.on is None:
        message = "A normal load needs its member. Place it with `on` and `at`, such as at = 0."
        raise StructureError(message, f"{place}.direction")
    if isinstance(load, DistributedLoad):
        _known(load.per, get_args(Per), "length to measure by", f"{place}.per")
        if is_normal and load.per != "length":
            message = "A normal load is always per length of its member. Remove `per`."
            raise StructureError(message, f"{place}.per")
    elif is_normal and load.angle is not None:
        raise StructureError("A normal load takes no angle. Remove one of them.", f"{place}.angle")


def _check_load_names(structure: StructureDescription, load: Load, place: str) -> None:
    if not isinstance(load, MomentLoad):
        _check_direction(load, place)
    if load.on is not None:
        _known_member(structure, load.on, f"{place}.on")
        if structure.is_bar(load.on):
            message = (
                f"{load.on} is a bar, which takes loads only at its nodes. Put the load on a node, "
                f"or move {load.on} to `members` and list both its ends in `pinned`."
            )
            raise StructureError(message, f"{place}.on")
    if isinstance(load, DistributedLoad):
        return
    if (load.node is None) == (load.on is None) or (load.on is None) != (load.at is None):
        raise StructureError("Place the load either with `node`, or with `on` and `at`.", place)
    if load.node is not None:
        _known(load.node, structure.nodes, "node", f"{place}.node")
        bending = [end for end in structure.ends_at(load.node) if not structure.is_bar(end)]
        if isinstance(load, MomentLoad) and not bending:
            message = f"Only bars meet at {load.node}, and they cannot take a moment. Use forces."
            raise StructureError(message, f"{place}.node")
        if isinstance(load, MomentLoad) and structure.is_hinge(load.node):
            side = bending[0]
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
