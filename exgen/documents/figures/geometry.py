"""Plane geometry. A point or a vector is a complex number x + yj, in points with y downwards."""

from cmath import phase, rect
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import ceil, tau

RIGHT, LEFT, DOWN, UP = 1 + 0j, -1 + 0j, 1j, -1j

Box = tuple[float, float, float, float]  # left, top, right, bottom


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def facing(vector: complex, direction: complex) -> complex:
    """`vector` or its reverse, whichever leans towards `direction`."""
    return vector if dot(vector, direction) >= 0 else -vector


def is_clear(direction: complex, taken: Iterable[complex]) -> bool:
    """Whether no unit vector of `taken` is within 15 degrees or so of `direction`."""
    return all(dot(direction, other) < 0.97 for other in taken)


def widest_gap(directions: Sequence[complex], preferred: complex) -> complex:
    """The bisector of the widest angle between the directions; of equals, the most `preferred`."""
    angles = sorted(map(phase, directions))
    gaps = [(b - a, rect(1, (a + b) / 2)) for a, b in pairwise([*angles, angles[0] + tau])]
    return max(gaps, key=lambda gap: (round(gap[0], 3), dot(gap[1], preferred)))[1]


def point_key(point: complex) -> tuple[int, int]:
    """Equal for points that differ by rounding errors only."""
    return round(point.real * 7.3), round(point.imag * 7.3)


def arc(centre: complex, radius: float, start: float, sweep: float) -> list[complex]:
    """Angles are in radians, clockwise on the page."""
    steps = max(2, ceil(abs(sweep) / 0.2))
    return [centre + rect(radius, start + sweep * step / steps) for step in range(steps + 1)]


def bounds(points: Sequence[complex], margin: float = 0.0) -> Box:
    left = right = points[0].real
    top = bottom = points[0].imag
    for point in points:  # one pass is much faster than min and max, and this is called often
        x, y = point.real, point.imag
        left, right = x if x < left else left, x if x > right else right
        top, bottom = y if y < top else top, y if y > bottom else bottom
    return left - margin, top - margin, right + margin, bottom + margin


def grown(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def nearest(box: Box, point: complex) -> complex:
    return complex(min(max(point.real, box[0]), box[2]), min(max(point.imag, box[1]), box[3]))


def distance_to_segment(point: complex, start: complex, end: complex) -> float:
    run = end - start
    share = min(max(dot(point - start, run) / (dot(run, run) or 1), 0.0), 1.0)
    return abs(start + run * share - point)


def outside_box(start: complex, end: complex, box: Box) -> list[tuple[complex, complex]]:
    """What is left of a segment that passes through a box."""
    run, enters, leaves = end - start, 0.0, 1.0
    for origin, step, edges in (
        (start.real, run.real, box[::2]),
        (start.imag, run.imag, box[1::2]),
    ):
        if abs(step) > 1e-9:
            first, last = sorted((edge - origin) / step for edge in edges)
            enters, leaves = max(enters, first), min(leaves, last)
    pieces = (start, start + run * enters), (start + run * leaves, end)
    return [piece for piece in pieces if piece[0] != piece[1]]


def crosses(points: Sequence[complex], box: Box) -> bool:
    """Whether the line through the points touches the box."""
    left, top, right, bottom = box
    centre = complex(left + right, top + bottom) / 2
    half_width, half_height = (right - left) / 2, (bottom - top) / 2
    for a, b in pairwise(points):
        # A segment misses a box only if x, y or its own normal separates them.
        half, apart = (b - a) / 2, (a + b) / 2 - centre
        dx, dy = abs(half.real), abs(half.imag)
        if (
            abs(apart.real) <= half_width + dx
            and abs(apart.imag) <= half_height + dy
            and abs((apart * half.conjugate()).imag) <= half_width * dy + half_height * dx
        ):
            return True
    return False
