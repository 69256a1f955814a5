"""Joints, sections, virtual work and the force method, against closed forms."""

from dataclasses import replace
from fractions import Fraction

import pytest
from sympy import sqrt

from exgen.mechanics.algebra.values import cosine, letter, simplify, sine
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.solve import choose_method, solve
from exgen.mechanics.structure.loads import PointLoad
from exgen.mechanics.verification.compare import verify
from tests.mechanics.build import beam, from_toml, portal, uniform
from tests.mechanics.random_structures import every_solution
from tests.mechanics.trusses import BRACKET, COMPLEX, COMPOUND, HOWE, SPRING_PROP, THREE_BARS

P, L, w, k, d, EI, EA = map(letter, ["P", "L", "w", "k", "d", "EI", "EA"])
PROPPED = beam([L], "FR", *uniform(w, "AB"))


@pytest.mark.parametrize(
    ("structure", "method", "name", "expected"),
    [
        (BRACKET, "joints", "N_BC", sqrt(2) * P),
        (BRACKET, "sections", "N_CA", -P),
        (BRACKET, "virtual-work", "delta_C", (1 + 2 * sqrt(2)) * P * L / EA),
        (BRACKET, "joints", "u_C", -P * L / EA),
        (THREE_BARS, "force", "N_BD", (2 - sqrt(2)) * P),
        (SPRING_PROP, "force", "V_B", 3 * w * L / 8 / (1 + 3 * EI / (k * L**3))),
        (replace(PROPPED, loads=(), settlements={"B": d}), "force", "V_B", -3 * EI * d / L**3),
        (beam([L], "FF", *uniform(w, "AB")), "force", "RM_B", w * L**2 / 12),
        (portal(L, L, "PP", *uniform(w, "BE", "EC")), "force", "H_A", w * L / 20),
        (
            beam([L], "PR", *uniform(w, "AB")),
            "virtual-work",
            "delta_AB_mid",
            5 * w * L**4 / 384 / EI,
        ),
        (portal(L, L, "PR", PointLoad(P, "E")), "virtual-work", "u_D", P * L**3 / (8 * EI)),
    ],
)
def test_closed_forms(structure, method, name, expected):
    solution = solve(structure, method)
    assert simplify(solution.results[name] - expected) == 0
    assert verify(solution) < 1e-9


def test_zero_force_bars_are_found_in_turn():
    zeros = solve(HOWE, "joints").steps.zero_bars
    assert [(zero.bar, zero.node) for zero in zeros] == [("BF", "B"), ("DH", "D"), ("CH", "H")]


def test_each_joint_has_at_most_two_unknowns():
    stages = solve(HOWE, "joints").steps.stages
    assert {len(body.nodes) for stage in stages for body in stage.bodies} == {1}
    assert max(len(stage.finds) for stage in stages) == 2


def test_a_cut_starts_a_compound_truss():
    (body,) = solve(COMPOUND, "joints").steps.stages[0].bodies
    assert body.bars == ("AD", "BE", "CF")


def test_the_joints_of_a_complex_truss_are_solved_together():
    (stage,) = solve(COMPLEX, "joints").steps.stages
    assert len(stage.finds) == len(stage.equations) == 9


@pytest.mark.slow
@pytest.mark.parametrize("structure", [HOWE, COMPOUND, COMPLEX])
def test_every_method_agrees_with_the_checking_solver(structure):
    assert max(map(verify, every_solution(structure))) < 1e-9


@pytest.mark.slow
def test_a_truss_with_its_angle_as_a_letter():
    angle = letter("alpha")
    nodes = {"A": (0, 0), "B": (0, L * sine(angle)), "C": (L * cosine(angle), 0)}
    solution = solve(replace(BRACKET, nodes=nodes))
    assert solution.results["N_BC"] == P / sine(angle)
    assert verify(solution) < 1e-9


def test_an_equilateral_truss_stays_exact():
    truss = from_toml("""
        nodes = {A=[0,0], B=["L",0], C=["L/2","L*sqrt(3)/2"]}
        bars = ["AB", "BC", "AC"]
        supports = {A="pin", B="roller"}
        loads = [{type="point", node="C", P="P"}]
        """)
    assert solve(truss, "virtual-work").results["delta_C"] == 3 * P * L / (4 * EA)


def test_the_default_methods():
    assert [choose_method(each) for each in (HOWE, THREE_BARS, SPRING_PROP)] == [
        "joints",
        "force",
        "force",
    ]
    assert choose_method(HOWE, displacements=True) == "virtual-work"


def test_the_author_may_choose_the_redundant():
    solution = solve(replace(PROPPED, redundants=("RM_A",)))
    assert solution.steps.values == {"RM_A": -w * L**2 / 8}


@pytest.mark.parametrize(
    ("structure", "method", "reason"),
    [
        (replace(PROPPED, redundants=("V_B", "RM_A")), None, "degree 1. Name that many"),
        (replace(PROPPED, redundants=("M_B",)), None, "M_B cannot be a redundant"),
        (portal(3, 4, "FF"), "force", "up to 2 redundants, and this structure has 3"),
        (HOWE, "force", "this one is determinate"),
        (HOWE, "mohr", "AB is a bar"),
        (THREE_BARS, "joints", "indeterminate to degree 1. Use force or stiffness"),
        (beam([3], "PR"), "sections", "AB is not listed in `bars`"),
        (SPRING_PROP, "three-moment", "cannot take a beam with a spring"),
        (replace(HOWE, supports={"A": "pin", "E": "wall-roller"}), None, "move as a whole"),
        (
            replace(HOWE, members=(), bars=[bar for bar in HOWE.bars if bar != "BF"]),
            None,
            "mechanism: it can move at joint B without any bar changing length. Add a bar",
        ),
    ],
)
def test_refusals(structure, method, reason):
    with pytest.raises(StructureError, match=reason):
        solve(structure, method)


def test_an_inclined_roller_pushes_square_to_its_surface():
    results = solve(
        from_toml("""
        nodes = {A=0, B=6}
        supports = {A="pin", B={type="roller", angle=30}}
        loads = [{type="point", on="AB", at=4, P=9}]
        """)
    ).results
    assert [results[name] for name in ("V_B", "H_B", "R_B")] == [6, -2 * sqrt(3), 4 * sqrt(3)]
    assert results["Q_max"] == Fraction(6)
