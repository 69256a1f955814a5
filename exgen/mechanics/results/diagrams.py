"""The N, Q, M and deflection diagrams, as points to draw and values to label."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple, TypeVar

from exgen.mechanics.algebra.polynomials import Piece, horner, peak, turning_points
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.definition import Structure

_STEPS = 24  # along a member whose diagram is curved

Point = TypeVar("Point")


class KeyPoint(NamedTuple):
    distance: float
    number: float
    value: Value
    position: Value | None = None  # the exact distance, of a point inside the member


@dataclass(frozen=True)
class Curve:
    """By distance from the member's first node, at the structure's sample.

    A jump is two points at one distance. M and delta are positive on the right-hand side, walking
    from the first node: sagging and down, for a member that runs from left to right.
    """

    points: tuple[tuple[float, float], ...]
    key_points: tuple[KeyPoint, ...]


def diagram(response: Response, quantity: str) -> dict[str, Curve]:
    """`quantity` is N, Q, M or delta. For a frame's delta, see `deflected_shape`."""
    structure = response.model.structure
    if quantity == "delta" and not structure.is_beam:
        return {}
    curves = {}
    for member_name in structure.members:
        member = response.model.member(member_name)
        length = structure.number(member.length)
        pieces = response.diagram(quantity, member)
        points = [point for piece in pieces for point in _points(structure, piece, length)]
        key_points = [
            key_point for piece in pieces for key_point in _key_points(structure, piece, length)
        ]
        curve = Curve(_without_repeats(points), _without_repeats(key_points))
        sign = -1 if quantity in ("M", "delta") else 1
        curves[member_name] = (
            curve if member_name == member.name else _backward(curve, length, member.length, sign)
        )
    return curves


def _points(structure: Structure, piece: Piece, length: float) -> Iterator[tuple[float, float]]:
    shape = [structure.number(c) for c in piece.coefficients]
    start, end = structure.number(piece.start), structure.number(piece.distance(1))
    steps = 1 if len(shape) < 3 else max(4, round(_STEPS * (end - start) / length))
    grid = [step / steps for step in range(1, steps)]
    inside = {round(t, 12) for t in (*grid, *turning_points(shape))}
    # The ends come from exact values, so that pieces which meet give the very same point.
    yield start, structure.number(piece.at(0))
    yield from ((start + (end - start) * t, horner(shape, t)) for t in sorted(inside))
    yield end, structure.number(piece.at(1))


def _key_points(structure: Structure, piece: Piece, length: float) -> Iterator[KeyPoint]:
    shape = [structure.number(c) for c in piece.coefficients]
    for t in (0, *turning_points(shape), 1):
        if found := peak(piece, t):
            x = structure.number(found.distance)
            position = found.distance if 0 < x < length else None
            yield KeyPoint(x, structure.number(found.value), found.value, position)


def _without_repeats(points: list[Point]) -> tuple[Point, ...]:
    return tuple(point for point, _ in groupby(points))


def _backward(curve: Curve, length: float, exact_length: Value, sign: int) -> Curve:
    points = tuple((length - x, sign * y) for x, y in reversed(curve.points))
    key_points = (
        KeyPoint(length - x, sign * y, simplify(sign * v), at and simplify(exact_length - at))
        for x, y, v, at in reversed(curve.key_points)
    )
    return Curve(points, tuple(key_points))
