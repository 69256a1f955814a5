from dataclasses import replace

import pytest

from exgen.documents.figures import structure_figure, styles
from exgen.mechanics.structure.loads import DistributedLoad, PointLoad
from tests.documents.figures.checks import arrows, heading, lines, texts
from tests.documents.figures.samples import gable, straight


def intensities(drawing):
    return [text.split("\\")[0] for text in texts(drawing) if "kN/m" in text]


@pytest.mark.parametrize("members", [("AB", "BC"), ("CB", "AB"), ("BA", "CB")])
def test_a_triangle_over_two_spans_is_one_load(members):
    loads = DistributedLoad("BC", 4, 10), DistributedLoad("AB", 0, 4)
    drawing = structure_figure(straight([0, 4, 10], "prr", *loads, members=members))
    assert len(lines(drawing, styles.LOAD_STRIP)) == 1
    assert intensities(drawing) == ["10"]


def test_a_change_of_slope_keeps_its_value():
    loads = DistributedLoad("AB", 0, 4), DistributedLoad("BC", 4, 9)
    assert {*intensities(structure_figure(straight([0, 4, 10], "prr", *loads)))} == {"4", "9"}


@pytest.mark.parametrize(("member", "expected"), [("BC", 307), ("CD", 233)])
def test_a_normal_load_is_square_to_its_rafter(member, expected):
    loads = DistributedLoad(member, 3, 3), PointLoad(5, on=member, at=2)
    drawing = structure_figure(gable(*(replace(load, direction="normal") for load in loads)))
    for style in (styles.LOAD_ARROW, styles.FORCE):
        assert {*map(heading, arrows(drawing, style))} == {expected}
    assert "at right angles to the member" in drawing.description


def test_a_load_per_horizontal_length_lies_level_over_the_whole_roof():
    snow = (DistributedLoad(member, 3, 3, per="horizontal") for member in ("BC", "CD"))
    drawing = structure_figure(gable(*snow), lang="ja")
    ((_, eave, ridge, other_eave, _),) = lines(drawing, styles.MEMBER)
    ((left, _, _, right),) = lines(drawing, styles.LOAD_STRIP)
    assert (left[0], right[0]) == pytest.approx((eave[0], other_eave[0]))
    assert left[1] == pytest.approx(right[1])
    assert left[1] < ridge[1]
    assert "水平方向の単位長さあたり" in drawing.description


def test_a_load_per_length_follows_its_rafter():
    ((left, _, _, right),) = lines(
        structure_figure(gable(DistributedLoad("BC", 3, 3))), styles.LOAD_STRIP
    )
    assert heading((left, right)) == 37
