"""Tables worked by hand, on every route that a student may take."""

import pytest

from exgen.mechanics.structure.loads import MomentLoad, PointLoad
from tests.mechanics.build import beam, uniform
from tests.mechanics.check_working.judging import table

METHOD = "moment-distribution"
TWO_SPANS = beam([4, 6], "FRF", *uniform(30, "AB", "BC"))  # the course's figure 3.7
THREE_SPANS = beam([4, 6, 4], "FRRF", *uniform(30, "AB", "BC", "CD"))  # and its figure 3.9
PROPPED = beam([4, 6], "FRR", *uniform(30, "AB", "BC"))
SIX = "AB BA BC CB CD DC"
FIGURE_3_9 = table(
    SIX,
    DF="_ .6 .4 .4 .6 _",
    FEM="-40 40 -90 90 -40 40",
    D1="_ 30 20 -20 -30 _",
    C1="15 _ -10 10 _ -15",
    D2="_ 6 4 -4 -6 _",
    C2="3 _ -2 2 _ -3",
    D3="_ 1.2 .8 -.8 -1.2 _",
    C3=".6 _ _ _ _ -.6",
    S="-21.4 77.2 -77.2 77.2 -77.2 21.4",
)


def test_two_spans(judge):
    lines = {"k_AB": 3, "k_BC": 2, "C_AB": -40, "C_BA": 40, "C_BC": -90, "C_CB": 90}
    lines |= table(
        "AB BA BC CB",
        DF="_ .6 .4 _",
        FEM="-40 40 -90 90",
        D1="_ 30 20 _",
        C1="15 _ _ 10",
        S="-25 70 -70 100",
    )
    lines |= {"M_0_BC": 135, "M_BC_mid": 50, "Q_AB": 48.75, "Q_BA": -71.25, "V_B": 156.25}
    judge(TWO_SPANS, METHOD, "M_BC_mid", "V_B").assert_finds_each_error(lines, spared=["k_AB"])


def test_three_spans_stopped_as_the_course_stops(judge):
    judge(THREE_SPANS, METHOD).assert_finds_each_error(FIGURE_3_9)


def test_a_slip_carried_through_is_blamed_once(judge):
    lines = {"k_AB": 3, "k_BC": 2, "C_BA": 60, "C_AB": -40}
    lines |= table("AB BA BC CB", D1="_ 18 12 _", C1="9 _ _ 6", S="-31 78 -78 96")
    assert judge(TWO_SPANS, METHOD).failures(lines) == ["C_BA"]


@pytest.mark.parametrize("ratios", [(1, 0.667), (1.5, 1), (0.25, 0.17), ("1/4", "1/6"), (6, 4)])
def test_any_standard_stiffness(judge, ratios):
    lines = {"k_AB": ratios[0], "k_BC": ratios[1], "DF:BA": 0.6}
    assert judge(TWO_SPANS, METHOD).failures(lines) == []


def test_ratios_in_proportion_to_the_lengths_fail(judge):
    assert judge(TWO_SPANS, METHOD).failures({"k_AB": 2, "k_BC": 3, "DF:BA": 0.4}) == ["k_BC"]


def test_half_of_a_symmetric_beam(judge):
    lines = {"k_AB": 3, "k_BC": 2, "k_e_BC": 1}
    lines |= table(
        "AB BA BC",
        DF="_ .75 .25",
        FEM="-40 40 -90",
        D1="_ 37.5 12.5",
        C1="18.75 _ _",
        S="-21.25 77.5 -77.5",
    )
    sheet = judge(THREE_SPANS, METHOD)
    sheet.assert_finds_each_error(lines, spared=["k_AB"])
    assert sheet.route(lines) == {"half": 1}


def test_joints_released_one_by_one_from_the_right(judge):
    lines = table(
        SIX,
        D1="_ 36 24 -20 -30 _",
        C1="18 _ -10 12 _ -15",
        D2="_ 1.44 .96 -4.8 -7.2 _",
        C2=".72 _ -2.4 .48 _ -3.6",
        D3="_ .06 .04 -.19 -.29 _",
        S="-21.3 77.5 -77.5 77.5 -77.5 21.3",
    )
    sheet = judge(THREE_SPANS, METHOD)
    assert sheet.failures(lines) == []
    assert sheet.failures(lines | {"D1:CB": -25})[0] == "D1:CB"


@pytest.mark.parametrize(
    ("sums", "follows"),
    [("-21.25 77.5", True), ("-22 77.2", True), ("-21.4 77.2", True), ("-25 70", False)],
)
def test_where_the_table_may_stop(judge, sums, follows):
    assert (judge(THREE_SPANS, METHOD).failures(table("AB BA", S=sums)) == []) == follows


def test_a_sum_must_count_every_cell_that_is_written(judge):
    assert judge(THREE_SPANS, METHOD).failures(FIGURE_3_9 | {"Σ:AB": -22}) == ["Σ:AB"]


def test_a_pinned_end_with_its_effective_stiffness(judge):
    lines = {"k_AB": 3, "k_BC": 2, "k_e_BC": 1.5, "H_BC": -135}
    lines |= table(
        "AB BA BC CB",
        DF="_ .667 .333 _",
        FEM="-40 40 -135 0",
        D1="_ 63.4 31.6 _",
        C1="31.7 _ _ _",
        S="-8.3 103.4 -103.4 0",
    )
    judge(PROPPED, METHOD).assert_finds_each_error(lines, spared=["k_AB"])


@pytest.mark.parametrize(
    "rows",
    [
        {"DF": "_ .6 .4 1", "D1": "_ 30 20 -90", "C1": "15 _ -45 10", "D2": "_ 27 18 -10"},
        {"DF": "_ .67 .33 1", "D1": "_ 33.5 16.5 -90", "C1": "16.8 _ -45 _", "D2": "_ 30 15 _"},
    ],
    ids=["plain", "released once"],
)
def test_a_pinned_end_released_in_the_table(judge, rows):
    lines = table("AB BA BC CB", FEM="-40 40 -90 90", **rows)
    judge(PROPPED, METHOD).assert_finds_each_error(lines)


def test_effective_stiffness_without_its_fixed_end_moment_fails(judge):
    lines = table(
        "AB BA BC CB",
        DF="_ .667 .333 _",
        FEM="-40 40 -90 _",
        D1="_ 33.3 16.7 _",
        S="_ 73.3 -73.3 _",
    )
    assert judge(PROPPED, METHOD).failures(lines)


def test_an_overhang_and_an_applied_moment(judge):
    structure = beam([4, 4, 2], "FRR-", PointLoad(10, node="D"), MomentLoad(24, node="B"))
    lines = {"C_CD": -20, "H_BC": 10} | table(
        "AB BA BC CB CD", DF="_ .571 .429 _ _", D1="_ 8 6 _ _", S="4 8 16 20 -20"
    )
    judge(structure, METHOD).assert_finds_each_error(lines)


def test_settlement(judge):
    structure = beam([4, 4], "FRF", EI=8000, settlements={"B": 0.01})
    lines = {"C_AB^R": -30, "C_BC^R": 30} | table("AB BA BC CB", S="-30 -30 30 30")
    judge(structure, METHOD).assert_finds_each_error(lines)
