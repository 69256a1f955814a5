"""A frame as a hand calculation sees it: spans between joints, and overhangs that hang from them.

A node that only marks a load on a straight beam or column is not a joint. Every span runs to the
right or upward, so its right-hand side is below a beam and to the right of a column.
"""

from collections.abc import Iterator
from dataclasses import replace

from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.structure.member_loads import Couple, Force, LinearLoad, MemberLoad
from exgen.mechanics.structure.model import LoadedMember, Model
from exgen.mechanics.structure.spans import Span


def overhanging_ends(model: Model) -> list[str]:
    """For each member that leads to no support, its inner end. The outermost come first."""
    hanging: list[str] = []
    nodes = list(model.nodes)
    for node in nodes:
        ends = [end for end in model.ends_at(node) if end not in hanging]
        if len(ends) == 1 and node not in model.supported and ends[0][::-1] not in hanging:
            hanging.append(ends[0][::-1])
            nodes.append(ends[0][1])
    return hanging


def find_spans(model: Model, overhanging: list[str]) -> tuple[Span, ...]:
    """The columns and beams, floor by floor from the left."""
    members = [
        _running_forward(model, member)
        for member in model.members.values()
        if not set(member.ends) & set(overhanging)
    ]
    starting_at = {member.name[0]: member for member in members}
    inner = {node for node in starting_at if _is_inside_span(model, node, overhanging)}

    def run_from(member: LoadedMember) -> Iterator[LoadedMember]:
        yield member
        if member.name[1] in inner:
            yield from run_from(starting_at[member.name[1]])

    def place(span: Span) -> tuple[float, bool, float]:
        x, y = position(model, span.name[1])
        return y, not is_column(span), x

    spans = [Span(model, tuple(run_from(m))) for m in members if m.name[0] not in inner]
    return tuple(sorted(spans, key=place))


def is_column(span: Span) -> bool:
    return bool(span.members[0].dx == 0)


def position(model: Model, node: str) -> tuple[float, float]:
    """A node's coordinates, with letters at their sample values."""
    x, y = map(model.structure.number, model.structure.nodes[node])
    return x, y


def _is_inside_span(model: Model, node: str, overhanging: list[str]) -> bool:
    ends = model.ends_at(node)
    if len(ends) != 2 or node in model.supported or set(ends) & set(overhanging):
        return False
    first, second = map(model.member, ends)
    return (
        (first.dx == 0) == (second.dx == 0)
        and first.rigidity == second.rigidity
        and model.rotation_name(ends[0]) == model.rotation_name(ends[1])
    )


def _running_forward(model: Model, member: LoadedMember) -> LoadedMember:
    if model.structure.number(member.dx + member.dy) > 0:
        return member
    return replace(
        member,
        name=member.name[::-1],
        dx=-member.dx,
        dy=-member.dy,
        transverse_loads=tuple(_reversed(each, member.length) for each in member.transverse_loads),
        axial_loads=tuple(_reversed(each, member.length) for each in member.axial_loads),
    )


def _reversed(load: MemberLoad, length: Value) -> MemberLoad:
    """The same load, seen from the member's other end."""
    if isinstance(load, LinearLoad):
        start, end = simplify(length - load.end), simplify(length - load.start)
        return LinearLoad(-load.w2, -load.w1, start, end)
    at = simplify(length - load.at)
    return Couple(load.size, at) if isinstance(load, Couple) else Force(-load.size, at)
