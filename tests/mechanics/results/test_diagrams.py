import pytest

from exgen.mechanics.algebra.values import letter
from exgen.mechanics.methods.solve import solve
from exgen.mechanics.results.diagrams import diagram
from exgen.mechanics.structure.loads import PointLoad
from tests.mechanics.build import beam, portal, uniform

L, w = letter("L"), letter("w")
LOAD = PointLoad(12, on="AB", at=2)


def test_a_jump_is_two_points_and_a_corner_is_one():
    solution = solve(beam([6], "PR", LOAD))
    assert diagram(solution.response, "Q")["AB"].points == ((0, 8), (2, 8), (2, -4), (6, -4))
    assert diagram(solution.response, "M")["AB"].points == ((0, 0), (2, 16), (6, 0))


def test_a_member_named_from_the_right_is_walked_from_the_right():
    solution = solve(beam([6], "PR", LOAD, members=("BA",)))
    assert diagram(solution.response, "M")["BA"].points == ((0, 0), (4, -16), (6, 0))
    assert diagram(solution.response, "Q")["BA"].points[0] == (0, -4)


def test_key_points_are_in_letters():
    curve = diagram(solve(beam([L], "FP", *uniform(w, "AB"))).response, "M")["AB"]
    assert [key_point.value for key_point in curve.key_points] == [
        -w * L**2 / 8,
        9 * w * L**2 / 128,
        0,
    ]


def test_the_elastic_curve():
    curve = diagram(solve(beam([6], "PR", *uniform(8, "AB"), EI=100)).response, "delta")["AB"]
    assert len(curve.points) > 20
    for x, drop in curve.points:
        assert drop == pytest.approx(8 * x * (6**3 - 2 * 6 * x**2 + x**3) / 2400)


def test_a_frame_has_axial_force_and_tension_sides():
    solution = solve(portal(4, 8, "PR", *uniform(3, "AB", direction="right")))
    assert diagram(solution.response, "N")["CD"].points == ((0, -3), (4, -3))
    assert diagram(solution.response, "M")["AB"].points[-1] == (4, 24)
    assert diagram(solution.response, "delta") == {}
