"""Piecewise polynomials, and their maxima and minima."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from exgen.mechanics.algebra.values import (
    ONE,
    Value,
    letter,
    letters,
    multiply,
    simplify,
    square_root,
    total,
)

_NEAR = 1e-9


@dataclass(frozen=True)
class Piece:
    """A polynomial in t, lowest power first, where t runs from 0 to 1 over `width`."""

    start: Value
    width: Value
    coefficients: tuple[Value, ...]

    def at(self, t: Value) -> Value:
        if t in (0, 1):
            return total(self.coefficients if t else self.coefficients[:1])
        return simplify(horner(self.coefficients, t))

    def distance(self, t: Value) -> Value:
        return total([self.start, multiply(self.width, t)])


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


def turning_points(coefficients: Sequence[float]) -> list[float]:
    """Where the slope is zero, strictly inside the piece."""
    slope = derivative(coefficients)
    if len(slope) < 2:
        return []
    roots = [-slope[0] / slope[1]] if len(slope) == 2 and slope[1] else np.roots(slope[::-1])
    return sorted({float(t.real) for t in roots if t.imag == 0 and 1e-6 < t.real < 1 - 1e-6})


def common_scale(diagram: Sequence[Piece]) -> Value | None:
    """A factor that leaves every coefficient a plain number when divided out; else None."""
    coefficients = [c for piece in diagram for c in piece.coefficients if c != 0]
    if not any(map(letters, coefficients)):
        return ONE
    scale = coefficients[0]
    if letters(scale) == {"EI"}:  # leave its number out, since dividing by surds is slow
        scale = scale.as_independent(letter("EI"), as_Add=False)[1]
    return None if any(letters(simplify(c / scale)) for c in coefficients) else scale


def peak(piece: Piece, near: float) -> Peak | None:
    """The turning point or end near t = `near`; None if its place depends on the letters."""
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
    """`number` × `scale`, rounded. In a formula it stays a decimal, to show that it is rounded."""
    if not letters(scale):
        return Fraction(f"{number * float(scale):.14g}")
    import sympy

    return sympy.Float(number, 12) * scale


def highest_point(
    diagram: Sequence[Piece], score: Callable[[float], float], number: Callable[[Value], float]
) -> Peak | None:
    """The point whose value has the greatest `score`; None if that depends on the letters.

    In a tie, a positive value is preferred, and then the first.
    """
    scale = common_scale(diagram)
    if scale is None or not _keeps_sign(scale, [piece.width for piece in diagram]):
        return None
    points = []
    for piece in diagram:
        shape = [number(c) for c in piece.coefficients]
        points += [(horner(shape, t), t, piece) for t in (0, *turning_points(shape), 1)]
    slack = _NEAR * max(abs(height) for height, _, _ in points)
    best = max(score(height) for height, _, _ in points)
    equals = [point for point in points if score(point[0]) >= best - slack]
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
