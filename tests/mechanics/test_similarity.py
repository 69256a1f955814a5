"""Solving a structure's shape and scaling it gives what solving the structure itself gives."""

from fractions import Fraction

import pytest

from exgen.mechanics.algebra.values import letter
from exgen.mechanics.analysis import Analysis, ScaledAnalysis, analyse, diagram_of
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.results.diagrams import diagram
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import DistributedLoad, MomentLoad, PointLoad

P, L, EI, a = map(letter, ("P", "L", "EI", "a"))


def beam(positions, supports, *loads, **more):
    nodes = {name: (x, 0) for name, x in zip("ABCD", positions, strict=False)}
    return Structure(nodes, supports=dict(zip("ABCD", supports, strict=False)), loads=loads, **more)


SCALABLE = [
    (beam([0, 3 * L], ["fixed"], PointLoad(-2 * P, "B"), EI=5 * EI), "mohr"),
    (
        beam(
            [0, L, 3 * L],
            ["fixed", "roller", "pin"],
            MomentLoad(P * L, "B"),
            DistributedLoad("BC", 0, 3 * P / L, L / 2),
            stiffness={"BC": 2 * EI},
        ),
        "slope-deflection",
    ),
    (
        beam(
            [1, 5, 11, 14],
            ["pin", "roller", "roller", "fixed"],
            DistributedLoad("AB", -12, -12),
            PointLoad(40, on="BC", at=2, angle=30),
            EI=9000,
            settlements={"B": Fraction(1, 100)},
        ),
        "moment-distribution",
    ),
    (beam([0, 4], ["fixed", "roller"], EI=9000, settlements={"B": 0.01}), "three-moment"),
]


@pytest.mark.slow
@pytest.mark.parametrize(("structure", "method"), SCALABLE)
def test_scaled_and_direct_agree(structure, method):
    (scaled,), direct = analyse(structure, [method]), Analysis(structure, method)
    assert isinstance(scaled, ScaledAnalysis)

    def numbers(results, names):
        return [structure.number(results[name]) for name in names]

    names, asked = list(direct.results), ["M_AB", "M_BA", "V_A", "theta_B"]
    assert numbers(scaled.results, names) == pytest.approx(numbers(direct.results, names))
    slips = [slip for slip in scaled.slips if not slip.tag.startswith("multiple-")]
    assert [slip.tag for slip in slips] == [slip.tag for slip in direct.slips]
    for ours, theirs in zip(
        [*scaled.stopped, *(slip.results for slip in slips)],
        [*direct.stopped, *(slip.results for slip in direct.slips)],
        strict=True,
    ):
        assert numbers(ours, asked) == pytest.approx(numbers(theirs, asked), rel=1e-6, abs=1e-9)
    assert scaled.relations(asked) == direct.relations(asked)
    for kind in ("force", "moment", "rotation", "deflection"):
        expected = direct.largest(kind, structure.sample)
        assert scaled.largest(kind, structure.sample) == pytest.approx(expected)


def test_a_load_at_a_letter_of_its_own_is_solved_as_it_is():
    (analysis,) = analyse(beam([0, L], ["pin", "roller"], PointLoad(P, on="AB", at=a)), ["statics"])
    assert analysis.results["V_B"] == P * a / L


INCLINED = beam([0, 2 * L], ["pin", "roller"], PointLoad(P, on="AB", at=L / 2, angle=60))


@pytest.mark.parametrize(("structure", "method"), [*SCALABLE, (INCLINED, "statics")])
@pytest.mark.parametrize("quantity", ["N", "Q", "M", "delta"])
def test_scaled_and_direct_diagrams_agree(structure, method, quantity):
    def numbers(curve):
        labelled = [(x, y, structure.number(value)) for x, y, value, _ in curve.key_points]
        return [number for point in (*curve.points, *labelled) for number in point]

    solution = solve(structure, method)
    scaled = diagram_of(solution, quantity)
    for member, curve in diagram(solution.response, quantity).items():
        assert numbers(scaled[member]) == pytest.approx(numbers(curve))
