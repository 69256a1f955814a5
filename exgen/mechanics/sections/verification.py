"""An independent check of a section's properties: Green's theorem on its outlines.

For a closed polygon, with c = x₁y₂ − x₂y₁ for each side:
A = Σc/2, ∫y dA = Σc(y₁ + y₂)/6 and ∫y² dA = Σc(y₁² + y₁y₂ + y₂²)/12.
"""

import cmath
import math
from collections.abc import Iterable, Iterator
from itertools import pairwise

from exgen.mechanics.errors import StructureError
from exgen.mechanics.sections.parts import Part
from exgen.mechanics.sections.properties import OF_SHEAR, Properties
from exgen.mechanics.sections.section import Section
from exgen.mechanics.sections.shear import critical_cut

ALLOWED = 2e-4  # relative; a circle is drawn as a polygon
_SIDES = 720

Outline = list[complex]


def verify_section(section: Section, names: Iterable[str]) -> float:
    """The largest relative difference among the named properties. Raises if it is too large."""
    wanted, right = set(names), Properties(section)
    expected = _by_outlines(section, with_shear=bool(wanted & set(OF_SHEAR)))
    errors = {n: abs(section.number(right[n]) / expected[n] - 1) for n in wanted | {"A", "I"}}
    worst = max(errors, key=errors.__getitem__)
    if not errors[worst] <= ALLOWED:
        raise StructureError(
            f"{worst} is {section.number(right[worst]):.6g} by the table, but "
            f"{expected[worst]:.6g} by an independent check, so nothing was issued. This is a "
            "fault in exgen: please report it with this file."
        )
    return errors[worst]


def require_principal_axes(section: Section) -> None:
    """With I_xy ≠ 0, a moment about x bends a section about y too."""
    x, y = section.number(section.turned.centroid), section.number(section.centroid)
    product = sum(float(p.area) * (p.x - x) * (p.y - y) for p in section.in_floats)
    if abs(product) > 1e-9 * section.number(section.inertia):
        raise StructureError(
            "is symmetric about neither axis, so it bends sideways too, and M/Z and EI do not "
            "hold. Make it symmetric, or ask only for its properties."
        )


def _by_outlines(section: Section, *, with_shear: bool) -> dict[str, float]:
    outlines = [_outline(part) for part in section.in_floats]
    mirrored = [[complex(p.imag, p.real) for p in reversed(each)] for each in outlines]
    area, bottom, below, above, about_x = _axis(outlines)
    _, _, left, right, about_y = _axis(mirrored)
    found = {"A": area, "y_G": below, "y_top": above, "x_G": left, "x_right": right}
    found |= {"I": about_x, "I_x": about_x, "I_y": about_y}
    found |= {"Z_top": about_x / above, "Z_bottom": about_x / below}
    found |= {"Z_left": about_y / left, "Z_right": about_y / right}
    found |= dict.fromkeys(("Z", "Z_x"), about_x / max(below, above))
    found |= {"Z_y": about_y / max(left, right)}
    found |= {"i_x": math.sqrt(about_x / area), "i_y": math.sqrt(about_y / area)}
    if with_shear:
        centroid, step = bottom + below, 1e-7 * (below + above)
        for at, level in (("G", centroid), ("1", section.number(critical_cut(section).level))):
            under, at_level, over = (_above(outlines, level + k * step) for k in (-1, 0, 1))
            found[f"S_{at}"] = at_level[1] - at_level[0] * centroid
            found[f"b_{at}"] = min(under[0] - at_level[0], at_level[0] - over[0]) / step
    return found


def _outline(part: Part) -> Outline:
    """Anticlockwise, or clockwise for a hole."""
    corners = [1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j]
    if part.shape == "circle":
        corners = [cmath.rect(1, 2 * math.pi * side / _SIDES) for side in range(_SIDES)]
    points = [
        complex(part.x + each.real * part.width / 2, part.y + each.imag * part.height / 2)
        for each in corners
    ]
    return points[:: part.sign]


def _axis(outlines: list[Outline]) -> tuple[float, float, float, float, float]:
    """The area, the lowest y, the distances from the centroid down and up, and I."""
    area, first, second = _integrals(outlines)
    heights, centroid = [point.imag for each in outlines for point in each], first / area
    low, high = min(heights), max(heights)
    return area, low, centroid - low, high - centroid, second - area * centroid**2


def _above(outlines: list[Outline], level: float) -> tuple[float, float, float]:
    return _integrals([list(_clipped(each, level)) for each in outlines])


def _clipped(outline: Outline, level: float) -> Iterator[complex]:
    for a, b in pairwise([*outline, outline[0]]):
        if a.imag >= level:
            yield a
        if (a.imag >= level) != (b.imag >= level):
            yield a + (b - a) * (level - a.imag) / (b.imag - a.imag)


def _integrals(outlines: list[Outline]) -> tuple[float, float, float]:
    sides = [
        (a.real * b.imag - b.real * a.imag, a.imag, b.imag)
        for each in outlines
        for a, b in pairwise([*each, *each[:1]])
    ]
    return (
        math.fsum(c for c, _, _ in sides) / 2,
        math.fsum(c * (a + b) for c, a, b in sides) / 6,
        math.fsum(c * (a * a + a * b + b * b) for c, a, b in sides) / 12,
    )
