import pytest

from exgen.documents.figures import conjugate_figure, styles
from exgen.mechanics.algebra.values import letter
from exgen.mechanics.results.diagrams import Curve, KeyPoint
from tests.documents.figures.checks import arrows, heading, lines, texts
from tests.documents.figures.samples import straight


@pytest.mark.parametrize(("sign", "expected"), [(1, 270), (-1, 90)])
def test_a_cantilevers_conjugate_beam(sign, expected):
    curve = Curve(((0, sign * 12), (4, 0)), (KeyPoint(0, sign * 12, sign * 12 / letter("EI")),))
    drawing = conjugate_figure(straight([0, 4], "f-"), {"AB": curve}, {"B": "fixed"}, ())
    ((_, end),), (wall,) = lines(drawing, styles.MEMBER), lines(drawing, styles.GROUND)
    assert wall[0][0] == pytest.approx(end[0])
    assert {*map(heading, arrows(drawing, styles.LOAD_ARROW))} == {expected}
    assert r"\frac{12}{EI}" in texts(drawing)
    assert "B is fixed." in drawing.description


def test_the_unit_of_a_numeric_elastic_load_has_no_leading_digit():
    curve = Curve(((0, 0.002), (4, 0)), (KeyPoint(0, 0.002, 0.002),))
    drawing = conjugate_figure(straight([0, 4], "f-"), {"AB": curve}, {"B": "fixed"}, ())
    assert r"0.002\,\mathrm{m^{-1}}" in texts(drawing)
