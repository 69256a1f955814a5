from dataclasses import replace

import pytest

from exgen.documents.figures import editor_geometry, styles
from exgen.mechanics.structure.loads import PointLoad
from tests.documents.figures.checks import faults, lines, texts
from tests.documents.figures.samples import building, portal, straight

BEAM = straight([0, 4, 10], "frf", PointLoad(12, on="BC", at=2))


@pytest.mark.parametrize("structure", [BEAM, portal(), building(0)])
def test_stations_are_on_the_drawn_axis_with_room_on_both_sides(structure):
    geometry = editor_geometry(structure, "M")
    drawing, reach = geometry.drawing, geometry.amplitude
    corners = [point for line in lines(drawing, styles.AXIS) for point in line]
    assert not faults(drawing)
    for stations, (dx, dy) in geometry.members.values():
        for _, x, y in (stations[0], stations[-1]):
            assert pytest.approx((x, y)) in corners
            assert abs(dx) * reach < x < drawing.width - abs(dx) * reach
            assert abs(dy) * reach < y < drawing.height - abs(dy) * reach


def test_a_load_has_a_station_and_may_have_a_letter():
    geometry = editor_geometry(BEAM, "M", points=(("J", "BC", 2),))
    assert [at for at, _, _ in geometry.members["BC"].stations] == pytest.approx([0, 2, 6])
    assert r"\mathrm{J}" in texts(geometry.drawing)


def test_moments_are_positive_inside_a_portal_and_shears_outside():
    for quantity, expected in (("M", [(1, 0), (0, 1), (-1, 0)]), ("Q", [(-1, 0), (0, -1), (1, 0)])):
        axes = editor_geometry(portal(), quantity).members.values()
        assert [axis.normal for axis in axes] == expected


def test_nothing_depends_on_the_size_or_sense_of_a_load():
    other = replace(BEAM, loads=(PointLoad(-99, on="BC", at=2),))
    assert editor_geometry(other, "M") == editor_geometry(BEAM, "M")
