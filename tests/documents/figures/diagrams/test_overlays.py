import pytest

from exgen.documents.figures import overlay_figure, styles
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.results.diagrams import Curve, KeyPoint
from exgen.mechanics.structure.loads import PointLoad
from tests.documents.figures.checks import lines, texts
from tests.documents.figures.samples import straight

CANTILEVER = solve(straight([0, 4], "f-", PointLoad(10, "B")))  # M_A = −40


def overlay(at_wall, **options):
    curve = Curve(((0, at_wall), (4, 0)), (KeyPoint(0, at_wall, at_wall), KeyPoint(4, 0, 0)))
    return overlay_figure(CANTILEVER, "M", {"AB": curve}, **options)


def ordinates(drawing):
    """At the wall: the right one and the student's."""
    right, theirs = (lines(drawing, style)[0] for style in (styles.CURVE, styles.STUDENT_CURVE))
    return right[1][1] - right[0][1], theirs[1][1] - theirs[0][1]


@pytest.mark.parametrize("value", [40, -20, -60])
def test_both_are_to_one_scale_and_differ_without_colour(value):
    drawing = overlay(value)
    right, theirs = ordinates(drawing)
    assert theirs / right == pytest.approx(value / -40)
    assert {"-40", rf"\left[{value}\right]"} <= set(texts(drawing))
    assert styles.STUDENT_CURVE.dash
    assert not styles.CURVE.dash


def test_a_right_value_is_not_written_twice():
    assert not [text for text in texts(overlay(-40.1)) if r"\left[" in text]


def test_a_huge_value_does_not_flatten_the_right_diagram():
    drawing = overlay(-4000)
    assert abs(ordinates(drawing)[0]) >= 20
    assert r"\left[-4000\right]" in texts(drawing)


def test_the_alt_text_gives_both_and_points_are_named():
    drawing = overlay(25, lang="ja", points=(("J", "AB", 2),))
    assert drawing.description.index("A で −40") < drawing.description.index("A で 25")
    assert r"\mathrm{J}" in texts(drawing)
