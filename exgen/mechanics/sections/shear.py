"""Shear stress across a section: τ = QS/(bI).

S is the first moment, about the centroid, of the area above the level, and b the width there.
"""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from exgen.mechanics.algebra.values import ZERO, Value, letters, simplify, total
from exgen.mechanics.errors import StructureError
from exgen.mechanics.sections.checks import levels
from exgen.mechanics.sections.parts import Part
from exgen.mechanics.sections.section import Section

_NEGLIGIBLE = 1e-5


class Piece(NamedTuple):
    """What one part has above a level."""

    area: Value  # negative for a hole
    arm: Value  # from the section's centroid up to its own


class Cut(NamedTuple):
    level: Value
    pieces: tuple[Piece, ...]
    first_moment: Value
    width: Value  # where it jumps, the smaller


def cut_at(section: Section, level: Value) -> Cut:
    pieces = tuple(filter(None, (_piece(section, part, level) for part in section.parts)))
    sides = [total(_width(section, p, level, side) for p in section.parts) for side in (1, -1)]
    width = -section.largest(-each for each in sides)
    if section.number(width) <= 0:
        raise StructureError(
            "its parts are not joined across the whole depth, so it carries no shear. Join them."
        )
    return Cut(level, pieces, total(piece.area * piece.arm for piece in pieces), width)


@lru_cache(maxsize=256)
def critical_cut(section: Section) -> Cut:
    """Where S/b is largest: at the centroid, where the width jumps, or on a curve."""
    edges = dict.fromkeys(simplify(e) for part in section.parts for e in (part.bottom, part.top))
    inner = [
        e for e in edges if section.compare(e, section.bottom) > 0 > section.compare(e, section.top)
    ]
    cuts = [cut_at(section, level) for level in (section.centroid, *inner)]
    ratios = [simplify(cut.first_moment / cut.width) for cut in cuts]
    peak = section.largest(ratios)
    level, ratio = max(shear_profile(section), key=lambda point: point[1])
    if ratio <= section.number(peak) * (1 + _NEGLIGIBLE):
        return next(
            cut for cut, r in zip(cuts, ratios, strict=True) if not section.compare(r, peak)
        )
    depth = section.top - section.bottom
    share = (level - section.number(section.bottom)) / section.number(depth)
    return cut_at(section, simplify(section.bottom + depth * Fraction(f"{share:.6g}")))


def shear_profile(section: Section) -> Iterator[tuple[float, float]]:
    """Levels from the bottom up, each with S/b, in floats."""
    parts, centroid = section.in_floats, section.number(section.centroid)
    bottom, top = section.number(section.bottom), section.number(section.top)
    evenly = (bottom + (top - bottom) * (step + 0.5) / 201 for step in range(201))
    for level in sorted({*levels(parts), *evenly}):
        chords = ((part.sign, part.chord(level)) for part in parts)
        width = sum(sign * (chord[1] - chord[0]) for sign, chord in chords if chord)
        if width > 0:
            yield level, _first_moment(parts, level, centroid) / width


def _first_moment(parts: Sequence[Part], level: float, centroid: float) -> float:
    moment = 0.0
    for part in (part for part in parts if part.top > level):
        share, offset = _segment(part.shape, max(-1.0, 2 * (level - part.y) / part.height))
        moment += float(part.area) * share * (part.y + offset * part.height - centroid)
    return moment


def _segment(shape: str, cut: Value) -> tuple[Value, Value]:
    """Above a cut at -1 to 1: the share of the area, and its centroid's offset over the height."""
    if shape == "rectangle":
        return (1 - cut) / 2, (1 + cut) / 4
    root = math.sqrt(1 - cut**2)
    area = math.acos(cut) - cut * root  # of the unit circle
    return area / math.pi, root**3 / (3 * area) if area > 0 else 0.5


def _piece(section: Section, part: Part, level: Value) -> Piece | None:
    if section.compare(part.top, level) <= 0:
        return None
    share, offset = Fraction(1), ZERO
    if section.compare(part.bottom, level) < 0:
        cut = _cut_through(part, level)
        if part.shape == "circle" and cut == 0:  # a half circle's centroid is at 2d/3π
            share, offset = Fraction(1, 2), part.sign * part.height**2 / (6 * part.area)
        else:
            share, offset = map(simplify, _segment(part.shape, cut))
    arm = part.y + offset * part.height - section.centroid
    return Piece(simplify(share * part.area), simplify(arm))


def _width(section: Section, part: Part, level: Value, side: int) -> Value:
    """Just above the level if `side` is 1, and just below it if -1."""
    over_bottom = section.compare(level, part.bottom) or side
    over_top = section.compare(level, part.top) or side
    if over_bottom < 0 or over_top > 0:
        return ZERO
    if part.shape == "rectangle":
        return part.sign * part.width
    return part.sign * part.width * simplify(math.sqrt(max(1 - _cut_through(part, level) ** 2, 0)))


def _cut_through(part: Part, level: Value) -> Value:
    """From -1 at the part's bottom to 1 at its top."""
    cut = simplify(2 * (level - part.y) / part.height)
    if part.shape == "rectangle" or cut == 0:
        return cut
    if letters(cut):
        raise StructureError("shear through a circle off its centre needs numbers. Give them.")
    return float(cut)
