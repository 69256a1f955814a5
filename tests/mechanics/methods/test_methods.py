import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import pytest

from exgen.mechanics.algebra.values import letter, simplify, sine, substitute
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.moment_distribution import allowed_tables
from exgen.mechanics.methods.solve import choose_method, largest, solve
from exgen.mechanics.results.named import kind_of
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import MomentLoad, PointLoad
from exgen.problems.hand_calculation import calculator
from tests.mechanics.build import beam, portal, uniform

L, a, h, P, w = map(letter, "LahPw")
FIGURE_3_9 = beam([4, 6, 4], "FRRF", *uniform(30, "AB", "BC", "CD"))
PUSH = PointLoad(1, node="B", direction="left")


@pytest.mark.parametrize(
    ("structure", "method"),
    [
        (beam([3, 4], "FoR"), "statics"),
        (beam([3], "PP"), "statics"),
        (beam([3, 4], "RRR"), "slope-deflection"),
        (portal(3, 4, "PP", hinges=("E",)), "statics"),
        (portal(3, 4, "PP"), "slope-deflection"),
    ],
)
def test_the_chosen_method(structure, method):
    assert choose_method(structure) == solve(structure).method == method


@pytest.mark.slow
@pytest.mark.parametrize(
    ("structure", "method", "reason"),
    [
        (beam([3, 4], "PoR"), None, "mechanism: the part from A to B"),
        (beam([3, 4, 2, 2], "FRRo-"), "three-moment", "mechanism: the part from D to E"),
        (beam([3], "--"), None, "mechanism: add supports"),
        (beam([3], "P-"), "stiffness", "mechanism"),
        (beam([3], "RR", PUSH), None, "sliding sideways"),
        (portal(3, 4, "PP", hinges=("B", "C")), None, "mechanism: it can move"),
        (portal(h, L, "FF", hinges=("B", "E", "C")), None, "mechanism: it can move"),
        (FIGURE_3_9, "mohr", "indeterminate to degree 4. Use slope-deflection, "),
        (
            portal(3, 4, "PR"),
            "three-moment",
            "B is not level with A, so this is a frame. Use statics, .* or stiffness",
        ),
        (portal(3, 4, "FF"), "statics", "degree 3. Use slope-deflection, .* or stiffness"),
        (FIGURE_3_9, "castigliano", "no method 'castigliano'"),
        (
            beam([letter(f"L{n}") for n in range(6)], "F" + "R" * 6, *uniform(w, "AB")),
            None,
            "Give numbers",
        ),
        (
            Structure({"A": (0, 0), "B": (L, h)}, supports={"A": "fixed", "B": "pin"}),
            None,
            "Give its nodes numbers",
        ),
        (
            Structure(
                {"A": (0, 0), "B": (0, 3)},
                supports={"A": "fixed", "B": "pin"},
                settlements={"A": 1},
            ),
            None,
            "unless a member stretches",
        ),
    ],
)
def test_refusals(structure, method, reason):
    with pytest.raises(StructureError, match=reason):
        solve(structure, method)


def test_the_three_cycle_table_of_figure_3_9():
    plain = solve(FIGURE_3_9, "moment-distribution", effective_stiffness=False)
    assert (plain.stopped["M_AB"], plain.stopped["M_BA"]) == (Fraction("-21.4"), Fraction("77.2"))
    assert plain.stopped["M_BC_mid"] == 135 - Fraction("77.2")


@pytest.mark.parametrize(
    ("structure", "factors"),
    [
        (FIGURE_3_9, {"BA": 0.75, "BC": 0.25}),
        (beam([4, 6, 4], "FRRF", *uniform(9, "AB"), *uniform(-9, "CD")), {"BA": 0.5, "BC": 0.5}),
        (beam([4, 6], "PRF", *uniform(9, "AB")), {"BA": Fraction(9, 17), "BC": Fraction(8, 17)}),
    ],
    ids=["1/2", "3/2", "3/4"],
)
def test_effective_stiffness_makes_one_cycle_exact(structure, factors):
    solution = solve(structure, "moment-distribution")
    assert solution.steps.table.factors == factors
    assert solution.stopped["M_BA"] == solve(structure, "three-moment").results["M_BA"]


@pytest.mark.parametrize("sign", [1, -1])
def test_half_of_a_beam_with_a_middle_support(sign):
    loads = (*uniform(9, "AB"), *uniform(9 * sign, "DE"), MomentLoad(5 * (1 - sign), node="C"))
    structure = beam([4, 6, 6, 4], "FRRRF", *loads)
    exact = solve(structure).results
    steps = solve(structure, "moment-distribution").steps
    half = allowed_tables(steps.beam, steps.plain)[-1]
    assert half.symmetry == -sign
    assert all(half.stopped().moment(end) == exact[f"M_{end}"] for end in ("CB", "ED"))


def test_a_result_that_depends_on_the_order_of_letters_is_not_given():
    results = solve(beam([L], "PR", PointLoad(P, on="AB", at=a))).results
    assert not {"M_AB_mid", "delta_AB_mid", "delta_max"} & set(results)
    assert results["M_max"] == simplify(P * a * (L - a) / L)
    pair = beam([L], "PR", PointLoad(P, on="AB", at=a), PointLoad(P, on="BA", at=a))
    assert "M_max" not in solve(pair).results


def test_a_moment_that_jumps_has_a_name_for_each_side():
    results = solve(beam([6], "PR", MomentLoad(12, on="AB", at=3))).results
    assert (results["M_AB_mid_left"], results["M_AB_mid_right"]) == (-6, 6)
    assert "M_AB_mid" not in results


def test_largest():
    solution = solve(beam([4, 6], "FRF", *uniform(30, "AB", "BC")))
    assert largest(solution, "moment") == 100
    assert [kind_of(name) for name in ("RM_A", "x_AB")] == ["moment", "length"]


def test_values():
    assert simplify((L**2 - a**2) / (L + a) + a) == L
    assert substitute(P * L / 4, {"P": 2, "L": Fraction(1, 3)}) == Fraction(1, 6)
    assert (sine(Fraction(150)), simplify(0.1)) == (Fraction(1, 2), Fraction(1, 10))


@pytest.mark.slow
def test_numbers_never_import_sympy():
    script = """
import random, sys
from exgen.mechanics.results.diagrams import diagram
from exgen.mechanics.slips import slip_results
from exgen.mechanics.verification.compare import verify
from tests.mechanics.random_structures import every_solution, random_beam, random_frame
for seed in range(10):
    for solution in every_solution((random_beam if seed else random_frame)(random.Random(seed))):
        verify(solution), diagram(solution.response, "delta")
        slip_results(solution)
print("sympy" in sys.modules)
"""
    root = Path(__file__).parents[3]
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True) == "False\n"


@pytest.mark.parametrize("span", ["6", "7", "8.5"])
@pytest.mark.parametrize("height", ["3", "3.5", "4.5"])
def test_a_fixed_portal_in_numbers_that_round_is_solved_exactly(height, span):
    """M_AB = −(Ph/2)(3k + 1)/(6k + 1), with k = h/L."""
    h, span, rounding = Fraction(height), Fraction(span), calculator(4)
    load = PointLoad(rounding(10), node="B", direction="right")
    frame = portal(rounding(h), rounding(span), "FF", load)
    assert solve(frame, "stiffness").results["M_AB"] == -5 * h * (3 * h + span) / (6 * h + span)
