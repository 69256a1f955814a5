"""Slope-deflection and the three-moment equation, worked by hand."""

import pytest

from exgen.mechanics.structure.loads import MomentLoad
from tests.helpers import bank_problem, instance_at
from tests.mechanics.build import beam, uniform

TWO_SPANS = beam([4, 6], "FRF", *uniform(30, "AB", "BC"), EI=20000)  # the course's figure 3.7
CONSTANTS = {"C_AB": -40, "C_BA": 40, "C_BC": -90, "C_CB": 90}
MOMENTS = {"M_AB": -25, "M_BA": 70, "M_BC": -70, "M_CB": 100}


@pytest.mark.parametrize(
    ("k_AB", "k_BC", "theta", "route"),
    [(3, 2, 2.5, 0), (1, 0.667, 7.5, 0), (3, 2, 5, 1), (1.5, 1, 30, 2), (3, 2, 0.0015, 3)],
    ids=["EK₀θ", "another K₀", "φ", "EIθ", "θ"],
)
def test_every_form_of_the_unknown(judge, k_AB, k_BC, theta, route):
    lines = {"k_AB": k_AB, "k_BC": k_BC, **CONSTANTS, "theta_B": theta, **MOMENTS}
    sheet = judge(TWO_SPANS, "slope-deflection")
    sheet.assert_finds_each_error(lines, spared=["k_AB"])
    assert sheet.route(lines).get("unknown", 0) == route


def test_a_rotation_twice_too_large_is_not_taken_for_phi(judge):
    lines = {"k_AB": 3, "k_BC": 2, "theta_B": 5, "M_AB": -10, "M_BA": 100, "M_BC": -50}
    assert judge(TWO_SPANS, "slope-deflection").failures(lines) == ["theta_B"]


def test_without_ratios_the_rotation_sets_the_scale_but_not_the_sign(judge):
    sheet = judge(TWO_SPANS, "slope-deflection")
    assert sheet.failures({"theta_B": 7.5, **MOMENTS}) == []
    assert sheet.failures({"theta_B": -2.5}) == ["theta_B"]


@pytest.mark.parametrize(
    ("theta", "follows"),
    [
        ("ML/(6EI)", True), ("M/6", True), ("M/3", True), ("ML/6", True), (0.0005, True),
        ("ML/(3EI)", False), ("ML/3", False), (0.001, False),
    ],
)  # fmt: skip
def test_a_wrong_rotation_is_not_taken_for_a_strange_K0(judge, theta, follows):
    drawn = {"pair": "same", "sense": 1, "m": 1, "n": 1, "k": 1, "M": 12, "L": 2, "EI": 8000}
    sheet = judge(instance_at(bank_problem("beams/end-moments"), **drawn), "slope-deflection")
    assert (sheet.failures({"theta_A": theta, "theta_B": theta}) == []) == follows


def test_a_pinned_end_with_and_without_its_formula(judge):
    """Problem 3.4 with M = 110: the end moments are 4, 8, 3 and 0 times M/11."""
    sheet = judge(beam([3, 6], "FRP", MomentLoad(110, node="B")), "slope-deflection")
    common = {"k_AB": 2, "k_BC": 1, "theta_B": 10, "M_AB": 40, "M_BA": 80, "M_BC": 30, "M_CB": 0}
    sheet.assert_finds_each_error(common | {"theta_C": -5}, spared=["k_AB"])
    sheet.assert_finds_each_error(common | {"k_e_BC": 0.75}, spared=["k_AB"])


def test_an_unknown_substituted_from_a_wrong_one_follows(judge):
    sheet = judge(beam([3, 6], "FRP", MomentLoad(110, node="B")), "slope-deflection")
    assert sheet.failures({"k_AB": 2, "k_BC": 1, "theta_B": 14, "theta_C": -7}) == ["theta_B"]


@pytest.mark.parametrize("size", [1, 6, 1 / 20000], ids=["EIθ", "6EIθ", "θ"])
def test_three_moment_equation(judge, size):
    """wL³/24 is 80 and 270."""
    terms = {"theta_A^r": 80, "theta_B^l": -80, "theta_B^r": 270, "theta_C^l": -270}
    lines = {name: term * size for name, term in terms.items()}
    lines |= {"M_A": -25, "M_B": -70, "M_C": -100, "Q_BC": 85, "V_C": 95}
    judge(TWO_SPANS, "three-moment", "V_C").assert_finds_each_error(lines)


def test_three_moment_equation_with_settlement_and_two_sections(judge):
    """2 (6 + 3) M = 6 × 9000 × (0.002 + 0.002)."""
    structure = beam([6, 6], "PRR", EI=9000, stiffness={"BC": 18000}, settlements={"B": 0.012})
    lines = {"ℓ_AB^′": 12, "ℓ_BC^′": 6, "beta_AB": 0.002, "beta_BC": -0.002, "M_B": 12}
    judge(structure, "three-moment").assert_finds_each_error(lines, spared=["ℓ_AB^′"])
