"""A diagram in pieces, each a polynomial, and where it is highest and lowest."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from math import comb
from typing import NamedTuple

from exgen.mechanics.algebra.values import ONE, ZERO, Value, letters, simplify, square_root
from exgen.mechanics.structure.member_loads import Bracket

_NEAR = 1e-9


@dataclass(frozen=True)
class Piece:
    """A polynomial in t, lowest power first, where t runs from 0 to 1 over `width`."""

    start: Value
    width: Value
    coefficients: tuple[Value, ...]

    def at(self, t: Value) -> Value:
        return simplify(horner(self.coefficients, t))

    def distance(self, t: Value) -> Value:
        return simplify(self.start + self.width * t)


class Peak(NamedTuple):
    distance: Value
    value: Value


def horner(coefficients: Sequence[Value], t: Value) -> Value:
    value: Value = 0
    for coefficient in reversed(coefficients):
        value = value * t + coefficient
    return value


def derivative(coefficients: Sequence[Value]) -> list[Value]:
    return [power * c for power, c in enumerate(coefficients)][1:]


def integrated(brackets: Iterable[Bracket], factor: Value = ONE) -> list[Bracket]:
    return [Bracket(size * factor / (n + 1), start, n + 1) for size, start, n in brackets]


def differentiated(brackets: Iterable[Bracket]) -> list[Bracket]:
    return [Bracket(size * n, start, n - 1) for size, start, n in brackets if n]


def at_end(brackets: list[Bracket], length: Value) -> Value:
    """The sum of brackets that have all begun, and have been integrated at least once."""
    return sum((size * (length - start) ** power for size, start, power in brackets), ZERO)


def pieces(
    brackets: Sequence[Bracket], end: Value, number: Callable[[Value], float]
) -> list[Piece]:
    """The sum of `brackets` from 0 to `end`, cut wherever one of them begins."""
    places = {start: number(start) for start in (ZERO, end, *(b.start for b in brackets))}
    stations = sorted((x for x in places if places[x] <= places[end]), key=places.__getitem__)
    return [
        piece_of(
            [b for b in brackets if places[b.start] <= places[start]], start, simplify(stop - start)
        )
        for start, stop in pairwise(stations)
    ]


def piece_of(brackets: list[Bracket], start: Value, width: Value) -> Piece:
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


def turning_points(coefficients: Sequence[float]) -> list[float]:
    """Where the slope is zero, strictly inside the piece."""
    slope = derivative(coefficients)
    if len(slope) < 2:
        return []
    import numpy as np

    roots = np.roots(slope[::-1])
    return sorted({float(t.real) for t in roots if t.imag == 0 and 1e-6 < t.real < 1 - 1e-6})


def common_scale(diagram: Sequence[Piece]) -> Value | None:
    """The one factor that holds all the letters of the diagram, if there is one."""
    coefficients = [c for piece in diagram for c in piece.coefficients if c != 0]
    if not any(map(letters, coefficients)):
        return ONE
    scale = coefficients[0]
    return None if any(letters(simplify(c / scale)) for c in coefficients) else scale


def peak(piece: Piece, near: float) -> Peak | None:
    """The turning point or end near t = `near`: exact if it can be, None if letters forbid."""
    slope = derivative(piece.coefficients)
    if near in (0, 1):
        t = Fraction(near)
    elif len(slope) == 2:
        t = simplify(-slope[0] / slope[1])
    else:
        t = Fraction(near).limit_denominator(1000)
        if abs(t - near) > 1e-4 or simplify(horner(slope, t)) != 0:
            return _irrational_peak(piece, near)
    return Peak(piece.distance(t), piece.at(t))


def _irrational_peak(piece: Piece, near: float) -> Peak | None:
    scale = common_scale([piece])
    if scale is None:
        return None
    shape = [simplify(c / scale) for c in piece.coefficients]
    if letters(scale) - {"EI"} and len(shape) == 4 and all(isinstance(c, Fraction) for c in shape):
        c, b, a = derivative(shape)
        roots = [(-b + sign * square_root(b * b - 4 * a * c)) / (2 * a) for sign in (1, -1)]
        t = simplify(min(roots, key=lambda root: abs(float(root) - near)))
        return Peak(piece.distance(t), simplify(scale * simplify(horner(shape, t))))
    height = horner([float(c) for c in shape], near)
    return Peak(_decimal(near, piece.width) + piece.start, _decimal(height, scale))


def _decimal(number: float, scale: Value) -> Value:
    """A rounded multiple of `scale`. Among letters it stays a decimal, to show that it is one."""
    if not letters(scale):
        return Fraction(f"{number * float(scale):.14g}")
    import sympy

    return sympy.Float(number, 12) * scale


def highest(
    diagram: Sequence[Piece], merit: Callable[[float], float], number: Callable[[Value], float]
) -> Peak | None:
    """The point of greatest `merit`, unless which one that is depends on the letters.

    Of equals, the positive one is taken, and then the first.
    """
    scale = common_scale(diagram)
    if scale is None or not _keeps_sign(scale, [piece.width for piece in diagram]):
        return None
    points = []
    for piece in diagram:
        shape = [number(c) for c in piece.coefficients]
        points += [(horner(shape, t), t, piece) for t in (0, *turning_points(shape), 1)]
    slack = _NEAR * max(abs(height) for height, _, _ in points)
    best = max(merit(height) for height, _, _ in points)
    equals = [point for point in points if merit(point[0]) >= best - slack]
    _, t, piece = min(equals, key=lambda point: point[0] < -slack)
    return peak(piece, t)


def _keeps_sign(scale: Value, lengths: list[Value]) -> bool:
    """Whether every factor is of one sign, given that `lengths` are positive."""
    if not letters(scale):
        return True
    return all(
        any(has_one_sign(simplify(factor / length)) for length in (ONE, *lengths))
        for factor in scale.as_powers_dict()
    )


def has_one_sign(value: Value) -> bool:
    """Whether the sign is the same for all values of the letters."""
    return not letters(value) or bool(value.is_nonnegative or value.is_nonpositive)
