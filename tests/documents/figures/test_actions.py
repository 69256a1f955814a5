from dataclasses import replace

import pytest

from exgen.documents.figures import action_figure, styles
from tests.documents.figures.checks import arrows, heading, lines, texts, turns_clockwise
from tests.documents.figures.samples import portal, straight, triangle_truss

ARC = replace(styles.REACTION, fill=None)


@pytest.mark.parametrize(
    ("name", "expected"),
    [("delta_C", 270), ("delta_BC_mid", 270), ("V_C", 90), ("u_B", 0), ("H_D", 0)],
)
def test_a_unit_force_has_the_sense_of_its_result(name, expected):
    drawing = action_figure(portal(), {name: "1"})
    assert [*map(heading, arrows(drawing, styles.REACTION))] == [expected]
    assert "A force 1 acts" in drawing.description


def test_an_inclined_rollers_reaction_is_square_to_its_surface():
    drawing = action_figure(straight([0, 4], "pr", slopes={"B": 30}), {"R_B": "X"})
    assert [*map(heading, arrows(drawing, styles.REACTION))] == [120]


@pytest.mark.parametrize(
    ("name", "expected"),
    [("M_B", [False, True]), ("M_BA", [True, False]), ("theta_B_left", [True]), ("RM_C", [True])],
)
def test_moments_from_left_to_right(name, expected):
    drawing = action_figure(straight([0, 4, 10], "prr", hinges=("B",)), {name: "X"})
    assert [*map(turns_clockwise, sorted(lines(drawing, ARC)))] == expected


def test_a_redundant_bar_is_cut_and_pulls_on_both_joints():
    drawing = action_figure(triangle_truss(), {"N_DB": "X_1"})
    upper, lower = sorted(arrows(drawing, styles.REACTION), key=lambda arrow: arrow[0][1])
    assert (heading(upper), heading(lower)) == (270, 90)
    assert texts(drawing).count("X_1") == 2
    assert len(lines(drawing, styles.BAR)) == 4 + 2  # whole bars, and stubs
