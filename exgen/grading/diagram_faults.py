"""What is wrong with a diagram, and where. Its twin in the browser is diagram_faults.js.

Each fault is a fact about the student's own drawing. templates/check/diagrams.toml gives its tag
for each of M, Q and N, and a fault that has no tag there does not apply to that diagram.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from exgen.answers.notation import table
from exgen.grading.diagram_comparison import Comparison, sign

_TAGS: dict[str, dict[str, str]] = table("check/diagrams")["tags"]


class Fault(NamedTuple):
    tag: str
    place: str  # such as "B, C" or "AB"; "" for the whole diagram


class _Finding(NamedTuple):
    fault: str  # a key of the table of tags
    place: str
    ordinates: tuple[int, ...]  # the positions that it accounts for


def find_faults(drawn: Comparison, mirrored: Comparison, is_mirrored: bool) -> tuple[Fault, ...]:
    """A diagram on the wrong side is turned over before anything else is looked for."""
    diagram, tags = mirrored if is_mirrored else drawn, _TAGS[drawn.form.quantity]
    wrong = {position for position, accepted in enumerate(diagram.is_accepted) if not accepted}
    findings = chain(
        _scaled(diagram),
        _far_ends_reversed(diagram, drawn if is_mirrored else mirrored),
        _shapes(diagram),
        _pins(diagram),
        _joints(diagram),
        _middles(diagram),
        (_Finding("ordinate", _place(diagram, at), (at,)) for at in diagram.counted),
    )
    places: dict[str, list[str]] = {tags["mirrored"]: []} if is_mirrored else {}
    for fault, place, ordinates in findings:
        if fault in tags and wrong.intersection(ordinates):
            wrong.difference_update(ordinates)
            places.setdefault(tags[fault], []).append(place)
    return tuple(Fault(tag, ", ".join(dict.fromkeys(each))) for tag, each in places.items())


def _place(diagram: Comparison, position: int) -> str:
    """The letter of an end, or the name of the piece for its middle."""
    name = diagram.form.pieces[position // 3]
    return (name[0], name, name[1])[position % 3]


def _scaled(diagram: Comparison) -> Iterator[_Finding]:
    right = [value for piece in diagram.right for value in piece]
    sizes = {abs(right[position]) for position in diagram.counted} - {0}
    largest = max(range(diagram.size), key=lambda position: abs(right[position]))
    if len(sizes) > 1 and (factor := diagram.values[largest] / right[largest]) > 0:
        pairs = zip(diagram.values, right, strict=False)
        is_scaled = all(diagram.agrees(value, factor * aim) for value, aim in pairs)
        if is_scaled and not diagram.is_right[largest]:
            yield _Finding("scaled", "", tuple(range(diagram.size)))


def _far_ends_reversed(diagram: Comparison, mirrored: Comparison) -> Iterator[_Finding]:
    """At a member's second end, the ordinate is minus the clockwise end moment."""
    last_pieces = {member[-2:] for member in diagram.form.members}
    far_ends = [
        position
        for position in diagram.counted
        if position % 3 == 2 and diagram.form.pieces[position // 3] in last_pieces
    ]
    if all(mirrored.is_accepted[position] for position in far_ends):
        yield from (_Finding("far_ends_reversed", _place(diagram, at), (at,)) for at in far_ends)


def _shapes(diagram: Comparison) -> Iterator[_Finding]:
    for piece, name in enumerate(diagram.form.pieces):
        right, start = diagram.right[piece], 3 * piece
        (bend, right_bend), (slope, right_slope) = diagram.bends(piece), diagram.slopes(piece)
        if not any(diagram.drawn[piece]):
            continue  # it was left out
        if not bend and not slope and (right_bend or right_slope):
            yield _Finding("constant", name, (start + 1, start + 2))
        if (bend or slope) and right.is_straight and right.start == right.end:
            yield _Finding("not_constant", name, (start + 1, start + 2))
        if right_bend and bend != right_bend:
            yield _Finding("bulge_reversed" if bend else "not_curved", name, (start + 1,))
        if bend and right.is_straight:
            yield _Finding("curved", name, (start + 1,))


def _pins(diagram: Comparison) -> Iterator[_Finding]:
    for position in diagram.counted:
        place, right = _place(diagram, position), diagram.right[position // 3][position % 3]
        if position % 3 != 1 and place in diagram.form.pins and right == 0:
            yield _Finding("pin", place, (position,))


def _joints(diagram: Comparison) -> Iterator[_Finding]:
    """Where pieces meet, their starts less their ends add up to the load there."""
    meeting = defaultdict[str, list[int]](list)
    for piece, (start, end) in enumerate(map(tuple, diagram.form.pieces)):
        meeting[start].append(3 * piece)
        meeting[end].append(3 * piece + 2)
    within_members = "".join(member[1:-1] for member in diagram.form.members)
    for place, ends in meeting.items():
        # At the corner of a frame, Q passes into N.
        adds_up = diagram.form.quantity == "M" or diagram.form.is_beam or place in within_members
        is_drawn = all(any(diagram.drawn[end // 3]) or diagram.is_accepted[end] for end in ends)
        if len(ends) > 1 and adds_up and is_drawn and (fault := _joint_fault(diagram, ends)):
            yield _Finding(fault, place, tuple(ends))
        if place in within_members and _lacks_kink(diagram, ends[0] // 3):
            yield _Finding("no_kink", place, tuple(ends))


def _joint_fault(diagram: Comparison, ends: list[int]) -> str:
    jump, right_jump = (
        sum(pieces[end // 3][end % 3] * (-1 if end % 3 else 1) for end in ends)
        for pieces in (diagram.drawn, diagram.right)
    )
    rounding = diagram.tolerance * sum(abs(diagram.values[end]) for end in ends)
    if abs(jump - right_jump) <= max(rounding, diagram.drawn_floor):
        return ""
    if len(ends) > 2:
        return "joint"
    if not sign(right_jump, 1e-6 * diagram.right_floor):
        return "jump"
    return "jump_size" if sign(jump, diagram.drawn_floor) else "no_jump"


def _lacks_kink(diagram: Comparison, piece: int) -> bool:
    """Whether one straight line runs on past a load at the end of `piece`."""
    before, after = diagram.form.lengths[0][piece : piece + 2]

    def offset(side: str) -> float:
        first, second = getattr(diagram, side)[piece : piece + 2]
        return float(first.end - (first.start * after + second.end * before) / (before + after))

    is_straight = not any(diagram.bends(piece) + diagram.bends(piece + 1))
    is_drawn = any(diagram.drawn[piece]) and before + after != 0
    return (
        is_straight
        and is_drawn
        and not sign(offset("drawn"), diagram.drawn_floor)
        and bool(sign(offset("right"), diagram.right_floor))
    )


def _middles(diagram: Comparison) -> Iterator[_Finding]:
    """The peak of the curve, or the simple beam's moment, given as the middle ordinate."""
    for piece, name in enumerate(diagram.form.pieces):
        drawn, right = diagram.drawn[piece], diagram.right[piece]
        if right.is_straight:
            continue
        turning_point = 0.5 + (right.end - right.start) / (8 * right.bulge)
        if 0 < turning_point < 1 and diagram.agrees(drawn.middle, right.at(turning_point)):
            yield _Finding("peak", name, (3 * piece + 1,))
        if diagram.agrees(drawn.middle, right.bulge):
            yield _Finding("bulge_from_axis", name, (3 * piece + 1,))
