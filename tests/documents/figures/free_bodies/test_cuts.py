from dataclasses import replace

import pytest

from exgen.documents.figures import cut_figure, member_figure, part_figure, styles
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from tests.documents.figures.checks import arrows, heading, labels, lines, texts, turns_clockwise
from tests.documents.figures.samples import gable, portal, straight, triangle_truss

CANTILEVER = straight([0, 2, 6], "f--", DistributedLoad("BC", 0, 12), PointLoad(7, "B"))
ARC = replace(styles.REACTION, fill=None)


def headings(drawing):
    return sorted(map(heading, arrows(drawing, styles.REACTION)))


@pytest.mark.parametrize(
    ("structure", "end", "shear", "axial"),
    [(CANTILEVER, "CB", 90, 180), (straight([0, 4], "-f"), "AB", 270, 0)],
)
def test_tension_pulls_and_shear_turns_the_part_clockwise(structure, end, shear, axial):
    assert headings(cut_figure(structure, end, 1, {"Q": "Q"})) == [shear]
    assert headings(cut_figure(structure, end, 1, {"N": "N"})) == [axial]


@pytest.mark.parametrize("members", [("AB", "BC"), ("BA", "CB")])
@pytest.mark.parametrize(("end", "clockwise"), [("BC", False), ("CB", True)])
def test_a_moment_sags_however_the_members_are_named(members, end, clockwise):
    beam = straight([0, 2, 6], "p-r", members=members)
    (sagging,) = lines(cut_figure(beam, end, 1, {"M": "M"}), ARC)
    (end_moment,) = lines(cut_figure(beam, end, 1, {"M": "M"}, end_moment=True), ARC)
    assert turns_clockwise(sagging) == clockwise
    assert turns_clockwise(end_moment)


def test_each_side_keeps_its_own_loads_and_reactions():
    left, right = (
        set(texts(cut_figure(CANTILEVER, end, at, {}, units=None)))
        for end, at in (("BC", 1), ("CB", 3))
    )
    assert left == {r"\mathrm{A}", r"\mathrm{B}", "H_{A}", "V_{A}", r"\mathrm{RM}_{A}", *"7321QM"}
    assert right == {
        r"\mathrm{C}",
        "3",
        "12",
        "Q",
        "M",
    }  # the load is 3 at the cut, which is 3 from C


def test_forces_that_are_not_sought_are_drawn_faintly():
    for structure, faint in ((CANTILEVER, {"Q"}), (portal(), {"N", "Q"})):
        drawing = cut_figure(structure, "BC", 1, {"M": "M_1"})
        assert {label.tex for label in labels(drawing) if label.colour == styles.GREY} == faint


def test_a_load_on_a_node_is_on_the_nodes_side():
    beside = (cut_figure(CANTILEVER, end, at, {}, units=None) for end, at in (("AB", 2), ("BC", 0)))
    assert ["7" in texts(drawing) for drawing in beside] == [False, True]


@pytest.mark.parametrize("keeps", [False, True])
def test_a_couple_at_the_cut_is_kept_only_if_asked(keeps):
    beam = straight([0, 6], "pr", MomentLoad(18, on="AB", at=3))
    drawing = cut_figure(beam, "AB", 3, {}, keeps_load_at_cut=keeps, units=None)
    assert ("18" in texts(drawing)) == keeps


def test_a_cut_in_a_rafter_is_located_by_its_lever_arms():
    drawing = cut_figure(gable(), "CD", 2.5, {}, units=None)
    assert sorted(filter(lambda text: text[0].isdigit(), texts(drawing))) == sorted(
        ["4", "2", "4", "1.5", "1.5"]
    )


def test_a_member_alone_has_clockwise_end_moments():
    drawing = member_figure(CANTILEVER, "BC")
    assert {"M_{BC}", "M_{CB}", "Q_{BC}", "Q_{CB}"} <= set(texts(drawing))
    assert [*map(turns_clockwise, lines(drawing, ARC))] == [True, True]
    assert not any("7" in text for text in texts(drawing))


def test_a_storey_has_the_shears_at_the_heads_of_its_columns():
    drawing = part_figure(portal(PointLoad(9, "B", direction="right")), "BC")
    assert {text for text in texts(drawing) if "_" in text} == {"Q_{BA}", "Q_{CD}"}
    assert headings(drawing) == [180, 180]


def test_the_cut_bars_of_a_truss_pull_on_the_part():
    drawing = part_figure(triangle_truss(PointLoad(12, "D")), "C", lang="ja")
    assert headings(drawing) == [90, 143, 180]  # V_C, and towards D and B
    assert "N_BC、N_DC、V_C" in drawing.description
    assert not arrows(drawing, styles.FORCE)
