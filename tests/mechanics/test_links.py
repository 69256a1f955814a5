import random
from fractions import Fraction as F

import pytest
from hypothesis import given, settings

from exgen.mechanics.links import Relation, links
from exgen.mechanics.loads import MomentLoad, PointLoad
from exgen.mechanics.values import letter
from tests.mechanics.build import beam, portal, uniform
from tests.mechanics.random_structures import SEEDED, beams, every_solution, frames

L, P, M, EI = map(letter, [*"LPM", "EI"])
SD = "slope-deflection"
TWO = beam([4, 6], "FRF", *uniform(30, "AB", "BC"))
TURNED = beam([L, 2 * L], "FRP", MomentLoad(M, node="B"))
SIMPLE = beam([2, 4], "P-R", PointLoad(12, node="B"))
OVERHANG = beam([4, 2], "PR-", PointLoad(9, node="C"), EI=6000)
ARCH = portal(4, 6, "PP", PointLoad(8, node="B", direction="right"), hinges=("E",))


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
    ],
)
def test_the_usual_links(structure, method, target, constant, terms):
    assert Relation(constant, terms) in links(structure, method, [*terms, target])[target]


def test_unrelated_results_are_not_linked():
    three = beam([4, 6, 5], "FRRF", *uniform(30, "AB", "CD"))
    assert links(three, SD, ["M_AB", "M_DC"]) == {"M_AB": [], "M_DC": []}


@settings(SEEDED, max_examples=30)
@given(beams | frames)
def test_every_link_holds_and_looks_only_backward(structure):
    for solution in every_solution(structure):
        asked = random.Random(0).sample(solution.listed, 10)
        for target, relations in links(structure, solution.method, asked).items():
            for relation in relations:
                assert relation.at(solution.results) == solution.results[target]
                assert set(relation.terms) <= set(asked[: asked.index(target)])
