"""Joints, sections, virtual work and the force method, against closed forms."""

from dataclasses import replace

import pytest

from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import PointLoad
from tests.helpers import instance_at, problem_of
from tests.mechanics.build import beam, uniform

# Rafters of slope 3:4 and a tie, with a hanger that carries nothing.
ROOF = Structure(
    {"A": (0, 0), "B": (8, 0), "C": (4, 3), "D": (4, 0)},
    bars=("AD", "DB", "AC", "BC", "CD"),
    supports={"A": "pin", "B": "roller"},
    loads=(PointLoad(12, node="C"),),
    EA=1000,
)
FORCES = {"V_A": 6, "V_B": 6, "N_AD": 8, "N_DB": 8, "N_AC": -10, "N_BC": -10, "N_CD": 0}


def box_starting(sheet, start):
    return next(box for box in sheet.boxes if box.startswith(start))


@pytest.mark.parametrize("method", ["joints", "sections"])
def test_bar_forces(judge, method):
    judge(ROOF, method).assert_finds_each_error(FORCES)


def test_bars_follow_from_a_wrong_reaction(judge):
    lines = {"V_A": 12, "N_AC": -20, "N_AD": 16}
    assert judge(ROOF, "joints").failures(lines) == ["V_A"]


def test_nothing_sets_a_zero_force_bar_apart(judge):
    sheet = judge(ROOF, "joints")
    assert [box for box in sheet.boxes if box[0] == "N"] == [f"N_{bar}" for bar in ROOF.bars]


@pytest.mark.parametrize(("sign", "EA"), [(1, 1), (1, 1000), (-1, 1)])
def test_a_truss_by_virtual_work(judge, sign, EA):
    """Σ NnL = 2 × 21.3 + 2 × 41.7 = 126."""
    lines = FORCES | {"L:AC": 5, "delta_C:AD": 0.667 * sign, "delta_C:AC": -0.833 * sign}
    lines |= {"N*delta_C:AD": 21.3 * sign / EA, "N*delta_C:AC": 41.7 * sign / EA, "delta_C": 0.126}
    judge(ROOF, "virtual-work", "delta_C").assert_finds_each_error(lines)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_cantilever_by_virtual_work(judge, sign):
    """wL⁴/8EI, with x from the tip."""
    sheet = judge(beam([2], "F-", *uniform(6, "AB"), EI=400), "virtual-work", "delta_B")
    lines = {"M:1": 12 * sign, "m:3": 2 * sign, box_starting(sheet, "N*"): 12, "delta_B": 0.03}
    sheet.assert_finds_each_error(lines)


@pytest.mark.parametrize("sign", [1, -1], ids=["X upward", "X downward"])
def test_a_propped_cantilever_by_the_force_method(judge, sign):
    """wL⁴/8 = 192, L³/3 = 21.3, and V_B = 3wL/8."""
    sheet = judge(beam([4], "FR", *uniform(6, "AB"), EI=400), "force", "M_AB", "V_A")
    lines = {"delta_10": -192 * sign, "delta_11": 21.3, "X_1": 9 * sign, "M_AB": -12, "V_A": 15}
    sheet.assert_finds_each_error(lines)


def test_a_redundant_reaction_of_a_truss(judge):
    """Between two pins the tie cannot stretch, so the supports take its force."""
    sheet = judge(replace(ROOF, supports={"A": "pin", "B": "pin"}), "force", "N_AD")
    lines = {"N0:AD": 8, "X_1:AD": 1, "delta_10": 64, "delta_11": 8, "X_1": -8, "N_AD": 0}
    sheet.assert_finds_each_error(lines)


IN_LETTERS = """
title = "A bracket"
text = "Find the deflection."
method = "virtual-work"
[given]
P = { symbol = true, unit = "kN" }
L = { symbol = true, unit = "m" }
[structure]
nodes = { A = [0, 0], B = [0, "3*L"], C = ["4*L", 0] }
bars = ["AC", "BC"]
supports = { A = "pin", B = "pin" }
loads = [{ type = "point", node = "C", P = "3*P" }]
[[ask]]
name = "delta_C"
"""


def test_a_truss_in_letters(judge):
    lines = {"N_AC": "-4P", "N_BC": "5P", "V_B": "3P", "L:BC": "5L", "delta_C:BC": "5/3"}
    lines |= {"N*delta_C:AC": "64PL/3", "N*delta_C:BC": "125PL/3", "delta_C": "63PL/EA"}
    judge(instance_at(problem_of(IN_LETTERS)), "virtual-work").assert_finds_each_error(lines)
