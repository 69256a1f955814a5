"""Numbers to stand in for letters, wherever things must be ordered, drawn or checked."""

import random
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice, pairwise
from typing import TYPE_CHECKING

from exgen.mechanics.algebra.values import evaluate, letters, simplify
from exgen.mechanics.structure.checks import Sample, check_geometry
from exgen.mechanics.structure.errors import StructureError
from exgen.mechanics.structure.loads import sizes

if TYPE_CHECKING:
    from exgen.mechanics.structure.definition import Structure

_TRIES = 600
_ROOMY = 0.2  # of the longest member: a gap that is easy to draw and label
_TYPICAL = {"nodes": 5, "at": 2, "from": 2, "to": 4, "angle": 50, "settlements": 0.01}
_TYPICAL |= {"EI": 9000, "stiffness": 9000, "w1": 4, "w2": 4}


def find_sample(structure: "Structure") -> dict[str, Fraction]:
    """The first guess that is sound and roomy. Failing that the best, for the checks to judge."""
    if not structure.letters:
        return {}
    guesses = _guesses(_typical_sizes(structure))
    placed = [*(c for point in structure.nodes.values() for c in point), *_distances(structure)]
    if len({name for value in placed for name in letters(value)}) <= 1:
        first = next(guesses)
        if _room(structure, first) > 0:
            return first
    best, most, sound = {}, -2.0, 0
    for guess in islice(guesses, _TRIES):
        room = _room(structure, guess)
        if room > most:
            best, most = guess, room
        sound += room > 0
        if room >= _ROOMY or sound >= (1 if structure.hints else 20):
            break
    return best


def nearby_sample(structure: "Structure") -> dict[str, Fraction]:
    """Other values of all the letters, under which everything keeps its order."""
    chance = random.Random(1)
    shifts = {name: Fraction(chance.randint(-997, 997), 4001) for name in structure.sample}
    while True:
        guess = {name: size * (1 + shifts[name]) for name, size in structure.sample.items()}
        if _room(structure, guess) > -1 and _keeps_directions(structure, guess):
            return guess
        # The last resort is the sample itself, which is known to be sound.
        shifts = {name: (shift / 3).limit_denominator(10**9) for name, shift in shifts.items()}


def _keeps_directions(structure: "Structure", guess: Sample) -> bool:
    offsets = [part for member in structure.members for part in structure.offset(member)]
    return all(evaluate(part, guess) * structure.number(part) >= 0 for part in offsets)


def _typical_sizes(structure: "Structure") -> dict[str, Fraction]:
    """A size for each letter, from its hint or else from the first thing that it measures."""
    found: dict[str, Fraction] = {}
    for place, value in structure.values():
        role = place.split(".")[-1 if place.startswith("loads") else 0]
        for name in letters(value):
            found.setdefault(name, simplify(_TYPICAL.get(role, 12)))
    found.setdefault("EI", simplify(_TYPICAL["EI"]))
    found |= {name: abs(Fraction(size)) for name, size in structure.hints.items() if size}
    return {name: found[name] for name in sorted(structure.letters)}


def _guesses(typical: dict[str, Fraction]) -> Iterator[dict[str, Fraction]]:
    """Near the typical sizes at first, and ever further from them."""
    chance = random.Random(0)
    spread = 0.06
    while True:
        yield {
            name: size * Fraction(f"{2 ** chance.uniform(-spread, spread):.4g}")
            for name, size in typical.items()
        }
        spread = spread + 0.25 if spread < 2 else spread * 1.003


def _distances(structure: "Structure") -> list[object]:
    keys = ("at", "start", "end")
    return [value for load in structure.loads for key, value in sizes(load).items() if key in keys]


def _room(structure: "Structure", guess: Sample) -> float:
    """The smallest gap as a share of the longest member; 0 if back to front, -1 if unsound."""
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
    stations = {member: {0.0, abs(offset)} for member, offset in offsets.items()}
    for load in structure.loads:
        for key in sizes(load).keys() & {"at", "start", "end"}:
            stations[structure.member(load.on or "")].add(evaluate(getattr(load, key), guess))
    longest = max(map(abs, offsets.values()))
    gaps = [(b - a) / longest for along in stations.values() for a, b in pairwise(sorted(along))]
    return min(gap for gap in gaps if gap > 1e-9)
