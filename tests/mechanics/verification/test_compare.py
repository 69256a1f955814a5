from dataclasses import replace
from fractions import Fraction

import pytest

from exgen.mechanics.algebra.values import letter
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.structure.loads import DistributedLoad, PointLoad
from exgen.mechanics.verification.compare import Disagreement, verify
from tests.mechanics.build import beam, portal, uniform

L, P = letter("L"), letter("P")
LOADS = (DistributedLoad("AB", 3, 9), PointLoad(20, on="BC", at=1, angle=60))


@pytest.mark.parametrize(
    "structure",
    [
        beam([4, 6, 2], "FRR-", *LOADS, EI=9000),
        portal(4, 6, "FP", LOADS[0], PointLoad(5, node="E")),
    ],
)
def test_a_corruption_of_any_result_is_caught(structure):
    solution = solve(structure)
    for name, value in solution.results.items():
        wrong = value * Fraction(10001, 10000) if value != 0 else Fraction(1, 1000)
        with pytest.raises(Disagreement, match=f"^{name} is"):
            verify(replace(solution, results={**solution.results, name: wrong}))


def test_a_formula_that_is_right_at_one_sample_only_is_caught():
    solution = solve(beam([L], "F-", PointLoad(P, node="B")))
    lucky = -P * solution.structure.sample["L"]
    with pytest.raises(Disagreement):
        verify(replace(solution, results={"RM_A": lucky}))


@pytest.mark.parametrize(
    "structure",
    [
        beam([3, 0.001, 5], "P--R", *uniform(3, "AB", "CD"), EI=1e4),
        beam([3, 2, 5], "F--R", *uniform(3, "AB", "CD"), EI=1e4, stiffness={"BC": 1e14}),
        portal(3000, 6000, "FP", *uniform(3, "AB", direction="right"), EI=2e13),
        beam([3, 4], "PR-", settlements={"B": 0.01}, EI=1e4),
        beam([3], "FF"),
    ],
    ids=["tiny member", "rigid member", "N and mm", "no forces", "no loads"],
)
def test_right_results_pass_however_awkward(structure):
    assert verify(solve(structure)) < 1e-7
