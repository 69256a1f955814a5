"""The bank's beams and determinate frames. Expected values are the course's, or worked by hand."""

import pytest
import sympy
from sympy import Rational, sqrt

from exgen.answers.cell import AnswerCell
from exgen.answers.key import ProblemKey
from exgen.grading.marking import mark_problem
from exgen.problems.bank import load_assignment
from exgen.problems.draw import draw_variant
from exgen.problems.keys import problem_key
from exgen.problems.problem import load_problem
from tests.banks.keys import assert_keys, items_of, key_of

P, M, w, L, EI = sympy.symbols("P M w L EI")

# Each row: a problem, its givens, and every answer in the unit asked for.
KEYS = [
    # Examples 3.1 to 3.4: wb at a + b/2; wb/2 at a + 2b/3; a rectangle plus a triangle.
    ("statics/uniform-resultant", "a=2 b=3 c=1 w=10", {"W_AB": 30, "x_AB": 3.5, "RM_A": -105}),
    (
        "statics/triangular-resultant",
        "peak=right a=2 b=6 c=2 w=10",
        {"W_AB": 30, "x_AB": 6, "V_A": 12, "V_B": 18},
    ),
    (
        "statics/triangular-resultant",
        "peak=left a=1 b=6 c=3 w=10",
        {"W_AB": 30, "x_AB": 3, "V_A": 21, "V_B": 9},
    ),
    (
        "statics/trapezoidal-resultant",
        "a=1 b=3 c=1 w1=4 w2=10",
        {"W_AB": 12 + 9, "x_AB": (12 * 2.5 + 9 * 3) / 21, "RM_A": -(12 * 2.5 + 9 * 3)},
    ),
    # Example 3.5: P cos θ, P sin θ and −P L1 sin θ.
    (
        "statics/inclined-load",
        "lean=left angle=30 P=20 L1=3 L2=1",
        {"H_A": 10 * sqrt(3), "V_A": 10, "RM_A": -30},
    ),
    (
        "statics/inclined-load",
        "lean=right angle=60 P=20 L1=3 L2=1",
        {"H_A": -10, "V_A": 10 * sqrt(3), "RM_A": -30 * sqrt(3)},
    ),
    # Example 3.6, and then Pb/l, Pa/l and Pab/l.
    ("statics/simple-beam", "p=1 m=1 n=1", {"V_A": P / 2, "V_B": P / 2, "M_C": P * L / 2}),
    ("statics/simple-beam", "p=5 m=2 n=3", {"V_A": 3 * P, "V_B": 2 * P, "M_C": 6 * P * L}),
    (
        "statics/cantilever-loads",
        "L1=2 L2=3 P=10 w=4 M=8 sense=1",
        {"V_C": 10 + 12, "RM_C": 10 * 5 + 12 * 1.5 - 8},
    ),
    (
        "statics/simple-beam-loads",
        "lean=left angle=30 a=4 b=2 c=2 w=6 P=40",
        {"H_A": 20 * sqrt(3), "V_A": (24 * 6 + 20 * 2) / 8, "V_B": (24 * 2 + 20 * 6) / 8},
    ),
    (
        "statics/overhang",
        "L=6 a=2 w=10 P=12",
        {"V_A": 30 - 4, "V_B": 30 + 16, "Q_BA": -30 - 4, "M_B": -24, "M_AB_mid": 45 - 12},
    ),
    # BD is a simple beam, which hangs 18 kN on the cantilever.
    (
        "statics/hinged-beam",
        "a=4 b=2 c=3 w=5 P=30",
        {"V_D": 12, "V_A": 20 + 18, "RM_A": -(20 * 2 + 18 * 4), "M_C": 36},
    ),
    # Examples 3.7 and 3.8.
    (
        "frames/portal",
        "wind=right p=1 m=1 n=2",
        {"H_A": -w * L, "V_D": w * L / 4, "V_A": -w * L / 4},
    ),
    (
        "frames/portal",
        "wind=left p=3 m=2 n=3",
        {"H_A": 6 * w * L, "V_D": -2 * w * L, "V_A": 2 * w * L},
    ),
    ("frames/three-hinged", "h=4 a=4 b=4 w=5", {"V_D": 5, "V_A": -5, "H_D": -5, "H_A": -15}),
    # V_E = (40 × 4 + 16 × 3) / 8, and CDE has no moment about the ridge, 5 m up.
    (
        "frames/gable",
        "h=3 f=2 a=4 P=40 F=16",
        {"V_E": 26, "V_A": 14, "H_E": -26 * 4 / 5, "H_A": 26 * 4 / 5 - 16},
    ),
    (
        "frames/portal-forces",
        "h=4 L=8 w=10 P=12",
        {"N_AB": -(40 - 6), "N_DC": -(40 + 6), "Q_BC": 40 - 6, "M_BC": 12 * 4},
    ),
    # V_D = 48 × 2 / 8 = 12, so the thrust is 12 × 4 / 3.
    (
        "frames/three-hinged-forces",
        "h=3 a=4 b=4 w=12",
        {"N_EC": -16, "Q_EC": -12, "M_BA": 48, "M_CD": -48},
    ),
    # Table 3.1.
    (
        "deflection/central-load",
        "p=1 n=1 k=1",
        {"M_C": P * L / 4, "theta_A": P * L**2 / (16 * EI), "delta_C": P * L**3 / (48 * EI)},
    ),
    (
        "deflection/central-load",
        "p=3 n=4 k=5",
        {"M_C": 3 * P * L, "theta_A": 3 * P * L**2 / (5 * EI), "delta_C": 4 * P * L**3 / (5 * EI)},
    ),
    (
        "deflection/steel-beam",
        "L=6 w=10 I=20000",  # EI = 41000 kN·m²
        {
            "M_AB_mid": 45,
            "theta_A": 10 * 6**3 / (24 * 41000),
            "delta_AB_mid": 50 * 6**4 / (384 * 41),
        },
    ),
    (
        "deflection/balcony",
        "L=2 w=15 EI=20000",
        {"M_A": -30, "theta_B": 15 * 2**3 / (6 * 20000), "delta_B": 15 * 2**4 / (8 * 20)},
    ),
    # Figure 3.3.
    (
        "deflection/end-moment",
        "end=A sense=1 m=1 n=1 k=1",
        {"theta_A": M * L / (3 * EI), "theta_B": -M * L / (6 * EI)},
    ),
    (
        "deflection/end-moment",
        "end=B sense=-1 m=4 n=3 k=2",
        {"theta_A": M * L / EI, "theta_B": -2 * M * L / EI},
    ),
    # Figure 3.4.
    (
        "slope-deflection/joint-moment",
        "sense=1 p=1 m=1 n=2",
        {
            "theta_B": M * L / (6 * EI),
            "M_AB": M / 3,
            "M_BA": 2 * M / 3,
            "M_BC": M / 3,
            "M_CB": M / 6,
        },
    ),
    # Table 3.2 and Figure 3.5. At mid-span a fixed beam has wL²/24 and PL/8.
    (
        "slope-deflection/both-fixed",
        "L=6 w=10 P=60",
        {"M_AB": -(30 + 45), "M_BA": 30 + 45, "M_AB_mid": 15 + 45},
    ),
    (
        "slope-deflection/propped-point",
        "p=1 n=1 k=1",
        {"theta_A0": P * L**2 / (16 * EI), "theta_A1": M * L / (3 * EI), "H_AB": -3 * P * L / 16},
    ),
    (
        "slope-deflection/propped-uniform",
        "L=8 w=10",
        {"M_AB": -80, "V_A": 50, "V_B": 30, "M_AB_mid": 40},
    ),
    # Figures 3.7, 3.9 and 3.10.
    (
        "moment-distribution/two-spans",
        "L1=4 L2=6 w1=30 w2=30",
        {"M_AB": -25, "M_BA": 70, "M_BC": -70, "M_CB": 100, "M_BC_mid": 135 - 85},
    ),
    (
        "moment-distribution/three-spans",
        "L1=4 L2=6 L3=4 w=30",
        {"M_AB": -21.25, "M_BA": 77.5, "M_CB": 77.5, "M_DC": 21.25},
    ),
    (
        "moment-distribution/symmetric",
        "L1=4 L2=6 w1=30 w2=30",
        {"M_AB": -21.25, "M_BA": 77.5, "M_BC_mid": 135 - 77.5},
    ),
    # 1/4 against 3/2 × 1/6: B's 40 kN·m is shared equally.
    (
        "moment-distribution/antisymmetric",
        "L1=4 L2=6 P=80",
        {"M_AB": -50, "M_BA": 20, "M_AB_mid": 80 - 35},
    ),
    # 1/8 against 3/4 × 1/6: B's 90 − 50 kN·m is shared equally.
    (
        "moment-distribution/pinned-end",
        "L1=8 L2=6 P=50 w=20",
        {"M_AB": -40, "M_BA": 70, "M_BC": -70, "V_C": 60 - 70 / 6},
    ),
    # Figure 1: 4M_B + M_C = −3PL/8 = −120, M_B + 4M_C + M_D = −wL²/4 = −80,
    # and M_C + 4M_D = −wL²/4 + M/4 = −60.
    (
        "three-moment/four-spans",
        "L=4 P=80 w=20 M=80 sense=1",
        {"M_B": -27.5, "M_C": -10, "M_D": -12.5, "V_C": 40 + (-27.5 + 10) / 4 + (-12.5 + 10) / 4},
    ),
    # Figure 5.
    (
        "three-moment/fixed-end",
        "sense=1 p=1 m=1 n=1",
        {"M_B": -2 * M / 7, "M_C": M / 7, "V_A": -Rational(9, 7) * M / L},
    ),
    # 2(4 + 8/2)M_B = −wL1³/4 − 3PL2²/8 / 2 = −320 − 960.
    (
        "three-moment/unequal-sections",
        "L1=4 L2=8 a=4 k=2 w=20 P=80",
        {"M_B": -80, "V_A": 40 - 20, "V_B": 80 + 20 + 10, "V_C": 40 - 10},
    ),
    # M_B = −wL²/8 + 3EId/L².
    (
        "three-moment/settlement",
        "L1=6 L2=6 w=20 d=6 EI=60000",
        {"M_B": -90 + 30, "V_A": 50, "V_B": 140, "V_C": 50},
    ),
]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "givens", "expected"), KEYS, ids=[row[0] for row in KEYS])
def test_key(name, givens, expected):
    assert_keys(name, givens, expected)


def test_the_table_of_figure_3_9_is_right_after_three_cycles():
    key = key_of("moment-distribution/three-spans", "L1=4 L2=6 L3=4 w=30")
    assert pytest.approx((-21.4,)) in key["M_AB"].also
    assert pytest.approx((77.2,)) in key["M_BA"].also


@pytest.mark.parametrize(
    ("name", "ask"),
    [
        ("deflection/balcony", "theta_B"),
        ("deflection/steel-beam", "theta_A"),
        ("frames/three-hinged-forces", "M_BA"),
        ("frames/three-hinged-forces", "M_CD"),
        ("moment-distribution/symmetric", "M_BC_mid"),
        ("slope-deflection/both-fixed", "M_BA"),
        ("three-moment/four-spans", "M_D"),
    ],
)
def test_the_method_supplies_the_rule(name, ask):
    assignment = load_assignment(name)
    variant = draw_variant(load_problem(assignment.entries[0]), ("rules",))
    (item,) = (item for item in problem_key(variant, "Q1", assignment).items if item.name == ask)
    assert not any(each.follows for each in variant.instance.asks.values())
    assert item.rules


@pytest.mark.parametrize(
    ("name", "givens", "ask", "value"),
    [
        ("statics/uniform-resultant", "a=2 b=3 c=1 w=10", "RM_A", -10 * 3.5),
        ("statics/overhang", "L=6 a=2 w=10 P=12", "V_B", 5 + 16),
        ("statics/hinged-beam", "a=4 b=2 c=3 w=5 P=30", "V_A", 5 + 18),
        ("statics/cantilever-loads", "L1=2 L2=3 P=10 w=4 M=8 sense=1", "V_C", 10 + 4),
        ("frames/three-hinged", "h=4 a=4 b=4 w=5", "V_D", 5 * 2 / 8),
        ("frames/three-hinged-forces", "h=3 a=4 b=4 w=12", "Q_EC", -12 * 2 / 8),
        ("frames/portal-forces", "h=4 L=8 w=10 P=12", "N_DC", -(5 + 6)),
    ],
)
def test_w_taken_as_the_resultant(name, givens, ask, value):
    slips = items_of(name, givens)[ask].slips
    assert [s.values for s in slips if s.tag == "w-as-resultant"] == [pytest.approx((value,))]


@pytest.mark.parametrize(
    ("name", "givens", "answers"),
    [
        # The resultant taken as w: 20 kN at mid-span for 120 kN.
        ("statics/overhang", "L=6 a=2 w=20 P=12", ["6", "26", "-14", "", "3"]),
        ("frames/portal", "wind=right p=1 m=1 n=2", ["-w", "w/4", "-w/4"]),
        # Sine and cosine swapped.
        ("statics/inclined-load", "lean=left angle=30 P=20 L1=3 L2=1", ["10", "17.32", "-51.96"]),
        # The half of a triangle's area forgotten.
        ("deflection/central-load", "p=1 n=1 k=1", ["", "PL^2/(8EI)", "PL^3/(24EI)"]),
        ("deflection/end-moment", "end=A sense=1 m=1 n=1 k=1", ["2ML/(3EI)", "-ML/(3EI)"]),
    ],
)
def test_one_slip_is_paid_for_once(name, givens, answers):
    items = items_of(name, givens)
    cells = {f"Q1.{ask}": AnswerCell(text) for ask, text in zip(items, answers, strict=False)}
    marks = mark_problem(ProblemKey("Q1", tuple(items.values())), cells, "en")
    first, *later = (mark.verdict for mark in marks if mark.given)
    assert (first, set(later)) == ("wrong", {"follow_through"})
