"""Macaulay brackets (singularity functions), in which diagrams are written along a member."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from math import comb
from typing import NamedTuple

from exgen.mechanics.algebra.polynomials import Piece
from exgen.mechanics.algebra.values import ONE, ZERO, Value, simplify


class Bracket(NamedTuple):
    """size × ⟨x − start⟩^power, which is zero for x < start."""

    size: Value
    start: Value
    power: int


def integrated(brackets: Iterable[Bracket], factor: Value = ONE) -> list[Bracket]:
    return [Bracket(size * (factor / (n + 1)), start, n + 1) for size, start, n in brackets if size]


def differentiated(brackets: Iterable[Bracket]) -> list[Bracket]:
    return [Bracket(size * n, start, n - 1) for size, start, n in brackets if n]


def at_end(brackets: list[Bracket], length: Value) -> Value:
    """The sum at x = `length`, of brackets that start before it and have a power above 0."""
    return sum((size * (length - start) ** power for size, start, power in brackets), ZERO)


def pieces(
    brackets: Sequence[Bracket], end: Value, number: Callable[[Value], float]
) -> list[Piece]:
    """The sum from 0 to `end` as polynomials, with a new one wherever a bracket starts."""
    places = {start: number(start) for start in (ZERO, end, *(b.start for b in brackets))}
    breakpoints = sorted((x for x in places if places[x] <= places[end]), key=places.__getitem__)
    return [
        piece_of(
            [b for b in brackets if places[b.start] <= places[start]], start, simplify(stop - start)
        )
        for start, stop in pairwise(breakpoints)
    ]


def piece_of(brackets: list[Bracket], start: Value, width: Value) -> Piece:
    """The sum of the brackets as one polynomial, from `start` over `width`."""
    sums = [ZERO] * 6
    for size, origin, n in brackets:
        if origin == start:
            sums[n] += size
        elif size != 0:
            for power in range(n + 1):
                sums[power] += size * comb(n, power) * (start - origin) ** (n - power)
    coefficients = [c if c == 0 else simplify(c * width**power) for power, c in enumerate(sums)]
    while len(coefficients) > 1 and coefficients[-1] == 0:
        coefficients.pop()
    return Piece(start, width, tuple(coefficients))
