import random
from fractions import Fraction as F

import pytest
from hypothesis import given, settings

from exgen.mechanics.algebra.values import letter
from exgen.mechanics.follow_through.relations import Relation, find_relations
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad
from tests.mechanics.build import beam, portal, uniform
from tests.mechanics.random_structures import SEEDED, beams, every_solution, frames

L, P, M, EI = map(letter, [*"LPM", "EI"])
SD = "slope-deflection"
TWO = beam([4, 6], "FRF", *uniform(30, "AB", "BC"))
TURNED = beam([L, 2 * L], "FRP", MomentLoad(M, node="B"))
SIMPLE = beam([2, 4], "P-R", PointLoad(12, node="B"))
OVERHANG = beam([4, 2], "PR-", PointLoad(9, node="C"), EI=6000)
ARCH = portal(4, 6, "PP", PointLoad(8, node="B", direction="right"), hinges=("E",))
PART = beam([6], "F-", DistributedLoad("AB", 10, 10, 2, 5))  # 30 at 3.5
WEDGE = beam([10], "PR", DistributedLoad("AB", 0, 10, 2, 8))  # 30 at 6
MIRRORED = beam([4, 6, 4], "FRRF", *uniform(30, "AB", "BC", "CD"))
ROOFED = portal(3, 8, "PP", *uniform(12, "BE"), hinges=("E",))
UNIFORM = beam([L], "PR", *uniform(P / L, "AB"))
FOUR = beam([4, 4, 4, 4], "PRRRR", *uniform(6, "AB"))  # 4M_B + M_C = −wL²/4


@pytest.mark.parametrize(
    ("structure", "method", "target", "constant", "terms"),
    [
        (TWO, SD, "M_BC", 0, {"M_BA": -1}),
        (TWO, SD, "M_B", 0, {"M_BA": -1}),
        (TWO, "moment-distribution", "M_AB", -40 - 20, {"M_BA": F(1, 2)}),
        (TWO, SD, "V_A", 60, {"M_AB": F(-1, 4), "M_BA": F(-1, 4)}),
        (TWO, SD, "M_BC_mid", 135, {"M_BA": F(-1, 2), "M_CB": F(-1, 2)}),
        (TWO, "three-moment", "Q_BC", 90, {"M_B": F(-1, 6), "M_C": F(1, 6)}),
        (TWO, SD, "V_C", 300, {"V_A": -1, "V_B": -1}),
        (TURNED, SD, "M_BC", M, {"M_BA": -1}),
        (TURNED, SD, "M_BA", 0, {"theta_B": 4 * EI / L}),
        (TURNED, SD, "M_BC", 0, {"theta_B": 3 * EI / (2 * L)}),
        (TURNED, SD, "theta_C", 0, {"theta_B": F(-1, 2)}),
        (TURNED, SD, "V_C", 0, {"M_BC": 1 / (2 * L)}),
        (SIMPLE, "statics", "M_B", 0, {"V_A": 2}),
        (ARCH, "statics", "H_D", 0, {"V_D": F(-3, 4)}),
        (OVERHANG, "mohr", "delta_C", F(9 * 8, 3 * 6000), {"theta_B": 2}),
        (beam([L], "F-", PointLoad(P, node="B")), "mohr", "delta_B", 0, {"theta_B": 2 * L / 3}),
        (PART, "statics", "RM_A", 0, {"W_AB": F(-7, 2)}),
        (PART, "statics", "RM_A", 0, {"x_AB": -30}),
        (PART, "statics", "RM_A", 0, {"V_A": F(-7, 2)}),
        (WEDGE, "statics", "V_A", 0, {"W_AB": F(2, 5)}),
        (WEDGE, "statics", "V_A", 30, {"x_AB": -3}),
        (MIRRORED, "moment-distribution", "M_DC", 0, {"M_AB": -1}),
        (MIRRORED, "moment-distribution", "M_BC_mid", 135, {"M_BA": -1}),
        (UNIFORM, "mohr", "theta_B", 0, {"theta_A": -1}),
        (ROOFED, "statics", "M_BA", 0, {"N_EC": -3}),
        (ROOFED, "statics", "M_CD", 0, {"Q_EC": 4}),
        (UNIFORM, "mohr", "theta_A", 0, {"M_AB_mid": L / (3 * EI)}),
        (FOUR, "three-moment", "M_C", -24, {"M_B": -4}),
        (FOUR, "three-moment", "M_D", 0, {"M_B": -1, "M_C": -4}),
        (FOUR, SD, "M_CB", 24, {"M_BA": -4}),
    ],
)
def test_the_usual_relations(structure, method, target, constant, terms):
    assert (
        Relation(constant, terms)
        in find_relations(solve(structure, method), [*terms, target])[target]
    )


def test_unrelated_results_have_no_relation():
    three = beam([4, 6, 5], "FFRF", *uniform(30, "AB", "CD"))
    assert find_relations(solve(three, "moment-distribution"), ["M_AB", "M_DC"]) == {
        "M_AB": [],
        "M_DC": [],
    }


@pytest.mark.slow
@settings(SEEDED, max_examples=30)
@given(beams | frames)
def test_every_relation_holds_and_looks_only_backward(structure):
    for solution in every_solution(structure):
        asked = random.Random(0).sample(solution.listed, 10)
        for target, relations in find_relations(solution, asked).items():
            for relation in relations:
                assert relation.at(solution.results) == solution.results[target]
                assert set(relation.terms) <= set(asked[: asked.index(target)])


def test_a_result_that_the_method_lacks_has_no_relations():
    found = find_relations(solve(ARCH, "statics"), ["V_D", "delta_E", "H_D"])
    assert found["delta_E"] == []
    assert Relation(0, {"V_D": F(-3, 4)}) in found["H_D"]
