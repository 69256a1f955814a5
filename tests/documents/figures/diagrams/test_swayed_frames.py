import pytest

from exgen.documents.figures import styles, sway_figure
from tests.documents.figures.checks import centre, distance, lines
from tests.documents.figures.samples import portal


def test_a_storey_sways_as_one_and_each_angle_is_by_its_column():
    drawing = sway_figure(portal(), {"B": 3, "C": 3}, {"AB": "R_1", "CD": "R_2"})
    ((a, b, c, _),), (left, beam, right) = (
        lines(drawing, style) for style in (styles.AT_REST, styles.DEFLECTED)
    )
    assert left[0] == pytest.approx(a)
    assert beam[0][0] - b[0] == pytest.approx(beam[1][0] - c[0])
    assert beam[0][0] > b[0]
    assert distance(centre(drawing, "R_1"), *left) < 15
    assert distance(centre(drawing, "R_2"), *right) < 15
    assert "AB turns through R" in drawing.description
