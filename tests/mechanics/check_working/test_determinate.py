"""Statics and Mohr's theorem, against closed forms."""

import pytest

from exgen.mechanics.structure.loads import DistributedLoad, PointLoad
from tests.helpers import bank_problem, instance_at
from tests.mechanics.build import beam, portal, uniform


def test_a_trapezoid(judge):
    structure = beam([6], "PR", DistributedLoad("AB", 2, 8))
    parts = {"W_AB^′": 12, "x_AB^′": 3, "W_AB^″": 18, "x_AB^″": 4}
    whole = {"W_AB": 30, "x_AB": 3.6, "H_A": 0, "V_A": 12, "V_B": 18}
    sheet = judge(structure, "statics")
    sheet.assert_finds_each_error(parts | whole)
    sheet.assert_finds_each_error(whole)


def test_reactions_follow_from_a_wrong_centroid(judge):
    sheet = judge(beam([6], "PR", DistributedLoad("AB", 0, 6)), "statics")
    assert sheet.failures({"W_AB": 18, "x_AB": 2, "V_A": 12, "V_B": 6}) == ["x_AB"]


def test_a_small_reaction_found_from_a_rounded_large_one(judge):
    sheet = judge(beam([7], "PR", PointLoad(103, on="AB", at=6.82)), "statics")
    assert sheet.failures({"V_A": 3, "V_B": 100}) == []  # 2.65 and 100.35
    assert sheet.failures({"V_A": 5, "V_B": 100}) == ["V_A"]


def test_an_inclined_load(judge):
    structure = beam([4], "PR", PointLoad(20, on="AB", at=1, angle=60))
    lines = {"P_x": 10, "P_y": 17.3, "H_A": 10, "V_A": 13, "V_B": 4.33, "N_AB": -10}
    judge(structure, "statics", "N_AB").assert_finds_each_error(lines)


def test_three_hinges(judge):
    """H_A = −3wL/4 and H_D = −wL/4."""
    structure = portal(4, 8, "PP", *uniform(6, "AB", direction="right"), hinges=("E",))
    lines = {"W_AB": 24, "x_AB": 2, "H_A": -18, "V_A": -6, "H_D": -6, "V_D": 6, "M_BA": -24}
    judge(structure, "statics", "M_BA").assert_finds_each_error(lines)


@pytest.mark.parametrize("EI", [1, 5000], ids=["divided at the end", "divided at once"])
def test_conjugate_beam_under_a_central_load(judge, EI):
    """PL²/16EI and PL³/48EI."""
    structure = beam([6], "PR", PointLoad(20, on="AB", at=3), EI=5000)
    lines = {"V_A": 10, "M_1:": 30, "W_1": 45 / EI, "x_1": 2, "W_2": 45 / EI, "x_2": 4}
    lines |= {"V_A^*": 45 / EI, "theta_A": 0.009, "delta_AB_mid": 0.018}
    judge(structure, "mohr", "theta_A", "delta_AB_mid").assert_finds_each_error(lines)


CANTILEVER = {"wall": "left", "sense": "down", "p": 2, "n": 3, "k": 1, "P": 5, "L": 1, "EI": 9000}


@pytest.mark.parametrize(
    "lines",
    [
        {"M_1:": "-6PL", "W_1": "-9PL^2/EI", "x_1": "L", "delta_B": "18PL^3/(EI)"},
        {"RM_A": "-6PL", "W_1": "-9PL²", "x_1": "3L/3", "theta_B": "9PL^2/EI"},
        {"V_A": 10, "M_1:": -30, "W_1": -0.005, "x_1": 1, "theta_B": 0.005, "delta_B": 0.01},
        {"M_1:": "-6PL", "W_1": "-9PL^2/EI", "x_1": "L", "delta_B": 0.01},
    ],
    ids=["letters", "letters without EI", "numbers", "both"],
)
def test_a_problem_in_letters(judge, lines):
    instance = instance_at(bank_problem("beams/cantilever"), **CANTILEVER)
    judge(instance, "mohr").assert_finds_each_error(lines)


def test_a_wrong_power_is_found_although_the_letter_is_1(judge):
    sheet = judge(instance_at(bank_problem("beams/cantilever"), **CANTILEVER), "mohr")
    assert sheet.failures({"W_1": "-9PL/EI"}) == ["W_1"]


def test_the_floor_beam(judge):
    """Problem 3.2: at 10 m it sags 6.25 mm."""
    drawn = {"B": 6, "q": 8, "b": 60, "D": 100, "E": 20000, "L1": 4, "L2": 7, "L3": 10, "n": 200}
    instance = instance_at(bank_problem("beams/floor-beam"), **drawn)
    judge(instance, "givens").assert_finds_each_error({"I": 0.05, "w": 48, "EI": 1e6})
    assert judge(instance, "givens").failures({"I": "5e6 cm^4"}) == []
    assert judge(instance, "givens").failures({"I": 5e6, "EI": 1e14}) == ["I"]
    sheet = judge(instance, "mohr")
    formulas = {"M_1:": "wL^2/8", "W_1": "wL^3/(12EI)", "W_2": "wL^3/(24EI)", "x_2": "5L/16"}
    sheet.assert_finds_each_error(formulas | {"delta_AB_mid": "5wL^4/(384EI)"})
    assert sheet.failures({"V_A": 240, "M_1:": 600, "delta_AB_mid": "6.25 mm"}) == []
