"""Whether parts in floats make a section: none overlaps another, and holes lie in material."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise

from exgen.mechanics.sections.parts import Part

_TOUCHING = 1e-9  # of the section's size
_LEVELS_IN_A_CURVE = 24


def fault_of(parts: Sequence[Part]) -> str:
    """The first fault with its cure, or "". Parts are counted from 1."""
    for number, part in enumerate(parts, 1):
        if not (part.width > 0 and part.height > 0):
            return f"part {number} has a size that is not above 0. Check its sizes."
    if all(part.is_hole for part in parts):
        return "every part is a hole. Add the solid part that they are cut from."
    turned = [part.turned() for part in parts]
    faults = (_fault_at(each, level) for each in (parts, turned) for level in levels(each))
    return next(filter(None, faults), "")


def levels(parts: Sequence[Part]) -> Iterator[float]:
    """Heights from the bottom up: near each edge and centre, and more where there is a curve."""
    marks = sorted({mark for part in parts for mark in (part.bottom, part.y, part.top)})
    steps = _LEVELS_IN_A_CURVE if any(part.shape == "circle" for part in parts) else 1
    shares = [1e-7, *(step / steps for step in range(1, steps)), 1 - 1e-7]
    for low, high in pairwise(marks):
        if high - low > _TOUCHING * (marks[-1] - marks[0]):
            yield from (low + share * (high - low) for share in shares)


def _fault_at(parts: Sequence[Part], level: float) -> str:
    slack = _TOUCHING * max(part.width for part in parts)
    chords = {n: chord for n, part in enumerate(parts, 1) if (chord := part.chord(level))}
    holes = {n: chord for n, chord in chords.items() if parts[n - 1].is_hole}
    solids = {n: chord for n, chord in chords.items() if n not in holes}
    for alike in (solids, holes):
        for first, second in combinations(alike, 2):
            if _shared(alike[first], alike[second]) > slack:
                return (
                    f"parts {first} and {second} overlap, so some area would count twice. Move or "
                    "shorten one; to cut one out of the other, give it hole = true."
                )
    for number, hole in holes.items():
        if _length(hole) - sum(_shared(hole, solid) for solid in solids.values()) > slack:
            return f"part {number} is a hole that reaches outside the material. Move or shrink it."
    if holes and sum(map(_length, solids.values())) - sum(map(_length, holes.values())) <= slack:
        return f"part {min(holes)} is a hole that cuts right through the section. Shrink it."
    return ""


def _length(chord: tuple[float, float]) -> float:
    return chord[1] - chord[0]


def _shared(one: tuple[float, float], other: tuple[float, float]) -> float:
    return max(0.0, min(one[1], other[1]) - max(one[0], other[0]))
