"""A fixed portal 4 m square, worked by hand."""

import pytest

from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import PointLoad
from tests.mechanics.build import uniform
from tests.mechanics.check_working.judging import table

PUSH = PointLoad(14, node="B", direction="right")
SWAYED = {"M_AB": -16, "M_BA": -12, "M_BC": 12, "M_CB": 12, "M_CD": -12, "M_DC": -16}


def square(*loads, base="fixed"):
    nodes = {"A": (0, 0), "B": (0, 4), "C": (4, 4), "D": (4, 0)}
    return Structure(nodes, supports=dict.fromkeys("AD", base), loads=loads, EI=8000)


@pytest.mark.parametrize(
    ("k", "phi", "psi"),
    [(1, 4, -20), (2, 2, -10), (1, 2, 3.33), (1, 8, 13.3), (1, 0.001, 0.00167)],
    ids=["φ and ψ", "another K₀", "times EK₀", "times EI", "θ and R"],
)
def test_slope_deflection_with_sway(judge, k, phi, psi):
    lines = {"k_AB": k, "k_BC": k, "phi_B": phi, "phi_C": phi, "psi_AB": psi, **SWAYED}
    judge(square(PUSH), "slope-deflection").assert_finds_each_error(lines, spared=["k_AB"])


def test_sway_left_out_is_found_at_the_sway(judge):
    lines = {"k_AB": 1, "psi_AB": 0}
    assert judge(square(PUSH), "slope-deflection").failures(lines) == ["psi_AB"]


@pytest.mark.parametrize("size", [-100, 10])
def test_a_sway_table_of_any_size(judge, size):
    half = table("AB BA BC", "1", FEM="1 1 0", D1="_ -.4 -.6", C1="-.2 _ _", S=".8 .6 -.6")
    lines = {"DF:BA:1": 0.4, "DF:BC:1": 0.6} | {box: size * share for box, share in half.items()}
    lines |= {"F_10": -14, "F_11": -0.7 * size, "X_1": -20 / size, **SWAYED}
    sheet = judge(square(PUSH), "moment-distribution")
    sheet.assert_finds_each_error(lines, spared=["FEM:AB:1"])


def test_pinned_bases_start_from_half_the_moment(judge):
    lines = table("AB BA BC", "1", DF="_ .333 .667", FEM="0 -90 0", D1="_ 30 60", S="0 -60 60")
    lines |= {"F_11": 30, "X_1": 0.467, "M_BA": -28}
    sheet = judge(square(PUSH, base="pin"), "moment-distribution")
    assert sheet.failures(lines) == []
    assert sheet.failures(lines | {"X_1": 0.6}) == ["X_1", "M_BA"]


def test_a_loaded_beam_and_a_push(judge):
    """wL²/12 = 36 gives the held frame 12 at its bases and 24 at its corners."""
    held = table("AB BA BC", DF="_ .667 .333", FEM="0 0 -36", D1="_ 24 12", S="12 24 -24")
    swayed = table("AB BA CD DC", "1", FEM="-100 -100 -100 -100", D1="_ 50 50 _", D2="_ -12.5 _ _")
    final = {"X_1": 0.2, "M_AB": -4, "M_BA": 12, "M_CD": -36, "M_DC": -28}
    sheet = judge(square(PUSH, *uniform(27, "BC")), "moment-distribution")
    sheet.assert_finds_each_error(held | swayed | final, spared=["FEM:AB:1"])
