"""The angles of sloping members that were laid out by an angle, such as a 30° roof."""

from collections.abc import Iterator
from fractions import Fraction
from math import atan2, degrees, isclose

from exgen.documents.figures.angles import angle_tex, mark_angle
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.layout import StructureLayout
from exgen.mechanics.algebra.values import (
    Value,
    angle_letters,
    cosine,
    letter,
    letters,
    simplify,
    sine,
)
from exgen.mechanics.structure.definition import Structure


def mark_member_angles(canvas: Canvas, layout: StructureLayout) -> None:
    """Each different angle is marked once, at a support if one of its members has one."""
    structure, marked = layout.structure, set()
    ends = sorted(_angled_ends(layout), key=lambda found: found[0][0] not in structure.supports)
    for end, angle in ends:
        if angle not in marked:
            marked.add(angle)
            mark_angle(canvas, layout.nodes[end[0]], layout.along(end), angle_tex(angle))


def _angled_ends(layout: StructureLayout) -> Iterator[tuple[str, Value]]:
    """Both ends of each such member, the lower one first."""
    for member in filter(layout.is_inclined, layout.structure.members):
        if (angle := _angle(layout.structure, member)) is not None:
            ends = sorted((member, member[::-1]), key=lambda end: layout.along(end).imag)
            yield from ((end, angle) for end in ends)


def _angle(structure: Structure, member: str) -> Value | None:
    """To the horizontal, if it is a letter or a whole number of half degrees.

    45° is left out, since the equal run and rise say as much.
    """
    run, rise = (size if structure.number(size) > 0 else -size for size in structure.offset(member))
    if names := angle_letters(run) | angle_letters(rise):
        angles = map(letter, sorted(names))
        return next((a for a in angles if simplify(rise * cosine(a) - run * sine(a)) == 0), None)
    if letters(simplify(rise / run)):
        return None
    angle = degrees(atan2(structure.number(rise), structure.number(run)))
    nearest = Fraction(round(2 * angle), 2)
    return nearest if nearest != 45 and isclose(angle, nearest, rel_tol=1e-9) else None
