"""Expected values are closed forms, hand calculations, or those of sectionproperties."""

from fractions import Fraction
from math import pi, sqrt

import pytest
import sympy

from exgen.mechanics.algebra.values import letter
from exgen.mechanics.errors import GeometryError, StructureError
from exgen.mechanics.sections import verification
from exgen.mechanics.sections.properties import PROPERTIES, Properties
from exgen.mechanics.sections.verification import require_principal_axes, verify_section
from tests.mechanics.sections.shapes import circle, random_section, rectangle, section

b, h, d, B, H, t = map(letter, "bhdBHt")
TEE = section(rectangle(2, 6, 2), rectangle(6, 2, 0, 6))


def shear_ratio(known):
    """The largest shear stress over Q/A."""
    return known["S_1"] * known["A"] / (known["b_1"] * known["I"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        (
            [rectangle(b, h)],
            {"I": b * h**3 / 12, "I_y": h * b**3 / 12, "Z": b * h**2 / 6, "S_1": b * h**2 / 8},
        ),
        (
            [circle(d)],
            {"I": sympy.pi * d**4 / 64, "Z": sympy.pi * d**3 / 32, "i_x": d / 4, "S_G": d**3 / 12},
        ),
        (
            [rectangle(B, H), rectangle(b, h, (B - b) / 2, (H - h) / 2, hole=True)],
            {"I": (B * H**3 - b * h**3) / 12, "Z": (B * H**3 - b * h**3) / (6 * H), "b_G": B - b},
        ),
        (
            [rectangle(b, t, -b / 2), rectangle(t, h, -t / 2, t), rectangle(b, t, -b / 2, t + h)],
            {"I": (b * (h + 2 * t) ** 3 - (b - t) * h**3) / 12, "y_G": t + h / 2, "x_G": b / 2},
        ),
    ],
)
def test_in_letters(parts, expected):
    known = Properties(section(*parts))
    assert {n: sympy.simplify(known[n] - v) for n, v in expected.items()} == dict.fromkeys(
        expected, 0
    )


def test_a_tee():
    """Two areas of 12, centred 3 and 7 up: I = 36 + 4 + 2 × 12 × 2²."""
    expected = {"A": 24, "y_G": 5, "y_top": 3, "I": 136, "I_y": 40, "S_G": 25, "b_G": 2}
    expected |= {"Z_top": Fraction(136, 3), "Z": Fraction(136, 5), "Z_y": Fraction(40, 3)}
    assert {name: Properties(TEE)[name] for name in expected} == expected
    assert Properties(TEE)["i_x"] == pytest.approx(sqrt(136 / 24))


@pytest.mark.parametrize(
    ("parts", "ratio"),
    [
        ([rectangle(3, 8)], 3 / 2),
        ([circle(5)], 4 / 3),
        ([circle(10), circle(6, hole=True)], 4 / 3 * (25 + 15 + 9) / (25 + 9)),
        # A cross, whose stress peaks where the arm meets the bar: S = 2 × 2 and I = 18 + 10/3.
        ([rectangle(1, 2, 2.5), rectangle(6, 2, 0, 2), rectangle(1, 2, 2.5, 4)], 4 * 16 / (64 / 3)),
    ],
)
def test_largest_shear_stress(parts, ratio):
    assert float(shear_ratio(Properties(section(*parts)))) == pytest.approx(ratio)


def test_shear_peaks_beside_a_round_hole_off_the_centroid():
    """At the hole's centre S is 10 × 5 × 7.5 less a half circle, about a centroid at y."""
    known = Properties(section(rectangle(10, 20), circle(8, 5, 15, hole=True)))
    y = (2000 - 16 * pi * 15) / (200 - 16 * pi)
    at_centre = (50 * (17.5 - y) - 8 * pi * (15 + 16 / (3 * pi) - y)) / 2
    assert at_centre < known["S_1"] / known["b_1"] < 1.05 * at_centre


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        ([rectangle(4, 4), rectangle(4, 4, 3.9, 3.9)], "parts 1 and 2 overlap"),
        ([rectangle(4, 4), circle(2, 4.9, 2)], "parts 1 and 2 overlap"),
        ([circle(2), circle(2, 1.4, 1.4)], "parts 1 and 2 overlap"),
        ([circle(9), circle(2, hole=True), circle(2, 1, hole=True)], "parts 2 and 3 overlap"),
        ([rectangle(4, 4), circle(2, 3.1, 2, hole=True)], "part 2 is a hole that reaches outside"),
        ([circle(4), rectangle(3, 3, -1.5, -1.5, hole=True)], "reaches outside"),
        ([rectangle(4, 4), rectangle(4, 1, 0, 3, hole=True)], "cuts right through"),
        ([rectangle(4, 0)], "not above 0"),
        ([rectangle(b, h), rectangle(b, h, b / 2)], "overlap"),
    ],
)
def test_refused(parts, message):
    with pytest.raises(GeometryError, match=message):
        section(*parts)


def test_a_hole_may_be_a_notch_or_lie_across_two_parts():
    channel = section(rectangle(4, 6), rectangle(3, 4, 1, 1, hole=True))
    across = section(rectangle(4, 2), rectangle(4, 2, 0, 2), circle(2, 2, 2, hole=True))
    assert (channel.inertia, float(across.area)) == (72 - 16, pytest.approx(16 - pi))


def test_a_result_that_depends_on_the_order_of_letters_is_refused():
    flanges = rectangle(B, t, -B / 2), rectangle(b, d, -b / 2, t + h)
    girder = Properties(section(rectangle(t, h, -t / 2, t), *flanges))
    assert girder["A"].expand() == t * h + B * t + b * d
    with pytest.raises(StructureError, match="depends on whether"):
        girder["Z"]


def test_parts_that_are_apart_carry_no_shear():
    flanges = Properties(section(rectangle(6, 1), rectangle(6, 1, 0, 9)))
    assert flanges["I"] == 1 + 12 * Fraction(9, 2) ** 2
    with pytest.raises(StructureError, match="not joined"):
        flanges["S_G"]


def test_an_angle_cannot_be_bent_about_x_alone():
    require_principal_axes(TEE)
    with pytest.raises(StructureError, match="symmetric about neither axis"):
        require_principal_axes(section(rectangle(6, 1), rectangle(1, 5, 0, 1)))


@pytest.mark.parametrize("seed", range(25))
def test_the_independent_check_agrees(seed):
    assert verify_section(random_section(seed), PROPERTIES) < verification.ALLOWED


def test_the_independent_check_notices_a_wrong_value(monkeypatch):
    monkeypatch.setattr(verification, "Properties", lambda each: Properties(each, {"I": 137}))
    with pytest.raises(StructureError, match="by an independent check"):
        verify_section(TEE, ["Z"])


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(100, 108))
def test_against_sectionproperties(seed):
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry
    from shapely import Point, box

    ours, shape = random_section(seed), Point()
    for part in ours.in_floats:
        outline = box(part.x - part.width / 2, part.bottom, part.x + part.width / 2, part.top)
        if part.shape == "circle":
            outline = Point(part.x, part.y).buffer(part.width / 2, quad_segs=32)
        shape = shape - outline if part.is_hole else shape | outline
    theirs = Section(Geometry(shape).create_mesh(0, coarse=True))
    theirs.calculate_geometric_properties()
    (x, y), (left, bottom, *_) = theirs.get_c(), shape.bounds
    expected = [theirs.get_area(), x - left, y - bottom, *theirs.get_ic()[:2]]
    expected += [*theirs.get_z(), *theirs.get_rc()]
    names = ["A", "x_G", "y_G", "I_x", "I_y", "Z_top", "Z_bottom", "Z_right", "Z_left"]
    names += ["i_x", "i_y"]
    assert [float(Properties(ours)[name]) for name in names] == pytest.approx(expected, rel=2e-4)
