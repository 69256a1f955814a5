"""Every value that the course's texts state, by every method that applies."""

from dataclasses import replace
from fractions import Fraction as F

import pytest

from exgen.mechanics.algebra.values import letter, simplify, square_root, substitute
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from exgen.mechanics.verification.compare import verify
from tests.mechanics.build import TRUSS, beam, portal, uniform
from tests.mechanics.random_structures import every_solution

L, P, M, w, a, b, d, EI = map(letter, [*"LPMwabd", "EI"])
CENTRAL, SPREAD = PointLoad(P, on="AB", at=L / 2), uniform(w, "AB")[0]
WIND = DistributedLoad("AB", w, w, direction="right")

CASES = {
    "problem 3.1": (
        beam([L], "F-", PointLoad(P, node="B")),
        {"theta_B": P * L**2 / (2 * EI), "delta_B": P * L**3 / (3 * EI), "M_min": -P * L},
    ),
    "problem 3.3, antisymmetric": (
        beam([L], "PR", MomentLoad(M, node="A"), MomentLoad(M, node="B")),
        {"theta_A": M * L / (6 * EI), "theta_B": M * L / (6 * EI)},
    ),
    "problem 3.3, symmetric": (
        beam([L], "PR", MomentLoad(M, node="A"), MomentLoad(-M, node="B")),
        {"theta_A": M * L / (2 * EI), "theta_B": -M * L / (2 * EI)},
    ),
    "problem 3.4": (
        beam([L, 2 * L], "FRP", MomentLoad(M, node="B")),
        {"M_AB": 4 * M / 11, "M_BA": 8 * M / 11, "M_BC": 3 * M / 11, "M_CB": 0}
        | {"M_B_left": -8 * M / 11, "M_B_right": 3 * M / 11},
    ),
    "table 3.1, simple, P": (
        beam([L], "PR", CENTRAL),
        {"M_max": P * L / 4, "delta_max": P * L**3 / (48 * EI), "theta_A": P * L**2 / (16 * EI)},
    ),
    "table 3.1, simple, w": (
        beam([L], "PR", SPREAD),
        {"M_AB_mid": w * L**2 / 8, "theta_A": w * L**3 / (24 * EI)}
        | dict.fromkeys(("delta_AB_mid", "delta_max"), 5 * w * L**4 / (384 * EI)),
    ),
    "table 3.1, cantilever, w": (
        beam([L], "F-", SPREAD),
        {"M_A": -w * L**2 / 2, "delta_B": w * L**4 / (8 * EI), "theta_B": w * L**3 / (6 * EI)},
    ),
    "table 3.2, fixed, P": (beam([L], "FF", CENTRAL), {"M_AB": -P * L / 8, "M_BA": P * L / 8}),
    "table 3.2, fixed, w": (beam([L], "FF", SPREAD), {"M_AB": -w * L**2 / 12}),
    "table 3.2, pinned, P": (beam([L], "FP", CENTRAL), {"M_AB": -3 * P * L / 16}),
    "table 3.2, pinned, w": (
        beam([L], "FP", SPREAD),
        {"M_AB": -w * L**2 / 8, "M_max": 9 * w * L**2 / 128},
    ),
    "figure 3.4": (
        beam([L, 2 * L], "FRF", MomentLoad(M, node="B")),
        {"M_AB": M / 3, "M_BA": 2 * M / 3, "M_BC": M / 3, "M_CB": M / 6},
    ),
    "figure 3.7": (
        beam([4, 6], "FRF", *uniform(30, "AB", "BC")),
        {"M_AB": -25, "M_BA": 70, "M_BC": -70, "M_CB": 100, "M_B": -70},
    ),
    "figure 3.9": (
        beam([4, 6, 4], "FRRF", *uniform(30, "AB", "BC", "CD")),
        {"M_AB": -21.25, "M_BA": 77.5},
    ),
    "three-moment, figure 5": (
        beam([L, L], "PRF", MomentLoad(M, node="A")),
        {"M_A": M, "M_B": -2 * M / 7, "M_C": M / 7},
    ),
    "portal": (
        portal(L, 2 * L, "PR", WIND),
        {"H_A": -w * L, "V_D": w * L / 4, "V_A": -w * L / 4, "N_AB": w * L / 4, "Q_AB": w * L},
    ),
    "three-hinged portal": (
        portal(L, 2 * L, "PP", WIND, hinges=("E",)),
        {"H_A": -3 * w * L / 4, "H_D": -w * L / 4},
    ),
    "inclined load": (
        beam([L], "F-", PointLoad(P, on="AB", at=L / 2, angle=30)),
        {"H_A": square_root(3) * P / 2, "V_A": P / 2, "RM_A": -P * L / 4},
    ),
    "trapezoid": (
        beam([9], "F-", DistributedLoad("AB", 4, 10, 2, 8)),
        {"W_AB": 24 + 18, "x_AB": F(24 * 5 + 18 * 6, 42)},
    ),
    "load on a hinge": (
        beam([3, 4], "FoR", PointLoad(12, node="B"), EI=9000),
        {"V_A": 12, "V_C": 0, "delta_B": 0.012, "theta_B_left": 0.006, "theta_B_right": -0.003},
    ),
    "end moment": (beam([6], "PR", MomentLoad(18, on="AB", at=0)), {"V_A": -3, "V_B": 3}),
    "overhang": (beam([4, 2], "PR-", PointLoad(9, node="C"), EI=6000), {"delta_max": 0.012}),
    "decimals are exact": (
        beam([F("1.2") + F("2.4")], "F-", PointLoad(10, on="AB", at=3.6)),
        {"RM_A": -36, "Q_BA": 10},
    ),
    # Handbook results beyond the course's own.
    "load anywhere": (
        beam([a, b], "F-F", PointLoad(P, node="B")),
        {"M_AB": -P * a * b**2 / (a + b) ** 2, "delta_B": P * (a * b / (a + b)) ** 3 / (3 * EI)},
    ),
    "span L - a": (beam([a, L - a], "P-R", PointLoad(P, node="B")), {"M_max": P * a * (L - a) / L}),
    "settlement": (beam([L], "FF", settlements={"B": d}), {"M_AB": -6 * EI * d / L**2}),
    "one end moment": (
        beam([L], "PR", MomentLoad(M, node="A")),
        {"delta_max": M * L**2 / (9 * square_root(3) * EI)},
    ),
    "stepped cantilever": (
        beam([L, L], "F--", PointLoad(P, node="C"), stiffness={"AB": 2 * EI}),
        {"delta_C": 3 * P * L**3 / (2 * EI)},
    ),
    "pushed between two pins": (
        beam([8], "PP", PointLoad(12, on="AB", at=2, direction="right")),
        {"H_A": -9, "H_B": -3, "N_AB": 9, "N_BA": -3},
    ),
    "fixed portal, swaying": (
        portal(L, L, "FF", PointLoad(P, node="B", direction="right")),
        {"M_AB": -2 * P * L / 7, "M_BA": -3 * P * L / 14},
    ),
    "truss": (
        TRUSS,
        {"N_AB": -10, "N_AC": 8},
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
def test_known_values(name):
    structure, expected = CASES[name]
    for solution in every_solution(structure):
        found = {result: solution.results[result] for result in expected}
        assert found == {result: simplify(value) for result, value in expected.items()}, (
            solution.method
        )
        assert verify(solution) < 1e-9


def test_problem_3_2():
    floor = replace(beam([L], "PR", *uniform(6 * 8, "AB")), EI=2 * 10**7 * F(6, 10) / 12)
    results = solve(floor, "mohr").results
    millimetres = [1000 * substitute(results["delta_max"], {"L": span}) for span in (4, 7, 10)]
    assert millimetres == [F("0.16"), F("1.500625"), F("6.25")]
    assert substitute(results["theta_A"], {"L": 13.572}) < F(1, 200)
    assert substitute(results["theta_A"], {"L": 13.573}) > F(1, 200)
    assert 20 * substitute(results["theta_A"], {"L": 5}) == F(1, 200)


def test_a_peak_with_no_closed_form_is_a_decimal_multiple_of_the_letters():
    peak = solve(beam([L], "FP", SPREAD)).results["delta_max"]
    exact = (39 + 55 * 33**0.5) / 65536
    assert float(substitute(peak, {"w": 1, "L": 1, "EI": 1})) == pytest.approx(exact, rel=1e-10)


def test_a_sloping_member_of_irrational_length():
    nodes = {"A": (0, 0), "B": (2, 1)}
    ramp = Structure(nodes, supports=dict.fromkeys("AB", "fixed"), loads=(*uniform(6, "AB"),))
    solution = solve(ramp)
    assert float(solution.results["M_BA"]) == pytest.approx(6 * 2 * 5**0.5 / 12)
    assert verify(solution) < 1e-9
