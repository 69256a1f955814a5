"""Sample values for letters, used wherever things must be ordered, drawn or checked."""

import random
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice, pairwise

from exgen.mechanics.algebra.values import angle_letters, evaluate, letters, simplify
from exgen.mechanics.errors import StructureError
from exgen.mechanics.structure.description import RIGIDITY_LETTERS, StructureDescription
from exgen.mechanics.structure.geometry_checks import Sample, check_geometry
from exgen.mechanics.structure.loads import distances

_TRIES = 600
_COMFORTABLE_GAP = 0.2  # of the longest member: a gap that is easy to draw and label
_TYPICAL = {"nodes": 5, "at": 2, "from": 2, "to": 4, "angle": 50, "settlements": 0.01}
_TYPICAL |= {"EI": 9000, "stiffness": 9000, "w1": 4, "w2": 4}
_TYPICAL |= {"EA": 80000, "axial": 80000, "springs": 900, "supports": 30}


def find_sample(structure: StructureDescription) -> dict[str, Fraction]:
    """The first guess that is valid and easy to draw, or else the best of those tried."""
    if not structure.letters:
        return {}
    guesses = _guesses(_typical_sizes(structure))
    placed = [coordinate for point in structure.nodes.values() for coordinate in point]
    placed += [distance for load in structure.loads for distance in distances(load).values()]
    if len({name for value in placed for name in letters(value)}) <= 1:
        first = next(guesses)
        if _smallest_gap(structure, first) > 0:
            return first
    best, most, valid = {}, -2.0, 0
    for guess in islice(guesses, _TRIES):
        gap = _smallest_gap(structure, guess)
        if gap > most:
            best, most = guess, gap
        valid += gap > 0
        if gap >= _COMFORTABLE_GAP or valid >= (1 if structure.hints else 20):
            break
    return best


def nearby_sample(structure: StructureDescription, sample: Sample) -> dict[str, Fraction]:
    """Values a little off `sample`, under which nodes and loads keep their order."""
    generator = random.Random(1)
    shifts = {name: Fraction(generator.randint(-997, 997), 4001) for name in sample}
    while True:
        guess = {name: size * (1 + shifts[name]) for name, size in sample.items()}
        if _smallest_gap(structure, guess) > -1 and _keeps_directions(structure, sample, guess):
            return guess
        # The last resort is the sample itself, which is known to be sound.
        shifts = {name: (shift / 3).limit_denominator(10**9) for name, shift in shifts.items()}


def _keeps_directions(structure: StructureDescription, sample: Sample, guess: Sample) -> bool:
    offsets = [part for member in structure.members for part in structure.offset(member)]
    return all(evaluate(part, guess) * evaluate(part, sample) >= 0 for part in offsets)


def _typical_sizes(structure: StructureDescription) -> dict[str, Fraction]:
    """A size for each letter, from its hint or else from the first thing that it measures."""
    found: dict[str, Fraction] = {}
    for place, value in structure.values():
        role = place.split(".")[-1 if place.startswith("loads") else 0]
        for name in letters(value):
            size = _TYPICAL["supports"] if name in angle_letters(value) else _TYPICAL.get(role, 12)
            found.setdefault(name, simplify(size))
    for name in RIGIDITY_LETTERS:
        found.setdefault(name, simplify(_TYPICAL[name]))
    found |= {name: abs(Fraction(size)) for name, size in structure.hints.items() if size}
    return {name: found[name] for name in sorted(structure.letters)}


def _guesses(typical: dict[str, Fraction]) -> Iterator[dict[str, Fraction]]:
    """Near the typical sizes at first, and ever further from them."""
    generator = random.Random(0)
    exponent = 0.06
    while True:
        yield {
            name: size * Fraction(f"{2 ** generator.uniform(-exponent, exponent):.4g}")
            for name, size in typical.items()
        }
        exponent = exponent + 0.25 if exponent < 2 else exponent * 1.003


def _smallest_gap(structure: StructureDescription, guess: Sample) -> float:
    """The least distance between nodes and loads, as a share of the longest member.

    It is 0 if a beam's nodes are out of order, and -1 if the geometry is invalid.
    """
    try:
        check_geometry(structure, guess)
    except StructureError:
        return -1
    offsets = {
        member: complex(*(evaluate(part, guess) for part in structure.offset(member)))
        for member in structure.members
    }
    if structure.is_beam and any(offset.real < 0 for offset in offsets.values()):
        return 0
    positions = {member: {0.0, abs(offset)} for member, offset in offsets.items()}
    for load in structure.loads:
        for distance in distances(load).values():
            positions[structure.member(load.on or "")].add(evaluate(distance, guess))
    longest = max(map(abs, offsets.values()))
    gaps = [(b - a) / longest for along in positions.values() for a, b in pairwise(sorted(along))]
    return min(gap for gap in gaps if gap > 1e-9)
