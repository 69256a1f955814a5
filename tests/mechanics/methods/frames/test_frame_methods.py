"""Both hand methods against handbook formulas, PyNite, and the stiffness method."""

import doctest
import random
from dataclasses import replace
from fractions import Fraction

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from exgen.mechanics.algebra.values import letter
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.frames import moment_distribution, slope_deflection
from exgen.mechanics.methods.solve import choose_method, largest, possible_methods, solve
from exgen.mechanics.results.named import kind_of
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import MomentLoad
from tests.mechanics.build import from_table, uniform
from tests.mechanics.methods.frames.examples import (
    METHODS,
    NAMED,
    SYMMETRIC,
    TWO_BY_TWO,
    UNEQUAL_COLUMNS,
    grid,
    portal,
    push,
    random_frame,
)
from tests.mechanics.methods.test_outside_solvers import STORED, by_pynite
from tests.mechanics.random_structures import SEEDED

h, L, P, M, w, d, EI = map(letter, [*"hLPMwd", "EI"])
k = h / L  # the beam's stiffness over a column's, as handbooks of rigid frames write it
L_FRAME = Structure({"A": (0, 0), "B": (0, h), "C": (L, h)}, supports={"A": "fixed", "C": "fixed"})
HANDBOOK = [
    (
        portal(h, L, "FF", *uniform(w, "BC")),
        {"M_AB": w * L**2 / (12 * (k + 2)), "M_BA": w * L**2 / (6 * (k + 2)), "u_B": 0},
    ),
    (portal(h, L, "PP", *uniform(w, "BC")), {"H_A": w * L**2 / (4 * h * (2 * k + 3))}),
    (
        portal(h, L, "FF", push(P, "B")),
        {
            "M_AB": -P * h / 2 * (3 * k + 1) / (6 * k + 1),
            "M_BA": -P * h / 2 * 3 * k / (6 * k + 1),
            "u_C": P * h**3 / (12 * EI) * (3 * k + 2) / (6 * k + 1),
        },
    ),
    (
        portal(h, L, "PP", push(P, "B")),
        {"M_BC": P * h / 2, "V_D": P * h / L, "u_B": P * h**3 / (12 * EI) * (2 * k + 1) / k},
    ),
    (
        portal(h, L, "PP", *uniform(w, "AB", direction="right")),
        {"H_D": -w * h / 8 * (5 * k + 6) / (2 * k + 3)},
    ),
    (
        portal(h, L, "FF", settlements={"D": d}),
        {"M_BC": -6 * EI * d / (L**2 * (6 * k + 1))},
    ),
    (
        replace(L_FRAME, loads=(MomentLoad(M, node="B"),)),
        {"M_BA": M / (1 + k), "M_CB": M * k / (2 * (1 + k)), "theta_B": M * h / (4 * EI * (1 + k))},
    ),
]


def assert_close(structure, expected):
    for method in METHODS:
        solution = solve(structure, method)
        sizes = {kind: largest(solution, kind) for kind in set(map(kind_of, expected))}
        for name, value in expected.items():
            slack = 1e-4 * sizes[kind_of(name)] + (1e-8 if name[0].islower() else 1e-4)
            assert float(solution.results[name]) == pytest.approx(value, abs=slack), name


def assert_agree(structure):
    expected = dict(solve(structure, "stiffness").results)
    for method in METHODS:
        assert dict(solve(structure, method).results) == expected
    plain = solve(structure, "moment-distribution", effective_stiffness=False)
    assert dict(plain.results) == expected


@pytest.mark.slow
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("structure", "expected"), HANDBOOK)
def test_handbook_formulas(structure, expected, method):
    results = solve(structure, method).results
    for name, formula in expected.items():
        assert sympy.cancel(results[name] - formula) == 0, name


@pytest.mark.slow
def test_stored_pynite_frames():
    cases = [(from_table(case["structure"]), case["expected"]) for case in STORED]
    cases = [c for c in cases if not c[0].is_beam and METHODS[0] in possible_methods(c[0])]
    assert len(cases) >= 7
    for structure, expected in cases:
        assert_close(structure, expected)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(30))
def test_fresh_pynite_frames(seed):
    structure = random_frame(random.Random(seed))
    assert_close(structure, by_pynite(structure))


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMED)
def test_named_frames_agree_with_the_stiffness_method(name):
    assert_agree(NAMED[name])


@pytest.mark.slow
@SEEDED
@given(st.randoms(use_true_random=True).map(random_frame))
def test_any_frame_agrees_with_the_stiffness_method(structure):
    assert_agree(structure)


@pytest.mark.parametrize(
    ("name", "unknowns"),
    [
        ("unequal columns", "phi_B phi_C psi_1"),
        ("symmetric", "phi_B"),
        ("antisymmetric", "phi_B psi_1"),
        ("symmetric, but pushed", "phi_B phi_C psi_1"),
        ("symmetric, two bays", "phi_D phi_G"),
        ("pinned beam", "psi_1"),
        ("T frame", "phi_B"),
        ("setback", "phi_D phi_E phi_F phi_G phi_H psi_1 psi_2"),
    ],
)
def test_there_are_as_few_unknowns_as_by_hand(name, unknowns):
    assert list(solve(NAMED[name], "slope-deflection").steps.unknowns) == unknowns.split()


def test_a_shorter_column_turns_further():
    (sway,) = solve(UNEQUAL_COLUMNS, "slope-deflection").steps.frame.sways
    assert sway.rotations == {"AB": 1, "DC": Fraction(6, 4)}


def test_each_storey_carries_the_loads_above_it():
    structure = grid([6], [4, 3], "FF", push(10, "C"), push(20, "E"))
    lower, upper = solve(structure, "slope-deflection").steps.frame.sways
    assert ([cut.end for cut in lower.cuts], lower.loads) == (["CA", "DB"], (10, 20))
    assert ([cut.end for cut in upper.cuts], upper.loads) == (["EC", "FD"], (20,))


def test_a_symmetric_frame_needs_half_of_one_table():
    steps = solve(SYMMETRIC, "moment-distribution").steps
    assert steps.swayed == ()
    assert steps.held.table.factors == {"BA": Fraction(3, 4), "BC": Fraction(1, 4)}


def test_slope_deflection_is_the_default():
    assert choose_method(TWO_BY_TWO) == "slope-deflection"


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"nodes": SYMMETRIC.nodes | {"C": (6, 5)}}, "BC slopes"),
        ({"EA": 1000}, "AB has an axial rigidity"),
        ({"springs": {"C": 800}}, "C is on a spring"),
        ({"members": (*SYMMETRIC.members, "AD"), "bars": ("AD",)}, "AD is a bar"),
        ({"supports": {"A": "fixed", "D": "roller"}, "slopes": {"D": 30}}, "roller at D"),
    ],
)
def test_other_frames_are_refused_with_the_reason(change, reason, method):
    with pytest.raises(StructureError, match=f"{reason}.*Use .*stiffness"):
        solve(replace(SYMMETRIC, **change), method)


@pytest.mark.parametrize("method", METHODS)
def test_a_settlement_that_would_stretch_a_column_is_refused(method):
    supports = SYMMETRIC.supports | {"B": "pin"}
    with pytest.raises(StructureError, match="unless a member stretches"):
        solve(replace(SYMMETRIC, supports=supports, settlements={"A": 1}), method)


@pytest.mark.parametrize("module", [slope_deflection, moment_distribution])
def test_the_example_in_the_docstring_is_right(module):
    outcome = doctest.testmod(module)
    assert outcome.attempted
    assert not outcome.failed
