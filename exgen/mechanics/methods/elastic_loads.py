"""An M/EI diagram split into standard shapes, whose areas and centroids are in textbooks."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from exgen.mechanics.algebra.polynomials import Piece, derivative, horner
from exgen.mechanics.algebra.values import ONE, ZERO, Value, multiply, simplify, total

# The area as a share of width × height, and the centroid's share of the width from the tall end.
SHAPES = {
    "rectangle": (Fraction(1), Fraction(1, 2)),
    "triangle": (Fraction(1, 2), Fraction(1, 3)),
    "spandrel": (Fraction(1, 3), Fraction(1, 4)),
    "cubic-spandrel": (Fraction(1, 4), Fraction(1, 5)),
    "half-parabola": (Fraction(2, 3), Fraction(3, 8)),
    "parabola": (Fraction(2, 3), Fraction(1, 2)),
    "cubic": (Fraction(2, 3), Fraction(7, 15)),  # its height is taken at the middle
}
# Shapes of height 1 as polynomials in t, lowest power first: tall on the right, and on the left.
_POLYNOMIALS = {
    "rectangle": ((1,), (1,)),
    "triangle": ((0, 1), (1, -1)),
    "spandrel": ((0, 0, 1), (1, -2, 1)),
    "cubic-spandrel": ((0, 0, 0, 1), (1, -3, 3, -1)),
    "half-parabola": ((0, 2, -1), (1, 0, -1)),
}


@dataclass(frozen=True)
class ElasticLoad:
    """One shape, as a downward load on the conjugate beam, times the standard EI."""

    shape: str
    start: Value  # from the left end of the beam
    width: Value
    height: Value
    tall_on_right: bool

    @cached_property
    def area(self) -> Value:
        return multiply(self.width * self.height, SHAPES[self.shape][0])

    @cached_property
    def centroid(self) -> Value:
        share = SHAPES[self.shape][1]
        return total([self.start, multiply(self.width, 1 - share if self.tall_on_right else share)])


def elastic_loads(piece: Piece, offset: Value, rigidity: Value) -> Iterator[ElasticLoad]:
    """The figures of one piece of the M diagram of a member that begins at `offset`."""
    for shape, height, tall_on_right in _single_figure(piece) or _chord_and_curve(piece):
        if simplify(height) != 0:
            start = simplify(offset + piece.start)
            yield ElasticLoad(shape, start, piece.width, simplify(height / rigidity), tall_on_right)


_Figure = tuple[str, Value, bool]


def _single_figure(piece: Piece) -> list[_Figure]:
    for shape, polynomials in _POLYNOMIALS.items():
        for tall_on_right, polynomial in zip((True, False), polynomials, strict=True):
            if len(polynomial) == len(piece.coefficients):
                height = piece.at(ONE if tall_on_right else ZERO)
                pairs = zip(piece.coefficients, polynomial, strict=True)
                if all(c == multiply(height, Fraction(share)) for c, share in pairs):
                    return [(shape, height, tall_on_right)]
    return []


def _chord_and_curve(piece: Piece) -> list[_Figure]:
    """Two triangles under the chord, and above it the M diagram of a simple beam."""
    figures = [("triangle", piece.at(ZERO), False), ("triangle", piece.at(ONE), True)]
    curvature = derivative(derivative(piece.coefficients))  # −w × width²
    if len(curvature) == 1:
        figures.append(("parabola", -curvature[0] / 8, True))
    elif curvature:
        figures += [("cubic", -horner(curvature, t) / 16, t == 1) for t in (ZERO, ONE)]
    return figures
